"use strict";
const {
  COMPARED_LIMIT,
  NEXT_TO_NONE,
  UNSHOWN_MARKDOWN,
  coverageOf,
} = require("./evidence.coverage.shared.js");
require("./pages.html.shared.js");
require("./checks.js");
require("./manifest.js");
require("./core.js");
module.exports = {
  COMPARED_LIMIT,
  NEXT_TO_NONE,
  UNSHOWN_MARKDOWN,
  coverageOf,
};
