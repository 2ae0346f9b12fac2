"use strict";
const {
  splitFrontMatter,
} = require("./flows.authoring.front-matter.js");
const {
  pageFactsOf,
} = require("./flows.authoring.page-facts.js");
require("./manifest.corrections.js");
require("./evidence.html.js");
require("./core.text.js");
require("./core.words.js");
require("./core.time.js");
require("./core.errors.js");
require("./core.bytes.js");

// src/flows/authoring/markdown.ts
const {
  default: MarkdownIt,
} = require("../vendor/markdown-it.js");
function markdownFactsOf(text) {
  const header = splitFrontMatter(text);
  return pageFactsOf(new MarkdownIt({ html: true }).render(header.body), {
    title: header.field("title"),
    language: header.field("lang") ?? header.field("language")
  });
}
module.exports = {
  markdownFactsOf,
};
