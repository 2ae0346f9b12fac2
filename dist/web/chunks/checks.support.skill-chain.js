import {
  canonicalHash,
  fail,
  found,
  isObject,
  isSha256Hex,
  parseTimestamp,
  pass,
  stringAt,
  warn
} from "./web.article.js";
import "./web.trust-root.js";
import {
  listSome,
  quote
} from "./web.frame.js";

// src/evidence/skill-chain/chain.ts
var CHAIN_SCHEMA = "apai.provenance.v0.1";
var NO_TRUST_ROOT = "stub-v0.1-no-trust-root";
var STEP_TYPES = ["publish", "retrieval", "install"];
var MAX_STEPS = 16;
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
    const warn2 = (text) => result.warnings.push(`step ${index} (${type}): ${text}`);
    const mismatch = (field, expected) => {
      if (step[field] === expected) return false;
      linked = false;
      warn2(`${field} mismatch. expected ${expected}, got ${quote(step[field])}`);
      return true;
    };
    result.stepsPresent.push(type);
    if (!mayFollow(step, steps[index - 1])) {
      ordered = false;
      warn2("out of order: a chain runs publish, retrieval, then installs");
    }
    const installId = stringAt(step.payload, "install_id");
    if (installId && installIds.has(installId)) warn2("repeats the install_id of an earlier step");
    if (installId) installIds.add(installId);
    if (mismatch("prev_hash", linkAfter(steps[index - 1]))) continue;
    result.stepsVerified.push(`${type}:chain-link`);
    if (step.payload === void 0) warn2("no payload, so payload_sha256 was not checked");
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

// src/checks/support/skill-chain.ts
var plainVersion = (version) => version.replace(/^v(?=\d)/, "");
function bindingOf(chain, skill) {
  const unbound = "but the chain is not bound to the article";
  if (!skill) return [false, `${unbound}: no recipe was published`];
  if (chain.package !== skill.name)
    return [false, `${unbound}: it is for ${quote(chain.package)}, not ${quote(skill.name)}`];
  const version = stringAt(chain, "package_version");
  if (version && skill.version && plainVersion(version) !== plainVersion(skill.version))
    return [false, `${unbound}: it is for version ${quote(version)}, not ${quote(skill.version)}`];
  const hasVersion = Boolean(version && skill.version);
  if (skill.skill_md_sha256 && chain.package_sha256 === skill.skill_md_sha256)
    return [true, `bound by name${hasVersion ? ", version" : ""} and the hash of the entry file`];
  const bytes = chain.package_sha256 ? "package_sha256 is not the entry file's hash, and the package is not at hand to be hashed" : "it has no package_sha256";
  if (hasVersion) return [true, `bound by name and version, not by content: ${bytes}`];
  const absent = version ? "skill.version" : "package_version";
  return [
    false,
    `${unbound} by more than its name: ${bytes}, and there is no ${absent} to compare`
  ];
}
function judgeChain(value, { skill }) {
  const { chainIntegrity, stepsPresent, warnings } = verifySkillChain(value);
  if (chainIntegrity !== "verified") {
    const failure = fail(
      `the chain is ${chainIntegrity === "broken" ? "broken" : "malformed"}: ${listSome(warnings, 3)}`,
      {
        hint: "Use the chain exactly as the registry issued it, or remove it."
      }
    );
    return chainIntegrity === "broken" ? failure : found("unreadable", failure);
  }
  const [isBound, how] = bindingOf(value, skill);
  const message = `the links of ${stepsPresent.join(", ")} hold (no identity is verified), ${how}`;
  if (warnings.length > 0) return warn(`${message}; with warnings: ${listSome(warnings, 3)}`);
  return isBound ? pass(message) : warn(message);
}
export {
  judgeChain
};
