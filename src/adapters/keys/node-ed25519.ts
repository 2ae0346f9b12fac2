import { createPublicKey, verify } from 'node:crypto';
import { toBase64Url } from '../../core/bytes.js';
import type { KeyImporter } from '../../core/ed25519.js';

/**
 * The same OpenSSL as WebCrypto's, without the trip to a thread, which costs more than the check.
 * It blocks, so it suits a command, and not a library inside someone's server.
 */
export const blockingImporter: KeyImporter = (publicKey) => {
  const key = createPublicKey({
    format: 'jwk',
    key: { kty: 'OKP', crv: 'Ed25519', x: toBase64Url(publicKey) },
  });
  return (signature, message) => verify(null, message, key, signature);
};
