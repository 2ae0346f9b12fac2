"use strict";
const {
  contentWritesOf,
} = require("./evidence.transcript.extract.js");
const {
  coverageOf,
} = require("./evidence.coverage.shared.js");

// src/evidence/transcript/share.ts
var shareWritten = (files, content, writes) => coverageOf(
  files,
  content,
  contentWritesOf(writes).flatMap(({ texts }) => texts)
);

module.exports = {
  shareWritten,
};
