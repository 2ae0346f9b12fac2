import { parentPort } from 'node:worker_threads';
import { digestFile, type SizedFile } from './stream.js';

parentPort?.on('message', (file: SizedFile) => {
  let digest;
  try {
    digest = digestFile(file);
  } catch {
    // The main thread tries again, and explains the error.
  }
  parentPort?.postMessage(digest);
});
