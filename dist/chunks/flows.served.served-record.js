"use strict";
const {
  readPage,
} = require("./checks.js");
const {
  looseJson,
  looseText,
  statementHashOf,
} = require("./manifest.js");
const {
  PAGE_MATCH,
  containedPath,
  ignoreInvalid,
  listAt,
  messageOf,
  stringAt,
  valueAt,
} = require("./core.js");

// src/flows/served/built-pages.ts
var MOST_PAGES = 5;
var notCompared = (why) => ({
  name: PAGE_MATCH,
  status: "warn",
  message: `the page was not compared with the source: ${why}`,
  unchecked: true
});
var NOT_SERVED = { ...notCompared("it is not being served"), fact: "missing" };
async function sourceIn(files, entry) {
  const bytes = await readPage(files, entry);
  return bytes && looseText(bytes);
}
async function matchBuiltPages({ path, source }, addresses, fetchPage) {
  if (addresses.length === 0) return void 0;
  if (source === void 0) return notCompared("that is not to be had");
  const results = await Promise.all(
    addresses.slice(0, MOST_PAGES).map(async (address) => {
      try {
        const [bytes, { matchPage }] = await Promise.all([
          fetchPage(address).catch(ignoreInvalid),
          Promise.resolve().then(() => require("./flows.served.page-match.js"))
        ]);
        return bytes ? matchPage({ path, source }, looseText(bytes)) : NOT_SERVED;
      } catch (error) {
        return notCompared(messageOf(error));
      }
    })
  );
  return results.find(({ status, unchecked }) => status === "warn" && !unchecked) ?? results.find(({ status }) => status === "warn") ?? results[0];
}

// src/flows/served/served-record.ts
var MAX_STATEMENTS = 100;
function recordIn(page, root) {
  const record = looseJson(
    /<script[^>]{0,80}\bid="?record\b[^>]{0,80}>([^<]*)</.exec(looseText(page))?.[1] ?? ""
  );
  const path = containedPath(stringAt(record, "path") ?? "");
  const listed = (key) => listAt(record, key).flatMap((item) => stringAt(item) ?? []);
  if (!path) return void 0;
  return {
    path,
    keptByBot: Boolean(valueAt(record, "keptByBot")),
    statements: listed("statements").filter(statementHashOf).slice(0, MAX_STATEMENTS),
    pages: listed("pages").flatMap(
      (address) => address.startsWith("../") ? new URL(address, root).href : []
    ),
    withheld: listed("withheld")
  };
}

module.exports = {
  sourceIn,
  matchBuiltPages,
  recordIn,
};
