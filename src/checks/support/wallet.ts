import { Outage } from '../../core/errors.js';
import { canonicalForm } from '../../manifest/forms.js';
import { attempt, fail, found, OFFLINE, pass, warn, type Outcome } from '../engine/outcome.js';
import type { Subject } from '../engine/subject.js';
import { isAsReceipted, manifestBefore, type ReceiptSubject } from './receipt-state.js';

export type WalletSubject = ReceiptSubject & Pick<Subject, 'network'>;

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
  const { recoverSigner, findMistake } = await import('./recover-wallet.js');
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

export function judgeWallet(subject: WalletSubject): Outcome | Promise<Outcome> {
  const { wallet, wallet_sig: signature } = subject.manifest.author;
  if (signature === undefined)
    return warn(`${wallet ?? ''} is named, but has not signed`, { hint });
  const malformed = (message: string): Outcome =>
    found('unreadable', fail(message, { field, hint }));
  if (!wallet) return malformed('author.wallet_sig is there without author.wallet');
  if (!/^0x[0-9a-fA-F]*$/.test(signature) || signature.length % 2 !== 0)
    return malformed('author.wallet_sig is not 0x followed by whole bytes in hex');
  return attempt(() => judge(subject, wallet, signature), { field });
}
