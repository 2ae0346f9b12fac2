"use strict";
const {
  judgeShape,
} = require("./flows.layouts.mixed.shape.js");
const {
  flaggedElsewhere,
} = require("./flows.layouts.mixed.elsewhere.js");
const {
  filesReached,
  reaches,
} = require("./flows.layouts.mixed.reach.js");
const {
  filesAt,
  judgePosts,
  openPost,
} = require("./flows.layouts.mixed.posts.js");
const {
  articlesWith,
  authorsKeeper,
  indexBy,
  isNear,
  judgeReserved,
  standInFor,
  strayReport,
} = require("./flows.js");
const {
  isAttributesFile,
  isPost,
  splitHeader,
} = require("./checks.js");
const {
  MANIFEST_NAME,
  looseText,
  postBeside,
  sideCarOf,
} = require("./manifest.js");
const {
  SIZE_LIMITS,
  baseName,
  foldName,
  ignoreInvalid,
  isInside,
  joinPath,
  mapConcurrently,
  memoize,
  once,
  parentOf,
  pathIn,
  quote,
  readOpening,
} = require("./core.js");

// src/flows/layouts/mixed/changes.ts
async function leftoversOf(layout, folder, merged) {
  if (await layout.isArticle(merged, folder)) return [];
  const left = [];
  for (const [entry, kind] of (await filesAt(merged, folder)).entries) {
    const path = pathIn(folder, entry);
    if ((await articlesWith(layout, path, merged)).length === 0) left.push([path, kind]);
  }
  return left;
}
async function straysAfter(layout, { folders, strays, merged }) {
  const left = await mapConcurrently(folders, 64, (folder) => leftoversOf(layout, folder, merged));
  const written = [...strays].filter(
    (stray) => stray[1] !== "deleted"
  );
  return new Map([...written, ...left.flat()]);
}
function twinFinder(layout, tree) {
  const namesIn = memoize(
    async (folder) => indexBy([...(await tree.list(folder)).keys()], (name) => [foldName(name)])
  );
  const spellingsOf = memoize(async (path) => {
    if (path === "") return [""];
    const found = [];
    for (const parent of await spellingsOf(parentOf(path))) {
      for (const name of (await namesIn(parent)).get(foldName(baseName(path))) ?? [])
        found.push(joinPath(parent, name));
    }
    return found;
  });
  const { contentDir } = layout;
  return async (path) => {
    const plain = contentDir === "." ? path : joinPath(contentDir, ...path.split("/").slice(contentDir.split("/").length));
    for (const candidate of layout.candidatesFor(plain)) {
      for (const folder of await spellingsOf(candidate))
        if (isInside(layout.keeperOf(folder).homeOf(folder), contentDir) && await layout.isArticle(tree, folder))
          return folder;
    }
    return void 0;
  };
}
async function judgePostChanges(layout, proposal, { maintainers }) {
  const { merged } = proposal;
  const attributes = await judgeReserved(
    {
      ...proposal,
      strays: new Map([...proposal.strays].filter(([path]) => isAttributesFile(path)))
    },
    {
      maintainers,
      misplacement: () => void 0,
      hint: "It can change the bytes of the articles below it, so it is for a login under `maintainers` in the config."
    }
  );
  const strays = new Map(await straysAfter(layout, proposal));
  const twinOf = twinFinder(layout, merged);
  const twins = [];
  for (const path of strays.keys()) {
    const twin = await twinOf(path);
    if (twin === void 0) continue;
    strays.delete(path);
    twins.push(
      strayReport(path, {
        message: `${quote(path)} differs from a path of the article ${quote(twin)} only in letter case or Unicode form`,
        hint: "Choose another name: on macOS and Windows one would overwrite the other."
      })
    );
  }
  const { articles, notes } = await layout.judgeStrays(merged, strays);
  const unread = notes.map((note) => ({
    name: "layout_valid",
    status: "warn",
    message: note.replace(/\.$/, "")
  }));
  return {
    articles: [...attributes.articles, ...twins, ...articles],
    checks: [...attributes.checks, ...unread]
  };
}

// src/flows/layouts/mixed/likeness.ts
var RUN = 5;
var ENOUGH = 2e5;
async function phrasesOf(files, entry) {
  const read = async () => splitHeader(looseText(await readOpening(files, entry, SIZE_LIMITS.page.bytes))).body;
  const text = (await read().catch(ignoreInvalid))?.replace(/<(script|style)\b[^<]*|<[^<>]*>/gi, " ").slice(0, ENOUGH) ?? "";
  const words = text.toLowerCase().match(new RegExp("\\p{Script=Han}|[^\\P{L}\\p{Script=Han}]+|\\p{N}+", "gu")) ?? [];
  const starts = words.length === 0 ? 0 : Math.max(1, words.length - RUN + 1);
  return new Set(
    Array.from({ length: starts }, (_, start) => words.slice(start, start + RUN).join(" "))
  );
}
var MOST_HOLDERS = 64;
function holdersAmong(tree, paths) {
  const index = once(async () => {
    const holders = /* @__PURE__ */ new Map();
    for (const path of await paths()) {
      for (const phrase of await phrasesOf(...await openPost(tree, path))) {
        const known = holders.get(phrase);
        if (!known) holders.set(phrase, [path]);
        else if (known.length < MOST_HOLDERS) known.push(path);
      }
    }
    return holders;
  });
  return async (read) => {
    const holders = await index();
    const phrases = holders.size > 0 ? await read() : /* @__PURE__ */ new Set();
    const counts = /* @__PURE__ */ new Map();
    for (const phrase of phrases)
      for (const path of holders.get(phrase) ?? []) counts.set(path, (counts.get(path) ?? 0) + 1);
    return [...counts].filter(([, count]) => 2 * count > phrases.size).map(([path, count]) => [path, count / phrases.size]).sort(([, a], [, b]) => b - a);
  };
}
function likenessAmong(tree, posts) {
  const holdersOf = holdersAmong(tree, async () => (await posts()).filter(isPost));
  return async (files, entry) => (await holdersOf(() => phrasesOf(files, entry)))[0]?.[0];
}

// src/flows/layouts/mixed/handover.ts
function handoversIn(layout, proposal) {
  const { base, merged, strays } = proposal;
  const contentOf = ({ path, files, manifest }) => layout.keeperOf(path).postIn(path, files, manifest) ?? "";
  const amongWritten = likenessAmong(merged, async () => [
    ...(await straysAfter(layout, proposal)).keys()
  ]);
  const amongDeleted = likenessAmong(
    base,
    () => Promise.resolve([...strays.keys()].filter((path) => strays.get(path) === "deleted"))
  );
  async function releasedFrom(before) {
    const content = contentOf(before);
    const left = (await leftoversOf(layout, before.path, merged)).map(([path]) => path);
    return left.find((path) => isPost(path) || path === pathIn(before.path, content)) ?? amongWritten(before.files, content);
  }
  async function adoptedBy(after, before) {
    const { path, files } = after;
    const there = (before?.files ?? await filesAt(base, path)).entries;
    const published = [];
    for (const entry of [...files.entries.keys()].filter(isPost)) {
      const wasFree = there.has(entry) ? (await articlesWith(layout, pathIn(path, entry), base)).length === 0 : await amongDeleted(files, entry) !== void 0;
      if (wasFree) published.push(entry);
    }
    const content = contentOf(after);
    return {
      adoptsContent: published.includes(content),
      swallowed: published.filter((entry) => entry !== content)
    };
  }
  return async ({ before, after }) => {
    if (after) return adoptedBy(after, before);
    return { released: before && await releasedFrom(before) };
  };
}

// src/flows/layouts/mixed/mixed.ts
function mixedLayout(contentDir, policy) {
  const top = joinPath(contentDir);
  const keeper = authorsKeeper(policy);
  function candidatesFor(path) {
    if (!reaches(contentDir, path)) return [];
    const folders = [sideCarOf(path)];
    for (let folder = parentOf(path); folder !== top; folder = parentOf(folder))
      folders.push(folder);
    return folders;
  }
  async function isArticle(tree, folder) {
    const listing = await tree.list(folder);
    if (postBeside(folder)) return listing.size > 0;
    return (listing.get(MANIFEST_NAME)?.kind ?? "folder") !== "folder";
  }
  const layout = {
    contentDir,
    isBuilt: true,
    candidatesFor,
    isArticle,
    minds: (path) => top === "" ? reaches(contentDir, path) : isNear(path, contentDir),
    keeperOf: () => keeper,
    async isWithheld(path, files, entry) {
      const opening = isPost(entry) && await readOpening(files, entry, SIZE_LIMITS.frontMatter.bytes).catch(ignoreInvalid);
      if (!opening) return false;
      const { isWithheld } = await Promise.resolve().then(() => require("./pages.withheld.js"));
      return isWithheld(path, looseText(opening), /* @__PURE__ */ new Date());
    },
    judgePlace: (subject) => judgeShape(subject, policy.aiFlags),
    categoryOf(folder) {
      const [first = "", below] = folder.slice(top ? top.length + 1 : 0).split("/", 2);
      return below === void 0 ? baseName(top) || "posts" : first;
    },
    open: async (tree, folder) => await isArticle(tree, folder) ? filesAt(tree, folder) : void 0,
    async outline(tree) {
      const [files, strays] = await Promise.all([
        filesReached(tree, contentDir),
        standInFor(tree, contentDir)
      ]);
      const folders = /* @__PURE__ */ new Set();
      for (const path of files.keys()) {
        if (baseName(path) === MANIFEST_NAME) folders.add(parentOf(path));
        for (const folder of candidatesFor(path).slice(1))
          if (postBeside(folder)) folders.add(folder);
      }
      folders.delete(top);
      const oids = /* @__PURE__ */ new Map();
      for (const [path, { kind, oid }] of files) {
        const isOfNote = kind !== "file" || isPost(path) || baseName(path) === MANIFEST_NAME;
        if (!isOfNote || candidatesFor(path).some((folder) => folders.has(folder))) continue;
        strays.set(path, kind);
        oids.set(path, oid);
      }
      return { folders: [...folders], strays, oids };
    },
    readsStray: (path) => reaches(contentDir, path) && isPost(path),
    judgeStrays: (tree, strays) => judgePosts(tree, strays, contentDir, policy.aiFlags),
    judgeStrayChanges: (proposal) => judgePostChanges(layout, proposal, policy),
    handoversIn: (proposal) => handoversIn(layout, proposal),
    flaggedElsewhere: (tree, among) => flaggedElsewhere(tree, contentDir, policy.aiFlags, among)
  };
  return layout;
}

module.exports = {
  judgePostChanges,
  phrasesOf,
  holdersAmong,
  likenessAmong,
  handoversIn,
  mixedLayout,
};
