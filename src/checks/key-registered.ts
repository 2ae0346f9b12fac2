import { decodePublicKey } from '../core/ed25519.js';
import { Outage } from '../core/errors.js';
import { quote } from '../core/words.js';
import type { Declaration } from './engine/declaration.js';
import { absent, blockedBy, OFFLINE, pass, unchecked, warn } from './engine/outcome.js';

export const keyRegistered: Declaration = {
  name: 'key_registered',
  title: "Key is the author's",
  meaning: "The key that signed the manifest belongs to the named author's GitHub account.",
  caveat:
    'The signing key is not tied to an account that the manifest names, so the signature does not show who signed.',
  zh: {
    title: '密钥属于作者',
    meaning: '为来源清单签名的密钥属于署名作者的 GitHub 账号。',
    caveat: '签名密钥未与来源清单所注明的账号关联，因此无法据此确认签名者。',
  },
  inBrowser: false,
  waivable: true,
  run: async (subject) => {
    const { signature, author } = subject.manifest;
    if (!signature) return absent('the manifest is not signed');
    const publicKey = decodePublicKey(signature.public_key);
    const blocked = blockedBy('signature_valid', subject);
    if (blocked || !publicKey) return blocked ?? absent('the key cannot be read');
    if (!author.github) return warn('there is no author.github to look the key up under');
    if (!subject.network) return OFFLINE;

    const login = quote(author.github);
    try {
      const place = await subject.network.keys.findKey(author.github, publicKey);
      if (place) return pass(`the key is registered to ${login}, in ${place}`);
      return warn(
        `the key is not registered to ${login}, so the signature does not say who signed`,
        {
          field: ['signature', 'public_key'],
          hint: 'If you are the author, run `ai-audit sign` with your own key, and add the ssh-ed25519 line that it prints to your GitHub account as a signing key. Or sign with a key that is there already.',
        },
      );
    } catch (error) {
      if (!(error instanceof Outage)) throw error;
      return unchecked(`the keys of ${login} could not be looked up: ${error.message}`);
    }
  },
};
