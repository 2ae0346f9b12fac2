import { canonicalHash } from '../../core/canonical.js';
import { withFiles, type Folder } from '../../core/folder.js';
import type { Manifest } from '../../manifest/types.js';
import type { FileWrites } from '../ports.js';
import { takeInventory } from './inventory.js';
import { rehash } from './revise.js';

/** An article with the changes to its files that are still to be written. */
export interface Edited {
  manifest: Manifest;
  files: Folder;
  /** By their names in the article. */
  writes: FileWrites;
  changes: string[];
}

/** Puts `writes` among the files, and their hashes into the manifest. */
export async function withWrites(
  edited: Edited,
  writes: FileWrites,
  change: string,
): Promise<Edited> {
  const files = withFiles(edited.files, writes);
  const { article } = edited.manifest;
  const { manifest } = await rehash(
    edited.manifest,
    files,
    await takeInventory(files, article.content_path),
  );
  // What we add to a page is none of the author's words.
  manifest.article.word_count = article.word_count;
  const isSame = canonicalHash(manifest) === canonicalHash(edited.manifest);
  return isSame
    ? edited
    : {
        manifest,
        files,
        writes: new Map([...edited.writes, ...writes]),
        changes: [...edited.changes, change],
      };
}
