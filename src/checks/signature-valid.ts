import { fromBase64 } from '../core/bytes.js';
import { decodePublicKey, isUsableKey, verify } from '../core/ed25519.js';
import { canonicalForm } from '../manifest/forms.js';
import type { Declaration } from './engine/declaration.js';
import { fail, pass, warn } from './engine/outcome.js';
import type { Subject } from './engine/subject.js';

const hint = 'Run `ai-audit sign <folder>` after the last edit, and after any wallet signature.';
const [keyField, sigField] = [
  ['signature', 'public_key'],
  ['signature', 'sig'],
];

export const signatureValid: Declaration<Pick<Subject, 'manifest'>> = {
  name: 'signature_valid',
  title: "Author's signature",
  meaning: "The author's Ed25519 signature covers the manifest as it is.",
  caveat: 'The author has not signed the article.',
  failure: "The author's signature does not fit: something was changed after signing.",
  zh: {
    title: '作者签名',
    meaning: '作者的签名覆盖了当前的来源清单。',
    caveat: '作者没有为本文签名。',
    failure: '作者的签名不符：签名之后内容有过改动。',
  },
  inBrowser: true,
  waivable: true,
  run: async ({ manifest }) => {
    if (!manifest.signature) {
      return warn('the manifest is not signed', { hint: 'Sign it with `ai-audit sign <folder>`.' });
    }
    const publicKey = decodePublicKey(manifest.signature.public_key);
    if (!publicKey) {
      return fail('signature.public_key is not base64 of an Ed25519 key, raw or DER', {
        field: keyField,
        hint,
      });
    }
    const signature = fromBase64(manifest.signature.sig);
    if (signature?.length !== 64)
      return fail('signature.sig is not base64 of 64 bytes', { field: sigField, hint });
    if (await verify(signature, canonicalForm(manifest, 'signature'), publicKey)) {
      return pass('the Ed25519 signature verifies');
    }
    if (!isUsableKey(publicKey)) {
      return fail('signature.public_key is a small-order or invalid key, which proves nothing', {
        field: keyField,
        hint: 'Make a key with `ai-audit keygen`, and sign again.',
      });
    }
    return fail(
      'the signature does not verify: the manifest changed after signing, or another key signed it',
      { field: sigField, hint },
    );
  },
};
