"use strict";
const {
  layoutOf,
} = require("./adapters.disk.locate.js");
const {
  loadPolicy,
} = require("./checks.engine.verify-article.js");
const {
  openDirectory,
} = require("./adapters.disk.stream.js");
const {
  DEFAULT_CONTENT_DIR,
  containedPath,
} = require("./manifest.layout.js");
const {
  quote,
} = require("./core.words.js");
const {
  InputError,
} = require("./core.errors.js");

// src/library/workspace.ts
function pathInRepository(name, typed) {
  const path = containedPath(typed);
  if (path) return path;
  throw new InputError(
    `${name} ${quote(typed)} is not a path inside the repository`,
    "Write it from the root, with forward slashes."
  );
}
var contentDirOf = (typed) => pathInRepository("content-dir", typed || DEFAULT_CONTENT_DIR);
var policyAt = (target, configFile) => loadPolicy(openDirectory(target.root), layoutOf(target, configFile));

module.exports = {
  pathInRepository,
  contentDirOf,
  policyAt,
};
