import {
  attributeOf,
  childrenOf,
  findElements,
  isElement,
  isUnshown,
  ownTextOf,
  parseHtml,
  parseWithOffsets
} from "./pages.html.js";
import {
  LABEL_MARK,
  decodeText,
  encodeText
} from "./web.article.js";
import "./web.trust-root.js";
import {
  InputError,
  unlessInvalid
} from "./web.frame.js";

// src/pages/editable.ts
function applied(source, edits) {
  let [result, done] = ["", 0];
  for (const [start, end, text] of edits.toSorted(([a], [b]) => a - b)) {
    result += source.slice(done, Math.max(done, start)) + text;
    done = Math.max(done, end);
  }
  return result + source.slice(done);
}
function editableText(page) {
  const decoded = unlessInvalid(() => decodeText(page));
  if (decoded) {
    const { text, bom } = decoded;
    return {
      source: text,
      isUnicode: bom || /<meta[^>]{1,200}charset\s*=\s*["']?utf-?8/i.test(text.slice(0, 1024)),
      encode: (edits) => encodeText({ ...decoded, text: applied(text, edits) })
    };
  }
  const source = Array.from(page, (byte) => String.fromCharCode(byte)).join("");
  return {
    source,
    isUnicode: false,
    encode: (edits) => Uint8Array.from(applied(source, edits), (char) => char.charCodeAt(0))
  };
}
var asAscii = (html) => html.replace(/[^\n -~]/gu, (char) => `&#${char.codePointAt(0) ?? 0};`);

// src/pages/label-in-page.ts
var isOurs = (element) => attributeOf(element, LABEL_MARK) !== void 0;
function isHidden(element) {
  const parent = element.parentNode;
  return isUnshown(element) || element.tagName === "details" && attributeOf(element, "open") === void 0 || /display\s*:\s*none|visibility\s*:\s*(hidden|collapse)|(opacity|font-size)\s*:\s*0(?![.\d]*[1-9])/i.test(
    attributeOf(element, "style") ?? ""
  ) || parent !== null && isElement(parent) && isHidden(parent);
}
function visibleText(node) {
  if (isElement(node) && isHidden(node)) return "";
  return ownTextOf(node) + childrenOf(node).map(visibleText).join("");
}
function labelIn(page) {
  const notice = findElements(parseHtml(page), "p").find(isOurs);
  return notice && {
    text: visibleText(notice).replace(/\s+/g, " ").trim(),
    links: findElements(notice, "a").flatMap(
      (link) => isHidden(link) ? [] : attributeOf(link, "href") ?? []
    )
  };
}
var baseIn = (page) => findElements(parseHtml(page), "base").flatMap((base) => attributeOf(base, "href") ?? [])[0];
function withLabel(page, { label, head }) {
  const { source, encode, isUnicode } = editableText(page);
  const document = parseWithOffsets(source);
  const [headElement, body] = ["head", "body"].map((tag) => findElements(document, tag)[0]);
  if (!body)
    throw new InputError(
      "the page is a frameset, and has no body for a label",
      "Give it a <body>."
    );
  const says = (element, attribute, word) => attributeOf(element, attribute)?.trim().toLowerCase() === word;
  const isDisclosure = (element) => says(element, "name", "ai-disclosure") && (head.includes("<meta") || !says(element, "content", "ai-assisted"));
  const stale = ["meta", "script", "p"].flatMap((tag) => findElements(document, tag)).filter((element) => isOurs(element) || element.tagName === "meta" && isDisclosure(element));
  const startOf = (node) => node.sourceCodeLocation?.startOffset ?? childrenOf(node).map(startOf).find((start) => start !== void 0);
  const earlier = stale.find((element) => element.tagName === "p" && !isHidden(element));
  const top = body.sourceCodeLocation?.startTag?.endOffset ?? startOf(body) ?? source.length;
  const headEnd = headElement?.sourceCodeLocation?.endTag?.startOffset ?? startOf(body) ?? source.length;
  const labelAt = (earlier && startOf(earlier)) ?? top;
  const edits = [
    [headEnd, headEnd, head],
    [labelAt, labelAt, isUnicode ? label : asAscii(label)],
    ...stale.map(({ sourceCodeLocation: at }) => [
      at?.startOffset ?? 0,
      at?.endOffset ?? 0,
      ""
    ])
  ];
  return encode(edits);
}
export {
  baseIn,
  labelIn,
  withLabel
};
