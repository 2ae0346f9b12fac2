import { decodeLeniently } from '../../core/bytes.js';
import { isObject, stringAt } from '../../core/json.js';

// All the text in a row of a log, or in a part of one, whatever its shape.

/** A picture or a signature has no words. The head of a `data:` address is passed over. */
const isEncoded = (text: string): boolean =>
  text.length > 500 && !/[^\w+/=-]/.test(text.slice(text.startsWith('data:') ? 100 : 0));

/** A longer key is no field's name, but text, such as the question to an answer. */
const LONGEST_FIELD_NAME = 30;

const isTextDocument = (part: unknown): boolean =>
  stringAt(part, 'type') === 'base64' && /^text\//.test(stringAt(part, 'media_type') ?? '');

/** In the order written. It keeps its own stack, since a row may nest to any depth. */
function stringsIn(value: unknown): string[] {
  const strings: string[] = [];
  for (const due = [value]; due.length > 0;) {
    const next = due.pop();
    if (typeof next === 'string') strings.push(next);
    else if (Array.isArray(next)) for (const item of next.toReversed()) due.push(item);
    else if (isTextDocument(next)) strings.push(`;base64,${stringAt(next, 'data') ?? ''}`);
    else if (isObject(next))
      for (const [key, field] of Object.entries(next).reverse()) {
        due.push(field);
        if (key.length > LONGEST_FIELD_NAME) due.push(key);
      }
  }
  return strings;
}

/** A picture or a PDF may hold any text, and the log does not show which. */
export const hasPicture = (value: unknown): boolean =>
  stringsIn(value).some((text) =>
    /^(?:data:)?(?:image\/[\w+.-]+|application\/pdf)(?:;|$)/.test(text),
  );

/** A last character that is alone in its group holds no byte. */
const decoded = (base64: string): string =>
  new TextDecoder().decode(
    decodeLeniently(base64.length % 4 === 1 ? base64.slice(0, -1) : base64) ?? new Uint8Array(),
  );

/** Whether base64 that starts like this holds text. About half of any other bytes are no characters. */
export function encodesText(base64: string): boolean {
  const opening = decoded(base64.slice(0, 400));
  // eslint-disable-next-line no-control-regex -- text has none of these
  return opening.replace(/[^\0-\x08\ufffd]/g, '').length * 10 < opening.length;
}

/** A short run is taken for base64 only if it says so. With the line ends of a mail or of an API's answer, which may be escaped. */
const BASE64 = /(?:(?<=;base64,)[A-Za-z\d+/]|(?<![\w+/])[A-Za-z\d+/]{40})[A-Za-z\d+/\r\n\\]*/g;

/** The strings, and after each the text that it holds as base64. */
function* withDecoded(strings: readonly string[]): Generator<string> {
  for (const text of strings) {
    if (!isEncoded(text)) yield text;
    for (const [found] of text.matchAll(BASE64)) {
      const joined = (part: string): string => part.replace(/\\+[rn]?|\s/g, '');
      if (!encodesText(joined(found.slice(0, 500)))) continue;
      const base64 = joined(found);
      // Whole groups of four, so that each piece decodes by itself.
      for (let at = 0; at < base64.length; at += SLICE)
        yield decoded(base64.slice(at, at + SLICE + OVERLAP));
    }
  }
}

/** Colours and links in a terminal's output. */
// eslint-disable-next-line no-control-regex -- they are what is looked for
const TERMINAL_CODE = /\x1b(?:\[[\d;:?]{0,40}[a-zA-Z]|\][^\x07\x1b]{0,2000}(?:\x07|\x1b\\)|\(B)/g;

/** A file is shown to the model with its lines numbered. */
const LINE_NUMBER = /^ {0,9}\d+[→\t]/gm;
const ESCAPE = /\\{1,8}(?:u([\da-fA-F]{4})|([nrt]))/g;

const unescaped = (text: string): string =>
  text.replace(ESCAPE, (_, hex: string | undefined, letter: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : letter === 't' ? '\t' : '\n',
  );

/** Bounds the memory that the words of one long output take. A sentence at the edge is whole in the next. */
const [SLICE, OVERLAP] = [20_000, 500];

/** Short strings run on, since a list may hold a text line by line. A long one is not copied. */
function* slicesOf(strings: Iterable<string>): Generator<string> {
  let slice = '';
  for (const text of strings) {
    for (let at = 0; at < text.length; at += SLICE) {
      slice += text.slice(at, at + SLICE);
      if (slice.length < SLICE) continue;
      yield slice;
      slice = slice.slice(-OVERLAP);
    }
    slice += '\n';
  }
  if (slice) yield slice;
}

/** A text with escapes comes both ways: it may be JSON inside a string, or a formula with `\nu` in it. */
export function* textsIn(value: unknown): Generator<string> {
  const plain = (text: string): string => text.replace(TERMINAL_CODE, '').replace(LINE_NUMBER, '');
  for (const slice of slicesOf(withDecoded(stringsIn(value)))) {
    yield plain(slice);
    if (slice.includes('\\')) yield plain(unescaped(slice));
  }
}
