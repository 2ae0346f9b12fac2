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
import "./web.article.js";
import "./web.trust-root.js";
import "./web.frame.js";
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
