import { deflateRawSync, gzipSync } from 'node:zlib';

type Contents = Record<string, string | Uint8Array>;

interface Habits {
  /** "Version made by": 0 is Windows, 3 is Unix and macOS. */
  system?: number;
  flags?: number;
  method?: number;
  encode?: (name: string) => Buffer;
  comment?: string;
}

const fields = (...pairs: [bytes: number, value: number][]) =>
  Buffer.concat(
    pairs.map(([bytes, value]) => {
      const field = Buffer.alloc(bytes);
      field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );

/** Written field by field, since a library would put right the very habits that are to be tried. */
export function zipOf(files: Contents, habits: Habits = {}): Buffer {
  const { system = 3, flags = 0, method = 8, encode = (name) => Buffer.from(name) } = habits;
  const [body, directory] = [[] as Buffer[], [] as Buffer[]];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes] = [encode(path), Buffer.from(content)];
    const packed = method === 0 ? bytes : deflateRawSync(bytes);
    const crc = gzipSync(bytes).subarray(-8, -4);
    const sizes = Buffer.concat([crc, fields([4, packed.length], [4, bytes.length])]);
    const start = fields([2, 20], [2, flags], [2, method], [2, 0], [2, 0x21]);
    const lengths = fields([2, name.length], [2, 0]);
    const comeAfter = Boolean(flags & 8);
    const entry = Buffer.concat([
      fields([4, 0x04034b50]),
      start,
      comeAfter ? Buffer.alloc(12) : sizes,
      lengths,
      name,
      packed,
      ...(comeAfter ? [fields([4, 0x08074b50]), sizes] : []),
    ]);
    body.push(entry);
    directory.push(
      Buffer.concat([
        fields([4, 0x02014b50], [1, 20], [1, system]),
        start,
        sizes,
        lengths,
        fields([6, 0], [4, 0], [4, offset]),
        name,
      ]),
    );
    offset += entry.length;
  }
  const [listing, comment] = [Buffer.concat(directory), Buffer.from(habits.comment ?? '')];
  const total: [number, number] = [2, directory.length];
  const end = fields([4, 0x06054b50], [4, 0], total, total, [4, listing.length], [4, offset]);
  return Buffer.concat([...body, listing, end, fields([2, comment.length]), comment]);
}

const renamed = (files: Contents, rename: (path: string) => string): Contents =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [rename(path), content]));

const APPLE_DOUBLE = Buffer.from([0, 5, 0x16, 7, 0, 2, 0, 0]);

/** Accents split off, UTF-8 that is not declared, sizes after the data, and a shadow of each file. */
export function asFinder(files: Contents): Buffer {
  const top = Object.keys(files)[0].split('/')[0];
  const shadows = Object.keys(files).map((path) => [
    `__MACOSX/${path.replace(/[^/]+$/, '._$&')}`,
    APPLE_DOUBLE,
  ]);
  const all = { [`${top}/`]: '', ...files, [`${top}/.DS_Store`]: 'Bud1' };
  return zipOf(
    { ...all, ...Object.fromEntries(shadows) },
    { flags: 8, encode: (name) => Buffer.from(name.normalize('NFD')) },
  );
}

/** In GBK, 图 is also sound UTF-8, and the second byte of 乗 is that of a backslash. */
const GBK = { 图: '\xcd\xbc', 乗: '\x81\x5c', é: '\xa8\xa6' };

/** On a Chinese Windows. */
export const asExplorer = (files: Contents): Buffer =>
  zipOf(files, {
    system: 0,
    encode: (name) =>
      Buffer.from(
        name.replace(/[^ -~]/g, (letter) => GBK[letter]),
        'latin1',
      ),
  });

export const withBackslashes = (files: Contents): Buffer =>
  zipOf(
    renamed(files, (path) => path.replaceAll('/', '\\')),
    { system: 0, flags: 1 << 11 },
  );

export const asGitHub = (files: Contents): Buffer =>
  zipOf(
    { 'journal-main/': '', ...renamed(files, (path) => `journal-main/${path}`) },
    { system: 0, flags: 1 << 11, comment: 'f'.repeat(40) },
  );
