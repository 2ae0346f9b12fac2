import type { AicpmResult } from '../evidence/aicpm/result.js';
import type { Providers, PublisherKey } from '../evidence/key-set.js';
import type { BundleResult } from '../evidence/ledger/bundle.js';
import type { LedgerRun, Signing } from '../evidence/ledger/records.js';

// These keep the HTML parser and the ZIP code out of programs that never call them.

/** `undefined` for a page with no AICPM marking. Rejects with an `InputError` if its manifest cannot be read. */
export async function verifyAicpm(
  page: Uint8Array | string,
  providers?: Providers,
): Promise<AicpmResult | undefined> {
  return (await import('../evidence/aicpm/verify.js')).verifyAicpm(page, providers);
}

/** With `trustedKeys`, any other signer is a caveat, and a revoked one fails. */
export async function verifyBundle(
  archive: Uint8Array,
  trustedKeys?: readonly PublisherKey[],
): Promise<BundleResult> {
  return (await import('../evidence/ledger/bundle.js')).verifyBundle(archive, trustedKeys);
}

/** The same run, key and time give the same bytes. */
export async function createBundle(run: LedgerRun, signing: Signing): Promise<Uint8Array> {
  const { packBundle } = await import('../evidence/ledger/bundle.js');
  const { default: verifier } = await import('embedded:bundle-verifier');
  return packBundle(run, signing, verifier);
}
