import {
  concat,
  equalBytes,
  sha256,
  toHex,
  utf8
} from "./web.article.js";
import {
  InputError
} from "./web.frame.js";

// src/evidence/timestamp/proof.ts
import { ripemd160, sha1 } from "../vendor/noble.hashes.legacy.js";
import { keccak_256 } from "../vendor/noble.hashes.sha3.js";
var [APPEND, PREPEND, SHA256] = [240, 241, 8];
var MAX_MESSAGE_SIZE = 4096;
var FILE_HASHES = /* @__PURE__ */ new Map([
  [2, { name: "SHA-1", of: sha1 }],
  [3, { name: "RIPEMD-160", of: ripemd160 }],
  [SHA256, { name: "SHA-256", of: sha256 }],
  [103, { name: "Keccak-256", of: keccak_256 }]
]);
var UNARY = new Map([
  ...[...FILE_HASHES].map(([tag, { of }]) => [tag, of]),
  [242, (message) => message.toReversed()],
  [243, (message) => utf8(toHex(message))]
]);
var stampOf = (message) => ({
  message,
  attestations: [],
  branches: []
});
function apply({ tag, argument }, message) {
  const result = argument ? concat(tag === APPEND ? [message, argument] : [argument, message]) : UNARY.get(tag)?.(message);
  if (!result) throw new InputError(`it uses an unknown operation, 0x${tag.toString(16)}`);
  if (result.length > MAX_MESSAGE_SIZE)
    throw new InputError("an operation gives too long a result");
  return result;
}
var NO_BYTES = new Uint8Array();
function follow(stamp, operation) {
  const known = stamp.branches.find(
    ({ operation: { tag, argument = NO_BYTES } }) => tag === operation.tag && equalBytes(argument, operation.argument ?? NO_BYTES)
  );
  if (known) return known.stamp;
  const next = stampOf(apply(operation, stamp.message));
  stamp.branches.push({ operation, stamp: next });
  return next;
}
function merge(stamp, other) {
  const known = new Set(stamp.attestations.map((attestation) => JSON.stringify(attestation)));
  stamp.attestations.push(
    ...other.attestations.filter((added) => !known.has(JSON.stringify(added)))
  );
  for (const branch of other.branches) merge(follow(stamp, branch.operation), branch.stamp);
}
function allStamps(stamp) {
  return [stamp, ...stamp.branches.flatMap((branch) => allStamps(branch.stamp))];
}
function pendingIn(proof) {
  return allStamps(proof).flatMap(
    (stamp) => stamp.attestations.flatMap(
      (found) => found.kind === "pending" ? { calendar: found.calendar, stamp } : []
    )
  );
}
function bitcoinClaimsIn(proof) {
  return allStamps(proof).flatMap(
    ({ message, attestations }) => attestations.flatMap(
      (found) => found.kind === "bitcoin" ? { height: found.height, merkleRoot: message } : []
    )
  ).sort((a, b) => a.height - b.height);
}
function joinInMerkleTree(leaves) {
  const [first] = leaves;
  if (!first) throw new TypeError("A Merkle tree needs a leaf");
  if (leaves.length === 1) return first;
  const half = Math.ceil(leaves.length / 2);
  const [left, right] = [
    joinInMerkleTree(leaves.slice(0, half)),
    joinInMerkleTree(leaves.slice(half))
  ];
  const pair = follow(left, { tag: APPEND, argument: right.message });
  right.branches.push({ operation: { tag: PREPEND, argument: left.message }, stamp: pair });
  return follow(pair, { tag: SHA256 });
}

export {
  APPEND,
  PREPEND,
  SHA256,
  MAX_MESSAGE_SIZE,
  FILE_HASHES,
  stampOf,
  follow,
  merge,
  pendingIn,
  bitcoinClaimsIn,
  joinInMerkleTree
};
