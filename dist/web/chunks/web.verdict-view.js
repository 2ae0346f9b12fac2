import {
  DEFAULT_AI_FLAG
} from "./pages.disclosure.js";
import {
  sameLogin
} from "./manifest.layout.js";

// src/web/language.ts
var KEY = "ai-audit-language";
function chosen() {
  const asked = new URLSearchParams(location.search).get("lang");
  try {
    if (asked) localStorage.setItem(KEY, asked);
    return asked ?? localStorage.getItem(KEY);
  } catch {
    return asked;
  }
}
var language = /^zh/i.test(
  [chosen() ?? "", ...navigator.languages].find((tag) => /^(en|zh)\b/i.test(tag)) ?? ""
) ? "zh" : "en";
var t = (english, chinese) => language === "zh" ? chinese : english;

// src/web/dom.ts
var flatten = (content) => Array.isArray(content) ? content.flatMap(flatten) : content ? [content] : [];
function h(tag, attributes = {}, ...content) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== void 0) element.setAttribute(name, value);
  return fill(element, content);
}
function fill(element, ...content) {
  element.replaceChildren();
  for (const node of flatten(content)) element.append(node);
  return element;
}
function link(url, ...content) {
  return /^https?:\/\//i.test(url) ? h("a", { href: url, rel: "noopener noreferrer nofollow" }, content) : content;
}
var section = (title, ...content) => h("section", {}, h("h2", {}, title), content);
function time(timestamp) {
  const date = new Date(timestamp);
  const shown = Number.isNaN(date.getTime()) ? timestamp : `${date.toISOString().slice(0, 16).replace("T", " ")} UTC`;
  return h("time", { datetime: timestamp }, shown);
}
var technical = (...messages) => h(
  "details",
  { class: "technical" },
  h("summary", {}, t("Technical detail", "技术细节")),
  messages.map((message) => h("p", { lang: "en" }, message))
);
var fold = (title, ...content) => h("details", { class: "fold" }, h("summary", {}, title), content);
var siteUrl = (path) => new URL(
  `../${path}`,
  document.querySelector('script[src$="assets/app.js"]')?.src
);

// src/manifest/types.ts
var LICENSES = ["CC-BY-NC-4.0", "CC-BY-4.0", "CC0-1.0", "ARR"];
var BUILT_IN_CATEGORIES = ["finance", "web3"];
var MAX_COMMIT_DIGITS = 40;
var DEFAULT_ENTRY_FILE = "SKILL.md";

// src/checks/engine/policy.ts
var DEFAULT_POLICY = {
  layout: "strict",
  aiFlag: DEFAULT_AI_FLAG,
  categories: BUILT_IN_CATEGORIES,
  agreements: /* @__PURE__ */ new Map([
    ["v1", "d89b0a30554743958e704b4d825966fad2eb22b6399bc00d0a15809f8deed807"],
    ["v2", "ec4066647aad291af1e7e88387b3dbfea8c63fce13da3e5ba64f11299793a19d"],
    ["v3", "4d2360584dc3442eafe534345428988f1e103474dbe4da51d1001809015ca173"]
  ]),
  maintainers: [],
  bots: ["github-actions[bot]"],
  require: [],
  providers: /* @__PURE__ */ new Map(),
  publisherKeys: [],
  waivers: []
};
var isListed = (logins, login) => logins.some((listed) => sameLogin(listed, login));

// src/flows/reader/site-data.ts
function policyOfSite({
  editor,
  categories,
  agreements,
  providers,
  publisherKeys,
  waivers
}) {
  return {
    ...DEFAULT_POLICY,
    editor,
    categories,
    agreements: new Map(agreements),
    providers: new Map(providers),
    publisherKeys,
    waivers
  };
}
var VERDICT_LABELS = {
  PASS: "Verified",
  PASS_WITH_CAVEATS: "Verified, with caveats",
  INCONCLUSIVE: "Could not be checked",
  FAIL: "Does not verify"
};

// src/web/verdict-view.ts
var STATUSES = {
  pass: ["✓", t("Passed", "通过")],
  warn: ["!", t("Caveat", "有保留")],
  skip: ["–", t("Not checked", "未检查")],
  fail: ["✕", t("Failed", "未通过")],
  error: ["?", t("Could not check", "无法检查")]
};
var VERDICT_NAMES = t(VERDICT_LABELS, {
  PASS: "查验通过",
  PASS_WITH_CAVEATS: "查验通过，但有保留",
  INCONCLUSIVE: "暂时无法查验",
  FAIL: "查验未通过"
});
var VERDICT_STATUS = {
  PASS: "pass",
  PASS_WITH_CAVEATS: "warn",
  INCONCLUSIVE: "error",
  FAIL: "fail"
};
var mark = (status) => h("span", { class: "mark", "aria-hidden": "true" }, STATUSES[status][0]);
var verdictChip = (verdict) => h(
  "span",
  { class: `chip ${VERDICT_STATUS[verdict]}` },
  mark(VERDICT_STATUS[verdict]),
  VERDICT_NAMES[verdict]
);
function verdictBanner(verdict, ...explanation) {
  const status = VERDICT_STATUS[verdict];
  return h(
    "div",
    { class: `verdict ${status}`, "data-verdict": verdict, role: "status" },
    mark(status),
    h("div", {}, h("strong", {}, VERDICT_NAMES[verdict]), explanation)
  );
}

export {
  language,
  t,
  h,
  fill,
  link,
  section,
  time,
  technical,
  fold,
  siteUrl,
  LICENSES,
  BUILT_IN_CATEGORIES,
  MAX_COMMIT_DIGITS,
  DEFAULT_ENTRY_FILE,
  isListed,
  policyOfSite,
  STATUSES,
  VERDICT_NAMES,
  mark,
  verdictChip,
  verdictBanner
};
