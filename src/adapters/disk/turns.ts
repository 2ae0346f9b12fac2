import { createHash } from 'node:crypto';
import { existsSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { sleep } from '../../core/async.js';
import { InputError } from '../../core/errors.js';
import { codeOf } from './errors.js';
import { removalOf } from './scratch.js';

const [PAUSE_MS, MOST_PAUSES] = [100, 6000];

function isAbandoned(lock: string): boolean {
  try {
    const holder = Number(readFileSync(lock, 'utf8'));
    // An empty one is being written.
    return holder === process.pid || (holder > 0 && !process.kill(holder, 0));
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** The same before and after the folder is made. */
const realPathOf = (path: string): string =>
  existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(realPathOf(dirname(path)), basename(path));

/** Waits for any other run that is working on `folder`. The lock is kept elsewhere, so that it is never published. */
export async function inTurnAt<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const place = realPathOf(resolve(folder));
  const lock = join(tmpdir(), `ai-audit-${createHash('sha256').update(place).digest('hex')}.lock`);
  for (let pauses = 0; pauses < MOST_PAUSES; pauses++) {
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
    } catch (error) {
      // Without a temporary folder a run can still do its work.
      if (codeOf(error) !== 'EEXIST') return work();
      if (isAbandoned(lock)) rmSync(lock, { force: true });
      await sleep(PAUSE_MS);
      continue;
    }
    return work().finally(removalOf(lock));
  }
  throw new InputError(
    `another run has been working on ${folder} for ten minutes`,
    `Let it finish. If there is none, delete ${lock}.`,
  );
}
