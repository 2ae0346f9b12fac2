import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ENTRY = 'app.js';

/**
 * Scripts have stable names in dist/. On a site they go under a digest of them all, so that a
 * browser's cache cannot mix two releases.
 */
export function copyAssets(from: string, to: string): void {
  const entries = readdirSync(from, { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  const hash = createHash('sha256');
  for (const folder of folders.sort()) {
    for (const name of readdirSync(join(from, folder)).sort())
      hash.update(readFileSync(join(from, folder, name)));
  }
  const release = hash.digest('hex').slice(0, 12);
  mkdirSync(join(to, release), { recursive: true });
  for (const { name } of entries)
    cpSync(join(from, name), join(to, folders.includes(name) ? release : '', name), {
      recursive: true,
    });
  const entry = readFileSync(join(from, ENTRY), 'utf8');
  writeFileSync(join(to, ENTRY), entry.replace(/"\.\/(?=(?:chunks|vendor)\/)/g, `"./${release}/`));
}
