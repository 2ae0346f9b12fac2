import { createHash } from 'node:crypto';
import { basename, dirname } from 'node:path';
import { memoize, once } from '../../core/async.js';
import { Outage } from '../../core/errors.js';
import { requireFile, type Digest, type EntryKind, type Folder } from '../../core/folder.js';
import { MAX_POINTER_SIZE, parseLfsPointer } from '../../core/lfs.js';
import { enforceLimit, SIZE_LIMITS } from '../../core/limits.js';
import { parentOf } from '../../core/paths.js';
import { quote } from '../../core/words.js';
import type { Outline, Tree } from '../../flows/ports.js';
import { articleFolderOf } from '../../manifest/layout.js';
import { openFolder } from '../disk/directory.js';
import { openLfsStore, type LfsStore } from './lfs.js';
import { listTree, type GitEntry } from './listing.js';
import { readObject, type ObjectReader } from './objects.js';
import type { Git } from './process.js';

export interface BlobFacts {
  digest: Digest;
  /** What the blob points to, if it is an LFS pointer. */
  pointer?: Digest;
}

export interface ObjectStore {
  git: Git;
  objects: ObjectReader;
  /** Keyed by object id, which is the content: a changed file can never get an old answer. */
  factsOf(oid: string, name: string): Promise<BlobFacts>;
}

export function blobFacts(objects: ObjectReader): ObjectStore['factsOf'] {
  return memoize(async (oid: string, name: string) => {
    const hash = createHash('sha256');
    const opening: Uint8Array[] = [];
    let size = 0;
    await objects.stream(oid, name, SIZE_LIMITS.file, (chunk) => {
      hash.update(chunk);
      if ((size += chunk.length) < MAX_POINTER_SIZE) opening.push(chunk);
    });
    const pointer = size < MAX_POINTER_SIZE ? parseLfsPointer(Buffer.concat(opening)) : undefined;
    return { digest: { sha256: hash.digest('hex'), size }, pointer };
  });
}

function folderOf(
  store: ObjectStore,
  lfs: LfsStore,
  folder: string,
  listed: ReadonlyMap<string, GitEntry>,
): Folder {
  const entries = new Map([...listed].map(([path, { kind }]) => [path, kind]));

  /** A pointer stands for its object only where a checkout would make the swap. */
  const locate = async (path: string) => {
    requireFile(entries, path);
    const oid = listed.get(path)?.oid ?? '';
    const { digest, pointer } = await store.factsOf(oid, quote(path));
    if (!pointer || !(await lfs.isTracked(`${folder}/${path}`))) return { oid, digest };
    enforceLimit(quote(path), pointer.size, SIZE_LIMITS.file);
    const file = await lfs.fileOf(pointer.sha256);
    return {
      oid,
      digest: pointer,
      download: file && { folder: openFolder(dirname(file)), name: basename(file) },
    };
  };

  return {
    entries,
    async digest(path) {
      const { digest, download } = await locate(path);
      return download ? download.folder.digest(download.name) : digest;
    },
    async scan(path, limit, onChunk) {
      const { oid, digest, download } = await locate(path);
      enforceLimit(quote(path), digest.size, limit);
      if (download) return download.folder.scan(download.name, limit, onChunk);
      if (!digest.fromPointer) return store.objects.stream(oid, quote(path), limit, onChunk);
      throw new Outage(
        `${quote(path)} is in Git LFS, and has to be read`,
        'Set `lfs: true` on actions/checkout, or keep this file out of LFS.',
      );
    },
  };
}

/** Past this many folders, one listing of everything is cheaper, and fits on a command line. */
const MAX_SCOPE = 50;

/** The files of a commit or tree, read from git objects. Nothing is checked out, filtered or run. */
export function openGitTree(store: ObjectStore, revision: string, scope: readonly string[]): Tree {
  const { git, objects } = store;
  const lfs = openLfsStore(git, revision);
  const isListable = scope.length <= MAX_SCOPE && !scope.some((path) => path.includes('\ufffd'));
  const listing = once(() => listTree(git, revision, isListable ? scope : [], true));
  const scopes = new Set(scope);
  const inScope = (path: string): boolean =>
    path !== '' && (scopes.has(path) || inScope(parentOf(path)));

  /** All folders of one depth at once, so that asking for each of them stays linear. */
  const foldersAtDepth = memoize(async (depth: number) => {
    const folders = new Map<string, Map<string, GitEntry>>();
    for (const [path, entry] of await listing()) {
      let end = -1;
      for (let step = 0; step < depth && (step === 0 || end !== -1); step++)
        end = path.indexOf('/', end + 1);
      if (end === -1) continue;
      const folder = path.slice(0, end);
      const files = folders.get(folder) ?? new Map<string, GitEntry>();
      folders.set(folder, files.set(path.slice(end + 1), entry));
    }
    return folders;
  });

  return {
    async outline(contentDir): Promise<Outline> {
      const [folders, strays] = [new Set<string>(), new Map<string, EntryKind>()];
      for (const [path, { kind }] of await listing()) {
        const folder = articleFolderOf(path, contentDir);
        if (folder && folder !== path) folders.add(folder);
        else if (
          `${path}/`.startsWith(`${contentDir}/`) &&
          !path.slice(contentDir.length).includes('/_')
        )
          strays.set(path, kind);
      }
      return { folders: [...folders], strays };
    },
    async folder(path) {
      const listed = (await foldersAtDepth(path.split('/').length)).get(path);
      return folderOf(store, lfs, path, listed ?? new Map());
    },
    async read(path, limit) {
      const entry = (
        await (inScope(path) ? listing() : listTree(git, revision, [path], false))
      ).get(path);
      if (!entry) return undefined;
      if (entry.kind !== 'file') requireFile(new Map([[path, entry.kind]]), path);
      return readObject(objects, entry.oid, path, limit);
    },
  };
}
