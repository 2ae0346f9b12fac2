// src/pages/markdown.ts
import MarkdownIt from "../vendor/markdown-it.js";
var renderMarkdown = (body) => new MarkdownIt({ html: true }).render(body);
export {
  renderMarkdown
};
