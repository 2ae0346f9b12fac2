import type { Waiver } from '../../checks/engine/policy.js';
import type { Circumstances } from '../../checks/engine/subject.js';
import { hasExpired } from '../../checks/engine/waivers.js';
import { isGreen, type ArticleReport, type CheckResult } from '../../core/results.js';
import { isInShard, type Shard } from './shard.js';

function complaintAbout(
  waiver: Waiver,
  article: ArticleReport,
  isOnline: boolean,
): string | undefined {
  if (hasExpired(waiver)) return `expired on ${waiver.until ?? ''}`;
  const named = article.checks.filter(({ name }) => waiver.checks.includes(name));
  // A failure elsewhere can hide the one that is waived, and offline a caveat may be a check left undone.
  const isSettled =
    isGreen(article.verdict) && (isOnline || named.every(({ status }) => status !== 'warn'));
  return isSettled && !named.some(({ waived }) => waived) ? 'is no longer needed' : undefined;
}

/** For a run that has seen every manifest. Of several shards, one says so. */
export const isUnclaimedIn =
  (articles: readonly { id?: string | null }[], shard?: Shard) =>
  (id: string): boolean =>
    isInShard(id, shard) && !articles.some((article) => article.id === id);

/** The waivers that can go. `isGone` tells of an id that no article has, where the run can know that. */
export function reviewWaivers(
  { policy, network }: Pick<Circumstances, 'policy' | 'network'>,
  articles: readonly ArticleReport[],
  isGone: (id: string) => boolean = () => false,
): CheckResult[] {
  if (policy.waivers.length === 0) return [];
  const byId = new Map(articles.map((article) => [article.id, article]));
  return policy.waivers.flatMap((waiver): CheckResult | [] => {
    const article = byId.get(waiver.article);
    const complaint = article
      ? complaintAbout(waiver, article, network !== undefined)
      : isGone(waiver.article) && 'names no published article';
    if (!complaint) return [];
    return {
      name: 'waivers_current',
      status: 'warn',
      message: `the waiver of ${waiver.checks.join(', ')} for ${waiver.article} ${complaint}`,
      hint: `Remove it from \`waivers\` in the config${hasExpired(waiver) ? ', or give it a later `until`' : ''}.`,
    };
  });
}
