import { utf8 } from '../../core/bytes.js';
import { InputError } from '../../core/errors.js';

import { verdictOf, type CheckResult } from '../../core/results.js';
import { parseTimestamp } from '../../core/time.js';
import { VERSION } from '../../core/version.js';
import { listSome, quote } from '../../core/words.js';
import type { PublisherKey } from '../key-set.js';
import { readArchive, writeArchive } from './archive.js';
import { INDEX_PATH, indexOf, readBundle } from './bundle-index.js';
import { BUNDLE_CHECKS, checkRun, type BundleCheckName } from './check-run.js';
import {
  appendLedgerReceipt,
  isDrifting,
  type LedgerReceipt,
  type LedgerRun,
  type Signing,
} from './records.js';
import { filesOfRun } from './run-files.js';
import { revokedSigners, signersOf, unlistedSigners } from './signers.js';

const README = `This is an Attested AI evidence bundle: a signed policy over one article's files, and
the signed receipts of its checks.

To check it with Node alone, offline:   node verifier/verify.js <this bundle>
That script came with the bundle, so it is only as honest as whoever gave you the bundle.
For an independent answer:              ai-audit evidence <this bundle>

Either way, compare the signers in the result with the keys that the publisher has announced.
`;

/** Closes a copy of `run` with BUNDLE_EXPORTED and packs it. `verifier` is the text of verify.js. */
export function packBundle(run: LedgerRun, signing: Signing, verifier: string): Uint8Array {
  const exported = appendLedgerReceipt(run, { event_type: 'BUNDLE_EXPORTED' }, signing);
  const files = filesOfRun(exported)
    .set('README.txt', utf8(README))
    .set('verifier/VERSION.txt', utf8(`ai-audit ${VERSION}\n`))
    .set('verifier/verify.js', utf8(verifier));
  return writeArchive(files.set(INDEX_PATH, indexOf(files, exported)));
}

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

function caveatsOf(run: LedgerRun, trusted: readonly PublisherKey[] | undefined): string[] {
  const { ttl } = run.policy;
  // Measured against the bundle's own last time, never the clock: same bytes, same verdict.
  const lastTime = parseTimestamp(run.receipts.at(-1)?.timestamp) ?? 0;
  const expired = ttl.enabled && lastTime > (parseTimestamp(ttl.expires_at) ?? Infinity);
  const unlisted = trusted ? unlistedSigners([run], trusted) : [];
  return [
    ...(isDrifting(run) ? ['the last measurement recorded drift'] : []),
    ...(expired ? ['the policy had expired by the last receipt'] : []),
    ...unlisted.map((signer) => `signer ${quote(signer)} is not among the trusted keys`),
  ];
}

function resultsOf(problems: Partial<Record<BundleCheckName, string>>): CheckResult[] {
  return BUNDLE_CHECKS.map((name) => {
    if (!(name in problems)) return { name, status: 'skip', message: 'the bundle cannot be read' };
    const problem = problems[name];
    return { name, status: problem ? 'fail' : 'pass', message: problem ?? 'holds' };
  });
}

/** Runs the seven checks. Nothing in the bundle is executed, or written to disk. */
export async function verifyBundle(
  archive: Uint8Array,
  trustedKeys?: readonly PublisherKey[],
): Promise<BundleResult> {
  try {
    const { run, problem } = readBundle(readArchive(archive));
    const problems = await checkRun(run, { exported: true });
    const revoked = listSome(revokedSigners(run, trustedKeys ?? []).map(quote), 3);
    if (revoked) problems.receipt_signatures ??= `signer ${revoked} had been revoked by then`;
    const checks = resultsOf({ bundle_integrity: problem, ...problems });
    const caveats = caveatsOf(run, trustedKeys);
    const sound = caveats.length > 0 ? 'PASS_WITH_CAVEATS' : 'PASS';
    return {
      verdict: verdictOf(checks) === 'FAIL' ? 'FAIL' : sound,
      checks,
      caveats,
      policy_id: run.policy.policy_id,
      run_id: run.receipts[0]?.run_id,
      signers: signersOf(run),
      events: run.receipts.map(({ timestamp, event_type, decision }) => ({
        timestamp,
        event_type,
        decision,
      })),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const checks = resultsOf({ bundle_integrity: error.message });
    return { verdict: 'FAIL', checks, caveats: [], signers: [], events: [] };
  }
}
