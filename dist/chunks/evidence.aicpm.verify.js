"use strict";
const {
  KEY_REVOKED,
} = require("./evidence.aicpm.result.js");
require("./evidence.percent.js");
const {
  CHUNK_ATTRIBUTE,
  SCRIPT_TYPE,
  chunkHashOf,
  chunkMalformation,
  codePointLength,
  signedBytesOf,
} = require("./evidence.aicpm.chunk.js");
const {
  isRevokedAt,
  pinnedFor,
  revokes,
} = require("./evidence.key-set.js");
const {
  attributeOf,
  childrenOf,
  findElements,
  isBlock,
  isElement,
  isUnshown,
  ownTextOf,
  parseHtml,
  textOf,
} = require("./pages.html.shared.js");
const {
  InputError,
  SIZE_LIMITS,
  canonicalHash,
  decodePublicKey,
  enforceLimit,
  fromBase64Url,
  inFile,
  isObject,
  listAt,
  parseJsonText,
  parseTimestamp,
  quote,
  stringAt,
  verify,
} = require("./core.js");

// src/evidence/aicpm/page.ts
var MAX_CHUNK_NESTING = 8;
function embeddedManifestOf(document) {
  const manifests = findElements(document, "script").filter((script) => attributeOf(script, "type")?.trim().toLowerCase() === SCRIPT_TYPE).map((script) => inFile("the AICPM manifest", () => parseJsonText(textOf(script))));
  const [manifest] = manifests;
  if (manifest === void 0) return void 0;
  if (new Set(manifests.map(canonicalHash)).size > 1) {
    throw new InputError("the page holds conflicting AICPM manifests", "Merge them into one.");
  }
  if (!isObject(manifest) || manifest.aicpm_version !== "0.1" || !Array.isArray(manifest.chunks)) {
    const hint = 'It needs "aicpm_version": "0.1", "providers" and "chunks".';
    throw new InputError("the AICPM manifest is not one of version 0.1", hint);
  }
  return { providers: listAt(manifest, "providers"), chunks: manifest.chunks };
}
function chunkElementsOf(document) {
  const elements = /* @__PURE__ */ new Map();
  const visit = (node, nesting) => {
    const id = isElement(node) ? attributeOf(node, CHUNK_ATTRIBUTE) : void 0;
    if (id !== void 0 && isElement(node)) {
      if (++nesting > MAX_CHUNK_NESTING) return;
      const marked = elements.get(id) ?? [];
      marked.push(node);
      elements.set(id, marked);
    }
    for (const child of childrenOf(node)) visit(child, nesting);
  };
  visit(document, 0);
  return elements;
}
var UNCREDITED = { origin: "unverified", left: Infinity };
function passagesOf(document, credits) {
  const passages = [];
  let gap = "";
  const add = (origin, text) => {
    if (origin === "verified" || origin === "edited" ? text : text.trim()) {
      passages.push({ origin, text, gap });
      gap = "";
    } else if (text) gap ||= " ";
  };
  const spend = (credit, text) => {
    const length = codePointLength(text);
    const credited = length <= credit.left ? text : Array.from(text.slice(0, 2 * credit.left)).slice(0, credit.left).join("");
    credit.left = Math.max(0, credit.left - length);
    add(credit.origin, credited);
    add("unverified", text.slice(credited.length));
  };
  const visit = (node, around) => {
    if (isElement(node) && isUnshown(node)) return;
    const isMarked = isElement(node) && attributeOf(node, CHUNK_ATTRIBUTE) !== void 0;
    const credit = isMarked && around.origin !== "verified" ? credits.get(node) ?? { ...UNCREDITED } : around;
    spend(credit, ownTextOf(node));
    if (isBlock(node)) gap = "\n";
    for (const child of childrenOf(node)) visit(child, credit);
    if (isBlock(node)) gap = "\n";
  };
  visit(document, { origin: "human", left: Infinity });
  return passages;
}

// src/evidence/aicpm/verify.ts
function keyLookup(embedded, pins) {
  const allPinned = "get" in pins ? [...pins.values()].flatMap(({ keys }) => keys) : pins.keys;
  const inForce = new Set(
    allPinned.filter(({ status }) => status !== "revoked").map((key) => key.public_key)
  );
  const withdrawn = allPinned.filter((key) => !inForce.has(key.public_key));
  const nameOf = (entry) => JSON.stringify([stringAt(entry, "provider_id"), stringAt(entry, "key_id")]);
  const offered = /* @__PURE__ */ new Map();
  for (const entry of embedded) {
    const key = stringAt(entry, "public_key_b64u") ?? "";
    offered.set(nameOf(entry), (offered.get(nameOf(entry)) ?? key) === key ? key : "");
  }
  return (chunk) => {
    const time = parseTimestamp(chunk.timestamp) ?? Infinity;
    const keySet = "get" in pins ? pinnedFor(pins, chunk.provider_id) : pins;
    if (keySet) {
      const pin = keySet.keys.find((key3) => key3.key_id === chunk.key_id);
      const key2 = pin && decodePublicKey(pin.public_key);
      return { key: key2, pinned: true, revoked: pin && isRevokedAt(pin, time) };
    }
    const key = fromBase64Url(offered.get(nameOf(chunk)) ?? "");
    if (key?.length !== 32) return { pinned: false };
    return { key, pinned: false, revoked: revokes(withdrawn, key, time) };
  };
}
async function judge(id, entries, elements, keyOf) {
  const unverifiable = (reason) => ({ id, state: "unverifiable", reason });
  if (new Set(entries.map(canonicalHash)).size > 1) return unverifiable("two entries share its id");
  const malformation = chunkMalformation(entries[0]);
  if (malformation) return unverifiable(`its manifest entry is malformed: ${malformation}`);
  const chunk = entries[0];
  const { key, pinned, revoked } = keyOf(chunk);
  if (!key && pinned) {
    return unverifiable(
      `key ${quote(chunk.key_id)} is not among the pinned keys of ${quote(chunk.provider_id)}`
    );
  }
  if (!key) return unverifiable("there is no single key for its provider_id and key_id");
  const [first] = elements;
  if (!first) return unverifiable(`no element of the page carries its id in ${CHUNK_ATTRIBUTE}`);
  const about = {
    id,
    provider_id: chunk.provider_id,
    model_id: chunk.model_id,
    key_pinned: pinned
  };
  if (revoked) return { ...about, state: "invalid", reason: KEY_REVOKED };
  const signature = fromBase64Url(chunk.sig_b64u);
  if (!signature || !await verify(signature, signedBytesOf(chunk), key)) {
    return { ...about, state: "invalid", reason: "its signature does not verify" };
  }
  const intact = elements.find((element) => chunkHashOf(textOf(element)) === chunk.chunk_hash_b64u);
  return intact ? { ...about, state: "verified", credited: [intact, { origin: "verified", left: Infinity }] } : { ...about, state: "edited", credited: [first, { origin: "edited", left: chunk.text_len }] };
}
async function verifyAicpm(page, providers = /* @__PURE__ */ new Map()) {
  enforceLimit("the page", page.length, SIZE_LIMITS.aicpmPage);
  const document = parseHtml(page);
  const manifest = embeddedManifestOf(document);
  const elements = chunkElementsOf(document);
  if (!manifest && elements.size === 0) return void 0;
  const entries = /* @__PURE__ */ new Map();
  for (const [index, entry] of (manifest?.chunks ?? []).entries()) {
    const id = stringAt(entry, "id") ?? `chunks[${index}]`;
    const sameId = entries.get(id) ?? [];
    sameId.push(entry);
    entries.set(id, sameId);
  }
  const keyOf = keyLookup(manifest?.providers ?? [], providers);
  const chunks = [];
  const credits = /* @__PURE__ */ new Map();
  for (const [id, sameId] of entries) {
    const { credited, ...chunk } = await judge(id, sameId, elements.get(id) ?? [], keyOf);
    if (credited) credits.set(...credited);
    chunks.push(chunk);
  }
  for (const id of elements.keys()) {
    if (!entries.has(id))
      chunks.push({ id, state: "unverifiable", reason: "no manifest lists it" });
  }
  return summarize(chunks, passagesOf(document, credits));
}
function summarize(chunks, passages) {
  const inState = (state) => chunks.filter((chunk) => chunk.state === state).length;
  const lengths = { verified: 0, edited: 0, unverified: 0, human: 0 };
  for (const { origin, text } of passages) lengths[origin] += codePointLength(text);
  const total = lengths.verified + lengths.edited + lengths.unverified + lengths.human;
  return {
    verified_chunks: inState("verified"),
    edited_chunks: inState("edited"),
    invalid_chunks: inState("invalid"),
    unverifiable_chunks: inState("unverifiable"),
    verified_share: total ? lengths.verified / total : 0,
    edited_share: total ? lengths.edited / total : 0,
    unverified_share: total ? lengths.unverified / total : 0,
    human_share: total ? lengths.human / total : 1,
    chunks,
    passages
  };
}
module.exports = {
  verifyAicpm,
};
