import { hasLedger, LEDGER_DIR } from '../evidence/ledger/location.js';
import type { Declaration } from './engine/declaration.js';
import { absent, attempt, moot } from './engine/outcome.js';

export const ledgerValid: Declaration & { proves: string } = {
  name: 'ledger_valid',
  title: "Publisher's ledger",
  meaning: "The publisher's signed ledger holds, and covers the files as they are.",
  proves:
    'An intact ledger proves that its signer saw these files and this receipt; not that the article is true, nor that no later entry was cut off.',
  caveat: "The ledger is signed with a key that is not known to be the publisher's.",
  failure: "The ledger's latest entries are for other files than these.",
  zh: {
    title: '出版方台账',
    meaning: '出版方签名的台账完好，并且覆盖当前的文件。',
    caveat: '无法确认签署台账的密钥属于出版方。',
    failure: '台账的最新记录对应的不是这些文件。',
  },
  inBrowser: true,
  waivable: true,
  run: (subject) => {
    if (hasLedger(subject.files)) {
      return attempt(async () => (await import('./support/ledger-state.js')).judgeLedger(subject), {
        hint: `Restore ${LEDGER_DIR} from git history.`,
      });
    }
    if (!subject.manifest.verifier) return moot('there is no receipt yet');
    return { ...absent('the article has no ledger'), because: 'unchecked' };
  },
};
