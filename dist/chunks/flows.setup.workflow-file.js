"use strict";
const {
  actionOf,
  addEntries,
  addNames,
  addSteps,
  grants,
  lineNumber,
  namesIn,
  readWorkflow,
  replaceEntry,
  scriptOf,
  sharesSchedule,
} = require("./flows.setup.workflow-file.shared.js");
require("./core.js");
module.exports = {
  actionOf,
  addEntries,
  addNames,
  addSteps,
  grants,
  lineNumber,
  namesIn,
  readWorkflow,
  replaceEntry,
  scriptOf,
  sharesSchedule,
};
