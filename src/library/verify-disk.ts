import { join } from 'node:path';
import { openDirectory, openFolder } from '../adapters/disk/directory.js';
import { locate, nothingAt, posixRelative, type Target } from '../adapters/disk/locate.js';
import type { Network } from '../checks/engine/ports.js';
import type { Circumstances } from '../checks/engine/subject.js';
import { verifyArticle } from '../checks/engine/verify-article.js';
import { reportOf, type Report } from '../core/results.js';
import { isInShard, type Shard } from '../flows/publication/shard.js';
import { verifyPublication, type CheckedArticle } from '../flows/publication/verify-publication.js';
import { MANIFEST_NAME } from '../manifest/layout.js';
import { policyAt } from './workspace.js';

export interface DiskArticle extends CheckedArticle {
  /** Absolute. */
  manifestFile: string;
}

export interface LocalRun {
  contentDir: string;
  config?: string;
  prAuthor?: string;
  shard?: Shard;
  network?: Network;
  onArticle?: (total: number, article?: DiskArticle) => void;
}

type Loose = Extract<Target, { kind: 'loose' }>;
type Placed = Extract<Target, { kind: 'publication' }>;

function submission({ prAuthor }: LocalRun): Pick<Circumstances, 'submitter' | 'isProposal'> {
  return prAuthor === undefined
    ? {}
    : { isProposal: true, submitter: () => Promise.resolve({ kind: 'open', login: prAuthor }) };
}

async function verifyLoose(target: Loose, run: LocalRun): Promise<Report> {
  const directory = join(target.root, target.folder);
  const path = posixRelative('.', directory) || '.';
  if (!isInShard(path, run.shard)) return reportOf({});
  const files = openFolder(directory);
  const circumstances = {
    path,
    files,
    policy: await policyAt(target, run.config),
    network: run.network,
    ...submission(run),
  };
  const article = await verifyArticle(circumstances, { manifestName: target.manifestName });
  run.onArticle?.(1, { ...article, files, manifestFile: join(directory, target.manifestName) });
  return reportOf({ articles: [article.report] });
}

async function verifyPlaced(
  target: Placed,
  scopes: (string | undefined)[],
  run: LocalRun,
): Promise<Report> {
  const { root, contentDir } = target;
  const publication = {
    tree: openDirectory(root),
    contentDir,
    policy: await policyAt(target, run.config),
    network: run.network,
  };
  return verifyPublication(publication, {
    only: scopes.every((scope) => scope !== undefined) ? scopes : undefined,
    shard: run.shard,
    circumstances: () => submission(run),
    onArticle: (article, total) =>
      run.onArticle?.(total, {
        ...article,
        manifestFile: `${root}/${article.report.path}/${MANIFEST_NAME}`,
      }),
  });
}

/** Paths into one publication are verified together, so that it is read once. */
export async function verifyOnDisk(paths: readonly string[], run: LocalRun): Promise<Report> {
  const groups = new Map<
    string,
    { path: string; target: Target; scopes: (string | undefined)[] }
  >();
  for (const path of paths) {
    const target = locate(path, run.contentDir);
    const key = JSON.stringify({ ...target, scope: undefined });
    const group = groups.get(key) ?? { path, target, scopes: [] };
    if (target.kind === 'publication') group.scopes.push(target.scope);
    groups.set(key, group);
  }

  const reports: Report[] = [];
  for (const { path, target, scopes } of groups.values()) {
    const report = await (target.kind === 'loose'
      ? verifyLoose(target, run)
      : verifyPlaced(target, scopes, run));
    if (report.articles.length === 0 && !run.shard) throw nothingAt(path, run.contentDir);
    reports.push(report);
  }
  return reportOf({
    articles: reports.flatMap(({ articles }) => articles),
    checks: reports.flatMap(({ checks }) => checks),
    notes: reports.flatMap(({ notes }) => notes),
  });
}
