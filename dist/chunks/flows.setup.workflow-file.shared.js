"use strict";
const {
  isObject,
  listAt,
  stringAt,
  valueAt,
} = require("./core.js");

// src/flows/setup/workflow-file.ts
const {
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
} = require("../vendor/yaml.js");
function readWorkflow(text) {
  const document = parseDocument(text, { logLevel: "silent", uniqueKeys: false });
  if (document.errors.length > 0) return void 0;
  let value;
  try {
    value = document.toJS();
  } catch {
    return void 0;
  }
  const [on, jobs] = [valueAt(value, "on"), valueAt(value, "jobs")];
  return {
    text,
    document,
    value,
    triggers: isObject(on) ? on : Object.fromEntries(namesIn(on).map((name) => [name, null])),
    jobs: Object.entries(isObject(jobs) ? jobs : {}).map(([name, definition]) => ({
      name,
      definition,
      steps: listAt(definition, "steps"),
      directory: [definition, value].map((part) => stringAt(part, "defaults", "run", "working-directory")).find(Boolean),
      permissions: valueAt(definition, "permissions") ?? valueAt(value, "permissions")
    }))
  };
}
var namesIn = (value) => [value].flat().filter((name) => typeof name === "string");
var actionOf = (step) => stringAt(step, "uses")?.split("@")[0]?.toLowerCase() ?? "";
var scriptOf = (step) => (stringAt(step, "run") ?? stringAt(step, "with", "command") ?? "").replace(/^\s*#.*/gm, "").replace(/\\\n/g, " ");
var grants = ({ permissions }, scope) => permissions === "write-all" || valueAt(permissions, scope) === "write";
var sharesSchedule = ({ triggers }) => "schedule" in triggers && ["push", "pull_request", "merge_group"].some((event) => event in triggers);
var lineStart = (text, offset) => offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
var lineNumber = (text, offset) => text.slice(0, offset).split("\n").length;
var newlineOf = (text) => text.includes("\r\n") ? "\r\n" : "\n";
var rangeOf = (node) => isNode(node) && node.range || [];
function withComments(text, offset) {
  let at = lineStart(text, offset);
  while (at > 0 && /^\s*#/.test(text.slice(lineStart(text, at - 1), at)))
    at = lineStart(text, at - 1);
  return at;
}
function endOf(text, node) {
  if ((isMap(node) || isSeq(node)) && !node.flow) {
    const last = node.items.at(-1);
    return isMap(node) ? endOfPair(text, last) : endOf(text, last);
  }
  const [start = 0, end = 0] = rangeOf(node);
  const found = text.indexOf("\n", Math.max(start, end - 1));
  return found === -1 ? text.length : found + 1;
}
var endOfPair = (text, { key, value }) => endOf(text, isScalar(value) && value.source === "" ? key : value ?? key);
function linesAt(text, at, indent, lines) {
  const newline = newlineOf(text);
  const lead = at > 0 && text[at - 1] !== "\n" ? newline : "";
  return lead + lines.map((line) => indent + line + newline).join("");
}
function insertBefore(text, offset, indent, lines) {
  const at = withComments(text, offset);
  const isSpaced = /\n[ \t\r]*\n$/.test(text.slice(0, at));
  return [at, at, linesAt(text, at, indent, lines) + (isSpaced ? newlineOf(text) : "")];
}
function addSteps({ text, document }, { name }, [side, index], lines) {
  const node = document.getIn(["jobs", name, "steps", index], true);
  const [offset = 0] = rangeOf(node);
  const dash = text.lastIndexOf("-", offset);
  const indent = text.slice(lineStart(text, dash), dash);
  const isPlain = offset > 0 && /^ *$/.test(indent) && /^-\s+$/.test(text.slice(dash, offset));
  const line = lineNumber(text, isPlain ? dash : offset);
  const end = endOf(text, node);
  const edit = side === "before" ? insertBefore(text, dash, indent, lines) : [end, end, linesAt(text, end, indent, lines)];
  return {
    where: `${side} the step at line ${line}, add`,
    line,
    lines,
    edit: isPlain ? edit : void 0
  };
}
function addEntries({ text, document }, path, lines) {
  const node = document.getIn(path, true);
  const [start = 0] = rangeOf(node);
  const indent = text.slice(lineStart(text, start), start);
  return isMap(node) && !node.flow && /^ +$/.test(indent) ? insertBefore(text, start, indent, lines) : void 0;
}
function addNames({ text, document }, path, names) {
  const node = document.getIn(path, true);
  const [start = 0, end = 0] = rangeOf(isSeq(node) ? node.items.at(-1) : node);
  const added = names.map((name) => `, ${name}`).join("");
  if (isScalar(node)) return [start, end, `[${text.slice(start, end)}${added}]`];
  if (!isSeq(node) || end === 0) return void 0;
  if (node.flow) return [end, end, added];
  const [at, dash] = [endOf(text, node), text.slice(lineStart(text, start), start)];
  return /^ *- +$/.test(dash) ? [at, at, linesAt(text, at, dash, names)] : void 0;
}
function replaceEntry({ text, document }, path, lines = []) {
  const parent = document.getIn(path.slice(0, -1), true);
  const pair = isMap(parent) && !parent.flow ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1)) : void 0;
  if (!pair) return void 0;
  const [offset = 0] = rangeOf(pair.key);
  const start = lineStart(text, offset);
  return [start, endOfPair(text, pair), linesAt(text, start, text.slice(start, offset), lines)];
}

module.exports = {
  readWorkflow,
  namesIn,
  actionOf,
  scriptOf,
  grants,
  sharesSchedule,
  lineNumber,
  addSteps,
  addEntries,
  addNames,
  replaceEntry,
};
