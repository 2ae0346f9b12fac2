"use strict";
// src/adapters/sigstore/verify-in-node.ts
const {
  bundleFromJSON,
} = require("../vendor/sigstore.bundle.js");
const {
  TrustedRoot: RootMessage,
} = require("../vendor/sigstore.protobuf-specs.js");
const {
  toSignedEntity,
  toTrustMaterial,
  Verifier,
} = require("../vendor/sigstore.verify.js");
function verifyInNode(bundle, root) {
  new Verifier(toTrustMaterial(RootMessage.fromJSON(root))).verify(
    toSignedEntity(bundleFromJSON(bundle))
  );
}
module.exports = {
  verifyInNode,
};
