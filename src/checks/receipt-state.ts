import { canonicalHash } from '../core/canonical.js';
import { manifestProblems } from '../manifest/parse.js';
import { receiptedHash } from '../manifest/receipt.js';
import type { Manifest } from '../manifest/types.js';
import type { Subject } from './subject.js';

/** The manifest that a change replaces, if it was a valid one. */
export function manifestBefore({ change }: Pick<Subject, 'change'>): Manifest | undefined {
  const manifest = change?.before?.manifest;
  return manifest && manifestProblems(manifest, 'any').length === 0
    ? (manifest as Manifest)
    : undefined;
}

/** Whether git shows the receipt to be for this very manifest. The block alone cannot: anyone can type one. */
export async function isAsReceipted(
  subject: Pick<Subject, 'manifest' | 'change' | 'asReceipted'>,
): Promise<boolean> {
  const { manifest, asReceipted } = subject;
  if (!manifest.verifier) return false;
  if (asReceipted) return receiptedHash((await asReceipted()).manifest) === receiptedHash(manifest);
  const before = manifestBefore(subject);
  if (!before?.verifier) return false;
  return subject.change?.receiptOnly
    ? receiptedHash(before) === receiptedHash(manifest)
    : canonicalHash(before) === canonicalHash(manifest);
}
