import { messageOf, Outage } from '../../core/errors.js';
import { count } from '../../core/words.js';
import { BudgetSpent, UnknownBlock, type BlockSource } from '../../evidence/timestamp/bitcoin.js';

// Blockstream allows 700 requests an hour, and a block takes two.
export const SAMPLED_BLOCKS = 20;
export const NEW_BLOCKS_A_RUN = 300;

/** `source` for one run: it asks again about a sample of the stored headers, and about at most `maxNew` other blocks. */
export function withinBudget(
  source: BlockSource,
  maxNew = Infinity,
): BlockSource & { notes(): string[] } {
  const [asked, sampled] = [new Set<number>(), new Set<number>()];
  const [missed, unreached] = [new Map<number, string>(), new Map<number, string>()];
  const noteOn = (failures: Map<number, string>, noun: string, what: string): string[] =>
    [...failures.values()]
      .slice(0, 1)
      .map((why) => `${count(failures.size, noun)} could not be ${what} this time: ${why}.`);
  return {
    blockAt(height) {
      if (!asked.has(height) && !sampled.has(height) && asked.size >= maxNew)
        return Promise.reject(
          new BudgetSpent(
            `this run has looked up its limit of ${maxNew} Bitcoin blocks`,
            'The next scheduled run goes on.',
          ),
        );
      if (!sampled.has(height)) asked.add(height);
      return source.blockAt(height).catch((error: unknown) => {
        unreached.set(height, messageOf(error));
        throw error;
      });
    },
    async recheck(height) {
      if (!asked.has(height) && sampled.size < SAMPLED_BLOCKS) sampled.add(height);
      if (!asked.has(height) && !sampled.has(height)) return undefined;
      try {
        return await source.blockAt(height);
      } catch (error) {
        if (!(error instanceof Outage) || error instanceof UnknownBlock) throw error;
        missed.set(height, messageOf(error));
        return undefined;
      }
    },
    notes: () => [
      ...noteOn(missed, 'stored Bitcoin header', 'compared with the chain'),
      // A proof that could not be upgraded would otherwise only read as pending.
      ...noteOn(unreached, 'Bitcoin block', 'looked up'),
    ],
  };
}
