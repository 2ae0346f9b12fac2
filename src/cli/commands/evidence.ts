import { readUserFile } from '../../adapters/disk/files.js';
import { inFile, inFileAsync } from '../../core/errors.js';
import { formatJson } from '../../core/json.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { examineEvidence } from '../../flows/evidence/examine.js';
import { parseTrust } from '../../flows/evidence/trust.js';
import { say } from '../terminal.js';

interface Flags {
  keys?: string;
  prompt?: string;
  output?: string;
  json?: boolean;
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
