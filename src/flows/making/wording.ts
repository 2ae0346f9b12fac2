// Which stretches of two texts are the same, word for word, whatever their case, spacing and punctuation.

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const WORD = new RegExp(String.raw`${UNSPACED}|(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}]){1,200}`, 'gu');
const RUN = 3;
const MOST_PLACES = 64;
/** In UTF-8 bytes, as the measure of coverage counts them. Two texts share less by chance. */
const TELLING = 30;
/** In words: a path and a line's number, or a tag with its attributes. */
const LONGEST_INTERRUPTION = 24;

interface Words {
  words: string[];
  starts: number[];
  ends: number[];
}

function wordsIn(text: string): Words {
  const found: Words = { words: [], starts: [], ends: [] };
  for (const { 0: word, index } of text.matchAll(WORD)) {
    found.words.push(word.toLowerCase());
    found.starts.push(index);
    found.ends.push(index + word.length);
  }
  return found;
}

/** `length` words, from `at` in the other text and from `own` in this one. */
interface Match {
  at: number;
  own: number;
  length: number;
}

const runAt = (words: readonly string[], at: number): string => words.slice(at, at + RUN).join(' ');

/** Marks these words of a text, and counts those that were not marked before. */
export function cover(marks: Uint8Array, spans: readonly { from: number; to: number }[]): number {
  let fresh = 0;
  for (const { from, to } of spans) {
    fresh += marks.subarray(from, to).filter((isMarked) => !isMarked).length;
    marks.fill(1, from, to);
  }
  return fresh;
}

export class Wording {
  private readonly own: Words;
  private readonly places = new Map<string, number[]>();

  constructor(readonly text: string) {
    this.own = wordsIn(text);
    for (let at = 0; at + RUN <= this.length; at++) {
      const run = runAt(this.own.words, at);
      const places = this.places.get(run) ?? [];
      if (places.length < MOST_PLACES) this.places.set(run, places.concat(at));
    }
  }

  /** In words. */
  get length(): number {
    return this.own.words.length;
  }

  /** How many of `words`, from `at`, this text has from `place`. */
  private sharedFrom(words: readonly string[], at: number, place: number): number {
    const own = this.own.words;
    let length = 0;
    while (at + length < words.length && words[at + length] === own[place + length]) length++;
    return length;
  }

  private matchesIn({ words }: Words): Match[] {
    const matches: Match[] = [];
    const own = this.own.words;
    if (words.length < RUN) {
      const place = own.findIndex((_, at) => words.every((word, n) => own[at + n] === word));
      return place === -1 ? [] : [{ at: 0, own: place, length: words.length }];
    }
    for (let at = 0; at + RUN <= words.length;) {
      let best: Match | undefined;
      for (const place of this.places.get(runAt(words, at)) ?? []) {
        const length = this.sharedFrom(words, at, place);
        if (length > (best?.length ?? 0)) best = { at, own: place, length };
      }
      if (best) matches.push(best);
      // The next may begin in the last words of this one.
      at += best ? best.length - RUN + 1 : 1;
    }
    return matches;
  }

  private isTelling({ own, length }: Match, least = TELLING): boolean {
    const letters = this.own.words.slice(own, own + Math.min(length, least)).join('');
    return length === this.length || new TextEncoder().encode(letters).length >= least;
  }

  /** What `other` has of this text, cut from this text, so that it can hold nothing else. */
  sharedWith(other: string): { text: string; from: number; to: number }[] {
    return this.matchesIn(wordsIn(other))
      .filter((match) => this.isTelling(match))
      .map(({ own, length }) => ({
        text: this.text.slice(this.own.starts[own], this.own.ends[own + length - 1]),
        from: own,
        to: own + length,
      }));
  }

  /** The stretches of at least `least` bytes that `other` has, though it breaks them up, as a search does with each line's place. */
  quotedIn(other: string, least = TELLING): { from: number; to: number }[] {
    const found = wordsIn(other);
    const stretches: { from: number; to: number }[] = [];
    let read = 0;
    for (const match of this.matchesIn(found)) {
      if (match.at + match.length <= read) continue;
      let to = match.own + match.length;
      read = match.at + match.length;
      for (let at = read; at <= read + LONGEST_INTERRUPTION; at++) {
        const length = this.sharedFrom(found.words, at, to);
        if (length < RUN) continue;
        to += length;
        at = read = at + length;
      }
      if (this.isTelling({ ...match, length: to - match.own }, least))
        stretches.push({ from: match.own, to });
    }
    return stretches;
  }

  /** What is left of `other` without the marked words of this text. */
  without(marks: Uint8Array, other: string): string[] {
    const found = wordsIn(other);
    const isCut = new Uint8Array(found.words.length);
    for (const match of this.matchesIn(found).filter((match) => this.isTelling(match)))
      for (let n = 0; n < match.length; n++) if (marks[match.own + n]) isCut[match.at + n] = 1;
    const parts: string[] = [];
    for (let from = isCut.indexOf(0); from !== -1;) {
      const to = isCut.indexOf(1, from);
      parts.push(other.slice(from && found.starts[from], found.ends[to - 1]));
      from = to === -1 ? to : isCut.indexOf(0, to);
    }
    return parts;
  }

  /** The places in `other` that are not from this text. With `isStrict`, a few words in a row are not taken for chance. */
  gapsIn(other: string, isStrict = false): [start: number, end: number][] {
    const found = wordsIn(other);
    const matches = this.matchesIn(found).filter((match) => isStrict || this.isTelling(match));
    const gaps: [number, number][] = [];
    let done = 0;
    for (const { at, length } of [...matches, { at: found.words.length, length: 0 }]) {
      if (at > done) gaps.push([found.ends[done - 1] ?? 0, found.starts[at] ?? other.length]);
      done = Math.max(done, at + length);
    }
    return gaps;
  }
}
