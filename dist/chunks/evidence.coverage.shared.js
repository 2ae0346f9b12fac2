"use strict";
const {
  attributeOf,
  findElements,
  parseHtml,
  shownText,
} = require("./pages.html.shared.js");
const {
  LABEL_MARK,
  isHtml,
  isPost,
  splitHeader,
} = require("./checks.js");
const {
  SIZE_LIMITS,
  decodeText,
  randomBytes,
  readFile,
  unlessInvalid,
  utf8,
} = require("./core.js");

// src/evidence/overlap.ts
var LEAST_SHARED = 30;
var lettersIn = (text) => text.normalize("NFKC").toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
var lettersOf = (text) => utf8(lettersIn(text));
var RunIndex = class {
  constructor(text, width) {
    this.text = text;
    this.width = width;
    this.shift = Math.clz32(text.length) - 1;
    this.slots = new Int32Array(2 ** (32 - this.shift));
    this.firstOf = new Int32Array(text.length - width + 1);
    this.eachRun(text, (slot, at) => {
      this.firstOf[at] = (this.slots[slot] ||= at + 1) - 1;
    });
  }
  text;
  width;
  /** Position + 1 of the first run with this hash, by open addressing. */
  slots;
  shift;
  /** Random, so that no text can be made to collide. Runs are compared in full, so it changes no result. */
  base = new DataView(randomBytes(4).buffer).getInt32(0) | 1;
  /** Position → where its run first occurs. */
  firstOf;
  /** Calls `onFound` with the first position of each run that `other` has too. */
  search(other, onFound) {
    this.eachRun(other, (slot) => {
      const entry = this.slots[slot];
      if (entry) onFound(entry - 1);
    });
  }
  /** `slot` holds the run at `at`, or is the free one where it belongs. */
  eachRun(bytes, visit) {
    const { base, width, slots, text } = this;
    const isRunAt = (start, at) => {
      for (let step = 0; step < width; step++)
        if (text[start + step] !== bytes[at + step]) return false;
      return true;
    };
    let leaving = 1;
    for (let step = 0; step < width; step++) leaving = Math.imul(leaving, base);
    for (let end = 0, hash = 0; end < bytes.length; end++) {
      const gone = end < width ? 0 : Math.imul(bytes[end - width] ?? 0, leaving);
      hash = Math.imul(hash, base) + (bytes[end] ?? 0) - gone | 0;
      const at = end + 1 - width;
      if (at < 0) continue;
      let slot = Math.imul(hash ^ hash >>> 15, base) >>> this.shift;
      while (slots[slot] && !isRunAt((slots[slot] ?? 0) - 1, at)) slot = (slot + 1) % slots.length;
      visit(slot, at);
    }
  }
};
function overlapWith(article) {
  const letters = lettersOf(article);
  if (letters.length === 0) return void 0;
  const index = new RunIndex(letters, Math.min(LEAST_SHARED, letters.length));
  const isFound = new Uint8Array(index.firstOf.length);
  return {
    add(source) {
      index.search(lettersOf(source), (position) => isFound[position] = 1);
    },
    share() {
      let [total, covered, coveredUntil] = [0, 0, 0];
      letters.forEach((byte, at) => {
        if (isFound[index.firstOf[at] ?? -1]) coveredUntil = at + index.width;
        if ((byte & 192) === 128) return;
        total++;
        if (at < coveredUntil) covered++;
      });
      return covered / total;
    }
  };
}

// src/evidence/coverage.ts
var NEXT_TO_NONE = 0.05;
var COMPARED_LIMIT = { ...SIZE_LIMITS.aicpmPage, subject: "a text that is compared" };
var UNSHOWN_MARKDOWN = [
  /(?<=\])\((?:[^()\n]|\([^()\n]{0,200}\)){0,2000}\)/g,
  /^[ \t]{0,12}\d{1,9}[.)][ \t]/gm
];
var withoutMarkup = (markdown) => UNSHOWN_MARKDOWN.reduce((text, markup) => text.replace(markup, ""), markdown);
async function visibleText(files, path) {
  if (!isPost(path) && !/\.txt$/i.test(path)) return "";
  const bytes = await readFile(files, path, COMPARED_LIMIT);
  const source = unlessInvalid(() => splitHeader(decodeText(bytes).text));
  const page = parseHtml(source?.header ? source.body : bytes);
  for (const notice of findElements(page, "p"))
    if (attributeOf(notice, LABEL_MARK) !== void 0) notice.childNodes = [];
  return isHtml(path) ? shownText(page) : withoutMarkup(shownText(page));
}
async function coverageOf(files, content, outputs) {
  const overlap = overlapWith(await visibleText(files, content));
  if (!overlap) return void 0;
  for await (const written of outputs) {
    const rendered = unlessInvalid(() => shownText(parseHtml(written))) ?? "";
    for (const text of [written, withoutMarkup(rendered)]) overlap.add(text);
  }
  return overlap.share();
}

module.exports = {
  LEAST_SHARED,
  lettersIn,
  NEXT_TO_NONE,
  COMPARED_LIMIT,
  UNSHOWN_MARKDOWN,
  coverageOf,
};
