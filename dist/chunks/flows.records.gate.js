"use strict";
const {
  findMoves,
  hashOfPost,
  isEditOf,
  rivalsOf,
} = require("./flows.records.rivals.js");
const {
  isBotsPath,
  isFile,
  isFlagged,
  postOf,
} = require("./flows.records.layout.shared.js");
const {
  ADD_AUTHOR,
  defaultAuthorOf,
  stanceOfPost,
} = require("./flows.records.declared.js");
const {
  likenessAmong,
} = require("./flows.layouts.mixed.mixed.shared.js");
require("./flows.layouts.mixed.shape.js");
require("./flows.layouts.mixed.elsewhere.js");
require("./flows.layouts.mixed.reach.js");
const {
  readRecord,
  recordFiles,
  recordHolding,
} = require("./flows.records.stored.shared.js");
const {
  filesAt,
  openPost,
} = require("./flows.layouts.mixed.posts.js");
require("./pages.disclosure.shared.js");
require("./pages.flag-values.js");
const {
  articleIn,
  excuseBot,
} = require("./flows.change.articles.js");
const {
  articlesWith,
  indexBy,
  isInShard,
  verifyFolders,
} = require("./flows.js");
const {
  fail,
  isListed,
  moot,
  partialReport,
  pass,
} = require("./checks.js");
const {
  RECORDS_DIR,
  isBot,
  manifestPathOf,
  recordOf,
  sameLogin,
} = require("./manifest.js");
const {
  blocks,
  listSome,
  mapConcurrently,
  pathIn,
  quote,
  verdictOf,
} = require("./core.js");

// src/flows/records/gate.ts
var resultAt = (name, { status, message, hint }, file) => ({
  name,
  status,
  message,
  hint,
  location: { file }
});
async function judgeRecordFiles({
  merged,
  proposal,
  changes
}) {
  const { tree, layout, policy } = merged;
  const touched = indexBy([...changes.keys()].filter(isBotsPath), (path) => [
    recordHolding(path) ?? path
  ]);
  const results = await mapConcurrently([...touched], 256, async ([folder, paths]) => {
    const [author, post] = [await proposal.author(), postOf(folder)];
    const isRecord = recordHolding(paths[0] ?? "") !== void 0;
    const isLive = isRecord && await layout.isArticle(tree, folder);
    const onlyDeletes = paths.every((path) => changes.get(path) === "deleted");
    const listed = listSome(paths.map(quote), 5);
    let outcome = fail(`the change touches the bot's files: ${listed}`, {
      hint: `Leave ${RECORDS_DIR}/ as the base branch has it, also when you move a post or go back to an earlier version: \`git restore --source origin/HEAD --staged --worktree ${RECORDS_DIR}\`. The bot follows after the merge.`
    });
    if (onlyDeletes && !isLive && !await isFile(tree, post))
      outcome = pass("the record goes with its post");
    else if (isListed(policy.bots, author) && !changes.has(post) && (isLive || onlyDeletes))
      outcome = pass("a bot changes the record, and not the post");
    else if (onlyDeletes && isListed(policy.maintainers, author))
      outcome = {
        status: "warn",
        message: `a maintainer deletes ${listed}, and the bot writes what is missing anew`
      };
    return [folder, resultAt("verifier_untouched", outcome, paths[0] ?? folder)];
  });
  return new Map(results);
}
function leavingJudge({ merged, proposal, changes }, { sources, departed }) {
  const { tree, layout, policy } = merged;
  const moved = new Set(sources.values());
  const amongWritten = likenessAmong(tree, async () => {
    const written = [...changes.keys()].filter((path) => changes.get(path) === "file");
    const kept = await mapConcurrently(
      written,
      64,
      (path) => layout.isArticle(tree, recordOf(path))
    );
    return written.filter((_, index) => !kept[index]);
  });
  return async (folder) => {
    const post = postOf(folder);
    if (!await layout.isArticle(proposal.base, folder)) return void 0;
    const isStill = await layout.isArticle(tree, folder);
    if (isStill && !departed.includes(post)) return void 0;
    const successor = !isStill && changes.get(post) !== "deleted" ? post : await amongWritten(...await openPost(proposal.base, post));
    if (successor === void 0)
      return isStill || moved.has(post) ? void 0 : pass("the change deletes the post, and its record goes too");
    const author = await proposal.author();
    if (isListed(policy.maintainers, author)) return pass(`${quote(author)} is a maintainer`);
    if ((await articlesWith(layout, successor, tree)).length === 0)
      return fail(
        `the change keeps the text of ${quote(post)}${successor === post ? "" : `, in ${quote(successor)},`} and takes its AI flag away`,
        {
          hint: "Keep the flag, and keep the post in the content folder. Only a login under `maintainers` in the config may take a published post out of the check."
        }
      );
    const owner = (await readRecord(await recordFiles(proposal.base, post)))?.manifest.author.github;
    if (sameLogin(owner, author)) return pass(`${quote(author)} is the published author`);
    return fail(
      `the published post belongs to ${owner ? quote(owner) : "the maintainers"}, and the change from ${quote(author)} gives it a manifest of its own`,
      {
        hint: "Delete that manifest: an edit needs none. If the post is yours, wait for the bot to record it, or ask a maintainer."
      }
    );
  };
}
async function originOf(folder, { merged: { tree, policy }, proposal }, { sources }) {
  const { base } = proposal;
  const [post, login] = [postOf(folder), await proposal.author()];
  const isVacated = [...sources.values()].includes(post);
  const source = sources.get(post) ?? (!isVacated && await isFlagged(base, post, policy) ? post : void 0);
  const earlier = source === void 0 ? void 0 : await readRecord(await recordFiles(base, source));
  const author = source === void 0 ? void 0 : earlier?.manifest.author.github;
  const known = {
    earlier,
    isUnchanged: source !== post && earlier?.manifest.article.content_sha256 === await hashOfPost(tree, post),
    isEdit: () => isEditOf({ tree, post }, { tree: base, post: source ?? post }),
    async wasRecordedWith(recipe) {
      const stance = source && await stanceOfPost(source, await openPost(base, source), policy);
      return typeof stance === "object" && stance.recipe === recipe;
    }
  };
  if (source !== void 0)
    return {
      ...known,
      author,
      submission: moot(`${quote(login)} submits a new version, and its author stays`)
    };
  if (!isBot(login))
    return {
      ...known,
      author: login,
      submission: pass(`the pull request is from ${quote(login)}, the author`)
    };
  const named = defaultAuthorOf(post, policy);
  const submission = named ? pass(`the pull request is from a bot, and the config names ${quote(named)} for such posts`) : fail(`the pull request is from ${quote(login)}, and a bot cannot answer for a post`, {
    hint: `${ADD_AUTHOR} Merge that first.`
  });
  return { ...known, author: named, submission };
}
var STALE = fail("the record is for another version of the post than this change would merge", {
  hint: "Run the bot's workflow again, on the default branch. It builds this pull request afresh."
});
async function handedOver({ merged: { tree, layout }, proposal }) {
  const found = [];
  for (const folder of proposal.folders.filter((path) => !isBotsPath(path))) {
    for (const entry of (await filesAt(tree, folder)).entries.keys()) {
      const record = recordOf(pathIn(folder, entry));
      if (await layout.isArticle(proposal.base, record) !== await layout.isArticle(tree, record))
        found.push(record);
    }
  }
  return found;
}
async function judgeRecords(request) {
  const { merged, proposal, changes, changed, shard, onArticle } = request;
  const { tree, layout, policy } = merged;
  const moves = await findMoves(proposal.base, tree, changes, policy);
  const ofFiles = await judgeRecordFiles(request);
  const judgeLeaving = leavingJudge(request, moves);
  const isOwn = (folder) => isInShard(folder, shard);
  const touched = new Set([...changed.keys(), ...await handedOver(request)].filter(isOwn));
  const live = [...touched];
  const folders = [.../* @__PURE__ */ new Set([...live, ...ofFiles.keys()])].filter(isOwn);
  const verified = /* @__PURE__ */ new Map();
  const reports = await verifyFolders(
    merged,
    live,
    async () => rivalsOf(tree, await layout.outline(tree), live),
    {
      origin: (folder) => originOf(folder, request, moves),
      async onArticle(article, total) {
        const { path, checks, draft } = article.report;
        const isBots = ofFiles.get(path)?.status === "pass";
        if (isBots && draft)
          ofFiles.set(path, resultAt("verifier_untouched", STALE, manifestPathOf(path)));
        const before = isBots && !draft && checks.some(blocks) && await articleIn(proposal.base, path, merged);
        if (before)
          verified.set(path, await excuseBot(article, before, !changes.has(manifestPathOf(path))));
        await onArticle?.(article, total);
      }
    }
  );
  for (const report of reports) if (!verified.has(report.path)) verified.set(report.path, report);
  const judged = await mapConcurrently(folders, 64, async (folder) => {
    const leaving = touched.has(folder) ? await judgeLeaving(folder) : void 0;
    const results = [
      leaving ? resultAt("owner_match", leaving, postOf(folder)) : [],
      ofFiles.get(folder) ?? []
    ].flat();
    const report = verified.get(folder);
    if (!report)
      return results.length > 0 ? partialReport(folder, results, "the change leaves no post for the bot to keep here") : [];
    const checks = report.checks.map(
      (check) => blocks(check) ? check : results.find(({ name }) => name === check.name) ?? check
    );
    return { ...report, checks, verdict: verdictOf(checks) };
  });
  return judged.flat();
}
module.exports = {
  judgeRecords,
};
