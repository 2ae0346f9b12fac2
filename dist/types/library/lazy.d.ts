import type { AicpmResult } from '../evidence/aicpm/result.js';
import type { Providers, PublisherKey } from '../evidence/key-set.js';
import type { BundleResult } from '../evidence/ledger/bundle.js';
import type { LedgerRun, Signing } from '../evidence/ledger/records.js';
/** `undefined` for a page with no AICPM marking. Rejects with an `InputError` if its manifest cannot be read. */
export declare function verifyAicpm(page: Uint8Array | string, providers?: Providers): Promise<AicpmResult | undefined>;
/** With `trustedKeys`, any other signer is a caveat, and a revoked one fails. */
export declare function verifyBundle(archive: Uint8Array, trustedKeys?: readonly PublisherKey[]): Promise<BundleResult>;
/** The same run, key and time give the same bytes. */
export declare function createBundle(run: LedgerRun, signing: Signing): Promise<Uint8Array>;
