import type { Declaration } from './engine/declaration.js';
import { moot, pass } from './engine/outcome.js';
import { judgeRivalry } from './support/rivalry.js';

export const idUnique: Declaration = {
  name: 'id_unique',
  title: 'Unique id',
  meaning: 'No other article has this id.',
  inBrowser: false,
  waivable: false,
  run: async (subject) => {
    if (!subject.placement) return moot('the article is not in a publication');
    const rivals = (await subject.placement.neighbours()).withId(subject.manifest.article.id);
    if (rivals.length === 0) return pass('no other article has this id');
    return judgeRivalry(subject, rivals, 'article.id is also the id of', {
      field: ['article', 'id'],
      hint: 'Give the new article an id of its own: `ai-audit update <folder> --new-id`.',
    });
  },
};
