"use strict";
// src/action/github-context.ts
const {
  context,
} = require("../vendor/actions.github.js");
module.exports = {
  context,
};
