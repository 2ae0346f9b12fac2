import { childrenOf, isElement, ownTextOf, parseHtml, type HtmlNode } from '../html.js';
import type { Tag } from './tags.js';

function collect(node: HtmlNode, tags: Tag[]): Tag[] {
  if (isElement(node)) {
    tags.push({
      name: node.tagName.toLowerCase(),
      attributes: new Map(
        node.attrs.map(({ prefix, name, value }) => [
          (prefix ? `${prefix}:${name}` : name).toLowerCase(),
          value,
        ]),
      ),
      text: childrenOf(node).map(ownTextOf).join(''),
    });
  }
  for (const child of 'content' in node ? [node.content] : childrenOf(node)) collect(child, tags);
  return tags;
}

/** By the standard's own algorithm, for readers with scripts and for those without. */
export function parsedTags(page: Uint8Array | string): Tag[] {
  const tags = collect(parseHtml(page), []);
  return tags.some(({ name }) => name === 'noscript')
    ? collect(parseHtml(page, { scriptingEnabled: false }), tags)
    : tags;
}
