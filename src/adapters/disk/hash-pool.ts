import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import workerSource from 'embedded:hash-worker';
import type { Digest } from '../../core/folder.js';
import type { SizedFile } from './stream.js';

const MAX_WORKERS = 4;

interface Lane {
  worker: Worker;
  waiting: ((digest: Digest | undefined) => void)[];
}

const lanes = new Set<Lane>();
// The main thread has a core's worth of other work.
let capacity = Math.min(availableParallelism() - 1, MAX_WORKERS);

function startLane(): Lane {
  // No inherited flags: the host program's --input-type or loaders are not meant for this script.
  const lane: Lane = {
    worker: new Worker(workerSource, { eval: true, execArgv: [] }),
    waiting: [],
  };
  lane.worker.on('message', (digest: Digest | undefined) => {
    lane.waiting.shift()?.(digest);
    if (lane.waiting.length === 0) lane.worker.unref();
  });
  lane.worker.on('error', () => {
    capacity = 0;
    lanes.delete(lane);
    for (const resolve of lane.waiting.splice(0)) resolve(undefined);
  });
  lanes.add(lane);
  return lane;
}

/** `undefined` if no worker could do it, in which case the caller hashes the file itself. */
export function digestInWorker(file: SizedFile): Promise<Digest | undefined> {
  if (capacity < 1) return Promise.resolve(undefined);
  const [idlest] = [...lanes].sort((a, b) => a.waiting.length - b.waiting.length);
  const lane =
    idlest && (idlest.waiting.length === 0 || lanes.size >= capacity) ? idlest : startLane();
  lane.worker.ref();
  lane.worker.postMessage(file);
  return new Promise((resolve) => lane.waiting.push(resolve));
}
