import type { Declaration } from './engine/declaration.js';
import { compareFile, type FileSubject } from './support/compare-file.js';

export const contentHashMatch: Declaration<FileSubject> = {
  name: 'content_hash_match',
  title: 'Article text',
  meaning: "The article's file is, byte for byte, the one that the manifest describes.",
  failure: 'The text is not the one that the manifest describes.',
  zh: {
    title: '正文',
    meaning: '正文文件与来源清单所描述的逐字节一致。',
    failure: '正文与来源清单所描述的不一致。',
  },
  inBrowser: true,
  waivable: false,
  run: (subject) =>
    compareFile(subject, {
      path: subject.manifest.article.content_path,
      sha256: subject.manifest.article.content_sha256,
      pathField: ['article', 'content_path'],
      hashField: ['article', 'content_sha256'],
    }),
};
