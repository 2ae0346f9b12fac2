import { createDecipheriv, getCipherInfo } from 'node:crypto';
import { pbkdf } from 'bcrypt-pbkdf';
import { equalBytes } from '../../core/bytes.js';
import { publicKeyOf } from '../../core/ed25519.js';
import { InputError } from '../../core/errors.js';
import { damagedKey, wrongPassphrase, wrongType } from './errors.js';
import { WireReader } from './ssh-wire.js';

const MAGIC = 'openssh-key-v1\0';
const MAX_ROUNDS = 10_000;

interface Cipher {
  /** How many bytes the passphrase has to give. */
  secretLength: number;
  decrypt: (secret: Buffer, data: Buffer) => Buffer;
}

/** No tag is checked: the seed is held against its public key instead. */
function cipherNamed(name: string): Cipher | undefined {
  if (name === 'chacha20-poly1305@openssh.com') {
    // Block 0 is the tag's, so the text starts at block 1.
    const counter = Buffer.alloc(16).fill(1, 0, 1);
    return {
      secretLength: 64,
      decrypt: (secret, data) =>
        createDecipheriv('chacha20', secret.subarray(0, 32), counter).update(data),
    };
  }
  const [, bits, mode] = /^aes(128|192|256)-(ctr|cbc|gcm)(?:@openssh\.com)?$/.exec(name) ?? [];
  const algorithm = name === '3des-cbc' ? 'des-ede3-cbc' : `aes-${bits ?? ''}-${mode ?? ''}`;
  const { keyLength = 0, ivLength = 0 } = getCipherInfo(algorithm) ?? {};
  if (keyLength === 0) return undefined;
  return {
    secretLength: keyLength + ivLength,
    decrypt: (secret, data) =>
      createDecipheriv(algorithm, secret.subarray(0, keyLength), secret.subarray(keyLength))
        .setAutoPadding(false)
        .update(data),
  };
}

function decrypt(cipher: Cipher, options: Buffer, data: Buffer, passphrase: string): Buffer {
  const reader = new WireReader(options, damagedKey);
  const [salt, rounds] = [reader.string(), reader.number()];
  if (rounds > MAX_ROUNDS) throw damagedKey();
  const [phrase, secret] = [Buffer.from(passphrase), Buffer.alloc(cipher.secretLength)];
  pbkdf(phrase, phrase.length, salt, salt.length, secret, secret.length, rounds);
  return cipher.decrypt(secret, data);
}

export interface OpenSshKey {
  publicKey: Uint8Array;
  isLocked: boolean;
  open: (passphrase?: string) => Uint8Array;
}

/** The format is that of PROTOCOL.key in OpenSSH. Its public half is never encrypted. */
export function readOpenSshKey(text: string): OpenSshKey {
  const [, body = ''] = /BEGIN OPENSSH PRIVATE KEY-+([^-]*)/.exec(text) ?? [];
  const file = new WireReader(Buffer.from(body.replace(/\\n|\s/g, ''), 'base64'), damagedKey);
  if (file.take(MAGIC.length).toString() !== MAGIC) throw damagedKey();
  const [cipherName, , options] = [file.string().toString(), file.string(), file.string()];
  if (file.number() !== 1) throw damagedKey();
  const publicPart = new WireReader(file.string(), damagedKey);
  const type = publicPart.string().toString();
  if (type !== 'ssh-ed25519') throw wrongType(type);
  const [publicKey, sealed] = [publicPart.string(), file.string()];

  const cipher = cipherNamed(cipherName);
  if (!cipher && cipherName !== 'none') {
    throw new InputError(
      'the key is encrypted with a cipher that ai-audit does not know',
      'Load it with `ssh-add`, and give --key its .pub file.',
    );
  }
  return {
    publicKey,
    isLocked: cipher !== undefined,
    open(passphrase = '') {
      const plain = cipher ? decrypt(cipher, options, sealed, passphrase) : sealed;
      const secret = new WireReader(plain, damagedKey);
      if (secret.number() !== secret.number()) throw cipher ? wrongPassphrase() : damagedKey();
      const [, , pair] = [secret.string(), secret.string(), secret.string()];
      const seed = pair.subarray(0, 32);
      if (pair.length !== 64 || !equalBytes(publicKeyOf(seed), publicKey)) throw damagedKey();
      return seed;
    },
  };
}
