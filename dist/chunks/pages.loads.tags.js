"use strict";
// src/pages/loads/tags.ts
var SPACE = String.raw`\t\n\f\r `;
var RAW = [
  "script",
  "style",
  "title",
  "textarea",
  "xmp",
  "iframe",
  "noembed",
  "noframes",
  "noscript"
];
var UNSETTLING = ["math", "foreignobject", "desc", "select", "frameset", "col"];
var LOADING = "link img image source video audio track input frame embed object use feimage base meta set animate".split(
  " "
);
var NOTABLE = [...RAW, ...UNSETTLING, ...LOADING, "svg"].join("|");
var HARMLESS = String.raw`[^"(&\\]*(?:\((?<=(?:var|rgba?|hsla?|calc)\()[^"(&\\]*){0,16}`;
var PLAIN = new RegExp(
  String.raw`(?:[^<]+|</(?!svg)[a-z][a-z\d]*>|<(?!(?:${NOTABLE})[${SPACE}/>])[a-z][a-z\d]*(?: (?!background)[\w-]+="${HARMLESS}"){0,16}>){0,512}`,
  "iy"
);
var NAME = new RegExp(`</?([a-z][^${SPACE}/>]*)`, "iy");
var ATTRIBUTE = new RegExp(
  `[${SPACE}/]*(?:([^${SPACE}/>][^${SPACE}/>=]*)(?:[${SPACE}]*=[${SPACE}]*(?:"([^"]*)"?|'([^']*)'?|([^${SPACE}>]*)))?|>|$)`,
  "y"
);
var COMMENT = /<!--(?:-?>|[^]*?(?:--!?>|$))|<[!?/][^>]*>?|</y;
var CLOSINGS = new Map(RAW.map((name) => [name, new RegExp(`</${name}[${SPACE}/>]`, "gi")]));
function matchAt(pattern, text, offset) {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
function attributesAt(text, offset) {
  const pairs = [];
  for (let end = offset; ; ) {
    const [found = "", name, double, single, bare] = matchAt(ATTRIBUTE, text, end) ?? [];
    end += found.length;
    if (name === void 0) return { pairs, end };
    pairs.push([name.toLowerCase(), double ?? single ?? bare ?? ""]);
  }
}
var hasReference = (value) => value.includes("&") && /&(?!amp;|\w+=|\s)/.test(value);
var isProse = (tag, attribute) => attribute === "alt" || attribute === "title" || attribute.startsWith("data-") || tag === "a" && attribute === "href";
function skimTags(html) {
  if (html.includes("\x1B") || html.includes("\0")) return void 0;
  const tags = [];
  let [openSvgs, isUnsettled] = [0, false];
  for (let at = 0; at < html.length; ) {
    PLAIN.lastIndex = at;
    PLAIN.test(html);
    if (PLAIN.lastIndex > at) {
      at = PLAIN.lastIndex;
      continue;
    }
    const isInDoubt = isUnsettled || openSvgs > 0;
    const [opening, written = ""] = matchAt(NAME, html, at) ?? [];
    if (!opening) {
      if (isInDoubt && html.startsWith("<![CDATA[", at)) return void 0;
      at += matchAt(COMMENT, html, at)?.[0].length ?? 1;
      continue;
    }
    const name = written.toLowerCase();
    const { pairs, end } = attributesAt(html, at + opening.length);
    at = end;
    if (opening[1] === "/") {
      if (name === "svg" && openSvgs > 0) openSvgs--;
      continue;
    }
    const tag = { name, attributes: /* @__PURE__ */ new Map() };
    for (const [attribute, value] of pairs) {
      if (tag.attributes.has(attribute) || isProse(name, attribute)) continue;
      if (hasReference(value)) return void 0;
      tag.attributes.set(attribute, value.replaceAll("&amp;", "&"));
    }
    tags.push(tag);
    if (name === "svg") openSvgs++;
    isUnsettled ||= UNSETTLING.includes(name);
    const closing = CLOSINGS.get(name);
    if (!closing) continue;
    const text = html.slice(at, matchAt(closing, html, at)?.index);
    at += text.length;
    const mayBeMarkup = (isInDoubt || name === "noscript") && (name === "style" ? /<[a-z!/?]|&/i : /<[a-z!/?]/i).test(text);
    if (mayBeMarkup || name === "script" && text.includes("<!--")) return void 0;
    tag.text = text;
  }
  return tags;
}

module.exports = {
  matchAt,
  attributesAt,
  skimTags,
};
