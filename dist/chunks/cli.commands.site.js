"use strict";
const {
  buildSite,
  summaryOf,
} = require("./report.site-pages.js");
require("./library.whole-publication.js");
require("./flows.reader.site-article.js");
require("./flows.reader.withheld.js");
require("./flows.reader.grounds.js");
require("./flows.reader.account.js");
require("./pages.text.words.js");
require("./flows.reader.site-data.js");
require("./flows.layouts.mixed.reach.js");
require("./pages.editable.js");
require("./core.markup.js");
require("./adapters.disk.scratch.js");
const {
  say,
  warn,
  withProgress,
} = require("./cli.terminal.js");
require("./report.js");
require("./library.connect.js");
require("./library.workspace.js");
require("./adapters.js");
require("./flows.js");
require("./checks.js");
require("./manifest.js");
require("./core.js");

// src/cli/commands/site.ts
var siteCommand = (webAssets) => async (path, flags) => {
  const outcome = await withProgress(
    (advance) => buildSite(path ?? ".", flags, webAssets, advance)
  );
  warn(outcome.warnings);
  say(...outcome.notes, summaryOf(outcome, flags));
  return 0;
};
module.exports = {
  siteCommand,
};
