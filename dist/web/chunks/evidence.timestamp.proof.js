import {
  APPEND,
  FILE_HASHES,
  MAX_MESSAGE_SIZE,
  PREPEND,
  SHA256,
  bitcoinClaimsIn,
  follow,
  joinInMerkleTree,
  merge,
  pendingIn,
  stampOf
} from "./evidence.timestamp.proof.shared.js";
import "./core.hash.js";
import "./core.bytes.js";
import "./core.errors.js";
export {
  APPEND,
  FILE_HASHES,
  MAX_MESSAGE_SIZE,
  PREPEND,
  SHA256,
  bitcoinClaimsIn,
  follow,
  joinInMerkleTree,
  merge,
  pendingIn,
  stampOf
};
