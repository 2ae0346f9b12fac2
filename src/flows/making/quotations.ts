import { LEAST_SHARED } from '../../evidence/overlap.js';
import { bytesOf, RUN, type WordIndex } from './words.js';

// A text is still the same text once its spelling is mended, a word is changed, or something is put between its lines.

/** In words: a heading, or a path and a line's number. */
const LONGEST_INTERRUPTION = 24;
/** In words, and in the bytes that have to be the same after them. */
const [LONGEST_REWORDING, LEAST_AFTER_REWORDING] = [3, 16];
/** A text's last line may be one word. In words before it, and in its bytes. */
const [LONGEST_BEFORE_END, LEAST_END] = [8, 5];
/** In bytes. Short sentences in a row count for the share, in whatever order they are put. */
const LEAST_SENTENCE = 12;
const MOST_STARTS = 4;

/** They differ in one spot, of two letters at most. */
function isSpeltAlike(one: string, other: string): boolean {
  const [short, long] = [Math.min(one.length, other.length), Math.max(one.length, other.length)];
  if (short < 3 || long - short > 2) return false;
  let [head, tail] = [0, 0];
  while (head < short && one[head] === other[head]) head++;
  while (head + tail < short && one.at(-1 - tail) === other.at(-1 - tail)) tail++;
  const isSwap = short === long && one[head] === other[head + 1] && one[head + 1] === other[head];
  return long - head - tail <= (long > 5 || isSwap ? 2 : 1);
}

/** How many words to pass over, in this text and in the other. The nearest come first. */
const JUMPS = Array.from({ length: LONGEST_INTERRUPTION + 1 }).flatMap((_, own, all) =>
  all.flatMap((__, at) =>
    own + at > 0 && (own * at === 0 || Math.max(own, at) <= LONGEST_REWORDING) ? { own, at } : [],
  ),
);
JUMPS.sort((a, b) => a.own + a.at - b.own - b.at);

const bytesAt = (words: readonly string[], places: readonly number[]): number =>
  places.reduce((sum, place) => sum + bytesOf(words[place]), 0);

/** The places in `words` that `other` has too, from one that both have, forwards or backwards. */
function follow(
  words: readonly string[],
  other: readonly string[],
  start: { own: number; at: number },
  step: 1 | -1,
): number[] {
  const isAlike = (own: number, at: number): boolean => {
    const [word, theirs] = [words[own], other[at]];
    return !!word && !!theirs && (word === theirs || isSpeltAlike(word, theirs));
  };
  const resumesAt = (own: number, at: number, leastBytes: number): boolean => {
    for (let n = 0, bytes = 0; n < RUN || bytes < leastBytes; n++) {
      if (!isAlike(own + n * step, at + n * step)) return false;
      bytes += bytesOf(words[own + n * step]);
    }
    return true;
  };
  const endAt = (own: number, at: number): number[] => {
    for (let by = 1; by <= LONGEST_BEFORE_END; by++) {
      const end = [own, own + step].filter(
        (place, n) =>
          words[place] &&
          [0, n].every((m) => words[own + m * step] === other[at + (by + m) * step]),
      );
      if (bytesAt(words, end) >= LEAST_END) return end;
    }
    return [];
  };
  const places: number[] = [];
  for (let { own, at } = start; ;) {
    for (; isAlike(own, at); own += step, at += step) places.push(own);
    const jump = JUMPS.find((by) => {
      const [ownNext, atNext] = [own + by.own * step, at + by.at * step];
      // Nearly every jump fails here, which is far quicker than to compare spellings.
      if (words[ownNext] !== other[atNext] && words[ownNext + step] !== other[atNext + step])
        return false;
      return resumesAt(ownNext, atNext, by.own * by.at && LEAST_AFTER_REWORDING);
    });
    if (!jump) return places.concat(endAt(own, at));
    own += jump.own * step;
    at += jump.at * step;
  }
}

/**
 * Adds to `quoted` every place in the indexed text where `other` has enough of it to count for the
 * share, or a whole sentence. `isBreak` says whether a sentence ends before a word.
 */
export function findQuoted(
  index: WordIndex,
  isBreak: (at: number) => boolean,
  other: readonly string[],
  quoted: Set<number>,
): void {
  const { words } = index;
  for (let at = 0; at + RUN <= other.length; at++) {
    const starts = index.placesOf(other, at);
    for (const own of starts) {
      if (at > 0 && words[own - 1] === other[at - 1]) continue;
      let to = own + RUN;
      while (to < words.length && words[to] === other[at + to - own]) to++;
      // A stock phrase is not followed from each of its places. A quotation has other starts.
      const isStock = starts.length > MOST_STARTS && to - own < 2 * RUN;
      if (isStock && !isBreak(to)) continue;
      let from = own;
      while (from < to && quoted.has(from)) from++;
      if (from === to) continue;
      const places = isStock
        ? []
        : follow(words, other, { own, at }, 1).concat(
            follow(words, other, { own: own - 1, at: at - 1 }, -1),
          );
      const isTelling = bytesAt(words, places) >= LEAST_SHARED || places.length === words.length;
      for (const place of isTelling ? places : sentencesIn(words, isBreak, own, to))
        quoted.add(place);
    }
  }
}

function sentencesIn(
  words: readonly string[],
  isBreak: (at: number) => boolean,
  from: number,
  to: number,
): number[] {
  while (from < to && !isBreak(from)) from++;
  while (to > from && !isBreak(to)) to--;
  const places = Array.from({ length: to - from }, (_, n) => from + n);
  return places.length >= RUN && bytesAt(words, places) >= LEAST_SENTENCE ? places : [];
}
