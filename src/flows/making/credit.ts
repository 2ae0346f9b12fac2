import { contentWritesOf, type Write } from '../../evidence/transcript/extract.js';
import type { Found } from './gather.js';
import type { Provenance } from './origins.js';
import { cover, spansWhere, type Span, type Wording } from './wording.js';

/**
 * Leaves each write the stretches of the article that are the model's own and that it was the first
 * to bring, and its own drafts. `kept` are the writes of earlier logs. `share` is roughly what these add.
 * `givenTexts` are the stretches that the model was given, joined to its own.
 */
export function credit(
  wording: Wording,
  found: readonly Found[],
  provenance: Provenance,
  kept: readonly Write[] = [],
): { writes: Found[]; share: number; givenTexts: string[] } {
  const { given, unprompted } = provenance;
  const covered = new Uint8Array(wording.length);
  const all = { from: 0, to: wording.length };
  const telling = (spans: Span[]): Span[] => spans.filter((span) => wording.isTelling(span));
  for (const text of contentWritesOf(kept).flatMap(({ texts }) => texts))
    cover(covered, telling(wording.sharedWith(text)));

  const writes = found.flatMap((whole): Found | [] => {
    const write = { ...whole, lacksPrompt: unprompted.has(whole.id) };
    if (write.file !== undefined) return write;
    const marks = new Uint8Array(wording.length);
    cover(marks, write.spans);
    const isOwn = (at: number): boolean => covered[at] === 1 || (marks[at] === 1 && !given[at]);
    const fresh = spansWhere(all, (at) => isOwn(at) && !covered[at]);
    const brought = new Uint8Array(wording.length);
    cover(
      brought,
      fresh.map((span) => wording.widened(span, isOwn)),
    );
    const spans = spansWhere(all, (at) => brought[at] === 1);
    const texts = spans.map((span) => wording.textOf(span));
    const drafts = provenance.ownDraftsOf(write);
    const words = cover(covered, telling(spans));
    return texts.length + drafts.length > 0 ? { ...write, texts, drafts, words } : [];
  });
  const isKnown = (at: number): boolean => given[at] === 1 || covered[at] === 1;
  return {
    writes,
    share: writes.reduce((sum, { words }) => sum + words, 0) / wording.length,
    givenTexts: spansWhere(all, isKnown).map((span) => wording.textOf(span)),
  };
}
