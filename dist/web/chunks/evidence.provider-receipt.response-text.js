import {
  listAt,
  stringAt,
  valueAt
} from "./web.article.js";
import "./web.trust-root.js";
import "./web.frame.js";

// src/evidence/provider-receipt/response-text.ts
function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return void 0;
  }
}
function stringsIn(root) {
  const found = [];
  for (const pending = [root]; pending.length > 0; ) {
    const value = pending.pop();
    if (typeof value === "string") found.push(value);
    else if (typeof value === "object" && value !== null)
      for (const inner of Object.values(value).reverse()) pending.push(inner);
  }
  return found;
}
var CALL_FIELDS = [
  ["input"],
  ["code"],
  ["operation", "diff"],
  ["action", "command"],
  ["action", "commands"]
];
function readBlock(block, strand, collect) {
  const type = stringAt(block, "type") ?? "";
  if (type === "text" || type === "output_text") collect(strand, valueAt(block, "text"));
  if (/tool_use$|_call$/.test(type)) {
    const written = CALL_FIELDS.map((field) => valueAt(block, ...field));
    collect([...strand, "input"], stringsIn(written).join("\n"));
  }
  if (type === "function_call") collect([...strand, "json"], valueAt(block, "arguments"));
}
function readChoice(choice, collect) {
  const strand = ["choice", valueAt(choice, "index")];
  const message = valueAt(choice, "message") ?? valueAt(choice, "delta");
  collect(strand, valueAt(message, "content") ?? valueAt(choice, "text"));
  for (const part of listAt(message, "content")) readBlock(part, strand, collect);
  for (const [position, call] of listAt(message, "tool_calls").entries()) {
    const index = valueAt(call, "index") ?? position;
    collect(
      [...strand, index],
      valueAt(call, "function", "arguments") ?? valueAt(call, "custom", "input")
    );
  }
}
function readBody(body, collect) {
  for (const [index, block] of listAt(body, "content").entries())
    readBlock(block, ["block", index], collect);
  for (const choice of listAt(body, "choices")) readChoice(choice, collect);
  for (const [index, item] of listAt(body, "output").entries()) {
    const parts = stringAt(item, "role") === "assistant" ? listAt(item, "content") : [item];
    for (const part of parts) readBlock(part, ["item", index], collect);
  }
  collect(["completion"], valueAt(body, "completion"));
}
function readEvent(event, collect) {
  const type = stringAt(event, "type") ?? "";
  const delta = valueAt(event, "delta");
  const strand = ["event", valueAt(event, "index") ?? valueAt(event, "output_index")];
  if (type === "content_block_start") readBlock(valueAt(event, "content_block"), strand, collect);
  else if (type === "content_block_delta") {
    collect(strand, valueAt(delta, "text"));
    collect([...strand, "json"], valueAt(delta, "partial_json"));
  } else if (/^response\.(output_text|custom_tool_call_input)\.delta$/.test(type))
    collect(strand, delta);
  else if (type === "response.function_call_arguments.delta") collect([...strand, "json"], delta);
  else readBody(valueAt(event, "response") ?? event, collect);
}
function eventsIn(stream) {
  const events = [];
  let data = [];
  for (const line of [...stream.split(/\r\n|\r|\n/), ""]) {
    if (line.startsWith("data:")) data.push(line.slice("data:".length));
    if (line !== "" || data.length === 0) continue;
    events.push(parsed(data.join("\n")));
    data = [];
  }
  return events;
}
function responseText(body) {
  const [, isStream, isStructured] = /^\s*(?:((?:data|event|id|retry)?:)|(\{|HTTP\/))/.exec(body) ?? [];
  const json = isStream ? void 0 : parsed(body);
  if (!isStream && !isStructured && typeof json !== "object") return body;
  const strands = /* @__PURE__ */ new Map();
  const collect = (strand, piece) => {
    if (typeof piece !== "string" || piece === "") return;
    const name = JSON.stringify(strand.filter((step) => typeof step !== "object"));
    strands.set(name, (strands.get(name) ?? "") + piece);
  };
  if (isStream) for (const event of eventsIn(body)) readEvent(event, collect);
  else readBody(json, collect);
  return [...strands.values()].flatMap((text) => stringsIn(/^\s*[[{]/.test(text) ? parsed(text) ?? text : text)).join("\n");
}
export {
  responseText
};
