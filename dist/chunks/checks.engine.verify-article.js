"use strict";
const {
  CHECKS,
  CHECK_NAMES,
  DEFAULT_POLICY,
  isListed,
  readValidManifest,
} = require("./checks.engine.order.js");
const {
  isProposed,
} = require("./checks.files-listed.js");
const {
  attempt,
} = require("./manifest.claims.js");
const {
  memoize,
  once,
} = require("./core.async.js");
const {
  blocks,
  verdictOf,
} = require("./core.results.js");
const {
  MANIFEST_NAME,
  joinPath,
  sameLogin,
} = require("./manifest.layout.js");
const {
  fieldLocator,
} = require("./core.json.js");
const {
  SIZE_LIMITS,
} = require("./core.limits.js");
const {
  timestampOf,
} = require("./core.time.js");
const {
  InputError,
  inFile,
} = require("./core.errors.js");

// src/flows/policy/load-policy.ts
var DEFAULT_CONFIG_PATH = ".github/ai-audit.yml";
var CATEGORIES_PATH = "config/categories.yaml";
async function loadPolicy(tree, layout) {
  const { configPath, categoriesPath, outsideConfig } = layout;
  const [config, categories] = await Promise.all([
    outsideConfig ?? tree.read(configPath, SIZE_LIMITS.config),
    tree.read(categoriesPath, SIZE_LIMITS.config)
  ]);
  if (!config && !configPath.endsWith(DEFAULT_CONFIG_PATH)) {
    throw new InputError(
      `${configPath}: there is no such config file`,
      "Correct the path, or add the file."
    );
  }
  if (!config && !categories) return DEFAULT_POLICY;
  const { parseConfig, parseCategories } = await Promise.resolve().then(() => require("./flows.policy.config.js"));
  return {
    ...DEFAULT_POLICY,
    ...config && inFile(configPath, () => parseConfig(config)),
    ...categories && { categories: inFile(categoriesPath, () => parseCategories(categories)) }
  };
}

// src/checks/engine/waivers.ts
var hasExpired = ({ until }, now = /* @__PURE__ */ new Date()) => until !== void 0 && until < timestampOf(now).slice(0, 10);
async function isPublished(subject) {
  const { manifest, change, policy, isProposal } = subject;
  if (!change) return !isProposal || manifest.verifier !== void 0;
  if (!isProposed(subject)) return true;
  const { id } = manifest.article;
  if (!change.before || (change.before.claims.id ?? id) !== id) return false;
  const author = await change.author().catch(() => void 0);
  return author !== void 0 && isListed(policy.maintainers, author) && !sameLogin(manifest.author.github, author);
}
async function underWaiver(names, failure, subject) {
  const { article } = subject.manifest;
  const granted = subject.policy.waivers.filter(
    (waiver2) => waiver2.article === article.id && names.some((name) => waiver2.checks.includes(name))
  );
  const waiver = granted.find((candidate) => !hasExpired(candidate)) ?? granted[0];
  if (!waiver || failure.status === "error" && !failure.waivable) return failure;
  const despite = (why) => ({
    ...failure,
    message: `${failure.message} (${why})`
  });
  if (!failure.waivable) return despite("no waiver covers this kind of failure");
  if (hasExpired(waiver)) return despite(`its waiver expired on ${waiver.until ?? ""}`);
  if (!await isPublished(subject))
    return despite("a waiver covers neither a new article nor an author's revision");
  const { reason, until } = waiver;
  const term = until === void 0 ? "" : ` until ${until}`;
  return {
    ...failure,
    status: "warn",
    // The reason comes first, since a receipt keeps only the start of a long message.
    message: `waived${term} (${JSON.stringify(reason)}): ${failure.message}`,
    hint: void 0,
    waived: { reason, until }
  };
}

// src/checks/engine/verify-article.ts
function underRequirement(name, outcome) {
  const { status, because, message } = outcome;
  if (because === "moot" || status !== "warn" && status !== "skip") return outcome;
  return {
    ...outcome,
    status: because === "unchecked" ? "error" : "fail",
    waivable: true,
    message: `${message}, and this publication requires ${name} to pass`,
    hint: outcome.hint ?? `The reference entry for ${name} in ai-audit's docs/checks.md says what it needs.`
  };
}
var awaitsBot = ({ name, status }, { statusOf }) => status === "error" && (name === "anchor_valid" || name === "ledger_valid") && statusOf(name) !== "error";
function resultOf(name, outcome, locate) {
  const { status, message, more, waived } = outcome;
  if (status === "skip" || status === "pass" && !more) return { name, status, message };
  return {
    name,
    status,
    ...locate(outcome),
    ...more && { more: more.map(locate) },
    ...waived && { waived }
  };
}
function partialReport(path, results, whySkipped) {
  const checks = CHECK_NAMES.map(
    (name) => results.find((result) => result.name === name) ?? {
      name,
      status: "skip",
      message: whySkipped
    }
  );
  return { path, id: null, verdict: verdictOf(checks), checks };
}
async function verifyArticle(circumstances, { manifestName = MANIFEST_NAME, replacing = {} } = {}) {
  const { path, files, policy } = circumstances;
  const { outcome, document, text } = await readValidManifest(circumstances, manifestName);
  const locator = once(() => fieldLocator(text ?? "{}"));
  const positionOf = (field) => field && locator()(field);
  const manifestFile = joinPath(path, manifestName);
  const locate = ({ message, hint, field, position, file }) => ({
    message,
    hint,
    location: file ? { file: joinPath(path, file) } : { file: manifestFile, ...position ?? positionOf(field) }
  });
  const checks = [resultOf("schema_valid", outcome, locate)];
  const statuses = /* @__PURE__ */ new Map([["schema_valid", outcome.status]]);
  const statusOf = (name) => statuses.get(name);
  if (!document)
    return { report: partialReport(path, checks, "schema_valid did not pass"), statusOf };
  const entries = manifestName === MANIFEST_NAME ? files.entries : new Map([...files.entries].filter(([name]) => name !== manifestName));
  const subject = {
    ...circumstances,
    // Several checks ask for the same digests. Nothing is kept beyond this one article.
    files: {
      entries,
      digest: memoize((file) => files.digest(file)),
      scan: (...args) => files.scan(...args)
    },
    manifest: document.manifest,
    statusOf
  };
  for (const { name, run } of CHECKS) {
    const started = attempt(() => (replacing[name] ?? run)(subject));
    const found = "status" in started ? started : await started;
    statuses.set(name, found.status);
    const judged = policy.require.includes(name) ? underRequirement(name, found) : found;
    checks.push(
      resultOf(name, blocks(judged) ? await underWaiver([name], judged, subject) : judged, locate)
    );
  }
  const { id, title } = document.manifest.article;
  return { report: { path, id, title, verdict: verdictOf(checks), checks }, document, statusOf };
}

module.exports = {
  hasExpired,
  awaitsBot,
  partialReport,
  verifyArticle,
  DEFAULT_CONFIG_PATH,
  CATEGORIES_PATH,
  loadPolicy,
};
