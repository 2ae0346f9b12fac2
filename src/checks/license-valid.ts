import { LICENSES } from '../manifest/types.js';
import type { Declaration } from './engine/declaration.js';
import { lacking, pass } from './engine/outcome.js';

/** A licence outside the list has already failed `schema_valid`, which leaves only its absence. */
export const licenseValid: Declaration = {
  name: 'license_valid',
  title: 'Licence',
  meaning: 'The article declares a licence.',
  zh: {
    title: '使用许可',
    meaning: '文章声明了使用许可。',
  },
  inBrowser: true,
  waivable: true,
  run: ({ manifest: { article }, policy }) =>
    article.license
      ? pass(`licensed as ${article.license}`)
      : lacking(
          policy.unasked.includes('license_valid'),
          'no licence is declared',
          `Run \`ai-audit update <folder> --license <id>\`, with one of ${LICENSES.join(', ')}.`,
        ),
};
