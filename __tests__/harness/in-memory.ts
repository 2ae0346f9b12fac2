import { requireFile, withFiles } from '../../src/core/folder.js';
import {
  CATEGORIES_PATH,
  DEFAULT_CONFIG_PATH,
  loadPolicy,
} from '../../src/flows/policy/load-policy.js';
import { verifyPublication } from '../../src/flows/publication/verify-publication.js';
import { articleFolderOf } from '../../src/manifest/layout.js';
import type { Files } from './scratch.js';

const LAYOUT = {
  contentDir: 'content',
  configPath: DEFAULT_CONFIG_PATH,
  categoriesPath: CATEGORIES_PATH,
};

function folderOf(files: Files, folder: string) {
  const [regular, others] = [new Map(), new Map()];
  for (const [path, entry] of Object.entries(files)) {
    if (entry === null || !path.startsWith(`${folder}/`)) continue;
    const name = path.slice(folder.length + 1);
    if (typeof entry === 'string' || ArrayBuffer.isView(entry))
      regular.set(name, Buffer.from(entry));
    else others.set(name, 'symlink' in entry ? 'symlink' : 'submodule');
  }
  const refuse = async (path: string) => requireFile(others, path);
  return withFiles({ entries: others, digest: refuse, scan: refuse } as never, regular);
}

/** `verify --offline` from the source, with no process and no disk. */
export async function verifyInMemory(files: Files) {
  const folders = Object.keys(files).flatMap((path) => articleFolderOf(path, 'content') ?? []);
  const tree = {
    outline: async () => ({ folders: [...new Set(folders)].sort(), strays: new Map() }),
    folder: async (path: string) => folderOf(files, path),
    read: async (path: string) =>
      files[path] == null ? undefined : Buffer.from(files[path] as string),
  };
  const policy = await loadPolicy(tree, LAYOUT);
  const report = await verifyPublication({ tree, contentDir: 'content', policy });
  return { report: JSON.parse(JSON.stringify(report)) };
}
