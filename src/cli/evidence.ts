import { readUserFile } from '../adapters/disk/files.js';
import { inFile, InputError, inFileAsync, unlessInvalid } from '../core/errors.js';
import { formatJson, isMeantAsJson, parseJsonText, valueAt } from '../core/json.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { decodeText } from '../core/text.js';
import { parseKeySet } from '../evidence/key-set.js';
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
    const config = text.trim() ? unlessInvalid(() => parseConfig(bytes)) : undefined;
    if (config) return config;
    parseJsonText(text);
  }
  const keys = valueAt(json, 'keys') ?? json;
  if (!Array.isArray(keys)) return parseConfig(bytes);
  if (keys.length > 0 && keys.every((key) => typeof key === 'string'))
    return { publisherKeys: keys };
  if (keys === json)
    throw new InputError(
      'not a list of base64 public keys',
      'For a provider, use its key set: {"keys": […]}.',
    );
  const keySet = parseKeySet(json);
  return {
    keySet,
    publisherKeys: keySet.keys
      .filter(({ status }) => status !== 'revoked')
      .map((key) => key.public_key),
  };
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
