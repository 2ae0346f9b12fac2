"use strict";
// src/core/time.ts
var timestampOf = (date) => date.toISOString().replace(/\.\d+Z$/, "Z");
var DATE_TIME = /^(\d{4}-\d\d-\d\d)T(?:[01]\d|2[0-3]):\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/;
function parseTimestamp(value) {
  const match = typeof value === "string" ? DATE_TIME.exec(value) : null;
  if (!match?.[1]) return void 0;
  const time = Date.parse(match[0]);
  if (Number.isNaN(time)) return void 0;
  return new Date(match[1]).toISOString().startsWith(match[1]) ? time : void 0;
}

module.exports = {
  timestampOf,
  parseTimestamp,
};
