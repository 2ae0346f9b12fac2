/** Keeps the first answer for each key, a rejected promise too. */
export function memoize<A extends unknown[], R>(
  compute: (...args: A) => R,
  keyOf: (...args: A) => unknown = (...args) => args[0],
): (...args: A) => R {
  const answers = new Map<unknown, R>();
  return (...args) => {
    const key = keyOf(...args);
    if (!answers.has(key)) answers.set(key, compute(...args));
    return answers.get(key) as R;
  };
}

export const once = <R>(compute: () => R): (() => R) => memoize(compute);

/** Like `Promise.all(items.map(work))`, with at most `width` under way and nothing queued. */
export async function mapConcurrently<T, R>(
  items: readonly T[],
  width: number,
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results = new Array<R>(items.length);
  const remaining = items.entries();
  const lane = async (): Promise<void> => {
    for (const [index, item] of remaining) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: Math.min(width, items.length) }, lane));
  return results;
}

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Gathers the calls made while one batch is under way into the next. Batches never overlap. */
export function inBatches<T, R>(run: (items: T[]) => Promise<R>): (item: T) => Promise<R> {
  let previous: Promise<unknown> = Promise.resolve();
  let gathering: { items: T[]; result: Promise<R> } | undefined;
  return (item) => {
    if (!gathering) {
      const items: T[] = [];
      const result = previous.then(async () => {
        await sleep(0);
        gathering = undefined;
        return run(items);
      });
      previous = result.catch(() => undefined);
      gathering = { items, result };
    }
    gathering.items.push(item);
    return gathering.result;
  };
}
