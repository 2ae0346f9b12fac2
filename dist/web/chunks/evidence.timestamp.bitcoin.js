import {
  BudgetSpent,
  UnknownBlock,
  confirmInBitcoin,
  hashOfHeader,
  otherHeaderThan
} from "./evidence.timestamp.bitcoin.shared.js";
import "./evidence.timestamp.proof.shared.js";
import "./web.article.js";
import "./web.trust-root.js";
import "./web.frame.js";
export {
  BudgetSpent,
  UnknownBlock,
  confirmInBitcoin,
  hashOfHeader,
  otherHeaderThan
};
