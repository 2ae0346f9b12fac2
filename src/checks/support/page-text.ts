import { ExplainedError } from '../../core/errors.js';
import { readFile, type Folder } from '../../core/folder.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { markupOf } from '../../core/text.js';
import { contentPathOf } from '../../manifest/layout.js';
import type { Subject } from '../engine/subject.js';

export interface PageText {
  bytes: Uint8Array;
  markup: string;
}

const pages = new WeakMap<Folder, Promise<PageText | undefined>>();

async function read(files: Folder, path: string): Promise<PageText | undefined> {
  if (files.entries.get(path) !== 'file') return undefined;
  // Too large, or in LFS and not at hand. The hash check says whatever matters about that.
  const bytes = await readFile(files, path, SIZE_LIMITS.page).catch((error: unknown) => {
    if (!(error instanceof ExplainedError)) throw error;
    return undefined;
  });
  return bytes && { bytes, markup: markupOf(bytes) };
}

/** The content, read once for the checks that search it. `undefined` if it cannot be. */
export function pageTextOf({
  files,
  manifest,
}: Pick<Subject, 'files' | 'manifest'>): Promise<PageText | undefined> {
  const page = pages.get(files) ?? read(files, contentPathOf(manifest));
  pages.set(files, page);
  return page;
}
