"use strict";
const {
  factsOfContent,
} = require("./flows.authoring.inventory.shared.js");
const {
  bindingOf,
  fileMeantBy,
  hasLaterReceipt,
  hasLedger,
  isPost,
  signatureValid,
  walletSigValid,
} = require("./checks.js");
const {
  MANIFEST_NAME,
  canonicalForm,
  receiptedHash,
} = require("./manifest.js");
const {
  containedPath,
  ignoreInvalid,
  omit,
  quote,
  sha256Hex,
  unlessInvalid,
  valueAt,
} = require("./core.js");

// src/flows/authoring/revise.ts
async function fieldsTaken({ article }, path, earlier) {
  const present = ["subtitle", "tags", "language"].filter((field) => article[field]);
  const bytes = present.length > 0 && isPost(path) ? await earlier?.() : void 0;
  if (!bytes || sha256Hex(bytes) !== article.content_sha256) return void 0;
  const { sourceFactsOf } = await Promise.resolve().then(() => require("./pages.source-facts.js"));
  const { tag: tags, ...declared } = unlessInvalid(() => sourceFactsOf(path, bytes))?.declared ?? {};
  return present.filter(
    (field) => JSON.stringify({ ...declared, tags }[field]) === JSON.stringify(article[field])
  );
}
async function rehash(manifest, files, { content, assets }, earlier) {
  const changes = [];
  const refreshed = (listed, found) => {
    const path = containedPath(listed.path) === found.path ? listed.path : found.path;
    if (path !== listed.path)
      changes.push(`Now naming ${quote(path)} in place of ${quote(listed.path)}.`);
    if (listed.sha256 !== found.sha256) changes.push(`Hashed ${quote(path)} anew.`);
    return { ...listed, path, sha256: found.sha256 };
  };
  const article = { ...manifest.article };
  const page = refreshed({ path: article.content_path, sha256: article.content_sha256 }, content);
  if (page.sha256 !== article.content_sha256) {
    const facts = await factsOfContent(files, content.path);
    if (article.word_count !== void 0)
      article.word_count = facts?.wordCount ?? article.word_count;
    const { tag: tags, ...declared } = facts?.declared ?? {};
    for (const [field, value] of Object.entries({ ...declared, tags })) {
      if (value === void 0 || JSON.stringify(value) === JSON.stringify(valueAt(article, field)))
        continue;
      Object.assign(article, { [field]: value });
      changes.push(`Took article.${field} from the front matter.`);
    }
    const taken = facts?.declared ? await fieldsTaken(manifest, content.path, earlier) : [];
    for (const [field, flag] of [
      ["subtitle", "subtitle"],
      ["tags", "tag"]
    ])
      if (!taken && article[field] && { ...declared, tags }[field] === void 0)
        changes.push(
          `Kept article.${field}, which the front matter does not have, and which is published. To remove it, run this again with --${flag} "".`
        );
    for (const field of taken ?? []) {
      if ({ ...declared, tags }[field] !== void 0) continue;
      article[field] = void 0;
      changes.push(`Dropped article.${field}, which the front matter no longer has.`);
    }
  }
  [article.content_path, article.content_sha256] = [page.path, page.sha256];
  const unlisted = new Map(assets.map((asset) => [asset.path, asset]));
  const kept = (article.assets ?? []).flatMap((listed) => {
    const found = unlisted.get(listed.path) ?? unlisted.get(fileMeantBy(listed.path, files.entries) ?? "");
    if (!found) changes.push(`Dropped ${quote(listed.path)} from the assets.`);
    return found && unlisted.delete(found.path) ? refreshed(listed, found) : [];
  });
  changes.push(...[...unlisted.keys()].map((path) => `Added ${quote(path)} to the assets.`));
  if (article.assets ?? unlisted.size > 0) article.assets = [...kept, ...unlisted.values()];
  return { manifest: { ...manifest, article }, changes };
}
async function isSuperseded(manifest, files) {
  if (!hasLedger(files)) return hasLaterReceipt(manifest, files);
  const { driftedPaths, readLedger } = await Promise.resolve().then(() => require("./evidence.ledger.article-ledger.js"));
  const latest = (await readLedger(files).catch(ignoreInvalid))?.at(-1);
  return latest !== void 0 && (await driftedPaths(latest, manifest, files)).includes(MANIFEST_NAME);
}
async function receiptFits(manifest, original, records) {
  if (records && (records.isRolledBack || await isSuperseded(manifest, records.files)))
    return false;
  const binding = records && await bindingOf(manifest, records.files).catch(ignoreInvalid);
  if (records && binding?.kind !== "older") return binding?.kind === "given";
  return receiptedHash(await records?.committedWith(original) ?? original) === receiptedHash(manifest);
}
async function dropStale(revised, original, records) {
  let manifest = revised;
  const changes = [];
  const unsigned = (version) => sha256Hex(canonicalForm(version, "wallet"));
  if (manifest.author.wallet_sig !== void 0 && manifest.author.wallet_sig === original.author.wallet_sig) {
    const { status } = await walletSigValid.run({ manifest });
    const isOutdated = unsigned(manifest) !== unsigned(original);
    if (status === "fail" || status !== "pass" && isOutdated) {
      manifest = { ...manifest, author: omit(manifest.author, "wallet_sig") };
      changes.push("Removed the stale wallet signature. Sign again with `ai-audit wallet`.");
    }
  }
  if ((await signatureValid.run({ manifest })).status === "fail") {
    manifest = omit(manifest, "signature");
    changes.push("Removed the stale Ed25519 signature. Sign again with `ai-audit sign`.");
  }
  if (manifest.verifier && !await receiptFits(manifest, original, records)) {
    manifest = omit(manifest, "verifier");
    changes.push(
      "Removed the stale receipt (the verifier block). The bot writes a new one after the merge."
    );
  }
  return { manifest, changes };
}

module.exports = {
  rehash,
  dropStale,
};
