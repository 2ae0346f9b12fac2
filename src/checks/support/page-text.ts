import { ignoreInvalid } from '../../core/errors.js';
import { readFile, type Folder } from '../../core/folder.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { looseText } from '../../manifest/claims.js';
import { contentPathOf } from '../../manifest/layout.js';
import type { Subject } from '../engine/subject.js';

export interface PageText {
  path: string;
  bytes: Uint8Array;
  /** Its markup is right in any encoding. Other text may be garbled in a legacy one. */
  text: string;
}

const pages = new WeakMap<Folder, Promise<PageText | undefined>>();

async function read(files: Folder, path: string): Promise<PageText | undefined> {
  if (files.entries.get(path) !== 'file') return undefined;
  const bytes = await readFile(files, path, SIZE_LIMITS.aicpmPage).catch(ignoreInvalid);
  return bytes && { path, bytes, text: looseText(bytes) };
}

/** The content, read once for the checks that search it. `undefined` if it is absent, or too large. */
export function pageTextOf({
  files,
  manifest,
}: Pick<Subject, 'files' | 'manifest'>): Promise<PageText | undefined> {
  const page = pages.get(files) ?? read(files, contentPathOf(manifest));
  pages.set(files, page);
  return page;
}
