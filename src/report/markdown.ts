import { utf8 } from '../core/bytes.js';
import {
  blocks,
  findingsOf,
  type ArticleReport,
  type CheckResult,
  type Report,
  type Verdict,
} from '../core/results.js';
import { clip, count, listSome } from '../core/words.js';
import { scopeOf } from './rule-texts.js';
import { printable, tally, worstFirst } from './text.js';

/** GitHub's limits, less room for a marker and a preface. */
export const SUMMARY_BYTES = 1_000_000;
export const COMMENT_BYTES = 60_000;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const ZERO_WIDTH_SPACE = '&#8203;';

/**
 * Untrusted text as itself. Escapes stop markup and links. Mentions and references are found after
 * escapes are undone, so those get an invisible space instead.
 */
export function inert(text: string): string {
  return printable(clip(text, 1500)).replace(
    /[&<>]|@|(?:#|\bGH-)(?=\d)|[\\`*_[\]()!|~$#]|:(?=\S)|(?<=www)\./gi,
    (found, offset: number, whole: string) => {
      const isReference =
        found === '@' ||
        (/^(#|GH-)$/i.test(found) && /\d/.test(whole.charAt(offset + found.length)));
      if (isReference) return found + ZERO_WIDTH_SPACE;
      // An underscore inside a word is never emphasis, and check names read better without escapes.
      if (found === '_' && /^[a-z\d]_[a-z\d]$/i.test(whole.slice(offset - 1, offset + 2)))
        return found;
      return ENTITIES[found] ?? `\\${found}`;
    },
  );
}

const MARKS: Record<Verdict, string> = {
  PASS: '✅',
  PASS_WITH_CAVEATS: '⚠️',
  INCONCLUSIVE: '❓',
  FAIL: '❌',
};

function explanation(check: CheckResult): string {
  const scope = scopeOf(check);
  return findingsOf(check)
    .map(({ message, hint, location }) => {
      const line = location?.line ? ` (line ${location.line})` : '';
      const fix = hint ? `\n  - Fix: ${inert(hint)}` : '';
      return `- **${check.status}** \`${check.name}\`${line}: ${inert(message)}${scope ? `. _${scope}_` : ''}${fix}\n`;
    })
    .join('');
}

function section(
  { path, checks }: ArticleReport,
  isShown: (check: CheckResult) => boolean,
): string[] {
  const shown = checks.filter(isShown);
  return shown.length > 0 ? [`\n#### ${inert(path)}\n\n${shown.map(explanation).join('')}`] : [];
}

function row({ path, title = '', verdict, checks }: ArticleReport): string {
  const worst = checks.some(blocks)
    ? checks.filter(blocks)
    : checks.filter(({ status }) => status === 'warn');
  const names = listSome(
    worst.map(({ name }) => `\`${name}\``),
    4,
  );
  return `| ${inert(path)} | ${inert(clip(title, 80))} | ${MARKS[verdict]} ${verdict} | ${names} |\n`;
}

/** Failures get the room first. What does not fit is counted. */
export function renderMarkdown(report: Report, maxBytes: number): string {
  const articles = worstFirst(report.articles);
  let room = maxBytes - 1000;
  const fitting = (pieces: string[], noun: string, share = 1): string => {
    const reserved = room * (1 - share);
    const cut = pieces.findIndex((piece) => {
      const size = utf8(piece).length;
      if (room - size < reserved) return true;
      room -= size;
      return false;
    });
    if (cut === -1) return pieces.join('');
    return `${pieces.slice(0, cut).join('')}\n… and ${count(pieces.length - cut, `more ${noun}`)}, in the JSON report.\n`;
  };
  const titled = (title: string, body: string): string => body && `\n### ${title}\n${body}`;

  const run = fitting(
    [...report.checks.map(explanation), ...report.notes.map((note) => `- ${inert(note)}\n`)],
    'note',
    0.2,
  );
  const failures = fitting(
    articles.flatMap((article) => section(article, blocks)),
    'article',
    0.7,
  );
  const rows = fitting(articles.map(row), 'article');
  const isNotable = (check: CheckResult): boolean =>
    check.status === 'warn' ||
    (check.status === 'pass' && (scopeOf(check) !== undefined || check.name === 'anchor_valid'));
  const rest = fitting(
    articles.flatMap((article) => section(article, isNotable)),
    'article',
  );

  return [
    `## ${MARKS[report.verdict]} ai-audit: ${report.verdict}\n\n${tally(report)}.\n`,
    run && `\n${run}`,
    rows &&
      `\n| Article | Title | Verdict | Checks to look at |\n| --- | --- | --- | --- |\n${rows}`,
    titled('What stands in the way', failures),
    titled('Evidence and caveats', rest),
  ].join('');
}
