"use strict";
const {
  clip,
  closest,
  isObject,
  quote,
} = require("./core.js");

// src/pages/flag-values.ts
var YES = /^(true|yes|y|on|1|是)$/;
var NO = /^(false|no|n|off|0|none|never|no-ai|(human|hand)(-?(only|written|made))?|\[\]|否|无)$/;
var BLANK = /^(|null|~)$/;
var USES = [
  [/^(ai-)?(generated|written)$|^full(y)?$/, { use: "generated" }],
  [/^(ai-)?autonomous$/, { use: "generated", reviewed: false }],
  [/^(ai-)?assisted$|^(partial(ly)?|partly|mixed)$/, { use: "assisted" }],
  [/^(ai-)?translated$/, { use: "translated" }]
];
var IMPLIED = { use: "generated", isUseImplied: true };
var FIELDS = ["use", "model", "recipe", "prompt", "reviewed", "note"];
var PROVIDERS_FIELDS = ["label", "contentproducer", "produceid"];
var MAX_NOTE = 2e3;
var isScalar = (value) => ["string", "number", "boolean"].includes(typeof value);
var wordOf = (value) => isScalar(value) || value == null ? String(value ?? "").normalize("NFKC").replace(new RegExp("\\p{Cf}", "gu"), "").trim().replace(/^["'“”‘’]{1,2}|["'“”‘’.,;!。]{1,3}$/g, "").toLowerCase().replace(/[\s_]+/g, "-") : void 0;
var unknownUse = (what) => ({
  use: "unknown",
  doubt: `${what} is none of true, generated, assisted, translated and false, so the label says only that AI was used`
});
function stanceOfWord(value) {
  const word = wordOf(value);
  if (word === void 0) return unknownUse("the flag's value");
  if (BLANK.test(word)) return void 0;
  if (NO.test(word)) return "denied";
  if (YES.test(word)) return { use: "generated" };
  return USES.find(([words]) => words.test(word))?.[1] ?? unknownUse(quote(String(value)));
}
var fieldsOf = (written) => new Map(Object.entries(written).map(([key, value]) => [key.toLowerCase(), value]));
function isBlank(value) {
  if (Array.isArray(value)) return value.every(isBlank);
  if (isObject(value) && !(value instanceof Date)) return Object.values(value).every(isBlank);
  return BLANK.test(wordOf(value) ?? "?");
}
function isClearedForm(fields) {
  if (fields.size === 1 && fields.has("reviewed")) return isBlank(fields.get("reviewed"));
  return [...fields.values()].every((value) => isBlank(value) || NO.test(wordOf(value) ?? "?"));
}
function isUnansweredForm(value) {
  const fields = isObject(value) ? fieldsOf(value) : void 0;
  if (!fields?.has("use") || !isBlank(fields.get("use")) || isClearedForm(fields)) return false;
  return isClearedForm(new Map([...fields].filter(([key]) => !["reviewed", "note"].includes(key))));
}
function mayBeUse(fields, strange) {
  const saysPartly = (key) => USES.some(([words, { use }]) => isPartly(use) && words.test(wordOf(fields.get(key)) ?? ""));
  const isAlone = FIELDS.every((key) => isBlank(fields.get(key)));
  return strange.some(
    (key) => saysPartly(key) || isAlone && (closest(key, FIELDS) ?? "use") === "use"
  );
}
function stanceOfFields(written) {
  const fields = fieldsOf(written);
  const isProviders = PROVIDERS_FIELDS.some((key) => fields.has(key));
  const strange = isProviders ? [] : [...fields.keys()].filter((key) => !FIELDS.includes(key));
  const stance = isBlank(fields.get("use")) ? void 0 : stanceOfWord(fields.get("use"));
  if (stance === "denied") return stance;
  if (isClearedForm(fields) || isUnansweredForm(written)) return void 0;
  const disclosure = {
    ...stance ?? (mayBeUse(fields, strange) ? { use: "unknown" } : IMPLIED),
    ...stance?.doubt && { faults: [{ key: "use", why: stance.doubt }] }
  };
  const doubt = (key, why, fix) => {
    disclosure.doubt ??= why;
    (disclosure.faults ??= []).push({ key, why, fix });
  };
  for (const key of strange) {
    const meant = closest(key, FIELDS);
    doubt(
      key,
      `the field ${quote(key)} is none of ${FIELDS.join(", ")}`,
      meant && `Write \`${meant}\` in its place.`
    );
  }
  for (const key of ["model", "recipe", "prompt"]) {
    const given = key === "model" ? [fields.get(key)].flat() : [fields.get(key)];
    const texts = given.filter(isScalar).map((value) => String(value).trim().toWellFormed());
    const named = texts.filter((text) => !BLANK.test(text) && !/^(false|no|none)$/i.test(text));
    if (texts.length < given.filter((value) => value != null).length)
      doubt(key, `\`${key}\` is not text, so it is left out`, "Put quotes around it.");
    else if (named.length > 0) disclosure[key] = named.join(", ");
  }
  const [reviewed = "?", note] = [wordOf(fields.get("reviewed")), fields.get("note")];
  if (YES.test(reviewed) || /^(false|no|n|off|0|否)$/.test(reviewed))
    disclosure.reviewed = YES.test(reviewed);
  else if (!BLANK.test(reviewed))
    doubt("reviewed", "`reviewed` is neither true nor false, so no review is claimed");
  if (isScalar(note) && String(note).trim())
    disclosure.note = clip(String(note).trim().toWellFormed(), MAX_NOTE);
  return disclosure;
}
function stanceOfValue(value) {
  if (Array.isArray(value)) {
    if (value.length === 0) return "denied";
    if (isBlank(value)) return void 0;
    return stanceOfWord(value.length === 1 ? value[0] : value);
  }
  return isObject(value) && !(value instanceof Date) ? stanceOfFields(value) : stanceOfWord(value);
}
var firstStance = (stances) => stances.find((stance) => typeof stance === "object") ?? stances.find(Boolean);
var isPartly = (use) => use !== "generated";

module.exports = {
  IMPLIED,
  FIELDS,
  isUnansweredForm,
  stanceOfValue,
  firstStance,
  isPartly,
};
