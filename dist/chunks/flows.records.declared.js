"use strict";
const {
  stanceOf,
} = require("./pages.disclosure.shared.js");
const {
  found,
  splitHeader,
  warn,
} = require("./checks.js");
const {
  looseText,
} = require("./manifest.js");
const {
  SIZE_LIMITS,
  baseName,
  clip,
  positionAt,
  readOpening,
} = require("./core.js");

// src/flows/records/declared.ts
function over(under, stance) {
  if (typeof under !== "object" || typeof stance !== "object") return stance ?? under;
  return { ...under, ...stance, use: stance.isUseImplied ? under.use : stance.use };
}
async function stanceOfPost(post, [files, entry], { aiFlags, defaults }, onUnread) {
  const rules = defaults.flatMap(({ covers, stance }) => covers(post) ? [stance] : []);
  return [...rules, await stanceOf(files, entry, aiFlags, onUnread)].reduce(over, void 0);
}
var defaultAuthorOf = (post, { defaults }) => defaults.findLast(({ covers, author }) => author !== void 0 && covers(post))?.author;
var ADD_AUTHOR = "Name the person who answers for such posts in the config: `defaults: [{ author: LOGIN }]`.";
async function readHeader({ path, files }) {
  const text = looseText(
    await readOpening(files, baseName(path), SIZE_LIMITS.frontMatter.bytes * 2)
  );
  const { header } = splitHeader(text);
  const { readFrontMatter } = await Promise.resolve().then(() => require("./pages.front-matter.js"));
  return { text, header, matter: readFrontMatter(header) };
}
async function placeOfField(post, { aiFlags }, key) {
  const { text, header } = await readHeader(post);
  const names = aiFlags.map((flag2) => flag2.slice(flag2.lastIndexOf(".") + 1)).join("|");
  const flag = text.search(
    new RegExp(String.raw`(?<=^[ \t]*(?:["'[]|const )?)(${names})\b(?![-\w])`, "im")
  );
  const name = key?.replace(/\W/g, ".") ?? "";
  const field = key && text.slice(flag).search(new RegExp(String.raw`(?<![\w-])${name}["']?\s*[:=：]`, "i"));
  const offset = flag + Math.max(0, Number(field ?? 0));
  const position = header && flag !== -1 ? positionAt(text, offset) : void 0;
  return { file: baseName(post.path), position };
}
var MAX_FAULTS = 10;
async function frontMatterCaveats(post, rules) {
  const { doubt, faults } = post.disclosure;
  const { text, header, matter } = await readHeader(post);
  const caveats = [];
  if (matter.problem) {
    const opening = positionAt(text, text.search(/\S/)).line;
    const line = opening + (matter.problemLine ?? 0);
    const lines = text.split(/(?<=\n|\r(?!\n))/);
    caveats.push(
      warn(
        `the front matter cannot be read in full, so what it says of AI may be missing from the record: ${clip(matter.problem, 200)}`,
        {
          file: baseName(post.path),
          position: positionAt(text, lines.slice(0, line - 1).join("").length),
          hint: header?.format === "yaml" && !header.isUnclosed ? "Indent with spaces, and put quotes around a value that has a colon, or starts with @, * or [." : "Write it as YAML, between two lines of ---."
        }
      )
    );
  }
  const whole = doubt === void 0 ? [] : [{ why: doubt, key: void 0, fix: void 0 }];
  for (const { key, why, fix: hint = "Correct the flag." } of (faults ?? whole).slice(
    0,
    MAX_FAULTS
  ))
    caveats.push(warn(why, { hint, ...await placeOfField(post, rules, key) }));
  return caveats.map((caveat) => ({
    ...found("unreadable", caveat),
    message: caveat.message + (caveat.position ? ` (line ${caveat.position.line})` : ""),
    because: "moot"
  }));
}

module.exports = {
  stanceOfPost,
  defaultAuthorOf,
  ADD_AUTHOR,
  readHeader,
  placeOfField,
  frontMatterCaveats,
};
