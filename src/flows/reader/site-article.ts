import { checkNamed } from '../../checks/engine/order.js';
import { evidencePaths, RECEIPT_SUFFIX } from '../../checks/support/evidence-files.js';
import { canonicalHash } from '../../core/canonical.js';
import { ignoreInvalid } from '../../core/errors.js';
import { readFile } from '../../core/folder.js';
import { formatJson, parseJson, stringAt } from '../../core/json.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { baseName, pathIn } from '../../core/paths.js';
import {
  PAGE_MATCH,
  VERDICTS,
  type ArticleReport,
  type CheckResult,
  type Verdict,
} from '../../core/results.js';
import { LEDGER_DIR } from '../../evidence/ledger/location.js';
import { looseJson, wellFormedIdOf } from '../../manifest/claims.js';
import { manifestHash } from '../../manifest/forms.js';
import {
  EXTRACT_NAME,
  isAttestation,
  isBotFile,
  listedFiles,
  MANIFEST_NAME,
  postOfRecord,
  statementHashOf,
} from '../../manifest/layout.js';
import { receiptedHash } from '../../manifest/receipt.js';
import { isHtml } from '../../pages/kinds.js';
import { manifestTextOf } from '../publication/catalogue.js';
import type { CheckedArticle, Publication } from '../publication/verify-publication.js';
import { accountOf, type Grounds } from './account.js';
import { groundsOf } from './grounds.js';
import { presentBotFiles } from './present-files.js';
import { mayQuoteSource, namesOtherFiles, withoutDetails } from './private-details.js';
import { servedPathOf, type BuildRecord, type IndexEntry } from './site-data.js';
import { HASH_CHECKS } from './withheld.js';

export interface SiteArticle {
  entry: IndexEntry;
  record?: BuildRecord;
  /** From the root of the site → from the root of the publication, or the text of a manifest that is in no file yet. */
  files: Map<string, string | { text: string }>;
  /** The files that its manifest lists, the content first: entry → path from the root of the publication. */
  listed: [entry: string, path: string][];
  /** The repository whose workflow signed its receipt. */
  signedIn?: string;
  /** Provider receipts, by receipt_id. */
  receipts: [id: string, receipt: unknown][];
}

/** What a browser cannot find out for itself, and whatever failed. An offline build vouches for no repo. */
function worthRecording({ checks }: ArticleReport): CheckResult[] {
  const isBeyond = (name: string): boolean =>
    name === 'files_listed' || checkNamed(name)?.inBrowser === false;
  return checks
    .filter(({ name, status, waived, unchecked }) => {
      if (status === 'fail' || waived) return true;
      const isUnchecked = name.startsWith('skill_') && (unchecked ?? status === 'error');
      return status !== 'skip' && isBeyond(name) && !isUnchecked;
    })
    .map(({ name, status, message, waived, unchecked, fact, required }) => ({
      unchecked: status === 'error' ? true : unchecked,
      name,
      status: status === 'error' ? 'warn' : status,
      message,
      waived,
      fact,
      required,
    }));
}

async function providerReceiptsOf({
  document,
  files,
}: CheckedArticle): Promise<Map<string, unknown>> {
  const receipts = new Map<string, unknown>();
  for (const path of document ? evidencePaths(document.manifest, RECEIPT_SUFFIX) : []) {
    const receipt = await readFile(files, path, SIZE_LIMITS.evidence)
      .then(parseJson)
      .catch(ignoreInvalid);
    const id = stringAt(receipt, 'receipt_id');
    if (id) receipts.set(id, receipt);
  }
  return receipts;
}

export async function describeForSite(
  article: CheckedArticle,
  { tree, layout }: Publication,
  known?: Grounds,
): Promise<SiteArticle> {
  const { report, files } = article;
  const manifest = article.document?.manifest;
  const keeper = layout.keeperOf(report.path);
  const path = servedPathOf(keeper.homeOf(report.path), layout.contentDir);
  // An invalid manifest still gets its page if its id can be told, so that a link to it turns red.
  const id = report.id ?? wellFormedIdOf(looseJson(await manifestTextOf(tree, report.path)));
  const listed = new Set([
    MANIFEST_NAME,
    ...(manifest ? listedFiles(manifest).map((file) => file.path) : []),
  ]);
  const botFiles = await presentBotFiles(manifest, files);
  const published = [
    ...[...listed].filter((file) => files.entries.get(file) === 'file' && !isBotFile(file)),
    ...botFiles.keys(),
  ];
  const content = keeper.postIn(report.path, files, manifest);
  const grounds = known ?? (await groundsOf(article, files, keeper));
  const { account, verdict } = accountOf(grounds);
  const { name, login, confirmed = false } = account.author ?? {};
  const isBots = postOfRecord(report.path) !== undefined;
  const isSigned = report.checks.some(
    ({ name, status, fact }) =>
      name === 'attestation_valid' && status !== 'skip' && fact !== 'absent',
  );
  const described: SiteArticle = {
    entry: {
      id,
      path,
      title: report.title ?? baseName(path),
      category: manifest?.article.category ?? layout.categoryOf(report.path),
      author: [name, login && `@${login}`].filter(Boolean).join(' '),
      language: manifest?.article.language,
      verdict,
      receipted: account.receipted,
      confirmed,
    },
    record:
      id === undefined
        ? undefined
        : {
            id,
            path,
            manifestHash: manifest && manifestHash(manifest),
            receiptedHash: manifest && receiptedHash(manifest),
            verifiedAt: manifest?.verifier?.verified_at,
            statementHash: grounds.statement && canonicalHash(grounds.statement),
            isSigned: isSigned || undefined,
            textHash: isBots ? manifest?.article.content_sha256 : undefined,
            ledgerRuns: new Set(
              published
                .filter((file) => file.startsWith(`${LEDGER_DIR}/`))
                .map((file) => file.split('/')[2]),
            ).size,
            statements: published.filter((file) => statementHashOf(file) ?? isAttestation(file)),
            declared: grounds.declared,
            keptByBot: isBots || undefined,
            repository: account.receipted ? grounds.statement?.predicate.repository : undefined,
            checks: withoutDetails(worthRecording(report), namesOtherFiles),
          },
    files: new Map(
      published.map((file) => [
        pathIn(path, file),
        file === MANIFEST_NAME && report.draft
          ? { text: formatJson(report.draft) }
          : keeper.pathOf(report.path, botFiles.get(file) ?? file),
      ]),
    ),
    listed: [...new Set([content ?? [], [...listed].slice(1)].flat())].map((file) => [
      file,
      keeper.pathOf(report.path, file),
    ]),
    signedIn: report.checks.find(({ signer }) => signer)?.signer?.repository,
    receipts: [...(await providerReceiptsOf(article))],
  };
  // What was cut from the files since the extract was made is still in it, and its author was not asked.
  const isEdited = report.checks.some(
    ({ name, status }) => HASH_CHECKS.includes(name) && status === 'fail',
  );
  if (isEdited)
    withhold(
      described,
      described.listed.filter(([entry]) => entry === EXTRACT_NAME),
    );
  return described;
}

/** Leaves files out of the site, and has the verify page say that it could not check them. */
export function withhold(article: SiteArticle, listed = article.listed): void {
  for (const [entry] of listed) article.files.delete(pathIn(article.entry.path, entry));
  const { record } = article;
  if (record && listed.length > 0) {
    record.withheld = [...new Set([...(record.withheld ?? []), ...listed.map(([entry]) => entry)])];
    record.checks = withoutDetails(record.checks, mayQuoteSource);
  }
  if (listed === article.listed) article.receipts = [];
}

export const UNSHOWN: CheckResult = {
  name: PAGE_MATCH,
  status: 'warn',
  fact: 'unshown',
  message: 'the build found text in the source that the page does not show',
};

/** The verdict, once there is one more caveat. */
export const withCaveat = (verdict: Verdict): Verdict =>
  verdict === 'PASS' ? 'PASS_WITH_CAVEATS' : verdict;

/** No browser can find this out, since such a source is kept back. For the same reason it quotes nothing. */
export function markUnshown({ entry, record }: SiteArticle): void {
  entry.verdict = withCaveat(entry.verdict);
  record?.checks.push(UNSHOWN);
}

/** In order. Of articles that share an id, the best gets the page. */
export function arranged(articles: SiteArticle[]): SiteArticle[] {
  articles.sort((a, b) => (a.entry.path < b.entry.path ? -1 : 1));
  const taken = new Set<string | undefined>();
  for (const article of articles.toSorted(
    (a, b) => VERDICTS.indexOf(b.entry.verdict) - VERDICTS.indexOf(a.entry.verdict),
  )) {
    if (taken.has(article.entry.id)) article.entry.id = article.record = undefined;
    taken.add(article.entry.id);
  }
  return articles;
}

/** A finished page in a publication of such pages is no source: it is what readers read. */
export const keepsSourceBack = (
  { listed }: SiteArticle,
  { layout, policy }: Publication,
): boolean => !policy.publishSources && (layout.isBuilt || !isHtml(listed[0]?.[0] ?? ''));
