"use strict";
// src/pages/markdown.ts
const {
  default: MarkdownIt,
} = require("../vendor/markdown-it.js");
var renderMarkdown = (body, { indentsAreCode = true } = {}) => new MarkdownIt({ html: true }).disable(indentsAreCode ? [] : ["code"]).render(body);

module.exports = {
  renderMarkdown,
};
