"use strict";
const {
  wordsOf,
} = require("./pages.text.words.js");
const {
  asksToBeWithheld,
} = require("./pages.withheld.shared.js");
const {
  oneLine,
  readFrontMatter,
} = require("./pages.script-matter.js");
const {
  dedented,
} = require("./pages.indents.js");
const {
  LABEL_MARK,
  PLACED_MARK,
  isHtml,
  isMarkdown,
  splitHeader,
} = require("./checks.js");
const {
  unlessInvalid,
} = require("./core.js");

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
var MATHS = new RegExp("\\$\\$[^]{1,3000}?\\$\\$|\\\\begin\\{(\\w+\\*?)\\}[^]{0,3000}?\\\\end\\{\\1\\}|\\\\\\\\?\\([^]{1,500}?\\\\\\)|\\\\\\\\?\\[(?=[^\\]]{0,200}[\\\\^_=])[^]{1,3000}?\\\\\\]|\\$(?![\\s$])(?:[^$\\n]|\\n(?!\\n)){1,300}(?<![\\s\\\\])\\$(?!\\d)|\\$ [^$\\n]{1,300} \\$(?= |\\p{P}|$)", "gu");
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
const {
  Parser,
} = require("../vendor/htmlparser2.js");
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

// src/pages/text/passages.ts
const {
  default: MarkdownIt,
} = require("../vendor/markdown-it.js");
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

module.exports = {
  GAP,
  MAYBE,
  END_MAYBE,
  maskSource,
  comparePassages,
  outlineOf,
  readPost,
};
