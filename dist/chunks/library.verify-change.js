"use strict";
const {
  checkChange,
  mergeInMemory,
} = require("./flows.change.check-change.js");
const {
  GitRepository,
} = require("./adapters.git.remote.js");
require("./flows.change.sort-changes.js");
require("./flows.publication.wanted-files.js");
require("./adapters.git.tree-objects.js");
require("./adapters.git.listing.js");
const {
  localGit,
  revParse,
} = require("./adapters.git.program.js");
require("./flows.change.articles.js");
require("./flows.ports.js");
require("./adapters.http.proxy.js");
require("./adapters.disk.scratch.js");
const {
  contentDirGiven,
} = require("./library.workspace.js");
const {
  foldersAbove,
  homeOf,
  leavesRoot,
  onDisk,
  posixRelative,
  readUserFile,
} = require("./adapters.js");
const {
  CATEGORIES_PATH,
  DEFAULT_CONFIG_PATH,
  loadPolicy,
} = require("./flows.js");
require("./checks.js");
require("./manifest.js");
const {
  InputError,
  Outage,
  SIZE_LIMITS,
  extendReport,
  ignoreInvalid,
  joinPath,
  quote,
} = require("./core.js");

// src/library/verify-change.ts
const {
  realpathSync,
  statSync,
} = require("node:fs");
const {
  basename,
  dirname,
  join,
  resolve,
} = require("node:path");
async function ruleSourceIn(repository, base, folder, { contentDir: typed, config }) {
  const contentDir = contentDirGiven(typed)(void 0);
  const top = repository.git.directory;
  const homes = foldersAbove(folder).map((_, depth) => homeOf(folder, contentDir, depth));
  const home = posixRelative(
    top,
    homes.find((found) => found && !leavesRoot(posixRelative(top, found))) ?? folder
  );
  const isOnBase = async (path) => (await repository.git.attempt(["cat-file", "-e", `${base}:${path}`])).ok;
  const hasOwnRules = home !== "" && (await isOnBase(joinPath(home, DEFAULT_CONFIG_PATH)) || await isOnBase(joinPath(home, CATEGORIES_PATH)));
  const root = hasOwnRules ? home : "";
  const source = {
    contentDirFor: (configured) => configured !== void 0 && !typed ? joinPath(root, configured) : joinPath(home, contentDir),
    configPath: joinPath(root, DEFAULT_CONFIG_PATH),
    categoriesPath: joinPath(root, CATEGORIES_PATH)
  };
  if (config === void 0) return source;
  const configFolder = onDisk(config, () => realpathSync.native(dirname(resolve(config))));
  const inRepository = posixRelative(top, join(configFolder, basename(config)));
  return leavesRoot(inRepository) ? { ...source, configPath: config, outsideConfig: readUserFile(config, SIZE_LIMITS.config) } : { ...source, configPath: inRepository };
}
async function verifyChange(path, baseRef, run) {
  const folder = onDisk(
    path,
    () => realpathSync.native(statSync(path).isDirectory() ? path : dirname(path))
  );
  const top = await localGit(folder).ask(["rev-parse", "--show-toplevel"]);
  if (!top)
    throw new InputError(
      `${path} is not in a git repository`,
      "--base compares commits, so run it in a clone."
    );
  const repository = new GitRepository(localGit(resolve(top)));
  try {
    const [base, head] = await Promise.all([
      revParse(repository.git, baseRef),
      revParse(repository.git, "HEAD")
    ]);
    if (!base || !head) {
      throw new InputError(
        `${quote(base ? "HEAD" : baseRef)} is not a commit in this clone`,
        "Fetch it first, and name it as git does, such as origin/main."
      );
    }
    const source = await ruleSourceIn(repository, base, folder, run);
    const policy = await loadPolicy(repository.tree(base), source).catch(ignoreInvalid);
    const [report, uncommitted] = await Promise.all([
      checkChange({
        repository,
        source,
        network: run.network,
        sigstore: run.sigstore,
        shard: run.shard,
        determine: () => mergeInMemory(repository, { base, head }),
        author: () => run.prAuthor === void 0 ? Promise.reject(
          new Outage("the author of the change is not known", "Pass --pr-author LOGIN.")
        ) : Promise.resolve(run.prAuthor),
        onArticle: (_, total) => run.onArticle?.(total)
      }),
      repository.git.ask([
        "--no-optional-locks",
        "status",
        "--porcelain",
        "--untracked-files=normal",
        "--",
        source.contentDirFor(policy?.contentDir),
        ...source.outsideConfig ? [] : [source.configPath],
        source.categoriesPath
      ])
    ]);
    return extendReport(report, {
      notes: uncommitted ? [
        "--base judges commits: your uncommitted changes, staged ones too, were left out. Commit them first."
      ] : []
    });
  } finally {
    repository.close();
  }
}
module.exports = {
  verifyChange,
};
