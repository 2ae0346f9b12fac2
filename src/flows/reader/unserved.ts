import { mapConcurrently } from '../../core/async.js';
import { InputError } from '../../core/errors.js';
import { readFile, type Folder } from '../../core/folder.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { listedFiles, MANIFEST_NAME } from '../../manifest/layout.js';
import { readManifest } from '../../manifest/parse.js';
import { isHtml, looksLikeHtml } from '../../pages/kinds.js';

const ANY_SIZE = { ...SIZE_LIMITS.file, bytes: Infinity };

/** An outage is left for the check that needs the file. */
async function isUnserved(files: Folder, path: string, sha256?: string): Promise<boolean> {
  let isPage: boolean | undefined;
  try {
    await files.scan(path, ANY_SIZE, (chunk) => (isPage ??= looksLikeHtml(chunk)));
    // Some hosts answer with a page of their own where others say 404.
    return isPage === true && !isHtml(path) && (await files.digest(path)).sha256 !== sha256;
  } catch (error) {
    return error instanceof InputError;
  }
}

/**
 * A served folder lists whatever its manifest names. Less what the site does not have, it is like
 * a folder on disk, and no check takes a missing file for a damaged one.
 */
export async function withoutUnserved(files: Folder, withheld: readonly string[]): Promise<Folder> {
  const asked: { path: string; sha256?: string }[] = await readFile(
    files,
    MANIFEST_NAME,
    SIZE_LIMITS.manifest,
  )
    .then((bytes) => listedFiles(readManifest(bytes).manifest))
    .catch(() => [{ path: MANIFEST_NAME }]);
  const entries = new Map(files.entries);
  await mapConcurrently(asked, 8, async ({ path, sha256 }) => {
    if (!withheld.includes(path) && (await isUnserved(files, path, sha256))) entries.delete(path);
  });
  return { ...files, entries };
}
