import { lstatSync, readdirSync, readFileSync, type Dirent, type Stats } from 'node:fs';
import { once } from '../../core/async.js';
import { requireFile, type Digest, type EntryKind, type Folder } from '../../core/folder.js';
import { enforceLimit, SIZE_LIMITS, type SizeLimit } from '../../core/limits.js';
import { joinPath } from '../../core/paths.js';
import { quote } from '../../core/words.js';
import type { Outline, Tree } from '../../flows/ports.js';
import { isArticleName } from '../../manifest/layout.js';
import { isAbsence, onDisk } from './errors.js';
import { digestFile, streamFile } from './stream.js';

function kindOf(entry: Dirent | Stats, name: string): EntryKind {
  if (entry.isSymbolicLink()) return 'symlink';
  return entry.isFile() && !name.includes('\ufffd') ? 'file' : 'special';
}

const isWalkable = (entry: Dirent): boolean =>
  entry.isDirectory() && !entry.name.includes('\ufffd');

function childrenOf(directory: string): Dirent[] {
  return onDisk(directory, () => {
    try {
      return readdirSync(directory, { withFileTypes: true });
    } catch (error) {
      if (isAbsence(error)) return [];
      throw error;
    }
  });
}

function listFolder(
  directory: string,
  prefix = '',
  entries = new Map<string, EntryKind>(),
): Map<string, EntryKind> {
  for (const child of childrenOf(directory)) {
    const path = joinPath(prefix, child.name);
    if (child.name === '.git') entries.set(prefix || path, 'submodule');
    else if (isWalkable(child)) listFolder(`${directory}/${child.name}`, path, entries);
    else entries.set(path, kindOf(child, child.name));
  }
  return entries;
}

// A worker takes as long to start as this much takes to hash, and a message as long as a small file.
const BYTES_BEFORE_WORKERS = 16 * 1024 * 1024;
const MIN_SIZE_FOR_WORKER = 128 * 1024;
let largeBytesHashed = 0;
const hashPool = once(() => import('./hash-pool.js'));

async function digestOf(file: string, size: number): Promise<Digest> {
  const isLarge = size >= MIN_SIZE_FOR_WORKER;
  const delegate = isLarge && largeBytesHashed > BYTES_BEFORE_WORKERS;
  if (isLarge) largeBytesHashed += size;
  const digest = delegate ? await (await hashPool()).digestInWorker(file) : undefined;
  return digest ?? onDisk(file, () => digestFile(file));
}

export function openFolder(directory: string): Folder {
  const entries = listFolder(directory);
  const sizes = new Map<string, number>();
  const admit = (path: string, limit: SizeLimit): [file: string, size: number] => {
    requireFile(entries, path);
    const file = `${directory}/${path}`;
    const size = sizes.get(path) ?? onDisk(file, () => lstatSync(file).size);
    sizes.set(path, size);
    if (size > limit.bytes) enforceLimit(quote(path), size, limit);
    return [file, size];
  };
  return {
    entries,
    digest: async (path) => digestOf(...admit(path, SIZE_LIMITS.file)),
    scan: (path, limit, onChunk) =>
      new Promise((resolve) => {
        const [file] = admit(path, limit);
        onDisk(file, () => {
          streamFile(file, onChunk);
        });
        resolve();
      }),
  };
}

function outlineOf(root: string, contentDir: string): Outline {
  const outline: Outline = { folders: [], strays: new Map() };
  const foldersIn = (parent: string): string[] =>
    childrenOf(`${root}/${parent}`).flatMap((child) => {
      const path = `${parent}/${child.name}`;
      if (isWalkable(child)) return isArticleName(child.name) ? [path] : [];
      if (isArticleName(child.name)) outline.strays.set(path, kindOf(child, child.name));
      return [];
    });
  outline.folders = foldersIn(contentDir).flatMap(foldersIn);
  return outline;
}

function readIfThere(file: string, path: string, limit: SizeLimit): Uint8Array | undefined {
  try {
    const stats = lstatSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!stats.isFile()) requireFile(new Map([[path, kindOf(stats, path)]]), path);
    enforceLimit(path, stats.size, limit);
    return readFileSync(file);
  } catch (error) {
    if (isAbsence(error)) return undefined;
    throw error;
  }
}

/** The files under `root`, as they are on disk. */
export function openDirectory(root: string): Tree {
  const later = <T>(work: () => T): Promise<T> => Promise.resolve().then(work);
  return {
    outline: (contentDir) => later(() => outlineOf(root, contentDir)),
    folder: (path) => later(() => openFolder(`${root}/${path}`)),
    read: (path, limit) =>
      later(() => onDisk(path, () => readIfThere(`${root}/${path}`, path, limit))),
  };
}
