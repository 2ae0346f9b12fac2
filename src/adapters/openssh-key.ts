import { KeyEncryptedError, parsePrivateKey, type PrivateKey } from 'sshpk';
import { equalBytes } from '../core/bytes.js';
import { publicKeyOf } from '../core/ed25519.js';

/** `undefined` for a damaged key or a wrong passphrase, which the format cannot tell apart. */
export function openOpenSshKey(
  text: string,
  passphrase?: string,
): { type: string; seed?: Uint8Array } | 'locked' | undefined {
  let key: PrivateKey;
  try {
    key = parsePrivateKey(text, 'openssh', { passphrase });
  } catch (error) {
    return error instanceof KeyEncryptedError && passphrase === undefined ? 'locked' : undefined;
  }
  const [publicKey, seed] = ['A', 'k'].map(
    (name) => key.parts.find((part) => part.name === name)?.data,
  );
  const isSound = seed?.length === 32 && publicKey && equalBytes(publicKeyOf(seed), publicKey);
  return { type: key.type, seed: isSound ? seed : undefined };
}
