import { existsSync } from 'node:fs';
import { openArticleFolder } from '../../adapters/disk/directory.js';
import { createAtomically } from '../../adapters/disk/files.js';
import { defaultKeyFile, findSigner, sshLineOf } from '../../adapters/keys/signer.js';
import { assetsHashMatch } from '../../checks/assets-hash-match.js';
import { contentHashMatch } from '../../checks/content-hash-match.js';
import { randomBytes, toBase64 } from '../../core/bytes.js';
import { publicKeyOf } from '../../core/ed25519.js';
import { InputError } from '../../core/errors.js';
import { blocks } from '../../core/results.js';
import { dropStale } from '../../flows/authoring/revise.js';
import { canonicalForm, withSignature } from '../../manifest/forms.js';
import { openManifest, receiptRecordsOf, saveManifest } from '../manifest-file.js';
import { askPassphrase } from '../prompt.js';
import { say, warn } from '../terminal.js';

const publicKeyLines = (key: Uint8Array): string[] => [
  `Public key: ${toBase64(key)}`,
  `As an SSH key: ${sshLineOf(key)}`,
];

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
    ...publicKeyLines(publicKeyOf(seed)),
    'To register it, add that SSH line to your GitHub account as a signing key.',
  );
  return 0;
}

export async function signCommand(
  first: string,
  second: string | undefined,
  flags: { key?: string },
): Promise<number> {
  if (second !== undefined && flags.key !== undefined)
    throw new InputError('sign takes one article at a time', 'Run it once for each.');
  const opened = openManifest(second ?? first);
  const signer = await findSigner(second === undefined ? flags.key : first, askPassphrase);
  const original = opened.document.manifest;

  // A stale wallet signature goes first, since the new signature would cover it.
  const current = await dropStale(
    { ...original, signature: undefined, verifier: undefined },
    original,
  );
  const unsigned = { ...original, author: current.manifest.author };
  const signature = await signer.sign(canonicalForm(unsigned, 'signature'));
  const signed = withSignature(unsigned, signer.publicKey, signature);
  const { manifest, changes } = await dropStale(signed, original, receiptRecordsOf(opened));
  saveManifest(opened, manifest);

  const subject = { manifest, files: openArticleFolder(opened.directory) };
  const mismatch = [await contentHashMatch.run(subject), await assetsHashMatch.run(subject)].find(
    blocks,
  );
  if (mismatch) warn([`${mismatch.message}. Run \`ai-audit update\`, then sign again.`]);
  say(
    ...current.changes,
    ...changes,
    `Signed ${opened.file} with ${signer.name}.`,
    ...publicKeyLines(signer.publicKey),
  );
  return 0;
}
