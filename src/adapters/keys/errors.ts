import { InputError } from '../../core/errors.js';

export const KINDS =
  'Use an Ed25519 key: one from `ai-audit keygen`, a 32-byte seed or base64 of it, PKCS#8, or OpenSSH.';

/** `type` is SSH's name for it, or OpenSSL's. */
export function wrongType(type: string): InputError {
  if (type.startsWith('sk-')) {
    return new InputError(
      'this is the handle of a hardware key (FIDO), which signs a text of its own making and so cannot give a plain Ed25519 signature',
      KINDS,
    );
  }
  const name = /^[\w@.-]{1,60}$/.test(type) ? type.replace(/^ssh-/, '') : 'unknown';
  return new InputError(`the key is of type ${name}`, KINDS);
}

export const wrongPassphrase = (): InputError =>
  new InputError('the passphrase does not open the key', 'Try again.');

export const damagedKey = (): InputError =>
  new InputError(
    'the key is damaged, or cut short',
    'Copy the whole file again, from its first line to its last.',
  );
