"use strict";
const {
  addBareLabelFacts,
  addLabelFacts,
} = require("./flows.labels.label-facts.js");
const {
  END_MAYBE,
  GAP,
  MAYBE,
  comparePassages,
  maskSource,
  outlineOf,
  readPost,
} = require("./pages.text.post.js");
const {
  AUDIT_DIR,
  FILES_AT_ONCE,
  Routes,
  UNSHOWN,
  addressOf,
  agreementOf,
  arranged,
  describeForSite,
  isUtf8File,
  keepsSourceBack,
  markUnshown,
  replaceBuiltFile,
  replaceIfChanged,
  routeOf,
  stepsOfPage,
  stepsOfPost,
  utf8PiecesOf,
  wayUpFrom,
  withCaveat,
  withhold,
  withoutFolder,
} = require("./flows.reader.site-article.js");
require("./flows.reader.withheld.js");
const {
  groundsOf,
} = require("./flows.reader.grounds.js");
const {
  accountOf,
} = require("./flows.reader.account.js");
const {
  foldText,
  forEachWord,
  hashesOf,
  wordsOf,
} = require("./pages.text.words.js");
require("./flows.reader.site-data.js");
require("./pages.withheld.shared.js");
const {
  postsElsewhere,
} = require("./flows.layouts.mixed.elsewhere.js");
const {
  filesReached,
} = require("./flows.layouts.mixed.reach.js");
require("./flows.layouts.mixed.posts.js");
const {
  AI_USES,
} = require("./pages.disclosure.shared.js");
const {
  readFrontMatter,
} = require("./pages.script-matter.js");
const {
  applied,
  asAscii,
  editableText,
} = require("./pages.editable.js");
const {
  labelOf,
} = require("./pages.label.js");
require("./pages.flag-values.js");
require("./pages.indents.js");
const {
  escapeHtml,
} = require("./core.markup.js");
require("./adapters.disk.scratch.js");
const {
  onDisk,
  posixRelative,
} = require("./adapters.js");
const {
  verifyPublication,
} = require("./flows.js");
const {
  CHAIN_SUFFIX,
  LABEL_MARK,
  PLACED_MARK,
  RECEIPT_SUFFIX,
  USE_MARK,
  isHtml,
  isPost,
  isSource,
  splitHeader,
} = require("./checks.js");
const {
  EXTRACT_NAME,
  MANIFEST_NAME,
  RECORDS_DIR,
  VERIFIER_DIR,
  isBotFile,
  looseJson,
  looseText,
  postBeside,
  wellFormedIdOf,
} = require("./manifest.js");
const {
  InputError,
  SIZE_LIMITS,
  baseName,
  count,
  decodePath,
  equalBytes,
  ignoreUnreadable,
  isInside,
  joinPath,
  listSome,
  mapConcurrently,
  parentOf,
  pathIn,
  quote,
  reportOf,
  sha256Hex,
  stringAt,
  unlessInvalid,
} = require("./core.js");

// src/library/site/fit-into.ts
const {
  realpathSync,
} = require("node:fs");

// src/flows/built/uncopied-assets.ts
var isEvidence = (entry) => entry === EXTRACT_NAME || [RECEIPT_SUFFIX, CHAIN_SUFFIX].some((suffix) => entry.toLowerCase().endsWith(suffix));
function keepsResourcesBack(source) {
  const matter = readFrontMatter(unlessInvalid(() => splitHeader(source).header));
  return ["build", "_build"].flatMap((name) => matter.valuesOf(`${name}.publishResources`)).some((value) => /^(false|no|off)$/i.test(String(value)));
}
async function uncopiedAssets({ listed: [content, ...rest] }, page, hasFile, sourceOf) {
  const isCopied = (entry) => hasFile(joinPath(parentOf(page), entry));
  const assets = rest.filter(([entry]) => !isPost(entry) && !isEvidence(entry));
  const uncopied = assets.filter(([entry]) => !isCopied(entry));
  if (!content || content[0].startsWith("../") || uncopied.length === 0) return [];
  const isChoosy = uncopied.length < assets.length || isCopied(MANIFEST_NAME) || keepsResourcesBack(await sourceOf(content[1]));
  return isChoosy ? uncopied : [];
}

// src/flows/built/unshown-text.ts
const {
  decodeHTML,
} = require("../vendor/entities.js");
var ADDRESS = /https?:\/\/[^\s"'<>)\]]+|(?<=\]\(\s*<?|\b(?:href|src)=["'])[^\s"'<>)]+/g;
var SHORTCODE = /\{\{[<%](?!\/\*)[^]{0,2000}?[>%]\}\}|\{%-? *include\b[^]{0,2000}?%\}/g;
var UNRENDERED = /<!--[^]*?-->|\{%-? *comment\b[^]*?endcomment *-?%\}/g;
function enclosedIn(body) {
  let depth = 0;
  return maskSource(body).split(/([\ue001\ue002])/).filter((part) => {
    if (part === MAYBE || part === END_MAYBE)
      depth = Math.max(0, depth + (part === MAYBE ? 1 : -1));
    return depth > 0;
  }).join(" ").replace(/[\ue000-\ue002]/g, " ");
}
function partsOfAddress(address) {
  const path = decodePath(decodeHTML(address));
  const name = baseName(path.replace(/\/?([?#].*)?$/, "")).replace(/(^_?index)?\.\w+$/, "");
  return wordsOf(/^https?:/.test(path) ? path : name);
}
function firstUnshownInTags(body, html) {
  const rendered = body.replace(UNRENDERED, "");
  const sentences = (rendered.match(SHORTCODE) ?? []).flatMap((tag) => tag.match(/"[^"]*"/g) ?? []).filter((text) => new RegExp("\\S\\s+\\S+\\s+\\S|\\p{sc=Han}{4}", "u").test(text));
  const addresses = enclosedIn(rendered).match(ADDRESS) ?? [];
  const words = [...addresses.flatMap(partsOfAddress), ...sentences.flatMap(wordsOf)];
  if (words.length === 0) return void 0;
  const page = foldText(decodeHTML(html).replace(/(?:%[\da-f]{2})+/gi, decodePath));
  return words.find((word) => !page.includes(word));
}
function firstUnshown(post, html) {
  const outline = outlineOf(html);
  const anywhere = /* @__PURE__ */ new Set([
    ...outline.blocks.flatMap(({ text }) => wordsOf(text)),
    ...wordsOf(decodeHTML(html))
  ]);
  const lacking = post.passages.flatMap(({ text }) => text.split(GAP).flatMap(wordsOf)).find((word) => !anywhere.has(word)) ?? firstUnshownInTags(post.body, html);
  if (lacking !== void 0) return [lacking];
  const [altered] = comparePassages(post.passages, outline).differing;
  return altered === void 0 ? void 0 : wordsOf(altered).slice(0, 3);
}
function unshownTextIn(path, source, html) {
  const post = readPost(path, source);
  const words = firstUnshown(post, html);
  if (!words) return void 0;
  const lines = source.split(/\r\n?|\n/);
  const opening = lines.length - post.body.split("\n").length;
  const index = lines.findIndex(
    (line, at) => at >= opening && ` ${wordsOf(line).join(" ")} `.includes(` ${words.join(" ")} `)
  );
  return { line: index === -1 ? void 0 : index + 1 };
}

// src/flows/built/choose-published.ts
async function secretsOf({ listed: listed2 }, { shownAt, sourceOf, site }) {
  const secrets = /* @__PURE__ */ new Map();
  for (const [, path] of listed2.filter(([, file]) => isPost(file))) {
    const shown = shownAt(path);
    if (!shown || shown.isKeptBack || shown.hasPassword) secrets.set(path, "closed");
    else if (shown.mayHaveMore) {
      const [page = ""] = shown.pages;
      const unshown = unshownTextIn(path, await sourceOf(path), await site.text(page));
      if (unshown) secrets.set(path, { page, ...unshown });
    }
  }
  return secrets;
}
async function withholdSecrets(article, page, secrets, { isBuilt, site, sourceOf, remarks }) {
  for (const [path, found] of secrets) {
    if (found === "closed") remarks.onWithheld(path);
    else remarks.onUnshown(path, found.page, found.line);
  }
  const secret = article.listed.filter(([, path]) => secrets.has(path));
  if (secret[0] === article.listed[0]) {
    withhold(article);
    return;
  }
  const uncopied = isBuilt ? await uncopiedAssets(article, page, site.has, sourceOf) : [];
  remarks.onUncopied(uncopied.map(([, path]) => path));
  withhold(article, [...secret, ...uncopied]);
}
async function choosePublished(described, findings) {
  const articles = [];
  const partlyShown = [];
  const keptBack = /* @__PURE__ */ new Map();
  const unpublished = /* @__PURE__ */ new Set();
  for (const article of described) {
    const { entry, record, listed: listed2 } = article;
    const path = listed2[0]?.[1] ?? "";
    const shown = findings.hasLabel(path) ? findings.shownAt(path) : void 0;
    if (!shown || shown.isKeptBack) {
      unpublished.add(entry.id ?? "");
      if (shown && record) keptBack.set(record.id, entry.language);
      continue;
    }
    if (record) record.pages = shown.pages.map((page) => findings.site.wayOut + addressOf(page));
    const secrets = await secretsOf(article, findings);
    if (findings.keepsSourceBack(article)) withhold(article);
    else await withholdSecrets(article, shown.pages[0] ?? "", secrets, findings);
    if ([...secrets.values()].some((found) => found !== "closed")) {
      markUnshown(article);
      partlyShown.push(article);
    }
    articles.push(article);
  }
  for (const { entry } of articles) unpublished.delete(entry.id ?? "");
  return { articles, keptBack, unpublished, partlyShown };
}

// src/flows/built/kept-label.ts
var lettersOf = (text) => text.replace(/[^\p{L}\p{N}]+/gu, "");
function placeOf({ parent, index, opening }) {
  const names = [parent.parent?.parent, parent.parent, parent].flatMap(
    (box) => /^[a-z][a-z\d-]*$/.exec(box?.name ?? "") ?? []
  );
  return {
    selector: names.join(">") || "body",
    index,
    opening: Array.from(lettersOf(opening)).slice(0, 24).join("")
  };
}

// src/flows/built/likeness.ts
var [REQUIRED, OPTIONAL] = [0, 1];
function wordsOfPost(passages) {
  const [words, ends] = [[], []];
  for (const { text, kind, isOptional } of passages) {
    if (kind === "title") continue;
    for (const part of text.split(GAP)) hashesOf(part, words).push(0);
    ends.push([isOptional ? OPTIONAL : REQUIRED, words.length]);
  }
  const roles = new Uint8Array(words.length);
  ends.forEach(([role, end], index) => roles.fill(role, ends[index - 1]?.[1] ?? 0, end));
  return { words: new Int32Array(words), roles };
}
var RUN = 3;
var FEW_WORDS = 16;
var NONE = { all: 0, lacking: 0 };
var isBrief = ({ words }) => words.length < 4 * FEW_WORDS && words.filter(Boolean).length < FEW_WORDS;
function likenessOf({ words, roles }, page) {
  const tallies = [REQUIRED, OPTIONAL].map(() => ({ all: 0, lacking: 0 }));
  page.compare(words, words.length > FEW_WORDS ? RUN : 2, (isThere, start) => {
    const lacking = Number(!isThere);
    for (let role = roles[start] ?? OPTIONAL; role <= OPTIONAL; role++) {
      const tally = tallies[role] ?? NONE;
      tally.all++;
      tally.lacking += lacking;
    }
  });
  const [required = NONE, everything = NONE] = tallies;
  const telling = required.all < FEW_WORDS ? [required, everything] : [required];
  return {
    isShown: telling.some(({ all, lacking }) => all > 0 && 2 * lacking <= all),
    score: everything.all - 2 * everything.lacking,
    isExact: everything.lacking === 0
  };
}
function wordsShared(words, post) {
  let [shared, counted] = [0, 0];
  post.compare(words, RUN, (isThere, start, end) => {
    if (!isThere) return;
    shared += end - Math.max(start, counted);
    counted = end;
  });
  return shared;
}

// src/flows/built/runs.ts
var [BASE, MIXER] = [16777619, 2654435761];
function runsOf(words, length) {
  const runs = new Int32Array(words.length);
  let power = 1;
  for (let step = 0; step < length; step++) power = Math.imul(power, BASE);
  for (let [at, hash, held] = [0, 0, 0]; at < words.length; at++) {
    const word = words[at] ?? 0;
    if (word === 0) {
      hash = held = 0;
      continue;
    }
    hash = Math.imul(hash, BASE) + word | 0;
    if (++held > length) hash = hash - Math.imul(words[at - length] ?? 0, power) | 0;
    if (held >= length) runs[at - length + 1] = Math.imul(hash ^ hash >>> 15, MIXER) >>> 2 || 1;
  }
  return runs;
}
var NumberSet = class {
  slots;
  mask;
  constructor(values) {
    this.mask = 2 ** Math.ceil(Math.log2(2 * values.length + 2)) - 1;
    this.slots = new Int32Array(this.mask + 1);
    for (const value of values) if (value !== 0) this.slots[this.slotOf(value)] = value;
  }
  slotOf(value) {
    let slot = value >>> 4 & this.mask;
    while (this.slots[slot] !== 0 && this.slots[slot] !== value) slot = slot + 1 & this.mask;
    return slot;
  }
  has(value) {
    return this.slots[this.slotOf(value)] !== 0;
  }
};
var RunSet = class {
  constructor(words) {
    this.words = words;
  }
  words;
  byLength = [];
  /** Visits each run of `length` of other words, and each stretch of them that is shorter, and says whether it is here. */
  compare(other, length, visit) {
    const has = (run, size) => (this.byLength[size] ??= new NumberSet(runsOf(this.words, size))).has(run);
    const runs = runsOf(other, length);
    for (let start = 0; start < other.length; start++) {
      const run = runs[start] ?? 0;
      if (run !== 0) visit(has(run, length), start, start + length);
      else if (other[start] && !other[start - 1]) {
        const stretch = [];
        for (let word; word = other[start + stretch.length]; ) stretch.push(word);
        visit(
          has(runsOf(stretch, stretch.length)[0] ?? 0, stretch.length),
          start,
          start + stretch.length
        );
      }
    }
  }
};

// src/flows/built/signs.ts
function isPartOf(title, text) {
  const folded = foldText(text);
  const spans = [];
  forEachWord(folded, (_, start, end) => spans.push([start, end]));
  const isBreak = (at) => at === 0 || at === spans.length || /[^\s,'’]/.test(folded.slice(spans[at - 1]?.[1], spans[at]?.[0]));
  return spans.some(
    (_, at) => title.every(
      (word, n) => at + n < spans.length && folded.slice(...spans[at + n] ?? []) === word
    ) && isBreak(at) && isBreak(at + title.length)
  );
}
var headingsWith = ({ blocks }, title) => title.length === 0 ? [] : blocks.filter(({ heading, text }) => heading && wordsOf(text).join(" ") === title.join(" "));
function hasOwnParagraph(page, { outline, blockWords }, { title = "", words }, routes) {
  const [own, inTitle] = [new Set(words), new Set(hashesOf(title))];
  return outline.blocks.some(({ heading, link = "", hasPlainText }, index) => {
    const all = blockWords[index] ?? [];
    const shared = all.filter((word) => own.has(word));
    return !heading && 3 * shared.length >= 2 * all.length && shared.some((word) => !inTitle.has(word)) && (hasPlainText || (routes.resolve(link, page)?.page ?? page) === page);
  });
}
function signsOn(page, outline, { title = "", id }, routes) {
  const { notable, blocks } = outline;
  const words = wordsOf(title);
  const titles = [
    outline.title,
    ...notable.flatMap(
      ({ attributes }) => attributes.property === "og:title" && attributes.content || []
    )
  ];
  const labels = notable.flatMap(
    ({ attributes }) => !(PLACED_MARK in attributes) && attributes[LABEL_MARK] || []
  );
  const leadsTo = (address) => address === void 0 ? void 0 : routes.resolve(address, page)?.page;
  const headings = headingsWith(outline, words);
  const main = blocks.filter(
    (block) => block.heading?.name === "h1" && (!block.link || headings.includes(block))
  );
  return {
    isNamed: title !== "" && titles.some(
      (text) => words.length > 0 ? isPartOf(words, text) : text.startsWith(title)
    ) || labels.length > 0 && labels.every((label) => label === id),
    isHeaded: main.length > 0 && main.every((block) => headings.includes(block)),
    isList: headings.length > 0 && headings.every(({ link }) => (leadsTo(link) ?? page) !== page),
    canonical: leadsTo(
      notable.find(({ attributes }) => attributes.rel === "canonical")?.attributes.href
    )
  };
}

// src/flows/built/label-spot.ts
var [ENOUGH_WORDS, SAMPLE_WORDS] = [400, 30];
var HOLDS_PARAGRAPHS = /^(div|article|section|main|body|html|)$/;
var SETS_APART = /^(a|blockquote|details|figure|li|p|pre|h\d)$/;
function lineOf(box) {
  const line = [];
  for (let at = box; at; at = at.parent) line.push(at);
  return line.reverse();
}
function containerOf(box) {
  const line = lineOf(box);
  const apart = line.findIndex(({ name }) => SETS_APART.test(name));
  return (apart === -1 ? line : line.slice(0, apart)).findLast(
    ({ name }) => HOLDS_PARAGRAPHS.test(name)
  ) ?? box;
}
function around(a, b) {
  const other = lineOf(b);
  return lineOf(a).findLast((box) => other[box.depth] === box) ?? a;
}
function findText({ outline, blockWords }, { words }) {
  const post = new RunSet(words.subarray(0, ENOUGH_WORDS));
  const weights = /* @__PURE__ */ new Map();
  const own = outline.blocks.flatMap((block, index) => {
    const hashes = blockWords[index] ?? [];
    const sample = hashes.slice(0, SAMPLE_WORDS);
    const shared = wordsShared(sample, post);
    if (shared === 0 || 3 * shared < sample.length) return [];
    const container = containerOf(block.box);
    weights.set(container, (weights.get(container) ?? 0) + shared);
    return { block, hashes };
  });
  const [bulk] = [...weights].sort(([, a], [, b]) => b - a)[0] ?? [];
  if (!bulk) return void 0;
  const start = words.findIndex(Boolean);
  const opening = [...words.subarray(start, Math.min(start + 6, words.indexOf(0, start)))];
  const openers = own.filter(
    ({ hashes }) => hashes.some((_, at) => opening.every((word, n) => hashes[at + n] === word))
  );
  const [found] = (openers.length > 0 ? openers : own).map(({ block }) => ({ first: block, holder: containerOf(around(block.box, bulk)) })).sort((a, b) => b.holder.depth - a.holder.depth);
  return found;
}
function spotIn(page, words, title = "") {
  const { outline } = page;
  const found = findText(page, words);
  const headings = headingsWith(outline, wordsOf(title)).flatMap(({ heading: heading2 }) => heading2 ?? []);
  const mainHeadings = outline.blocks.flatMap(
    ({ heading: heading2 }) => heading2?.name === "h1" ? heading2 : []
  );
  const isAbove = ({ start }) => start < (found?.first.box.start ?? Infinity);
  const heading = headings.findLast(isAbove) ?? mainHeadings.findLast(isAbove);
  const opening = found?.first.text ?? title;
  const before = (parent2, child2) => ({
    offset: child2.start,
    parent: parent2,
    index: child2.index,
    opening
  });
  let parent = found?.holder ?? (heading ? containerOf(heading) : outline.root);
  const [toText, toHeading] = [
    found ? lineOf(found.first.box) : [],
    heading ? lineOf(heading) : []
  ];
  while (toHeading[parent.depth] === parent) {
    const child2 = toHeading[parent.depth + 1] ?? parent;
    if (toText[child2.depth] !== child2 || !HOLDS_PARAGRAPHS.test(child2.name))
      return { offset: child2.end, parent, index: child2.index + 1, opening };
    parent = child2;
  }
  const isWholePage = /^(body|html|)$/.test(parent.name);
  const child = toText[parent.depth + 1];
  if (isWholePage && child && child.start >= outline.headEnd) return before(parent, child);
  return {
    offset: Math.max(parent.inside, isWholePage ? outline.bodyStart : 0),
    parent,
    index: 0,
    opening
  };
}

// src/flows/built/label-page.ts
var TAKEN_OVER = /\bid=["']?(?:__docusaurus|__next|___gatsby|__nuxt)\b|__VP_HASH_MAP__|__VP_SITE_DATA__|__next_f\b|__sveltekit_|__remixContext|__reactRouterContext|\bdata-server-rendered\b|__VUEPRESS|name="generator" content="V(?:ite|ue)Press/;
var isTakenOver = (html) => TAKEN_OVER.test(html);
function auditFrom(page, { notable }) {
  const base = notable.find(({ name, attributes }) => name === "base" && attributes.href)?.attributes.href;
  const own = addressOf(page);
  const isOwn2 = base === void 0 || /^(\.\/?)?$/.test(base) || base.endsWith(own) || base.endsWith(own.replace(/[^/]*$/, "") || "\0");
  return `${isOwn2 ? wayUpFrom(page) : ""}${AUDIT_DIR}/`;
}
var isPlaced = ({ attributes }) => PLACED_MARK in attributes;
var placedLabelIn = ({ notable }) => notable.find((box) => isPlaced(box) && box.name === "p");
var removal = ({ start, end }) => [start, end, ""];
var insertion = (at, text) => [at, at, text];
function planFor(page, html, read, post) {
  const { notable, headEnd } = read.outline;
  const themes = notable.filter((box) => !isPlaced(box));
  const has = (name, ids) => themes.some((box) => box.name === name && ids.includes(box.attributes[LABEL_MARK]));
  const spot = post && !has("p", ["", post.id ?? ""]) ? spotIn(read, post.words, post.title) : void 0;
  const needsKeeper = isTakenOver(html);
  const label = placedLabelIn(read.outline);
  return {
    siteUrl: auditFrom(page, read.outline),
    length: html.length,
    headEnd,
    earlier: notable.filter(isPlaced).map(removal),
    earlierRevision: label && structuredClone(label.attributes[PLACED_MARK]),
    disclosures: themes.filter(({ attributes }) => attributes.name === "ai-disclosure").map(removal),
    hasHead: has("script", [""]),
    labelAt: spot?.offset,
    isTakenOver: needsKeeper,
    place: spot && needsKeeper ? placeOf(spot) : void 0
  };
}
function labelPage(bytes, plan, facts) {
  const { source, encode, isUnicode } = editableText(bytes);
  if (source.length !== plan.length)
    throw new InputError(
      "a page of the built site changed while it was being labelled, and was left alone",
      "Let the build finish, and run this again."
    );
  const { siteUrl, headEnd, labelAt, place } = plan;
  const { label = "", head: whole = "" } = facts ? labelOf({ ...facts, siteUrl, isPlaced: true }) : {};
  const head = plan.hasHead ? "" : whole;
  const keeper = `<script src="${escapeHtml(siteUrl)}assets/label.js" ${PLACED_MARK} ${LABEL_MARK}></script>`;
  const edits = [
    insertion(headEnd, head + (plan.isTakenOver ? keeper : "")),
    ...labelAt === void 0 ? [] : [insertion(labelAt, isUnicode ? label : asAscii(label))],
    ...plan.earlier,
    // Two such tags could contradict each other.
    ...head.includes("<meta") ? plan.disclosures : []
  ];
  return { bytes: encode(edits), kept: plan.isTakenOver ? { label, head, place } : void 0 };
}

// src/flows/built/placement.ts
var bare = (use = "generated", language) => ({
  account: accountOf({ declared: { use } }).account,
  language
});

// src/flows/built/left-over.ts
async function leftOvers(site, orphans, finderOn, unflagged) {
  const placements = /* @__PURE__ */ new Map();
  for (const page of orphans) {
    const html = await site.text(page);
    if (!html.includes(USE_MARK)) continue;
    const outline = outlineOf(html);
    const label = placedLabelIn(outline);
    if (!label) continue;
    const use = AI_USES.find((known) => known === label.attributes[USE_MARK]) ?? "unknown";
    const plan = { ...planFor(page, html, { outline, blockWords: [] }), labelAt: label.start };
    placements.set(page, { facts: bare(use, structuredClone(label.attributes.lang)), plan });
  }
  if (placements.size === 0) return placements;
  const finder = finderOn([...placements.keys()]);
  const posts = [];
  for (const path of await unflagged()) posts.push(await finder.add(path));
  await finder.search();
  for (const post of posts) {
    const found = finder.whereIs(post);
    if (found.kind === "found" && found.main.isExact && !post.tokens && !post.mayBeDraft)
      for (const page of found.pages) placements.delete(page);
  }
  return placements;
}

// src/flows/built/choose-pages.ts
var isOwn = ({ isList, isNamed, isHeaded, agreement, page }) => !isList && (isNamed || agreement > 0 || isHeaded && routeOf(page) !== "");
var compareClaims = (a, b) => Number(isOwn(a)) - Number(isOwn(b)) || Number(a.isNamed) - Number(b.isNamed) || a.score - b.score || a.agreement - b.agreement;
function bestBy(sightings, merit) {
  const most = sightings.reduce((best, sighting) => Math.max(best, merit(sighting)), -Infinity);
  return sightings.filter((sighting) => merit(sighting) === most);
}
var isCopy = (other, main) => other.canonical === main.page || other.isNamed && (other.page.endsWith(`/${main.page}`) || other.agreement > 1 && other.pageTitle === main.pageTitle);
function choosePages(sightings, hasTitle) {
  const own = sightings.filter(isOwn);
  const plausible = own.length > 0 || hasTitle ? own : sightings.filter(({ page }) => routeOf(page) !== "");
  const best = [
    ({ isNamed }) => Number(isNamed),
    ({ canonical, page }) => Number(!plausible.some((other) => other.page === canonical && canonical !== page)),
    ({ agreement }) => agreement,
    ({ isContested }) => Number(!isContested)
  ].reduce(bestBy, plausible);
  const [main] = best.toSorted((a, b) => a.page.length - b.page.length);
  if (!main)
    return sightings.length > 0 ? { kind: "unsure", pages: sightings.map(({ page }) => page) } : { kind: "absent" };
  const copies = plausible.filter(
    (other) => other !== main && !other.isContested && other.textScore >= main.textScore && isCopy(other, main)
  );
  if (main.isContested || best.some((other) => other !== main && !copies.includes(other)))
    return { kind: "unsure", pages: [.../* @__PURE__ */ new Set([...best, ...plausible])].map(({ page }) => page) };
  return { kind: "found", pages: [main, ...copies].map(({ page }) => page), main };
}

// src/flows/built/doubts.ts
function revisionOf(source) {
  let hash = 2166136261;
  for (let at = 0; at < source.length; at++)
    hash = Math.imul(hash ^ source.charCodeAt(at), 16777619);
  return (hash >>> 0).toString(16);
}
function doubtOn({ page, plan, isExact, agreement }, { path, revision, mayBeDraft, isBrief: isBrief2, tokens }, { isPinned, isOlder }) {
  const { earlierRevision } = plan;
  if (earlierRevision === void 0 ? isOlder() : earlierRevision !== revision) return "left over";
  if (!mayBeDraft || isPinned) return void 0;
  const needed = isBrief2 || /(^|\/)_?drafts\//.test(path) ? 2 : Number(routeOf(page) === "");
  return isExact && !tokens && agreement >= needed ? void 0 : "unproven";
}

// src/flows/built/rivals.ts
var isOrdinary = ([post, claim]) => !post.mayBeDraft && !post.isBystander && !post.tokens && !claim.isList;
var givesWay = ([post, own], all) => post.mayBeDraft && all.filter(isOrdinary).some(
  ([, { isNamed, agreement }]) => agreement >= own.agreement && (isNamed || !own.isNamed && agreement > 0)
);
var isNearMiss = (other, won) => isOrdinary(other) && other[1].isNamed && other[1].agreement >= Math.max(1, won.agreement);
function castsDoubt(other, [post, own]) {
  const [{ mayBeDraft, isBystander }, { isNamed, isExact, agreement, textScore }] = other;
  if (isNearMiss(other, own) && agreement > own.agreement) return true;
  if (mayBeDraft || own.isExact && !post.mayBeDraft) return false;
  const fits = isNamed && isExact;
  if (!isBystander) return fits && agreement >= own.agreement;
  if (post.mayBeDraft) return fits || textScore >= own.textScore;
  return (fits || textScore > own.textScore) && 2 * agreement >= own.agreement;
}
function contestOf(winner, sighting, all) {
  const postsWhere = (holds) => all.flatMap((other) => other[0] !== winner && holds(other) ? other[0] : []);
  return {
    winner,
    sighting,
    rivals: postsWhere((other) => castsDoubt(other, [winner, sighting])),
    nearMisses: postsWhere((other) => isNearMiss(other, sighting))
  };
}
function settle(contests, whereIs) {
  const pagesOf = (post) => {
    const found = whereIs(post);
    return found.kind === "found" ? found.pages : [];
  };
  const open = contests.filter(({ rivals }) => rivals.some((post) => pagesOf(post).length === 0));
  for (const { winner, sighting, nearMisses } of contests) {
    const pages = nearMisses.length > 0 ? pagesOf(winner) : [];
    if (pages.length === 0 || pages.includes(sighting.page))
      for (const post of nearMisses) post.nearMiss ??= sighting.page;
  }
  for (const { sighting } of open) sighting.isContested = true;
}

// src/flows/built/run-index.ts
var SAMPLES = 12;
var [COUNT_BITS, FILTER_BITS] = [24, 22];
var COMMON = 32;
var RunIndex = class {
  /** Roughly how many texts have each run. */
  counts = new Uint8Array(2 ** COUNT_BITS);
  /** One bit for each sampled run: it is small enough to stay in the processor's cache. */
  filter = new Uint8Array(2 ** FILTER_BITS / 8);
  lengths = /* @__PURE__ */ new Set();
  holders = /* @__PURE__ */ new Map();
  items = [];
  /** Those of the runs that the fewest earlier texts have. */
  rarestOf(all) {
    const { counts } = this;
    const slotOf = (run) => run >>> 30 - COUNT_BITS;
    let [least, rare] = [COMMON - 1, []];
    for (const run of all) {
      if (run === 0) continue;
      const count2 = counts[slotOf(run)] ?? 0;
      if (count2 < COMMON) counts[slotOf(run)] = count2 + 1;
      if (count2 < least) [least, rare] = [count2, []];
      if (count2 === least) rare.push(run);
    }
    return rare;
  }
  /** Longer runs tell more. A text that is too short or too common for them goes by shorter ones, and by its title. */
  add(item, text, title) {
    let samples = 0;
    for (const [words, length] of [
      [text, 5],
      [text, 2],
      [title, Math.min(5, title.length)],
      [text, 1]
    ]) {
      if (length === 0 || samples >= (length === 1 && words === text ? 1 : SAMPLES / 4)) continue;
      const rare = this.rarestOf(runsOf(words, length));
      const taken = Math.min(SAMPLES, rare.length);
      for (let n = 0; n < taken; n++)
        this.sample(rare[Math.floor(n * rare.length / taken)] ?? 0, length);
      samples += taken;
    }
    this.items.push({ item, needed: samples / 4 });
  }
  sample(run, length) {
    const bit = run >>> 30 - FILTER_BITS;
    this.filter[bit >> 3] = (this.filter[bit >> 3] ?? 0) | 1 << (bit & 7);
    this.holders.set(run, [...this.holders.get(run) ?? [], this.items.length]);
    this.lengths.add(length);
  }
  candidatesIn(page) {
    const { filter } = this;
    const found = /* @__PURE__ */ new Set();
    for (const length of this.lengths) {
      for (const run of runsOf(page, length)) {
        const bit = run >>> 30 - FILTER_BITS;
        if ((filter[bit >> 3] ?? 0) & 1 << (bit & 7)) found.add(run);
      }
    }
    const hits = /* @__PURE__ */ new Map();
    for (const run of found)
      for (const index of this.holders.get(run) ?? []) hits.set(index, (hits.get(index) ?? 0) + 1);
    return [...hits].flatMap(([index, count2]) => {
      const held = this.items[index];
      return held && count2 >= held.needed ? [held.item] : [];
    });
  }
};

// src/flows/built/skim-text.ts
const {
  decodeHTML: decodeHTML2,
} = require("../vendor/entities.js");
var UNREAD = /<(script|style|svg)\b[^]*?(?:<\/\1|$)/gi;
var INLINE_TAG = /<\/?(?:a|b|code|em|i|span|strong)(?:\s[^<>]*)?>/g;
function skimText(html) {
  const text = html.replace(UNREAD, "<").replace(INLINE_TAG, "").replace(/<[^<>]*>/g, " ");
  return text.includes("&") ? decodeHTML2(text) : text;
}

// src/flows/built/traces.ts
var ID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g;
var THEMES_LABEL = new RegExp(
  `<p\\s(?![^<>]*${PLACED_MARK})[^<>]*${LABEL_MARK}=["']?(${ID.source})`,
  "g"
);
var SKIP_SIDE_CARS = 'If the generator takes the files in .ai-audit folders for posts, tell it not to: `skip_render: ["**/*.ai-audit/**"]` for Hexo, or `exclude: ["*.ai-audit/*"]` for Jekyll. Then build into an empty folder.';
var Traces = class {
  /** The pages that an earlier run has put something into. */
  marked = [];
  labels = [];
  manifests = [];
  note(page, html) {
    if (html.includes(PLACED_MARK)) this.marked.push(page);
    if (html.includes(USE_MARK))
      for (const [, id = ""] of html.matchAll(THEMES_LABEL))
        this.labels.push([page, structuredClone(id)]);
    if (html.includes("content_sha256"))
      for (const [id] of html.matchAll(ID)) this.manifests.push([page, structuredClone(id)]);
  }
  /** A manifest holds a title and a prompt, and cannot be cut out of a page that lists it as a post. */
  refuseManifestsOf(unpublished) {
    const pages = this.manifests.flatMap(
      ([page, id]) => unpublished.has(id) && !page.includes(".ai-audit/") ? quote(page) : []
    );
    if (pages.length > 0)
      throw new InputError(
        `do not deploy this build: the manifest of a post that is kept back is shown on ${listSome([...new Set(pages)], 5)}`,
        SKIP_SIDE_CARS
      );
  }
  warnings(hasVerifyPage) {
    const stale = this.labels.flatMap(([page, id]) => hasVerifyPage(id) ? [] : quote(page));
    const isRendered = this.manifests.some(([page]) => page.includes(".ai-audit/"));
    return [
      ...stale.length > 0 ? [
        `the theme has put a label on ${listSome([...new Set(stale)], 10)} whose post has no verify page, and may no longer be flagged. Run \`ai-audit labels\` before each build, and build into an empty folder.`
      ] : [],
      ...isRendered ? [`the generator has made pages of manifests. ${SKIP_SIDE_CARS}`] : []
    ];
  }
};

// src/flows/built/page-finder.ts
var MOST_WORDS_HELD = 8e6;
var NO_TEXT = { isShown: true, score: 0, isExact: true };
function joined(parts) {
  const all = new Int32Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}
var PageFinder = class {
  constructor(site, contentDir, sourceOf, pinned) {
    this.site = site;
    this.contentDir = contentDir;
    this.sourceOf = sourceOf;
    this.pinned = pinned;
    this.routes = new Routes(site.pages);
  }
  site;
  contentDir;
  sourceOf;
  pinned;
  routes;
  traces = new Traces();
  posts = /* @__PURE__ */ new Map();
  index = new RunIndex();
  byName = /* @__PURE__ */ new Map();
  titles = /* @__PURE__ */ new Set();
  wordsHeld = 0;
  async wordsOf({ words, path }) {
    return words ?? wordsOfPost(readPost(path, await this.sourceOf(path)).passages);
  }
  /** `manifestHash` is of one that the post's author keeps, who can change it without the post. */
  async add(path, id, manifestHash = "") {
    const source = await this.sourceOf(path);
    return this.enter(source, { path, id, revision: revisionOf(path + manifestHash + source) });
  }
  enter(source, known) {
    const { path } = known;
    const { title, slug, hasPassword, mayBeDraft, body, passages } = readPost(path, source);
    const words = wordsOfPost(passages);
    const isPlaced2 = this.contentDir !== "." && isInside(path, this.contentDir);
    const post = {
      ...known,
      // A slice of the source would keep all of it in memory.
      title: title && structuredClone(title),
      hasPassword,
      mayBeDraft,
      isEmpty: body.trim() === "",
      isBrief: isBrief(words),
      hasUnsearchedParts: /\{[{%]|<[A-Z][a-z]/.test(body) || passages.some(({ kind, text }) => kind === "title" && text !== title),
      steps: stepsOfPost(isPlaced2 ? path.slice(this.contentDir.length + 1) : path, slug),
      words: (this.wordsHeld += words.words.length) < MOST_WORDS_HELD ? words : void 0,
      sightings: []
    };
    if (!words.words.some(Boolean))
      post.tokens = body.match(/[\w-]{6,}/g)?.filter((name2) => /[\d_-]/.test(name2)) ?? [];
    this.index.add(post, words.words, hashesOf(title ?? ""));
    const name = post.steps.at(-1) ?? "";
    if (!this.byName.has(name)) this.byName.set(name, []);
    this.byName.get(name)?.push(post);
    if (title) this.titles.add(hashesOf(title).join());
    this.posts.set(path, post);
    return post;
  }
  /** A post that is not ours, and much like one that is, must be able to claim its own page. */
  async addIfRival(path, isBystander = false) {
    if (this.posts.has(path)) return;
    const source = await this.sourceOf(path);
    if (isBystander && !isSource(path, source)) return;
    const [, title] = /^\s*"?title"?\s*[:=](.*)/im.exec(source.slice(0, 2e3)) ?? [];
    const isNamesake = this.byName.has(stepsOfPost(path).at(-1) ?? "/") || title !== void 0 && this.titles.has(hashesOf(title).join());
    if (isNamesake || this.index.candidatesIn(hashesOf(source)).length > 0)
      this.enter(source, { path, revision: "", isRival: true, isBystander });
  }
  async claimsOn(page, html, { outline, blockWords }, candidates) {
    const [runs, steps] = [new RunSet(joined(blockWords)), stepsOfPage(page)];
    const pageTitle = structuredClone(outline.title);
    const claims = [];
    for (const post of candidates) {
      const likeness = post.tokens ? NO_TEXT : likenessOf(await this.wordsOf(post), runs);
      if (!likeness.isShown) continue;
      const signs = signsOn(page, outline, post, this.routes);
      const agreement = agreementOf(post.steps, steps);
      const isVague = post.isBrief && !post.tokens && !post.isRival && this.pinOf(post) !== page;
      if (isVague) {
        const own = { title: post.title, words: (await this.wordsOf(post)).words };
        if (!hasOwnParagraph(page, { outline, blockWords }, own, this.routes)) {
          if (signs.isNamed && !signs.isList && !post.mayBeDraft) post.nearMiss ??= page;
          continue;
        }
      }
      const isUntitled = post.title === void 0 && agreement > 0;
      const isUnnamed = post.tokens && !signs.isNamed && this.pinOf(post) !== page;
      if (isUnnamed && !isUntitled) continue;
      const isContested = post.tokens && (agreement < 2 || isUnnamed || post.isEmpty && !post.isRival) && !post.tokens.some((name) => html.includes(name));
      const score = likeness.score + (signs.isNamed ? hashesOf(post.title ?? "").length : 0);
      claims.push([
        post,
        {
          ...likeness,
          ...signs,
          score,
          textScore: likeness.score,
          page,
          pageTitle,
          agreement,
          isContested
        }
      ]);
    }
    return claims.sort(([, a], [, b]) => compareClaims(b, a));
  }
  /** Whether the page has this post's text only because it shows another post that is much the same. */
  async isEcho(post, own, all) {
    for (const [other, { textScore }] of post.tokens ? [] : all) {
      const isBetter = textScore > own.textScore || post.mayBeDraft && textScore === own.textScore;
      if (other === post || !isBetter || own.isExact && !post.mayBeDraft) continue;
      const runs = new RunSet((await this.wordsOf(other)).words);
      if (likenessOf(await this.wordsOf(post), runs).isShown) return true;
    }
    return false;
  }
  /** The claims that no other betters. */
  async bestOf(all) {
    const open = all.filter((claimed) => !claimed[0].isBystander && !givesWay(claimed, all));
    const claims = [];
    for (const [post, claim] of open)
      if (!this.pinned.has(post.path) && !claim.isList && !await this.isEcho(post, claim, open))
        claims.push([post, claim]);
    return claims.filter(([, claim]) => compareClaims(claims[0]?.[1] ?? claim, claim) === 0);
  }
  pinOf({ path }) {
    const typed = this.pinned.get(path);
    return typed === void 0 ? void 0 : this.routes.named(typed);
  }
  /** Reads each page once. Only those that may show a post are parsed. */
  async search() {
    const pins = new Map(
      [...this.pinned.keys()].flatMap((path) => {
        const post = this.posts.get(path);
        return post && !post.isBystander ? [[this.pinOf(post), post]] : [];
      })
    );
    const contests = [];
    for (const page of this.site.pages) {
      const html = await this.site.text(page);
      this.traces.note(page, html);
      if (this.posts.size === 0) continue;
      const steps = stepsOfPage(page);
      const namesakes = this.byName.get(steps.at(-1) ?? "") ?? [];
      const pinned = pins.get(page);
      const named = [
        ...namesakes.filter((post) => namesakes.length < 50 || agreementOf(post.steps, steps) > 1),
        ...pinned ? [pinned] : []
      ];
      const skimmed = named.length > 0 ? void 0 : this.index.candidatesIn(hashesOf(skimText(html)));
      if (skimmed?.length === 0) continue;
      const outline = outlineOf(html);
      const read = { outline, blockWords: outline.blocks.map(({ text }) => hashesOf(text)) };
      const shown = skimmed ?? this.index.candidatesIn(joined([hashesOf(outline.title), ...read.blockWords]));
      const candidates = /* @__PURE__ */ new Set([...shown, ...named]);
      const all = await this.claimsOn(page, html, read, candidates);
      const own = all.filter(([post]) => post === pinned);
      const best = own.length > 0 ? own : await this.bestOf(all);
      for (const [post, claim] of best) {
        const plan = planFor(page, html, read, { ...post, words: await this.wordsOf(post) });
        const sighting = { ...claim, plan, isContested: best.length > 1 || claim.isContested };
        post.sightings.push(sighting);
        if (all.length > 1 && own.length === 0) contests.push(contestOf(post, sighting, all));
      }
    }
    settle(contests, (post) => this.whereIs(post));
  }
  whereIs(post) {
    if (!this.pinned.has(post.path)) {
      const found = choosePages(post.sightings, post.title !== void 0);
      if (found.kind === "absent" && post.nearMiss)
        return { kind: "unsure", pages: [post.nearMiss] };
      return found.kind === "unsure" && post.mayBeDraft ? { kind: "absent" } : found;
    }
    const [only] = post.sightings;
    return only ? { kind: "found", pages: [only.page], main: only } : { kind: "absent" };
  }
};

// src/flows/built/place-posts.ts
function placePosts(posts, labels, { site, pins, remarks, whereIs }) {
  const [shown, placements] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  for (const post of posts) {
    const { path, title, mayBeDraft, hasPassword, revision, sightings } = post;
    const [whole, found] = [labels.get(path), whereIs(post)];
    const isMeantToLack = mayBeDraft && found.kind === "absent";
    if (whole) remarks.onPost(path, found, isMeantToLack ? void 0 : pins.get(path));
    if (found.kind !== "found") continue;
    const { pages, main } = found;
    const isOlder = () => site.isOlderThan(main.page, path);
    const doubt = doubtOn(main, post, { isPinned: pins.has(path), isOlder });
    const isKeptBack = mayBeDraft && !pins.has(path);
    const mayHaveMore = !main.isExact || post.hasUnsearchedParts;
    if (!doubt) shown.set(path, { pages, isKeptBack, hasPassword, mayHaveMore });
    if (!whole) continue;
    if (doubt) remarks.onDoubt(path, main.page, doubt);
    else if (isKeptBack) remarks.onKeptBack(path, main.page);
    const least = bare(whole.account.use, whole.language);
    const open = { ...whole, title: whole.title && (title ?? whole.title) };
    const facts = doubt ? least : { ...isKeptBack ? least : open, id: whole.id, revision };
    for (const { page, plan, isNamed, isExact, isContested } of sightings) {
      if (!pages.includes(page)) {
        const isTwin = isNamed && isExact && !isContested && plan.earlierRevision === void 0;
        if (isTwin && !doubt) remarks.onTwin(page);
      } else if (!doubt || !isKeptBack || plan.earlierRevision !== void 0)
        placements.set(page, { post: path, facts, title, plan });
    }
  }
  return { shown, placements };
}

// src/flows/built/remarks.ts
var MOST_WARNINGS = 50;
var pinOf = (path, page) => `pages: { ${JSON.stringify(path)}: ${JSON.stringify(routeOf(page) || page)} }`;
var Remarks = class {
  constructor(warnings) {
    this.warnings = warnings;
  }
  warnings;
  absent = [];
  withheld = [];
  uncopied = [];
  twins = [];
  onPost(path, found, pinned) {
    if (found.kind === "unsure") {
      const language = /\.([a-z]{2}(?:-\w{2,4})?)\.\w+$/i.exec(path)?.[1]?.toLowerCase() ?? "";
      const first = found.pages.find((page) => page.startsWith(`${language}/`)) ?? found.pages[0] ?? "";
      this.warnings.push(
        `${quote(path)} gets no label: it may be on ${listSome(found.pages.map(quote), 5)}, and nothing shows which page is its own, if any. Open them. If one is the post's own page, and no list, name it in the config, as in ${pinOf(path, first)}`
      );
    } else if (found.kind === "absent" && pinned !== void 0) {
      this.warnings.push(
        `${quote(path)} gets no label: the config's \`pages\` names ${quote(pinned)}, and no such page shows its text. Give the page's path from the root of the built site.`
      );
    } else if (found.kind === "absent") this.absent.push(quote(path));
  }
  onDoubt(path, page, doubt) {
    this.warnings.push(
      doubt === "left over" ? `${quote(path)} gets no verify page: ${quote(page)} shows its text, but seems to be left from an earlier build, before the post's file last changed. Delete the built folder and build again.` : `${quote(path)} is marked to be kept back, and nothing of it is published. ${quote(page)} shows its text, but may not be its own. If the post is meant to be public, and that is its page, say so in the config, as in ${pinOf(path, page)}`
    );
  }
  onKeptBack(path, page) {
    this.warnings.push(
      `${quote(path)} is marked to be kept back, but ${quote(page)} shows it. That page is labelled, and the post's source and manifest are not published. If the post is meant to be public, take the mark out, or name its page in the config, as in ${pinOf(path, page)}`
    );
  }
  /** A page with a post's very title and text, beside the post's own. */
  onTwin(page) {
    this.twins.push(page);
  }
  onLeftOvers(pages) {
    if (pages.length > 0)
      this.warnings.push(
        `these pages seem to be left from an earlier build, and have a label but no post: ${listSome(pages.map(quote), 10)}. If they should be gone, delete the built folder and build again.`
      );
  }
  onTraces(warnings) {
    this.warnings.push(...warnings);
  }
  onUncopied(paths) {
    this.uncopied.push(...paths.map(quote));
  }
  onIdlePins(paths) {
    for (const path of paths)
      this.warnings.push(
        `the config's \`pages\` names ${quote(path)}, which is no flagged post. Give a post's path from the root of the repository.`
      );
  }
  onUnshown(path, page, line) {
    this.warnings.push(
      `the source of ${quote(path)} is not published, since it has text${line === void 0 ? "" : `, at line ${line},`} that ${quote(page)} lacks. If the post was edited since the build, build again. If that text is kept from readers on purpose, all is well: they are told that the page does not show all of the post, and that its text was not checked.`
    );
  }
  /** For a password, or as a file that is listed with another post and has no page. */
  onWithheld(path) {
    this.withheld.push(quote(path));
  }
  sorted() {
    const listed2 = (opening, paths) => paths.length > 0 ? [`${opening}: ${listSome(paths.sort(), 100)}.`] : [];
    const more = this.warnings.length - MOST_WARNINGS;
    return {
      notes: [
        ...listed2(
          "No page shows these flagged posts, so this step publishes nothing of them",
          this.absent
        ),
        ...listed2(
          "These sources are not published, since they have a password, or no page that is known to be theirs. Their names are in a published manifest",
          this.withheld
        ),
        ...listed2(
          "These files are not published, since the generator keeps them back. Their names are in a published manifest",
          this.uncopied
        ),
        ...listed2(
          "These pages show a flagged post that has another page, and got no label. If one is its old page, and not a list, delete the built folder and build again",
          this.twins.map(quote)
        )
      ],
      warnings: [
        ...this.warnings.slice(0, MOST_WARNINGS),
        ...more > 0 ? [`and ${more} more like these`] : []
      ]
    };
  }
};

// src/flows/built/survey-built.ts
async function surveyBuilt(publication, site, onArticle) {
  const { tree, layout, policy } = publication;
  const sourceOf = async (path) => looseText(
    await tree.read(path, SIZE_LIMITS.page).catch(ignoreUnreadable) ?? new Uint8Array()
  );
  const finder = new PageFinder(site, layout.contentDir, sourceOf, policy.pages);
  const [labels, reports, seen] = [
    /* @__PURE__ */ new Map(),
    /* @__PURE__ */ new Map(),
    /* @__PURE__ */ new Set()
  ];
  const report = await verifyPublication(publication, {
    async onArticle(article, total) {
      seen.add(article.report.path);
      const grounds = await groundsOf(article, article.files, layout.keeperOf(article.report.path));
      reports.set(await describeForSite(article, publication, grounds), article.report);
      await addLabelFacts(labels, article, publication, grounds);
      Object.assign(article.report, {
        draft: void 0,
        checks: article.report.checks.filter(({ waived }) => waived)
      });
      onArticle(total);
    }
  });
  const remarks = new Remarks(await addBareLabelFacts(labels, report, seen, publication));
  const described = [...reports.keys()];
  const held = described.flatMap(({ listed: listed2 }) => listed2.map(([, path]) => path)).filter(isPost);
  const authorsHashes = new Map(
    described.flatMap(
      ({ listed: listed2, record }) => record && !record.keptByBot ? [[listed2[0]?.[1], record.manifestHash]] : []
    )
  );
  const posts = /* @__PURE__ */ new Map();
  for (const path of [.../* @__PURE__ */ new Set([...labels.keys(), ...held])].sort())
    posts.set(path, await finder.add(path, labels.get(path)?.id, authorsHashes.get(path)));
  const unflagged = async () => [...await filesReached(tree, layout.contentDir)].flatMap(
    ([path, { kind }]) => kind === "file" && isPost(path) && !posts.has(path) ? path : []
  );
  if (posts.size > 0) {
    for (const path of await unflagged()) await finder.addIfRival(path);
    for (const path of await postsElsewhere(tree, layout.contentDir))
      await finder.addIfRival(path, true);
  }
  await finder.search();
  const { placements, shown } = placePosts(posts.values(), labels, {
    site,
    pins: policy.pages,
    remarks,
    whereIs: (post) => finder.whereIs(post)
  });
  const left = await leftOvers(
    site,
    finder.traces.marked.filter((page) => !placements.has(page)),
    (pages) => new PageFinder({ ...site, pages }, layout.contentDir, sourceOf, /* @__PURE__ */ new Map()),
    unflagged
  );
  for (const [page, placement] of left) placements.set(page, placement);
  remarks.onLeftOvers([...left.keys()]);
  remarks.onIdlePins([...policy.pages.keys()].filter((path) => !posts.has(path)));
  const { articles, keptBack, unpublished, partlyShown } = await choosePublished(described, {
    shownAt: (path) => shown.get(path),
    hasLabel: (path) => labels.has(path),
    keepsSourceBack: (article) => keepsSourceBack(article, publication),
    sourceOf,
    site,
    remarks,
    isBuilt: layout.isBuilt
  });
  finder.traces.refuseManifestsOf(unpublished);
  const ids = new Set(articles.map(({ entry }) => entry.id));
  remarks.onTraces(finder.traces.warnings((id) => ids.has(id) || keptBack.has(id)));
  for (const own of partlyShown.flatMap((article) => reports.get(article) ?? [])) {
    own.checks.push(UNSHOWN);
    own.verdict = withCaveat(own.verdict);
  }
  const { notes, warnings } = remarks.sorted();
  const partly = partlyShown.map(({ listed: listed2 }) => quote(listed2[0]?.[1] ?? ""));
  if (partly.length > 0)
    notes.push(
      `Readers get a caveat, which quotes nothing, that these have text which their pages do not show: ${listSome(partly.sort(), 100)}.`
    );
  return {
    report: reportOf(report),
    articles: arranged(articles),
    keptBack,
    notes,
    warnings,
    placements,
    routes: finder.routes,
    marked: finder.traces.marked,
    unpublished
  };
}

// src/library/site/copied-records.ts
const {
  cpSync,
  existsSync,
  rmdirSync,
  rmSync,
} = require("node:fs");
const {
  join,
} = require("node:path");
function removeCopiedRecords(built, unpublished, open) {
  const files = new Set(built.files);
  const manifestAt = (path) => files.has(path) ? looseJson(looseText(built.bytes(path))) : void 0;
  const doomed = /* @__PURE__ */ new Set();
  let copies = 0;
  for (const file of files) {
    const steps = file.split("/");
    const at = steps.slice(0, -1).findIndex((name) => name === RECORDS_DIR || postBeside(name));
    const folder = steps.slice(0, at + 1).join("/");
    if (at !== -1 && !files.has(pathIn(folder, postBeside(folder) ?? ".."))) {
      copies += Number(!doomed.has(folder));
      doomed.add(folder);
    } else if (baseName(file) === EXTRACT_NAME) {
      const manifest = manifestAt(joinPath(parentOf(file), MANIFEST_NAME));
      const isListed = stringAt(manifest, "generation", "transcript_sha256") === sha256Hex(built.bytes(file));
      if (!isListed || !open.has(wellFormedIdOf(manifest) ?? "")) doomed.add(file);
    } else if (baseName(file) === MANIFEST_NAME) {
      const id = wellFormedIdOf(manifestAt(file));
      if (id === void 0 || !unpublished.has(id)) continue;
      copies++;
      doomed.add(file).add(joinPath(parentOf(file), VERIFIER_DIR));
    }
  }
  for (const path of doomed) {
    onDisk(join(built.directory, path), () => {
      rmSync(join(built.directory, path), { recursive: true, force: true });
    });
    try {
      for (let folder = parentOf(path); folder; folder = parentOf(folder))
        rmdirSync(join(built.directory, folder));
    } catch {
      continue;
    }
  }
  return copies;
}
function replaceCopiedBotFiles(built, articles, root) {
  const byId = new Map(articles.map((article) => [article.entry.id, article]));
  for (const file of built.files.filter((path) => baseName(path) === MANIFEST_NAME)) {
    const folder = join(built.directory, parentOf(file));
    if (!existsSync(join(folder, MANIFEST_NAME)) || !existsSync(join(folder, VERIFIER_DIR)))
      continue;
    const article = byId.get(wellFormedIdOf(looseJson(looseText(built.bytes(file)))) ?? "");
    if (!article) continue;
    onDisk(folder, () => {
      rmSync(join(folder, VERIFIER_DIR), { recursive: true });
      for (const [to, from] of article.files) {
        const entry = to.slice(article.entry.path.length + 1);
        if (isBotFile(entry) && typeof from === "string")
          cpSync(join(root, from), join(folder, entry));
      }
    });
  }
}

// src/library/site/place-feed-labels.ts
const {
  closeSync,
  existsSync: existsSync2,
  fstatSync,
  openSync,
  readSync,
  statSync,
} = require("node:fs");
const {
  join: join2,
} = require("node:path");

// src/flows/built/feed-items.ts
const {
  decodeHTML: decodeHTML3,
} = require("../vendor/entities.js");
var lettersIn = (title = "") => wordsOf(decodeHTML3(title).replace(/<\/?[a-z]+>/g, "")).join("");
var listed = (names) => listSome([...new Set(names)].sort().map(quote), 5);
var FeedItems = class {
  constructor(placements, routes, marked) {
    this.placements = placements;
    this.routes = routes;
    this.marked = marked;
  }
  placements;
  routes;
  marked;
  postsByTitle;
  strays = [];
  staleFeeds = /* @__PURE__ */ new Set();
  /**
   * The first address that leads to a page decides, since a reply may link to the post that it is about.
   * It may be another site's page of the same path, so the item's title has to be the post's too.
   */
  labelsIn(feed) {
    const keep = (earlier) => {
      this.staleFeeds.add(feed);
      return earlier.replace(/(?<=audit\/)verify\/[\da-f-]+\//, "");
    };
    return (addresses, title = "") => {
      let page;
      for (const address of addresses) {
        const found = this.routes.resolve(address, feed);
        if (!found) continue;
        const placement = this.placements.get(found.page);
        if (!placement) {
          page = found.page;
          break;
        }
        if (title.trim() === "" || lettersIn(title).includes(lettersIn(placement.title)))
          return labelOf({
            ...placement.facts,
            siteUrl: `${found.root}${AUDIT_DIR}/`,
            isPlaced: true,
            revision: void 0
          }).label;
      }
      this.noteStray(feed, lettersIn(title), page);
      return page !== void 0 && this.marked.has(page) ? "" : keep;
    };
  }
  noteStray(feed, letters, page) {
    if (letters === "") return;
    this.postsByTitle ??= new Map(
      Array.from(this.placements.values(), ({ title, post: post2 }) => [lettersIn(title), post2])
    );
    const post = this.postsByTitle.get(letters);
    if (post !== void 0) this.strays.push({ feed, post, letters, page });
  }
  async warnings(site) {
    const strays = [];
    for (const stray of this.strays) {
      const own = stray.page === void 0 ? "" : outlineOf(await site.text(stray.page)).title;
      if (!lettersIn(own).includes(stray.letters)) strays.push(stray);
    }
    const warnings = [];
    if (strays.length > 0)
      warnings.push(
        `in ${listed(strays.map(({ feed }) => feed))}, items with the title of ${listed(strays.map(({ post }) => post))} got no label, since they do not lead to those posts' pages. If they are those posts, give each its page's address as its id or its link.`
      );
    if (this.staleFeeds.size > 0)
      warnings.push(
        `these feeds seem to be left from an earlier build, and have a label but no post for it: ${listed(this.staleFeeds)}. To renew them, delete the built folder and build again.`
      );
    return warnings;
  }
};

// src/flows/built/label-feed.ts
const parse = new Proxy((...args) => require("../vendor/humanwhocodes.momoa.js").parse(...args), { get: (_, name) => require("../vendor/humanwhocodes.momoa.js").parse[name] });
const {
  decodeHTML: decodeHTML4,
  decodeXML,
} = require("../vendor/entities.js");
const {
  Parser,
} = require("../vendor/htmlparser2.js");
var looksLikeFeed = (ends) => /<(rss|feed|rdf:RDF)[\s>]|jsonfeed\.org\\?\/version/.test(ends);
var asText = (label) => label && `${decodeHTML4(label.replace(/<a href="([^"]*)">([^<]*)/, "$2: $1").replace(/<[^<>]*>/g, ""))}

`;
var escapeXml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
var EARLIER = new RegExp(
  String.raw`^(?:(?:<|&lt;)p class="ai-label"[^\n]{0,300}${PLACED_MARK}[^\n]*?(?:</p>|&lt;/p&gt;)|AI[^\n]*/audit/(?:verify/[\da-f-]+/)?\n\n)`
);
function earlierLength(field) {
  const length = EARLIER.exec(field)?.[0].length ?? 0;
  return field.includes(LABEL_MARK, length) ? void 0 : length;
}
function fieldEdit(source, { name, type, start, end }, label) {
  const isAtom = name === "summary" || name === "content";
  const [wrapping = ""] = (type === "xhtml" ? /^\s*<(\w+:)?div\b[^<>]*(?<!\/)>/ : /^\s*<!\[CDATA\[/).exec(
    source.slice(start, end)
  ) ?? [];
  const at = start + wrapping.length;
  const length = earlierLength(source.slice(at, end));
  if (length === void 0) return [];
  if (typeof label !== "string")
    return length > 0 ? [[at, at + length, label(source.slice(at, at + length))]] : [];
  const text = isAtom && !type?.includes("html") ? asText(label) : asAscii(label);
  return [[at, at + length, wrapping ? text.replaceAll("]]>", "]] >") : asAscii(escapeXml(text))]];
}
function entryEdits(source, { name, start, end, fields }, label) {
  if (fields.length > 0) return fields.flatMap((field) => fieldEdit(source, field, label));
  const [tag, attribute] = name === "item" ? ["description", ""] : ["summary", ' type="html"'];
  if (!label || typeof label !== "string") return [];
  const empty = new RegExp(String.raw`<${tag}\b[^<>]*/>`).exec(source.slice(start, end));
  const at = empty ? start + empty.index : end;
  return [
    [
      at,
      at + (empty?.[0].length ?? 0),
      `<${tag}${attribute}>${escapeXml(asAscii(label))}</${tag}>`
    ]
  ];
}
function xmlEditor(labelFor) {
  const edits = [];
  let [source, base, settled] = ["", 0, 0];
  let [depth, text, isCdata] = [0, "", false];
  let item;
  let field;
  const parser = new Parser(
    {
      onopentag(name, { href, rel = "alternate", type, src }) {
        depth++;
        if (!item && (name === "item" || name === "entry"))
          item = { depth, start: parser.startIndex, addresses: [], fields: [] };
        if (!item || depth !== item.depth + 1) return;
        text = "";
        if (name === "link" && href && rel === "alternate") item.addresses.push(decodeXML(href));
        const isText = ["description", "content:encoded", "summary", "content"].includes(name) && !src;
        field = isText ? { name, type, start: parser.endIndex + 1, end: 0 } : void 0;
      },
      oncdatastart: () => isCdata = true,
      oncdataend: () => isCdata = false,
      ontext(piece) {
        if (!field) text += isCdata ? escapeXml(piece) : piece;
      },
      onclosetag(name, isImplied) {
        if (item && depth === item.depth + 1) {
          if (field && !isImplied) item.fields.push({ ...field, end: parser.startIndex });
          else if (name === "title") item.title = decodeXML(text);
          else if (text && name === "link") item.addresses.push(decodeXML(text).trim());
          else if (text && ["guid", "id"].includes(name))
            item.addresses.unshift(decodeXML(text).trim());
        } else if (item && depth === item.depth) {
          const label = labelFor(item.addresses, item.title);
          settled = parser.startIndex;
          const fields = item.fields.map((own) => ({
            ...own,
            start: own.start - base,
            end: own.end - base
          }));
          const entry = { ...item, name, fields, start: item.start - base, end: settled - base };
          edits.push(...entryEdits(source, entry, label));
          item = void 0;
        }
        depth--;
      }
    },
    // Most of a feed is text that is passed on as it is, and the parser then skips over it.
    { xmlMode: true, decodeEntities: false }
  );
  return (piece, isLast) => {
    source += piece;
    parser.write(piece);
    if (isLast) parser.end();
    const done = isLast ? source : source.slice(0, settled - base);
    [source, base] = [source.slice(done.length), base + done.length];
    return [done, edits.splice(0)];
  };
}
function* labelFeedInPieces(pieces, labelFor) {
  const edit = xmlEditor(labelFor);
  for (const piece of pieces) yield applied(...edit(piece, false));
  yield applied(...edit("", true));
}
var memberOf = (node, name) => node?.type === "Object" ? node.members.find((member) => member.name.type === "String" && member.name.value === name)?.value : void 0;
function itemEdits(source, item, labelFor) {
  const textOf = (name) => {
    const node = memberOf(item, name);
    return node?.type === "String" ? node.value : void 0;
  };
  const label = labelFor(
    ["id", "url"].flatMap((name) => textOf(name) ?? []),
    textOf("title")
  );
  return ["content_html", "content_text", "summary"].flatMap((name) => {
    const [value, at] = [textOf(name), (memberOf(item, name)?.loc.start.offset ?? 0) + 1];
    const length = value === void 0 ? void 0 : earlierLength(value);
    if (length === void 0) return [];
    const written = (text = "") => JSON.stringify(text).slice(1, -1);
    const earlier = written(value?.slice(0, length));
    if (!source.startsWith(earlier, at)) return [];
    if (typeof label !== "string")
      return earlier ? [[at, at + earlier.length, label(earlier)]] : [];
    return [[at, at + earlier.length, written(name === "content_html" ? label : asText(label))]];
  });
}
function jsonEdits(source, labelFor) {
  const items = memberOf(parse(source).body, "items");
  return items?.type === "Array" ? items.elements.flatMap(
    ({ value }) => value.type === "Object" ? itemEdits(source, value, labelFor) : []
  ) : [];
}
function labelFeed(bytes, labelFor) {
  const { source, encode } = editableText(bytes);
  if (!/^\s*\{/.test(source)) return encode(xmlEditor(labelFor)(source, true)[1]);
  try {
    return encode(jsonEdits(source, labelFor));
  } catch {
    return void 0;
  }
}

// src/library/site/place-feed-labels.ts
function endsOf(path) {
  return onDisk(path, () => {
    const [descriptor, bytes] = [openSync(path, "r"), new Uint8Array(4096)];
    try {
      return [0, Math.max(0, fstatSync(descriptor).size - bytes.length)].map((at) => looseText(bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, at)))).join("");
    } finally {
      closeSync(descriptor);
    }
  });
}
var LARGE_FEED_BYTES = 4 * 2 ** 20;
async function labelFeeds(built, { placements, routes, marked }) {
  const mayBeFeed = /\.(xml|rss|atom|rdf|json)$|(^|\/)(feed|rss|atom)$/i;
  const files = built.files.filter((file) => mayBeFeed.test(file));
  const items = new FeedItems(placements, routes, new Set(marked));
  const warnings = await mapConcurrently(files, 4, async (file) => {
    const path = join2(built.directory, file);
    const ends = existsSync2(path) ? endsOf(path) : "";
    if (!looksLikeFeed(ends)) return [];
    if (/^\s*</.test(ends) && statSync(path).size > LARGE_FEED_BYTES && isUtf8File(path)) {
      await replaceBuiltFile(path, labelFeedInPieces(utf8PiecesOf(path), items.labelsIn(file)));
      return [];
    }
    const bytes = built.bytes(file, SIZE_LIMITS.download);
    const labelled = bytes.length > 0 && labelFeed(bytes, items.labelsIn(file));
    if (labelled) await replaceIfChanged(built, file, bytes, labelled);
    else if (placements.size > 0)
      return `the feed ${quote(file)} is not valid or is too large, and got no labels`;
    return [];
  });
  return [...warnings.flat(), ...await items.warnings(built)];
}

// src/library/site/place-labels.ts
async function labelPages(built, { placements, marked }, tree) {
  const kept = await mapConcurrently(
    [...placements],
    FILES_AT_ONCE,
    async ([page, { post, facts, plan }]) => {
      const bytes = built.bytes(page);
      const source = post !== void 0 && isHtml(post) && await tree.read(post, SIZE_LIMITS.page).catch(ignoreUnreadable);
      if (source && equalBytes(source, bytes)) return [];
      const labelled = labelPage(bytes, plan, facts);
      await replaceIfChanged(built, page, bytes, labelled.bytes);
      return labelled.kept ? [[routeOf(page), labelled.kept]] : [];
    }
  );
  const needsKeeper = kept.some(({ length }) => length > 0);
  const others = (needsKeeper ? built.pages : marked).filter((page) => !placements.has(page));
  await mapConcurrently(others, FILES_AT_ONCE, async (page) => {
    const bytes = built.bytes(page);
    const html = editableText(bytes).source;
    const isKept = needsKeeper && isTakenOver(html);
    if (!isKept && !html.includes(PLACED_MARK)) return;
    const plan = planFor(page, html, { outline: outlineOf(html), blockWords: [] });
    const cleared = labelPage(bytes, { ...plan, isTakenOver: isKept });
    await replaceIfChanged(built, page, bytes, cleared.bytes);
  });
  return new Map(kept.flat());
}

// src/library/site/fit-into.ts
async function fitInto(built, { publication, root, isLabelling }, write, onArticle) {
  const tree = withoutFolder(
    publication.tree,
    posixRelative(realpathSync(root), realpathSync(built.directory))
  );
  const survey = await surveyBuilt({ ...publication, tree }, built, onArticle);
  const { placements, notes, warnings } = survey;
  const open = survey.articles.flatMap(
    ({ record }) => record && !record.withheld ? record.id : []
  );
  const copies = removeCopiedRecords(built, survey.unpublished, new Set(open));
  replaceCopiedBotFiles(built, survey.articles, root);
  if (copies > 0)
    notes.push(`Took out ${count(copies, "manifest")} that the generator had copied.`);
  const kept = isLabelling ? await labelPages(built, survey, tree) : void 0;
  if (isLabelling) warnings.push(...await labelFeeds(built, survey));
  await write(survey, kept?.size ? { "labels.json": Object.fromEntries(kept) } : {});
  return { ...survey, labelled: placements.size };
}
module.exports = {
  fitInto,
};
