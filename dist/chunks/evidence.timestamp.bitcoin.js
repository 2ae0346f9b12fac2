"use strict";
const {
  BudgetSpent,
  UnknownBlock,
  confirmInBitcoin,
  hashOfHeader,
  otherHeaderThan,
} = require("./evidence.timestamp.bitcoin.shared.js");
require("./core.time.js");
require("./evidence.timestamp.proof.shared.js");
require("./core.hash.js");
require("./core.bytes.js");
require("./core.errors.js");
module.exports = {
  BudgetSpent,
  UnknownBlock,
  confirmInBitcoin,
  hashOfHeader,
  otherHeaderThan,
};
