import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openArticleFolder } from '../adapters/disk/directory.js';
import { onDisk } from '../adapters/disk/errors.js';
import { readUserFile, writeAtomically } from '../adapters/disk/files.js';
import { articleOfPost } from '../adapters/disk/locate.js';
import { equalBytes } from '../core/bytes.js';
import { canonicalHash } from '../core/canonical.js';
import { inFile, InputError } from '../core/errors.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { shellWord } from '../core/words.js';
import type { ReceiptRecords } from '../flows/authoring/revise.js';
import { MANIFEST_NAME, sideCarOf } from '../manifest/layout.js';
import { readManifest, type ManifestDocument } from '../manifest/parse.js';
import type { Manifest } from '../manifest/types.js';
import { rewriteManifest } from '../manifest/write.js';
import { isPost } from '../pages/kinds.js';

export interface ManifestFile {
  file: string;
  directory: string;
  bytes: Uint8Array;
  document: ManifestDocument;
}

/** `path` is an article's folder, its post or its manifest. */
export function openManifest(
  path: string,
  read: (bytes: Uint8Array) => ManifestDocument = readManifest,
): ManifestFile {
  const isFolder = onDisk(path, () => statSync(path)).isDirectory();
  const folder = isFolder
    ? path
    : isPost(path)
      ? (articleOfPost(path) ?? sideCarOf(path))
      : undefined;
  const file = folder === undefined ? path : join(folder, MANIFEST_NAME);
  if (!existsSync(file))
    throw new InputError(
      `${path} has no ${MANIFEST_NAME}`,
      `Create it with \`ai-audit init ${shellWord(path)}\`.${isFolder ? '' : ' If you renamed the post, rename its .ai-audit folder to match instead.'}`,
    );
  const bytes = readUserFile(file, SIZE_LIMITS.manifest);
  return { file, directory: dirname(file), bytes, document: inFile(file, () => read(bytes)) };
}

export const receiptRecordsOf = ({ directory }: ManifestFile): ReceiptRecords => ({
  files: openArticleFolder(directory),
  committedWith: async (manifest) =>
    (await import('../adapters/git/author-checkout.js')).committedWithReceipt(directory, manifest),
});

/** Whether there was anything to write. */
export function saveManifest({ file, bytes, document }: ManifestFile, manifest: Manifest): boolean {
  if (canonicalHash(manifest) === canonicalHash(document.manifest)) return false;
  // A passphrase, an agent or a download can take long enough for an editor to save.
  if (!equalBytes(readUserFile(file, SIZE_LIMITS.manifest), bytes))
    throw new InputError(`${file} was changed meanwhile, and was left alone`, 'Run this again.');
  writeAtomically(file, rewriteManifest(document, manifest));
  return true;
}
