import { fromBase64 } from '../../core/bytes.js';
import { canonicalHash } from '../../core/canonical.js';
import { decodePublicKey, verify } from '../../core/ed25519.js';
import { valueAt } from '../../core/json.js';
import {
  isMeasurement,
  keyIdOf,
  NO_RECEIPT,
  policyIdOf,
  policySignedBytes,
  receiptHashOf,
  receiptIdOf,
  receiptSignedBytes,
  type LedgerReceipt,
  type LedgerRun,
  type Signer,
} from './records.js';
import type { StoredRun } from './run-files.js';

/** The specification's §7, in its order. */
export const BUNDLE_CHECKS = [
  'bundle_integrity',
  'policy_validity',
  'receipt_signatures',
  'receipt_hashes',
  'chain_continuity',
  'policy_consistency',
  'required_events',
] as const;

export type BundleCheckName = (typeof BUNDLE_CHECKS)[number];

/** The first problem that each check finds, or `undefined` where it holds. */
export type RunProblems = Record<Exclude<BundleCheckName, 'bundle_integrity'>, string | undefined>;

async function isSignedBy(signer: Signer, message: Uint8Array): Promise<boolean> {
  const [publicKey, signature] = [decodePublicKey(signer.public_key), fromBase64(signer.signature)];
  if (!publicKey || !signature || keyIdOf(publicKey) !== signer.key_id) return false;
  return verify(signature, message, publicKey);
}

async function policyProblem({ policy, subject }: LedgerRun): Promise<string | undefined> {
  if (policyIdOf(policy) !== policy.policy_id) return 'policy_id is not the hash of the policy';
  if (!(await isSignedBy(policy.issuer, policySignedBytes(policy)))) {
    return 'the signature of the policy does not verify';
  }
  const signed = policy.subject.subject_manifest_sha256;
  return signed === undefined || signed === canonicalHash(subject)
    ? undefined
    : 'the subject manifest is not the one that the policy signs';
}

function eventsProblem(receipts: LedgerReceipt[], exported: boolean): string | undefined {
  if (receipts[0]?.event_type !== 'POLICY_LOADED') return 'the first event is not POLICY_LOADED';
  if (!receipts.some(isMeasurement)) return 'there is no measurement';
  return exported && receipts.at(-1)?.event_type !== 'BUNDLE_EXPORTED'
    ? 'the last event is not BUNDLE_EXPORTED'
    : undefined;
}

export async function checkRun(
  run: StoredRun,
  { exported }: { exported: boolean },
): Promise<RunProblems> {
  const { policy, receipts, head } = run;
  const first = (
    what: string,
    holds: (receipt: LedgerReceipt, index: number) => unknown,
  ): string | undefined => {
    const index = receipts.findIndex((receipt, at) => !holds(receipt, at));
    return index === -1 ? undefined : `receipt ${index + 1} ${what}`;
  };
  const signed = await Promise.all(
    receipts.map((receipt) => isSignedBy(receipt.signer, receiptSignedBytes(receipt))),
  );
  const headHolds =
    valueAt(head, 'head_counter') === receipts.length &&
    valueAt(head, 'head_receipt_hash') === receipts.at(-1)?.chain.this_receipt_hash;

  return {
    policy_validity: await policyProblem(run),
    receipt_signatures: first('has a signature that does not verify', (_, index) => signed[index]),
    receipt_hashes: first(
      'does not hash to its receipt_id and this_receipt_hash',
      (receipt) =>
        receiptIdOf(receipt) === receipt.receipt_id &&
        receiptHashOf(receipt) === receipt.chain.this_receipt_hash,
    ),
    chain_continuity:
      first(
        'does not follow the one before it',
        ({ counter, chain, run_id }, index) =>
          counter === index + 1 &&
          run_id === receipts[0]?.run_id &&
          chain.prev_receipt_hash === (receipts[index - 1]?.chain.this_receipt_hash ?? NO_RECEIPT),
      ) ?? (headHolds ? undefined : 'chain_head.json does not name the last receipt'),
    policy_consistency: first(
      'names another policy',
      (receipt) => receipt.policy.policy_id === policy.policy_id,
    ),
    required_events: eventsProblem(receipts, exported),
  };
}
