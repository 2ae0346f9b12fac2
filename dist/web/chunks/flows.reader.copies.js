import {
  HASH_CHECKS,
  SIZE_LIMITS,
  manifestHash,
  readFile,
  readManifest,
  receiptedHash
} from "./web.article.js";
import "./web.trust-root.js";
import {
  MANIFEST_NAME,
  SITE_RECORD,
  contentPathOf
} from "./web.frame.js";

// src/flows/reader/copies.ts
async function originalOf(files, index) {
  const document = await readFile(files, MANIFEST_NAME, SIZE_LIMITS.manifest).then(readManifest).catch(() => void 0);
  const row = document && index.find(({ id }) => id === document.manifest.article.id);
  if (!row) return void 0;
  const { manifest } = document;
  const isEdited = row.textHash !== void 0 && row.textHash !== manifest.article.content_sha256 && row.textHash === (await files.digest(contentPathOf(manifest)).catch(() => void 0))?.sha256;
  return { row, isSame: row.manifestHash === manifestHash(manifest), isEdited };
}
var editedSince = ({ verdict }) => ({
  name: SITE_RECORD,
  ...verdict === "FAIL" ? { status: "fail", fact: "refused" } : { status: "warn", fact: "edited" },
  message: "the site has this very text, and the copy's record is of another version"
});
var BY_VERDICT = {
  PASS: ["pass", void 0, "the site has this very manifest"],
  PASS_WITH_CAVEATS: ["warn", "caveats", "the site has this very manifest, with caveats"],
  INCONCLUSIVE: ["warn", "unsettled", "the site has this very manifest, and could not check it"],
  FAIL: ["fail", "failing", "the site has this very manifest, and its check failed"]
};
function compare(original, isSigned) {
  if (!original)
    return isSigned ? [
      "warn",
      "unlisted",
      "the site has no article with this id, and the publication signed this one"
    ] : ["warn", "absent", "the site has no article with this id"];
  const { row, isSame } = original;
  if (!isSame)
    return isSigned ? ["warn", "superseded", "the site has another version, and the publication signed this one"] : ["fail", "other", "the site has another manifest under this id"];
  return !row.receipted && row.verdict !== "FAIL" ? ["warn", "unreceipted", "the site has this very manifest, and no receipt tied to it"] : BY_VERDICT[row.verdict];
}
function judgeCopy(manifest, results, original) {
  const passed = (check) => results.some(({ name, status: status2 }) => name === check && status2 === "pass");
  const own = original?.isSame ? original.row : void 0;
  const isStatementGenuine = passed("attestation_valid");
  const isSigned = isStatementGenuine || passed("ledger_valid");
  const isReceiptGenuine = isSigned || own?.receiptMark !== void 0 && receiptedHash(manifest).startsWith(own.receiptMark);
  const isAltered = results.some(
    ({ name, status: status2 }) => HASH_CHECKS.includes(name) && status2 === "fail"
  );
  const [status, fact, message] = compare(original, isSigned && !isAltered);
  const isInDoubt = manifest.verifier !== void 0 && !isReceiptGenuine && !results.some(({ name, status: status2 }) => name === "verifier_untouched" && status2 === "fail");
  const doubt = {
    name: "verifier_untouched",
    status: "warn",
    fact: "unvouched",
    message: "the receipt is not the site's, and no signature of the publication's confirms it"
  };
  const listsAuthor = Boolean(manifest.verifier?.checks_passed.includes("github_oauth_match"));
  return {
    checked: [
      { name: SITE_RECORD, status, fact, message },
      ...isInDoubt ? [...results.filter(({ name }) => name !== doubt.name), doubt] : results
    ],
    isReceiptGenuine,
    isStatementGenuine,
    vouched: own?.receipted ? { confirmed: own.confirmed, by: "site" } : isSigned ? { confirmed: listsAuthor, by: "signature" } : void 0
  };
}
export {
  editedSince,
  judgeCopy,
  originalOf
};
