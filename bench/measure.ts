import { spawnSync } from 'node:child_process';

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function timed(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Medians in ms, after one round to warm up. The contenders take turns, so that both meet the same noise. */
export async function race(rounds: number, ...contenders: (() => Promise<number>)[]) {
  const times = contenders.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, contender] of contenders.entries()) times[index].push(await contender());
  }
  return times.map((all) => median(all.slice(1)));
}

/** A time for a run that did not succeed would mean nothing, so that throws. */
export function execute(cwd: string, command: string, ...args: string[]) {
  const { status, stderr } = spawnSync(command, args, {
    cwd,
    env: { PATH: process.env.PATH },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw new Error(`${command} ended with ${status}: ${stderr}`);
  return String(stderr);
}

export const timeOf =
  (...call: Parameters<typeof execute>) =>
  () =>
    timed(() => execute(...call));

/** Peak resident memory in MB, from GNU time. */
export const peakOf = (cwd: string, ...command: string[]) =>
  Math.round((Number(execute(cwd, 'time', '--format=%M', ...command)) * 1024) / 1e6);

export const ms = (time: number) => `${Math.round(time).toLocaleString('en-US')} ms`;

export const ratio = (time: number, reference: number) =>
  `${(time / reference).toFixed(2)}× (${ms(time)} against ${ms(reference)})`;
