"use strict";
const {
  labelIn,
  withLabel,
} = require("./pages.label-in-page.shared.js");
require("./pages.editable.js");
require("./pages.label.js");
require("./pages.disclosure.js");
require("./manifest.claims.js");
require("./pages.header.js");
require("./core.folder.js");
require("./core.json.js");
require("./core.limits.js");
require("./pages.html.shared.js");
require("./core.text.js");
require("./core.words.js");
require("./core.hash.js");
require("./core.bytes.js");
require("./core.errors.js");
module.exports = {
  labelIn,
  withLabel,
};
