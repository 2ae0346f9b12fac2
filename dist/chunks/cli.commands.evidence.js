"use strict";
const {
  parseConfig,
} = require("./flows.policy.defaults.js");
require("./pages.flag-values.js");
const {
  describeAicpm,
} = require("./evidence.aicpm.result.js");
require("./evidence.percent.js");
const {
  say,
} = require("./cli.terminal.js");
require("./report.js");
const {
  looksLikeProviderReceipt,
  verifyProviderReceipt,
  verifyUnderProviders,
} = require("./evidence.provider-receipt.receipt.js");
const {
  looksLikeSkillChain,
  verifySkillChain,
} = require("./evidence.skill-chain.chain.js");
require("./evidence.model-id.js");
const {
  parseKeySet,
  parsePublisherKeys,
  refusePageKeys,
  splitKeySet,
} = require("./evidence.key-set.js");
const {
  readUserFile,
} = require("./adapters.js");
require("./flows.js");
const {
  aicpmValid,
  ledgerValid,
  providerReceiptsValid,
  skillChainValid,
} = require("./checks.js");
const {
  looseText,
} = require("./manifest.js");
const {
  InputError,
  SIZE_LIMITS,
  decodeText,
  enforceLimit,
  formatJson,
  inFile,
  inFileAsync,
  isMeantAsJson,
  listAt,
  parseJson,
  parseJsonText,
  quote,
  startsWith,
  unlessInvalid,
  valueAt,
} = require("./core.js");

// src/flows/evidence/examine.ts
async function ofBundle(bytes, { publisherKeys }) {
  const result = await (await Promise.resolve().then(() => require("./evidence.ledger.bundle.js"))).verifyBundle(bytes, publisherKeys);
  if (result.unread === "not_a_bundle") throw new InputError(result.checks[0]?.message ?? "");
  const lines = [
    `Attested AI evidence bundle: ${result.verdict}`,
    ...result.subject_name === void 0 ? [] : [`  it names ${quote(result.subject_name)}`],
    ...result.checks.map(({ status, name, message }) => `  ${status}  ${name}: ${message}`),
    ...result.caveats.map((caveat) => `  warn  ${caveat}`),
    ...result.signers.map(
      (signer) => `  signed by ${signer}${publisherKeys ? "" : ", which was compared with no list (--keys)"}`
    ),
    ledgerValid.proves
  ];
  return { holds: result.verdict !== "FAIL", result, lines };
}
async function ofReceipt(receipt, { keySet, providers = /* @__PURE__ */ new Map() }, content) {
  const result = keySet ? await verifyProviderReceipt(receipt, keySet, content) : (await verifyUnderProviders(receipt, providers, content)).result;
  const lines = [
    `Provider receipt: ${result.status}${result.reason ? ` (${result.reason})` : ""}`,
    ...(result.caveats ?? []).map((caveat) => `  warn  ${caveat}`),
    `  key ${quote(result.key_id ?? "")}, issued at ${quote(result.issued_at ?? "")}`,
    ...(result.status === "valid" ? ["prompt", "output"] : []).map(
      (part) => content[part] === void 0 ? `  no ${part} was compared (--${part})` : `  the ${part} matches`
    ),
    result.status === "unknown_key" ? "Get the key set from the provider itself, and pass it with --keys." : providerReceiptsValid.proves
  ];
  return { holds: result.status === "valid", result, lines };
}
function ofChain(chain) {
  const result = verifySkillChain(chain);
  const lines = [
    `APAI provenance chain: ${result.chainIntegrity}`,
    ...result.stepsVerified.map((marker) => `  pass  ${marker}`),
    ...result.warnings.map((warning) => `  warn  ${warning}`),
    skillChainValid.proves
  ];
  return { holds: result.chainIntegrity === "verified", result, lines };
}
async function ofPage(bytes, { providers, keySet }) {
  const { verifyAicpm } = await Promise.resolve().then(() => require("./evidence.aicpm.verify.js"));
  const found = await verifyAicpm(bytes, keySet ?? providers);
  if (!found) return void 0;
  const lines = [
    `AICPM page: ${describeAicpm(found)}`,
    ...found.chunks.some((chunk) => chunk.key_pinned === false) ? [
      "  warn  anyone can sign with a key that only the page names: get the provider's own for --keys"
    ] : [],
    ...found.chunks.map(({ state, id, reason, key_pinned }) => {
      const remark = reason ?? (key_pinned ? "under a pinned key" : "under a key that only the page vouches for");
      return `  ${state}  ${quote(id)}: ${remark}`;
    }),
    aicpmValid.proves
  ];
  const holds = found.chunks.length > 0 && found.invalid_chunks + found.unverifiable_chunks === 0;
  return { holds, result: { ...found, passages: void 0 }, lines };
}
var ZIP_MAGIC = [80, 75];
async function examineEvidence(bytes, trust, content) {
  const isZip = startsWith(bytes, ZIP_MAGIC);
  const isJson = !isZip && isMeantAsJson(looseText(bytes.subarray(0, 65536)));
  if (isJson) enforceLimit("the file", bytes.length, SIZE_LIMITS.evidence);
  const json = isJson ? parseJson(bytes) : void 0;
  const [receipt, chain] = [valueAt(json, "receipt") ?? json, valueAt(json, "chain") ?? json];
  if (looksLikeProviderReceipt(receipt)) return ofReceipt(receipt, trust, content);
  if (content.prompt ?? content.output)
    throw new InputError("this is not a provider receipt", "Leave out --prompt and --output.");
  if (isZip) return ofBundle(bytes, trust);
  if (looksLikeSkillChain(chain) || listAt(chain, "steps").length > 0) return ofChain(chain);
  const page = isJson ? void 0 : await ofPage(bytes, trust);
  if (page) return page;
  throw new InputError(
    "this is not an AICPM page, a provider receipt, an APAI provenance chain or an evidence bundle",
    "For a manifest, use `ai-audit verify`. For a ledger, export it with `ai-audit bundle` first."
  );
}

// src/flows/evidence/trust.ts
function parseTrust(bytes) {
  const { text } = decodeText(bytes);
  const json = unlessInvalid(() => parseJsonText(text));
  if (json === void 0 && isMeantAsJson(text)) {
    const config = /^\s*\{\s*[^\s"“]/.test(text) && unlessInvalid(() => parseConfig(bytes));
    if (config) return config;
    parseJsonText(text);
  }
  if (json === void 0 && /^(keys:|- )/.test(text.replace(/^(#.*|---|\s*)\r?\n/gm, ""))) {
    throw new InputError(
      "a key set or a list of keys has to be JSON",
      "Write it as JSON, or put it in a config file under `providers` or `publisher-keys`."
    );
  }
  const keys = valueAt(json, "keys") ?? json;
  if (!Array.isArray(keys)) return parseConfig(bytes);
  refusePageKeys(keys);
  const isProviders = (key) => valueAt(key, "key_id") !== void 0;
  if (keys.length > 0 && !keys.some(isProviders))
    return { publisherKeys: parsePublisherKeys(keys) };
  if (keys === json) {
    throw new InputError(
      "not a list of base64 public keys",
      'Write keys that have a key_id as a key set: {"keys": […]}.'
    );
  }
  const providers = splitKeySet(keys);
  if (providers) return { providers, publisherKeys: [] };
  const keySet = parseKeySet(json);
  return { keySet, publisherKeys: keySet.keys };
}

// src/cli/commands/evidence.ts
async function evidenceCommand(file, { keys, prompt, output, json }) {
  const read = (path) => readUserFile(path, SIZE_LIMITS.bundle);
  const keyFile = keys === void 0 ? void 0 : readUserFile(keys, SIZE_LIMITS.config);
  const trust = keyFile ? inFile(keys ?? "", () => parseTrust(keyFile)) : {};
  const content = { prompt: prompt && read(prompt), output: output && read(output) };
  const bytes = read(file);
  const { holds, result, lines } = await inFileAsync(
    file,
    () => examineEvidence(bytes, trust, content)
  );
  if (json) process.stdout.write(formatJson(result));
  else say(...lines);
  return holds ? 0 : 1;
}
module.exports = {
  evidenceCommand,
};
