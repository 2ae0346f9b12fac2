import { decodePublicKey } from '../core/ed25519.js';
import { InputError } from '../core/errors.js';
import { stringAt, valueAt } from '../core/json.js';
import { parseTimestamp } from '../core/time.js';
import { quote } from '../core/words.js';

export interface ProviderKey {
  key_id: string;
  /** Base64. */
  public_key: string;
  status?: 'active' | 'revoked';
  created_at?: string | null;
  rotated_at?: string | null;
}

/** A model provider's published keys. */
export interface KeySet {
  keys: ProviderKey[];
}

/** Provider name → its keys. This is trust material: it never comes from an article. */
export type Providers = ReadonlyMap<string, KeySet>;

function problemWith(key: unknown): string | undefined {
  const [status, rotatedAt] = [valueAt(key, 'status'), valueAt(key, 'rotated_at')];
  if (!decodePublicKey(stringAt(key, 'public_key') ?? '')) {
    return 'public_key is not base64 of an Ed25519 key';
  }
  // A misspelt "revoked" must not leave the key in force.
  if (status !== undefined && status !== 'active' && status !== 'revoked') {
    return 'status is neither "active" nor "revoked"';
  }
  if (rotatedAt != null && parseTimestamp(rotatedAt) === undefined) {
    return 'rotated_at is not a date and time with a zone';
  }
  return undefined;
}

export function parseKeySet(value: unknown): KeySet {
  const hint = 'A key set is {"keys": [{"key_id", "public_key", "status", "rotated_at"}]}.';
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

/** A revoked key with no date of revocation is revoked for all time. */
export function isRevokedAt(key: ProviderKey, time: number): boolean {
  return key.status === 'revoked' && time >= (parseTimestamp(key.rotated_at) ?? -Infinity);
}

/** The set that speaks for `name`: that provider's if there is one, else the first with the key. */
export function keySetFor(
  providers: Providers,
  name: string,
  keyId: string | undefined,
): [provider: string, keys: KeySet] | undefined {
  const own = providers.get(name);
  if (own) return [name, own];
  return [...providers].find(([, set]) => set.keys.some((key) => key.key_id === keyId));
}
