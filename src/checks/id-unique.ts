import { moot, pass, type Check } from './outcome.js';
import { judgeRivalry } from './rivalry.js';

export const idUnique: Check = async (subject) => {
  if (!subject.placement) return moot('the article is not in a publication');
  const rivals = (await subject.placement.neighbours()).withId(subject.manifest.article.id);
  if (rivals.length === 0) return pass('no other article has this id');
  return judgeRivalry(subject, rivals, 'article.id is also the id of', {
    field: ['article', 'id'],
    hint: 'Give the new article an id of its own: `ai-audit update <folder> --new-id`.',
  });
};
