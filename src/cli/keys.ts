import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { openFolder } from '../adapters/disk/directory.js';
import { createAtomically } from '../adapters/disk/files.js';

import { readPrivateKey } from '../adapters/private-key.js';
import { assetsHashMatch } from '../checks/assets-hash-match.js';
import { contentHashMatch } from '../checks/content-hash-match.js';
import { concat, randomBytes, toBase64 } from '../core/bytes.js';
import { publicKeyOf, SSH_KEY_PREFIX } from '../core/ed25519.js';
import { InputError } from '../core/errors.js';
import { blocks } from '../core/results.js';
import { dropStale } from '../flows/authoring/revise.js';
import { signManifest } from '../manifest/forms.js';
import { openManifest, receiptRecordsOf, saveManifest } from './manifest-file.js';
import { askPassphrase } from './prompt.js';
import { say, warn } from './terminal.js';

const defaultKeyFile = (): string => join(homedir(), '.pai', 'ed25519.key');

function publicKeyLines(seed: Uint8Array): string[] {
  const key = publicKeyOf(seed);
  return [
    `Public key: ${toBase64(key)}`,
    `As an SSH key: ssh-ed25519 ${toBase64(concat([SSH_KEY_PREFIX, key]))}`,
  ];
}

export function keygenCommand({ out = defaultKeyFile() }: { out?: string }): number {
  if (existsSync(out))
    throw new InputError(
      `${out} exists already, and was left alone`,
      'Use that key, or name another file with --out.',
    );
  const seed = randomBytes(32);
  createAtomically(out, seed, 0o600);
  say(
    `Wrote the private key to ${out}. Keep it out of git.`,
    ...publicKeyLines(seed),
    'To register it, add that SSH line to your GitHub account as a signing key.',
  );
  return 0;
}

function findKeyFile(): string {
  const found = [defaultKeyFile(), join(homedir(), '.ssh', 'id_ed25519')].find(existsSync);
  if (found) return found;
  throw new InputError(
    'there is no key at ~/.pai/ed25519.key or ~/.ssh/id_ed25519',
    'Name one with --key, or make one with `ai-audit keygen`.',
  );
}

export async function signCommand(
  first: string,
  second: string | undefined,
  flags: { key?: string },
): Promise<number> {
  if (second !== undefined && flags.key !== undefined)
    throw new InputError('sign takes one article at a time', 'Run it once for each.');
  const opened = openManifest(second ?? first);
  const keyFile = second === undefined ? (flags.key ?? findKeyFile()) : first;
  const seed = await readPrivateKey(keyFile, askPassphrase);
  const original = opened.document.manifest;

  // A stale wallet signature goes first, since the new signature would cover it.
  const current = await dropStale(
    { ...original, signature: undefined, verifier: undefined },
    original,
  );
  const signed = signManifest({ ...original, author: current.manifest.author }, seed);
  const { manifest, changes } = await dropStale(signed, original, receiptRecordsOf(opened));
  saveManifest(opened, manifest);

  const subject = { manifest, files: openFolder(opened.directory) };
  const mismatch = [await contentHashMatch(subject), await assetsHashMatch(subject)].find(blocks);
  if (mismatch) warn([`${mismatch.message}. Run \`ai-audit update\`, then sign again.`]);
  say(
    ...current.changes,
    ...changes,
    `Signed ${opened.file} with ${keyFile}.`,
    ...publicKeyLines(seed),
  );
  return 0;
}
