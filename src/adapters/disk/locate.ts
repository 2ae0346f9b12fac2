import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Policy } from '../../checks/engine/policy.js';
import { InputError } from '../../core/errors.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import {
  CATEGORIES_PATH,
  DEFAULT_CONFIG_PATH,
  type RuleFiles,
} from '../../flows/policy/load-policy.js';
import {
  isArticleName,
  MANIFEST_NAME,
  postOfRecord,
  recordOf,
  sideCarOf,
} from '../../manifest/layout.js';
import { isPost } from '../../pages/kinds.js';
import { onDisk } from './errors.js';
import { readUserFile } from './files.js';

/** What a path on the command line turned out to be. All paths but `root` start at `root`. */
export type Target = { root: string } & (
  | { kind: 'publication'; contentDir: string; /** A part of the content folder. */ scope?: string }
  | { kind: 'loose'; folder: string; manifestName: string }
);

export const posixRelative = (from: string, to: string): string =>
  relative(from, to).split(sep).join('/');

export const leavesRoot = (path: string): boolean => /^\.\.(\/|$)/.test(path) || isAbsolute(path);

const isDirectory = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

export const isWithin = (path: string, folder: string): boolean =>
  !leavesRoot(posixRelative(folder, path));

/** `start` and the folders above it, nearest first, without leaving the repository. */
export function foldersAbove(start: string): string[] {
  const isTop = existsSync(join(start, '.git')) || dirname(start) === start;
  return [start, ...(isTop ? [] : foldersAbove(dirname(start)))];
}

/** The folders with rules in them, outermost first. */
export const rootsAbove = (start: string): string[] =>
  foldersAbove(start)
    .filter((folder) =>
      [DEFAULT_CONFIG_PATH, CATEGORIES_PATH].some((file) => existsSync(join(folder, file))),
    )
    .reverse();

const rootFrom = (start: string): string => rootsAbove(start).at(-1) ?? start;

/** The folders at `<category>/<slug>/` that have a manifest. */
export function articlesUnder(folder: string): string[] {
  const subfolders = (parent: string): string[] =>
    onDisk(parent, () => readdirSync(parent, { withFileTypes: true }))
      .filter((entry) => entry.isDirectory() && isArticleName(entry.name))
      .map((entry) => join(parent, entry.name));
  return subfolders(folder)
    .flatMap(subfolders)
    .filter((slug) => existsSync(join(slug, MANIFEST_NAME)));
}

const holdsArticles = (folder: string): boolean => articlesUnder(folder).length > 0;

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
function locateArticle(folder: string, contentDir: string, manifestName = MANIFEST_NAME): Target {
  const isDiscoverable =
    manifestName === MANIFEST_NAME &&
    [folder, dirname(folder)].every((step) => isArticleName(basename(step)));
  const placed = isDiscoverable ? publicationAbove(folder, contentDir, 2) : undefined;
  if (placed) return placed;
  return looseAt(folder, manifestName);
}

function looseAt(folder: string, manifestName = MANIFEST_NAME): Target {
  const root = rootFrom(folder);
  return { kind: 'loose', root, folder: posixRelative(root, folder), manifestName };
}

/** The folder of the article whose post is `file`, if that has a manifest. */
export function articleOfPost(file: string): string | undefined {
  if (!isPost(file)) return undefined;
  const hasManifest = (folder: string): boolean => existsSync(join(folder, MANIFEST_NAME));
  return [sideCarOf(file), dirname(file)].find(hasManifest);
}

/** The post that the bot has a record of, where `path` is that post, the record or its manifest. */
export function recordedPostAt(path: string): { root: string; post: string } | undefined {
  for (const root of foldersAbove(dirname(resolve(path)))) {
    const typed = posixRelative(root, path);
    const post = postOfRecord(typed)?.replace(`/${MANIFEST_NAME}`, '') ?? typed;
    if (existsSync(join(root, recordOf(post), MANIFEST_NAME))) return { root, post };
  }
  return undefined;
}

function locate(path: string, contentDir: string): Target {
  const absolute = resolve(path);
  if (!onDisk(path, () => statSync(absolute)).isDirectory()) {
    const article = articleOfPost(absolute);
    if (article !== undefined) return locateArticle(article, contentDir);
    if (isPost(absolute)) throw nothingAt(path, contentDir);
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

interface Search {
  path: string;
  contentDir: string;
  /** The folder whose rules apply. */
  root?: string;
  isArticle: boolean;
}

function locateInMixed({ path, contentDir, root, isArticle }: Search): Target {
  if (!isArticle) onDisk(path, () => statSync(path));
  // A record stands for its post.
  const post = root === undefined ? undefined : postOfRecord(`${posixRelative(root, path)}/`);
  const absolute =
    root !== undefined && post !== undefined
      ? resolve(root, post.replace(`/${MANIFEST_NAME}/`, ''))
      : resolve(path);
  for (const home of root === undefined ? foldersAbove(absolute) : [root]) {
    const content = join(home, contentDir);
    if (!isDirectory(content) && home !== root) continue;
    const isWhole = isWithin(content, absolute) && !isArticle;
    if (!isWhole && (absolute === content || !isWithin(absolute, content))) continue;
    const scope = isWhole ? undefined : posixRelative(home, absolute);
    return { kind: 'publication', root: home, contentDir, scope };
  }
  if (isArticle) return looseAt(absolute);
  if (!isDirectory(absolute) && !isPost(absolute))
    return looseAt(dirname(absolute), basename(absolute));
  const article = existsSync(join(absolute, MANIFEST_NAME)) ? absolute : articleOfPost(absolute);
  if (article === undefined) throw nothingAt(path, contentDir);
  return looseAt(article);
}

export const LOCATORS: Record<Policy['layout'], (search: Search) => Target> = {
  strict: ({ path, contentDir, isArticle }) =>
    isArticle ? locateArticle(resolve(path), contentDir) : locate(path, contentDir),
  mixed: locateInMixed,
};

export const nothingAt = (path: string, contentDir: string): InputError =>
  new InputError(
    `${path}: there is nothing to verify here`,
    `Name a repository with ${contentDir}/<category>/<slug>/ in it, a content folder, an article or a manifest. On an ordinary blog, \`ai-audit setup\` comes first, and \`ai-audit init\` makes an article of a post.`,
  );

export function ruleFilesOf(configFile: string | undefined): RuleFiles {
  return {
    categoriesPath: CATEGORIES_PATH,
    configPath: configFile ?? DEFAULT_CONFIG_PATH,
    outsideConfig:
      configFile === undefined ? undefined : readUserFile(configFile, SIZE_LIMITS.config),
  };
}
