import { mapConcurrently } from '../core/async.js';
import { count } from '../core/words.js';
import type { Declaration } from './engine/declaration.js';
import { compareFile, type FileSubject } from './support/compare-file.js';
import { pass, worstOf } from './engine/outcome.js';

/** Looking for a near miss is slow, and a few are enough to show the author the cause. */
const MAX_DIAGNOSES = 20;

export const assetsHashMatch: Declaration<FileSubject> = {
  name: 'assets_hash_match',
  title: 'Images and other files',
  meaning: 'Each image or other file is the one that the manifest describes.',
  inBrowser: true,
  waivable: false,
  run: async (subject) => {
    const assets = subject.manifest.article.assets ?? [];
    if (assets.length === 0) return pass('no assets are listed');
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
