import {
  clip
} from "./core.words.js";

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
var verifyPathOf = (id) => `verify/${id}/`;

export {
  LABEL_MARK,
  LABEL_OPENINGS,
  shownInLabel,
  verifyPathOf
};
