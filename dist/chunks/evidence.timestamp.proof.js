"use strict";
const {
  APPEND,
  FILE_HASHES,
  MAX_MESSAGE_SIZE,
  PREPEND,
  SHA256,
  bitcoinClaimsIn,
  follow,
  joinInMerkleTree,
  merge,
  pendingIn,
  stampOf,
} = require("./evidence.timestamp.proof.shared.js");
require("./core.hash.js");
require("./core.bytes.js");
require("./core.errors.js");
module.exports = {
  APPEND,
  FILE_HASHES,
  MAX_MESSAGE_SIZE,
  PREPEND,
  SHA256,
  bitcoinClaimsIn,
  follow,
  joinInMerkleTree,
  merge,
  pendingIn,
  stampOf,
};
