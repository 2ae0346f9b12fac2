import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { concat, equalBytes, toBase64 } from '../../core/bytes.js';
import { publicKeyOf, sign, SSH_KEY_PREFIX } from '../../core/ed25519.js';
import { InputError, messageOf } from '../../core/errors.js';
import { listSome, quote } from '../../core/words.js';
import { SshAgent, type AgentKey } from './agent.js';
import { readKeyFile, seedOf, type AskPassphrase } from './key-file.js';

export interface Signer {
  /** Completes "Signed with …". */
  name: string;
  publicKey: Uint8Array;
  sign: (message: Uint8Array) => Uint8Array | Promise<Uint8Array>;
}

export const defaultKeyFile = (): string => join(homedir(), '.pai', 'ed25519.key');

export const sshLineOf = (publicKey: Uint8Array): string =>
  `ssh-ed25519 ${toBase64(concat([SSH_KEY_PREFIX, publicKey]))}`;

/** The agent's Ed25519 keys. `state` says what there is instead, for when none will do. */
async function askAgent(): Promise<{ signers: Signer[]; state: string }> {
  const agent = SshAgent.find();
  if (!agent) return { signers: [], state: 'no SSH agent is named by SSH_AUTH_SOCK' };
  let keys: AgentKey[];
  try {
    keys = await agent.keys();
  } catch (error) {
    return { signers: [], state: messageOf(error) };
  }
  const held = keys.map(({ type, comment }) => `${quote(comment)} (${type})`);
  return {
    signers: keys.flatMap(({ publicKey, comment }) =>
      publicKey
        ? {
            name: `the SSH agent's key ${quote(comment)}`,
            publicKey,
            sign: (message: Uint8Array) => agent.sign(message, publicKey),
          }
        : [],
    ),
    state: `the SSH agent holds ${keys.length > 0 ? `only ${listSome(held)}` : 'no key, or is locked'}`,
  };
}

async function signerOfFile(path: string, askPassphrase: AskPassphrase): Promise<Signer> {
  const key = await readKeyFile(path);
  const { publicKey } = key;
  if (publicKey) {
    const { signers, state } = await askAgent();
    const held = signers.find((signer) => equalBytes(signer.publicKey, publicKey));
    if (held) return held;
    if (!key.seed) {
      throw new InputError(
        `${path}: this is a public key, and ${state}`,
        'Name the private one, usually the same file without .pub. Or load it into your agent, and set SSH_AUTH_SOCK so that `ssh-add -l` lists it.',
      );
    }
  }
  const seed = await seedOf(path, key, askPassphrase);
  return { name: path, publicKey: publicKeyOf(seed), sign: (message) => sign(message, seed) };
}

/** The key at `path`, else one of the usual files, else the only Ed25519 key in the agent. */
export async function findSigner(
  path: string | undefined,
  askPassphrase: AskPassphrase,
): Promise<Signer> {
  const file = path ?? [defaultKeyFile(), join(homedir(), '.ssh', 'id_ed25519')].find(existsSync);
  if (file !== undefined) return signerOfFile(file, askPassphrase);
  const { signers, state } = await askAgent();
  const [only, another] = signers;
  if (only && !another) return only;
  if (only) {
    const lines = signers.map(({ name, publicKey }) => `${sshLineOf(publicKey)} is ${name}`);
    throw new InputError(
      `the SSH agent holds several Ed25519 keys: ${listSome(lines)}`,
      'Save the line of one (`ssh-add -L` prints them) as a file, and name that with --key.',
    );
  }
  throw new InputError(
    `there is no key at ~/.pai/ed25519.key or ~/.ssh/id_ed25519, and ${state}`,
    'Name an Ed25519 key with --key, or make one with `ai-audit keygen`.',
  );
}
