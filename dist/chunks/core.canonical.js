"use strict";
const {
  sha256Hex,
} = require("./core.hash.js");
const {
  utf8,
} = require("./core.bytes.js");

// src/core/canonical.ts
const {
  default: serialize,
} = require("../vendor/canonicalize.js");
function canonicalize(value) {
  const text = serialize(value);
  if (text === void 0) throw new TypeError("Only JSON values have a canonical form");
  return utf8(text);
}
var canonicalHash = (value) => sha256Hex(canonicalize(value));
function omit(value, ...keys) {
  const kept = Object.entries(value).filter(([key]) => !keys.includes(key));
  return Object.fromEntries(kept);
}

module.exports = {
  canonicalize,
  canonicalHash,
  omit,
};
