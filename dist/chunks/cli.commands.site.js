"use strict";
const {
  buildSite,
} = require("./report.site-pages.js");
require("./adapters.disk.scratch.js");
const {
  say,
  withProgress,
} = require("./cli.terminal.js");
require("./report.json.js");
const {
  tally,
} = require("./report.text.js");
require("./library.workspace.js");
require("./library.connect.js");
require("./adapters.network.options.js");
require("./adapters.disk.locate.js");
require("./adapters.disk.files.js");
require("./flows.publication.verify-publication.js");
require("./checks.engine.verify-article.js");
require("./flows.publication.catalogue.js");
require("./adapters.disk.stream.js");
require("./manifest.mirrors.js");
require("./adapters.disk.errors.js");
require("./checks.engine.order.js");
require("./checks.content-hash-match.js");
require("./checks.files-listed.js");
require("./checks.signature-valid.js");
require("./manifest.corrections.js");
require("./checks.support.compare-file.js");
require("./manifest.claims.js");
require("./manifest.logins.js");
require("./evidence.ledger.location.js");
require("./core.schema.js");
require("./core.async.js");
require("./core.results.js");
require("./manifest.receipt.js");
require("./core.version.js");
require("./manifest.forms.js");
require("./evidence.aicpm.result.js");
require("./evidence.key-set.js");
require("./core.canonical.js");
require("./core.ed25519.js");
require("./manifest.layout.js");
require("./core.folder.js");
require("./core.json.js");
require("./core.text.js");
require("./core.words.js");
require("./core.limits.js");
require("./core.time.js");
require("./core.errors.js");
require("./core.hash.js");
require("./core.bytes.js");

// src/cli/commands/site.ts
var siteCommand = (webAssets) => async (path, flags) => {
  const { report } = await withProgress(
    (advance) => buildSite(path ?? ".", flags, webAssets, advance)
  );
  say(`Wrote the site to ${flags.out} (${tally(report)}).`);
  return 0;
};
module.exports = {
  siteCommand,
};
