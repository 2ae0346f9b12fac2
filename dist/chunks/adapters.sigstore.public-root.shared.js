"use strict";
// src/adapters/sigstore/public-root.ts
const {
  default: seeds,
} = require("../vendor/sigstore.tuf.seeds.js");
var TUF_URL = "https://tuf-repo-cdn.sigstore.dev";
var ROOT_TARGET = "trusted_root.json";
var decoded = (text = "") => Buffer.from(text, "base64");
var SEED = {
  tufRoot: decoded(seeds[TUF_URL]?.["root.json"]),
  trustedRoot: decoded(seeds[TUF_URL]?.targets[ROOT_TARGET])
};

module.exports = {
  TUF_URL,
  ROOT_TARGET,
  SEED,
};
