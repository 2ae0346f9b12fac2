"use strict";
const {
  connected,
} = require("./library.connect.js");
const {
  placeFinder,
  publicationAt,
} = require("./library.workspace.js");
const {
  nothingAt,
  openArticleFolder,
  posixRelative,
} = require("./adapters.js");
const {
  isInShard,
  parseShard,
  verifyPublication,
} = require("./flows.js");
const {
  verifyArticle,
} = require("./checks.js");
const {
  MANIFEST_NAME,
} = require("./manifest.js");
const {
  InputError,
  extendReport,
  joinReports,
  quote,
  reportOf,
  shellWord,
} = require("./core.js");

// src/library/verify-observed.ts
const {
  existsSync: existsSync2,
} = require("node:fs");

// src/library/verify-disk.ts
const {
  existsSync,
  statSync,
} = require("node:fs");
const {
  join,
} = require("node:path");
function submission({ prAuthor }) {
  return prAuthor === void 0 ? {} : { isProposal: true, submitter: () => Promise.resolve({ kind: "open", login: prAuthor }) };
}
async function verifyLoose(target, policy, run) {
  const directory = join(target.root, target.folder);
  const path = posixRelative(".", directory) || ".";
  if (!isInShard(path, run.shard)) return reportOf({});
  const files = openArticleFolder(directory);
  const circumstances = {
    path,
    files,
    policy,
    network: run.network,
    sigstore: run.sigstore,
    ...submission(run)
  };
  const article = await verifyArticle(circumstances, { manifestName: target.manifestName });
  run.onArticle?.(1, { ...article, files, manifestFile: join(directory, target.manifestName) });
  return reportOf({ articles: [article.report] });
}
async function verifyPlaced(target, policy, scopes, run) {
  const { root } = target;
  return verifyPublication(await publicationAt(target, policy, run), {
    only: scopes.every((scope) => scope !== void 0) ? scopes : void 0,
    shard: run.shard,
    circumstances: () => submission(run),
    onArticle: (article, total) => run.onArticle?.(total, {
      ...article,
      manifestFile: `${root}/${article.report.path}/${MANIFEST_NAME}`
    })
  });
}
function refuseArchive(path) {
  if (!/\.zip$/i.test(path) || !statSync(path, { throwIfNoEntry: false })?.isFile()) return;
  throw new InputError(
    `${path} is a ZIP archive, so nothing was checked`,
    `Unpack it, and name the folder. If it is an evidence bundle, run: ai-audit evidence ${shellWord(path)}`
  );
}
async function verifyOnDisk(paths, run) {
  const groups = /* @__PURE__ */ new Map();
  const findPlace = placeFinder(run);
  for (const path of paths) {
    refuseArchive(path);
    const { target, policy } = await findPlace(path);
    const key = JSON.stringify({ ...target, scope: void 0 });
    const group = groups.get(key) ?? { path, target, policy, scopes: [] };
    if (target.kind === "publication") group.scopes.push(target.scope);
    groups.set(key, group);
  }
  const reports = [];
  for (const { path, target, policy, scopes } of groups.values()) {
    const report = await (target.kind === "loose" ? verifyLoose(target, policy, run) : verifyPlaced(target, policy, scopes, run));
    if (report.articles.length === 0 && !run.shard && target.kind === "publication") {
      const isBlog = policy.layout === "mixed" && existsSync(join(target.root, target.contentDir));
      if (!isBlog) throw nothingAt(path, target.contentDir);
      report.notes.push(`No post in ${path} has a manifest, or is flagged as AI.`);
    }
    reports.push(report);
  }
  return joinReports(reports);
}

// src/library/verify-observed.ts
var HOST_AND_PATH = /^(?:[\w-]+(?:\.[\w-]+)+|localhost)(?::\d+)?\//;
var isAddress = (path) => /^https?:\/\//i.test(path);
async function verifyObserved(paths, options, observer) {
  const { prAuthor, base } = options;
  if (prAuthor !== void 0 && !/^[\w-]+(\[bot\])?$/.test(prAuthor)) {
    throw new InputError(
      `the pull request author ${quote(prAuthor)} is not a GitHub login`,
      "Write the login alone, without @."
    );
  }
  const [first = ".", ...others] = paths;
  if (base !== void 0 && others.length > 0) {
    throw new InputError(
      "--base judges the whole change of one repository",
      "Give one path, or none."
    );
  }
  const shard = options.shard === void 0 ? void 0 : parseShard(options.shard);
  const { contentDir } = options;
  const bare = paths.find(
    (path) => HOST_AND_PATH.test(path) && !existsSync2(path.split("/")[0] ?? "")
  );
  if (bare !== void 0)
    throw new InputError(
      `${bare}: there is no such file or folder`,
      "If it is an address, write it with its https:// or http://."
    );
  const addresses = paths.filter(isAddress);
  if (addresses.length > 0 && (addresses.length < paths.length || options.offline || (base ?? shard ?? prAuthor) !== void 0)) {
    throw new InputError(
      "an address is checked online, and as it is published",
      "Give it without local paths, --offline, --base, --shard or --pr-author."
    );
  }
  return connected(options, async (connection) => {
    const run = { ...observer, ...connection, config: options.config, prAuthor, contentDir, shard };
    let report;
    if (addresses.length > 0)
      report = await (await Promise.resolve().then(() => require("./library.verify-served.js"))).verifyServed(addresses, run);
    else if (base === void 0) report = await verifyOnDisk([first, ...others], run);
    else report = await (await Promise.resolve().then(() => require("./library.verify-change.js"))).verifyChange(first, base, run);
    return extendReport(report, {
      notes: [...connection.network?.notes() ?? [], ...connection.sigstore.notes]
    });
  });
}

module.exports = {
  isAddress,
  verifyObserved,
};
