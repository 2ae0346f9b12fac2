import { lstatSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { openArticleFolder, openFolder } from '../adapters/disk/directory.js';
import { onDisk } from '../adapters/disk/errors.js';
import { posixRelative } from '../adapters/disk/locate.js';
import { gitWarnings } from '../adapters/git/author-checkout.js';
import { InputError } from '../core/errors.js';
import { pathIn } from '../core/paths.js';
import type { Workpiece } from '../flows/authoring/rehearse.js';
import { articlesWith } from '../flows/layouts/layout.js';
import { placeFinder, publicationAt, type PlaceFlags } from '../library/workspace.js';
import {
  listedFiles,
  MANIFEST_NAME,
  manifestPathOf,
  postBeside,
  sideCarOf,
} from '../manifest/layout.js';
import type { Manifest } from '../manifest/types.js';
import { isIndex, isPost } from '../pages/kinds.js';

/** An article on the author's disk. */
export interface Draft extends Workpiece {
  /** The folder of its manifest, which may not exist yet. */
  directory: string;
  /** The one that its place gives it: in a publication, or in a folder that is named like a category. */
  category?: string;
  /** The publication's check holds the category against the folder. */
  isCategoryFixed: boolean;
  /** The article that it would lie in. */
  enclosing?: string;
}

export async function openDraft(path: string, flags: PlaceFlags): Promise<Draft> {
  const directory = resolve(path);
  const { target, policy } = await placeFinder(flags)(directory, true);
  if (target.kind === 'loose') {
    const parent = basename(dirname(directory));
    const category =
      policy.categories === 'any' || policy.categories.includes(parent) ? parent : undefined;
    return {
      directory,
      files: openArticleFolder(directory),
      policy,
      category,
      isCategoryFixed: false,
    };
  }
  const { tree, layout } = await publicationAt(target, policy);
  const folder = posixRelative(target.root, directory);
  const around = await articlesWith(layout, manifestPathOf(folder), tree);
  return {
    directory,
    files: layout.isBuilt ? openArticleFolder(directory) : openFolder(directory),
    policy,
    place: { layout, folder },
    category: layout.categoryOf(folder),
    isCategoryFixed: policy.categories !== 'any',
    enclosing: around.find((other) => other !== folder),
  };
}

/** Whether `file` can stand for its folder, or needs a side-car. */
async function folderForPost(file: string, flags: PlaceFlags): Promise<string> {
  const findPlace = placeFinder(flags);
  const [folder, name] = [dirname(file), basename(file)];
  const { target, policy } = await findPlace(folder, true);
  const isPlaced = target.kind === 'publication';
  if (policy.layout === 'strict' && isPlaced) return folder;
  const holdsOthers = (): boolean =>
    [...openFolder(folder).entries.keys()].some(
      (entry) => entry !== name && (isPost(entry) || entry.endsWith(`/${MANIFEST_NAME}`)),
    );
  if (isIndex(name) && (isPlaced || policy.layout === 'strict') && !holdsOthers()) return folder;
  if (policy.layout === 'mixed') return sideCarOf(file);
  throw new InputError(
    `${file} has no folder of its own, and a single file can be an article only under \`layout: mixed\``,
    'On an ordinary blog, run `ai-audit setup` first. Otherwise move it to content/<category>/<slug>/, and name that folder.',
  );
}

/** Where the manifest for `path` goes, and which file is its content if the path says so. */
export async function homeFor(
  path: string,
  flags: PlaceFlags,
): Promise<{ folder: string; content?: string }> {
  if (onDisk(path, () => statSync(path)).isDirectory()) return { folder: path };
  if (!isPost(path))
    throw new InputError(
      `${path} is not a folder or a post`,
      "Name the article's folder, or its Markdown or HTML file.",
    );
  const existing = lstatSync(sideCarOf(path), { throwIfNoEntry: false }) && sideCarOf(path);
  const folder = existing ?? (await folderForPost(path, flags));
  return { folder, content: folder === sideCarOf(path) ? undefined : basename(path) };
}

export const gitWarningsFor = (
  { directory, place }: Draft,
  manifest: Manifest,
): Promise<string[]> => {
  // Git is asked from the folder above, since a side-car may not exist yet.
  const [from, own] = postBeside(basename(directory))
    ? [dirname(directory), basename(directory)]
    : [directory, ''];
  return gitWarnings(
    from,
    listedFiles(manifest).map(({ path }) => pathIn(own, path)),
    place?.layout.contentDir,
  );
};
