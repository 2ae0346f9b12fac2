import {
  canonicalForm,
  canonicalize,
  concat,
  omit,
  sha256,
  toHex,
  utf8
} from "./web.article.js";
import "./web.trust-root.js";
import {
  Outage
} from "./web.frame.js";

// src/checks/support/recover-wallet.ts
import { hashMessage, recoverAddress } from "../vendor/viem.js";
var ALWAYS_RECOVERABLE = `0x${"1".padStart(64, "0").repeat(2)}1b`;
async function recoverSigner(message, signature) {
  const hash = hashMessage({ raw: message });
  try {
    return (await recoverAddress({ hash, signature })).toLowerCase();
  } catch {
    await recoverAddress({ hash, signature: ALWAYS_RECOVERABLE }).catch(() => {
      throw new Outage("the code for wallets' signatures could not be loaded");
    });
    return void 0;
  }
}
function* mistakes(manifest) {
  const text = canonicalForm(manifest, "wallet");
  const inHex = (name, bytes) => ["", "0x"].map((prefix) => [name, utf8(prefix + toHex(bytes))]);
  yield ["the SHA-256 hash of the text, not the text", sha256(text)];
  yield* inHex("the SHA-256 hash of the text (in hex), not the text", sha256(text));
  yield* inHex("the hex of the text, not its bytes", text);
  yield* ["\n", "\r\n"].map((end) => [
    "the text with a newline after it",
    concat([text, utf8(end)])
  ]);
  yield ["the hash of the content, not the manifest", utf8(manifest.article.content_sha256)];
  const { article, author } = manifest;
  const older = (field, edited) => [
    `an older manifest, from before ${field} was added`,
    canonicalForm(edited, "wallet")
  ];
  yield older("author.wallet", { ...manifest, author: omit(author, "wallet") });
  yield older("agreement", omit(manifest, "agreement"));
  for (const key of [
    "license",
    "subtitle",
    "tags",
    "language",
    "published_at",
    "assets"
  ]) {
    yield older(`article.${key}`, { ...manifest, article: omit(article, key) });
  }
  yield [
    "the manifest with its Ed25519 signature, which comes second",
    canonicalize({ ...omit(manifest, "verifier"), author: omit(author, "wallet_sig") })
  ];
}
async function findMistake(manifest, address, signature, earlier) {
  const candidates = [...mistakes(manifest)];
  if (earlier)
    candidates.push(["an older manifest, the published one", canonicalForm(earlier, "wallet")]);
  for (const [name, message] of candidates) {
    if (await recoverSigner(message, signature) === address) return name;
  }
  return void 0;
}
export {
  findMistake,
  recoverSigner
};
