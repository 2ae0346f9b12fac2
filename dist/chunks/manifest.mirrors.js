"use strict";
const {
  InputError,
} = require("./core.errors.js");

// src/manifest/mirrors.ts
function parseMirror(text) {
  const [, from, to] = /^(https:\/\/[^=\s]+)\s*=\s*((?:https?|file):\/\/\S+)$/.exec(text.trim()) ?? [];
  if (!from || !to || !URL.canParse(to)) {
    throw new InputError(
      "a mirror is not FROM=TO",
      "Write two URLs, as in https://github.com/=http://127.0.0.1:8080/."
    );
  }
  return { from, to: from.endsWith("/") && !to.endsWith("/") ? `${to}/` : to };
}
function throughMirrors(url, mirrors) {
  const [mirror] = mirrors.filter(({ from }) => url.startsWith(from)).sort((a, b) => b.from.length - a.from.length);
  return mirror ? mirror.to + url.slice(mirror.from.length) : url;
}
var withoutCredentials = (text) => text.replace(/\/\/[^/\s]*@/g, "//");
var describeMirror = ({ from, to }) => `A mirror was used: ${withoutCredentials(to)} answers for ${from}`;

module.exports = {
  parseMirror,
  throughMirrors,
  withoutCredentials,
  describeMirror,
};
