"use strict";
const {
  isBotsPath,
  isFile,
  isFlagged,
} = require("./flows.records.layout.shared.js");
const {
  readHeader,
} = require("./flows.records.declared.js");
const {
  holdersAmong,
  phrasesOf,
} = require("./flows.layouts.mixed.mixed.shared.js");
const {
  openRecorded,
} = require("./flows.records.stored.shared.js");
const {
  openPost,
} = require("./flows.layouts.mixed.posts.js");
const {
  indexBy,
  readClaims,
} = require("./flows.js");
const {
  isIndex,
  isPost,
} = require("./checks.js");
const {
  postOfRecord,
  recordOf,
} = require("./manifest.js");
const {
  baseName,
  compareText,
  ignoreUnreadable,
  joinPath,
  mapConcurrently,
  parentOf,
} = require("./core.js");

// src/flows/records/own-text.ts
var NEIGHBOURS = 3;
var homeOf = (post) => isIndex(baseName(post)) ? parentOf(post) : post;
async function neighboursOf({ tree, post }) {
  const [folder, own] = [parentOf(homeOf(post)), baseName(homeOf(post))];
  const index = `index${/\.\w+$/.exec(post)?.[0] ?? ""}`;
  const names = [...await tree.list(folder)].filter(([name, { kind }]) => kind === "file" ? isPost(name) : !name.includes(".")).map(([name]) => name).sort(compareText);
  const at = names.indexOf(own);
  const found = [];
  for (const name of names.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1)) {
    const path = isPost(name) ? joinPath(folder, name) : joinPath(folder, name, index);
    if (path !== post && await isFile(tree, path)) found.push(path);
  }
  return found;
}
var phrasesAt = async ({ tree, post }) => phrasesOf(...await openPost(tree, post));
async function ownPhrasesAt(at) {
  const phrases = await phrasesAt(at);
  for (const post of await neighboursOf(at))
    for (const phrase of await phrasesAt({ tree: at.tree, post })) phrases.delete(phrase);
  return phrases;
}
var isMostlyIn = (part, whole) => 2 * [...part].filter((phrase) => whole.has(phrase)).length > part.size;
async function keepsTextOf(version, other) {
  const [has, had] = [await phrasesAt(version), await phrasesAt(other)];
  if ([...had].every((phrase) => has.has(phrase))) return true;
  if (!isMostlyIn(had, has)) return false;
  const own = await ownPhrasesAt(other);
  return own.size === 0 || isMostlyIn(own, has);
}
var isEditOf = async (later, earlier) => await keepsTextOf(later, earlier) || keepsTextOf(earlier, later);

// src/flows/records/moves.ts
var NEARLY_ALL = 0.9;
async function those(paths, holds) {
  const answers = await mapConcurrently(paths, 64, holds);
  return paths.filter((_, index) => answers[index]);
}
var hashOfPost = async (tree, post) => {
  const [files, entry] = await openPost(tree, post);
  return (await files.digest(entry).catch(ignoreUnreadable))?.sha256;
};
var titleOf = async (tree, path) => (await readHeader({ path, files: await openRecorded(tree, path) }).catch(ignoreUnreadable))?.matter.field("title");
var slugOf = (post) => baseName(homeOf(post)).replace(/^\d{4}-\d\d?-\d\d?[-_](?=.+\.)|\.\w+$/g, "");
function claim(sources, candidates) {
  const taken = new Set(sources.values());
  for (const { source, path } of candidates.sort((a, b) => b.rank - a.rank)) {
    if (path === source || sources.has(path) || taken.has(source)) continue;
    sources.set(path, source);
    taken.add(source);
  }
}
async function sameBytes(before, after, departed, arrived) {
  const hashes = await mapConcurrently(arrived, 64, (path) => hashOfPost(after, path));
  const byHash = indexBy([...arrived.entries()], ([index]) => [hashes[index]]);
  const candidates = [];
  for (const source of departed)
    for (const [, path] of byHash.get(await hashOfPost(before, source) ?? "") ?? [])
      candidates.push({ source, path, rank: Number(slugOf(path) === slugOf(source)) });
  return candidates;
}
async function sameText(before, after, departed, arrived) {
  const holdersOf = holdersAmong(after, () => Promise.resolve(arrived));
  const candidates = [];
  for (const source of arrived.length > 0 ? departed : []) {
    const at = { tree: before, post: source };
    const own = await ownPhrasesAt(at);
    const title = await titleOf(before, source);
    for (const [path, share] of await holdersOf(async () => own.size > 0 ? own : phrasesAt(at))) {
      const signs = Number(slugOf(path) === slugOf(source)) + Number(title !== void 0 && title === await titleOf(after, path));
      if (signs > 0 || own.size > 0 && share > NEARLY_ALL)
        candidates.push({ source, path, rank: signs + share });
    }
  }
  return candidates;
}
async function findMoves(before, after, changes, rules) {
  const posts = [...changes.keys()].filter((path) => isPost(path) && !isBotsPath(path));
  const added = await those(
    posts,
    async (path) => changes.get(path) === "file" && !await isFile(before, path)
  );
  const isReplaced = async (post) => added.length > 0 && !await keepsTextOf({ tree: after, post }, { tree: before, post });
  const departed = await those(
    posts,
    async (path) => await isFlagged(before, path, rules) && (changes.get(path) !== "file" || isReplaced(path))
  );
  const sources = /* @__PURE__ */ new Map();
  if (departed.length === 0) return { sources, departed };
  const arrived = await those([...added, ...departed], (path) => isFlagged(after, path, rules));
  for (const find of [sameBytes, sameText]) {
    const moved = new Set(sources.values());
    const from = departed.filter((path) => !moved.has(path));
    claim(
      sources,
      await find(
        before,
        after,
        from,
        arrived.filter((path) => !sources.has(path))
      )
    );
  }
  return { sources, departed };
}

// src/flows/records/rivals.ts
async function rivalsOf(tree, { folders, oids }, wanted) {
  const own = new Set(wanted.map((folder) => oids?.get(postOfRecord(folder) ?? "")));
  const twins = new Set(
    [...oids ?? []].flatMap(([post, oid]) => own.has(oid) ? recordOf(post) : [])
  );
  for (const folder of wanted) twins.delete(folder);
  const worthReading = folders.filter(
    (folder) => twins.has(folder) || postOfRecord(folder) === void 0
  );
  return { folders, claims: await readClaims(tree, worthReading) };
}

module.exports = {
  keepsTextOf,
  isEditOf,
  hashOfPost,
  findMoves,
  rivalsOf,
};
