"use strict";
const {
  homeFolder,
  looksPrivate,
  withWrites,
} = require("./flows.making.private-text.js");
const {
  gitWarnings,
} = require("./adapters.git.author-checkout.shared.js");
const {
  servedPathOf,
} = require("./flows.reader.site-data.js");
const {
  mediaTypeOf,
} = require("./flows.authoring.inventory.shared.js");
const {
  alert,
  say,
  warn,
} = require("./cli.terminal.js");
const {
  withHint,
} = require("./report.js");
const {
  networkOptionsOf,
} = require("./library.connect.js");
const {
  placeFinder,
  publicationAt,
} = require("./library.workspace.js");
const {
  onDisk,
  openArticleFolder,
  openFolder,
  posixRelative,
  readUserFile,
  writeAtomically,
} = require("./adapters.js");
const {
  articlesWith,
  placementIn,
} = require("./flows.js");
const {
  isIndex,
  isPost,
  looksLikeHtml,
  transcriptMatch,
  verifyArticle,
} = require("./checks.js");
const {
  EXTRACT_NAME,
  MANIFEST_NAME,
  contentPathOf,
  correctLanguage,
  languageWarning,
  listedFiles,
  manifestPathOf,
  postBeside,
  sideCarOf,
  throughMirrors,
} = require("./manifest.js");
const {
  InputError,
  SIZE_LIMITS,
  baseName,
  count,
  omit,
  pathIn,
  quote,
  sha256Hex,
  shellWord,
  withFiles,
} = require("./core.js");

// src/flows/authoring/rehearse.ts
var NO_NEIGHBOURS = { withId: () => [], withContent: () => [], withAsset: () => [] };
async function rehearse(manifest, { files, policy, place }) {
  const { report } = await verifyArticle({
    path: place?.folder ?? ".",
    policy: { ...policy, require: [] },
    files: withFiles(files, /* @__PURE__ */ new Map([[MANIFEST_NAME, manifest]])),
    placement: place && placementIn(place.layout, () => Promise.resolve(NO_NEIGHBOURS))
  });
  return report.checks;
}

// src/flows/authoring/remarks.ts
function remarksOn(content, facts, language) {
  const name = quote(baseName(content));
  const own = language === void 0 && facts?.languageGiven && languageWarning(...facts.languageGiven);
  return [
    ...(facts?.warnings ?? []).map((warning) => `${name}: ${warning}.`),
    own && `${name}: ${own}. --language sets the manifest's.`,
    language && correctLanguage(language) && languageWarning("--language", language)?.concat("."),
    facts?.isUndecodable && `${name} is not UTF-8, and its text cannot be read with certainty, so it gives no title or word count. Readers may see it garbled too: save it as UTF-8.`
  ].flatMap((remark) => remark || []);
}

// src/cli/draft.ts
const {
  lstatSync,
  statSync,
} = require("node:fs");
const {
  basename,
  dirname,
  resolve,
} = require("node:path");
async function openDraft(path, flags) {
  const directory = resolve(path);
  const { target, policy } = await placeFinder(flags)(directory, true);
  if (target.kind === "loose") {
    const parent = basename(dirname(directory));
    const category = policy.categories === "any" || policy.categories.includes(parent) ? parent : void 0;
    return {
      directory,
      files: openArticleFolder(directory),
      policy,
      category,
      isCategoryFixed: false
    };
  }
  const { tree, layout } = await publicationAt(target, policy);
  const folder = posixRelative(target.root, directory);
  const around = await articlesWith(layout, manifestPathOf(folder), tree);
  return {
    directory,
    files: layout.isBuilt ? openArticleFolder(directory) : openFolder(directory),
    policy,
    place: { layout, folder },
    category: layout.categoryOf(folder),
    isCategoryFixed: policy.categories !== "any",
    enclosing: around.find((other) => other !== folder)
  };
}
async function folderForPost(file, flags) {
  const findPlace = placeFinder(flags);
  const [folder, name] = [dirname(file), basename(file)];
  const { target, policy } = await findPlace(folder, true);
  const isPlaced = target.kind === "publication";
  if (policy.layout === "strict" && isPlaced) return folder;
  const holdsOthers = () => [...openFolder(folder).entries.keys()].some(
    (entry) => entry !== name && (isPost(entry) || entry.endsWith(`/${MANIFEST_NAME}`))
  );
  if (isIndex(name) && (isPlaced || policy.layout === "strict") && !holdsOthers()) return folder;
  if (policy.layout === "mixed") return sideCarOf(file);
  throw new InputError(
    `${file} has no folder of its own, and a single file can be an article only under \`layout: mixed\``,
    "On an ordinary blog, run `ai-audit setup` first. Otherwise move it to content/<category>/<slug>/, and name that folder."
  );
}
async function homeFor(path, flags) {
  if (onDisk(path, () => statSync(path)).isDirectory()) return { folder: path };
  if (!isPost(path))
    throw new InputError(
      `${path} is not a folder or a post`,
      "Name the article's folder, or its Markdown or HTML file."
    );
  const existing = lstatSync(sideCarOf(path), { throwIfNoEntry: false }) && sideCarOf(path);
  const folder = existing ?? await folderForPost(path, flags);
  return { folder, content: folder === sideCarOf(path) ? void 0 : basename(path) };
}
var gitWarningsFor = ({ directory, place }, manifest) => {
  const [from, own] = postBeside(basename(directory)) ? [dirname(directory), basename(directory)] : [directory, ""];
  return gitWarnings(
    from,
    listedFiles(manifest).map(({ path }) => pathIn(own, path)),
    place?.layout.contentDir
  );
};

// src/cli/inputs.ts
const {
  existsSync,
} = require("node:fs");
var hashOf = (path) => sha256Hex(readUserFile(path, { ...SIZE_LIMITS.download, subject: "an input" }));
function addressOf(role, typed) {
  const { href, username, password } = new URL(typed);
  if (username || password)
    throw new InputError(
      `the address of the input ${quote(role)} has a login in it, and would be published`,
      "Cut out the part before the @."
    );
  return href.replace(/[|^{}`\\]|(?<=\/\/[^/]*\/.*)[[\]]|%(?![\da-f]{2})/gi, encodeURIComponent);
}
function inputOf(typed) {
  const [, role, value = ""] = /^\s*([\p{L}\p{N}][\p{L}\p{N} _.-]{0,59}?)\s*=(.*)$/su.exec(typed) ?? [];
  if (role === void 0)
    throw new InputError(
      `--input ${quote(typed)} has no role`,
      'Write ROLE=TEXT, ROLE=@FILE or ROLE=URL, as in --input "topic=three bridges".'
    );
  if (value === "") return [role];
  if (/^[a-z][a-z\d]+:\/\/\S+$/i.test(value.trim()) && URL.canParse(value))
    return [role, { role, url: addressOf(role, value) }];
  if (!/^@(?!@)/.test(value))
    return [role, { role, value: value.replace(/^@/, "").toWellFormed() }];
  const file = value.slice(1);
  if (!existsSync(file))
    throw new InputError(
      `--input ${role}: there is no file ${quote(file)}`,
      "Check the path. For text that starts with @, write @@."
    );
  return [role, { role, sha256: hashOf(file), media_type: mediaTypeOf(file) }];
}
function warningsOn({ role, value, url }) {
  const danger = looksPrivate([value ?? url ?? ""], homeFolder());
  return danger ? [
    `the input ${quote(role)} has ${danger}, and will be public as you typed it. To remove it, run \`ai-audit update\` with --input ${shellWord(`${role}=`)} before you commit. For a file's hash, write @ before its path.`
  ] : [];
}
function withInputs(manifest, { input, promptTemplate }) {
  const generation = { ...manifest.generation };
  if (promptTemplate !== void 0) generation.prompt_template_sha256 = hashOf(promptTemplate);
  if (input) {
    const given = input.map(inputOf);
    warn(given.flatMap(([, own]) => own ? warningsOn(own) : []));
    const inputs = [
      ...(generation.user_inputs ?? []).filter(({ role }) => !given.some(([own]) => own === role)),
      ...given.flatMap(([, own]) => own ?? [])
    ];
    generation.user_inputs = inputs.length > 0 ? inputs : void 0;
  }
  return { ...manifest, generation };
}

// src/cli/making.ts
var logAccountFor = async ({ transcript }, draft, inventory, before) => transcript && (await Promise.resolve().then(() => require("./cli.making.account.js"))).readLogs(transcript, draft, inventory, before);
function tellOfMaking(results, alerts) {
  const result = results.find(({ name }) => name === transcriptMatch.name);
  if (result?.status === "pass") say(`${result.name} passes: ${result.message}.`);
  if (result?.status === "warn") warn([`${result.name} will be a caveat: ${withHint(result)}`]);
  alert(alerts);
}
async function settleExtract(edited, { drafts }, fresh) {
  const { manifest, files } = edited;
  if (fresh || files.entries.has(EXTRACT_NAME)) {
    const { extractIn, withExtract } = await Promise.resolve().then(() => require("./cli.making.extract.js"));
    const extract = fresh ?? await extractIn(files);
    if (extract) return withExtract(edited, extract, drafts !== false);
  }
  const alerts = drafts === false ? ["--no-drafts does nothing without an extract. Give it again with --transcript."] : [];
  if (manifest.generation.transcript_storage !== EXTRACT_NAME) return { ...edited, alerts };
  const generation = omit(manifest.generation, "transcript_sha256", "transcript_storage");
  return { ...edited, manifest: { ...manifest, generation }, alerts };
}

// src/cli/page-edits.ts
const {
  join,
} = require("node:path");
async function vendored(edited, { mirror }) {
  const { vendorScripts } = await Promise.resolve().then(() => require("./flows.authoring.vendor.js"));
  const { openSiteFiles } = await Promise.resolve().then(() => require("./adapters.http.site-files.js"));
  const { mirrors, timeoutSeconds } = networkOptionsOf({ mirrors: mirror });
  const site = openSiteFiles(timeoutSeconds);
  const { writes, kept } = await vendorScripts(edited.manifest, edited.files, async (url) => {
    const bytes = await site.get(throughMirrors(url, mirrors), SIZE_LIMITS.page);
    if (bytes && bytes.length > 0 && !looksLikeHtml(bytes)) return bytes;
    throw new InputError(
      `there is no script at ${quote(url)}, so nothing was written`,
      "Correct its address in the page, or remove it."
    );
  });
  warn(kept);
  return withWrites(
    edited,
    writes,
    `Copied ${count(writes.size - 1, "script")} into scripts/, and pointed the page there. Open it to see that it still works, and see that their licences allow copies.`
  );
}
async function labelled(edited, { policy, place }, { siteUrl }) {
  const { labelledPage } = await Promise.resolve().then(() => require("./flows.authoring.labelling.js"));
  const page = await labelledPage(edited.manifest, edited.files, {
    aiFlags: policy.aiFlags,
    siteUrl,
    servedAt: place && servedPathOf(place.folder, place.layout.contentDir)
  });
  const content = contentPathOf(edited.manifest);
  return withWrites(
    edited,
    /* @__PURE__ */ new Map([[content, page]]),
    `Put the label into ${quote(baseName(content))}.`
  );
}
async function editPage(manifest, draft, flags) {
  if (flags.siteUrl !== void 0 && !flags.label)
    throw new InputError("--site-url is only for the label", "Add --label, or leave it out.");
  const plain = { manifest, files: draft.files, writes: /* @__PURE__ */ new Map(), changes: [] };
  const edited = flags.vendor ? await vendored(plain, flags) : plain;
  return flags.label ? labelled(edited, draft, flags) : edited;
}
async function saveEdits({ directory }, read, { writes }) {
  const now = openArticleFolder(directory);
  for (const { path, sha256 } of listedFiles(read)) {
    if (writes.has(path) && (await now.digest(path)).sha256 !== sha256)
      throw new InputError(
        `${join(directory, path)} was changed meanwhile, and was left alone`,
        "Run this again."
      );
  }
  const isContent = (path) => Number(path === contentPathOf(read));
  for (const [path, bytes] of [...writes].sort(([a], [b]) => isContent(a) - isContent(b)))
    writeAtomically(join(directory, path), bytes);
}

module.exports = {
  rehearse,
  remarksOn,
  openDraft,
  homeFor,
  gitWarningsFor,
  withInputs,
  logAccountFor,
  tellOfMaking,
  settleExtract,
  editPage,
  saveEdits,
};
