import { mapConcurrently } from '../core/async.js';
import { count } from '../core/words.js';
import type { Declaration } from './engine/declaration.js';
import { found, pass, worstOf } from './engine/outcome.js';
import { compareFile, type FileSubject } from './support/compare-file.js';

/** Looking for a near miss is slow, and a few are enough to show the author the cause. */
const MAX_DIAGNOSES = 20;

export const assetsHashMatch: Declaration<FileSubject> = {
  name: 'assets_hash_match',
  title: 'Images and other files',
  meaning: 'Each image or other file is the one that the manifest describes.',
  failure: 'An image or another file is not the one that the manifest describes.',
  zh: {
    title: '图片及其他文件',
    meaning: '图片及其他文件均与来源清单一致。',
    failure: '有图片或其他文件与来源清单所描述的不一致。',
  },
  inBrowser: true,
  waivable: false,
  run: async (subject) => {
    const assets = subject.manifest.article.assets ?? [];
    if (assets.length === 0) return found('none', pass('no assets are listed'));
    let failures = 0;
    const outcomes = await mapConcurrently([...assets.entries()], 8, async ([index, asset]) => {
      const field = ['article', 'assets', index];
      const claim = { ...asset, pathField: [...field, 'path'], hashField: [...field, 'sha256'] };
      const outcome = await compareFile(subject, claim, failures < MAX_DIAGNOSES);
      if (outcome.status === 'fail') failures++;
      return outcome;
    });
    return (
      worstOf(outcomes.filter(({ status }) => status !== 'pass')) ??
      pass(`${count(assets.length, 'asset')} hashed as listed`)
    );
  },
};
