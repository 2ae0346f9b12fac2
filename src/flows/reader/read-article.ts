import { readAicpm } from '../../checks/aicpm-valid.js';
import { anchorValid } from '../../checks/anchor-valid.js';
import { attestationValid } from '../../checks/attestation-valid.js';
import type { Check } from '../../checks/engine/declaration.js';
import { CHECKS } from '../../checks/engine/order.js';
import { attempt, moot, unchecked, waivable } from '../../checks/engine/outcome.js';
import type { Circumstances } from '../../checks/engine/subject.js';
import { verifyArticle } from '../../checks/engine/verify-article.js';
import { underWaiver } from '../../checks/engine/waivers.js';
import { filesListed } from '../../checks/files-listed.js';
import { skillMdHashMatch } from '../../checks/skill-md-hash-match.js';
import { readPage } from '../../checks/support/page-skim.js';
import { reviewersOf } from '../../checks/support/receipt-state.js';
import { walletSigValid } from '../../checks/wallet-sig-valid.js';
import { verdictOf, type CheckResult, type Verdict } from '../../core/results.js';
import type { AicpmResult } from '../../evidence/aicpm/result.js';
import { hasLedger } from '../../evidence/ledger/location.js';
import type { LedgerRun } from '../../evidence/ledger/records.js';
import { looseText } from '../../manifest/claims.js';
import { manifestHash } from '../../manifest/forms.js';
import { contentPathOf } from '../../manifest/layout.js';
import { receiptedHash } from '../../manifest/receipt.js';
import type { Manifest } from '../../manifest/types.js';
import { isSource } from '../../pages/header.js';
import { isPost } from '../../pages/kinds.js';
import type { BuildRecord } from './site-data.js';

export interface Reading {
  verdict: Verdict;
  manifest?: Manifest;
  /** What this browser has just checked. */
  checked: CheckResult[];
  /** What it takes from the receipt. */
  fromReceipt: CheckResult[];
  /** What it takes from the build of the site. */
  fromBuild: CheckResult[];
  /** Who approved these very bytes. */
  reviewers: string[];
  /** The content as text, if it is a source that a site generator makes the page from. */
  source?: string;
  aicpm?: AicpmResult;
  ledger: LedgerRun[];
}

export interface ReadingRequest extends Pick<
  Circumstances,
  'path' | 'files' | 'policy' | 'network' | 'sigstore'
> {
  /** Absent for a folder that the reader dropped in. */
  served?: { record: BuildRecord; isSnapshot: boolean };
}

/** A forge, chain or explorer that a browser cannot reach says nothing against the article. */
const orCaveat =
  (check: Check): Check =>
  async (subject) => {
    const outcome = await attempt(() => check(subject));
    return outcome.status === 'error' ? unchecked(`not checked here: ${outcome.message}`) : outcome;
  };

/** A missing entry file is all that a browser sees of a repository or a commit that has gone. */
const entryFileMatch: Check = async (subject) => {
  const outcome = await skillMdHashMatch.run({ ...subject, statusOf: () => 'pass' });
  const isMissing = outcome.status === 'fail' && outcome.field?.at(-1) === 'entry_file';
  if (!isMissing) return outcome;
  const judged = await underWaiver(
    ['skill_repo_public', 'skill_commit_exists'],
    waivable(outcome),
    subject,
  );
  return { ...judged, waivable: false };
};

function browserChecks(isServed: boolean): Record<string, Check> {
  // A web server does not list its folders.
  const unavailable = CHECKS.filter(
    (check) => !check.inBrowser || (isServed && check === filesListed),
  );
  return {
    ...Object.fromEntries(unavailable.map(({ name }) => [name, () => moot('beyond a browser')])),
    [skillMdHashMatch.name]: orCaveat(entryFileMatch),
    [walletSigValid.name]: orCaveat(walletSigValid.run),
    [anchorValid.name]: orCaveat(anchorValid.run),
    [attestationValid.name]: orCaveat(attestationValid.run),
  };
}

/** Someone who swaps the files can swap the manifest with them, so it is compared with the build's. */
function compareWithBuild(
  manifest: Manifest,
  { record, isSnapshot }: NonNullable<ReadingRequest['served']>,
): CheckResult {
  const result = (status: CheckResult['status'], message: string): CheckResult => ({
    name: 'manifest_unchanged',
    status,
    message,
  });
  if (manifest.article.id !== record.id)
    return result('fail', 'the manifest served there is that of another article');
  const hasSameReceipt =
    record.verifiedAt !== undefined && manifest.verifier?.verified_at === record.verifiedAt;
  if (isSnapshot || hasSameReceipt) {
    return receiptedHash(manifest) === record.receiptedHash
      ? result('pass', 'the manifest is the one that this page was built for')
      : result('fail', 'the manifest has been changed since this page was built');
  }
  return manifestHash(manifest) === record.manifestHash
    ? result('pass', 'the manifest is the one that this page was built for, apart from its receipt')
    : result('warn', 'the article has been revised since this page was built');
}

function receiptClaims({ verifier }: Manifest, fromBuild: CheckResult[]): CheckResult[] {
  return (['skill_repo_public', 'skill_commit_exists', 'github_oauth_match'] as const).map(
    (name) => {
      if (verifier?.checks_passed.includes(name)) {
        return { name, status: 'pass', message: `listed as passed on ${verifier.verified_at}` };
      }
      const isCovered =
        name === 'github_oauth_match' || fromBuild.some((check) => check.name === name);
      const message = verifier ? 'the receipt does not list this' : 'there is no receipt';
      return isCovered
        ? { name, status: 'skip', message }
        : { name, status: 'warn', message, unchecked: true };
    },
  );
}

/** Runs the same checks as CI, as far as a browser can, and keeps apart who vouches for what. */
export async function readArticle({ served, ...circumstances }: ReadingRequest): Promise<Reading> {
  const { files } = circumstances;
  const { report, document, statusOf } = await verifyArticle(circumstances, {
    replacing: browserChecks(served !== undefined),
  });
  const checked = report.checks.filter(({ status }) => status !== 'skip');
  if (!document)
    return {
      verdict: report.verdict,
      checked,
      fromReceipt: [],
      fromBuild: [],
      reviewers: [],
      ledger: [],
    };

  const { manifest } = document;
  if (served) checked.push(compareWithBuild(manifest, served));
  const isAsBuilt = served?.record.manifestHash === manifestHash(manifest);
  // A failure at the build stands even where this browser could not repeat the check.
  const addsSomething = ({ name, status, waived }: CheckResult): boolean => {
    const own = checked.find((check) => check.name === name);
    if (!own) return true;
    return waived ? !own.waived : status === 'fail' && own.status === 'warn';
  };
  const fromBuild = isAsBuilt ? served.record.checks.filter(addsSomething) : [];
  const fromReceipt = receiptClaims(manifest, fromBuild);

  // These only feed the display. If they cannot be read, their checks have said why.
  const content = contentPathOf(manifest);
  const aicpm = await readAicpm(circumstances, content).catch(() => undefined);
  const page = isPost(content) ? await readPage(files, content) : undefined;
  const text = page && looseText(page);
  const ledger = hasLedger(files)
    ? await import('../../evidence/ledger/article-ledger.js')
        .then(({ readLedger }) => readLedger(files))
        .catch(() => [])
    : [];
  return {
    verdict: verdictOf([...checked, ...fromReceipt, ...fromBuild]),
    manifest,
    checked,
    fromReceipt,
    fromBuild,
    reviewers: await reviewersOf(manifest, files, statusOf),
    source: text !== undefined && isSource(content, text) ? text : undefined,
    aicpm,
    ledger,
  };
}
