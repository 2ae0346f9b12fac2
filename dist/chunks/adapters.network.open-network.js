"use strict";
const {
  openNetwork,
} = require("./adapters.network.open-network.shared.js");
require("./adapters.git.tree-objects.js");
require("./adapters.git.listing.js");
require("./adapters.git.program.js");
require("./adapters.http.client.js");
require("./adapters.http.proxy.js");
require("./adapters.disk.scratch.js");
require("./evidence.timestamp.bitcoin.shared.js");
require("./evidence.timestamp.proof.shared.js");
require("./adapters.js");
require("./flows.js");
require("./checks.js");
require("./manifest.js");
require("./core.js");
module.exports = {
  openNetwork,
};
