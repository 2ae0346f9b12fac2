import { toBase64 } from '../../core/bytes.js';
import { canonicalHash, canonicalize, omit } from '../../core/canonical.js';
import { publicKeyOf, sign } from '../../core/ed25519.js';
import { sha256Hex } from '../../core/hash.js';
import { timestampOf } from '../../core/time.js';
import { SUBJECT_PATH } from './location.js';

export const NO_RECEIPT = '0'.repeat(64);

export interface Signer {
  public_key: string;
  key_id: string;
  signature: string;
}

export interface Measurement {
  type: 'FILE_DIGEST' | 'CONFIG_DIGEST' | 'SBOM_DIGEST';
  path: string;
  normalize?: Record<string, unknown>;
  /** Ours. The specification names the files; this puts their hashes under the signature too. */
  sha256?: string;
}

export interface PolicyArtifact {
  policy_v: '1';
  policy_id: string;
  policy_version: string;
  created_at: string;
  issuer: Signer;
  subject: { subject_type: string; subject_manifest_ref: string; subject_manifest_sha256?: string };
  measurement_set: Measurement[];
  drift_rules: { mode: string };
  enforcement_mapping: Record<string, string>;
  ttl: { enabled: boolean; expires_at?: string };
}

export interface LedgerReceipt {
  receipt_v: '1';
  receipt_id: string;
  run_id: string;
  counter: number;
  timestamp: string;
  event_type:
    'POLICY_LOADED' | 'MEASUREMENT_OK' | 'DRIFT_DETECTED' | 'ENFORCED' | 'BUNDLE_EXPORTED';
  decision: {
    action: 'CONTINUE' | 'QUARANTINE' | 'KILL' | 'NONE';
    reason_code: 'OK' | 'HASH_MISMATCH' | 'TTL_EXPIRED' | 'SIGNATURE_INVALID';
    details: string;
  };
  policy: { policy_id: string };
  chain: { prev_receipt_hash: string; this_receipt_hash: string };
  signer: Signer;
}

/** One policy and the receipts under it: the record of one revision of an article. */
export interface LedgerRun {
  policy: PolicyArtifact;
  subject: unknown;
  receipts: LedgerReceipt[];
}

/** Who signs, and when. */
export interface Signing {
  seed: Uint8Array;
  now: Date;
}

export const keyIdOf = (publicKey: Uint8Array): string => sha256Hex(publicKey).slice(0, 16);

const policyUnsigned = (policy: PolicyArtifact) => ({
  ...policy,
  issuer: omit(policy.issuer, 'signature'),
});
const receiptUnsigned = (receipt: LedgerReceipt) => ({
  ...receipt,
  signer: omit(receipt.signer, 'signature'),
});
const receiptUnlinked = (receipt: LedgerReceipt) => ({
  ...receiptUnsigned(receipt),
  chain: omit(receipt.chain, 'this_receipt_hash'),
});

export const policyIdOf = (policy: PolicyArtifact): string =>
  canonicalHash(omit(policyUnsigned(policy), 'policy_id'));
export const policySignedBytes = (policy: PolicyArtifact): Uint8Array =>
  canonicalize(policyUnsigned(policy));
export const receiptIdOf = (receipt: LedgerReceipt): string =>
  canonicalHash(omit(receiptUnlinked(receipt), 'receipt_id'));
export const receiptHashOf = (receipt: LedgerReceipt): string =>
  canonicalHash(receiptUnlinked(receipt));
export const receiptSignedBytes = (receipt: LedgerReceipt): Uint8Array =>
  canonicalize(receiptUnsigned(receipt));

function signerOf(seed: Uint8Array): Signer {
  const publicKey = publicKeyOf(seed);
  return { public_key: toBase64(publicKey), key_id: keyIdOf(publicKey), signature: '' };
}

export type LedgerEvent = Pick<LedgerReceipt, 'event_type'> & Partial<LedgerReceipt['decision']>;

/** A copy of `run` with one more receipt. */
export function appendLedgerReceipt(
  run: LedgerRun,
  event: LedgerEvent,
  { seed, now }: Signing,
): LedgerRun {
  const { event_type, action = 'NONE', reason_code = 'OK', details = '' } = event;
  const last = run.receipts.at(-1);
  const receipt: LedgerReceipt = {
    receipt_v: '1',
    receipt_id: '',
    run_id: last?.run_id ?? run.policy.policy_id.slice(0, 32),
    counter: run.receipts.length + 1,
    timestamp: timestampOf(now),
    event_type,
    decision: { action, reason_code, details },
    policy: { policy_id: run.policy.policy_id },
    chain: {
      prev_receipt_hash: last?.chain.this_receipt_hash ?? NO_RECEIPT,
      this_receipt_hash: '',
    },
    signer: signerOf(seed),
  };
  receipt.receipt_id = receiptIdOf(receipt);
  receipt.chain.this_receipt_hash = receiptHashOf(receipt);
  receipt.signer.signature = toBase64(sign(receiptSignedBytes(receipt), seed));
  return { ...run, receipts: [...run.receipts, receipt] };
}

/** Signs a policy over `measurements`, and records that it was loaded and that it held. */
export function startLedgerRun(
  name: string,
  measurements: Measurement[],
  signing: Signing,
): LedgerRun {
  const subject = { subject_v: '1', name, files: measurements.map((entry) => omit(entry, 'type')) };
  const policy: PolicyArtifact = {
    policy_v: '1',
    policy_id: '',
    policy_version: '1.0.0',
    created_at: timestampOf(signing.now),
    issuer: signerOf(signing.seed),
    subject: {
      subject_type: 'FILESYSTEM',
      subject_manifest_ref: SUBJECT_PATH,
      subject_manifest_sha256: canonicalHash(subject),
    },
    measurement_set: measurements,
    drift_rules: { mode: 'STRICT_HASH_MATCH' },
    // Drift is reported. Taking an article down is the publisher's decision.
    enforcement_mapping: { DRIFT_DETECTED: 'CONTINUE', SIGNATURE_INVALID: 'QUARANTINE' },
    ttl: { enabled: false },
  };
  policy.policy_id = policyIdOf(policy);
  policy.issuer.signature = toBase64(sign(policySignedBytes(policy), signing.seed));
  const loaded = appendLedgerReceipt(
    { policy, subject, receipts: [] },
    { event_type: 'POLICY_LOADED' },
    signing,
  );
  return appendLedgerReceipt(loaded, { event_type: 'MEASUREMENT_OK', action: 'CONTINUE' }, signing);
}

export const isMeasurement = ({ event_type }: LedgerReceipt): boolean =>
  event_type === 'MEASUREMENT_OK' || event_type === 'DRIFT_DETECTED';

/** Least serious first. The format has no code for a failure that is of neither a hash nor a signature. */
export const DRIFT_REASONS = ['OK', 'HASH_MISMATCH', 'SIGNATURE_INVALID'] as const;
export type DriftReason = (typeof DRIFT_REASONS)[number];

/** Why the last measurement recorded drift, if it did. */
export function driftOf(run: LedgerRun): LedgerReceipt['decision']['reason_code'] | undefined {
  const last = run.receipts.findLast(isMeasurement);
  return last?.event_type === 'DRIFT_DETECTED' ? last.decision.reason_code : undefined;
}

export const isDrifting = (run: LedgerRun): boolean => driftOf(run) !== undefined;

export const recordRecovery = (run: LedgerRun, details: string, signing: Signing): LedgerRun =>
  isDrifting(run)
    ? appendLedgerReceipt(
        run,
        { event_type: 'MEASUREMENT_OK', action: 'CONTINUE', details },
        signing,
      )
    : run;

/** Appends only on a change of state, so the ledger of a quiet article never grows. */
export function recordState(
  run: LedgerRun,
  drift: string | undefined,
  signing: Signing,
  reason: DriftReason = 'HASH_MISMATCH',
): LedgerRun {
  if (drift === undefined) return recordRecovery(run, 'recovered', signing);
  if (driftOf(run) === reason) return run;
  const mapped =
    run.policy.enforcement_mapping[reason === 'SIGNATURE_INVALID' ? reason : 'DRIFT_DETECTED'];
  const action = mapped === 'QUARANTINE' || mapped === 'KILL' ? mapped : 'CONTINUE';
  return appendLedgerReceipt(
    run,
    { event_type: 'DRIFT_DETECTED', action, reason_code: reason, details: drift },
    signing,
  );
}
