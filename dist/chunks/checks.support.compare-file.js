"use strict";
const {
  MAX_POINTER_SIZE,
  parseLfsPointer,
} = require("./core.lfs.js");
const {
  fail,
  outcomeOfError,
  pass,
  unchecked,
} = require("./checks.engine.outcome.js");
const {
  DEFAULT_CONTENT_DIR,
  MANIFEST_NAME,
  collidesWithBotFiles,
  sideCarOf,
} = require("./manifest.layout.js");
const {
  baseName,
  containedPath,
  foldName,
  parentOf,
} = require("./core.paths.js");
const {
  KIND_NAMES,
  readFile,
  requireFile,
} = require("./core.folder.js");
const {
  SIZE_LIMITS,
} = require("./core.limits.js");
const {
  BOMS,
} = require("./core.text.js");
const {
  quote,
} = require("./core.words.js");
const {
  sha256Hex,
} = require("./core.hash.js");
const {
  concat,
  startsWith,
} = require("./core.bytes.js");
const {
  InputError,
} = require("./core.errors.js");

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
      `Only a side-car named ${quote(sideCarOf(baseName(typed)))}, under \`layout: mixed\`, may name the post beside it. Move, rename or delete the two together, then run \`ai-audit update\`.`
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

// src/checks/support/near-miss.ts
var [CR, LF] = [13, 10];
var MAX_DIAGNOSED_SIZE = 4 * 1024 * 1024;
var toLf = (bytes) => bytes.filter((byte, index) => byte !== CR || bytes[index + 1] !== LF);
function toCrlf(bytes) {
  const converted = new Uint8Array(bytes.length * 2);
  let length = 0;
  for (const byte of toLf(bytes)) {
    if (byte === LF) converted[length++] = CR;
    converted[length++] = byte;
  }
  return converted.subarray(0, length);
}
var hasBom = (bytes) => startsWith(bytes, BOMS["utf-8"]);
var EDIT_GROUPS = [
  [
    {
      difference: "a final newline (it has one more than was hashed)",
      undo: (bytes) => bytes.at(-1) === LF ? bytes.subarray(0, bytes.at(-2) === CR ? -2 : -1) : void 0
    },
    {
      difference: "a final newline (it has one fewer than was hashed)",
      undo: (bytes) => concat([bytes, bytes.includes(CR) ? Uint8Array.of(CR, LF) : Uint8Array.of(LF)])
    }
  ],
  [
    { difference: "line endings (it has CRLF, and was hashed with LF)", undo: toLf },
    { difference: "line endings (it has LF, and was hashed with CRLF)", undo: toCrlf }
  ],
  [
    {
      difference: "a byte-order mark (it has a BOM, and was hashed without)",
      undo: (bytes) => hasBom(bytes) ? bytes.subarray(3) : void 0
    },
    {
      difference: "a byte-order mark (it has no BOM, and was hashed with one)",
      undo: (bytes) => hasBom(bytes) ? void 0 : concat([Uint8Array.from(BOMS["utf-8"]), bytes])
    }
  ]
];
function describeNearMiss(bytes, sha256) {
  if (bytes.length > MAX_DIAGNOSED_SIZE || bytes.subarray(0, 8e3).includes(0)) return void 0;
  let candidates = [{ bytes, differences: [] }];
  for (const group of EDIT_GROUPS) {
    candidates = candidates.flatMap((candidate) => [
      candidate,
      ...group.flatMap(({ difference, undo }) => {
        const undone = undo(candidate.bytes);
        if (!undone || undone.length === candidate.bytes.length) return [];
        return { bytes: undone, differences: [...candidate.differences, difference] };
      })
    ]);
  }
  const fewestFirst = candidates.slice(1).sort((a, b) => a.differences.length - b.differences.length);
  return fewestFirst.find((candidate) => sha256Hex(candidate.bytes) === sha256)?.differences.join(" and ");
}

// src/checks/support/compare-file.ts
var keepBytesLine = (contentDir = DEFAULT_CONTENT_DIR) => `${contentDir.replace(/[*?[\\#!]/g, "\\$&").replaceAll(" ", "[[:space:]]")}/** -text`;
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
  const field = claim.hashField;
  const small = diagnose && !actual.fromPointer && actual.size <= MAX_DIAGNOSED_SIZE;
  const difference = small && describeNearMiss(await readFile(files, path, SIZE_LIMITS.file), claim.sha256);
  if (difference) {
    return fail(`${quote(path)} would match its hash but for ${difference}`, {
      field,
      hint: `Add the line \`${keepBytesLine(placement?.contentDir)}\` to .gitattributes, so that git keeps bytes as they are. Then run \`ai-audit update\` on the folder, \`git add --renormalize .\`, and commit.`
    });
  }
  return fail(
    `${quote(path)} has changed since it was hashed: it is ${actual.sha256}, and the manifest says ${claim.sha256}`,
    {
      field,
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
    return outcomeOfError(error, { field: claim.pathField });
  }
}

module.exports = {
  describeNearMiss,
  fileMeantBy,
  resolveListedPath,
  keepBytesLine,
  digestOfRealFile,
  compareFile,
};
