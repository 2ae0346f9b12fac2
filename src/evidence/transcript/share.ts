import type { Folder } from '../../core/folder.js';
import { coverageOf } from '../coverage.js';
import { contentWritesOf, type Write } from './extract.js';

/** The figure that authors and readers get: how much of the content's visible text these writes brought. */
export const shareWritten = (
  files: Folder,
  content: string,
  writes: readonly Write[],
): Promise<number | undefined> =>
  coverageOf(
    files,
    content,
    contentWritesOf(writes).flatMap(({ texts }) => texts),
  );
