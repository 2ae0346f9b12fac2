"use strict";
// src/flows/authoring/front-matter.ts
const {
  parseDocument,
} = require("../vendor/yaml.js");
var FRONT_MATTER = /^---[ \t]*\n(?:([^]*?)\n)??(?:---|\.\.\.)[ \t]*(?:\n|$)/;
var TOML_FRONT_MATTER = /^\+\+\+[ \t]*\n((?:.*\n)*?)\+\+\+[ \t]*(?:\n|$)/;
function tomlAsYaml(toml) {
  const [top = ""] = toml.split(/^\s*\[/m);
  const fields = top.matchAll(/^(\w+)[ \t]*=[ \t]*("(?!"").*|'(?!'').*)/gm);
  return [...fields].map(([, name = "", value = ""]) => `${name}: ${value}`).join("\n");
}
function splitFrontMatter(source) {
  const text = source.replace(/\r\n?/g, "\n");
  const [tomlHeader = "", toml = ""] = TOML_FRONT_MATTER.exec(text) ?? [];
  const [header = tomlHeader, yaml = tomlAsYaml(toml)] = FRONT_MATTER.exec(text) ?? [];
  const document = parseDocument(yaml, { schema: "failsafe", uniqueKeys: false });
  return {
    body: text.slice(header.length),
    field(name) {
      const value = document.get(name);
      return typeof value === "string" && value.replace(/\s+/g, " ").trim() || void 0;
    }
  };
}

module.exports = {
  splitFrontMatter,
};
