"use strict";
const {
  cover,
  draftsIn,
  extractIn,
  objectionTo,
  readingsOf,
  spansWhere,
  wordingOf,
} = require("./cli.making.extract.shared.js");
const {
  accepted,
  identityOf,
  requestFor,
  withSkillHosts,
} = require("./cli.authoring.js");
const {
  filesOfLog,
  findLogs,
  homeFolder,
} = require("./flows.making.private-text.js");
require("./flows.authoring.revise.js");
const {
  fromClone,
  pinSkill,
} = require("./adapters.skills.from-forge.js");
require("./adapters.git.author-clone.js");
const {
  readFrontMatter,
} = require("./pages.script-matter.js");
require("./flows.authoring.inventory.shared.js");
require("./pages.page-facts.js");
const {
  shareWritten,
} = require("./evidence.transcript.share.js");
const {
  contentWritesOf,
  modelsOf,
} = require("./evidence.transcript.extract.js");
const {
  NEXT_TO_NONE,
} = require("./evidence.coverage.shared.js");
const {
  percent,
} = require("./evidence.percent.js");
require("./adapters.network.open-network.shared.js");
require("./adapters.git.tree-objects.js");
require("./adapters.git.listing.js");
require("./adapters.git.program.js");
require("./adapters.http.client.js");
require("./adapters.http.proxy.js");
require("./adapters.disk.scratch.js");
require("./evidence.timestamp.bitcoin.shared.js");
require("./evidence.timestamp.proof.shared.js");
const {
  say,
  warn,
} = require("./cli.terminal.js");
require("./report.js");
require("./library.connect.js");
const {
  onDisk,
  posixRelative,
} = require("./adapters.js");
require("./flows.js");
require("./pages.html.shared.js");
const {
  isPost,
  splitHeader,
} = require("./checks.js");
const {
  DEFAULT_ENTRY_FILE,
  EXTRACT_NAME,
  correctRepoUrl,
  looseJson,
  looseText,
  parseRepoUrl,
} = require("./manifest.js");
const {
  ExplainedError,
  InputError,
  Outage,
  SIZE_LIMITS,
  baseName,
  compareText,
  containedPath,
  count,
  decodeLeniently,
  ignoreInvalid,
  isObject,
  joinPath,
  listAt,
  listSome,
  mapConcurrently,
  once,
  parentOf,
  pathIn,
  quote,
  shellWord,
  startsWith,
  stringAt,
  unlessInvalid,
  valueAt,
} = require("./core.js");

// src/flows/making/credit.ts
function credit(wording, found, provenance, kept = []) {
  const { given: given2, unprompted } = provenance;
  const covered = new Uint8Array(wording.length);
  const all = { from: 0, to: wording.length };
  const telling = (spans) => spans.filter((span) => wording.isTelling(span));
  for (const text of contentWritesOf(kept).flatMap(({ texts }) => texts))
    cover(covered, telling(wording.sharedWith(text)));
  const writes = found.flatMap((whole) => {
    const write = { ...whole, lacksPrompt: unprompted.has(whole.id) };
    if (write.file !== void 0) return write;
    const marks = new Uint8Array(wording.length);
    cover(marks, write.spans);
    const isOwn = (at) => covered[at] === 1 || marks[at] === 1 && !given2[at];
    const fresh = spansWhere(all, (at) => isOwn(at) && !covered[at]);
    const brought = new Uint8Array(wording.length);
    cover(
      brought,
      fresh.map((span) => wording.widened(span, isOwn))
    );
    const spans = spansWhere(all, (at) => brought[at] === 1);
    const texts = spans.map((span) => wording.textOf(span));
    const drafts = provenance.ownDraftsOf(write);
    const words = cover(covered, telling(spans));
    return texts.length + drafts.length > 0 ? { ...write, texts, drafts, words } : [];
  });
  const isKnown = (at) => given2[at] === 1 || covered[at] === 1;
  return {
    writes,
    share: writes.reduce((sum, { words }) => sum + words, 0) / wording.length,
    givenTexts: spansWhere(all, isKnown).map((span) => wording.textOf(span))
  };
}

// src/flows/making/log.ts
var byModel = (part) => ({ kind: "said", part, isGiven: false });
var given = (part) => ({ kind: "said", part, isGiven: true });
var isBefore = (one, other) => one.time && other.time && one.time !== other.time ? one.time < other.time : one.step < other.step;
function timeOf(typed) {
  const time = /^\d{4}-\d\d-\d\dT/.test(typed ?? "") ? Date.parse(typed ?? "") : NaN;
  return Number.isNaN(time) ? void 0 : new Date(time).toISOString();
}
function modelOf(typed) {
  const isPlaced = /^(arn:|projects\/|[/~\\]|\w:[/\\])/.test(typed ?? "");
  const name = isPlaced ? typed?.split(/[/\\]/).at(-1) : typed;
  return /^\w[\w.:/@[\]-]{0,99}$/.test(name ?? "") ? name : void 0;
}
function pathFrom(folder, typed) {
  const isAbsolute = /^([/\\]|\w:)/.test(typed);
  const steps = [];
  for (const step of (isAbsolute ? typed : `${folder ?? ""}/${typed}`).split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "." && (step !== "" || steps.length === 0)) steps.push(step);
  }
  return steps.join("/");
}

// src/flows/making/own-text.ts
var CONTEXT = 300;
var MOST_REPLACED = 100;
var OwnText = class {
  constructor(mostCharacters) {
    this.mostCharacters = mostCharacters;
  }
  mostCharacters;
  pieces = [];
  /** The texts of a write, each amid the model's earlier text if that is where it went. One word alone is too short to count. */
  apply({ texts, replaced }) {
    if (!replaced) this.pieces = [];
    const placed = texts.flatMap((text, n) => this.replace(replaced?.[n], text));
    let held = this.pieces.reduce((sum, { length }) => sum + length, 0);
    while (held > this.mostCharacters) held -= this.pieces.shift()?.length ?? held;
    return placed;
  }
  replace(old, text) {
    const placed = [];
    const most = old?.isEverywhere ? MOST_REPLACED : 1;
    this.pieces = this.pieces.map((piece) => {
      for (let at = 0; old?.text && placed.length < most; at += text.length) {
        if ((at = piece.indexOf(old.text, at)) === -1) break;
        piece = piece.slice(0, at) + text + piece.slice(at + old.text.length);
        placed.push(piece.slice(Math.max(0, at - CONTEXT), at + text.length + CONTEXT));
      }
      return piece;
    });
    if (placed.length > 0) return placed;
    this.pieces.push(text);
    return [text];
  }
};

// src/flows/making/claude-code.ts
var SKILL_OPENING = /^Base directory for this skill: (.+)\r?\n/;
var MODELS_FIELDS = /* @__PURE__ */ new Map([
  ["text", "text"],
  ["thinking", "thinking"],
  ["tool_use", "input"],
  ["server_tool_use", "input"],
  ["mcp_tool_use", "input"]
]);
var isSdkRow = (row) => stringAt(row, "session_id") !== void 0 && stringAt(row, "sessionId") === void 0;
var isTyped = (row) => ["isMeta", "isSynthetic", "isCompactSummary"].every((mark) => valueAt(row, mark) !== true) && (!isSdkRow(row) || valueAt(row, "isReplay") === true);
function writeOf(row, block, cwd) {
  const [id, name = ""] = [stringAt(block, "id"), stringAt(block, "name")];
  const input = valueAt(block, "input");
  const file = stringAt(input, "file_path");
  if (id === void 0 || !file || !/^(Write|Edit|MultiEdit)$/.test(name)) return void 0;
  const edits = name === "MultiEdit" ? listAt(input, "edits") : [input];
  const fields = (field) => edits.map((edit) => stringAt(edit, field) ?? "");
  const requestId = stringAt(row, "requestId") ?? stringAt(row, "request_id");
  const isSdk = isSdkRow(row) || /^sdk-(ts|py)/.test(stringAt(row, "entrypoint") ?? "");
  return {
    kind: "write",
    id,
    path: pathFrom(cwd, file),
    texts: fields(name === "Write" ? "content" : "new_string"),
    before: name === "Write" ? void 0 : fields("old_string").join("\n"),
    replaced: name === "Write" ? void 0 : edits.map((edit) => ({
      text: stringAt(edit, "old_string") ?? "",
      isEverywhere: valueAt(edit, "replace_all") === true
    })),
    time: timeOf(stringAt(row, "timestamp")),
    model: modelOf(stringAt(row, "message", "model")),
    requestId: /^req_\w{1,80}$/.exec(requestId ?? "")?.[0],
    harness: isSdk ? "claude-agent-sdk" : "claude-code-cli"
  };
}
function eventsOfAssistant(row, cwd) {
  if (stringAt(row, "message", "model") === "<synthetic>") return [];
  return listAt(row, "message", "content").flatMap((block) => {
    const field = MODELS_FIELDS.get(stringAt(block, "type") ?? "");
    if (field === void 0) return given(block);
    const own = writeOf(row, block, cwd) ?? byModel(valueAt(block, field));
    return [given(valueAt(block, "citations")), own];
  });
}
function eventsOfUser(row, isMain, followed) {
  const time = timeOf(stringAt(row, "timestamp"));
  const blocks = listAt(row, "message", "content");
  const outcome = valueAt(row, "toolUseResult") ?? valueAt(row, "tool_use_result");
  const results = blocks.flatMap((block) => {
    const id = stringAt(block, "tool_use_id");
    if (id === void 0) return [];
    const isFailure = valueAt(block, "is_error") === true;
    const calls = valueAt(outcome, "totalToolUseCount");
    const isSubagents = calls === 0 || calls !== void 0 && followed.has(id);
    return [
      { kind: "result", id, isFailure, before: stringAt(outcome, "originalFile"), time },
      ...isSubagents ? [byModel(valueAt(block, "content"))] : []
    ];
  });
  if (results.length > 0) return results;
  if (isTyped(row)) return isMain ? [{ kind: "prompt", time }] : [];
  const text = stringAt(row, "message", "content") ?? stringAt(blocks[0], "text") ?? "";
  const [opening, folder = ""] = SKILL_OPENING.exec(text) ?? [];
  return opening ? [{ kind: "recipe", folder: folder.trim(), text: text.slice(opening.length), time }] : [];
}
function start() {
  let cwd;
  const followed = /* @__PURE__ */ new Set();
  return (outer) => {
    cwd = stringAt(outer, "cwd") ?? cwd;
    const row = stringAt(outer, "type") === "progress" ? valueAt(outer, "data", "message") : outer;
    const call = stringAt(outer, row === outer ? "parent_tool_use_id" : "parentToolUseID");
    if (call && stringAt(row, "type") === "user") followed.add(call);
    const isMain = row === outer && valueAt(row, "isSidechain") !== true && !call;
    switch (stringAt(row, "type")) {
      case "assistant":
        return eventsOfAssistant(row, cwd);
      case "user":
        return eventsOfUser(row, isMain, followed);
      default:
        return [];
    }
  };
}
var claudeCode = {
  recognises: (row) => stringAt(row, "type") === "system" ? stringAt(row, "subtype") === "init" && stringAt(row, "session_id") !== void 0 : /^(user|assistant)$/.test(stringAt(row, "type") ?? "") && isObject(valueAt(row, "message")),
  marks: [
    '"file_path"',
    '"originalFile"',
    '"structuredPatch"',
    '"is_error":true',
    '"is_error": true',
    '"mcp_servers"',
    "Base directory for this skill"
  ],
  echoes: ["summary", "ai-title", "last-prompt", "file-history-snapshot", "stream_event"],
  start
};

// src/flows/making/codex.ts
var SKILL = /^<skill>\s*<name>.*<\/name>\s*<path>(.*)[/\\][^/\\]*<\/path>\r?\n([^]*)<\/skill>\s*$/;
function changeOfDiff(file, diff) {
  const hunks = diff.replace(/^--- .*\n\+\+\+ .*\n/, "");
  const blocks = hunks.match(/(?:^[-+].*\r?\n?)+/gm) ?? [];
  const linesOf = (sign) => blocks.map(
    (block) => block.split(/(?<=\n)/).flatMap((line) => line.startsWith(sign) ? line.slice(1) : []).join("")
  );
  const removed = linesOf("-");
  const replaced = removed.map((text) => ({ text }));
  return { file, texts: linesOf("+"), before: removed.join(""), replaced };
}
var changesIn = (changes) => Object.entries(isObject(changes) ? changes : {}).flatMap(([path, tagged]) => {
  const change = valueAt(tagged, "add") ?? valueAt(tagged, "update") ?? tagged;
  const [content, diff] = [stringAt(change, "content"), stringAt(change, "unified_diff")];
  const file = stringAt(change, "move_path") ?? path;
  if (stringAt(change, "type") === "delete") return [];
  if (diff !== void 0) return changeOfDiff(file, diff);
  return content === void 0 ? [] : { file, texts: [content] };
});
var changesOfPatch = (patch) => patch.split(/^\*\*\* (?=(?:Add|Update|Delete) File: |End Patch)/m).flatMap((part) => {
  const [head, path = "", moved] = /^(?:Add|Update) File: (.+)\n(?:\*\*\* Move to: (.+)\n)?/.exec(part) ?? [];
  return head ? changeOfDiff(moved ?? path, part.slice(head.length)) : [];
});
var REFUSAL = /^(apply_patch verification failed|patch rejected|Exit code: [1-9]|error)/i;
function outputOf(payload) {
  const output = stringAt(payload, "output") ?? listAt(payload, "output").flatMap((part) => stringAt(part, "text") ?? []).join("\n");
  return output.startsWith("{") && stringAt(looseJson(output), "output") || output;
}
var MODELS_FIELDS2 = /* @__PURE__ */ new Map([
  ["response_item reasoning", ["summary", "content"]],
  ["response_item function_call", ["arguments"]],
  ["response_item custom_tool_call", ["input"]],
  ["response_item local_shell_call", ["action"]],
  ["event_msg agent_message", ["message"]],
  ["event_msg agent_reasoning", ["text"]],
  ["event_msg agent_reasoning_raw_content", ["text"]],
  ["event_msg AgentMessage", ["content"]],
  ["event_msg Reasoning", ["summary_text", "raw_content"]],
  ["event_msg Plan", ["text"]]
]);
var saidIn = (row, holder) => (MODELS_FIELDS2.get(`${stringAt(row, "type") ?? ""} ${stringAt(holder, "type") ?? ""}`) ?? []).map(
  (field) => byModel(valueAt(holder, field))
);
function eventsOfMessage(message, time) {
  const [role, parts] = [stringAt(message, "role"), listAt(message, "content")];
  if (role === "assistant")
    return parts.map(
      (part) => stringAt(part, "type") === "output_text" ? byModel(stringAt(part, "text")) : given(part)
    );
  if (role !== "user") return [];
  return parts.map((part) => {
    const [isSkill, folder = "", text = ""] = SKILL.exec(stringAt(part, "text") ?? "") ?? [];
    return isSkill ? { kind: "recipe", folder, text, time } : { kind: "prompt", time };
  });
}
function start2() {
  let [model, cwd] = [];
  return (row) => {
    const [payload, time] = [valueAt(row, "payload"), timeOf(stringAt(row, "timestamp"))];
    const callId = stringAt(payload, "call_id") ?? time ?? "";
    const writes = (changes, id = callId) => changes.map(({ file, ...change }) => ({
      kind: "write",
      id,
      path: pathFrom(cwd, file),
      time,
      model,
      harness: "codex-cli",
      ...change
    }));
    const settled = (changes, isFailure, id = callId) => [
      ...writes(changesIn(changes), id),
      { kind: "result", id, isFailure }
    ];
    switch (stringAt(payload, "type") ?? stringAt(row, "type")) {
      case "session_meta":
      case "turn_context":
        cwd = stringAt(payload, "cwd") ?? cwd;
        model = modelOf(stringAt(payload, "model")) ?? model;
        return [];
      case "patch_apply_end":
        return settled(valueAt(payload, "changes"), valueAt(payload, "success") === false);
      case "item_completed": {
        const item = valueAt(payload, "item");
        if (stringAt(item, "type") !== "FileChange") return saidIn(row, item);
        const isFailure = (stringAt(item, "status") ?? "completed") !== "completed";
        return settled(valueAt(item, "changes"), isFailure, stringAt(item, "id"));
      }
      case "custom_tool_call":
        return stringAt(payload, "name") === "apply_patch" ? writes(changesOfPatch(stringAt(payload, "input") ?? "")) : saidIn(row, payload);
      case "custom_tool_call_output": {
        const output = outputOf(payload);
        const isFailure = REFUSAL.test(output);
        return isFailure || /^Success\b/m.test(output) ? settled(void 0, isFailure) : [];
      }
      case "message":
        return eventsOfMessage(payload, time);
      default:
        return saidIn(row, payload);
    }
  };
}
var codex = {
  recognises: (row) => /^(session_meta|turn_context|response_item|event_msg)$/.test(stringAt(row, "type") ?? "") && isObject(valueAt(row, "payload")),
  marks: ['"session_meta"', '"turn_context"', '"changes"', '"apply_patch"', "<skill>"],
  echoes: [],
  start: start2
};

// src/flows/making/readers.ts
var READERS = [claudeCode, codex];
var MARKS = READERS.flatMap(({ marks }) => marks);
var isEcho = (row) => READERS.some(({ echoes }) => echoes.includes(stringAt(row, "type") ?? ""));
var readerOf = (row) => READERS.find((reader) => reader.recognises(row));
function startReading() {
  let read;
  return (row) => (read ??= readerOf(row)?.start())?.(row);
}

// src/flows/making/row-text.ts
var isEncoded = (text) => text.length > 500 && !/[^\w+/=-]/.test(text.slice(text.startsWith("data:") ? 100 : 0));
var LONGEST_FIELD_NAME = 30;
var isTextDocument = (part) => stringAt(part, "type") === "base64" && /^text\//.test(stringAt(part, "media_type") ?? "");
function stringsIn(value) {
  const strings = [];
  for (const due = [value]; due.length > 0; ) {
    const next = due.pop();
    if (typeof next === "string") strings.push(next);
    else if (Array.isArray(next)) for (const item of next.toReversed()) due.push(item);
    else if (isTextDocument(next)) strings.push(`;base64,${stringAt(next, "data") ?? ""}`);
    else if (isObject(next))
      for (const [key, field] of Object.entries(next).reverse()) {
        due.push(field);
        if (key.length > LONGEST_FIELD_NAME) due.push(key);
      }
  }
  return strings;
}
var hasPicture = (value) => stringsIn(value).some(
  (text) => /^(?:data:)?(?:image\/[\w+.-]+|application\/pdf)(?:;|$)/.test(text)
);
var decoded = (base64) => new TextDecoder().decode(
  decodeLeniently(base64.length % 4 === 1 ? base64.slice(0, -1) : base64) ?? new Uint8Array()
);
function encodesText(base64) {
  const opening = decoded(base64.slice(0, 400));
  return opening.replace(/[^\0-\x08\ufffd]/g, "").length * 10 < opening.length;
}
var BASE64 = /(?:(?<=;base64,)[A-Za-z\d+/]|(?<![\w+/])[A-Za-z\d+/]{40})[A-Za-z\d+/\r\n\\]*/g;
function* withDecoded(strings) {
  for (const text of strings) {
    if (!isEncoded(text)) yield text;
    for (const [found] of text.matchAll(BASE64)) {
      const joined = (part) => part.replace(/\\+[rn]?|\s/g, "");
      if (!encodesText(joined(found.slice(0, 500)))) continue;
      const base64 = joined(found);
      for (let at = 0; at < base64.length; at += SLICE)
        yield decoded(base64.slice(at, at + SLICE + OVERLAP));
    }
  }
}
var TERMINAL_CODE = /\x1b(?:\[[\d;:?]{0,40}[a-zA-Z]|\][^\x07\x1b]{0,2000}(?:\x07|\x1b\\)|\(B)/g;
var LINE_NUMBER = /^ {0,9}\d+[→\t]/gm;
var ESCAPE = /\\{1,8}(?:u([\da-fA-F]{4})|([nrt]))/g;
var unescaped = (text) => text.replace(
  ESCAPE,
  (_, hex, letter) => hex ? String.fromCharCode(parseInt(hex, 16)) : letter === "t" ? "	" : "\n"
);
var [SLICE, OVERLAP] = [2e4, 500];
function* slicesOf(strings) {
  let slice = "";
  for (const text of strings) {
    for (let at = 0; at < text.length; at += SLICE) {
      slice += text.slice(at, at + SLICE);
      if (slice.length < SLICE) continue;
      yield slice;
      slice = slice.slice(-OVERLAP);
    }
    slice += "\n";
  }
  if (slice) yield slice;
}
function* textsIn(value) {
  const plain = (text) => text.replace(TERMINAL_CODE, "").replace(LINE_NUMBER, "");
  for (const slice of slicesOf(withDecoded(stringsIn(value)))) {
    yield plain(slice);
    if (slice.includes("\\")) yield plain(unescaped(slice));
  }
}

// src/flows/making/gather.ts
var [MOST_PENDING, MOST_RECIPES, MOST_CHARACTERS] = [32, 100, 4e6];
var wordsOf = ({ writes }) => writes.reduce((sum, { words }) => sum + words, 0);
var startsBefore = ({ writes: [first] }, other) => first !== void 0 && (!other?.writes[0] || isBefore(first, other.writes[0]));
var Gatherer = class {
  constructor(quarry) {
    this.quarry = quarry;
  }
  quarry;
  /** Whether any row was an agent's. */
  isLog = false;
  targets = /* @__PURE__ */ new Map();
  recipes = /* @__PURE__ */ new Map();
  /** Calls whose result is still to come. */
  pending = /* @__PURE__ */ new Map();
  settled = /* @__PURE__ */ new Set();
  drafted = /* @__PURE__ */ new Set();
  askedAt;
  held = 0;
  step = 0;
  /** For the rows of one more file of the conversation. */
  startFile() {
    const read = startReading();
    return (row) => {
      const events = read(row);
      this.isLog ||= events !== void 0;
      for (const event of events ?? []) this.take(event);
    };
  }
  take(event) {
    const step = this.step++;
    if (event.kind === "prompt") this.askedAt = event.time;
    else if (event.kind === "result") this.settle(event.id, event);
    else if (event.kind === "recipe") {
      this.recipes.set(`${event.time ?? step} ${event.folder}`, { ...event, step });
      if (this.recipes.size > MOST_RECIPES) this.forgetRecipe();
    } else if (event.kind === "write" && !this.settled.has(event.id)) {
      const { id, path } = event;
      if (!this.quarry.placeOf(path) && !isPost(path) && !path.endsWith(".txt")) return;
      const others = this.pending.get(id)?.filter((write) => write.path !== path) ?? [];
      this.pending.set(id, [...others, { ...event, askedAt: this.askedAt, step }]);
      const [oldest = ""] = this.pending.keys();
      if (this.pending.size > MOST_PENDING) this.settle(oldest);
    }
  }
  /** Once the article is being written, the ones from before that are the ones to keep. */
  forgetRecipe() {
    const keys = [...this.recipes.keys()];
    this.recipes.delete((this.targets.size > 0 ? keys.at(-2) : keys[0]) ?? "");
  }
  settle(id, result) {
    const writes = this.pending.get(id);
    if (!writes) return;
    this.pending.delete(id);
    this.settled.add(id);
    for (const write of result?.isFailure ? [] : writes)
      this.keep(
        { ...write, time: write.time ?? result?.time, before: write.before ?? result?.before },
        result !== void 0
      );
  }
  /** A write that has no result may never have been allowed, so only what the article has is taken from it. */
  keep(write, isDone) {
    const { wording } = this.quarry;
    const { path, id, time, model, requestId, harness, askedAt, step } = write;
    const place = this.quarry.placeOf(path);
    const target = this.targets.get(path) ?? {
      path,
      place,
      writes: [],
      covered: new Uint8Array(wording.length),
      own: new OwnText(1e5 + 4 * wording.text.length)
    };
    const { file } = place ?? {};
    const inPlace = file ? [] : isDone ? target.own.apply(write) : write.texts;
    const spans = inPlace.flatMap((text) => wording.sharedWith(text));
    const telling = spans.filter((span) => wording.isTelling(span));
    if (!(place && isDone) && telling.length === 0) return;
    const had = wording.quotedIn([...textsIn(write.before)].flatMap(readingsOf));
    const brought = telling.flatMap((span) => spansWhere(span, (at) => !had.has(at)));
    const words = cover(target.covered, brought);
    if (this.held > MOST_CHARACTERS && words === 0) return;
    const extra = {
      texts: file ? write.texts : [],
      placed: inPlace.filter((text) => !write.texts.includes(text)),
      candidates: place && isDone && !file ? this.newDrafts(write.texts) : []
    };
    const held = [...extra.texts, ...extra.placed, ...extra.candidates.map(({ line }) => line)];
    this.held += held.reduce((sum, { length }) => sum + length, 10 * spans.length);
    target.writes.push({
      ...{ id, time, model, file, requestId, harness, askedAt, step, words, spans },
      // A slice would keep its whole row in memory.
      ...this.held <= MOST_CHARACTERS ? structuredClone(extra) : { texts: [], placed: [], candidates: [] }
    });
    this.targets.set(path, target);
  }
  newDrafts(texts) {
    if (this.held > MOST_CHARACTERS) return [];
    return draftsIn(texts, this.quarry.wording).filter(
      ({ text }) => !this.drafted.has(text) && this.drafted.add(structuredClone(text))
    );
  }
  /** Another file counts as the article's earlier home where it got at least `leastElsewhere` of its words. */
  finish(leastElsewhere = NEXT_TO_NONE) {
    for (const id of [...this.pending.keys()]) this.settle(id);
    const { length } = this.quarry.wording;
    const all = [...this.targets.values()];
    const own = all.filter(
      (target) => target.place && !target.place.file && (target.place.isHere || wordsOf(target) > 0)
    );
    const assets = all.filter(
      ({ place }) => place?.file && (place.isHere || own.some((target) => target.place?.root === place.root))
    );
    const least = Math.max(leastElsewhere * length, ...own.map(wordsOf));
    const [home] = all.filter((target) => !target.place && wordsOf(target) >= least && startsBefore(target, own[0])).sort((a, b) => wordsOf(b) - wordsOf(a));
    const texts = home ? [home, ...own] : own;
    const isCovered = (at) => texts.some(({ covered }) => covered[at]);
    return {
      writes: inOrder([...texts, ...assets].flatMap(({ writes }) => writes)),
      recipes: inOrder([...this.recipes.values()]),
      share: Array.from({ length }).filter((_, at) => isCovered(at)).length / (length || 1),
      elsewhere: home?.path,
      isCut: this.held > MOST_CHARACTERS
    };
  }
};
var inOrder = (rows) => rows.toSorted((a, b) => compareText(a.time ?? "", b.time ?? ""));

// src/flows/making/recipe-text.ts
var bodyOf = (text) => (unlessInvalid(() => splitHeader(text).body) ?? text).trim();
var BLANK = /\$ARGUMENTS(?:\[\d+\])?|\$\d+|\$\{CLAUDE_\w+\}|!`[^`\n]+`/;
function isTextOf(entryFile, { text }) {
  const [first = "", ...rest] = bodyOf(looseText(entryFile)).split(BLANK);
  const last = rest.pop();
  const tails = Array.from(text.matchAll(/\s*\nARGUMENTS:/g), ({ index }) => index).slice(0, 9);
  return [text.length, ...tails].some((end) => {
    const body = bodyOf(text.slice(0, end));
    if (last === void 0) return body === first && body !== "";
    let at = body.startsWith(first) ? first.length : -1;
    for (const part of rest)
      at = at === -1 || !body.includes(part, at) ? -1 : body.indexOf(part, at) + part.length;
    const fixed = [first, ...rest, last].join("").trim();
    return fixed !== "" && at !== -1 && `${body} `.slice(at).trimEnd().endsWith(last);
  });
}
var mainOf = (writes) => writes.toSorted((a, b) => b.words - a.words)[0];
function recipesBehind(writes, recipes) {
  const upTo = (write) => recipes.filter((recipe) => !write || isBefore(recipe, write)).reverse();
  const likely = [...upTo(mainOf(writes)), ...upTo(writes.at(-1))];
  return likely.filter(
    (recipe, at) => likely.findIndex(({ folder, text }) => folder === recipe.folder && text === recipe.text) === at
  );
}

// src/cli/making/logs.ts
const {
  existsSync,
  realpathSync,
} = require("node:fs");
const {
  basename,
  dirname,
  join,
} = require("node:path");

// src/adapters/logs/rows.ts
const {
  closeSync,
  openSync,
  readSync,
} = require("node:fs");

// src/adapters/logs/splitters.ts
var [LINE_FEED, CARRIAGE_RETURN] = [10, 13];
var [QUOTE, BACKSLASH, OPENING_BRACE, CLOSING_BRACE] = [34, 92, 123, 125];
var byLines = (sink) => (bytes) => {
  const ending = bytes.includes(LINE_FEED) ? LINE_FEED : CARRIAGE_RETURN;
  let start3 = 0;
  for (let stop; (stop = bytes.indexOf(ending, start3)) !== -1; start3 = stop + 1) {
    sink.add(bytes.subarray(start3, stop));
    sink.end();
  }
  sink.add(bytes.subarray(start3));
};
function byBraces(sink) {
  let [depth, isInString, isEscaped] = [0, false, false];
  return (bytes) => {
    let start3 = 0;
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (isEscaped) isEscaped = false;
      else if (byte === QUOTE) isInString = !isInString;
      else if (isInString) isEscaped = byte === BACKSLASH;
      else if (byte === OPENING_BRACE && depth++ === 0) start3 = at;
      else if (byte === CLOSING_BRACE && depth > 0 && --depth === 0) {
        sink.add(bytes.subarray(start3, at + 1));
        sink.end();
      }
    }
    if (depth > 0) sink.add(bytes.subarray(start3));
  };
}
var SPANS_LINES = /^\s*(?:\[\s*(?:\{|$)|\{[ \t]*[\r\n])/;
var splitterFor = (opening, sink) => (SPANS_LINES.test(opening.toString("utf8", 0, 1e3)) ? byBraces : byLines)(sink);

// src/adapters/logs/rows.ts
var CHUNK_BYTES = 64 * 1024;
var ZSTANDARD = [40, 181, 47, 253];
var LONG_ROW_BYTES = 32 * 1024;
var [PIECE_BYTES, OVERLAP_BYTES] = [256 * 1024, 4096];
function asUtf8(opening) {
  const isLittle = startsWith(opening, [255, 254]) || opening[1] === 0;
  if (!isLittle && !startsWith(opening, [254, 255]) && opening[0] !== 0)
    return (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const decoder = new TextDecoder(isLittle ? "utf-16le" : "utf-16be");
  return (bytes) => Buffer.from(decoder.decode(bytes, { stream: true }));
}
var rowBuffer = once(() => Buffer.allocUnsafeSlow(SIZE_LIMITS.logRow.bytes));
var IS_BASE64 = Uint8Array.from(
  { length: 128 },
  (_, code) => Number(/[\w+/=-]/.test(String.fromCharCode(code)))
);
var LONGEST_BASE64 = 1e3;
function dropPictures(row) {
  let [length, run, isText] = [0, 0, false];
  for (let at = 0; at < row.length; at++) {
    const byte = row[at] ?? 0;
    run = IS_BASE64[byte] ? run + 1 : 0;
    if (run === LONGEST_BASE64 + 1)
      isText = encodesText(row.toString("latin1", length - LONGEST_BASE64, length));
    if (run <= LONGEST_BASE64 || isText) row[length++] = byte;
  }
  return length;
}
function rowHolder(onRow, wanted) {
  const held = rowBuffer();
  let [length, isPastLimit] = [0, false];
  function handOnAsText() {
    for (let at = 0; wanted === "text" && at < length; at += PIECE_BYTES)
      onRow(held.toString("utf8", at, Math.min(length, at + PIECE_BYTES + OVERLAP_BYTES)));
  }
  function parsed() {
    const text = held.toString("utf8", 0, length).trimStart();
    try {
      return text.startsWith("{") ? JSON.parse(text) : void 0;
    } catch {
      return void 0;
    }
  }
  const isWanted = () => wanted === "text" || length <= LONG_ROW_BYTES || MARKS.some((mark) => held.subarray(0, length).includes(mark));
  return {
    add(bytes) {
      for (let at = 0; at < bytes.length; ) {
        if (length === held.length) {
          handOnAsText();
          length = held.copy(held, 0, length - OVERLAP_BYTES);
          isPastLimit = true;
        }
        const copied = bytes.copy(held, length, at);
        length += copied;
        at += copied;
      }
    },
    end() {
      if (wanted === "text" && length > PIECE_BYTES)
        length = dropPictures(held.subarray(0, length));
      const row = !isPastLimit && isWanted() ? parsed() : void 0;
      if (row === void 0) handOnAsText();
      else onRow(row);
      [length, isPastLimit] = [0, false];
    }
  };
}
function rowSplitter(sink) {
  let convert;
  let split;
  return (chunk) => {
    const bytes = (convert ??= asUtf8(chunk))(chunk);
    (split ??= splitterFor(bytes, sink))(bytes);
  };
}
async function unpacker(path, onBytes) {
  const stream = new (await Promise.resolve().then(() => require("../vendor/fzstd.js"))).Decompress(onBytes);
  return (bytes) => {
    try {
      stream.push(bytes.slice());
    } catch (error) {
      if (error instanceof Error && "code" in error && typeof error.code === "number")
        throw new InputError(`${path} is a damaged Zstandard file`, "Unpack it with `zstd -d`.");
      throw error;
    }
  };
}
async function readRows(path, onRow, wanted = "writes") {
  const descriptor = onDisk(path, () => openSync(path, "r"));
  try {
    const [buffer, rows] = [new Uint8Array(CHUNK_BYTES), rowHolder(onRow, wanted)];
    const split = rowSplitter(rows);
    const next = () => buffer.subarray(
      0,
      onDisk(path, () => readSync(descriptor, buffer))
    );
    let chunk = next();
    const push = startsWith(chunk, ZSTANDARD) ? await unpacker(path, split) : split;
    for (; chunk.length > 0; chunk = next()) push(chunk);
    rows.end();
  } finally {
    closeSync(descriptor);
  }
}

// src/flows/making/choose-log.ts
var holds = (whole, part) => part.writes.every(({ id }) => whole.writes.some((write) => write.id === id));
var described = ({ log, share, writes }) => `${shellWord(log)} (${share < NEXT_TO_NONE ? "next to none" : `about ${percent(share)}`} of the words, ${writes.at(-1)?.time?.slice(0, 16).replace("T", " ") ?? "undated"})`;
function chooseLog(candidates, known, searched) {
  const isNew = ({ time }) => !known.some((write) => write.time === time);
  const revising = candidates.filter(
    ({ writes }) => known.length > 0 && writes.some((write) => write.words > 0 && isNew(write))
  );
  const writing = candidates.filter(({ share }) => share >= NEXT_TO_NONE);
  const tier = [
    revising.filter(({ elsewhere }) => !elsewhere),
    writing.filter(({ elsewhere }) => !elsewhere),
    writing
  ].find(({ length }) => length > 0);
  const fitting = (tier ?? []).filter(
    (one, index, all) => !all.some((other, at) => holds(other, one) && (at < index || !holds(one, other)))
  );
  const [only, second] = fitting;
  if (only && (!second || fitting.every(({ writes }) => !writes.some(isNew)))) return only;
  if (only)
    throw new InputError(
      `${fitting.length} logs wrote this article, and nothing was written: ${listSome(fitting.map(described))}`,
      "Give --transcript the one that you mean. If the article took several, give it once for each."
    );
  const slight = [...searched.near, ...candidates].map(described);
  throw new InputError(
    `no log wrote this article, among ${count(searched.logs, "log")} in ${searched.places.join(" and ")}${slight.length > 0 ? `; only touched by ${listSome(slight, 3)}` : ""}`,
    "If you know the log, give --transcript its file. Text that came through a shell command or the clipboard is in no write: leave out --transcript, and give --model and --skill."
  );
}

// src/flows/making/log-order.ts
var Outline = class {
  constructor(log) {
    this.log = log;
  }
  log;
  start;
  hasPrompt = false;
  writeIds = /* @__PURE__ */ new Set();
  read = startReading();
  take(row) {
    this.start ??= timeOf(stringAt(row, "timestamp"));
    for (const event of this.read(row) ?? []) {
      if (event.kind === "prompt") this.hasPrompt = true;
      if (event.kind === "write") this.writeIds.add(event.id);
    }
  }
};
function logsToRead(outlines) {
  const isInWholeLog = (id) => outlines.some(({ hasPrompt, writeIds }) => hasPrompt && writeIds.has(id));
  const keyOf = ({ start: start3 = "undated", log }) => `${start3} ${log}`;
  return outlines.filter(
    ({ hasPrompt, writeIds }) => hasPrompt || writeIds.size === 0 || ![...writeIds].every(isInWholeLog)
  ).sort((a, b) => compareText(keyOf(a), keyOf(b))).map(({ log }) => log);
}

// src/flows/making/first-uses.ts
var FileUses = class {
  first = /* @__PURE__ */ new Map();
  start;
  now;
  step = 0;
  /** Before each row. */
  advance(time) {
    if (time) this.now = Math.max(this.now ?? 0, Date.parse(time));
    this.start ??= this.now;
  }
  next(isGiven) {
    return { isGiven, time: this.now, step: this.step++ };
  }
  note(key, use) {
    if (use.step < (this.first.get(key)?.step ?? Infinity)) this.first.set(key, use);
  }
  /** In a file that has no times, what was given may be older than anything else, so it is taken to be. */
  timeOf({ isGiven, time = this.start }) {
    return time ?? (isGiven ? -Infinity : Infinity);
  }
};
function givenFirst(files) {
  const [given2, own] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  for (const file of files)
    for (const [key, use] of file.first) {
      const times = use.isGiven ? given2 : own;
      times.set(key, Math.min(file.timeOf(use), times.get(key) ?? Infinity));
    }
  return new Set(
    [...given2].flatMap(([key, time]) => time <= (own.get(key) ?? time) ? [key] : [])
  );
}

// src/flows/making/origins.ts
var termsOf = (words) => words.flatMap((word, at) => at > 0 ? [word, `${words[at - 1] ?? ""} ${word}`] : word);
var Origins = class {
  constructor(wording, writes) {
    this.wording = wording;
    for (const write of writes) {
      this.writes.set(write.id, [...this.writes.get(write.id) ?? [], write]);
      for (const words of write.candidates.flatMap(({ text }) => readingsOf(text))) {
        for (const word of words) this.draftWords.add(word);
        for (const term of termsOf(words)) this.terms.add(term);
      }
    }
    if (this.terms.size > 0)
      for (const term of readingsOf(wording.text).flatMap(termsOf)) this.terms.delete(term);
  }
  wording;
  files = [];
  writes = /* @__PURE__ */ new Map();
  /** Those of the drafts that the article does not make public. */
  terms = /* @__PURE__ */ new Set();
  draftWords = /* @__PURE__ */ new Set();
  prompted = /* @__PURE__ */ new Set();
  hasPrompt = false;
  hasPicture = false;
  /** Before the files of one more conversation. */
  startLog() {
    this.hasPrompt = false;
  }
  /** For the rows of one more file. */
  startFile() {
    const [read, file] = [startReading(), new FileUses()];
    const beforeCall = /* @__PURE__ */ new Map();
    this.files.push(file);
    return (row) => {
      if (isEcho(row)) return;
      file.advance(timeOf(stringAt(row, "timestamp")));
      for (const event of read(row) ?? []) {
        if (event.kind === "prompt") this.hasPrompt = true;
        if (event.kind === "said") this.note(event.part, file.next(event.isGiven), file);
        if (event.kind === "result")
          this.note(event.before, beforeCall.get(event.id) ?? file.next(true), file);
        if (event.kind !== "write") continue;
        const [before, own] = [file.next(true), file.next(false)];
        this.note(event.before, before, file);
        this.note(event.texts, own, file);
        for (const { id, spans, placed } of this.writes.get(event.id) ?? []) {
          if (this.hasPrompt) this.prompted.add(id);
          if (!beforeCall.has(id)) beforeCall.set(id, before);
          this.note(placed, own, file);
          for (const { from, to } of spans) for (let at = from; at < to; at++) file.note(at, own);
        }
      }
      this.hasPicture ||= this.terms.size > 0 && hasPicture(row);
      this.note(row, file.next(true), file);
    };
  }
  note(part, use, file) {
    for (const text of textsIn(part)) {
      const readings = readingsOf(text);
      for (const at of this.wording.quotedIn(readings)) file.note(at, use);
      for (const words of this.terms.size > 0 ? readings : [])
        words.forEach((word, at) => {
          if (!this.draftWords.has(word)) return;
          for (const term of [word, `${words[at - 1] ?? ""} ${word}`])
            if (this.terms.has(term))
              file.note(file.first.has(term) ? term : structuredClone(term), use);
        });
    }
  }
  finish() {
    const given2 = givenFirst(this.files);
    const isOwn = (text) => !readingsOf(text).some((words) => termsOf(words).some((term) => given2.has(term)));
    return {
      given: Uint8Array.from({ length: this.wording.length }, (_, at) => Number(given2.has(at))),
      unprompted: new Set([...this.writes.keys()].filter((id) => !this.prompted.has(id))),
      // A draft may be from a picture, or from a prompt that the log does not hold.
      ownDraftsOf: ({ id, candidates }) => this.hasPicture || !this.prompted.has(id) ? [] : candidates.map(({ text }) => text).filter(isOwn)
    };
  }
};

// src/cli/making/logs.ts
var LEAST_IN_A_SEARCH = 0.5;
var realOf = (path) => existsSync(path) ? realpathSync(path) : join(realOf(dirname(path)), basename(path));
function quarryOf({ directory, place }, entries, wording) {
  const files = entries.map((entry, index) => ({
    file: index === 0 ? void 0 : entry,
    // The agent may have worked in another copy of the repository, or on another machine.
    ending: `/${pathIn(place?.folder ?? basename(directory), entry)}`,
    paths: [directory, realOf(directory)].map((folder) => pathFrom(folder, entry))
  }));
  return {
    wording,
    placeOf(path) {
      const here = files.find(({ paths }) => paths.includes(path));
      const found = here ?? files.find(({ ending }) => path.endsWith(ending));
      return found && {
        file: found.file,
        root: path.slice(0, -found.ending.length),
        isHere: found === here
      };
    }
  };
}
async function refuseWholeLogs(directory, assets) {
  for (const asset of assets.filter((name) => /\.(jsonl?|ndjson|log|txt|zst)$/i.test(name))) {
    const readers = /* @__PURE__ */ new Set();
    await readRows(join(directory, asset), (row) => readers.add(readerOf(row)));
    if ([...readers].some(Boolean))
      throw new InputError(
        `${quote(asset)} is an agent's log in the article's folder, where all of it would be published`,
        "Move it out of the repository, and give --transcript its new place. Only an extract is published."
      );
  }
}
async function readInto(gatherer, log) {
  for (const file of filesOfLog(log)) await readRows(file, gatherer.startFile());
}
async function search(quarry, known) {
  const { logs, places } = findLogs();
  const [candidates, near] = [[], []];
  for (const log of logs) {
    const gatherer = new Gatherer(quarry);
    try {
      await readInto(gatherer, log);
    } catch (error) {
      if (!(error instanceof ExplainedError)) throw error;
    }
    const findings = gatherer.finish(LEAST_IN_A_SEARCH);
    if (findings.writes.length > 0) {
      candidates.push({ ...findings, log });
      continue;
    }
    const { writes, ...slight } = gatherer.finish();
    if (writes.length > 0) near.push({ ...slight, writes: writes.slice(-1), log });
  }
  return chooseLog(candidates, known, { logs: logs.length, places, near });
}
async function inTheirOrder(typed) {
  if (typed.includes("auto"))
    throw new InputError("--transcript auto is given beside a file", "Give one or the other.");
  if (typed.length === 1) return typed;
  const outlines = typed.map((log) => new Outline(log));
  for (const outline of outlines) await readRows(outline.log, outline.take.bind(outline), "text");
  return logsToRead(outlines);
}
async function readNamed(typed, quarry) {
  const gatherer = new Gatherer(quarry);
  for (const log of typed) {
    gatherer.isLog = false;
    await readInto(gatherer, log);
    if (!gatherer.isLog)
      throw new InputError(
        `${log} is not a log of Claude Code or Codex, and nothing was written`,
        "Name a conversation's .jsonl file, from under ~/.claude/projects or ~/.codex/sessions, where `--transcript auto` looks, or the execution file of claude-code-action."
      );
  }
  const findings = { ...gatherer.finish(), log: typed.join(" and ") };
  if (findings.writes.some(({ file }) => file === void 0)) return findings;
  throw new InputError(
    `${findings.log} has no write to this article, and nothing was written`,
    "Try `--transcript auto`. Text that came through a shell command or the clipboard is in no write: leave out --transcript, and give --model and --skill."
  );
}
async function findingsIn(typed, quarry, known) {
  const named = typed.every((log) => log === "auto") ? void 0 : await inTheirOrder(typed);
  const found = await (named ? readNamed(named, quarry) : search(quarry, known));
  return { ...found, logs: named ?? [found.log] };
}
async function provenanceIn(logs, wording, writes) {
  const origins = new Origins(wording, writes);
  for (const log of logs) {
    origins.startLog();
    for (const file of filesOfLog(log)) await readRows(file, origins.startFile(), "text");
  }
  return origins.finish();
}

// src/cli/making/recipe.ts
const {
  existsSync: existsSync3,
} = require("node:fs");

// src/adapters/skills/by-content.ts
var MOST_COMMITS = 5e3;
async function pathsFor(clone, commits, name) {
  const paths = [];
  for (const commit of commits)
    for (const path of (await clone.snapshot(commit)).entries.keys())
      if (baseName(path) === DEFAULT_ENTRY_FILE && ["", name].includes(baseName(parentOf(path))))
        paths.push(path);
  return paths;
}
async function findByContent({ url, entryFile, ref }, { name, time, fits }, hosts) {
  const clone = await hosts.clone(parseRepoUrl(url));
  const [head] = await clone?.revisionsNamed("HEAD") ?? [];
  if (!clone || !head) return void 0;
  const named = ref === void 0 ? [] : await clone.revisionsNamed(ref);
  const likely = [];
  for (const revision of [...named, head]) {
    const isMoving = revision.name === "HEAD" || revision.name.startsWith("refs/heads/");
    const then = isMoving ? await clone.commitAt(revision.commit, time) : void 0;
    likely.push(then ?? revision.commit);
  }
  const paths = /* @__PURE__ */ new Set([
    ...entryFile === void 0 ? [] : [entryFile],
    ...await pathsFor(clone, likely, name)
  ]);
  async function search2(commits) {
    for (const path of paths) {
      const versions = await clone?.versionsOf(path, commits);
      const found = await mapConcurrently(versions ?? [], 256, async (commit2) => {
        const bytes = await clone?.readFile(commit2, path).catch(ignoreInvalid);
        return bytes && fits(bytes) ? commit2 : void 0;
      });
      const commit = found.find(Boolean);
      if (commit) return { commit, entryFile: path };
    }
    return void 0;
  }
  return await search2(likely) ?? search2((await clone.commitsAround(time)).slice(0, MOST_COMMITS));
}

// src/adapters/skills/installed.ts
const {
  existsSync: existsSync2,
  readFileSync,
  realpathSync: realpathSync2,
} = require("node:fs");
const {
  basename: basename2,
  dirname: dirname2,
  join: join2,
} = require("node:path");
function textAt(path) {
  try {
    return looseText(readFileSync(path));
  } catch {
    return "";
  }
}
var jsonAt = (...steps) => looseJson(textAt(join2(...steps)));
var upFrom = (folder) => dirname2(folder) === folder ? [folder] : [folder, ...upFrom(dirname2(folder))];
function originAt(source, path, ref) {
  const typed = source?.replace(/^git\+/, "") ?? "";
  const url = correctRepoUrl(/^[\w-]+\/[\w.-]+$/.test(typed) ? `github.com/${typed}` : typed);
  const file = path?.endsWith(".md") ? path : joinPath(path ?? "", DEFAULT_ENTRY_FILE);
  return url ? [{ url, entryFile: path === void 0 ? void 0 : containedPath(file), ref }] : [];
}
function fromLocks(names, folders) {
  const { XDG_STATE_HOME } = process.env;
  const locks = [
    ...folders.map((folder) => join2(folder, "skills-lock.json")),
    ...[...folders, homeFolder()].map((folder) => join2(folder, ".agents", ".skill-lock.json")),
    ...XDG_STATE_HOME ? [join2(XDG_STATE_HOME, "skills", ".skill-lock.json")] : []
  ];
  return [...new Set(locks)].flatMap(
    (lock) => names.flatMap((name) => {
      const entry = valueAt(jsonAt(lock), "skills", name);
      const field = (key) => stringAt(entry, key);
      if (field("sourceType") === "local") return [];
      return originAt(field("sourceUrl") ?? field("source"), field("skillPath"), field("ref"));
    })
  );
}
function fromPlugin(folder) {
  const own = upFrom(folder).flatMap((root) => {
    const plugin = jsonAt(root, ".claude-plugin", "plugin.json");
    const address = stringAt(plugin, "repository") ?? stringAt(plugin, "homepage");
    return originAt(address, posixRelative(root, folder));
  });
  const [, plugins = "", market = "", name] = /^(.*)[/\\]cache[/\\]([^/\\]+)[/\\]([^/\\]+)[/\\]/.exec(folder) ?? [];
  if (name === void 0) return own;
  const listed = listAt(
    jsonAt(plugins, "marketplaces", market, ".claude-plugin", "marketplace.json"),
    "plugins"
  ).find((plugin) => stringAt(plugin, "name") === name);
  const sources = [listed, valueAt(jsonAt(plugins, "known_marketplaces.json"), market)];
  return own.concat(
    sources.flatMap(
      (entry) => originAt(stringAt(entry, "source", "url") ?? stringAt(entry, "source", "repo"))
    )
  );
}
async function fromRepository(folder) {
  const source = existsSync2(folder) && await fromClone({ source: folder }).catch(ignoreInvalid);
  return source ? originAt(source.url, source.path) : [];
}
async function originsOf({ folder, text }, near) {
  const matters = [text, textAt(join2(folder, DEFAULT_ENTRY_FILE))].map(
    (file) => readFrontMatter(unlessInvalid(() => splitHeader(file).header))
  );
  const names = [basename2(folder), ...matters.flatMap((matter) => matter.field("name") ?? [])];
  const real = existsSync2(folder) ? realpathSync2(folder) : folder;
  const origins = [
    ...matters.flatMap((matter) => {
      const field = (name) => matter.field(`metadata.github-${name}`);
      return originAt(field("repo"), field("path"), field("ref"));
    }),
    ...fromLocks([...new Set(names)], [folder, real, near].flatMap(upFrom)),
    ...fromPlugin(folder),
    ...await fromRepository(real)
  ];
  return origins.filter((origin, at) => origins.findIndex(({ url }) => url === origin.url) === at);
}

// src/cli/making/recipe.ts
function withWayRound(error) {
  if (!(error instanceof Outage)) throw error;
  const fix = "It was asked for the version of the skill that the log shows. Try again, or give --skill a clone of the skill on this machine.";
  throw new Outage(error.message, [error.hint, fix].filter(Boolean).join(" "));
}
var nameOf = ({ folder }) => folder.split(/[/\\]/).findLast(Boolean) ?? "";
async function pinLoaded(loaded, origins, hosts) {
  const wanted = {
    name: nameOf(loaded),
    time: loaded.time === void 0 ? Date.now() : Date.parse(loaded.time),
    fits: (bytes) => isTextOf(bytes, loaded)
  };
  for (const origin of origins) {
    const found = await findByContent(origin, wanted, hosts);
    if (found)
      return pinSkill(
        { source: origin.url, revision: found.commit, entryFile: found.entryFile },
        hosts
      );
  }
  return void 0;
}
var recipeOf = (pin, loads, flags) => ({
  skill: accepted(pin, flags),
  loaded: loads.find((loaded) => pin.bytes && isTextOf(pin.bytes, loaded))
});
var recipeNamed = (source, loads, flags, previous) => withSkillHosts(flags, async (hosts) => {
  const pin = await pinSkill(requestFor(source, flags, previous), hosts);
  const { bytes, skill, isNewest } = pin;
  const isSettled = !isNewest || existsSync3(source) || loads.some((loaded) => bytes && isTextOf(bytes, loaded));
  for (const loaded of isSettled ? [] : loads) {
    const origin = { url: skill.repo_url, entryFile: skill.entry_file };
    const earlier = await pinLoaded(loaded, [origin], hosts).catch(withWayRound);
    if (earlier && (!bytes || earlier.skill.entry_file === skill.entry_file))
      return recipeOf(earlier, [loaded], flags);
  }
  return recipeOf(pin, loads, flags);
});
async function recipeLoaded(loads, near, flags, previous) {
  const [loaded] = loads;
  if (!loaded) {
    if (!previous) warn(["the log shows no skill being loaded before the article was written."]);
    return void 0;
  }
  return withSkillHosts(flags, async (hosts) => {
    const own = previous && { ...identityOf(previous), ref: previous.repo_commit };
    if (own) {
      const request = { source: own.url, revision: own.ref, entryFile: previous.entry_file };
      const { bytes } = await pinSkill(request, hosts).catch(ignoreInvalid) ?? {};
      const same = loads.find((one) => bytes && isTextOf(bytes, one));
      if (same) return { skill: previous, loaded: same };
    }
    const origins = await originsOf(loaded, near);
    const pin = await pinLoaded(loaded, own ? [...origins, own] : origins, hosts);
    const name = quote(nameOf(loaded));
    const others = [...new Set(loads.map(nameOf))].slice(1).map(quote);
    if (!pin)
      warn([
        origins.length === 0 ? `the log shows the skill ${name}, and nothing on this machine says which repository it is from. Give that as --skill, and its commit is found.` : `the log shows the skill ${name}, and no public commit of ${listSome(origins.map(({ url }) => url))} has the text that was loaded. If you changed it, publish your version, and give that as --skill.`
      ]);
    if (others.length > 0)
      warn([
        `${name} is the last skill that was loaded before the text was written. If the recipe is ${listSome(others)} instead, give it as --skill.`
      ]);
    return pin && recipeOf(pin, [loaded], flags);
  }).catch(withWayRound);
}

// src/cli/making/account.ts
function notAmong(found, earlier, wording) {
  const undated = found.filter(({ time }) => time === void 0);
  const foundAgain = new Uint8Array(wording.length);
  for (const { spans } of undated) cover(foundAgain, spans);
  const isAgain = ({ file, texts }) => file === void 0 ? texts.every((text) => cover(foundAgain.slice(), wording.sharedWith(text)) === 0) : undated.some((write) => write.file === file);
  return earlier.filter(
    (write) => write.time === void 0 ? !isAgain(write) : !found.some(({ time }) => time === write.time)
  );
}
async function readLogs(logs, draft, { content, assets }, before) {
  await refuseWholeLogs(
    draft.directory,
    assets.map(({ path }) => path)
  );
  const earlier = await extractIn(draft.files);
  const entries = [content, ...assets].map(({ path }) => path).filter((path) => path !== EXTRACT_NAME);
  const wording = await wordingOf(draft.files, content.path);
  const found = await findingsIn(logs, quarryOf(draft, entries, wording), earlier?.writes ?? []);
  const kept = notAmong(found.writes, earlier?.writes ?? [], wording);
  const objection = objectionTo(
    found.writes.flatMap(({ candidates }) => candidates),
    homeFolder()
  );
  const claimed = found.writes.map((write) => objection ? { ...write, candidates: [] } : write);
  const own = credit(wording, claimed, await provenanceIn(found.logs, wording, claimed), kept);
  if ([...kept, ...own.writes].every(({ file }) => file !== void 0))
    throw new InputError(
      `in ${found.log} the model only repeats text that it was given, and nothing was written`,
      "Give --transcript the log that first wrote the text. If there is none, leave out --transcript."
    );
  say(`Read the log ${found.log}.`);
  if (found.elsewhere)
    warn([
      `in that log the text went to ${quote(found.elsewhere)}, which is taken for an earlier name of the article. Of that file, only what the article has is published.`
    ]);
  if (found.isCut) warn(["its drafts are too long to be published, and are left out."]);
  const writes = inOrder([...kept, ...own.writes]);
  const shareOf = async (some) => await shareWritten(draft.files, content.path, some) ?? 0;
  const given2 = await shareOf([...writes, { texts: own.givenTexts }]) - await shareOf(writes);
  if (given2 >= NEXT_TO_NONE)
    warn([
      `${percent(given2)} of the text came to the model in a prompt, a file or a tool's output, and is not counted as its own. If a model wrote that too, give --transcript that log as well.`
    ]);
  const loads = recipesBehind(own.writes, found.recipes);
  const [main, [first]] = [mainOf(own.writes), own.writes];
  const isRevision = kept.length > 0 && own.share < 0.5;
  const starts = [
    first?.askedAt,
    loads[0]?.time,
    writes[0]?.time,
    kept[0] && before?.generation.started_at
  ];
  return {
    generation: {
      model: modelsOf(writes).join(", ") || before?.generation.model,
      ...!isRevision && { api_request_id: main?.requestId, harness: main?.harness },
      started_at: starts.filter(Boolean).sort()[0] ?? before?.generation.started_at,
      finished_at: writes.at(-1)?.time ?? before?.generation.finished_at
    },
    recipeLoaded: (flags) => recipeLoaded(isRevision ? [] : loads, draft.directory, flags, before?.skill),
    async recipeNamed(flags, found2) {
      if (found2 && !flags.skillCommit && !flags.entryFile) return found2;
      const entryFile = flags.entryFile ?? found2?.skill.entry_file;
      return recipeNamed(flags.skill, loads, { ...flags, entryFile }, before?.skill);
    },
    extractFor({ skill_md_sha256: sha256 }, loaded) {
      const known = earlier?.recipes.filter((recipe) => sha256 && recipe.sha256 === sha256) ?? [];
      const others = loads.length > 0 && !isRevision ? [{}] : earlier?.recipes ?? [];
      return {
        hasDrafts: !found.isCut && (earlier?.hasDrafts ?? true),
        recipes: known.length > 0 ? known : loaded ? [{ time: loaded.time, sha256 }] : others,
        writes,
        objection
      };
    }
  };
}
module.exports = {
  readLogs,
};
