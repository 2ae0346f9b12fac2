import { randomBytes, utf8 } from '../core/bytes.js';

/** In UTF-8 bytes: some six English words or ten Chinese characters, which two texts seldom share by chance. */
export const LEAST_SHARED = 30;

/** Without what Markdown, typography and line breaks change. */
export const lettersIn = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');

const lettersOf = (text: string): Uint8Array => utf8(lettersIn(text));

/** Every run of `width` bytes in one text, found again in constant time by a rolling hash. */
class RunIndex {
  /** Position + 1 of the first run with this hash, by open addressing. */
  private readonly slots: Int32Array;
  private readonly shift: number;
  /** Random, so that no text can be made to collide. Runs are compared in full, so it changes no result. */
  private readonly base = new DataView(randomBytes(4).buffer).getInt32(0) | 1;
  /** Position → where its run first occurs. */
  readonly firstOf: Int32Array;

  constructor(
    private readonly text: Uint8Array,
    readonly width: number,
  ) {
    this.shift = Math.clz32(text.length) - 1;
    this.slots = new Int32Array(2 ** (32 - this.shift));
    this.firstOf = new Int32Array(text.length - width + 1);
    this.eachRun(text, (slot, at) => {
      this.firstOf[at] = (this.slots[slot] ||= at + 1) - 1;
    });
  }

  /** Calls `onFound` with the first position of each run that `other` has too. */
  search(other: Uint8Array, onFound: (position: number) => void): void {
    this.eachRun(other, (slot) => {
      const entry = this.slots[slot];
      if (entry) onFound(entry - 1);
    });
  }

  /** `slot` holds the run at `at`, or is the free one where it belongs. */
  private eachRun(bytes: Uint8Array, visit: (slot: number, at: number) => void): void {
    const { base, width, slots, text } = this;
    const isRunAt = (start: number, at: number): boolean => {
      for (let step = 0; step < width; step++)
        if (text[start + step] !== bytes[at + step]) return false;
      return true;
    };
    let leaving = 1;
    for (let step = 0; step < width; step++) leaving = Math.imul(leaving, base);
    for (let end = 0, hash = 0; end < bytes.length; end++) {
      const gone = end < width ? 0 : Math.imul(bytes[end - width] ?? 0, leaving);
      hash = (Math.imul(hash, base) + (bytes[end] ?? 0) - gone) | 0;
      const at = end + 1 - width;
      if (at < 0) continue;
      let slot = Math.imul(hash ^ (hash >>> 15), base) >>> this.shift;
      while (slots[slot] && !isRunAt((slots[slot] ?? 0) - 1, at)) slot = (slot + 1) % slots.length;
      visit(slot, at);
    }
  }
}

/** Measures how much of `article` other texts contain, in time linear in their sizes. `undefined` if it has no letters. */
export function overlapWith(
  article: string,
): { add: (source: string) => void; share: () => number } | undefined {
  const letters = lettersOf(article);
  if (letters.length === 0) return undefined;
  const index = new RunIndex(letters, Math.min(LEAST_SHARED, letters.length));
  const isFound = new Uint8Array(index.firstOf.length);
  return {
    add(source) {
      index.search(lettersOf(source), (position) => (isFound[position] = 1));
    },
    share() {
      let [total, covered, coveredUntil] = [0, 0, 0];
      letters.forEach((byte, at) => {
        if (isFound[index.firstOf[at] ?? -1]) coveredUntil = at + index.width;
        if ((byte & 0xc0) === 0x80) return;
        total++;
        if (at < coveredUntil) covered++;
      });
      return covered / total;
    },
  };
}
