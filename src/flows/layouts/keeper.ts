import type { Outcome } from '../../checks/engine/outcome.js';
import { BY_AUTHOR } from '../../checks/engine/keeping.js';
import type { Policy } from '../../checks/engine/policy.js';
import type { Circumstances, Keeping } from '../../checks/engine/subject.js';
import type { Folder } from '../../core/folder.js';
import { stringAt } from '../../core/json.js';
import { containedPath, pathIn } from '../../core/paths.js';
import { postBeside } from '../../manifest/layout.js';
import type { Manifest } from '../../manifest/types.js';
import type { Stance } from '../../pages/flag-values.js';
import { isIndex } from '../../pages/kinds.js';
import type { Tree } from '../ports.js';

/** What the bot has stored for a post. */
export interface StoredRecord {
  manifest: Manifest;
  /** It and `verifier/`. */
  files: Folder;
}

/** What a post's own bytes cannot say of a version that has no record yet. */
export interface Origin {
  /** The record that it continues. */
  earlier?: StoredRecord;
  author?: string;
  /** Whether `author` is borne out. Absent where no submission is being judged. */
  submission?: Outcome;
  /** It has the very bytes of `earlier`, as after a rename, so how it was made has not changed. */
  isUnchanged?: boolean;
  /** Whether it is an edit of the version in `earlier`, and no new text. */
  isEdit: () => Promise<boolean>;
  /** Whether the version in `earlier` named this recipe too. */
  wasRecordedWith: (recipe: string) => Promise<boolean>;
  /** Where a file of the repository is now, after any renames. Absent off the branch. */
  presentNameOf?: (file: string) => Promise<string | undefined>;
  /** The commits of its unbroken run of edits that name this recipe, oldest first. Absent off the branch. */
  namingsOf?: (recipe: string) => Promise<{ commit: string; time: number }[]>;
}

export interface Opened extends Pick<Circumstances, 'path' | 'files' | 'network' | 'sigstore'> {
  tree: Tree;
  /** Asked only about a version that has no record. */
  origin?: () => Promise<Origin>;
}

/** Where an article's manifest comes from: its author's folder, or the bot's record of a post. */
export interface Keeper {
  /** The path by which its author knows the article. */
  homeOf(folder: string): string;
  /** Where one of its entries is in the repository. */
  pathOf(folder: string, entry: string): string;
  /** The entry that readers read, even where the manifest cannot say. */
  postIn(folder: string, files: Folder, manifest: unknown): string | undefined;
  /** What an entry says of AI, with whatever the config says for it. */
  stanceOf(folder: string, files: Folder, entry: string): Promise<Stance>;
  /** Whether its stored manifest is the one that the checks get, and so counts against other articles. */
  isStanding(tree: Tree, folder: string): Promise<boolean>;
  /** The article with its manifest, as the checks get it. */
  complete(opened: Opened): Promise<{ files: Folder; keeping: Keeping }>;
}

export const authorsKeeper = ({ aiFlags }: Pick<Policy, 'aiFlags'>): Keeper => ({
  homeOf: (folder) => folder,
  pathOf: pathIn,
  postIn(folder, { entries }, manifest) {
    const named = containedPath(stringAt(manifest, 'article', 'content_path') ?? '');
    return (
      [postBeside(folder), named].find((entry) => entry !== undefined && entries.has(entry)) ??
      [...entries.keys()].find(isIndex)
    );
  },
  stanceOf: async (_folder, files, entry) =>
    (await import('../../pages/disclosure.js')).stanceOf(files, entry, aiFlags),
  isStanding: () => Promise.resolve(true),
  complete: ({ files }) => Promise.resolve({ files, keeping: BY_AUTHOR }),
});
