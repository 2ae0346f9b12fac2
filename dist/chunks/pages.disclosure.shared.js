"use strict";
const {
  firstStance,
  isUnansweredForm,
  stanceOfValue,
} = require("./pages.flag-values.js");
const {
  LABEL_MARK,
  USE_MARK,
  isHtml,
  splitHeader,
} = require("./checks.js");
const {
  looseText,
} = require("./manifest.js");
const {
  SIZE_LIMITS,
  clip,
  quote,
  readOpening,
} = require("./core.js");

// src/core/account.ts
var AI_USES = ["generated", "assisted", "translated", "unknown"];

// src/pages/disclosure.ts
var keyOf = (flag) => flag.slice(flag.lastIndexOf(".") + 1);
async function flagsIn(header, flag, onUnread) {
  const key = keyOf(flag);
  const isScript = header.format === "js" || header.format === "other";
  const isNamed = (ending) => new RegExp(String.raw`\b${key}${isScript ? String.raw`\b` : ending}`, "i").test(header.text);
  if (!isNamed(String.raw`["']?\s*[:：=.\]\n]`) && !/\\[xuU\n]|\*/.test(header.text)) return [];
  const { readFrontMatter } = await Promise.resolve().then(() => require("./pages.front-matter.js"));
  const matter = readFrontMatter(header);
  if (!matter.problem) {
    const values = matter.valuesOf(flag);
    const literals = values.filter((value) => typeof value !== "symbol");
    if (literals.length < values.length)
      onUnread?.(`only running its front matter would give the value of \`${flag}\``);
    return literals;
  }
  if (isNamed(String.raw`["']?\s*[:：=]`))
    onUnread?.(
      `its front matter names \`${key}\`, and cannot be read: ${clip(matter.problem, 200)}`
    );
  const written = new RegExp(
    String.raw`(?:^|[{,])[ \t]{0,40}["']?${key}["']?[ \t]*[:=][ \t]*["']?([^\s"',}#]*)`,
    "gim"
  );
  const [block = ""] = new RegExp(String.raw`^${key}:.*(?:\n[ \t-].*)+`, "im").exec(header.text) ?? [];
  return [
    ...matter.valuesOf(flag),
    ...readFrontMatter({ format: "yaml", text: block }).valuesOf(key),
    ...Array.from(header.text.matchAll(written), ([, value]) => value)
  ];
}
async function mistypedStance(header, flag) {
  const fields = "use|model|recipe|prompt|reviewed|note";
  const text = header.text.replace(
    new RegExp(String.raw`^(${flag})(?:[ \t]*：|:[^\S\n ]|:(?=\w))[^\S\n]*`, "gim"),
    "$1: "
  ).replace(
    new RegExp(String.raw`^${flag}: *(?:\n[^\S\n]*(?:${fields})[:：].*)+`, "gim"),
    (lines) => lines.replace(/\n[^\S\n]*(\w+)[:：][^\S\n]*/g, "\n  $1: ")
  );
  if (header.format !== "yaml" || text === header.text) return void 0;
  const stance = firstStance((await flagsIn({ ...header, text }, flag)).map(stanceOfValue));
  const doubt = `\`${flag}\` is not written as YAML wants it, with a plain colon, and plain spaces after that and before each field under it`;
  return typeof stance === "object" ? { doubt, ...stance } : stance;
}
async function stancesInMarkup(path, body) {
  if (!body.includes(USE_MARK) && (!/<meta/i.test(body) || !/disclosure|&#/i.test(body))) return [];
  const { attributeOf, findElements, parseHtml } = await Promise.resolve().then(() => require("./pages.html.js"));
  const page = parseHtml(
    isHtml(path) ? body : (await Promise.resolve().then(() => require("./pages.markdown.js"))).renderMarkdown(body)
  );
  const tags = findElements(page, "meta").filter(
    (meta) => attributeOf(meta, "name")?.trim().toLowerCase() === "ai-disclosure"
  );
  const valuesOf = (isOurs) => tags.filter((meta) => attributeOf(meta, LABEL_MARK) !== void 0 === isOurs).map((meta) => attributeOf(meta, "content"));
  const [ours] = valuesOf(true);
  const notices = findElements(page, "p").flatMap(
    (notice) => AI_USES.find((use) => use === attributeOf(notice, USE_MARK)) ?? []
  );
  const theirs = firstStance(valuesOf(false).map(stanceOfValue));
  if (theirs) return [theirs];
  return [
    ...notices.map((use) => ({ use, ...ours && { reviewed: ours === "ai-assisted" } })),
    stanceOfValue(ours)
  ];
}
var OPENING_LINES = 30;
function strayFlagIn(body, key, hasHeader) {
  const value = String.raw`["']?(?:true|yes|generated|assisted|translated)\b`;
  const exported = String.raw`export\s+(?:const|let|var)\s+(?:\w+\s*=\s*\{[^{}]{0,999}?\b)?`;
  const lead = hasHeader ? exported : String.raw`(?:${exported}|(?::|\.\. )?(?:page-)?)`;
  const opening = body.slice(0, 4e3).split("\n", OPENING_LINES).join("\n");
  const [prose = ""] = opening.split(/^ *(?:```|~~~)/m, 1);
  return new RegExp(String.raw`^${lead}${key}\s*[:=]\s*${value}`, "im").exec(prose)?.[0];
}
async function stanceOf(files, path, flags, onUnread) {
  const text = looseText(await readOpening(files, path, SIZE_LIMITS.aicpmPage.bytes));
  const { header, body } = splitHeader(text);
  const values = [];
  for (const flag of flags) {
    if (/\.org$/i.test(path))
      for (const [, value] of text.matchAll(new RegExp(String.raw`^#\+${flag}:(.*)`, "gim")))
        values.push(value);
    for (const value of header ? await flagsIn(header, flag, onUnread) : []) values.push(value);
    const stray = onUnread && strayFlagIn(body, keyOf(flag), header !== void 0);
    if (stray) onUnread(`it has ${quote(stray)} outside any front matter that is read`);
  }
  if (values.some(isUnansweredForm)) onUnread?.("its `use` is empty, and it names no model");
  let written = firstStance(values.map(stanceOfValue));
  for (const flag of flags) written ??= header && await mistypedStance(header, flag);
  if (typeof written === "object") return written;
  return firstStance([written, ...await stancesInMarkup(path, body)]);
}
async function disclosureOf(...post) {
  const stance = await stanceOf(...post);
  return stance === "denied" ? void 0 : stance;
}

module.exports = {
  AI_USES,
  stanceOf,
  disclosureOf,
};
