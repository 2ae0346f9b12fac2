"use strict";
const {
  isBotsPath,
  isFile,
  isFlagged,
  recordedLayout,
} = require("./flows.records.layout.shared.js");
require("./flows.records.declared.js");
require("./flows.layouts.mixed.mixed.shared.js");
require("./flows.layouts.mixed.shape.js");
require("./flows.layouts.mixed.elsewhere.js");
require("./flows.layouts.mixed.reach.js");
require("./flows.records.stored.shared.js");
require("./flows.layouts.mixed.posts.js");
require("./pages.disclosure.shared.js");
require("./pages.flag-values.js");
require("./flows.js");
require("./checks.js");
require("./manifest.js");
require("./core.js");
module.exports = {
  isBotsPath,
  isFile,
  isFlagged,
  recordedLayout,
};
