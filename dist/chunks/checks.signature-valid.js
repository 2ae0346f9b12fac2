"use strict";
const {
  correctManifestValue,
} = require("./manifest.corrections.js");
const {
  claimsOf,
  fail,
  looseJson,
  parseLfsPointer,
  pass,
  warn,
} = require("./manifest.claims.js");
const {
  schemaProblems,
} = require("./core.schema.js");
const {
  BUILT_IN_CATEGORIES,
  MAX_COMMIT_DIGITS,
} = require("./manifest.receipt.js");
const {
  canonicalForm,
} = require("./manifest.forms.js");
const {
  decodePublicKey,
  isUsableKey,
  verify,
} = require("./core.ed25519.js");
const {
  fieldLocator,
  listAt,
  parseJsonText,
  stringAt,
} = require("./core.json.js");
const {
  decodeText,
} = require("./core.text.js");
const {
  closest,
  count,
  listSome,
  quote,
} = require("./core.words.js");
const {
  MAX_ASSETS,
  SIZE_LIMITS,
  enforceLimit,
} = require("./core.limits.js");
const {
  InputError,
} = require("./core.errors.js");
const {
  fromBase64,
  utf8,
} = require("./core.bytes.js");

// src/manifest/parse.ts
const {
  default: validate,
} = require("../vendor/schemas.manifest.schema.js");
function categoryProblems(value, categories) {
  const category = stringAt(value, "article", "category");
  if (category === void 0 || categories.includes(category)) return [];
  const meant = closest(category, categories);
  return [
    {
      field: ["article", "category"],
      message: `article.category is ${quote(category)}, but must be one of ${listSome(categories)}`,
      hint: meant ? `Write ${quote(meant)}.` : "Use one of those. A new category goes into config/categories.yaml first, in a change of its own."
    }
  ];
}
function withCause(problem, value) {
  const commit = stringAt(value, "skill", "repo_commit") ?? "";
  if (problem.field.join(".") !== "skill.repo_commit" || !/^[0-9a-f]{64}$/.test(commit))
    return problem;
  return {
    ...problem,
    message: `skill.repo_commit has 64 digits, as a commit in a SHA-256 repository does, and the schema allows ${MAX_COMMIT_DIGITS}`,
    hint: `If it is that commit, write its start: "${commit.slice(0, MAX_COMMIT_DIGITS)}". The hash of the entry file belongs in skill_md_sha256.`
  };
}
function manifestProblems(value, categories = BUILT_IN_CATEGORIES) {
  if (listAt(value, "article", "assets").length > MAX_ASSETS) {
    const message = `article.assets is longer than the limit of ${count(MAX_ASSETS, "asset")}`;
    return [{ field: ["article", "assets"], message, hint: "Pack small files into an archive." }];
  }
  return [
    ...schemaProblems(validate, value, correctManifestValue).map(
      (problem) => withCause(problem, value)
    ),
    ...categories === "any" ? [] : categoryProblems(value, categories)
  ];
}
function readManifestJson(bytes) {
  enforceLimit("the manifest", bytes.length, SIZE_LIMITS.manifest);
  if (parseLfsPointer(bytes)) {
    throw new InputError("the manifest is a Git LFS pointer", "Keep ai-audit.json out of Git LFS.");
  }
  const source = decodeText(bytes);
  if (bytes.length > SIZE_LIMITS.manifest.bytes && !claimsOf(looseJson(source.text)).receipted)
    enforceLimit("the manifest", bytes.length, { ...SIZE_LIMITS.manifest, reserve: 0 });
  return { ...source, value: parseJsonText(source.text) };
}
var parseManifest = (source, categories = BUILT_IN_CATEGORIES) => readManifest(typeof source === "string" ? utf8(source) : source, categories).manifest;
function readManifest(bytes, categories = "any") {
  const { value, ...source } = readManifestJson(bytes);
  const [problem] = manifestProblems(value, categories);
  if (!problem) return { ...source, manifest: value };
  const position = fieldLocator(source.text)(problem.field);
  throw new InputError(`${problem.message} (line ${position.line})`, problem.hint, position);
}

// src/checks/signature-valid.ts
var hint = "Run `ai-audit sign <folder>` after the last edit, and after any wallet signature.";
var [keyField, sigField] = [
  ["signature", "public_key"],
  ["signature", "sig"]
];
var signatureValid = {
  name: "signature_valid",
  title: "Author's signature",
  meaning: "The author's Ed25519 signature covers the manifest as it is.",
  inBrowser: true,
  waivable: true,
  run: async ({ manifest }) => {
    if (!manifest.signature) {
      return warn("the manifest is not signed", { hint: "Sign it with `ai-audit sign <folder>`." });
    }
    const publicKey = decodePublicKey(manifest.signature.public_key);
    if (!publicKey) {
      return fail("signature.public_key is not base64 of an Ed25519 key, raw or DER", {
        field: keyField,
        hint
      });
    }
    const signature = fromBase64(manifest.signature.sig);
    if (signature?.length !== 64)
      return fail("signature.sig is not base64 of 64 bytes", { field: sigField, hint });
    if (await verify(signature, canonicalForm(manifest, "signature"), publicKey)) {
      return pass("the Ed25519 signature verifies");
    }
    if (!isUsableKey(publicKey)) {
      return fail("signature.public_key is a small-order or invalid key, which proves nothing", {
        field: keyField,
        hint: "Make a key with `ai-audit keygen`, and sign again."
      });
    }
    return fail(
      "the signature does not verify: the manifest changed after signing, or another key signed it",
      { field: sigField, hint }
    );
  }
};

module.exports = {
  manifestProblems,
  readManifestJson,
  parseManifest,
  readManifest,
  signatureValid,
};
