// Builds dist/. With --check, builds aside and fails if dist/ is any different.
import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { CONFIG_SCHEMA, currentConfigSchema } from './bundling/config-schema.js';
import { buildScripts } from './bundling/scripts.js';
import { buildTypes } from './bundling/types.js';

const OUT = '.cache/dist';
const isCheck = process.argv.includes('--check');

function differences(a, b) {
  const filesOf = (root) =>
    readdirSync(root, { recursive: true }).filter((path) => statSync(join(root, path)).isFile());
  const same = (path) =>
    [a, b].every((root) => existsSync(join(root, path))) &&
    readFileSync(join(a, path)).equals(readFileSync(join(b, path)));
  return [...new Set([...filesOf(a), ...filesOf(b)])].filter((path) => !same(path));
}

rmSync(OUT, { recursive: true, force: true });
const schema = await currentConfigSchema();
if (!isCheck) writeFileSync(CONFIG_SCHEMA, schema);
await buildScripts(OUT);
buildTypes(OUT);
if (isCheck) {
  const stale = differences(OUT, 'dist');
  if (schema !== readFileSync(CONFIG_SCHEMA, 'utf8')) stale.unshift(CONFIG_SCHEMA);
  console.log(
    stale.length > 0
      ? `dist/ is stale. Run \`npm run bundle\` and commit:\n  ${stale.join('\n  ')}`
      : 'dist/ is what the source builds.',
  );
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  rmSync('dist', { recursive: true, force: true });
  cpSync(OUT, 'dist', { recursive: true });
}
