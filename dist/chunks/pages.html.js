"use strict";
const {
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
  textOf,
} = require("./pages.html.shared.js");
require("./core.text.js");
require("./core.words.js");
require("./core.bytes.js");
require("./core.errors.js");
module.exports = {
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
  textOf,
};
