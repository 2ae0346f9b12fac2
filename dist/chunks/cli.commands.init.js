"use strict";
const {
  editPage,
  gitWarningsFor,
  homeFor,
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
  openManifest,
} = require("./cli.manifest-file.js");
const {
  skillFinder,
} = require("./cli.authoring.js");
require("./flows.making.private-text.js");
require("./flows.authoring.revise.js");
const {
  ask,
  isInteractive,
} = require("./cli.prompt.js");
require("./adapters.git.author-checkout.shared.js");
require("./flows.receipts.older-receipts.js");
const {
  formatManifest,
} = require("./manifest.write.js");
require("./flows.receipts.retrace.js");
require("./adapters.skills.from-forge.js");
require("./adapters.git.author-clone.js");
require("./flows.reader.site-data.js");
const {
  denialOf,
} = require("./flows.layouts.mixed.shape.js");
const {
  stanceOf,
} = require("./pages.disclosure.shared.js");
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
  remark,
  say,
  warn,
} = require("./cli.terminal.js");
require("./report.js");
require("./library.connect.js");
require("./library.workspace.js");
const {
  createAtomically,
  onDisk,
} = require("./adapters.js");
require("./flows.js");
require("./pages.html.shared.js");
const {
  isListed,
  isPost,
} = require("./checks.js");
const {
  EXTRACT_NAME,
  LICENSES,
  MANIFEST_NAME,
  SCHEMA_URL,
  VERIFIER_DIR,
  contentPathOf,
  correctLogin,
  portabilityCaveat,
  postBeside,
  sameLogin,
  sideCarOf,
} = require("./manifest.js");
const {
  InputError,
  count,
  listSome,
  parentOf,
  quote,
  shellWord,
  unlessInvalid,
} = require("./core.js");

// src/cli/commands/init.ts
const {
  lstatSync,
} = require("node:fs");
const {
  join: join2,
} = require("node:path");

// src/flows/authoring/first-manifest.ts
function firstManifest({
  policy,
  inventory: { content, assets },
  wordCount,
  generation
}, skill, details) {
  const outline = {
    schema: SCHEMA_URL,
    schema_version: "1.0",
    article: {
      id: crypto.randomUUID(),
      title: details.title,
      category: details.category,
      // Placeholders fix the order of the keys. JSON leaves out those that stay undefined.
      subtitle: void 0,
      language: void 0,
      license: void 0,
      word_count: wordCount,
      content_path: content.path,
      content_sha256: content.sha256,
      assets
    },
    skill,
    generation: { ...generation, model: details.model },
    author: {}
  };
  return requireValid(withDetails(outline, details, policy, /* @__PURE__ */ new Date()), policy);
}

// src/cli/questions.ts
var REQUIRED = ["title", "category", "skill", "model"];
var OWN = ["title", "category", "note"];
var questionsFor = ({ categories, agreements, unasked, require: require2 }) => [
  { flag: "title", text: "Title" },
  { flag: "category", text: "Category", choices: categories === "any" ? void 0 : categories },
  { flag: "skill", text: "The skill's repository (URL or local clone)" },
  { flag: "model", text: "The model that wrote it" },
  { flag: "github", text: "Your GitHub login" },
  { flag: "license", text: "Licence", choices: LICENSES },
  { flag: "note", text: "What did you edit by hand, or retry" },
  ...unasked.includes("agreement_hash_pinned") && !require2.includes("agreement_hash_pinned") ? [] : [
    {
      flag: "acceptAgreement",
      text: "If you have read and accept a publishing agreement, its version",
      choices: [...agreements.keys()]
    }
  ]
];
async function answerTo({ flag, text, choices }) {
  const isRequired = REQUIRED.some((name) => name === flag);
  for (; ; ) {
    const answer = await ask(
      `${text}${choices ? ` (${choices.join(", ")})` : ""}${isRequired ? "" : " [Enter skips]"}`
    );
    const chosen = choices ? choices.find((choice) => choice.toLowerCase() === answer.toLowerCase()) : answer;
    if (chosen) return chosen;
    if (!answer && !isRequired) return void 0;
    remark(choices ? "Please type one of those." : "This one is needed.");
  }
}
async function complete(known, policy, answers) {
  const flags = { ...known };
  for (const question of isInteractive() ? questionsFor(policy) : []) {
    const { flag } = question;
    if (flags[flag] !== void 0) continue;
    if (!answers.has(flag) || OWN.includes(flag)) answers.set(flag, await answerTo(question));
    flags[flag] = answers.get(flag);
  }
  const { title, category, skill, model } = flags;
  if (title && category && skill && model) return { ...flags, title, category, skill, model };
  const missing = REQUIRED.filter((name) => !flags[name]).map((name) => `--${name}`);
  throw new InputError(
    `the manifest needs ${missing.join(", ")}`,
    "Pass the flags, or run this on a terminal to be asked."
  );
}

// src/cli/shared-folder.ts
const {
  existsSync,
  renameSync,
  rmSync,
} = require("node:fs");
const {
  basename,
  dirname,
  join,
} = require("node:path");
function hostOf(path, { enclosing, place }) {
  if (enclosing === void 0) return void 0;
  const isBeside = place?.layout.isBuilt && postBeside(place.folder) && !postBeside(enclosing) && parentOf(place.folder) === enclosing;
  const opened = isBeside ? unlessInvalid(() => openManifest(dirname(path))) : void 0;
  const content = opened ? contentPathOf(opened.document.manifest) : "";
  const post = join(dirname(path), content);
  if (opened && content === basename(path)) throw existsAlready(opened.file, path);
  if (opened && isPost(content) && !content.includes("/") && existsSync(post))
    return { ...opened, post };
  throw new InputError(
    `${path} is part of the article ${quote(enclosing)}, and articles do not nest`,
    "Move it out of that folder, and run this again."
  );
}
var existsAlready = (file, path) => new InputError(
  `${file} exists already, and was left alone`,
  `After an edit, run \`ai-audit update ${shellWord(path)}\`.`
);
function requireSay({ post, document }, typed, { policy }) {
  const [owner, login] = [document.manifest.author.github, typed && correctLogin(typed)];
  if (owner && !login)
    throw new InputError(
      `nothing was written: the manifest of ${post} would have to move, and it is that of ${quote(owner)}`,
      "Say who you are, with --github."
    );
  if (!owner || sameLogin(owner, login) || isListed(policy.maintainers, login ?? "")) return;
  throw new InputError(
    `nothing was written: the manifest of ${post} would have to move, and that is for ${quote(owner)} or a maintainer`,
    "Keep your post outside that folder, and run this on it there. Or have one of them run this, and submit both."
  );
}
function moveToSideCar({ post, directory, file, bytes }) {
  const sideCar = sideCarOf(post);
  createAtomically(join(sideCar, MANIFEST_NAME), bytes);
  onDisk(directory, () => {
    for (const name of [VERIFIER_DIR, EXTRACT_NAME])
      if (existsSync(join(directory, name))) renameSync(join(directory, name), join(sideCar, name));
    rmSync(file);
  });
  return `Moved the manifest of ${post} into ${sideCar}, since two posts now share its folder. Each manifest covers its own post, and no longer the files beside it.`;
}

// src/cli/commands/init.ts
async function initOne(path, given, { skillFrom, answers }) {
  const { folder, content: named } = await homeFor(path, given);
  const file = join2(folder, MANIFEST_NAME);
  const typed = shellWord(path);
  if (lstatSync(file, { throwIfNoEntry: false })) throw existsAlready(file, path);
  const draft = await openDraft(folder, given);
  const host = hostOf(path, draft);
  if (draft.policy.layout === "mixed" && !draft.place) {
    throw new InputError(
      `${path} is not below the content folder, so no check would ever see it`,
      "Name a post's file or its own folder. If posts are kept here, set `content-dir` in the config."
    );
  }
  const inventory = await takeInventory(
    draft.files,
    given.content ?? named,
    draft.place?.layout.isBuilt
  );
  const { content } = inventory;
  const facts = await factsOfContent(draft.files, content.path);
  const { aiFlags } = draft.policy;
  const isRead = draft.place?.layout.isBuilt && isPost(content.path);
  if (isRead && await stanceOf(draft.files, content.path, aiFlags) === "denied") {
    const { message, hint } = denialOf(content.path, aiFlags);
    throw new InputError(`nothing was written: ${message}`, hint);
  }
  warn(remarksOn(content.path, facts, given.language));
  if (draft.isCategoryFixed && given.category && given.category !== draft.category) {
    throw new InputError(
      `--category is ${quote(given.category)}, but the folder is under ${quote(draft.category ?? "")}`,
      "Move the folder, or leave out --category."
    );
  }
  const log = await logAccountFor(given, draft, inventory);
  const found = given.skill === void 0 ? await log?.recipeLoaded(given) : void 0;
  const flags = await complete(
    {
      model: log?.generation.model,
      skill: found?.skill.repo_url,
      ...facts?.declared,
      title: facts?.title,
      language: facts?.language,
      category: draft.category,
      ...given
    },
    draft.policy,
    answers
  );
  if (host) requireSay(host, flags.github, draft);
  const { skill, loaded } = log ? await log.recipeNamed(flags, found) : { skill: await skillFrom(flags.skill, flags), loaded: void 0 };
  const outline = { ...draft, inventory, wordCount: facts?.wordCount, generation: log?.generation };
  const first = withInputs(firstManifest(outline, skill, flags), flags);
  const page = await editPage(first, draft, flags);
  const edited = await settleExtract(page, flags, log?.extractFor(skill, loaded));
  const { manifest } = edited;
  const bytes = formatManifest(manifest);
  const results = await rehearse(bytes, { ...draft, files: edited.files });
  const failure = results.find(({ status }) => status === "fail");
  if (failure) {
    throw new InputError(
      `nothing was written, since ${failure.name} would fail in ${folder}: ${failure.message}`,
      failure.hint
    );
  }
  const warnings = await gitWarningsFor(draft, first);
  if (host) {
    say(moveToSideCar(host));
    const { config, contentDir } = given;
    await (await Promise.resolve().then(() => require("./cli.commands.update.js"))).updateOne(host.post, { config, contentDir }, skillFrom);
  }
  await saveEdits(draft, first, edited);
  createAtomically(file, bytes);
  warn(warnings);
  const caveat = portabilityCaveat(manifest.author.github);
  if (caveat) warn([`${caveat}.`]);
  if (!manifest.author.github)
    warn([
      `a pull request needs author.github. Add it with \`ai-audit update ${typed} --github <login>\`.`
    ]);
  const assets = manifest.article.assets?.map((asset) => asset.path) ?? [];
  say(
    ...edited.changes,
    `Wrote ${file} for ${quote(flags.title)}, with ${count(assets.length, "asset")} and skill commit ${skill.repo_commit.slice(0, 12)}${skill.entry_file ? ` (${quote(skill.entry_file)})` : ""}.`,
    ...assets.length > 0 ? [`These are listed, and so will be published with it: ${listSome(assets.map(quote), 20)}.`] : []
  );
  tellOfMaking(results, edited.alerts);
  return [...host ? [host.post] : [], path];
}
async function initCommand(paths, flags) {
  refuseSharing(paths, flags);
  const shared = { skillFrom: skillFinder(), answers: /* @__PURE__ */ new Map() };
  const unsigned = [];
  const code = await forEachPath(paths, async (path) => {
    unsigned.push(...await initOne(path, flags, shared));
  });
  if (unsigned.length > 0) say(`Next: ai-audit sign ${unsigned.map(shellWord).join(" ")}`);
  return code;
}
module.exports = {
  initCommand,
};
