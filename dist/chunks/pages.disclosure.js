"use strict";
const {
  looseText,
} = require("./manifest.claims.js");
const {
  isHtml,
  splitHeader,
} = require("./pages.header.js");
const {
  readOpening,
} = require("./core.folder.js");
const {
  SIZE_LIMITS,
} = require("./core.limits.js");

// src/pages/disclosure.ts
var DISCLOSURES = ["ai-generated", "ai-assisted", "ai-autonomous", "mixed"];
var DEFAULT_AI_FLAG = "ai";
var isPartly = (disclosure) => disclosure === "ai-assisted" || disclosure === "mixed";
function meaningOf(value) {
  if (value === null || value === false) return void 0;
  const word = typeof value === "string" ? value.trim().toLowerCase() : "true";
  if (["false", "none", "", "null", "~"].includes(word)) return void 0;
  if (/^(assisted|partial(ly)?|partly)$/.test(word)) return "ai-assisted";
  return DISCLOSURES.find((known) => known === word) ?? "ai-generated";
}
async function flagsIn(header, flag) {
  const key = flag.slice(flag.lastIndexOf(".") + 1);
  if (!new RegExp(String.raw`\b${key}["']?\s*[:=.\]\n]|\\[xuU\n]|\*`, "i").test(header.text))
    return [];
  const matter = (await Promise.resolve().then(() => require("./pages.front-matter.js"))).readFrontMatter(header);
  if (!matter.problem) return matter.valuesOf(flag);
  const written = new RegExp(
    String.raw`(?:^|[{,])[ \t]{0,40}["']?${key}["']?[ \t]*[:=][ \t]*["']?([^\s"',}#]*)`,
    "gim"
  );
  return [
    ...matter.valuesOf(flag),
    ...Array.from(header.text.matchAll(written), ([, value]) => value)
  ];
}
async function metaTagsIn(path, body) {
  if (!/<meta/i.test(body) || !/disclosure|&#/i.test(body)) return [];
  const { attributeOf, findElements, parseHtml } = await Promise.resolve().then(() => require("./pages.html.js"));
  const page = isHtml(path) ? body : (await Promise.resolve().then(() => require("./pages.markdown.js"))).renderMarkdown(body);
  return findElements(parseHtml(page), "meta").filter((meta) => attributeOf(meta, "name")?.trim().toLowerCase() === "ai-disclosure").map((meta) => attributeOf(meta, "content") ?? null);
}
async function disclosureOf(files, path, flag) {
  const text = looseText(await readOpening(files, path, SIZE_LIMITS.aicpmPage.bytes));
  const { header, body } = splitHeader(text);
  const first = (values) => values.map(meaningOf).find(Boolean);
  const keywords = /\.org$/i.test(path) ? text.matchAll(new RegExp(String.raw`^#\+${flag}:(.*)`, "gim")) : [];
  return first(Array.from(keywords, ([, value]) => value)) ?? first(header ? await flagsIn(header, flag) : []) ?? first(await metaTagsIn(path, body));
}

module.exports = {
  DEFAULT_AI_FLAG,
  isPartly,
  disclosureOf,
};
