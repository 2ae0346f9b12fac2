import {
  encodingByBom
} from "./web.article.js";
import {
  InputError,
  count
} from "./web.frame.js";

// src/pages/html.ts
import { defaultTreeAdapter, parse } from "../vendor/parse5.js";
var MAX_DEPTH = 512;
var MAX_ELEMENTS = 5e5;
var isElement = (node) => "tagName" in node;
var attributeOf = (element, name) => element.attrs.find((attribute) => attribute.name === name)?.value;
var childrenOf = (node) => "childNodes" in node ? node.childNodes : [];
var ownTextOf = (node) => "value" in node ? node.value : "";
var textOf = (node) => ownTextOf(node) + childrenOf(node).map(textOf).join("");
function findElements(root, tagName) {
  const found = [];
  const visit = (node) => {
    if (isElement(node) && node.tagName === tagName) found.push(node);
    childrenOf(node).forEach(visit);
  };
  visit(root);
  return found;
}
var UNSHOWN = /* @__PURE__ */ new Set([
  "head",
  "title",
  "script",
  "style",
  "noscript",
  "iframe",
  "noembed",
  "noframes",
  "datalist",
  // What these hold is for a browser that lacks them.
  "video",
  "audio",
  "canvas",
  // In SVG.
  "desc",
  "metadata"
]);
var isUnshown = (element) => UNSHOWN.has(element.tagName) || element.tagName === "dialog" && attributeOf(element, "open") === void 0 || attributeOf(element, "hidden") !== void 0;
var INLINE = new Set(
  "a abbr b bdi bdo cite code del dfn em i ins kbd mark q s samp small span strong sub sup time u var wbr".split(
    " "
  )
);
var isBlock = (node) => isElement(node) && !INLINE.has(node.tagName);
function shownText(node) {
  if (isElement(node) && isUnshown(node)) return "";
  const text = ownTextOf(node) + childrenOf(node).map(shownText).join("");
  return isBlock(node) ? ` ${text} ` : text;
}
var parseWithOffsets = (source) => parseBounded(source, { sourceCodeLocationInfo: true });
function parseBounded(source, options) {
  let [depth, elements] = [0, 0];
  const refuse = (limit) => {
    throw new InputError(`the page is past the limit of ${limit}`, "Simplify its markup.");
  };
  return parse(source, {
    ...options,
    treeAdapter: {
      ...defaultTreeAdapter,
      createElement(...args) {
        if (++elements > MAX_ELEMENTS) refuse(count(MAX_ELEMENTS, "element"));
        return defaultTreeAdapter.createElement(...args);
      },
      onItemPush() {
        if (++depth > MAX_DEPTH) refuse(`${MAX_DEPTH} nested elements`);
      },
      onItemPop() {
        depth--;
      }
    }
  });
}
function decode(bytes, encoding) {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
function declaredEncoding(document) {
  for (const meta of findElements(document, "meta")) {
    const isHeader = attributeOf(meta, "http-equiv")?.toLowerCase() === "content-type";
    const content = isHeader && attributeOf(meta, "content") || "";
    const label = attributeOf(meta, "charset") ?? /charset\s*=\s*["']?([^\s"';]+)/i.exec(content)?.[1];
    if (!label) continue;
    try {
      const { encoding } = new TextDecoder(label);
      return encoding.startsWith("utf-16") ? "utf-8" : encoding;
    } catch {
      continue;
    }
  }
  return void 0;
}
function parseHtml(page, options = {}) {
  if (typeof page === "string") return parseBounded(page, options);
  const marked = encodingByBom(page);
  if (marked) return parseBounded(decode(page, marked), options);
  const asUtf8 = decode(page, "utf-8");
  const document = parseBounded(asUtf8, options);
  const encoding = declaredEncoding(document) ?? (isUtf8(page) ? "utf-8" : "windows-1252");
  return encoding === "utf-8" ? document : parseBounded(decode(page, encoding), options);
}
function isUtf8(bytes) {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

export {
  isElement,
  attributeOf,
  childrenOf,
  ownTextOf,
  textOf,
  findElements,
  isUnshown,
  isBlock,
  shownText,
  parseWithOffsets,
  parseHtml
};
