export declare const NO_RECEIPT: string;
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
    subject: {
        subject_type: string;
        subject_manifest_ref: string;
        subject_manifest_sha256?: string;
    };
    measurement_set: Measurement[];
    drift_rules: {
        mode: string;
    };
    enforcement_mapping: Record<string, string>;
    ttl: {
        enabled: boolean;
        expires_at?: string;
    };
}
export interface LedgerReceipt {
    receipt_v: '1';
    receipt_id: string;
    run_id: string;
    counter: number;
    timestamp: string;
    event_type: 'POLICY_LOADED' | 'MEASUREMENT_OK' | 'DRIFT_DETECTED' | 'ENFORCED' | 'BUNDLE_EXPORTED';
    decision: {
        action: 'CONTINUE' | 'QUARANTINE' | 'KILL' | 'NONE';
        reason_code: 'OK' | 'HASH_MISMATCH' | 'TTL_EXPIRED' | 'SIGNATURE_INVALID';
        details: string;
    };
    policy: {
        policy_id: string;
    };
    chain: {
        prev_receipt_hash: string;
        this_receipt_hash: string;
    };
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
export declare const keyIdOf: (publicKey: Uint8Array) => string;
export declare const policyIdOf: (policy: PolicyArtifact) => string;
export declare const policySignedBytes: (policy: PolicyArtifact) => Uint8Array;
export declare const receiptIdOf: (receipt: LedgerReceipt) => string;
export declare const receiptHashOf: (receipt: LedgerReceipt) => string;
export declare const receiptSignedBytes: (receipt: LedgerReceipt) => Uint8Array;
export type LedgerEvent = Pick<LedgerReceipt, 'event_type'> & Partial<LedgerReceipt['decision']>;
/** A copy of `run` with one more receipt. */
export declare function appendLedgerReceipt(run: LedgerRun, event: LedgerEvent, { seed, now }: Signing): LedgerRun;
/** Signs a policy over `measurements`, and records that it was loaded and that it held. */
export declare function startLedgerRun(name: string, measurements: Measurement[], signing: Signing): LedgerRun;
export declare const isMeasurement: ({ event_type }: LedgerReceipt) => boolean;
/** Least serious first. The format has no code for a failure that is of neither a hash nor a signature. */
export declare const DRIFT_REASONS: readonly ["OK", "HASH_MISMATCH", "SIGNATURE_INVALID"];
export type DriftReason = (typeof DRIFT_REASONS)[number];
/** Why the last measurement recorded drift, if it did. */
export declare function driftOf(run: LedgerRun): LedgerReceipt['decision']['reason_code'] | undefined;
export declare const isDrifting: (run: LedgerRun) => boolean;
export declare const recordRecovery: (run: LedgerRun, details: string, signing: Signing) => LedgerRun;
/** Appends only on a change of state, so the ledger of a quiet article never grows. */
export declare function recordState(run: LedgerRun, drift: string | undefined, signing: Signing, reason?: DriftReason): LedgerRun;
