"use strict";
const {
  parseCategories,
  parseConfig,
} = require("./flows.policy.defaults.js");
require("./pages.flag-values.js");
require("./evidence.key-set.js");
require("./checks.js");
require("./manifest.js");
require("./core.js");
module.exports = {
  parseCategories,
  parseConfig,
};
