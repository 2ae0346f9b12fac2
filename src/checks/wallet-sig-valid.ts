import { Outage } from '../core/errors.js';
import { canonicalForm } from '../manifest/forms.js';
import type { Declaration } from './engine/declaration.js';
import {
  absent,
  attempt,
  fail,
  found,
  OFFLINE,
  pass,
  warn,
  type Outcome,
} from './engine/outcome.js';
import type { Subject } from './engine/subject.js';
import { isAsReceipted, manifestBefore, type ReceiptSubject } from './support/receipt-state.js';

type WalletSubject = ReceiptSubject & Pick<Subject, 'network'>;

const field = ['author', 'wallet_sig'];
const hint = 'Run `ai-audit wallet <folder>`, and sign exactly the text that it prints.';
const PLAIN_SIGNATURE_LENGTH = '0x'.length + 65 * 2;

function withoutChain({ network }: WalletSubject, what: string): Outcome {
  if (!network) return OFFLINE;
  throw new Outage(
    `${what} can only be checked on chain, and no RPC endpoint is set`,
    'Give an Ethereum endpoint: the `rpc-url` input, or --rpc-url. That is for whoever runs the check to do.',
  );
}

/** A name or a contract can change hands. That does not undo what was true at the receipt. */
async function unlessChangedHands(subject: WalletSubject, failure: Outcome): Promise<Outcome> {
  const { verifier, author } = subject.manifest;
  if (!verifier?.checks_passed.includes('wallet_sig_valid') || !(await isAsReceipted(subject)))
    return failure;
  return {
    ...found(
      'transferred',
      warn(
        `${author.wallet ?? ''} has changed hands since the receipt of ${verifier.verified_at}, when the signature held`,
      ),
    ),
    because: 'moot',
  };
}

async function judge(subject: WalletSubject, wallet: string, signature: string): Promise<Outcome> {
  const { manifest } = subject;
  const chain = subject.network?.chain;
  const isName = wallet.endsWith('.eth');
  const isPlain = signature.length === PLAIN_SIGNATURE_LENGTH;
  if (isName && !chain) return withoutChain(subject, `the ENS name ${wallet}`);
  const address = (isName ? await chain?.resolveName(wallet) : wallet)?.toLowerCase();
  if (!address) {
    const advice =
      'Set the address record of the name, or put the address itself in author.wallet.';
    return unlessChangedHands(
      subject,
      found(
        'missing',
        fail(`${wallet} resolves to no address`, { field: ['author', 'wallet'], hint: advice }),
      ),
    );
  }

  // Locally first, so that a rate-limited endpoint cannot reject a plain wallet.
  const { recoverSigner, findMistake } = await import('./support/recover-wallet.js');
  const message = canonicalForm(manifest, 'wallet');
  if (isPlain && (await recoverSigner(message, signature)) === address)
    return pass(`signed by ${wallet}`);
  const mistake =
    isPlain && (await findMistake(manifest, address, signature, manifestBefore(subject)));
  if (mistake) return fail(`the wallet signed ${mistake}`, { field, hint });
  if (!isPlain && !chain)
    return withoutChain(subject, "a signature that is not 65 bytes is a contract wallet's, which");

  const answer = await chain?.askWallet(address, message, signature);
  if (answer === 'accepted') return pass(`accepted by the contract wallet ${wallet}`);
  const failure = fail(
    answer === 'refused'
      ? `the contract wallet ${wallet} does not accept the signature for this manifest`
      : `the signature is not by ${wallet} over this manifest: another account signed, or the wallet signed an older manifest`,
    { field, hint },
  );
  return isName || answer === 'refused' ? unlessChangedHands(subject, failure) : failure;
}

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
  run: (subject: WalletSubject): Outcome | Promise<Outcome> => {
    const { wallet, wallet_sig: signature } = subject.manifest.author;
    if (signature === undefined) {
      return wallet
        ? warn(`${wallet} is named, but has not signed`, { hint })
        : absent('no wallet is named');
    }
    if (!wallet)
      return found(
        'unreadable',
        fail('author.wallet_sig is there without author.wallet', { field, hint }),
      );
    if (!/^0x[0-9a-fA-F]*$/.test(signature) || signature.length % 2 !== 0) {
      return found(
        'unreadable',
        fail('author.wallet_sig is not 0x followed by whole bytes in hex', { field, hint }),
      );
    }
    return attempt(() => judge(subject, wallet, signature), { field });
  },
};
