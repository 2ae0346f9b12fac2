import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { openArticleFolder } from '../adapters/disk/directory.js';
import { nothingAt, posixRelative, type Target } from '../adapters/disk/locate.js';
import type { Policy } from '../checks/engine/policy.js';
import type { Circumstances } from '../checks/engine/subject.js';
import { verifyArticle } from '../checks/engine/verify-article.js';
import { InputError } from '../core/errors.js';
import { joinReports, reportOf, type Report } from '../core/results.js';
import { shellWord } from '../core/words.js';
import { isInShard, type Shard } from '../flows/publication/shard.js';
import { verifyPublication, type CheckedArticle } from '../flows/publication/verify-publication.js';
import { MANIFEST_NAME } from '../manifest/layout.js';
import type { Connection } from './connect.js';
import { placeFinder, publicationAt, type Place, type PlaceFlags } from './workspace.js';

export interface DiskArticle extends CheckedArticle {
  /** Absolute. */
  manifestFile: string;
}

export interface LocalRun extends PlaceFlags, Connection {
  prAuthor?: string;
  shard?: Shard;

  onArticle?: (total: number, article?: DiskArticle) => void;
}

type Loose = Extract<Target, { kind: 'loose' }>;
type Placed = Extract<Target, { kind: 'publication' }>;

function submission({ prAuthor }: LocalRun): Pick<Circumstances, 'submitter' | 'isProposal'> {
  return prAuthor === undefined
    ? {}
    : { isProposal: true, submitter: () => Promise.resolve({ kind: 'open', login: prAuthor }) };
}

async function verifyLoose(target: Loose, policy: Policy, run: LocalRun): Promise<Report> {
  const directory = join(target.root, target.folder);
  const path = posixRelative('.', directory) || '.';
  if (!isInShard(path, run.shard)) return reportOf({});
  const files = openArticleFolder(directory);
  const circumstances = {
    path,
    files,
    policy,
    network: run.network,
    sigstore: run.sigstore,
    ...submission(run),
  };
  const article = await verifyArticle(circumstances, { manifestName: target.manifestName });
  run.onArticle?.(1, { ...article, files, manifestFile: join(directory, target.manifestName) });
  return reportOf({ articles: [article.report] });
}

async function verifyPlaced(
  target: Placed,
  policy: Policy,
  scopes: (string | undefined)[],
  run: LocalRun,
): Promise<Report> {
  const { root } = target;
  return verifyPublication(await publicationAt(target, policy, run), {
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

/** Any file can be named as a manifest, and an archive would fail as one, whatever it holds. */
function refuseArchive(path: string): void {
  if (!/\.zip$/i.test(path) || !statSync(path, { throwIfNoEntry: false })?.isFile()) return;
  throw new InputError(
    `${path} is a ZIP archive, so nothing was checked`,
    `Unpack it, and name the folder. If it is an evidence bundle, run: ai-audit evidence ${shellWord(path)}`,
  );
}

/** Paths into one publication are verified together, so that it is read once. */
export async function verifyOnDisk(paths: readonly string[], run: LocalRun): Promise<Report> {
  const groups = new Map<string, Place & { path: string; scopes: (string | undefined)[] }>();
  const findPlace = placeFinder(run);
  for (const path of paths) {
    refuseArchive(path);
    const { target, policy } = await findPlace(path);
    const key = JSON.stringify({ ...target, scope: undefined });
    const group = groups.get(key) ?? { path, target, policy, scopes: [] };
    if (target.kind === 'publication') group.scopes.push(target.scope);
    groups.set(key, group);
  }

  const reports: Report[] = [];
  for (const { path, target, policy, scopes } of groups.values()) {
    const report = await (target.kind === 'loose'
      ? verifyLoose(target, policy, run)
      : verifyPlaced(target, policy, scopes, run));
    if (report.articles.length === 0 && !run.shard && target.kind === 'publication') {
      // A blog that has no AI posts is in order, if its content folder is there.
      const isBlog = policy.layout === 'mixed' && existsSync(join(target.root, target.contentDir));
      if (!isBlog) throw nothingAt(path, target.contentDir);
      report.notes.push(`No post in ${path} has a manifest, or is flagged as AI.`);
    }
    reports.push(report);
  }
  return joinReports(reports);
}
