"use strict";
// src/library/lazy.ts
async function verifyAicpm(page, providers) {
  return (await Promise.resolve().then(() => require("./evidence.aicpm.verify.js"))).verifyAicpm(page, providers);
}
async function verifyBundle(archive, trustedKeys) {
  return (await Promise.resolve().then(() => require("./evidence.ledger.bundle.js"))).verifyBundle(archive, trustedKeys);
}
async function createBundle(run, signing) {
  const { packBundle } = await Promise.resolve().then(() => require("./evidence.ledger.bundle.js"));
  const { default: verifier } = await Promise.resolve().then(() => require("./bundle-verifier.js"));
  return packBundle(run, signing, verifier);
}

module.exports = {
  verifyAicpm,
  verifyBundle,
  createBundle,
};
