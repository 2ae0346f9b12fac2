import {
  canonicalize,
  omit
} from "./core.canonical.js";
import {
  sha256Hex
} from "./core.hash.js";

// src/manifest/forms.ts
function canonicalForm(manifest, form) {
  if (form === "anchor") return canonicalize(omit(manifest, "verifier"));
  const unsigned = omit(manifest, "verifier", "signature");
  if (form === "signature") return canonicalize(unsigned);
  return canonicalize({ ...unsigned, author: omit(manifest.author, "wallet_sig") });
}
var manifestHash = (manifest) => sha256Hex(canonicalForm(manifest, "anchor"));

export {
  canonicalForm,
  manifestHash
};
