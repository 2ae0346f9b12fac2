import {
  encodingProblem,
  splitModelId
} from "./evidence.provider-receipt.encoding.js";
import {
  canonicalHash,
  canonicalize,
  omit
} from "./core.canonical.js";
import {
  isRevokedAt,
  pinnedFor
} from "./evidence.key-set.js";
import {
  parseTimestamp,
  timestampOf
} from "./core.time.js";
import {
  decodePublicKey,
  sign,
  verify
} from "./core.ed25519.js";
import {
  isObject,
  parseJson,
  stringAt
} from "./core.json.js";
import "./core.limits.js";
import {
  quote
} from "./core.text.js";
import {
  sha256Hex
} from "./core.hash.js";
import {
  unlessInvalid
} from "./core.errors.js";
import {
  fromBase64,
  randomBytes,
  toBase64,
  toBase64Url,
  utf8
} from "./core.bytes.js";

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
export {
  createProviderReceipt,
  looksLikeProviderReceipt,
  verifyProviderReceipt,
  verifyUnderProviders
};
