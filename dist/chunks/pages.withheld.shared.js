"use strict";
const {
  oneLine,
  readFrontMatter,
} = require("./pages.script-matter.js");
const {
  splitHeader,
} = require("./checks.js");
const {
  baseName,
  unlessInvalid,
} = require("./core.js");

// src/pages/withheld.ts
var EARLIEST_ZONE_MS = 14 * 36e5;
var isWithheld = (path, text, now) => asksToBeWithheld(path, readFrontMatter(unlessInvalid(() => splitHeader(text).header)), now);
function asksToBeWithheld(path, matter, now) {
  const says = (name, words) => matter.valuesOf(name).some((value) => words.test(String(value)));
  const [date = /^\d{4}-\d\d-\d\d/.exec(baseName(path))?.[0]] = [
    ...matter.valuesOf("publishDate"),
    ...matter.valuesOf("date")
  ];
  const timeOf = (value) => value instanceof Date ? value.getTime() : Date.parse(oneLine(value) ?? "");
  return /(^|\/)_drafts\//.test(path) || says("draft", /^(true|yes|on)$/i) || says("published", /^(false|no|off)$/i) || ["build", "_build"].some((name) => says(`${name}.render`, /^(never|link|false)$/i)) || says("headless", /^true$/i) || says("permalink", /^false$/i) || says("password", /./) || timeOf(date) > now.getTime() + EARLIEST_ZONE_MS || timeOf(matter.valuesOf("expiryDate")[0]) < now.getTime();
}

module.exports = {
  isWithheld,
  asksToBeWithheld,
};
