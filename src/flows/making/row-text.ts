import { isObject } from '../../core/json.js';

// All the text in a row of a log, or in a part of one, whatever its shape.

/** A picture or a signature has no words. The head of a `data:` address is passed over. */
const isEncoded = (text: string): boolean =>
  text.length > 500 && !/[^\w+/=-]/.test(text.slice(text.startsWith('data:') ? 100 : 0));

/** A longer key is no field's name, but text, such as the question to an answer. */
const LONGEST_FIELD_NAME = 30;

/** In the order written. It keeps its own stack, since a row may nest to any depth. */
function stringsIn(value: unknown): string[] {
  const strings: string[] = [];
  for (const due = [value]; due.length > 0;) {
    const next = due.pop();
    if (typeof next === 'string') {
      if (!isEncoded(next)) strings.push(next);
    } else if (Array.isArray(next)) for (const item of next.toReversed()) due.push(item);
    else if (isObject(next))
      for (const [key, field] of Object.entries(next).reverse()) {
        due.push(field);
        if (key.length > LONGEST_FIELD_NAME) due.push(key);
      }
  }
  return strings;
}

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
function* slicesOf(strings: readonly string[]): Generator<string> {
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
  for (const slice of slicesOf(stringsIn(value))) {
    yield slice.replace(LINE_NUMBER, '');
    if (slice.includes('\\')) yield unescaped(slice).replace(LINE_NUMBER, '');
  }
}
