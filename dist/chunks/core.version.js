"use strict";
// src/core/version.ts
var VERSION = "1.0.0";

module.exports = {
  VERSION,
};
