"use strict";
const {
  editPage,
  gitWarningsFor,
  logAccountFor,
  openDraft,
  rehearse,
  remarksOn,
  saveEdits,
  settleExtract,
  tellOfMaking,
  withInputs,
} = require("./cli.page-edits.js");
const {
  forEachPath,
  refuseSharing,
} = require("./cli.each-path.js");
const {
  requireValid,
  withDetails,
} = require("./flows.authoring.details.js");
const {
  dropStaleIn,
  openManifest,
  saveManifest,
} = require("./cli.manifest-file.js");
const {
  identityOf,
  skillFinder,
} = require("./cli.authoring.js");
require("./flows.making.private-text.js");
const {
  rehash,
} = require("./flows.authoring.revise.js");
require("./cli.prompt.js");
const {
  committedBytes,
} = require("./adapters.git.author-checkout.shared.js");
require("./flows.receipts.older-receipts.js");
const {
  formatManifest,
} = require("./manifest.write.js");
require("./flows.receipts.retrace.js");
require("./adapters.skills.from-forge.js");
require("./adapters.git.author-clone.js");
require("./flows.reader.site-data.js");
const {
  nestingIn,
} = require("./flows.layouts.mixed.shape.js");
require("./pages.disclosure.shared.js");
require("./pages.script-matter.js");
const {
  factsOfContent,
  takeInventory,
} = require("./flows.authoring.inventory.shared.js");
require("./pages.page-facts.js");
require("./pages.flag-values.js");
require("./adapters.git.history.js");
require("./adapters.git.remote.js");
require("./adapters.network.open-network.shared.js");
require("./adapters.git.tree-objects.js");
require("./adapters.git.listing.js");
require("./adapters.git.program.js");
require("./flows.ports.js");
require("./adapters.http.client.js");
require("./adapters.http.proxy.js");
require("./adapters.disk.scratch.js");
require("./evidence.timestamp.bitcoin.shared.js");
require("./evidence.timestamp.proof.shared.js");
require("./cli.exit-code.js");
const {
  say,
  warn,
} = require("./cli.terminal.js");
const {
  withHint,
} = require("./report.js");
require("./library.connect.js");
require("./library.workspace.js");
require("./adapters.js");
require("./flows.js");
require("./pages.html.shared.js");
const {
  fileMeantBy,
  isIndex,
  labelPresent,
  resourcesPinned,
} = require("./checks.js");
const {
  readManifest,
  readManifestJson,
} = require("./manifest.js");
const {
  InputError,
  canonicalHash,
  findingsOf,
  listAt,
  omit,
  quote,
  stringAt,
} = require("./core.js");

// src/cli/commands/update.ts
function readLeniently(bytes) {
  const { value, ...source } = readManifestJson(bytes);
  const names = [
    stringAt(value, "article", "content_path"),
    stringAt(value, "skill", "repo_url"),
    ...listAt(value, "article", "assets").map((asset) => stringAt(asset, "path"))
  ];
  const manifest = value;
  const isWorkable = !names.includes(void 0) && Array.isArray(manifest.article.assets ?? []) && Boolean(manifest.author);
  return isWorkable ? { ...source, manifest } : readManifest(bytes, "any", false);
}
async function revisedRecipe({ skill }, flags, skillFrom, log) {
  const name = flags.skillName ?? skill.name;
  const source = flags.skill ?? skill.repo_url;
  const skillCommit = flags.skillCommit ?? (flags.skill ? void 0 : skill.repo_commit);
  const { skill: pinned, loaded } = !flags.skill && !flags.skillCommit && !flags.entryFile ? await log?.recipeLoaded(flags) ?? { skill } : await log?.recipeNamed({ ...flags, skill: source, skillCommit }) ?? {
    skill: await skillFrom(source, { ...flags, skillCommit }, skill)
  };
  const [before, after] = [identityOf(skill), identityOf(pinned)];
  const isSame = before.url.toLowerCase() === after.url.toLowerCase() && (before.entryFile === after.entryFile || !skill.skill_md_sha256);
  return {
    skill: isSame ? { ...omit(skill, "skill_md_sha256"), ...pinned, name } : pinned,
    loaded
  };
}
function contentNow(manifest, { entries }) {
  const names = [...entries.keys()];
  const { content_path } = manifest.article;
  const successor = (isIndex(content_path) || content_path.startsWith("../")) && !fileMeantBy(content_path, entries) ? names.find(isIndex) : void 0;
  return names.find((name) => name.startsWith("../")) ?? successor ?? content_path;
}
async function updateOne(path, flags, skillFrom) {
  const opened = openManifest(path, readLeniently);
  const original = opened.document.manifest;
  const draft = await openDraft(opened.directory, flags);
  const nesting = draft.place?.layout.isBuilt && nestingIn(draft.files, original);
  if (nesting) throw new InputError(`nothing was written, since ${nesting.message}`, nesting.hint);
  const inventory = await takeInventory(
    draft.files,
    flags.content ?? contentNow(original, draft.files)
  );
  const rehashed = await rehash(
    original,
    draft.files,
    inventory,
    () => committedBytes(draft.directory, inventory.content.path)
  );
  const { article } = rehashed.manifest;
  const isMoved = draft.isCategoryFixed && !flags.category && draft.category !== article.category;
  if (isMoved && draft.category !== void 0) {
    article.category = draft.category;
    rehashed.changes.push(`Set the category to ${quote(draft.category)}, where the folder is.`);
  }
  const log = await logAccountFor(flags, draft, inventory, original);
  const recipe = await revisedRecipe(original, flags, skillFrom, log);
  const generation = { ...original.generation, ...log?.generation };
  const edited = withDetails(
    withInputs({ ...rehashed.manifest, skill: recipe.skill, generation }, flags),
    flags,
    draft.policy,
    /* @__PURE__ */ new Date()
  );
  if (flags.newId) edited.article.id = crypto.randomUUID();
  const isEdited = canonicalHash(edited) !== canonicalHash(rehashed.manifest);
  requireValid(edited, draft.policy);
  const page = await settleExtract(
    await editPage(edited, draft, flags),
    flags,
    log?.extractFor(recipe.skill, recipe.loaded)
  );
  const { manifest, changes } = await dropStaleIn(opened, page.manifest);
  const results = await rehearse(formatManifest(manifest), { ...draft, files: page.files });
  const failures = results.filter(({ status }) => status === "fail");
  const watched = [labelPresent.name, ...flags.vendor ? [resourcesPinned.name] : []];
  const caveats = results.filter(({ name, status }) => watched.includes(name) && status === "warn");
  await saveEdits(draft, edited, page);
  const isSaved = saveManifest(opened, manifest);
  const { content } = inventory;
  const isRewritten = content.sha256 !== original.article.content_sha256;
  const facts = isRewritten ? await factsOfContent(draft.files, content.path) : void 0;
  warn([
    ...remarksOn(content.path, facts, flags.language),
    ...await gitWarningsFor(draft, manifest),
    ...caveats.flatMap(findingsOf).map(withHint),
    ...failures.map(({ name, message, hint = "" }) => `${name} will fail: ${message}. ${hint}`)
  ]);
  const { skill = original.skill } = manifest;
  if (canonicalHash(skill) !== canonicalHash(original.skill)) {
    const { url, entryFile } = identityOf(skill);
    const pinned = skill.skill_md_sha256 ? `${quote(entryFile)} in ` : "";
    changes.unshift(
      `The skill is ${quote(skill.name)}: ${pinned}${url} at ${skill.repo_commit.slice(0, 12)}.`
    );
  }
  say(
    ...rehashed.changes,
    ...isEdited ? ["Set the fields that you gave."] : [],
    ...page.changes,
    ...changes,
    `${opened.file} is ${isSaved ? "updated" : "up to date"}.`
  );
  tellOfMaking(results, page.alerts);
}
function updateCommand(paths, flags) {
  refuseSharing(paths, flags);
  const skillFrom = skillFinder();
  return forEachPath(paths, (path) => updateOne(path, flags, skillFrom));
}
module.exports = {
  updateCommand,
  updateOne,
};
