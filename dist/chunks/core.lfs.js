"use strict";
const {
  startsWith,
  utf8,
} = require("./core.bytes.js");

// src/core/lfs.ts
var MAX_POINTER_SIZE = 1024;
var OPENING = utf8("version https://git-lfs.github.com/spec/v1");
function parseLfsPointer(bytes) {
  if (bytes.length >= MAX_POINTER_SIZE || !startsWith(bytes, OPENING)) return void 0;
  const text = new TextDecoder().decode(bytes);
  const [, sha256, size] = /^\S+ \S+\r?\noid sha256:([0-9a-f]{64})\r?\nsize (\d+)\s*$/.exec(text) ?? [];
  return sha256 ? { sha256, size: Number(size), fromPointer: true } : void 0;
}

module.exports = {
  MAX_POINTER_SIZE,
  parseLfsPointer,
};
