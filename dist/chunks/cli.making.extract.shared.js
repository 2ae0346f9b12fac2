"use strict";
const {
  homeFolder,
  looksPrivate,
  withWrites,
} = require("./flows.making.private-text.js");
const {
  formatExtract,
  parseExtract,
} = require("./evidence.transcript.extract.js");
const {
  COMPARED_LIMIT,
} = require("./evidence.coverage.shared.js");
const {
  EXTRACT_NAME,
  contentPathOf,
  looseText,
} = require("./manifest.js");
const {
  InputError,
  SIZE_LIMITS,
  count,
  listSome,
  messageOf,
  quote,
  readFile,
  sha256Hex,
} = require("./core.js");

// src/flows/making/drafts.ts
function draftsIn(writes, wordings) {
  return writes.flatMap(
    ({ file, texts }) => texts.flatMap(
      (text) => (wordings.get(file)?.gapsIn(text, true) ?? [[0, text.length]]).map(([start, end]) => {
        const lineEnd = text.indexOf("\n", end);
        const [from, to] = [text.lastIndexOf("\n", start) + 1, lineEnd === -1 ? Infinity : lineEnd];
        return {
          text: text.slice(start, end).replace(/^[\s.,;:!?。，；：！？]+/, "").replace(/\s+/g, " ").trim(),
          lines: text.slice(Math.max(from, start - 200), Math.min(to, end + 200))
        };
      })
    )
  );
}
var withoutDrafts = (extract, wordings) => ({
  ...extract,
  hasDrafts: false,
  writes: extract.writes.flatMap((write) => {
    const shared = write.texts.flatMap((text) => wordings.get(write.file)?.sharedWith(text) ?? []);
    return shared.length > 0 ? { ...write, texts: shared.map(({ text }) => text) } : [];
  })
});
var quotedDrafts = (drafts) => [...new Set(drafts.map(({ text }) => text))].map((text) => `  “${text}”`);
var MOST_QUOTED_CHARACTERS = 2e4;
function objectionTo(drafts, home) {
  const danger = looksPrivate(
    drafts.map(({ lines }) => lines),
    home
  );
  if (danger) return `an earlier draft has ${danger}`;
  return quotedDrafts(drafts).join("").length > MOST_QUOTED_CHARACTERS ? "the earlier drafts are too long to show you" : void 0;
}

// src/flows/making/wording.ts
var UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
var WORD = new RegExp(String.raw`${UNSPACED}|(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}]){1,200}`, "gu");
var RUN = 3;
var MOST_PLACES = 64;
var TELLING = 30;
var LONGEST_INTERRUPTION = 24;
function wordsIn(text) {
  const found = { words: [], starts: [], ends: [] };
  for (const { 0: word, index } of text.matchAll(WORD)) {
    found.words.push(word.toLowerCase());
    found.starts.push(index);
    found.ends.push(index + word.length);
  }
  return found;
}
var runAt = (words, at) => words.slice(at, at + RUN).join(" ");
function cover(marks, spans) {
  let fresh = 0;
  for (const { from, to } of spans) {
    fresh += marks.subarray(from, to).filter((isMarked) => !isMarked).length;
    marks.fill(1, from, to);
  }
  return fresh;
}
var Wording = class {
  constructor(text) {
    this.text = text;
    this.own = wordsIn(text);
    for (let at = 0; at + RUN <= this.length; at++) {
      const run = runAt(this.own.words, at);
      const places = this.places.get(run) ?? [];
      if (places.length < MOST_PLACES) this.places.set(run, places.concat(at));
    }
  }
  text;
  own;
  places = /* @__PURE__ */ new Map();
  /** In words. */
  get length() {
    return this.own.words.length;
  }
  /** How many of `words`, from `at`, this text has from `place`. */
  sharedFrom(words, at, place) {
    const own = this.own.words;
    let length = 0;
    while (at + length < words.length && words[at + length] === own[place + length]) length++;
    return length;
  }
  matchesIn({ words }) {
    const matches = [];
    const own = this.own.words;
    if (words.length < RUN) {
      const place = own.findIndex((_, at) => words.every((word, n) => own[at + n] === word));
      return place === -1 ? [] : [{ at: 0, own: place, length: words.length }];
    }
    for (let at = 0; at + RUN <= words.length; ) {
      let best;
      for (const place of this.places.get(runAt(words, at)) ?? []) {
        const length = this.sharedFrom(words, at, place);
        if (length > (best?.length ?? 0)) best = { at, own: place, length };
      }
      if (best) matches.push(best);
      at += best ? best.length - RUN + 1 : 1;
    }
    return matches;
  }
  isTelling({ own, length }, least = TELLING) {
    const letters = this.own.words.slice(own, own + Math.min(length, least)).join("");
    return length === this.length || new TextEncoder().encode(letters).length >= least;
  }
  /** What `other` has of this text, cut from this text, so that it can hold nothing else. */
  sharedWith(other) {
    return this.matchesIn(wordsIn(other)).filter((match) => this.isTelling(match)).map(({ own, length }) => ({
      text: this.text.slice(this.own.starts[own], this.own.ends[own + length - 1]),
      from: own,
      to: own + length
    }));
  }
  /** The stretches of at least `least` bytes that `other` has, though it breaks them up, as a search does with each line's place. */
  quotedIn(other, least = TELLING) {
    const found = wordsIn(other);
    const stretches = [];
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
  without(marks, other) {
    const found = wordsIn(other);
    const isCut = new Uint8Array(found.words.length);
    for (const match of this.matchesIn(found).filter((match2) => this.isTelling(match2)))
      for (let n = 0; n < match.length; n++) if (marks[match.own + n]) isCut[match.at + n] = 1;
    const parts = [];
    for (let from = isCut.indexOf(0); from !== -1; ) {
      const to = isCut.indexOf(1, from);
      parts.push(other.slice(from && found.starts[from], found.ends[to - 1]));
      from = to === -1 ? to : isCut.indexOf(0, to);
    }
    return parts;
  }
  /** The places in `other` that are not from this text. With `isStrict`, a few words in a row are not taken for chance. */
  gapsIn(other, isStrict = false) {
    const found = wordsIn(other);
    const matches = this.matchesIn(found).filter((match) => isStrict || this.isTelling(match));
    const gaps = [];
    let done = 0;
    for (const { at, length } of [...matches, { at: found.words.length, length: 0 }]) {
      if (at > done) gaps.push([found.ends[done - 1] ?? 0, found.starts[at] ?? other.length]);
      done = Math.max(done, at + length);
    }
    return gaps;
  }
};

// src/cli/making/extract.ts
var wordingOf = async (files, entry) => new Wording(looseText(await readFile(files, entry, COMPARED_LIMIT)));
async function extractIn(files) {
  if (!files.entries.has(EXTRACT_NAME)) return void 0;
  try {
    return parseExtract(await readFile(files, EXTRACT_NAME, SIZE_LIMITS.extract));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `${EXTRACT_NAME} cannot be read, and nothing was written: ${messageOf(error)}`,
      "Delete it, and run this again. With --transcript it is made anew."
    );
  }
}
function contentsOf({ writes, recipes }) {
  const files = [...new Set(writes.map(({ file }) => file ? quote(file) : "the article"))];
  const recipe = recipes.some(({ sha256 }) => sha256) ? "the recipe's hash, " : "";
  return `Wrote ${EXTRACT_NAME}, which will be public. It has the text of ${count(writes.length, "write")} to ${listSome(files) || "the article"}, ${recipe}the models and the times, and nothing else of the log.`;
}
async function withExtract(edited, extract, mayHaveDrafts) {
  const { files, manifest } = edited;
  const wordings = /* @__PURE__ */ new Map();
  for (const file of new Set(extract.writes.map((write) => write.file))) {
    const entry = file ?? contentPathOf(manifest);
    if (files.entries.has(entry)) wordings.set(file, await wordingOf(files, entry));
  }
  const drafts = draftsIn(extract.writes, wordings);
  const isAllowed = mayHaveDrafts && extract.hasDrafts;
  const objection = isAllowed ? objectionTo(drafts, homeFolder()) : void 0;
  const bytes = formatExtract(isAllowed && !objection ? extract : withoutDrafts(extract, wordings));
  const generation = {
    ...manifest.generation,
    transcript_sha256: sha256Hex(bytes),
    transcript_storage: EXTRACT_NAME
  };
  const written = await withWrites(
    { ...edited, manifest: { ...manifest, generation } },
    /* @__PURE__ */ new Map([[EXTRACT_NAME, bytes]]),
    contentsOf(parseExtract(bytes))
  );
  if (objection)
    return {
      ...written,
      alerts: [`${objection}, so the extract holds only text that the article still has.`]
    };
  const alerts = [
    `${EXTRACT_NAME} will publish text that the article no longer has. To leave that out, run \`ai-audit update\` on the article with --no-drafts, before you commit.`,
    ...quotedDrafts(drafts)
  ];
  return { ...written, alerts: isAllowed && drafts.length > 0 ? alerts : [] };
}

module.exports = {
  cover,
  Wording,
  wordingOf,
  extractIn,
  withExtract,
};
