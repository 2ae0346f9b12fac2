"use strict";
const {
  judgePosts,
  openPost,
} = require("./flows.layouts.mixed.posts.js");
const {
  indexBy,
} = require("./flows.publication.catalogue.js");
const {
  judgeReserved,
  strayReport,
} = require("./flows.layouts.reserved.js");
const {
  articlesWith,
  standInFor,
} = require("./flows.layouts.layout.js");
const {
  isAttributesFile,
} = require("./checks.files-listed.js");
const {
  fail,
  pass,
} = require("./checks.support.compare-file.js");
const {
  mapConcurrently,
  memoize,
} = require("./core.async.js");
const {
  disclosureOf,
} = require("./pages.label.js");
const {
  isIndex,
  isPost,
  splitHeader,
} = require("./pages.header.js");
const {
  looseText,
} = require("./manifest.claims.js");
const {
  MANIFEST_NAME,
  baseName,
  containedPath,
  foldName,
  isInside,
  joinPath,
  listedFiles,
  parentOf,
  pathIn,
  postBeside,
  sideCarOf,
} = require("./manifest.layout.js");
const {
  readFile,
} = require("./core.folder.js");
const {
  stringAt,
} = require("./core.json.js");
const {
  quote,
  shellWord,
} = require("./core.words.js");
const {
  SIZE_LIMITS,
} = require("./core.limits.js");
const {
  sha256Hex,
} = require("./core.hash.js");
const {
  ignoreInvalid,
} = require("./core.errors.js");
const {
  utf8,
} = require("./core.bytes.js");

// src/flows/layouts/mixed/changes.ts
async function leftoversOf(layout, folder, merged) {
  if (await layout.isArticle(merged, folder)) return [];
  const left = [];
  for (const [entry, kind] of (await merged.folder(folder, postBeside(folder))).entries) {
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
    const plain = joinPath(contentDir, ...path.split("/").slice(contentDir.split("/").length));
    for (const candidate of layout.candidatesFor(plain)) {
      for (const folder of await spellingsOf(candidate))
        if (isInside(folder, contentDir) && await layout.isArticle(tree, folder)) return folder;
    }
    return void 0;
  };
}
async function judgePostChanges(layout, proposal, { aiFlag, maintainers }) {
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
async function wordsOf(files, entry) {
  const read = async () => splitHeader(looseText(await readFile(files, entry, SIZE_LIMITS.aicpmPage))).body;
  return (await read().catch(ignoreInvalid))?.replace(/\s+/g, "") || void 0;
}
var postsByWords = /* @__PURE__ */ new WeakMap();
async function indexPosts(layout, proposal) {
  const index = /* @__PURE__ */ new Map();
  for (const path of (await straysAfter(layout, proposal)).keys()) {
    const words = isPost(path) && await wordsOf(...await openPost(proposal.merged, path));
    if (words) index.set(sha256Hex(utf8(words)), path);
  }
  return index;
}
async function releasedFrom(layout, before, proposal) {
  const named = stringAt(before.manifest, "article", "content_path") ?? "";
  const content = postBeside(before.path) ?? containedPath(named) ?? named;
  const left = (await leftoversOf(layout, before.path, proposal.merged)).map(([path]) => path);
  const staying = left.find((path) => isPost(path) || path === pathIn(before.path, content));
  if (staying !== void 0) return staying;
  const words = await wordsOf(before.files, content);
  if (words === void 0) return void 0;
  if (!postsByWords.has(proposal)) postsByWords.set(proposal, indexPosts(layout, proposal));
  return (await postsByWords.get(proposal))?.get(sha256Hex(utf8(words)));
}
async function adoptedBy(layout, { path, files, manifest }, base) {
  const published = [];
  for (const entry of (await base.folder(path, postBeside(path))).entries.keys()) {
    const isTaken = isPost(entry) && files.entries.has(entry);
    if (isTaken && (await articlesWith(layout, pathIn(path, entry), base)).length === 0)
      published.push(entry);
  }
  const named = stringAt(manifest, "article", "content_path") ?? "";
  const content = containedPath(named) ?? named;
  return {
    adoptsContent: published.includes(content),
    swallowed: published.filter((entry) => entry !== content)
  };
}
async function handoverOf(layout, { before, after }, proposal) {
  if (before) return after ? {} : { released: await releasedFrom(layout, before, proposal) };
  return after ? adoptedBy(layout, after, proposal.base) : {};
}

// src/flows/layouts/mixed/shape.ts
var field = ["article", "content_path"];
async function judgeShape({ path, manifest, files }, flag) {
  const names = [...files.entries.keys()];
  const inner = names.find(
    (name) => name.endsWith(`/${MANIFEST_NAME}`) || parentOf(name).split("/").some(postBeside)
  );
  if (inner !== void 0) {
    return fail(
      `the folder holds another article, in ${quote(parentOf(inner))}, and articles do not nest`,
      {
        file: inner,
        hint: "Remove one of the two manifests. `ai-audit init` on a post's own file makes an article of that file alone."
      }
    );
  }
  const [content = "", ...assets] = listedFiles(manifest).map((file) => file.path);
  const post = postBeside(path);
  const pages = post ? [post] : names.filter(isIndex);
  if (pages[0] !== void 0 && !pages.includes(content)) {
    return fail(
      `article.content_path is ${quote(content)}, but the post here is ${quote(pages[0])}`,
      {
        field,
        hint: `Run \`ai-audit update <folder> --content ${shellWord(pages[0])}\`, and sign again.`
      }
    );
  }
  for (const asset of assets) {
    if (asset === post)
      return fail("the post is listed as an asset too", {
        field: ["article", "assets"],
        hint: "Run `ai-audit update <folder>`."
      });
    if (!isPost(asset) || files.entries.get(asset) !== "file") continue;
    if (await disclosureOf(files, asset, flag)) {
      return fail(`${quote(asset)} is flagged as AI, and as an asset it would get no label`, {
        file: asset,
        hint: "Each post needs a manifest of its own. Move it out of this folder, or delete this manifest and run `ai-audit init` on each post's file."
      });
    }
  }
  return pass(post ? "the manifest is beside its post" : "the folder holds one article");
}

// src/flows/layouts/mixed/mixed.ts
function mixedLayout(contentDir, policy) {
  function candidatesFor(path) {
    if (!isInside(path, contentDir)) return [];
    const folders = [sideCarOf(path)];
    for (let folder = parentOf(path); folder !== contentDir; folder = parentOf(folder))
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
    judgePlace: (subject) => judgeShape(subject, policy.aiFlag),
    categoryOf(folder) {
      const [first = "", below] = folder.slice(contentDir.length + 1).split("/", 2);
      return below === void 0 ? baseName(contentDir) : first;
    },
    open: async (tree, folder) => await isArticle(tree, folder) ? tree.folder(folder, postBeside(folder)) : void 0,
    async outline(tree) {
      const [files, strays] = await Promise.all([
        tree.walk(contentDir),
        standInFor(tree, contentDir)
      ]);
      const folders = /* @__PURE__ */ new Set();
      for (const path of files.keys()) {
        if (baseName(path) === MANIFEST_NAME) folders.add(parentOf(path));
        for (const folder of candidatesFor(path).slice(1))
          if (postBeside(folder)) folders.add(folder);
      }
      folders.delete(contentDir);
      for (const [path, { kind }] of files) {
        const isOfNote = kind !== "file" || isPost(path) || baseName(path) === MANIFEST_NAME;
        if (isOfNote && !candidatesFor(path).some((folder) => folders.has(folder)))
          strays.set(path, kind);
      }
      return { folders: [...folders], strays };
    },
    readsStray: (path) => isInside(path, contentDir) && isPost(path),
    judgeStrays: (tree, strays) => judgePosts(tree, strays, contentDir, policy.aiFlag),
    judgeStrayChanges: (proposal) => judgePostChanges(layout, proposal, policy),
    handoverOf: (state, proposal) => handoverOf(layout, state, proposal)
  };
  return layout;
}

module.exports = {
  mixedLayout,
};
