"use strict";
const {
  declaredIn,
} = require("./flows.reader.grounds.js");
const {
  accountOf,
} = require("./flows.reader.account.js");
const {
  openPost,
} = require("./flows.layouts.mixed.posts.js");
const {
  factsOfManifest,
} = require("./pages.label.js");
const {
  elsewhereCaveat,
  manifestTextOf,
} = require("./flows.js");
const {
  isPost,
  readPage,
} = require("./checks.js");
const {
  MANIFEST_NAME,
  looseJson,
  looseText,
} = require("./manifest.js");
const {
  ignoreInvalid,
  ignoreUnreadable,
  listSome,
  quote,
} = require("./core.js");

// src/flows/labels/label-facts.ts
var MAY_SHOW_LANGUAGE = /(lang(uage)?|locale)["']?\s*[:=]|[\u3040-\ud7af]/i;
async function languageOf(files, entry) {
  const bytes = await readPage(files, entry);
  if (!bytes || !MAY_SHOW_LANGUAGE.test(looseText(bytes))) return void 0;
  const { factsOfContent } = await Promise.resolve().then(() => require("./flows.authoring.inventory.js"));
  return (await factsOfContent(files, entry).catch(ignoreInvalid))?.language;
}
async function addLabelFacts(labels, { report, files, document }, { tree, layout, policy }, { statement, declared: ownWords }) {
  const manifest = document?.manifest ?? looseJson(await manifestTextOf(tree, report.path));
  const keeper = layout.keeperOf(report.path);
  const content = keeper.postIn(report.path, files, manifest);
  const facts = factsOfManifest(manifest);
  const hasManifest = files.entries.has(MANIFEST_NAME) && !report.draft;
  for (const entry of files.entries.keys()) {
    const file = keeper.pathOf(report.path, entry);
    let declared = (entry === content ? ownWords : void 0) ?? await declaredIn(keeper, report.path, files, entry);
    if (entry !== content && (!declared || labels.has(file))) continue;
    if (!declared && !hasManifest) continue;
    const stance = !declared && isPost(entry) && await keeper.stanceOf(report.path, files, entry).catch(ignoreUnreadable);
    if (stance === "denied") {
      if (layout.readsStray(file) && !document?.manifest.verifier) continue;
      declared = { use: "unknown" };
    }
    const own = entry === content ? facts : { id: facts.id };
    const grounds = entry === content ? { manifest, results: report.checks, statement } : {};
    labels.set(file, {
      ...own,
      account: accountOf({ ...grounds, declared }).account,
      language: (entry === content ? facts.language : void 0) ?? await languageOf(files, entry),
      editor: policy.editor
    });
  }
}
async function addBareLabelFacts(labels, { articles }, seen, { tree, layout }) {
  const elsewhere = await layout.flaggedElsewhere(tree);
  const unread = layout.isBuilt ? [] : [...(await layout.outline(tree)).strays.keys()].filter(isPost);
  for (const folder of [...articles.map(({ path }) => path), ...elsewhere, ...unread].filter(
    (path) => !seen.has(path)
  )) {
    const keeper = layout.keeperOf(folder);
    const path = keeper.homeOf(folder);
    const [files, entry] = await openPost(tree, path);
    const declared = await declaredIn(keeper, folder, files, entry);
    if (!declared) continue;
    labels.set(path, {
      account: accountOf({ declared }).account,
      language: await languageOf(files, entry)
    });
  }
  const loose = unread.filter((path) => labels.has(path)).map(quote);
  const failing = articles.filter(({ verdict }) => verdict === "FAIL").map(({ path }) => quote(path));
  const { message, hint = "" } = elsewhereCaveat(elsewhere, layout);
  return [
    ...failing.length > 0 ? [`these do not verify, and \`ai-audit verify\` says why: ${listSome(failing)}`] : [],
    ...elsewhere.length > 0 ? [`${message}. Their pages get a bare label. ${hint}`] : [],
    ...loose.length > 0 ? [
      `flagged as AI, but in no article's folder: ${listSome(loose)}. Their pages get a label, and no verify page. On a blog, write \`manifests: bot\` in the config.`
    ] : []
  ];
}

module.exports = {
  addLabelFacts,
  addBareLabelFacts,
};
