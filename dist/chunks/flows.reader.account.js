"use strict";
const {
  DELETED_ACCOUNT,
  caveatsIn,
  isBot,
  sameLogin,
} = require("./manifest.js");
const {
  SAME_MANIFEST,
  quote,
  stringAt,
  valueAt,
  verdictOf,
} = require("./core.js");

// src/flows/reader/account.ts
var SUBMITTED = "github_oauth_match";
var HASHES = ["content_hash_match", "assets_hash_match"];
function tiesOf({
  manifest,
  results = [],
  statement,
  vouched
}) {
  const statusOf = (check) => results.find(({ name }) => name === check)?.status ?? "";
  const isIntact = HASHES.every((check) => /^(pass|warn)$/.test(statusOf(check)));
  const isRefuted = results.some(
    ({ name, status, required }) => status === "fail" && !required && ["verifier_untouched", "attestation_valid", SAME_MANIFEST].includes(name)
  );
  const links = results.filter(({ name }) => [...HASHES, "verifier_untouched"].includes(name));
  const isUnread = ({ status, fact }) => status === "error" || status === "fail" && (fact === "missing" || fact === "unreadable");
  const isWrong = isRefuted || links.some((link) => link.status === "fail" && !isUnread(link));
  if (isWrong) return {};
  if (links.some(isUnread) && !(isIntact && vouched))
    return valueAt(manifest, "verifier") === void 0 ? {} : { undecided: true };
  if (!isIntact) return {};
  return {
    receipt: statusOf("verifier_untouched") === "pass" ? statement?.predicate : void 0,
    vouched
  };
}
var UNDECIDED = "not checked, since a file that ties the receipt to this version could not be read";
var passed = (message, fact) => ({
  name: SUBMITTED,
  status: "pass",
  message,
  ...fact && { fact }
});
var caveat = (message) => ({ name: SUBMITTED, status: "warn", message });
function senderIn({ pull_request, pushed_by }) {
  const sender = pull_request?.author ?? pushed_by;
  return sender === DELETED_ACCOUNT ? void 0 : sender;
}
function submission(receipt, login) {
  const { verifier, pull_request, manifest_by } = receipt;
  const sender = senderIn(receipt);
  const isByAnother = sender !== void 0 && !sameLogin(sender, login);
  const isAuthors = login !== void 0 && (manifest_by === "bot" || sameLogin(pull_request?.author ?? login, login));
  if (isAuthors && verifier.checks_passed.includes(SUBMITTED)) {
    const listed = `listed as passed on ${verifier.verified_at}`;
    if (isByAnother)
      return passed(
        `${listed}: the author stays, and ${quote(sender)} submitted this version`,
        "edited"
      );
    return passed(listed, manifest_by === "bot" && sender === void 0 ? "vouched" : void 0);
  }
  const recorded = caveatsIn(verifier).find(({ name }) => name === SUBMITTED) ?? caveat("the receipt does not confirm who submitted this version");
  if (login === void 0) return { ...recorded, fact: "nobody" };
  return isByAnother ? { ...recorded, fact: "other" } : recorded;
}
function submissionWithoutReceipt(login, vouched, undecided) {
  if (login === void 0) return { ...caveat("the manifest names no account"), fact: "nobody" };
  if (undecided) return { ...caveat(UNDECIDED), unchecked: true };
  if (!vouched?.confirmed) return caveat("no receipt confirms who submitted this version");
  return vouched.by === "site" ? passed("the publication's own record confirms the author", "vouched") : passed("a receipt that the publication signed confirms the author", "signed");
}
function review(receipt, declared) {
  const { author = "", approved_by, reviewed_by } = receipt?.pull_request ?? {};
  const reviewers = reviewed_by ?? [];
  if (reviewers.length > 0) return { reviewers, reviewed: true };
  const claimed = receipt?.review_outdated && declared?.reviewed ? void 0 : declared?.reviewed;
  const isUnattended = isBot(receipt?.pushed_by ?? "") || isBot(author) && (reviewed_by ?? approved_by)?.length === 0;
  return claimed === void 0 && isUnattended ? { reviewers, reviewed: false, unattended: true } : { reviewers, reviewed: claimed };
}
function accountOf(grounds) {
  const { manifest, declared } = grounds;
  const results = grounds.results?.filter(({ status }) => status !== "skip") ?? [];
  const { receipt, vouched, undecided } = tiesOf(grounds);
  const [login, name] = ["github", "display_name"].map((key) => stringAt(manifest, "author", key));
  const submitted = receipt ? submission(receipt, login) : submissionWithoutReceipt(login, vouched, undecided);
  const isUnsettled = (check) => check !== SUBMITTED && results.every((result) => result.name !== check || result.unchecked);
  const standing = (receipt ? caveatsIn(receipt.verifier) : []).filter(
    ({ name: name2, waived }) => waived && isUnsettled(name2)
  );
  const fromReceipt = [submitted, ...standing];
  const all = [...results, ...fromReceipt];
  const submitter = receipt && senderIn(receipt);
  const confirmed = submitted.status === "pass";
  const waivers = new Map(all.flatMap(({ name: name2, waived }) => waived ? [[name2, waived]] : []));
  const open = all.filter(({ status, unchecked }) => unchecked ?? status === "error");
  return {
    account: {
      use: declared?.use,
      receipted: (receipt ?? vouched) !== void 0,
      undecided,
      keptByBot: (grounds.keptByBot ?? receipt?.manifest_by === "bot") || void 0,
      author: login || name ? { login, name, confirmed } : void 0,
      submitter: sameLogin(submitter, login) ? void 0 : submitter,
      ...review(receipt, declared),
      waived: [...waivers].map(([check, waiver]) => ({ check, ...waiver })),
      unconfirmed: [
        ...new Set([...open, ...confirmed ? [] : [submitted]].map(({ name: name2 }) => name2))
      ]
    },
    fromReceipt,
    verdict: verdictOf(all)
  };
}

module.exports = {
  accountOf,
};
