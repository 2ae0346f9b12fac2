import {
  bitcoinClaimsIn
} from "./evidence.timestamp.proof.shared.js";
import {
  equalBytes,
  sha256,
  timestampOf,
  toHex
} from "./web.article.js";
import {
  Outage
} from "./web.frame.js";

// src/evidence/timestamp/bitcoin.ts
var BudgetSpent = class extends Outage {
};
var UnknownBlock = class extends Outage {
};
var hashOfHeader = (header) => toHex(sha256(sha256(header)).toReversed());
var MAX_CLAIMS_TRIED = 8;
function readHeader(hash, header) {
  const actual = hashOfHeader(header);
  if (header.length !== 80 || actual !== hash) {
    throw new Outage("the block source sent a header that is not that of the block it named");
  }
  const view = new DataView(header.buffer, header.byteOffset);
  const bits = view.getUint32(72, true);
  const target = BigInt(bits & 8388607) << BigInt(8 * ((bits >>> 24) - 3));
  if (bits & 8388608 || target >= 2n ** 256n || BigInt(`0x${actual}`) > target) {
    throw new Outage("the block source sent a header that does not meet its own target");
  }
  return {
    merkleRoot: header.subarray(36, 68),
    time: timestampOf(new Date(view.getUint32(68, true) * 1e3))
  };
}
async function otherHeaderThan(stored, source) {
  const block = await source.recheck?.(stored.height);
  if (!block || equalBytes(block.header, stored.header)) return void 0;
  readHeader(block.hash, block.header);
  return block.header;
}
async function confirmInBitcoin(proof, source) {
  let outage;
  for (const { height, merkleRoot } of bitcoinClaimsIn(proof).slice(0, MAX_CLAIMS_TRIED)) {
    try {
      const { hash, header } = await source.blockAt(height);
      const block = readHeader(hash, header);
      if (equalBytes(block.merkleRoot, merkleRoot)) return { height, time: block.time, header };
    } catch (error) {
      if (!(error instanceof Outage)) throw error;
      outage ??= error;
    }
  }
  if (outage) throw outage;
  return void 0;
}

export {
  BudgetSpent,
  UnknownBlock,
  hashOfHeader,
  otherHeaderThan,
  confirmInBitcoin
};
