// src/pages/markdown.ts
import MarkdownIt from "../vendor/markdown-it.js";
var renderMarkdown = (body, { indentsAreCode = true } = {}) => new MarkdownIt({ html: true }).disable(indentsAreCode ? [] : ["code"]).render(body);

export {
  renderMarkdown
};
