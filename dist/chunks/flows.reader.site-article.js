"use strict";
const {
  HASH_CHECKS,
} = require("./flows.reader.withheld.js");
const {
  groundsOf,
} = require("./flows.reader.grounds.js");
const {
  accountOf,
} = require("./flows.reader.account.js");
const {
  wordsOf,
} = require("./pages.text.words.js");
const {
  servedPathOf,
} = require("./flows.reader.site-data.js");
const {
  editableText,
} = require("./pages.editable.js");
const {
  removalOf,
} = require("./adapters.disk.scratch.js");
const {
  explainDiskError,
  isWithin,
  listedOnce,
  onDisk,
  posixRelative,
} = require("./adapters.js");
const {
  manifestTextOf,
} = require("./flows.js");
const {
  LEDGER_DIR,
  POLICY_PATH,
  RECEIPT_SUFFIX,
  bindingOf,
  checkNamed,
  contentUnique,
  evidencePaths,
  filesListed,
  idUnique,
  isHtml,
  isLedgerFile,
  layoutValid,
  runFolder,
} = require("./checks.js");
const {
  EXTRACT_NAME,
  MANIFEST_NAME,
  attestationPathOf,
  contentPathOf,
  headerPathOf,
  isAttestation,
  isBotFile,
  listedFiles,
  looseJson,
  looseText,
  manifestHash,
  postOfRecord,
  receiptedHash,
  statementHashOf,
  statementPathOf,
  wellFormedIdOf,
} = require("./manifest.js");
const {
  InputError,
  PAGE_MATCH,
  SIZE_LIMITS,
  VERDICTS,
  baseName,
  canonicalHash,
  containedPath,
  decodePath,
  encodePath,
  equalBytes,
  formatJson,
  ignoreInvalid,
  ignoreUnreadable,
  isInside,
  joinPath,
  listAt,
  mapConcurrently,
  parentOf,
  parseJson,
  pathIn,
  readFile,
  stringAt,
  valueAt,
} = require("./core.js");

// src/library/site/built-folder.ts
const {
  existsSync: existsSync2,
  lstatSync,
  realpathSync: realpathSync2,
  rmSync: rmSync3,
  statSync: statSync2,
} = require("node:fs");
const {
  dirname: dirname3,
  join: join3,
  resolve: resolve2,
} = require("node:path");

// src/adapters/disk/built-files.ts
const {
  closeSync,
  fchmodSync,
  fstatSync,
  futimesSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  statSync,
  writeFileSync,
} = require("node:fs");
const {
  readdir,
  rename,
} = require("node:fs/promises");
const {
  basename,
  dirname,
  join,
} = require("node:path");
var FILES_AT_ONCE = 32;
async function listBuilt(directory, skipped) {
  const files = [];
  for (let level = [""]; level.length > 0; ) {
    const below = [];
    await mapConcurrently(level, FILES_AT_ONCE, async (folder) => {
      const entries = await readdir(`${directory}/${folder}`, { withFileTypes: true }).catch(
        (error) => {
          throw explainDiskError(error, join(directory, folder));
        }
      );
      for (const entry of entries) {
        const path = joinPath(folder, entry.name);
        if (entry.name === ".git" || entry.name.includes("�") || path === skipped) continue;
        if (entry.isDirectory()) below.push(path);
        else if (entry.isFile()) files.push(path);
      }
    });
    level = below;
  }
  return files.sort();
}
var readBuilt = (path, limit) => onDisk(path, () => {
  const descriptor = openSync(path, "r");
  try {
    return fstatSync(descriptor).size > limit.bytes ? new Uint8Array() : readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
});
function* utf8PiecesOf(path) {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  const [descriptor, bytes] = [onDisk(path, () => openSync(path, "r")), new Uint8Array(65536)];
  try {
    for (let length; (length = onDisk(path, () => readSync(descriptor, bytes))) > 0; )
      yield decoder.decode(bytes.subarray(0, length), { stream: true });
    yield decoder.decode();
  } finally {
    closeSync(descriptor);
  }
}
function isUtf8File(path) {
  try {
    for (const piece of utf8PiecesOf(path)) if (piece.includes("\0")) return false;
    return true;
  } catch (error) {
    if (valueAt(error, "code") === "ERR_ENCODING_INVALID_ENCODED_DATA") return false;
    throw error;
  }
}
var isUnfinished = (path) => /^\..+\.\d+\.tmp$/.test(basename(path));
async function replaceBuiltFile(path, pieces) {
  const draft = join(dirname(path), `.${basename(path).slice(0, 100)}.${process.pid}.tmp`);
  try {
    const descriptor = openSync(draft, "wx");
    try {
      const { mode, atimeMs, mtimeMs } = statSync(path);
      fchmodSync(descriptor, mode & 511);
      for (const piece of pieces) writeFileSync(descriptor, piece);
      futimesSync(descriptor, atimeMs / 1e3, (mtimeMs + 2e-3) / 1e3);
    } finally {
      closeSync(descriptor);
    }
    await rename(draft, path);
  } catch (error) {
    onDisk(path, () => {
      rmSync(draft, { force: true });
    });
    throw explainDiskError(error, path);
  }
}

// src/adapters/disk/replace-directory.ts
const {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync: readFileSync2,
  realpathSync,
  renameSync,
  rmSync: rmSync2,
  writeFileSync: writeFileSync2,
} = require("node:fs");
const {
  basename: basename2,
  dirname: dirname2,
  join: join2,
  resolve,
} = require("node:path");
var MARKER = ".ai-audit-site";
function isEarlierBuild(path) {
  const index = join2(path, "index.html");
  return existsSync(join2(path, MARKER)) && (!existsSync(index) || onDisk(index, () => readFileSync2(index, "utf8")).includes("assets/app.js"));
}
function requireReplaceable(path, hint = `Name a new or empty folder, such as ${join2(path, "audit")}.`) {
  if (!existsSync(path) || isEarlierBuild(path) || onDisk(path, () => readdirSync(path)).length === 0)
    return;
  throw new InputError(
    `${path} holds files that are not from an earlier build, and was left alone`,
    hint
  );
}
var targetOf = (path) => existsSync(path) ? realpathSync(path) : resolve(path);
function removeAbandoned(path) {
  const target = targetOf(path);
  const [parent, prefix] = [dirname2(target), `.${basename2(target)}.`];
  onDisk(parent, () => {
    for (const name of existsSync(parent) ? readdirSync(parent) : [])
      if (name.startsWith(prefix) && /^\d+\.(new|old)$/.test(name.slice(prefix.length)))
        rmSync2(join2(parent, name), { recursive: true, force: true });
  });
}
async function replaceDirectory(path, fill) {
  requireReplaceable(path);
  const target = targetOf(path);
  const beside = (role) => join2(dirname2(target), `.${basename2(target)}.${process.pid}.${role}`);
  const [draft, old] = [beside("new"), beside("old")];
  const removeDraft = removalOf(draft);
  try {
    mkdirSync(draft, { recursive: true });
    writeFileSync2(join2(draft, MARKER), "");
    await fill(draft);
    if (existsSync(target)) renameSync(target, old);
    renameSync(draft, target);
    rmSync2(old, { recursive: true, force: true });
  } catch (error) {
    throw explainDiskError(error, path);
  } finally {
    onDisk(path, removeDraft);
  }
}

// src/flows/built/addresses.ts
var AUDIT_DIR = "audit";
var addressOf = (page) => encodePath(page.replace(/(^|\/)index\.html$/, "$1"));
var routeOf = (path) => path.replace(/(^|\/)index\.x?html?$|\.x?html?$|\/$/i, "").replace(/^\//, "").normalize("NFC");
var wayUpFrom = (page) => "../".repeat(page.split("/").length - 1);
var SOMEWHERE = "https://site.invalid/";
var Routes = class {
  pages = /* @__PURE__ */ new Map();
  constructor(pages) {
    for (const page of pages) this.pages.set(routeOf(page), page);
  }
  named(typed) {
    return this.pages.get(routeOf(decodePath(typed.replace(/^\.\//, ""))));
  }
  /** The page whose route is the longest ending of the address, and the address of the site's root. */
  resolve(address, from = "") {
    const base = SOMEWHERE + encodePath(from);
    if (!URL.canParse(address, base)) return void 0;
    const { origin, pathname } = new URL(address, base);
    const steps = pathname.slice(1).split("/");
    for (let skipped = 0; skipped < steps.length; skipped++) {
      const route = routeOf(decodePath(steps.slice(skipped).join("/")));
      const page = route === "" ? void 0 : this.pages.get(route);
      const root = [`${origin}/` === SOMEWHERE ? "" : origin, ...steps.slice(0, skipped), ""].join(
        "/"
      );
      if (page !== void 0) return { page, root };
    }
    return void 0;
  }
};
var plain = (step) => wordsOf(step.replace(/[.,_]/g, " ")).join("");
var stepsOfPage = (page) => routeOf(page).split("/").filter(Boolean).map(plain);
function stepsOfPost(path, slug) {
  const steps = path.replace(/(\.[a-z]{2}(-\w{2,4})?)?\.\w+$/i, "").split("/");
  if (/^(_?index|readme)$/i.test(steps.at(-1) ?? "")) steps.pop();
  const name = steps.pop();
  const last = slug ?? name?.replace(/^\d{4}-\d\d?-\d\d?[-_](?=.)/, "");
  return last === void 0 ? [] : [...steps, last].map(plain);
}
function agreementOf(post, page) {
  const undated = (step = "") => step.replace(/^\d{8}(?=.)/, "");
  let steps = 0;
  while (steps < Math.min(post.length, page.length) && undated(post.at(-1 - steps)) === undated(page.at(-1 - steps)))
    steps++;
  return steps + Number(steps === post.length && steps === page.length);
}

// src/library/site/built-folder.ts
async function replaceIfChanged({ directory }, file, before, after) {
  if (!equalBytes(before, after)) await replaceBuiltFile(join3(directory, file), [after]);
}
function timeOf(path) {
  const { mtimeMs, ctimeMs } = onDisk(path, () => statSync2(path));
  return mtimeMs > Date.now() ? ctimeMs : mtimeMs;
}
async function openBuilt(directory, out, root) {
  const ours = posixRelative(directory, out);
  removeAbandoned(out);
  const all = existsSync2(directory) ? await listBuilt(directory, ours) : [];
  for (const file of all.filter(isUnfinished))
    onDisk(join3(directory, file), () => {
      rmSync3(join3(directory, file));
    });
  const files = all.filter((file) => !isUnfinished(file));
  const bytes = (file, limit = SIZE_LIMITS.page) => readBuilt(`${directory}/${file}`, limit);
  return {
    directory,
    files,
    pages: files.filter(isHtml),
    wayOut: wayUpFrom(`${ours}/`),
    has: (path) => existsSync2(join3(directory, path)),
    bytes,
    text: (page) => Promise.resolve(editableText(bytes(page)).source),
    // A generator that copies a finished page may give the copy its time, to the second.
    isOlderThan: (page, source) => timeOf(join3(directory, page)) < timeOf(join3(root, source)) && !equalBytes(bytes(page), readBuilt(join3(root, source), SIZE_LIMITS.page))
  };
}
var TEMPLATE = /^\s*(?:---|\{[{%])|\{\{-? *(?:\.[A-Z]|(?:partial|block|range|content)\b)|\{%-? *(?:include|block|extends)\b/;
async function builtAt(typed, root, content) {
  const hint = "Name the folder that your generator writes, such as public or _site, and build the site first.";
  if (!statSync2(typed, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`${typed} is not a folder`, hint);
  const [directory, posts] = [typed, existsSync2(content) ? content : root].map(
    (path) => onDisk(path, () => realpathSync2(path))
  );
  const overlap = new InputError(`${typed} overlaps the content folder`, hint);
  if (isWithin(posts, directory)) throw overlap;
  const out = join3(directory, AUDIT_DIR);
  if (lstatSync(out, { throwIfNoEntry: false })?.isSymbolicLink())
    throw new InputError(
      `${join3(typed, AUDIT_DIR)} is a link`,
      "Remove it: the verify pages go there."
    );
  const built = await openBuilt(directory, out, root);
  if (built.files.length === 0) throw new InputError(`${typed} is empty`, hint);
  if (built.pages.length === 0 && posts !== realpathSync2(root) && isWithin(directory, posts))
    throw overlap;
  const sample = await Promise.all(built.pages.slice(0, 20).map((page) => built.text(page)));
  if (sample.length > 0 && sample.every((html) => TEMPLATE.test(html)))
    throw new InputError(`${typed} holds templates, and no built page`, hint);
  return built;
}
async function builtAround(out, root, content) {
  const isSite = (folder) => existsSync2(join3(folder, "index.html"));
  let directory = dirname3(resolve2(out));
  if (isWithin(root, directory) || isWithin(content, directory) || !(isWithin(directory, root) || isSite(directory)))
    return void 0;
  for (let above = dirname3(directory); isWithin(above, root) && !isWithin(content, above); above = dirname3(above))
    if (isSite(above)) directory = above;
  const built = await openBuilt(directory, resolve2(out), root);
  return built.files.some((file) => /\.(x?html?|xml)$|\.ai-audit\//i.test(file)) ? built : void 0;
}
function withoutFolder(tree, folder) {
  const isHidden = (path) => path === folder || isInside(path, folder);
  return listedOnce({
    ...tree,
    async list(path) {
      const listing = await tree.list(path);
      return path === parentOf(folder) ? new Map([...listing].filter(([name]) => name !== baseName(folder))) : listing;
    },
    walk: async (path) => new Map([...await tree.walk(path)].filter(([file]) => !isHidden(file)))
  });
}

// src/flows/reader/present-files.ts
async function receiptedVersion(manifest, files) {
  const binding = await bindingOf(manifest, files).catch(ignoreUnreadable);
  if (!binding || !("statement" in binding)) return void 0;
  const [{ digest }, { name }] = binding.statement.subject;
  return name === contentPathOf(manifest) ? digest.sha256 : void 0;
}
async function measuresOtherFiles(serial, manifest, files) {
  const path = `${runFolder(serial)}/${POLICY_PATH}`;
  const bytes = await readFile(files, path, SIZE_LIMITS.ledgerFile).catch(ignoreUnreadable);
  const listed = new Map(listedFiles(manifest).map((file) => [file.path, file.sha256]));
  return listAt(bytes && looseJson(looseText(bytes)), "measurement_set").some((measured) => {
    const [name = "", sha256] = [stringAt(measured, "path"), stringAt(measured, "sha256")];
    return name !== MANIFEST_NAME && (!listed.has(name) || listed.get(name) !== sha256);
  });
}
async function presentRuns(entries, manifest, files) {
  const inRuns = entries.filter(isLedgerFile).flatMap((entry) => {
    const [, serial, rest = ""] = /\/(\d{4,6})\/(.*)/s.exec(entry) ?? [];
    return serial === void 0 ? [] : { entry, serial: Number(serial), rest };
  });
  let earlier = 0;
  for (const serial of new Set(inRuns.map((file) => file.serial)))
    if (serial > earlier && await measuresOtherFiles(serial, manifest, files)) earlier = serial;
  return inRuns.filter(({ serial }) => serial > earlier).map(({ entry, serial, rest }) => [`${runFolder(serial - earlier)}/${rest}`, entry]);
}
async function presentBotFiles(manifest, files) {
  if (!manifest?.verifier) return /* @__PURE__ */ new Map();
  const entries = [...files.entries].flatMap(
    ([entry, kind]) => kind === "file" && isBotFile(entry) ? entry : []
  );
  const hash = manifestHash(manifest);
  const hashes = [
    hash,
    entries.includes(statementPathOf(hash)) ? hash : await receiptedVersion(manifest, files)
  ];
  const proof = containedPath(manifest.verifier.timestamp_anchor?.ref ?? "") ?? "";
  const named = [attestationPathOf(statementPathOf(hash)), proof, headerPathOf(proof)];
  const isPresent = (entry) => named.includes(entry) || hashes.includes(statementHashOf(entry) ?? "");
  return new Map([
    ...entries.filter(isPresent).map((entry) => [entry, entry]),
    ...await presentRuns(entries, manifest, files)
  ]);
}

// src/flows/reader/private-details.ts
var namesOtherFiles = ({ name, status, waived }) => [filesListed.name, idUnique.name, contentUnique.name].includes(name) || name === layoutValid.name && (status === "fail" || waived !== void 0);
var mayQuoteSource = ({ name }) => name === layoutValid.name || checkNamed(name)?.inBrowser === true;
var NO_DETAILS = "the details are not published. In the repository, `ai-audit verify` gives them";
var withoutDetails = (checks, isPrivate) => checks.map(
  (check) => check.status !== "pass" && isPrivate(check) ? { ...check, message: NO_DETAILS } : check
);

// src/flows/reader/site-article.ts
function worthRecording({ checks }) {
  const isBeyond = (name) => name === "files_listed" || checkNamed(name)?.inBrowser === false;
  return checks.filter(({ name, status, waived, unchecked }) => {
    if (status === "fail" || waived) return true;
    const isUnchecked = name.startsWith("skill_") && (unchecked ?? status === "error");
    return status !== "skip" && isBeyond(name) && !isUnchecked;
  }).map(({ name, status, message, waived, unchecked, fact, required }) => ({
    unchecked: status === "error" ? true : unchecked,
    name,
    status: status === "error" ? "warn" : status,
    message,
    waived,
    fact,
    required
  }));
}
async function providerReceiptsOf({
  document,
  files
}) {
  const receipts = /* @__PURE__ */ new Map();
  for (const path of document ? evidencePaths(document.manifest, RECEIPT_SUFFIX) : []) {
    const receipt = await readFile(files, path, SIZE_LIMITS.evidence).then(parseJson).catch(ignoreInvalid);
    const id = stringAt(receipt, "receipt_id");
    if (id) receipts.set(id, receipt);
  }
  return receipts;
}
async function describeForSite(article, { tree, layout }, known) {
  const { report, files } = article;
  const manifest = article.document?.manifest;
  const keeper = layout.keeperOf(report.path);
  const path = servedPathOf(keeper.homeOf(report.path), layout.contentDir);
  const id = report.id ?? wellFormedIdOf(looseJson(await manifestTextOf(tree, report.path)));
  const listed = /* @__PURE__ */ new Set([
    MANIFEST_NAME,
    ...manifest ? listedFiles(manifest).map((file) => file.path) : []
  ]);
  const botFiles = await presentBotFiles(manifest, files);
  const published = [
    ...[...listed].filter((file) => files.entries.get(file) === "file" && !isBotFile(file)),
    ...botFiles.keys()
  ];
  const content = keeper.postIn(report.path, files, manifest);
  const grounds = known ?? await groundsOf(article, files, keeper);
  const { account, verdict } = accountOf(grounds);
  const { name, login, confirmed = false } = account.author ?? {};
  const isBots = postOfRecord(report.path) !== void 0;
  const isSigned = report.checks.some(
    ({ name: name2, status, fact }) => name2 === "attestation_valid" && status !== "skip" && fact !== "absent"
  );
  const described = {
    entry: {
      id,
      path,
      title: report.title ?? baseName(path),
      category: manifest?.article.category ?? layout.categoryOf(report.path),
      author: [name, login && `@${login}`].filter(Boolean).join(" "),
      language: manifest?.article.language,
      verdict,
      receipted: account.receipted,
      confirmed
    },
    record: id === void 0 ? void 0 : {
      id,
      path,
      manifestHash: manifest && manifestHash(manifest),
      receiptedHash: manifest && receiptedHash(manifest),
      verifiedAt: manifest?.verifier?.verified_at,
      statementHash: grounds.statement && canonicalHash(grounds.statement),
      isSigned: isSigned || void 0,
      textHash: isBots ? manifest?.article.content_sha256 : void 0,
      ledgerRuns: new Set(
        published.filter((file) => file.startsWith(`${LEDGER_DIR}/`)).map((file) => file.split("/")[2])
      ).size,
      statements: published.filter((file) => statementHashOf(file) ?? isAttestation(file)),
      declared: grounds.declared,
      keptByBot: isBots || void 0,
      repository: account.receipted ? grounds.statement?.predicate.repository : void 0,
      checks: withoutDetails(worthRecording(report), namesOtherFiles)
    },
    files: new Map(
      published.map((file) => [
        pathIn(path, file),
        file === MANIFEST_NAME && report.draft ? { text: formatJson(report.draft) } : keeper.pathOf(report.path, botFiles.get(file) ?? file)
      ])
    ),
    listed: [...new Set([content ?? [], [...listed].slice(1)].flat())].map((file) => [
      file,
      keeper.pathOf(report.path, file)
    ]),
    signedIn: report.checks.find(({ signer }) => signer)?.signer?.repository,
    receipts: [...await providerReceiptsOf(article)]
  };
  const isEdited = report.checks.some(
    ({ name: name2, status }) => HASH_CHECKS.includes(name2) && status === "fail"
  );
  if (isEdited)
    withhold(
      described,
      described.listed.filter(([entry]) => entry === EXTRACT_NAME)
    );
  return described;
}
function withhold(article, listed = article.listed) {
  for (const [entry] of listed) article.files.delete(pathIn(article.entry.path, entry));
  const { record } = article;
  if (record && listed.length > 0) {
    record.withheld = [.../* @__PURE__ */ new Set([...record.withheld ?? [], ...listed.map(([entry]) => entry)])];
    record.checks = withoutDetails(record.checks, mayQuoteSource);
  }
  if (listed === article.listed) article.receipts = [];
}
var UNSHOWN = {
  name: PAGE_MATCH,
  status: "warn",
  fact: "unshown",
  message: "the build found text in the source that the page does not show"
};
var withCaveat = (verdict) => verdict === "PASS" ? "PASS_WITH_CAVEATS" : verdict;
function markUnshown({ entry, record }) {
  entry.verdict = withCaveat(entry.verdict);
  record?.checks.push(UNSHOWN);
}
function arranged(articles) {
  articles.sort((a, b) => a.entry.path < b.entry.path ? -1 : 1);
  const taken = /* @__PURE__ */ new Set();
  for (const article of articles.toSorted(
    (a, b) => VERDICTS.indexOf(b.entry.verdict) - VERDICTS.indexOf(a.entry.verdict)
  )) {
    if (taken.has(article.entry.id)) article.entry.id = article.record = void 0;
    taken.add(article.entry.id);
  }
  return articles;
}
var keepsSourceBack = ({ listed }, { layout, policy }) => !policy.publishSources && (layout.isBuilt || !isHtml(listed[0]?.[0] ?? ""));

module.exports = {
  requireReplaceable,
  removeAbandoned,
  replaceDirectory,
  AUDIT_DIR,
  addressOf,
  routeOf,
  wayUpFrom,
  Routes,
  stepsOfPage,
  stepsOfPost,
  agreementOf,
  describeForSite,
  withhold,
  UNSHOWN,
  withCaveat,
  markUnshown,
  arranged,
  keepsSourceBack,
  FILES_AT_ONCE,
  utf8PiecesOf,
  isUtf8File,
  replaceBuiltFile,
  replaceIfChanged,
  builtAt,
  builtAround,
  withoutFolder,
};
