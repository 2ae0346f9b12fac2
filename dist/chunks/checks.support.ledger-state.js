"use strict";
const {
  revokedSigners,
  unlistedSigners,
} = require("./evidence.ledger.signers.js");
const {
  driftedPaths,
  readLedger,
} = require("./evidence.ledger.article-ledger.shared.js");
require("./evidence.ledger.run-files.js");
require("./evidence.ledger.records.js");
require("./evidence.key-set.js");
const {
  absent,
  fail,
  found,
  moot,
  pass,
  waivable,
  warn,
} = require("./checks.js");
require("./manifest.js");
const {
  count,
  listSome,
  quote,
} = require("./core.js");

// src/checks/support/ledger-state.ts
async function judgeLedger({ manifest, files, policy }) {
  const runs = await readLedger(files);
  const current = runs.at(-1);
  if (!current) return absent("the ledger is empty");
  if (!manifest.verifier)
    return moot("the earlier runs hold; this revision gets its own with its receipt");
  const drifted = await driftedPaths(current, manifest, files);
  if (drifted.length > 0) {
    for (const earlier of runs.slice(0, -1)) {
      if ((await driftedPaths(earlier, manifest, files)).length > 0) continue;
      return fail(
        "this is an earlier version with its old receipt, and the ledger has gone on to a later one",
        {
          field: ["verifier"],
          hint: "To go back to it, run `ai-audit update <folder>`, which removes the block. The bot then gives it a new receipt."
        }
      );
    }
    const failure = fail(`no longer as the publisher signed it: ${listSome(drifted.map(quote))}`, {
      field: ["verifier"],
      hint: "Restore it from git history. To revise an article, drop its verifier block."
    });
    return drifted.some((path) => files.entries.has(path)) ? failure : found("missing", failure);
  }
  const revoked = revokedSigners(current, policy.publisherKeys);
  if (revoked.length > 0) {
    return waivable(
      found(
        "revoked",
        fail(
          `run ${runs.length} is signed by ${listSome(revoked.map(quote), 3)}, which had been revoked by then`,
          {
            hint: "Once the publisher has set a new key as `signing-key`, the scheduled run signs anew each article that passes its other checks, and this clears when that commit is on the branch. In a pull request, wait for it and merge the base branch, or ask a maintainer for a waiver."
          }
        )
      )
    );
  }
  const isHistoryVoid = runs.some((run) => revokedSigners(run, policy.publisherKeys).length > 0);
  const summary = `${count(current.receipts.length, "signed record")} in run ${runs.length} cover the files and the receipt${isHistoryVoid ? " (an earlier run is by a revoked key, and proves nothing)" : ""}`;
  const unlisted = unlistedSigners(runs, policy.publisherKeys);
  if (unlisted.length === 0) return pass(summary);
  return warn(
    `${summary}, but signer ${listSome(unlisted.map(quote), 3)} is not a listed publisher key`,
    {
      hint: "`publisher-keys` in the config should hold the public key that `ai-audit keygen` printed for this publication. Never copy one from a ledger: if this signer is not that key, find out who committed it."
    }
  );
}
module.exports = {
  judgeLedger,
};
