import { omit } from '../core/canonical.js';
import { blocks, findingsOf, type Report } from '../core/results.js';
import { warningsOf } from '../manifest/receipt.js';

export interface LegacyKeys {
  passed: string[];
  warned: string[];
  failed: { check: string; message: string }[];
}

/** What scripts around pai's verify_audit.py read. They take an empty `failed` for green, so errors are in it. */
export function legacyKeysOf(report: Report): LegacyKeys {
  const checks = [...report.articles.flatMap((article) => article.checks), ...report.checks];
  return {
    passed: checks.filter(({ status }) => status === 'pass').map(({ name }) => name),
    warned: warningsOf(checks),
    failed: checks.filter(blocks).map((check) => ({
      check: check.name,
      message: findingsOf(check)
        .map(({ message }) => message)
        .join('; '),
    })),
  };
}

/** The report in pieces, an article a line: as one string, a large one would double our memory. */
export function* jsonChunks(report: Report & Partial<LegacyKeys>): Generator<string> {
  // `##[` is escaped for the same reason as in `printable`: this may be printed in a workflow.
  const inert = (json: string): string => json.replaceAll('##[', '##\\u005b');
  yield `${inert(JSON.stringify(omit(report, 'articles'), null, 2)).slice(0, -2)},\n  "articles": [`;
  for (const [index, article] of report.articles.entries()) {
    yield `${index > 0 ? ',' : ''}\n    ${inert(JSON.stringify(article))}`;
  }
  yield '\n  ]\n}\n';
}

/** Joins small pieces, since each write is a system call. */
export function* inBlocks(pieces: Iterable<string>, ending = ''): Generator<string> {
  let block = '';
  for (const piece of pieces) {
    block += piece + ending;
    if (block.length < 65_536) continue;
    yield block;
    block = '';
  }
  if (block) yield block;
}
