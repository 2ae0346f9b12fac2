"use strict";
const {
  manifestProblems,
} = require("./checks.signature-valid.js");
const {
  fileMeantBy,
} = require("./checks.support.compare-file.js");
const {
  OFFLINE,
  absent,
  attempt,
  fail,
  pass,
  warn,
  worstOf,
} = require("./manifest.claims.js");
const {
  receiptedHash,
} = require("./manifest.receipt.js");
const {
  canonicalForm,
  manifestHash,
} = require("./manifest.forms.js");
const {
  canonicalHash,
} = require("./core.canonical.js");
const {
  MANIFEST_NAME,
  baseName,
  foldName,
  isBotFile,
  isLitter,
  listedFiles,
  statementHashOf,
  statementPathOf,
} = require("./manifest.layout.js");
const {
  KIND_NAMES,
  readFile,
} = require("./core.folder.js");
const {
  listSome,
  quote,
} = require("./core.words.js");
const {
  SIZE_LIMITS,
} = require("./core.limits.js");
const {
  Outage,
  ignoreInvalid,
} = require("./core.errors.js");
const {
  startsWith,
} = require("./core.bytes.js");

// src/checks/support/receipt-state.ts
async function bindingOf(manifest, files) {
  const { verifier } = manifest;
  const paths = [...files.entries.keys()].filter(statementHashOf);
  if (!verifier || paths.length === 0) return { kind: "older" };
  const { holdsBlock, readStatement } = await Promise.resolve().then(() => require("./manifest.statement.js"));
  const hash = manifestHash(manifest);
  const own = statementPathOf(hash);
  const hasOwn = files.entries.has(own);
  for (const path of hasOwn ? /* @__PURE__ */ new Set([own, ...paths]) : paths) {
    const reading = readStatement(files, path);
    const statement = await (path === own ? reading : reading.catch(ignoreInvalid));
    if (!statement || !holdsBlock(statement, verifier)) continue;
    const [about, content] = statement.subject.map(({ digest }) => digest.sha256);
    const fits = about === hash && content === manifest.article.content_sha256;
    return { kind: fits ? "given" : "misplaced", statement };
  }
  return { kind: hasOwn ? "altered" : "older" };
}
function manifestBefore({ change }) {
  const manifest = change?.before?.manifest;
  return manifest && manifestProblems(manifest, "any").length === 0 ? manifest : void 0;
}
function isProposed(subject) {
  const before = manifestBefore(subject);
  return Boolean(subject.change) && (!before || manifestHash(before) !== manifestHash(subject.manifest));
}
async function isAsReceipted(subject) {
  const { manifest, files, receiptOrigin } = subject;
  if (!manifest.verifier) return false;
  const binding = files && await bindingOf(manifest, files).catch(ignoreInvalid);
  if (binding?.kind !== "older") return binding?.kind === "given";
  if (receiptOrigin) {
    const origin = await receiptOrigin(manifest);
    return origin !== void 0 && receiptedHash(origin.manifest) === receiptedHash(manifest);
  }
  const before = manifestBefore(subject);
  if (!before?.verifier) return false;
  return subject.change?.receiptOnly ? receiptedHash(before) === receiptedHash(manifest) : canonicalHash(before) === canonicalHash(manifest);
}

// src/checks/wallet-sig-valid.ts
var field = ["author", "wallet_sig"];
var hint = "Run `ai-audit wallet <folder>`, and sign exactly the text that it prints.";
var PLAIN_SIGNATURE_LENGTH = "0x".length + 65 * 2;
function withoutChain({ network }, what) {
  if (!network) return OFFLINE;
  throw new Outage(
    `${what} can only be checked on chain, and no RPC endpoint is set`,
    "Give an Ethereum endpoint: the `rpc-url` input, or --rpc-url. That is for whoever runs the check to do."
  );
}
async function unlessChangedHands(subject, failure) {
  const { verifier, author } = subject.manifest;
  if (!verifier?.checks_passed.includes("wallet_sig_valid") || !await isAsReceipted(subject))
    return failure;
  return {
    ...warn(
      `${author.wallet ?? ""} has changed hands since the receipt of ${verifier.verified_at}, when the signature held`
    ),
    because: "moot"
  };
}
async function judge(subject, wallet, signature) {
  const { manifest } = subject;
  const chain = subject.network?.chain;
  const isName = wallet.endsWith(".eth");
  const isPlain = signature.length === PLAIN_SIGNATURE_LENGTH;
  if (isName && !chain) return withoutChain(subject, `the ENS name ${wallet}`);
  const address = (isName ? await chain?.resolveName(wallet) : wallet)?.toLowerCase();
  if (!address) {
    const advice = "Set the address record of the name, or put the address itself in author.wallet.";
    return unlessChangedHands(
      subject,
      fail(`${wallet} resolves to no address`, { field: ["author", "wallet"], hint: advice })
    );
  }
  const { recoverSigner, findMistake } = await Promise.resolve().then(() => require("./checks.support.recover-wallet.js"));
  const message = canonicalForm(manifest, "wallet");
  if (isPlain && await recoverSigner(message, signature) === address)
    return pass(`signed by ${wallet}`);
  const mistake = isPlain && await findMistake(manifest, address, signature, manifestBefore(subject));
  if (mistake) return fail(`the wallet signed ${mistake}`, { field, hint });
  if (!isPlain && !chain)
    return withoutChain(subject, "a signature that is not 65 bytes is a contract wallet's, which");
  const answer = await chain?.askWallet(address, message, signature);
  if (answer === "accepted") return pass(`accepted by the contract wallet ${wallet}`);
  const failure = fail(
    answer === "refused" ? `the contract wallet ${wallet} does not accept the signature for this manifest` : `the signature is not by ${wallet} over this manifest: another account signed, or the wallet signed an older manifest`,
    { field, hint }
  );
  return isName || answer === "refused" ? unlessChangedHands(subject, failure) : failure;
}
var walletSigValid = {
  name: "wallet_sig_valid",
  title: "Wallet signature",
  meaning: "The named wallet signed the manifest as it is.",
  inBrowser: true,
  waivable: true,
  run: (subject) => {
    const { wallet, wallet_sig: signature } = subject.manifest.author;
    if (signature === void 0) {
      return wallet ? warn(`${wallet} is named, but has not signed`, { hint }) : absent("no wallet is named");
    }
    if (!wallet) return fail("author.wallet_sig is there without author.wallet", { field, hint });
    if (!/^0x[0-9a-fA-F]*$/.test(signature) || signature.length % 2 !== 0) {
      return fail("author.wallet_sig is not 0x followed by whole bytes in hex", { field, hint });
    }
    return attempt(() => judge(subject, wallet, signature), { field });
  }
};

// src/checks/support/git-attributes.ts
var isAttributesFile = (path) => /^(\.gitattributes[. ]*|gitatt~[1-4])$/i.test(
  baseName(path).replace(/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g, "")
);
var HARMLESS = /^(-text|binary|filter=lfs|[-!]?(diff|merge|delta|lockable|whitespace|linguist-[\w-]+)(=.*)?)$/;
var ATTRIBUTES_HINT = "Delete the file, or leave only `-text` and Git LFS settings in it. Then run `ai-audit update <folder>`.";
async function conversionBy(files, path) {
  const text = new TextDecoder().decode(await readFile(files, path, SIZE_LIMITS.config));
  const attribute = text.split("\n").filter((line) => !/^[ \t\r]*#/.test(line)).flatMap((line) => line.replace(/^[ \t\r]*("(\\.|[^"\\])*"|[^ \t\r]*)/, "").split(/[ \t\r]+/)).find((word) => word !== "" && !HARMLESS.test(word));
  return attribute && `${quote(path)} sets ${quote(attribute)}, which can make git change the hashed bytes in a checkout`;
}

// src/checks/files-listed.ts
var APPLE_DOUBLE_MAGIC = [0, 5, 22, 7];
async function isLitterFile(files, path) {
  if (!baseName(path).startsWith("._")) return isLitter(path);
  let isAppleDouble;
  await files.scan(
    path,
    SIZE_LIMITS.file,
    (chunk) => isAppleDouble ??= startsWith(chunk, APPLE_DOUBLE_MAGIC)
  );
  return isAppleDouble ?? false;
}
var filesListed = {
  name: "files_listed",
  title: "No unlisted files",
  meaning: "The manifest hashes every file in the article's folder.",
  inBrowser: true,
  waivable: true,
  run: async (subject) => {
    const { manifest, files } = subject;
    const { entries } = files;
    const listed = new Set(
      listedFiles(manifest).map(
        ({ path }) => entries.has(path) ? path : fileMeantBy(path, entries)
      )
    );
    const outcomes = [];
    const [unlisted, litter] = [[], []];
    const folded = /* @__PURE__ */ new Map();
    for (const [file, kind] of entries) {
      const twin = folded.get(foldName(file));
      folded.set(foldName(file), file);
      if (kind !== "file") {
        outcomes.push(
          fail(`${quote(file)} is ${KIND_NAMES[kind]}`, {
            file,
            hint: "Put ordinary files there, or remove it."
          })
        );
      } else if (twin) {
        const hint2 = "Rename one: on macOS and Windows they are the same file.";
        outcomes.push(
          fail(`${quote(file)} and ${quote(twin)} differ only in letter case or Unicode form`, {
            file,
            hint: hint2
          })
        );
      } else if (file !== MANIFEST_NAME && !listed.has(file) && !isBotFile(file)) {
        (await isLitterFile(files, file) ? litter : unlisted).push(file);
      } else if (isAttributesFile(file)) {
        const conversion = await conversionBy(files, file);
        const judge2 = isProposed(subject) || subject.isProposal ? fail : warn;
        if (conversion) outcomes.push(judge2(conversion, { file, hint: ATTRIBUTES_HINT }));
      }
    }
    if (unlisted.length > 0) {
      outcomes.push(
        fail(`the manifest has no hash for ${listSome(unlisted.map(quote))}`, {
          field: ["article", "assets"],
          hint: "Run `ai-audit update <folder>` to list every file, or remove those that do not belong."
        })
      );
    }
    if (litter.length > 0) {
      outcomes.push(
        warn(`left unhashed, as litter: ${listSome(litter.map(quote))}`, {
          file: litter[0],
          hint: "Delete it, and add its name to .gitignore."
        })
      );
    }
    return worstOf(outcomes) ?? pass("every file in the folder is hashed by the manifest");
  }
};

module.exports = {
  isAttributesFile,
  ATTRIBUTES_HINT,
  conversionBy,
  bindingOf,
  manifestBefore,
  isProposed,
  isLitterFile,
  filesListed,
  walletSigValid,
};
