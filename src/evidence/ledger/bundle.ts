import { utf8 } from '../../core/bytes.js';
import { InputError } from '../../core/errors.js';
import { sha256Hex } from '../../core/hash.js';
import { listAt, stringAt, valueAt } from '../../core/json.js';
import { verdictOf, type CheckResult } from '../../core/results.js';
import { parseTimestamp } from '../../core/time.js';
import { VERSION } from '../../core/version.js';
import { compareText, listSome, quote } from '../../core/words.js';
import { readArchive, writeArchive } from './archive.js';
import {
  BUNDLE_CHECKS,
  checkRun,
  signersOf,
  unlistedSigners,
  type BundleCheckName,
} from './check-run.js';
import {
  appendLedgerReceipt,
  isDrifting,
  type LedgerReceipt,
  type LedgerRun,
  type Signing,
} from './records.js';
import { filesOfRun, jsonFile, readJsonFile, readRun, type FileMap } from './run-files.js';

const INDEX_PATH = 'bundle_manifest.json';
const SUPPORT_FILES = ['README.txt', 'verifier/VERSION.txt', 'verifier/verify.js'];

const README = `This is an Attested AI evidence bundle: a signed policy over one article's files, and
the signed receipts of its checks.

To check it with Node alone, offline:   node verifier/verify.js <this bundle>
That script came with the bundle, so it is only as honest as whoever gave you the bundle.
For an independent answer:              ai-audit evidence <this bundle>

Either way, compare the signers in the result with the keys that the publisher has announced.
`;

const summaryOf = ({ policy, receipts }: LedgerRun) => ({
  bundle_v: '1',
  policy_id: policy.policy_id,
  run_id: receipts[0]?.run_id,
  receipt_count: receipts.length,
  chain_head_hash: receipts.at(-1)?.chain.this_receipt_hash,
});

/** Closes a copy of `run` with BUNDLE_EXPORTED and packs it. `verifier` is the text of verify.js. */
export function packBundle(run: LedgerRun, signing: Signing, verifier: string): Uint8Array {
  const exported = appendLedgerReceipt(run, { event_type: 'BUNDLE_EXPORTED' }, signing);
  const files = filesOfRun(exported)
    .set('README.txt', utf8(README))
    .set('verifier/VERSION.txt', utf8(`ai-audit ${VERSION}\n`))
    .set('verifier/verify.js', utf8(verifier));
  const listed = [...files]
    .sort(([a], [b]) => compareText(a, b))
    .map(([path, bytes]) => ({ path, sha256: sha256Hex(bytes), size_bytes: bytes.length }));
  return writeArchive(files.set(INDEX_PATH, jsonFile({ ...summaryOf(exported), files: listed })));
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

function integrityProblem(files: FileMap, run: LedgerRun): string | undefined {
  const index = readJsonFile(files, INDEX_PATH);
  const unlisted = new Set(files.keys());
  unlisted.delete(INDEX_PATH);
  for (const entry of listAt(index, 'files')) {
    const path = stringAt(entry, 'path') ?? '';
    const bytes = files.get(path);
    if (!bytes || !unlisted.delete(path)) return `${quote(path)} is missing, or listed twice`;
    if (
      sha256Hex(bytes) !== valueAt(entry, 'sha256') ||
      bytes.length !== valueAt(entry, 'size_bytes')
    ) {
      return `${quote(path)} does not match its checksum`;
    }
  }
  if (unlisted.size > 0) return `no checksum covers ${listSome([...unlisted].map(quote))}`;
  const absent = SUPPORT_FILES.find((path) => !files.has(path));
  if (absent) return `${absent} is missing`;
  const wrong = Object.entries(summaryOf(run)).find(
    ([key, value]) => valueAt(index, key) !== value,
  );
  return wrong && `${wrong[0]} in ${INDEX_PATH} does not match the bundle`;
}

function caveatsOf(run: LedgerRun, trusted: readonly string[] | undefined): string[] {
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
  trustedKeys?: readonly string[],
): Promise<BundleResult> {
  try {
    const files = readArchive(archive);
    const run = readRun(files);
    const checks = resultsOf({
      bundle_integrity: integrityProblem(files, run),
      ...(await checkRun(run, { exported: true })),
    });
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
