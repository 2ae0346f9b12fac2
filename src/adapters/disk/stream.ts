import { closeSync, constants, openSync, readSync } from 'node:fs';
import { createHash } from 'node:crypto';
import type { Digest } from '../../core/folder.js';
import { encodingByBom } from '../../core/text.js';
import { isHtml } from '../../pages/kinds.js';
import { skimPage, type Skim } from '../../pages/skim.js';

// Small enough to stay in the processor's cache between the read and the hash.
const buffer = Buffer.allocUnsafeSlow(256 * 1024);

export interface SizedFile {
  path: string;
  /** As it was a moment ago. It only spares the read that would find the end. */
  size: number;
}

/** Synchronous, which for local files is several times faster than a stream. */
export function streamFile({ path, size }: SizedFile, onChunk: (chunk: Uint8Array) => void): void {
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW);
  try {
    for (
      let total = 0, length;
      (length = readSync(descriptor, buffer, 0, buffer.length, null)) > 0;
    ) {
      onChunk(buffer.subarray(0, length));
      if ((total += length) === size && length < buffer.length) break;
    }
  } finally {
    closeSync(descriptor);
  }
}

export function digestFile(file: SizedFile): Digest {
  const hash = createHash('sha256');
  let size = 0;
  let skim: Skim | undefined;
  streamFile(file, (chunk) => {
    // Most pages come in one chunk. Skimming them here spares a second read, and a worker can do it.
    const isWholePage =
      size === 0 && chunk.length === file.size && isHtml(file.path) && !encodingByBom(chunk);
    skim = isWholePage ? skimPage(chunk, buffer.toString('latin1', 0, chunk.length)) : undefined;
    hash.update(chunk);
    size += chunk.length;
  });
  return { sha256: hash.digest('hex'), size, skim };
}
