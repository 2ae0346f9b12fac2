"use strict";
const {
  committedBytes,
  committedWithReceipt,
  findRollBack,
  gitWarnings,
} = require("./adapters.git.author-checkout.shared.js");
require("./flows.receipts.older-receipts.js");
require("./flows.receipts.retrace.js");
require("./adapters.git.author-clone.js");
require("./adapters.git.history.js");
require("./adapters.git.remote.js");
require("./adapters.git.tree-objects.js");
require("./adapters.git.listing.js");
require("./adapters.git.program.js");
require("./flows.ports.js");
require("./adapters.http.proxy.js");
require("./adapters.disk.scratch.js");
require("./adapters.js");
require("./flows.js");
require("./checks.js");
require("./manifest.js");
require("./core.js");
module.exports = {
  committedBytes,
  committedWithReceipt,
  findRollBack,
  gitWarnings,
};
