import { toBase64 } from '../../core/bytes.js';
import { decodePublicKey } from '../../core/ed25519.js';
import { parseTimestamp } from '../../core/time.js';
import { revokes, type PublisherKey } from '../key-set.js';
import type { LedgerRun } from './records.js';

/** Base64 of the raw key, whichever way it was written. */
function normalizeKey(written: PublisherKey): string {
  const base64 = typeof written === 'string' ? written : written.public_key;
  const key = decodePublicKey(base64);
  return key ? toBase64(key) : base64;
}

const signaturesIn = ({ policy, receipts }: LedgerRun) => [
  { key: policy.issuer.public_key, time: policy.created_at },
  ...receipts.map(({ signer, timestamp }) => ({ key: signer.public_key, time: timestamp })),
];

const keysOf = (signatures: { key: string }[]): string[] => [
  ...new Set(signatures.map(({ key }) => normalizeKey(key))),
];

export const signersOf = (run: LedgerRun): string[] => keysOf(signaturesIn(run));

export function unlistedSigners(
  runs: readonly LedgerRun[],
  trusted: readonly PublisherKey[],
): string[] {
  const listed = new Set(trusted.map(normalizeKey));
  return keysOf(runs.flatMap(signaturesIn)).filter((signer) => !listed.has(signer));
}

/** Those that had been revoked by the time that they signed, as their own records give it. */
export const revokedSigners = (run: LedgerRun, trusted: readonly PublisherKey[]): string[] =>
  keysOf(
    signaturesIn(run).filter(({ key, time }) =>
      revokes(trusted, decodePublicKey(key) ?? new Uint8Array(), parseTimestamp(time) ?? Infinity),
    ),
  );
