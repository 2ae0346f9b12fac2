"use strict";
const {
  rewriteManifest,
} = require("./manifest.write.js");
const {
  readUserFile,
  writeAtomically,
} = require("./adapters.disk.files.js");
const {
  openFolder,
} = require("./adapters.disk.stream.js");
const {
  onDisk,
} = require("./adapters.disk.errors.js");
const {
  readManifest,
} = require("./checks.signature-valid.js");
const {
  canonicalHash,
} = require("./core.canonical.js");
const {
  MANIFEST_NAME,
} = require("./manifest.layout.js");
const {
  SIZE_LIMITS,
} = require("./core.limits.js");
const {
  InputError,
  inFile,
} = require("./core.errors.js");
const {
  equalBytes,
} = require("./core.bytes.js");

// src/cli/manifest-file.ts
const {
  existsSync,
  statSync,
} = require("node:fs");
const {
  dirname,
  join,
} = require("node:path");
function openManifest(path, read = readManifest) {
  const file = onDisk(path, () => statSync(path)).isDirectory() ? join(path, MANIFEST_NAME) : path;
  if (!existsSync(file))
    throw new InputError(
      `${path} has no ${MANIFEST_NAME}`,
      `Create it with \`ai-audit init ${path}\`.`
    );
  const bytes = readUserFile(file, SIZE_LIMITS.manifest);
  return { file, directory: dirname(file), bytes, document: inFile(file, () => read(bytes)) };
}
var receiptRecordsOf = ({ directory }) => ({
  files: openFolder(directory),
  committedWith: async (manifest) => (await Promise.resolve().then(() => require("./adapters.git.author-checkout.js"))).committedWithReceipt(directory, manifest)
});
function saveManifest({ file, bytes, document }, manifest) {
  if (canonicalHash(manifest) === canonicalHash(document.manifest)) return false;
  if (!equalBytes(readUserFile(file, SIZE_LIMITS.manifest), bytes))
    throw new InputError(`${file} was changed meanwhile, and was left alone`, "Run this again.");
  writeAtomically(file, rewriteManifest(document, manifest));
  return true;
}

module.exports = {
  openManifest,
  receiptRecordsOf,
  saveManifest,
};
