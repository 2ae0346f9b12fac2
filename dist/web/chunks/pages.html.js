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
import "./core.words.js";
import "./core.text.js";
import "./core.bytes.js";
import "./core.errors.js";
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
