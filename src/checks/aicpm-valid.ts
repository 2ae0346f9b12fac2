import { readFile } from '../core/folder.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { listSome, quote } from '../core/words.js';
import {
  describeAicpm,
  KEY_REVOKED,
  type AicpmResult,
  type ChunkResult,
} from '../evidence/aicpm/result.js';
import { FROM_THE_PROVIDER } from '../evidence/key-set.js';
import { isSameModel } from '../evidence/model-id.js';
import { contentPathOf } from '../manifest/layout.js';
import { aicpmSniffer } from '../pages/aicpm-sniff.js';
import type { Declaration } from './engine/declaration.js';
import {
  absent,
  attempt,
  fail,
  found,
  moot,
  pass,
  waivable,
  warn,
  type Outcome,
} from './engine/outcome.js';
import type { Circumstances } from './engine/subject.js';
import { contentSkimOf } from './support/page-skim.js';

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

function judge(result: AicpmResult, file: string, model: string): Outcome {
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
    const failure = fail(`${summary}; invalid: ${explain('invalid')}`, { file, hint });
    const isRevoked = result.chunks.every(
      ({ state, reason }) => state !== 'invalid' || reason === KEY_REVOKED,
    );
    return isRevoked ? found('revoked', waivable(failure)) : failure;
  }
  if (result.unverifiable_chunks > 0)
    return warn(`${summary}; unverifiable: ${explain('unverifiable')}`, { file, hint });
  if (result.chunks.length === 0)
    return found('empty', warn('the AICPM manifest lists no chunks', { file }));
  const listed = (names: (string | undefined)[]): string =>
    listSome([...new Set(names.map((name) => quote(name ?? '')))], 3);
  const unpinned = listed(
    result.chunks.filter((chunk) => !chunk.key_pinned).map((chunk) => chunk.provider_id),
  );
  const otherModels = listed(
    result.chunks.map((chunk) => chunk.model_id).filter((id) => !isSameModel(id ?? '', model)),
  );
  const caveats = [
    unpinned && `only the page itself vouches for the key of ${unpinned}`,
    otherModels && `it has chunks by model ${otherModels}, and generation.model is ${quote(model)}`,
  ].filter(Boolean);
  if (caveats.length === 0) return pass(summary);
  return found(
    unpinned ? 'unpinned' : 'model',
    warn([summary, ...caveats].join('; '), {
      file,
      hint: unpinned
        ? FROM_THE_PROVIDER
        : 'Correct it with `ai-audit update <folder> --model`. If several models took part, say so with --note.',
    }),
  );
}

export const aicpmValid: Declaration & { proves: string } = {
  name: 'aicpm_valid',
  title: 'Provider-signed passages',
  meaning: 'The passages that a model provider signed carry sound signatures.',
  proves:
    'A verified chunk proves that the key holder signed exactly that text; not that it is true, nor that a person wrote the rest.',
  caveat: "Some passages are marked as a model's, and no signature bears that out.",
  failure: "A passage that is marked as a model's has a false signature.",
  zh: {
    title: '模型方签名的段落',
    meaning: '模型提供方签名的段落，其签名均有效。',
    caveat: '部分段落标为模型生成，但没有签名佐证。',
    failure: '有段落标为模型生成，但其签名无效。',
  },
  inBrowser: true,
  waivable: true,
  run: (subject) => {
    const file = contentPathOf(subject.manifest);
    if (subject.files.entries.get(file) !== 'file') return moot('the content cannot be read');
    return attempt(
      async () => {
        const isUnmarked = (await contentSkimOf(subject))?.mayHaveAicpm === false;
        const result = isUnmarked ? undefined : await readAicpm(subject, file);
        return result
          ? judge(result, file, subject.manifest.generation.model ?? '')
          : absent('the page has no AICPM marking');
      },
      { file },
    );
  },
};
