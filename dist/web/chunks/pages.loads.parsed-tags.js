import {
  childrenOf,
  isElement,
  ownTextOf,
  parseHtml
} from "./pages.html.js";
import "./web.article.js";
import "./web.trust-root.js";
import "./web.frame.js";

// src/pages/loads/parsed-tags.ts
function collect(node, tags) {
  if (isElement(node)) {
    tags.push({
      name: node.tagName.toLowerCase(),
      attributes: new Map(
        node.attrs.map(({ prefix, name, value }) => [
          (prefix ? `${prefix}:${name}` : name).toLowerCase(),
          value
        ])
      ),
      text: childrenOf(node).map(ownTextOf).join("")
    });
  }
  for (const child of "content" in node ? [node.content] : childrenOf(node)) collect(child, tags);
  return tags;
}
function parsedTags(page) {
  const tags = collect(parseHtml(page), []);
  return tags.some(({ name }) => name === "noscript") ? collect(parseHtml(page, { scriptingEnabled: false }), tags) : tags;
}
export {
  parsedTags
};
