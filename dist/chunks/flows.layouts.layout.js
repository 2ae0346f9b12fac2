"use strict";
const {
  baseName,
  isInside,
  parentOf,
} = require("./manifest.layout.js");

// src/flows/layouts/layout.ts
async function articlesWith(layout, path, ...trees) {
  const found = [];
  for (const folder of layout.candidatesFor(path)) {
    const answers = await Promise.all(trees.map((tree) => layout.isArticle(tree, folder)));
    if (answers.includes(true)) found.push(folder);
  }
  return found;
}
var entryOf = (folder, path) => isInside(path, folder) ? path.slice(folder.length + 1) : `../${baseName(path)}`;
async function standInFor(tree, contentDir) {
  const { kind = "folder" } = (await tree.list(parentOf(contentDir))).get(baseName(contentDir)) ?? {};
  return new Map(kind === "folder" || !tree.omitsEmptyFolders ? [] : [[contentDir, kind]]);
}

module.exports = {
  articlesWith,
  entryOf,
  standInFor,
};
