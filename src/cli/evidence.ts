import { readUserFile } from '../adapters/disk/files.js';
import { inFile, InputError, inFileAsync, unlessInvalid } from '../core/errors.js';
import { formatJson, isMeantAsJson, parseJsonText, valueAt } from '../core/json.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { decodeText } from '../core/text.js';
import {
  parseKeySet,
  parsePublisherKeys,
  refusePageKeys,
  splitKeySet,
} from '../evidence/key-set.js';
import { parseConfig } from '../flows/config.js';
import { examineEvidence, type Trust } from '../flows/evidence.js';
import { say } from './terminal.js';

interface Flags {
  keys?: string;
  prompt?: string;
  output?: string;
  json?: boolean;
}

function parseTrust(bytes: Uint8Array): Trust {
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

export async function evidenceCommand(
  file: string,
  { keys, prompt, output, json }: Flags,
): Promise<number> {
  const read = (path: string): Uint8Array => readUserFile(path, SIZE_LIMITS.bundle);
  const keyFile = keys === undefined ? undefined : readUserFile(keys, SIZE_LIMITS.config);
  const trust = keyFile ? inFile(keys ?? '', () => parseTrust(keyFile)) : {};
  const content = { prompt: prompt && read(prompt), output: output && read(output) };
  const bytes = read(file);
  const { holds, result, lines } = await inFileAsync(file, () =>
    examineEvidence(bytes, trust, content),
  );
  if (json) process.stdout.write(formatJson(result));
  else say(...lines);
  return holds ? 0 : 1;
}
