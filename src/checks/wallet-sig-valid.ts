import type { Declaration } from './engine/declaration.js';
import { absent } from './engine/outcome.js';
import type { WalletSubject } from './support/wallet.js';

export const walletSigValid: Declaration<WalletSubject> = {
  name: 'wallet_sig_valid',
  title: 'Wallet signature',
  meaning: 'The named wallet signed the manifest as it is.',
  caveat: 'A wallet is named, and has not signed the manifest.',
  failure: "The wallet signature is not the named wallet's for this manifest.",
  zh: {
    title: '钱包签名',
    meaning: '所注明的钱包为当前的来源清单签了名。',
    caveat: '文中注明了钱包，但该钱包没有为来源清单签名。',
    failure: '钱包签名不是所注明的钱包为这份来源清单作出的。',
  },
  inBrowser: true,
  waivable: true,
  run: (subject) => {
    const { wallet, wallet_sig } = subject.manifest.author;
    return !wallet && wallet_sig === undefined
      ? absent('no wallet is named')
      : import('./support/wallet.js').then(({ judgeWallet }) => judgeWallet(subject));
  },
};
