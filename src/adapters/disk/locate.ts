import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../../core/errors.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import {
  CATEGORIES_PATH,
  DEFAULT_CONFIG_PATH,
  type Layout,
} from '../../flows/policy/load-policy.js';
import { DEFAULT_CONTENT_DIR, isArticleName, MANIFEST_NAME } from '../../manifest/layout.js';
import { onDisk } from './errors.js';
import { readUserFile } from './files.js';

/** What a path on the command line turned out to be. All paths but `root` start at `root`. */
export type Target = { root: string } & (
  | { kind: 'publication'; contentDir: string; /** An article or a category. */ scope?: string }
  | { kind: 'loose'; folder: string; manifestName: string }
);

export const posixRelative = (from: string, to: string): string =>
  relative(from, to).split(sep).join('/');

export const leavesRoot = (path: string): boolean => /^\.\.(\/|$)/.test(path) || isAbsolute(path);

const isDirectory = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** The nearest folder with rules in it, without leaving the repository. */
function rootFrom(start: string): string {
  for (let folder = start; ; folder = dirname(folder)) {
    if ([DEFAULT_CONFIG_PATH, CATEGORIES_PATH].some((file) => existsSync(join(folder, file))))
      return folder;
    if (existsSync(join(folder, '.git')) || dirname(folder) === folder) return start;
  }
}

function holdsArticles(folder: string): boolean {
  const subfolders = (parent: string): string[] =>
    onDisk(parent, () => readdirSync(parent, { withFileTypes: true }))
      .filter((entry) => entry.isDirectory() && isArticleName(entry.name))
      .map((entry) => join(parent, entry.name));
  return subfolders(folder).some((category) =>
    subfolders(category).some((slug) => existsSync(join(slug, MANIFEST_NAME))),
  );
}

/** The parent of the content folder, if `folder` is `depth` levels below one named `contentDir`. */
export function homeOf(folder: string, contentDir: string, depth: number): string | undefined {
  const content = resolve(folder, ...Array<string>(depth).fill('..'));
  const home = resolve(content, ...contentDir.split('/').map(() => '..'));
  return resolve(home, contentDir) === content ? home : undefined;
}

function publicationAt(home: string, content: string, scope?: string): Target {
  const root = rootFrom(home);
  return {
    kind: 'publication',
    root,
    contentDir: posixRelative(root, content),
    scope: scope && posixRelative(root, scope),
  };
}

/** The publication whose content folder is `depth` levels above `folder`. */
function publicationAbove(folder: string, contentDir: string, depth: number): Target | undefined {
  const home = homeOf(folder, contentDir, depth);
  return home === undefined
    ? undefined
    : publicationAt(home, join(home, contentDir), depth > 0 ? folder : undefined);
}

/** For an absolute `folder` that is known to be an article, in a publication or not. */
export function locateArticle(
  folder: string,
  contentDir: string,
  manifestName = MANIFEST_NAME,
): Target {
  const isDiscoverable =
    manifestName === MANIFEST_NAME &&
    [folder, dirname(folder)].every((step) => isArticleName(basename(step)));
  const placed = isDiscoverable ? publicationAbove(folder, contentDir, 2) : undefined;
  if (placed) return placed;
  const root = rootFrom(folder);
  return { kind: 'loose', root, folder: posixRelative(root, folder), manifestName };
}

export function locate(path: string, contentDir: string): Target {
  const absolute = resolve(path);
  if (!onDisk(path, () => statSync(absolute)).isDirectory()) {
    return locateArticle(dirname(absolute), contentDir, basename(absolute));
  }
  const content = join(absolute, contentDir);
  const hasContent = isDirectory(content);
  if (existsSync(join(absolute, MANIFEST_NAME))) {
    const article = locateArticle(absolute, contentDir);
    // A manifest dropped higher up in a publication must not hide the articles below it.
    const hidesOthers = (): boolean =>
      holdsArticles(hasContent ? content : absolute) ||
      homeOf(absolute, contentDir, 1) !== undefined;
    if (article.kind === 'publication' || !hidesOthers()) return article;
  }
  if (hasContent) return publicationAt(absolute, content);
  for (const depth of [0, 1, 2]) {
    const found = publicationAbove(absolute, contentDir, depth);
    if (found) return found;
  }
  if (holdsArticles(absolute)) return publicationAt(dirname(absolute), absolute);
  throw nothingAt(path, contentDir);
}

export const nothingAt = (path: string, contentDir: string): InputError =>
  new InputError(
    `${path}: there is nothing to verify here`,
    `Name a repository with ${contentDir}/<category>/<slug>/ in it, a content folder, an article folder or a manifest.`,
  );

export function layoutOf(target: Target, configFile: string | undefined): Layout {
  return {
    contentDir: target.kind === 'publication' ? target.contentDir : DEFAULT_CONTENT_DIR,
    categoriesPath: CATEGORIES_PATH,
    configPath: configFile ?? DEFAULT_CONFIG_PATH,
    outsideConfig:
      configFile === undefined ? undefined : readUserFile(configFile, SIZE_LIMITS.config),
  };
}
