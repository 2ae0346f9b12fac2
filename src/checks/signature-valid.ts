import { fromBase64 } from '../core/bytes.js';
import { decodePublicKey, isUsableKey, verify } from '../core/ed25519.js';
import { canonicalForm } from '../manifest/forms.js';
import type { Declaration } from './engine/declaration.js';
import { fail, found, pass, warn } from './engine/outcome.js';
import type { Subject } from './engine/subject.js';

const hint = 'Run `ai-audit sign <folder>` after the last edit, and after any wallet signature.';
const [keyField, sigField] = [
  ['signature', 'public_key'],
  ['signature', 'sig'],
];

export const signatureValid: Declaration<Pick<Subject, 'manifest'>> = {
  name: 'signature_valid',
  title: 'Signature on the manifest',
  meaning: 'The manifest is signed, and has not changed since.',
  failure:
    'The signature does not fit the manifest: that was changed after signing, or another key signed it.',
  zh: {
    title: '来源清单的签名',
    meaning: '来源清单带有签名，签名之后未被改动。',
    failure: '签名与来源清单不符：清单在签名后被改动过，或签名用的是另一把密钥。',
  },
  inBrowser: true,
  waivable: true,
  run: async ({ manifest }) => {
    if (!manifest.signature) {
      return found(
        'absent',
        warn('the manifest is not signed', { hint: 'Sign it with `ai-audit sign <folder>`.' }),
      );
    }
    const publicKey = decodePublicKey(manifest.signature.public_key);
    if (!publicKey) {
      return found(
        'unreadable',
        fail('signature.public_key is not base64 of an Ed25519 key, raw or DER', {
          field: keyField,
          hint,
        }),
      );
    }
    const signature = fromBase64(manifest.signature.sig);
    if (signature?.length !== 64)
      return found(
        'unreadable',
        fail('signature.sig is not base64 of 64 bytes', { field: sigField, hint }),
      );
    if (await verify(signature, canonicalForm(manifest, 'signature'), publicKey)) {
      return pass('the Ed25519 signature verifies');
    }
    if (!isUsableKey(publicKey)) {
      return found(
        'unreadable',
        fail('signature.public_key is a small-order or invalid key, which proves nothing', {
          field: keyField,
          hint: 'Make a key with `ai-audit keygen`, and sign again.',
        }),
      );
    }
    return fail(
      'the signature does not verify: the manifest changed after signing, or another key signed it',
      { field: sigField, hint },
    );
  },
};
