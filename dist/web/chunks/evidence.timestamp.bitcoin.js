import {
  BudgetSpent,
  UnknownBlock,
  confirmInBitcoin,
  hashOfHeader,
  otherHeaderThan
} from "./evidence.timestamp.bitcoin.shared.js";
import "./core.time.js";
import "./evidence.timestamp.proof.shared.js";
import "./core.hash.js";
import "./core.bytes.js";
import "./core.errors.js";
export {
  BudgetSpent,
  UnknownBlock,
  confirmInBitcoin,
  hashOfHeader,
  otherHeaderThan
};
