import { readFile } from '../../core/folder.js';
import { parseJson } from '../../core/json.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { quote } from '../../core/words.js';
import { listedFiles } from '../../manifest/layout.js';
import type { Manifest } from '../../manifest/types.js';
import { attempt, fail, found, worstOf, type Outcome } from '../engine/outcome.js';
import type { Subject } from '../engine/subject.js';
import { resolveListedPath } from './resolve-path.js';

export const RECEIPT_SUFFIX = '.receipt.json';
export const CHAIN_SUFFIX = '.provenance.json';

/** Evidence is known by name among the assets, where the author's signature covers it. */
export function evidencePaths(manifest: Manifest, suffix: string): string[] {
  const paths = listedFiles(manifest)
    .slice(1)
    .map(({ path }) => path);
  return [...new Set(paths.filter((path) => path.toLowerCase().endsWith(suffix)))];
}

/** Judges each JSON evidence file of one kind. `undefined` if the article has none. */
export async function judgeEvidenceFiles(
  { manifest, files }: Subject,
  suffix: string,
  judge: (evidence: unknown) => Outcome | Promise<Outcome>,
): Promise<Outcome | undefined> {
  const outcomes: Outcome[] = [];
  for (const file of evidencePaths(manifest, suffix)) {
    const outcome = await attempt(async () => {
      if (!files.entries.has(file))
        return found('missing', fail('it is missing', { hint: 'See assets_hash_match.' }));
      const path = resolveListedPath(file, files.entries);
      return judge(parseJson(await readFile(files, path, SIZE_LIMITS.evidence)));
    });
    outcomes.push({ ...outcome, file, message: `${quote(file)}: ${outcome.message}` });
  }
  return worstOf(outcomes);
}
