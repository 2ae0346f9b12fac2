"use strict";
const {
  revokes,
} = require("./evidence.key-set.js");
const {
  decodePublicKey,
  parseTimestamp,
  toBase64,
} = require("./core.js");

// src/evidence/ledger/signers.ts
function normalizeKey(written) {
  const base64 = typeof written === "string" ? written : written.public_key;
  const key = decodePublicKey(base64);
  return key ? toBase64(key) : base64;
}
var signaturesIn = ({ policy, receipts }) => [
  { key: policy.issuer.public_key, time: policy.created_at },
  ...receipts.map(({ signer, timestamp }) => ({ key: signer.public_key, time: timestamp }))
];
var keysOf = (signatures) => [
  ...new Set(signatures.map(({ key }) => normalizeKey(key)))
];
var signersOf = (run) => keysOf(signaturesIn(run));
function unlistedSigners(runs, trusted) {
  const listed = new Set(trusted.map(normalizeKey));
  return keysOf(runs.flatMap(signaturesIn)).filter((signer) => !listed.has(signer));
}
var revokedSigners = (run, trusted) => keysOf(
  signaturesIn(run).filter(
    ({ key, time }) => revokes(trusted, decodePublicKey(key) ?? new Uint8Array(), parseTimestamp(time) ?? Infinity)
  )
);

module.exports = {
  signersOf,
  unlistedSigners,
  revokedSigners,
};
