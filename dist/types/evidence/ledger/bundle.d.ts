import { type CheckResult } from '../../core/results.js';
import type { PublisherKey } from '../key-set.js';
import { type LedgerReceipt, type LedgerRun, type Signing } from './records.js';
/** Closes a copy of `run` with BUNDLE_EXPORTED and packs it. `verifier` is the text of verify.js. */
export declare function packBundle(run: LedgerRun, signing: Signing, verifier: string): Uint8Array;
export interface BundleResult {
    verdict: 'PASS' | 'PASS_WITH_CAVEATS' | 'FAIL';
    checks: CheckResult[];
    caveats: string[];
    policy_id?: string;
    run_id?: string;
    /** Base64 public keys. Anyone can make a bundle, so it matters whose these are. */
    signers: string[];
    events: Pick<LedgerReceipt, 'timestamp' | 'event_type' | 'decision'>[];
}
/** Runs the seven checks. Nothing in the bundle is executed, or written to disk. */
export declare function verifyBundle(archive: Uint8Array, trustedKeys?: readonly PublisherKey[]): Promise<BundleResult>;
