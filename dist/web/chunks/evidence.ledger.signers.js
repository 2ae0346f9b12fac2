import {
  revokedSigners,
  signersOf,
  unlistedSigners
} from "./evidence.ledger.signers.shared.js";
import "./evidence.key-set.js";
import "./core.time.js";
import "./core.ed25519.js";
import "./core.json.js";
import "./core.limits.js";
import "./core.text.js";
import "./core.errors.js";
import "./core.bytes.js";
export {
  revokedSigners,
  signersOf,
  unlistedSigners
};
