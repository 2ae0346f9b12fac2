"use strict";
const {
  revokedSigners,
  signersOf,
  unlistedSigners,
} = require("./evidence.ledger.signers.shared.js");
require("./evidence.key-set.js");
require("./core.time.js");
require("./core.ed25519.js");
require("./core.json.js");
require("./core.limits.js");
require("./core.text.js");
require("./core.words.js");
require("./core.bytes.js");
require("./core.errors.js");
module.exports = {
  revokedSigners,
  signersOf,
  unlistedSigners,
};
