import { attempt } from '../../checks/outcome.js';
import { ownerMatch } from '../../checks/owner-match.js';
import { isListed } from '../../checks/policy.js';
import type { Change } from '../../checks/subject.js';
import { partialReport, verifyArticle } from '../../checks/verify-article.js';
import { mapConcurrently } from '../../core/async.js';
import { blocks, verdictOf, type ArticleReport, type CheckResult } from '../../core/results.js';
import { claimsOf, looseJson } from '../../manifest/claims.js';
import { MANIFEST_NAME, manifestPathOf } from '../../manifest/layout.js';
import { catalogueFor, manifestTextOf } from '../catalogue.js';
import type { Tree } from '../ports.js';
import { isInShard, type Shard } from '../shard.js';
import { verifyFolders, type Publication, type VerifyHooks } from '../verify-publication.js';
import { isReceiptOnly } from './receipt-only.js';

export interface ArticleChanges {
  /** The publication as it would be after the merge, under the rules of the base. */
  merged: Publication;
  base: Tree;
  /** Article folder → the changed files in it. */
  changed: ReadonlyMap<string, string[]>;
  author: () => Promise<string>;
  shard?: Shard;
  onArticle?: VerifyHooks['onArticle'];
}

type Published = NonNullable<Change['before']>;

async function articleIn(tree: Tree, path: string): Promise<Published | undefined> {
  const files = await tree.folder(path);
  if (files.entries.size === 0) return undefined;
  const manifest = looseJson(await manifestTextOf(tree, path));
  return { files, manifest, claims: claimsOf(manifest) };
}

async function deletionReport(
  path: string,
  change: Change,
  { merged }: ArticleChanges,
): Promise<ArticleReport> {
  const { status, message, hint } = await attempt(() =>
    ownerMatch({ change, policy: merged.policy }),
  );
  const result: CheckResult = {
    name: 'owner_match',
    status,
    message,
    hint,
    location: { file: manifestPathOf(path) },
  };
  return {
    ...partialReport(path, [result], 'the change removes this folder'),
    id: change.before?.claims.id ?? null,
  };
}

/** A bot that records drift in `verifier/` does not answer for that drift, or its other receipts could never land. */
async function excuseStandingFaults(
  report: ArticleReport,
  before: Published,
  { merged }: ArticleChanges,
): Promise<ArticleReport> {
  const { policy, network } = merged;
  const standing = await verifyArticle({ path: report.path, files: before.files, policy, network });
  const checks = report.checks.map((check): CheckResult => {
    const isStanding = standing.report.checks.some(
      ({ name, message }) => name === check.name && message === check.message,
    );
    const dependsOnOthers = ['layout_valid', 'id_unique', 'content_unique'].includes(check.name);
    if (!blocks(check) || !(isStanding || dependsOnOthers)) return check;
    return { ...check, status: 'warn', message: `already so on the base: ${check.message}` };
  });
  return { ...report, checks, verdict: verdictOf(checks) };
}

export async function judgeArticles(request: ArticleChanges): Promise<ArticleReport[]> {
  const { merged, base, changed, author, shard, onArticle } = request;
  const states = await mapConcurrently([...changed], 256, async ([path, files]) => {
    const [before, after] = await Promise.all([
      articleIn(base, path),
      articleIn(merged.tree, path),
    ]);
    const receiptOnly =
      Boolean(before && after) && (await isReceiptOnly(path, files, base, merged.tree));
    return { path, before, after, receiptOnly };
  });

  // A folder that appears with the id of one that disappears is that article, moved.
  const removed = new Map(
    states.filter(({ after }) => !after).map(({ before }) => [before?.claims.id, before]),
  );
  removed.delete(undefined);
  const kept = new Map<string, Change>();
  const reports: ArticleReport[] = [];
  for (const { path, before, after, receiptOnly } of states.filter((state) =>
    isInShard(state.path, shard),
  )) {
    const change = { author, receiptOnly, before: before ?? removed.get(after?.claims.id) };
    if (after) kept.set(path, change);
    else reports.push(await deletionReport(path, change, request));
  }

  const folders = [...kept.keys()];
  const catalogue = async () =>
    catalogueFor(merged.tree, (await merged.tree.outline(merged.contentDir)).folders, folders);
  const submitter = async () => ({ kind: 'open' as const, login: await author() });
  const circumstances = (path: string) => ({ submitter, change: kept.get(path) });
  for (const report of await verifyFolders(merged, folders, catalogue, {
    circumstances,
    onArticle,
  })) {
    const { before, receiptOnly } = kept.get(report.path) ?? {};
    const isUpkeep =
      report.checks.some(blocks) &&
      receiptOnly &&
      !changed.get(report.path)?.includes(MANIFEST_NAME) &&
      isListed(merged.policy.bots, await author().catch(() => ''));
    reports.push(isUpkeep && before ? await excuseStandingFaults(report, before, request) : report);
  }
  return reports;
}
