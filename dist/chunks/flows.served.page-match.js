"use strict";
const {
  comparePassages,
  outlineOf,
  readPost,
} = require("./pages.text.post.js");
require("./pages.text.words.js");
require("./pages.withheld.shared.js");
require("./pages.script-matter.js");
require("./pages.indents.js");
require("./checks.js");
require("./manifest.js");
const {
  PAGE_MATCH,
  clip,
  count,
} = require("./core.js");

// src/flows/served/page-match.ts
var MOST_QUOTED = 5;
function matchPage({ path, source }, html) {
  const { title, passages } = readPost(path, source);
  const heading = title === void 0 ? [] : [{ text: title, kind: "title", isOptional: true }];
  const { shown, differing } = comparePassages([...passages, ...heading], outlineOf(html));
  if (differing.length === 0)
    return shown === 0 && passages.length > 0 ? {
      name: PAGE_MATCH,
      status: "warn",
      fact: "empty",
      message: "the page shows nothing of the source"
    } : {
      name: PAGE_MATCH,
      status: "pass",
      message: `the page shows ${count(shown, "passage")} as in the source`
    };
  const quoted = differing.slice(0, MOST_QUOTED).map((text) => `“${clip(text, 400)}”`);
  const rest = differing.length - quoted.length;
  return {
    name: PAGE_MATCH,
    status: "warn",
    message: `the page lacks or alters ${count(differing.length, "passage")} of the source: ${quoted.join(", ")}${rest > 0 ? ` and ${rest} more` : ""}`,
    hint: "Build and deploy the site again. If this stays, find what in the build or at the host changes that text."
  };
}
module.exports = {
  matchPage,
};
