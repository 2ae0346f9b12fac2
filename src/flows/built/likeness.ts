import { GAP } from '../../pages/text/dialects.js';
import type { Passage } from '../../pages/text/passages.js';
import { hashesOf } from '../../pages/text/words.js';
import type { RunSet, Words } from './runs.js';

// How much of a post a page shows.

/** A post's words in their order, as far as finding its page takes. */
export interface PostWords {
  words: Int32Array;
  /** For each word: whether it has to show, or only may. */
  roles: Uint8Array;
}

const [REQUIRED, OPTIONAL] = [0, 1];

export function wordsOfPost(passages: readonly Passage[]): PostWords {
  const [words, ends] = [[] as number[], [] as [role: number, end: number][]];
  for (const { text, kind, isOptional } of passages) {
    // A title alone is on every list of posts.
    if (kind === 'title') continue;
    for (const part of text.split(GAP)) hashesOf(part, words).push(0);
    ends.push([isOptional ? OPTIONAL : REQUIRED, words.length]);
  }
  const roles = new Uint8Array(words.length);
  ends.forEach(([role, end], index) => roles.fill(role, ends[index - 1]?.[1] ?? 0, end));
  return { words: new Int32Array(words), roles };
}

const RUN = 3;
const FEW_WORDS = 16;
const NONE = { all: 0, lacking: 0 };

/** So few words stand on many a page by chance. */
export const isBrief = ({ words }: PostWords): boolean =>
  words.length < 4 * FEW_WORDS && words.filter(Boolean).length < FEW_WORDS;

export interface Likeness {
  /** At least half of its text is there. */
  isShown: boolean;
  /** The runs that are there, less those that are not. Of two posts that are nearly the same, the page's own has more. */
  score: number;
  isExact: boolean;
}

export function likenessOf({ words, roles }: PostWords, page: RunSet): Likeness {
  const tallies = [REQUIRED, OPTIONAL].map(() => ({ all: 0, lacking: 0 }));
  // One word that differs spoils several runs, which a short post cannot spare.
  page.compare(words, words.length > FEW_WORDS ? RUN : 2, (isThere, start) => {
    const lacking = Number(!isThere);
    for (let role = roles[start] ?? OPTIONAL; role <= OPTIONAL; role++) {
      const tally = tallies[role] ?? NONE;
      tally.all++;
      tally.lacking += lacking;
    }
  });
  const [required = NONE, everything = NONE] = tallies;
  // A translation has all of a post's code, and none of its prose.
  const telling = required.all < FEW_WORDS ? [required, everything] : [required];
  return {
    isShown: telling.some(({ all, lacking }) => all > 0 && 2 * lacking <= all),
    score: everything.all - 2 * everything.lacking,
    isExact: everything.lacking === 0,
  };
}

/** How many of these words stand in the post, in runs. */
export function wordsShared(words: Words, post: RunSet): number {
  let [shared, counted] = [0, 0];
  post.compare(words, RUN, (isThere, start, end) => {
    if (!isThere) return;
    shared += end - Math.max(start, counted);
    counted = end;
  });
  return shared;
}
