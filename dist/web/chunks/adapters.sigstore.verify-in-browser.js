// src/adapters/sigstore/verify-in-browser.ts
import { SigstoreVerifier } from "../vendor/freedomofpress.sigstore-browser.js";
async function verifyInBrowser(bundle, root) {
  const verifier = new SigstoreVerifier();
  await verifier.loadSigstoreRoot(root);
  await verifier.verifyDsse(bundle, { verify: () => void 0 });
}
export {
  verifyInBrowser
};
