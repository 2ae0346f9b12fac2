import serialize from 'canonicalize';
import { utf8 } from './bytes.js';
import { sha256Hex } from './hash.js';

/** RFC 8785, as the UTF-8 bytes that get hashed and signed. */
export function canonicalize(value: unknown): Uint8Array {
  const text = serialize(value);
  if (text === undefined) throw new TypeError('Only JSON values have a canonical form');
  return utf8(text);
}

export const canonicalHash = (value: unknown): string => sha256Hex(canonicalize(value));

export function omit<T extends object, K extends keyof T>(value: T, ...keys: K[]): Omit<T, K> {
  const kept = Object.entries(value).filter(([key]) => !keys.includes(key as K));
  return Object.fromEntries(kept) as Omit<T, K>;
}
