import { closeSync, openSync, readSync } from 'node:fs';
import { once } from '../../core/async.js';
import { startsWith } from '../../core/bytes.js';
import { InputError } from '../../core/errors.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { MARKS } from '../../flows/making/readers.js';
import { encodesText } from '../../flows/making/row-text.js';
import { onDisk } from '../disk/errors.js';
import { splitterFor, type RowSink } from './splitters.js';

const CHUNK_BYTES = 64 * 1024;
const ZSTANDARD = [0x28, 0xb5, 0x2f, 0xfd];

/** A longer row is searched before it is parsed for writes: it is mostly a tool's output, or else a picture. */
const LONG_ROW_BYTES = 32 * 1024;
/** So much of a row that cannot be parsed is handed on at once, and so much again with the next piece. */
const [PIECE_BYTES, OVERLAP_BYTES] = [256 * 1024, 4096];

/** With `text`, no row is passed over: one that is past the limit, cut short or no JSON comes as strings. */
type Wanted = 'writes' | 'text';

/** PowerShell writes what is piped through it as UTF-16. */
function asUtf8(opening: Uint8Array): (bytes: Uint8Array) => Buffer {
  const isLittle = startsWith(opening, [0xff, 0xfe]) || opening[1] === 0;
  if (!isLittle && !startsWith(opening, [0xfe, 0xff]) && opening[0] !== 0)
    return (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const decoder = new TextDecoder(isLittle ? 'utf-16le' : 'utf-16be');
  return (bytes) => Buffer.from(decoder.decode(bytes, { stream: true }));
}

/** One for all files. Only the part that rows reach takes up memory. */
const rowBuffer = once(() => Buffer.allocUnsafeSlow(SIZE_LIMITS.logRow.bytes));

const IS_BASE64 = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w+/=-]/.test(String.fromCharCode(code))),
);
const LONGEST_BASE64 = 1000;

/** Cuts each picture in a row short, in place, so that it never becomes a string. Gives the new length. */
function dropPictures(row: Buffer): number {
  let [length, run, isText] = [0, 0, false];
  for (let at = 0; at < row.length; at++) {
    const byte = row[at] ?? 0;
    run = IS_BASE64[byte] ? run + 1 : 0;
    if (run === LONGEST_BASE64 + 1)
      isText = encodesText(row.toString('latin1', length - LONGEST_BASE64, length));
    if (run <= LONGEST_BASE64 || isText) row[length++] = byte;
  }
  return length;
}

/** Holds one row at a time. */
function rowHolder(onRow: (row: unknown) => void, wanted: Wanted): RowSink {
  const held = rowBuffer();
  let [length, isPastLimit] = [0, false];

  function handOnAsText(): void {
    for (let at = 0; wanted === 'text' && at < length; at += PIECE_BYTES)
      onRow(held.toString('utf8', at, Math.min(length, at + PIECE_BYTES + OVERLAP_BYTES)));
  }

  function parsed(): unknown {
    const text = held.toString('utf8', 0, length).trimStart();
    try {
      return text.startsWith('{') ? JSON.parse(text) : undefined;
    } catch {
      return undefined;
    }
  }

  const isWanted = (): boolean =>
    wanted === 'text' ||
    length <= LONG_ROW_BYTES ||
    MARKS.some((mark) => held.subarray(0, length).includes(mark));

  return {
    add(bytes) {
      for (let at = 0; at < bytes.length;) {
        if (length === held.length) {
          handOnAsText();
          length = held.copy(held, 0, length - OVERLAP_BYTES);
          isPastLimit = true;
        }
        const copied = bytes.copy(held, length, at);
        length += copied;
        at += copied;
      }
    },
    end() {
      if (wanted === 'text' && length > PIECE_BYTES)
        length = dropPictures(held.subarray(0, length));
      const row = !isPastLimit && isWanted() ? parsed() : undefined;
      if (row === undefined) handOnAsText();
      else onRow(row);
      [length, isPastLimit] = [0, false];
    },
  };
}

/** The first bytes say how a file is encoded, and how its rows are set apart. */
function rowSplitter(sink: RowSink): (chunk: Uint8Array) => void {
  let convert: ReturnType<typeof asUtf8> | undefined;
  let split: ReturnType<typeof splitterFor> | undefined;
  return (chunk) => {
    const bytes = (convert ??= asUtf8(chunk))(chunk);
    (split ??= splitterFor(bytes, sink))(bytes);
  };
}

async function unpacker(path: string, onBytes: (bytes: Uint8Array) => void) {
  const stream = new (await import('fzstd')).Decompress(onBytes);
  return (bytes: Uint8Array): void => {
    try {
      // It keeps what it is given.
      stream.push(bytes.slice());
    } catch (error) {
      if (error instanceof Error && 'code' in error && typeof error.code === 'number')
        throw new InputError(`${path} is a damaged Zstandard file`, 'Unpack it with `zstd -d`.');
      throw error;
    }
  };
}

/** Streams the rows of a JSONL file or of one JSON array, which may be packed with Zstandard. */
export async function readRows(
  path: string,
  onRow: (row: unknown) => void,
  wanted: Wanted = 'writes',
): Promise<void> {
  const descriptor = onDisk(path, () => openSync(path, 'r'));
  try {
    const [buffer, rows] = [new Uint8Array(CHUNK_BYTES), rowHolder(onRow, wanted)];
    const split = rowSplitter(rows);
    const next = (): Uint8Array =>
      buffer.subarray(
        0,
        onDisk(path, () => readSync(descriptor, buffer)),
      );
    let chunk = next();
    const push = startsWith(chunk, ZSTANDARD) ? await unpacker(path, split) : split;
    for (; chunk.length > 0; chunk = next()) push(chunk);
    rows.end();
  } finally {
    closeSync(descriptor);
  }
}
