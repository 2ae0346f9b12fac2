"use strict";
const {
  articlesWith,
  entryOf,
} = require("./flows.layouts.layout.js");
const {
  mapConcurrently,
} = require("./core.async.js");
const {
  manifestPathOf,
} = require("./manifest.layout.js");
const {
  baseName,
  foldName,
  isInside,
} = require("./core.paths.js");

// src/flows/publication/wanted-files.ts
var ruleFiles = ({ configPath, categoriesPath }) => (path) => path === configPath || path === categoriesPath;
var filesToJudge = (layout, isJudged, { claims, isJudgedStray } = {}) => (path) => {
  const folders = layout.candidatesFor(path);
  return folders.some((folder) => isJudged(folder) || claims && path === manifestPathOf(folder)) || Boolean(layout.readsStray(path) && isJudgedStray?.(path)) || baseName(path) === ".gitattributes" && (layout.isBuilt || folders.length === 0);
};

// src/flows/change/sort-changes.ts
async function sortChanges(changes, layout, ...trees) {
  const articles = /* @__PURE__ */ new Map();
  const strays = /* @__PURE__ */ new Map();
  const content = foldName(layout.contentDir);
  const placed = await mapConcurrently([...changes], 256, async ([path, kind]) => ({
    path,
    kind,
    folders: await articlesWith(layout, path, ...trees)
  }));
  for (const { path, kind, folders } of placed) {
    for (const folder of folders) {
      const files = articles.get(folder) ?? [];
      files.push(entryOf(folder, path));
      articles.set(folder, files);
    }
    const folded = foldName(path);
    if (folders.length === 0 && (isInside(`${folded}/`, content) || isInside(content, folded)))
      strays.set(path, kind);
  }
  return { articles, strays };
}

module.exports = {
  ruleFiles,
  filesToJudge,
  sortChanges,
};
