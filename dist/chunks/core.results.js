"use strict";
// src/core/results.ts
function verdictOf(checks) {
  const has = (status) => checks.some((check) => check.status === status);
  if (has("fail")) return "FAIL";
  if (has("error")) return "INCONCLUSIVE";
  return has("warn") ? "PASS_WITH_CAVEATS" : "PASS";
}
var isGreen = (verdict) => verdict === "PASS" || verdict === "PASS_WITH_CAVEATS";
var blocks = ({ status }) => status === "fail" || status === "error";
var findingsOf = (check) => [check, ...check.more ?? []];
var VERDICTS = ["FAIL", "INCONCLUSIVE", "PASS_WITH_CAVEATS", "PASS"];
function reportOf({
  articles = [],
  checks = [],
  notes = []
}) {
  const found = /* @__PURE__ */ new Set([verdictOf(checks), ...articles.map((article) => article.verdict)]);
  const verdict = VERDICTS.find((candidate) => found.has(candidate)) ?? "PASS";
  const sorted = articles.toSorted((a, b) => a.path < b.path ? -1 : 1);
  return { verdict, green: isGreen(verdict), articles: sorted, checks, notes };
}
function extendReport(report, added) {
  return reportOf({
    articles: report.articles,
    checks: [...report.checks, ...added.checks ?? []],
    notes: [...report.notes, ...added.notes ?? []]
  });
}
var joinReports = (reports) => reportOf({
  articles: reports.flatMap(({ articles }) => articles),
  checks: reports.flatMap(({ checks }) => checks),
  notes: reports.flatMap(({ notes }) => notes)
});

module.exports = {
  verdictOf,
  isGreen,
  blocks,
  findingsOf,
  VERDICTS,
  reportOf,
  extendReport,
  joinReports,
};
