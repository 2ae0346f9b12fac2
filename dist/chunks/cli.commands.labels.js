"use strict";
const {
  parseSiteUrl,
} = require("./flows.labels.site-url.js");
const {
  addBareLabelFacts,
  addLabelFacts,
} = require("./flows.labels.label-facts.js");
const {
  findWholePublication,
} = require("./library.whole-publication.js");
const {
  groundsOf,
} = require("./flows.reader.grounds.js");
require("./flows.reader.account.js");
require("./flows.layouts.mixed.posts.js");
require("./pages.disclosure.shared.js");
const {
  labelOf,
} = require("./pages.label.js");
require("./pages.flag-values.js");
require("./core.markup.js");
const {
  say,
  warn,
  withProgress,
} = require("./cli.terminal.js");
const {
  tally,
} = require("./report.js");
const {
  connected,
} = require("./library.connect.js");
const {
  publicationAt,
} = require("./library.workspace.js");
const {
  writeAtomically,
} = require("./adapters.js");
const {
  verifyPublication,
} = require("./flows.js");
require("./checks.js");
require("./manifest.js");
const {
  compareText,
  count,
  formatJson,
} = require("./core.js");

// src/flows/labels/collect-labels.ts
async function collectLabels(publication, siteUrl, onArticle) {
  const found = /* @__PURE__ */ new Map();
  const seen = /* @__PURE__ */ new Set();
  const report = await verifyPublication(publication, {
    async onArticle(article, total) {
      seen.add(article.report.path);
      const grounds = await groundsOf(
        article,
        article.files,
        publication.layout.keeperOf(article.report.path)
      );
      await addLabelFacts(found, article, publication, grounds);
      onArticle(total);
    }
  });
  const warnings = await addBareLabelFacts(found, report, seen, publication);
  const labels = [...found].sort(([a], [b]) => compareText(a, b)).map(([path, facts]) => [path, labelOf({ ...facts, siteUrl })]);
  return { report, warnings, labels: Object.fromEntries(labels) };
}

// src/cli/commands/labels.ts
async function labelsCommand(path, flags) {
  const siteUrl = parseSiteUrl(flags.siteUrl);
  const { target, policy, warnings: onRules } = await findWholePublication(path ?? ".", flags);
  const { report, labels, warnings } = await withProgress(
    (advance) => connected(
      { ...flags, mirrors: flags.mirror },
      async (connection) => collectLabels(await publicationAt(target, policy, connection), siteUrl, advance)
    )
  );
  writeAtomically(flags.out, formatJson(labels));
  warn([...onRules, ...warnings]);
  say(`Wrote ${count(Object.keys(labels).length, "label")} to ${flags.out} (${tally(report)}).`);
  return 0;
}
module.exports = {
  labelsCommand,
};
