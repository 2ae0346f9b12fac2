"use strict";
const {
  createBundle,
  verifyAicpm,
  verifyBundle,
} = require("./chunks/library.lazy.js");
const {
  verifyObserved,
} = require("./chunks/library.verify-disk.js");
const {
  createProviderReceipt,
  verifyProviderReceipt,
} = require("./chunks/evidence.provider-receipt.receipt.js");
const {
  appendSkillChainStep,
  createSkillChain,
  verifySkillChain,
} = require("./chunks/evidence.skill-chain.chain.js");
const {
  appendLedgerReceipt,
  startLedgerRun,
} = require("./chunks/evidence.ledger.records.js");
const {
  createAicpm,
} = require("./chunks/evidence.aicpm.chunk.js");
require("./chunks/evidence.model-id.js");
require("./chunks/evidence.key-set.js");
require("./chunks/library.connect.js");
require("./chunks/library.workspace.js");
require("./chunks/adapters.js");
require("./chunks/flows.js");
require("./chunks/checks.js");
const {
  canonicalForm,
  manifestHash,
  parseManifest,
  signManifest,
} = require("./chunks/manifest.js");
const {
  InputError,
  Outage,
  VERSION,
  canonicalize,
} = require("./chunks/core.js");

// src/library/verify.ts
function verify(paths = ".", options = {}) {
  return verifyObserved(typeof paths === "string" ? [paths] : paths, options, {});
}
module.exports = {
  InputError,
  Outage,
  VERSION,
  appendLedgerReceipt,
  appendSkillChainStep,
  canonicalForm,
  canonicalize,
  createAicpm,
  createBundle,
  createProviderReceipt,
  createSkillChain,
  manifestHash,
  parseManifest,
  signManifest,
  startLedgerRun,
  verify,
  verifyAicpm,
  verifyBundle,
  verifyProviderReceipt,
  verifySkillChain,
};
Object.defineProperty(module.exports, "__esModule", { value: true });
