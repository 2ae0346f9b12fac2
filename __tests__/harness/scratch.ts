import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';

/** `null` deletes. */
export type Entry = string | Uint8Array | null | { symlink: string } | { submodule: string };
export type Files = Record<string, Entry>;

const cleanups: (() => unknown)[] = [];

export const onCleanUp = (cleanup: () => unknown) => cleanups.push(cleanup);

export async function cleanUp() {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
}

export function writeFiles(root: string, files: Files) {
  for (const [path, entry] of Object.entries(files)) {
    const file = join(root, path);
    mkdirSync(dirname(file), { recursive: true });
    rmSync(file, { recursive: true, force: true });
    if (typeof entry === 'string' || ArrayBuffer.isView(entry)) writeFileSync(file, entry);
    else if (entry && 'symlink' in entry) symlinkSync(entry.symlink, file);
    else if (entry) writeFiles(file, { '.git': 'gitdir: elsewhere' });
  }
  return root;
}

export const readFiles = (root: string): Record<string, Buffer> =>
  Object.fromEntries(
    readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((path) => statSync(join(root, path)).isFile())
      .map((path) => [path, readFileSync(join(root, path))]),
  );

export function scratch(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'ai-audit-test-')));
  onCleanUp(() => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  return writeFiles(root, files);
}

export const under = (folder: string, files: Files): Files =>
  Object.fromEntries(
    Object.entries(files).map(([path, entry]) => [
      path.startsWith('../') ? posix.join(folder, path) : `${folder}/${path}`,
      entry,
    ]),
  );
