"use strict";
const {
  fromBase64,
  startsWith,
  toHex,
  utf8,
} = require("./core.bytes.js");

// src/core/ed25519.ts
const noble = require("../vendor/noble.ed25519.js");
const {
  sha512,
} = require("../vendor/noble.hashes.sha2.js");
noble.hashes.sha512 = sha512;
var SPKI_PREFIX = [48, 42, 48, 5, 6, 3, 43, 101, 112, 3, 33, 0];
var SSH_KEY_PREFIX = utf8("\0\0\0\vssh-ed25519\0\0\0 ");
function decodePublicKey(base64) {
  const bytes = fromBase64(base64);
  return bytes?.length === 32 ? bytes : afterPrefix(bytes, SPKI_PREFIX);
}
function decodeSshPublicKey(line) {
  const [type, blob = ""] = line.trim().split(/\s+/);
  return type === "ssh-ed25519" ? afterPrefix(fromBase64(blob), SSH_KEY_PREFIX) : void 0;
}
function afterPrefix(bytes, prefix) {
  if (bytes?.length !== prefix.length + 32 || !startsWith(bytes, prefix)) return void 0;
  return bytes.slice(prefix.length);
}
var publicKeyOf = (seed) => noble.getPublicKey(seed);
var sign2 = (message, seed) => noble.sign(message, seed);
function isUsableKey(publicKey) {
  try {
    return !noble.Point.fromBytes(publicKey, false).isSmallOrder();
  } catch {
    return false;
  }
}
function verifyInScript(signature, message, publicKey) {
  try {
    const points = [publicKey, signature.subarray(0, 32)];
    return isUsableKey(publicKey) && points.every((point) => noble.Point.fromBytes(point, false).isTorsionFree()) && noble.verify(signature, message, publicKey, { zip215: false });
  } catch {
    return false;
  }
}
var importKey = async (publicKey) => {
  const raw = publicKey;
  const key = await crypto.subtle.importKey("raw", raw, "Ed25519", false, ["verify"]);
  return (signature, message) => crypto.subtle.verify("Ed25519", key, signature, message);
};
function importKeysWith(importer) {
  importKey = importer;
}
async function createVerifier(publicKey) {
  if (!isUsableKey(publicKey)) return () => false;
  try {
    return await importKey(publicKey);
  } catch {
    return (signature, message) => verifyInScript(signature, message, publicKey);
  }
}
var verifiers = /* @__PURE__ */ new Map();
var MAX_KEPT_VERIFIERS = 1024;
async function verify2(signature, message, publicKey) {
  if (signature.length !== 64) return false;
  const name = toHex(publicKey);
  let verifier = verifiers.get(name);
  if (!verifier) {
    if (verifiers.size >= MAX_KEPT_VERIFIERS) verifiers.clear();
    verifier = createVerifier(publicKey);
    verifiers.set(name, verifier);
  }
  return (await verifier)(signature, message);
}

module.exports = {
  SSH_KEY_PREFIX,
  decodePublicKey,
  decodeSshPublicKey,
  publicKeyOf,
  sign: sign2,
  isUsableKey,
  importKeysWith,
  verify: verify2,
};
