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
require("./report.js");
require("./library.connect.js");
require("./library.workspace.js");
require("./adapters.js");
const {
  DEFAULT_CONFIG_PATH,
} = require("./flows.js");
require("./checks.js");
require("./manifest.js");
const {
  InputError,
  reportOf,
} = require("./core.js");

// src/action/site-mode.ts
const {
  existsSync,
} = require("node:fs");
const {
  resolve,
} = require("node:path");
async function runSite({ inputs, event, workspace, checkout, webAssets }, site) {
  const root = checkout?.directory ?? workspace;
  const { configPath } = inputs.source;
  if (!checkout && !existsSync(resolve(root, configPath)))
    throw new InputError(
      "the posts are not in the workspace",
      "Put this step into the job that checks the repository out and builds the site."
    );
  const flags = {
    ...site,
    into: resolve(workspace, site.into),
    config: configPath === DEFAULT_CONFIG_PATH ? void 0 : resolve(root, configPath),
    repository: `${event.repository}${event.defaultBranch === void 0 ? "" : `@${event.defaultBranch}`}`,
    trustedRoot: inputs.trustedRoot && resolve(workspace, inputs.trustedRoot)
  };
  const outcome = await buildSite(root, flags, webAssets, () => void 0);
  return reportOf({
    checks: outcome.warnings.map((message) => ({ name: "site_labelled", status: "warn", message })),
    notes: [...outcome.notes, summaryOf(outcome, flags)]
  });
}
module.exports = {
  runSite,
};
