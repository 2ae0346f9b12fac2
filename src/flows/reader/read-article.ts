import { readAicpm } from '../../checks/aicpm-valid.js';
import { BY_AUTHOR, BY_BOT } from '../../checks/engine/keeping.js';
import type { Circumstances } from '../../checks/engine/subject.js';
import { verifyArticle } from '../../checks/engine/verify-article.js';
import type { Making } from '../../checks/support/making.js';
import { statementGivenFor } from '../../checks/support/receipt-state.js';
import { transcriptMatch, transcriptPathOf } from '../../checks/transcript-match.js';
import type { Account } from '../../core/account.js';
import type { Folder } from '../../core/folder.js';
import { verdictOf, type CheckResult, type Verdict } from '../../core/results.js';
import type { AicpmResult } from '../../evidence/aicpm/result.js';
import { hasLedger } from '../../evidence/ledger/location.js';
import type { LedgerRun } from '../../evidence/ledger/records.js';
import { manifestHash } from '../../manifest/forms.js';
import { contentPathOf } from '../../manifest/layout.js';
import type { Manifest, VerifierBlock } from '../../manifest/types.js';
import { isSource } from '../../pages/header.js';
import { isPost } from '../../pages/kinds.js';
import { matchBuiltPages, sourceIn } from '../served/built-pages.js';
import { accountOf, UNDECIDED } from './account.js';
import {
  asCaveat,
  compareManifest,
  doubtOnStatement,
  requiredAsBuilt,
  signatureAsBuilt,
  type Build,
} from './as-built.js';
import { browserChecks } from './browser-checks.js';
import type { Original } from './copies.js';
import type { IndexRow } from './site-data.js';
import { withoutUnserved } from './unserved.js';
import { without } from './withheld.js';
import { oneResultEach, RECIPE_CLAIMS, resultsOf, type Witnesses } from './witnesses.js';

export interface Reading extends Witnesses {
  verdict: Verdict;
  account: Account;
  manifest?: Manifest;
  /** Whether the manifest's own receipt is tied to these files, and known to be the publication's. */
  isReceiptTied: boolean;
  /** For a dropped folder: the site's article with its id. */
  original?: Original;
  /** The post's own note on its making. */
  note?: string;
  /** The content as text, if it is a source that a site generator makes the page from. */
  source?: string;
  aicpm?: AicpmResult;
  /** What the extract of the agent's log shows. */
  making?: Making;
  ledger: LedgerRun[];
}

export interface ReadingRequest extends Pick<
  Circumstances,
  'path' | 'files' | 'policy' | 'network' | 'sigstore'
> {
  /** Absent for a folder that the reader dropped in. */
  served?: Build & {
    /** By its address in the record. */
    fetchPage: (address: string) => Promise<Uint8Array>;
  };
  /** The site's own articles, with which a dropped folder is compared. */
  index?: readonly IndexRow[];
}

type Served = NonNullable<ReadingRequest['served']>;

/** Where the build has not seen to these, only a receipt can have. */
const recipeClaims = (receipt: VerifierBlock | undefined, { undecided }: Account): CheckResult[] =>
  RECIPE_CLAIMS.map((name) =>
    receipt?.checks_passed.includes(name)
      ? { name, status: 'pass', message: `listed as passed on ${receipt.verified_at}` }
      : {
          name,
          status: 'warn',
          message: receipt
            ? 'the receipt does not list this'
            : undecided
              ? UNDECIDED
              : 'no receipt is tied to this version',
          unchecked: true,
        },
  );

/** Runs the checks on the files that are to be had, under the rules that the site has for them. */
async function examine(
  { served, files: given, policy, ...rest }: Omit<ReadingRequest, 'index'>,
  own: IndexRow | undefined,
) {
  const known = served?.record ?? own;
  // A copy may well have a file that the site keeps back, and that is then checked.
  const withheld = known?.withheld?.filter((path) => served ?? !given.entries.has(path)) ?? [];
  const { files, replacing } = without(withheld, {
    files: served ? await withoutUnserved(given, withheld) : given,
    replacing: {
      ...browserChecks(served !== undefined),
      ...(served && { attestation_valid: signatureAsBuilt(served) }),
    },
  });
  // A waiver is for the site's article, and not for whatever else takes its id.
  const waivers = known ? policy.waivers : [];
  const keeping = known?.keptByBot ? BY_BOT : own && BY_AUTHOR;
  const under = (categories: typeof policy.categories) =>
    verifyArticle(
      { ...rest, files, policy: { ...policy, waivers, categories }, keeping },
      { replacing },
    );
  const first = await under(policy.categories);
  const [form] = first.report.checks;
  // Another publication has other categories, and its article is still worth the other checks.
  const { report, document } = !served && form?.fact === 'category' ? await under('any') : first;
  const results = report.checks
    .map((result) => (result.name === form?.name ? form : result))
    .filter(({ status }) => status !== 'skip');
  return { files, results, manifest: document?.manifest };
}

/** These only feed the display. If they cannot be read, their checks have said why. */
async function exhibitsOf(
  manifest: Manifest,
  { files, policy }: Pick<Circumstances, 'files' | 'policy'>,
  hasLog: boolean,
): Promise<Pick<Reading, 'aicpm' | 'making' | 'ledger'>> {
  const transcript = hasLog ? transcriptPathOf(manifest) : undefined;
  return {
    aicpm: await readAicpm({ files, policy }, contentPathOf(manifest)).catch(() => undefined),
    making:
      transcript === undefined
        ? undefined
        : await import('../../checks/support/making.js')
            .then(({ readMaking }) => readMaking({ manifest, files }, transcript))
            .catch(() => undefined),
    ledger: hasLedger(files)
      ? await import('../../evidence/ledger/article-ledger.js')
          .then(({ readLedger }) => readLedger(files))
          .catch(() => [])
      : [],
  };
}

async function comparedWithSite(
  manifest: Manifest,
  source: string | undefined,
  served: Served,
): Promise<CheckResult[]> {
  const shown = await matchBuiltPages(
    { path: contentPathOf(manifest), source },
    served.record.pages ?? [],
    served.fetchPage,
  );
  return [compareManifest(manifest, served), ...(shown ? [shown] : [])];
}

const textOf = (files: Folder, entry: string): Promise<string | undefined> | undefined =>
  isPost(entry) && files.entries.has(entry) ? sourceIn(files, entry) : undefined;

function withoutManifest(results: CheckResult[], original?: Original): Reading {
  const { account } = accountOf({ results });
  const witnesses = { checked: results, fromReceipt: [], fromBuild: [] };
  return {
    verdict: verdictOf(results),
    account,
    ...witnesses,
    isReceiptTied: false,
    original,
    ledger: [],
  };
}

/** Runs the same checks as CI, as far as a browser can, and keeps apart who vouches for what. */
export async function readArticle({ index = [], ...request }: ReadingRequest): Promise<Reading> {
  const { served, policy } = request;
  const copies = served ? undefined : await import('./copies.js');
  const original = await copies?.originalOf(request.files, index);
  if (copies && original?.isEdited)
    return withoutManifest([copies.editedSince(original.row)], original);
  const own = original?.isSame ? original.row : undefined;
  const { files, results, manifest } = await examine(request, own);
  if (!manifest) return withoutManifest(results);

  const content = contentPathOf(manifest);
  const text = await textOf(files, content);
  const built = served?.record.manifestHash === manifestHash(manifest) ? served.record : undefined;
  const hasLog = results.some(({ name }) => name === transcriptMatch.name);
  const exhibits = await exhibitsOf(manifest, { files, policy }, hasLog);
  const statement = await statementGivenFor(manifest, files);
  const doubt = served && statement && doubtOnStatement(manifest, statement, results, served);
  const found = results
    .map((result) => (result.name === doubt?.name ? doubt : result))
    .map((result) =>
      // A log that could not be compared is not one that disagrees.
      result.name === transcriptMatch.name && !exhibits.making && result.status !== 'error'
        ? { ...result, fact: result.fact ?? 'uncompared' }
        : result,
    )
    .map((result) => {
      if (!result.required) return result;
      if (served && built) return requiredAsBuilt(result, served);
      return own && result.status === 'error' ? asCaveat(result) : result;
    });
  const hasOtherText = found.some(
    ({ name, status }) => name === 'content_hash_match' && status === 'fail',
  );

  const copy = copies?.judgeCopy(manifest, found, original);
  const seen = oneResultEach({
    checked: copy?.checked ?? [
      ...found,
      ...(served ? await comparedWithSite(manifest, text, served) : []),
    ],
    fromBuild: built?.checks ?? [],
    fromReceipt: [],
  });
  const { account, fromReceipt } = accountOf({
    manifest,
    results: resultsOf(seen),
    statement: copy?.isStatementGenuine === false ? undefined : statement,
    vouched: copy?.vouched,
    keptByBot: (served?.record ?? own ?? (copy?.vouched && original?.row))?.keptByBot,
    declared: built?.declared ?? (own?.use && !hasOtherText ? { use: own.use } : undefined),
  });
  const isReceiptTied = account.receipted && (copy?.isReceiptGenuine ?? true);
  // The site's verdict on its own manifest covers what a copy without that receipt cannot show.
  const needsClaims = manifest.skill && (isReceiptTied || !account.receipted);
  const witnesses = oneResultEach({
    ...seen,
    // To list this as passed would say that pictures were checked, where there are none to check.
    checked: seen.checked.filter(({ fact }) => fact !== 'none'),
    fromReceipt: [
      ...fromReceipt,
      ...(needsClaims ? recipeClaims(isReceiptTied ? manifest.verifier : undefined, account) : []),
    ],
  });
  return {
    verdict: verdictOf(resultsOf(witnesses)),
    manifest,
    ...witnesses,
    account,
    isReceiptTied,
    original,
    note: built?.declared?.note,
    source: text !== undefined && isSource(content, text) ? text : undefined,
    ...exhibits,
  };
}
