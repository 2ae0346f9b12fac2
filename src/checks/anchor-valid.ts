import type { Declaration } from './engine/declaration.js';
import { absent, attempt, moot, unchecked } from './engine/outcome.js';

const details = {
  field: ['verifier', 'timestamp_anchor'],
  hint: 'Restore the manifest and verifier/ from git history. To revise an article, drop its verifier block.',
};

export const anchorValid: Declaration = {
  name: 'anchor_valid',
  title: 'Bitcoin timestamp',
  meaning: 'A Bitcoin block shows that the manifest existed by its time.',
  caveat: 'The timestamp holds, but the copy of its block that came with it is wrong.',
  failure: 'The timestamp is not of this manifest.',
  zh: {
    title: '比特币时间戳',
    meaning: '比特币区块证明来源清单在该时间之前已经存在。',
    caveat: '时间戳有效，但随附的区块记录有误。',
    failure: '时间戳不属于这份来源清单。',
  },
  inBrowser: true,
  waivable: true,
  run: (subject) => {
    const { verifier } = subject.manifest;
    if (!verifier) return moot('there is no receipt yet');
    const anchor = verifier.timestamp_anchor;
    if (!anchor) return { ...absent('the receipt has no anchor'), because: 'unchecked' };
    if (anchor.kind !== 'opentimestamps')
      return unchecked(`anchors of the kind "${anchor.kind}" are not checked`);
    return attempt(
      async () =>
        (await import('./support/anchor-proof.js')).judgeProof(subject, anchor.ref, details),
      details,
    );
  },
};
