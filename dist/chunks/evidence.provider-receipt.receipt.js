"use strict";
const {
  splitModelId,
} = require("./evidence.model-id.js");
const {
  isRevokedAt,
  pinnedFor,
} = require("./evidence.key-set.js");
const {
  canonicalHash,
  canonicalize,
  decodePublicKey,
  fromBase64,
  fromBase64Url,
  isObject,
  isSha256Hex,
  omit,
  parseJson,
  parseTimestamp,
  quote,
  randomBytes,
  sha256Hex,
  sign,
  stringAt,
  timestampOf,
  toBase64,
  toBase64Url,
  unlessInvalid,
  utf8,
  verify,
} = require("./core.js");

// src/evidence/provider-receipt/encoding.ts
var OLDER_ENCODING = "it is in the older 0.1 encoding";
function olderEncoding({ prompt_hash, output_hash, nonce, signature }) {
  const isPrefixed = (hash) => typeof hash === "string" && hash.startsWith("sha256:");
  const traits = [
    [prompt_hash, output_hash].some(isPrefixed) && "sha256: prefixes",
    nonce === void 0 && "no nonce",
    typeof signature === "string" && !fromBase64(signature) && fromBase64Url(signature) !== void 0 && "a base64url signature"
  ].filter((trait) => trait !== false);
  return traits.length > 1 ? `${OLDER_ENCODING} (${traits.join(", ")}), and only 0.3 can be verified` : void 0;
}
var HASH = "64 lower-case hex digits with no prefix";
var FIELDS = [
  ["receipt_id", Boolean, "an id"],
  ["model_id", Boolean, "an id"],
  ["prompt_hash", isSha256Hex, HASH],
  ["output_hash", isSha256Hex, HASH],
  ["weight_hash", isSha256Hex, HASH],
  [
    "issued_at",
    (value) => parseTimestamp(value) !== void 0 && /:\d\dZ$/.test(value),
    "a time in UTC, to the second"
  ],
  ["nonce", (value) => fromBase64Url(value)?.length === 16, "16 bytes in base64url"],
  ["signature", (value) => fromBase64(value)?.length === 64, "64 bytes in standard base64"]
];
function encodingProblem(receipt) {
  const older = olderEncoding(receipt);
  if (older) return older;
  const other = Object.keys(receipt).find((name) => typeof receipt[name] !== "string");
  if (other !== void 0) return `its field ${quote(other)} is not a string`;
  for (const [name, holds, encoding] of FIELDS) {
    const value = receipt[name];
    if (typeof value === "string" && !holds(value)) return `its ${name} is not ${encoding}`;
    if (value === void 0 && name !== "weight_hash") return `it has no ${name}`;
  }
  return void 0;
}

// src/evidence/provider-receipt/receipt.ts
var CLOCK_SKEW_MS = 10 * 6e4;
var bytesOf = (content) => typeof content === "string" ? utf8(content) : content;
var hashOf = (content) => sha256Hex(bytesOf(content));
var isPrompt = (prompt, hash) => hashOf(prompt) === hash || unlessInvalid(() => canonicalHash(parseJson(bytesOf(prompt)))) === hash;
var looksLikeProviderReceipt = (value) => isObject(value) && ("prompt_hash" in value || "output_hash" in value);
async function tampering(receipt, key, { prompt, output }) {
  const misencoded = encodingProblem(receipt);
  if (misencoded) return misencoded;
  const signature = fromBase64(String(receipt.signature));
  const publicKey = decodePublicKey(key.public_key);
  const signed = canonicalize(omit(receipt, "signature"));
  if (!signature || !publicKey || !await verify(signature, signed, publicKey))
    return "its signature does not verify";
  const differences = [
    prompt !== void 0 && !isPrompt(prompt, receipt.prompt_hash) && "the prompt is not the request of prompt_hash, as it is or as canonical JSON",
    output !== void 0 && hashOf(output) !== receipt.output_hash && "the output is not that of output_hash, which is of the provider's whole response body, byte for byte"
  ].filter((difference) => difference !== false);
  return differences.length > 0 ? `its signature holds, but ${differences.join(", and ")}` : void 0;
}
async function verifyProviderReceipt(receipt, keySet, content = {}) {
  const key_id = stringAt(receipt, "key_id") ?? null;
  const issued_at = stringAt(receipt, "issued_at") ?? null;
  const result = (status) => ({
    status,
    key_id,
    issued_at
  });
  const key = keySet.keys.find((candidate) => candidate.key_id === key_id);
  if (!key || !isObject(receipt)) return result("unknown_key");
  const issuedAt = parseTimestamp(issued_at) ?? NaN;
  if (isRevokedAt(key, issuedAt)) return result("revoked");
  const reason = await tampering(receipt, key, content);
  if (reason) return { ...result("tampered"), reason };
  return issuedAt > Date.now() + CLOCK_SKEW_MS ? { ...result("valid"), caveats: [`its issued_at, ${issued_at ?? ""}, is in the future`] } : result("valid");
}
async function verifyUnderProviders(receipt, providers, content) {
  const { namespace } = splitModelId(stringAt(receipt, "model_id") ?? "");
  const own = pinnedFor(providers, namespace);
  const hasKey = ({ keys: keys2 }) => keys2.some(({ key_id }) => key_id === stringAt(receipt, "key_id"));
  const [provider = namespace, keys = { keys: [] }] = [...providers].find(([, set]) => own ? set === own : hasKey(set)) ?? [];
  const result = await verifyProviderReceipt(receipt, keys, content);
  if (own || result.status !== "valid") return { provider, result };
  const caveat = `the key is that of ${quote(provider)}, and model_id names ${namespace ? `another provider, ${quote(namespace)}` : "no provider"}`;
  return { provider, result: { ...result, caveats: [caveat, ...result.caveats ?? []] } };
}
function createProviderReceipt(request, seed) {
  const unsigned = {
    receipt_id: request.receiptId ?? crypto.randomUUID(),
    model_id: request.modelId,
    prompt_hash: hashOf(request.prompt),
    output_hash: hashOf(request.output),
    issued_at: timestampOf(request.issuedAt ?? /* @__PURE__ */ new Date()),
    nonce: toBase64Url(randomBytes(16)),
    ...request.weightHash === void 0 ? {} : { weight_hash: request.weightHash },
    key_id: request.keyId
  };
  return { ...unsigned, signature: toBase64(sign(canonicalize(unsigned), seed)) };
}

module.exports = {
  OLDER_ENCODING,
  looksLikeProviderReceipt,
  verifyProviderReceipt,
  verifyUnderProviders,
  createProviderReceipt,
};
