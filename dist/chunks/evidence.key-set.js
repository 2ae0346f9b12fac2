"use strict";
const {
  InputError,
  closest,
  decodePublicKey,
  equalBytes,
  fromBase64Url,
  inFile,
  isObject,
  parseTimestamp,
  quote,
  stringAt,
  valueAt,
} = require("./core.js");

// src/evidence/key-set.ts
var FROM_THE_PROVIDER = "Get the key set from the provider itself, never from the article. A maintainer can then put it under `providers` in the config.";
function misspeltStatus(key) {
  const status = valueAt(key, "status");
  const [field] = Object.entries(key).find(
    ([name, value]) => status === void 0 && closest(name, ["status"]) || status !== "revoked" && /^revoked/i.test(name) && value
  ) ?? [];
  return field && `it has ${quote(field)}, where only "status" says whether it is revoked`;
}
function problemWith(key) {
  const [status, rotatedAt] = [valueAt(key, "status"), valueAt(key, "rotated_at")];
  const publicKey = stringAt(key, "public_key") ?? "";
  if (!isObject(key) || !decodePublicKey(publicKey)) {
    return fromBase64Url(publicKey)?.length === 32 ? "public_key is base64url, as an AICPM page writes it, and not standard base64" : "public_key is not base64 of an Ed25519 key";
  }
  if (status !== void 0 && status !== "active" && status !== "revoked") {
    return 'status is neither "active" nor "revoked"';
  }
  if (rotatedAt != null && parseTimestamp(rotatedAt) === void 0) {
    return "rotated_at is not a date and time with a zone";
  }
  return misspeltStatus(key);
}
var holdsPageKey = (value, depth = 0) => typeof value === "object" && value !== null && depth < 5 && ("public_key_b64u" in value && !("public_key" in value) || Object.values(value).some((inner) => holdsPageKey(inner, depth + 1)));
function refusePageKeys(value) {
  if (!holdsPageKey(value)) return;
  throw new InputError(
    "public_key_b64u is how an AICPM page names its own key, and a page's word for its key proves nothing",
    'Get the key from the provider itself, and write it as {"keys": [{"key_id", "public_key"}]}, in standard base64 with + / and =.'
  );
}
function parseKeySet(value) {
  const hint = 'A key set, as the provider itself publishes it, is {"keys": [{"key_id", "public_key", "status", "rotated_at"}]}.';
  const keys = valueAt(value, "keys");
  if (!Array.isArray(keys)) throw new InputError("not a key set: it has no list of keys", hint);
  const seen = /* @__PURE__ */ new Set();
  for (const key of keys) {
    const id = stringAt(key, "key_id");
    if (!id) throw new InputError("a key has no key_id", hint);
    const problem = seen.has(id) ? "it is listed twice" : problemWith(key);
    if (problem) throw new InputError(`key ${quote(id)}: ${problem}`, hint);
    seen.add(id);
  }
  return { keys };
}
function parsePublisherKeys(keys) {
  for (const [index, key] of keys.entries()) {
    const isPlain = typeof key === "string";
    if (isPlain ? decodePublicKey(key) : !problemWith(key)) continue;
    throw new InputError(
      `publisher-keys[${index}]${isPlain ? " is not base64 of an Ed25519 public key" : `: ${problemWith(key) ?? ""}`}`,
      "Use the public key that `ai-audit keygen` printed. To revoke one, write {public_key: …, status: revoked}."
    );
  }
  return keys;
}
var parseProviders = (sets) => new Map(
  [...sets].map(([name, keys]) => [
    name,
    inFile(`provider ${quote(name)}`, () => parseKeySet(keys))
  ])
);
var joinKeySets = (providers) => ({
  keys: [...providers].flatMap(
    ([name, { keys }]) => providers.size > 1 ? keys.map((key) => ({ ...key, pinned_for: name })) : keys
  )
});
function splitKeySet(keys) {
  const sets = /* @__PURE__ */ new Map();
  for (const key of keys) {
    const name = stringAt(key, "pinned_for");
    if (name === void 0) return void 0;
    sets.set(name, { keys: [...sets.get(name)?.keys ?? [], key] });
  }
  return sets.size > 0 ? parseProviders(sets) : void 0;
}
function isRevokedAt(key, time) {
  return key.status === "revoked" && time >= (parseTimestamp(key.rotated_at) ?? -Infinity);
}
var revokes = (keys, publicKey, time) => keys.some(
  (key) => typeof key !== "string" && isRevokedAt(key, time) && equalBytes(decodePublicKey(key.public_key) ?? new Uint8Array(), publicKey)
);
var plainName = (name) => name.normalize("NFKC").trim().toLowerCase().replace(/\.$/, "");
var pinnedFor = (providers, name) => providers.get(name) ?? [...providers].find(([pinned]) => plainName(pinned) === plainName(name))?.[1];

module.exports = {
  FROM_THE_PROVIDER,
  refusePageKeys,
  parseKeySet,
  parsePublisherKeys,
  parseProviders,
  joinKeySets,
  splitKeySet,
  isRevokedAt,
  revokes,
  pinnedFor,
};
