"use strict";
const {
  createProviderReceipt,
  looksLikeProviderReceipt,
  verifyProviderReceipt,
  verifyUnderProviders,
} = require("./evidence.provider-receipt.receipt.shared.js");
require("./evidence.provider-receipt.encoding.js");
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
  createProviderReceipt,
  looksLikeProviderReceipt,
  verifyProviderReceipt,
  verifyUnderProviders,
};
