import {
  isSameModel,
  splitModelId
} from "./evidence.model-id.js";
import {
  percent
} from "./evidence.percent.js";
import {
  FROM_THE_PROVIDER,
  isRevokedAt,
  pinnedFor
} from "./evidence.key-set.js";
import {
  RECEIPT_SUFFIX,
  SIZE_LIMITS,
  canonicalHash,
  canonicalize,
  decodePublicKey,
  decodeText,
  fail,
  found,
  fromBase64,
  fromBase64Url,
  isObject,
  isSha256Hex,
  omit,
  parseJson,
  parseTimestamp,
  pass,
  readFile,
  sha256Hex,
  stringAt,
  utf8,
  verify,
  waivable,
  warn
} from "./web.article.js";
import "./web.trust-root.js";
import {
  contentPathOf,
  ignoreInvalid,
  listedFiles,
  messageOf,
  quote,
  unlessInvalid
} from "./web.frame.js";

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

// src/checks/support/provider-receipts.ts
var IMAGE_OPENING = /^(.PNG|\xff\xd8\xff|GIF8|RIFF.{4}WEBP|\s*(<\?xml[^>]*>\s*)?<svg[\s>])/s;
async function isImage(files, path) {
  let opening;
  const read = (chunk) => opening ??= String.fromCharCode(...chunk.subarray(0, 256));
  await files.scan(path, SIZE_LIMITS.file, read).catch(ignoreInvalid);
  return IMAGE_OPENING.test(opening ?? "");
}
async function judgeBinding({ model_id, output_hash }, valid, { manifest, files }, responses) {
  const { model = "", transcript_sha256 } = manifest.generation;
  const unbound = `${valid}, but not bound to the article`;
  if (!isSameModel(model_id, model))
    return warn(`${unbound}: it is for model ${quote(model_id)}, not ${quote(model)}`);
  const file = listedFiles(manifest).find(({ sha256 }) => sha256 === output_hash);
  if (!file) {
    return warn(
      transcript_sha256 === output_hash ? `${valid}, for the transcript, which is not in the folder to be compared with the article` : `${unbound}: its output is not the content or an asset`,
      {
        hint: "Save the provider's response body in the folder, byte for byte, and run `ai-audit update`."
      }
    );
  }
  if (await isImage(files, file.path))
    return pass(`${valid}, for the image ${quote(file.path)}, and so for none of the text`);
  responses.add(file.path);
  return pass(`${valid}, for ${quote(file.path)}`);
}
async function judgeReceipt(receipt, subject, responses) {
  const hint = "Use the receipt exactly as the provider issued it, or remove it.";
  if (!looksLikeProviderReceipt(receipt)) {
    return found(
      "unreadable",
      fail("not a provider receipt", {
        hint: `If it is something else, give it a name that does not end in ${RECEIPT_SUFFIX}.`
      })
    );
  }
  const { provider, result } = await verifyUnderProviders(receipt, subject.policy.providers);
  const { status, reason = "", caveats } = result;
  const key = quote(result.key_id ?? "");
  switch (status) {
    case "tampered":
      return reason.startsWith(OLDER_ENCODING) ? found(
        "unreadable",
        fail(`tampered: ${reason}`, {
          hint: "Ask the provider for a 0.3 receipt, or remove it."
        })
      ) : fail(`tampered: ${reason}`, { hint });
    case "revoked":
      return waivable(
        found("revoked", fail(`revoked: key ${key} had been revoked when it was issued`, { hint }))
      );
    case "unknown_key":
      return found(
        "unpinned",
        warn(`unknown_key: ${key} is not a configured key, so nothing was verified`, {
          hint: FROM_THE_PROVIDER
        })
      );
    case "valid": {
      const valid = `valid under the keys of ${quote(provider)}`;
      const bound = await judgeBinding(receipt, valid, subject, responses);
      return caveats ? { ...bound, status: "warn", message: `${bound.message}; ${caveats.join("; ")}` } : bound;
    }
  }
}
async function judgeCoverage({ manifest, files }, responses) {
  const content = contentPathOf(manifest);
  if (responses.has(content))
    return pass("the receipted responses contain 100% of the article's visible text");
  const { COMPARED_LIMIT, coverageOf, NEXT_TO_NONE } = await import("./evidence.coverage.js");
  const { responseText } = await import("./evidence.provider-receipt.response-text.js");
  async function* texts() {
    for (const path of responses) {
      const bytes = await readFile(files, path, COMPARED_LIMIT);
      yield responseText(unlessInvalid(() => decodeText(bytes).text) ?? "");
    }
  }
  let share;
  try {
    share = await coverageOf(files, content, texts());
  } catch (error) {
    ignoreInvalid(error);
    return warn(`the texts could not be compared: ${messageOf(error)}`);
  }
  if (share === void 0)
    return warn("the article has no text that can be compared with the responses");
  const shared = `the receipted responses contain ${percent(share)} of the article's visible text`;
  return share >= NEXT_TO_NONE ? pass(shared) : warn(`${shared}, so they do not show that the model wrote it`, {
    hint: "Add the receipts and responses that the text came from. JSON and event streams of the Anthropic and OpenAI APIs are read."
  });
}
export {
  judgeCoverage,
  judgeReceipt
};
