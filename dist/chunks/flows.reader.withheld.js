"use strict";
const {
  CHECKS,
  assetsHashMatch,
  attempt,
  contentHashMatch,
  found,
  moot,
  unchecked,
} = require("./checks.js");
const {
  Outage,
  baseName,
  quote,
} = require("./core.js");

// src/flows/reader/withheld.ts
var WITHHELD = "is not published, so it was not checked here";
var HASH_CHECKS = [contentHashMatch.name, assetsHashMatch.name];
function without(withheld, { files, replacing }) {
  if (withheld.length === 0) return { files, replacing };
  const refusal = (path) => withheld.includes(path) ? Promise.reject(new Outage(`${quote(baseName(path))} ${WITHHELD}`)) : void 0;
  const lenient = CHECKS.map(({ name, run }) => [
    name,
    async (subject) => {
      const outcome = await attempt(() => (replacing[name] ?? run)(subject));
      if (outcome.status !== "error" || !outcome.message.includes(WITHHELD)) return outcome;
      return HASH_CHECKS.includes(name) ? found("withheld", unchecked(outcome.message)) : moot(outcome.message);
    }
  ]);
  return {
    files: {
      entries: new Map([...files.entries, ...withheld.map((path) => [path, "file"])]),
      digest: (path) => refusal(path) ?? files.digest(path),
      scan: (path, ...rest) => refusal(path) ?? files.scan(path, ...rest)
    },
    replacing: Object.fromEntries(lenient)
  };
}

module.exports = {
  HASH_CHECKS,
  without,
};
