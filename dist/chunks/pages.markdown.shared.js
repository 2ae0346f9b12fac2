"use strict";
// src/pages/markdown.ts
const {
  default: MarkdownIt,
} = require("../vendor/markdown-it.js");
var reader;
var renderMarkdown = (body) => (reader ??= new MarkdownIt({ html: true })).render(body);

module.exports = {
  renderMarkdown,
};
