"use strict";
const {
  percent,
} = require("./evidence.percent.js");
const {
  OLDER_ENCODING,
  looksLikeProviderReceipt,
  verifyUnderProviders,
} = require("./evidence.provider-receipt.receipt.js");
const {
  isSameModel,
} = require("./evidence.model-id.js");
const {
  FROM_THE_PROVIDER,
} = require("./evidence.key-set.js");
const {
  RECEIPT_SUFFIX,
  fail,
  found,
  pass,
  waivable,
  warn,
} = require("./checks.js");
const {
  contentPathOf,
  listedFiles,
} = require("./manifest.js");
const {
  SIZE_LIMITS,
  decodeText,
  ignoreInvalid,
  messageOf,
  quote,
  readFile,
  unlessInvalid,
} = require("./core.js");

// src/checks/support/provider-receipts.ts
var IMAGE_OPENING = /^(.PNG|\xff\xd8\xff|GIF8|RIFF.{4}WEBP|\s*(<\?xml[^>]*>\s*)?<svg[\s>])/s;
async function isImage(files, path) {
  let opening;
  const read = (chunk) => opening ??= String.fromCharCode(...chunk.subarray(0, 256));
  await files.scan(path, SIZE_LIMITS.file, read).catch(ignoreInvalid);
  return IMAGE_OPENING.test(opening ?? "");
}
async function judgeBinding({ model_id, output_hash }, valid, { manifest, files }, responses) {
  const { model = "", transcript_sha256 } = manifest.generation;
  const unbound = `${valid}, but not bound to the article`;
  if (!isSameModel(model_id, model))
    return warn(`${unbound}: it is for model ${quote(model_id)}, not ${quote(model)}`);
  const file = listedFiles(manifest).find(({ sha256 }) => sha256 === output_hash);
  if (!file) {
    return warn(
      transcript_sha256 === output_hash ? `${valid}, for the transcript, which is not in the folder to be compared with the article` : `${unbound}: its output is not the content or an asset`,
      {
        hint: "Save the provider's response body in the folder, byte for byte, and run `ai-audit update`."
      }
    );
  }
  if (await isImage(files, file.path))
    return pass(`${valid}, for the image ${quote(file.path)}, and so for none of the text`);
  responses.add(file.path);
  return pass(`${valid}, for ${quote(file.path)}`);
}
async function judgeReceipt(receipt, subject, responses) {
  const hint = "Use the receipt exactly as the provider issued it, or remove it.";
  if (!looksLikeProviderReceipt(receipt)) {
    return found(
      "unreadable",
      fail("not a provider receipt", {
        hint: `If it is something else, give it a name that does not end in ${RECEIPT_SUFFIX}.`
      })
    );
  }
  const { provider, result } = await verifyUnderProviders(receipt, subject.policy.providers);
  const { status, reason = "", caveats } = result;
  const key = quote(result.key_id ?? "");
  switch (status) {
    case "tampered":
      return reason.startsWith(OLDER_ENCODING) ? found(
        "unreadable",
        fail(`tampered: ${reason}`, {
          hint: "Ask the provider for a 0.3 receipt, or remove it."
        })
      ) : fail(`tampered: ${reason}`, { hint });
    case "revoked":
      return waivable(
        found("revoked", fail(`revoked: key ${key} had been revoked when it was issued`, { hint }))
      );
    case "unknown_key":
      return found(
        "unpinned",
        warn(`unknown_key: ${key} is not a configured key, so nothing was verified`, {
          hint: FROM_THE_PROVIDER
        })
      );
    case "valid": {
      const valid = `valid under the keys of ${quote(provider)}`;
      const bound = await judgeBinding(receipt, valid, subject, responses);
      return caveats ? { ...bound, status: "warn", message: `${bound.message}; ${caveats.join("; ")}` } : bound;
    }
  }
}
async function judgeCoverage({ manifest, files }, responses) {
  const content = contentPathOf(manifest);
  if (responses.has(content))
    return pass("the receipted responses contain 100% of the article's visible text");
  const { COMPARED_LIMIT, coverageOf, NEXT_TO_NONE } = await Promise.resolve().then(() => require("./evidence.coverage.js"));
  const { responseText } = await Promise.resolve().then(() => require("./evidence.provider-receipt.response-text.js"));
  async function* texts() {
    for (const path of responses) {
      const bytes = await readFile(files, path, COMPARED_LIMIT);
      yield responseText(unlessInvalid(() => decodeText(bytes).text) ?? "");
    }
  }
  let share;
  try {
    share = await coverageOf(files, content, texts());
  } catch (error) {
    ignoreInvalid(error);
    return warn(`the texts could not be compared: ${messageOf(error)}`);
  }
  if (share === void 0)
    return warn("the article has no text that can be compared with the responses");
  const shared = `the receipted responses contain ${percent(share)} of the article's visible text`;
  return share >= NEXT_TO_NONE ? pass(shared) : warn(`${shared}, so they do not show that the model wrote it`, {
    hint: "Add the receipts and responses that the text came from. JSON and event streams of the Anthropic and OpenAI APIs are read."
  });
}
module.exports = {
  judgeCoverage,
  judgeReceipt,
};
