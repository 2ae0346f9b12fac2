import {
  canonicalHash,
  fail,
  hasLaterReceipt,
  hasLedger,
  isLedgerFile,
  isObject,
  isProposed,
  manifestBefore,
  omit,
  pass,
  valueAt,
  warn,
  worstOf
} from "./web.article.js";
import "./web.trust-root.js";
import {
  ignoreInvalid,
  isAttestation,
  isBotFile,
  isListed,
  listSome,
  quote,
  shellWord,
  statementHashOf
} from "./web.frame.js";

// src/checks/support/receipt-change.ts
var field = ["verifier"];
var repair = (what, file) => ({
  ...warn(`a maintainer ${what}`, { field, file }),
  because: "moot"
});
async function changedBotFiles(now, before) {
  const stateOf = async (folder, path) => {
    const kind = folder?.entries.get(path);
    return folder && kind === "file" ? (await folder.digest(path)).sha256 : kind;
  };
  const changed = [];
  for (const path of /* @__PURE__ */ new Set([...now.entries.keys(), ...before?.entries.keys() ?? []])) {
    if (isBotFile(path) && await stateOf(now, path) !== await stateOf(before, path))
      changed.push(path);
  }
  return changed;
}
var withoutAnchor = (block) => canonicalHash(isObject(block) ? omit(block, "timestamp_anchor") : null);
function judgeBotsChange({ manifest }, { before }, binding) {
  const isKept = withoutAnchor(manifest.verifier) === withoutAnchor(valueAt(before?.manifest, "verifier"));
  if (isKept || binding.kind === "given")
    return pass("a bot changes the receipt, and nothing else");
  return fail(
    binding.kind === "misplaced" ? "the receipt was given for another version of the manifest than this change would merge" : "the receipt comes with no statement for the manifest that this change would merge",
    { field, hint: "Run the receipts workflow again. It builds the bot's pull request afresh." }
  );
}
async function judgeBlock(subject, block, binding, byMaintainer) {
  const before = subject.change?.before;
  const published = valueAt(before?.manifest, "verifier");
  if (published !== void 0 && canonicalHash(published) === canonicalHash(block)) {
    if (binding.kind === "given" || !isProposed(subject)) return [];
    if (byMaintainer && binding.kind === "older" && !manifestBefore(subject))
      return [repair("repairs a manifest and keeps its receipt, which the bot will look up")];
    const hint = 'Bring your branch up to date, then remove the "verifier" key, as `ai-audit update <folder>` does after an edit. The bot writes a new one after the merge.';
    return [
      fail("the revision keeps the verifier block of the version before it", { field, hint })
    ];
  }
  if (binding.kind === "given" && await hasLaterReceipt(subject.manifest, subject.files)) {
    const hint = "To go back to it, run `ai-audit update <folder>`, which removes the block. The bot then gives it a new receipt.";
    return [
      fail("the change brings back an earlier version with its old receipt", { field, hint })
    ];
  }
  if (byMaintainer && binding.kind === "given")
    return [repair("restores the receipt that was given for this manifest")];
  const wasInBrokenText = before && !before.manifest && before.text.includes(block.verified_at);
  if (byMaintainer && binding.kind === "older" && wasInBrokenText)
    return [repair("repairs a manifest and keeps its receipt, which the bot will look up")];
  return [
    fail(`the change ${published === void 0 ? "adds a" : "alters the"} verifier block`, {
      field,
      hint: "Remove the block. The bot writes it after the merge."
    })
  ];
}
async function isRepairable(path, now, before) {
  const kind = before.files.entries.get(path);
  if (kind !== void 0 && kind !== "file") return !now.entries.has(path);
  if (statementHashOf(path)) {
    const { readStatement } = await import("./manifest.statement.js");
    return kind !== void 0 && !await readStatement(before.files, path).catch(ignoreInvalid);
  }
  const statusOf = async (check) => (await before.resultOf(check))?.status ?? "";
  const fails = async (check) => await statusOf(check) === "fail";
  if (isAttestation(path))
    return kind !== void 0 && /^(fail|warn)$/.test(await statusOf("attestation_valid"));
  if (isLedgerFile(path)) return !hasLedger(now) || fails("ledger_valid");
  return path.endsWith(".ots") && fails("anchor_valid");
}
async function judgeBotFiles({ path: folder, files }, { before }, byMaintainer) {
  const [repaired, touched] = [[], []];
  for (const path of await changedBotFiles(files, before?.files)) {
    const isRepair = byMaintainer && before && await isRepairable(path, files, before);
    (isRepair ? repaired : touched).push(path);
  }
  const listed = (paths) => listSome(paths.map(quote), 5);
  if (touched.length === 0)
    return repaired.length > 0 ? [repair(`repairs ${listed(repaired)}`, repaired[0])] : [];
  if (before && before.path !== folder && touched.every((path) => !files.entries.has(path))) {
    const [from, to] = [shellWord(`${before.path}/verifier`), shellWord(`${folder}/`)];
    return [
      fail(`the move leaves the bot's files behind: ${listed(touched)}`, {
        field,
        hint: `Merge the base branch into yours, then run \`git rm -rfq --ignore-unmatch ${shellWord(`${folder}/verifier`)}\`, \`git checkout origin/HEAD -- ${from}\` and \`git mv ${from} ${to}\`.`
      })
    ];
  }
  return [
    fail(`the change touches the bot's files: ${listed(touched)}`, {
      file: touched[0],
      hint: "Leave verifier/ as it is on the base branch, also when you go back to an earlier version: `git restore --source origin/HEAD <folder>/verifier`. Only a maintainer may repair a damaged file there."
    })
  ];
}
async function judgeReceiptChange(subject, change, binding) {
  const { manifest, policy } = subject;
  const findings = async (byMaintainer) => worstOf([
    ...manifest.verifier ? await judgeBlock(subject, manifest.verifier, binding, byMaintainer) : [],
    ...await judgeBotFiles(subject, change, byMaintainer)
  ]);
  const untouched = pass("the verifier block and verifier/ are not the author's doing");
  const failure = await findings(false);
  if (!failure || !change.before) return failure ?? untouched;
  const author = await change.author();
  if (change.receiptOnly && isListed(policy.bots, author))
    return judgeBotsChange(subject, change, binding);
  return isListed(policy.maintainers, author) ? await findings(true) ?? untouched : failure;
}
export {
  judgeReceiptChange
};
