import { concat } from './bytes.js';
import { InputError } from './errors.js';
import { sha256Hex } from './hash.js';
import { enforceLimit, SIZE_LIMITS, type SizeLimit } from './limits.js';
import { quote } from './words.js';

/** `special` is a device, a pipe, or a name that is not UTF-8. */
export type EntryKind = 'file' | 'symlink' | 'submodule' | 'special';

export interface Digest {
  sha256: string;
  size: number;
  /** The values are those of a Git LFS pointer, whose object was not at hand to be hashed. */
  fromPointer?: boolean;
  /** What a keeper of files found in a page while it had the bytes at hand. Only `pages/` reads it. */
  skim?: unknown;
}

/** An article's files, wherever they are kept. Paths are relative and use `/`. */
export interface Folder {
  /** Everything but directories, at any depth. Links are never followed. */
  entries: ReadonlyMap<string, EntryKind>;
  digest(path: string): Promise<Digest>;
  /** Streams a file. A chunk's memory is reused once `onChunk` returns. */
  scan(path: string, limit: SizeLimit, onChunk: (chunk: Uint8Array) => void): Promise<void>;
}

export const KIND_NAMES: Record<Exclude<EntryKind, 'file'>, string> = {
  symlink: 'a symbolic link',
  submodule: 'a submodule or nested repository',
  special: 'not a regular file with a UTF-8 name',
};

export function requireFile(entries: Folder['entries'], path: string): void {
  const kind = entries.get(path);
  if (kind === 'file') return;
  throw kind
    ? new InputError(`${quote(path)} is ${KIND_NAMES[kind]}`, 'Put the file itself there.')
    : new InputError(`${quote(path)} is missing`, 'Add the file, and commit it.');
}

export async function readFile(
  folder: Pick<Folder, 'scan'>,
  path: string,
  limit: SizeLimit,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  await folder.scan(path, limit, (chunk) => chunks.push(new Uint8Array(chunk)));
  return chunks.length === 1 && chunks[0] ? chunks[0] : concat(chunks);
}

/** The start of a file, however large it is: `length` bytes, and at most one chunk more. */
export async function readOpening(
  files: Folder,
  path: string,
  length: number,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  await files.scan(path, SIZE_LIMITS.file, (chunk) => {
    if (size < length) chunks.push(new Uint8Array(chunk));
    size += chunk.length;
  });
  return chunks.length === 1 && chunks[0] ? chunks[0] : concat(chunks);
}

/** `base` with some files added or replaced, in memory. */
export function withFiles(base: Folder, files: ReadonlyMap<string, Uint8Array>): Folder {
  const added = [...files.keys()].map((path) => [path, 'file'] as const);
  return {
    entries: new Map([...base.entries, ...added]),
    async digest(path) {
      const bytes = files.get(path);
      return bytes ? { sha256: sha256Hex(bytes), size: bytes.length } : base.digest(path);
    },
    async scan(path, limit, onChunk) {
      const bytes = files.get(path);
      if (!bytes) return base.scan(path, limit, onChunk);
      enforceLimit(quote(path), bytes.length, limit);
      onChunk(bytes);
    },
  };
}
