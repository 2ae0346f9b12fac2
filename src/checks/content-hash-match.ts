import type { Declaration } from './engine/declaration.js';
import { compareFile, type FileSubject } from './support/compare-file.js';

export const contentHashMatch: Declaration<FileSubject> = {
  name: 'content_hash_match',
  title: 'Article text',
  meaning: 'The article is, byte for byte, the file that the manifest describes.',
  failure: 'The text is not the one that the manifest describes.',
  zh: {
    title: '正文',
    meaning: '正文与来源清单所描述的文件逐字节一致。',
    failure: '正文与来源清单所描述的不一致。',
  },
  facts: {
    missing: ['The text that the manifest describes is missing.', '来源清单所描述的正文缺失。'],
    unreadable: [
      'In the place of the text is something that cannot be read as the text, such as a link to it.',
      '正文所在的位置不是可以读取的文件，例如只是一个链接。',
    ],
    withheld: [
      'The publisher does not publish the source of the text, so it was not checked.',
      '出版方没有公开正文的源文件，因此未作查验。',
    ],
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
