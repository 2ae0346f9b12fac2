import {
  NEXT_TO_NONE,
  coverageOf
} from "./evidence.coverage.shared.js";
import "./pages.html.js";
import {
  isSameModel
} from "./evidence.model-id.js";
import {
  percent
} from "./evidence.percent.js";
import {
  SIZE_LIMITS,
  decodeText,
  lacking,
  listAt,
  parseJsonText,
  pass,
  readFile,
  readOpening,
  resolveListedPath,
  sha256Hex,
  stringAt,
  valueAt,
  warn
} from "./web.article.js";
import "./web.trust-root.js";
import {
  EXTRACT_NAME,
  InputError,
  contentPathOf,
  ignoreInvalid,
  listSome,
  messageOf,
  quote
} from "./web.frame.js";

// src/evidence/transcript/extract.ts
var FORMAT = "urn:ai-audit:transcript:v1";
var looksLikeExtract = (bytes) => new TextDecoder().decode(bytes.subarray(0, 200)).includes(`"${FORMAT}"`);
var stringsAt = (row, field) => listAt(row, field).flatMap((text) => stringAt(text) ?? []);
function parseExtract(bytes) {
  const [head, ...rows] = decodeText(bytes).text.split(/[\r\n]+/).filter((line) => line.trim()).map(parseJsonText);
  if (stringAt(head, "type") !== FORMAT) throw new InputError("it is not the extract of a log");
  const ofType = (type) => rows.filter((row) => stringAt(row, "type") === type);
  return {
    hasDrafts: valueAt(head, "drafts") === true,
    recipes: ofType("recipe").map((row) => ({
      time: stringAt(row, "time"),
      sha256: stringAt(row, "sha256")
    })),
    writes: ofType("write").map((row) => ({
      time: stringAt(row, "time"),
      model: stringAt(row, "model"),
      file: stringAt(row, "file"),
      texts: stringsAt(row, "texts"),
      ...listAt(row, "drafts").length > 0 && { drafts: stringsAt(row, "drafts") },
      ...valueAt(row, "prompt_seen") === false && { lacksPrompt: true }
    }))
  };
}
var modelsOf = (writes) => [
  ...new Set(writes.flatMap(({ model }) => model ?? []))
];
var contentWritesOf = (writes) => writes.filter(({ file }) => file === void 0);

// src/evidence/transcript/share.ts
var shareWritten = (files, content, writes) => coverageOf(
  files,
  content,
  contentWritesOf(writes).flatMap(({ texts }) => texts)
);

// src/checks/support/making.ts
var REDO = "Run `ai-audit update <folder> --transcript auto`, or name the log in place of auto.";
var undated = (model) => model.replace(/-\d{4}-?\d\d-?\d\d$|\[\w+\]$/, "");
function recipeAmong(recipes, pinned) {
  if (recipes.length === 0) return "none";
  if (pinned && recipes.some(({ sha256 }) => sha256 === pinned)) return "same";
  return pinned && recipes.every(({ sha256 }) => sha256) ? "other" : "unknown";
}
function periodOf(writes) {
  const times = writes.map(({ time = "" }) => Date.parse(time)).sort((a, b) => a - b);
  const [from, to] = [times[0], times.at(-1)];
  if (from === void 0 || to === void 0 || times.some(Number.isNaN)) return void 0;
  return [new Date(from).toISOString(), new Date(to).toISOString()];
}
async function readMaking({ manifest, files }, path) {
  const bytes = await readFile(files, resolveListedPath(path, files.entries), SIZE_LIMITS.extract);
  const { generation, skill } = manifest;
  if (sha256Hex(bytes) !== generation.transcript_sha256)
    throw new InputError("it is not the file that generation.transcript_sha256 names");
  const { recipes, writes } = parseExtract(bytes);
  const models = modelsOf(writes);
  const isNamed = (model) => [model, undated(model)].some((id) => isSameModel(id, generation.model ?? ""));
  const ofContent = contentWritesOf(writes);
  const content = resolveListedPath(contentPathOf(manifest), files.entries);
  return {
    models,
    otherModels: models.filter((model) => !isNamed(model)),
    writers: modelsOf(ofContent),
    hasUnnamedWriter: ofContent.some(({ model }) => model === void 0),
    recipe: recipeAmong(recipes, skill?.skill_md_sha256),
    share: await shareWritten(files, content, writes),
    lacksPrompt: ofContent.some(({ lacksPrompt }) => lacksPrompt),
    period: periodOf(writes)
  };
}
var RECIPE_WORDS = {
  same: "it loaded the recipe that is pinned",
  other: "it loaded another recipe, or another version, than the one that is pinned",
  unknown: "it loaded a recipe, and the extract does not show that to be the one that is pinned",
  none: "the extract shows no recipe being loaded"
};
function shareWords({ writers, hasUnnamedWriter, share }) {
  if (share === void 0) return "the article has no text that can be compared with the log";
  const named = listSome(writers.map(quote), 5);
  const writer = [named, hasUnnamedWriter && "an unnamed model"].filter(Boolean).join(" and ");
  const remark = share > 0 && share < NEXT_TO_NONE ? ", which is next to none" : "";
  return `in the log, ${writer || "the model"} wrote ${percent(share)} of the article's visible text${remark}`;
}
function outcomeOf(making, declared = "") {
  const { models, otherModels, recipe, share = 0, lacksPrompt } = making;
  const others = listSome(otherModels.map(quote), 5);
  const message = [
    shareWords(making),
    lacksPrompt && "no prompt was found in the log, so any text copied from the prompt counts too",
    others && `the manifest names ${quote(declared)}, and not ${others}`,
    RECIPE_WORDS[recipe]
  ].filter(Boolean).join("; ");
  const caveat = (hint) => warn(message, { field: ["generation"], hint });
  const withdraw = `delete ${EXTRACT_NAME}, and run \`update\`.`;
  if (making.share === void 0)
    return caveat(
      `Only HTML, Markdown and plain text are compared. To end the caveat, ${withdraw}`
    );
  if (share < NEXT_TO_NONE)
    return caveat(
      `Give \`ai-audit update <folder> --transcript\` the log that wrote the text. Or ${withdraw}`
    );
  if (recipe === "other" || recipe === "unknown")
    return caveat(
      "Run `ai-audit update <folder> --transcript auto --skill URL`, with the skill that the log shows. If that one is not public, the caveat stays."
    );
  return others || models.length === 0 ? caveat(`${REDO} It takes the model from the log.`) : pass(message);
}
async function judgeMaking(article, path) {
  const { manifest, files } = article;
  try {
    const entry = resolveListedPath(path, files.entries);
    if (path !== EXTRACT_NAME && !looksLikeExtract(await readOpening(files, entry, 200)))
      return lacking(true, `the transcript ${quote(path)} is in no form that is read here`, REDO);
    return outcomeOf(await readMaking(article, path), manifest.generation.model);
  } catch (error) {
    ignoreInvalid(error);
    return warn(`${quote(path)} could not be compared with the article: ${messageOf(error)}`, {
      file: path,
      hint: `Delete it. ${REDO}`
    });
  }
}
export {
  judgeMaking,
  readMaking
};
