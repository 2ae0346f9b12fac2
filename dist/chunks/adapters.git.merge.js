"use strict";
const {
  filesToJudge,
  sortChanges,
} = require("./flows.change.sort-changes.js");
const {
  DEEPENING_STEPS,
} = require("./adapters.git.remote.js");
const {
  complaintOf,
  splitOnNul,
} = require("./adapters.git.listing.js");
const {
  failedStep,
  guardContentDir,
  isInShard,
  misplacement,
  strayReport,
  verifyFolders,
} = require("./flows.publication.verify-publication.js");
const {
  awaitsBot,
  loadPolicy,
  partialReport,
  verifyArticle,
} = require("./checks.engine.verify-article.js");
const {
  catalogueFor,
  indexBy,
  manifestTextOf,
} = require("./flows.publication.catalogue.js");
const {
  isListed,
  ownerMatch,
} = require("./checks.engine.order.js");
const {
  attempt,
  claimsOf,
  looseJson,
} = require("./manifest.claims.js");
const {
  mapConcurrently,
  once,
} = require("./core.async.js");
const {
  blocks,
  reportOf,
  verdictOf,
} = require("./core.results.js");
const {
  canonicalHash,
  omit,
} = require("./core.canonical.js");
const {
  MANIFEST_NAME,
  articleFolderOf,
  baseName,
  isBotFile,
  isLitter,
  manifestPathOf,
} = require("./manifest.layout.js");
const {
  isObject,
  parseJsonText,
} = require("./core.json.js");
const {
  listSome,
  quote,
} = require("./core.words.js");
const {
  InputError,
  Outage,
  hintOf,
  ignoreInvalid,
  messageOf,
  unlessInvalid,
} = require("./core.errors.js");

// src/flows/change/pairing.ts
function pairArticles(states) {
  const changingHands = states.filter(
    ({ before, after }) => before?.claims.id !== after?.claims.id
  );
  const leaving = indexBy(changingHands, ({ before }) => [before?.claims.id]);
  const sources = /* @__PURE__ */ new Map();
  for (const state of changingHands) {
    const id = state.after?.claims.id;
    if (id !== void 0) sources.set(state, leaving.get(id)?.shift()?.before);
  }
  const moved = new Set(sources.values());
  return new Map(
    states.map((state) => {
      const [source, occupant] = [
        sources.get(state),
        moved.has(state.before) ? void 0 : state.before
      ];
      return [state.path, source ? { before: source, displaced: occupant } : { before: occupant }];
    })
  );
}

// src/flows/change/receipt-only.ts
async function authorsPartOf(tree, folder) {
  const text = await manifestTextOf(tree, folder);
  const manifest = unlessInvalid(() => parseJsonText(text));
  return isObject(manifest) ? canonicalHash(omit(manifest, "verifier")) : void 0;
}
async function isReceiptOnly(folder, changed, before, after) {
  const others = changed.filter((file) => !isBotFile(file));
  if (others.some((file) => file !== MANIFEST_NAME)) return false;
  if (others.length === 0) return true;
  const [was, is] = await Promise.all([
    authorsPartOf(before, folder),
    authorsPartOf(after, folder)
  ]);
  return was !== void 0 && was === is;
}

// src/flows/change/articles.ts
async function articleIn(tree, path, { policy, network }) {
  const files = await tree.folder(path);
  if (files.entries.size === 0) return void 0;
  const text = await manifestTextOf(tree, path);
  const manifest = looseJson(text);
  const standing = once(() => verifyArticle({ path, files, policy, network }));
  return {
    path,
    files,
    text,
    manifest,
    claims: claimsOf(manifest),
    resultOf: async (check) => (await standing()).report.checks.find(({ name }) => name === check)
  };
}
async function deletionReport(path, change, { merged }) {
  const { status, message, hint } = await attempt(
    () => ownerMatch.run({ change, policy: merged.policy })
  );
  const result = {
    name: "owner_match",
    status,
    message,
    hint,
    location: { file: manifestPathOf(path) }
  };
  return {
    ...partialReport(path, [result], "the change removes this folder"),
    id: change.before?.claims.id ?? null
  };
}
var DEPEND_ON_OTHERS = ["layout_valid", "id_unique", "content_unique"];
async function excuseBot(article, before, keepsManifest) {
  const excused = async (check) => {
    if (awaitsBot(check, article)) return { ...check, status: "warn" };
    if (!blocks(check) || !keepsManifest) return check;
    const isStanding = DEPEND_ON_OTHERS.includes(check.name) || (await before.resultOf(check.name))?.message === check.message;
    return isStanding ? { ...check, status: "warn", message: `already so on the base: ${check.message}` } : check;
  };
  const checks = await Promise.all(article.report.checks.map(excused));
  return { ...article.report, checks, verdict: verdictOf(checks) };
}
async function judgeArticles(request) {
  const { merged, base, changed, author, shard, onArticle } = request;
  const states = await mapConcurrently([...changed], 256, async ([path, files]) => {
    const [before, after] = await Promise.all([
      articleIn(base, path, merged),
      articleIn(merged.tree, path, merged)
    ]);
    if (!before && !after)
      throw new InputError(`the changed folder ${quote(path)} cannot be read`, "Rename it.");
    const receiptOnly = Boolean(before && after) && await isReceiptOnly(path, files, base, merged.tree);
    return { path, before, after, receiptOnly };
  });
  const pairs = pairArticles(states);
  const kept = /* @__PURE__ */ new Map();
  const reports = [];
  for (const { path, before, after, receiptOnly } of states) {
    if (!isInShard(path, shard)) continue;
    if (after) kept.set(path, { author, receiptOnly, ...pairs.get(path) });
    else reports.push(await deletionReport(path, { author, receiptOnly, before }, request));
  }
  const folders = [...kept.keys()];
  const catalogue = async () => catalogueFor(merged.tree, (await merged.tree.outline(merged.contentDir)).folders, folders);
  const submitter = async () => ({ kind: "open", login: await author() });
  const excused = /* @__PURE__ */ new Map();
  const verified = await verifyFolders(merged, folders, catalogue, {
    circumstances: (path) => ({ submitter, change: kept.get(path) }),
    async onArticle(article, total) {
      const { path, checks } = article.report;
      const { before, receiptOnly } = kept.get(path) ?? {};
      if (before && receiptOnly && checks.some(blocks) && isListed(merged.policy.bots, await author().catch(() => "")))
        excused.set(
          path,
          await excuseBot(article, before, !changed.get(path)?.includes(MANIFEST_NAME))
        );
      await onArticle?.(article, total);
    }
  });
  return [...reports, ...verified.map((report) => excused.get(report.path) ?? report)];
}

// src/flows/change/rules.ts
var bearsOnCheck = (path) => path.startsWith(".github/workflows/") || ["CODEOWNERS", ".gitattributes", ".lfsconfig"].includes(baseName(path));
var changesConfig = (changes, layout) => changes.has(layout.configPath) || changes.has(layout.categoriesPath);
async function judgeRuleChanges(changes, merged, layout) {
  const results = [];
  const configs = [layout.configPath, layout.categoriesPath].filter((path) => changes.has(path));
  const notice = (files, consequence) => {
    if (!files[0]) return;
    const message = `the change edits ${listSome(files.map(quote))}: ${consequence}`;
    results.push({
      name: "rules_unchanged",
      status: "warn",
      message,
      location: { file: files[0] }
    });
  };
  notice(configs, "it is judged by the rules on the base, and the new ones apply once merged");
  notice(
    [...changes.keys()].filter(
      (path) => bearsOnCheck(path) && !articleFolderOf(path, layout.contentDir)
    ),
    "that can affect this check or the bytes served, so a maintainer should read it"
  );
  if (configs.length === 0) return results;
  try {
    await loadPolicy(merged, layout);
    results.push({ name: "config_valid", status: "pass", message: "the proposed config is valid" });
  } catch (error) {
    const file = configs.find((path) => error instanceof Error && error.message.startsWith(path));
    results.push(failedStep("config_valid", error, file ?? configs[0]));
  }
  return results;
}

// src/flows/change/strays.ts
var BLANK = { bytes: 2, subject: "a placeholder" };
async function isHarmless(tree, path) {
  if (!isLitter(path)) return false;
  const bytes = await tree.read(path, BLANK).catch(ignoreInvalid);
  return bytes !== void 0 && new TextDecoder().decode(bytes).trim() === "";
}
async function judgeStrays(strays, { tree, contentDir, policy }, author) {
  const articles = [];
  const tolerated = [];
  for (const [path, kind] of strays) {
    const problem = kind === "deleted" ? void 0 : misplacement(path, kind, contentDir);
    try {
      if (problem) articles.push(strayReport(path, problem));
      else if (await isHarmless(tree, path) || isListed(policy.maintainers, await author()))
        tolerated.push(quote(path));
      else {
        articles.push(
          strayReport(path, {
            message: `the change ${kind === "deleted" ? "deletes" : "writes"} ${quote(path)}, which is in no article`,
            hint: isLitter(path) ? "Your system left it there. Delete it with `git rm`, and add its name to .gitignore." : `Keep files in ${contentDir}/<category>/<slug>/. Anything else there is for a login under \`maintainers\` in the config.`
          })
        );
      }
    } catch (error) {
      return { articles, checks: [failedStep("layout_valid", error, path)] };
    }
  }
  const notice = {
    name: "layout_valid",
    status: "warn",
    message: `changed outside any article, so not verified: ${listSome(tolerated)}`
  };
  return { articles, checks: tolerated.length > 0 ? [notice] : [] };
}

// src/flows/change/check-change.ts
async function checkChange(request) {
  try {
    return await judge(request, await request.determine());
  } catch (error) {
    return reportOf({ checks: [failedStep("change_determined", error)] });
  }
}
async function judge(request, merge) {
  const { repository, layout, network, shard, onArticle } = request;
  const { contentDir } = layout;
  const changes = await repository.changes(merge.base, merge.merged);
  const { articles: changed, strays } = sortChanges(changes, contentDir);
  const isChanged = (folder) => changed.has(folder);
  if (changed.size > 0) {
    await repository.prefetch(
      [merge.base, filesToJudge(layout, isChanged)],
      [merge.merged, filesToJudge(layout, isChanged, { claims: true })]
    );
  }
  const base = repository.tree(merge.base);
  const tree = repository.tree(merge.merged);
  const checks = await judgeRuleChanges(changes, tree, layout);
  if (changed.size === 0 && strays.size === 0) {
    checks.push(...await guardContentDir(repository, merge.merged, contentDir));
    return reportOf({ checks, notes: ["The change touches no article."] });
  }
  let policy;
  try {
    policy = await loadPolicy(base, layout);
  } catch (error) {
    const advice = changesConfig(changes, layout) ? "Merge the config in a change of its own first." : "A maintainer has to repair it.";
    const outage = new Outage(
      `the config on the base cannot be used: ${messageOf(error)}`,
      `${advice} ${hintOf(error) ?? ""}`.trim()
    );
    return reportOf({ checks: [...checks, failedStep("config_valid", outage)] });
  }
  const author = once(request.author);
  const merged = { tree, contentDir, policy, network };
  const ownStrays = new Map([...strays].filter(([path]) => isInShard(path, shard)));
  const outside = await judgeStrays(ownStrays, merged, author);
  const articles = await judgeArticles({ merged, base, changed, author, shard, onArticle });
  return reportOf({
    articles: [...articles, ...outside.articles],
    checks: [...checks, ...outside.checks]
  });
}

// src/adapters/git/merge.ts
async function mergeInMemory(repository, { base, head }, { contentDir, configPath, categoriesPath }, remote) {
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
  const relevant = conflicts.filter(
    (path) => `${path}/`.startsWith(`${contentDir}/`) || path === configPath || path === categoriesPath
  );
  if (relevant.length > 0) {
    throw new Outage(
      `the change conflicts with its base in ${listSome(relevant.map(quote), 5)}`,
      "Merge the base into the branch, or rebase it, and resolve the conflict."
    );
  }
  return { base, merged };
}

module.exports = {
  checkChange,
  mergeInMemory,
};
