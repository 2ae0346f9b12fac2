import { expect, test } from '@jest/globals';
import { ROOT, run } from '../harness/process.js';

const BREACHES = {
  'src/core/words.ts': "import '../checks/engine/order.js';",
  'src/checks/id-unique.ts': "void import('../adapters/http/client.js');",
  'src/pages/html.ts': "import 'node:fs';",
  'src/web/dropped-view.ts': "export type * from './drop-zone.js';",
};

test('the linter stops an import that points outwards, at Node, or in a circle', async () => {
  const script = `
    const eslint = new (require('eslint').ESLint)({
      overrideConfig: require('typescript-eslint').configs.disableTypeChecked,
    });
    for (const [filePath, text] of Object.entries(${JSON.stringify(BREACHES)}))
      eslint.lintText(text, { filePath }).then(([{ messages }]) => console.log(messages[0].message));`;
  const { stdout } = await run(process.execPath, ['-e', script], { cwd: ROOT });
  expect(stdout).toContain('core/ may import only from: itself');
  expect(stdout).toContain('checks/ may import only from: core, manifest, pages, evidence');
  expect(stdout).toContain('pages/ also runs in the browser');
  expect(stdout).toContain('dropped-view.ts → drop-zone.ts → dropped-view.ts');
});
