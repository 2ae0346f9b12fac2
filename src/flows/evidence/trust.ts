import { InputError, unlessInvalid } from '../../core/errors.js';
import { isMeantAsJson, parseJsonText, valueAt } from '../../core/json.js';
import { decodeText } from '../../core/text.js';
import {
  parseKeySet,
  parsePublisherKeys,
  refusePageKeys,
  splitKeySet,
  type KeySet,
  type Providers,
  type PublisherKey,
} from '../../evidence/key-set.js';
import { parseConfig } from '../policy/config.js';

export interface Trust {
  providers?: Providers;
  /** A key set with no provider's name on it, which then speaks for any. */
  keySet?: KeySet;
  publisherKeys?: readonly PublisherKey[];
}

/** A key set, a list of publisher keys or a config file, told apart by content. */
export function parseTrust(bytes: Uint8Array): Trust {
  const { text } = decodeText(bytes);
  const json = unlessInvalid(() => parseJsonText(text));
  if (json === undefined && isMeantAsJson(text)) {
    // YAML can open as JSON does. If it is no config either, JSON's diagnosis is the likelier help.
    const config = /^\s*\{\s*[^\s"“]/.test(text) && unlessInvalid(() => parseConfig(bytes));
    if (config) return config;
    parseJsonText(text);
  }
  if (json === undefined && /^(keys:|- )/.test(text.replace(/^(#.*|---|\s*)\r?\n/gm, ''))) {
    throw new InputError(
      'a key set or a list of keys has to be JSON',
      'Write it as JSON, or put it in a config file under `providers` or `publisher-keys`.',
    );
  }
  const keys = valueAt(json, 'keys') ?? json;
  if (!Array.isArray(keys)) return parseConfig(bytes);
  refusePageKeys(keys);
  const isProviders = (key: unknown): boolean => valueAt(key, 'key_id') !== undefined;
  if (keys.length > 0 && !keys.some(isProviders))
    return { publisherKeys: parsePublisherKeys(keys) };
  if (keys === json) {
    throw new InputError(
      'not a list of base64 public keys',
      'Write keys that have a key_id as a key set: {"keys": […]}.',
    );
  }
  const providers = splitKeySet(keys);
  if (providers) return { providers, publisherKeys: [] };
  const keySet = parseKeySet(json);
  return { keySet, publisherKeys: keySet.keys };
}
