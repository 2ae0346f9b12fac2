"use strict";
const {
  BUILT_IN_CATEGORIES,
  DEFAULT_CONTENT_DIR,
  DEFAULT_ENTRY_FILE,
  DELETED_ACCOUNT,
  LICENSES,
  MANIFEST_NAME,
  MAX_COMMIT_DIGITS,
  VERIFIER_DIR,
  attestationPathOf,
  canonicalForm,
  claimsOf,
  collidesWithBotFiles,
  contentPathOf,
  isAttestation,
  isBot,
  isBotFile,
  isDeclaration,
  isLitter,
  listedFiles,
  looseJson,
  looseText,
  manifestHash,
  manifestProblems,
  parseRepoUrl,
  portabilityCaveat,
  readManifestJson,
  receiptedHash,
  sameAuthor,
  sameLogin,
  sideCarOf,
  statementHashOf,
  statementPathOf,
  tryRepoUrl,
  waivedMessage,
} = require("./manifest.js");
const {
  ExplainedError,
  InputError,
  KIND_NAMES,
  MAX_POINTER_SIZE,
  Outage,
  SIZE_LIMITS,
  baseName,
  blocks,
  canonicalHash,
  clip,
  closest,
  containedPath,
  count,
  decodeLeniently,
  decodePath,
  decodePublicKey,
  describeLimit,
  encodePath,
  endOfString,
  fieldLocator,
  foldName,
  fromBase64,
  hintOf,
  ignoreInvalid,
  ignoreUnreadable,
  isLfsPointer,
  isObject,
  isUsableKey,
  joinPath,
  listAt,
  listSome,
  mapConcurrently,
  markupOf,
  memoize,
  messageOf,
  once,
  parentOf,
  parseJson,
  parseLfsPointer,
  pathIn,
  quote,
  readFile,
  requireFile,
  sha256Hex,
  startsWith,
  stringAt,
  timestampOf,
  utf8,
  valueAt,
  verdictOf,
  verify,
} = require("./core.js");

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
function parseHome(name, typed) {
  const [, repository, branch] = /^(?:(?:https:\/\/)?github\.com\/)?([\w-]+\/[\w.-]+?)(?:\.git)?\/?(?:@(\S+))?$/.exec(
    typed.trim()
  ) ?? [];
  if (repository) return { repository, branch };
  throw new InputError(
    `${name} ${quote(typed)} is not OWNER/NAME`,
    "Write it as in example/journal, or with its default branch as in example/journal@main."
  );
}
var isListed = (logins, login) => logins.some((listed) => sameLogin(listed, login));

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

// src/checks/support/git-attributes.ts
var isAttributesFile = (path) => /^(\.gitattributes[. ]*|gitatt~[1-4])$/i.test(
  baseName(path).replace(/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g, "")
);
var HARMLESS = /^(-text|binary|filter=lfs|[-!]?(diff|merge|delta|lockable|whitespace|linguist-[\w-]+)(=.*)?)$/;
var ATTRIBUTES_HINT = "Delete the file, or leave only `-text` and Git LFS settings in it. Then run `ai-audit update <folder>`.";
async function conversionBy(files, path) {
  const text = new TextDecoder().decode(await readFile(files, path, SIZE_LIMITS.config));
  const attribute = text.split("\n").filter((line) => !/^[ \t\r]*#/.test(line)).flatMap((line) => line.replace(/^[ \t\r]*("(\\.|[^"\\])*"|[^ \t\r]*)/, "").split(/[ \t\r]+/)).find((word) => word !== "" && !HARMLESS.test(word));
  return attribute && `${quote(path)} sets ${quote(attribute)}, which can make git change the hashed bytes in a checkout`;
}

// src/checks/support/receipt-state.ts
async function bindingOf(manifest, files) {
  const { verifier } = manifest;
  const paths = [...files.entries.keys()].filter(statementHashOf);
  if (!verifier || paths.length === 0) return { kind: "older" };
  const { holdsBlock, readStatement } = await Promise.resolve().then(() => require("./manifest.statement.js"));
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
  const { readStatement } = await Promise.resolve().then(() => require("./manifest.statement.js"));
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

// src/pages/kinds.ts
var isHtml = (path) => /\.(html?|xhtml)$/i.test(path);
var isMarkdown = (path) => /\.(mdx?|markdown|mdown|mkdn?|mkdown|mdoc|[qr]md)$/i.test(path);
var isPost = (path) => isHtml(path) || isMarkdown(path) || /\.(adoc|asciidoc|ad|rst|org|pandoc|pdc|textile|njk|liquid)$/i.test(path);
var isIndex = (path) => /^index\.\w+$/i.test(path) && isPost(path);
var looksLikeHtml = (bytes) => /^\s*<(!doctype|html|head|body|meta|title)\b/i.test(
  new TextDecoder().decode(bytes.subarray(0, 256))
);

// src/pages/label-marks.ts
var LABEL_MARK = "data-ai-audit";
var USE_MARK = "data-ai-use";
var PLACED_MARK = "data-ai-placed";
var KEPT_BACK_MARK = "data-ai-kept-back";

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
var HARMLESS2 = String.raw`[^"(&\\]*(?:\((?<=(?:var|rgba?|hsla?|calc)\()[^"(&\\]*){0,16}`;
var PLAIN = new RegExp(
  String.raw`(?:[^<]+|</(?!svg)[a-z][a-z\d]*>|<(?!(?:${NOTABLE})[${SPACE}/>])[a-z][a-z\d]*(?: (?!background)[\w-]+="${HARMLESS2}"){0,16}>){0,512}`,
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

// src/pages/loads/css.ts
var ESCAPE = String.raw`\\(?:[\da-f]{1,6}[\t\n ]?|[^])`;
var quoted = (mark) => String.raw`${mark}([^${mark}\\\n]*(?:${ESCAPE}[^${mark}\\\n]*)*)${mark}?`;
var TOKEN = new RegExp(
  String.raw`/\*[^]*?(?:\*/|$)|${quoted('"')}|${quoted("'")}|([@#]?(?:[\w\x80-\uffff-]+|${ESCAPE})+\(?)|[();{}]`,
  "gi"
);
var BARE_URL = new RegExp(String.raw`(?![\t\n ]*["'])([^)\\]*(?:${ESCAPE}[^)\\]*)*)\)?`, "iy");
var unescaped = (text) => text.replace(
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
      loads.push({ url: unescaped(url), as: rule === "@import" ? "style" : void 0 });
  };
  for (let at = 0, found2; found2 = matchAt(TOKEN, css, at); ) {
    const [token, double, single, word] = found2;
    at = found2.index + token.length;
    const text = double ?? single;
    const name = word === void 0 ? token : unescaped(word).toLowerCase();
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

// src/pages/loads/unpinned.ts
function syntaxOf(path) {
  if (/\.(svg|xhtml|xml)$/i.test(path)) return "xml";
  if (/\.css$/i.test(path)) return "css";
  if (/\.mdx$/i.test(path)) return "mdx";
  return isHtml(path) ? "html" : isMarkdown(path) ? "markdown" : void 0;
}
var parsedLoads = async (page) => loadsOfTags((await Promise.resolve().then(() => require("./pages.loads.parsed-tags.js"))).parsedTags(page));
async function loadsIn(syntax, bytes) {
  if (syntax === "html") return skimPage(bytes).loads ?? parsedLoads(bytes);
  const text = looseText(bytes);
  if (syntax === "css") return { loads: loadsOfCss(text), bases: [] };
  if (syntax === "xml") return loadsOfTags((await Promise.resolve().then(() => require("./pages.loads.xml-tags.js"))).xmlTags(text));
  if (!/!\[|[<{]|^import /m.test(text)) return { loads: [], bases: [] };
  const { pages, loads } = (await Promise.resolve().then(() => require("./pages.loads.markdown-loads.js"))).readMarkdown(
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
  const { describeNearMiss, MAX_DIAGNOSED_SIZE } = await Promise.resolve().then(() => require("./checks.support.near-miss.js"));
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
  const [opening, fence = "", language = ""] = FENCE.exec(text) ?? [];
  if (opening) {
    const format = FORMATS.get(language.toLowerCase() || fence) ?? "other";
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

// src/checks/label-present.ts
var hint3 = "Run `ai-audit update <folder> --label`, and sign again.";
async function isSourceFile(files, path) {
  const page = isHtml(path) && await readPage(files, path);
  return isSource(path, page ? looseText(page) : "");
}
async function judge(subject) {
  const file = contentPathOf(subject.manifest);
  if (subject.files.entries.get(file) !== "file") return moot("the content cannot be read");
  const skim = await contentSkimOf(subject);
  if (!skim && isHtml(file)) await subject.files.digest(file);
  const page = skim?.mayHaveLabel && await readPage(subject.files, file);
  const label = page && (await Promise.resolve().then(() => require("./pages.label-in-page.js"))).labelIn(page);
  if (label) {
    const fault = (await Promise.resolve().then(() => require("./checks.support.label-fault.js"))).faultOfLabel(label, subject.manifest);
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
    judge(subject).catch((error) => {
      ignoreInvalid(error);
      return found("unreadable", warn(`the label could not be read: ${messageOf(error)}`));
    })
  )
};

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

// src/checks/verifier-untouched.ts
var field = ["verifier"];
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
        { field, hint: `Restore that version. ${REVISE}` }
      );
    }
    case "disowned": {
      const commit = binding.statement.predicate.receipt_commit?.slice(0, 12) ?? "";
      return fail(
        `the bot has found that it never gave this receipt, which came in commit ${commit}`,
        { field, hint: RENEW }
      );
    }
    case "altered":
      return fail("the verifier block is not the one that was given for this manifest", {
        field,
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
      field,
      hint: `Restore it from that commit. ${REVISE}`
    });
  }
  if (origin.intrusion) return warn(describeIntrusion(origin.intrusion), { field, hint: RENEW });
  if (origin.outage)
    return unchecked(
      `who brought the receipt was not found out: ${origin.outage.message}`,
      origin.outage.hint
    );
  if (!origin.betterFit) return AS_GIVEN;
  return warn(
    `the receipt was committed in ${commit}, but fits the earlier version in ${origin.betterFit.slice(0, 12)} better`,
    { field, hint: RENEW }
  );
}
async function judge2(subject) {
  const { manifest, files, change, policy } = subject;
  const binding = await bindingOf(manifest, files);
  const standing = judgeBinding(binding);
  const intrusion = binding.kind === "given" && await subject.intrusionOf?.(binding.statement);
  if (intrusion)
    return (intrusion.byStranger ? fail : warn)(describeIntrusion(intrusion), {
      field,
      hint: RENEW
    });
  if (!change) return standing ?? judgeOlderReceipt(subject);
  const { judgeReceiptChange } = await Promise.resolve().then(() => require("./checks.support.receipt-change.js"));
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
  run: (subject) => subject.change || subject.manifest.verifier ? attempt(() => judge2(subject), {
    field,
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
    return !wallet && wallet_sig === void 0 ? absent("no wallet is named") : Promise.resolve().then(() => require("./checks.support.wallet.js")).then(({ judgeWallet }) => judgeWallet(subject));
  }
};

// src/checks/aicpm-valid.ts
async function readAicpm({ files, policy }, path) {
  const sniffer = aicpmSniffer();
  await files.scan(path, SIZE_LIMITS.file, sniffer.feed);
  if (!sniffer.found()) return void 0;
  const page = await readFile(files, path, SIZE_LIMITS.aicpmPage);
  const { verifyAicpm } = await Promise.resolve().then(() => require("./evidence.aicpm.verify.js"));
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
        return result ? (await Promise.resolve().then(() => require("./checks.support.passages.js"))).judgePassages(
          result,
          file,
          subject.manifest.generation.model ?? ""
        ) : absent("the page has no AICPM marking");
      },
      { file }
    );
  }
};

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
      async () => (await Promise.resolve().then(() => require("./checks.support.anchor-proof.js"))).judgeProof(subject, anchor.ref, details),
      details
    );
  }
};

// src/checks/attestation-valid.ts
var UNSIGNED = {
  ...absent("the receipt is not signed through Sigstore"),
  because: "unchecked",
  hint: "The scheduled run signs it, if its job has `id-token: write`. It checks before it signs, so the run after that one passes."
};
async function judge3({ manifest, files, policy }, sigstore, own) {
  const { judgeAttestation, readAttestation } = await Promise.resolve().then(() => require("./checks.support.attestation.js"));
  const { otherFormOf, signsStatement } = await Promise.resolve().then(() => require("./evidence.sigstore.bundle.js"));
  const { holdsBlock, readStatement } = await Promise.resolve().then(() => require("./manifest.statement.js"));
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
    return attempt(() => judge3(subject, sigstore, own), {
      file: attestationPathOf(own),
      hint: "Restore it from git history, or have a maintainer delete it. The scheduled run then signs anew."
    });
  }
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
    for (const [index, { path, sha256 }] of listedFiles(manifest).entries()) {
      if (sha256 === EMPTY_FILE) continue;
      const holders = [
        ...neighbours.withContent(sha256),
        ...index === 0 ? neighbours.withAsset(sha256) : []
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

// src/checks/github-oauth-match.ts
var field2 = ["author", "github"];
function fromBot(login, isMerged) {
  const message = `the pull request is from ${quote(login)}, and a bot cannot answer for an article`;
  return isMerged ? waivable(
    fail(message, {
      field: field2,
      hint: "Have the person behind it submit a revision under their own login, or add a waiver to the config."
    })
  ) : fail(message, {
    field: field2,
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
        (manifest.verifier || !submitted ? warn : fail)(message, { field: field2, hint: hint4 })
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
      return waivable(fail(problem, { field: field2, hint: hint4 }));
    }
    return fail(problem, {
      field: field2,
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
      return attempt(async () => (await Promise.resolve().then(() => require("./checks.support.ledger-state.js"))).judgeLedger(subject), {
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
  run: ({ change, policy }) => change ? Promise.resolve().then(() => require("./checks.support.ownership.js")).then(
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
    const { judgeCoverage, judgeReceipt } = await Promise.resolve().then(() => require("./checks.support.provider-receipts.js"));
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
    const caveat = portabilityCaveat(document.manifest.author.github);
    const outcome = caveat ? warn(caveat, { field: ["author", "github"] }) : pass("the manifest is valid ai-audit/v1");
    return { outcome, document, text: source.text };
  } catch (error) {
    const position = error instanceof InputError ? error.position : void 0;
    return { outcome: outcomeOfError(error, { position }) };
  }
}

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
    async (chain) => (await Promise.resolve().then(() => require("./checks.support.skill-chain.js"))).judgeChain(chain, subject.manifest)
  ) ?? absent("the article has no skill provenance chain")
};

// src/checks/support/no-recipe.ts
var NO_RECIPE = {
  ...absent("no recipe was published"),
  hint: "Name a `model` and a public `recipe` under the post's AI flag."
};

// src/checks/skill-commit-exists.ts
var field3 = ["skill", "repo_commit"];
async function lookUp(skill, skills) {
  const repo = parseRepoUrl(skill.repo_url);
  const [commit, another] = await skills.findCommits(repo, skill.repo_commit);
  if (another) {
    const hint4 = "Write all 40 digits of the hash.";
    return waivable(
      fail(`${skill.repo_commit} is the start of several commits in ${repo.url}`, { field: field3, hint: hint4 })
    );
  }
  if (commit) return pass(`${commit} is in the history of a branch or tag`);
  const tag = await skills.findTag?.(repo, skill.repo_commit);
  if (tag) {
    const name = quote(tag.name.replace("refs/tags/", ""));
    return waivable(
      fail(`${skill.repo_commit} is the hash of the annotated tag ${name}, not of a commit`, {
        field: field3,
        hint: `Write the commit that it points to: "${tag.commit.slice(0, MAX_COMMIT_DIGITS)}".`
      })
    );
  }
  return waivable(
    found(
      "missing",
      fail(`commit ${skill.repo_commit} is on no branch or tag of ${repo.url}`, {
        field: field3,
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
    return blockedBy("skill_repo_public", subject) ?? attempt(() => lookUp(skill, network.skills), { field: field3 });
  }
};

// src/checks/skill-md-hash-match.ts
var hashField = ["skill", "skill_md_sha256"];
var fileField = ["skill", "entry_file"];
var advice = (actual) => `If that commit is the one you ran, write "${actual}". Otherwise correct skill.repo_commit.`;
var hashes = /* @__PURE__ */ new WeakMap();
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
  const actual = hashes.get(bytes) ?? sha256Hex(bytes);
  hashes.set(bytes, actual);
  if (actual === expected) return pass(`${where} matches its hash`);
  if (isLfsPointer(bytes)) return compareThroughPointer(bytes, where, expected, actual);
  const difference = (await Promise.resolve().then(() => require("./checks.support.near-miss.js"))).describeNearMiss(bytes, expected);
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
var field4 = ["skill", "repo_url"];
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
          field: field4,
          hint: "Make the repository public again. Otherwise the next edit of the post is recorded with no recipe."
        });
      return waivable(
        found(
          "missing",
          fail(`${repo.url} is private, or does not exist`, {
            field: field4,
            hint: "Make the repository public, or correct skill.repo_url. For a published article, a maintainer can add a waiver to the config."
          })
        )
      );
    },
    { field: field4 }
  )
};

// src/checks/transcript-match.ts
function transcriptPathOf(manifest) {
  const { transcript_sha256: hash, transcript_storage: place } = manifest.generation;
  if (hash === void 0) return void 0;
  const assets = listedFiles(manifest).slice(1);
  return (assets.find(({ sha256 }) => sha256 === hash) ?? assets.find(({ path }) => path === place))?.path;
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
    ) : Promise.resolve().then(() => require("./checks.support.making.js")).then(({ judgeMaking }) => judgeMaking(subject, path));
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
var awaitsBot = ({ name, status }, { statusOf }) => status === "error" && ["anchor_valid", "ledger_valid", "attestation_valid"].includes(name) && statusOf(name) !== "error";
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
function authorSentences({ author, submitter }, language, isLasting = false) {
  const words = WORDINGS[language];
  const login = author?.login && `@${author.login}`;
  const who = author?.name && login ? `${clip(author.name, 80)} (${login})` : author?.name || login;
  const unconfirmed = isLasting ? words.named : words.claimed;
  return [
    ...who ? [(author?.confirmed ? words.answers : unconfirmed)(who)] : [],
    ...submitter ? [words.submitted(`@${submitter}`)] : []
  ];
}
function reviewSentences({ reviewers, reviewed, unattended }, language, editor) {
  const words = WORDINGS[language];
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

module.exports = {
  DEFAULT_POLICY,
  parseHome,
  isListed,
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
  outcomeOfError,
  attempt,
  isAttributesFile,
  ATTRIBUTES_HINT,
  conversionBy,
  bindingOf,
  hasLaterReceipt,
  manifestBefore,
  isProposed,
  isAsReceipted,
  statementGivenFor,
  fileMeantBy,
  resolveListedPath,
  isLitterFile,
  ALL_LISTED,
  filesListed,
  agreementHashPinned,
  licenseValid,
  isHtml,
  isMarkdown,
  isPost,
  isIndex,
  looksLikeHtml,
  LABEL_MARK,
  USE_MARK,
  PLACED_MARK,
  KEPT_BACK_MARK,
  matchAt,
  attributesAt,
  importsIn,
  skimPage,
  cleaned,
  servedNameOf,
  readPage,
  resourcesPinned,
  signatureValid,
  BY_AUTHOR,
  BY_BOT,
  aicpmValid,
  keepBytesLine,
  digestOfRealFile,
  assetsHashMatch,
  attestationValid,
  contentHashMatch,
  contentUnique,
  idUnique,
  splitHeader,
  isSource,
  labelPresent,
  layoutValid,
  LEDGER_DIR,
  POLICY_PATH,
  SUBJECT_PATH,
  HEAD_PATH,
  runFolder,
  receiptPath,
  runPaths,
  isLedgerFile,
  hasLedger,
  ledgerValid,
  ownerMatch,
  RECEIPT_SUFFIX,
  CHAIN_SUFFIX,
  evidencePaths,
  providerReceiptsValid,
  skillChainValid,
  transcriptMatch,
  describeIntrusion,
  verifierUntouched,
  walletSigValid,
  CHECKS,
  checkNamed,
  hasExpired,
  awaitsBot,
  partialReport,
  verifyArticle,
  USE_WORDS,
  authorSentences,
  reviewSentences,
  shownName,
  parseTrustedRoot,
};
