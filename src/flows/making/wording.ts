import { LEAST_SHARED } from '../../evidence/overlap.js';
import { findQuoted } from './quotations.js';
import { bytesOf, readingsOf, withMarkupBlanked, WordIndex, wordsIn, type Words } from './words.js';

// Which stretches of two texts are the same, word for word, whatever their case, spacing, punctuation and markup.

/** A line, an item of a list and a cell of a table count as one. */
const SENTENCE_END = /[.!?]["'”’)*_]*\s|[\n|。！？]|<\/(?:p|li|t[dh]|h\d)>|<br/;

/** Of the words that a text shows. */
export interface Span {
  from: number;
  to: number;
}

/** Marks these words of a text, and counts those that were not marked before. */
export function cover(marks: Uint8Array, spans: readonly Span[]): number {
  let fresh = 0;
  for (const { from, to } of spans) {
    fresh += marks.subarray(from, to).filter((isMarked) => !isMarked).length;
    marks.fill(1, from, to);
  }
  return fresh;
}

/** The longest stretches of `within` in which every word `isIn`. */
export function spansWhere(within: Span, isIn: (at: number) => boolean): Span[] {
  const spans: Span[] = [];
  for (let at = within.from; at < within.to; at++) {
    if (!isIn(at)) continue;
    const last = spans.at(-1);
    if (last?.to === at) last.to++;
    else spans.push({ from: at, to: at + 1 });
  }
  return spans;
}

export class Wording {
  private readonly shown: Words;
  private readonly index: WordIndex;
  /** Whether a sentence ends before each word. */
  private readonly breaks: boolean[];
  /** With the words of its markup. */
  private source?: WordIndex;

  constructor(readonly text: string) {
    this.shown = wordsIn(withMarkupBlanked(text));
    this.index = new WordIndex(this.shown.words);
    const { starts, ends } = this.shown;
    this.breaks = starts.map(
      (start, at) => at === 0 || SENTENCE_END.test(text.slice(ends[at - 1], start)),
    );
  }

  /** In words. */
  get length(): number {
    return this.shown.words.length;
  }

  /** Cut from this text, so that it can hold nothing else. */
  textOf({ from, to }: Span): string {
    return this.text.slice(this.shown.starts[from], this.shown.ends[to - 1]);
  }

  /** Whether it is long enough to count for the share. */
  isTelling({ from, to }: Span): boolean {
    const words = this.shown.words.slice(from, Math.min(to, from + LEAST_SHARED));
    return to - from === this.length || bytesOf(words.join('')) >= LEAST_SHARED;
  }

  /** With as many of the words on each side that `mayJoin` as the share needs to count it. */
  widened({ from, to }: Span, mayJoin: (at: number) => boolean): Span {
    const { words } = this.shown;
    for (let bytes = 0; bytes < LEAST_SHARED && mayJoin(from - 1);) bytes += bytesOf(words[--from]);
    for (let bytes = 0; bytes < LEAST_SHARED && mayJoin(to);) bytes += bytesOf(words[to++]);
    return { from, to };
  }

  /** What `other` has of this text. A few words count only if they are all of `other`, and have one place here. */
  sharedWith(other: string): Span[] {
    const readings = readingsOf(other);
    const telling = readings
      .flatMap((words) => this.index.matchesIn(words))
      .map(({ own, length }) => ({ from: own, to: own + length }))
      .filter((span) => this.isTelling(span))
      .sort((a, b) => a.from - b.from || b.to - a.to);
    let reached = 0;
    if (telling.length > 0) return telling.filter(({ to }) => to > reached && (reached = to));
    const words = readings.at(-1) ?? [];
    const [from, second] = this.index.placesOfWhole(words);
    return from === undefined || second !== undefined ? [] : [{ from, to: from + words.length }];
  }

  /** The places of the words that another text has in any of its `readings`, though it breaks them up or changes a few. */
  quotedIn(readings: readonly string[][]): Set<number> {
    const quoted = new Set<number>();
    const isBreak = (at: number): boolean => this.breaks[at] ?? true;
    for (const words of readings) findQuoted(this.index, isBreak, words, quoted);
    return quoted;
  }

  /** The places in `other` that are not from this text. Markup counts, since an address can be a secret. */
  gapsIn(other: string): [start: number, end: number][] {
    const found = wordsIn(other);
    const matches = (this.source ??= new WordIndex(wordsIn(this.text).words)).matchesIn(
      found.words,
    );
    const gaps: [number, number][] = [];
    let done = 0;
    for (const { at, length } of [...matches, { at: found.words.length, length: 0 }]) {
      if (at > done) gaps.push([found.ends[done - 1] ?? 0, found.starts[at] ?? other.length]);
      done = Math.max(done, at + length);
    }
    return gaps;
  }
}
