import type { Declaration } from './engine/declaration.js';
import { moot } from './engine/outcome.js';
import type { Circumstances } from './engine/subject.js';

/** It reads only the base, so it also judges an article that the change deletes. */
export const ownerMatch: Declaration<Pick<Circumstances, 'change' | 'policy'>> = {
  name: 'owner_match',
  title: 'Owner match',
  meaning: 'A published article is changed only by its author or a maintainer.',
  zh: {
    title: '修改权限',
    meaning: '已发布的文章只由作者或维护者修改。',
  },
  inBrowser: false,
  waivable: false,
  run: ({ change, policy }) =>
    change
      ? import('./support/ownership.js').then(({ judgeOwnership }) =>
          judgeOwnership(change, policy),
        )
      : moot('no change is being judged'),
};
