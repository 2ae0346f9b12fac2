"use strict";
const {
  InputError,
  decodeText,
  listAt,
  parseJsonText,
  stringAt,
  utf8,
  valueAt,
} = require("./core.js");

// src/evidence/transcript/extract.ts
var FORMAT = "urn:ai-audit:transcript:v1";
function formatExtract({ hasDrafts, recipes, writes }) {
  const rows = [
    { type: FORMAT, drafts: hasDrafts },
    ...recipes.map(({ time, sha256 }) => ({ type: "recipe", time, sha256 })),
    ...writes.map(({ time, model, file, texts, drafts = [], lacksPrompt }) => ({
      type: "write",
      time,
      model,
      file,
      texts,
      ...drafts.length > 0 && { drafts },
      ...lacksPrompt && { prompt_seen: false }
    }))
  ];
  return utf8(rows.map((row) => `${JSON.stringify(row)}
`).join(""));
}
var looksLikeExtract = (bytes) => new TextDecoder().decode(bytes.subarray(0, 200)).includes(`"${FORMAT}"`);
var stringsAt = (row, field) => listAt(row, field).flatMap((text) => stringAt(text) ?? []);
function parseExtract(bytes) {
  const [head, ...rows] = decodeText(bytes).text.split(/[\r\n]+/).filter((line) => line.trim()).map(parseJsonText);
  if (stringAt(head, "type") !== FORMAT) throw new InputError("it is not the extract of a log");
  const ofType = (type) => rows.filter((row) => stringAt(row, "type") === type);
  return {
    hasDrafts: valueAt(head, "drafts") === true,
    recipes: ofType("recipe").map((row) => ({
      time: stringAt(row, "time"),
      sha256: stringAt(row, "sha256")
    })),
    writes: ofType("write").map((row) => ({
      time: stringAt(row, "time"),
      model: stringAt(row, "model"),
      file: stringAt(row, "file"),
      texts: stringsAt(row, "texts"),
      ...listAt(row, "drafts").length > 0 && { drafts: stringsAt(row, "drafts") },
      ...valueAt(row, "prompt_seen") === false && { lacksPrompt: true }
    }))
  };
}
var modelsOf = (writes) => [
  ...new Set(writes.flatMap(({ model }) => model ?? []))
];
var contentWritesOf = (writes) => writes.filter(({ file }) => file === void 0);

module.exports = {
  formatExtract,
  looksLikeExtract,
  parseExtract,
  modelsOf,
  contentWritesOf,
};
