"use strict";
const {
  contentDirGiven,
  placeFinder,
} = require("./library.workspace.js");
const {
  articlesUnder,
  rootsAbove,
} = require("./adapters.js");
const {
  DEFAULT_CONFIG_PATH,
} = require("./flows.js");
const {
  DEFAULT_POLICY,
} = require("./checks.js");
const {
  RECORDS_DIR,
  postBeside,
} = require("./manifest.js");
const {
  InputError,
  ignoreInvalid,
  utf8,
} = require("./core.js");

// src/library/whole-publication.ts
const {
  existsSync,
  statSync,
} = require("node:fs");
const {
  join,
  resolve,
} = require("node:path");
async function wholeAt(path, flags) {
  const { target, policy } = await placeFinder(flags)(path);
  if (target.kind === "publication" && target.scope === void 0)
    return { target, policy, warnings: [] };
  throw new InputError(
    `${path} is not a whole publication`,
    "Name the repository, or its content folder."
  );
}
function isJournal({ root, contentDir }) {
  const folders = articlesUnder(join(root, contentDir));
  return folders.length > 0 && !folders.some(postBeside) && !existsSync(join(root, RECORDS_DIR));
}
async function asBlog(target) {
  const { parseConfig } = await Promise.resolve().then(() => require("./flows.policy.config.js"));
  const rules = parseConfig(utf8("manifests: bot"));
  return {
    target,
    policy: { ...DEFAULT_POLICY, ...rules, categories: "any", publishSources: false },
    warnings: [
      `there is no ${DEFAULT_CONFIG_PATH}, so flagged posts are labelled, but no source is published and no new post is recorded. Run \`ai-audit setup --edit --manifests bot\`, or write that file with the lines \`manifests: bot\` and \`content-dir: ${JSON.stringify(target.contentDir)}\`. If you are removing ai-audit, remove this step too.`
    ]
  };
}
async function findWholePublication(path, flags) {
  const root = resolve(path);
  if (flags.config !== void 0 || rootsAbove(root).length > 0) return wholeAt(path, flags);
  const isLabelling = flags.into !== void 0;
  const contentDir = contentDirGiven(flags.contentDir)(void 0);
  const anywhere = { kind: "publication", root, contentDir: "." };
  if (contentDir === ".") return asBlog(anywhere);
  const found = await wholeAt(path, flags).catch((error) => {
    const isFolder = statSync(root, { throwIfNoEntry: false })?.isDirectory();
    if (isLabelling && isFolder && !flags.contentDir) ignoreInvalid(error);
    else throw error;
  });
  if (!found) return asBlog(anywhere);
  if (!isJournal(found.target))
    return asBlog(found.target.contentDir === contentDir ? found.target : anywhere);
  if (!isLabelling) return found;
  return {
    ...found,
    policy: { ...found.policy, publishSources: false },
    warnings: [
      `there is no ${DEFAULT_CONFIG_PATH}, so no source is published. Write that file, with \`layout: strict\` for a journal, or \`layout: mixed\` where people write too.`
    ]
  };
}

module.exports = {
  findWholePublication,
};
