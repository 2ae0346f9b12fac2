"use strict";
const {
  compareFile,
} = require("./checks.support.compare-file.js");
const {
  pass,
  worstOf,
} = require("./manifest.claims.js");
const {
  mapConcurrently,
} = require("./core.async.js");
const {
  count,
} = require("./core.words.js");

// src/checks/assets-hash-match.ts
var MAX_DIAGNOSES = 20;
var assetsHashMatch = {
  name: "assets_hash_match",
  title: "Images and other files",
  meaning: "Each image or other file is the one that the manifest describes.",
  inBrowser: true,
  waivable: false,
  run: async (subject) => {
    const assets = subject.manifest.article.assets ?? [];
    if (assets.length === 0) return pass("no assets are listed");
    let failures = 0;
    const outcomes = await mapConcurrently([...assets.entries()], 8, async ([index, asset]) => {
      const field = ["article", "assets", index];
      const claim = { ...asset, pathField: [...field, "path"], hashField: [...field, "sha256"] };
      const outcome = await compareFile(subject, claim, failures < MAX_DIAGNOSES);
      if (outcome.status === "fail") failures++;
      return outcome;
    });
    return worstOf(outcomes.filter(({ status }) => status !== "pass")) ?? pass(`${count(assets.length, "asset")} hashed as listed`);
  }
};

// src/checks/content-hash-match.ts
var contentHashMatch = {
  name: "content_hash_match",
  title: "Article text",
  meaning: "The article is, byte for byte, the file that the manifest describes.",
  inBrowser: true,
  waivable: false,
  run: (subject) => compareFile(subject, {
    path: subject.manifest.article.content_path,
    sha256: subject.manifest.article.content_sha256,
    pathField: ["article", "content_path"],
    hashField: ["article", "content_sha256"]
  })
};

module.exports = {
  assetsHashMatch,
  contentHashMatch,
};
