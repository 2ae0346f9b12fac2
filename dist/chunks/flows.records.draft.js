"use strict";
const {
  readHeader,
} = require("./flows.records.declared.js");
require("./pages.disclosure.shared.js");
const {
  factsOfContent,
} = require("./flows.authoring.inventory.shared.js");
const {
  MAX_TITLE,
  firstCharacters,
} = require("./pages.page-facts.js");
require("./pages.flag-values.js");
require("./pages.html.shared.js");
require("./checks.js");
const {
  DECLARATION_URL,
  SCHEMA_URL,
  correctLicense,
} = require("./manifest.js");
const {
  baseName,
  sha256Hex,
  utf8,
} = require("./core.js");

// src/flows/records/draft.ts
var [MAX_MODEL, MAX_NOTE] = [200, 2e3];
var idFor = (post, sha256) => sha256Hex(utf8(`${sha256} ${post}`)).replace(
  /^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/,
  "$1-$2-8$3-8$4-$5"
);
async function draftOf(post, { id, category, author, skill, generation }) {
  const { path, files, disclosure } = post;
  const { model, prompt, note } = disclosure;
  const name = baseName(path);
  const { sha256 } = await files.digest(name);
  const facts = await factsOfContent(files, name);
  const license = (await readHeader(post)).matter.field("license");
  return {
    schema: skill ? SCHEMA_URL : DECLARATION_URL,
    schema_version: "1.0",
    article: {
      id: id ?? idFor(path, sha256),
      title: facts?.title ?? facts?.declared?.title ?? firstCharacters(name, MAX_TITLE),
      subtitle: facts?.declared?.subtitle,
      category,
      tags: facts?.declared?.tag,
      language: facts?.language,
      license: license && correctLicense(license),
      word_count: facts?.wordCount,
      content_path: name,
      content_sha256: sha256
    },
    skill,
    generation: generation ?? {
      model: model && firstCharacters(model.replace(/\s+/g, " "), MAX_MODEL),
      user_inputs: prompt === void 0 ? void 0 : [{ role: "prompt", value: prompt }],
      reproducibility_note: note && firstCharacters(note, MAX_NOTE)
    },
    author: { github: author }
  };
}
module.exports = {
  draftOf,
};
