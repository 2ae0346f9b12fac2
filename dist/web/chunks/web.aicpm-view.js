import {
  percent
} from "./evidence.percent.js";
import {
  h,
  section,
  t
} from "./web.frame.js";

// src/web/aicpm-view.ts
var ORIGINS = {
  verified: t("Verified AI", "经核实的 AI 文本"),
  edited: t("AI, then edited", "AI 生成后经修改"),
  unverified: t("Marked as AI, unverified", "标为 AI，未经核实"),
  human: t("Human or unmarked", "人工撰写或未标注")
};
var SELF_SIGNED = {
  ...ORIGINS,
  verified: t("Signed as AI, signer not confirmed", "签名称为 AI 文本，签名者未经确认"),
  edited: t(
    "Signed as AI, then edited, signer not confirmed",
    "签名称为 AI 文本，后经修改，签名者未经确认"
  )
};
function paragraphsOf(passages, names) {
  const paragraphs = [];
  for (const [index, { origin, text, gap }] of passages.entries()) {
    if (index === 0 || gap === "\n") paragraphs.push([]);
    const isFirst = passages[index - 1]?.origin !== origin;
    const label = isFirst && h("small", {}, names[origin]);
    paragraphs.at(-1)?.push(gap, origin === "human" ? text : h("mark", { class: origin }, label, text));
  }
  return paragraphs.map((content) => h("p", {}, content));
}
function aicpmView(result) {
  const isSelfSigned = result.chunks.some(
    ({ state, key_pinned }) => (state === "verified" || state === "edited") && !key_pinned
  );
  const names = isSelfSigned ? SELF_SIGNED : ORIGINS;
  const shares = Object.keys(ORIGINS).map((origin) => ({
    origin,
    share: result[`${origin}_share`]
  }));
  const segments = shares.filter(({ share }) => share > 0).map(({ origin, share }) => {
    const segment = h("span", { class: origin });
    segment.style.flexGrow = String(share * 100);
    return segment;
  });
  return section(
    t("Who wrote the text", "文字出自何处"),
    h("div", { class: "bar", "aria-hidden": "true" }, segments),
    h(
      "ul",
      { class: "legend" },
      shares.map(
        ({ origin, share }) => h("li", {}, h("span", { class: origin }), h("b", {}, percent(share)), ` ${names[origin]}`)
      )
    ),
    h(
      "details",
      {},
      h("summary", {}, t("The text, with signed passages marked", "查看正文，已标出签名的段落")),
      h("div", { class: "passages", tabindex: "0" }, paragraphsOf(result.passages, names))
    )
  );
}
export {
  aicpmView
};
