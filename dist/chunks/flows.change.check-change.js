"use strict";
const {
  DEEPENING_STEPS,
} = require("./adapters.git.remote.js");
const {
  changesConfig,
  isSameSetUp,
  judgeRuleChanges,
  setUpFirst,
  sortChanges,
} = require("./flows.change.sort-changes.js");
const {
  filesToJudge,
  ruleFiles,
} = require("./flows.publication.wanted-files.js");
const {
  complaintOf,
  splitOnNul,
} = require("./adapters.git.program.js");
const {
  judgeArticles,
} = require("./flows.change.articles.js");
const {
  articlesNewTo,
  articlesWith,
  elsewhereCaveat,
  failedStep,
  guardContentDir,
  isInShard,
  layoutFor,
  loadRules,
  manifestTextOf,
} = require("./flows.js");
const {
  DEFAULT_POLICY,
  isListed,
} = require("./checks.js");
const {
  RECORDS_DIR,
  claimsOf,
  looseJson,
  looseText,
  manifestPathOf,
  postOfRecord,
} = require("./manifest.js");
const {
  Outage,
  SIZE_LIMITS,
  hintOf,
  ignoreInvalid,
  isInside,
  listSome,
  mapConcurrently,
  messageOf,
  once,
  quote,
  reportOf,
} = require("./core.js");

// src/adapters/git/merge.ts
async function mergeInMemory(repository, { base, head }, remote) {
  const { git } = repository;
  let fork;
  for (const deepening of remote ? DEEPENING_STEPS : [0]) {
    if (deepening > 0) await remote?.deepen([base, head], deepening);
    fork = await git.ask(["merge-base", base, head]);
    if (fork) break;
  }
  if (!fork) {
    throw new Outage(
      "the change and its base have no common history here",
      "In a shallow clone, run `git fetch --unshallow` first. Otherwise start the branch from the base."
    );
  }
  if (fork === base) return { base, merged: head };
  const result = await git.attempt([
    "merge-tree",
    "--write-tree",
    "-z",
    "--name-only",
    "--no-messages",
    base,
    head
  ]);
  const [merged, ...conflicts] = splitOnNul(result.stdout.toString()).filter(Boolean);
  if (!merged || result.code !== 0 && result.code !== 1) {
    throw new Outage(
      `the merge could not be worked out: ${complaintOf(result)}`,
      "This needs git 2.38 or later, or a branch that is up to date with its base."
    );
  }
  return { base, merged, conflicts };
}

// src/flows/change/arrivals.ts
var statusFor = async ({ maintainers }, author) => maintainers.length === 0 || isListed(maintainers, await author()) ? "warn" : "fail";
async function judgeArrivals({ base, merged, folders, author }, rules, next) {
  if (isSameSetUp(rules, next)) return [];
  const [{ layout, policy }, { layout: proposed }] = [rules, next];
  const arrived = await articlesNewTo(layout, merged, (await proposed.outline(merged)).folders);
  const moved = new Set(await mapConcurrently(folders, 256, (path) => manifestTextOf(base, path)));
  const texts = await mapConcurrently(arrived, 256, (path) => manifestTextOf(merged, path));
  const receipted = arrived.filter(
    (_, index) => !moved.has(texts[index] ?? "") && claimsOf(looseJson(texts[index] ?? "")).receipted
  );
  if (receipted[0] === void 0) return [];
  return [
    {
      name: "verifier_untouched",
      status: await statusFor(policy, author),
      message: `the new rules make articles of folders that already hold a receipt, which anyone may have typed there: ${listSome(receipted.map(quote))}`,
      hint: "Remove their verifier blocks in this change, and the bot gives each its own. Only a maintainer may keep them, who knows that the bot gave them.",
      location: { file: manifestPathOf(receipted[0]) }
    }
  ];
}
async function judgeDepartures({ base, merged, author }, { layout, policy }, { layout: proposed }) {
  if (policy.manifests !== "bot") return [];
  const shed = await mapConcurrently((await layout.outline(base)).folders, 64, async (folder) => {
    const post = postOfRecord(folder);
    const isShed = post !== void 0 && (await articlesWith(proposed, post, merged)).length === 0 && await layout.isArticle(base, folder) && await layout.isArticle(merged, folder);
    return isShed ? [post] : [];
  });
  const posts = shed.flat();
  if (posts[0] === void 0) return [];
  return [
    {
      name: "owner_match",
      status: await statusFor(policy, author),
      message: `under the new rules the bot no longer keeps a record of ${listSome(posts.map(quote))}`,
      hint: "Only a login under `maintainers` in the config may take a published post out of the check.",
      location: { file: posts[0] }
    }
  ];
}

// src/flows/change/check-change.ts
async function checkChange(request) {
  try {
    return await judge(request, await request.determine());
  } catch (error) {
    return reportOf({ checks: [failedStep("change_determined", error)] });
  }
}
async function rulesDespite(base, source) {
  const config = source.outsideConfig ?? await base.read(source.configPath, SIZE_LIMITS.config).catch(ignoreInvalid);
  const contentDir = source.contentDirFor(void 0);
  const canMove = source.contentDirFor(`not-${contentDir}`) !== contentDir;
  return {
    policy: DEFAULT_POLICY,
    layout: await layoutFor(contentDir, DEFAULT_POLICY),
    isPlaceUnknown: canMove && config !== void 0 && /content.?dir/i.test(looseText(config))
  };
}
function refuseConflicts({ conflicts = [] }, source, layout) {
  const relevant = conflicts.filter((path) => layout.minds(path) || ruleFiles(source)(path));
  if (relevant.length === 0) return;
  throw new Outage(
    `the change conflicts with its base in ${listSome(relevant.map(quote), 5)}`,
    "Merge the base into the branch, or rebase it, and resolve the conflict."
  );
}
function unusableBase(error, isRepair) {
  const advice = isRepair ? "Merge the config in a change of its own first." : "A maintainer has to repair it.";
  const outage = new Outage(
    `the config on the base cannot be used: ${messageOf(error)}`,
    `${advice} ${hintOf(error) ?? ""}`.trim()
  );
  return failedStep("config_valid", outage);
}
async function judge(request, merge) {
  const { repository, source, network, shard, onArticle } = request;
  const [base, tree] = [repository.tree(merge.base), repository.tree(merge.merged)];
  const [changes, rules] = await Promise.all([
    repository.changes(merge.base, merge.merged),
    loadRules(base, source).catch(async (error) => ({
      ...await rulesDespite(base, source),
      error
    }))
  ]);
  const { layout, policy } = rules;
  refuseConflicts(merge, source, layout);
  const { articles: changed, strays } = await sortChanges(changes, layout, base, tree);
  const isChanged = (folder) => changed.has(folder);
  const touchesContent = changed.size + strays.size > 0;
  if (touchesContent) {
    const extras = {
      claims: [...changed.keys()].some((folder) => !isInside(folder, RECORDS_DIR)),
      isJudgedStray: (path) => strays.has(path)
    };
    await repository.prefetch(
      [merge.base, filesToJudge(layout, isChanged)],
      [merge.merged, filesToJudge(layout, isChanged, extras)]
    );
  }
  const checks = await judgeRuleChanges(
    changes,
    tree,
    source,
    (path) => layout.candidatesFor(path).some(isChanged)
  );
  const elsewhere = await layout.flaggedElsewhere(tree, [...changes.keys()]);
  if (elsewhere[0] !== void 0)
    checks.push({
      name: "layout_valid",
      status: "warn",
      ...elsewhereCaveat(elsewhere, layout),
      location: { file: elsewhere[0] }
    });
  if ("error" in rules) {
    const isElsewhere = (path) => !isInside(path, ".github") && !ruleFiles(source)(path);
    if (touchesContent || rules.isPlaceUnknown && [...changes.keys()].some(isElsewhere))
      return reportOf({
        checks: [...checks, unusableBase(rules.error, changesConfig(changes, source))]
      });
  }
  const author = once(request.author);
  const proposal = { base, merged: tree, folders: [...changed.keys()], strays, author };
  const proposed = changesConfig(changes, source) ? await loadRules(tree, source).catch(ignoreInvalid) : void 0;
  if (proposed && !("error" in rules))
    checks.push(
      ...await judgeArrivals(proposal, rules, proposed),
      ...await judgeDepartures(proposal, rules, proposed)
    );
  if (!touchesContent) {
    checks.push(
      ...await guardContentDir(repository, merge.merged, (proposed ?? rules).layout.contentDir)
    );
    return reportOf({ checks, notes: ["The change touches no article."] });
  }
  const outside = await layout.judgeStrayChanges({
    ...proposal,
    folders: proposal.folders.filter((folder) => isInShard(folder, shard)),
    strays: new Map([...strays].filter(([path]) => isInShard(path, shard)))
  });
  const merged = { tree, layout, policy, network, sigstore: request.sigstore };
  const common = { merged, proposal, shard, onArticle };
  const among = (isRecord) => new Map([...changed].filter(([folder]) => isInside(folder, RECORDS_DIR) === isRecord));
  const articles = await judgeArticles({ ...common, changed: among(false) });
  const records = policy.manifests === "bot" ? await (await Promise.resolve().then(() => require("./flows.records.gate.js"))).judgeRecords({ ...common, changes, changed: among(true) }) : [];
  const report = reportOf({
    articles: [...articles, ...records, ...outside.articles],
    checks: [...checks, ...outside.checks]
  });
  if (report.verdict !== "FAIL" || !proposed || isSameSetUp(rules, proposed)) return report;
  const isFirst = await base.read(source.configPath, SIZE_LIMITS.config) === void 0;
  return reportOf({
    articles: isFirst ? [] : report.articles,
    checks: [setUpFirst(source.configPath), ...checks, ...isFirst ? [] : outside.checks]
  });
}

module.exports = {
  mergeInMemory,
  checkChange,
};
