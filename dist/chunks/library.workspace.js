"use strict";
const {
  LOCATORS,
  isWithin,
  listedOnce,
  openDirectory,
  rootsAbove,
  ruleFilesOf,
} = require("./adapters.js");
const {
  layoutFor,
  loadPolicy,
} = require("./flows.js");
const {
  DEFAULT_POLICY,
} = require("./checks.js");
const {
  DEFAULT_CONTENT_DIR,
} = require("./manifest.js");
const {
  folderInRepository,
  ignoreInvalid,
  memoize,
  once,
} = require("./core.js");

// src/library/workspace.ts
const {
  join,
  resolve,
} = require("node:path");
function contentDirGiven(typed) {
  const given = typed ? folderInRepository("content-dir", typed) : void 0;
  return (configured) => given ?? configured ?? DEFAULT_CONTENT_DIR;
}
function placeFinder({ config, contentDir }) {
  const contentDirFor = contentDirGiven(contentDir);
  const files = once(() => ruleFilesOf(config));
  const policyAt = memoize((root) => loadPolicy(openDirectory(root), files()));
  async function rulesOver(path) {
    const roots = rootsAbove(path);
    for (const root2 of roots.slice(0, -1)) {
      const policy = await policyAt(root2).catch(ignoreInvalid);
      if (policy && isWithin(path, join(root2, contentDirFor(policy.contentDir))))
        return { root: root2, policy };
    }
    const root = roots.at(-1);
    if (root !== void 0) return { root, policy: await policyAt(root) };
    return { policy: config === void 0 ? DEFAULT_POLICY : await policyAt(path) };
  }
  return async (path, isArticle = false) => {
    const absolute = resolve(path);
    const { root, policy } = await rulesOver(absolute);
    const content = contentDirFor(policy.contentDir);
    const target = LOCATORS[policy.layout]({ path, contentDir: content, root, isArticle });
    return { target, policy: await policyAt(target.root) };
  };
}
async function publicationAt({ root, contentDir }, policy, { network, sigstore } = {}) {
  return {
    tree: listedOnce(openDirectory(root)),
    layout: await layoutFor(contentDir, policy),
    policy,
    network,
    sigstore
  };
}

module.exports = {
  contentDirGiven,
  placeFinder,
  publicationAt,
};
