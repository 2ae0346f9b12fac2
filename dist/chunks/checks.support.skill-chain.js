"use strict";
const {
  verifySkillChain,
} = require("./evidence.skill-chain.chain.js");
const {
  fail,
  found,
  pass,
  warn,
} = require("./checks.js");
require("./manifest.js");
const {
  listSome,
  quote,
  stringAt,
} = require("./core.js");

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
module.exports = {
  judgeChain,
};
