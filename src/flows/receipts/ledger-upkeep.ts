import { awaitsBot } from '../../checks/engine/verify-article.js';
import { equalBytes } from '../../core/bytes.js';
import { ignoreInvalid } from '../../core/errors.js';
import { readFile } from '../../core/folder.js';
import { parseJson } from '../../core/json.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import type { PublisherKey } from '../../evidence/key-set.js';
import {
  driftedPaths,
  ledgerFiles,
  readLedger,
  startArticleRun,
} from '../../evidence/ledger/article-ledger.js';
import {
  DRIFT_REASONS,
  driftOf,
  isMeasurement,
  recordRecovery,
  recordState,
  type DriftReason,
  type LedgerRun,
  type Signing,
} from '../../evidence/ledger/records.js';
import { revokedSigners } from '../../evidence/ledger/signers.js';
import { MANIFEST_NAME } from '../../manifest/layout.js';
import type { Manifest } from '../../manifest/types.js';
import type { FileWrites } from '../ports.js';
import type { CheckedArticle } from '../publication/verify-publication.js';

export async function newRunFiles({ files }: CheckedArticle, manifest: Manifest, signing: Signing) {
  const serial = (await readLedger(files)).length + 1;
  return ledgerFiles(startArticleRun(manifest, signing), serial);
}

/** Whether the ledger holds and covers the article, and only a revoked key keeps it from counting. */
export async function restsOnRevokedKey(
  { files, document, statusOf }: CheckedArticle,
  keys: readonly PublisherKey[],
): Promise<boolean> {
  if (statusOf('ledger_valid') !== 'fail') return false;
  const current = (await readLedger(files).catch(ignoreInvalid))?.at(-1);
  return (
    current !== undefined &&
    revokedSigners(current, keys).length > 0 &&
    (await driftedPaths(current, document?.manifest, files)).length === 0
  );
}

/** Measured against the run itself, since a check's name does not say whether a signed hash differs. */
async function reasonOfDrift(
  { files, statusOf }: CheckedArticle,
  run: LedgerRun,
): Promise<DriftReason> {
  if (statusOf('signature_valid') === 'fail' || statusOf('wallet_sig_valid') === 'fail')
    return 'SIGNATURE_INVALID';
  const manifest = await readFile(files, MANIFEST_NAME, SIZE_LIMITS.manifest)
    .then(parseJson)
    .catch(ignoreInvalid);
  return (await driftedPaths(run, manifest, files)).length > 0 ? 'HASH_MISMATCH' : 'OK';
}

async function withState(
  article: CheckedArticle,
  run: LedgerRun,
  signing: Signing,
): Promise<LedgerRun> {
  const { checks } = article.report;
  const failed = checks.filter(({ status }) => status === 'fail').map(({ name }) => name);
  // What could not be checked may be the very thing that failed before. So an outage records no improvement.
  const failedBefore = run.receipts.findLast(isMeasurement)?.decision.details.split(', ') ?? [];
  const isUndecided =
    checks.some((check) => check.status === 'error' && !awaitsBot(check, article)) ||
    (failedBefore.includes('anchor_valid') && article.statusOf('anchor_valid') === 'warn');
  const recorded = driftOf(run);

  if (failed.length > 0) {
    const reason = await reasonOfDrift(article, run);
    const isWorse =
      DRIFT_REASONS.indexOf(reason) > DRIFT_REASONS.findIndex((other) => other === recorded);
    return isUndecided && !isWorse ? run : recordState(run, failed.join(', '), signing, reason);
  }
  if (isUndecided) return run;
  const waived = checks.filter((check) => check.waived).map(({ name }) => name);
  if (waived.length === 0) return recordRecovery(run, 'recovered', signing);
  // A waiver accepts a failure, and mends none.
  return recorded === 'OK' ? run : recordRecovery(run, `waived: ${waived.join(', ')}`, signing);
}

/** Drift or recovery, on the current run. A damaged ledger is left for repair. */
export async function stateChangeFiles(
  article: CheckedArticle,
  signing: Signing,
): Promise<FileWrites> {
  const { files } = article;
  const writes: FileWrites = new Map();
  const runs = (await readLedger(files).catch(ignoreInvalid)) ?? [];
  const current = runs.at(-1);
  const next = current && (await withState(article, current, signing));
  if (!next || next === current) return writes;
  for (const [path, bytes] of ledgerFiles(next, runs.length)) {
    const stored = files.entries.has(path) && (await readFile(files, path, SIZE_LIMITS.ledgerFile));
    if (!stored || !equalBytes(stored, bytes)) writes.set(path, bytes);
  }
  return writes;
}
