import { type CheckResult } from '../../core/results.js';
import type { PublisherKey } from '../key-set.js';
import { type LedgerReceipt, type LedgerRun, type Signing } from './records.js';
import { type FileMap } from './run-files.js';
/** Closes a copy of `run` with BUNDLE_EXPORTED and packs it. `verifier` is the text of verify.js. */
export declare function packBundle(run: LedgerRun, signing: Signing, verifier: string): Uint8Array;
export interface BundleResult {
    verdict: 'PASS' | 'PASS_WITH_CAVEATS' | 'FAIL';
    checks: CheckResult[];
    caveats: string[];
    policy_id?: string;
    run_id?: string;
    /** What the policy is over, if that is signed. In a bundle that ai-audit made, it is the article's id. */
    subject_name?: string;
    /** Why nothing was verified, where that is no sign of a change: the verdict is then `FAIL`. */
    unread?: 'not_a_bundle' | 'other_layout';
    /** Base64 public keys. Anyone can make a bundle, so it matters whose these are. */
    signers: string[];
    events: Pick<LedgerReceipt, 'timestamp' | 'event_type' | 'decision'>[];
}
export declare const BUNDLE_CAVEATS: {
    drift: string;
    expired: string;
    systemFiles: string;
};
/** How the failure of a signature ends when the signature itself holds. */
export declare const REVOKED = "had been revoked by then";
/** Runs the seven checks. Nothing in the bundle is executed, or written to disk. */
export declare const verifyBundle: (archive: Uint8Array, trustedKeys?: readonly PublisherKey[]) => Promise<BundleResult>;
export declare const verifyUnpacked: (files: FileMap, trustedKeys?: readonly PublisherKey[]) => Promise<BundleResult>;
