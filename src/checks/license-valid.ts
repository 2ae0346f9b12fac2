import { LICENSES } from '../manifest/types.js';
import { pass, warn, type Check } from './outcome.js';

/** A licence outside the list has already failed `schema_valid`, which leaves only its absence. */
export const licenseValid: Check = ({ manifest: { article } }) =>
  article.license
    ? pass(`licensed as ${article.license}`)
    : warn('no licence is declared', {
        hint: `Run \`ai-audit update <folder> --license <id>\`, with one of ${LICENSES.join(', ')}.`,
      });
