import type { Network } from '../../checks/engine/ports.js';
import { once } from '../../core/async.js';
import { hintOf, messageOf, Outage } from '../../core/errors.js';
import { reportOf, type Report } from '../../core/results.js';
import { loadPolicy, type Layout } from '../policy/load-policy.js';
import type { Repository } from '../ports.js';
import { failedStep, guardContentDir } from '../publication/run-results.js';
import { isInShard, type Shard } from '../publication/shard.js';
import type { VerifyHooks } from '../publication/verify-publication.js';
import { filesToJudge } from '../publication/wanted-files.js';
import { judgeArticles } from './articles.js';
import { changesConfig, judgeRuleChanges } from './rules.js';
import { sortChanges } from './sort-changes.js';
import { judgeStrays } from './strays.js';

/** The base branch as it is, and as it would be with the change merged. */
export interface Merge {
  base: string;
  merged: string;
}

export interface ChangeRequest {
  repository: Repository;
  determine: () => Promise<Merge>;
  author: () => Promise<string>;
  layout: Layout;
  network?: Network;
  shard?: Shard;
  onArticle?: VerifyHooks['onArticle'];
}

/** Judges a change by the bytes that it would merge, under the rules of its base. */
export async function checkChange(request: ChangeRequest): Promise<Report> {
  try {
    return await judge(request, await request.determine());
  } catch (error) {
    return reportOf({ checks: [failedStep('change_determined', error)] });
  }
}

async function judge(request: ChangeRequest, merge: Merge): Promise<Report> {
  const { repository, layout, network, shard, onArticle } = request;
  const { contentDir } = layout;
  const changes = await repository.changes(merge.base, merge.merged);
  const { articles: changed, strays } = sortChanges(changes, contentDir);
  const isChanged = (folder: string): boolean => changed.has(folder);
  if (changed.size > 0) {
    await repository.prefetch(
      [merge.base, filesToJudge(layout, isChanged)],
      [merge.merged, filesToJudge(layout, isChanged, { claims: true })],
    );
  }
  const base = repository.tree(merge.base);
  const tree = repository.tree(merge.merged);
  const checks = await judgeRuleChanges(changes, tree, layout);

  // The base's config is not even read here, so a change that only repairs it can pass.
  if (changed.size === 0 && strays.size === 0) {
    checks.push(...(await guardContentDir(repository, merge.merged, contentDir)));
    return reportOf({ checks, notes: ['The change touches no article.'] });
  }

  let policy;
  try {
    policy = await loadPolicy(base, layout);
  } catch (error) {
    const advice = changesConfig(changes, layout)
      ? 'Merge the config in a change of its own first.'
      : 'A maintainer has to repair it.';
    const outage = new Outage(
      `the config on the base cannot be used: ${messageOf(error)}`,
      `${advice} ${hintOf(error) ?? ''}`.trim(),
    );
    return reportOf({ checks: [...checks, failedStep('config_valid', outage)] });
  }

  const author = once(request.author);
  const merged = { tree, contentDir, policy, network };
  const ownStrays = new Map([...strays].filter(([path]) => isInShard(path, shard)));
  const outside = await judgeStrays(ownStrays, merged, author);
  const articles = await judgeArticles({ merged, base, changed, author, shard, onArticle });
  return reportOf({
    articles: [...articles, ...outside.articles],
    checks: [...checks, ...outside.checks],
  });
}
