import {
  attributeOf,
  childrenOf,
  findElements,
  isBlock,
  isElement,
  isMisdecoded,
  isUnshown,
  ownTextOf,
  parseHtml,
  parseWithOffsets,
  shownText,
  textOf
} from "./pages.html.shared.js";
import "./core.text.js";
import "./core.errors.js";
import "./core.bytes.js";
export {
  attributeOf,
  childrenOf,
  findElements,
  isBlock,
  isElement,
  isMisdecoded,
  isUnshown,
  ownTextOf,
  parseHtml,
  parseWithOffsets,
  shownText,
  textOf
};
