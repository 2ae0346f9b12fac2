import {
  trustRootFile
} from "./web.trust-root.js";
import {
  BUILT_IN_CATEGORIES,
  DECLARATION_URL,
  DEFAULT_CONTENT_DIR,
  DEFAULT_ENTRY_FILE,
  ExplainedError,
  InputError,
  LICENSES,
  MANIFEST_NAME,
  MAX_COMMIT_DIGITS,
  NOT_BEING_SERVED,
  Outage,
  PAGE_MATCH,
  PROXY_HINT,
  SAME_MANIFEST,
  SCHEMA_URL,
  SITE_RECORD,
  STATUSES,
  VERIFIER_DIR,
  attestationPathOf,
  baseName,
  blocks,
  clip,
  closest,
  collidesWithBotFiles,
  containedPath,
  contentPathOf,
  count,
  decodePath,
  digitsOf,
  encodePath,
  findingsOf,
  fold,
  foldName,
  h,
  hintOf,
  ignoreInvalid,
  ignoreUnreadable,
  isAttestation,
  isBotFile,
  isListed,
  isLitter,
  joinPath,
  language,
  link,
  listSome,
  listedFiles,
  mark,
  messageOf,
  parentOf,
  pathIn,
  policyOfSite,
  quote,
  sameLogin,
  section,
  sideCarOf,
  siteUrl,
  standingOf,
  statementHashOf,
  statementPathOf,
  t,
  technical,
  time,
  unlessInvalid,
  verdictBanner,
  verdictOf
} from "./web.frame.js";

// src/core/bytes.ts
import { bytesToHex, hexToBytes } from "../vendor/noble.hashes.utils.js";
var encoder = new TextEncoder();
var utf8 = (text) => encoder.encode(text);
var toHex = (bytes) => bytesToHex(bytes);
function fromHex(text) {
  return /^[0-9a-f]*$/i.test(text) && text.length % 2 === 0 ? hexToBytes(text) : void 0;
}
function toBase64(bytes) {
  let binary = "";
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return btoa(binary);
}
function toBase64Url(bytes) {
  return toBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}
function decodeLeniently(text) {
  let binary;
  try {
    binary = atob(text);
  } catch {
    return void 0;
  }
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
function fromBase64(text) {
  const bytes = decodeLeniently(text);
  return bytes && toBase64(bytes) === text ? bytes : void 0;
}
function fromBase64Url(text) {
  const bytes = decodeLeniently(text.replaceAll("-", "+").replaceAll("_", "/"));
  return bytes && toBase64Url(bytes) === text ? bytes : void 0;
}
function concat(parts) {
  const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}
function startsWith(bytes, prefix) {
  if (bytes.length < prefix.length) return false;
  for (let index = 0; index < prefix.length; index++) {
    if (bytes[index] !== prefix[index]) return false;
  }
  return true;
}
var equalBytes = (a, b) => a.length === b.length && startsWith(a, b);
var randomBytes = (length) => crypto.getRandomValues(new Uint8Array(length));

// src/core/hash.ts
import { sha256 as nobleSha256 } from "../vendor/noble.hashes.sha2.js";
var sha256 = (bytes) => nobleSha256(bytes);
var sha256Hex = (bytes) => toHex(sha256(bytes));
var isSha256Hex = (value) => typeof value === "string" && /^[0-9a-f]{64}$/.test(value);

// src/core/limits.ts
var MiB = 1024 * 1024;
var SIZE_LIMITS = {
  manifest: { bytes: MiB, subject: "a manifest", reserve: 128 * 1024 },
  config: { bytes: MiB, subject: "a config or key file" },
  file: { bytes: 2048 * MiB, subject: "one file" },
  aicpmPage: { bytes: 32 * MiB, subject: "an AICPM page" },
  page: { bytes: 32 * MiB, subject: "a page, style or script that is read" },
  download: { bytes: 256 * MiB, subject: "one file from a site" },
  frontMatter: { bytes: MiB, subject: "front matter" },
  evidence: { bytes: MiB, subject: "a JSON evidence file" },
  ledgerFile: { bytes: 16 * MiB, subject: "a ledger file" },
  extract: { bytes: 16 * MiB, subject: "the extract of a log" },
  logRow: { bytes: 8 * MiB, subject: "one line of a log" },
  entryFile: { bytes: 10 * MiB, subject: "a skill entry file" },
  skillHistory: { bytes: 512 * MiB, subject: "a skill history" },
  proof: { bytes: MiB, subject: "a timestamp proof" },
  bundle: { bytes: 256 * MiB, subject: "an unpacked bundle" },
  response: { bytes: MiB, subject: "a response" }
};
var MAX_JSON_DEPTH = 64;
var MAX_ASSETS = 1e4;
function describeLimit({ bytes, subject }) {
  const size = bytes >= 1024 * MiB ? `${bytes / (1024 * MiB)} GiB` : `${bytes / MiB} MiB`;
  return `the ${size} limit for ${subject}`;
}
function enforceLimit(name, size, limit) {
  if (size <= limit.bytes + (limit.reserve ?? 0)) return;
  throw new InputError(
    `${name} is larger than ${describeLimit(limit)}`,
    "Make it smaller, or keep the data elsewhere and refer to it by URL and hash."
  );
}

// src/core/folder.ts
var KIND_NAMES = {
  symlink: "a symbolic link",
  submodule: "a submodule or nested repository",
  special: "not a regular file with a UTF-8 name"
};
function requireFile(entries, path) {
  const kind = entries.get(path);
  if (kind === "file") return;
  throw kind ? new InputError(`${quote(path)} is ${KIND_NAMES[kind]}`, "Put the file itself there.") : new InputError(`${quote(path)} is missing`, "Add the file, and commit it.");
}
async function readFile(folder, path, limit) {
  const chunks = [];
  await folder.scan(path, limit, (chunk) => chunks.push(new Uint8Array(chunk)));
  return chunks.length === 1 && chunks[0] ? chunks[0] : concat(chunks);
}
async function readOpening(files, path, length) {
  const chunks = [];
  let size = 0;
  await files.scan(path, SIZE_LIMITS.file, (chunk) => {
    if (size < length) chunks.push(new Uint8Array(chunk));
    size += chunk.length;
  });
  return chunks.length === 1 && chunks[0] ? chunks[0] : concat(chunks);
}

// src/checks/engine/outcome.ts
var pass = (message) => ({ status: "pass", message });
var warn = (message, details2) => ({
  status: "warn",
  message,
  ...details2
});
var fail = (message, details2) => ({
  status: "fail",
  message,
  ...details2
});
var waivable = (failure) => ({ ...failure, waivable: true });
var found = (fact, outcome) => ({ ...outcome, fact });
var absent = (message) => ({ status: "skip", message, fact: "absent" });
var lacking = (isUnasked, message, hint4) => ({
  status: isUnasked ? "skip" : "warn",
  message,
  hint: hint4,
  fact: "absent"
});
var moot = (message) => ({ status: "skip", message, because: "moot" });
var unchecked = (message, hint4) => ({
  status: "warn",
  message,
  hint: hint4,
  because: "unchecked"
});
var OFFLINE = unchecked("not checked (--offline)");
var MAX_PROBLEMS_SHOWN = 20;
var SEVERITY = ["fail", "error", "warn", "pass"];
function worstOf(outcomes) {
  const status = SEVERITY.find(
    (candidate) => outcomes.some((outcome) => outcome.status === candidate)
  );
  const [first, ...more] = outcomes.filter((outcome) => outcome.status === status);
  if (!first || more.length === 0) return first;
  const message = `${first.message} (and ${more.length} more)`;
  const waivable2 = [first, ...more].every((outcome) => outcome.waivable);
  const { fact } = [first, ...more].find((outcome) => outcome.fact !== "missing") ?? first;
  return { ...first, message, fact, waivable: waivable2, more: more.slice(0, MAX_PROBLEMS_SHOWN) };
}
function outcomeOfError(error, details2) {
  const hint4 = hintOf(error) ?? details2?.hint;
  if (error instanceof InputError)
    return found("unreadable", fail(error.message, { ...details2, hint: hint4 }));
  const advice2 = error instanceof Outage ? "This says nothing against the article. Run the check again later." : "This is a fault in ai-audit or on this machine, not in the article. Please report it.";
  return { ...details2, status: "error", message: messageOf(error), hint: hintOf(error) ?? advice2 };
}
function attempt(part, details2) {
  try {
    const outcome = part();
    if ("status" in outcome) return outcome;
    return outcome.catch((error) => outcomeOfError(error, details2));
  } catch (error) {
    return outcomeOfError(error, details2);
  }
}
function blockedBy(earlier, { statusOf }) {
  const status = statusOf(earlier);
  if (status === "error") return { status, message: `not checked, since ${earlier} could not be` };
  return status === "fail" || status === "skip" ? moot(`${earlier} did not pass`) : void 0;
}

// src/pages/kinds.ts
var isHtml = (path) => /\.(html?|xhtml)$/i.test(path);
var isMarkdown = (path) => /\.(mdx?|markdown|mdown|mkdn?|mkdown|mdoc|[qr]md)$/i.test(path);
var isPost = (path) => isHtml(path) || isMarkdown(path) || /\.(adoc|asciidoc|ad|rst|org|pandoc|pdc|textile|njk|liquid)$/i.test(path);
var looksLikeHtml = (bytes) => /^\s*<(!doctype|html|head|body|meta|title)\b/i.test(
  new TextDecoder().decode(bytes.subarray(0, 256))
);

// src/core/text.ts
var BOMS = {
  "utf-8": [239, 187, 191],
  "utf-16le": [255, 254],
  "utf-16be": [254, 255]
};
var ENCODINGS = Object.keys(BOMS);
var strictUtf8 = new TextDecoder("utf-8", { fatal: true });
var SAVE_AS_UTF8 = "Save the file as UTF-8.";
var encodingByBom = (bytes) => ENCODINGS.find((encoding) => startsWith(bytes, BOMS[encoding]));
function encodingByZeros(bytes) {
  if (bytes[0] === 0 && bytes[1]) return "utf-16be";
  return bytes[0] && bytes[1] === 0 ? "utf-16le" : "utf-8";
}
function decodeText(bytes) {
  if (bytes[2] === 0 && bytes[3] === 0 || bytes[0] === 0 && bytes[1] === 0) {
    throw new InputError("the file is UTF-32 or binary, not UTF-8 text", SAVE_AS_UTF8);
  }
  const marked = encodingByBom(bytes);
  const encoding = marked ?? encodingByZeros(bytes);
  try {
    const decoder = encoding === "utf-8" ? strictUtf8 : new TextDecoder(encoding, { fatal: true });
    return { text: decoder.decode(bytes), encoding, bom: marked !== void 0 };
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const cause = encoding === "utf-8" ? "the file is not UTF-8: it seems to be in a legacy code page, such as Windows-1252 or GBK" : "the file is damaged UTF-16";
    throw errorAt(lossy, Math.max(0, lossy.indexOf("�")), cause, SAVE_AS_UTF8);
  }
}
function encodeText({ text, encoding, bom }) {
  const marked = bom ? `\uFEFF${text}` : text;
  if (encoding === "utf-8") return utf8(marked);
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++) {
    view.setUint16(index * 2, marked.charCodeAt(index), encoding === "utf-16le");
  }
  return new Uint8Array(view.buffer);
}
function positionAt(text, offset) {
  const before = text.slice(0, offset).split(/\r\n|\r|\n/);
  const lead = before.at(-1) ?? "";
  const [rest = ""] = text.slice(offset, offset + 120).split(/\r|\n/);
  const excerpt = (lead.length > 80 ? `…${lead.slice(-40)}` : lead) + rest;
  return { line: before.length, column: lead.length + 1, excerpt: excerpt.toWellFormed() };
}
function errorAt(text, offset, cause, hint4) {
  const position = positionAt(text, offset);
  const where = `line ${position.line}, column ${position.column}`;
  return new InputError(`${cause} (${where})`, hint4, position);
}
var bytewise = new TextDecoder("latin1");
function markupOf(bytes) {
  const encoding = encodingByBom(bytes) ?? "utf-8";
  return (encoding === "utf-8" ? bytewise : new TextDecoder(encoding)).decode(bytes);
}

// src/pages/label-marks.ts
var LABEL_MARK = "data-ai-audit";
var PLACED_MARK = "data-ai-placed";

// src/web/brief-diagnosis.ts
var explainSyntax = () => new InputError("not valid JSON");
var explainAmbiguity = () => new InputError(
  "the JSON repeats a key, or has a string or a number that readers take differently"
);
var fieldLocator = () => () => void 0;

// src/core/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
function valueAt(value, ...keys) {
  for (const key of keys) {
    value = isObject(value) && Object.hasOwn(value, key) ? value[key] : void 0;
  }
  return value;
}
function stringAt(value, ...keys) {
  const found2 = valueAt(value, ...keys);
  return typeof found2 === "string" ? found2 : void 0;
}
function listAt(value, ...keys) {
  const found2 = valueAt(value, ...keys);
  return Array.isArray(found2) ? found2 : [];
}
function parseJsonText(text) {
  if (text.trim() === "") throw new InputError("the file is empty", "It should hold JSON.");
  const membersWritten = countMembersWritten(text);
  let value;
  try {
    value = JSON.parse(text);
  } catch {
    throw explainSyntax(text);
  }
  if (countSoundMembers(value) !== membersWritten) throw explainAmbiguity(text);
  return value;
}
var parseJson = (bytes) => parseJsonText(decodeText(bytes).text);
var formatJson = (value) => `${JSON.stringify(value, null, 2)}
`;
function countMembersWritten(text) {
  let members = 0;
  let depth = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const char = text[offset];
    if (char === '"') offset = endOfString(text, offset);
    else if (char === ":") members++;
    else if (char === "}" || char === "]") depth = Math.max(0, depth - 1);
    else if ((char === "{" || char === "[") && ++depth > MAX_JSON_DEPTH) {
      const cause = `the JSON is nested deeper than the limit of ${MAX_JSON_DEPTH} levels`;
      throw errorAt(text, offset, cause, "Flatten the data.");
    }
  }
  return members;
}
function endOfString(text, opening) {
  for (let end = text.indexOf('"', opening + 1); end !== -1; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - 1 - backslashes] === "\\") backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}
function countSoundMembers(value) {
  if (typeof value === "string") return value.isWellFormed() ? 0 : NaN;
  if (typeof value === "number") return Number.isFinite(value) ? 0 : NaN;
  let members = 0;
  if (Array.isArray(value)) {
    for (const item of value) members += countSoundMembers(item);
  } else if (isObject(value)) {
    for (const key of Object.keys(value)) {
      members += 1 + countSoundMembers(key) + countSoundMembers(value[key]);
    }
  }
  return members;
}

// src/pages/loads/tags.ts
var SPACE = String.raw`\t\n\f\r `;
var RAW = [
  "script",
  "style",
  "title",
  "textarea",
  "xmp",
  "iframe",
  "noembed",
  "noframes",
  "noscript"
];
var UNSETTLING = ["math", "foreignobject", "desc", "select", "frameset", "col"];
var LOADING = "link img image source video audio track input frame embed object use feimage base meta set animate".split(
  " "
);
var NOTABLE = [...RAW, ...UNSETTLING, ...LOADING, "svg"].join("|");
var HARMLESS = String.raw`[^"(&\\]*(?:\((?<=(?:var|rgba?|hsla?|calc)\()[^"(&\\]*){0,16}`;
var PLAIN = new RegExp(
  String.raw`(?:[^<]+|</(?!svg)[a-z][a-z\d]*>|<(?!(?:${NOTABLE})[${SPACE}/>])[a-z][a-z\d]*(?: (?!background)[\w-]+="${HARMLESS}"){0,16}>){0,512}`,
  "iy"
);
var NAME = new RegExp(`</?([a-z][^${SPACE}/>]*)`, "iy");
var ATTRIBUTE = new RegExp(
  `[${SPACE}/]*(?:([^${SPACE}/>][^${SPACE}/>=]*)(?:[${SPACE}]*=[${SPACE}]*(?:"([^"]*)"?|'([^']*)'?|([^${SPACE}>]*)))?|>|$)`,
  "y"
);
var COMMENT = /<!--(?:-?>|[^]*?(?:--!?>|$))|<[!?/][^>]*>?|</y;
var CLOSINGS = new Map(RAW.map((name) => [name, new RegExp(`</${name}[${SPACE}/>]`, "gi")]));
function matchAt(pattern, text, offset) {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
function attributesAt(text, offset) {
  const pairs = [];
  for (let end = offset; ; ) {
    const [found2 = "", name, double, single, bare] = matchAt(ATTRIBUTE, text, end) ?? [];
    end += found2.length;
    if (name === void 0) return { pairs, end };
    pairs.push([name.toLowerCase(), double ?? single ?? bare ?? ""]);
  }
}
var hasReference = (value) => value.includes("&") && /&(?!amp;|\w+=|\s)/.test(value);
var isProse = (tag, attribute) => attribute === "alt" || attribute === "title" || attribute.startsWith("data-") || tag === "a" && attribute === "href";
function skimTags(html) {
  if (html.includes("\x1B") || html.includes("\0")) return void 0;
  const tags = [];
  let [openSvgs, isUnsettled] = [0, false];
  for (let at = 0; at < html.length; ) {
    PLAIN.lastIndex = at;
    PLAIN.test(html);
    if (PLAIN.lastIndex > at) {
      at = PLAIN.lastIndex;
      continue;
    }
    const isInDoubt = isUnsettled || openSvgs > 0;
    const [opening, written = ""] = matchAt(NAME, html, at) ?? [];
    if (!opening) {
      if (isInDoubt && html.startsWith("<![CDATA[", at)) return void 0;
      at += matchAt(COMMENT, html, at)?.[0].length ?? 1;
      continue;
    }
    const name = written.toLowerCase();
    const { pairs, end } = attributesAt(html, at + opening.length);
    at = end;
    if (opening[1] === "/") {
      if (name === "svg" && openSvgs > 0) openSvgs--;
      continue;
    }
    const tag = { name, attributes: /* @__PURE__ */ new Map() };
    for (const [attribute, value] of pairs) {
      if (tag.attributes.has(attribute) || isProse(name, attribute)) continue;
      if (hasReference(value)) return void 0;
      tag.attributes.set(attribute, value.replaceAll("&amp;", "&"));
    }
    tags.push(tag);
    if (name === "svg") openSvgs++;
    isUnsettled ||= UNSETTLING.includes(name);
    const closing = CLOSINGS.get(name);
    if (!closing) continue;
    const text = html.slice(at, matchAt(closing, html, at)?.index);
    at += text.length;
    const mayBeMarkup = (isInDoubt || name === "noscript") && (name === "style" ? /<[a-z!/?]|&/i : /<[a-z!/?]/i).test(text);
    if (mayBeMarkup || name === "script" && text.includes("<!--")) return void 0;
    tag.text = text;
  }
  return tags;
}

// src/core/async.ts
function memoize(compute, keyOf = (...args) => args[0]) {
  const answers = /* @__PURE__ */ new Map();
  return (...args) => {
    const key = keyOf(...args);
    if (!answers.has(key)) answers.set(key, compute(...args));
    return answers.get(key);
  };
}
var once = (compute) => memoize(compute);
async function mapConcurrently(items, width, work) {
  const results = new Array(items.length);
  const remaining = items.entries();
  const lane = async () => {
    for (const [index, item] of remaining) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: Math.min(width, items.length) }, lane));
  return results;
}
var sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

// src/checks/support/resolve-path.ts
var loosely = (path) => foldName(
  path.trim().replaceAll("\\", "/").replace(/^(\.?\/)+/, "")
);
function lookUpBy(keyOf) {
  const indexes = /* @__PURE__ */ new WeakMap();
  return (typed, entries) => {
    let index = indexes.get(entries);
    if (!index) {
      index = new Map([...entries.keys()].map((path) => [keyOf(path), path]));
      indexes.set(entries, index);
    }
    return index.get(keyOf(typed));
  };
}
var fileMeantBy = lookUpBy(loosely);
var namesakeOf = lookUpBy(baseName);
var formOf = (name) => name === name.normalize("NFC") ? "NFC" : "NFD";
function differencesBetween(typed, actual) {
  const slashed = typed.trim().replaceAll("\\", "/");
  const plain = slashed.replace(/^(\.?\/)+/, "");
  const differences = [
    [typed !== typed.trim(), "spaces around the name"],
    [typed.includes("\\") && !actual.includes("\\"), "backslashes for forward slashes"],
    [slashed.startsWith("/"), "a leading slash"],
    [plain.normalize("NFC") !== actual.normalize("NFC"), "letter case"],
    [
      plain.toLowerCase() !== actual.toLowerCase(),
      `Unicode normalization (${formOf(plain)} in the manifest, ${formOf(actual)} in the folder)`
    ]
  ];
  return differences.filter(([differs]) => differs).map(([, name]) => name);
}
function explainAbsence(typed, path, entries) {
  const meant = fileMeantBy(typed, entries);
  if (meant !== void 0 && containedPath(meant.replace(/^\.\.\//, "")) === void 0) {
    return new InputError(`${quote(meant)} is a name that Windows cannot hold`, "Rename the file.");
  }
  if (meant !== void 0) {
    return new InputError(
      `${quote(typed)} is not in the folder, but ${quote(meant)} is; they differ in ${differencesBetween(typed, meant).join(" and ")}`,
      `Write ${quote(meant)}, or run \`ai-audit update\`.`
    );
  }
  if (/^\.\.\/[^/]+$/.test(typed)) {
    return new InputError(
      `${quote(typed)} is missing, or is not a path inside the article's folder`,
      `Only a folder named ${quote(sideCarOf(baseName(typed)))}, under \`layout: mixed\`, may name the post beside it. Move, rename or delete the two together, then run \`ai-audit update\`.`
    );
  }
  if (path === void 0) {
    return new InputError(
      `${quote(typed)} is not a path inside the article's folder`,
      "Keep the file in the folder, and name it relative to the manifest, with forward slashes."
    );
  }
  for (let name = parentOf(path); name !== ""; name = parentOf(name)) {
    const kind = entries.get(name) ?? "file";
    if (kind !== "file") {
      return new InputError(
        `${quote(typed)} leads through ${quote(name)}, which is ${KIND_NAMES[kind]}`,
        "Put the files themselves there."
      );
    }
  }
  const namesake = namesakeOf(path, entries);
  if (namesake !== void 0 && namesake !== MANIFEST_NAME) {
    return new InputError(
      `${quote(typed)} is missing`,
      `If ${quote(namesake)} is the file, run \`ai-audit update\`.`
    );
  }
  return new InputError(
    `${quote(typed)} is missing`,
    "Add the file and commit it (is it in .gitignore?), or drop it with `ai-audit update`."
  );
}
function resolveListedPath(typed, entries) {
  const path = containedPath(typed) ?? (typed.startsWith("../") && entries.has(typed) ? typed : void 0);
  if (path !== void 0 && (path === MANIFEST_NAME || collidesWithBotFiles(path))) {
    throw new InputError(
      `${quote(typed)} cannot be part of the article: the bot writes there`,
      `Use a name other than ${MANIFEST_NAME}, outside verifier/.`
    );
  }
  if (path === void 0 || !entries.has(path)) throw explainAbsence(typed, path, entries);
  requireFile(entries, path);
  return path;
}

// src/pages/account-words.ts
var sentence = (words, ...names) => words.flatMap((part, index) => {
  const name = names[index];
  return name === void 0 ? [part] : [part, { name }];
});
var USE_WORDS = {
  en: {
    generated: "AI-generated",
    assisted: "AI-assisted",
    translated: "AI-translated",
    unknown: "AI was used"
  },
  zh: {
    generated: "AI 生成",
    assisted: "AI 辅助生成",
    translated: "AI 翻译生成",
    unknown: "AI 参与生成"
  }
};
var WORDINGS = {
  en: {
    comma: ", ",
    answers: (who) => sentence`${who} answers for it.`,
    claimed: (who) => sentence`Its author is said to be ${who}, which is not confirmed.`,
    named: (who) => sentence`Its author is said to be ${who}.`,
    submitted: (who) => sentence`This version was submitted by ${who}.`,
    reviewed: (who) => sentence`Reviewed by ${who}.`,
    editor: (name, contact) => sentence`Editor: ${name} (${contact}).`,
    saysReviewed: sentence`It says that a person reviewed it.`,
    unreviewed: sentence`No person reviewed it.`,
    unattended: sentence`No review by a person is recorded.`
  },
  zh: {
    comma: "、",
    answers: (who) => sentence`责任人：${who}。`,
    claimed: (who) => sentence`据称作者为 ${who}，尚未确认。`,
    named: (who) => sentence`据称作者为 ${who}。`,
    submitted: (who) => sentence`当前版本由 ${who} 提交。`,
    reviewed: (who) => sentence`审阅人：${who}。`,
    editor: (name, contact) => sentence`责任编辑：${name}（${contact}）。`,
    saysReviewed: sentence`文中声明已经人工审阅。`,
    unreviewed: sentence`未经人工审阅。`,
    unattended: sentence`没有人工审阅的记录。`
  }
};
function authorSentences({ author, submitter }, language2, isLasting = false) {
  const words = WORDINGS[language2];
  const login = author?.login && `@${author.login}`;
  const who = author?.name && login ? `${clip(author.name, 80)} (${login})` : author?.name || login;
  const unconfirmed = isLasting ? words.named : words.claimed;
  return [
    ...who ? [(author?.confirmed ? words.answers : unconfirmed)(who)] : [],
    ...submitter ? [words.submitted(`@${submitter}`)] : []
  ];
}
function reviewSentences({ reviewers, reviewed, unattended }, language2, editor) {
  const words = WORDINGS[language2];
  if (unattended) return [words.unattended];
  if (reviewers.length === 0)
    return reviewed === void 0 ? [] : [reviewed ? words.saysReviewed : words.unreviewed];
  return [
    words.reviewed(reviewers.map((login) => `@${login}`).join(words.comma)),
    ...editor ? [words.editor(editor.name, editor.contact)] : []
  ];
}
var shownName = (text) => clip(
  text.toWellFormed().replace(/[\p{Cc}\s\u202a-\u202e\u2066-\u2069]+/gu, " ").trim(),
  254
);

// src/core/schema.ts
function fieldName(field5) {
  const steps = field5.map((step) => /^\d+$/.test(String(step)) ? `[${step}]` : `.${step}`);
  return steps.join("").replace(/^\./, "") || "the document";
}
function schemaProblems(validate2, value, correct = () => void 0) {
  if (validate2(value)) return [];
  const problems = /* @__PURE__ */ new Map();
  const errors = validate2.errors ?? [];
  const unknownFirst = [
    ...errors.filter((error) => error.keyword === "additionalProperties"),
    ...errors.filter((error) => error.keyword !== "additionalProperties")
  ];
  for (const error of unknownFirst.slice(0, 100)) {
    const { about, ...problem } = explain(error, correct);
    const key = fieldName(about ?? problem.field);
    if (!problems.has(key)) problems.set(key, problem);
  }
  return [...problems.values()];
}
function explain(error, correct) {
  const field5 = error.instancePath.split("/").slice(1).map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  const name = fieldName(field5);
  if (error.keyword === "additionalProperties") {
    const key = String(error.params.additionalProperty);
    const properties = valueAt(error.parentSchema, "properties");
    const known = isObject(properties) ? Object.keys(properties) : [];
    const meant2 = closest(
      key,
      known.filter((candidate) => valueAt(error.data, candidate) === void 0)
    );
    return {
      field: [...field5, key],
      about: [...field5, meant2 ?? key],
      message: `${name} has an unknown field ${quote(key)}`,
      hint: meant2 ? `Did you mean "${meant2}"?` : `Remove it. Known fields: ${listSome(known, 15)}.`
    };
  }
  if (error.keyword === "required") {
    const missing = [...field5, String(error.params.missingProperty)];
    return { field: missing, message: `${fieldName(missing)} is missing`, hint: "Add the field." };
  }
  const shown = typeof error.data === "string" ? ` is ${quote(error.data)}, but` : "";
  const meant = correct(field5, error.data) ?? closestAllowed(error);
  const corrected = meant === void 0 || meant === error.data ? void 0 : JSON.stringify(meant);
  return {
    field: field5,
    message: `${name}${shown} ${expectation(error)}`,
    hint: corrected ? `Write ${corrected}.` : error.data === null ? "Give it a value, or leave the field out." : "Correct the value."
  };
}
function closestAllowed({ keyword, params, data }) {
  if (keyword === "const") return params.allowedValue;
  if (keyword !== "enum" || typeof data !== "string") return void 0;
  return closest(data, params.allowedValues);
}
function expectation({ keyword, params, parentSchema, message }) {
  if (keyword === "enum") return `must be one of ${params.allowedValues.join(", ")}`;
  if (keyword === "const") return `must be ${JSON.stringify(params.allowedValue)}`;
  const title = valueAt(parentSchema, "title");
  if (typeof title === "string" && (keyword === "pattern" || keyword === "format")) {
    return `must be ${title}`;
  }
  return message?.replace("NOT", "not") ?? "is not valid";
}

// src/core/time.ts
var timestampOf = (date) => date.toISOString().replace(/\.\d+Z$/, "Z");
var DATE_TIME = /^(\d{4}-\d\d-\d\d)T(?:[01]\d|2[0-3]):\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/;
function parseTimestamp(value) {
  const match = typeof value === "string" ? DATE_TIME.exec(value) : null;
  if (!match?.[1]) return void 0;
  const time2 = Date.parse(match[0]);
  if (Number.isNaN(time2)) return void 0;
  return new Date(match[1]).toISOString().startsWith(match[1]) ? time2 : void 0;
}

// src/manifest/parse.ts
import validate from "../vendor/schemas.manifest.schema.js";

// src/core/lfs.ts
var MAX_POINTER_SIZE = 1024;
var OPENING = utf8("version https://git-lfs.github.com/spec/v1");
var isLfsPointer = (bytes) => bytes.length < MAX_POINTER_SIZE && startsWith(bytes, OPENING);
function parseLfsPointer(bytes) {
  if (!isLfsPointer(bytes)) return void 0;
  const text = new TextDecoder().decode(bytes);
  const [, sha2562, size] = /^\S+ \S+\r?\noid sha256:([0-9a-f]{64})\r?\nsize (\d+)\s*$/.exec(text) ?? [];
  return sha2562 ? { sha256: sha2562, size: Number(size), fromPointer: true } : void 0;
}

// src/manifest/claims.ts
function claimsOf(manifest) {
  const lower = (...keys) => stringAt(manifest, ...keys)?.toLowerCase();
  return {
    id: lower("article", "id"),
    login: lower("author", "github"),
    email: lower("author", "email"),
    content: lower("article", "content_sha256"),
    assets: listAt(manifest, "article", "assets").flatMap(
      (asset) => stringAt(asset, "sha256") ?? []
    ),
    repoUrl: lower("skill", "repo_url"),
    category: stringAt(manifest, "article", "category"),
    receipted: valueAt(manifest, "verifier") !== void 0,
    anchored: valueAt(manifest, "verifier", "timestamp_anchor") !== void 0
  };
}
function looseText(bytes) {
  try {
    return decodeText(bytes).text;
  } catch {
    return new TextDecoder(encodingByBom(bytes)).decode(bytes);
  }
}
function looseJson(text) {
  if (text === "") return void 0;
  try {
    return JSON.parse(text);
  } catch {
    return void 0;
  }
}
var sameAuthor = (a, b) => (a.login ?? a.email) === (b.login ?? b.email);

// src/manifest/forge-address.ts
var FORGES = ["github.com", "gitlab.com", "codeberg.org", "bitbucket.org"];
var ARCHIVE = String.raw`\.(?:zip|tar(?:\.gz|\.bz2)?|bundle)`;
var COMMIT = String.raw`(?<commit>[0-9a-f]+)(?:\.patch|\.diff)?`;
var VIEWS = "(?:tree|blob|raw|blame|edit|commits)";
var PAGES = {
  "github.com": [
    `${VIEWS}(?:/(?<refAndPath>.+))?`,
    `commit/${COMMIT}`,
    "releases/tag/(?<tag>.+)",
    `archive/(?<ref>.+?)${ARCHIVE}`,
    "(?:zipball|tarball)/(?<ref>.+)"
  ],
  "gitlab.com": [
    `${VIEWS}(?:/(?<refAndPath>.+))?`,
    `commit/${COMMIT}`,
    "(?:tags|releases)/(?<tag>.+)",
    `archive/(?<ref>.+)/[^/]+${ARCHIVE}`
  ],
  "codeberg.org": [
    "(?:src|raw|media|blame|commits)/(?<kind>branch|tag|commit)/(?<refAndPath>.+)",
    "(?:src|raw|media|_edit)(?:/(?<refAndPath>.+))?",
    `commit/${COMMIT}`,
    "releases/tag/(?<tag>.+)",
    `archive/(?<ref>.+?)${ARCHIVE}`
  ],
  "bitbucket.org": [
    "(?:src|raw|annotate|history-node)(?:/(?<refAndPath>.+))?",
    "(?:commits/)?(?<kind>branch|tag)/(?<ref>.+)",
    `commits/${COMMIT}`,
    `get/(?<ref>.+?)${ARCHIVE}`
  ]
};
var OTHER_HOSTS = /* @__PURE__ */ new Map([
  ["ssh.github.com", ["github.com"]],
  ["github.dev", ["github.com"]],
  ["raw.githubusercontent.com", ["github.com", (rest) => `raw/${rest}`]],
  ["codeload.github.com", ["github.com", (rest) => rest.replace(/^[^/]+/, "zipball")]],
  ["altssh.gitlab.com", ["gitlab.com"]],
  ["ssh.bitbucket.org", ["bitbucket.org"]],
  ["altssh.bitbucket.org", ["bitbucket.org"]]
]);
var REF_KINDS = /* @__PURE__ */ new Map([
  ["branch", "heads"],
  ["heads", "heads"],
  ["tag", "tags"],
  ["tags", "tags"],
  ["commit", "commit"]
]);
var CLONE_COMMAND = /^(?:\$\s+)?(git|gh repo) clone\s+(.*)$/s;
var BRANCH_OPTION = /(?<=^|\s)(?:-b\s*|--branch[=\s]\s*)(\S+)/;
var IDLE_OPTIONS = /(?<=^|\s)(?:--depth[=\s]\s*\d+|--(?:single-branch|recursive|recurse-submodules)?)(?=\s|$)/g;
var unquoted = (text) => text.replace(/^[<"'`](.*)[>"'`]$/, "$1");
function bareAddress(typed) {
  const whole = unquoted(typed.trim());
  const [, program, rest = ""] = CLONE_COMMAND.exec(whole) ?? [];
  if (!program) return { text: whole };
  const branch = BRANCH_OPTION.exec(rest)?.[1];
  const words = rest.replace(BRANCH_OPTION, "").replace(IDLE_OPTIONS, "").trim().split(/\s+/);
  if (words.length > 2 || words.some((word) => word.startsWith("-"))) return { text: "" };
  const address = unquoted(words[0] ?? "");
  const isShort = program !== "git" && /^[\w-]+\//.test(address);
  return { text: isShort ? `github.com/${address}` : address, branch: branch && unquoted(branch) };
}
var URL_PARTS = /^(?:[a-z+]+:\/\/(?:[^@/\s]+@)?([^/:@]+)(?::\d*)?\/|(?:[^@/\s]+@)?([^/:@]+)[/:])([^?#]+)(?:\?([^#]*))?(?:#(.*))?$/i;
function splitAddress(text) {
  const [, withScheme, plain, path, query = "", fragment = ""] = URL_PARTS.exec(text) ?? [];
  const host = withScheme ?? plain;
  return host && path ? { host, path, query, fragment } : void 0;
}
function unescaped(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
function placeOf(host, page, query) {
  const match = ["", ...PAGES[host]].map((pattern) => new RegExp(`^${pattern}$`, "s").exec(page)).find(Boolean);
  if (!match) return void 0;
  const { refAndPath, ref, tag, commit, kind } = match.groups ?? {};
  const named = ref ?? tag ?? commit ?? (refAndPath ? void 0 : query.get("at") ?? void 0);
  return {
    refAndPath,
    ref: named,
    path: host === "gitlab.com" && named && query.get("path") || void 0,
    refKind: REF_KINDS.get(kind ?? (tag && "tag") ?? (commit && "commit") ?? query.get("ref_type"))
  };
}
function repoLength(host, steps) {
  if (host !== "gitlab.com") return 2;
  const ends = new RegExp(`^(?:-|${VIEWS})$`);
  const end = steps.findIndex((step, index) => index >= 2 && ends.test(step));
  return end === -1 ? steps.length : end;
}
function parseForgeAddress(typed) {
  const { text, branch } = bareAddress(typed);
  const parts = splitAddress(text);
  if (!parts) return void 0;
  const name = parts.host.toLowerCase().replace(/^www\./, "");
  const [host, pageFor = (rest) => rest] = OTHER_HOSTS.get(name) ?? [
    FORGES.find((forge) => forge === name)
  ];
  if (!host) return void 0;
  const steps = parts.path.split("/").filter(Boolean);
  const length = repoLength(host, steps);
  const page = steps.slice(steps[length] === "-" ? length + 1 : length).join("/");
  const repo = steps.slice(0, length).join("/");
  const hasRef = parts.fragment && !page && (repo.endsWith(".git") || /^git[+@]/.test(text));
  const query = new URLSearchParams(parts.query);
  const ref = hasRef ? unescaped(parts.fragment) : branch;
  const possibleRef = page || ref ? void 0 : query.get("ref") ?? unescaped(parts.fragment);
  return {
    host,
    repo: repo.replace(/\.git$/, ""),
    place: ref && !page ? { ref } : placeOf(host, pageFor(unescaped(page)), query),
    possibleRef
  };
}

// src/manifest/repo-url.ts
function addressOf(url) {
  const [, name, rest = ""] = /^https:\/\/([^/]+)\/(.+?)(?:\.git)?\/?$/.exec(url) ?? [];
  const host = FORGES.find((forge) => forge === name);
  const steps = rest.split("/");
  const plain = steps.every((step) => /^[\w.-]+$/.test(step) && !/^(\.+|-)$/.test(step));
  const complete = host === "gitlab.com" ? steps.length >= 2 : steps.length === 2;
  return host && plain && complete ? { host, path: rest, url: `https://${host}/${rest}` } : void 0;
}
function correctRepoUrl(typed) {
  const address = parseForgeAddress(typed);
  return address && addressOf(`https://${address.host}/${address.repo}`)?.url;
}
var latest;
function parseRepoUrl(url) {
  if (latest?.url !== url) latest = { url, address: addressOf(url) };
  const { address } = latest;
  if (address) return address;
  const meant = correctRepoUrl(url);
  throw new InputError(
    `skill.repo_url is ${quote(url)}, which is not the address of a repository`,
    meant ? `Write "${meant}".` : `Write https://<host>/<owner>/<repo>, on ${FORGES.join(", ")}.`
  );
}
var tryRepoUrl = (url) => unlessInvalid(() => parseRepoUrl(url));

// src/manifest/corrections.ts
function correctHash(typed) {
  const hex = typed.toLowerCase().replace(/^(sha-?256[:=-]|0x)\s*/, "");
  return /^([0-9a-f]{64})(\s|$)/.exec(hex)?.[1];
}
function correctDate(typed) {
  const [, day, minutes = "00:00", seconds = ":00"] = /^(\d{4}[-/]\d\d[-/]\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?)?(?:\s?(?:Z|UTC))?$/.exec(
    typed
  ) ?? [];
  const meant = `${day?.replaceAll("/", "-") ?? ""}T${minutes}${seconds}Z`;
  return parseTimestamp(meant) === void 0 ? void 0 : meant;
}
var isLanguage = (code) => /^[a-z]{2,3}$/i.test(code) && (/^en$/i.test(code) || new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(code) !== void 0);
function correctLanguage(typed) {
  const [language2 = "", ...rest] = typed.trim().toLowerCase().split(/[-_]/);
  const region = rest.find((part) => /^[a-z]{2}$/.test(part));
  if (language2.length !== 2 || !isLanguage(language2)) return void 0;
  return region ? `${language2}-${region.toUpperCase()}` : language2;
}
function correctLicense(typed) {
  const plain = (name) => name.toLowerCase().replace(/\/(legalcode|deed)[\w.-]*$|licen[sc]es?|international|universal/g, "").replace(/^(https?:\/\/)?(www\.)?creative ?commons(\.org)?/, "cc").replace(/[^a-z\d]/g, "").replace("attribution", "by").replace("noncommercial", "nc").replace(/^cc(publicdomain)?(zero|0)(10?)?$/, "cc010").replace(/(?<=[a-z])4$/, "40").replace(/^allrightsreserved$/, "arr");
  return LICENSES.find((id) => plain(id) === plain(typed.trim()));
}
var correctLogin = (typed) => typed.trim().replace(/^(@|(https?:\/\/)?github\.com\/)|\/$/g, "");
var BY_FIELD = /* @__PURE__ */ new Map([
  ["id", (typed) => /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/.exec(typed.toLowerCase())?.[0]],
  ["repo_url", correctRepoUrl],
  ["repo_commit", (typed) => /^[0-9a-f]{7,40}$/.exec(typed.toLowerCase())?.[0]],
  ["github", (typed) => /^[a-z\d-][\w-]*$/i.exec(correctLogin(typed))?.[0]],
  ["language", correctLanguage],
  ["license", correctLicense],
  ["word_count", (typed) => /^\d+$/.test(typed) ? Number(typed) : void 0],
  ["tags", (typed) => typed.split(/\s*,\s*/)]
]);
var correctManifestValue = (field5, value) => {
  if (typeof value !== "string") return void 0;
  const name = String(field5.at(-1));
  const typed = value.trim();
  if (name.endsWith("sha256")) return correctHash(typed);
  if (name.endsWith("_at")) return correctDate(typed);
  return BY_FIELD.get(name)?.(typed);
};

// src/manifest/parse.ts
function categoryProblems(value, categories) {
  const category = stringAt(value, "article", "category");
  if (category === void 0 || categories.includes(category)) return [];
  const meant = closest(category, categories);
  return [
    {
      field: ["article", "category"],
      message: `article.category is ${quote(category)}, but must be one of ${listSome(categories)}`,
      hint: meant ? `Write ${quote(meant)}.` : "Use one of those. A new category goes into config/categories.yaml first, in a change of its own. On an ordinary blog, run `ai-audit setup` instead."
    }
  ];
}
function withCause(problem, value) {
  const license = stringAt(value, "article", "license");
  if (problem.field.join(".") === "article.license" && license && !correctLicense(license))
    return {
      ...problem,
      message: `article.license is ${quote(license)}, which the format cannot hold: it has only ${LICENSES.join(", ")}`,
      hint: 'Unless you mean one of those, leave out --license and the "license" field, and state the licence in the article itself.'
    };
  const commit = stringAt(value, "skill", "repo_commit") ?? "";
  if (problem.field.join(".") !== "skill.repo_commit" || !/^[0-9a-f]{64}$/.test(commit))
    return problem;
  return {
    ...problem,
    message: `skill.repo_commit has 64 digits, as a commit in a SHA-256 repository does, and the schema allows ${MAX_COMMIT_DIGITS}`,
    hint: `If it is that commit, write its start: "${commit.slice(0, MAX_COMMIT_DIGITS)}". The hash of the entry file belongs in skill_md_sha256.`
  };
}
var isDeclaration = (value) => stringAt(value, "schema") === DECLARATION_URL;
function asV1(declaration) {
  const { generation } = declaration;
  return {
    ...declaration,
    schema: SCHEMA_URL,
    skill: { name: "", repo_url: "https://github.com/none", repo_commit: "0000000" },
    generation: isObject(generation) ? { model: "", ...generation } : generation
  };
}
function shapeProblems(value, mayDeclare) {
  if (!isObject(value) || !isDeclaration(value))
    return schemaProblems(validate, value, correctManifestValue);
  if (!mayDeclare) {
    const message = "only the bot writes a declaration, under .ai-audit/";
    const hint4 = "Delete this file. Then run `ai-audit init`, or set `manifests: bot` in the config and flag the post.";
    return [{ field: ["schema"], message, hint: hint4 }];
  }
  return "skill" in value ? [{ field: ["skill"], message: "a declaration has no skill", hint: "Remove it." }] : schemaProblems(validate, asV1(value), correctManifestValue);
}
function manifestProblems(value, categories = BUILT_IN_CATEGORIES, mayDeclare = true) {
  if (listAt(value, "article", "assets").length > MAX_ASSETS) {
    const message = `article.assets is longer than the limit of ${count(MAX_ASSETS, "asset")}`;
    return [{ field: ["article", "assets"], message, hint: "Pack small files into an archive." }];
  }
  return [
    ...shapeProblems(value, mayDeclare).map((problem) => withCause(problem, value)),
    ...categories === "any" ? [] : categoryProblems(value, categories)
  ];
}
function readManifestJson(bytes) {
  enforceLimit("the manifest", bytes.length, SIZE_LIMITS.manifest);
  if (parseLfsPointer(bytes)) {
    throw new InputError("the manifest is a Git LFS pointer", "Keep ai-audit.json out of Git LFS.");
  }
  const source = decodeText(bytes);
  if (bytes.length > SIZE_LIMITS.manifest.bytes && !claimsOf(looseJson(source.text)).receipted)
    enforceLimit("the manifest", bytes.length, { ...SIZE_LIMITS.manifest, reserve: 0 });
  return { ...source, value: parseJsonText(source.text) };
}
function readManifest(bytes, categories = "any", mayDeclare = true) {
  const { value, ...source } = readManifestJson(bytes);
  const [problem] = manifestProblems(value, categories, mayDeclare);
  if (!problem) return { ...source, manifest: value };
  const position = fieldLocator(source.text)(problem.field);
  throw new InputError(`${problem.message} (line ${position.line})`, problem.hint, position);
}

// src/manifest/logins.ts
var DELETED_ACCOUNT = "ghost";
var isBot = (login) => /\[bot\]$|^copilot$/i.test(login);
function portabilityCaveat(login) {
  if (login === void 0 || /^[a-z\d](?:-?[a-z\d])*$/i.test(login)) return void 0;
  return `the published ai-audit/v1 schema does not allow the login "${login}", so other verifiers will refuse this manifest`;
}

// src/core/canonical.ts
import serialize from "../vendor/canonicalize.js";
function canonicalize(value) {
  const text = serialize(value);
  if (text === void 0) throw new TypeError("Only JSON values have a canonical form");
  return utf8(text);
}
var canonicalHash = (value) => sha256Hex(canonicalize(value));
function omit(value, ...keys) {
  const kept = Object.entries(value).filter(([key]) => !keys.includes(key));
  return Object.fromEntries(kept);
}

// src/manifest/receipt.ts
var waivedMessage = ({ reason, until }, failure) => `waived${until === void 0 ? "" : ` until ${until}`} (${JSON.stringify(reason)}): ${failure}`;
var WAIVED = /^waived(?: until (\S+))? \("((?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-f]{4})*)/u;
function caveatsIn({ checks_warned = [] }) {
  return checks_warned.map((warning) => {
    const [, name = "", message = warning] = /^(\w+): (.*)/s.exec(warning) ?? [];
    const [, until, reason] = WAIVED.exec(message) ?? [];
    const caveat2 = { name, status: "warn", message };
    return reason === void 0 ? caveat2 : { ...caveat2, waived: { reason: JSON.parse(`"${reason}"`), until } };
  });
}
function receiptedHash(manifest) {
  const verifier = manifest.verifier && omit(manifest.verifier, "timestamp_anchor");
  return canonicalHash({ ...manifest, verifier });
}

// src/core/ed25519.ts
import * as noble from "../vendor/noble.ed25519.js";
import { sha512 } from "../vendor/noble.hashes.sha2.js";
function curve() {
  noble.hashes.sha512 = sha512;
  return noble;
}
var SPKI_PREFIX = [48, 42, 48, 5, 6, 3, 43, 101, 112, 3, 33, 0];
var SSH_KEY_PREFIX = utf8("\0\0\0\vssh-ed25519\0\0\0 ");
function decodePublicKey(base64) {
  const bytes = fromBase64(base64);
  return bytes?.length === 32 ? bytes : afterPrefix(bytes, SPKI_PREFIX);
}
function afterPrefix(bytes, prefix) {
  if (bytes?.length !== prefix.length + 32 || !startsWith(bytes, prefix)) return void 0;
  return bytes.slice(prefix.length);
}
var publicKeyOf = (seed) => curve().getPublicKey(seed);
var sign = (message, seed) => curve().sign(message, seed);
var FIELD_PRIME = 2n ** 255n - 19n;
var Y_OF_ORDER_8 = 0x05fc536d880238b13933c6d305acdfd5f098eff289f4c345b027b2c28f95e826n;
var SMALL_ORDER_YS = [0n, 1n, FIELD_PRIME - 1n, Y_OF_ORDER_8, FIELD_PRIME - Y_OF_ORDER_8];
function isWeakKey(publicKey) {
  const y = BigInt.asUintN(255, BigInt(`0x0${toHex(Uint8Array.from(publicKey).reverse())}`));
  return y >= FIELD_PRIME || SMALL_ORDER_YS.includes(y);
}
function isUsableKey(publicKey) {
  try {
    return !curve().Point.fromBytes(publicKey, false).isSmallOrder();
  } catch {
    return false;
  }
}
function verifyInScript(signature, message, publicKey) {
  try {
    const points = [publicKey, signature.subarray(0, 32)];
    return isUsableKey(publicKey) && points.every((point) => curve().Point.fromBytes(point, false).isTorsionFree()) && curve().verify(signature, message, publicKey, { zip215: false });
  } catch {
    return false;
  }
}
var importKey = async (publicKey) => {
  const raw = publicKey;
  const key = await crypto.subtle.importKey("raw", raw, "Ed25519", false, ["verify"]);
  return (signature, message) => crypto.subtle.verify("Ed25519", key, signature, message);
};
async function createVerifier(publicKey) {
  if (publicKey.length !== 32 || isWeakKey(publicKey)) return () => false;
  try {
    return await importKey(publicKey);
  } catch {
    return (signature, message) => verifyInScript(signature, message, publicKey);
  }
}
var verifiers = /* @__PURE__ */ new Map();
var MAX_KEPT_VERIFIERS = 1024;
async function verify(signature, message, publicKey) {
  if (signature.length !== 64) return false;
  const name = toHex(publicKey);
  let verifier = verifiers.get(name);
  if (!verifier) {
    if (verifiers.size >= MAX_KEPT_VERIFIERS) verifiers.clear();
    verifier = createVerifier(publicKey);
    verifiers.set(name, verifier);
  }
  return (await verifier)(signature, message);
}

// src/manifest/forms.ts
function canonicalForm(manifest, form) {
  if (form === "anchor") return canonicalize(omit(manifest, "verifier"));
  const unsigned = omit(manifest, "verifier", "signature");
  if (form === "signature") return canonicalize(unsigned);
  return canonicalize({ ...unsigned, author: omit(manifest.author, "wallet_sig") });
}
var manifestHash = (manifest) => sha256Hex(canonicalForm(manifest, "anchor"));

// src/evidence/ledger/location.ts
var LEDGER_DIR = `${VERIFIER_DIR}/ledger`;
var POLICY_PATH = "policy/policy_artifact.json";
var SUBJECT_PATH = "subject/subject_manifest.json";
var HEAD_PATH = "receipts/chain_head.json";
var serialName = (serial) => String(serial).padStart(4, "0");
var runFolder = (serial) => `${LEDGER_DIR}/${serialName(serial)}`;
var receiptPath = (counter) => `receipts/${serialName(counter)}.json`;
var runPaths = (receipts) => [
  POLICY_PATH,
  SUBJECT_PATH,
  HEAD_PATH,
  ...Array.from({ length: receipts }, (_, index) => receiptPath(index + 1))
];
var isLedgerFile = (path) => path.startsWith(`${LEDGER_DIR}/`);
function hasLedger({ entries }) {
  for (const path of entries.keys()) if (isLedgerFile(path)) return true;
  return false;
}

// src/pages/header.ts
var FENCE = /^(---|\+\+\+|;;;)[ \t]*(\w*)[ \t]*\n/;
var CLOSINGS2 = {
  "---": /^(?:---|\.\.\.)[ \t]*$/m,
  "+++": /^\+\+\+[ \t]*$/m,
  ";;;": /^;;;[ \t]*$/m
};
var FORMATS = /* @__PURE__ */ new Map([
  ["---", "yaml"],
  ["+++", "toml"],
  [";;;", "json"],
  ["yaml", "yaml"],
  ["yml", "yaml"],
  ["toml", "toml"],
  ["json", "json"],
  ["js", "js"],
  ["javascript", "js"],
  ["jslegacy", "js"],
  ["node", "js"]
]);
function endOfObject(text) {
  let depth = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const char = text[offset];
    if (char === '"') offset = endOfString(text, offset);
    else if (char === "{") depth++;
    else if (char === "}" && --depth === 0) return offset + 1;
  }
  return void 0;
}
function cut(text) {
  const [opening, fence = "", language2 = ""] = FENCE.exec(text) ?? [];
  if (opening) {
    const format = FORMATS.get(language2.toLowerCase() || fence) ?? "other";
    const rest = text.slice(opening.length);
    const closing = CLOSINGS2[fence]?.exec(rest);
    if (!closing) return { header: { format, text: rest, isUnclosed: true }, body: text };
    return {
      header: { format, text: rest.slice(0, closing.index) },
      body: rest.slice(closing.index + closing[0].length + 1)
    };
  }
  if (!/^\{\s*["}]/.test(text)) return { body: text };
  const end = endOfObject(text);
  return {
    header: { format: "json", text: text.slice(0, end), isUnclosed: end === void 0 },
    body: text.slice(end ?? 0)
  };
}
function splitHeader(source) {
  const parts = cut(source.replace(/\r\n?/g, "\n").replace(/^\s*\n|^\ufeff/, ""));
  if (parts.header && utf8(parts.header.text).length > SIZE_LIMITS.frontMatter.bytes) {
    throw new InputError(
      `the front matter is larger than ${describeLimit(SIZE_LIMITS.frontMatter)}`,
      "Move the data into a file of its own, or check that the front matter is closed."
    );
  }
  return parts;
}
var isSource = (path, text) => isPost(path) && (!isHtml(path) || /^\s*(---|\+\+\+|\{\s*")/.test(text));

// src/checks/support/evidence-files.ts
var RECEIPT_SUFFIX = ".receipt.json";
var CHAIN_SUFFIX = ".provenance.json";
function evidencePaths(manifest, suffix) {
  const paths = listedFiles(manifest).slice(1).map(({ path }) => path);
  return [...new Set(paths.filter((path) => path.toLowerCase().endsWith(suffix)))];
}
async function judgeEvidenceFiles({ manifest, files }, suffix, judge4) {
  const outcomes = [];
  for (const file of evidencePaths(manifest, suffix)) {
    const outcome = await attempt(async () => {
      if (!files.entries.has(file))
        return found("missing", fail("it is missing", { hint: "See assets_hash_match." }));
      const path = resolveListedPath(file, files.entries);
      return judge4(parseJson(await readFile(files, path, SIZE_LIMITS.evidence)));
    });
    outcomes.push({ ...outcome, file, message: `${quote(file)}: ${outcome.message}` });
  }
  return worstOf(outcomes);
}

// src/core/account.ts
var isAuthorsWord = ({ author, submitter, keptByBot }) => Boolean(author?.confirmed) && submitter === void 0 && !keptByBot;

// src/pages/aicpm-sniff.ts
var bytesOf = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
var MARKER = bytesOf("aicpm");
var ENDINGS = ["-chunk", "+json", "&", "+&", "+j&", "+js&", "+jso&"].map(bytesOf);
var LONGEST = MARKER.length + Math.max(...ENDINGS.map(({ length }) => length));
var LOWER_CASE = 32;
var pairOf = (first = 0, second = 0) => (first & 31) << 5 | second & 31;
var STRIDE = MARKER.length - 1;
var PAIR_ENDS = new Uint8Array(1024);
for (let end = 1; end < MARKER.length; end++) PAIR_ENDS[pairOf(MARKER[end - 1], MARKER[end])] = end;
function isAt(word, bytes, start) {
  for (let index = 0; index < word.length; index++) {
    if (((bytes[start + index] ?? 0) | LOWER_CASE) !== word[index]) return false;
  }
  return true;
}
var hasEnding = (bytes, start) => ENDINGS.some((ending) => isAt(ending, bytes, start + MARKER.length));
function containsMarker(bytes) {
  for (let at = STRIDE, { length } = bytes; at < length; at += STRIDE) {
    const end = PAIR_ENDS[pairOf(bytes[at - 1], bytes[at])];
    if (end && isAt(MARKER, bytes, at - end) && hasEnding(bytes, at - end)) return true;
  }
  return false;
}
function aicpmSniffer() {
  let found2 = false;
  let wide;
  const seam = new Uint8Array(2 * LONGEST);
  return {
    feed(chunk) {
      wide ??= chunk[0] === 255 || chunk[0] === 254;
      const bytes = wide ? chunk.filter((byte) => byte !== 0) : chunk;
      seam.fill(0, LONGEST).set(bytes.subarray(0, LONGEST), LONGEST);
      found2 ||= containsMarker(seam) || containsMarker(bytes);
      if (bytes.length < LONGEST) seam.copyWithin(0, bytes.length);
      else seam.set(bytes.subarray(-LONGEST));
    },
    found: () => found2
  };
}

// src/pages/loads/css.ts
var ESCAPE = String.raw`\\(?:[\da-f]{1,6}[\t\n ]?|[^])`;
var quoted = (mark2) => String.raw`${mark2}([^${mark2}\\\n]*(?:${ESCAPE}[^${mark2}\\\n]*)*)${mark2}?`;
var TOKEN = new RegExp(
  String.raw`/\*[^]*?(?:\*/|$)|${quoted('"')}|${quoted("'")}|([@#]?(?:[\w\x80-\uffff-]+|${ESCAPE})+\(?)|[();{}]`,
  "gi"
);
var BARE_URL = new RegExp(String.raw`(?![\t\n ]*["'])([^)\\]*(?:${ESCAPE}[^)\\]*)*)\)?`, "iy");
var unescaped2 = (text) => text.replace(
  /\\(?:([\da-f]{1,6})[\t\n ]?|\n|([^]))/gi,
  (_, hex, char) => hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 1114111)) : char ?? ""
);
var TAKES_ADDRESS = /^(url|src|image|(-webkit-)?image-set)\($/;
function loadsOfCss(source) {
  if (!source.includes("\\") && !/url\(|src\(|image\(|-set\(|@import/i.test(source)) return [];
  const css = source.replace(/\r\n?|\f/g, "\n");
  const loads = [];
  const open = [];
  let rule = "";
  const add = (url) => {
    if (rule !== "@namespace")
      loads.push({ url: unescaped2(url), as: rule === "@import" ? "style" : void 0 });
  };
  for (let at = 0, found2; found2 = matchAt(TOKEN, css, at); ) {
    const [token, double, single, word] = found2;
    at = found2.index + token.length;
    const text = double ?? single;
    const name = word === void 0 ? token : unescaped2(word).toLowerCase();
    const bare = name === "url(" ? matchAt(BARE_URL, css, at) : null;
    const isInAddress = TAKES_ADDRESS.test(open.at(-1) ?? "");
    if (text !== void 0) {
      if (isInAddress || rule === "@import" && open.length === 0) add(text);
    } else if (bare) {
      add(bare[1]?.trim() ?? "");
      at += bare[0].length;
    } else if (name.endsWith("(") && !token.startsWith("/*")) {
      if (isInAddress && /^(var|attr|if)\($/.test(name)) loads.push({ url: `css:${name})` });
      open.push(name);
    } else if (name === ")") open.pop();
    else if (name.startsWith("@")) rule = name;
    else if (/^[;{}]$/.test(name)) rule = "";
  }
  return loads;
}

// src/pages/loads/tag-loads.ts
var REFERENCES = ["href", "xlink:href"];
var ADDRESSES = new Map([
  ...["img", "source", "audio", "track", "input", "embed", "iframe", "frame"].map(
    (name) => [name, ["src"]]
  ),
  ["video", ["src", "poster"]],
  ["object", ["data"]],
  ["image", ["src", ...REFERENCES]],
  ["script", REFERENCES],
  ["use", REFERENCES],
  ["feimage", REFERENCES]
]);
var FRAMES = ["iframe", "frame", "object", "embed"];
var STYLED = /^(style|fill|stroke|filter|mask|clip-path|cursor|marker(-\w+)?|to|from|values)$/;
var isIntegrity = (value = "") => /(?:^|[\t\n\f\r ])sha(?:256|384|512)-[\w+/-]{43,}={0,2}(?:$|[\t\n\f\r ?])/.test(value);
var candidatesIn = (srcset) => Array.from(
  srcset.matchAll(/[^\t\n\f\r ,][^\t\n\f\r ]*(?:(?<!,)[\t\n\f\r ](?:[^,(]+|\([^)]*\)?)*)?/g),
  ([candidate]) => candidate.split(/[\t\n\f\r ]/, 1)[0]?.replace(/,{1,99}$/, "") ?? ""
);
var importsIn = (script) => Array.from(
  script.replace(/^[ \t]*\/\/.*/gm, "").matchAll(
    /\b(?:import\s{0,9}\(?|from)\s{0,99}["']((?:\.{0,2}\/|https?:)[^"'\n]{0,2000})["']/gi
  ),
  ([, url = ""]) => url
);
function mappedIn(importMap) {
  const map = looseJson(importMap);
  const valuesOf = (table) => Object.values(isObject(table) ? table : {});
  return [valueAt(map, "imports"), ...valuesOf(valueAt(map, "scopes"))].flatMap(valuesOf).flatMap(
    (url) => typeof url === "string" ? { url, hasIntegrity: isIntegrity(stringAt(map, "integrity", url)) } : []
  );
}
function ownLoadsOf({ name, attributes, text = "" }) {
  const value = (attribute) => attributes.get(attribute) ?? "";
  const word = (attribute) => value(attribute).trim().toLowerCase();
  switch (name) {
    case "style":
      return loadsOfCss(text);
    case "script":
      if (attributes.has("src"))
        return [{ url: value("src"), hasIntegrity: isIntegrity(value("integrity")) }];
      if (word("type") === "importmap") return mappedIn(text);
      return word("type") === "module" ? importsIn(text).map((url) => ({ url })) : [];
    case "link": {
      const rel = word("rel");
      if (!/stylesheet|icon|preload|prefetch|manifest/.test(rel.replace("dns-prefetch", "")))
        return [];
      const hasIntegrity = !/icon|manifest/.test(rel) && isIntegrity(value("integrity"));
      return [
        { url: value("href"), as: rel.includes("stylesheet") ? "style" : void 0, hasIntegrity }
      ];
    }
    case "?xml-stylesheet":
      return [{ url: value("href"), as: "style" }];
    case "iframe":
      return attributes.has("srcdoc") ? [
        {
          url: `data:text/html,${encodeURIComponent(value("srcdoc").toWellFormed())}`,
          as: "page"
        }
      ] : [];
    case "meta": {
      const target = /^[\d.\s]*[;,\s]\s*(?:url\s*=\s*)?["']?([^"']+)/i.exec(
        value("content").slice(0, 4e3)
      )?.[1];
      return word("http-equiv") === "refresh" && target ? [{ url: target, as: "page" }] : [];
    }
    case "set":
    case "animate":
      if (!word("attributename").endsWith("href")) return [];
      return ["to", "from", "values"].flatMap((key) => value(key).split(";")).map((url) => ({ url }));
    default:
      return [];
  }
}
function loadsOfTag(tag) {
  const { name, attributes } = tag;
  let loads = ownLoadsOf(tag);
  for (const [attribute, value] of attributes) {
    if (attribute === "background" || ADDRESSES.get(name)?.includes(attribute))
      loads.push({ url: value, as: FRAMES.includes(name) ? "page" : void 0 });
    else if (attribute === "srcset" || attribute === "imagesrcset")
      loads = loads.concat(candidatesIn(value).map((url) => ({ url })));
    else if (STYLED.test(attribute)) loads = loads.concat(loadsOfCss(value));
  }
  return loads.filter(({ url }) => url !== "");
}
var loadsOfTags = (tags) => ({
  loads: tags.flatMap(loadsOfTag),
  bases: tags.flatMap(
    ({ name, attributes }) => name === "base" ? attributes.get("href") ?? [] : []
  )
});
function skimLoads(markup) {
  try {
    const tags = skimTags(markup);
    return tags && loadsOfTags(tags);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return void 0;
  }
}

// src/pages/skim.ts
var MARKS = new RegExp(`aicpm|${LABEL_MARK}`, "i");
function skimPage(bytes, markup = markupOf(bytes)) {
  const isMarked = MARKS.test(markup);
  const sniffer = isMarked ? aicpmSniffer() : void 0;
  sniffer?.feed(bytes);
  const loads = skimLoads(markup);
  const isPlain = loads?.loads.every(({ url }) => !/[^\t-~]/.test(url)) && loads.bases.length === 0;
  return {
    mayHaveAicpm: sniffer?.found() ?? false,
    mayHaveLabel: isMarked && markup.includes(LABEL_MARK),
    loads: isPlain ? loads : void 0
  };
}

// src/checks/support/page-skim.ts
var skims = /* @__PURE__ */ new WeakMap();
var readPage = (files, path) => readFile(files, path, SIZE_LIMITS.page).catch(ignoreUnreadable);
async function skimOf(files, path) {
  if (!isHtml(path) || files.entries.get(path) !== "file") return void 0;
  const digest = await files.digest(path).catch(() => void 0);
  if (digest?.skim) return digest.skim;
  const bytes = await readPage(files, path);
  return bytes && skimPage(bytes);
}
function contentSkimOf({
  files,
  manifest
}) {
  const skim = skims.get(files) ?? skimOf(files, contentPathOf(manifest));
  skims.set(files, skim);
  return skim;
}

// src/checks/aicpm-valid.ts
async function readAicpm({ files, policy }, path) {
  const sniffer = aicpmSniffer();
  await files.scan(path, SIZE_LIMITS.file, sniffer.feed);
  if (!sniffer.found()) return void 0;
  const page = await readFile(files, path, SIZE_LIMITS.aicpmPage);
  const { verifyAicpm } = await import("./evidence.aicpm.verify.js");
  return verifyAicpm(page, policy.providers);
}
var aicpmValid = {
  name: "aicpm_valid",
  title: "Provider-signed passages",
  meaning: "The passages that a model provider signed carry sound signatures.",
  proves: "A verified chunk proves that the key holder signed exactly that text; not that it is true, nor that a person wrote the rest.",
  caveat: "Some passages are marked as a model's, and no signature bears that out.",
  failure: "A passage that is marked as a model's has a false signature.",
  zh: {
    title: "模型方签名的段落",
    meaning: "模型提供方签名的段落，其签名均有效。",
    caveat: "部分段落标为模型生成，但没有签名佐证。",
    failure: "有段落标为模型生成，但其签名无效。"
  },
  inBrowser: true,
  waivable: true,
  run: (subject) => {
    const file = contentPathOf(subject.manifest);
    if (subject.files.entries.get(file) !== "file" || subject.statusOf("content_hash_match") === "error")
      return moot("the content cannot be read");
    return attempt(
      async () => {
        const isUnmarked = (await contentSkimOf(subject))?.mayHaveAicpm === false;
        const result = isUnmarked ? void 0 : await readAicpm(subject, file);
        return result ? (await import("./checks.support.passages.js")).judgePassages(
          result,
          file,
          subject.manifest.generation.model ?? ""
        ) : absent("the page has no AICPM marking");
      },
      { file }
    );
  }
};

// src/checks/agreement-hash-pinned.ts
var hint = "Read the agreement, then run `ai-audit update <folder> --accept-agreement <version>`.";
var agreementHashPinned = {
  name: "agreement_hash_pinned",
  title: "Publishing agreement",
  meaning: "The manifest says that a known text of the publication's agreement was accepted.",
  failure: "The agreement that the manifest names is not one that the publication knows.",
  zh: {
    title: "发布协议",
    meaning: "来源清单称已接受刊物认可的发布协议。",
    failure: "来源清单所注明的协议不是刊物认可的版本。"
  },
  inBrowser: true,
  waivable: true,
  run: ({ manifest: { agreement }, policy }) => {
    const isUnasked = policy.unasked.includes("agreement_hash_pinned");
    if (!agreement) return lacking(isUnasked, "no publishing agreement is recorded", hint);
    const version = quote(agreement.version);
    const pinned = policy.agreements.get(agreement.version);
    if (!pinned) {
      const known = listSome([...policy.agreements.keys()]);
      return fail(`agreement version ${version} is unknown; the pinned ones are ${known}`, {
        field: ["agreement", "version"],
        hint
      });
    }
    if (pinned === agreement.sha256) return pass(`agreement ${version} is the pinned text`);
    return fail(`the accepted text is not agreement ${version}, whose hash is ${pinned}`, {
      field: ["agreement", "sha256"],
      hint
    });
  }
};

// src/checks/license-valid.ts
var licenseValid = {
  name: "license_valid",
  title: "Licence",
  meaning: "The article declares a licence.",
  zh: {
    title: "使用许可",
    meaning: "文章声明了使用许可。"
  },
  inBrowser: true,
  waivable: true,
  run: ({ manifest: { article }, policy }) => article.license ? pass(`licensed as ${article.license}`) : lacking(
    policy.unasked.includes("license_valid"),
    "no licence is declared",
    `Run \`ai-audit update <folder> --license <id>\`, with one of ${LICENSES.join(", ")}.`
  )
};

// src/pages/loads/unpinned.ts
function syntaxOf(path) {
  if (/\.(svg|xhtml|xml)$/i.test(path)) return "xml";
  if (/\.css$/i.test(path)) return "css";
  if (/\.mdx$/i.test(path)) return "mdx";
  return isHtml(path) ? "html" : isMarkdown(path) ? "markdown" : void 0;
}
var parsedLoads = async (page) => loadsOfTags((await import("./pages.loads.parsed-tags.js")).parsedTags(page));
async function loadsIn(syntax, bytes) {
  if (syntax === "html") return skimPage(bytes).loads ?? parsedLoads(bytes);
  const text = looseText(bytes);
  if (syntax === "css") return { loads: loadsOfCss(text), bases: [] };
  if (syntax === "xml") return loadsOfTags((await import("./pages.loads.xml-tags.js")).xmlTags(text));
  if (!/!\[|[<{]|^import /m.test(text)) return { loads: [], bases: [] };
  const { pages, loads } = (await import("./pages.loads.markdown-loads.js")).readMarkdown(
    text,
    syntax === "mdx"
  );
  const rendered = await Promise.all(
    pages.map(async (html) => skimLoads(html) ?? parsedLoads(html))
  );
  return {
    loads: rendered.flatMap((page) => page.loads).concat(loads),
    bases: [...new Set(rendered.flatMap((page) => page.bases))]
  };
}
function dataOf(url) {
  const [, type = "", data = ""] = /^([^,]*),([^#]*)/.exec(url) ?? [];
  const binary = Array.from(utf8(data), (byte) => String.fromCharCode(byte)).join("").replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  if (/;\s*base64\s*$/i.test(type)) return decodeLeniently(binary) ?? new Uint8Array();
  return Uint8Array.from(binary, (char) => char.charCodeAt(0));
}
var cleaned = (url) => url.replace(/^[\0- ]+|[\t\n\r]/g, "");
var isRemote = (url) => /^([a-z][a-z\d+.-]*:|[/\\]{2})/i.test(url);
function pathOf(url, from, base = "") {
  const [path, again] = ["a", "b"].map((top) => {
    const { pathname } = new URL(
      url,
      new URL(base, `https://site.invalid/${top}/${encodePath(from)}`)
    );
    return pathname.startsWith(`/${top}/`) ? pathname.slice(3) : void 0;
  });
  if (path === void 0 || path !== again) return void 0;
  return decodePath(path.replace(/(^|\/)$/, "$1index.html"));
}
var MAX_NESTING = 4;
var MAX_BASES = 4;
var servedNameOf = (entry, content) => content.startsWith("../") ? pathIn(sideCarOf(baseName(content)), entry) : entry;
async function surveyLoads(files, listed, skimmed) {
  const [content = "", ...assets] = listed;
  const byServedName = new Map(listed.map((entry) => [servedNameOf(entry, content), entry]));
  const survey = { unpinned: [], unread: [] };
  const due = /* @__PURE__ */ new Map();
  const enqueue = (file, syntax) => {
    if (syntax && !due.has(`${syntax} ${file}`)) due.set(`${syntax} ${file}`, [file, syntax]);
  };
  enqueue(content, syntaxOf(content));
  for (const asset of assets)
    if (!isMarkdown(asset) && !/\.xml$/i.test(asset)) enqueue(asset, syntaxOf(asset));
  async function follow(file, { loads, bases }, depth) {
    if (depth > MAX_NESTING || bases.length > MAX_BASES)
      throw new InputError("it nests too deep, or has too many base addresses");
    for (const { url: written, as, hasIntegrity } of loads) {
      const url = cleaned(written);
      if (/^data:/i.test(url) && as) {
        const syntax = as === "style" ? "css" : /^data:[^,;]*xml/i.test(url) ? "xml" : "html";
        const inner = await loadsIn(syntax, dataOf(url));
        await follow(file, { ...inner, bases: [...bases, ...inner.bases] }, depth + 1);
      }
      if (/^(#|data:|about:|blob:|javascript:)/i.test(url)) continue;
      for (const base of ["", ...bases.map(cleaned)]) {
        const path = isRemote(url) || isRemote(base) ? void 0 : pathOf(url, servedNameOf(file, content), base);
        const entry = path === void 0 ? void 0 : byServedName.get(path);
        if (entry !== void 0) {
          if (as) enqueue(entry, as === "style" ? "css" : syntaxOf(entry));
          continue;
        }
        const place = isRemote(url) || isRemote(base) ? "remote" : path === void 0 || content.startsWith("../") ? "outside" : "unlisted";
        if (!hasIntegrity)
          survey.unpinned.push({ url: isRemote(base) ? `${url} under ${base}` : url, file, place });
        break;
      }
    }
  }
  for (const [file, syntax] of due.values()) {
    try {
      const known = file === content && syntax === "html" ? skimmed : void 0;
      await follow(
        file,
        known ?? await loadsIn(syntax, await readFile(files, file, SIZE_LIMITS.page)),
        0
      );
    } catch (error) {
      if (!(error instanceof ExplainedError || error instanceof RangeError)) throw error;
      survey.unread.push([file, error.message]);
    }
  }
  return survey;
}

// src/checks/resources-pinned.ts
var PLACES = {
  remote: [
    "from another server",
    "`ai-audit update <folder> --vendor` copies what the main page's <script src> tags load. Save anything else in the folder and point to it there, or give a script or a style sheet an `integrity`."
  ],
  outside: [
    "from the site, outside the article",
    "Keep the file in the article's folder, and run `ai-audit update <folder>`."
  ],
  unlisted: [
    "which the manifest does not hash",
    "Add the file to the folder, and run `ai-audit update <folder>`."
  ]
};
function hintForPost(content) {
  const isSingle = content.startsWith("../");
  if (!isSingle && !isMarkdown(content)) return void 0;
  const home = isSingle ? `in ${quote(sideCarOf(baseName(content)))}` : "beside the post";
  return `To have it hashed, keep a copy ${home}, point the post at that, and run \`ai-audit update\` on the post. An embed cannot be pinned: link to it instead.`;
}
var MAX_NAMED = 20;
function caveatsOf({ unpinned, unread }, content) {
  const groups = /* @__PURE__ */ new Map();
  for (const load of unpinned) {
    const key = `${load.place} ${load.file}`;
    const group = groups.get(key) ?? { ...load, urls: /* @__PURE__ */ new Set() };
    groups.set(key, group);
    group.urls.add(load.url);
  }
  return [
    ...[...groups.values()].map(({ file, place, urls }) => {
      const [where, usual] = PLACES[place];
      const hint4 = place === "unlisted" ? usual : hintForPost(content) ?? usual;
      return warn(
        `${quote(baseName(file))} loads ${listSome([...urls].map(quote), MAX_NAMED)}, ${where}, so what readers see can change while every hash holds`,
        { file, hint: hint4 }
      );
    }),
    ...unread.map(
      ([file, reason]) => unchecked(`what ${quote(file)} loads was not looked at: ${reason}`)
    )
  ];
}
var resourcesPinned = {
  name: "resources_pinned",
  title: "What the page loads",
  meaning: "A fingerprint covers every file that the article's own markup was found to load.",
  caveat: "The article asks for scripts, images or other files that no fingerprint covers, so what you see can change without the article changing.",
  zh: {
    title: "页面加载的内容",
    meaning: "在文章自身的标记中查到的待加载文件，都已用指纹固定。",
    caveat: "文章引用了未用指纹固定的脚本、图片等文件，因此即使文章未变，你看到的内容也可能变化。"
  },
  inBrowser: true,
  waivable: true,
  async run(subject) {
    const listed = listedFiles(subject.manifest).map(({ path }) => path);
    const [content = ""] = listed;
    if (subject.files.entries.get(content) !== "file") return moot("the content cannot be read");
    if (!syntaxOf(content)) return absent("the content is not HTML or Markdown");
    const skimmed = (await contentSkimOf(subject))?.loads;
    return worstOf(caveatsOf(await surveyLoads(subject.files, listed, skimmed), content)) ?? pass("all that the markup loads is inline, hashed by the manifest, or has an integrity");
  }
};

// src/checks/signature-valid.ts
var hint2 = "Run `ai-audit sign <folder>` after the last edit, and after any wallet signature.";
var [keyField, sigField] = [
  ["signature", "public_key"],
  ["signature", "sig"]
];
var signatureValid = {
  name: "signature_valid",
  title: "Signature on the manifest",
  meaning: "The manifest is signed, and has not changed since.",
  failure: "The signature does not fit the manifest: that was changed after signing, or another key signed it.",
  zh: {
    title: "来源清单的签名",
    meaning: "来源清单带有签名，签名之后未被改动。",
    failure: "签名与来源清单不符：清单在签名后被改动过，或签名用的是另一把密钥。"
  },
  inBrowser: true,
  waivable: true,
  run: async ({ manifest }) => {
    if (!manifest.signature) {
      return found(
        "absent",
        warn("the manifest is not signed", { hint: "Sign it with `ai-audit sign <folder>`." })
      );
    }
    const publicKey = decodePublicKey(manifest.signature.public_key);
    if (!publicKey) {
      return found(
        "unreadable",
        fail("signature.public_key is not base64 of an Ed25519 key, raw or DER", {
          field: keyField,
          hint: hint2
        })
      );
    }
    const signature = fromBase64(manifest.signature.sig);
    if (signature?.length !== 64)
      return found(
        "unreadable",
        fail("signature.sig is not base64 of 64 bytes", { field: sigField, hint: hint2 })
      );
    if (await verify(signature, canonicalForm(manifest, "signature"), publicKey)) {
      return pass("the Ed25519 signature verifies");
    }
    if (!isUsableKey(publicKey)) {
      return found(
        "unreadable",
        fail("signature.public_key is a small-order or invalid key, which proves nothing", {
          field: keyField,
          hint: "Make a key with `ai-audit keygen`, and sign again."
        })
      );
    }
    return fail(
      "the signature does not verify: the manifest changed after signing, or another key signed it",
      { field: sigField, hint: hint2 }
    );
  }
};

// src/checks/support/receipt-state.ts
async function bindingOf(manifest, files) {
  const { verifier } = manifest;
  const paths = [...files.entries.keys()].filter(statementHashOf);
  if (!verifier || paths.length === 0) return { kind: "older" };
  const { holdsBlock, readStatement } = await import("./manifest.statement.js");
  const hash = manifestHash(manifest);
  const own = statementPathOf(hash);
  const hasOwn = files.entries.has(own);
  for (const path of hasOwn ? /* @__PURE__ */ new Set([own, ...paths]) : paths) {
    const reading = readStatement(files, path);
    const statement = await (path === own ? reading : reading.catch(ignoreInvalid));
    if (!statement || !holdsBlock(statement, verifier)) continue;
    const [about, content] = statement.subject.map(({ digest }) => digest.sha256);
    const fits = about === hash && content === manifest.article.content_sha256;
    if (statement.predicate.checks.verifier_untouched === "fail")
      return { kind: "disowned", statement };
    return { kind: fits ? "given" : "misplaced", statement };
  }
  return { kind: hasOwn ? "altered" : "older" };
}
async function hasLaterReceipt({ verifier }, files) {
  const { readStatement } = await import("./manifest.statement.js");
  for (const path of [...files.entries.keys()].filter(statementHashOf)) {
    const other = (await readStatement(files, path).catch(ignoreInvalid))?.predicate;
    const isLater = other && Date.parse(other.verifier.verified_at) > Date.parse(verifier?.verified_at ?? "");
    if (isLater && other.checks.verifier_untouched !== "fail") return true;
  }
  return false;
}
function manifestBefore({ change }) {
  const manifest = change?.before?.manifest;
  return manifest && manifestProblems(manifest, "any").length === 0 ? manifest : void 0;
}
function isProposed(subject) {
  const before = manifestBefore(subject);
  return Boolean(subject.change) && (!before || manifestHash(before) !== manifestHash(subject.manifest));
}
async function isAsReceipted(subject) {
  const { manifest, files, receiptOrigin } = subject;
  if (!manifest.verifier) return false;
  const binding = files && await bindingOf(manifest, files).catch(ignoreInvalid);
  if (binding?.kind !== "older") return binding?.kind === "given";
  if (receiptOrigin) {
    const origin = await receiptOrigin(manifest);
    return origin !== void 0 && receiptedHash(origin.manifest) === receiptedHash(manifest);
  }
  const before = manifestBefore(subject);
  if (!before?.verifier) return false;
  return subject.change?.receiptOnly ? receiptedHash(before) === receiptedHash(manifest) : canonicalHash(before) === canonicalHash(manifest);
}
async function statementGivenFor(manifest, files) {
  const binding = await bindingOf(manifest, files).catch(() => void 0);
  return binding?.kind === "given" ? binding.statement : void 0;
}

// src/checks/engine/keeping.ts
var BY_AUTHOR = { mayDeclare: false, standIns: {} };
var OWN_MANIFEST = "That takes a manifest of its own: run `ai-audit init` on the post.";
var unasked = ({ name, run }, isGiven, message, hint4 = OWN_MANIFEST) => [
  name,
  (subject) => isGiven(subject.manifest) ? run(subject) : { ...absent(message), hint: hint4 }
];
var BY_BOT = {
  mayDeclare: true,
  standIns: {
    ...Object.fromEntries([
      unasked(
        signatureValid,
        ({ signature }) => signature,
        "the bot's record has no author's signature"
      ),
      unasked(
        agreementHashPinned,
        ({ agreement }) => agreement,
        "the bot's record has no agreement"
      ),
      unasked(
        licenseValid,
        ({ article }) => article.license,
        "no licence is declared",
        `Add \`license:\` to the post's front matter, with one of ${LICENSES.join(", ")}.`
      )
    ]),
    [resourcesPinned.name]: (subject) => subject.policy.require.includes(resourcesPinned.name) ? resourcesPinned.run(subject) : absent("the bot's record covers the post's text alone")
  }
};
async function keepingShownBy(manifest, files) {
  const isBots = isDeclaration(manifest) || (await statementGivenFor(manifest, files))?.predicate.manifest_by === "bot";
  return isBots ? BY_BOT : BY_AUTHOR;
}

// src/checks/schema-valid.ts
function adviceWithoutManifest({ entries }, manifestName) {
  const names = [...entries.keys()];
  const misnamed = names.find((name) => name.startsWith(`${manifestName}.`)) ?? closest(manifestName, names);
  if (misnamed) return `Rename ${quote(misnamed)} to ${manifestName}.`;
  const post = names.find((name) => name.startsWith("../"));
  if (post !== void 0)
    return `Run \`ai-audit init\` on ${quote(baseName(post))}, or delete this folder.`;
  if (names.length > 0 && names.every(isBotFile)) {
    return "If the article has moved, move verifier/ after it. To remove an article, delete its whole folder, verifier/ included.";
  }
  return "Create it with `ai-audit init <folder>`. Articles live in <content>/<category>/<slug>/. On a site where people write too, `ai-audit setup` turns on `layout: mixed`.";
}
var schemaValid = {
  name: "schema_valid",
  title: "Manifest",
  meaning: "The article has a manifest that fits its schema.",
  caveat: "The manifest has a detail that other checkers may refuse.",
  failure: "The manifest breaks a rule of its format.",
  zh: {
    title: "来源清单",
    meaning: "文章附有格式正确的来源清单。",
    caveat: "来源清单中有一处写法，其他查验工具可能不接受。",
    failure: "来源清单不符合格式要求。"
  },
  inBrowser: true,
  waivable: false
};
async function readValidManifest({ files, policy, keeping }, manifestName) {
  try {
    if (!files.entries.has(manifestName)) {
      const hint4 = adviceWithoutManifest(files, manifestName);
      return { outcome: found("missing", fail(`the article has no ${manifestName}`, { hint: hint4 })) };
    }
    requireFile(files.entries, manifestName);
    const { value, ...source } = readManifestJson(
      await readFile(files, manifestName, SIZE_LIMITS.manifest)
    );
    const problems = manifestProblems(value, policy.categories, keeping?.mayDeclare);
    const failure = worstOf(problems.map(({ message, ...details2 }) => fail(message, details2)));
    if (failure) {
      const isWellFormed = manifestProblems(value, "any", keeping?.mayDeclare).length === 0;
      return { outcome: isWellFormed ? found("category", failure) : failure, text: source.text };
    }
    const document = { ...source, manifest: value };
    if (isDeclaration(value))
      return { outcome: pass("the manifest is a valid declaration"), document, text: source.text };
    const caveat2 = portabilityCaveat(document.manifest.author.github);
    const outcome = caveat2 ? warn(caveat2, { field: ["author", "github"] }) : pass("the manifest is valid ai-audit/v1");
    return { outcome, document, text: source.text };
  } catch (error) {
    const position = error instanceof InputError ? error.position : void 0;
    return { outcome: outcomeOfError(error, { position }) };
  }
}

// src/checks/anchor-valid.ts
var details = {
  field: ["verifier", "timestamp_anchor"],
  hint: "Restore the manifest and verifier/ from git history. To revise an article, drop its verifier block."
};
var anchorValid = {
  name: "anchor_valid",
  title: "Bitcoin timestamp",
  meaning: "A Bitcoin block shows that the manifest existed by its time.",
  caveat: "The timestamp holds, but the copy of its block that came with it is wrong.",
  failure: "The timestamp is not of this manifest.",
  zh: {
    title: "比特币时间戳",
    meaning: "比特币区块证明来源清单在该时间之前已经存在。",
    caveat: "时间戳有效，但随附的区块记录有误。",
    failure: "时间戳不属于这份来源清单。"
  },
  inBrowser: true,
  waivable: true,
  run: (subject) => {
    const { verifier } = subject.manifest;
    if (!verifier) return moot("there is no receipt yet");
    const anchor = verifier.timestamp_anchor;
    if (!anchor) return { ...absent("the receipt has no anchor"), because: "unchecked" };
    if (anchor.kind !== "opentimestamps")
      return unchecked(`anchors of the kind "${anchor.kind}" are not checked`);
    return attempt(
      async () => (await import("./checks.support.anchor-proof.js")).judgeProof(subject, anchor.ref, details),
      details
    );
  }
};

// src/checks/support/compare-file.ts
var keepBytesLine = (contentDir = DEFAULT_CONTENT_DIR) => contentDir === "." ? "* -text" : `${contentDir.replace(/[*?[\\#!]/g, "\\$&").replaceAll(" ", "[[:space:]]")}/** -text`;
async function digestOfRealFile(files, path) {
  const digest = await files.digest(path);
  if (digest.fromPointer || digest.size >= MAX_POINTER_SIZE) return digest;
  if (!parseLfsPointer(await readFile(files, path, SIZE_LIMITS.file))) return digest;
  throw new InputError(
    `${quote(path)} is a Git LFS pointer, not the file itself`,
    "Run `git lfs pull`, and commit a .gitattributes that tracks the file with LFS."
  );
}
async function explainMismatch({ files, placement }, path, claim, actual, diagnose) {
  const field5 = claim.hashField;
  const { describeNearMiss, MAX_DIAGNOSED_SIZE } = await import("./checks.support.near-miss.js");
  const small = diagnose && !actual.fromPointer && actual.size <= MAX_DIAGNOSED_SIZE;
  const difference = small && describeNearMiss(await readFile(files, path, SIZE_LIMITS.file), claim.sha256);
  if (difference) {
    return fail(`${quote(path)} would match its hash but for ${difference}`, {
      field: field5,
      hint: `Add the line \`${keepBytesLine(placement?.contentDir)}\` to .gitattributes, so that git keeps bytes as they are. Then run \`ai-audit update\` on the folder, \`git add --renormalize .\`, and commit.`
    });
  }
  return fail(
    `${quote(path)} has changed since it was hashed: it is ${actual.sha256}, and the manifest says ${claim.sha256}`,
    {
      field: field5,
      hint: "If the change is yours, run `ai-audit update` on the folder and sign again. Otherwise restore the file."
    }
  );
}
async function compareFile(subject, claim, diagnose = true) {
  try {
    const path = resolveListedPath(claim.path, subject.files.entries);
    const actual = await digestOfRealFile(subject.files, path);
    if (actual.sha256 !== claim.sha256)
      return await explainMismatch(subject, path, claim, actual, diagnose);
    if (!actual.fromPointer) return pass(`${quote(path)} matches its hash`);
    return unchecked(
      `${quote(path)} is in Git LFS: its pointer names the right hash, but the object was not at hand`,
      "To have the bytes hashed, set `lfs: true` on actions/checkout, or run `git lfs fetch`."
    );
  } catch (error) {
    const outcome = outcomeOfError(error, { field: claim.pathField });
    const isThere = subject.files.entries.has(containedPath(claim.path) ?? claim.path);
    return isThere ? outcome : found("missing", outcome);
  }
}

// src/checks/assets-hash-match.ts
var MAX_DIAGNOSES = 20;
var assetsHashMatch = {
  name: "assets_hash_match",
  title: "Images and other files",
  meaning: "Each image or other file is the one that the manifest describes.",
  failure: "An image or another file is not the one that the manifest describes.",
  zh: {
    title: "图片及其他文件",
    meaning: "图片及其他文件均与来源清单一致。",
    failure: "有图片或其他文件与来源清单所描述的不一致。"
  },
  inBrowser: true,
  waivable: false,
  run: async (subject) => {
    const assets = subject.manifest.article.assets ?? [];
    if (assets.length === 0) return found("none", pass("no assets are listed"));
    let failures = 0;
    const outcomes = await mapConcurrently([...assets.entries()], 8, async ([index, asset]) => {
      const field5 = ["article", "assets", index];
      const claim = { ...asset, pathField: [...field5, "path"], hashField: [...field5, "sha256"] };
      const outcome = await compareFile(subject, claim, failures < MAX_DIAGNOSES);
      if (outcome.status === "fail") failures++;
      return outcome;
    });
    return worstOf(outcomes.filter(({ status }) => status !== "pass")) ?? pass(`${count(assets.length, "asset")} hashed as listed`);
  }
};

// src/checks/attestation-valid.ts
var UNSIGNED = {
  ...absent("the receipt is not signed through Sigstore"),
  because: "unchecked",
  hint: "The scheduled run signs it, if its job has `id-token: write`. It checks before it signs, so the run after that one passes."
};
async function judge({ manifest, files, policy }, sigstore, own) {
  const { judgeAttestation, readAttestation } = await import("./checks.support.attestation.js");
  const { otherFormOf, signsStatement } = await import("./evidence.sigstore.bundle.js");
  const { holdsBlock, readStatement } = await import("./manifest.statement.js");
  requireFile(files.entries, attestationPathOf(own));
  const bytes = await readFile(files, attestationPathOf(own), SIZE_LIMITS.evidence);
  const form = otherFormOf(parseJson(bytes));
  if (form)
    return unchecked(
      `the signature was not checked, since this release does not read Sigstore bundles of ${form}`,
      "Update ai-audit. Or have a maintainer delete the bundle, and the scheduled run signs anew."
    );
  const bundle = readAttestation(bytes);
  const statement = await readStatement(files, own);
  if (!manifest.verifier || !holdsBlock(statement, manifest.verifier))
    return moot("the statement does not hold this receipt");
  if (!signsStatement(bundle, statement)) {
    for (const path of files.entries.keys()) {
      const earlier = statementHashOf(path) === statementHashOf(own) && await readStatement(files, path).catch(ignoreInvalid);
      if (earlier && signsStatement(bundle, earlier)) return UNSIGNED;
    }
  }
  return judgeAttestation(bundle, statement, sigstore, policy);
}
var attestationValid = {
  name: "attestation_valid",
  title: "Signed receipt",
  meaning: "The publication's own workflow signed the receipt, and a public log recorded that.",
  proves: "A signed receipt proves which workflow signed it, and when; not that whoever controls that workflow is honest.",
  failure: "The signature on the receipt does not verify, or is for another receipt.",
  zh: {
    title: "回执签名",
    meaning: "回执由刊物自己的工作流签名，并已记入公开日志。",
    failure: "回执上的签名无效，或对应的是另一份回执。"
  },
  inBrowser: true,
  waivable: true,
  run: (subject) => {
    const { manifest, files, sigstore } = subject;
    if (!manifest.verifier) return moot("there is no receipt yet");
    if (![...files.entries.keys()].some(isAttestation)) return UNSIGNED;
    const own = statementPathOf(manifestHash(manifest));
    if (!files.entries.has(attestationPathOf(own))) return UNSIGNED;
    if (!sigstore) return moot("signatures are not looked at here");
    return attempt(() => judge(subject, sigstore, own), {
      file: attestationPathOf(own),
      hint: "Restore it from git history, or have a maintainer delete it. The scheduled run then signs anew."
    });
  }
};

// src/checks/content-hash-match.ts
var contentHashMatch = {
  name: "content_hash_match",
  title: "Article text",
  meaning: "The article's file is, byte for byte, the one that the manifest describes.",
  failure: "The text is not the one that the manifest describes.",
  zh: {
    title: "正文",
    meaning: "正文文件与来源清单所描述的逐字节一致。",
    failure: "正文与来源清单所描述的不一致。"
  },
  inBrowser: true,
  waivable: false,
  run: (subject) => compareFile(subject, {
    path: subject.manifest.article.content_path,
    sha256: subject.manifest.article.content_sha256,
    pathField: ["article", "content_path"],
    hashField: ["article", "content_sha256"]
  })
};

// src/checks/support/rivalry.ts
function judgeRivalry({ manifest }, rivals, claim, details2) {
  const message = `${claim} ${listSome(
    rivals.map(({ path }) => quote(path)),
    3
  )}`;
  return manifest.verifier && rivals.every((rival) => !rival.receipted) ? { ...warn(`${message}, which has no receipt`), because: "moot" } : fail(message, details2);
}

// src/checks/content-unique.ts
var EMPTY_FILE = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";
var contentUnique = {
  name: "content_unique",
  title: "Not another author's copy",
  meaning: "No other author in the publication has the file that the manifest describes.",
  caveat: "Another author's article, which has no receipt, holds the very same file.",
  failure: "Another author's article holds the very same file.",
  zh: {
    title: "不是他人文章的副本",
    meaning: "本刊其他作者没有发布来源清单所描述的文件。",
    caveat: "另一位作者的文章含有完全相同的文件，那篇文章没有回执。",
    failure: "另一位作者的文章含有完全相同的文件。"
  },
  inBrowser: false,
  waivable: false,
  run: async (subject) => {
    const { manifest, placement } = subject;
    if (!placement) return moot("the article is not in a publication");
    const neighbours = await placement.neighbours();
    const own = claimsOf(manifest);
    for (const [index, { path, sha256: sha2562 }] of listedFiles(manifest).entries()) {
      if (sha2562 === EMPTY_FILE) continue;
      const holders = [
        ...neighbours.withContent(sha2562),
        ...index === 0 ? neighbours.withAsset(sha2562) : []
      ];
      const rivals = holders.filter((rival) => !sameAuthor(rival, own));
      if (rivals.length === 0) continue;
      return judgeRivalry(
        subject,
        rivals,
        `${quote(path)} is, byte for byte, another author's work in`,
        {
          field: index === 0 ? ["article", "content_sha256"] : ["article", "assets", index - 1],
          hint: "Link to that article instead of publishing it again."
        }
      );
    }
    return pass("no other author has published these bytes");
  }
};

// src/checks/support/git-attributes.ts
var isAttributesFile = (path) => /^(\.gitattributes[. ]*|gitatt~[1-4])$/i.test(
  baseName(path).replace(/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g, "")
);
var HARMLESS2 = /^(-text|binary|filter=lfs|[-!]?(diff|merge|delta|lockable|whitespace|linguist-[\w-]+)(=.*)?)$/;
var ATTRIBUTES_HINT = "Delete the file, or leave only `-text` and Git LFS settings in it. Then run `ai-audit update <folder>`.";
async function conversionBy(files, path) {
  const text = new TextDecoder().decode(await readFile(files, path, SIZE_LIMITS.config));
  const attribute = text.split("\n").filter((line) => !/^[ \t\r]*#/.test(line)).flatMap((line) => line.replace(/^[ \t\r]*("(\\.|[^"\\])*"|[^ \t\r]*)/, "").split(/[ \t\r]+/)).find((word) => word !== "" && !HARMLESS2.test(word));
  return attribute && `${quote(path)} sets ${quote(attribute)}, which can make git change the hashed bytes in a checkout`;
}

// src/checks/files-listed.ts
var APPLE_DOUBLE_MAGIC = [0, 5, 22, 7];
async function isLitterFile(files, path) {
  if (!baseName(path).startsWith("._")) return isLitter(path);
  let isAppleDouble;
  await files.scan(
    path,
    SIZE_LIMITS.file,
    (chunk) => isAppleDouble ??= startsWith(chunk, APPLE_DOUBLE_MAGIC)
  );
  return isAppleDouble ?? false;
}
var ALL_LISTED = "every file in the folder is hashed by the manifest";
var EXPORT_EXTRAS = /^(README\.md|agreements\/.+\.(md|txt)|schemas\/.+\.json)$/;
var filesListed = {
  name: "files_listed",
  title: "No unlisted files",
  meaning: "The manifest hashes every file in the article's folder.",
  caveat: "The article's folder has stray files of the kind that a system leaves behind.",
  failure: "The article's folder has files that the manifest does not list.",
  zh: {
    title: "没有多余文件",
    meaning: "文章目录中的每个文件都已列入来源清单。",
    caveat: "文章目录中有系统遗留的零散文件。",
    failure: "文章目录中有来源清单未列出的文件。"
  },
  inBrowser: true,
  waivable: true,
  run: async (subject) => {
    const { manifest, files } = subject;
    const { entries } = files;
    const listed = new Set(
      listedFiles(manifest).map(
        ({ path }) => entries.has(path) ? path : fileMeantBy(path, entries)
      )
    );
    const outcomes = [];
    const [unlisted, litter, extras] = [[], [], []];
    const isAlone = !subject.placement && !subject.isProposal;
    const folded = /* @__PURE__ */ new Map();
    for (const [file, kind] of entries) {
      const twin = folded.get(foldName(file));
      folded.set(foldName(file), file);
      if (kind !== "file") {
        outcomes.push(
          found(
            "irregular",
            fail(`${quote(file)} is ${KIND_NAMES[kind]}`, {
              file,
              hint: "Put ordinary files there, or remove it."
            })
          )
        );
      } else if (twin) {
        const hint4 = "Rename one: on macOS and Windows they are the same file.";
        outcomes.push(
          found(
            "irregular",
            fail(`${quote(file)} and ${quote(twin)} differ only in letter case or Unicode form`, {
              file,
              hint: hint4
            })
          )
        );
      } else if (file !== MANIFEST_NAME && !listed.has(file) && !isBotFile(file)) {
        if (isAlone && EXPORT_EXTRAS.test(file)) extras.push(file);
        else (await isLitterFile(files, file) ? litter : unlisted).push(file);
      } else if (isAttributesFile(file)) {
        const conversion = await conversionBy(files, file);
        const judge4 = isProposed(subject) || subject.isProposal ? fail : warn;
        if (conversion)
          outcomes.push(found("irregular", judge4(conversion, { file, hint: ATTRIBUTES_HINT })));
      }
    }
    if (unlisted.length > 0) {
      outcomes.push(
        fail(`the manifest has no hash for ${listSome(unlisted.map(quote))}`, {
          field: ["article", "assets"],
          hint: `Remove those that do not belong. To list every file, and so publish it, its author runs \`ai-audit update <folder>\`${manifest.signature ? ", and signs again" : ""}.`
        })
      );
    }
    if (litter.length > 0) {
      outcomes.push(
        warn(`left unhashed, as litter: ${listSome(litter.map(quote))}`, {
          file: litter[0],
          hint: "Delete it, and add its name to .gitignore."
        })
      );
    }
    const uncovered = `the manifest does not cover ${listSome(extras.map(quote))}, which an export adds, so nothing vouches for those. Every other file is hashed`;
    return worstOf(outcomes) ?? (extras.length > 0 ? found("extras", pass(uncovered)) : pass(ALL_LISTED));
  }
};

// src/checks/github-oauth-match.ts
var field = ["author", "github"];
function fromBot(login, isMerged) {
  const message = `the pull request is from ${quote(login)}, and a bot cannot answer for an article`;
  return isMerged ? waivable(
    fail(message, {
      field,
      hint: "Have the person behind it submit a revision under their own login, or add a waiver to the config."
    })
  ) : fail(message, {
    field,
    hint: "If you asked for this article, put your own login in author.github, sign it, and open a pull request for it from your own account."
  });
}
var githubOauthMatch = {
  name: "github_oauth_match",
  title: "Who submitted it",
  meaning: "The account that answers for the article is the one that submitted it.",
  caveat: "It is not established that the named author submitted this version.",
  zh: {
    title: "提交者",
    meaning: "提交本文的账号就是责任人的账号。",
    caveat: "无法确认当前版本由署名作者本人提交。"
  },
  inBrowser: false,
  waivable: true,
  run: async ({ manifest, submitter, change, policy }) => {
    const claimed = manifest.author.github;
    const submitted = await submitter?.();
    if (claimed !== void 0 && isBot(claimed)) {
      const message = `author.github is ${quote(claimed)}, and a bot cannot answer for an article`;
      const hint4 = "The person behind it has to write their own login there, sign, and open the pull request themselves. Once it is published, a maintainer can correct the login.";
      return found(
        "bot",
        (manifest.verifier || !submitted ? warn : fail)(message, { field, hint: hint4 })
      );
    }
    if (!submitted) return moot("there is no pull request author to compare");
    if (submitted.kind === "untraced")
      return warn(submitted.reason, {
        hint: "To have it compared, the author submits the article, or a revision, in a pull request."
      });
    if (submitted.kind === "awaited") return unchecked(submitted.reason);
    const { login } = submitted;
    if (submitted.kind === "merged" && login === DELETED_ACCOUNT)
      return warn(
        `pull request ${submitted.number} is from an account that has been deleted, so its author was not compared`
      );
    if (sameLogin(claimed, login))
      return pass(`the pull request is from ${quote(login)}, the author`);
    if (change?.receiptOnly && isListed(policy.bots, login))
      return moot("a bot updates the receipt");
    const { id } = manifest.article;
    const before = change?.before?.claims;
    const isMaintainer = isListed(policy.maintainers, login);
    if (isMaintainer && before?.id !== void 0 && sameLogin(before.login, claimed)) {
      return moot(
        `the pull request is from maintainer ${quote(login)}, who does not claim authorship`
      );
    }
    if (isMaintainer && (submitted.kind === "merged" || before && (before.id ?? id) === id)) {
      const message = `maintainer ${quote(login)} submitted this version, and ${claimed ? `its author ${quote(claimed)} did not` : "it names no author"}`;
      return { ...warn(message), because: "moot" };
    }
    if (isBot(login)) return fromBot(login, submitted.kind === "merged");
    const problem = claimed === void 0 ? "author.github is missing, and a pull request needs it" : `the pull request is from ${quote(login)}, but author.github is ${quote(claimed)}`;
    if (submitted.kind === "merged") {
      const hint4 = `Have the author submit a revision, or a maintainer correct author.github. If the merge was right as it is, add a waiver to the config.`;
      return waivable(fail(problem, { field, hint: hint4 }));
    }
    return fail(problem, {
      field,
      hint: claimed === void 0 ? `Add "github": ${quote(login)} to author, and sign again.` : `If the article is yours, write ${quote(login)} and sign again. Otherwise its author has to open the pull request.`
    });
  }
};

// src/checks/id-unique.ts
var idUnique = {
  name: "id_unique",
  title: "Unique id",
  meaning: "No other article in the publication has this id.",
  caveat: "Another article, which has no receipt, claims the same id.",
  failure: "Another article has the same id.",
  zh: {
    title: "编号唯一",
    meaning: "本刊没有其他文章使用这个编号。",
    caveat: "另一篇没有回执的文章使用了相同的编号。",
    failure: "另一篇文章使用了相同的编号。"
  },
  inBrowser: false,
  waivable: false,
  run: async (subject) => {
    if (!subject.placement) return moot("the article is not in a publication");
    const rivals = (await subject.placement.neighbours()).withId(subject.manifest.article.id);
    if (rivals.length === 0) return pass("no other article has this id");
    return judgeRivalry(subject, rivals, "article.id is also the id of", {
      field: ["article", "id"],
      hint: "Give the new article an id of its own: `ai-audit update <folder> --new-id`. Where the bot keeps the manifest, change anything in the new post."
    });
  }
};

// src/checks/key-registered.ts
var keyRegistered = {
  name: "key_registered",
  title: "Key is the author's",
  meaning: "The key that signed the manifest belongs to the named author's GitHub account.",
  caveat: "The signing key is not tied to an account that the manifest names, so the signature does not show who signed.",
  zh: {
    title: "密钥属于作者",
    meaning: "为来源清单签名的密钥属于署名作者的 GitHub 账号。",
    caveat: "签名密钥未与来源清单所注明的账号关联，因此无法据此确认签名者。"
  },
  inBrowser: false,
  waivable: true,
  run: async (subject) => {
    const { signature, author } = subject.manifest;
    if (!signature) return absent("the manifest is not signed");
    const publicKey = decodePublicKey(signature.public_key);
    const blocked = blockedBy("signature_valid", subject);
    if (blocked || !publicKey) return blocked ?? absent("the key cannot be read");
    if (!author.github) return warn("there is no author.github to look the key up under");
    if (!subject.network) return OFFLINE;
    const login = quote(author.github);
    try {
      const place = await subject.network.keys.findKey(author.github, publicKey);
      if (place) return pass(`the key is registered to ${login}, in ${place}`);
      return warn(
        `the key is not registered to ${login}, so the signature does not say who signed`,
        {
          field: ["signature", "public_key"],
          hint: "If you are the author, run `ai-audit sign` with your own key, and add the ssh-ed25519 line that it prints to your GitHub account as a signing key. Or sign with a key that is there already."
        }
      );
    } catch (error) {
      if (!(error instanceof Outage)) throw error;
      return unchecked(`the keys of ${login} could not be looked up: ${error.message}`);
    }
  }
};

// src/checks/label-present.ts
var hint3 = "Run `ai-audit update <folder> --label`, and sign again.";
async function isSourceFile(files, path) {
  const page = isHtml(path) && await readPage(files, path);
  return isSource(path, page ? looseText(page) : "");
}
async function judge2(subject) {
  const file = contentPathOf(subject.manifest);
  if (subject.files.entries.get(file) !== "file") return moot("the content cannot be read");
  const skim = await contentSkimOf(subject);
  if (!skim && isHtml(file)) await subject.files.digest(file);
  const page = skim?.mayHaveLabel && await readPage(subject.files, file);
  const label = page && (await import("./pages.label-in-page.js")).labelIn(page);
  if (label) {
    const fault = (await import("./checks.support.label-fault.js")).faultOfLabel(label, subject.manifest);
    return fault ? warn(`the page's label ${fault}`, { file, hint: hint3 }) : pass("the page has a label that agrees with the manifest");
  }
  if (subject.placement?.isBuilt && await isSourceFile(subject.files, file))
    return moot(
      "the site's generator adds the label to this source, and its output is not seen here"
    );
  return {
    ...absent("the page has no label"),
    file,
    hint: isHtml(file) ? hint3 : `Publish it as an HTML page, then add the label. ${hint3}`
  };
}
var labelPresent = {
  name: "label_present",
  title: "AI label",
  meaning: "The page tells its readers that AI wrote it, with which model, and who is named as its author.",
  caveat: "The page's AI label is hidden, or does not agree with the manifest.",
  zh: {
    title: "AI 标识",
    meaning: "页面向读者说明了它由 AI 生成、所用的模型和署名作者。",
    caveat: "页面的 AI 标识被隐藏，或与来源清单不一致。"
  },
  inBrowser: true,
  waivable: true,
  run: (subject) => (
    // A page past the parser's limits was green before there was this check.
    judge2(subject).catch((error) => {
      ignoreInvalid(error);
      return found("unreadable", warn(`the label could not be read: ${messageOf(error)}`));
    })
  )
};

// src/checks/layout-valid.ts
var layoutValid = {
  name: "layout_valid",
  title: "Place in the publication",
  meaning: "The article is filed as the publication's layout requires.",
  caveat: "What the post itself says about its use of AI has a fault, or disagrees with its manifest.",
  failure: "The article is not filed as the publication requires, or itself says that no AI wrote it.",
  zh: {
    title: "存放位置",
    meaning: "文章的存放方式符合刊物的规定。",
    caveat: "文章自身对 AI 使用情况的说明有误，或与来源清单不一致。",
    failure: "文章的存放方式不符合刊物的规定，或文章自称并非由 AI 写成。"
  },
  inBrowser: false,
  waivable: false,
  run: async (subject) => {
    const { placement } = subject;
    if (!placement) return moot("the article is not in a publication");
    const placed = await placement.judgePlace(subject);
    if (placed.status === "fail") return placed;
    const { lookalike } = await placement.neighbours();
    if (lookalike) {
      return fail(
        `the folder's name differs from ${quote(lookalike)} only in letter case or Unicode form`,
        {
          hint: "Choose another slug: on macOS and Windows one would overwrite the other."
        }
      );
    }
    return placed;
  }
};

// src/checks/ledger-valid.ts
var ledgerValid = {
  name: "ledger_valid",
  title: "Publisher's ledger",
  meaning: "The publisher's signed ledger holds, and covers the files as they are.",
  proves: "An intact ledger proves that its signer saw these files and this receipt; not that the article is true, nor that no later entry was cut off.",
  caveat: "The ledger is signed with a key that is not known to be the publisher's.",
  failure: "The ledger's latest entries are for other files than these.",
  zh: {
    title: "出版方台账",
    meaning: "出版方签名的台账完好，并且覆盖当前的文件。",
    caveat: "无法确认签署台账的密钥属于出版方。",
    failure: "台账的最新记录对应的不是这些文件。"
  },
  inBrowser: true,
  waivable: true,
  run: (subject) => {
    if (hasLedger(subject.files)) {
      return attempt(async () => (await import("./checks.support.ledger-state.js")).judgeLedger(subject), {
        hint: `Restore ${LEDGER_DIR} from git history.`
      });
    }
    if (!subject.manifest.verifier) return moot("there is no receipt yet");
    return { ...absent("the article has no ledger"), because: "unchecked" };
  }
};

// src/checks/owner-match.ts
var ownerMatch = {
  name: "owner_match",
  title: "Owner match",
  meaning: "A published article is changed only by its author or a maintainer.",
  zh: {
    title: "修改权限",
    meaning: "已发布的文章只由作者或维护者修改。"
  },
  inBrowser: false,
  waivable: false,
  run: ({ change, policy }) => change ? import("./checks.support.ownership.js").then(
    ({ judgeOwnership }) => judgeOwnership(change, policy)
  ) : moot("no change is being judged")
};

// src/checks/provider-receipts-valid.ts
var providerReceiptsValid = {
  name: "provider_receipts_valid",
  title: "Model provider's receipt",
  meaning: "A model provider's receipt is sound, and is for a file that the manifest lists.",
  proves: "A valid, bound receipt proves that the provider saw this model produce that response; not which skill or person asked for it, nor anything of text that it lacks.",
  caveat: "A model provider's receipt is attached, but does not establish that the model wrote this text.",
  failure: "A model provider's receipt does not fit its signature.",
  zh: {
    title: "模型提供方的凭证",
    meaning: "模型提供方的凭证有效，并且对应来源清单列出的文件。",
    caveat: "文章附有模型提供方的凭证，但不足以证明正文出自该模型。",
    failure: "模型提供方的凭证与其签名不符。"
  },
  inBrowser: true,
  waivable: true,
  run: async (subject) => {
    const none = absent("the article has no provider receipt");
    if (evidencePaths(subject.manifest, RECEIPT_SUFFIX).length === 0) return none;
    const { judgeCoverage, judgeReceipt } = await import("./checks.support.provider-receipts.js");
    const responses = /* @__PURE__ */ new Set();
    const receipts = await judgeEvidenceFiles(
      subject,
      RECEIPT_SUFFIX,
      (receipt) => judgeReceipt(receipt, subject, responses)
    );
    if (!receipts || responses.size === 0) return receipts ?? none;
    const coverage = await judgeCoverage(subject, responses);
    const message = `${receipts.message}; ${coverage.message}`;
    return receipts.status === "pass" ? { ...receipts, ...coverage, message } : { ...receipts, message };
  }
};

// src/checks/skill-chain-valid.ts
var skillChainValid = {
  name: "skill_chain_valid",
  title: "Recipe's provenance chain",
  meaning: "The records of the recipe's publication and installs agree with one another.",
  proves: "An intact chain proves that its records agree with one another; not who made them, since its signatures are placeholders.",
  caveat: "The recipe's own history is attached, but is incomplete or not tied to this article.",
  failure: "The records in the recipe's own history do not agree with one another.",
  zh: {
    title: "方案的流转记录",
    meaning: "生成方案的发布和安装记录彼此吻合。",
    caveat: "文章附有方案的流转记录，但记录不完整或未与本文关联。",
    failure: "方案的流转记录彼此不吻合。"
  },
  inBrowser: true,
  waivable: true,
  run: async (subject) => await judgeEvidenceFiles(
    subject,
    CHAIN_SUFFIX,
    async (chain) => (await import("./checks.support.skill-chain.js")).judgeChain(chain, subject.manifest)
  ) ?? absent("the article has no skill provenance chain")
};

// src/checks/support/no-recipe.ts
var NO_RECIPE = {
  ...absent("no recipe was published"),
  hint: "Name a `model` and a public `recipe` under the post's AI flag."
};

// src/checks/skill-commit-exists.ts
var field2 = ["skill", "repo_commit"];
async function lookUp(skill, skills) {
  const repo = parseRepoUrl(skill.repo_url);
  const [commit, another] = await skills.findCommits(repo, skill.repo_commit);
  if (another) {
    const hint4 = "Write all 40 digits of the hash.";
    return waivable(
      fail(`${skill.repo_commit} is the start of several commits in ${repo.url}`, { field: field2, hint: hint4 })
    );
  }
  if (commit) return pass(`${commit} is in the history of a branch or tag`);
  const tag = await skills.findTag?.(repo, skill.repo_commit);
  if (tag) {
    const name = quote(tag.name.replace("refs/tags/", ""));
    return waivable(
      fail(`${skill.repo_commit} is the hash of the annotated tag ${name}, not of a commit`, {
        field: field2,
        hint: `Write the commit that it points to: "${tag.commit.slice(0, MAX_COMMIT_DIGITS)}".`
      })
    );
  }
  return waivable(
    found(
      "missing",
      fail(`commit ${skill.repo_commit} is on no branch or tag of ${repo.url}`, {
        field: field2,
        hint: "Push it to a branch or tag there. A commit that is only in a fork or a pull request, or was force-pushed away, does not count."
      })
    )
  );
}
var skillCommitExists = {
  name: "skill_commit_exists",
  title: "Recipe version exists",
  meaning: "When this was last checked, the named version of the recipe was on a branch or tag.",
  failure: "What the manifest gives as the recipe's version does not name one commit.",
  zh: {
    title: "方案版本存在",
    meaning: "上次检查时，所注明的方案版本在其仓库的分支或标签中。",
    failure: "来源清单所写的方案版本不能对应到唯一的提交。"
  },
  inBrowser: false,
  waivable: true,
  run: (subject) => {
    const {
      network,
      manifest: { skill }
    } = subject;
    if (!skill) return NO_RECIPE;
    if (!tryRepoUrl(skill.repo_url)) return moot("skill_repo_public did not pass");
    if (!network) return OFFLINE;
    if (subject.statusOf("skill_repo_public") === "warn")
      return moot("skill_repo_public did not pass");
    return blockedBy("skill_repo_public", subject) ?? attempt(() => lookUp(skill, network.skills), { field: field2 });
  }
};

// src/checks/skill-md-hash-match.ts
var hashField = ["skill", "skill_md_sha256"];
var fileField = ["skill", "entry_file"];
var advice = (actual) => `If that commit is the one you ran, write "${actual}". Otherwise correct skill.repo_commit.`;
var hashes2 = /* @__PURE__ */ new WeakMap();
function compareThroughPointer(bytes, where, expected, pointerHash) {
  const named = parseLfsPointer(bytes)?.sha256;
  if (named === expected) return pass(`${where} is in Git LFS, and its pointer names that hash`);
  const failure = fail(
    named ? `${where} is in Git LFS, and its pointer names another file: it is ${named}, and the manifest says ${expected}` : `${where} is in Git LFS, behind an extension, so its pointer does not give the hash of its text`,
    { field: hashField, hint: advice(named ?? pointerHash) }
  );
  return named ? failure : found("unreadable", failure);
}
async function compare(skill, skills, path, expected) {
  const repo = parseRepoUrl(skill.repo_url);
  const [commit = skill.repo_commit] = await skills.findCommits(repo, skill.repo_commit);
  const where = `${quote(path)} at commit ${commit.slice(0, 12)}`;
  const bytes = await skills.readFile(repo, commit, path);
  if (!bytes) {
    const files = await skills.listFiles?.(repo, commit).catch(() => []);
    const meant = files?.find((file) => foldName(file) === foldName(path));
    if (meant) {
      return found(
        "missing",
        fail(`there is no ${where}, but there is ${quote(meant)}, and letter case counts`, {
          field: fileField,
          hint: `Set skill.entry_file to ${quote(meant)}.`
        })
      );
    }
    const hint4 = "Set skill.entry_file to its path from the root of the repository; letter case counts.";
    return found("missing", fail(`there is no ${where}`, { field: fileField, hint: hint4 }));
  }
  const actual = hashes2.get(bytes) ?? sha256Hex(bytes);
  hashes2.set(bytes, actual);
  if (actual === expected) return pass(`${where} matches its hash`);
  if (isLfsPointer(bytes)) return compareThroughPointer(bytes, where, expected, actual);
  const difference = (await import("./checks.support.near-miss.js")).describeNearMiss(bytes, expected);
  return fail(
    difference ? `${where} would match its hash but for ${difference}` : `${where} is not the file that was hashed: it is ${actual}, and the manifest says ${expected}`,
    {
      field: hashField,
      hint: advice(actual)
    }
  );
}
var skillMdHashMatch = {
  name: "skill_md_hash_match",
  title: "Recipe text",
  meaning: "The recipe's text at that version is the one that the manifest describes.",
  caveat: "The manifest names the recipe, but has no fingerprint of its text.",
  failure: "The recipe's text at that version is not the one that the manifest describes.",
  zh: {
    title: "方案文本",
    meaning: "该版本的方案文本与来源清单所描述的一致。",
    caveat: "来源清单注明了生成方案，但没有记录其文本的指纹。",
    failure: "该版本的方案文本与来源清单所描述的不一致。"
  },
  inBrowser: true,
  waivable: true,
  run: (subject) => {
    const {
      network,
      manifest: { skill }
    } = subject;
    if (!skill) return NO_RECIPE;
    const { skill_md_sha256: expected, entry_file: typed, repo_url } = skill;
    if (!expected) {
      return warn("skill.skill_md_sha256 is absent, so the entry file is not pinned", {
        hint: "Pin it with `ai-audit update <folder> --skill <url>`."
      });
    }
    const path = containedPath(typed || DEFAULT_ENTRY_FILE);
    if (!path) {
      const hint4 = "Name it from the root of the repository, with forward slashes.";
      return found(
        "unreadable",
        fail(`skill.entry_file ${quote(typed ?? "")} is not a path inside the repository`, {
          field: fileField,
          hint: hint4
        })
      );
    }
    if (!tryRepoUrl(repo_url)) return moot("skill_repo_public did not pass");
    if (!network) return OFFLINE;
    return blockedBy("skill_commit_exists", subject) ?? attempt(() => compare(skill, network.skills, path, expected), { field: fileField });
  }
};

// src/checks/skill-repo-public.ts
var field3 = ["skill", "repo_url"];
async function isOwnRepository(repo, manifest, files) {
  const { manifest_by, repository } = (await statementGivenFor(manifest, files))?.predicate ?? {};
  return manifest_by === "bot" && repo.host === "github.com" && sameLogin(repo.path, repository);
}
var skillRepoPublic = {
  name: "skill_repo_public",
  title: "Recipe is public",
  meaning: "When this was last checked, anyone could read the recipe's repository.",
  caveat: "When this was last checked, the recipe's repository was not open to the public.",
  failure: "The recipe that the post names could not be found.",
  zh: {
    title: "生成方案公开",
    meaning: "上次检查时，任何人都能查看生成方案所在的仓库。",
    caveat: "上次检查时，生成方案所在的仓库没有公开。",
    failure: "找不到文中注明的生成方案。"
  },
  inBrowser: false,
  waivable: true,
  run: ({ manifest, files, network }) => attempt(
    async () => {
      if (!manifest.skill) return NO_RECIPE;
      const repo = parseRepoUrl(manifest.skill.repo_url);
      if (!network) return OFFLINE;
      if (await network.skills.isPublic(repo)) return pass(`${repo.url} can be read by anyone`);
      if (await isOwnRepository(repo, manifest, files))
        return warn(`the recipe is a file of ${repo.url}, which is no longer public`, {
          field: field3,
          hint: "Make the repository public again. Otherwise the next edit of the post is recorded with no recipe."
        });
      return waivable(
        found(
          "missing",
          fail(`${repo.url} is private, or does not exist`, {
            field: field3,
            hint: "Make the repository public, or correct skill.repo_url. For a published article, a maintainer can add a waiver to the config."
          })
        )
      );
    },
    { field: field3 }
  )
};

// src/checks/transcript-match.ts
function transcriptPathOf(manifest) {
  const { transcript_sha256: hash, transcript_storage: place } = manifest.generation;
  if (hash === void 0) return void 0;
  const assets = listedFiles(manifest).slice(1);
  return (assets.find(({ sha256: sha2562 }) => sha2562 === hash) ?? assets.find(({ path }) => path === place))?.path;
}
var transcriptMatch = {
  name: "transcript_match",
  title: "The agent's log",
  meaning: "An extract of the agent's log shows a model writing some or all of the text, and names no other model or recipe than the article does.",
  proves: "A log is not signed, and its owner can edit it, so it does not prove how the article was made.",
  caveat: "The extract of the agent's log does not confirm how the article says it was made.",
  zh: {
    title: "智能体的日志",
    meaning: "智能体日志的摘录显示模型写了部分或全部正文，其中没有本文所述之外的模型或生成方案。",
    caveat: "智能体日志的摘录未能印证本文所述的生成过程。"
  },
  inBrowser: true,
  waivable: true,
  run: (subject) => {
    const path = transcriptPathOf(subject.manifest);
    return path === void 0 ? lacking(
      true,
      "the folder has no transcript",
      "Add one with `ai-audit update <folder> --transcript auto`."
    ) : import("./checks.support.making.js").then(({ judgeMaking }) => judgeMaking(subject, path));
  }
};

// src/checks/verifier-untouched.ts
var field4 = ["verifier"];
var REVISE = "If the change is meant, run `ai-audit update <folder>`, which removes the block, and submit that as a revision.";
var AS_GIVEN = pass("the manifest is the one that the receipt was given for");
var RENEW = "Remove the verifier block in a pull request, and the bot writes a new one.";
var describeIntrusion = ({ number, login }) => `the receipt came with pull request ${number}, from ${quote(login)}, and not from the bot`;
function judgeBinding(binding) {
  switch (binding.kind) {
    case "given":
      return AS_GIVEN;
    case "misplaced": {
      const commit = binding.statement.predicate.commit.slice(0, 12);
      return fail(
        `the manifest has changed since its receipt, which was given for the version in commit ${commit}`,
        { field: field4, hint: `Restore that version. ${REVISE}` }
      );
    }
    case "disowned": {
      const commit = binding.statement.predicate.receipt_commit?.slice(0, 12) ?? "";
      return fail(
        `the bot has found that it never gave this receipt, which came in commit ${commit}`,
        { field: field4, hint: RENEW }
      );
    }
    case "altered":
      return fail("the verifier block is not the one that was given for this manifest", {
        field: field4,
        hint: "Restore the block from git history, or remove it with `ai-audit update <folder>` to get a new one."
      });
    case "older":
      return void 0;
  }
}
async function judgeOlderReceipt({ manifest, receiptOrigin }) {
  if (!receiptOrigin) return moot("the receipt has no statement yet, and no history is read here");
  const origin = await receiptOrigin(manifest);
  if (!origin) throw new Outage("the commit of the receipt is not in the branch's history");
  const commit = origin.commit.slice(0, 12);
  if (receiptedHash(origin.manifest) !== receiptedHash(manifest)) {
    return fail(`the manifest has changed since its receipt was committed in ${commit}`, {
      field: field4,
      hint: `Restore it from that commit. ${REVISE}`
    });
  }
  if (origin.intrusion) return warn(describeIntrusion(origin.intrusion), { field: field4, hint: RENEW });
  if (origin.outage)
    return unchecked(
      `who brought the receipt was not found out: ${origin.outage.message}`,
      origin.outage.hint
    );
  if (!origin.betterFit) return AS_GIVEN;
  return warn(
    `the receipt was committed in ${commit}, but fits the earlier version in ${origin.betterFit.slice(0, 12)} better`,
    { field: field4, hint: RENEW }
  );
}
async function judge3(subject) {
  const { manifest, files, change, policy } = subject;
  const binding = await bindingOf(manifest, files);
  const standing = judgeBinding(binding);
  const intrusion = binding.kind === "given" && await subject.intrusionOf?.(binding.statement);
  if (intrusion)
    return (intrusion.byStranger ? fail : warn)(describeIntrusion(intrusion), {
      field: field4,
      hint: RENEW
    });
  if (!change) return standing ?? judgeOlderReceipt(subject);
  const { judgeReceiptChange } = await import("./checks.support.receipt-change.js");
  const changed = await judgeReceiptChange(subject, change, binding);
  if (changed.status === "fail" || standing?.status !== "fail") return changed;
  const isRecord = binding.kind === "disowned" && change.receiptOnly && isListed(policy.bots, await change.author());
  return isRecord ? { ...standing, status: "warn", because: "moot" } : standing;
}
var verifierUntouched = {
  name: "verifier_untouched",
  title: "Receipt fits the manifest",
  meaning: "The receipt was given for this very manifest.",
  failure: "The publication did not give this receipt for this manifest.",
  zh: {
    title: "回执与来源清单对应",
    meaning: "回执正是为这份来源清单出具的。",
    failure: "这份回执不是刊物为这份来源清单出具的。"
  },
  inBrowser: true,
  waivable: false,
  run: (subject) => subject.change || subject.manifest.verifier ? attempt(() => judge3(subject), {
    field: field4,
    hint: "Restore the statement from git history, or remove the verifier block to get a new receipt."
  }) : moot("there is no receipt yet")
};

// src/checks/wallet-sig-valid.ts
var walletSigValid = {
  name: "wallet_sig_valid",
  title: "Wallet signature",
  meaning: "The named wallet signed the manifest as it is.",
  caveat: "A wallet is named, and has not signed the manifest.",
  failure: "The wallet signature is not the named wallet's for this manifest.",
  zh: {
    title: "钱包签名",
    meaning: "所注明的钱包为当前的来源清单签了名。",
    caveat: "文中注明了钱包，但该钱包没有为来源清单签名。",
    failure: "钱包签名不是所注明的钱包为这份来源清单作出的。"
  },
  inBrowser: true,
  waivable: true,
  run: (subject) => {
    const { wallet, wallet_sig } = subject.manifest.author;
    return !wallet && wallet_sig === void 0 ? absent("no wallet is named") : import("./checks.support.wallet.js").then(({ judgeWallet }) => judgeWallet(subject));
  }
};

// src/checks/engine/order.ts
var CHECKS = [
  contentHashMatch,
  assetsHashMatch,
  skillRepoPublic,
  skillCommitExists,
  skillMdHashMatch,
  signatureValid,
  githubOauthMatch,
  walletSigValid,
  agreementHashPinned,
  licenseValid,
  layoutValid,
  filesListed,
  idUnique,
  contentUnique,
  ownerMatch,
  verifierUntouched,
  keyRegistered,
  anchorValid,
  aicpmValid,
  providerReceiptsValid,
  skillChainValid,
  ledgerValid,
  labelPresent,
  resourcesPinned,
  attestationValid,
  transcriptMatch
];
var ALL_CHECKS = [schemaValid, ...CHECKS];
var CHECK_NAMES = ALL_CHECKS.map(({ name }) => name);
var checkNamed = (name) => ALL_CHECKS.find((check) => check.name === name);

// src/checks/engine/waivers.ts
var hasExpired = ({ until }, now = /* @__PURE__ */ new Date()) => until !== void 0 && until < timestampOf(now).slice(0, 10);
async function isPublished(subject) {
  const { manifest, change, policy, isProposal } = subject;
  if (!change) return !isProposal || manifest.verifier !== void 0;
  if (!isProposed(subject)) return true;
  const { id } = manifest.article;
  if (!change.before || (change.before.claims.id ?? id) !== id) return false;
  const author = await change.author().catch(() => void 0);
  return author !== void 0 && isListed(policy.maintainers, author) && !sameLogin(manifest.author.github, author);
}
async function underWaiver(names, failure, subject) {
  const { article } = subject.manifest;
  const granted = subject.policy.waivers.filter(
    (waiver2) => waiver2.article === article.id && names.some((name) => waiver2.checks.includes(name))
  );
  const waiver = granted.find((candidate) => !hasExpired(candidate)) ?? granted[0];
  if (!waiver || failure.status === "error" && !failure.waivable) return failure;
  const despite = (why) => ({
    ...failure,
    message: `${failure.message} (${why})`
  });
  if (!failure.waivable) return despite("no waiver covers this kind of failure");
  if (hasExpired(waiver)) return despite(`its waiver expired on ${waiver.until ?? ""}`);
  if (!await isPublished(subject))
    return despite("a waiver covers neither a new article nor an author's revision");
  const { reason, until } = waiver;
  return {
    ...failure,
    status: "warn",
    message: waivedMessage(waiver, failure.message),
    hint: void 0,
    waived: { reason, until }
  };
}

// src/checks/engine/verify-article.ts
function underRequirement(name, outcome) {
  const { status, because, message } = outcome;
  if (because === "moot" || status !== "warn" && status !== "skip") return outcome;
  return {
    ...outcome,
    status: because === "unchecked" ? "error" : "fail",
    waivable: true,
    required: true,
    message: `${message}, and this publication requires ${name} to pass`,
    hint: outcome.hint ?? `The reference entry for ${name} in ai-audit's docs/checks.md says what it needs.`
  };
}
function resultOf(name, outcome, locate) {
  const { status, message, more, waived, signer, because, fact, required } = outcome;
  if (status === "skip") return { name, status, message };
  if (status === "pass" && !more && !signer)
    return { name, status, message, ...fact && { fact } };
  return {
    name,
    status,
    ...locate(outcome),
    ...more && { more: more.map(locate) },
    ...waived && { waived },
    ...signer && { signer },
    ...fact && { fact },
    ...required && { required },
    ...status === "warn" && because === "unchecked" && { unchecked: true }
  };
}
function partialReport(path, results, whySkipped) {
  const checks = CHECK_NAMES.map(
    (name) => results.find((result) => result.name === name) ?? {
      name,
      status: "skip",
      message: whySkipped
    }
  );
  return { path, id: null, verdict: verdictOf(checks), checks };
}
async function verifyArticle(circumstances, { manifestName = MANIFEST_NAME, replacing = {} } = {}) {
  const { path, files, policy } = circumstances;
  const { outcome, document, text } = await readValidManifest(circumstances, manifestName);
  const locator = once(() => fieldLocator(text ?? "{}"));
  const positionOf = (field5) => field5 && locator()(field5);
  const locate = ({ message, hint: hint4, field: field5, position, file }) => {
    const elsewhere = circumstances.keeping?.shownAt?.(file ?? manifestName);
    if (elsewhere !== void 0)
      return { message, hint: hint4, location: { file: elsewhere, ...position } };
    const location = file ? { file: pathIn(path, file) } : { file: joinPath(path, manifestName), ...position ?? positionOf(field5) };
    return { message, hint: hint4, location };
  };
  const checks = [resultOf("schema_valid", outcome, locate)];
  const statuses = /* @__PURE__ */ new Map([["schema_valid", outcome.status]]);
  const statusOf = (name) => statuses.get(name);
  if (!document)
    return { report: partialReport(path, checks, "schema_valid did not pass"), statusOf };
  const entries = manifestName === MANIFEST_NAME ? files.entries : new Map([...files.entries].filter(([name]) => name !== manifestName));
  const subject = {
    ...circumstances,
    // Several checks ask for the same digests. Nothing is kept beyond this one article.
    files: {
      entries,
      digest: memoize((file) => files.digest(file)),
      scan: (...args) => files.scan(...args)
    },
    manifest: document.manifest,
    statusOf
  };
  const { standIns, isDraft } = circumstances.keeping ?? await keepingShownBy(document.manifest, files);
  for (const { name, run } of CHECKS) {
    const started = attempt(() => (standIns[name] ?? replacing[name] ?? run)(subject));
    const found2 = "status" in started ? started : await started;
    statuses.set(name, found2.status);
    const judged = policy.require.includes(name) ? underRequirement(name, found2) : found2;
    checks.push(
      resultOf(name, blocks(judged) ? await underWaiver([name], judged, subject) : judged, locate)
    );
  }
  const { id, title } = document.manifest.article;
  const report = { path, id, title, verdict: verdictOf(checks), checks };
  return { report: isDraft ? { ...report, draft: document.manifest } : report, document, statusOf };
}

// src/flows/served/built-pages.ts
var MOST_PAGES = 5;
var notCompared = (why) => ({
  name: PAGE_MATCH,
  status: "warn",
  message: `the page was not compared with the source: ${why}`,
  unchecked: true
});
var NOT_SERVED = { ...notCompared("it is not being served"), fact: "missing" };
async function sourceIn(files, entry) {
  const bytes = await readPage(files, entry);
  return bytes && looseText(bytes);
}
async function matchBuiltPages({ path, source }, addresses, fetchPage) {
  if (addresses.length === 0) return void 0;
  if (source === void 0) return notCompared("that is not to be had");
  const results = await Promise.all(
    addresses.slice(0, MOST_PAGES).map(async (address) => {
      try {
        const [bytes, { matchPage }] = await Promise.all([
          fetchPage(address).catch(ignoreInvalid),
          import("./flows.served.page-match.js")
        ]);
        return bytes ? matchPage({ path, source }, looseText(bytes)) : NOT_SERVED;
      } catch (error) {
        return notCompared(messageOf(error));
      }
    })
  );
  return results.find(({ status, unchecked: unchecked2 }) => status === "warn" && !unchecked2) ?? results.find(({ status }) => status === "warn") ?? results[0];
}

// src/flows/reader/account.ts
var SUBMITTED = "github_oauth_match";
var HASHES = ["content_hash_match", "assets_hash_match"];
function tiesOf({
  manifest,
  results = [],
  statement,
  vouched
}) {
  const statusOf = (check) => results.find(({ name }) => name === check)?.status ?? "";
  const isIntact = HASHES.every((check) => /^(pass|warn)$/.test(statusOf(check)));
  const isRefuted = results.some(
    ({ name, status, required }) => status === "fail" && !required && ["verifier_untouched", "attestation_valid", SAME_MANIFEST].includes(name)
  );
  const links = results.filter(({ name }) => [...HASHES, "verifier_untouched"].includes(name));
  const isUnread = ({ status, fact }) => status === "error" || status === "fail" && (fact === "missing" || fact === "unreadable");
  const isWrong = isRefuted || links.some((link2) => link2.status === "fail" && !isUnread(link2));
  if (isWrong) return {};
  if (links.some(isUnread) && !(isIntact && vouched))
    return valueAt(manifest, "verifier") === void 0 ? {} : { undecided: true };
  if (!isIntact) return {};
  return {
    receipt: statusOf("verifier_untouched") === "pass" ? statement?.predicate : void 0,
    vouched
  };
}
var UNDECIDED = "not checked, since a file that ties the receipt to this version could not be read";
var passed = (message, fact) => ({
  name: SUBMITTED,
  status: "pass",
  message,
  ...fact && { fact }
});
var caveat = (message) => ({ name: SUBMITTED, status: "warn", message });
function senderIn({ pull_request, pushed_by }) {
  const sender = pull_request?.author ?? pushed_by;
  return sender === DELETED_ACCOUNT ? void 0 : sender;
}
function submission(receipt, login) {
  const { verifier, pull_request, manifest_by } = receipt;
  const sender = senderIn(receipt);
  const isByAnother = sender !== void 0 && !sameLogin(sender, login);
  const isAuthors = login !== void 0 && (manifest_by === "bot" || sameLogin(pull_request?.author ?? login, login));
  if (isAuthors && verifier.checks_passed.includes(SUBMITTED)) {
    const listed = `listed as passed on ${verifier.verified_at}`;
    if (isByAnother)
      return passed(
        `${listed}: the author stays, and ${quote(sender)} submitted this version`,
        "edited"
      );
    return passed(listed, manifest_by === "bot" && sender === void 0 ? "vouched" : void 0);
  }
  const recorded = caveatsIn(verifier).find(({ name }) => name === SUBMITTED) ?? caveat("the receipt does not confirm who submitted this version");
  if (login === void 0) return { ...recorded, fact: "nobody" };
  return isByAnother ? { ...recorded, fact: "other" } : recorded;
}
function submissionWithoutReceipt(login, vouched, undecided) {
  if (login === void 0) return { ...caveat("the manifest names no account"), fact: "nobody" };
  if (undecided) return { ...caveat(UNDECIDED), unchecked: true };
  if (!vouched?.confirmed) return caveat("no receipt confirms who submitted this version");
  return vouched.by === "site" ? passed("the publication's own record confirms the author", "vouched") : passed("a receipt that the publication signed confirms the author", "signed");
}
function review(receipt, declared) {
  const { author = "", approved_by, reviewed_by } = receipt?.pull_request ?? {};
  const reviewers = reviewed_by ?? [];
  if (reviewers.length > 0) return { reviewers, reviewed: true };
  const claimed = receipt?.review_outdated && declared?.reviewed ? void 0 : declared?.reviewed;
  const isUnattended = isBot(receipt?.pushed_by ?? "") || isBot(author) && (reviewed_by ?? approved_by)?.length === 0;
  return claimed === void 0 && isUnattended ? { reviewers, reviewed: false, unattended: true } : { reviewers, reviewed: claimed };
}
function accountOf(grounds) {
  const { manifest, declared } = grounds;
  const results = grounds.results?.filter(({ status }) => status !== "skip") ?? [];
  const { receipt, vouched, undecided } = tiesOf(grounds);
  const [login, name] = ["github", "display_name"].map((key) => stringAt(manifest, "author", key));
  const submitted = receipt ? submission(receipt, login) : submissionWithoutReceipt(login, vouched, undecided);
  const isUnsettled = (check) => check !== SUBMITTED && results.every((result) => result.name !== check || result.unchecked);
  const standing = (receipt ? caveatsIn(receipt.verifier) : []).filter(
    ({ name: name2, waived }) => waived && isUnsettled(name2)
  );
  const fromReceipt = [submitted, ...standing];
  const all = [...results, ...fromReceipt];
  const submitter = receipt && senderIn(receipt);
  const confirmed = submitted.status === "pass";
  const waivers = new Map(all.flatMap(({ name: name2, waived }) => waived ? [[name2, waived]] : []));
  const open = all.filter(({ status, unchecked: unchecked2 }) => unchecked2 ?? status === "error");
  return {
    account: {
      use: declared?.use,
      receipted: (receipt ?? vouched) !== void 0,
      undecided,
      keptByBot: (grounds.keptByBot ?? receipt?.manifest_by === "bot") || void 0,
      author: login || name ? { login, name, confirmed } : void 0,
      submitter: sameLogin(submitter, login) ? void 0 : submitter,
      ...review(receipt, declared),
      waived: [...waivers].map(([check, waiver]) => ({ check, ...waiver })),
      unconfirmed: [
        ...new Set([...open, ...confirmed ? [] : [submitted]].map(({ name: name2 }) => name2))
      ]
    },
    fromReceipt,
    verdict: verdictOf(all)
  };
}

// src/flows/reader/or-caveat.ts
var orCaveat = (check) => async (subject) => {
  const outcome = await attempt(() => check(subject));
  return outcome.status === "error" ? unchecked(`not checked here: ${outcome.message}`) : outcome;
};

// src/flows/reader/as-built.ts
function compareManifest(manifest, { record, isSnapshot }) {
  const result = (status, message) => ({
    name: SAME_MANIFEST,
    status,
    message
  });
  if (manifest.article.id !== record.id)
    return result("fail", "the manifest served there is that of another article");
  const hasSameReceipt = record.verifiedAt !== void 0 && manifest.verifier?.verified_at === record.verifiedAt;
  if (isSnapshot || hasSameReceipt) {
    return receiptedHash(manifest) === record.receiptedHash ? result("pass", "the manifest is the one that this page was built for") : result("fail", "the manifest has been changed since this page was built");
  }
  return manifestHash(manifest) === record.manifestHash ? result("pass", "the manifest is the one that this page was built for, apart from its receipt") : result("warn", "the article has been revised since this page was built");
}
var signatureAsBuilt = ({ record, isSnapshot }) => async (subject) => {
  const outcome = await orCaveat(attestationValid.run)(subject);
  const wasSigned = record.isSigned && record.manifestHash === manifestHash(subject.manifest);
  if (outcome.fact !== "absent" || !wasSigned) return outcome;
  const message = "the build had a signature, and none is served for this receipt";
  return found("missing", (isSnapshot ? warn : unchecked)(message));
};
function doubtOnStatement(manifest, statement, results, { record, isSnapshot }) {
  const isSigned = results.some(
    ({ name, status }) => name === attestationValid.name && status === "pass"
  );
  if (isSigned || canonicalHash(statement) === record.statementHash) return void 0;
  const hasSameReceipt = receiptedHash(manifest) === record.receiptedHash;
  const isDoubted = isSnapshot ? hasSameReceipt : record.manifestHash === manifestHash(manifest) && (record.isSigned ?? (hasSameReceipt && record.statementHash !== void 0));
  if (!isDoubted) return void 0;
  return {
    name: "verifier_untouched",
    status: isSnapshot ? "fail" : "warn",
    fact: "swapped",
    message: "the statement is not the one that the build had, and no signature confirms it"
  };
}
var asCaveat = (result) => ({
  ...result,
  status: "warn",
  ...result.status === "error" && { unchecked: true }
});
function requiredAsBuilt(result, { isSnapshot }) {
  if (result.fact === "absent" || result.fact === "missing") return result;
  const isUnserved2 = ["anchor_valid", "ledger_valid"].includes(result.name) && result.message.includes(NOT_BEING_SERVED);
  return isSnapshot && isUnserved2 ? { ...result, status: "fail", fact: "unserved" } : asCaveat(result);
}

// src/flows/reader/browser-checks.ts
var entryFileMatch = async (subject) => {
  const outcome = await skillMdHashMatch.run({ ...subject, statusOf: () => "pass" });
  if (outcome.fact !== "missing") return outcome;
  const hidden = found(
    "hidden",
    unchecked(`${outcome.message} that a stranger can read: it is private, or gone`)
  );
  const judged = await underWaiver(
    ["skill_repo_public", "skill_commit_exists"],
    waivable(hidden),
    subject
  );
  return judged.waived ? { ...judged, because: "moot" } : hidden;
};
var walletMatch = async (subject) => {
  const outcome = await walletSigValid.run(subject);
  const wasAccepted = outcome.status === "fail" && outcome.fact === void 0 && subject.manifest.verifier?.checks_passed.includes("wallet_sig_valid") && await isAsReceipted(subject);
  return wasAccepted ? unchecked("the receipt lists the signature as good, and a browser cannot ask the wallet") : outcome;
};
function browserChecks(isServed) {
  const unavailable = CHECKS.filter(
    (check) => !check.inBrowser || isServed && check === filesListed
  );
  return {
    ...Object.fromEntries(unavailable.map(({ name }) => [name, () => moot("beyond a browser")])),
    [skillMdHashMatch.name]: orCaveat(entryFileMatch),
    [walletSigValid.name]: orCaveat(walletMatch),
    [anchorValid.name]: orCaveat(anchorValid.run),
    [attestationValid.name]: orCaveat(attestationValid.run),
    [ledgerValid.name]: orCaveat(ledgerValid.run),
    [labelPresent.name]: (subject) => labelPresent.run({ ...subject, placement: { isBuilt: subject.policy.layout === "mixed" } })
  };
}

// src/flows/reader/unserved.ts
var ANY_SIZE = { ...SIZE_LIMITS.file, bytes: Infinity };
async function isUnserved(files, path, sha2562) {
  let isPage;
  try {
    await files.scan(path, ANY_SIZE, (chunk) => isPage ??= looksLikeHtml(chunk));
    return isPage === true && !isHtml(path) && (await files.digest(path)).sha256 !== sha2562;
  } catch (error) {
    return error instanceof InputError;
  }
}
async function withoutUnserved(files, withheld) {
  const asked = await readFile(
    files,
    MANIFEST_NAME,
    SIZE_LIMITS.manifest
  ).then((bytes) => listedFiles(readManifest(bytes).manifest)).catch(() => [{ path: MANIFEST_NAME }]);
  const entries = new Map(files.entries);
  await mapConcurrently(asked, 8, async ({ path, sha256: sha2562 }) => {
    if (!withheld.includes(path) && await isUnserved(files, path, sha2562)) entries.delete(path);
  });
  return { ...files, entries };
}

// src/flows/reader/withheld.ts
var WITHHELD = "is not published, so it was not checked here";
var HASH_CHECKS = [contentHashMatch.name, assetsHashMatch.name];
function without(withheld, { files, replacing }) {
  if (withheld.length === 0) return { files, replacing };
  const refusal = (path) => withheld.includes(path) ? Promise.reject(new Outage(`${quote(baseName(path))} ${WITHHELD}`)) : void 0;
  const lenient = CHECKS.map(({ name, run }) => [
    name,
    async (subject) => {
      const outcome = await attempt(() => (replacing[name] ?? run)(subject));
      if (outcome.status !== "error" || !outcome.message.includes(WITHHELD)) return outcome;
      return HASH_CHECKS.includes(name) ? found("withheld", unchecked(outcome.message)) : moot(outcome.message);
    }
  ]);
  return {
    files: {
      entries: new Map([...files.entries, ...withheld.map((path) => [path, "file"])]),
      digest: (path) => refusal(path) ?? files.digest(path),
      scan: (path, ...rest) => refusal(path) ?? files.scan(path, ...rest)
    },
    replacing: Object.fromEntries(lenient)
  };
}

// src/flows/reader/witnesses.ts
var RECIPE_CLAIMS = ["skill_repo_public", "skill_commit_exists"];
var resultsOf = ({ checked, fromReceipt, fromBuild }) => [
  ...checked,
  ...fromReceipt,
  ...fromBuild
];
var resultIn = (witnesses, check) => resultsOf(witnesses).find(({ name }) => name === check);
function stateOfFiles({ checked, fromBuild }) {
  const hashes3 = [...checked, ...fromBuild].filter(({ name }) => HASH_CHECKS.includes(name));
  if (hashes3.some(({ status, fact }) => status === "fail" && !fact)) return "wrong";
  return hashes3.every(({ status }) => status === "pass") ? "intact" : "unseen";
}
function outweighs(older, newer) {
  if (newer.status === "fail") return false;
  if (older.waived) return !newer.waived;
  if (older.fact === "unshown") return newer.status === "pass" || Boolean(newer.unchecked);
  return older.status === "fail" && newer.status !== "pass";
}
function oneResultEach({ checked, fromBuild, fromReceipt }) {
  const told = /* @__PURE__ */ new Map();
  for (const result of [...checked, ...fromBuild, ...fromReceipt]) {
    const newer = told.get(result.name);
    if (!newer || outweighs(result, newer)) told.set(result.name, result);
  }
  const isRecipeHidden = checked.some(({ fact }) => fact === "hidden");
  const isTold = (result) => told.get(result.name) === result && !(isRecipeHidden && result.status === "pass" && RECIPE_CLAIMS.some((name) => name === result.name));
  return {
    checked: checked.filter(isTold),
    fromBuild: fromBuild.filter(isTold),
    fromReceipt: fromReceipt.filter(isTold)
  };
}

// src/flows/reader/read-article.ts
var recipeClaims = (receipt, { undecided }) => RECIPE_CLAIMS.map(
  (name) => receipt?.checks_passed.includes(name) ? { name, status: "pass", message: `listed as passed on ${receipt.verified_at}` } : {
    name,
    status: "warn",
    message: receipt ? "the receipt does not list this" : undecided ? UNDECIDED : "no receipt is tied to this version",
    unchecked: true
  }
);
async function examine({ served, files: given, policy, ...rest }, own) {
  const known = served?.record ?? own;
  const withheld = known?.withheld?.filter((path) => served ?? !given.entries.has(path)) ?? [];
  const { files, replacing } = without(withheld, {
    files: served ? await withoutUnserved(given, withheld) : given,
    replacing: {
      ...browserChecks(served !== void 0),
      ...served && { attestation_valid: signatureAsBuilt(served) }
    }
  });
  const waivers = known ? policy.waivers : [];
  const keeping = known?.keptByBot ? BY_BOT : own && BY_AUTHOR;
  const under = (categories) => verifyArticle(
    { ...rest, files, policy: { ...policy, waivers, categories }, keeping },
    { replacing }
  );
  const first = await under(policy.categories);
  const [form] = first.report.checks;
  const { report, document } = !served && form?.fact === "category" ? await under("any") : first;
  const results = report.checks.map((result) => result.name === form?.name ? form : result).filter(({ status }) => status !== "skip");
  return { files, results, manifest: document?.manifest };
}
async function exhibitsOf(manifest, { files, policy }, hasLog) {
  const transcript = hasLog ? transcriptPathOf(manifest) : void 0;
  return {
    aicpm: await readAicpm({ files, policy }, contentPathOf(manifest)).catch(() => void 0),
    making: transcript === void 0 ? void 0 : await import("./checks.support.making.js").then(({ readMaking }) => readMaking({ manifest, files }, transcript)).catch(() => void 0),
    ledger: hasLedger(files) ? await import("./evidence.ledger.article-ledger.js").then(({ readLedger }) => readLedger(files)).catch(() => []) : []
  };
}
async function comparedWithSite(manifest, source, served) {
  const shown = await matchBuiltPages(
    { path: contentPathOf(manifest), source },
    served.record.pages ?? [],
    served.fetchPage
  );
  return [compareManifest(manifest, served), ...shown ? [shown] : []];
}
var textOf = (files, entry) => isPost(entry) && files.entries.has(entry) ? sourceIn(files, entry) : void 0;
function withoutManifest(results, original) {
  const { account } = accountOf({ results });
  const witnesses = { checked: results, fromReceipt: [], fromBuild: [] };
  return {
    verdict: verdictOf(results),
    account,
    ...witnesses,
    isReceiptTied: false,
    original,
    ledger: []
  };
}
async function readArticle({ index = [], ...request }) {
  const { served, policy } = request;
  const copies = served ? void 0 : await import("./flows.reader.copies.js");
  const original = await copies?.originalOf(request.files, index);
  if (copies && original?.isEdited)
    return withoutManifest([copies.editedSince(original.row)], original);
  const own = original?.isSame ? original.row : void 0;
  const { files, results, manifest } = await examine(request, own);
  if (!manifest) return withoutManifest(results);
  const content = contentPathOf(manifest);
  const text = await textOf(files, content);
  const built = served?.record.manifestHash === manifestHash(manifest) ? served.record : void 0;
  const hasLog = results.some(({ name }) => name === transcriptMatch.name);
  const exhibits = await exhibitsOf(manifest, { files, policy }, hasLog);
  const statement = await statementGivenFor(manifest, files);
  const doubt = served && statement && doubtOnStatement(manifest, statement, results, served);
  const found2 = results.map((result) => result.name === doubt?.name ? doubt : result).map(
    (result) => (
      // A log that could not be compared is not one that disagrees.
      result.name === transcriptMatch.name && !exhibits.making && result.status !== "error" ? { ...result, fact: result.fact ?? "uncompared" } : result
    )
  ).map((result) => {
    if (!result.required) return result;
    if (served && built) return requiredAsBuilt(result, served);
    return own && result.status === "error" ? asCaveat(result) : result;
  });
  const hasOtherText = found2.some(
    ({ name, status }) => name === "content_hash_match" && status === "fail"
  );
  const copy = copies?.judgeCopy(manifest, found2, original);
  const seen = oneResultEach({
    checked: copy?.checked ?? [
      ...found2,
      ...served ? await comparedWithSite(manifest, text, served) : []
    ],
    fromBuild: built?.checks ?? [],
    fromReceipt: []
  });
  const { account, fromReceipt } = accountOf({
    manifest,
    results: resultsOf(seen),
    statement: copy?.isStatementGenuine === false ? void 0 : statement,
    vouched: copy?.vouched,
    keptByBot: (served?.record ?? own ?? (copy?.vouched && original?.row))?.keptByBot,
    declared: built?.declared ?? (own?.use && !hasOtherText ? { use: own.use } : void 0)
  });
  const isReceiptTied = account.receipted && (copy?.isReceiptGenuine ?? true);
  const needsClaims = manifest.skill && (isReceiptTied || !account.receipted);
  const witnesses = oneResultEach({
    ...seen,
    // To list this as passed would say that pictures were checked, where there are none to check.
    checked: seen.checked.filter(({ fact }) => fact !== "none"),
    fromReceipt: [
      ...fromReceipt,
      ...needsClaims ? recipeClaims(isReceiptTied ? manifest.verifier : void 0, account) : []
    ]
  });
  return {
    verdict: verdictOf(resultsOf(witnesses)),
    manifest,
    ...witnesses,
    account,
    isReceiptTied,
    original,
    note: built?.declared?.note,
    source: text !== void 0 && isSource(content, text) ? text : void 0,
    ...exhibits
  };
}

// src/web/result-words.ts
var READERS_RESULTS = {
  [SAME_MANIFEST]: {
    title: "Same manifest as published",
    meaning: "The manifest is the one that this page was made for.",
    caveat: "The manifest has been revised since this page was made.",
    failure: "The manifest is not the one that this page was made for.",
    zh: {
      title: "来源清单与发布时一致",
      meaning: "来源清单正是生成本页时的那一份。",
      caveat: "本页生成之后，来源清单有过修订。",
      failure: "来源清单不是生成本页时的那一份。"
    }
  },
  [PAGE_MATCH]: {
    title: "The page that you read",
    meaning: "The published page shows the text of the source. Whatever else it shows was not checked.",
    caveat: "The published page does not show all of the text of the source, word for word.",
    zh: {
      title: "你读到的页面",
      meaning: "已发布的页面显示了源文件中的文字，页面上的其他内容则未作检查。",
      caveat: "已发布的页面没有逐字显示源文件中的全部文字。"
    }
  },
  [SITE_RECORD]: {
    title: "This site's own record",
    meaning: "This site has the very same manifest, and lists its article as verified.",
    zh: { title: "本站的记录", meaning: "本站有完全相同的来源清单，并将该文章列为查验通过。" }
  }
};
function unknownWords(name) {
  const words = { title: name, meaning: "" };
  return { ...words, zh: words };
}
var wordsOf = (name) => checkNamed(name) ?? READERS_RESULTS[name] ?? unknownWords(name);
var wordingOf = (name) => t(wordsOf(name), wordsOf(name).zh);
var titleOf = (name) => wordingOf(name).title;
var factWords = {};
async function loadWordsFor(results) {
  if (results.some(({ fact }) => fact)) factWords = (await import("./web.fact-words.js")).FACT_WORDS;
}
var isOpen = ({ status, unchecked: unchecked2, fact, waived }) => (status === "error" || Boolean(unchecked2)) && !fact && !waived;
function findingOf(result) {
  const { name, status, fact, waived, required, unchecked: unchecked2 } = result;
  const { title, meaning, caveat: caveat2, failure } = wordingOf(name);
  const unexplained = t(`${title}: this did not pass.`, `${title}：未通过。`);
  if (isOpen(result)) return t(`${title}: this could not be checked.`, `${title}：未能检查。`);
  if (fact) {
    const phrase = factWords[name]?.[fact];
    return phrase ? t(...phrase) : unexplained;
  }
  if (status === "pass") return meaning;
  if (waived && (!required || unchecked2)) return unexplained;
  return (status === "fail" && !required ? failure : caveat2) ?? unexplained;
}
function sentenceOf(result) {
  const { waived, required } = result;
  const finding = findingOf(result);
  if (waived)
    return t(
      `${finding} The publisher knows, and says: “${waived.reason}”`,
      `${finding}出版方已知情，并说明：“${waived.reason}”`
    );
  return required ? t(
    `${finding} This publication requires this check to pass.`,
    `${finding}本刊要求这项检查必须通过。`
  ) : finding;
}

// src/web/answers-view.ts
var answer = (question, ...sentences) => h(
  "section",
  { class: "card" },
  h("h2", {}, question),
  sentences.map((sentence2) => sentence2 && h("p", {}, sentence2))
);
var worded = (sentence2) => sentence2.map((part) => typeof part === "string" ? part : h("bdi", {}, shownName(part.name)));
function whatView({ article }, { keptByBot }, articleUrl) {
  const [words, files] = [article.word_count, article.assets?.length];
  const category = article.category.replace(/^_/, "");
  const license = article.license === "ARR" ? t("all rights reserved", "保留所有权利") : article.license;
  return answer(
    t("What was produced?", "这是什么？"),
    t(
      `An article${words === void 0 ? "" : ` of ${count(words, "word")}`} in ${category}${files ? `, with ${count(files, "other file")}` : ""}.`,
      `“${category}”栏目的一篇文章${words === void 0 ? "" : `，约 ${digitsOf(words)} 字`}${files ? `，另有 ${files} 个文件` : ""}。`
    ),
    keptByBot && t(
      "The record covers its text, and no image or other file.",
      "记录只涵盖正文，不包括图片及其他文件。"
    ),
    license ? t(`Licence: ${license}.`, `使用许可：${license}。`) : !keptByBot && t("No licence is declared.", "未声明使用许可。"),
    articleUrl && link(articleUrl, t("Read the article", "阅读原文"))
  );
}
function recipeView({ skill, generation }, account) {
  const model = generation.model && h("b", {}, h("bdi", {}, generation.model));
  const says = isAuthorsWord(account) ? t("The author says: ", "据作者所述：") : t("The manifest says: ", "据来源清单：");
  if (!skill)
    return [
      model ? [says, t(["the model ", model, ". "], ["由模型 ", model, " 写成。"])] : t("No model is named. ", "未注明模型。"),
      // The bot pins a post's recipe only when it gives the receipt.
      account.receipted ? t("No recipe was published.", "未公开生成方案。") : t("The manifest names no recipe.", "来源清单没有注明生成方案。")
    ];
  const recipe = link(tryRepoUrl(skill.repo_url)?.url ?? "", h("bdi", {}, skill.name));
  const version = h("code", {}, skill.repo_commit.slice(0, 10));
  return [
    says,
    t(
      ["the model ", model, ", following the recipe ", recipe, " at version ", version, "."],
      ["由模型 ", model, " 按照生成方案 ", recipe, "（版本 ", version, "）写成。"]
    )
  ];
}
function howView(manifest, reading) {
  const { account, source, original } = reading;
  const [{ generation }, { use }] = [manifest, account];
  const isUnknownCopy = source !== void 0 && resultIn(reading, SITE_RECORD) && (!original?.isSame || original.row.use !== void 0);
  return answer(
    t("What produced it?", "由什么生成？"),
    use ? h("b", {}, USE_WORDS[language][use], t(".", "。")) : isUnknownCopy && t(
      "This site has no record of how AI was used for this text. Its source, shown below, may say.",
      "本站没有这份正文如何使用 AI 的记录，下方的源文件中可能有说明。"
    ),
    recipeView(manifest, account),
    generation.harness && t(`Run with ${generation.harness}.`, `运行工具：${generation.harness}。`)
  );
}
function signatureView(reading) {
  const signature = resultIn(reading, "signature_valid");
  if (!signature) return void 0;
  if (signature.status !== "pass") return sentenceOf(signature);
  const files = stateOfFiles(reading);
  if (files === "wrong")
    return t(
      "The signature is for other files than these, so it does not vouch for them.",
      "签名针对的不是这些文件，因此不能为它们担保。"
    );
  if (files !== "intact")
    return t(
      "The manifest is signed. Not all of the files that it describes could be compared with it.",
      "来源清单带有签名，但它所描述的文件未能全部比对。"
    );
  const key = resultIn(reading, "key_registered");
  if (key?.status === "pass")
    return t("Signed with a key registered to that account.", "已用该账号登记的密钥签名。");
  return key && !key.unchecked ? t(
    "Signed with a key that is not tied to a named account.",
    "已签名，但密钥未与所注明的账号关联。"
  ) : t(
    "Signed, with a key whose owner was not checked here.",
    "已签名，但这里没有核对密钥属于谁。"
  );
}
function whoView({ author }, reading, accountsUrl) {
  const { account } = reading;
  const hasWallet = resultIn(reading, "wallet_sig_valid")?.status === "pass" && stateOfFiles(reading) === "intact";
  return answer(
    t("Who answers for it?", "谁为它负责？"),
    !account.author && t("No author is named.", "未注明作者。"),
    ...authorSentences(account, language).map(worded),
    author.github && accountsUrl && link(
      `${accountsUrl}/${author.github}`,
      t(`The account @${author.github}`, `账号 @${author.github}`)
    ),
    signatureView(reading),
    hasWallet && [
      t("Signed by the wallet ", "钱包签名："),
      h("code", {}, author.wallet),
      t(".", "")
    ]
  );
}
function untiedReceiptView(reading) {
  const tie = resultIn(reading, "verifier_untouched");
  if (tie && tie.status !== "pass" && !isOpen(tie)) return sentenceOf(tie);
  if (reading.account.undecided)
    return t(
      "It carries a receipt. A file could not be read, so it is not known whether that covers these files.",
      "本文带有回执。由于有文件无法读取，无法得知回执是否适用于这些文件。"
    );
  return stateOfFiles(reading) === "wrong" ? t("Its receipt does not cover these files.", "它的回执不适用于这些文件。") : t(
    "It carries a receipt, which is not shown to be the publication’s for these files.",
    "本文带有回执，但无法表明那是刊物为这些文件出具的。"
  );
}
function receiptView({ verifier }, reading) {
  if (!verifier)
    return reading.account.receipted ? t(
      "This site has a receipt for this version, which this copy lacks.",
      "本站有当前版本的回执，这份副本中没有。"
    ) : t("It carries no receipt from the publication.", "本文没有附带刊物的回执。");
  if (!reading.isReceiptTied) return untiedReceiptView(reading);
  const { signer, status } = resultIn(reading, "attestation_valid") ?? {};
  if (!signer) {
    const given = time(verifier.verified_at);
    return t(
      ["The receipt says that the publication's verifier checked it on ", given, "."],
      ["回执称，刊物的校验程序于 ", given, " 查验过本文。"]
    );
  }
  const workflow = h("code", {}, baseName(signer.workflow));
  const repository = link(`https://github.com/${signer.repository}`, signer.repository);
  const logged = time(signer.logged_at);
  return [
    t(
      [
        "The workflow ",
        workflow,
        " of ",
        repository,
        " signed the receipt, and a public log recorded that on ",
        logged,
        "."
      ],
      [
        "仓库 ",
        repository,
        " 的工作流 ",
        workflow,
        " 为回执签了名，公开日志于 ",
        logged,
        " 记录在案。"
      ]
    ),
    status !== "pass" && t(
      " Whether that is the publication's own is not confirmed.",
      "尚不能确认这是刊物自己的签名。"
    )
  ];
}
function answersView(manifest, reading, { articleUrl, editor, accountsUrl }) {
  const { account } = reading;
  const isWhole = reading.checked.every(
    ({ status, unchecked: unchecked2 }) => status !== "error" && !unchecked2
  );
  return h(
    "div",
    { class: "answers" },
    whatView(manifest, account, articleUrl),
    howView(manifest, reading),
    whoView(manifest, reading, accountsUrl),
    answer(
      t("Who checked?", "谁查验过？"),
      isWhole ? t("Your browser did, just now.", "你的浏览器刚刚查验过。") : t(
        "Your browser did, just now, as far as it could.",
        "你的浏览器刚刚查验了它能查验的部分。"
      ),
      receiptView(manifest, reading),
      ...reviewSentences(account, language, editor).map(worded)
    )
  );
}

// src/report/rule-texts.ts
var scopeOf = ({ name, status }) => status === "skip" ? void 0 : checkNamed(name)?.proves;

// src/web/results-view.ts
var messagesOf = (check) => findingsOf(check).map(({ message }) => message);
function reasons(checks) {
  const status = ["fail", "error", "warn"].find(
    (worst2) => checks.some((check) => check.status === worst2)
  );
  const worst = checks.filter((check) => check.status === status);
  const open = [...new Set(worst.filter(isOpen).map(({ name }) => `“${titleOf(name)}”`))];
  const sentences = [
    ...new Set(worst.filter((check) => !isOpen(check)).map(sentenceOf)),
    ...open.length > 0 ? [
      t(
        `Could not be checked, so nothing is known either way: ${open.join(", ")}.`,
        `以下项目未能检查，因此没有结论：${open.join("、")}。`
      )
    ] : []
  ];
  return worst.length > 0 && [
    h(
      "ul",
      {},
      sentences.map((sentence2) => h("li", {}, sentence2))
    ),
    // These are the article's own words, and the very thing that a reader has to weigh.
    worst.map(
      ({ name, message, unchecked: unchecked2, fact }) => name === PAGE_MATCH && !unchecked2 && !fact && h("blockquote", { dir: "auto" }, message.slice(Math.max(0, message.indexOf("“"))))
    ),
    technical(...worst.flatMap(messagesOf))
  ];
}
function checkList(checks) {
  const item = (check) => h(
    "li",
    { class: check.status, "data-check": check.name, "data-status": check.status },
    mark(check.status),
    h(
      "div",
      {},
      h("b", {}, titleOf(check.name)),
      " ",
      h("span", { class: "word" }, STATUSES[isOpen(check) ? "error" : check.status][1]),
      h("p", {}, sentenceOf(check)),
      technical(...messagesOf(check), ...[scopeOf(check) ?? []].flat())
    )
  );
  const passedLast = checks.toSorted(
    (a, b) => Number(a.status === "pass") - Number(b.status === "pass")
  );
  return h("ul", { class: "checks" }, passedLast.map(item));
}
function allChecks(checks, ...lists) {
  const passed2 = checks.filter(({ status }) => status === "pass").length;
  return fold(
    t(
      `${checks.length === 1 ? "1 check" : `All ${checks.length} checks`} (${passed2} passed)`,
      `${checks.length === 1 ? "" : "全部 "}${checks.length} 项检查（${passed2} 项通过）`
    ),
    lists
  );
}

// src/web/banner-view.ts
function aboutPass({ checked, account }) {
  if (checked.some(({ fact }) => fact === "extras"))
    return t(
      "The files that the manifest lists are exactly those that the publication accepted. Nothing vouches for the notes beside them.",
      "来源清单列出的文件与刊物接受的完全一致，随附的说明文件则无人担保。"
    );
  return account.keptByBot ? t(
    "The source file is exactly the one that the publication recorded.",
    "源文件与刊物记录的完全一致。"
  ) : t(
    "The files are exactly those that the author put their name to.",
    "这些文件与作者署名担保的完全一致。"
  );
}
async function troubleView(reading, standing) {
  const { leadOf, OVER_HTTP } = await import("./web.trouble-words.js");
  const results = resultsOf(reading);
  const lead = leadOf(standing, results, {
    hasReceipt: reading.manifest?.verifier !== void 0,
    areFilesIntact: stateOfFiles(reading) === "intact"
  });
  const isOverHttp = !isSecureContext && results.some(({ name, unchecked: unchecked2, fact }) => name === "attestation_valid" && unchecked2 && !fact);
  return [
    h("p", {}, lead),
    comparisonView(reading),
    reasons(results.filter(({ name }) => name !== SITE_RECORD)),
    isOverHttp && h("p", {}, OVER_HTTP)
  ];
}
function comparisonView(reading) {
  const [compared, id] = [resultIn(reading, SITE_RECORD), reading.original?.row.id];
  const words = t("See this site’s page for that article.", "查看本站上这篇文章的查验页面。");
  return compared && h(
    "p",
    {},
    sentenceOf(compared),
    id && [t(" ", ""), h("a", { href: siteUrl(`verify/${id}/`).href }, words)]
  );
}
async function bannerView(reading) {
  const { verdict, account } = reading;
  const standing = standingOf(verdict, account.receipted);
  const page = resultIn(reading, PAGE_MATCH);
  return verdictBanner(
    { verdict, receipted: account.receipted },
    standing === "PASS" ? [
      h("p", {}, aboutPass(reading)),
      page && h("p", {}, sentenceOf(page)),
      comparisonView(reading)
    ] : await troubleView(reading, standing)
  );
}

// src/manifest/mirrors.ts
function throughMirrors(url, mirrors) {
  const [mirror] = mirrors.filter(({ from }) => url.startsWith(from)).sort((a, b) => b.from.length - a.from.length);
  return mirror ? mirror.to + url.slice(mirror.from.length) : url;
}

// src/adapters/browser/raw-files.ts
var RAW_URLS = {
  "github.com": (repo, commit, path) => `https://raw.githubusercontent.com/${repo}/${commit}/${encodePath(path)}`,
  "gitlab.com": (repo, commit, path) => `https://gitlab.com/api/v4/projects/${encodeURIComponent(repo)}/repository/files/${encodeURIComponent(path)}/raw?ref=${commit}`,
  "codeberg.org": (repo, commit, path) => `https://codeberg.org/api/v1/repos/${repo}/raw/${encodePath(path)}?ref=${commit}`,
  "bitbucket.org": (repo, commit, path) => `https://api.bitbucket.org/2.0/repositories/${repo}/src/${commit}/${encodePath(path)}`
};
function openRawFiles(http, mirrors) {
  return {
    isPublic: () => Promise.reject(new Outage("a browser cannot run git")),
    findCommits: (_repo, prefix) => Promise.resolve([prefix]),
    async readFile(repo, commit, path) {
      const url = throughMirrors(RAW_URLS[repo.host](repo.path, commit, path), mirrors);
      const { status, body } = await http(url, { limit: SIZE_LIMITS.entryFile });
      if (status === 200) return body;
      if (status === 404) return void 0;
      throw new Outage(`${repo.host} answered ${status}`);
    }
  };
}

// src/adapters/http/client.ts
import pLimit from "../vendor/p-limit.js";
var RateLimited = class extends Outage {
};
var ATTEMPTS = 3;
var REQUESTS_PER_HOST = 6;
var FAILURES_BEFORE_GIVING_UP = 4;
async function readBounded(response, limit, origin, truncate = false) {
  const reader = response.body?.getReader();
  const chunks = [];
  for (let size = 0, next; (next = await reader?.read()) && !next.done; chunks.push(next.value)) {
    if ((size += next.value.length) > limit.bytes) {
      await reader?.cancel();
      if (truncate) return concat([...chunks, next.value]);
      throw new Outage(`${origin} sent more than ${describeLimit(limit)}`);
    }
  }
  return concat(chunks);
}
async function send(url, request, timeoutSeconds, transport) {
  const { method, body, redirect, limit = SIZE_LIMITS.response, discardBody } = request;
  const headers = new Headers(request.headers);
  const target = new URL(url);
  if (target.username || target.password) {
    headers.set(
      "authorization",
      `Basic ${toBase64(utf8(decodeURIComponent(`${target.username}:${target.password}`)))}`
    );
    target.username = target.password = "";
  }
  const signal = AbortSignal.timeout(timeoutSeconds * 1e3);
  const response = await transport(target, {
    method,
    headers,
    body,
    redirect,
    signal
  });
  if (discardBody) await response.body?.cancel();
  const bytes = discardBody ? new Uint8Array() : await readBounded(response, limit, url.origin, request.truncate);
  return { status: response.status, headers: response.headers, body: bytes };
}
function isProxyRefusal(error) {
  return error instanceof Error && (/^Proxy (response|Authentication)/.test(error.message) || isProxyRefusal(error.cause));
}
async function sendWithRetries(url, request, timeoutSeconds, { fetch: transport = (...args) => fetch(...args), isRateLimit }) {
  for (let attempt2 = 1; ; attempt2++) {
    let problem;
    try {
      const response = await send(url, request, timeoutSeconds, transport);
      if (isRateLimit?.(response))
        throw new RateLimited(
          `${url.origin} answered with a rate limit, so this run asks it no more`,
          "Run it again in a few minutes, or leave it to the next run."
        );
      if (response.status < 500 && response.status !== 429) return response;
      problem = response.status === 429 ? "is limiting our requests (429)" : `answered ${response.status}`;
    } catch (error) {
      if (error instanceof Outage) throw error;
      if (error instanceof Error && error.name === "TimeoutError") {
        throw new Outage(`${url.origin} did not answer within ${timeoutSeconds} s`);
      }
      if (isProxyRefusal(error) && (attempt2 === ATTEMPTS || request.once))
        throw new Outage(`${url.origin} could not be reached, since the proxy refused`, PROXY_HINT);
      problem = "could not be reached";
    }
    if (attempt2 === ATTEMPTS || request.once) throw new Outage(`${url.origin} ${problem}`);
    await sleep(200 * attempt2);
  }
}
function createHttp(timeoutSeconds, options = {}) {
  const hostOf = memoize((_origin) => ({
    inTurn: pLimit(options.atOnce ?? REQUESTS_PER_HOST),
    failures: []
  }));
  return async (address, request = {}) => {
    const url = new URL(address);
    const host = hostOf(url.origin);
    return host.inTurn(async () => {
      const last = host.failures.at(-1);
      if (host.failures.length >= FAILURES_BEFORE_GIVING_UP || last instanceof RateLimited)
        throw last;
      try {
        const response = await sendWithRetries(url, request, timeoutSeconds, options);
        host.failures = [];
        return response;
      } catch (error) {
        host.failures.push(error);
        throw error;
      }
    });
  };
}

// src/evidence/sigstore/trusted-root.ts
function parseTrustedRoot(bytes) {
  const root = parseJson(bytes);
  const has = (list, ...fields) => listAt(root, list).length > 0 && listAt(root, list).every(
    (item) => fields.every((keys) => valueAt(item, ...keys) !== void 0)
  );
  const log = [
    ["logId", "keyId"],
    ["publicKey", "rawBytes"],
    ["publicKey", "validFor", "start"]
  ];
  if (has("tlogs", ...log) && has("ctlogs", ...log) && has("certificateAuthorities", ["certChain", "certificates"], ["validFor", "start"]))
    return root;
  throw new InputError(
    "not a Sigstore trust root, with tlogs, ctlogs and certificateAuthorities",
    "Give one trusted_root.json. For Sigstore's public one, leave the option out."
  );
}

// src/web/outside.ts
var TIMEOUT_SECONDS = 8;
function browserOutside(settings) {
  const http = createHttp(TIMEOUT_SECONDS);
  const esplora = once(
    async () => (await import("./adapters.bitcoin.esplora.js")).openEsplora(settings.esploraUrl, http)
  );
  return {
    network: {
      skills: openRawFiles(http, settings.mirrors),
      bitcoin: { blockAt: async (height) => (await esplora()).blockAt(height) },
      keys: {
        findKey: () => Promise.reject(new Outage("GitHub does not let a browser read these"))
      }
    },
    sigstore: {
      home: () => Promise.resolve(settings.home),
      async trustedRoot() {
        const file = await trustRootFile().catch(ignoreInvalid);
        const bytes = file && new Uint8Array(await file.arrayBuffer());
        const root = bytes && unlessInvalid(() => parseTrustedRoot(bytes));
        if (root) return root;
        throw new Outage("the site does not serve Sigstore's trust root");
      },
      async verify(bundle, root) {
        if (!isSecureContext)
          throw new Outage("a browser checks signatures only on a page that is served over https");
        const verifier = await import("./adapters.sigstore.verify-in-browser.js").catch(() => {
          throw new Outage("Sigstore's code could not be loaded");
        });
        await verifier.verifyInBrowser(bundle, root);
      }
    }
  };
}

// src/web/timeline-view.ts
var LEDGER_EVENTS = {
  POLICY_LOADED: t("The files of that time were signed", "为当时的文件签名"),
  MEASUREMENT_OK: t("Checked: all as signed", "复查：与签名时一致"),
  DRIFT_DETECTED: t("Checked: no longer verified", "复查：不再通过"),
  ENFORCED: t("A rule was enforced", "执行了一条规则"),
  BUNDLE_EXPORTED: t("Exported as a bundle", "导出为证据包")
};
var ledgerEvents = (receipts, label = t("Ledger", "台账")) => receipts.map(({ timestamp, event_type, decision }) => [
  timestamp,
  `${label}${t(": ", "：")}${LEDGER_EVENTS[event_type]}${decision.details && ` (${decision.details})`}`
]);
function articleEvents({ generation, agreement, article, verifier }, { checked, ledger, isReceiptTied }) {
  const statusOf = (check) => checked.find(({ name }) => name === check)?.status;
  const isAnchorSound = isReceiptTied && ["pass", "warn"].includes(statusOf("anchor_valid") ?? "");
  const runs = statusOf("ledger_valid") === "pass" ? ledger : [];
  const anchor = checked.find(({ name, status }) => name === "anchor_valid" && status === "pass");
  const [, height, confirmedAt] = /block (\d+) at (\S+)$/.exec(anchor?.message ?? "") ?? [];
  return [
    [generation.finished_at, t("Written, the manifest says", "写成（据来源清单）")],
    [
      agreement?.accepted_at,
      t("Agreement accepted, the manifest says", "接受发布协议（据来源清单）")
    ],
    [article.published_at, t("Published, the manifest says", "发布（据来源清单）")],
    [
      verifier?.verified_at,
      isReceiptTied ? t("Receipt given", "出具回执") : t(
        "The date on a receipt that is not confirmed for these files",
        "回执上的日期（未确认该回执对应这些文件）"
      )
    ],
    [
      checked.find(({ signer }) => signer)?.signer?.logged_at,
      t("The receipt's signature entered in a public log", "回执的签名记入公开日志")
    ],
    [
      isAnchorSound ? verifier?.timestamp_anchor?.anchored_at : void 0,
      t("Sent to be timestamped, the receipt says", "提交时间戳申请（据回执）")
    ],
    [
      confirmedAt,
      t(
        `In Bitcoin block ${height ?? ""}: the manifest existed by then`,
        `记入比特币区块 ${height ?? ""}：来源清单此时已经存在`
      )
    ],
    ...runs.flatMap(
      (run, index) => ledgerEvents(
        run.receipts,
        runs.length > 1 ? t(`Ledger, run ${index + 1}`, `台账第 ${index + 1} 册`) : void 0
      )
    )
  ];
}
function timelineView(events) {
  const dated = events.flatMap(([timestamp, what]) => timestamp ? { timestamp, what } : []);
  dated.sort((a, b) => Date.parse(a.timestamp) - Date.parse(b.timestamp));
  return dated.length > 0 && fold(
    t("Timeline", "时间线"),
    h(
      "ol",
      { class: "timeline" },
      dated.map(({ timestamp, what }) => h("li", {}, time(timestamp), h("span", {}, what)))
    )
  );
}

// src/web/article-view.ts
function aboutSource(reading) {
  if (resultIn(reading, "content_hash_match")?.status === "fail")
    return t(
      "This is the text that was found. It is not the one that the manifest describes.",
      "这是实际取得的文本，它与来源清单所描述的不一致。"
    );
  const page = resultIn(reading, PAGE_MATCH);
  if (page?.fact === "unshown") return t("The checks cover this text.", "查验针对的是这份文本。");
  return page && !page.unchecked ? t(
    "Your browser has compared this text with the published page. That covers its words, and not pictures, where links lead, or any text that the page adds.",
    "你的浏览器已将这份文本与已发布的页面作了比对。比对只针对文字，不包括图片、链接的去向以及页面上多出的文字。"
  ) : t(
    "The checks cover this text. No page that was built from it has been compared with it here.",
    "查验只针对这份文本，这里没有将它与由它生成的页面作比对。"
  );
}
var sourceView = (source, reading) => section(
  t("The source that was checked", "所查验的源文件"),
  h("p", {}, aboutSource(reading)),
  h("pre", { class: "source", tabindex: "0", dir: "auto" }, source)
);
function aboutReceipt({ receipted, undecided }) {
  if (receipted)
    return t(
      "A browser cannot repeat these. They are the publication’s word, as of its receipt.",
      "浏览器无法重做这些检查，这是刊物出具回执时的说法。"
    );
  return undecided ? t(
    "A browser cannot check these. A file could not be read, so the receipt’s word for them is not used.",
    "浏览器无法进行这些检查。由于有文件无法读取，这里没有采用回执的说法。"
  ) : t(
    "A browser cannot check these, and no receipt is tied to these files.",
    "浏览器无法进行这些检查，也没有与这些文件对应的回执。"
  );
}
function checksView(reading, builtAt, isServed) {
  const { checked, fromReceipt, fromBuild } = reading;
  const group = (source, heading, about, checks) => checks.length > 0 && h(
    "section",
    { "data-source": source },
    h("h3", {}, heading),
    h("p", { class: "quiet" }, about),
    checkList(checks)
  );
  const built = time(builtAt);
  return allChecks(
    resultsOf(reading),
    group(
      "browser",
      t("Checked in your browser just now", "你的浏览器刚刚完成的检查"),
      isServed ? t("On the files as they are served at this moment.", "针对网站此刻提供的文件。") : t("On the files that you gave it.", "针对你提供的文件。"),
      checked
    ),
    group(
      "receipt",
      t("What only the publication can say", "只有刊物才能说明的事项"),
      aboutReceipt(reading.account),
      fromReceipt
    ),
    group(
      "build",
      t("Checked when this site was built", "生成本站时完成的检查"),
      t(
        ["The publication’s word, as of ", built, "."],
        ["这是刊物一方的说法，时间为 ", built, "。"]
      ),
      fromBuild
    )
  );
}
async function makingSection({ manifest, making, checked }) {
  const { user_inputs: inputs = [], prompt_template_sha256: template } = manifest?.generation ?? {};
  if (!manifest || !(making ?? template ?? inputs[0])) return void 0;
  const { makingView } = await import("./web.making-view.js");
  const fits = checked.some(({ name, status }) => name === "transcript_match" && status === "pass");
  return makingView(manifest, making, fits);
}
async function readingView(reading, { path, served }, settings, base) {
  await loadWordsFor(resultsOf(reading));
  const { account, manifest, aicpm, source } = reading;
  const { title = path, language: lang } = manifest?.article ?? reading.original?.row ?? {};
  const subtitle = manifest?.article.subtitle;
  const [built] = served?.record.pages ?? [];
  const text = resultIn(reading, "content_hash_match");
  const isPage = manifest && source === void 0 && text?.fact === void 0;
  const ownUrl = base && isPage ? new URL(encodePath(contentPathOf(manifest)), base).href : void 0;
  const notes = [.../* @__PURE__ */ new Set([reading.note, manifest?.generation.reproducibility_note])].filter(
    Boolean
  );
  const mayLinkAuthor = served !== void 0 || account.author?.confirmed;
  return [
    h(base ? "h1" : "h2", { class: "title", lang, dir: "auto" }, title),
    subtitle && h("p", { class: "subtitle", lang, dir: "auto" }, subtitle),
    await bannerView(reading),
    manifest && answersView(manifest, reading, {
      articleUrl: built === void 0 ? ownUrl : new URL(built, siteUrl("")).href,
      editor: settings.editor,
      accountsUrl: mayLinkAuthor ? settings.accountsUrl ?? "https://github.com" : void 0
    }),
    await makingSection(reading),
    notes.length > 0 && section(
      isAuthorsWord(account) ? t("The author’s note on how it was made", "作者对生成过程的说明") : t("Its own note on how it was made", "文章自附的生成说明"),
      notes.map((note) => h("blockquote", { dir: "auto" }, note))
    ),
    source !== void 0 && sourceView(source, reading),
    aicpm && (await import("./web.aicpm-view.js")).aicpmView(aicpm),
    checksView(reading, settings.builtAt, base !== void 0),
    manifest && timelineView(articleEvents(manifest, reading))
  ];
}
var readInBrowser = (request, settings) => readArticle({ ...request, policy: policyOfSite(settings), ...browserOutside(settings) });

export {
  utf8,
  toHex,
  fromHex,
  toBase64,
  toBase64Url,
  fromBase64,
  fromBase64Url,
  concat,
  startsWith,
  equalBytes,
  randomBytes,
  sha256,
  sha256Hex,
  isSha256Hex,
  SIZE_LIMITS,
  enforceLimit,
  requireFile,
  readFile,
  readOpening,
  pass,
  warn,
  fail,
  waivable,
  found,
  absent,
  lacking,
  moot,
  unchecked,
  OFFLINE,
  worstOf,
  attempt,
  isHtml,
  isMarkdown,
  isPost,
  looksLikeHtml,
  BOMS,
  encodingByBom,
  decodeText,
  encodeText,
  positionAt,
  LABEL_MARK,
  PLACED_MARK,
  isObject,
  valueAt,
  stringAt,
  listAt,
  parseJsonText,
  parseJson,
  formatJson,
  matchAt,
  attributesAt,
  memoize,
  once,
  MAX_POINTER_SIZE,
  parseLfsPointer,
  resolveListedPath,
  USE_WORDS,
  shownName,
  ledgerEvents,
  timelineView,
  schemaProblems,
  timestampOf,
  parseTimestamp,
  readManifest,
  isBot,
  canonicalize,
  canonicalHash,
  omit,
  receiptedHash,
  decodePublicKey,
  publicKeyOf,
  sign,
  verify,
  canonicalForm,
  manifestHash,
  LEDGER_DIR,
  POLICY_PATH,
  SUBJECT_PATH,
  HEAD_PATH,
  runFolder,
  receiptPath,
  runPaths,
  isLedgerFile,
  hasLedger,
  splitHeader,
  RECEIPT_SUFFIX,
  ledgerValid,
  hasLaterReceipt,
  manifestBefore,
  isProposed,
  isAsReceipted,
  HASH_CHECKS,
  resultsOf,
  readingView,
  readInBrowser
};
