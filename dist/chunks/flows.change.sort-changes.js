"use strict";
const {
  articleFolderOf,
  baseName,
  foldName,
  isInside,
  manifestPathOf,
} = require("./manifest.layout.js");

// src/flows/publication/wanted-files.ts
var filesToJudge = (layout, isJudged, { claims = false } = {}) => (path) => {
  const folder = articleFolderOf(path, layout.contentDir);
  if (folder) return isJudged(folder) || claims && path === manifestPathOf(folder);
  return path === layout.configPath || path === layout.categoriesPath || baseName(path) === ".gitattributes";
};

// src/flows/change/sort-changes.ts
function sortChanges(changes, contentDir) {
  const articles = /* @__PURE__ */ new Map();
  const strays = /* @__PURE__ */ new Map();
  const content = foldName(contentDir);
  for (const [path, kind] of changes) {
    const folder = articleFolderOf(path, contentDir);
    const folded = foldName(path);
    if (folder && folder !== path) {
      const files = articles.get(folder) ?? [];
      files.push(path.slice(folder.length + 1));
      articles.set(folder, files);
    } else if (isInside(`${folded}/`, content) || isInside(content, folded)) {
      strays.set(path, kind);
    }
  }
  return { articles, strays };
}

module.exports = {
  filesToJudge,
  sortChanges,
};
