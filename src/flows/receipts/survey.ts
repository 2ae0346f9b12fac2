import type { Network } from '../../checks/ports.js';
import type { Circumstances, Rival } from '../../checks/subject.js';
import { memoize } from '../../core/async.js';
import { Outage } from '../../core/errors.js';
import { withFiles, type Folder } from '../../core/folder.js';
import { isGreen, reportOf, type Report } from '../../core/results.js';
import { listSome, quote } from '../../core/words.js';
import type { Manifest } from '../../manifest/types.js';
import { readClaims } from '../catalogue.js';
import { loadPolicy, type Layout } from '../load-policy.js';
import type { Calendars, FileWrites, History, Repository } from '../ports.js';
import { failedStep, guardContentDir } from '../run-results.js';
import { foldersOfShard, type Shard } from '../shard.js';
import { strayFindings, verifyFolders, type CheckedArticle } from '../verify-publication.js';
import { isUnclaimedIn, reviewWaivers } from '../waiver-review.js';
import type { Consignment } from './delivery.js';
import { receiptOrigins } from './older-receipts.js';
import { wantsAnchor, type PlanSettings, type SurveyedArticle } from './plan.js';
import type { Merges } from './provenance.js';
import { UpkeepBatch } from './upkeep.js';

export interface SurveyRequest extends PlanSettings {
  /** `receipt` looks at what needs the bot, `reverify` at everything. */
  mode: 'receipt' | 'reverify';
  repository: Repository;
  /** As `owner/name`. */
  repositoryName: string;
  layout: Layout;
  network: Network;
  /** Absent when nothing will be written. */
  calendars?: Calendars;
  shard?: Shard;
  merges: Merges;
  now: Date;
}

/** The branch as one attempt finds it. */
export interface Tip {
  commit: string;
  history: History;
  /** What the push that started the run changed: article folders, and paths outside any. Absent if not known. */
  touched?: ReadonlySet<string>;
  proposed?: ReadonlyMap<string, FileWrites>;
}

export interface Survey {
  report: Report;
  /** Absent if nothing could be looked at, so that nothing is known to be obsolete either. */
  consignment?: Consignment;
}

/** What the branch's history says of an article: who merged it, or what an older receipt was given for. */
function openProvenance({ merges, repositoryName: repository }: SurveyRequest, history: History) {
  const submitterOf = memoize(async (path: string) => {
    const commit = await history.lastChangeOf(path);
    if (!commit) throw new Outage("the article's commit is not in the branch's history");
    return merges.submitterOf(commit);
  });
  const originOf = receiptOrigins(history);
  const receiptCommits = new Map<string, string | undefined>();

  return {
    circumstances(path: string, receipted: boolean): Partial<Circumstances> {
      if (!receipted) return { submitter: () => submitterOf(path) };
      return {
        async receiptOrigin(manifest: Manifest) {
          const origin = await originOf(manifest);
          receiptCommits.set(path, origin?.commit);
          return origin;
        },
      };
    },
    surveyed: (article: CheckedArticle): SurveyedArticle => ({
      ...article,
      async occasion() {
        const { path } = article.report;
        if (!article.document?.manifest.verifier)
          return { repository, pull_request: await merges.pullRequestOf(await submitterOf(path)) };
        const receipt_commit = receiptCommits.get(path);
        return receipt_commit === undefined ? undefined : { repository, receipt_commit };
      },
    }),
  };
}

/** A push answers for what it touched. Any other trouble is the scheduled run's to report. */
function answeredFor(touched: Tip['touched'], { articles }: Report, { failures }: UpkeepBatch) {
  const isOwn = (path: string): boolean => touched?.has(path) ?? true;
  const isTrouble = (path: string, isFine: boolean): boolean =>
    !isOwn(path) && (!isFine || failures.has(path));
  const left = new Set(
    articles
      .filter(({ path, verdict }) => isTrouble(path, isGreen(verdict)))
      .map(({ path }) => path),
  );
  return {
    articles: articles.filter(({ path }) => !left.has(path)),
    checks: [...failures].flatMap(([path, failure]) => (isOwn(path) ? failure : [])),
    notes:
      left.size > 0
        ? [
            `Not in order, but not touched by this push, so left to the scheduled run: ${listSome([...left].map(quote))}.`,
          ]
        : [],
  };
}

/** Verifies the articles at the tip, and works out what the bot should write there. */
export async function survey(request: SurveyRequest, tip: Tip): Promise<Survey> {
  const { mode, repository, layout, network, calendars, shard, now } = request;
  const { commit, touched, proposed } = tip;
  const { contentDir } = layout;
  const tree = repository.tree(commit);

  let policy;
  try {
    policy = await loadPolicy(tree, layout);
  } catch (error) {
    return { report: reportOf({ checks: [failedStep('config_valid', error, layout.configPath)] }) };
  }
  const publication = { tree, contentDir, policy, network };
  const outline = await tree.outline(contentDir);
  const claims = await readClaims(tree, outline.folders);
  const isThorough = (path: string): boolean => mode === 'reverify' || Boolean(proposed?.has(path));
  const needsBot = ({ path, receipted, anchored, category }: Rival): boolean =>
    !receipted || touched?.has(path) || (!anchored && wantsAnchor(request.anchor, category));
  const due = new Map(
    claims
      .filter((article) => isThorough(article.path) || needsBot(article))
      .map((article) => [article.path, article]),
  );

  const batch = new UpkeepBatch(request, { now, commit }, proposed);
  // Proofs are upgraded before the checks, so that the report already gives the block.
  const withUpgradedProofs = async (path: string, stored: Folder): Promise<Folder> => {
    if (!isThorough(path) || !calendars || !due.get(path)?.anchored) return stored;
    const { upgradeProofs } = await import('./anchoring.js');
    const files = await upgradeProofs(stored, calendars, network.bitcoin);
    batch.record(path, { files, deeds: [...files].map(() => 'proof upgrade') });
    return withFiles(stored, files);
  };

  const provenance = openProvenance(request, tip.history);
  const articles = await verifyFolders(
    publication,
    foldersOfShard(claims, shard).filter((path) => due.has(path)),
    () => Promise.resolve({ folders: outline.folders, claims }),
    {
      circumstances: async (path, stored) => ({
        files: await withUpgradedProofs(path, stored),
        ...provenance.circumstances(path, due.get(path)?.receipted ?? false),
      }),
      onArticle: (article) => batch.add(provenance.surveyed(article)),
    },
  );
  const stamping = await batch.finish();

  const outside = strayFindings(outline, contentDir, shard);
  const own = answeredFor(
    touched,
    reportOf({ articles: [...articles, ...outside.articles] }),
    batch,
  );
  const checks = [
    ...(stamping.checks ?? []),
    ...own.checks,
    ...(mode === 'reverify'
      ? reviewWaivers(publication, articles, isUnclaimedIn(claims, shard))
      : []),
    ...(outline.folders.length === 0 ? await guardContentDir(repository, commit, contentDir) : []),
  ];
  const undecided = articles.filter(
    ({ path, verdict }) => verdict === 'INCONCLUSIVE' || batch.failures.has(path),
  );
  return {
    report: reportOf({
      articles: own.articles,
      checks,
      notes: [...outside.notes, ...own.notes, ...(stamping.notes ?? [])],
    }),
    consignment: {
      files: batch.files,
      summary: batch.summary,
      undecided: new Set(undecided.map(({ path }) => path)),
    },
  };
}
