import { readFile } from '../core/folder.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { containedPath } from '../core/paths.js';
import { listSome, quote } from '../core/words.js';
import {
  describeAicpm,
  KEY_REVOKED,
  type AicpmResult,
  type ChunkResult,
} from '../evidence/aicpm/result.js';
import { aicpmSniffer } from '../evidence/aicpm/sniff.js';
import { absent, attempt, fail, moot, pass, warn, type Check, type Outcome } from './outcome.js';
import type { Circumstances } from './subject.js';

/** The AICPM marking of an article's page. The HTML parser is loaded only if there may be one. */
export async function readAicpm(
  { files, policy }: Pick<Circumstances, 'files' | 'policy'>,
  path: string,
): Promise<AicpmResult | undefined> {
  const sniffer = aicpmSniffer();
  await files.scan(path, SIZE_LIMITS.file, sniffer.feed);
  if (!sniffer.found()) return undefined;
  const page = await readFile(files, path, SIZE_LIMITS.aicpmPage);
  const { verifyAicpm } = await import('../evidence/aicpm/verify.js');
  return verifyAicpm(page, policy.providers);
}

function judge(result: AicpmResult, file: string): Outcome {
  const summary = describeAicpm(result);
  const explain = (state: ChunkResult['state']): string =>
    listSome(
      result.chunks
        .filter((chunk) => chunk.state === state)
        .map(({ id, reason }) => `${quote(id)} (${reason ?? ''})`),
      3,
    );
  const hint =
    "Restore the provider's manifest entry as it was issued, or remove the chunk's marking.";

  if (result.invalid_chunks > 0) {
    return {
      ...fail(`${summary}; invalid: ${explain('invalid')}`, { file, hint }),
      waivable: result.chunks.every(
        ({ state, reason }) => state !== 'invalid' || reason === KEY_REVOKED,
      ),
    };
  }
  if (result.unverifiable_chunks > 0)
    return warn(`${summary}; unverifiable: ${explain('unverifiable')}`, { file, hint });
  if (result.chunks.length === 0) return warn('the AICPM manifest lists no chunks', { file });
  const unpinned = new Set(
    result.chunks
      .filter((chunk) => !chunk.key_pinned)
      .map((chunk) => quote(chunk.provider_id ?? '')),
  );
  if (unpinned.size === 0) return pass(summary);
  return warn(
    `${summary}; only the page itself vouches for the key of ${listSome([...unpinned], 3)}`,
    {
      file,
      hint: 'A maintainer can pin the key under `providers` in the config.',
    },
  );
}

export const aicpmValid: Check = (subject) => {
  const file = containedPath(subject.manifest.article.content_path);
  if (!file || subject.files.entries.get(file) !== 'file')
    return moot('the content cannot be read');
  return attempt(
    async () => {
      const result = await readAicpm(subject, file);
      return result ? judge(result, file) : absent('the page has no AICPM marking');
    },
    { file },
  );
};
