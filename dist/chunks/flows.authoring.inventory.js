"use strict";
const {
  pageFactsOf,
} = require("./flows.authoring.page-facts.js");
const {
  ATTRIBUTES_HINT,
  conversionBy,
  isAttributesFile,
  isLitterFile,
} = require("./checks.files-listed.js");
const {
  digestOfRealFile,
  fileMeantBy,
  resolveListedPath,
} = require("./checks.support.compare-file.js");
const {
  MANIFEST_NAME,
  isBotFile,
} = require("./manifest.layout.js");
const {
  readFile,
  requireFile,
} = require("./core.folder.js");
const {
  decodeText,
} = require("./core.text.js");
const {
  compareText,
  listSome,
  quote,
} = require("./core.words.js");
const {
  SIZE_LIMITS,
} = require("./core.limits.js");
const {
  InputError,
  ignoreInvalid,
  unlessInvalid,
} = require("./core.errors.js");

// src/flows/authoring/inventory.ts
const {
  mimes,
} = require("../vendor/mrmime.js");
function mediaTypeOf(path) {
  const extension = /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? "";
  return Object.hasOwn(mimes, extension) && mimes[extension] || "application/octet-stream";
}
function findContent(paths, files, named) {
  if (named !== void 0)
    return resolveListedPath(
      files.entries.has(named) ? named : fileMeantBy(named, files.entries) ?? named,
      files.entries
    );
  const pages = paths.filter((path) => /^[^/]+\.html?$/i.test(path));
  const content = pages.find((page) => page.toLowerCase() === "index.html") ?? (pages.length === 1 ? pages[0] : void 0) ?? (pages.length === 0 ? paths.find((path) => path === "index.md") : void 0);
  if (content) return content;
  throw new InputError(
    pages.length > 0 ? `the folder has several pages: ${listSome(pages.map(quote))}` : "the folder has no index.html",
    "Save the article as index.html, or name its file with --content."
  );
}
async function takeInventory(files, contentPath) {
  const paths = [];
  for (const path of [...files.entries.keys()].sort(compareText)) {
    requireFile(files.entries, path);
    if (path === MANIFEST_NAME || isBotFile(path) || await isLitterFile(files, path)) continue;
    const conversion = isAttributesFile(path) && await conversionBy(files, path);
    if (conversion) throw new InputError(conversion, ATTRIBUTES_HINT);
    paths.push(resolveListedPath(path, files.entries));
  }
  const hashed = async (path) => ({
    path,
    sha256: (await digestOfRealFile(files, path)).sha256,
    media_type: mediaTypeOf(path)
  });
  const content = findContent(paths, files, contentPath);
  return {
    content: await hashed(content),
    assets: await Promise.all(paths.filter((path) => path !== content).map(hashed))
  };
}
async function factsOfContent(files, { path, media_type = "" }) {
  if (!/^text\/|xhtml/.test(media_type)) return void 0;
  return readFile(files, path, SIZE_LIMITS.aicpmPage).then(async (bytes) => {
    if (media_type.includes("html")) return pageFactsOf(bytes);
    const text = unlessInvalid(() => decodeText(bytes).text);
    if (text === void 0) return { isUndecodable: true };
    return (await Promise.resolve().then(() => require("./flows.authoring.markdown.js"))).markdownFactsOf(text);
  }).catch(ignoreInvalid);
}

module.exports = {
  takeInventory,
  factsOfContent,
};
