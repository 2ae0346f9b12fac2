import {
  decodePublicKey,
  equalBytes,
  parseTimestamp
} from "./web.article.js";

// src/evidence/key-set.ts
var FROM_THE_PROVIDER = "Get the key set from the provider itself, never from the article. A maintainer can then put it under `providers` in the config.";
function isRevokedAt(key, time) {
  return key.status === "revoked" && time >= (parseTimestamp(key.rotated_at) ?? -Infinity);
}
var revokes = (keys, publicKey, time) => keys.some(
  (key) => typeof key !== "string" && isRevokedAt(key, time) && equalBytes(decodePublicKey(key.public_key) ?? new Uint8Array(), publicKey)
);
var plainName = (name) => name.normalize("NFKC").trim().toLowerCase().replace(/\.$/, "");
var pinnedFor = (providers, name) => providers.get(name) ?? [...providers].find(([pinned]) => plainName(pinned) === plainName(name))?.[1];

export {
  FROM_THE_PROVIDER,
  isRevokedAt,
  revokes,
  pinnedFor
};
