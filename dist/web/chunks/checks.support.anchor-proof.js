import {
  SIZE_LIMITS,
  canonicalForm,
  equalBytes,
  fail,
  found,
  pass,
  readFile,
  requireFile,
  toHex,
  unchecked,
  warn
} from "./web.article.js";
import "./web.trust-root.js";
import {
  containedPath,
  inFile,
  isBotFile,
  quote
} from "./web.frame.js";

// src/checks/support/anchor-proof.ts
async function judgeProof({ manifest, files, network }, ref, details) {
  const path = containedPath(ref);
  if (!path || !isBotFile(path))
    return found(
      "unreadable",
      fail(`the anchor's ref ${quote(ref)} is not a path in verifier/`, details)
    );
  if (!files.entries.has(path))
    return found("missing", fail(`the proof ${quote(path)} is missing`, details));
  requireFile(files.entries, path);
  const { readProofOfAnyHash } = await import("./evidence.timestamp.codec.js");
  const { bitcoinClaimsIn, pendingIn } = await import("./evidence.timestamp.proof.js");
  const bytes = await readFile(files, path, SIZE_LIMITS.proof);
  const { proof, hash, isSha256 } = inFile(
    `the proof ${quote(path)} is damaged`,
    () => readProofOfAnyHash(bytes)
  );
  const [proved, actual] = [proof.message, hash.of(canonicalForm(manifest, "anchor"))].map(toHex);
  if (proved !== actual) {
    return fail(
      `the manifest is not the one that was timestamped: its ${isSha256 ? "" : `${hash.name} `}hash is ${actual ?? ""}, and the proof is of ${proved ?? ""}`,
      details
    );
  }
  if (!isSha256) {
    return unchecked(
      `the proof is sound, and of this manifest's ${hash.name} digest; only SHA-256 is relied on, so it was not followed to Bitcoin`
    );
  }
  const [claim] = bitcoinClaimsIn(proof);
  if (!claim) {
    return pendingIn(proof).length > 0 ? found(
      "pending",
      unchecked("the proof is of this manifest, and is pending: not yet confirmed in Bitcoin")
    ) : unchecked("the proof is of this manifest, but only notaries that we do not know attest it");
  }
  const { confirmByStoredHeader } = await import("./evidence.timestamp.stored-header.js");
  const stored = await confirmByStoredHeader(files, path, proof);
  if (!network) {
    return unchecked(
      stored ? `the proof is of this manifest, and fits the stored header of Bitcoin block ${stored.height} at ${stored.time}, which was not looked up (--offline)` : `the proof is of this manifest; Bitcoin block ${claim.height} was not looked up (--offline)`
    );
  }
  const { BudgetSpent, confirmInBitcoin, otherHeaderThan } = await import("./evidence.timestamp.bitcoin.js");
  const { bitcoin } = network;
  try {
    const isSettled = stored && bitcoin.recheck && !await otherHeaderThan(stored, bitcoin);
    const block = isSettled ? stored : await confirmInBitcoin(proof, bitcoin);
    if (block && stored && !equalBytes(block.header, stored.header)) {
      return warn(
        `confirmed in Bitcoin block ${block.height} at ${block.time}, but its stored header, dated ${stored.time}, is not the chain's`,
        { hint: "The next scheduled run replaces it. See in git history who committed it." }
      );
    }
    return block ? pass(
      `confirmed in Bitcoin block ${block.height} at ${block.time}${isSettled ? ", by its stored header" : ""}`
    ) : found(
      "refuted",
      fail(
        `the proof names Bitcoin block ${claim.height}, whose Merkle root is another`,
        details
      )
    );
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
    return unchecked(`the proof is of this manifest, but ${error.message}`, error.hint);
  }
}
export {
  judgeProof
};
