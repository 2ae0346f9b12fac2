import { requireFile } from '../../core/folder.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import type { Outline, Tree } from '../../flows/ports.js';
import { isArticleName, MANIFEST_NAME } from '../../manifest/layout.js';
import { gitFolder } from './folder.js';
import { openLfsStore } from './lfs.js';
import { readObject, type ObjectReader } from './objects.js';
import type { Git } from './process.js';
import { openTreeObjects } from './tree-objects.js';

/** The files of a commit or tree, read from git objects. Nothing is checked out, filtered or run. */
export function openGitTree(git: Git, objects: ObjectReader, revision: string): Tree {
  const lfs = openLfsStore(git, revision);
  const { entryAt, directoryAt, filesUnder } = openTreeObjects(objects, revision);

  return {
    omitsEmptyFolders: true,
    async outline(contentDir) {
      const outline: Outline = { folders: [], strays: new Map() };
      const content = await entryAt(contentDir);
      if (content && content.kind !== 'folder') outline.strays.set(contentDir, content.kind);
      const foldersIn = async (parent: string): Promise<string[]> =>
        [...(await directoryAt(parent))].flatMap(([name, { kind }]) => {
          if (!isArticleName(name)) return [];
          if (kind === 'folder') return `${parent}/${name}`;
          outline.strays.set(`${parent}/${name}`, kind);
          return [];
        });
      outline.folders = (await Promise.all((await foldersIn(contentDir)).map(foldersIn))).flat();
      return outline;
    },
    folder: async (path) => gitFolder(objects, lfs, path, await filesUnder(path)),
    async peekManifest(folder) {
      const tree = await entryAt(folder);
      if (tree?.kind !== 'folder') return undefined;
      const chunks: Buffer[] = [];
      await objects.streamIfThere(
        `${tree.oid}:${MANIFEST_NAME}`,
        MANIFEST_NAME,
        SIZE_LIMITS.manifest,
        (chunk) => chunks.push(chunk),
      );
      return chunks.length > 1 ? Buffer.concat(chunks) : chunks[0];
    },
    async read(path, limit) {
      const entry = await entryAt(path);
      if (!entry) return undefined;
      const kind = entry.kind === 'folder' ? 'special' : entry.kind;
      if (kind !== 'file') requireFile(new Map([[path, kind]]), path);
      return readObject(objects, entry.oid, path, limit);
    },
  };
}
