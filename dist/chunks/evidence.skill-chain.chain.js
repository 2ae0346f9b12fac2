"use strict";
const {
  InputError,
  canonicalHash,
  isObject,
  isSha256Hex,
  parseTimestamp,
  quote,
  stringAt,
  valueAt,
} = require("./core.js");

// src/evidence/skill-chain/chain.ts
var CHAIN_SCHEMA = "apai.provenance.v0.1";
var NO_TRUST_ROOT = "stub-v0.1-no-trust-root";
var STEP_TYPES = ["publish", "retrieval", "install"];
var MAX_STEPS = 16;
var looksLikeSkillChain = (value) => stringAt(value, "schema")?.startsWith("apai.provenance.") ?? false;
var linkAfter = (step) => step ? canonicalHash({ payload_sha256: step.payload_sha256, signature: step.signature }) : "GENESIS";
function stepMalformation(step) {
  if (!isObject(step)) return "is not an object";
  if (!STEP_TYPES.some((type) => type === step.step_type)) return "has no known step_type";
  if (!stringAt(step, "actor", "id")) return "has no actor";
  if (parseTimestamp(step.timestamp) === void 0) return "has no valid timestamp";
  const absent = ["payload_sha256", "prev_hash", "signature"].find((key) => !stringAt(step, key));
  return absent && `has no ${absent}`;
}
function malformation(chain) {
  if (!isObject(chain)) return "no chain was given";
  if (chain.schema !== CHAIN_SCHEMA) return `schema is not ${CHAIN_SCHEMA}`;
  const absent = ["chain_id", "package"].find((key) => !stringAt(chain, key));
  if (absent) return `the chain has no ${absent}`;
  if (chain.package_sha256 !== void 0 && !isSha256Hex(chain.package_sha256)) {
    return "package_sha256 is not a SHA-256 hash";
  }
  if (!Array.isArray(chain.steps) || chain.steps.length === 0) return "the chain has no steps";
  if (chain.steps.length > MAX_STEPS) return `the chain is past the limit of ${MAX_STEPS} steps`;
  for (const [index, step] of chain.steps.entries()) {
    const problem = stepMalformation(step);
    if (problem) return `step ${index} ${problem}`;
  }
  return void 0;
}
function mayFollow(step, previous) {
  if (!previous || step.step_type === "install") return true;
  return STEP_TYPES.indexOf(step.step_type) > STEP_TYPES.indexOf(previous.step_type);
}
function verifySkillChain(value) {
  const result = {
    schema: "apai.provenance-verify.v0.1",
    chainIntegrity: "missing",
    signatures: NO_TRUST_ROOT,
    trustRoot: NO_TRUST_ROOT,
    stepsPresent: [],
    stepsVerified: [],
    warnings: []
  };
  const problem = malformation(value);
  if (problem) return { ...result, warnings: [problem] };
  const { steps, trustRoot } = value;
  const installIds = /* @__PURE__ */ new Set();
  let [linked, ordered] = [true, true];
  for (const [index, step] of steps.entries()) {
    const type = step.step_type;
    const warn = (text) => result.warnings.push(`step ${index} (${type}): ${text}`);
    const mismatch = (field, expected) => {
      if (step[field] === expected) return false;
      linked = false;
      warn(`${field} mismatch. expected ${expected}, got ${quote(step[field])}`);
      return true;
    };
    result.stepsPresent.push(type);
    if (!mayFollow(step, steps[index - 1])) {
      ordered = false;
      warn("out of order: a chain runs publish, retrieval, then installs");
    }
    const installId = stringAt(step.payload, "install_id");
    if (installId && installIds.has(installId)) warn("repeats the install_id of an earlier step");
    if (installId) installIds.add(installId);
    if (mismatch("prev_hash", linkAfter(steps[index - 1]))) continue;
    result.stepsVerified.push(`${type}:chain-link`);
    if (step.payload === void 0) warn("no payload, so payload_sha256 was not checked");
    else if (!mismatch("payload_sha256", canonicalHash(step.payload))) {
      result.stepsVerified.push(`${type}:payload-hash`);
    }
  }
  if (steps[0]?.step_type !== "publish") result.warnings.push("partial chain: no publish step");
  if (trustRoot !== NO_TRUST_ROOT)
    result.warnings.push("trustRoot is ignored: version 0.1 has none");
  return { ...result, chainIntegrity: integrityOf(linked, ordered) };
}
function integrityOf(linked, ordered) {
  if (!linked) return "broken";
  return ordered ? "verified" : "missing";
}
function linkedAfter(previous, draft) {
  if (valueAt(draft, "payload") === void 0)
    throw new InputError(
      "a step has no payload",
      "Give it step_type, actor, timestamp and payload."
    );
  return {
    ...draft,
    payload_sha256: canonicalHash(draft.payload),
    prev_hash: linkAfter(previous),
    signature: `stub-ed25519:${canonicalHash(draft)}`
  };
}
function requireVerified(chain, subject) {
  const { chainIntegrity, warnings } = verifySkillChain(chain);
  if (chainIntegrity === "verified") return chain;
  throw new InputError(
    `${subject} does not verify: ${warnings.join("; ")}`,
    chainIntegrity === "broken" ? "Start from the chain exactly as it was issued." : `A chain is publish, retrieval, then installs, ${MAX_STEPS} steps at most. Start a new one for more.`
  );
}
function createSkillChain(about, drafts) {
  const steps = [];
  for (const draft of drafts) steps.push(linkedAfter(steps.at(-1), draft));
  const chain = { schema: CHAIN_SCHEMA, ...about, trustRoot: NO_TRUST_ROOT, steps };
  return requireVerified(chain, "a chain of these steps");
}
function appendSkillChainStep(chain, draft) {
  const { steps } = requireVerified(chain, "the chain");
  const longer = { ...chain, steps: [...steps, linkedAfter(steps.at(-1), draft)] };
  return requireVerified(longer, "the chain with this step");
}

module.exports = {
  looksLikeSkillChain,
  verifySkillChain,
  createSkillChain,
  appendSkillChainStep,
};
