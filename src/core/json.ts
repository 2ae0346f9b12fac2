import { InputError } from './errors.js';
import { explainAmbiguity, explainSyntax } from './json-diagnosis.js';
import { MAX_JSON_DEPTH } from './limits.js';
import { decodeText, errorAt } from './text.js';

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Follows `keys` through a value of unknown shape. */
export function valueAt(value: unknown, ...keys: string[]): unknown {
  for (const key of keys) {
    value = isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  }
  return value;
}

export function stringAt(value: unknown, ...keys: string[]): string | undefined {
  const found = valueAt(value, ...keys);
  return typeof found === 'string' ? found : undefined;
}

export function listAt(value: unknown, ...keys: string[]): unknown[] {
  const found = valueAt(value, ...keys);
  return Array.isArray(found) ? found : [];
}

/**
 * JSON that every reader reads alike (I-JSON, which RFC 8785 asks for): no repeated key, no lone
 * surrogate, no number beyond a double. The native parser does the work, and the slower one that
 * knows positions runs only to explain a refusal.
 */
export function parseJsonText(text: string): unknown {
  if (text.trim() === '') throw new InputError('the file is empty', 'It should hold JSON.');
  const membersWritten = countMembersWritten(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw explainSyntax(text);
  }
  if (countSoundMembers(value) !== membersWritten) throw explainAmbiguity(text);
  return value;
}

export const parseJson = (bytes: Uint8Array): unknown => parseJsonText(decodeText(bytes).text);

/** Whether a file that opens with `text` was meant to be JSON, so that JSON's diagnosis is the one to give. */
export const isMeantAsJson = (text: string): boolean =>
  /^\s*(\{|\[\s*["“\]]|\/[/*]|```json|$)/.test(text);

export const formatJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Also refuses deep nesting, before any recursive code meets it. */
function countMembersWritten(text: string): number {
  let members = 0;
  let depth = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const char = text[offset];
    if (char === '"') offset = endOfString(text, offset);
    else if (char === ':') members++;
    else if (char === '}' || char === ']') depth = Math.max(0, depth - 1);
    else if ((char === '{' || char === '[') && ++depth > MAX_JSON_DEPTH) {
      const cause = `the JSON is nested deeper than the limit of ${MAX_JSON_DEPTH} levels`;
      throw errorAt(text, offset, cause, 'Flatten the data.');
    }
  }
  return members;
}

export function endOfString(text: string, opening: number): number {
  for (let end = text.indexOf('"', opening + 1); end !== -1; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}

/** NaN, which equals no count, if a string or a number is unsound. */
function countSoundMembers(value: unknown): number {
  if (typeof value === 'string') return value.isWellFormed() ? 0 : NaN;
  if (typeof value === 'number') return Number.isFinite(value) ? 0 : NaN;
  let members = 0;
  if (Array.isArray(value)) {
    for (const item of value) members += countSoundMembers(item);
  } else if (isObject(value)) {
    for (const key of Object.keys(value)) {
      members += 1 + countSoundMembers(key) + countSoundMembers(value[key]);
    }
  }
  return members;
}
