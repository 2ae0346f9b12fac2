"use strict";
// src/core/bytes.ts
const {
  bytesToHex,
  hexToBytes,
} = require("../vendor/noble.hashes.utils.js");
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

// src/core/ed25519.ts
const noble = new Proxy((...args) => require("../vendor/noble.ed25519.js")(...args), { get: (_, name) => require("../vendor/noble.ed25519.js")[name] });
const sha512 = new Proxy((...args) => require("../vendor/noble.hashes.sha2.js").sha512(...args), { get: (_, name) => require("../vendor/noble.hashes.sha2.js").sha512[name] });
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
function decodeSshPublicKey(line) {
  const [type, blob = ""] = line.trim().split(/\s+/);
  return type === "ssh-ed25519" ? afterPrefix(fromBase64(blob), SSH_KEY_PREFIX) : void 0;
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
function importKeysWith(importer) {
  importKey = importer;
}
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
function errorAt(text, offset, cause, hint) {
  const position = positionAt(text, offset);
  const where = `line ${position.line}, column ${position.column}`;
  return new InputError(`${cause} (${where})`, hint, position);
}
var bytewise = new TextDecoder("latin1");
function markupOf(bytes) {
  const encoding = encodingByBom(bytes) ?? "utf-8";
  return (encoding === "utf-8" ? bytewise : new TextDecoder(encoding)).decode(bytes);
}

// src/core/words.ts
const distance = new Proxy((...args) => require("../vendor/fastest-levenshtein.js").distance(...args), { get: (_, name) => require("../vendor/fastest-levenshtein.js").distance[name] });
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
var SKILL_HISTORY_SECONDS = 120;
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

// src/core/json-diagnosis.ts
const parse = new Proxy((...args) => require("../vendor/humanwhocodes.momoa.js").parse(...args), { get: (_, name) => require("../vendor/humanwhocodes.momoa.js").parse[name] });
var syntaxTreeOf = (text) => parse(text).body;
var keyOf = ({ name }) => name.type === "String" ? name.value : name.name;
function fieldLocator(text) {
  const root = syntaxTreeOf(text);
  return (path) => {
    let node = root;
    let offset = root.loc.start.offset;
    for (const step of path) {
      const child = node.type === "Object" ? node.members.find((member) => keyOf(member) === step) : node.type === "Array" ? node.elements[Number(step)] : void 0;
      if (!child) break;
      offset = child.loc.start.offset;
      node = child.value;
    }
    return positionAt(text, offset);
  };
}
var SLIPS = [
  [/,(?=\s*[}\]])/y, "a trailing comma", "Remove the comma: JSON allows none before } or ]."],
  [/\/[/*]|#/y, "a comment", "Remove it: JSON has no comments."],
  [/[“”„‘’]/y, "curly quotes", 'Replace them with straight quotes ("), in a plain-text editor.'],
  [/'/y, "single quotes", 'Use double quotes (").'],
  [/```/y, "a Markdown code fence", "Remove the ``` lines around the JSON."],
  [/<{7}|={7}|>{7}/y, "a merge conflict marker", "Resolve the conflict."],
  [/[，：]/y, "full-width punctuation", "Use the ASCII comma and colon."],
  [
    /[^\S \t\r\n]|[\u200b-\u200f]/y,
    "an invisible or non-breaking space",
    "Delete it, or type an ordinary space."
  ]
];
var CURLY_CLOSE = [
  /[“”](?=\s*[,:]|\s*$)/,
  "curly quotes",
  'End the string with a straight quote (").'
];
var BACKSLASH = [
  /(?<!\\)(?:\\\\)*\\(?!["\\/bfnrt]|u[0-9a-fA-F]{4})/,
  "a lone backslash",
  "Write paths with forward slashes, and a real backslash as \\\\."
];
function findSlip(text) {
  const string = /"(?:[^"\\\r\n]|\\.)*("?)/y;
  for (let offset = 0; offset < text.length; offset++) {
    string.lastIndex = offset;
    const literal = string.exec(text);
    if (literal) {
      const closedWell = literal[1] && !/^\w/.test(text.charAt(string.lastIndex));
      for (const slip of closedWell ? [BACKSLASH] : [CURLY_CLOSE, BACKSLASH]) {
        const found = slip[0].exec(literal[0]);
        if (found) return [offset + found.index, slip];
      }
      if (!closedWell) return void 0;
      offset = string.lastIndex - 1;
      continue;
    }
    for (const slip of SLIPS) {
      slip[0].lastIndex = offset;
      if (slip[0].test(text)) return [offset, slip];
    }
  }
  return void 0;
}
function explainSyntax(text) {
  const slip = findSlip(text);
  if (slip) return errorAt(text, slip[0], `not valid JSON: ${slip[1][1]}`, slip[1][2]);
  const hint = "Look there for a missing comma, quote or bracket, or a line break inside a string.";
  try {
    syntaxTreeOf(text);
  } catch (error) {
    if (error instanceof Error && "offset" in error && typeof error.offset === "number") {
      const cause = error.message.replace(/\.? \(\d+:\d+\)$/, "");
      return errorAt(text, error.offset, `not valid JSON: ${cause}`, hint);
    }
  }
  const control = firstControlInString(text);
  return errorAt(text, control, "not valid JSON: a line break or tab inside a string", hint);
}
function firstControlInString(text) {
  for (const literal of text.matchAll(/"(?:[^"\\]|\\.)*"/g)) {
    const index = literal[0].search(/[^ -\uffff]/);
    if (index !== -1) return literal.index + index;
  }
  return 0;
}
function explainAmbiguity(text) {
  const at = (node, cause, hint) => errorAt(text, node.loc.start.offset, cause, hint);
  const search = (node) => {
    if (node.type === "String" && !node.value.isWellFormed()) {
      const hint = "Write the whole character, or remove the \\uD800–\\uDFFF escape.";
      return at(node, "a string holds a lone surrogate, which is half of a character", hint);
    }
    if (node.type === "Number" && !Number.isFinite(node.value)) {
      return at(node, "a number is too large for JSON readers to agree on", "Use a smaller one.");
    }
    const seen = /* @__PURE__ */ new Set();
    const children = node.type === "Object" ? node.members : node.type === "Array" ? node.elements : [];
    for (const child of children) {
      if (child.type === "Member") {
        if (seen.has(keyOf(child))) {
          const hint = "Keep one. Readers disagree on which of two equal keys counts.";
          return at(child, `duplicate key ${quote(keyOf(child))}`, hint);
        }
        seen.add(keyOf(child));
      }
      const found = (child.type === "Member" ? search(child.name) : void 0) ?? search(child.value);
      if (found) return found;
    }
    return void 0;
  };
  return search(syntaxTreeOf(text)) ?? new InputError("the JSON can be read in more than one way");
}

// src/core/json.ts
var isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
function valueAt(value, ...keys) {
  for (const key of keys) {
    value = isObject(value) && Object.hasOwn(value, key) ? value[key] : void 0;
  }
  return value;
}
function stringAt(value, ...keys) {
  const found = valueAt(value, ...keys);
  return typeof found === "string" ? found : void 0;
}
function listAt(value, ...keys) {
  const found = valueAt(value, ...keys);
  return Array.isArray(found) ? found : [];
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
var isMeantAsJson = (text) => /^\s*(\{|\[\s*["“\]]|\/[/*]|```json|$)/.test(text);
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

// src/core/results.ts
var PAGE_MATCH = "page_match";
var SAME_MANIFEST = "manifest_unchanged";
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
var VERDICTS = ["FAIL", "INCONCLUSIVE", "PASS_WITH_CAVEATS", "PASS"];
function reportOf({
  articles = [],
  checks = [],
  notes = []
}) {
  const found = /* @__PURE__ */ new Set([verdictOf(checks), ...articles.map((article) => article.verdict)]);
  const verdict = VERDICTS.find((candidate) => found.has(candidate)) ?? "PASS";
  const sorted = articles.toSorted((a, b) => a.path < b.path ? -1 : 1);
  return { verdict, green: isGreen(verdict), articles: sorted, checks, notes };
}
function extendReport(report, added) {
  return reportOf({
    articles: report.articles,
    checks: [...report.checks, ...added.checks ?? []],
    notes: [...report.notes, ...added.notes ?? []]
  });
}
var joinReports = (reports) => reportOf({
  articles: reports.flatMap(({ articles }) => articles),
  checks: reports.flatMap(({ checks }) => checks),
  notes: reports.flatMap(({ notes }) => notes)
});

// src/core/hash.ts
const nobleSha256 = new Proxy((...args) => require("../vendor/noble.hashes.sha2.js").sha256(...args), { get: (_, name) => require("../vendor/noble.hashes.sha2.js").sha256[name] });
var sha256 = (bytes) => nobleSha256(bytes);
var sha256Hex = (bytes) => toHex(sha256(bytes));
var isSha256Hex = (value) => typeof value === "string" && /^[0-9a-f]{64}$/.test(value);

// src/core/canonical.ts
const {
  default: serialize,
} = require("../vendor/canonicalize.js");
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

// src/core/time.ts
var timestampOf = (date) => date.toISOString().replace(/\.\d+Z$/, "Z");
var DATE_TIME = /^(\d{4}-\d\d-\d\d)T(?:[01]\d|2[0-3]):\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/;
function parseTimestamp(value) {
  const match = typeof value === "string" ? DATE_TIME.exec(value) : null;
  if (!match?.[1]) return void 0;
  const time = Date.parse(match[0]);
  if (Number.isNaN(time)) return void 0;
  return new Date(match[1]).toISOString().startsWith(match[1]) ? time : void 0;
}

// src/core/version.ts
var VERSION = "1.2.0";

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
function withFiles(base, files) {
  const added = [...files.keys()].map((path) => [path, "file"]);
  return {
    entries: new Map([...base.entries, ...added]),
    async digest(path) {
      const bytes = files.get(path);
      return bytes ? { sha256: sha256Hex(bytes), size: bytes.length } : base.digest(path);
    },
    async scan(path, limit, onChunk) {
      const bytes = files.get(path);
      if (!bytes) return base.scan(path, limit, onChunk);
      enforceLimit(quote(path), bytes.length, limit);
      onChunk(bytes);
    }
  };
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
var folderInRepository = (name, typed) => /^\.\/?$/.test(typed) ? "." : pathInRepository(name, typed);
function pathInRepository(name, typed) {
  const path = containedPath(typed);
  if (path) return path;
  throw new InputError(
    `${name} ${quote(typed)} is not a path inside the repository`,
    "Write it from the root, with forward slashes."
  );
}

// src/core/async.ts
function memoize(compute, keyOf2 = (...args) => args[0]) {
  const answers = /* @__PURE__ */ new Map();
  return (...args) => {
    const key = keyOf2(...args);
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
function inBatches(run) {
  let previous = Promise.resolve();
  let gathering;
  return (item) => {
    if (!gathering) {
      const items = [];
      const result = previous.then(async () => {
        await sleep(0);
        gathering = void 0;
        return run(items);
      });
      previous = result.catch(() => void 0);
      gathering = { items, result };
    }
    gathering.items.push(item);
    return gathering.result;
  };
}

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

// src/core/schema.ts
function fieldName(field) {
  const steps = field.map((step) => /^\d+$/.test(String(step)) ? `[${step}]` : `.${step}`);
  return steps.join("").replace(/^\./, "") || "the document";
}
function schemaProblems(validate, value, correct = () => void 0) {
  if (validate(value)) return [];
  const problems = /* @__PURE__ */ new Map();
  const errors = validate.errors ?? [];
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
  const field = error.instancePath.split("/").slice(1).map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  const name = fieldName(field);
  if (error.keyword === "additionalProperties") {
    const key = String(error.params.additionalProperty);
    const properties = valueAt(error.parentSchema, "properties");
    const known = isObject(properties) ? Object.keys(properties) : [];
    const meant2 = closest(
      key,
      known.filter((candidate) => valueAt(error.data, candidate) === void 0)
    );
    return {
      field: [...field, key],
      about: [...field, meant2 ?? key],
      message: `${name} has an unknown field ${quote(key)}`,
      hint: meant2 ? `Did you mean "${meant2}"?` : `Remove it. Known fields: ${listSome(known, 15)}.`
    };
  }
  if (error.keyword === "required") {
    const missing = [...field, String(error.params.missingProperty)];
    return { field: missing, message: `${fieldName(missing)} is missing`, hint: "Add the field." };
  }
  const shown = typeof error.data === "string" ? ` is ${quote(error.data)}, but` : "";
  const meant = correct(field, error.data) ?? closestAllowed(error);
  const corrected = meant === void 0 || meant === error.data ? void 0 : JSON.stringify(meant);
  return {
    field,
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

module.exports = {
  utf8,
  toHex,
  fromHex,
  toBase64,
  toBase64Url,
  decodeLeniently,
  fromBase64,
  fromBase64Url,
  concat,
  startsWith,
  equalBytes,
  randomBytes,
  SSH_KEY_PREFIX,
  decodePublicKey,
  decodeSshPublicKey,
  publicKeyOf,
  sign,
  isUsableKey,
  importKeysWith,
  verify,
  ExplainedError,
  InputError,
  Outage,
  messageOf,
  DISK_FULL_HINT,
  PROXY_HINT,
  hintOf,
  inFile,
  inFileAsync,
  ignoreInvalid,
  ignoreUnreadable,
  unlessInvalid,
  BOMS,
  encodingByBom,
  decodeText,
  encodeText,
  positionAt,
  errorAt,
  markupOf,
  clip,
  quote,
  shellWord,
  digitsOf,
  count,
  listSome,
  closest,
  compareText,
  syntaxTreeOf,
  keyOf,
  fieldLocator,
  SIZE_LIMITS,
  MAX_ASSETS,
  SKILL_HISTORY_SECONDS,
  describeLimit,
  enforceLimit,
  isObject,
  valueAt,
  stringAt,
  listAt,
  parseJsonText,
  parseJson,
  isMeantAsJson,
  formatJson,
  endOfString,
  PAGE_MATCH,
  SAME_MANIFEST,
  NOT_BEING_SERVED,
  verdictOf,
  isGreen,
  blocks,
  findingsOf,
  VERDICTS,
  reportOf,
  extendReport,
  joinReports,
  sha256,
  sha256Hex,
  isSha256Hex,
  canonicalize,
  canonicalHash,
  omit,
  timestampOf,
  parseTimestamp,
  VERSION,
  KIND_NAMES,
  requireFile,
  readFile,
  readOpening,
  withFiles,
  baseName,
  parentOf,
  joinPath,
  pathIn,
  isInside,
  encodePath,
  decodePath,
  foldName,
  containedPath,
  folderInRepository,
  pathInRepository,
  memoize,
  once,
  mapConcurrently,
  sleep,
  inBatches,
  MAX_POINTER_SIZE,
  isLfsPointer,
  parseLfsPointer,
  schemaProblems,
};
