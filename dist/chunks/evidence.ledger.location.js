"use strict";
const {
  VERIFIER_DIR,
} = require("./manifest.layout.js");

// src/evidence/ledger/location.ts
var LEDGER_DIR = `${VERIFIER_DIR}/ledger`;
var POLICY_PATH = "policy/policy_artifact.json";
var SUBJECT_PATH = "subject/subject_manifest.json";
var HEAD_PATH = "receipts/chain_head.json";
var serialName = (serial) => String(serial).padStart(4, "0");
var runFolder = (serial) => `${LEDGER_DIR}/${serialName(serial)}`;
var receiptPath = (counter) => `receipts/${serialName(counter)}.json`;
var runPaths = (receipts) => [
  POLICY_PATH,
  SUBJECT_PATH,
  HEAD_PATH,
  ...Array.from({ length: receipts }, (_, index) => receiptPath(index + 1))
];
var isLedgerFile = (path) => path.startsWith(`${LEDGER_DIR}/`);
function hasLedger({ entries }) {
  for (const path of entries.keys()) if (isLedgerFile(path)) return true;
  return false;
}

module.exports = {
  LEDGER_DIR,
  POLICY_PATH,
  SUBJECT_PATH,
  HEAD_PATH,
  runFolder,
  receiptPath,
  runPaths,
  isLedgerFile,
  hasLedger,
};
