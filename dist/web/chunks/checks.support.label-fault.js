import "./core.markup.js";
import {
  USE_WORDS,
  shownName
} from "./web.article.js";
import "./web.trust-root.js";
import {
  quote
} from "./web.frame.js";

// src/pages/label.ts
var verifyPathOf = (id) => `verify/${id}/`;

// src/checks/support/label-fault.ts
var OPENINGS = [
  ...Object.values(USE_WORDS).flatMap((words) => Object.values(words)),
  // Pages that were labelled by an earlier release.
  "本文由 AI 生成",
  "本文由 AI 辅助生成"
];
function faultOfLabel({ text, links }, { article, author, generation }) {
  const says = (words) => text.includes(shownName(words));
  if (text === "") return "is hidden";
  if (!OPENINGS.some((opening) => text.startsWith(opening)))
    return "does not open by saying that AI wrote it";
  if (generation.model !== void 0 && !says(generation.model))
    return `does not name the model ${quote(generation.model)}`;
  const who = author.github ? `@${author.github}` : author.display_name;
  if (who && !says(who)) return `does not name ${quote(who)}`;
  if (/Reviewed by|审阅人/.test(text))
    return "names a reviewer, and was written before anyone could approve these bytes";
  if (!links.some((link) => link.endsWith(verifyPathOf(article.id))))
    return "does not link to this article's verify page";
  return void 0;
}
export {
  faultOfLabel
};
