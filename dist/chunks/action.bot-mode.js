"use strict";
const {
  matchBuiltPages,
  recordIn,
} = require("./flows.served.served-record.js");
const {
  receiptOrigins,
} = require("./flows.receipts.older-receipts.js");
const {
  BOT_BRANCH,
  commitMessage,
  hasProofOf,
  hashToAnchor,
  isBots,
  isSettling,
  isSound,
  noDelivery,
  openCustody,
  openMerges,
  openSubmissions,
  planUpkeep,
  wantsAnchor,
} = require("./flows.receipts.merges.js");
require("./manifest.write.js");
require("./flows.receipts.retrace.js");
const {
  servedPathOf,
} = require("./flows.reader.site-data.js");
const {
  openSiteFiles,
} = require("./adapters.http.site-files.shared.js");
const {
  verifyPathOf,
} = require("./pages.label.js");
require("./pages.flag-values.js");
const {
  revokedSigners,
  unlistedSigners,
} = require("./evidence.ledger.signers.js");
const {
  readLedger,
} = require("./evidence.ledger.article-ledger.shared.js");
require("./evidence.ledger.run-files.js");
require("./core.markup.js");
const {
  COMMENT_BYTES,
  openCalendars,
  renderMarkdown,
  requireCheckout,
  servedDriftIn,
  trackDrift,
} = require("./action.context.js");
const {
  changesConfig,
  sortChanges,
} = require("./flows.change.sort-changes.js");
const {
  filesToJudge,
} = require("./flows.publication.wanted-files.js");
require("./adapters.network.open-network.shared.js");
require("./adapters.git.tree-objects.js");
require("./adapters.git.listing.js");
require("./adapters.git.program.js");
const {
  BranchProtected,
} = require("./flows.ports.js");
require("./adapters.http.client.js");
require("./adapters.http.proxy.js");
require("./adapters.disk.scratch.js");
require("./evidence.timestamp.bitcoin.shared.js");
require("./evidence.timestamp.proof.shared.js");
require("./report.js");
require("./evidence.ledger.records.js");
const {
  revokes,
} = require("./evidence.key-set.js");
require("./adapters.js");
const {
  articlesNewTo,
  failedStep,
  foldersOfShard,
  guardContentDir,
  idleDefaults,
  indexBy,
  isInShard,
  isUnclaimedIn,
  loadRules,
  readClaims,
  reviewWaivers,
  verifyFolders,
} = require("./flows.js");
require("./manifest.statement.shared.js");
const {
  attempt,
  fail,
  isHtml,
  looksLikeHtml,
  outcomeOfError,
  pass,
  unchecked,
  warn,
} = require("./checks.js");
const {
  MANIFEST_NAME,
  attestationPathOf,
  listedFiles,
  looseJson,
  looseText,
  manifestHash,
  manifestPathOf,
  postOfRecord,
  proofPathOf,
  readManifest,
  receiptedHash,
  recordOf,
  sameLogin,
  statementHashOf,
  statementPathOf,
} = require("./manifest.js");
const {
  InputError,
  Outage,
  SIZE_LIMITS,
  baseName,
  canonicalHash,
  compareText,
  count,
  digitsOf,
  encodePath,
  equalBytes,
  extendReport,
  hintOf,
  ignoreInvalid,
  ignoreUnreadable,
  isGreen,
  isInside,
  isObject,
  joinPath,
  joinReports,
  listSome,
  mapConcurrently,
  messageOf,
  omit,
  once,
  parseJson,
  parseTimestamp,
  pathIn,
  publicKeyOf,
  quote,
  readFile,
  reportOf,
  sha256Hex,
  sleep,
  stringAt,
  toBase64,
  toHex,
  unlessInvalid,
  verdictOf,
  withFiles,
} = require("./core.js");

// src/flows/receipts/deliver-by-pull-request.ts
var TITLE = "Record ai-audit results";
var BODY = "This changes only `verifier` blocks, `verifier/` folders and `.ai-audit/`. Each run builds it afresh until it is merged, and replaces any other commit on its branch.";
async function proposalAt({ repository, remote }, layout, head) {
  const base = (await repository.parentsOf(head)).at(-1);
  if (!base || !await remote.fetchCommit(base)) return void 0;
  const tree = repository.tree(head);
  const changes = await repository.changes(base, head);
  await repository.prefetch([head, (path) => changes.has(path)]);
  const changed = (await sortChanges(changes, layout, tree)).articles;
  const articles = await mapConcurrently([...changed], 256, async ([folder, paths]) => {
    const files = /* @__PURE__ */ new Map();
    for (const path of paths) {
      const bytes = await tree.read(pathIn(folder, path), SIZE_LIMITS.ledgerFile).catch(ignoreInvalid);
      if (bytes) files.set(path, bytes);
    }
    return [folder, files];
  });
  return { base, articles: new Map(articles) };
}
function deliverByPullRequest(request) {
  const { repository, remote, branch, shard } = request;
  const botBranch = `${BOT_BRANCH}${shard ? `-${shard.index}-of-${shard.count}` : ""}`;
  return async (tip, layout) => {
    const head = await remote.fetchBranch(botBranch, 1);
    const open = head && await (await request.forge()).findPullRequest(botBranch);
    const proposal = open ? await proposalAt(request, layout, head) : void 0;
    const isSameAs = async (commit) => head !== void 0 && String(await repository.parentsOf(head)) === tip && (await repository.changes(head, commit)).size === 0;
    return {
      proposed: proposal?.articles,
      async deliver(consignment) {
        const { files, summary, undecided } = consignment;
        const isUnknown = [...proposal?.articles.keys() ?? []].some(
          (folder) => undecided.has(folder)
        );
        if (open && isUnknown && files.size === 0 && proposal?.base === tip)
          return [
            `Pull request ${open} is left as it is, since its articles could not be checked.`
          ];
        if (files.size === 0) {
          if (!open) return ["Nothing to commit."];
          await (await request.forge()).closePullRequest(open);
          return [`Closed pull request ${open}: nothing in it can be merged now.`];
        }
        const commit = await repository.commit(tip, files, commitMessage(consignment, tip));
        const isCurrent = await isSameAs(commit);
        if (!isCurrent && await remote.push(commit, botBranch, head) === "moved")
          return void 0;
        const number = open || await (await request.forge()).openPullRequest({ head: botBranch, base: branch, title: TITLE, body: BODY });
        if (await remote.fetchBranch(branch, 1) !== tip) return void 0;
        return [
          `Pull request ${number} ${isCurrent && open ? "is up to date" : `has ${summary}`}. They count once it is merged.`
        ];
      }
    };
  };
}

// src/flows/receipts/deliver-by-push.ts
var deliverByPush = (repository, remote, branch) => (tip) => Promise.resolve({
  async deliver(consignment) {
    const { files, summary } = consignment;
    if (files.size === 0) return ["Nothing to commit."];
    const commit = await repository.commit(tip, files, commitMessage(consignment, tip));
    if (await remote.push(commit, branch, tip) === "moved") return void 0;
    return [`Pushed ${commit.slice(0, 12)} to ${branch}: ${summary}.`];
  }
});

// src/flows/receipts/deliver-either-way.ts
var deliverEitherWay = (byPush, byPullRequest) => async (tip, layout) => {
  const [push, pull] = [await byPush(tip, layout), await byPullRequest(tip, layout)];
  return {
    proposed: pull.proposed,
    async deliver(consignment) {
      if (consignment.files.size === 0) return pull.deliver(consignment);
      let notes;
      try {
        notes = await push.deliver(consignment);
      } catch (error) {
        if (error instanceof BranchProtected) return pull.deliver(consignment);
        throw error;
      }
      if (!notes || !pull.proposed) return notes;
      const closing = await pull.deliver({ files: /* @__PURE__ */ new Map(), summary: "", undecided: /* @__PURE__ */ new Set() });
      return [...notes, ...closing ?? []];
    }
  };
};

// src/flows/served/compare.ts
async function stateOfManifest(bytes, { path, hashes }, { versions }) {
  if (looksLikeHtml(bytes)) return "missing";
  const served = unlessInvalid(() => readManifest(bytes).manifest);
  if (!served) return "other";
  const hash = receiptedHash(served);
  if (hash === hashes.receipted) return "same";
  if (!served.verifier && (postOfRecord(path) ?? manifestHash(served) === hashes.manifest))
    return "earlier";
  return (await versions()).some((version) => receiptedHash(version) === hash) ? "earlier" : "other";
}
async function stateOf(file, article, sources) {
  const bytes = await sources.fetch(file);
  if (!bytes) return "missing";
  if (file.path === MANIFEST_NAME) return stateOfManifest(bytes, article, sources);
  const hash = toHex(new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)));
  if (hash === file.sha256) return "same";
  const fallback = await sources.fallback();
  if (fallback && (equalBytes(fallback, bytes) || !isHtml(file.path) && looksLikeHtml(bytes)))
    return "missing";
  const earlier = (await sources.versions()).flatMap(listedFiles);
  return earlier.some(({ path, sha256 }) => path === file.path && sha256 === hash) ? "earlier" : "other";
}
async function compareServed(article, sources) {
  const states = await mapConcurrently(
    article.files,
    4,
    (file) => stateOf(file, article, sources).catch(outcomeOfError)
  );
  const [manifest] = states;
  const named = (state, from = 0) => listSome(
    article.files.flatMap(
      ({ path }, index) => states[index] === state && index >= from ? quote(baseName(path)) : []
    ),
    5
  );
  if (named("other")) {
    return fail(
      `the site serves other bytes than any version in the repository for ${named("other")}`,
      {
        hint: "Turn off whatever rewrites pages at the host or the CDN (minifying, script injection, image optimising). If nothing does, find out who changed the site, and deploy it again."
      }
    );
  }
  const outage = states.find((state) => typeof state !== "string");
  if (outage) return { ...outage, status: "error" };
  const hint = "Deploy the site. If this stays, check `published-url`.";
  if (states.every((state) => state === "missing"))
    return warn("the site does not serve this article yet", { hint });
  if (named("earlier") && (!named("missing", 1) || await wasOnceWithout(article, states, sources)))
    return warn(`the deploy is behind: the site serves an earlier version of ${named("earlier")}`, {
      hint
    });
  if (named("missing", 1)) {
    return fail(`the site serves the article without ${named("missing", 1)}`, {
      hint: "Deploy every file of the folder. Some hosts leave out names that start with a dot or an underscore."
    });
  }
  const served = count(article.files.length - (manifest === "same" ? 0 : 1), "file");
  return pass(
    `the site serves ${served} as in the repository${manifest === "same" ? "" : ", and no manifest"}`
  );
}
async function wasOnceWithout({ files }, states, { versions }) {
  const missing = new Set(
    files.flatMap(({ path }, index) => states[index] === "missing" ? path : [])
  );
  return (await versions()).some(
    (version) => !listedFiles(version).some(({ path }) => missing.has(path))
  );
}

// src/flows/served/rotation.ts
var SERVED_BUDGET = { files: 1e3, bytes: 512 * 1024 * 1024 };
function sharesOf(articles) {
  const shares = [];
  let [files, bytes] = [Infinity, Infinity];
  for (const article of articles) {
    const size = article.files.reduce((sum, file) => sum + file.size, 0);
    [files, bytes] = [files + article.files.length, bytes + size];
    if (files > SERVED_BUDGET.files || bytes > SERVED_BUDGET.bytes) {
      shares.push([]);
      [files, bytes] = [article.files.length, size];
    }
    shares.at(-1)?.push(article);
  }
  return shares;
}
function turnOf(now, shares) {
  const day = Math.floor(now.getTime() / 864e5);
  return (day + Math.floor(day / shares)) % shares;
}

// src/flows/served/watch.ts
var SERVED_MATCH = "served_match";
var limitFor = ({ size }) => ({
  ...SIZE_LIMITS.download,
  bytes: Math.min(SIZE_LIMITS.download.bytes, 2 * size + 8 * 1024 * 1024)
});
async function versionsById(history) {
  const read = async (blob) => history.read(blob).then((bytes) => readManifest(bytes).manifest).catch(ignoreInvalid);
  const blobs = [...new Set((await history.edits()).flatMap(({ after }) => after ?? []))];
  const known = await mapConcurrently(blobs, 512, async (blob) => ({
    blob,
    id: (await read(blob))?.article.id
  }));
  const byId = indexBy(known, ({ id }) => [id]);
  return async (id) => (await Promise.all((byId.get(id) ?? []).map(({ blob }) => read(blob)))).filter(
    (version) => version !== void 0
  );
}
var ServedWatch = class {
  constructor(site, layout, tree, history, now) {
    this.site = site;
    this.layout = layout;
    this.tree = tree;
    this.history = history;
    this.now = now;
  }
  site;
  layout;
  tree;
  history;
  now;
  articles = [];
  versions = once(() => versionsById(this.history));
  fallback = once(
    () => this.site.reader.get(`${this.site.url}content/${crypto.randomUUID()}/index.html`, SIZE_LIMITS.page).catch(() => void 0)
  );
  /** One whose own files are not as its manifest says has nothing to be compared with. */
  async add({ report, document, files, statusOf }) {
    const isIntact = ["content_hash_match", "assets_hash_match"].every(
      (name) => ["pass", "warn"].includes(statusOf(name) ?? "")
    );
    if (!document || !isIntact || report.draft) return;
    const { manifest } = document;
    const own = [{ path: MANIFEST_NAME, sha256: "" }, ...listedFiles(manifest)];
    this.articles.push({
      path: report.path,
      id: manifest.article.id,
      hashes: { manifest: manifestHash(manifest), receipted: receiptedHash(manifest) },
      files: await Promise.all(
        own.map(async (file) => ({ ...file, size: (await files.digest(file.path)).size }))
      )
    });
  }
  async compare(reports) {
    const articles = this.articles.sort((a, b) => compareText(a.path, b.path));
    const shares = sharesOf(articles);
    const drifting = [];
    for (const article of articles)
      if (await this.site.wasDrifting(article.path)) drifting.push(article);
    const [again = []] = sharesOf(drifting);
    const due = [.../* @__PURE__ */ new Set([...again, ...shares[turnOf(this.now, shares.length)] ?? []])];
    const results = new Map(
      await mapConcurrently(
        due,
        3,
        async (article) => [article.path, await this.judge(article)]
      )
    );
    const rotation = `Compared ${digitsOf(due.length)} of ${count(articles.length, "article")} with the site. A daily schedule covers them all in a cycle of ${shares.length} days.`;
    return {
      articles: reports.map((report) => {
        const { outcome, page } = results.get(report.path) ?? {};
        const { status, message, hint } = outcome ?? {
          status: "skip",
          message: "it was not compared with the site in this run"
        };
        const location = { file: manifestPathOf(report.path) };
        const checks = [
          ...report.checks,
          { name: SERVED_MATCH, status, message, hint, location },
          ...page ? [page] : []
        ];
        return { ...report, checks, verdict: verdictOf(checks) };
      }),
      notes: shares.length > 1 ? [rotation] : []
    };
  }
  /** On a site that is built, the verify page says where the post's page is, and which sources are kept back. */
  async recordOf({ id }) {
    if (!this.layout.isBuilt) return void 0;
    const { url, reader } = this.site;
    const page = await reader.get(url + verifyPathOf(id), SIZE_LIMITS.response).catch(() => void 0);
    return page && recordIn(page, new URL(url));
  }
  async judge(article) {
    const { pages = [], withheld = [] } = await this.recordOf(article) ?? {};
    const files = article.files.filter(
      ({ path }, index) => index === 0 || !withheld.includes(path)
    );
    const outcome = await this.judgeFiles({ ...article, files });
    if (pages.length === 0 || outcome.status === "warn" && !outcome.because) return { outcome };
    const file = this.layout.keeperOf(article.path).pathOf(article.path, article.files[1]?.path ?? "");
    const bytes = await this.tree.read(file, SIZE_LIMITS.page).catch(ignoreUnreadable);
    const page = await matchBuiltPages(
      { path: file, source: bytes && looseText(bytes) },
      pages,
      (address) => this.site.reader.get(address, SIZE_LIMITS.page)
    );
    return { outcome, page: page && { ...page, location: { file } } };
  }
  async judgeFiles(article) {
    const folder = servedPathOf(
      this.layout.keeperOf(article.path).homeOf(article.path),
      this.layout.contentDir
    );
    let bytes = 0;
    const files = article.files.filter(
      ({ size }, index) => index < SERVED_BUDGET.files && size <= SIZE_LIMITS.download.bytes && (bytes += size) <= SERVED_BUDGET.bytes
    );
    const outcome = await attempt(
      () => compareServed(
        { ...article, files },
        {
          fetch: async (file) => (await this.site.reader.find(
            this.site.url + encodePath(pathIn(folder, file.path)),
            limitFor(file)
          )).bytes,
          fallback: this.fallback,
          versions: once(async () => (await this.versions())(article.id))
        }
      )
    );
    const left = article.files.length - files.length;
    return left > 0 && outcome.status === "pass" ? unchecked(`${count(left, "file")} of this article did not fit into a run's budget`) : outcome;
  }
};

// src/flows/receipts/census.ts
function refuseRevoked(seed, keys) {
  if (!seed || !revokes(keys, publicKeyOf(seed), Date.now())) return;
  throw new InputError(
    "signing-key is a key that publisher-keys revokes, so nothing was written",
    "Make a new key with `ai-audit keygen`, list its public key, and change the secret."
  );
}
async function takeCensus(repository, commit, source, seed) {
  const tree = repository.tree(commit);
  let rules;
  try {
    rules = await loadRules(tree, source);
    refuseRevoked(seed, rules.policy.publisherKeys);
  } catch (error) {
    return failedStep("config_valid", error, source.configPath);
  }
  const outline = await rules.layout.outline(tree);
  async function claimsAmong(isRecord) {
    const folders = outline.folders.filter(
      (folder) => postOfRecord(folder) !== void 0 === isRecord
    );
    const manifests = new Set(folders.map(manifestPathOf));
    await repository.prefetch([commit, (path) => manifests.has(path)]);
    return readClaims(tree, folders);
  }
  const reading = claimsAmong(false);
  reading.catch(() => void 0);
  const allClaims = once(async () => [...await reading, ...await claimsAmong(true)]);
  return { ...rules, commit, tree, outline, reading, allClaims };
}

// src/flows/receipts/home.ts
function staleHome({ home, homePosition }, actual, configPath) {
  const { repository, branch } = actual;
  if (!home || sameLogin(home.repository, repository) && (home.branch ?? branch) === branch)
    return void 0;
  const named = home.repository + (home.branch === void 0 ? "" : `@${home.branch}`);
  return {
    name: "config_valid",
    status: "warn",
    message: `${configPath}:${homePosition?.line ?? 1} has ${quote(`repository: ${named}`)}, which is not this repository and its default branch, so nothing is signed`,
    hint: `Change that line to ${quote(`repository: ${repository}@${branch}`)}. The scheduled run then signs what is left.`,
    location: { file: configPath, ...homePosition }
  };
}

// src/flows/receipts/provenance.ts
function openProvenance(sources, scrutiny) {
  const { repository, repositoryName, history, merges, policy } = sources;
  const submissions = openSubmissions(history, merges);
  const custody = openCustody(history, merges, policy);
  const originOf = receiptOrigins(history);
  const findings = /* @__PURE__ */ new Map();
  async function intrusionIn(commit) {
    try {
      return { intrusion: await custody.intrusionIn(await commit()) };
    } catch (error) {
      if (!(error instanceof Outage)) throw error;
      return { outage: error };
    }
  }
  async function receiptOrigin(path, manifest) {
    const origin = await originOf(manifest);
    if (!origin) return void 0;
    const found = await intrusionIn(() => Promise.resolve(origin.commit));
    findings.set(path, { origin, ...found });
    return { ...origin, ...found };
  }
  async function intrusionOf(path, files, statement) {
    const isSuspect = await scrutiny.isSuspect?.(path);
    if (!isSuspect && !await scrutiny.wouldSign(files, statement)) return void 0;
    const found = await intrusionIn(async () => (await custody.arrivalOf(statement)).commit);
    findings.set(path, found);
    if (isSuspect && found.outage) throw found.outage;
    return found.intrusion;
  }
  return {
    circumstances: (path, files, receipted) => receipted ? {
      receiptOrigin: (manifest) => receiptOrigin(path, manifest),
      intrusionOf: (statement) => intrusionOf(path, files, statement)
    } : { submitter: () => submissions.submitterOf(path) },
    /** A receipt is written once, and would lack its submitter for ever. */
    mustWait: async ({ report, statusOf }) => statusOf("github_oauth_match") === "warn" && (await submissions.submitterOf(report.path)).kind === "awaited",
    notes() {
      const outages = [...findings.values()].flatMap(({ outage }) => outage ?? []);
      return outages.slice(0, 1).map(
        ({ message, hint = "" }) => `Who brought ${count(outages.length, "receipt")} was not found out, so no signature or ledger is built on them yet: ${message}. ${hint}`.trim()
      );
    },
    surveyed(article, retrace) {
      const { path, checks } = article.report;
      const { origin, intrusion, outage } = findings.get(path) ?? {};
      const place = { repository: repositoryName };
      return {
        ...article,
        isInDoubt: Boolean(intrusion ?? outage),
        disowning: !origin && intrusion?.byStranger ? { ...place, receipt_commit: intrusion.commit } : void 0,
        async occasion() {
          if (!article.document?.manifest.verifier)
            return { ...place, pull_request: await submissions.pullRequestOf(path) };
          return origin && { ...place, receipt_commit: origin.commit };
        },
        doubtAbout: async (manifest, statement, isNew) => (await Promise.resolve().then(() => require("./flows.receipts.confirmation.js"))).doubtAbout(
          { manifest, statement, checks, isNew },
          { repository, history, custody, submissions, originOf },
          retrace
        )
      };
    }
  };
}

// src/flows/receipts/push.ts
async function readPush({ repository, merges, source }, from, { commit: tip, layout, policy, tree, outline }) {
  const changes = await repository.changes(from, tip);
  const before = repository.tree(from);
  const { articles, strays } = await sortChanges(changes, layout, tree, before);
  const freed = [...outline.strays.keys()].filter(
    (path) => layout.candidatesFor(path).some((folder) => articles.has(folder))
  );
  const earlier = changesConfig(changes, source) ? await loadRules(before, source).catch(ignoreInvalid) ?? { layout: void 0 } : { layout };
  const arrived = new Set(
    earlier.layout === layout ? [] : await articlesNewTo(earlier.layout, tree, outline.folders)
  );
  const isOneOfOurs = once(async () => {
    const [parent, merged] = await repository.parentsOf(tip);
    if (parent !== from) return false;
    const pull = await merges.bringerOf(tip);
    return pull ? isBots(pull, policy.bots) : merged === void 0;
  });
  return {
    touched: /* @__PURE__ */ new Set([...articles.keys(), ...strays.keys(), ...freed, ...arrived]),
    wasSettled: policy.manifests === "bot" && // An author's manifest that comes or goes decides whose a post is.
    [...articles.keys()].every(postOfRecord) && !changesConfig(changes, source) && ![...changes.keys()].some((path) => isInside(path, ".github")) && isSettling(await repository.describe(from)),
    isSuspect: async (folder) => arrived.has(folder) || Boolean(articles.get(folder)?.some(statementHashOf)) && !await isOneOfOurs()
  };
}

// src/flows/receipts/due.ts
async function verifyDue(repository, { commit, outline, reading, allClaims, ...publication }, { isThorough, touched, anchor, shard }, { circumstances, onArticle }) {
  const catalogue = async () => ({ folders: outline.folders, claims: await allClaims() });
  const verify = async (due) => {
    const claimsAt = new Map(due.map((article) => [article.path, article]));
    await repository.prefetch([
      commit,
      filesToJudge(publication.layout, (folder) => claimsAt.has(folder))
    ]);
    return verifyFolders(publication, [...claimsAt.keys()], catalogue, {
      circumstances(path, files) {
        const claims2 = claimsAt.get(path);
        return claims2 ? circumstances(claims2, files) : {};
      },
      onArticle
    });
  };
  const first = new Set(
    shard ? [] : outline.folders.filter((path) => touched?.has(path) && !postOfRecord(path))
  );
  const ahead = await verify(await readClaims(publication.tree, [...first]));
  const claims = await reading;
  const inShard = new Set(foldersOfShard(claims, shard));
  const isDue = ({ path, receipted, anchored, category }) => inShard.has(path) && !first.has(path) && (isThorough(path) || !receipted || Boolean(touched?.has(path)) || !anchored && wantsAnchor(anchor, category));
  return ahead.concat(await verify(claims.filter(isDue)));
}

// src/flows/receipts/findings.ts
async function judgeOutside(repository, { commit, tree, layout, outline }, touched, shard) {
  const isJudged = (path) => isInShard(path, shard) && (!layout.readsStray(path) || (touched?.has(path) ?? true));
  const strays = new Map([...outline.strays].filter(([path]) => isJudged(path)));
  await repository.prefetch([commit, (path) => strays.has(path) && layout.readsStray(path)]);
  const isEmpty = outline.folders.length === 0;
  return reportOf({
    ...await layout.judgeStrays(tree, strays),
    checks: isEmpty ? await guardContentDir(repository, commit, layout.contentDir) : []
  });
}
function answeredFor(touched, articles, failures) {
  const isOwn = (path) => touched?.has(path) ?? true;
  const left = new Set(
    articles.filter(({ path, verdict }) => !isOwn(path) && (!isGreen(verdict) || failures.has(path))).map(({ path }) => path)
  );
  const note = `Not in order, but not touched by this push, so left to the scheduled run: ${listSome([...left].sort().map(quote))}.`;
  return reportOf({
    articles: articles.filter(({ path }) => !left.has(path)),
    checks: [...failures].flatMap(([path, failure]) => isOwn(path) ? failure : []),
    notes: left.size > 0 ? [note] : []
  });
}

// src/flows/receipts/survey.ts
async function survey(repository, tip, selection, { upgradeProofs, provenance, recorder, watch, batch }) {
  const { touched, shard } = selection;
  const waiting = [];
  const hooks = {
    async circumstances({ path, anchored, receipted }, stored) {
      const upgrades = anchored && selection.isThorough(path) && await upgradeProofs?.(stored);
      if (upgrades) batch.record(path, upgrades);
      return {
        files: upgrades ? withFiles(stored, upgrades.files) : stored,
        ...provenance.circumstances(path, stored, receipted)
      };
    },
    async onArticle(article) {
      await watch?.add(article);
      if (recorder && postOfRecord(article.report.path)) {
        const surveyed = recorder.surveyed(provenance.surveyed(article, recorder.retrace));
        if (surveyed) await batch.add(surveyed);
        else waiting.push(article.report.path);
      } else if (!await provenance.mustWait(article))
        await batch.add(provenance.surveyed(article));
    }
  };
  const own = await verifyDue(repository, tip, selection, hooks);
  const records = await recorder?.verifyDue(selection, hooks) ?? [];
  const articles = [...own, ...records];
  const finishing = await batch.finish();
  for (const [folder, entries] of recorder?.removals ?? []) batch.remove(folder, entries);
  const outside = await judgeOutside(repository, tip, touched, shard);
  const compared = await watch?.compare(articles) ?? { articles, notes: [] };
  const waivers = selection.reviewsWaivers ? reviewWaivers(tip, articles, isUnclaimedIn(await tip.allClaims(), shard)) : [];
  const undecided = articles.filter(
    ({ path, verdict }) => verdict === "INCONCLUSIVE" || batch.failures.has(path)
  );
  return {
    report: joinReports([
      reportOf({ checks: finishing.checks, notes: outside.notes }),
      answeredFor(touched, [...compared.articles, ...outside.articles], batch.failures),
      reportOf({
        checks: [...waivers, ...outside.checks],
        notes: [
          ...compared.notes,
          ...finishing.notes,
          ...provenance.notes(),
          ...recorder?.notes() ?? [],
          ...idleDefaults(tip.policy, tip.outline)
        ]
      })
    ]),
    consignment: {
      files: batch.files,
      summary: batch.summary,
      settles: recorder !== void 0 && !shard && records.every(({ verdict }) => isGreen(verdict)) && waiting.length + batch.failures.size === 0 && !finishing.checks.some(({ name }) => name === "anchors_submitted"),
      undecided: new Set(undecided.map(({ path }) => path))
    }
  };
}

// src/flows/receipts/proposal.ts
var TIME_FIELDS = [
  ["verifier", "verified_at"],
  ["verifier", "timestamp_anchor", "anchored_at"],
  ["timestamp"]
];
var jsonIn = (bytes) => bytes && looseJson(looseText(bytes));
function momentOf(proposed, current) {
  const documents = [...proposed].filter(([path]) => !/\.\d+\.intoto\.json$|\.ots$/.test(path)).map(([, bytes]) => jsonIn(bytes));
  const times = documents.flatMap(
    (document) => TIME_FIELDS.flatMap((field) => parseTimestamp(stringAt(document, ...field)) ?? [])
  );
  const manifest = jsonIn(proposed.get(MANIFEST_NAME));
  const own = isObject(manifest) && proposed.get(statementPathOf(canonicalHash(omit(manifest, "verifier"))));
  const [commit] = (own ? [jsonIn(own)] : documents).flatMap(
    (document) => stringAt(document, "predicate", "commit") ?? []
  );
  const latest = Math.max(...times);
  return {
    now: latest > 0 && latest < current.now.getTime() ? new Date(latest) : current.now,
    commit: commit !== void 0 && /^[0-9a-f]{40,64}$/.test(commit) ? commit : current.commit
  };
}
async function planBeside(proposed, article, settings, moment, mayKeepTime) {
  if (proposed) {
    const replayed = await planUpkeep(article, settings, momentOf(proposed, moment));
    const isProposed = ([path, bytes]) => equalBytes(proposed.get(path) ?? new Uint8Array(), bytes);
    if ([...replayed.files].every(isProposed) && await mayKeepTime(replayed)) return replayed;
  }
  return planUpkeep(article, settings, moment);
}

// src/flows/receipts/signing.ts
var SIGNATURES_A_RUN = 50;
var MAX_DOUBTS_SHOWN = 20;
async function unsignedOf(article, upkeep) {
  const { document, files, report, statusOf } = article;
  if (!document || article.disowning) return void 0;
  const { manifest } = document;
  const own = statementPathOf(manifestHash(manifest));
  const place = { folder: report.path, path: attestationPathOf(own) };
  const { doubtAbout } = article;
  const late = (statement, isNew) => ({
    ...place,
    statement,
    doubt: () => doubtAbout(manifest, parseJson(statement), isNew)
  });
  const written = upkeep.files.get(own);
  if (written) return manifest.verifier ? late(written, true) : { ...place, statement: written };
  const isRenamed = statusOf("attestation_valid") === "warn" && report.checks.some(({ name, signer }) => name === "attestation_valid" && signer);
  const isDue = isRenamed || statusOf("attestation_valid") === "skip";
  if (!isDue || !manifest.verifier || !files.entries.has(own) || !isSound(article))
    return void 0;
  return late(await readFile(files, own, SIZE_LIMITS.evidence), false);
}
var refusalOf = ({ folder }, doubt) => ({
  message: `the receipt of ${quote(folder)} is not signed, since the bot could not confirm it: ${doubt}`,
  hint: `${postOfRecord(folder) ? "Have a maintainer delete this file" : "Have its author remove the verifier block in a pull request"}. The bot then gives a new receipt, and signs that.`,
  location: { file: manifestPathOf(folder) }
});
var Signatures = class {
  constructor(attester, sigstore) {
    this.attester = attester;
    this.sigstore = sigstore;
  }
  attester;
  sigstore;
  made = /* @__PURE__ */ new Map();
  failure;
  storing = true;
  notes = [];
  /** False too where that cannot be found out, which `signAll` reports. */
  isOn() {
    return this.attester.isOn().catch(() => false);
  }
  /** Whether `bundle` is the publication's signature of `statement`. */
  async holds(bundle, statement, policy) {
    return bundle !== void 0 && (await this.judge(bundle, statement, policy)).status === "pass";
  }
  /** Hands each bundle to `keep`, and resolves to what the report should say. It never rejects: no receipt waits for Sigstore. */
  async signAll(due, policy, keep) {
    const doubts = [];
    let left = 0;
    const isLate = ({ doubt }) => Number(doubt !== void 0);
    for (const unsigned2 of due.toSorted((a, b) => isLate(a) - isLate(b))) {
      let result;
      try {
        if (!await this.attester.isOn()) return {};
        result = await this.bundleFor(unsigned2, policy);
      } catch (error) {
        this.failure ??= { message: messageOf(error), hint: hintOf(error) };
      }
      if (typeof result === "string") doubts.push(refusalOf(unsigned2, result));
      else if (result) keep(unsigned2, result);
      else left++;
    }
    const unsigned = `${count(left, "receipt")} not signed`;
    const { message, hint = "Receipts land without it, and the scheduled run signs them." } = this.failure ?? {};
    const findings = [
      ...left > 0 && message ? [{ message: `${unsigned}: ${message}`, hint }] : [],
      ...doubts.slice(0, MAX_DOUBTS_SHOWN)
    ];
    const pace = `${unsigned} yet: a run signs ${SIGNATURES_A_RUN}, and the scheduled run goes on.`;
    return {
      notes: [...this.notes, ...left > 0 && !message ? [pace] : []],
      checks: findings.map((finding) => ({ name: "receipts_signed", status: "warn", ...finding }))
    };
  }
  async judge(bundle, statement, policy) {
    const { judgeAttestation, readAttestation } = await Promise.resolve().then(() => require("./checks.support.attestation.js"));
    return attempt(
      () => judgeAttestation(readAttestation(bundle), parseJson(statement), this.sigstore, policy)
    );
  }
  /** Resolves to the bundle, or to the doubt that keeps the bot from signing. */
  async bundleFor({ statement, proposed, doubt }, policy) {
    if (await this.holds(proposed, statement, policy)) return proposed;
    const key = sha256Hex(statement);
    if (this.made.has(key) || this.failure || this.made.size >= SIGNATURES_A_RUN)
      return this.made.get(key);
    const doubted = await doubt?.();
    if (doubted) return doubted;
    const bundle = await this.attester.sign(statement);
    const outcome = await this.judge(bundle, statement, policy);
    if (outcome.status !== "pass")
      throw new Outage(
        `what Sigstore gave was not kept: ${outcome.message}`,
        outcome.status === "warn" ? outcome.hint : void 0
      );
    this.made.set(key, bundle);
    await this.store(bundle);
    return bundle;
  }
  async store(bundle) {
    try {
      if (this.storing) await this.attester.store(bundle);
    } catch (error) {
      this.storing = false;
      this.notes.push(
        `Signatures are in the repository, and were not stored at GitHub too: ${messageOf(error)}.`
      );
    }
  }
};

// src/flows/receipts/stamping.ts
async function stamp(hashes, calendars, proofs) {
  if (!calendars || hashes.length === 0) return {};
  const { stampTogether } = await Promise.resolve().then(() => require("./flows.receipts.anchoring.js"));
  const stamping = await stampTogether(hashes, calendars);
  for (const [hash, proof] of stamping.proofs) proofs.set(hash, proof);
  if (stamping.proofs.size > 0)
    return { notes: stamping.refusals.map((refusal) => `A calendar was left out: ${refusal}.`) };
  return {
    checks: [
      {
        name: "anchors_submitted",
        status: "warn",
        message: `no calendar took the timestamp for ${count(hashes.length, "article")}: ${stamping.refusals.join("; ")}`,
        hint: "Receipts land without it, and a later run adds the anchor."
      }
    ]
  };
}

// src/flows/receipts/upkeep.ts
var UpkeepBatch = class {
  constructor(settings, notaries, moment, proposed) {
    this.settings = settings;
    this.notaries = notaries;
    this.moment = moment;
    this.proposed = proposed;
  }
  settings;
  notaries;
  moment;
  proposed;
  files = /* @__PURE__ */ new Map();
  /** Article folder → why its upkeep could not be planned. */
  failures = /* @__PURE__ */ new Map();
  deeds = /* @__PURE__ */ new Map();
  waiting = [];
  unsigned = [];
  withheld = [];
  record(folder, { files, deeds, withheld }) {
    if (withheld) this.withheld.push(`${quote(folder)} (${withheld})`);
    for (const [path, bytes] of files) this.files.set(joinPath(folder, path), bytes);
    for (const deed of deeds) this.deeds.set(deed, (this.deeds.get(deed) ?? 0) + 1);
  }
  /** What this run writes there stays. */
  remove(folder, entries) {
    for (const path of entries.map((entry) => joinPath(folder, entry)))
      if (!this.files.has(path)) this.files.set(path, null);
    this.record(folder, { files: /* @__PURE__ */ new Map(), deeds: ["record removed"] });
  }
  async add(article) {
    await this.attempt(article, async () => {
      const hash = hashToAnchor(article, this.settings);
      if (hash && !await this.hasProof(article, hash)) this.waiting.push({ hash, article });
      else await this.plan(article);
    });
  }
  /** Timestamps all the waiting articles together and plans them too, then has the statements signed. */
  async finish() {
    const { calendars, signatures, policy } = this.notaries;
    const stamping = await stamp(
      this.waiting.map(({ hash }) => hash),
      calendars,
      this.settings.proofs
    );
    for (const { article } of this.waiting.splice(0))
      await this.attempt(article, () => this.plan(article));
    const signing = await signatures?.signAll(this.unsigned, policy, ({ folder, path }, bundle) => {
      this.record(folder, { files: /* @__PURE__ */ new Map([[path, bundle]]), deeds: ["signature"] });
    });
    const note = `No ledger is started on a receipt that the bot could not confirm: ${listSome(this.withheld.sort(), 5)}. If that lasts, have the author remove the verifier block in a pull request.`;
    return joinReports(
      [stamping, signing ?? {}, { notes: this.withheld.length > 0 ? [note] : [] }].map(reportOf)
    );
  }
  get summary() {
    return [...this.deeds].sort().map(([deed, times]) => `${deed} × ${times}`).join(", ");
  }
  async hasProof({ report, files }, hash) {
    const { proofs } = this.settings;
    const proposed = this.proposed?.get(report.path)?.get(proofPathOf(hash));
    if (proposed && (await Promise.resolve().then(() => require("./flows.receipts.anchoring.js"))).isPendingProofOf(proposed, hash))
      proofs.set(hash, proposed);
    return proofs.has(hash) || hasProofOf(files, hash);
  }
  async plan(article) {
    const { path } = article.report;
    const proposed = this.proposed?.get(path);
    const { signatures, policy } = this.notaries;
    const mayKeepTime = async (replayed) => {
      const unsigned2 = await signatures?.isOn() && await unsignedOf(article, replayed);
      return !unsigned2 || ![...replayed.files.keys()].some(statementHashOf) || Boolean(await signatures?.holds(proposed?.get(unsigned2.path), unsigned2.statement, policy));
    };
    const upkeep = await planBeside(proposed, article, this.settings, this.moment, mayKeepTime);
    const carried = upkeep.deeds.includes("receipt") ? await article.carried?.() : void 0;
    for (const [entry, bytes] of carried ?? []) this.files.set(joinPath(path, entry), bytes);
    this.record(path, upkeep);
    const unsigned = signatures && await unsignedOf(article, upkeep);
    if (unsigned) this.unsigned.push({ ...unsigned, proposed: proposed?.get(unsigned.path) });
  }
  async attempt({ report: { path } }, work) {
    await work().catch((error) => {
      this.failures.set(path, failedStep("receipts_written", error, manifestPathOf(path)));
    });
  }
};

// src/flows/receipts/would-sign.ts
function wouldSign(signatures, seed, publisherKeys) {
  const keys = seed && [...publisherKeys, toBase64(publicKeyOf(seed))];
  async function lacksOurLedger(files) {
    const runs = keys && await readLedger(files).catch(ignoreInvalid);
    if (!runs) return false;
    const current = runs.at(-1);
    return !current || [...unlistedSigners([current], keys), ...revokedSigners(current, keys)].length > 0;
  }
  return async (files, { subject: [manifest] }) => !files.entries.has(attestationPathOf(statementPathOf(manifest.digest.sha256))) && Boolean(await signatures?.isOn()) || lacksOurLedger(files);
}

// src/flows/receipts/keep-receipts.ts
var MAX_ATTEMPTS = 8;
var EVERY_FILE = { contentDir: ".", candidatesFor: (path) => [recordOf(path)] };
function surveyorFor(branch, settings, services) {
  const { checkout, source } = branch;
  const { repository, remote } = checkout;
  const { mode, shard, anchor, seed, pushedFrom, now } = settings;
  const { network, sigstore, merges, senders, calendars, served } = services;
  const proofs = /* @__PURE__ */ new Map();
  return async (census, proposed) => {
    const { commit, layout, policy } = census;
    const { publisherKeys } = policy;
    const history = checkout.historyOf(branch.name, commit, layout);
    const wholeHistory = checkout.historyOf(branch.name, commit, EVERY_FILE);
    const push = mode === "receipt" && pushedFrom && await remote.fetchCommit(pushedFrom) ? await readPush({ repository, merges, source }, pushedFrom, census) : void 0;
    const stale = branch.isDefault ? staleHome(policy, { repository: branch.repository, branch: branch.name }, source.configPath) : void 0;
    const signatures = stale ? void 0 : services.signatures;
    const tip = { ...census, network, sigstore };
    const repositoryName = branch.repository;
    const recorder = policy.manifests === "bot" ? (await Promise.resolve().then(() => require("./flows.records.recorder.js"))).openRecorder(
      { repository, remote, history, wholeHistory, merges, senders, source, repositoryName },
      tip
    ) : void 0;
    const { report, consignment } = await survey(
      repository,
      tip,
      {
        isThorough: (path) => mode === "reverify" || Boolean(proposed?.has(path)),
        reviewsWaivers: mode === "reverify",
        touched: push?.touched,
        wasSettled: push?.wasSettled,
        anchor,
        shard
      },
      {
        upgradeProofs: calendars && (async (files) => (await Promise.resolve().then(() => require("./flows.receipts.anchoring.js"))).upgradeProofs(files, calendars, network.bitcoin)),
        provenance: openProvenance(
          { repository, repositoryName, history, merges, policy },
          { isSuspect: push?.isSuspect, wouldSign: wouldSign(signatures, seed, publisherKeys) }
        ),
        recorder,
        watch: served && new ServedWatch(served, layout, repository.tree(commit), history, now),
        batch: new UpkeepBatch(
          { anchor, seed, publisherKeys, proofs },
          { calendars, signatures, policy },
          { now, commit },
          proposed
        )
      }
    );
    return { report: extendReport(report, { checks: stale && [stale] }), consignment };
  };
}
async function keepReceipts(branch, settings, services) {
  const { repository, remote } = branch.checkout;
  const { mode, shard, seed } = settings;
  const surveyAt = surveyorFor(branch, settings, services);
  const censusAt = (commit) => takeCensus(repository, commit, branch.source, seed);
  const attempts = MAX_ATTEMPTS + (shard?.count ?? 0);
  const checkedOut = await repository.resolve("HEAD");
  const early = checkedOut === void 0 ? void 0 : censusAt(checkedOut);
  early?.catch(() => void 0);
  let report = reportOf({});
  try {
    for (let attempt2 = 1; attempt2 <= attempts; attempt2++) {
      const tip = await remote.fetchBranch(branch.name, mode === "receipt" ? 2 : 1);
      if (!tip) throw new Outage(`the branch ${branch.name} no longer exists`);
      const census = await ((tip === checkedOut ? early : void 0) ?? censusAt(tip));
      if ("status" in census) return reportOf({ checks: [census] });
      const staged = await services.delivery(tip, census.layout);
      const found = await surveyAt(census, staged.proposed);
      report = found.report;
      const notes = await staged.deliver(found.consignment);
      if (notes) return extendReport(report, { notes });
      await sleep(Math.random() * 100 * attempt2);
    }
    throw new Outage(
      `${branch.name} moved on each of ${attempts} attempts, so nothing was written`,
      "The next run makes it up."
    );
  } catch (error) {
    return extendReport(report, { checks: [failedStep("receipts_written", error)] });
  }
}

// src/action/attester.ts
async function identityToken(http, address, secret) {
  const url = new URL(address);
  url.searchParams.set("audience", "sigstore");
  const { status, body } = await http(url.href, { headers: { authorization: `Bearer ${secret}` } });
  const token = stringAt(looseJson(looseText(body)), "value");
  if (status !== 200 || !token)
    throw new Outage(`GitHub answered ${status} when asked for the job's identity`);
  return token;
}
function openAttester({
  inputs,
  event,
  network,
  forge,
  mask
}) {
  const { address, secret } = event.identity;
  const { attest, commit, signingServices } = inputs;
  const isWanted = attest !== "never" && commit !== "none" && event.trigger.kind === "default-branch";
  if (!isWanted || attest === "auto" && !address) return void 0;
  const token = async () => {
    if (address && secret) {
      const identity = await identityToken(network.http, address, secret);
      mask(identity);
      return identity;
    }
    throw new Outage(
      "the job may not ask for its identity",
      "Add `id-token: write` to the job's permissions."
    );
  };
  return {
    // The log is public, and would tell everyone of a private repository.
    isOn: once(async () => {
      if (attest === "always") return true;
      const claims = looseJson(
        Buffer.from((await token()).split(".")[1] ?? "", "base64url").toString()
      );
      return stringAt(claims, "repository_visibility") === "public";
    }),
    async sign(statement) {
      const identity = await token();
      return (await Promise.resolve().then(() => require("./adapters.sigstore.sign.js"))).signKeyless(
        statement,
        identity,
        signingServices
      );
    },
    store: async (bundle) => (await forge()).storeAttestation(parseJson(bundle))
  };
}

// src/action/bot-mode.ts
async function runBot(context, mode) {
  const {
    inputs,
    event: { trigger, push },
    network,
    forge
  } = context;
  const { source, shard, anchor, seed, commit } = inputs;
  if (trigger.kind !== "default-branch" && trigger.kind !== "other-branch") {
    throw new InputError(
      `mode ${mode} works on the published branch, and this run is not on a branch`,
      "Use it on push, schedule or workflow_dispatch, or leave `mode` at auto."
    );
  }
  const checkout = requireCheckout(context);
  const { repository, remote } = checkout;
  const { branch } = trigger;
  const byPush = deliverByPush(repository, remote, branch);
  const byPullRequest = deliverByPullRequest({ repository, remote, branch, forge, shard });
  const deliveries = {
    push: byPush,
    "pull-request": byPullRequest,
    auto: deliverEitherWay(byPush, byPullRequest),
    none: noDelivery
  };
  const { sigstore } = context;
  const { timeoutSeconds } = inputs.network;
  const patienceSeconds = timeoutSeconds * 1.5;
  const attester = openAttester(context);
  const isPublished = trigger.kind === "default-branch";
  const url = mode === "reverify" && isPublished ? inputs.publishedUrl : void 0;
  const report = await keepReceipts(
    {
      checkout,
      name: branch,
      repository: context.event.repository,
      isDefault: isPublished,
      source
    },
    { mode, shard, anchor, seed, pushedFrom: push?.before, now: /* @__PURE__ */ new Date() },
    {
      network,
      sigstore,
      merges: openMerges({ forge, repository, branch, patienceSeconds }),
      senders: { forge, branch, event: push, patienceSeconds },
      delivery: deliveries[commit],
      calendars: commit === "none" ? void 0 : openCalendars(inputs.calendars, network.http),
      signatures: attester && new Signatures(attester, sigstore),
      served: url === void 0 ? void 0 : {
        url,
        reader: openSiteFiles(timeoutSeconds),
        wasDrifting: servedDriftIn({ forge, shard })
      }
    }
  );
  const isElsewhere = trigger.kind === "other-branch" && trigger.defaultBranch !== void 0;
  if (mode === "receipt" || isElsewhere) return report;
  return trackDrift(report, { forge, shard, text: renderMarkdown(report, COMMENT_BYTES) });
}
module.exports = {
  runBot,
};
