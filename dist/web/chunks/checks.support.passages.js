import {
  KEY_REVOKED,
  describeAicpm
} from "./evidence.aicpm.result.js";
import {
  isSameModel
} from "./evidence.model-id.js";
import "./evidence.percent.js";
import {
  FROM_THE_PROVIDER
} from "./evidence.key-set.js";
import {
  fail,
  found,
  pass,
  waivable,
  warn
} from "./web.article.js";
import "./web.trust-root.js";
import {
  listSome,
  quote
} from "./web.frame.js";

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
export {
  judgePassages
};
