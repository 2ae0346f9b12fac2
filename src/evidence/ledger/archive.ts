import { Unzip, UnzipInflate, unzipSync, zipSync, type UnzipFileInfo } from 'fflate';
import { InputError } from '../../core/errors.js';
import { enforceLimit, SIZE_LIMITS } from '../../core/limits.js';
import { containedPath, foldName } from '../../core/paths.js';
import { compareText, quote } from '../../core/words.js';
import type { FileMap } from './run-files.js';

const MAX_ENTRIES = 65_535;
const STORED = 0;

/** Sorted, uncompressed and with a fixed date, so that equal files give equal bytes anywhere. */
export function writeArchive(files: FileMap): Uint8Array {
  const sorted = [...files].sort(([a], [b]) => compareText(a, b));
  // ZIP stores local time, so the date is built in local time too.
  return zipSync(Object.fromEntries(sorted), { level: 0, mtime: new Date(1980, 0, 2, 12) });
}

function listEntries(archive: Uint8Array): UnzipFileInfo[] {
  const entries = new Map<string, UnzipFileInfo>();
  let unpacked = 0;
  const admit = (entry: UnzipFileInfo): boolean => {
    const name = entry.name.replace(/\/$/, '');
    if (containedPath(name) !== name || name === '__proto__') {
      throw new InputError(`the archive has a name that leads outside it: ${quote(entry.name)}`);
    }
    if (entries.has(foldName(name)))
      throw new InputError(`the archive repeats the name ${quote(name)}`);
    if (entries.set(foldName(name), entry).size > MAX_ENTRIES) {
      throw new InputError(`the archive is past the limit of ${MAX_ENTRIES} entries`);
    }
    unpacked += entry.compression === STORED ? entry.size : entry.originalSize;
    enforceLimit('the archive', unpacked, SIZE_LIMITS.bundle);
    return false;
  };
  unzipSync(archive, { filter: admit });
  return [...entries.values()];
}

/** The sizes in an archive's index are only claims, so compressed data is first measured as a stream. */
function confirmSizes(archive: Uint8Array, entries: UnzipFileInfo[]): void {
  let allowed = entries.reduce((size, entry) => size + entry.originalSize, 0);
  const stream = new Unzip((file) => {
    file.ondata = (error, chunk) => {
      if (error) throw error;
      allowed -= chunk.length;
      if (allowed < 0) throw new InputError('the archive unpacks to more than it declares');
    };
    file.start();
  });
  stream.register(UnzipInflate);
  const step = 16_384;
  for (let offset = 0; offset < archive.length; offset += step) {
    stream.push(archive.subarray(offset, offset + step), offset + step >= archive.length);
  }
}

/** Unpacks into memory only. */
export function readArchive(archive: Uint8Array): FileMap {
  enforceLimit('the archive', archive.length, SIZE_LIMITS.bundle);
  try {
    const entries = listEntries(archive);
    if (entries.some((entry) => entry.compression !== STORED)) confirmSizes(archive, entries);
    return new Map(
      Object.entries(unzipSync(archive, { filter: ({ name }) => !name.endsWith('/') })),
    );
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError('the file is not a sound ZIP archive');
  }
}
