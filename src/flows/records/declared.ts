import { found, warn, type Outcome, type Problem } from '../../checks/engine/outcome.js';
import type { Policy } from '../../checks/engine/policy.js';
import { readOpening, type Folder } from '../../core/folder.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { baseName } from '../../core/paths.js';
import { positionAt } from '../../core/text.js';
import { clip } from '../../core/words.js';
import { looseText } from '../../manifest/claims.js';
import { stanceOf, type OnUnread } from '../../pages/disclosure.js';
import type { Disclosure, Stance } from '../../pages/flag-values.js';
import { splitHeader } from '../../pages/header.js';

// What a post declares: its own flag, over the config's `defaults`.

export type Defaults = Pick<Policy, 'aiFlags' | 'defaults'>;

function over(under: Stance, stance: Stance): Stance {
  if (typeof under !== 'object' || typeof stance !== 'object') return stance ?? under;
  return { ...under, ...stance, use: stance.isUseImplied ? under.use : stance.use };
}

export async function stanceOfPost(
  post: string,
  [files, entry]: [Folder, string],
  { aiFlags, defaults }: Defaults,
  onUnread?: OnUnread,
): Promise<Stance> {
  const rules = defaults.flatMap(({ covers, stance }) => (covers(post) ? [stance] : []));
  return [...rules, await stanceOf(files, entry, aiFlags, onUnread)].reduce(over, undefined);
}

export const defaultAuthorOf = (post: string, { defaults }: Defaults): string | undefined =>
  defaults.findLast(({ covers, author }) => author !== undefined && covers(post))?.author;

export const ADD_AUTHOR =
  'Name the person who answers for such posts in the config: `defaults: [{ author: LOGIN }]`.';

/** A post that is flagged, as the entry of that name in `files`. */
export interface FlaggedPost {
  path: string;
  files: Folder;
  disclosure: Disclosure;
}

export async function readHeader({ path, files }: Omit<FlaggedPost, 'disclosure'>) {
  const text = looseText(
    await readOpening(files, baseName(path), SIZE_LIMITS.frontMatter.bytes * 2),
  );
  const { header } = splitHeader(text);
  const { readFrontMatter } = await import('../../pages/front-matter.js');
  return { text, header, matter: readFrontMatter(header) };
}

/** Where the flag is written, or its field `key`. A post that `defaults` flag has no such line. */
export async function placeOfField(
  post: Omit<FlaggedPost, 'disclosure'>,
  { aiFlags }: Defaults,
  key?: string,
): Promise<Pick<Problem, 'file' | 'position'>> {
  const { text, header } = await readHeader(post);
  const names = aiFlags.map((flag) => flag.slice(flag.lastIndexOf('.') + 1)).join('|');
  const flag = text.search(
    new RegExp(String.raw`(?<=^[ \t]*(?:["'[]|const )?)(${names})\b(?![-\w])`, 'im'),
  );
  const name = key?.replace(/\W/g, '.') ?? '';
  const field =
    key && text.slice(flag).search(new RegExp(String.raw`(?<![\w-])${name}["']?\s*[:=：]`, 'i'));
  const offset = flag + Math.max(0, Number(field ?? 0));
  const position = header && flag !== -1 ? positionAt(text, offset) : undefined;
  return { file: baseName(post.path), position };
}

const MAX_FAULTS = 10;

/** What an author should mend in the front matter. `require` does not harden it: the post is recorded without. */
export async function frontMatterCaveats(post: FlaggedPost, rules: Defaults): Promise<Outcome[]> {
  const { doubt, faults } = post.disclosure;
  const { text, header, matter } = await readHeader(post);
  const caveats: Outcome[] = [];
  if (matter.problem) {
    const opening = positionAt(text, text.search(/\S/)).line;
    const line = opening + (matter.problemLine ?? 0);
    const lines = text.split(/(?<=\n|\r(?!\n))/);
    caveats.push(
      warn(
        `the front matter cannot be read in full, so what it says of AI may be missing from the record: ${clip(matter.problem, 200)}`,
        {
          file: baseName(post.path),
          position: positionAt(text, lines.slice(0, line - 1).join('').length),
          hint:
            header?.format === 'yaml' && !header.isUnclosed
              ? 'Indent with spaces, and put quotes around a value that has a colon, or starts with @, * or [.'
              : 'Write it as YAML, between two lines of ---.',
        },
      ),
    );
  }
  const whole = doubt === undefined ? [] : [{ why: doubt, key: undefined, fix: undefined }];
  for (const { key, why, fix: hint = 'Correct the flag.' } of (faults ?? whole).slice(
    0,
    MAX_FAULTS,
  ))
    caveats.push(warn(why, { hint, ...(await placeOfField(post, rules, key)) }));
  return caveats.map((caveat) => ({
    ...found('unreadable', caveat),
    message: caveat.message + (caveat.position ? ` (line ${caveat.position.line})` : ''),
    because: 'moot',
  }));
}
