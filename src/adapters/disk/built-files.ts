import {
  closeSync,
  fchmodSync,
  fstatSync,
  futimesSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { readdir, rename } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { mapConcurrently } from '../../core/async.js';
import { valueAt } from '../../core/json.js';
import type { SizeLimit } from '../../core/limits.js';
import { joinPath } from '../../core/paths.js';
import { explainDiskError, onDisk } from './errors.js';

// A generator's output has tens of thousands of files. The slow calls are left to Node's other threads.

export const FILES_AT_ONCE = 32;

/** The ordinary files under `directory`, in order, but for a `.git` and the folder `skipped`. No link is followed. */
export async function listBuilt(directory: string, skipped: string): Promise<string[]> {
  const files: string[] = [];
  for (let level = ['']; level.length > 0;) {
    const below: string[] = [];
    await mapConcurrently(level, FILES_AT_ONCE, async (folder) => {
      const entries = await readdir(`${directory}/${folder}`, { withFileTypes: true }).catch(
        (error: unknown) => {
          throw explainDiskError(error, join(directory, folder));
        },
      );
      for (const entry of entries) {
        const path = joinPath(folder, entry.name);
        // A name that is not UTF-8 cannot be opened by the string that we get for it.
        if (entry.name === '.git' || entry.name.includes('\ufffd') || path === skipped) continue;
        if (entry.isDirectory()) below.push(path);
        else if (entry.isFile()) files.push(path);
      }
    });
    level = below;
  }
  return files.sort();
}

/** Empty for a file that is over the limit. */
export const readBuilt = (path: string, limit: SizeLimit): Uint8Array =>
  onDisk(path, () => {
    const descriptor = openSync(path, 'r');
    try {
      return fstatSync(descriptor).size > limit.bytes ? new Uint8Array() : readFileSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  });

/** Streams a file's text, with any byte-order mark. It throws where that is not UTF-8. */
export function* utf8PiecesOf(path: string): Generator<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const [descriptor, bytes] = [onDisk(path, () => openSync(path, 'r')), new Uint8Array(65_536)];
  try {
    for (let length; (length = onDisk(path, () => readSync(descriptor, bytes))) > 0;)
      yield decoder.decode(bytes.subarray(0, length), { stream: true });
    yield decoder.decode();
  } finally {
    closeSync(descriptor);
  }
}

export function isUtf8File(path: string): boolean {
  try {
    for (const piece of utf8PiecesOf(path)) if (piece.includes('\0')) return false;
    return true;
  } catch (error) {
    if (valueAt(error, 'code') === 'ERR_ENCODING_INVALID_ENCODED_DATA') return false;
    throw error;
  }
}

/** What `replaceBuiltFile` leaves when its process is killed. */
export const isUnfinished = (path: string): boolean => /^\..+\.\d+\.tmp$/.test(basename(path));

/**
 * Atomically, but without waiting for the disk: after a power cut, a site is built again.
 * The file keeps its time, so that a page from an earlier build never looks new.
 */
export async function replaceBuiltFile(
  path: string,
  pieces: Iterable<Uint8Array | string>,
): Promise<void> {
  const draft = join(dirname(path), `.${basename(path).slice(0, 100)}.${process.pid}.tmp`);
  try {
    const descriptor = openSync(draft, 'wx');
    try {
      const { mode, atimeMs, mtimeMs } = statSync(path);
      fchmodSync(descriptor, mode & 0o777);
      for (const piece of pieces) writeFileSync(descriptor, piece);
      // Some systems keep only microseconds. Rounded down, the page could become older than its post.
      futimesSync(descriptor, atimeMs / 1000, (mtimeMs + 0.002) / 1000);
    } finally {
      closeSync(descriptor);
    }
    await rename(draft, path);
  } catch (error) {
    onDisk(path, () => {
      rmSync(draft, { force: true });
    });
    throw explainDiskError(error, path);
  }
}
