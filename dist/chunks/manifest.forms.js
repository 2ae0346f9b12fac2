"use strict";
const {
  publicKeyOf,
  sign,
} = require("./core.ed25519.js");
const {
  canonicalize,
  omit,
} = require("./core.canonical.js");
const {
  sha256Hex,
} = require("./core.hash.js");
const {
  toBase64,
} = require("./core.bytes.js");

// src/manifest/forms.ts
var FORMS = ["wallet", "signature", "anchor"];
function canonicalForm(manifest, form) {
  if (form === "anchor") return canonicalize(omit(manifest, "verifier"));
  const unsigned = omit(manifest, "verifier", "signature");
  if (form === "signature") return canonicalize(unsigned);
  return canonicalize({ ...unsigned, author: omit(manifest.author, "wallet_sig") });
}
var manifestHash = (manifest) => sha256Hex(canonicalForm(manifest, "anchor"));
var withSignature = (manifest, publicKey, signature) => ({
  ...manifest,
  signature: { alg: "ed25519", public_key: toBase64(publicKey), sig: toBase64(signature) }
});
var signManifest = (manifest, seed) => withSignature(manifest, publicKeyOf(seed), sign(canonicalForm(manifest, "signature"), seed));

module.exports = {
  FORMS,
  canonicalForm,
  manifestHash,
  withSignature,
  signManifest,
};
