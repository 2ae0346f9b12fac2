import { startsWith, utf8 } from './bytes.js';
import { InputError, type TextPosition } from './errors.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface EncodedText {
  text: string;
  encoding: Encoding;
  bom: boolean;
}

export const BOMS: Record<Encoding, readonly number[]> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

const ENCODINGS = Object.keys(BOMS) as Encoding[];
const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

export const encodingByBom = (bytes: Uint8Array): Encoding | undefined =>
  ENCODINGS.find((encoding) => startsWith(bytes, BOMS[encoding]));

/** Our text formats open with an ASCII character, which in UTF-16 brings a zero byte. */
function encodingByZeros(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0 && bytes[1]) return 'utf-16be';
  return bytes[0] && bytes[1] === 0 ? 'utf-16le' : 'utf-8';
}

/** The one place where a user's text file becomes a string. It never guesses a code page. */
export function decodeText(bytes: Uint8Array): EncodedText {
  if ((bytes[2] === 0 && bytes[3] === 0) || (bytes[0] === 0 && bytes[1] === 0)) {
    throw new InputError('the file is UTF-32 or binary, not UTF-8 text', SAVE_AS_UTF8);
  }
  const marked = encodingByBom(bytes);
  const encoding = marked ?? encodingByZeros(bytes);
  try {
    const decoder = encoding === 'utf-8' ? strictUtf8 : new TextDecoder(encoding, { fatal: true });
    return { text: decoder.decode(bytes), encoding, bom: marked !== undefined };
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const cause =
      encoding === 'utf-8'
        ? 'the file is not UTF-8: it seems to be in a legacy code page, such as Windows-1252 or GBK'
        : 'the file is damaged UTF-16';
    throw errorAt(lossy, Math.max(0, lossy.indexOf('\ufffd')), cause, SAVE_AS_UTF8);
  }
}

export function encodeText({ text, encoding, bom }: EncodedText): Uint8Array {
  const marked = bom ? `\ufeff${text}` : text;
  if (encoding === 'utf-8') return utf8(marked);
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++) {
    view.setUint16(index * 2, marked.charCodeAt(index), encoding === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}

export function positionAt(text: string, offset: number): TextPosition {
  const before = text.slice(0, offset).split(/\r\n|\r|\n/);
  const lead = before.at(-1) ?? '';
  const [rest = ''] = text.slice(offset, offset + 120).split(/\r|\n/);
  const excerpt = (lead.length > 80 ? `…${lead.slice(-40)}` : lead) + rest;
  return { line: before.length, column: lead.length + 1, excerpt: excerpt.toWellFormed() };
}

export function errorAt(text: string, offset: number, cause: string, hint: string): InputError {
  const position = positionAt(text, offset);
  const where = `line ${position.line}, column ${position.column}`;
  return new InputError(`${cause} (${where})`, hint, position);
}

const bytewise = new TextDecoder('latin1');

/** A page's markup, far sooner than its text. What is beyond ASCII comes out garbled. */
export function markupOf(bytes: Uint8Array): string {
  const encoding = encodingByBom(bytes) ?? 'utf-8';
  return (encoding === 'utf-8' ? bytewise : new TextDecoder(encoding)).decode(bytes);
}
