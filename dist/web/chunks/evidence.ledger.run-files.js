import {
  HEAD_PATH,
  POLICY_PATH,
  SIZE_LIMITS,
  SUBJECT_PATH,
  canonicalHash,
  canonicalize,
  decodePublicKey,
  enforceLimit,
  formatJson,
  fromBase64,
  omit,
  parseJson,
  publicKeyOf,
  receiptPath,
  schemaProblems,
  sha256Hex,
  sign,
  timestampOf,
  toBase64,
  utf8,
  valueAt,
  verify
} from "./web.article.js";
import {
  InputError,
  inFile
} from "./web.frame.js";

// src/evidence/ledger/records.ts
var NO_RECEIPT = "0".repeat(64);
var keyIdOf = (publicKey) => sha256Hex(publicKey).slice(0, 16);
var policyUnsigned = (policy) => ({
  ...policy,
  issuer: omit(policy.issuer, "signature")
});
var receiptUnsigned = (receipt) => ({
  ...receipt,
  signer: omit(receipt.signer, "signature")
});
var receiptUnlinked = (receipt) => ({
  ...receiptUnsigned(receipt),
  chain: omit(receipt.chain, "this_receipt_hash")
});
var policyIdOf = (policy) => canonicalHash(omit(policyUnsigned(policy), "policy_id"));
var policySignedBytes = (policy) => canonicalize(policyUnsigned(policy));
var receiptIdOf = (receipt) => canonicalHash(omit(receiptUnlinked(receipt), "receipt_id"));
var receiptHashOf = (receipt) => canonicalHash(receiptUnlinked(receipt));
var receiptSignedBytes = (receipt) => canonicalize(receiptUnsigned(receipt));
function signerOf(seed) {
  const publicKey = publicKeyOf(seed);
  return { public_key: toBase64(publicKey), key_id: keyIdOf(publicKey), signature: "" };
}
function appendLedgerReceipt(run, event, { seed, now }) {
  const { event_type, action = "NONE", reason_code = "OK", details = "" } = event;
  const last = run.receipts.at(-1);
  const receipt = {
    receipt_v: "1",
    receipt_id: "",
    run_id: last?.run_id ?? run.policy.policy_id.slice(0, 32),
    counter: run.receipts.length + 1,
    timestamp: timestampOf(now),
    event_type,
    decision: { action, reason_code, details },
    policy: { policy_id: run.policy.policy_id },
    chain: {
      prev_receipt_hash: last?.chain.this_receipt_hash ?? NO_RECEIPT,
      this_receipt_hash: ""
    },
    signer: signerOf(seed)
  };
  receipt.receipt_id = receiptIdOf(receipt);
  receipt.chain.this_receipt_hash = receiptHashOf(receipt);
  receipt.signer.signature = toBase64(sign(receiptSignedBytes(receipt), seed));
  return { ...run, receipts: [...run.receipts, receipt] };
}
function startLedgerRun(name, measurements, signing) {
  const subject = { subject_v: "1", name, files: measurements.map((entry) => omit(entry, "type")) };
  const policy = {
    policy_v: "1",
    policy_id: "",
    policy_version: "1.0.0",
    created_at: timestampOf(signing.now),
    issuer: signerOf(signing.seed),
    subject: {
      subject_type: "FILESYSTEM",
      subject_manifest_ref: SUBJECT_PATH,
      subject_manifest_sha256: canonicalHash(subject)
    },
    measurement_set: measurements,
    drift_rules: { mode: "STRICT_HASH_MATCH" },
    // Drift is reported. Taking an article down is the publisher's decision.
    enforcement_mapping: { DRIFT_DETECTED: "CONTINUE", SIGNATURE_INVALID: "QUARANTINE" },
    ttl: { enabled: false }
  };
  policy.policy_id = policyIdOf(policy);
  policy.issuer.signature = toBase64(sign(policySignedBytes(policy), signing.seed));
  const loaded = appendLedgerReceipt(
    { policy, subject, receipts: [] },
    { event_type: "POLICY_LOADED" },
    signing
  );
  return appendLedgerReceipt(loaded, { event_type: "MEASUREMENT_OK", action: "CONTINUE" }, signing);
}
var isMeasurement = ({ event_type }) => event_type === "MEASUREMENT_OK" || event_type === "DRIFT_DETECTED";
function driftOf(run) {
  const last = run.receipts.findLast(isMeasurement);
  return last?.event_type === "DRIFT_DETECTED" ? last.decision.reason_code : void 0;
}
var isDrifting = (run) => driftOf(run) !== void 0;

// src/evidence/ledger/check-run.ts
var BUNDLE_CHECKS = [
  "bundle_integrity",
  "policy_validity",
  "receipt_signatures",
  "receipt_hashes",
  "chain_continuity",
  "policy_consistency",
  "required_events"
];
async function isSignedBy(signer, message) {
  const [publicKey, signature] = [decodePublicKey(signer.public_key), fromBase64(signer.signature)];
  if (!publicKey || !signature || keyIdOf(publicKey) !== signer.key_id) return false;
  return verify(signature, message, publicKey);
}
async function policyProblem({ policy, subject }) {
  if (policyIdOf(policy) !== policy.policy_id) return "policy_id is not the hash of the policy";
  if (!await isSignedBy(policy.issuer, policySignedBytes(policy))) {
    return "the signature of the policy does not verify";
  }
  const signed = policy.subject.subject_manifest_sha256;
  return signed === void 0 || signed === canonicalHash(subject) ? void 0 : "the subject manifest is not the one that the policy signs";
}
function eventsProblem(receipts, exported) {
  if (receipts[0]?.event_type !== "POLICY_LOADED") return "the first event is not POLICY_LOADED";
  if (!receipts.some(isMeasurement)) return "there is no measurement";
  return exported && receipts.at(-1)?.event_type !== "BUNDLE_EXPORTED" ? "the last event is not BUNDLE_EXPORTED" : void 0;
}
async function checkRun(run, { exported }) {
  const { policy, receipts, head } = run;
  const first = (what, holds) => {
    const index = receipts.findIndex((receipt, at) => !holds(receipt, at));
    return index === -1 ? void 0 : `receipt ${index + 1} ${what}`;
  };
  const signed = await Promise.all(
    receipts.map((receipt) => isSignedBy(receipt.signer, receiptSignedBytes(receipt)))
  );
  const headHolds = valueAt(head, "head_counter") === receipts.length && valueAt(head, "head_receipt_hash") === receipts.at(-1)?.chain.this_receipt_hash;
  return {
    policy_validity: await policyProblem(run),
    receipt_signatures: first("has a signature that does not verify", (_, index) => signed[index]),
    receipt_hashes: first(
      "does not hash to its receipt_id and this_receipt_hash",
      (receipt) => receiptIdOf(receipt) === receipt.receipt_id && receiptHashOf(receipt) === receipt.chain.this_receipt_hash
    ),
    chain_continuity: first(
      "does not follow the one before it",
      ({ counter, chain, run_id }, index) => counter === index + 1 && run_id === receipts[0]?.run_id && chain.prev_receipt_hash === (receipts[index - 1]?.chain.this_receipt_hash ?? NO_RECEIPT)
    ) ?? (headHolds ? void 0 : "chain_head.json does not name the last receipt"),
    policy_consistency: first(
      "names another policy",
      (receipt) => receipt.policy.policy_id === policy.policy_id
    ),
    required_events: eventsProblem(receipts, exported)
  };
}

// src/evidence/ledger/run-files.ts
import validatePolicy from "../vendor/schemas.ledger-policy.schema.js";
import validateReceipt from "../vendor/schemas.ledger-receipt.schema.js";
var jsonFile = (value) => utf8(formatJson(value));
function filesOfRun({ policy, subject, receipts }) {
  const head = {
    head_counter: receipts.length,
    head_receipt_hash: receipts.at(-1)?.chain.this_receipt_hash
  };
  return new Map([
    [POLICY_PATH, jsonFile(policy)],
    [SUBJECT_PATH, jsonFile(subject)],
    ...receipts.map((receipt) => [receiptPath(receipt.counter), jsonFile(receipt)]),
    [HEAD_PATH, jsonFile(head)]
  ]);
}
function readJsonFile(files, path, validate) {
  const bytes = files.get(path);
  if (!bytes) throw new InputError(`${path} is missing`);
  enforceLimit(path, bytes.length, SIZE_LIMITS.ledgerFile);
  const value = inFile(path, () => parseJson(bytes));
  const [problem] = validate ? schemaProblems(validate, value) : [];
  if (problem) throw new InputError(`${path}: ${problem.message}`);
  return value;
}
function readRun(files) {
  const receiptPaths = [...files.keys()].filter((path) => path.startsWith("receipts/") && path !== HEAD_PATH).sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  return {
    policy: readJsonFile(files, POLICY_PATH, validatePolicy),
    subject: readJsonFile(files, SUBJECT_PATH),
    receipts: receiptPaths.map(
      (path) => readJsonFile(files, path, validateReceipt)
    ),
    head: readJsonFile(files, HEAD_PATH)
  };
}

export {
  startLedgerRun,
  isDrifting,
  BUNDLE_CHECKS,
  checkRun,
  filesOfRun,
  readJsonFile,
  readRun
};
