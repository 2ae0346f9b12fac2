"use strict";
const {
  oneLine,
  readFrontMatter,
} = require("./pages.script-matter.js");
const {
  MAX_TITLE,
  firstCharacters,
  pageFactsOf,
} = require("./pages.page-facts.js");
require("./pages.html.shared.js");
const {
  isHtml,
  splitHeader,
} = require("./checks.js");
const {
  correctLanguage,
  looseText,
} = require("./manifest.js");
const {
  clip,
  decodeText,
  listAt,
  listSome,
  quote,
  unlessInvalid,
} = require("./core.js");
const {
  renderMarkdown,
} = require("./pages.markdown.shared.js");

// src/pages/source-facts.ts
var [MAX_TAGS, MAX_TAG_LENGTH, MAX_SUBTITLE] = [12, 40, 500];
function tagsOf([value]) {
  const line = oneLine(value);
  const listed = line?.split(line.includes(",") ? "," : " ") ?? listAt(value);
  return [...new Set(listed.flatMap((tag) => oneLine(tag) ?? []))];
}
function sourceFactsOf(path, bytes) {
  const decoded = unlessInvalid(() => decodeText(bytes).text);
  const { header, body } = splitHeader(decoded ?? looseText(bytes));
  const matter = readFrontMatter(header);
  const sure = (text) => decoded !== void 0 || /^[ -~]*$/.test(text ?? "") ? text : void 0;
  const tags = tagsOf(matter.valuesOf("tags")).filter(sure);
  const kept = tags.filter((tag) => Array.from(tag).length <= MAX_TAG_LENGTH).slice(0, MAX_TAGS);
  const [title, subtitle] = [matter.field("title"), matter.field("description")].map(sure);
  const [[key, language] = []] = ["lang", "language", "locale"].flatMap((name) => {
    const [value] = matter.valuesOf(name);
    const typed = matter.field(name) ?? (Array.isArray(value) ? JSON.stringify(value) : void 0);
    return typed ? [[name, typed]] : [];
  });
  const declared = {
    title: title && firstCharacters(title, MAX_TITLE),
    subtitle: subtitle && firstCharacters(subtitle, MAX_SUBTITLE),
    tag: kept.length > 0 ? kept : void 0,
    language: correctLanguage(language ?? "")
  };
  const warnings = [
    matter.problem && `its front matter cannot be read in full: ${clip(matter.problem, 200)}`,
    kept.length < tags.length && `a manifest takes ${MAX_TAGS} tags of up to ${MAX_TAG_LENGTH} characters, so these are left out: ${listSome(tags.filter((tag) => !kept.includes(tag)).map(quote))}`
  ].flatMap((warning) => warning || []);
  const found = decoded === void 0 ? { title: declared.title, language: declared.language, isUndecodable: true } : unlessInvalid(() => pageFactsOf(isHtml(path) ? body : renderMarkdown(body), declared));
  return {
    ...found,
    ...language && { languageGiven: [`\`${key}\``, language] },
    declared,
    warnings
  };
}
module.exports = {
  sourceFactsOf,
};
