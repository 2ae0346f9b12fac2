import type { Rival } from '../../checks/engine/subject.js';
import { mapConcurrently, memoize } from '../../core/async.js';
import { canonicalHash } from '../../core/canonical.js';
import { ignoreInvalid, ignoreUnreadable } from '../../core/errors.js';
import { readFile } from '../../core/folder.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import type { ArticleReport } from '../../core/results.js';
import { listSome, quote } from '../../core/words.js';
import { claimsOf } from '../../manifest/claims.js';
import { isBotFile, MANIFEST_NAME, postOfRecord, RECORDS_DIR } from '../../manifest/layout.js';
import { readManifest } from '../../manifest/parse.js';
import type { Occasion } from '../../manifest/statement.js';
import type { Manifest } from '../../manifest/types.js';
import { loadRules, type RuleSource } from '../policy/load-policy.js';
import { type Checkout, type FileChanges, type History, type MergedPullRequest } from '../ports.js';
import { indexBy } from '../publication/catalogue.js';
import { isInShard } from '../publication/shard.js';
import { verifyFolders, type Publication } from '../publication/verify-publication.js';
import { filesToJudge } from '../publication/wanted-files.js';
import type { Census } from '../receipts/census.js';
import type { Retracer } from '../receipts/confirmation.js';
import { openCustody } from '../receipts/custody.js';
import type { DueHooks, Selection } from '../receipts/due.js';
import type { Merges } from '../receipts/merges.js';
import { wantsAnchor, type SurveyedArticle } from '../receipts/plan.js';
import { approvedAs } from '../receipts/submissions.js';
import { moveFinder } from './branch-moves.js';
import { currentRecord, postOf } from './keeper.js';
import { isFile } from './layout.js';
import { openLineage, type Lineage } from './lineage.js';
import { rivalsOf } from './rivals.js';
import { openSenders, type Sender, type SenderLookup } from './senders.js';
import { recordFiles, recordHolding } from './stored.js';

interface Sources extends Pick<Checkout, 'repository' | 'remote'> {
  history: History;
  /** Of every file, each as the record that it would have. It is slower, and only read for what lies outside the content folder. */
  wholeHistory: History;
  merges: Merges;
  senders: SenderLookup;
  source: RuleSource;
  /** As `owner/name`. */
  repositoryName: string;
}

/** What two runs have to agree on, for the later one to sign the earlier one's receipt. */
const claimsIn = ({ article, author, generation, skill }: Manifest): string =>
  canonicalHash([article.content_sha256, author, generation, skill ?? null]);

/** The bot's work on the posts whose manifests it keeps. */
export function openRecorder(sources: Sources, tip: Census & Publication) {
  const { repository, remote, history, merges } = sources;
  const { commit, tree, layout, outline, policy, network, sigstore } = tip;
  const senderOf = openSenders(
    sources.senders,
    repository,
    moveFinder({ repository, remote, history }),
  );
  const past = {
    repository,
    repositoryName: sources.repositoryName,
    history,
    historyOf: (path: string) => (layout.readsStray(path) ? history : sources.wholeHistory),
    senderOf,
    custody: openCustody(history, merges, policy),
  };
  const trace = openLineage(past, policy);
  const lineages = new Map<string, Lineage>();
  const unflagged: string[] = [];
  const unreviewed = new Set<string>();
  /** Record → the entries that go. */
  const removals = new Map<string, string[]>();

  const reviewsOf = memoize((pull: MergedPullRequest) =>
    merges.pullRequestOf({ kind: 'merged', ...pull }),
  );
  async function arrivalBy(
    { login, pull }: Sender,
    folder: string,
    from?: string,
  ): Promise<Partial<Occasion>> {
    if (!pull) return { pushed_by: login };
    const found = await reviewsOf(pull);
    return { pull_request: await approvedAs(found, folder, history, from) };
  }

  /** Each post that is flagged, with what its record claims if that is current. */
  async function takeStock(folders: readonly string[]): Promise<Map<string, Rival | undefined>> {
    const wanted = new Set(folders);
    await repository.prefetch([commit, filesToJudge(layout, (folder) => wanted.has(folder))]);
    const stock = new Map<string, Rival | undefined>();
    await mapConcurrently(folders, 128, async (path) => {
      const files = await layout.open(tree, path);
      const record =
        files && (await currentRecord(postOf(path), files, policy).catch(ignoreUnreadable));
      if (files) stock.set(path, record && { path, ...claimsOf(record.manifest) });
    });
    return stock;
  }

  /** A post that the content folder no longer reaches keeps its record, so that a mistyped `content-dir` loses none. */
  async function removeOrphans(folders: readonly string[]): Promise<void> {
    await mapConcurrently(folders, 128, async (folder) => {
      const post = postOf(folder);
      if (!layout.readsStray(post) && (await isFile(tree, post))) return;
      const entries = [...(await recordFiles(tree, post)).entries.keys()];
      if (entries.length === 0) return;
      removals.set(folder, entries);
      if (await isFile(tree, post)) unflagged.push(quote(post));
    });
  }

  async function origin(folder: string): Promise<Lineage> {
    const post = postOf(folder);
    const lineage = await trace(post, commit, tree);
    lineages.set(folder, lineage);
    const foreign =
      lineage.source === post || lineage.isAwaited
        ? []
        : [...(await recordFiles(tree, post)).entries.keys()];
    if (foreign.length > 0) removals.set(folder, foreign);
    return lineage;
  }

  /** What a renamed post brings along from its old record. */
  async function carriedTo(folder: string, { earlier, source }: Lineage): Promise<FileChanges> {
    const carried: FileChanges = new Map();
    const isThere = source === postOf(folder) && (await recordFiles(tree, source)).entries.size > 0;
    for (const [entry, kind] of earlier && !isThere ? earlier.files.entries : [])
      if (earlier && kind === 'file' && isBotFile(entry))
        carried.set(entry, await readFile(earlier.files, entry, SIZE_LIMITS.ledgerFile));
    return carried;
  }

  async function noteOutdatedReview(folder: string, lineage: Lineage): Promise<true | undefined> {
    if (!(await lineage.isReviewOutdated())) return undefined;
    unreviewed.add(quote(postOf(folder)));
    return true;
  }

  const rulesAt = memoize(async (from: string) => {
    const then = repository.tree(from);
    const rules = await loadRules(then, sources.source).catch(ignoreInvalid);
    return rules && { then, layout: rules.layout, trace: openLineage(past, rules.policy) };
  });

  /** Drafts the record again, from the commit that its statement names. */
  const retrace: Retracer = async ({ manifest, statement: { predicate } }, folder) => {
    const rules = await rulesAt(predicate.commit);
    const files = await rules?.layout.open(rules.then, folder);
    if (!rules || !files) return 'the post was not flagged in the commit that it is for';
    const lineage = await rules.trace(postOf(folder), predicate.commit, rules.then);
    const drafted = await rules.layout.keeperOf(folder).complete({
      tree: rules.then,
      path: folder,
      files,
      network,
      sigstore,
      origin: () => Promise.resolve(lineage),
    });
    const again = readManifest(
      await readFile(drafted.files, MANIFEST_NAME, SIZE_LIMITS.manifest),
    ).manifest;
    if (!drafted.keeping.isDraft || claimsIn(again) !== claimsIn(manifest))
      return 'it is not the record that the post and its history give';
    const { pull_request, pushed_by } = await arrivalBy(lineage.sender, folder, predicate.commit);
    if (predicate.pushed_by !== undefined && predicate.pushed_by !== pushed_by)
      return `GitHub does not show that ${quote(predicate.pushed_by)} pushed the post`;
    return {
      landedAt: (
        await repository.describe(
          (await history.lastChangeOf(folder, predicate.commit)) ?? predicate.commit,
        )
      ).time,
      pullRequest: pull_request,
      isAuthorShown: lineage.submission?.status === 'pass',
    };
  };

  return {
    removals,
    retrace,
    notes: (): string[] => [
      ...(unflagged.length > 0
        ? [
            `No longer flagged, or with a manifest of its own, so its record goes: ${listSome(unflagged.sort())}.`,
          ]
        : []),
      ...(unreviewed.size > 0
        ? [
            `\`reviewed: true\` was written about an earlier text, so readers are not told of a review: ${listSome([...unreviewed].sort())}. It counts again once the post's author submits a version, or someone takes the line out and then puts it back.`,
          ]
        : []),
    ],

    /** With `wasSettled`, only what the push touched can be owed anything. */
    async verifyDue(
      selection: Selection,
      { circumstances, onArticle }: DueHooks,
    ): Promise<ArticleReport[]> {
      const { isThorough, touched, wasSettled, anchor, shard } = selection;
      const isOwn = (folder: string): boolean =>
        postOfRecord(folder) !== undefined && isInShard(folder, shard);
      const isOfNote = (folder: string): boolean =>
        isThorough(folder) || Boolean(touched?.has(folder));
      const stock = await takeStock(
        outline.folders.filter((folder) => isOwn(folder) && (!wasSettled || isOfNote(folder))),
      );
      const stored = wasSettled
        ? [...(touched ?? [])].map((path) => recordHolding(path) ?? path)
        : [
            ...indexBy([...(await tree.walk(RECORDS_DIR)).keys()], (path) => [
              recordHolding(path),
            ]).keys(),
          ];
      await removeOrphans(
        [...new Set(stored)].filter((folder) => isOwn(folder) && !stock.has(folder)),
      );

      const drafts = [...stock.keys()].filter((folder) => !stock.get(folder));
      const recorded = [...stock.values()].filter(
        (claims): claims is Rival =>
          claims !== undefined &&
          (isOfNote(claims.path) || (!claims.anchored && wantsAnchor(anchor, claims.category))),
      );
      const catalogue = async () => ({ folders: outline.folders, claims: await tip.allClaims() });
      return [
        ...(await verifyFolders(tip, drafts, () => rivalsOf(tree, outline, drafts), {
          origin,
          onArticle,
        })),
        ...(await verifyFolders(
          tip,
          recorded.map(({ path }) => path),
          catalogue,
          {
            circumstances(path, files) {
              const claims = stock.get(path);
              return claims ? circumstances(claims, files) : {};
            },
            onArticle,
          },
        )),
      ];
    },

    /** `undefined` while it has to wait for GitHub. */
    surveyed(article: SurveyedArticle): SurveyedArticle | undefined {
      const { path } = article.report;
      const lineage = lineages.get(path);
      lineages.delete(path);
      if (!lineage) return article;
      if (lineage.isAwaited) return undefined;
      return {
        ...article,
        carried: () => carriedTo(path, lineage),
        occasion: async () => ({
          repository: sources.repositoryName,
          manifest_by: 'bot',
          ...(await arrivalBy(lineage.sender, path)),
          review_outdated: await noteOutdatedReview(path, lineage),
        }),
      };
    },
  };
}

export type Recorder = ReturnType<typeof openRecorder>;
