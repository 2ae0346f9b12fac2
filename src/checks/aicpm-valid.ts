import { readFile } from '../core/folder.js';
import { SIZE_LIMITS } from '../core/limits.js';
import type { AicpmResult } from '../evidence/aicpm/result.js';
import { contentPathOf } from '../manifest/layout.js';
import { aicpmSniffer } from '../pages/aicpm-sniff.js';
import type { Declaration } from './engine/declaration.js';
import { absent, attempt, moot } from './engine/outcome.js';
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
    // Of a page that cannot be read, it is not known that it has any such passage.
    if (
      subject.files.entries.get(file) !== 'file' ||
      subject.statusOf('content_hash_match') === 'error'
    )
      return moot('the content cannot be read');
    return attempt(
      async () => {
        const isUnmarked = (await contentSkimOf(subject))?.mayHaveAicpm === false;
        const result = isUnmarked ? undefined : await readAicpm(subject, file);
        return result
          ? (await import('./support/passages.js')).judgePassages(
              result,
              file,
              subject.manifest.generation.model ?? '',
            )
          : absent('the page has no AICPM marking');
      },
      { file },
    );
  },
};
