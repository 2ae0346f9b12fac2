import { decodeHTMLStrict } from 'entities';
import { UNSHOWN_MARKDOWN } from '../../evidence/coverage.js';
import { lettersIn } from '../../evidence/overlap.js';

// A text as its words, with the letters that the share counts.

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
/** Plain ASCII comes first only because it is quicker. */
const WORD = new RegExp(
  String.raw`[a-zA-Z\d]{1,200}(?![a-zA-Z\d]|[^\0-\x7f])|${UNSPACED}|(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}\xad]){1,200}`,
  'gu',
);

/** Dashes, curly quotes, arrows and the lines of a box are no letters, and are common in logs. */
const BEYOND_ASCII = /[^\0-\x7f\u2010-\u2027\u2190-\u2193\u2500-\u257f]/;

const lettersOfWord = (typed: string): string =>
  /[^\0-\x7f]/.test(typed) ? lettersIn(typed) : typed.toLowerCase();

export interface Words {
  words: string[];
  starts: number[];
  ends: number[];
}

export function wordsIn(text: string): Words {
  const found: Words = { words: [], starts: [], ends: [] };
  for (const { 0: typed, index } of text.matchAll(WORD)) {
    const word = lettersOfWord(typed);
    if (word === '') continue;
    found.words.push(word);
    found.starts.push(index);
    found.ends.push(index + typed.length);
  }
  return found;
}

/** The same words without their places, several times quicker. This sees every word of a log. */
function bareWordsIn(text: string): string[] {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase().match(/[a-z\d]{1,200}/g) ?? [];
  return (text.match(WORD) ?? []).map(lettersOfWord).filter(Boolean);
}

const TAG = /<\/?[a-z][^<>]{0,2000}>/gi;
const ENTITY = /&#?\w{1,32};/g;

/** What is left keeps its place. An entity is padded with soft hyphens, which part no word. */
export const withMarkupBlanked = (text: string): string =>
  [TAG, ...UNSHOWN_MARKDOWN]
    .reduce((rest, markup) => rest.replace(markup, (found) => ' '.repeat(found.length)), text)
    .replace(ENTITY, (entity) => decodeHTMLStrict(entity).padEnd(entity.length, '\xad'));

/** Both ways, since what looks like markup may be text, such as the head of a mail. */
export const readingsOf = (text: string): string[][] =>
  [...new Set([text, withMarkupBlanked(text)])].map((reading) => bareWordsIn(reading));

/** In UTF-8, as the share counts them. */
export function bytesOf(word = ''): number {
  let bytes = 0;
  for (let at = 0; at < word.length; at++) {
    const code = word.charCodeAt(at);
    bytes += code < 0x80 ? 1 : code < 0x800 || (code & 0xf800) === 0xd800 ? 2 : 3;
  }
  return bytes;
}

export const RUN = 3;
const MOST_PLACES = 64;

/** `length` words, from `at` in the other text and from `own` in this one. */
export interface Match {
  at: number;
  own: number;
  length: number;
}

const runAt = (words: readonly string[], at: number): string => words.slice(at, at + RUN).join(' ');

/** Finds other texts' words among these. */
export class WordIndex {
  private readonly places = new Map<string, number[]>();
  private readonly vocabulary: Set<string | undefined>;

  constructor(readonly words: readonly string[]) {
    this.vocabulary = new Set(words);
    for (let at = 0; at + RUN <= words.length; at++) {
      const run = runAt(words, at);
      const places = this.places.get(run) ?? [];
      if (places.length < MOST_PLACES) this.places.set(run, places.concat(at));
    }
  }

  /** Where the run of words that starts at `at` in `other` is found. */
  placesOf(other: readonly string[], at: number): readonly number[] {
    for (let n = 0; n < RUN; n++) if (!this.vocabulary.has(other[at + n])) return [];
    return this.places.get(runAt(other, at)) ?? [];
  }

  /** Every place that has all of `other`. */
  placesOfWhole(other: readonly string[]): number[] {
    const { words } = this;
    const places: number[] = [];
    for (let at = -1; (at = words.indexOf(other[0] ?? '', at + 1)) !== -1;)
      if (other.every((word, n) => words[at + n] === word)) places.push(at);
    return places;
  }

  matchesIn(other: readonly string[]): Match[] {
    if (other.length < RUN)
      return this.placesOfWhole(other)
        .slice(0, 1)
        .map((own) => ({ at: 0, own, length: other.length }));
    const matches: Match[] = [];
    for (let at = 0; at + RUN <= other.length;) {
      let best: Match | undefined;
      for (const own of this.placesOf(other, at)) {
        let length = RUN;
        while (at + length < other.length && other[at + length] === this.words[own + length])
          length++;
        if (length > (best?.length ?? 0)) best = { at, own, length };
      }
      if (best) matches.push(best);
      // The next may begin in the last words of this one.
      at += best ? best.length - RUN + 1 : 1;
    }
    return matches;
  }
}
