import {
  parseTimestamp
} from "./core.time.js";
import {
  quote
} from "./core.text.js";
import {
  isSha256Hex
} from "./core.hash.js";
import {
  fromBase64,
  fromBase64Url
} from "./core.bytes.js";

// src/evidence/model-id.ts
function splitModelId(modelId) {
  const slash = modelId.indexOf("/");
  return { namespace: modelId.slice(0, Math.max(0, slash)), model: modelId.slice(slash + 1) };
}
function isSameModel(signed, declared) {
  return signed === declared || splitModelId(signed).model === declared || splitModelId(declared).model === signed;
}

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

export {
  splitModelId,
  isSameModel,
  OLDER_ENCODING,
  encodingProblem
};
