import { quote } from '../core/words.js';
import type { Declaration } from './engine/declaration.js';
import { fail, moot } from './engine/outcome.js';

export const layoutValid: Declaration = {
  name: 'layout_valid',
  title: 'Place in the publication',
  meaning: "The article is filed as the publication's layout requires.",
  caveat:
    'What the post itself says about its use of AI has a fault, or disagrees with its manifest.',
  failure:
    'The article is not filed as the publication requires, or itself says that no AI wrote it.',
  zh: {
    title: '存放位置',
    meaning: '文章的存放方式符合刊物的规定。',
    caveat: '文章自身对 AI 使用情况的说明有误，或与来源清单不一致。',
    failure: '文章的存放方式不符合刊物的规定，或文章自称并非由 AI 写成。',
  },
  inBrowser: false,
  waivable: false,
  run: async (subject) => {
    const { placement } = subject;
    if (!placement) return moot('the article is not in a publication');
    const placed = await placement.judgePlace(subject);
    if (placed.status === 'fail') return placed;
    const { lookalike } = await placement.neighbours();
    if (lookalike) {
      return fail(
        `the folder's name differs from ${quote(lookalike)} only in letter case or Unicode form`,
        {
          hint: 'Choose another slug: on macOS and Windows one would overwrite the other.',
        },
      );
    }
    return placed;
  },
};
