import { mapConcurrently } from '../../core/async.js';
import { InputError } from '../../core/errors.js';
import type { Folder } from '../../core/folder.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { isBotFile } from '../../manifest/layout.js';

const ANY_SIZE = { ...SIZE_LIMITS.file, bytes: Infinity };

/**
 * A served folder lists whatever its manifest names. Less what the site says it does not have, it
 * is like a folder on disk, and no check takes a missing file for a damaged one.
 */
export async function withoutUnserved(files: Folder, withheld: readonly string[]): Promise<Folder> {
  const asked = [...files.entries.keys()].filter(
    (path) => !isBotFile(path) && !withheld.includes(path),
  );
  const entries = new Map(files.entries);
  await mapConcurrently(asked, 8, (path) =>
    files
      .scan(path, ANY_SIZE, () => undefined)
      .catch((error: unknown) => {
        // An outage is left for the check that needs the file.
        if (error instanceof InputError) entries.delete(path);
      }),
  );
  return { ...files, entries };
}
