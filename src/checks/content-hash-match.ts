import type { Declaration } from './engine/declaration.js';
import { compareFile, type FileSubject } from './support/compare-file.js';

export const contentHashMatch: Declaration<FileSubject> = {
  name: 'content_hash_match',
  title: 'Article text',
  meaning: 'The article is, byte for byte, the file that the manifest describes.',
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
