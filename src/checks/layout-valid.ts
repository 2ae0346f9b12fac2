import { baseName, parentOf } from '../core/paths.js';
import { quote } from '../core/words.js';
import type { Declaration } from './engine/declaration.js';
import { fail, moot, pass } from './engine/outcome.js';

export const layoutValid: Declaration = {
  name: 'layout_valid',
  title: 'Category',
  meaning: 'The article is in the folder of its category, and nothing lies outside the articles.',
  inBrowser: false,
  waivable: false,
  run: async ({ path, manifest, placement }) => {
    if (!placement) return moot('the article is not in a publication');
    const { category } = manifest.article;
    const folder = baseName(parentOf(path));
    if (folder !== category) {
      return fail(
        `the folder is under ${quote(folder)}, but article.category is ${quote(category)}`,
        {
          field: ['article', 'category'],
          hint: `Move it to ${quote(`${placement.contentDir}/${category}/${baseName(path)}`)}, or run \`ai-audit update <folder>\`, which corrects the category, and sign again.`,
        },
      );
    }
    const { lookalike } = await placement.neighbours();
    if (lookalike) {
      return fail(
        `the folder's name differs from ${quote(lookalike)} only in letter case or Unicode form`,
        {
          hint: 'Choose another slug: on macOS and Windows one would overwrite the other.',
        },
      );
    }
    return pass(`the folder and article.category agree on ${quote(category)}`);
  },
};
