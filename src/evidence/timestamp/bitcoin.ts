import { equalBytes, toHex } from '../../core/bytes.js';
import { Outage } from '../../core/errors.js';
import { sha256 } from '../../core/hash.js';
import { timestampOf } from '../../core/time.js';
import { bitcoinClaimsIn, type Stamp } from './proof.js';

export interface BlockSource {
  /** The best chain's block at `height`: its hash as explorers show it, and its 80-byte header. */
  blockAt(height: number): Promise<{ hash: string; header: Uint8Array }>;
}

export interface Confirmation {
  height: number;
  time: string;
}

/** One calendar gives one claim. The cap keeps a crafted proof from costing a request a branch. */
const MAX_CLAIMS_TRIED = 8;

/** The source is trusted for which chain is best, but not for what a header says. */
function readHeader(hash: string, header: Uint8Array): { merkleRoot: Uint8Array; time: string } {
  const actual = toHex(sha256(sha256(header)).toReversed());
  if (header.length !== 80 || actual !== hash) {
    throw new Outage('the block source sent a header that is not that of the block it named');
  }
  const view = new DataView(header.buffer, header.byteOffset);
  const bits = view.getUint32(72, true);
  const target = BigInt(bits & 0x7fffff) << BigInt(8 * ((bits >>> 24) - 3));
  if (bits & 0x800000 || target >= 2n ** 256n || BigInt(`0x${actual}`) > target) {
    throw new Outage('the block source sent a header that does not meet its own target');
  }
  return {
    merkleRoot: header.subarray(36, 68),
    time: timestampOf(new Date(view.getUint32(68, true) * 1000)),
  };
}

/** The earliest block that bears the proof out, or `undefined` if those it names do not. */
export async function confirmInBitcoin(
  proof: Stamp,
  source: BlockSource,
): Promise<Confirmation | undefined> {
  let outage: Outage | undefined;
  for (const { height, merkleRoot } of bitcoinClaimsIn(proof).slice(0, MAX_CLAIMS_TRIED)) {
    try {
      const { hash, header } = await source.blockAt(height);
      const block = readHeader(hash, header);
      if (equalBytes(block.merkleRoot, merkleRoot)) return { height, time: block.time };
    } catch (error) {
      if (!(error instanceof Outage)) throw error;
      outage ??= error;
    }
  }
  if (outage) throw outage;
  return undefined;
}
