// Runs a TypeScript script that shares the tests' harness, since Node 20 cannot do so itself.
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { schemas } from './esbuild-plugins.js';

const [entry] = process.argv.splice(2, 1);
const outfile = resolve('.cache', `${basename(entry, '.ts')}.mjs`);
await build({
  entryPoints: [entry],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  plugins: [schemas],
});
await import(pathToFileURL(outfile).href);
