import { compareFile, type FileSubject } from './files/compare.js';
import type { Check } from './outcome.js';

export const contentHashMatch: Check<keyof FileSubject> = (subject) =>
  compareFile(subject, {
    path: subject.manifest.article.content_path,
    sha256: subject.manifest.article.content_sha256,
    pathField: ['article', 'content_path'],
    hashField: ['article', 'content_sha256'],
  });
