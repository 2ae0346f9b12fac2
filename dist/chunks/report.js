"use strict";
const {
  ALL_LISTED,
  USE_WORDS,
  authorSentences,
  checkNamed,
  reviewSentences,
  shownName,
} = require("./checks.js");
const {
  warningsOf,
} = require("./manifest.js");
const {
  VERDICTS,
  blocks,
  count,
  digitsOf,
  findingsOf,
  isGreen,
  omit,
} = require("./core.js");

// src/report/json.ts
function legacyKeysOf(report) {
  const checks = [...report.articles.flatMap((article) => article.checks), ...report.checks];
  return {
    passed: checks.filter(({ status }) => status === "pass").map(({ name }) => name),
    warned: warningsOf(checks),
    failed: checks.filter(blocks).map((check) => ({
      check: check.name,
      message: findingsOf(check).map(({ message }) => message).join("; ")
    }))
  };
}
function* jsonChunks(report) {
  const inert = (json) => json.replaceAll("##[", "##\\u005b");
  yield `${inert(JSON.stringify(omit(report, "articles"), null, 2)).slice(0, -2)},
  "articles": [`;
  for (const [index, article] of report.articles.entries()) {
    yield `${index > 0 ? "," : ""}
    ${inert(JSON.stringify(article))}`;
  }
  yield "\n  ]\n}\n";
}
function* inBlocks(pieces, ending = "") {
  let block = "";
  for (const piece of pieces) {
    block += piece + ending;
    if (block.length < 65536) continue;
    yield block;
    block = "";
  }
  if (block) yield block;
}

// src/report/text.ts
var UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
function printable(text) {
  return text.replaceAll("	", " ").replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`).replaceAll("##[", "##\\[").replace(/^(\s*):(?=:)/, "$1\\:");
}
var VERDICT_WORDS = {
  FAIL: "failed",
  INCONCLUSIVE: "could not be checked",
  PASS_WITH_CAVEATS: "passed with caveats",
  PASS: "passed"
};
function tally({ articles }) {
  const parts = VERDICTS.flatMap((verdict) => {
    const amount = articles.filter((article) => article.verdict === verdict).length;
    return amount > 0 ? `${digitsOf(amount)} ${VERDICT_WORDS[verdict]}` : [];
  });
  return count(articles.length, "article") + (parts.length > 0 ? `: ${parts.join(", ")}` : "");
}
var worstFirst = (articles) => articles.toSorted((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict));
function* findingsWith(report, ...statuses) {
  for (const status of statuses) {
    for (const { checks } of [report, ...report.articles]) {
      for (const check of checks) {
        if (check.status === status)
          yield* findingsOf(check).map((finding) => ({ ...finding, check }));
      }
    }
  }
}
var withHint = ({ message, hint }) => hint ? `${message}. ${hint}` : message;

// src/report/rule-texts.ts
var RUN_RESULTS = {
  change_determined: "The change, and who proposes it, could be worked out.",
  config_valid: "The publication's config can be used.",
  rules_unchanged: "The change leaves the rules and the workflows alone.",
  waivers_current: "Each waiver is still in force, and still needed.",
  page_match: "The built page shows the text of the post's source.",
  site_labelled: "Each flagged post that has a page got its label.",
  served_match: "The site serves the repository's bytes.",
  content_found: "The content folder is where it is said to be."
};
var meaningOf = (name) => checkNamed(name)?.meaning ?? RUN_RESULTS[name] ?? "A step of the run completed.";
var scopeOf = ({ name, status }) => status === "skip" ? void 0 : checkNamed(name)?.proves;

// src/report/account.ts
function accountLines(account) {
  const sentences = [...authorSentences(account, "en"), ...reviewSentences(account, "en")].map(
    (parts) => parts.map((part) => typeof part === "string" ? part : shownName(part.name)).join("")
  );
  const untied = account.undecided ? "a file could not be read, so it is not known whether the receipt covers this version" : "no receipt is tied to this version";
  return [
    ...account.use ? [`${USE_WORDS.en[account.use]}.`] : [],
    ...account.receipted ? [] : [`Not confirmed: ${untied}.`],
    ...sentences
  ].map((line) => `  note  ${printable(line)}`);
}

// src/report/terminal.ts
var [RED, GREEN, YELLOW, MAGENTA, DIM] = [31, 32, 33, 35, 2];
var COLORS = {
  pass: GREEN,
  warn: YELLOW,
  skip: DIM,
  fail: RED,
  error: MAGENTA,
  PASS: GREEN,
  PASS_WITH_CAVEATS: YELLOW,
  FAIL: RED,
  INCONCLUSIVE: MAGENTA
};
function* checkLines(check, paint, showsFix = blocks(check)) {
  for (const { message, hint, location } of findingsOf(check)) {
    yield `  ${paint(check.status)}${check.status === "error" ? "" : " "} ${check.name}: ${printable(message)}`;
    if (!showsFix) continue;
    if (location?.line) {
      yield `        at ${printable(location.file)}:${location.line}:${location.column ?? 1}`;
      if (location.excerpt)
        yield `        ${location.line} | ${printable(location.excerpt.trim())}`;
    }
    if (hint) yield `        fix: ${printable(hint)}`;
  }
  const scope = scopeOf(check);
  if (scope) yield `        ${scope}`;
}
function* caveatLines(articles, paint) {
  const kinds = /* @__PURE__ */ new Map();
  for (const { path, checks } of articles) {
    for (const { name, status, message, hint } of checks) {
      if (status !== "warn") continue;
      const kind = kinds.get(message) ?? { names: /* @__PURE__ */ new Set(), paths: /* @__PURE__ */ new Set(), hint };
      kind.names.add(name);
      kind.paths.add(path);
      kinds.set(message, kind);
    }
  }
  const most = 12;
  for (const [message, { names, paths, hint }] of [...kinds].slice(0, most)) {
    const where = articles.length === 1 ? "" : ` [${paths.size === 1 ? [...paths].join("") : count(paths.size, "article")}]`;
    yield `  ${paint("warn")}  ${[...names].join(", ")}: ${printable(message + where)}`;
    if (hint && articles.length === 1) yield `        fix: ${printable(hint)}`;
  }
  if (kinds.size > most)
    yield `  … and ${count(kinds.size - most, "more caveat")}, which the JSON report lists`;
}
var isNews = (check) => scopeOf(check) !== void 0 || check.name === "anchor_valid" || check.name === "files_listed" && check.message !== ALL_LISTED;
var MAX_GREEN_LISTED = 10;
function* terminalLines(report, { color, verbose }) {
  const paint = (word) => color ? `\x1B[${COLORS[word]}m${word}\x1B[0m` : word;
  const heading = ({ verdict, path, account }) => [
    `${paint(verdict)}  ${printable(path)}`,
    ...account ? accountLines(account) : []
  ];
  const green = verbose ? [] : report.articles.filter(({ verdict }) => isGreen(verdict));
  for (const article of green.length <= MAX_GREEN_LISTED ? green : []) {
    yield* heading(article);
    for (const check of article.checks)
      if (check.status === "pass" && isNews(check)) yield* checkLines(check, paint);
  }
  if (green.length > 1 && green.some(({ verdict }) => verdict !== "PASS")) yield "Caveats";
  yield* caveatLines(green, paint);
  for (const article of report.articles) {
    if (!verbose && isGreen(article.verdict)) continue;
    yield* heading(article);
    for (const check of article.checks)
      if (verbose || blocks(check)) yield* checkLines(check, paint);
  }
  if (report.checks.length > 0) yield "This run";
  for (const check of report.checks) yield* checkLines(check, paint, true);
  for (const note of report.notes) yield `Note: ${printable(note)}`;
  yield `Result: ${paint(report.verdict)} (${tally(report)})`;
}

module.exports = {
  legacyKeysOf,
  jsonChunks,
  inBlocks,
  printable,
  tally,
  worstFirst,
  findingsWith,
  withHint,
  meaningOf,
  scopeOf,
  terminalLines,
};
