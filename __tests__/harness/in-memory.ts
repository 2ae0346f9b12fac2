import { posix } from 'node:path';
import { requireFile, withFiles } from '../../src/core/folder.js';
import {
  CATEGORIES_PATH,
  DEFAULT_CONFIG_PATH,
  loadRules,
} from '../../src/flows/policy/load-policy.js';
import { verifyPublication } from '../../src/flows/publication/verify-publication.js';
import type { Files } from './scratch.js';

const SOURCE = {
  contentDirFor: (configured = 'content') => configured,
  configPath: DEFAULT_CONFIG_PATH,
  categoriesPath: CATEGORIES_PATH,
};

const kindOf = (entry) =>
  typeof entry === 'string' || ArrayBuffer.isView(entry)
    ? 'file'
    : 'symlink' in entry
      ? 'symlink'
      : 'submodule';

export function folderOf(files: Files) {
  const [regular, others] = [new Map(), new Map()];
  for (const [name, entry] of Object.entries(files)) {
    if (entry == null) continue;
    if (kindOf(entry) === 'file') regular.set(name, Buffer.from(entry as string));
    else others.set(name, kindOf(entry));
  }
  const refuse = async (path: string) => requireFile(others, path);
  return withFiles({ entries: others, digest: refuse, scan: refuse } as never, regular);
}

export async function publicationInMemory(files: Files) {
  const below = (folder: string) =>
    Object.entries(files)
      .filter(([path, entry]) => entry !== null && (folder === '' || path.startsWith(`${folder}/`)))
      .map(([path, entry]) => [path.slice(folder ? folder.length + 1 : 0), entry] as const);
  const tree = {
    list: async (folder: string) =>
      new Map(
        below(folder).map(([path, entry]) => [
          path.split('/')[0],
          { kind: path.includes('/') ? 'folder' : kindOf(entry) },
        ]),
      ),
    walk: async (folder: string) =>
      new Map(below(folder).map(([path, entry]) => [`${folder}/${path}`, { kind: kindOf(entry) }])),
    folder: async (folder: string, beside?: string) =>
      folderOf({
        ...Object.fromEntries(below(folder)),
        ...(beside && { [beside]: files[posix.join(folder, beside)] }),
      }),
    read: async (path: string) =>
      files[path] == null ? undefined : Buffer.from(files[path] as string),
  };
  return { tree, ...(await loadRules(tree, SOURCE)) };
}

/** `verify --offline` from the source, with no process and no disk. */
export async function verifyInMemory(files: Files) {
  const report = await verifyPublication(await publicationInMemory(files));
  return { report: JSON.parse(JSON.stringify(report)) };
}
