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
  LEAST_SHARED,
  UNSHOWN_MARKDOWN,
  lettersIn,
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
function draftsIn(texts, wording) {
  return texts.flatMap(
    (text) => wording.gapsIn(text).flatMap(
      ([start, end]) => Array.from(text.slice(start, end).matchAll(/.+/g)).flatMap(({ 0: part, index }) => {
        if (!/[\p{L}\p{N}]/u.test(part)) return [];
        const [from, to] = [start + index, start + index + part.length];
        const [before = ""] = text.slice(Math.max(0, from - 200), from).split("\n").slice(-1);
        const [after = ""] = text.slice(to, to + 200).split("\n");
        return {
          text: part.replace(/^[\s.,;:!?。，；：！？]+/, "").replace(/\s+/g, " ").trim(),
          line: before + part + after
        };
      })
    )
  );
}
var trimmed = (writes, wordings, keepsDrafts) => writes.flatMap((write) => {
  const wording = wordings.get(write.file);
  if (!wording) return [];
  const texts = write.texts.flatMap(
    (text) => wording.text.includes(text) ? text : wording.sharedWith(text).map((span) => wording.textOf(span))
  );
  const drafts = write.drafts?.filter((text) => keepsDrafts && wording.gapsIn(text).length > 0);
  return texts.length > 0 || drafts?.length ? { ...write, texts, drafts } : [];
});
var quotedDrafts = (drafts) => [...new Set(drafts)].map((text) => `  “${text}”`);
var MOST_QUOTED_CHARACTERS = 2e4;
function objectionTo(drafts, home) {
  const danger = looksPrivate(
    drafts.map(({ line }) => line),
    home
  );
  if (danger) return `an earlier draft has ${danger}`;
  return quotedDrafts(drafts.map(({ text }) => text)).join("").length > MOST_QUOTED_CHARACTERS ? "the earlier drafts are too long to show you" : void 0;
}

// src/flows/making/words.ts
const {
  decodeHTMLStrict,
} = require("../vendor/entities.js");
var UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
var WORD = new RegExp(
  String.raw`[a-zA-Z\d]{1,200}(?![a-zA-Z\d]|[^\0-\x7f])|${UNSPACED}|(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}\xad]){1,200}`,
  "gu"
);
var BEYOND_ASCII = /[^\0-\x7f\u2010-\u2027\u2190-\u2193\u2500-\u257f]/;
var lettersOfWord = (typed) => /[^\0-\x7f]/.test(typed) ? lettersIn(typed) : typed.toLowerCase();
function wordsIn(text) {
  const found = { words: [], starts: [], ends: [] };
  for (const { 0: typed, index } of text.matchAll(WORD)) {
    const word = lettersOfWord(typed);
    if (word === "") continue;
    found.words.push(word);
    found.starts.push(index);
    found.ends.push(index + typed.length);
  }
  return found;
}
function bareWordsIn(text) {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase().match(/[a-z\d]{1,200}/g) ?? [];
  return (text.match(WORD) ?? []).map(lettersOfWord).filter(Boolean);
}
var TAG = /<\/?[a-z][^<>]{0,2000}>/gi;
var ENTITY = /&#?\w{1,32};/g;
var withMarkupBlanked = (text) => [TAG, ...UNSHOWN_MARKDOWN].reduce((rest, markup) => rest.replace(markup, (found) => " ".repeat(found.length)), text).replace(ENTITY, (entity) => decodeHTMLStrict(entity).padEnd(entity.length, "­"));
var readingsOf = (text) => [.../* @__PURE__ */ new Set([text, withMarkupBlanked(text)])].map((reading) => bareWordsIn(reading));
function bytesOf(word = "") {
  let bytes = 0;
  for (let at = 0; at < word.length; at++) {
    const code = word.charCodeAt(at);
    bytes += code < 128 ? 1 : code < 2048 || (code & 63488) === 55296 ? 2 : 3;
  }
  return bytes;
}
var RUN = 3;
var MOST_PLACES = 64;
var runAt = (words, at) => words.slice(at, at + RUN).join(" ");
var WordIndex = class {
  constructor(words) {
    this.words = words;
    this.vocabulary = new Set(words);
    for (let at = 0; at + RUN <= words.length; at++) {
      const run = runAt(words, at);
      const places = this.places.get(run) ?? [];
      if (places.length < MOST_PLACES) this.places.set(run, places.concat(at));
    }
  }
  words;
  places = /* @__PURE__ */ new Map();
  vocabulary;
  /** Where the run of words that starts at `at` in `other` is found. */
  placesOf(other, at) {
    for (let n = 0; n < RUN; n++) if (!this.vocabulary.has(other[at + n])) return [];
    return this.places.get(runAt(other, at)) ?? [];
  }
  /** Every place that has all of `other`. */
  placesOfWhole(other) {
    const { words } = this;
    const places = [];
    for (let at = -1; (at = words.indexOf(other[0] ?? "", at + 1)) !== -1; )
      if (other.every((word, n) => words[at + n] === word)) places.push(at);
    return places;
  }
  matchesIn(other) {
    if (other.length < RUN)
      return this.placesOfWhole(other).slice(0, 1).map((own) => ({ at: 0, own, length: other.length }));
    const matches = [];
    for (let at = 0; at + RUN <= other.length; ) {
      let best;
      for (const own of this.placesOf(other, at)) {
        let length = RUN;
        while (at + length < other.length && other[at + length] === this.words[own + length])
          length++;
        if (length > (best?.length ?? 0)) best = { at, own, length };
      }
      if (best) matches.push(best);
      at += best ? best.length - RUN + 1 : 1;
    }
    return matches;
  }
};

// src/flows/making/quotations.ts
var LONGEST_INTERRUPTION = 24;
var [LONGEST_REWORDING, LEAST_AFTER_REWORDING] = [3, 16];
var [LONGEST_BEFORE_END, LEAST_END] = [8, 5];
var LEAST_SENTENCE = 12;
var MOST_STARTS = 4;
function isSpeltAlike(one, other) {
  const [short, long] = [Math.min(one.length, other.length), Math.max(one.length, other.length)];
  if (short < 3 || long - short > 2) return false;
  let [head, tail] = [0, 0];
  while (head < short && one[head] === other[head]) head++;
  while (head + tail < short && one.at(-1 - tail) === other.at(-1 - tail)) tail++;
  const isSwap = short === long && one[head] === other[head + 1] && one[head + 1] === other[head];
  return long - head - tail <= (long > 5 || isSwap ? 2 : 1);
}
var JUMPS = Array.from({ length: LONGEST_INTERRUPTION + 1 }).flatMap(
  (_, own, all) => all.flatMap(
    (__, at) => own + at > 0 && (own * at === 0 || Math.max(own, at) <= LONGEST_REWORDING) ? { own, at } : []
  )
);
JUMPS.sort((a, b) => a.own + a.at - b.own - b.at);
var bytesAt = (words, places) => places.reduce((sum, place) => sum + bytesOf(words[place]), 0);
function follow(words, other, start, step) {
  const isAlike = (own, at) => {
    const [word, theirs] = [words[own], other[at]];
    return !!word && !!theirs && (word === theirs || isSpeltAlike(word, theirs));
  };
  const resumesAt = (own, at, leastBytes) => {
    for (let n = 0, bytes = 0; n < RUN || bytes < leastBytes; n++) {
      if (!isAlike(own + n * step, at + n * step)) return false;
      bytes += bytesOf(words[own + n * step]);
    }
    return true;
  };
  const endAt = (own, at) => {
    for (let by = 1; by <= LONGEST_BEFORE_END; by++) {
      const end = [own, own + step].filter(
        (place, n) => words[place] && [0, n].every((m) => words[own + m * step] === other[at + (by + m) * step])
      );
      if (bytesAt(words, end) >= LEAST_END) return end;
    }
    return [];
  };
  const places = [];
  for (let { own, at } = start; ; ) {
    for (; isAlike(own, at); own += step, at += step) places.push(own);
    const jump = JUMPS.find((by) => {
      const [ownNext, atNext] = [own + by.own * step, at + by.at * step];
      if (words[ownNext] !== other[atNext] && words[ownNext + step] !== other[atNext + step])
        return false;
      return resumesAt(ownNext, atNext, by.own * by.at && LEAST_AFTER_REWORDING);
    });
    if (!jump) return places.concat(endAt(own, at));
    own += jump.own * step;
    at += jump.at * step;
  }
}
function findQuoted(index, isBreak, other, quoted) {
  const { words } = index;
  for (let at = 0; at + RUN <= other.length; at++) {
    const starts = index.placesOf(other, at);
    for (const own of starts) {
      if (at > 0 && words[own - 1] === other[at - 1]) continue;
      let to = own + RUN;
      while (to < words.length && words[to] === other[at + to - own]) to++;
      const isStock = starts.length > MOST_STARTS && to - own < 2 * RUN;
      if (isStock && !isBreak(to)) continue;
      let from = own;
      while (from < to && quoted.has(from)) from++;
      if (from === to) continue;
      const places = isStock ? [] : follow(words, other, { own, at }, 1).concat(
        follow(words, other, { own: own - 1, at: at - 1 }, -1)
      );
      const isTelling = bytesAt(words, places) >= LEAST_SHARED || places.length === words.length;
      for (const place of isTelling ? places : sentencesIn(words, isBreak, own, to))
        quoted.add(place);
    }
  }
}
function sentencesIn(words, isBreak, from, to) {
  while (from < to && !isBreak(from)) from++;
  while (to > from && !isBreak(to)) to--;
  const places = Array.from({ length: to - from }, (_, n) => from + n);
  return places.length >= RUN && bytesAt(words, places) >= LEAST_SENTENCE ? places : [];
}

// src/flows/making/wording.ts
var SENTENCE_END = /[.!?]["'”’)*_]*\s|[\n|。！？]|<\/(?:p|li|t[dh]|h\d)>|<br/;
function cover(marks, spans) {
  let fresh = 0;
  for (const { from, to } of spans) {
    fresh += marks.subarray(from, to).filter((isMarked) => !isMarked).length;
    marks.fill(1, from, to);
  }
  return fresh;
}
function spansWhere(within, isIn) {
  const spans = [];
  for (let at = within.from; at < within.to; at++) {
    if (!isIn(at)) continue;
    const last = spans.at(-1);
    if (last?.to === at) last.to++;
    else spans.push({ from: at, to: at + 1 });
  }
  return spans;
}
var Wording = class {
  constructor(text) {
    this.text = text;
    this.shown = wordsIn(withMarkupBlanked(text));
    this.index = new WordIndex(this.shown.words);
    const { starts, ends } = this.shown;
    this.breaks = starts.map(
      (start, at) => at === 0 || SENTENCE_END.test(text.slice(ends[at - 1], start))
    );
  }
  text;
  shown;
  index;
  /** Whether a sentence ends before each word. */
  breaks;
  /** With the words of its markup. */
  source;
  /** In words. */
  get length() {
    return this.shown.words.length;
  }
  /** Cut from this text, so that it can hold nothing else. */
  textOf({ from, to }) {
    return this.text.slice(this.shown.starts[from], this.shown.ends[to - 1]);
  }
  /** Whether it is long enough to count for the share. */
  isTelling({ from, to }) {
    const words = this.shown.words.slice(from, Math.min(to, from + LEAST_SHARED));
    return to - from === this.length || bytesOf(words.join("")) >= LEAST_SHARED;
  }
  /** With as many of the words on each side that `mayJoin` as the share needs to count it. */
  widened({ from, to }, mayJoin) {
    const { words } = this.shown;
    for (let bytes = 0; bytes < LEAST_SHARED && mayJoin(from - 1); ) bytes += bytesOf(words[--from]);
    for (let bytes = 0; bytes < LEAST_SHARED && mayJoin(to); ) bytes += bytesOf(words[to++]);
    return { from, to };
  }
  /** What `other` has of this text. A few words count only if they are all of `other`, and have one place here. */
  sharedWith(other) {
    const readings = readingsOf(other);
    const telling = readings.flatMap((words2) => this.index.matchesIn(words2)).map(({ own, length }) => ({ from: own, to: own + length })).filter((span) => this.isTelling(span)).sort((a, b) => a.from - b.from || b.to - a.to);
    let reached = 0;
    if (telling.length > 0) return telling.filter(({ to }) => to > reached && (reached = to));
    const words = readings.at(-1) ?? [];
    const [from, second] = this.index.placesOfWhole(words);
    return from === void 0 || second !== void 0 ? [] : [{ from, to: from + words.length }];
  }
  /** The places of the words that another text has in any of its `readings`, though it breaks them up or changes a few. */
  quotedIn(readings) {
    const quoted = /* @__PURE__ */ new Set();
    const isBreak = (at) => this.breaks[at] ?? true;
    for (const words of readings) findQuoted(this.index, isBreak, words, quoted);
    return quoted;
  }
  /** The places in `other` that are not from this text. Markup counts, since an address can be a secret. */
  gapsIn(other) {
    const found = wordsIn(other);
    const matches = (this.source ??= new WordIndex(wordsIn(this.text).words)).matchesIn(
      found.words
    );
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
  const isAllowed = mayHaveDrafts && extract.hasDrafts;
  const allowed = trimmed(extract.writes, wordings, isAllowed);
  const drafts = allowed.flatMap((write) => write.drafts ?? []);
  const objection = isAllowed && (extract.objection ?? objectionTo(
    drafts.map((text) => ({ text, line: text })),
    homeFolder()
  ));
  const bytes = formatExtract({
    recipes: extract.recipes,
    hasDrafts: isAllowed && !objection,
    writes: objection ? trimmed(allowed, wordings, false) : allowed
  });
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
  return { ...written, alerts: drafts.length > 0 ? alerts : [] };
}

module.exports = {
  readingsOf,
  cover,
  spansWhere,
  draftsIn,
  objectionTo,
  wordingOf,
  extractIn,
  withExtract,
};
