"use strict";
// src/pages/markdown.ts
const {
  default: MarkdownIt,
} = require("../vendor/markdown-it.js");
var renderMarkdown = (body) => new MarkdownIt({ html: true }).render(body);

module.exports = {
  renderMarkdown,
};
