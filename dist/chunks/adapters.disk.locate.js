"use strict";
const {
  readUserFile,
} = require("./adapters.disk.files.js");
const {
  CATEGORIES_PATH,
  DEFAULT_CONFIG_PATH,
} = require("./checks.engine.verify-article.js");
const {
  onDisk,
} = require("./adapters.disk.errors.js");
const {
  DEFAULT_CONTENT_DIR,
  MANIFEST_NAME,
  isArticleName,
} = require("./manifest.layout.js");
const {
  SIZE_LIMITS,
} = require("./core.limits.js");
const {
  InputError,
} = require("./core.errors.js");

// src/adapters/disk/locate.ts
const {
  existsSync,
  readdirSync,
  statSync,
} = require("node:fs");
const {
  basename,
  dirname,
  isAbsolute,
  join,
  relative,
  resolve,
  sep,
} = require("node:path");
var posixRelative = (from, to) => relative(from, to).split(sep).join("/");
var leavesRoot = (path) => /^\.\.(\/|$)/.test(path) || isAbsolute(path);
var isDirectory = (path) => existsSync(path) && statSync(path).isDirectory();
function rootFrom(start) {
  for (let folder = start; ; folder = dirname(folder)) {
    if ([DEFAULT_CONFIG_PATH, CATEGORIES_PATH].some((file) => existsSync(join(folder, file))))
      return folder;
    if (existsSync(join(folder, ".git")) || dirname(folder) === folder) return start;
  }
}
function holdsArticles(folder) {
  const subfolders = (parent) => onDisk(parent, () => readdirSync(parent, { withFileTypes: true })).filter((entry) => entry.isDirectory() && isArticleName(entry.name)).map((entry) => join(parent, entry.name));
  return subfolders(folder).some(
    (category) => subfolders(category).some((slug) => existsSync(join(slug, MANIFEST_NAME)))
  );
}
function homeOf(folder, contentDir, depth) {
  const content = resolve(folder, ...Array(depth).fill(".."));
  const home = resolve(content, ...contentDir.split("/").map(() => ".."));
  return resolve(home, contentDir) === content ? home : void 0;
}
function publicationAt(home, content, scope) {
  const root = rootFrom(home);
  return {
    kind: "publication",
    root,
    contentDir: posixRelative(root, content),
    scope: scope && posixRelative(root, scope)
  };
}
function publicationAbove(folder, contentDir, depth) {
  const home = homeOf(folder, contentDir, depth);
  return home === void 0 ? void 0 : publicationAt(home, join(home, contentDir), depth > 0 ? folder : void 0);
}
function locateArticle(folder, contentDir, manifestName = MANIFEST_NAME) {
  const isDiscoverable = manifestName === MANIFEST_NAME && [folder, dirname(folder)].every((step) => isArticleName(basename(step)));
  const placed = isDiscoverable ? publicationAbove(folder, contentDir, 2) : void 0;
  if (placed) return placed;
  const root = rootFrom(folder);
  return { kind: "loose", root, folder: posixRelative(root, folder), manifestName };
}
function locate(path, contentDir) {
  const absolute = resolve(path);
  if (!onDisk(path, () => statSync(absolute)).isDirectory()) {
    return locateArticle(dirname(absolute), contentDir, basename(absolute));
  }
  const content = join(absolute, contentDir);
  const hasContent = isDirectory(content);
  if (existsSync(join(absolute, MANIFEST_NAME))) {
    const article = locateArticle(absolute, contentDir);
    const hidesOthers = () => holdsArticles(hasContent ? content : absolute) || homeOf(absolute, contentDir, 1) !== void 0;
    if (article.kind === "publication" || !hidesOthers()) return article;
  }
  if (hasContent) return publicationAt(absolute, content);
  for (const depth of [0, 1, 2]) {
    const found = publicationAbove(absolute, contentDir, depth);
    if (found) return found;
  }
  if (holdsArticles(absolute)) return publicationAt(dirname(absolute), absolute);
  throw nothingAt(path, contentDir);
}
var nothingAt = (path, contentDir) => new InputError(
  `${path}: there is nothing to verify here`,
  `Name a repository with ${contentDir}/<category>/<slug>/ in it, a content folder, an article folder or a manifest.`
);
function layoutOf(target, configFile) {
  return {
    contentDir: target.kind === "publication" ? target.contentDir : DEFAULT_CONTENT_DIR,
    categoriesPath: CATEGORIES_PATH,
    configPath: configFile ?? DEFAULT_CONFIG_PATH,
    outsideConfig: configFile === void 0 ? void 0 : readUserFile(configFile, SIZE_LIMITS.config)
  };
}

module.exports = {
  posixRelative,
  leavesRoot,
  homeOf,
  locateArticle,
  locate,
  nothingAt,
  layoutOf,
};
