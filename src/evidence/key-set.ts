import { equalBytes, fromBase64Url } from '../core/bytes.js';
import { decodePublicKey } from '../core/ed25519.js';
import { inFile, InputError } from '../core/errors.js';
import { isObject, stringAt, valueAt } from '../core/json.js';
import { parseTimestamp } from '../core/time.js';
import { closest, quote } from '../core/words.js';

export interface RevocableKey {
  /** Base64. */
  public_key: string;
  status?: 'active' | 'revoked';
  created_at?: string | null;
  rotated_at?: string | null;
}

export interface ProviderKey extends RevocableKey {
  key_id: string;
}

/** Base64 of a key that is in force, or a key with its status. */
export type PublisherKey = string | RevocableKey;

/** A model provider's published keys. */
export interface KeySet {
  keys: ProviderKey[];
}

/** Provider name → its keys. This is trust material: it never comes from an article. */
export type Providers = ReadonlyMap<string, KeySet>;

export const FROM_THE_PROVIDER =
  'Get the key set from the provider itself, never from the article. A maintainer can then put it under `providers` in the config.';

/** Other fields are allowed, but a misspelt revocation must not leave the key in force. */
function misspeltStatus(key: object): string | undefined {
  const status = valueAt(key, 'status');
  const [field] =
    Object.entries(key).find(
      ([name, value]) =>
        (status === undefined && closest(name, ['status'])) ||
        (status !== 'revoked' && /^revoked/i.test(name) && value),
    ) ?? [];
  return field && `it has ${quote(field)}, where only "status" says whether it is revoked`;
}

function problemWith(key: unknown): string | undefined {
  const [status, rotatedAt] = [valueAt(key, 'status'), valueAt(key, 'rotated_at')];
  const publicKey = stringAt(key, 'public_key') ?? '';
  if (!isObject(key) || !decodePublicKey(publicKey)) {
    return fromBase64Url(publicKey)?.length === 32
      ? 'public_key is base64url, as an AICPM page writes it, and not standard base64'
      : 'public_key is not base64 of an Ed25519 key';
  }
  if (status !== undefined && status !== 'active' && status !== 'revoked') {
    return 'status is neither "active" nor "revoked"';
  }
  if (rotatedAt != null && parseTimestamp(rotatedAt) === undefined) {
    return 'rotated_at is not a date and time with a zone';
  }
  return misspeltStatus(key);
}

const holdsPageKey = (value: unknown, depth = 0): boolean =>
  typeof value === 'object' &&
  value !== null &&
  depth < 5 &&
  (('public_key_b64u' in value && !('public_key' in value)) ||
    Object.values(value).some((inner) => holdsPageKey(inner, depth + 1)));

/** In whatever shape an entry of a page's own `providers` was pasted. */
export function refusePageKeys(value: unknown): void {
  if (!holdsPageKey(value)) return;
  throw new InputError(
    "public_key_b64u is how an AICPM page names its own key, and a page's word for its key proves nothing",
    'Get the key from the provider itself, and write it as {"keys": [{"key_id", "public_key"}]}, in standard base64 with + / and =.',
  );
}

export function parseKeySet(value: unknown): KeySet {
  const hint =
    'A key set, as the provider itself publishes it, is {"keys": [{"key_id", "public_key", "status", "rotated_at"}]}.';
  const keys = valueAt(value, 'keys');
  if (!Array.isArray(keys)) throw new InputError('not a key set: it has no list of keys', hint);
  const seen = new Set<string>();
  for (const key of keys) {
    const id = stringAt(key, 'key_id');
    if (!id) throw new InputError('a key has no key_id', hint);
    const problem = seen.has(id) ? 'it is listed twice' : problemWith(key);
    if (problem) throw new InputError(`key ${quote(id)}: ${problem}`, hint);
    seen.add(id);
  }
  return { keys: keys as ProviderKey[] };
}

export function parsePublisherKeys(keys: readonly unknown[]): PublisherKey[] {
  for (const [index, key] of keys.entries()) {
    const isPlain = typeof key === 'string';
    if (isPlain ? decodePublicKey(key) : !problemWith(key)) continue;
    throw new InputError(
      `publisher-keys[${index}]${isPlain ? ' is not base64 of an Ed25519 public key' : `: ${problemWith(key) ?? ''}`}`,
      'Use the public key that `ai-audit keygen` printed. To revoke one, write {public_key: …, status: revoked}.',
    );
  }
  return keys as PublisherKey[];
}

export const parseProviders = (sets: Iterable<[name: string, keys: unknown]>): Providers =>
  new Map(
    [...sets].map(([name, keys]) => [
      name,
      inFile(`provider ${quote(name)}`, () => parseKeySet(keys)),
    ]),
  );

/** The format has one issuer to a set. Where there are several, ids can repeat, so each key says whose it is. */
export const joinKeySets = (providers: Providers): KeySet => ({
  keys: [...providers].flatMap(([name, { keys }]) =>
    providers.size > 1 ? keys.map((key) => ({ ...key, pinned_for: name })) : keys,
  ),
});

/** Undoes `joinKeySets`. `undefined` for a set that does not name its providers. */
export function splitKeySet(keys: readonly unknown[]): Providers | undefined {
  const sets = new Map<string, { keys: unknown[] }>();
  for (const key of keys) {
    const name = stringAt(key, 'pinned_for');
    if (name === undefined) return undefined;
    sets.set(name, { keys: [...(sets.get(name)?.keys ?? []), key] });
  }
  return sets.size > 0 ? parseProviders(sets) : undefined;
}

/** A revoked key with no date of revocation is revoked for all time. */
export function isRevokedAt(key: RevocableKey, time: number): boolean {
  return key.status === 'revoked' && time >= (parseTimestamp(key.rotated_at) ?? -Infinity);
}

/** Whether any of `keys` revokes these very bytes at `time`, under whatever name. */
export const revokes = (keys: readonly PublisherKey[], publicKey: Uint8Array, time: number) =>
  keys.some(
    (key) =>
      typeof key !== 'string' &&
      isRevokedAt(key, time) &&
      equalBytes(decodePublicKey(key.public_key) ?? new Uint8Array(), publicKey),
  );

/** Names are mostly domains, and another spelling of one must not escape its pin. */
const plainName = (name: string): string =>
  name.normalize('NFKC').trim().toLowerCase().replace(/\.$/, '');

export const pinnedFor = (providers: Providers, name: string): KeySet | undefined =>
  providers.get(name) ??
  [...providers].find(([pinned]) => plainName(pinned) === plainName(name))?.[1];
