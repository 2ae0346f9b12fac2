import {
  OFFLINE,
  attempt,
  canonicalForm,
  fail,
  found,
  isAsReceipted,
  manifestBefore,
  pass,
  warn
} from "./web.article.js";
import "./web.trust-root.js";
import {
  Outage
} from "./web.frame.js";

// src/checks/support/wallet.ts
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
    ...found(
      "transferred",
      warn(
        `${author.wallet ?? ""} has changed hands since the receipt of ${verifier.verified_at}, when the signature held`
      )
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
      found(
        "missing",
        fail(`${wallet} resolves to no address`, { field: ["author", "wallet"], hint: advice })
      )
    );
  }
  const { recoverSigner, findMistake } = await import("./checks.support.recover-wallet.js");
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
function judgeWallet(subject) {
  const { wallet, wallet_sig: signature } = subject.manifest.author;
  if (signature === void 0)
    return warn(`${wallet ?? ""} is named, but has not signed`, { hint });
  const malformed = (message) => found("unreadable", fail(message, { field, hint }));
  if (!wallet) return malformed("author.wallet_sig is there without author.wallet");
  if (!/^0x[0-9a-fA-F]*$/.test(signature) || signature.length % 2 !== 0)
    return malformed("author.wallet_sig is not 0x followed by whole bytes in hex");
  return attempt(() => judge(subject, wallet, signature), { field });
}
export {
  judgeWallet
};
