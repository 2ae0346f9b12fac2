import type { Declaration } from './engine/declaration.js';
import { moot, pass } from './engine/outcome.js';
import { judgeRivalry } from './support/rivalry.js';

export const idUnique: Declaration = {
  name: 'id_unique',
  title: 'Unique id',
  meaning: 'No other article in the publication has this id.',
  caveat: 'Another article, which has no receipt, claims the same id.',
  failure: 'Another article has the same id.',
  zh: {
    title: '编号唯一',
    meaning: '本刊没有其他文章使用这个编号。',
    caveat: '另一篇没有回执的文章使用了相同的编号。',
    failure: '另一篇文章使用了相同的编号。',
  },
  inBrowser: false,
  waivable: false,
  run: async (subject) => {
    if (!subject.placement) return moot('the article is not in a publication');
    const rivals = (await subject.placement.neighbours()).withId(subject.manifest.article.id);
    if (rivals.length === 0) return pass('no other article has this id');
    return judgeRivalry(subject, rivals, 'article.id is also the id of', {
      field: ['article', 'id'],
      hint: 'Give the new article an id of its own: `ai-audit update <folder> --new-id`. Where the bot keeps the manifest, change anything in the new post.',
    });
  },
};
