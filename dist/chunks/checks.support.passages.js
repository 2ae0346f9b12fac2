"use strict";
const {
  KEY_REVOKED,
  describeAicpm,
} = require("./evidence.aicpm.result.js");
require("./evidence.percent.js");
const {
  isSameModel,
} = require("./evidence.model-id.js");
const {
  FROM_THE_PROVIDER,
} = require("./evidence.key-set.js");
const {
  fail,
  found,
  pass,
  waivable,
  warn,
} = require("./checks.js");
require("./manifest.js");
const {
  listSome,
  quote,
} = require("./core.js");

// src/checks/support/passages.ts
function judgePassages(result, file, model) {
  const summary = describeAicpm(result);
  const explain = (state) => listSome(
    result.chunks.filter((chunk) => chunk.state === state).map(({ id, reason }) => `${quote(id)} (${reason ?? ""})`),
    3
  );
  const hint = "Restore the provider's manifest entry as it was issued, or remove the chunk's marking.";
  if (result.invalid_chunks > 0) {
    const failure = fail(`${summary}; invalid: ${explain("invalid")}`, { file, hint });
    const isRevoked = result.chunks.every(
      ({ state, reason }) => state !== "invalid" || reason === KEY_REVOKED
    );
    return isRevoked ? found("revoked", waivable(failure)) : failure;
  }
  if (result.unverifiable_chunks > 0)
    return warn(`${summary}; unverifiable: ${explain("unverifiable")}`, { file, hint });
  if (result.chunks.length === 0)
    return found("empty", warn("the AICPM manifest lists no chunks", { file }));
  const listed = (names) => listSome([...new Set(names.map((name) => quote(name ?? "")))], 3);
  const unpinned = listed(
    result.chunks.filter((chunk) => !chunk.key_pinned).map((chunk) => chunk.provider_id)
  );
  const otherModels = listed(
    result.chunks.map((chunk) => chunk.model_id).filter((id) => !isSameModel(id ?? "", model))
  );
  const caveats = [
    unpinned && `only the page itself vouches for the key of ${unpinned}`,
    otherModels && `it has chunks by model ${otherModels}, and generation.model is ${quote(model)}`
  ].filter(Boolean);
  if (caveats.length === 0) return pass(summary);
  return found(
    unpinned ? "unpinned" : "model",
    warn([summary, ...caveats].join("; "), {
      file,
      hint: unpinned ? FROM_THE_PROVIDER : "Correct it with `ai-audit update <folder> --model`. If several models took part, say so with --note."
    })
  );
}
module.exports = {
  judgePassages,
};
