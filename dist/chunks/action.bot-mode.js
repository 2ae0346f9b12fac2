"use strict";
const {
  openHistory,
  receiptOrigins,
} = require("./flows.receipts.older-receipts.js");
const {
  withVerifierBlock,
} = require("./manifest.write.js");
const {
  statementOf,
} = require("./manifest.statement.shared.js");
const {
  driftedPaths,
  ledgerFiles,
  readLedger,
  startArticleRun,
} = require("./evidence.ledger.article-ledger.shared.js");
require("./evidence.ledger.run-files.js");
const {
  revokedSigners,
} = require("./evidence.ledger.signers.shared.js");
const {
  COMMENT_BYTES,
  openCalendars,
  renderMarkdown,
  requireCheckout,
  trackDrift,
} = require("./adapters.bitcoin.calendars.js");
const {
  filesToJudge,
  sortChanges,
} = require("./flows.change.sort-changes.js");
require("./adapters.git.remote.js");
require("./report.rule-texts.js");
require("./adapters.network.open-network.shared.js");
require("./adapters.git.listing.js");
require("./adapters.disk.scratch.js");
require("./adapters.git.program.js");
const {
  NotPermitted,
} = require("./flows.ports.js");
require("./report.text.js");
const {
  DRIFT_REASONS,
  driftOf,
  isMeasurement,
  recordRecovery,
  recordState,
} = require("./evidence.ledger.records.js");
const {
  foldersOfShard,
  isInShard,
  isUnclaimedIn,
  reviewWaivers,
  verifyFolders,
} = require("./flows.publication.verify-publication.js");
const {
  loadRules,
} = require("./flows.policy.load-policy.js");
require("./adapters.disk.stream.js");
const {
  readClaims,
} = require("./flows.publication.catalogue.js");
const {
  awaitsBot,
  failedStep,
  guardContentDir,
} = require("./flows.layouts.reserved.js");
require("./flows.layouts.layout.js");
require("./checks.engine.order.js");
require("./checks.files-listed.js");
require("./checks.support.compare-file.js");
require("./manifest.corrections.js");
require("./adapters.network.options.js");
require("./manifest.mirrors.js");
require("./adapters.disk.errors.js");
require("./manifest.logins.js");
const {
  mapConcurrently,
  memoize,
  once,
  sleep,
} = require("./core.async.js");
require("./pages.label.js");
require("./pages.header.js");
const {
  looseJson,
  looseText,
} = require("./manifest.claims.js");
const {
  LEDGER_DIR,
  hasLedger,
} = require("./evidence.ledger.location.js");
require("./core.schema.js");
const {
  MANIFEST_NAME,
  joinPath,
  manifestPathOf,
  pathIn,
  proofPathOf,
  statementPathOf,
} = require("./manifest.layout.js");
const {
  readFile,
  withFiles,
} = require("./core.folder.js");
const {
  blocks,
  extendReport,
  isGreen,
  reportOf,
} = require("./core.results.js");
const {
  verifierBlockOf,
} = require("./manifest.receipt.js");
require("./core.version.js");
const {
  manifestHash,
} = require("./manifest.forms.js");
require("./evidence.aicpm.result.js");
const {
  revokes,
} = require("./evidence.key-set.js");
const {
  formatJson,
  parseJson,
  stringAt,
} = require("./core.json.js");
require("./core.canonical.js");
const {
  publicKeyOf,
} = require("./core.ed25519.js");
require("./core.text.js");
const {
  count,
  listSome,
  quote,
} = require("./core.words.js");
const {
  SIZE_LIMITS,
  enforceLimit,
} = require("./core.limits.js");
require("./evidence.timestamp.bitcoin.shared.js");
const {
  parseTimestamp,
  timestampOf,
} = require("./core.time.js");
require("./evidence.timestamp.proof.shared.js");
require("./core.hash.js");
const {
  InputError,
  Outage,
  ignoreInvalid,
} = require("./core.errors.js");
const {
  equalBytes,
  toHex,
  utf8,
} = require("./core.bytes.js");

// src/flows/receipts/delivery.ts
var commitMessage = (summary) => `Record ai-audit results

Writes ${summary}.
`;
var noDelivery = () => Promise.resolve({
  deliver: ({ files, summary }) => Promise.resolve(
    files.size > 0 ? [`Nothing was written (commit: none). Due: ${summary}.`] : []
  )
});

// src/flows/receipts/deliver-by-pull-request.ts
var TITLE = "Record ai-audit results";
var BODY = "This changes only `verifier` blocks and `verifier/` folders. Each run builds it afresh until it is merged, and replaces any other commit on its branch.";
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
  const botBranch = `ai-audit/receipts${shard ? `-${shard.index}-of-${shard.count}` : ""}`;
  return async (tip, layout) => {
    const head = await remote.fetchBranch(botBranch, 1);
    const open = head && await (await request.forge()).findPullRequest(botBranch);
    const proposal = open ? await proposalAt(request, layout, head) : void 0;
    const isSameAs = async (commit) => head !== void 0 && String(await repository.parentsOf(head)) === tip && (await repository.changes(head, commit)).size === 0;
    return {
      proposed: proposal?.articles,
      async deliver({ files, summary, undecided }) {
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
        const commit = await repository.commit(tip, files, commitMessage(summary));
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
  async deliver({ files, summary }) {
    if (files.size === 0) return ["Nothing to commit."];
    const commit = await repository.commit(tip, files, commitMessage(summary));
    if (await remote.push(commit, branch, tip) === "moved") return void 0;
    return [`Pushed ${commit.slice(0, 12)} to ${branch}: ${summary}.`];
  }
});

// src/flows/receipts/census.ts
async function usableRules(tree, { source, seed, now }) {
  const rules = await loadRules(tree, source);
  if (seed && revokes(rules.policy.publisherKeys, publicKeyOf(seed), now.getTime())) {
    throw new InputError(
      "signing-key is a key that publisher-keys revokes, so nothing was written",
      "Make a new key with `ai-audit keygen`, list its public key, and change the secret."
    );
  }
  return rules;
}
async function takeCensus(request, commit) {
  const { repository, source } = request;
  const tree = repository.tree(commit);
  let rules;
  try {
    rules = await usableRules(tree, request);
  } catch (error) {
    return failedStep("config_valid", error, source.configPath);
  }
  await repository.prefetch([commit, filesToJudge(rules.layout, () => false, { claims: true })]);
  const outline = await rules.layout.outline(tree);
  const reading = readClaims(tree, outline.folders);
  reading.catch(() => void 0);
  return { ...rules, tree, outline, reading };
}

// src/flows/receipts/merges.ts
var MAX_LOOKUPS = 300;
var MINUTE = 6e4;
var isFresh = ({ time, byGitHub }) => Math.abs(Date.now() - time) < (byGitHub ? 120 : 15) * MINUTE;
var looksMerged = ({ parents, byGitHub, subject }) => parents.length > 1 || byGitHub || /\(#\d+\)$/.test(subject);
function openMerges({ forge, repository, branch, patienceSeconds }) {
  let lookups = 0;
  const deadline = once(() => Date.now() + patienceSeconds * 1e3);
  async function trace(commit) {
    const ask = async () => (await forge()).mergedPullRequest(commit, branch);
    let merged = await ask();
    if (merged) return { kind: "merged", ...merged };
    const facts = await repository.describe(commit);
    for (let pause = 1e3; isFresh(facts) && Date.now() < deadline(); pause *= 2) {
      await sleep(Math.min(pause, 8e3, deadline() - Date.now()));
      if (merged = await ask()) return { kind: "merged", ...merged };
    }
    const name = `commit ${commit.slice(0, 12)}`;
    return isFresh(facts) && looksMerged(facts) ? {
      kind: "awaited",
      reason: `GitHub names no pull request for ${name} yet, so its receipt is left to the next run`
    } : {
      kind: "untraced",
      reason: `${name} came by no merged pull request, so its author was not compared`
    };
  }
  return {
    submitterOf: memoize(async (commit) => {
      if (++lookups > MAX_LOOKUPS) {
        throw new Outage(
          `this run has looked up its limit of ${MAX_LOOKUPS} merges`,
          "The next run goes on from here."
        );
      }
      try {
        return await trace(commit);
      } catch (error) {
        if (!(error instanceof NotPermitted)) throw error;
        return { kind: "untraced", reason: `the author was not compared: ${error.message}` };
      }
    }),
    // An outage passes through and holds the receipt back, since a statement is written only once.
    pullRequestOf: memoize(async (submitter) => {
      if (submitter.kind !== "merged") return void 0;
      const { number, login: author, head } = submitter;
      if (!head) return { number, author };
      const approvers = await (await forge()).approversOf(number, head).catch((error) => {
        if (!(error instanceof NotPermitted)) throw error;
        return void 0;
      });
      return { number, author, head_commit: head, approved_by: approvers };
    })
  };
}

// src/flows/receipts/ledger-upkeep.ts
async function newRunFiles({ files }, manifest, signing) {
  const serial = (await readLedger(files)).length + 1;
  return ledgerFiles(startArticleRun(manifest, signing), serial);
}
async function restsOnRevokedKey({ files, document, statusOf }, keys) {
  if (statusOf("ledger_valid") !== "fail") return false;
  const current = (await readLedger(files).catch(ignoreInvalid))?.at(-1);
  return current !== void 0 && revokedSigners(current, keys).length > 0 && (await driftedPaths(current, document?.manifest, files)).length === 0;
}
async function reasonOfDrift({ files, statusOf }, run) {
  if (statusOf("signature_valid") === "fail" || statusOf("wallet_sig_valid") === "fail")
    return "SIGNATURE_INVALID";
  const manifest = await readFile(files, MANIFEST_NAME, SIZE_LIMITS.manifest).then(parseJson).catch(ignoreInvalid);
  return (await driftedPaths(run, manifest, files)).length > 0 ? "HASH_MISMATCH" : "OK";
}
async function withState(article, run, signing) {
  const { checks } = article.report;
  const failed = checks.filter(({ status }) => status === "fail").map(({ name }) => name);
  const failedBefore = run.receipts.findLast(isMeasurement)?.decision.details.split(", ") ?? [];
  const isUndecided = checks.some((check) => check.status === "error" && !awaitsBot(check, article)) || failedBefore.includes("anchor_valid") && article.statusOf("anchor_valid") === "warn";
  const recorded = driftOf(run);
  if (failed.length > 0) {
    const reason = await reasonOfDrift(article, run);
    const isWorse = DRIFT_REASONS.indexOf(reason) > DRIFT_REASONS.findIndex((other) => other === recorded);
    return isUndecided && !isWorse ? run : recordState(run, failed.join(", "), signing, reason);
  }
  if (isUndecided) return run;
  const waived = checks.filter((check) => check.waived).map(({ name }) => name);
  if (waived.length === 0) return recordRecovery(run, "recovered", signing);
  return recorded === "OK" ? run : recordRecovery(run, `waived: ${waived.join(", ")}`, signing);
}
async function stateChangeFiles(article, signing) {
  const { files } = article;
  const writes = /* @__PURE__ */ new Map();
  const runs = await readLedger(files).catch(ignoreInvalid) ?? [];
  const current = runs.at(-1);
  const next = current && await withState(article, current, signing);
  if (!next || next === current) return writes;
  for (const [path, bytes] of ledgerFiles(next, runs.length)) {
    const stored = files.entries.has(path) && await readFile(files, path, SIZE_LIMITS.ledgerFile);
    if (!stored || !equalBytes(stored, bytes)) writes.set(path, bytes);
  }
  return writes;
}

// src/flows/receipts/plan.ts
var wantsAnchor = (setting, category) => setting === "always" || setting === "auto" && category === "web3";
function isSound(article, isSignedAnew = false) {
  const { report, document, statusOf } = article;
  if (!document?.manifest.verifier) return isGreen(report.verdict);
  return statusOf("verifier_untouched") === "pass" && report.checks.every(
    (check) => !blocks(check) || awaitsBot(check, article) || isSignedAnew && check.name === "ledger_valid"
  );
}
function hashToAnchor(article, settings) {
  const manifest = article.document?.manifest;
  if (!manifest || manifest.verifier?.timestamp_anchor) return void 0;
  const isDue = wantsAnchor(settings.anchor, manifest.article.category) && isSound(article);
  return isDue && (settings.seed || !hasLedger(article.files)) ? manifestHash(manifest) : void 0;
}
async function hasProofOf(files, hash) {
  if (!files.entries.has(proofPathOf(hash))) return false;
  const { storedProof } = await Promise.resolve().then(() => require("./flows.receipts.anchoring.js"));
  const proof = await storedProof(files, proofPathOf(hash));
  return proof !== void 0 && toHex(proof.message) === hash;
}
async function statementFiles(files, statement) {
  const hash = statement.subject[0].digest.sha256;
  const path = statementPathOf(hash);
  const writes = /* @__PURE__ */ new Map([[path, utf8(formatJson(statement))]]);
  if (!files.entries.has(path)) return writes;
  let serial = 1;
  while (files.entries.has(statementPathOf(hash, serial))) serial++;
  return writes.set(
    statementPathOf(hash, serial),
    await readFile(files, path, SIZE_LIMITS.ledgerFile)
  );
}
async function planUpkeep(article, settings, { now, commit }) {
  const { report, document, files } = article;
  const { seed, proofs } = settings;
  const upkeep = { files: /* @__PURE__ */ new Map(), deeds: [] };
  const add = (deed, written) => {
    for (const [path, bytes] of written) upkeep.files.set(path, bytes);
    upkeep.deeds.push(deed);
  };
  const noteState = async () => {
    const written = seed && hasLedger(files) && await stateChangeFiles(article, { seed, now });
    if (written && written.size > 0) add("ledger entry", written);
    return upkeep;
  };
  const existing = document?.manifest.verifier;
  const isSignedAnew = seed !== void 0 && await restsOnRevokedKey(article, settings.publisherKeys ?? []);
  if (!document || !isSound(article, isSignedAnew))
    return document && !existing ? upkeep : noteState();
  if (!existing && !seed && hasLedger(files)) {
    throw new Outage(
      "the revision has no receipt yet: the article has a signed ledger, and no signing key is set",
      `Set \`signing-key\`, or have a maintainer delete ${LEDGER_DIR} to stop keeping one.`
    );
  }
  const { manifest } = document;
  let block = existing ?? verifierBlockOf(report.checks, now);
  const occasion = await article.occasion();
  if (occasion) {
    const { repository, ...rest } = occasion;
    const statement = statementOf(manifest, block, report.checks, { repository, commit, ...rest });
    add(existing ? "statement" : "receipt", await statementFiles(files, statement));
  }
  const hash = hashToAnchor(article, settings);
  const isStored = hash !== void 0 && await hasProofOf(files, hash);
  const proof = hash && !isStored ? proofs.get(hash) : void 0;
  if (hash && (isStored || proof)) {
    const ref = proofPathOf(hash);
    block = {
      ...block,
      timestamp_anchor: { kind: "opentimestamps", ref, anchored_at: timestampOf(now) }
    };
    add("anchor", proof ? [[ref, proof]] : []);
  }
  if (block !== existing) {
    const written = withVerifierBlock(document, block);
    enforceLimit("the manifest with its receipt", written.length, SIZE_LIMITS.manifest);
    upkeep.files.set(MANIFEST_NAME, written);
  }
  if (!seed || block === existing && hasLedger(files) && !isSignedAnew) return noteState();
  add("ledger entry", await newRunFiles(article, { ...manifest, verifier: block }, { seed, now }));
  return upkeep;
}

// src/flows/receipts/provenance.ts
function openProvenance(history, merges, repository) {
  const trace = async (path, from) => {
    const commit = await history.lastChangeOf(path, from);
    if (!commit) throw new Outage("the article's commit is not in the branch's history");
    const submitter = await merges.submitterOf(commit);
    const source = submitter.kind === "merged" ? void 0 : await history.sourceOf(path, commit);
    const earlier = source === void 0 ? void 0 : await trace(path, source);
    return earlier && earlier.kind !== "untraced" ? earlier : submitter;
  };
  const submitterOf = memoize((path) => trace(path));
  async function pullRequestOf(path) {
    const found = await merges.pullRequestOf(await submitterOf(path));
    if (!found?.head_commit || !found.approved_by?.length) return found;
    return await history.isSameIn(path, found.head_commit) ? found : { ...found, approved_by: [] };
  }
  const originOf = receiptOrigins(history);
  const receiptCommits = /* @__PURE__ */ new Map();
  return {
    circumstances(path, receipted) {
      if (!receipted) return { submitter: () => submitterOf(path) };
      return {
        async receiptOrigin(manifest) {
          const origin = await originOf(manifest);
          receiptCommits.set(path, origin?.commit);
          return origin;
        }
      };
    },
    /** A receipt is written once, and would lack its submitter for ever. */
    mustWait: async ({ report, statusOf }) => statusOf("github_oauth_match") === "warn" && (await submitterOf(report.path)).kind === "awaited",
    surveyed: (article) => ({
      ...article,
      async occasion() {
        const { path } = article.report;
        if (!article.document?.manifest.verifier)
          return { repository, pull_request: await pullRequestOf(path) };
        const receipt_commit = receiptCommits.get(path);
        return receipt_commit === void 0 ? void 0 : { repository, receipt_commit };
      }
    })
  };
}

// src/flows/receipts/proposal.ts
var TIME_FIELDS = [
  ["verifier", "verified_at"],
  ["verifier", "timestamp_anchor", "anchored_at"],
  ["timestamp"]
];
function momentOf(proposed, current) {
  const documents = [...proposed].filter(([path]) => !/\.\d+\.intoto\.json$|\.ots$/.test(path)).map(([, bytes]) => looseJson(looseText(bytes)));
  const times = documents.flatMap(
    (document) => TIME_FIELDS.flatMap((field) => parseTimestamp(stringAt(document, ...field)) ?? [])
  );
  const [commit] = documents.flatMap((document) => stringAt(document, "predicate", "commit") ?? []);
  const latest = Math.max(...times);
  return {
    now: latest > 0 && latest < current.now.getTime() ? new Date(latest) : current.now,
    commit: commit !== void 0 && /^[0-9a-f]{40,64}$/.test(commit) ? commit : current.commit
  };
}
async function planBeside(proposed, article, settings, moment) {
  if (proposed) {
    const replayed = await planUpkeep(article, settings, momentOf(proposed, moment));
    const isProposed = ([path, bytes]) => equalBytes(proposed.get(path) ?? new Uint8Array(), bytes);
    if ([...replayed.files].every(isProposed)) return replayed;
  }
  return planUpkeep(article, settings, moment);
}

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
  constructor(settings, moment, proposed) {
    this.settings = settings;
    this.moment = moment;
    this.proposed = proposed;
  }
  settings;
  moment;
  proposed;
  files = /* @__PURE__ */ new Map();
  /** Article folder → why its upkeep could not be planned. */
  failures = /* @__PURE__ */ new Map();
  deeds = /* @__PURE__ */ new Map();
  waiting = [];
  record(folder, { files, deeds }) {
    for (const [path, bytes] of files) this.files.set(joinPath(folder, path), bytes);
    for (const deed of deeds) this.deeds.set(deed, (this.deeds.get(deed) ?? 0) + 1);
  }
  async add(article) {
    await this.attempt(article, async () => {
      const hash = hashToAnchor(article, this.settings);
      if (hash && !await this.hasProof(article, hash)) this.waiting.push({ hash, article });
      else await this.plan(article);
    });
  }
  /** Timestamps all the waiting articles together, and plans them too. */
  async finish() {
    const { calendars, proofs } = this.settings;
    const stamping = await stamp(
      this.waiting.map(({ hash }) => hash),
      calendars,
      proofs
    );
    for (const { article } of this.waiting.splice(0))
      await this.attempt(article, () => this.plan(article));
    return stamping;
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
    this.record(
      path,
      await planBeside(this.proposed?.get(path), article, this.settings, this.moment)
    );
  }
  async attempt({ report: { path } }, work) {
    await work().catch((error) => {
      this.failures.set(path, failedStep("receipts_written", error, manifestPathOf(path)));
    });
  }
};

// src/flows/receipts/survey.ts
function answeredFor(touched, { articles }, { failures }) {
  const isOwn = (path) => touched?.has(path) ?? true;
  const isTrouble = (path, isFine) => !isOwn(path) && (!isFine || failures.has(path));
  const left = new Set(
    articles.filter(({ path, verdict }) => isTrouble(path, isGreen(verdict))).map(({ path }) => path)
  );
  return {
    articles: articles.filter(({ path }) => !left.has(path)),
    checks: [...failures].flatMap(([path, failure]) => isOwn(path) ? failure : []),
    notes: left.size > 0 ? [
      `Not in order, but not touched by this push, so left to the scheduled run: ${listSome([...left].map(quote))}.`
    ] : []
  };
}
async function survey(request, tip) {
  const { mode, repository, network, calendars, shard, now } = request;
  const { commit, touched, proposed } = tip;
  const { tree, outline, reading, policy, layout } = tip.census;
  const publication = { tree, layout, policy, network };
  const isThorough = (path) => mode === "reverify" || Boolean(proposed?.has(path));
  const needsBot = ({ path, receipted, anchored, category }) => !receipted || touched?.has(path) || !anchored && wantsAnchor(request.anchor, category);
  const { publisherKeys } = policy;
  const batch = new UpkeepBatch({ ...request, publisherKeys }, { now, commit }, proposed);
  const withUpgradedProofs = async (path, stored) => {
    if (!isThorough(path) || !calendars) return stored;
    const { upgradeProofs } = await Promise.resolve().then(() => require("./flows.receipts.anchoring.js"));
    const upgrades = await upgradeProofs(stored, calendars, network.bitcoin);
    batch.record(path, upgrades);
    return withFiles(stored, upgrades.files);
  };
  const provenance = openProvenance(tip.history, request.merges, request.repositoryName);
  const catalogue = async () => ({ folders: outline.folders, claims: await reading });
  const verify = async (due) => {
    const claimsAt = new Map(due.map((article) => [article.path, article]));
    await repository.prefetch([commit, filesToJudge(layout, (folder) => claimsAt.has(folder))]);
    return verifyFolders(publication, [...claimsAt.keys()], catalogue, {
      circumstances: async (path, stored) => ({
        files: claimsAt.get(path)?.anchored ? await withUpgradedProofs(path, stored) : stored,
        ...provenance.circumstances(path, claimsAt.get(path)?.receipted ?? false)
      }),
      async onArticle(article) {
        if (!await provenance.mustWait(article)) await batch.add(provenance.surveyed(article));
      }
    });
  };
  const first = new Set(shard ? [] : outline.folders.filter((path) => touched?.has(path)));
  const ahead = await verify(await readClaims(tree, [...first]));
  const claims = await reading;
  const inShard = new Set(foldersOfShard(claims, shard));
  const isDue = (article) => inShard.has(article.path) && (isThorough(article.path) || needsBot(article));
  const articles = ahead.concat(
    await verify(claims.filter((article) => !first.has(article.path) && isDue(article)))
  );
  const stamping = await batch.finish();
  const isJudgedStray = (path) => isInShard(path, shard) && (!layout.readsStray(path) || (touched?.has(path) ?? true));
  const strays = new Map([...outline.strays].filter(([path]) => isJudgedStray(path)));
  await repository.prefetch([commit, (path) => strays.has(path) && layout.readsStray(path)]);
  const outside = await layout.judgeStrays(tree, strays);
  const own = answeredFor(
    touched,
    reportOf({ articles: [...articles, ...outside.articles] }),
    batch
  );
  const checks = [
    ...stamping.checks ?? [],
    ...own.checks,
    ...mode === "reverify" ? reviewWaivers(publication, articles, isUnclaimedIn(claims, shard)) : [],
    ...outline.folders.length === 0 ? await guardContentDir(repository, commit, layout.contentDir) : []
  ];
  const undecided = articles.filter(
    ({ path, verdict }) => verdict === "INCONCLUSIVE" || batch.failures.has(path)
  );
  return {
    report: reportOf({
      articles: own.articles,
      checks,
      notes: [...outside.notes, ...own.notes, ...stamping.notes ?? []]
    }),
    consignment: {
      files: batch.files,
      summary: batch.summary,
      undecided: new Set(undecided.map(({ path }) => path))
    }
  };
}

// src/flows/receipts/keep-receipts.ts
var MAX_ATTEMPTS = 8;
async function touchedByPush({ mode, repository, remote, pushedFrom }, tip, { layout, tree, outline }) {
  if (mode !== "receipt" || !pushedFrom || !await remote.fetchCommit(pushedFrom))
    return void 0;
  const changes = await repository.changes(pushedFrom, tip);
  const { articles, strays } = await sortChanges(
    changes,
    layout,
    tree,
    repository.tree(pushedFrom)
  );
  const freed = [...outline.strays.keys()].filter(
    (path) => layout.candidatesFor(path).some((folder) => articles.has(folder))
  );
  return /* @__PURE__ */ new Set([...articles.keys(), ...strays.keys(), ...freed]);
}
async function keepReceipts(request) {
  const { remote, branch, delivery, shard } = request;
  const shared = {
    ...request,
    merges: openMerges(request),
    proofs: /* @__PURE__ */ new Map()
  };
  const attempts = MAX_ATTEMPTS + (shard?.count ?? 0);
  const early = request.checkedOut === void 0 ? void 0 : takeCensus(request, request.checkedOut);
  early?.catch(() => void 0);
  let report = reportOf({});
  try {
    for (let attempt = 1; attempt <= attempts; attempt++) {
      const tip = await remote.fetchBranch(branch, request.mode === "receipt" ? 2 : 1);
      if (!tip) throw new Outage(`the branch ${branch} no longer exists`);
      const census = await ((tip === request.checkedOut ? early : void 0) ?? takeCensus(request, tip));
      if ("status" in census) return reportOf({ checks: [census] });
      const staged = await delivery(tip, census.layout);
      const found = await survey(shared, {
        commit: tip,
        census,
        history: request.historyOf(tip, census.layout),
        touched: await touchedByPush(request, tip, census),
        proposed: staged.proposed
      });
      report = found.report;
      const notes = await staged.deliver(found.consignment);
      if (notes) return extendReport(report, { notes });
      await sleep(Math.random() * 100 * attempt);
    }
    throw new Outage(
      `${branch} moved on each of ${attempts} attempts, so nothing was written`,
      "The next run makes it up."
    );
  } catch (error) {
    return extendReport(report, { checks: [failedStep("receipts_written", error)] });
  }
}

// src/action/bot-mode.ts
async function runBot(context, mode) {
  const {
    inputs,
    event: { trigger, before },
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
  const { repository, remote } = requireCheckout(context);
  const { branch } = trigger;
  const place = { repository, remote, branch };
  const deliveries = {
    push: deliverByPush(repository, remote, branch),
    "pull-request": deliverByPullRequest({ ...place, forge, shard }),
    none: noDelivery
  };
  const report = await keepReceipts({
    ...place,
    mode,
    repositoryName: context.event.repository,
    patienceSeconds: inputs.network.timeoutSeconds * 1.5,
    source,
    network,
    forge,
    shard,
    anchor,
    seed,
    now: /* @__PURE__ */ new Date(),
    calendars: commit === "none" ? void 0 : openCalendars(inputs.calendars, network.http),
    delivery: deliveries[commit],
    historyOf: (tip, layout) => openHistory({ ...place, layout }, tip),
    pushedFrom: before,
    checkedOut: await repository.resolve("HEAD")
  });
  const isElsewhere = trigger.kind === "other-branch" && trigger.defaultBranch !== void 0;
  if (mode === "receipt" || isElsewhere) return report;
  return trackDrift(report, { forge, shard, text: renderMarkdown(report, COMMENT_BYTES) });
}
module.exports = {
  runBot,
};
