import { expect, test } from '@jest/globals';
import { ROOT, run } from './harness/process.js';

const BREACHES = {
  'src/core/words.ts': "import '../checks/table.js';",
  'src/checks/table.ts': "void import('../adapters/http.js');",
  'src/evidence/scopes.ts': "import 'node:fs';",
};

test('the linter stops an import that points outwards, or at Node', async () => {
  const script = `
    const eslint = new (require('eslint').ESLint)({
      overrideConfig: require('typescript-eslint').configs.disableTypeChecked,
    });
    for (const [filePath, text] of Object.entries(${JSON.stringify(BREACHES)}))
      eslint.lintText(text, { filePath }).then(([{ messages }]) => console.log(messages[0].message));`;
  const { stdout } = await run(process.execPath, ['-e', script], { cwd: ROOT });
  expect(stdout).toContain('core/ may import only from: itself');
  expect(stdout).toContain('checks/ may import only from: core, manifest, evidence');
  expect(stdout).toContain('evidence/ also runs in the browser');
});
