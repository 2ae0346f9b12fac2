"use strict";
const {
  listAt,
  stringAt,
  valueAt,
} = require("./core.json.js");
const {
  decodeText,
} = require("./core.text.js");
const {
  InputError,
  Outage,
  hintOf,
  messageOf,
} = require("./core.errors.js");
const {
  startsWith,
  utf8,
} = require("./core.bytes.js");

// src/checks/engine/outcome.ts
var pass = (message) => ({ status: "pass", message });
var warn = (message, details) => ({
  status: "warn",
  message,
  ...details
});
var fail = (message, details) => ({
  status: "fail",
  message,
  ...details
});
var waivable = (failure) => ({ ...failure, waivable: true });
var absent = (message) => ({ status: "skip", message });
var moot = (message) => ({ status: "skip", message, because: "moot" });
var unchecked = (message, hint) => ({
  status: "warn",
  message,
  hint,
  because: "unchecked"
});
var OFFLINE = unchecked("not checked (--offline)");
var MAX_PROBLEMS_SHOWN = 20;
var SEVERITY = ["fail", "error", "warn", "pass"];
function worstOf(outcomes) {
  const status = SEVERITY.find(
    (candidate) => outcomes.some((outcome) => outcome.status === candidate)
  );
  const [first, ...more] = outcomes.filter((outcome) => outcome.status === status);
  if (!first || more.length === 0) return first;
  const message = `${first.message} (and ${more.length} more)`;
  const waivable2 = [first, ...more].every((outcome) => outcome.waivable);
  return { ...first, message, waivable: waivable2, more: more.slice(0, MAX_PROBLEMS_SHOWN) };
}
function outcomeOfError(error, details) {
  const hint = hintOf(error) ?? details?.hint;
  if (error instanceof InputError) return fail(error.message, { ...details, hint });
  const advice = error instanceof Outage ? "This says nothing against the article. Run the check again later." : "This is a fault in ai-audit or on this machine, not in the article. Please report it.";
  return { ...details, status: "error", message: messageOf(error), hint: hintOf(error) ?? advice };
}
function attempt(part, details) {
  try {
    const outcome = part();
    if ("status" in outcome) return outcome;
    return outcome.catch((error) => outcomeOfError(error, details));
  } catch (error) {
    return outcomeOfError(error, details);
  }
}
function blockedBy(earlier, { statusOf }) {
  const status = statusOf(earlier);
  if (status === "error") return { status, message: `not checked, since ${earlier} could not be` };
  return status === "fail" || status === "skip" ? moot(`${earlier} did not pass`) : void 0;
}

// src/core/lfs.ts
var MAX_POINTER_SIZE = 1024;
var OPENING = utf8("version https://git-lfs.github.com/spec/v1");
function parseLfsPointer(bytes) {
  if (bytes.length >= MAX_POINTER_SIZE || !startsWith(bytes, OPENING)) return void 0;
  const text = new TextDecoder().decode(bytes);
  const [, sha256, size] = /^\S+ \S+\r?\noid sha256:([0-9a-f]{64})\r?\nsize (\d+)\s*$/.exec(text) ?? [];
  return sha256 ? { sha256, size: Number(size), fromPointer: true } : void 0;
}

// src/manifest/claims.ts
function claimsOf(manifest) {
  const lower = (...keys) => stringAt(manifest, ...keys)?.toLowerCase();
  return {
    id: lower("article", "id"),
    login: lower("author", "github"),
    email: lower("author", "email"),
    content: lower("article", "content_sha256"),
    assets: listAt(manifest, "article", "assets").flatMap(
      (asset) => stringAt(asset, "sha256") ?? []
    ),
    repoUrl: lower("skill", "repo_url"),
    category: stringAt(manifest, "article", "category"),
    receipted: valueAt(manifest, "verifier") !== void 0,
    anchored: valueAt(manifest, "verifier", "timestamp_anchor") !== void 0
  };
}
function looseText(bytes) {
  try {
    return decodeText(bytes).text;
  } catch {
    return new TextDecoder().decode(bytes);
  }
}
function looseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return void 0;
  }
}
var sameAuthor = (a, b) => (a.login ?? a.email) === (b.login ?? b.email);

module.exports = {
  pass,
  warn,
  fail,
  waivable,
  absent,
  moot,
  unchecked,
  OFFLINE,
  worstOf,
  outcomeOfError,
  attempt,
  blockedBy,
  MAX_POINTER_SIZE,
  parseLfsPointer,
  claimsOf,
  looseText,
  looseJson,
  sameAuthor,
};
