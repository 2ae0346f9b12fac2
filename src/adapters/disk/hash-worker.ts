import { parentPort } from 'node:worker_threads';
import { digestFile } from './stream.js';

parentPort?.on('message', (path: string) => {
  let digest;
  try {
    digest = digestFile(path);
  } catch {
    // The main thread tries again, and explains the error.
  }
  parentPort?.postMessage(digest);
});
