import type { Policy } from '../../checks/engine/policy.js';
import type { Network } from '../../checks/engine/ports.js';
import type { Circumstances } from '../../checks/engine/subject.js';
import {
  partialReport,
  verifyArticle,
  type VerifiedArticle,
} from '../../checks/engine/verify-article.js';
import { mapConcurrently, once } from '../../core/async.js';
import type { Folder } from '../../core/folder.js';
import { reportOf, type ArticleReport, type Report } from '../../core/results.js';
import { listSome, quote } from '../../core/words.js';
import { isLitter } from '../../manifest/layout.js';
import { catalogueFor, neighboursIn, readClaims, type Catalogue } from './catalogue.js';
import type { Outline, Tree } from '../ports.js';
import { failedStep, misplacement, strayReport } from './run-results.js';
import { foldersOfShard, isInShard, type Shard } from './shard.js';
import { isUnclaimedIn, reviewWaivers } from './waiver-review.js';

export interface Publication {
  tree: Tree;
  contentDir: string;
  policy: Policy;
  /** Absent offline. */
  network?: Network;
}

export interface CheckedArticle extends VerifiedArticle {
  files: Folder;
}

export interface VerifyHooks {
  /** What is known about an article beyond its files, or files to use in their place. */
  circumstances?: (
    path: string,
    files: Folder,
  ) => Partial<Circumstances> | Promise<Partial<Circumstances>>;
  /** The only chance to use the manifest: reports do not keep it. */
  onArticle?: (article: CheckedArticle, total: number) => void | Promise<void>;
}

/** Wide enough to keep many skill repos in flight while articles wait on them. */
const ARTICLES_AT_ONCE = 128;

export async function verifyFolders(
  { tree, contentDir, policy, network }: Publication,
  folders: readonly string[],
  catalogue: () => Promise<Catalogue>,
  hooks: VerifyHooks = {},
): Promise<ArticleReport[]> {
  const neighbours = once(async () => neighboursIn(await catalogue()));
  // Started now, so that it is read while the first skill repos are on their way.
  if (folders.length > 0) neighbours().catch(() => undefined);

  // From a random one, so that what a run's budgets leave out is not always the same.
  const start = Math.floor(Math.random() * folders.length);
  const rotated = [...folders.slice(start), ...folders.slice(0, start)];
  const reports = await mapConcurrently(rotated, ARTICLES_AT_ONCE, async (path) => {
    let circumstances: Circumstances;
    try {
      const files = await tree.folder(path);
      if (files.entries.size === 0 && tree.omitsEmptyFolders) return undefined;
      const placement = { contentDir, neighbours: async () => (await neighbours())(path) };
      circumstances = {
        path,
        files,
        policy,
        network,
        placement,
        ...(await hooks.circumstances?.(path, files)),
      };
    } catch (error) {
      return partialReport(
        path,
        [failedStep('schema_valid', error, path)],
        'the folder cannot be read',
      );
    }
    const article = await verifyArticle(circumstances);
    await hooks.onArticle?.({ ...article, files: circumstances.files }, folders.length);
    return article.report;
  });
  return reports.filter((report) => report !== undefined);
}

/** The part of a report on what lies outside every article. */
export function strayFindings(
  { strays }: Outline,
  contentDir: string,
  shard?: Shard,
): Pick<Report, 'articles' | 'notes'> {
  const [articles, loose] = [[] as ArticleReport[], [] as string[]];
  for (const [path, kind] of strays) {
    if (!isInShard(path, shard)) continue;
    const problem = misplacement(path, kind, contentDir);
    if (problem) articles.push(strayReport(path, problem));
    else if (!isLitter(path)) loose.push(quote(path));
  }
  return {
    articles,
    notes: loose.length > 0 ? [`In no article, so not checked: ${listSome(loose.sort())}.`] : [],
  };
}

export interface Selection extends VerifyHooks {
  /** Article or category folders. By default, the whole content folder. */
  only?: readonly string[];
  shard?: Shard;
}

/** Verifies published articles as they stand. Uniqueness is always judged against all of them. */
export async function verifyPublication(
  publication: Publication,
  { only, shard, ...hooks }: Selection = {},
): Promise<Report> {
  const { tree, contentDir } = publication;
  const outline = await tree.outline(contentDir);
  const { folders } = outline;
  const claims = shard && (await readClaims(tree, folders));
  const isWanted = (path: string): boolean =>
    only?.some((scope) => `${path}/`.startsWith(`${scope}/`)) ?? true;
  const selected = (claims ? foldersOfShard(claims, shard) : folders).filter(isWanted);
  const catalogue = async (): Promise<Catalogue> =>
    claims ? { folders, claims } : catalogueFor(tree, folders, selected);

  const strays = new Map([...outline.strays].filter(([path]) => isWanted(path)));
  const outside = strayFindings({ folders, strays }, contentDir, shard);
  const articles = await verifyFolders(publication, selected, catalogue, hooks);
  const isGone = only ? undefined : isUnclaimedIn(claims ?? articles, shard);
  return reportOf({
    articles: [...articles, ...outside.articles],
    checks: reviewWaivers(publication, articles, isGone),
    notes: outside.notes,
  });
}
