import { LICENSES } from '../manifest/types.js';
import type { Declaration } from './engine/declaration.js';
import { pass, warn } from './engine/outcome.js';

/** A licence outside the list has already failed `schema_valid`, which leaves only its absence. */
export const licenseValid: Declaration = {
  name: 'license_valid',
  title: 'Licence',
  meaning: 'The article declares a licence.',
  caveat: 'The article does not say how it may be reused.',
  zh: {
    title: '使用许可',
    meaning: '文章声明了使用许可。',
    caveat: '文章没有说明可以如何转载和使用。',
  },
  inBrowser: true,
  waivable: true,
  run: ({ manifest: { article } }) =>
    article.license
      ? pass(`licensed as ${article.license}`)
      : warn('no licence is declared', {
          hint: `Run \`ai-audit update <folder> --license <id>\`, with one of ${LICENSES.join(', ')}.`,
        }),
};
