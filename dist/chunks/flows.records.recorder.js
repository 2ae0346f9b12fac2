"use strict";
const {
  approvedAs,
  budgetOf,
  isFresh,
  looksMerged,
  openCustody,
  unlessPermitted,
  wantsAnchor,
} = require("./flows.receipts.merges.js");
require("./manifest.write.js");
require("./flows.receipts.retrace.js");
const {
  findMoves,
  hashOfPost,
  isEditOf,
  keepsTextOf,
  rivalsOf,
} = require("./flows.records.rivals.js");
const {
  currentRecord,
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
  holdersAmong,
  phrasesOf,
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
  openPost,
} = require("./flows.layouts.mixed.posts.js");
require("./pages.disclosure.shared.js");
require("./pages.flag-values.js");
require("./evidence.ledger.signers.js");
require("./evidence.ledger.article-ledger.shared.js");
require("./evidence.ledger.run-files.js");
const {
  filesToJudge,
} = require("./flows.publication.wanted-files.js");
require("./flows.ports.js");
require("./evidence.ledger.records.js");
require("./evidence.key-set.js");
const {
  indexBy,
  isInShard,
  loadRules,
  verifyFolders,
} = require("./flows.js");
require("./manifest.statement.shared.js");
const {
  pass,
  statementGivenFor,
  unchecked,
  warn,
} = require("./checks.js");
const {
  DELETED_ACCOUNT,
  MANIFEST_NAME,
  RECORDS_DIR,
  claimsOf,
  isBot,
  isBotFile,
  manifestPathOf,
  postOfRecord,
  readManifest,
  recordOf,
  sameLogin,
} = require("./manifest.js");
const {
  Outage,
  SIZE_LIMITS,
  canonicalHash,
  ignoreInvalid,
  ignoreUnreadable,
  isInside,
  listSome,
  mapConcurrently,
  memoize,
  once,
  quote,
  readFile,
  sleep,
} = require("./core.js");

// src/flows/records/branch-moves.ts
var MAX_FETCHED = 20;
function moveFinder({ repository, remote, history }) {
  let fetched = 0;
  const isHere = memoize(
    async (commit) => await history.includes(commit) || ++fetched <= MAX_FETCHED && remote.fetchCommit(commit)
  );
  const bringers = memoize(async (moves) => {
    const brought = /* @__PURE__ */ new Map();
    const claim = async (tip, move) => {
      for (const due = [tip]; due.length > 0; ) {
        const commit = due.pop() ?? "";
        if (brought.has(commit)) continue;
        brought.set(commit, move);
        due.push(...await repository.parentsOf(commit));
      }
    };
    for (const move of moves.toReversed()) {
      if (!await isHere(move.after)) continue;
      const isFirst = /^0+$/.test(move.before);
      const isBounded = isFirst || await isHere(move.before);
      if (isBounded && !isFirst) await claim(move.before);
      await claim(move.after, isBounded ? move : void 0);
    }
    return brought;
  });
  return async (commit, moves, isThorough) => {
    const parents = await repository.parentsOf(commit);
    const single = moves.findLast(
      ({ before, after }) => after === commit && parents.includes(before)
    );
    return single ?? (isThorough && moves.length > 0 ? (await bringers(moves)).get(commit) : void 0);
  };
}

// src/flows/records/renamed-files.ts
var MOST_RENAMES = 10;
async function successorOf(file, tip, { repository, historyOf }) {
  const commit = await historyOf(file).lastChangeOf(recordOf(file), tip);
  const [parent] = commit === void 0 ? [] : (await repository.describe(commit)).parents;
  if (commit === void 0 || parent === void 0) return void 0;
  const before = repository.tree(parent);
  const added = [];
  for (const [path, kind] of await repository.changes(parent, commit))
    if (kind === "file" && !await isFile(before, path)) added.push(path);
  const holdersOf = holdersAmong(repository.tree(commit), () => Promise.resolve(added));
  return (await holdersOf(async () => phrasesOf(...await openPost(before, file))))[0]?.[0];
}
async function presentNameOf(file, tip, sources) {
  const tree = sources.repository.tree(tip);
  let name = file;
  for (let renames = 0; name !== void 0 && renames <= MOST_RENAMES; renames++) {
    if (await isFile(tree, name)) return name;
    name = await successorOf(name, tip, sources);
  }
  return void 0;
}

// src/flows/records/review-claim.ts
async function isReviewOutdated({ versions, wasOutdated, author, submitterOf }, aiFlags) {
  const saysReviewed = async ({ post, tree }) => {
    const opened = await openPost(tree, post);
    const stance = await stanceOfPost(post, opened, { aiFlags, defaults: [] }).catch(ignoreInvalid);
    return typeof stance === "object" && stance.reviewed === true;
  };
  const isAuthors = async (version) => author !== void 0 && sameLogin(await submitterOf(version), author);
  for (const [index, version] of versions.entries()) {
    const earlier = versions[index + 1];
    if (!await saysReviewed(version)) return false;
    if (!earlier) return wasOutdated();
    if (!await saysReviewed(earlier) || await isAuthors(version)) return false;
    if (!await isEditOf(version, earlier)) return true;
  }
  return false;
}

// src/flows/records/versions.ts
var RESTORES = /\b(revert|restore|undo|undelete)/i;
function openVersions({ repository, historyOf, senderOf }, rules) {
  let recent = /* @__PURE__ */ new Map();
  function treeAt(commit) {
    if (recent.size > 16) recent = /* @__PURE__ */ new Map();
    const tree = recent.get(commit) ?? repository.tree(commit);
    recent.set(commit, tree);
    return tree;
  }
  const movesIn = memoize(
    async (commit, parent) => findMoves(treeAt(parent), treeAt(commit), await repository.changes(parent, commit), rules)
  );
  async function changeOf(post, line, before2) {
    const commit = await historyOf(post).lastChangeOf(recordOf(post), line, before2);
    if (commit) return { commit, line };
    throw new Outage("the post's commit is not in the branch's history");
  }
  async function traced(post, landing) {
    const source = await historyOf(post).sourceOf(recordOf(post), landing.commit);
    if (source === void 0) return landing;
    const { pull, isAwaited } = await senderOf(landing.commit);
    return pull || isAwaited ? landing : traced(post, await changeOf(post, source));
  }
  const versionAt = (commit, post, find) => ({
    post,
    tree: treeAt(commit),
    landing: once(find)
  });
  async function before(post, { commit, line }) {
    const {
      parents: [parent],
      subject
    } = await repository.describe(commit);
    if (parent === void 0) return void 0;
    const { sources } = await movesIn(commit, parent);
    const earlier = sources.get(post) ?? post;
    if (earlier === post && [...sources.values()].includes(post)) return void 0;
    if (await isFlagged(treeAt(parent), earlier, rules))
      return versionAt(parent, earlier, () => changeOf(earlier, line, commit));
    const mayBeBack = RESTORES.test(subject) || await isFile(treeAt(parent), post);
    return mayBeBack ? lastFlagged(post, { commit, line }) : void 0;
  }
  async function lastFlagged(post, { commit, line }) {
    for (let change = commit; change = await historyOf(post).lastChangeOf(recordOf(post), line, change); ) {
      const [loss, [last]] = [change, (await repository.describe(change)).parents];
      if (last === void 0 || !await isFile(treeAt(last), post)) break;
      if (!await isFlagged(treeAt(last), post, rules)) continue;
      const isBack = await keepsTextOf(
        { tree: treeAt(commit), post },
        { tree: treeAt(last), post }
      );
      return isBack ? versionAt(last, post, () => changeOf(post, line, loss)) : void 0;
    }
    return void 0;
  }
  return async function* versionsOf(post, tip) {
    let version = versionAt(
      tip,
      post,
      async () => traced(post, await changeOf(post, tip))
    );
    while (version) {
      yield version;
      const { post: path, tree } = version;
      const landing = await version.landing();
      version = await before(path, landing);
      const source = version ? landing : await traced(path, landing);
      if (source !== landing)
        version = { post: path, tree, landing: () => Promise.resolve(source) };
    }
  };
}

// src/flows/records/lineage.ts
function judgeSubmission(author, { login, pull }, isDefault) {
  if (author === void 0)
    return warn(
      "nobody is named for this post, since a bot first submitted it, or who did cannot be told",
      { hint: ADD_AUTHOR }
    );
  if (login === void 0 && !isDefault)
    return warn(
      `${quote(author)} first submitted the post, and who submitted this version cannot be told`
    );
  const how = pull ? `in pull request ${pull.number}` : "by a push";
  if (sameLogin(login, author)) return pass(`${quote(author)}, the author, submitted it ${how}`);
  const who = isDefault ? `the config names ${quote(author)} for it` : `${quote(author)} is its author`;
  return pass(
    login === void 0 ? who : `${who}, and ${quote(login)} submitted this version ${how}`
  );
}
async function areEdits(versions) {
  for (const [index, version] of versions.entries()) {
    const earlier = versions[index + 1];
    if (earlier && !await isEditOf(version, earlier)) return false;
  }
  return true;
}
function openLineage(sources, rules) {
  const { repository, history, custody, senderOf } = sources;
  const versionsOf = openVersions(sources, rules);
  const editsByPath = once(async () => indexBy(await history.edits(), ({ path }) => [path]));
  const isOurs = memoize(
    async (commit) => !await custody.intrusionIn(commit).catch(unlessPermitted) && ((await repository.describe(commit)).byBot || Boolean(await custody.cameByBotsPullRequest(commit).catch(unlessPermitted)))
  );
  const isRewritten = memoize(async (commit) => {
    if ((await repository.describe(commit)).parents.length === 0) return true;
    const { pushedOver = "0" } = await senderOf(commit);
    return !/^0+$/.test(pushedOver) && !await history.includes(pushedOver);
  });
  async function isBots({ predicate }, commit) {
    if (await isOurs(commit)) return true;
    return sameLogin(predicate.repository, sources.repositoryName) && !await history.includes(predicate.commit) && isRewritten(commit);
  }
  async function trusted(post, files) {
    if (files.entries.size === 0) return void 0;
    const record = await readRecord(files);
    const arrival = record && await custody.arrivalOf(record.statement);
    const isOwn = arrival && isInside(arrival.path, recordOf(post));
    if (isOwn && await isBots(record.statement, arrival.commit)) return record;
    for (const { commit, after } of (await editsByPath()).get(manifestPathOf(recordOf(post)))?.toReversed() ?? []) {
      if (!await isOurs(commit)) {
        const kept = await readRecord(await recordFiles(repository.tree(commit), post));
        if (kept && await isBots(kept.statement, commit))
          return { manifest: kept.manifest, files };
        continue;
      }
      const written = after === void 0 ? void 0 : await history.read(after).then(readManifest).catch(ignoreInvalid);
      return written && { manifest: written.manifest, files };
    }
    return void 0;
  }
  async function recordFor({ post, tree }, tip) {
    for (const holder of [tip, tree]) {
      const record = await trusted(post, await recordFiles(holder, post));
      if (record && record.manifest.article.content_sha256 === await hashOfPost(tree, post))
        return record;
    }
    return void 0;
  }
  async function isForestalled({ post, landing }) {
    const [parent] = (await repository.describe((await landing()).commit)).parents;
    return parent !== void 0 && (await recordFiles(repository.tree(parent), post)).entries.size > 0;
  }
  async function recipeOf({ post, tree }) {
    const stance = await stanceOfPost(post, await openPost(tree, post), rules).catch(ignoreInvalid);
    return typeof stance === "object" ? stance.recipe : void 0;
  }
  return async (post, tip, tree) => {
    const walked = [];
    let earlier;
    let sender;
    for await (const version of versionsOf(post, tip)) {
      walked.push(version);
      sender ??= await senderOf((await version.landing()).commit);
      if (sender.isAwaited || (earlier = await recordFor(version, tree))) break;
    }
    const oldest = walked.at(-1);
    if (!oldest || !sender) throw new TypeError("A post has at least the version that it shows");
    if (!earlier && oldest.post === post) {
      const own = await trusted(post, await recordFiles(tree, post));
      if (own && !await isForestalled(oldest)) earlier = own;
    }
    const first = earlier ? void 0 : await senderOf((await oldest.landing()).commit);
    const submitter = first?.login !== void 0 && !isBot(first.login) ? first.login : void 0;
    const fallback = defaultAuthorOf(post, rules);
    const author = earlier?.manifest.author.github ?? submitter ?? fallback;
    const isAwaited = Boolean(sender.isAwaited ?? first?.isAwaited);
    return {
      earlier,
      author,
      sender,
      source: earlier && oldest.post,
      isAwaited,
      submission: isAwaited ? unchecked(
        "GitHub does not say yet who submitted this version, so its record is left to the next run"
      ) : judgeSubmission(author, sender, sameLogin(author, fallback)),
      // With one version and an author, the record was deleted or damaged, and is to be written afresh.
      isUnchanged: earlier?.manifest.article.content_sha256 === await hashOfPost(tree, post) && (walked.length > 1 || earlier?.manifest.author.github === void 0),
      isReviewOutdated: () => isReviewOutdated(
        {
          versions: walked,
          author,
          submitterOf: async ({ landing }) => (await senderOf((await landing()).commit)).login,
          wasOutdated: async () => (earlier && await statementGivenFor(earlier.manifest, earlier.files))?.predicate.review_outdated === true
        },
        rules.aiFlags
      ),
      isEdit: once(() => areEdits(walked)),
      presentNameOf: (file) => presentNameOf(file, tip, sources),
      async wasRecordedWith(recipe) {
        for (const version of walked) if (await recipeOf(version) !== recipe) return false;
        return true;
      },
      async namingsOf(recipe) {
        const namings = [];
        let later;
        for await (const version of versionsOf(post, tip)) {
          if (await recipeOf(version) !== recipe) break;
          if (later && !await isEditOf(later, version)) break;
          later = version;
          const { commit } = await version.landing();
          namings.unshift({ commit, time: (await repository.describe(commit)).time });
        }
        return namings;
      }
    };
  };
}

// src/flows/records/senders.ts
var MAX_LOOKUPS = 450;
var named = (login) => login === DELETED_ACCOUNT ? {} : { login };
function openSenders({ forge, branch, event, patienceSeconds }, repository, findMove) {
  const spend = budgetOf(MAX_LOOKUPS, "commits");
  const deadline = once(() => Date.now() + patienceSeconds * 1e3);
  const events = event ? [event] : [];
  const movesOf = memoize(
    async (which, _round) => (await forge()).movesOf(branch, which).catch(unlessPermitted),
    (which, round) => `${which} ${round}`
  );
  async function listedMoveOf(commit, round) {
    const latest = await movesOf("latest", round);
    const single = latest && await findMove(commit, latest, false);
    return single ?? (latest && findMove(commit, await movesOf("all", round) ?? [], true));
  }
  return memoize(async (commit) => {
    spend();
    const facts = await repository.describe(commit);
    for (let round = 0; ; round++) {
      const pull = await (await forge()).mergedPullRequest(commit, branch).catch((error) => {
        unlessPermitted(error);
        return null;
      });
      if (pull) return { ...named(pull.login), pull };
      const isPlain = !looksMerged(facts);
      const own = isPlain ? await findMove(commit, events, false) : void 0;
      const listed = own ?? await listedMoveOf(commit, round);
      if (listed?.isPush) return { ...named(listed.login), pushedOver: listed.before };
      const sent = await findMove(commit, events, true);
      if (sent && isPlain && (!listed || /^0+$/.test(listed.before))) return named(sent.login);
      if (!isFresh(facts) || pull === null)
        return named(listed || pull === null ? void 0 : sent?.login);
      if (Date.now() < deadline()) {
        await sleep(Math.min(1e3 * 2 ** round, 8e3, deadline() - Date.now()));
        continue;
      }
      const isEdit = !await movesOf("latest", round) && !looksMerged({ ...facts, byGitHub: false });
      return isPlain || isEdit ? named(listed ? void 0 : sent?.login) : { isAwaited: true };
    }
  });
}

// src/flows/records/recorder.ts
var claimsIn = ({ article, author, generation, skill }) => canonicalHash([article.content_sha256, author, generation, skill ?? null]);
function openRecorder(sources, tip) {
  const { repository, remote, history, merges } = sources;
  const { commit, tree, layout, outline, policy, network, sigstore } = tip;
  const senderOf = openSenders(
    sources.senders,
    repository,
    moveFinder({ repository, remote, history })
  );
  const past = {
    repository,
    repositoryName: sources.repositoryName,
    history,
    historyOf: (path) => layout.readsStray(path) ? history : sources.wholeHistory,
    senderOf,
    custody: openCustody(history, merges, policy)
  };
  const trace = openLineage(past, policy);
  const lineages = /* @__PURE__ */ new Map();
  const unflagged = [];
  const unreviewed = /* @__PURE__ */ new Set();
  const removals = /* @__PURE__ */ new Map();
  const reviewsOf = memoize(
    (pull) => merges.pullRequestOf({ kind: "merged", ...pull })
  );
  async function arrivalBy({ login, pull }, folder, from) {
    if (!pull) return { pushed_by: login };
    const found = await reviewsOf(pull);
    return { pull_request: await approvedAs(found, folder, history, from) };
  }
  async function takeStock(folders) {
    const wanted = new Set(folders);
    await repository.prefetch([commit, filesToJudge(layout, (folder) => wanted.has(folder))]);
    const stock = /* @__PURE__ */ new Map();
    await mapConcurrently(folders, 128, async (path) => {
      const files = await layout.open(tree, path);
      const record = files && await currentRecord(postOf(path), files, policy).catch(ignoreUnreadable);
      if (files) stock.set(path, record && { path, ...claimsOf(record.manifest) });
    });
    return stock;
  }
  async function removeOrphans(folders) {
    await mapConcurrently(folders, 128, async (folder) => {
      const post = postOf(folder);
      if (!layout.readsStray(post) && await isFile(tree, post)) return;
      const entries = [...(await recordFiles(tree, post)).entries.keys()];
      if (entries.length === 0) return;
      removals.set(folder, entries);
      if (await isFile(tree, post)) unflagged.push(quote(post));
    });
  }
  async function origin(folder) {
    const post = postOf(folder);
    const lineage = await trace(post, commit, tree);
    lineages.set(folder, lineage);
    const foreign = lineage.source === post || lineage.isAwaited ? [] : [...(await recordFiles(tree, post)).entries.keys()];
    if (foreign.length > 0) removals.set(folder, foreign);
    return lineage;
  }
  async function carriedTo(folder, { earlier, source }) {
    const carried = /* @__PURE__ */ new Map();
    const isThere = source === postOf(folder) && (await recordFiles(tree, source)).entries.size > 0;
    for (const [entry, kind] of earlier && !isThere ? earlier.files.entries : [])
      if (earlier && kind === "file" && isBotFile(entry))
        carried.set(entry, await readFile(earlier.files, entry, SIZE_LIMITS.ledgerFile));
    return carried;
  }
  async function noteOutdatedReview(folder, lineage) {
    if (!await lineage.isReviewOutdated()) return void 0;
    unreviewed.add(quote(postOf(folder)));
    return true;
  }
  const rulesAt = memoize(async (from) => {
    const then = repository.tree(from);
    const rules = await loadRules(then, sources.source).catch(ignoreInvalid);
    return rules && { then, layout: rules.layout, trace: openLineage(past, rules.policy) };
  });
  const retrace = async ({ manifest, statement: { predicate } }, folder) => {
    const rules = await rulesAt(predicate.commit);
    const files = await rules?.layout.open(rules.then, folder);
    if (!rules || !files) return "the post was not flagged in the commit that it is for";
    const lineage = await rules.trace(postOf(folder), predicate.commit, rules.then);
    const drafted = await rules.layout.keeperOf(folder).complete({
      tree: rules.then,
      path: folder,
      files,
      network,
      sigstore,
      origin: () => Promise.resolve(lineage)
    });
    const again = readManifest(
      await readFile(drafted.files, MANIFEST_NAME, SIZE_LIMITS.manifest)
    ).manifest;
    if (!drafted.keeping.isDraft || claimsIn(again) !== claimsIn(manifest))
      return "it is not the record that the post and its history give";
    const { pull_request, pushed_by } = await arrivalBy(lineage.sender, folder, predicate.commit);
    if (predicate.pushed_by !== void 0 && predicate.pushed_by !== pushed_by)
      return `GitHub does not show that ${quote(predicate.pushed_by)} pushed the post`;
    return {
      landedAt: (await repository.describe(
        await history.lastChangeOf(folder, predicate.commit) ?? predicate.commit
      )).time,
      pullRequest: pull_request,
      isAuthorShown: lineage.submission?.status === "pass"
    };
  };
  return {
    removals,
    retrace,
    notes: () => [
      ...unflagged.length > 0 ? [
        `No longer flagged, or with a manifest of its own, so its record goes: ${listSome(unflagged.sort())}.`
      ] : [],
      ...unreviewed.size > 0 ? [
        `\`reviewed: true\` was written about an earlier text, so readers are not told of a review: ${listSome([...unreviewed].sort())}. It counts again once the post's author submits a version, or someone takes the line out and then puts it back.`
      ] : []
    ],
    /** With `wasSettled`, only what the push touched can be owed anything. */
    async verifyDue(selection, { circumstances, onArticle }) {
      const { isThorough, touched, wasSettled, anchor, shard } = selection;
      const isOwn = (folder) => postOfRecord(folder) !== void 0 && isInShard(folder, shard);
      const isOfNote = (folder) => isThorough(folder) || Boolean(touched?.has(folder));
      const stock = await takeStock(
        outline.folders.filter((folder) => isOwn(folder) && (!wasSettled || isOfNote(folder)))
      );
      const stored = wasSettled ? [...touched ?? []].map((path) => recordHolding(path) ?? path) : [
        ...indexBy([...(await tree.walk(RECORDS_DIR)).keys()], (path) => [
          recordHolding(path)
        ]).keys()
      ];
      await removeOrphans(
        [...new Set(stored)].filter((folder) => isOwn(folder) && !stock.has(folder))
      );
      const drafts = [...stock.keys()].filter((folder) => !stock.get(folder));
      const recorded = [...stock.values()].filter(
        (claims) => claims !== void 0 && (isOfNote(claims.path) || !claims.anchored && wantsAnchor(anchor, claims.category))
      );
      const catalogue = async () => ({ folders: outline.folders, claims: await tip.allClaims() });
      return [
        ...await verifyFolders(tip, drafts, () => rivalsOf(tree, outline, drafts), {
          origin,
          onArticle
        }),
        ...await verifyFolders(
          tip,
          recorded.map(({ path }) => path),
          catalogue,
          {
            circumstances(path, files) {
              const claims = stock.get(path);
              return claims ? circumstances(claims, files) : {};
            },
            onArticle
          }
        )
      ];
    },
    /** `undefined` while it has to wait for GitHub. */
    surveyed(article) {
      const { path } = article.report;
      const lineage = lineages.get(path);
      lineages.delete(path);
      if (!lineage) return article;
      if (lineage.isAwaited) return void 0;
      return {
        ...article,
        carried: () => carriedTo(path, lineage),
        occasion: async () => ({
          repository: sources.repositoryName,
          manifest_by: "bot",
          ...await arrivalBy(lineage.sender, path),
          review_outdated: await noteOutdatedReview(path, lineage)
        })
      };
    }
  };
}
module.exports = {
  openRecorder,
};
