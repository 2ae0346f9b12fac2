"use strict";
const {
  isGreen,
} = require("./core.js");

// src/flows/reader/site-data.ts
var servedPathOf = (path, contentDir) => contentDir === "." ? `content/${path}` : `content${path.slice(contentDir.length)}`;
function rulesForSite({
  categories,
  editor,
  layout,
  require: require2,
  unasked,
  agreements,
  providers,
  publisherKeys,
  waivers
}) {
  return {
    categories,
    editor,
    layout,
    require: require2,
    unasked,
    agreements: [...agreements],
    providers: [...providers],
    publisherKeys: [...publisherKeys],
    waivers: [...waivers]
  };
}
var MARK_DIGITS = 32;
var indexRowOf = ({
  entry,
  record
}) => ({
  ...entry,
  manifestHash: record?.manifestHash,
  receiptMark: entry.receipted ? record?.receiptedHash?.slice(0, MARK_DIGITS) : void 0,
  textHash: record?.textHash,
  use: record?.declared?.use,
  keptByBot: record?.keptByBot,
  withheld: record?.withheld
});
var standingOf = (verdict, receipted) => isGreen(verdict) && !receipted ? "UNCONFIRMED" : verdict;
var STANDING_LABELS = {
  PASS: "Verified",
  PASS_WITH_CAVEATS: "Verified, with caveats",
  UNCONFIRMED: "Not confirmed",
  INCONCLUSIVE: "Could not be checked",
  FAIL: "Does not verify"
};

module.exports = {
  servedPathOf,
  rulesForSite,
  indexRowOf,
  standingOf,
  STANDING_LABELS,
};
