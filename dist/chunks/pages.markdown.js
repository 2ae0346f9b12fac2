"use strict";
const {
  renderMarkdown,
} = require("./pages.markdown.shared.js");
module.exports = {
  renderMarkdown,
};
