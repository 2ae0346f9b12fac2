import { LICENSES } from '../manifest/types.js';
import type { Declaration } from './engine/declaration.js';
import { pass, warn } from './engine/outcome.js';

/** A licence outside the list has already failed `schema_valid`, which leaves only its absence. */
export const licenseValid: Declaration = {
  name: 'license_valid',
  title: 'Licence',
  meaning: 'The article declares a licence.',
  inBrowser: true,
  waivable: true,
  run: ({ manifest: { article } }) =>
    article.license
      ? pass(`licensed as ${article.license}`)
      : warn('no licence is declared', {
          hint: `Run \`ai-audit update <folder> --license <id>\`, with one of ${LICENSES.join(', ')}.`,
        }),
};
