import { createPrivateKey } from 'node:crypto';
import { fromBase64, fromBase64Url } from '../core/bytes.js';
import { inFileAsync, InputError, unlessInvalid } from '../core/errors.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { decodeText } from '../core/text.js';
import { readUserFile } from './disk/files.js';

type AskPassphrase = () => Promise<string>;

const KINDS =
  'Use an Ed25519 key: one from `ai-audit keygen`, a 32-byte seed or base64 of it, PKCS#8, or OpenSSH.';
const wrongPassphrase = (): InputError =>
  new InputError('the passphrase does not open the key', 'Try again.');

function seedOfPkcs8(key: string | Buffer, passphrase?: string): Uint8Array | undefined {
  let opened;
  try {
    opened = createPrivateKey(
      typeof key === 'string' ? { key, passphrase } : { key, format: 'der', type: 'pkcs8' },
    );
  } catch {
    if (passphrase === undefined) return undefined;
    throw wrongPassphrase();
  }
  if (opened.asymmetricKeyType !== 'ed25519')
    throw new InputError(`the key is of type ${opened.asymmetricKeyType ?? 'unknown'}`, KINDS);
  return fromBase64Url(opened.export({ format: 'jwk' }).d ?? '');
}

async function seedOfOpenSsh(
  text: string,
  askPassphrase: AskPassphrase,
): Promise<Uint8Array | undefined> {
  const { openOpenSshKey } = await import('./openssh-key.js');
  let key = openOpenSshKey(text);
  if (key === 'locked') {
    key = openOpenSshKey(text, await askPassphrase());
    if (typeof key !== 'object') throw wrongPassphrase();
  }
  if (key && key.type !== 'ed25519') throw new InputError(`the key is of type ${key.type}`, KINDS);
  return key?.seed;
}

async function seedOf(
  bytes: Uint8Array,
  askPassphrase: AskPassphrase,
): Promise<Uint8Array | undefined> {
  if (bytes.length === 32) return bytes;
  const text = unlessInvalid(() => decodeText(bytes).text.replace(/\r\n?/g, '\n').trim()) ?? '';
  if (/^ssh-|BEGIN PUBLIC KEY/.test(text))
    throw new InputError(
      'this is a public key',
      'Name the private one, usually the same file without .pub.',
    );
  if (text.includes('BEGIN OPENSSH PRIVATE KEY')) return seedOfOpenSsh(`${text}\n`, askPassphrase);
  if (text.includes('-----BEGIN'))
    return seedOfPkcs8(text, text.includes('ENCRYPTED') ? await askPassphrase() : undefined);
  const decoded = text ? fromBase64(text.replace(/\s/g, '')) : undefined;
  return decoded?.length === 32 ? decoded : seedOfPkcs8(Buffer.from(decoded ?? bytes));
}

/** The 32-byte seed in a key file. No message ever quotes the file's contents. */
export async function readPrivateKey(
  path: string,
  askPassphrase: AskPassphrase,
): Promise<Uint8Array> {
  const bytes = readUserFile(path, SIZE_LIMITS.config);
  const seed = await inFileAsync(path, () => seedOf(bytes, askPassphrase));
  if (!seed)
    throw new InputError(`${path}: this is not a private key that ai-audit can read`, KINDS);
  return new Uint8Array(seed);
}
