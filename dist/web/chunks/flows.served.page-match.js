import {
  dedented
} from "./pages.indents.js";
import {
  LABEL_MARK,
  PLACED_MARK,
  isHtml,
  isMarkdown,
  isObject,
  positionAt,
  splitHeader
} from "./web.article.js";
import "./web.trust-root.js";
import {
  PAGE_MATCH,
  baseName,
  clip,
  count,
  messageOf,
  unlessInvalid
} from "./web.frame.js";

// src/pages/text/dialects.ts
var GAP = "";
var [MAYBE, END_MAYBE] = ["", ""];
var TEMPLATE_TAG = /\{\{[<%][^]{0,2000}?[>%]\}\}|\{%[^]{0,2000}?%\}|\{\{[^{}]{0,500}\}\}/g;
var ATTRIBUTES = String.raw`(?:[^<>{}"]|"[^"]{0,999}"|\{(?:[^{}]|\{[^{}]{0,999}\}){0,999}\}){0,999}`;
var COMPONENT = new RegExp(String.raw`</?[A-Z][a-z][\w.]*(?:\s${ATTRIBUTES})?/?>`, "g");
var FENCED = /(^[ \t>]*(```+|~~~+)[^`\n]*\n[^]*?(?:^[ \t>]*\2|$(?![^])))/m;
function withoutTags(text, pattern) {
  const tags = [];
  const open = /* @__PURE__ */ new Map();
  for (const { 0: found, index: start } of text.matchAll(pattern)) {
    const [, closing, name = ""] = /^[{<%\s-]*(\/\s*|end_?)?([\w./-]*?)(?:[^\w./-]|-?\/?%)/.exec(found) ?? [];
    const tag = { start, end: start + found.length, name, text: GAP };
    tags.push(tag);
    const key = found.startsWith("{%") && /^[^=]*\w\(/.test(found) ? "" : name;
    const opening = closing === void 0 ? void 0 : open.get(name)?.pop();
    if (closing === void 0 && !/\/\s*[>%]\}*$/.test(found)) {
      if (!open.has(key)) open.set(key, []);
      open.get(key)?.push(tag);
    }
    if (!opening) continue;
    const isCode = /^(highlight|codeblock|code)$/.test(name);
    if (name === "comment") Object.assign(opening, { end: tag.end, text: "" });
    else
      [opening.text, tag.text] = isCode ? ["\n~~~~~~~~\n", "\n~~~~~~~~\n"] : [GAP + MAYBE, END_MAYBE + GAP];
  }
  let [result, done] = ["", 0];
  for (const tag of tags) {
    if (tag.start < done) continue;
    result += text.slice(done, tag.start) + tag.text;
    done = tag.end;
  }
  return result + text.slice(done);
}
var MATHS = /\$\$[^]{1,3000}?\$\$|\\begin\{(\w+\*?)\}[^]{0,3000}?\\end\{\1\}|\\\\?\([^]{1,500}?\\\)|\\\\?\[(?=[^\]]{0,200}[\\^_=])[^]{1,3000}?\\\]|\$(?![\s$])(?:[^$\n]|\n(?!\n)){1,300}(?<![\s\\])\$(?!\d)|\$ [^$\n]{1,300} \$(?= |\p{P}|$)/gu;
var DIRECTIVE = /^[ \t>]*(?::::.*|\/\/\/(?: [\w-]+.*)?|-+8<-+.*|<<< .*|\*\[[^\]\n]+\]:.*|\[\[?_?toc_?\]\]?|import .*['"].*|[*-] .*\n\{:toc\}|\d\. .*\n\{:toc\})[ \t]*$/gim;
var outsideCode = (text, change) => text.split(FENCED).map((part, index) => [() => change(part), () => part, () => ""][index % 3]?.()).join("");
function maskSource(body) {
  const text = dedented(
    withoutTags(body.replace(/[\ue000-\ue002]/g, " "), TEMPLATE_TAG),
    // A footnote that nothing refers to is not shown.
    () => MAYBE + END_MAYBE + GAP
  );
  const masked = outsideCode(
    text,
    (part) => part.replace(/^-+8<-+\n(?:.+\n){1,20}?-+8<-+$/gm, "").replace(DIRECTIVE, "").replace(MATHS, (found) => /"[ >]|<\//.test(found) ? found : `${GAP}`).replace(/\ue003[a-z]*/g, "").replace(/\[\^[^\]\n]{1,99}\]|\^\[[^\]]{1,999}\]/g, GAP)
  );
  return withoutTags(masked, COMPONENT);
}
var LEFT_OVER = new RegExp(
  [
    /\]\([^)]{0,500}\)|\]\[[^\]]{0,200}\]/,
    // a link that only the generator can resolve
    /!?\[\[[^\]]{1,300}\]\]|\[[!@][^\]]{1,200}\][+-]?|\[[ xX]\]/,
    // wiki links, alerts, citations, tasks
    /(?<!\w):(?:[a-z][\w+-]{0,40}|[+-]1|100):|\((?:c|r|tm|C|R|TM)\)|\+\+[\w+-]{1,40}\+\+/,
    // emoji, signs, keys
    /https?:\/\/[!-~]+/,
    // it may become an embed
    /(?<![\w.+-])[\w.+-]{1,64}@[\w-]+\.[\w.-]+/,
    // hosts hide these from spammers
    /^\s*\d{1,3}[.)] /
    // Markdowns differ on where a list starts
  ].map(({ source }) => source).join("|"),
  "gm"
);
var MAY_NEED_MASK = /[[\]{:(+@\ue000]|^\s*\d/m;
var maskText = (text, isCode) => !isCode && !MAY_NEED_MASK.test(text) ? text : (isCode ? text.replace(
  /^\s*-?\d[\d.,]*|&\w+;|<\/?[a-z][^<>]{0,500}>|\/\/ *\[!code.*|\(\d+\)!?/g,
  GAP
) : text.replace(/\{[^{}]{0,500}\}/g, GAP)).replace(LEFT_OVER, GAP).replace(/\ue000(?:-|[*_]+[a-z]+)/gi, GAP);
var maskOtherMarkup = (body) => body.replace(/^[ \t]*(?::[\w-]+:|\.\. |#\+|\/\/|\[).*$/gm, "").replace(/\b\w+::?[^\s[]{0,300}\[[^\]]{0,300}\]|:[\w:]+:`[^`]{1,300}`|<[^<>\n]{1,300}>+/g, GAP);

// src/pages/text/words.ts
var [OTHER, LETTER, DIGIT, ALONE, MARK] = [1, 2, 3, 4, 5];
var STANDS_ALONE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{Sc}%]/u;
function classify(char) {
  if (STANDS_ALONE.test(char)) return ALONE;
  if (/\p{L}/u.test(char)) return LETTER;
  if (/\p{N}/u.test(char)) return DIGIT;
  return /\p{M}/u.test(char) ? MARK : OTHER;
}
var kinds = /* @__PURE__ */ new Uint8Array(1114112);
var kindOf = (code = 32) => kinds[code] || (kinds[code] = classify(String.fromCodePoint(code)));
var INSIDE_A_WORD = /[*_](?<=[a-z][*_])[*_]{0,2}(?=[a-z])/g;
function foldText(text) {
  const plain = /[^\0-~\u2010-\u2022]/.test(text) ? text.replace(/\p{Cf}/gu, "").replaceAll("™", " ").replaceAll("−", "-").normalize("NFKC").replace(/ ?⁄ ?/g, "/") : text;
  return plain.toLowerCase().replace(INSIDE_A_WORD, "");
}
var [SPACE, BRACKET, COMMA, MINUS, STOP, SLASH] = [32, 40, 44, 45, 46, 47];
var COMPARING = new Set(Array.from("<>≤≥", (sign) => sign.charCodeAt(0)));
var relates = (text, at, code) => code === SLASH ? /^\d\/\d$/.test(text.slice(at - 1, at + 2)) : COMPARING.has(code) && /^[^-=<>].\s?\p{Sc}?\d/u.test((text[at - 1] ?? " ") + text.slice(at, at + 4));
function forEachWord(folded, visit) {
  const isDigitAt = (at) => kindOf(folded.codePointAt(at)) === DIGIT;
  for (let at = 0; at < folded.length; ) {
    const start = at;
    let hash = folded.codePointAt(at) ?? 0;
    let kind = kindOf(hash);
    at += hash > 65535 ? 2 : 1;
    if (hash === MINUS && isDigitAt(at)) {
      const before = folded.charCodeAt(start - 1) || SPACE;
      if (before <= SPACE || before === BRACKET) kind = DIGIT;
    }
    if (kind === OTHER && hash > STOP && relates(folded, start, hash)) kind = ALONE;
    if (kind === OTHER || kind === MARK) continue;
    while (kind !== ALONE && at < folded.length) {
      const code = folded.codePointAt(at) ?? 0;
      const next = kindOf(code);
      const goesOn = next === kind || (kind === LETTER ? next === MARK : (code === STOP || code === COMMA) && isDigitAt(at + 1));
      if (!goesOn) break;
      hash = Math.imul(hash, 16777619) ^ code;
      at += code > 65535 ? 2 : 1;
    }
    visit(hash || 1, start, at);
  }
}
function wordsOf(text) {
  const [folded, words] = [foldText(text), []];
  forEachWord(folded, (_, start, end) => words.push(folded.slice(start, end)));
  return words;
}

// src/pages/text/differences.ts
var WIDEST_GAP = 2e3;
var MOST_PLACES = 2e3;
var PageWords = class {
  words = [];
  blockOf = [];
  /** Whether some passage accounts for the word. */
  claimed;
  places = /* @__PURE__ */ new Map();
  constructor({ blocks }) {
    for (const [index, { text }] of blocks.entries()) {
      for (const word of wordsOf(text)) {
        if (!this.places.has(word)) this.places.set(word, []);
        this.places.get(word)?.push(this.words.length);
        this.words.push(word);
        this.blockOf.push(index);
      }
    }
    this.claimed = new Uint8Array(this.words.length);
  }
  startsOf(run) {
    const lists = run.map((word) => this.places.get(word) ?? []);
    const rarest = lists.reduce(
      (best, list, at) => list.length < (lists[best]?.length ?? 0) ? at : best,
      0
    );
    return (lists[rarest] ?? []).slice(0, MOST_PLACES).map((place) => place - rarest).filter((start) => run.every((word, at) => this.words[start + at] === word));
  }
  /** Each stretch that has these runs in order, with gaps between them. */
  spansOf(runs) {
    const [first = [], ...rest] = runs;
    let spans = this.startsOf(first).map((start) => [start, start + first.length]);
    for (const [index, run] of rest.entries()) {
      const starts = this.startsOf(run);
      spans = spans.flatMap(([start, end]) => {
        const next = starts.filter((at) => at >= end && at <= end + WIDEST_GAP);
        const isLast = index === rest.length - 1;
        return next.slice(0, isLast ? 20 : 1).map((at) => [start, at + run.length]);
      });
    }
    return spans;
  }
};
function isShownAltered(words, strayPairs) {
  const isPair = (at) => strayPairs.has(`${words[at] ?? ""} ${words[at + 1] ?? ""}`);
  const found = words.filter((_, at) => isPair(at) || isPair(at - 1)).length;
  return words.length >= 4 && found >= 0.7 * words.length;
}
function isRetitled(text, { blocks }, page) {
  const title = wordsOf(text);
  const headings = blocks.flatMap(
    ({ heading, text: shown }, index) => heading ? { isMain: heading.name === "h1", words: wordsOf(shown), index } : []
  );
  if (text.includes(GAP) || headings.some(({ words }) => words.join("").includes(title.join(""))))
    return false;
  return headings.some(
    ({ isMain, words, index }) => isMain && words.length === title.length && 2 * words.filter((word, at) => word === title[at]).length >= title.length && !page.claimed[page.blockOf.indexOf(index)]
  );
}
function quotable(text, page) {
  const isLacking = (part) => {
    const words = wordsOf(part);
    return words.length > 0 && page.startsOf(words).length === 0;
  };
  const sentences = text.length > 200 ? text.split(/(?<=[.!?])\s+|(?<=[。！？])/) : [];
  const lacking = sentences.filter((sentence) => sentence.split(GAP).some(isLacking));
  return (lacking.join(GAP) || text).replace(/\s+/g, " ").replace(/ ?\ue000[ \ue000]*/g, " … ").trim();
}
function comparePassages(passages, outline) {
  const page = new PageWords(outline);
  const parts = passages.map(({ text }) => text.split(GAP).map(wordsOf));
  const taken = /* @__PURE__ */ new Map();
  const isEdge = (inside, outside, neighbour) => page.blockOf[inside] !== page.blockOf[outside] || neighbour === void 0 || page.words[outside] === neighbour || /^\d{1,2}$/.test(page.words[outside] ?? "");
  const unshown = passages.filter(({ kind, isOptional, text }, index) => {
    const runs = parts[index] ?? [];
    const isOpen = (run) => kind !== "paragraph" || isOptional || run?.length === 0;
    const before = index === 0 ? "" : parts[index - 1]?.at(-1)?.at(-1);
    const after = index === passages.length - 1 ? "" : parts[index + 1]?.[0]?.[0];
    const used = taken.get(text) ?? /* @__PURE__ */ new Set();
    const span = page.spansOf(runs.filter((run) => run.length > 0)).find(
      ([start, end]) => (isOptional || !used.has(start)) && (isOpen(runs[0]) || isEdge(start, start - 1, before)) && (isOpen(runs.at(-1)) || isEdge(end - 1, end, after))
    );
    if (!span) return true;
    if (!isOptional) taken.set(text, used.add(span[0]));
    page.claimed.fill(1, ...span);
    return false;
  });
  const strayPairs = new Set(
    unshown.length === 0 ? [] : page.words.flatMap(
      (word, at) => page.claimed[at] === 1 && page.claimed[at + 1] === 1 ? [] : `${word} ${page.words[at + 1] ?? ""}`
    )
  );
  const altered = unshown.filter(
    ({ isOptional, text }) => !isOptional || isShownAltered(wordsOf(text), strayPairs)
  );
  const retitled = passages.filter(
    ({ kind, text }) => kind === "title" && isRetitled(text, outline, page)
  );
  return {
    shown: passages.length - unshown.length,
    differing: [.../* @__PURE__ */ new Set([...altered, ...retitled])].map(({ text }) => quotable(text, page))
  };
}

// src/pages/text/outline.ts
import { Parser } from "../vendor/htmlparser2.js";
var names = (list) => new Set(list.split(" "));
var INLINE = names(
  "a abbr b bdi bdo big cite code data del dfn em font i ins kbd mark nobr q rb ruby s samp small span strike strong time tt u var wbr"
);
var SPACING = names("br img sup sub label input picture source math");
var UNSHOWN = names(
  "title script style noscript template iframe noembed noframes datalist video audio canvas svg button select textarea rt rp"
);
var OF_THE_HEAD = names("html head meta link base title script style noscript template");
var NOTABLE = names("meta link base");
var FOR_SCREEN_READERS = /(^|\s)(sr-only|visually-?hidden|screen-reader-text)(\s|$)/;
function isUnshown({ name, attributes }) {
  const { hidden, style, role, id = "", class: classes } = attributes;
  if (UNSHOWN.has(name) || LABEL_MARK in attributes) return true;
  if (role === "tabpanel" || id.startsWith("S:")) return false;
  return hidden !== void 0 || style !== void 0 && /display\s*:\s*none|visibility\s*:\s*hidden/i.test(style) || classes !== void 0 && FOR_SCREEN_READERS.test(classes);
}
function outlineOf(html, image = " ") {
  const root = {
    name: "",
    attributes: {},
    depth: 0,
    index: 0,
    start: 0,
    inside: 0,
    end: html.length
  };
  const [blocks, notable, counts] = [[], [], [0]];
  const holders = [root];
  let [open, title, text] = [root, "", ""];
  let headEnd;
  let bodyStart;
  let link;
  let hasPlainText = false;
  let within = {};
  function endBlock() {
    const [box = root, { heading, code }] = [holders.at(-1), within];
    if (/\S/.test(text))
      blocks.push({ text, box, heading, link, hasPlainText, isCode: code !== void 0 });
    [text, link, hasPlainText] = ["", void 0, false];
  }
  const isBlock = ({ name }) => !INLINE.has(name) && !SPACING.has(name);
  const parser = new Parser({
    onopentag(name, attributes) {
      const [start, depth] = [parser.startIndex, open.depth + 1];
      const index = counts[open.depth] ?? 0;
      [counts[open.depth], counts[depth]] = [index + Number(!(PLACED_MARK in attributes)), 0];
      open = {
        name,
        attributes,
        parent: open,
        depth,
        index,
        start,
        inside: parser.endIndex + 1,
        end: html.length
      };
      if (!within.unshown && !OF_THE_HEAD.has(name)) {
        headEnd ??= start;
        bodyStart ??= name === "body" ? open.inside : start;
      }
      if (NOTABLE.has(name) || LABEL_MARK in attributes) notable.push(open);
      if (within.unshown) return;
      if (isUnshown(open)) {
        within.unshown = open;
        return;
      }
      if (isBlock(open)) {
        endBlock();
        holders.push(open);
      } else if (SPACING.has(name)) text += name === "img" ? image : " ";
      if (name === "a") within.link = open;
      else if (name === "pre") within.code ??= open;
      else if (/^h[1-6]$/.test(name)) within.heading ??= open;
    },
    ontext(piece) {
      if (within.unshown) {
        if (within.unshown.name === "title") title += piece;
        return;
      }
      text += piece;
      if (within.link && /\S/.test(piece)) link ??= within.link.attributes.href;
      hasPlainText ||= !within.link && /[\p{L}\p{N}]/u.test(piece);
      if (bodyStart === void 0 && /\S/.test(piece)) bodyStart = parser.startIndex;
    },
    onclosetag(name, isImplied) {
      const closed = open;
      closed.end = isImplied ? Math.max(closed.inside, parser.startIndex) : html.indexOf(">", parser.endIndex) + 1;
      open = closed.parent ?? root;
      if (name === "head" && !isImplied) headEnd ??= parser.startIndex;
      if (holders.at(-1) === closed) {
        endBlock();
        holders.pop();
      } else if (!within.unshown && SPACING.has(name)) text += " ";
      const { unshown, heading, code, link: anchor } = within;
      if (closed === unshown || closed === heading || closed === code || closed === anchor)
        within = Object.fromEntries(Object.entries(within).filter(([, box]) => box !== closed));
    }
  });
  parser.end(html);
  endBlock();
  bodyStart ??= html.length;
  return {
    root,
    blocks,
    title,
    notable,
    headEnd: Math.min(headEnd ?? bodyStart, bodyStart),
    bodyStart
  };
}

// src/pages/front-matter.ts
import { parse as parseToml, TomlError } from "../vendor/smol-toml.js";
import { parseDocument } from "../vendor/yaml.js";

// src/pages/script-matter.ts
import jsTokens from "../vendor/js-tokens.js";
var COMPUTED = /* @__PURE__ */ Symbol("computed");
var MAX_DEPTH = 20;
var CONSTANTS = /* @__PURE__ */ new Map([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", null]
]);
var ESCAPES = new Map(Object.entries({ n: "\n", t: "	", r: "\r", "\n": "" }));
var unescaped = (text) => text.replace(/\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|[^])/gi, (whole, ...found) => {
  const hex = found.slice(0, 3).find(Boolean);
  return hex ? String.fromCodePoint(parseInt(hex, 16)) : ESCAPES.get(whole.slice(1)) ?? whole.slice(1);
});
function wordsOf2(script) {
  const words = [];
  let startsLine = true;
  for (const token of jsTokens(script)) {
    if (/Comment$|^WhiteSpace$|^LineTerm/.test(token.type)) {
      startsLine ||= token.value.includes("\n");
      continue;
    }
    if (token.type === "Invalid" || "closed" in token && !token.closed)
      throw new SyntaxError("it is not JavaScript");
    words.push({ ...token, startsLine });
    startsLine = false;
  }
  return words;
}
var nestingOf = ({ type, value }) => type === "Punctuator" ? Number("([{".includes(value)) - Number(")]}".includes(value)) : Number(type === "TemplateHead") - Number(type === "TemplateTail");
var Reader = class {
  constructor(words) {
    this.words = words;
  }
  words;
  at = 0;
  variables = /* @__PURE__ */ Object.create(null);
  get next() {
    return this.words[this.at];
  }
  take(...values) {
    const isThere = values.includes(this.next?.value ?? "");
    this.at += Number(isThere);
    return isThere;
  }
  /** A statement needs no semicolon, where the next line cannot go on with it. */
  isAtEnd() {
    const { next } = this;
    if (!next || [",", ";", "}", "]", ")"].includes(next.value)) return true;
    const before = this.words[this.at - 1];
    const isOpen = before?.type === "Punctuator" && nestingOf(before) >= 0;
    return next.startsLine && next.type === "IdentifierName" && !isOpen;
  }
  /** Passes over the rest of an expression, and gives its words. */
  skip() {
    const start = this.at;
    for (let depth = 0; this.next && (depth > 0 || !this.isAtEnd()); this.at++)
      depth += nestingOf(this.next);
    return this.words.slice(start, this.at);
  }
  textOf(word) {
    return word?.type === "StringLiteral" || word?.type === "NoSubstitutionTemplate" ? unescaped(word.value.slice(1, -1)) : void 0;
  }
  items(depth) {
    const items = [];
    do
      if (this.next?.value !== "]") items.push(this.value(depth));
    while (this.take(","));
    return this.close("]", items);
  }
  literal(depth) {
    const word = this.next;
    if (!word || depth > MAX_DEPTH) return COMPUTED;
    if (this.take("{")) return this.members(depth + 1);
    if (this.take("[")) return this.items(depth + 1);
    if (word.type === "Punctuator" || word.type === "TemplateHead") return COMPUTED;
    this.at++;
    if (word.type === "NumericLiteral") return word.value;
    if (CONSTANTS.has(word.value)) return CONSTANTS.get(word.value);
    return this.textOf(word) ?? this.variables[word.value] ?? COMPUTED;
  }
  close(bracket, value) {
    if (!this.take(bracket)) throw new SyntaxError(`it is not JavaScript: a ${bracket} is missing`);
    return value;
  }
  members(depth) {
    const members = /* @__PURE__ */ Object.create(null);
    do {
      const [word, after] = [this.next, this.words[this.at + 1]?.value];
      if (!word || word.value === "}") break;
      const name = this.textOf(word) ?? word.value;
      if (after === ":") this.at += 2;
      if (word.type !== "Punctuator" && [":", ",", "}"].includes(after ?? ""))
        members[name] = this.value(depth);
      else {
        this.at += Number(word.type === "IdentifierName");
        for (const named of [word, ...this.skip().slice(0, 2)])
          members[this.textOf(named) ?? named.value] = COMPUTED;
      }
    } while (this.take(","));
    return this.close("}", members);
  }
  value(depth = 0) {
    const value = this.literal(depth);
    return this.skip().length > 0 ? COMPUTED : value;
  }
  /** Every variable at the top is a field. */
  statement() {
    this.take("export");
    if (this.take("const", "let", "var") && this.next?.type === "IdentifierName") {
      do {
        const name = this.words[this.at++]?.value ?? "";
        this.variables[name] = this.take("=") ? this.value() : null;
      } while (this.take(","));
      return;
    }
    const first = this.next;
    if (first && nestingOf(first) <= 0) this.at++;
    const words = [...first ? [first] : [], ...first?.value === ";" ? [] : this.skip()];
    words.forEach(({ type, value }, index) => {
      const mayChange = /^(\.|\[|[^=!<>]*=)$/.test(words[index + 1]?.value ?? "");
      if (type === "IdentifierName" && (mayChange || !(value in this.variables)))
        this.variables[value] = COMPUTED;
    });
  }
};
function readScript(script) {
  const reader = new Reader(wordsOf2(script));
  if (reader.next?.value === "{") return reader.value();
  while (reader.next) reader.statement();
  return reader.variables;
}

// src/pages/front-matter.ts
function parseYaml(text) {
  const document = parseDocument(text, {
    schema: "failsafe",
    uniqueKeys: false,
    merge: true,
    prettyErrors: false,
    logLevel: "silent"
  });
  const [error] = document.errors;
  return [document.toJS(), error?.message, error && positionAt(text, error.pos[0]).line];
}
var PARSERS = {
  yaml: parseYaml,
  toml: (text) => [parseToml(text)],
  json: (text) => [JSON.parse(text.trimStart().startsWith("{") ? text : `{${text}}`)],
  js: (text) => [readScript(text)],
  other: () => [void 0, "it is not YAML, TOML, JSON or JavaScript"]
};
function parse({ format, text, isUnclosed }) {
  if (isUnclosed) return [void 0, "it is never closed"];
  try {
    return PARSERS[format](text);
  } catch (error) {
    const line = error instanceof TomlError ? error.line : void 0;
    return [void 0, messageOf(error).split("\n", 1)[0], line];
  }
}
var recent = /* @__PURE__ */ new Map();
var MOST_RECENT = 512;
function parseOnce(header) {
  if (header.isUnclosed) return parse(header);
  const text = structuredClone(header.text);
  const key = `${header.format}
${text}`;
  const parsed = recent.get(key) ?? parse({ ...header, text });
  if (recent.size >= MOST_RECENT) recent.clear();
  recent.set(key, parsed);
  return parsed;
}
var membersNamed = (value, name) => Object.entries(isObject(value) ? value : {}).flatMap(
  ([key, member]) => key.toLowerCase() === name.toLowerCase() ? [member] : []
);
var oneLine = (value) => (typeof value === "string" || typeof value === "number") && String(value).replace(/[\s\p{Cc}]+/gu, " ").trim().toWellFormed() || void 0;
var OWN_TABLES = ["params", "extra", "eleventyComputed"];
function readFrontMatter(header) {
  const [data, problem, problemLine] = header ? parseOnce(header) : [];
  const tables = [data, ...OWN_TABLES.flatMap((name) => membersNamed(data, name))];
  const valuesOf = (name) => name.split(".").reduce((found, step) => found.flatMap((value) => membersNamed(value, step)), tables);
  return {
    problem,
    problemLine,
    valuesOf,
    field: (name) => valuesOf(name).map(oneLine).find(Boolean)
  };
}

// src/pages/withheld.ts
var EARLIEST_ZONE_MS = 14 * 36e5;
function asksToBeWithheld(path, matter, now) {
  const says = (name, words) => matter.valuesOf(name).some((value) => words.test(String(value)));
  const [date = /^\d{4}-\d\d-\d\d/.exec(baseName(path))?.[0]] = [
    ...matter.valuesOf("publishDate"),
    ...matter.valuesOf("date")
  ];
  const timeOf = (value) => value instanceof Date ? value.getTime() : Date.parse(oneLine(value) ?? "");
  return /(^|\/)_drafts\//.test(path) || says("draft", /^(true|yes|on)$/i) || says("published", /^(false|no|off)$/i) || ["build", "_build"].some((name) => says(`${name}.render`, /^(never|link|false)$/i)) || says("headless", /^true$/i) || says("permalink", /^false$/i) || says("password", /./) || timeOf(date) > now.getTime() + EARLIEST_ZONE_MS || timeOf(matter.valuesOf("expiryDate")[0]) < now.getTime();
}

// src/pages/text/passages.ts
import MarkdownIt from "../vendor/markdown-it.js";
var KNOWN_INLINE = /^<\/?(a|abbr|b|big|br|cite|code|del|em|font|i|ins|kbd|mark|s|small|span|strike|strong|sub|sup|tt|u)\b|^<!--/i;
function markdownReader(indentsAreCode) {
  const reader = new MarkdownIt({ html: true }).disable(indentsAreCode ? [] : ["code"]);
  const { rules } = reader.renderer;
  rules.html_block = (tokens, at) => MAYBE + (tokens[at]?.content ?? "") + END_MAYBE;
  rules.html_inline = (tokens, at) => {
    const tag = tokens[at]?.content ?? "";
    if (KNOWN_INLINE.test(tag)) return tag;
    return GAP + MAYBE + END_MAYBE + (/^<\/?(script|style|svg|button|rt|rp)\b/i.test(tag) ? tag : "");
  };
  return reader;
}
var readers = [];
function htmlOf(path, body) {
  const isKnown = isMarkdown(path) || isHtml(path) || /\.(njk|liquid)$/i.test(path);
  const masked = isKnown ? maskSource(body) : maskOtherMarkup(maskSource(body));
  if (isKnown && !isMarkdown(path)) return masked;
  const indentsAreCode = isKnown && !/\.mdx$/i.test(path);
  const html = (readers[Number(indentsAreCode)] ??= markdownReader(indentsAreCode)).render(masked);
  return (isKnown ? "" : MAYBE) + html.replaceAll('"></a>', `">${GAP}</a>`);
}
function inRows(blocks) {
  const joined = [];
  for (const block of blocks) {
    const [last, row] = [joined.at(-1), block.box.parent];
    if (last && row?.name === "tr" && last.box.parent === row) last.text += ` ${block.text}`;
    else joined.push(block);
  }
  return joined;
}
function passagesOf(path, body) {
  let depth = 0;
  const { blocks } = outlineOf(htmlOf(path, body), GAP);
  return inRows(blocks).flatMap(({ text, box, heading, isCode }) => {
    let isOptional = depth > 0 || isCode || heading?.name === "h1";
    const plain = text.replace(/[\ue001\ue002]/g, (mark) => {
      depth = Math.max(0, depth + (mark === MAYBE ? 1 : -1));
      isOptional = true;
      return "";
    });
    const kind = isCode ? "code" : heading?.name === "h1" ? "title" : /^(p|li|td|th)$/.test(box.name) ? "paragraph" : "other";
    return (isCode ? plain.split("\n") : [plain]).flatMap((line) => {
      const masked = maskText(line, isCode);
      const isProgram = /^export |[{}]/.test(masked);
      return /[\p{L}\p{N}]/u.test(masked) ? { text: masked, isOptional: isOptional || isProgram, kind } : [];
    });
  });
}

// src/pages/text/post.ts
function readPost(path, source) {
  const { header, body } = unlessInvalid(() => splitHeader(source)) ?? { body: source };
  const matter = readFrontMatter(header);
  const passages = passagesOf(path, body);
  const address = ["slug", "url", "permalink"].map((name) => matter.field(name)).find(Boolean);
  return {
    title: matter.field("title") ?? (isHtml(path) && outlineOf(body).title || void 0) ?? passages.find(({ kind }) => kind === "title")?.text,
    slug: address?.replace(/(\/index)?\.html?$|\/$/, "").split("/").at(-1),
    hasPassword: matter.valuesOf("password").some((value) => typeof value === "symbol" || oneLine(value) !== void 0),
    mayBeDraft: asksToBeWithheld(path, matter, /* @__PURE__ */ new Date()),
    body,
    passages
  };
}

// src/flows/served/page-match.ts
var MOST_QUOTED = 5;
function matchPage({ path, source }, html) {
  const { title, passages } = readPost(path, source);
  const heading = title === void 0 ? [] : [{ text: title, kind: "title", isOptional: true }];
  const { shown, differing } = comparePassages([...passages, ...heading], outlineOf(html));
  if (differing.length === 0)
    return shown === 0 && passages.length > 0 ? {
      name: PAGE_MATCH,
      status: "warn",
      fact: "empty",
      message: "the page shows nothing of the source"
    } : {
      name: PAGE_MATCH,
      status: "pass",
      message: `the page shows ${count(shown, "passage")} as in the source`
    };
  const quoted = differing.slice(0, MOST_QUOTED).map((text) => `“${clip(text, 400)}”`);
  const rest = differing.length - quoted.length;
  return {
    name: PAGE_MATCH,
    status: "warn",
    message: `the page lacks or alters ${count(differing.length, "passage")} of the source: ${quoted.join(", ")}${rest > 0 ? ` and ${rest} more` : ""}`,
    hint: "Build and deploy the site again. If this stays, find what in the build or at the host changes that text."
  };
}
export {
  matchPage
};
