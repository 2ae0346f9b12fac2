"use strict";
const {
  parseCategories,
  parseConfig,
} = require("./flows.policy.config.shared.js");
require("./checks.engine.order.js");
require("./pages.loads.unpinned.js");
require("./pages.skim.js");
require("./checks.files-listed.js");
require("./checks.support.compare-file.js");
require("./manifest.logins.js");
require("./checks.engine.policy.js");
require("./checks.support.receipt-state.js");
require("./core.lfs.js");
require("./manifest.corrections.js");
require("./core.async.js");
require("./pages.label.js");
require("./pages.disclosure.js");
require("./manifest.claims.js");
require("./evidence.ledger.location.js");
require("./checks.support.evidence-files.js");
require("./checks.support.resolve-path.js");
require("./pages.loads.tags.js");
require("./pages.header.js");
require("./checks.engine.outcome.js");
require("./core.schema.js");
require("./core.folder.js");
require("./manifest.layout.js");
require("./core.paths.js");
require("./manifest.receipt.js");
require("./core.version.js");
require("./manifest.forms.js");
require("./evidence.aicpm.result.js");
require("./evidence.key-set.js");
require("./core.time.js");
require("./core.ed25519.js");
require("./core.canonical.js");
require("./core.json.js");
require("./core.limits.js");
require("./core.text.js");
require("./core.words.js");
require("./core.hash.js");
require("./core.bytes.js");
require("./core.errors.js");
module.exports = {
  parseCategories,
  parseConfig,
};
