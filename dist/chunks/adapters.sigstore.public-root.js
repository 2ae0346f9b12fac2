"use strict";
const {
  ROOT_TARGET,
  SEED,
  TUF_URL,
} = require("./adapters.sigstore.public-root.shared.js");
module.exports = {
  ROOT_TARGET,
  SEED,
  TUF_URL,
};
