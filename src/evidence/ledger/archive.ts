import { zipSync } from 'fflate';
import { InputError } from '../../core/errors.js';
import { enforceLimit, SIZE_LIMITS } from '../../core/limits.js';
import { containedPath, foldName } from '../../core/paths.js';
import { compareText, quote } from '../../core/words.js';
import type { FileMap } from './run-files.js';
import { zipEntries, type ZipEntry } from './zip-entries.js';

/** Sorted, uncompressed and with a fixed date, so that equal files give equal bytes anywhere. */
export function writeArchive(files: FileMap): Uint8Array {
  const sorted = [...files].sort(([a], [b]) => compareText(a, b));
  // ZIP stores local time, so the date is built in local time too.
  return zipSync(Object.fromEntries(sorted), { level: 0, mtime: new Date(1980, 0, 2, 12) });
}

/** The files of an archive by path, once their names and sizes are known to be safe. */
export function listArchive(archive: Uint8Array): Map<string, ZipEntry> {
  enforceLimit('the archive', archive.length, SIZE_LIMITS.bundle);
  const files = new Map<string, ZipEntry>();
  const taken = new Set<string>();
  let unpacked = 0;
  for (const entry of zipEntries(archive)) {
    // Some programs list the archive's own top as a folder.
    if (/^\.?\/$/.test(entry.name)) continue;
    const path = containedPath(entry.name);
    if (path === undefined || path === '__proto__')
      throw new InputError(`the archive has a name that leads outside it: ${quote(entry.name)}`);
    if (taken.has(foldName(path)))
      throw new InputError(`the archive repeats the name ${quote(path)}`);
    taken.add(foldName(path));
    enforceLimit('the archive', (unpacked += entry.size), SIZE_LIMITS.bundle);
    if (!entry.name.endsWith('/')) files.set(path, entry);
  }
  return files;
}

/** Unpacks into memory only. */
export const readArchive = (archive: Uint8Array): FileMap =>
  new Map([...listArchive(archive)].map(([path, entry]) => [path, entry.read()]));
