import { utf8 } from '../../core/bytes.js';
import { InputError } from '../../core/errors.js';
import { stringAt } from '../../core/json.js';
import { verdictOf, type CheckResult } from '../../core/results.js';
import { parseTimestamp } from '../../core/time.js';
import { VERSION } from '../../core/version.js';
import { listSome, quote } from '../../core/words.js';
import type { PublisherKey } from '../key-set.js';
import { readArchive, writeArchive } from './archive.js';
import { indexOf, OtherLayout, readBundle } from './bundle-index.js';
import { BUNDLE_CHECKS, checkRun, type BundleCheckName } from './check-run.js';
import { articleFoldersIn, bundleFolderIn, INDEX_PATH, isSystemFile } from './contents.js';
import {
  appendLedgerReceipt,
  isDrifting,
  type LedgerReceipt,
  type LedgerRun,
  type Signing,
} from './records.js';
import { filesOfRun, type FileMap } from './run-files.js';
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
  /** What the policy is over, if that is signed. In a bundle that ai-audit made, it is the article's id. */
  subject_name?: string;
  /** Why nothing was verified, where that is no sign of a change: the verdict is then `FAIL`. */
  unread?: 'not_a_bundle' | 'other_layout';
  /** Base64 public keys. Anyone can make a bundle, so it matters whose these are. */
  signers: string[];
  events: Pick<LedgerReceipt, 'timestamp' | 'event_type' | 'decision'>[];
}

export const BUNDLE_CAVEATS = {
  drift: 'the last measurement recorded drift',
  expired: 'the policy had expired by the last receipt',
  systemFiles: 'files that a system adds to a folder, such as .DS_Store, were left out unchecked',
};

/** How the failure of a signature ends when the signature itself holds. */
export const REVOKED = 'had been revoked by then';

function caveatsOf(run: LedgerRun, trusted: readonly PublisherKey[] | undefined): string[] {
  const { ttl } = run.policy;
  // Measured against the bundle's own last time, never the clock: same bytes, same verdict.
  const lastTime = parseTimestamp(run.receipts.at(-1)?.timestamp) ?? 0;
  const expired = ttl.enabled && lastTime > (parseTimestamp(ttl.expires_at) ?? Infinity);
  const unlisted = trusted ? unlistedSigners([run], trusted) : [];
  return [
    ...(isDrifting(run) ? [BUNDLE_CAVEATS.drift] : []),
    ...(expired ? [BUNDLE_CAVEATS.expired] : []),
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

class NotABundle extends InputError {}

/** The files of a bundle, from its own top. Some browsers unpack a download, and zipping it again wraps it. */
function withoutWrapping(unpacked: FileMap): FileMap {
  const paths = [...unpacked].flatMap(([path, bytes]) => (isSystemFile(path, bytes) ? [] : path));
  const folder = bundleFolderIn(paths);
  if (folder === undefined) {
    const why =
      articleFoldersIn(paths).length > 0
        ? "it holds an article's own files, which `ai-audit verify` checks once they are unpacked"
        : `it has no ${INDEX_PATH} at its top`;
    throw new NotABundle(`this archive is not an evidence bundle: ${why}`);
  }
  const prefix = folder && `${folder}/`;
  return new Map(
    [...unpacked]
      .filter(([path]) => path.startsWith(prefix))
      .map(([path, bytes]) => [path.slice(prefix.length), bytes]),
  );
}

async function judge(
  read: () => FileMap,
  trusted?: readonly PublisherKey[],
): Promise<BundleResult> {
  try {
    const { run, problem, hasSystemFiles } = readBundle(withoutWrapping(read()));
    const problems = await checkRun(run, { exported: true });
    const revoked = listSome(revokedSigners(run, trusted ?? []).map(quote), 3);
    if (revoked) problems.receipt_signatures ??= `signer ${revoked} ${REVOKED}`;
    const checks = resultsOf({ bundle_integrity: problem, ...problems });
    const caveats = caveatsOf(run, trusted);
    if (hasSystemFiles) caveats.push(BUNDLE_CAVEATS.systemFiles);
    const sound = caveats.length > 0 ? 'PASS_WITH_CAVEATS' : 'PASS';
    const isSubjectSigned = run.policy.subject.subject_manifest_sha256 !== undefined;
    return {
      verdict: verdictOf(checks) === 'FAIL' ? 'FAIL' : sound,
      checks,
      caveats,
      policy_id: run.policy.policy_id,
      run_id: run.receipts[0]?.run_id,
      subject_name: isSubjectSigned ? stringAt(run.subject, 'name') : undefined,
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
    const result: BundleResult = { verdict: 'FAIL', checks, caveats: [], signers: [], events: [] };
    if (error instanceof NotABundle) result.unread = 'not_a_bundle';
    if (error instanceof OtherLayout) result.unread = 'other_layout';
    return result;
  }
}

/** Runs the seven checks. Nothing in the bundle is executed, or written to disk. */
export const verifyBundle = (
  archive: Uint8Array,
  trustedKeys?: readonly PublisherKey[],
): Promise<BundleResult> => judge(() => readArchive(archive), trustedKeys);

export const verifyUnpacked = (
  files: FileMap,
  trustedKeys?: readonly PublisherKey[],
): Promise<BundleResult> => judge(() => files, trustedKeys);
