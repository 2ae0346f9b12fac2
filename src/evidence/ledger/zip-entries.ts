import { Inflate } from 'fflate';
import { InputError } from '../../core/errors.js';
import { quote } from '../../core/words.js';

// fflate's own reader tells neither an entry's checksum, nor whether it is encrypted, nor which
// system wrote its name. Without those, a sound folder can be taken for one that was altered.

const SIGNATURES = {
  local: 0x04034b50,
  entry: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator64: 0x07064b50,
};
const [STORED, DEFLATED] = [0, 8];
const [ENCRYPTED_FLAG, UTF8_FLAG] = [1, 1 << 11];
/** FAT, NTFS and VFAT, as "version made by" numbers them. */
const WINDOWS = [0, 10, 11, 14];
/** Says that the real value is in the ZIP64 field. */
const TOO_LARGE = 0xffffffff;
const MAX_ENTRIES = 65_535;
/** Deflate expands about a thousandfold at most, so this is how far an entry can overshoot. */
const INFLATE_STEP = 16_384;

/** Stands, before its value in hex, for each byte of a name that is in an unknown code page. */
export const UNKNOWN_LETTER = '\uFFFD';

export interface ZipEntry {
  name: string;
  /** As declared. `read` gives no more. */
  size: number;
  read(): Uint8Array;
}

export const unsoundZip = (why: string): InputError =>
  new InputError(`the file is not a sound ZIP archive: ${why}`);

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++)
    crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 255] ?? 0);
  return ~crc >>> 0;
}

/** macOS writes UTF-8 and does not say so. Windows writes the code page of its language, and not which. */
function nameOf(bytes: Uint8Array, mayBeUtf8: boolean): string {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  if (mayBeUtf8 && !text.includes(UNKNOWN_LETTER)) return text.replaceAll('\\', '/');
  // In Asian code pages, the byte of a backslash can be the second half of a letter.
  const hasSlashes = text.includes('/');
  return Array.from(bytes, (byte) => {
    const letter = String.fromCharCode(byte);
    if (letter === '\\' && !hasSlashes) return '/';
    return byte > 127 || letter === '\\' ? UNKNOWN_LETTER + byte.toString(16) : letter;
  }).join('');
}

/** `undefined` if it does not come to exactly `size` bytes. */
function inflated(packed: Uint8Array, size: number): Uint8Array | undefined {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    // This throws once there is more than was declared, which is what stops a bomb.
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += INFLATE_STEP)
      stream.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
  } catch {
    return undefined;
  }
  return filled === size ? bytes : undefined;
}

function readDirectory(archive: Uint8Array): ZipEntry[] {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => u32(at) + u32(at + 4) * 2 ** 32;

  // A comment may follow the end record. GitHub puts the commit there.
  let end = archive.length - 22;
  for (const first = Math.max(0, end - 65_535); end < 0 || u32(end) !== SIGNATURES.end; end--)
    if (end <= first) throw unsoundZip('its end is missing, as in a download that was cut short');
  const end64 = end >= 20 && u32(end - 20) === SIGNATURES.locator64 ? u64(end - 12) : undefined;
  const [total, start] =
    end64 !== undefined && u32(end64) === SIGNATURES.end64
      ? [u64(end64 + 32), u64(end64 + 48)]
      : [u16(end + 10), u32(end + 16)];
  if (total > MAX_ENTRIES)
    throw new InputError(`the archive is past the limit of ${MAX_ENTRIES} entries`);

  const entries: ZipEntry[] = [];
  for (let at = start, packedInAll = 0; entries.length < total;) {
    if (u32(at) !== SIGNATURES.entry) throw new RangeError();
    const [flags, method, crc] = [u16(at + 8), u16(at + 10), u32(at + 16)];
    const nameEnd = at + 46 + u16(at + 28);
    const extrasEnd = nameEnd + u16(at + 30);
    let wide = nameEnd;
    while (wide + 4 <= extrasEnd && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    const [size = 0, packedSize = 0, header = 0] = [u32(at + 24), u32(at + 20), u32(at + 42)].map(
      (value) => (value === TOO_LARGE ? u64((wide += 8) - 4) : value),
    );
    // Entries that share their data could each make us read the whole archive.
    if (u32(header) !== SIGNATURES.local || (packedInAll += packedSize) > archive.length)
      throw new RangeError();
    const data = header + 30 + u16(header + 26) + u16(header + 28);
    const name = nameOf(
      archive.subarray(at + 46, nameEnd),
      Boolean(flags & UTF8_FLAG) || !WINDOWS.includes(view.getUint8(at + 5)),
    );
    const read = (): Uint8Array => {
      if (flags & ENCRYPTED_FLAG) throw new InputError(`${quote(name)} is locked with a password`);
      if (method !== STORED && method !== DEFLATED)
        throw new InputError(`${quote(name)} is compressed by another method than Deflate`);
      const packed = archive.subarray(data, data + packedSize);
      const bytes = method === STORED ? packed : inflated(packed, size);
      if (bytes?.length === size && crc32(bytes) === crc) return bytes;
      throw unsoundZip(`${quote(name)} does not unpack to the size and checksum that it declares`);
    };
    entries.push({ name, size, read });
    at = extrasEnd + u16(at + 32);
  }
  return entries;
}

/** What an archive's directory lists. Nothing is unpacked until it is read. */
export function zipEntries(archive: Uint8Array): ZipEntry[] {
  try {
    return readDirectory(archive);
  } catch (error) {
    throw error instanceof RangeError ? unsoundZip('its list of files cannot be read') : error;
  }
}
