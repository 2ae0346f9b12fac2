import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { schemas } from '../esbuild-plugins.js';

export const CONFIG_SCHEMA = 'schemas/config.schema.json';

/** The schema's text, with the names of the checks as their own files declare them. */
export async function currentConfigSchema() {
  const { outputFiles } = await build({
    entryPoints: ['src/checks/engine/order.ts'],
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [schemas],
  });
  const { CHECK_NAMES } = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
  );
  return readFileSync(CONFIG_SCHEMA, 'utf8').replace(
    /(?<="enum": \[\n)( +)"schema_valid"[^\]]*"/,
    (_list, indent) => CHECK_NAMES.map((name) => `${indent}"${name}"`).join(',\n'),
  );
}
