"use strict";
const {
  CATEGORIES_PATH,
  DEFAULT_CONFIG_PATH,
} = require("./flows.js");
const {
  isHtml,
  isPost,
  parseTrustedRoot,
  skimPage,
} = require("./checks.js");
const {
  MANIFEST_NAME,
  SIDE_CAR,
  isArticleName,
  manifestPathOf,
  postBeside,
  postOfRecord,
  recordOf,
  sameLogin,
  sideCarOf,
  throughMirrors,
} = require("./manifest.js");
const {
  InputError,
  Outage,
  SIZE_LIMITS,
  clip,
  concat,
  encodingByBom,
  enforceLimit,
  hintOf,
  inFile,
  joinPath,
  memoize,
  messageOf,
  once,
  quote,
  requireFile,
  withFiles,
} = require("./core.js");

// src/adapters/disk/errors.ts
var codeOf = (error) => error instanceof Error && "code" in error ? String(error.code) : void 0;
var isAbsence = (error) => ["ENOENT", "ENOTDIR"].includes(codeOf(error) ?? "");
var CAUSES = {
  ENOENT: ["there is no such file or folder", "Check the path."],
  ENOTDIR: ["a part of the path is not a folder", "Check the path."],
  EISDIR: ["it is a folder, not a file", "Name a file."],
  EEXIST: ["it exists already", "Choose another path."],
  ELOOP: ["it is a symbolic link", "Put the file itself there."]
};
function explainDiskError(error, path) {
  const code = codeOf(error);
  if (!code) return error;
  const known = CAUSES[code];
  if (known) return new InputError(`${path}: ${known[0]}`, known[1]);
  return new Outage(
    `${path}: the system refused (${code})`,
    hintOf(error) ?? "Check the permissions and the free space there."
  );
}
function onDisk(path, act) {
  try {
    return act();
  } catch (error) {
    throw explainDiskError(error, path);
  }
}

// src/adapters/disk/files.ts
const {
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} = require("node:fs");
const {
  basename,
  dirname,
  join,
} = require("node:path");
function readUserFile(path, limit) {
  return onDisk(path, () => {
    const expected = statSync(path).size;
    enforceLimit(path, expected, limit);
    const descriptor = openSync(path, "r");
    try {
      const chunks = [];
      for (let total = 0; ; ) {
        const chunk = new Uint8Array(Math.max(expected - total, 65536));
        const length = readSync(descriptor, chunk);
        if (length === 0) return chunks.length === 1 && chunks[0] ? chunks[0] : concat(chunks);
        enforceLimit(path, total += length, limit);
        chunks.push(chunk.subarray(0, length));
      }
    } finally {
      closeSync(descriptor);
    }
  });
}
function writeThen(path, contents, mode, publish) {
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${basename(path).slice(0, 100)}.${process.pid}.tmp`);
  const descriptor = openSync(draft, "wx", mode);
  try {
    try {
      if (mode !== void 0) fchmodSync(descriptor, mode);
      const parts = typeof contents === "string" || contents instanceof Uint8Array ? [contents] : contents;
      for (const part of parts) writeFileSync(descriptor, part);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    publish(draft);
  } finally {
    rmSync(draft, { force: true });
  }
}
function writeAtomically(path, contents) {
  onDisk(path, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) {
      writeFileSync(
        path,
        typeof contents === "string" || contents instanceof Uint8Array ? contents : [...contents].join("")
      );
      return;
    }
    const target = existing ? realpathSync(path) : path;
    writeThen(target, contents, existing && existing.mode & 511, (draft) => {
      renameSync(draft, target);
    });
  });
}
function createAtomically(path, contents, mode) {
  onDisk(path, () => {
    writeThen(path, contents, mode, (draft) => {
      try {
        linkSync(draft, path);
      } catch (error) {
        if (codeOf(error) === "EEXIST" || existsSync(path)) throw error;
        renameSync(draft, path);
      }
    });
  });
}

// src/adapters/network/options.ts
var DEFAULT_ESPLORA_URL = "https://blockstream.info/api";
var DEFAULT_TIMEOUT_SECONDS = 20;
var PUBLIC_GITHUB = { serverUrl: "https://github.com", apiUrl: "https://api.github.com" };
function enterpriseServerOf({ github = {}, mirrors }) {
  const server = (github.serverUrl ?? /^(.+)\/api\/v3\/?$/.exec(github.apiUrl ?? "")?.[1])?.replace(
    /\/+$/,
    ""
  );
  const home = `${PUBLIC_GITHUB.serverUrl}/`;
  return [home, throughMirrors(home, mirrors)].includes(`${server ?? ""}/`) ? void 0 : server;
}
function apiRequest(options, path) {
  const enterprise = enterpriseServerOf(options);
  const { apiUrl = enterprise ? `${enterprise}/api/v3` : PUBLIC_GITHUB.apiUrl, token } = options.github ?? {};
  const direct = `${apiUrl}/${path}`;
  const url = throughMirrors(direct, options.mirrors);
  const page = `${PUBLIC_GITHUB.serverUrl}/${path.split("/")[1] ?? ""}`;
  if (url.startsWith(`${PUBLIC_GITHUB.apiUrl}/`) && throughMirrors(page, options.mirrors) !== page)
    return void 0;
  return {
    url,
    headers: token && url === direct ? { authorization: `Bearer ${token}` } : void 0
  };
}
function parseServiceUrl(name, url) {
  if (URL.canParse(url) && /^https?:$/.test(new URL(url).protocol)) return url;
  throw new InputError(
    `${name} is not an http or https URL`,
    "Write the whole address, starting with https://."
  );
}
function timeoutFrom(environment) {
  const seconds = Number(environment.AI_AUDIT_TIMEOUT || DEFAULT_TIMEOUT_SECONDS);
  if (Number.isInteger(seconds) && seconds >= 1 && seconds <= 3600) return seconds;
  throw new InputError(
    "AI_AUDIT_TIMEOUT is not a whole number of seconds from 1 to 3600",
    "Correct it, or unset it."
  );
}

// src/adapters/disk/directory.ts
const {
  lstatSync,
  readdirSync,
} = require("node:fs");
const {
  basename: basename2,
  join: join2,
  resolve,
} = require("node:path");

// src/adapters/disk/stream.ts
const {
  closeSync: closeSync2,
  constants,
  openSync: openSync2,
  readSync: readSync2,
} = require("node:fs");
const {
  createHash,
} = require("node:crypto");
var buffer = Buffer.allocUnsafeSlow(256 * 1024);
function streamFile({ path, size }, onChunk) {
  const descriptor = openSync2(path, constants.O_RDONLY | constants.O_NOFOLLOW);
  try {
    for (let total = 0, length; (length = readSync2(descriptor, buffer, 0, buffer.length, null)) > 0; ) {
      onChunk(buffer.subarray(0, length));
      if ((total += length) === size && length < buffer.length) break;
    }
  } finally {
    closeSync2(descriptor);
  }
}
function digestFile(file) {
  const hash = createHash("sha256");
  let size = 0;
  let skim;
  streamFile(file, (chunk) => {
    const isWholePage = size === 0 && chunk.length === file.size && isHtml(file.path) && !encodingByBom(chunk);
    skim = isWholePage ? skimPage(chunk, buffer.toString("latin1", 0, chunk.length)) : void 0;
    hash.update(chunk);
    size += chunk.length;
  });
  return { sha256: hash.digest("hex"), size, skim };
}

// src/adapters/disk/directory.ts
function kindOf(entry, name) {
  if (entry.isSymbolicLink()) return "symlink";
  return entry.isFile() && !name.includes("�") ? "file" : "special";
}
var isWalkable = (entry) => entry.isDirectory() && !entry.name.includes("�");
function childrenOf(directory) {
  return onDisk(directory, () => {
    try {
      if (directory.endsWith(SIDE_CAR) && !lstatSync(directory, { throwIfNoEntry: false }))
        return [];
      return readdirSync(directory, { withFileTypes: true });
    } catch (error) {
      if (isAbsence(error)) return [];
      throw error;
    }
  });
}
function listFolder(directory, prefix = "", entries = /* @__PURE__ */ new Map()) {
  for (const child of childrenOf(directory)) {
    const path = joinPath(prefix, child.name);
    if (child.name === ".git") entries.set(prefix || path, "submodule");
    else if (isWalkable(child)) listFolder(`${directory}/${child.name}`, path, entries);
    else entries.set(path, kindOf(child, child.name));
  }
  return entries;
}
var BYTES_BEFORE_WORKERS = 16 * 1024 * 1024;
var MIN_SIZE_FOR_WORKER = 128 * 1024;
var largeBytesHashed = 0;
var hashPool = once(() => Promise.resolve().then(() => require("./adapters.disk.hash-pool.js")));
function digestOf(file) {
  const here = () => onDisk(file.path, () => digestFile(file));
  if (file.size * (isHtml(file.path) ? 8 : 1) < MIN_SIZE_FOR_WORKER) return here();
  largeBytesHashed += file.size;
  if (largeBytesHashed - file.size <= BYTES_BEFORE_WORKERS) return here();
  return hashPool().then(async ({ digestInWorker }) => await digestInWorker(file) ?? here());
}
var promised = (work) => new Promise((resolve3) => {
  resolve3(work());
});
var openArticleFolder = (directory) => openFolder(directory, postBeside(basename2(resolve(directory))));
function openFolder(directory, beside) {
  const entries = listFolder(directory);
  const fileOf = (name) => name === beside ? join2(directory, name) : `${directory}/${name}`;
  const post = beside && onDisk(directory, () => lstatSync(fileOf(beside), { throwIfNoEntry: false }));
  if (beside && post) entries.set(beside, kindOf(post, beside));
  const sizes = /* @__PURE__ */ new Map();
  const admit = (name, limit) => {
    requireFile(entries, name);
    const path = fileOf(name);
    const size = sizes.get(name) ?? onDisk(path, () => lstatSync(path).size);
    sizes.set(name, size);
    if (size > limit.bytes) enforceLimit(quote(name), size, limit);
    return { path, size };
  };
  return {
    entries,
    digest: (name) => promised(() => digestOf(admit(name, SIZE_LIMITS.file))),
    scan: (name, limit, onChunk) => promised(() => {
      const file = admit(name, limit);
      onDisk(file.path, () => {
        streamFile(file, onChunk);
      });
    })
  };
}
var listingOf = (directory) => new Map(
  childrenOf(directory).map((child) => [
    child.name,
    { kind: isWalkable(child) ? "folder" : kindOf(child, child.name) }
  ])
);
function readIfThere(file, path, limit) {
  try {
    const stats = lstatSync(file, { throwIfNoEntry: false });
    if (!stats) return void 0;
    if (!stats.isFile()) requireFile(/* @__PURE__ */ new Map([[path, kindOf(stats, path)]]), path);
    enforceLimit(path, stats.size, limit);
    const chunks = [];
    streamFile({ path: file, size: stats.size }, (chunk) => chunks.push(Buffer.from(chunk)));
    return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
  } catch (error) {
    if (isAbsence(error)) return void 0;
    throw error;
  }
}
var MAX_KEPT_MANIFEST = 4096;
function listedOnce(tree) {
  const listings = /* @__PURE__ */ new Map();
  return {
    ...tree,
    async list(path) {
      const listing = listings.get(path) ?? await tree.list(path);
      if (listing.size > 8) listings.set(path, listing);
      return listing;
    }
  };
}
function openDirectory(root) {
  const kept = /* @__PURE__ */ new Map();
  return {
    list: (path) => promised(() => listingOf(`${root}/${path}`)),
    walk: (path) => promised(
      () => new Map(
        Array.from(listFolder(`${root}/${path}`, path), ([file, kind]) => [file, { kind }])
      )
    ),
    folder: (path, beside) => promised(() => {
      const folder = openFolder(`${root}/${path}`, beside);
      const manifest = kept.get(manifestPathOf(path));
      kept.delete(manifestPathOf(path));
      return manifest && folder.entries.get(MANIFEST_NAME) === "file" ? withFiles(folder, /* @__PURE__ */ new Map([[MANIFEST_NAME, manifest]])) : folder;
    }),
    read: (path, limit) => promised(() => {
      const bytes = onDisk(path, () => readIfThere(`${root}/${path}`, path, limit));
      if (bytes && bytes.length <= MAX_KEPT_MANIFEST) kept.set(path, bytes);
      return bytes;
    })
  };
}

// src/adapters/disk/locate.ts
const {
  existsSync: existsSync2,
  readdirSync: readdirSync2,
  statSync: statSync2,
} = require("node:fs");
const {
  basename: basename3,
  dirname: dirname2,
  isAbsolute,
  join: join3,
  relative,
  resolve: resolve2,
  sep,
} = require("node:path");
var posixRelative = (from, to) => relative(from, to).split(sep).join("/");
var leavesRoot = (path) => /^\.\.(\/|$)/.test(path) || isAbsolute(path);
var isDirectory = (path) => existsSync2(path) && statSync2(path).isDirectory();
var isWithin = (path, folder) => !leavesRoot(posixRelative(folder, path));
function foldersAbove(start) {
  const isTop = existsSync2(join3(start, ".git")) || dirname2(start) === start;
  return [start, ...isTop ? [] : foldersAbove(dirname2(start))];
}
var rootsAbove = (start) => foldersAbove(start).filter(
  (folder) => [DEFAULT_CONFIG_PATH, CATEGORIES_PATH].some((file) => existsSync2(join3(folder, file)))
).reverse();
var rootFrom = (start) => rootsAbove(start).at(-1) ?? start;
function articlesUnder(folder) {
  const subfolders = (parent) => onDisk(parent, () => readdirSync2(parent, { withFileTypes: true })).filter((entry) => entry.isDirectory() && isArticleName(entry.name)).map((entry) => join3(parent, entry.name));
  return subfolders(folder).flatMap(subfolders).filter((slug) => existsSync2(join3(slug, MANIFEST_NAME)));
}
var holdsArticles = (folder) => articlesUnder(folder).length > 0;
function homeOf(folder, contentDir, depth) {
  const content = resolve2(folder, ...Array(depth).fill(".."));
  const home = resolve2(content, ...contentDir.split("/").map(() => ".."));
  return resolve2(home, contentDir) === content ? home : void 0;
}
function publicationAt(home, content, scope) {
  const root = rootFrom(home);
  return {
    kind: "publication",
    root,
    contentDir: posixRelative(root, content),
    scope: scope && posixRelative(root, scope)
  };
}
function publicationAbove(folder, contentDir, depth) {
  const home = homeOf(folder, contentDir, depth);
  return home === void 0 ? void 0 : publicationAt(home, join3(home, contentDir), depth > 0 ? folder : void 0);
}
function locateArticle(folder, contentDir, manifestName = MANIFEST_NAME) {
  const isDiscoverable = manifestName === MANIFEST_NAME && [folder, dirname2(folder)].every((step) => isArticleName(basename3(step)));
  const placed = isDiscoverable ? publicationAbove(folder, contentDir, 2) : void 0;
  if (placed) return placed;
  return looseAt(folder, manifestName);
}
function looseAt(folder, manifestName = MANIFEST_NAME) {
  const root = rootFrom(folder);
  return { kind: "loose", root, folder: posixRelative(root, folder), manifestName };
}
function articleOfPost(file) {
  if (!isPost(file)) return void 0;
  const hasManifest = (folder) => existsSync2(join3(folder, MANIFEST_NAME));
  return [sideCarOf(file), dirname2(file)].find(hasManifest);
}
function recordedPostAt(path) {
  for (const root of foldersAbove(dirname2(resolve2(path)))) {
    const typed = posixRelative(root, path);
    const post = postOfRecord(typed)?.replace(`/${MANIFEST_NAME}`, "") ?? typed;
    if (existsSync2(join3(root, recordOf(post), MANIFEST_NAME))) return { root, post };
  }
  return void 0;
}
function locate(path, contentDir) {
  const absolute = resolve2(path);
  if (!onDisk(path, () => statSync2(absolute)).isDirectory()) {
    const article = articleOfPost(absolute);
    if (article !== void 0) return locateArticle(article, contentDir);
    if (isPost(absolute)) throw nothingAt(path, contentDir);
    return locateArticle(dirname2(absolute), contentDir, basename3(absolute));
  }
  const content = join3(absolute, contentDir);
  const hasContent = isDirectory(content);
  if (existsSync2(join3(absolute, MANIFEST_NAME))) {
    const article = locateArticle(absolute, contentDir);
    const hidesOthers = () => holdsArticles(hasContent ? content : absolute) || homeOf(absolute, contentDir, 1) !== void 0;
    if (article.kind === "publication" || !hidesOthers()) return article;
  }
  if (hasContent) return publicationAt(absolute, content);
  for (const depth of [0, 1, 2]) {
    const found = publicationAbove(absolute, contentDir, depth);
    if (found) return found;
  }
  if (holdsArticles(absolute)) return publicationAt(dirname2(absolute), absolute);
  throw nothingAt(path, contentDir);
}
function locateInMixed({ path, contentDir, root, isArticle }) {
  if (!isArticle) onDisk(path, () => statSync2(path));
  const post = root === void 0 ? void 0 : postOfRecord(`${posixRelative(root, path)}/`);
  const absolute = root !== void 0 && post !== void 0 ? resolve2(root, post.replace(`/${MANIFEST_NAME}/`, "")) : resolve2(path);
  for (const home of root === void 0 ? foldersAbove(absolute) : [root]) {
    const content = join3(home, contentDir);
    if (!isDirectory(content) && home !== root) continue;
    const isWhole = isWithin(content, absolute) && !isArticle;
    if (!isWhole && (absolute === content || !isWithin(absolute, content))) continue;
    const scope = isWhole ? void 0 : posixRelative(home, absolute);
    return { kind: "publication", root: home, contentDir, scope };
  }
  if (isArticle) return looseAt(absolute);
  if (!isDirectory(absolute) && !isPost(absolute))
    return looseAt(dirname2(absolute), basename3(absolute));
  const article = existsSync2(join3(absolute, MANIFEST_NAME)) ? absolute : articleOfPost(absolute);
  if (article === void 0) throw nothingAt(path, contentDir);
  return looseAt(article);
}
var LOCATORS = {
  strict: ({ path, contentDir, isArticle }) => isArticle ? locateArticle(resolve2(path), contentDir) : locate(path, contentDir),
  mixed: locateInMixed
};
var nothingAt = (path, contentDir) => new InputError(
  `${path}: there is nothing to verify here`,
  `Name a repository with ${contentDir}/<category>/<slug>/ in it, a content folder, an article or a manifest. On an ordinary blog, \`ai-audit setup\` comes first, and \`ai-audit init\` makes an article of a post.`
);
function ruleFilesOf(configFile) {
  return {
    categoriesPath: CATEGORIES_PATH,
    configPath: configFile ?? DEFAULT_CONFIG_PATH,
    outsideConfig: configFile === void 0 ? void 0 : readUserFile(configFile, SIZE_LIMITS.config)
  };
}

// src/adapters/sigstore/open-sigstore.ts
var readTrustedRoot = (file) => {
  const bytes = readUserFile(file, SIZE_LIMITS.config);
  return inFile(file, () => parseTrustedRoot(bytes));
};
var idOfThisRepository = (repository) => sameLogin(process.env.GITHUB_REPOSITORY, repository) && process.env.GITHUB_REPOSITORY_ID || void 0;
function openSigstore(options, network) {
  const notes = [];
  const describe = memoize((repository) => network?.describeRepository(repository));
  async function publicRoot() {
    const { SEED, TUF_URL } = await Promise.resolve().then(() => require("./adapters.sigstore.public-root.js"));
    try {
      if (network) {
        const { refreshedRoot } = await Promise.resolve().then(() => require("./adapters.sigstore.tuf.js"));
        return parseTrustedRoot(
          await refreshedRoot(
            network.mirrored(`${TUF_URL}/`).replace(/\/$/, ""),
            SEED.tufRoot,
            network.http
          )
        );
      }
    } catch (error) {
      notes.push(
        `Sigstore's trust root could not be refreshed, so the built-in copy was used: ${clip(messageOf(error), 200)}.`
      );
    }
    return parseTrustedRoot(SEED.trustedRoot);
  }
  return {
    notes,
    trustedRoot: once(options.trustedRoot ?? publicRoot),
    async verify(bundle, root) {
      const verifier = await Promise.resolve().then(() => require("./adapters.sigstore.verify-in-node.js")).catch(() => {
        throw new Outage("Sigstore's code could not be loaded");
      });
      verifier.verifyInNode(bundle, root);
    },
    async home(configured, needsId) {
      const home = options.home ?? configured;
      if (!home) return void 0;
      const id = home.id ?? idOfThisRepository(home.repository);
      const lacks = home.branch === void 0 || needsId && id === void 0;
      const found = lacks ? await describe(home.repository) : void 0;
      return {
        repository: home.repository,
        id: id ?? (needsId ? found?.id : void 0),
        branch: home.branch ?? found?.branch
      };
    }
  };
}

module.exports = {
  codeOf,
  explainDiskError,
  onDisk,
  readUserFile,
  writeAtomically,
  createAtomically,
  DEFAULT_ESPLORA_URL,
  PUBLIC_GITHUB,
  enterpriseServerOf,
  apiRequest,
  parseServiceUrl,
  timeoutFrom,
  readTrustedRoot,
  openSigstore,
  openArticleFolder,
  openFolder,
  listedOnce,
  openDirectory,
  posixRelative,
  leavesRoot,
  isWithin,
  foldersAbove,
  rootsAbove,
  articlesUnder,
  homeOf,
  articleOfPost,
  recordedPostAt,
  LOCATORS,
  nothingAt,
  ruleFilesOf,
};
