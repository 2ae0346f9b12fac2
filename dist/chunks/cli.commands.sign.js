"use strict";
const {
  forEachPath,
} = require("./cli.each-path.js");
const {
  dropStaleIn,
  openManifest,
  saveManifest,
} = require("./cli.manifest-file.js");
const {
  dropStale,
} = require("./flows.authoring.revise.js");
const {
  findSigner,
  publicKeyLines,
} = require("./adapters.keys.agent.js");
require("./adapters.keys.key-file.js");
require("./adapters.keys.ssh-wire.js");
require("./adapters.keys.errors.js");
const {
  askPassphrase,
} = require("./cli.prompt.js");
require("./manifest.write.js");
require("./flows.authoring.inventory.shared.js");
require("./pages.page-facts.js");
require("./cli.exit-code.js");
const {
  say,
  warn,
} = require("./cli.terminal.js");
require("./report.js");
const {
  openArticleFolder,
} = require("./adapters.js");
require("./flows.js");
require("./pages.html.shared.js");
const {
  assetsHashMatch,
  contentHashMatch,
  isPost,
} = require("./checks.js");
const {
  MANIFEST_NAME,
  canonicalForm,
  withSignature,
} = require("./manifest.js");
const {
  blocks,
  once,
  unlessInvalid,
} = require("./core.js");

// src/cli/commands/sign.ts
const {
  statSync,
} = require("node:fs");
const {
  basename,
  resolve,
} = require("node:path");
function isKeyBefore(first, second) {
  if (isPost(first) || basename(first) === MANIFEST_NAME) return false;
  const found = statSync(first, { throwIfNoEntry: false });
  if (!found) return resolve(first, "../..") !== resolve(second, "../..");
  return !found.isDirectory() && !(found.isFile() && unlessInvalid(() => openManifest(first)));
}
async function signOne(path, openSigner) {
  const opened = openManifest(path);
  const signer = await openSigner();
  const original = opened.document.manifest;
  const current = await dropStale(
    { ...original, signature: void 0, verifier: void 0 },
    original
  );
  const unsigned = { ...original, author: current.manifest.author };
  const signature = await signer.sign(canonicalForm(unsigned, "signature"));
  const signed = withSignature(unsigned, signer.publicKey, signature);
  const { manifest, changes } = await dropStaleIn(opened, signed);
  saveManifest(opened, manifest);
  const subject = { manifest, files: openArticleFolder(opened.directory) };
  const mismatch = [await contentHashMatch.run(subject), await assetsHashMatch.run(subject)].find(
    blocks
  );
  if (mismatch) warn([`${mismatch.message}. Run \`ai-audit update\`, then sign again.`]);
  if (original.signature && original.signature.public_key !== signed.signature?.public_key)
    warn([
      `it had the signature of another key, ${original.signature.public_key}, which is now replaced. If the article is someone else's, restore its manifest.`
    ]);
  say(...current.changes, ...changes, `Signed ${opened.file} with ${signer.name}.`);
}
async function signCommand(typed, flags) {
  const [first = "", second] = typed;
  const hasKey = flags.key === void 0 && second !== void 0 && isKeyBefore(first, second);
  const openSigner = once(() => findSigner(hasKey ? first : flags.key, askPassphrase));
  let signed = 0;
  const code = await forEachPath(typed.slice(Number(hasKey)), async (path) => {
    await signOne(path, openSigner);
    signed++;
  });
  if (signed > 0) say(...publicKeyLines((await openSigner()).publicKey));
  return code;
}
module.exports = {
  signCommand,
};
