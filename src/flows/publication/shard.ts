import type { Rival } from '../../checks/engine/subject.js';
import { utf8 } from '../../core/bytes.js';
import { InputError } from '../../core/errors.js';
import { sha256Hex } from '../../core/hash.js';
import { quote } from '../../core/words.js';
import { tryRepoUrl } from '../../manifest/repo-url.js';

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

export function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = (/^(\d{1,4})\/(\d{1,4})$/.exec(text.trim()) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(
    `the shard ${quote(text)} is not I/N`,
    'Count from 1, as in 1/4, 2/4, 3/4 and 4/4.',
  );
}

export const shardName = ({ index, count }: Shard): string => `${index}/${count}`;

export function isInShard(key: string, shard: Shard | undefined): boolean {
  return !shard || parseInt(sha256Hex(utf8(key)).slice(0, 8), 16) % shard.count === shard.index - 1;
}

/** A repo with more articles than this is worth fetching once a shard, to spread the hashing. */
const MAX_KEPT_TOGETHER = 100;

/** By hash, so that adding an article moves no other, unless its repo outgrows `MAX_KEPT_TOGETHER`. */
export function foldersOfShard(claims: readonly Rival[], shard: Shard | undefined): string[] {
  if (!shard) return claims.map(({ path }) => path);
  const repoOf = ({ repoUrl = '' }: Rival): string | undefined => tryRepoUrl(repoUrl)?.url;
  const sizes = new Map<string | undefined, number>();
  for (const repo of claims.map(repoOf)) sizes.set(repo, (sizes.get(repo) ?? 0) + 1);
  return claims
    .filter((article) => {
      const repo = repoOf(article);
      const together = repo !== undefined && (sizes.get(repo) ?? 0) <= MAX_KEPT_TOGETHER;
      return isInShard(together ? repo : article.path, shard);
    })
    .map(({ path }) => path);
}
