import { equalBytes, toHex } from '../../core/bytes.js';
import { Outage } from '../../core/errors.js';
import { sha256 } from '../../core/hash.js';
import { timestampOf } from '../../core/time.js';
import { bitcoinClaimsIn, type Stamp } from './proof.js';

export interface Block {
  /** As explorers show it. */
  hash: string;
  /** Its 80 bytes. */
  header: Uint8Array;
}

export interface BlockSource {
  /** The best chain's block at `height`. */
  blockAt(height: number): Promise<Block>;
  /**
   * The same, for a block whose header is stored: `undefined` outside this run's sample, or out of
   * reach. A source without this takes no stored header's word.
   */
  recheck?(height: number): Promise<Block | undefined>;
}

/** The run may ask about no more blocks. Nothing is down, and a later run gets further. */
export class BudgetSpent extends Outage {}

/** The source answers, and knows no block at that height. It may only be behind, but it bears out no stored header. */
export class UnknownBlock extends Outage {}

export interface Confirmation {
  height: number;
  time: string;
  header: Uint8Array;
}

export const hashOfHeader = (header: Uint8Array): string =>
  toHex(sha256(sha256(header)).toReversed());

/** One calendar gives one claim. The cap keeps a crafted proof from costing a request a branch. */
const MAX_CLAIMS_TRIED = 8;

/** The source is trusted for which chain is best, but not for what a header says. */
function readHeader(hash: string, header: Uint8Array): { merkleRoot: Uint8Array; time: string } {
  const actual = hashOfHeader(header);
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

/** The chain's header at the height of a stored one, if this run finds that it is another. */
export async function otherHeaderThan(
  stored: Confirmation,
  source: BlockSource,
): Promise<Uint8Array | undefined> {
  const block = await source.recheck?.(stored.height);
  if (!block || equalBytes(block.header, stored.header)) return undefined;
  readHeader(block.hash, block.header);
  return block.header;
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
      if (equalBytes(block.merkleRoot, merkleRoot)) return { height, time: block.time, header };
    } catch (error) {
      if (!(error instanceof Outage)) throw error;
      outage ??= error;
    }
  }
  if (outage) throw outage;
  return undefined;
}
