import { quote } from '../core/words.js';
import { claimsOf, sameAuthor } from '../manifest/claims.js';
import { listedFiles } from '../manifest/layout.js';
import type { Declaration } from './engine/declaration.js';
import { moot, pass } from './engine/outcome.js';
import { judgeRivalry } from './support/rivalry.js';

const EMPTY_FILE = 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855';

/** Two articles may share an asset, such as a logo. Neither may hold the other's content, in any role. */
export const contentUnique: Declaration = {
  name: 'content_unique',
  title: "Not another author's copy",
  meaning: 'No other author in the publication has the file that the manifest describes.',
  caveat: "Another author's article, which has no receipt, holds the very same file.",
  failure: "Another author's article holds the very same file.",
  zh: {
    title: '不是他人文章的副本',
    meaning: '本刊其他作者没有发布来源清单所描述的文件。',
    caveat: '另一位作者的文章含有完全相同的文件，那篇文章没有回执。',
    failure: '另一位作者的文章含有完全相同的文件。',
  },
  inBrowser: false,
  waivable: false,
  run: async (subject) => {
    const { manifest, placement } = subject;
    if (!placement) return moot('the article is not in a publication');
    const neighbours = await placement.neighbours();
    const own = claimsOf(manifest);

    for (const [index, { path, sha256 }] of listedFiles(manifest).entries()) {
      if (sha256 === EMPTY_FILE) continue;
      const holders = [
        ...neighbours.withContent(sha256),
        ...(index === 0 ? neighbours.withAsset(sha256) : []),
      ];
      const rivals = holders.filter((rival) => !sameAuthor(rival, own));
      if (rivals.length === 0) continue;
      return judgeRivalry(
        subject,
        rivals,
        `${quote(path)} is, byte for byte, another author's work in`,
        {
          field: index === 0 ? ['article', 'content_sha256'] : ['article', 'assets', index - 1],
          hint: 'Link to that article instead of publishing it again.',
        },
      );
    }
    return pass('no other author has published these bytes');
  },
};
