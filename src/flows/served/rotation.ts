/** For one run, or for each shard of it. */
export const SERVED_BUDGET = { files: 1000, bytes: 512 * 1024 * 1024 };

export interface Weighed {
  files: readonly { size: number }[];
}

/** In order, as many to a share as the budget holds. */
export function sharesOf<T extends Weighed>(articles: readonly T[]): T[][] {
  const shares: T[][] = [];
  let [files, bytes] = [Infinity, Infinity];
  for (const article of articles) {
    const size = article.files.reduce((sum, file) => sum + file.size, 0);
    [files, bytes] = [files + article.files.length, bytes + size];
    if (files > SERVED_BUDGET.files || bytes > SERVED_BUDGET.bytes) {
      shares.push([]);
      [files, bytes] = [article.files.length, size];
    }
    shares.at(-1)?.push(article);
  }
  return shares;
}

/** Each cycle of days has every share once, and starts one further on, so that a weekly schedule meets them all too. */
export function turnOf(now: Date, shares: number): number {
  const day = Math.floor(now.getTime() / 86_400_000);
  return (day + Math.floor(day / shares)) % shares;
}
