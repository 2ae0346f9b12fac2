// src/core/errors.ts
var ExplainedError = class extends Error {
  constructor(message, hint) {
    super(message);
    this.hint = hint;
  }
  hint;
};
var InputError = class extends ExplainedError {
  constructor(message, hint, position) {
    super(message, hint);
    this.position = position;
  }
  position;
  name = "InputError";
};
var Outage = class extends ExplainedError {
  name = "Outage";
};
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
var DISK_FULL_HINT = "The disk is full. Free some space, on that of the temporary folder (TMPDIR) too, and run this again.";
var PROXY_HINT = "Check the address and the password in HTTPS_PROXY and HTTP_PROXY, or list the host in NO_PROXY.";
var SYSTEM_HINTS = [
  [/^(ENOSPC|EDQUOT|EFBIG)$/, DISK_FULL_HINT],
  [/^(EACCES|EPERM|EROFS)$/, "Check the permissions there, and that the disk can be written to."],
  [/^(EMFILE|ENFILE)$/, "Too many files are open. Raise the limit with `ulimit -n`."],
  [
    /^(ENOMEM|EAGAIN)$/,
    "The machine is short of memory or processes. Close others, and run this again."
  ],
  [/^(EIO|EBUSY|ESTALE)$/, "The disk failed, or another program holds the file. Run this again."]
];
function hintOf(error) {
  if (error instanceof ExplainedError) return error.hint;
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  return SYSTEM_HINTS.find(([codes]) => codes.test(code))?.[1];
}
function rethrowIn(file, error) {
  if (!(error instanceof InputError)) throw error;
  throw new InputError(`${file}: ${error.message}`, error.hint, error.position);
}
function inFile(file, read) {
  try {
    return read();
  } catch (error) {
    return rethrowIn(file, error);
  }
}
var inFileAsync = (file, read) => read().catch((error) => rethrowIn(file, error));
function ignoreInvalid(error) {
  if (!(error instanceof InputError)) throw error;
}
function ignoreUnreadable(error) {
  if (!(error instanceof ExplainedError)) throw error;
}
function unlessInvalid(read) {
  try {
    return read();
  } catch (error) {
    ignoreInvalid(error);
    return void 0;
  }
}

// src/core/results.ts
var PAGE_MATCH = "page_match";
var SAME_MANIFEST = "manifest_unchanged";
var SITE_RECORD = "site_record";
var NOT_BEING_SERVED = "is not being served";
function verdictOf(checks) {
  const has = (status) => checks.some((check) => check.status === status);
  if (has("fail")) return "FAIL";
  if (has("error")) return "INCONCLUSIVE";
  return has("warn") ? "PASS_WITH_CAVEATS" : "PASS";
}
var isGreen = (verdict) => verdict === "PASS" || verdict === "PASS_WITH_CAVEATS";
var blocks = ({ status }) => status === "fail" || status === "error";
var findingsOf = (check) => [check, ...check.more ?? []];

// src/core/words.ts
import { distance } from "../vendor/fastest-levenshtein.js";
function clip(text, length) {
  return text.length > length ? `${text.slice(0, length).toWellFormed()}…` : text;
}
var quote = (value) => JSON.stringify(clip(value, 200));
var shellWord = (value) => /^(https?:)?[\w./-]+(:\d+[\w./-]*)?$/.test(value) ? value : `'${value.replaceAll("'", String.raw`'\''`)}'`;
var digitsOf = (amount) => String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
var count = (amount, noun) => `${digitsOf(amount)} ${noun}${amount === 1 ? "" : "s"}`;
function listSome(items, most = 10) {
  const rest = items.length - most;
  return items.slice(0, most).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
function closest(typed, candidates) {
  const plain = (word) => word.toLowerCase().replace(/[-_\s]/g, "");
  const wanted = plain(typed.slice(0, 100));
  let best;
  let bestDistance = Math.min(3, Math.ceil(wanted.length / 3)) + 1;
  const digitsOf2 = (word) => word.match(/\d/g)?.sort().join("") ?? "";
  const digits = digitsOf2(wanted);
  for (const candidate of candidates) {
    const own = digitsOf2(candidate);
    if (digits.length === own.length && digits !== own) continue;
    const found = distance(wanted, plain(candidate));
    if (found < bestDistance) [best, bestDistance] = [candidate, found];
  }
  return best;
}
var compareText = (a, b) => a < b ? -1 : a > b ? 1 : 0;

// src/adapters/browser/downloads.ts
var SILENT_SECONDS = 15;
var STALLS_BEFORE_GIVING_UP = 3;
var transfers = /* @__PURE__ */ new Set();
var [chunksArrived, recentStalls] = [0, 0];
var notServed = (name) => new InputError(`${quote(name)} ${NOT_BEING_SERVED}`);
function abortOnSilence() {
  const controller = new AbortController();
  let [seen, silence] = [chunksArrived, 0];
  const timer = setInterval(() => {
    [seen, silence] = [chunksArrived, seen === chunksArrived ? silence + 1 : 0];
    if (silence >= SILENT_SECONDS) controller.abort();
  }, 1e3);
  return {
    signal: controller.signal,
    stop: () => {
      clearInterval(timer);
    }
  };
}
async function download(url, name, cache) {
  if (recentStalls >= STALLS_BEFORE_GIVING_UP)
    throw new Outage(`${url.origin} has stopped answering, so ${quote(name)} was not asked for`);
  const transfer = { name, bytes: 0 };
  const { signal, stop } = abortOnSilence();
  const counter = new TransformStream({
    transform(chunk, stream) {
      chunksArrived++;
      transfer.bytes += chunk.length;
      stream.enqueue(chunk);
    }
  });
  let response;
  try {
    transfers.add(transfer);
    response = await fetch(url, { cache, signal });
    if (response.ok) return await new Response(response.body?.pipeThrough(counter)).blob();
  } catch {
    if (!signal.aborted) throw new Outage(`${quote(name)} could not be fetched from ${url.origin}`);
    recentStalls++;
    setTimeout(() => recentStalls--, 6e4);
    throw new Outage(`${url.origin} sent nothing of ${quote(name)} for ${SILENT_SECONDS} s`);
  } finally {
    transfers.delete(transfer);
    stop();
  }
  if (response.status === 404 || response.status === 410) throw notServed(name);
  throw new Outage(`${url.origin} answered ${response.status} for ${quote(name)}`);
}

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
var notice = (why, ...messages) => h(
  "div",
  { class: "notice", role: "alert" },
  h("p", {}, why),
  messages.map((message) => h("p", { class: "quiet", lang: "en" }, message))
);
var fold = (title, ...content) => h("details", { class: "fold" }, h("summary", {}, title), content);
var siteUrl = (path) => new URL(
  `../${path}`,
  document.querySelector('script[src$="assets/app.js"]')?.src
);

// src/web/frame.ts
function dressFrame(isArticle) {
  const reword = (selector, text) => {
    if (language === "zh") document.querySelector(selector)?.replaceChildren(text);
  };
  document.documentElement.lang = t("en", "zh-CN");
  document.title = t(
    document.title,
    isArticle ? document.title.replace(/^Check: /, "查验：") : "查验文章"
  );
  document.querySelector(".unstarted")?.remove();
  if (isArticle) reword("header a", "← 全部文章");
  document.querySelector("main [role=status]")?.replaceChildren(
    isArticle ? t("Checking this article in your browser…", "正在你的浏览器中查验本文…") : t("Loading…", "正在加载…")
  );
  reword(
    "footer",
    "这些检查说明谁为文章负责，以及文章自身的文件是否被改动，但不能说明文章的内容属实。"
  );
  const other = t("zh", "en");
  document.querySelector("header")?.append(
    h("a", { href: `?lang=${other}`, lang: other, hreflang: other }, t("中文", "English"))
  );
}

// src/core/paths.ts
var baseName = (path) => path.slice(path.lastIndexOf("/") + 1);
var parentOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf("/")));
var joinPath = (...parts) => parts.filter((part) => part !== "" && part !== ".").join("/");
var pathIn = (folder, entry) => entry.startsWith("../") && folder !== "." ? joinPath(parentOf(folder), entry.slice("../".length)) : joinPath(folder, entry);
var isInside = (path, folder) => folder === "." || path.startsWith(`${folder}/`);
var encodePath = (path) => path.toWellFormed().split("/").map(encodeURIComponent).join("/");
function decodePath(path) {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
var foldName = (path) => path.normalize("NFC").toLowerCase();
function containedPath(path) {
  if (/^(?:[\w-]+\/){0,8}[\w-]+\.\w+$/.test(path)) return path;
  const steps = path.split("/");
  const plain = joinPath(...steps);
  const escapes = path.startsWith("/") || steps.includes("..") || /^[a-z]:|[\\\0]/i.test(plain);
  return escapes ? void 0 : plain || void 0;
}

// src/manifest/layout.ts
var MANIFEST_NAME = "ai-audit.json";
var VERIFIER_DIR = "verifier";
var EXTRACT_NAME = "transcript.extract.jsonl";
var DEFAULT_CONTENT_DIR = "content";
var SIDE_CAR = ".ai-audit";
var sideCarOf = (post) => post + SIDE_CAR;
function postBeside(folder) {
  const name = baseName(folder);
  const post = name.endsWith(SIDE_CAR) ? name.slice(0, -SIDE_CAR.length) : "";
  return containedPath(post) ? `../${post}` : void 0;
}
var RECORDS_DIR = ".ai-audit";
var isBotFile = (path) => path.startsWith(`${VERIFIER_DIR}/`);
var headerPathOf = (proofPath) => `${proofPath.replace(/\.ots$/, "")}.header.json`;
var statementPathOf = (hash, serial) => `${VERIFIER_DIR}/${hash}${serial ? `.${serial}` : ""}.intoto.json`;
var attestationPathOf = (path) => path.replace(/\.intoto\.json$/, ".sigstore.json");
var isAttestation = (path) => isBotFile(path) && path.endsWith(".sigstore.json");
var statementHashOf = (path) => /^verifier\/([0-9a-f]{64})(\.\d+)?\.intoto\.json$/.exec(path)?.[1];
var collidesWithBotFiles = (path) => isBotFile(`${foldName(path)}/`);
var LITTER = /* @__PURE__ */ new Set([
  ".ds_store",
  "thumbs.db",
  "ehthumbs.db",
  "desktop.ini",
  "icon\r",
  ".gitkeep"
]);
var isLitter = (path) => LITTER.has(baseName(path).toLowerCase());
function listedFiles({ article }) {
  const content = { path: article.content_path, sha256: article.content_sha256 };
  return [content, ...article.assets ?? []].map(({ path, sha256 }) => ({
    path: containedPath(path) ?? path,
    sha256
  }));
}
var contentPathOf = ({ article }) => containedPath(article.content_path) ?? article.content_path;
var sameLogin = (a, b) => a?.toLowerCase() === b?.toLowerCase();

// src/manifest/types.ts
var SCHEMA_URL = "https://pai.ink/schemas/ai-audit/v1.json";
var DECLARATION_URL = "urn:ai-audit:declaration:v1";
var LICENSES = ["CC-BY-NC-4.0", "CC-BY-4.0", "CC0-1.0", "ARR"];
var BUILT_IN_CATEGORIES = ["finance", "web3"];
var MAX_COMMIT_DIGITS = 40;
var DEFAULT_ENTRY_FILE = "SKILL.md";

// src/checks/engine/policy.ts
var DEFAULT_POLICY = {
  layout: "strict",
  manifests: "author",
  defaults: [],
  publishSources: true,
  pages: /* @__PURE__ */ new Map(),
  aiFlags: ["ai"],
  categories: BUILT_IN_CATEGORIES,
  agreements: /* @__PURE__ */ new Map([
    ["v1", "d89b0a30554743958e704b4d825966fad2eb22b6399bc00d0a15809f8deed807"],
    ["v2", "ec4066647aad291af1e7e88387b3dbfea8c63fce13da3e5ba64f11299793a19d"],
    ["v3", "4d2360584dc3442eafe534345428988f1e103474dbe4da51d1001809015ca173"]
  ]),
  unasked: [],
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
  layout,
  require: require2,
  unasked,
  agreements,
  providers,
  publisherKeys,
  waivers
}) {
  return {
    ...DEFAULT_POLICY,
    editor,
    categories,
    layout,
    require: require2,
    unasked,
    agreements: new Map(agreements),
    providers: new Map(providers),
    publisherKeys,
    waivers
  };
}
var standingOf = (verdict, receipted) => isGreen(verdict) && !receipted ? "UNCONFIRMED" : verdict;
var STANDING_LABELS = {
  PASS: "Verified",
  PASS_WITH_CAVEATS: "Verified, with caveats",
  UNCONFIRMED: "Not confirmed",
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
var STANDING_NAMES = t(STANDING_LABELS, {
  PASS: "查验通过",
  PASS_WITH_CAVEATS: "查验通过，但有保留",
  UNCONFIRMED: "尚未确认",
  INCONCLUSIVE: "暂时无法查验",
  FAIL: "查验未通过"
});
var STANDING_STATUS = {
  UNCONFIRMED: "warn",
  PASS: "pass",
  PASS_WITH_CAVEATS: "warn",
  INCONCLUSIVE: "error",
  FAIL: "fail"
};
var mark = (status) => h("span", { class: "mark", "aria-hidden": "true" }, STATUSES[status][0]);
var standingChip = (standing) => h(
  "span",
  { class: `chip ${STANDING_STATUS[standing]}` },
  mark(STANDING_STATUS[standing]),
  STANDING_NAMES[standing]
);
function verdictBanner({ verdict, receipted = true }, ...explanation) {
  const standing = standingOf(verdict, receipted);
  const status = STANDING_STATUS[standing];
  return h(
    "div",
    { class: `verdict ${status}`, "data-verdict": verdict, role: "status" },
    mark(status),
    h("div", {}, h("strong", {}, STANDING_NAMES[standing]), explanation)
  );
}

// src/web/waiting.ts
var STALLED_SECONDS = 20;
var STALLED = t(
  "This page is still waiting for a part of itself, and nothing is arriving. Check your connection, and reload it.",
  "本页仍在等待自身的一部分内容，但一直没有收到。请检查网络后刷新。"
);
async function showWait(place, work, onStall) {
  const line = place.appendChild(h("p", { class: "quiet waiting" }));
  let idle = 0;
  const arrivals = new PerformanceObserver(() => idle = 0);
  arrivals.observe({ type: "resource" });
  const timer = setInterval(() => {
    const names = [...transfers].map(
      ({ name, bytes }) => bytes > 0 ? `${name} (${digitsOf(Math.ceil(bytes / 1e3))} kB)` : name
    );
    if (names.length > 0) {
      idle = 0;
      fill(line, t("Waiting for ", "正在等待 "), names.slice(0, 6).join(", "));
    } else if (++idle < STALLED_SECONDS) fill(line);
    else if (idle === STALLED_SECONDS) {
      fill(line, h("span", { role: "alert" }, STALLED));
      onStall?.();
    }
  }, 1e3);
  try {
    return await work;
  } finally {
    clearInterval(timer);
    arrivals.disconnect();
    line.remove();
  }
}

export {
  ExplainedError,
  InputError,
  Outage,
  messageOf,
  PROXY_HINT,
  hintOf,
  inFile,
  inFileAsync,
  ignoreInvalid,
  ignoreUnreadable,
  unlessInvalid,
  PAGE_MATCH,
  SAME_MANIFEST,
  SITE_RECORD,
  NOT_BEING_SERVED,
  verdictOf,
  blocks,
  findingsOf,
  clip,
  quote,
  shellWord,
  digitsOf,
  count,
  listSome,
  closest,
  compareText,
  transfers,
  notServed,
  download,
  language,
  t,
  h,
  fill,
  link,
  section,
  time,
  technical,
  notice,
  fold,
  siteUrl,
  dressFrame,
  baseName,
  parentOf,
  joinPath,
  pathIn,
  isInside,
  encodePath,
  decodePath,
  foldName,
  containedPath,
  MANIFEST_NAME,
  VERIFIER_DIR,
  EXTRACT_NAME,
  DEFAULT_CONTENT_DIR,
  sideCarOf,
  postBeside,
  RECORDS_DIR,
  isBotFile,
  headerPathOf,
  statementPathOf,
  attestationPathOf,
  isAttestation,
  statementHashOf,
  collidesWithBotFiles,
  isLitter,
  listedFiles,
  contentPathOf,
  sameLogin,
  SCHEMA_URL,
  DECLARATION_URL,
  LICENSES,
  BUILT_IN_CATEGORIES,
  MAX_COMMIT_DIGITS,
  DEFAULT_ENTRY_FILE,
  DEFAULT_POLICY,
  isListed,
  policyOfSite,
  standingOf,
  STATUSES,
  STANDING_NAMES,
  mark,
  standingChip,
  verdictBanner,
  showWait
};
