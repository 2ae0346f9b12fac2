"use strict";
const {
  isPartly,
} = require("./pages.disclosure.js");
const {
  wellFormedIdOf,
} = require("./manifest.claims.js");
const {
  stringAt,
} = require("./core.json.js");
const {
  clip,
} = require("./core.words.js");

// src/core/markup.ts
var escapeHtml = (text) => text.replace(
  /[&<>"'{}\u007f-\u009f\u2028\u2029\ufffe\uffff]/g,
  (char) => `&#${char.charCodeAt(0)};`
);
var escapeUnit = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
var jsonForScript = (value) => JSON.stringify(value).replace(/[<>&\u007f-\uffff]|\{(?=[{%#])/g, escapeUnit);

// src/pages/label.ts
var LABEL_MARK = "data-ai-audit";
var WORDINGS = {
  en: {
    whole: "AI-generated",
    partly: "AI-assisted",
    made: (kind, model) => `${kind}${model ? `, with ${model}` : ""}. `,
    answers: (who) => `${who} answers for it. `,
    reviewed: (who) => `Reviewed by ${who.join(", ")}. `,
    editor: (name, contact) => `Editor: ${name} (${contact}). `,
    check: "Check this article"
  },
  zh: {
    whole: "本文由 AI 生成",
    partly: "本文由 AI 辅助生成",
    made: (kind, model) => `${kind}${model ? `，模型为 ${model}` : ""}。`,
    answers: (who) => `责任人：${who}。`,
    reviewed: (who) => `审阅人：${who.join("、")}。`,
    editor: (name, contact) => `责任编辑：${name}（${contact}）。`,
    check: "查验本文"
  }
};
var LABEL_OPENINGS = Object.values(WORDINGS).flatMap(({ whole, partly }) => [
  whole,
  partly
]);
var shownInLabel = (text) => clip(
  text.toWellFormed().replace(/[\p{Cc}\s\u202a-\u202e\u2066-\u2069]+/gu, " ").trim(),
  254
);
var isolated = (text) => `<bdi>${escapeHtml(shownInLabel(text))}</bdi>`;
var verifyPathOf = (id) => `verify/${id}/`;
function noticeOf(facts) {
  const { id, model, login, displayName, reviewers = [], editor } = facts;
  const language = /^zh\b/i.test(facts.language ?? "") ? "zh" : "en";
  const words = WORDINGS[language];
  const account = login && `@${login}`;
  const who = displayName && account ? `${clip(displayName, 80)} (${account})` : displayName || account;
  const isReviewed = reviewers.length > 0;
  const link = facts.siteUrl + (id ? verifyPathOf(id) : "");
  return [
    `<p class="ai-label" lang="${language}" role="note" ${LABEL_MARK}="${escapeHtml(id ?? "")}">`,
    words.made(isPartly(facts.disclosure) ? words.partly : words.whole, model && isolated(model)),
    who && words.answers(isolated(who)),
    isReviewed && words.reviewed(reviewers.map((reviewer) => isolated(`@${reviewer}`))),
    isReviewed && editor && words.editor(isolated(editor.name), isolated(editor.contact)),
    `<a href="${escapeHtml(link)}">${words.check}</a></p>`
  ].filter(Boolean).join("");
}
function labelOf(facts) {
  const { disclosure, title, language } = facts;
  const kind = `${isPartly(disclosure) ? "CompositeWith" : ""}TrainedAlgorithmicMediaDigitalSource`;
  const data = {
    "@context": "https://schema.org",
    "@type": "Article",
    headline: title,
    inLanguage: language,
    digitalSourceType: `https://schema.org/${kind}`
  };
  return {
    label: noticeOf(facts),
    head: `<meta name="ai-disclosure" content="${disclosure}" ${LABEL_MARK}><script type="application/ld+json" ${LABEL_MARK}>${jsonForScript(data)}</script>`
  };
}
function factsOfManifest(manifest) {
  return {
    id: wellFormedIdOf(manifest),
    title: stringAt(manifest, "article", "title"),
    language: stringAt(manifest, "article", "language"),
    model: stringAt(manifest, "generation", "model"),
    login: stringAt(manifest, "author", "github"),
    displayName: stringAt(manifest, "author", "display_name")
  };
}

module.exports = {
  escapeHtml,
  jsonForScript,
  LABEL_MARK,
  LABEL_OPENINGS,
  shownInLabel,
  verifyPathOf,
  labelOf,
  factsOfManifest,
};
