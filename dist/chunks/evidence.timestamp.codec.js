"use strict";
const {
  readProof,
  readProofOfAnyHash,
  readStamp,
  writeProof,
  writeStamp,
} = require("./evidence.timestamp.codec.shared.js");
require("./core.limits.js");
require("./evidence.timestamp.proof.shared.js");
require("./core.hash.js");
require("./core.bytes.js");
require("./core.errors.js");
module.exports = {
  readProof,
  readProofOfAnyHash,
  readStamp,
  writeProof,
  writeStamp,
};
