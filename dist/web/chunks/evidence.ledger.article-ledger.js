import {
  driftedPaths,
  ledgerFiles,
  readLedger,
  startArticleRun
} from "./evidence.ledger.article-ledger.shared.js";
import "./evidence.ledger.run-files.js";
import "./web.article.js";
import "./web.trust-root.js";
import "./web.frame.js";
export {
  driftedPaths,
  ledgerFiles,
  readLedger,
  startArticleRun
};
