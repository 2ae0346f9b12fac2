"use strict";
const {
  defaultAuthorOf,
  frontMatterCaveats,
  placeOfField,
  stanceOfPost,
} = require("./flows.records.declared.js");
const {
  handoversIn,
  judgePostChanges,
  mixedLayout,
} = require("./flows.layouts.mixed.mixed.shared.js");
const {
  only,
  openRecorded,
  readRecord,
  recordHolding,
  withPost,
} = require("./flows.records.stored.shared.js");
const {
  openPost,
  unreadFlagNote,
} = require("./flows.layouts.mixed.posts.js");
const {
  articlesWith,
} = require("./flows.js");
const {
  BY_BOT,
  USE_WORDS,
  moot,
  pass,
  warn,
  worstOf,
} = require("./checks.js");
const {
  MANIFEST_NAME,
  RECORDS_DIR,
  postOfRecord,
  recordOf,
} = require("./manifest.js");
const {
  ExplainedError,
  baseName,
  foldName,
  formatJson,
  ignoreUnreadable,
  isInside,
  joinPath,
  parentOf,
  quote,
  utf8,
  withFiles,
} = require("./core.js");

// src/flows/records/keeper.ts
var postOf = (folder) => postOfRecord(folder) ?? folder;
async function currentRecord(post, files, rules) {
  const record = await readRecord(files);
  if (!record) return void 0;
  const { article, author } = record.manifest;
  const isCurrent = article.content_path === baseName(post) && article.content_sha256 === (await files.digest(baseName(post))).sha256 && (author.github !== void 0 || defaultAuthorOf(post, rules) === void 0);
  return isCurrent ? record : void 0;
}
async function originInFiles(files, name) {
  const stored = await readRecord(files);
  const earlier = stored?.manifest.article.content_path === name ? stored : void 0;
  return {
    earlier,
    author: earlier?.manifest.author.github,
    isEdit: () => Promise.resolve(true),
    wasRecordedWith: () => Promise.resolve(true)
  };
}
function preview({ generation: { model }, skill }, { use, recipe }, pin) {
  const said = [
    USE_WORDS.en[use],
    // With a recipe, the reason why it is not published names the missing model.
    ...model === void 0 ? recipe ? [] : ["no model"] : [`model ${quote(model)}`],
    skill || pin?.outcome?.because === "moot" ? `recipe ${quote(recipe ?? "")}` : pin?.outcome?.status === "skip" && pin.outcome.message || "no recipe"
  ];
  return {
    ...warn(`the bot has yet to record this version, as: ${said.join(", ")}`),
    because: "moot"
  };
}
async function skillStandIns(post, rules, outcome) {
  if (!outcome) return {};
  const placed = { ...outcome, ...await placeOfField(post, rules, "recipe") };
  const rest = outcome.status === "skip" ? outcome : moot("skill_repo_public did not pass");
  return {
    skill_repo_public: () => placed,
    skill_commit_exists: () => rest,
    skill_md_hash_match: () => rest
  };
}
function botsKeeper(policy, categoryOf) {
  const pathOf = (folder, entry) => entry === baseName(folder) ? postOf(folder) : joinPath(folder, entry);
  async function drafted({ tree, path: folder, files, network, sigstore, origin: find }) {
    const [path, name] = [postOf(folder), baseName(folder)];
    const stance = await stanceOfPost(path, [files, name], policy);
    const post = {
      path,
      files,
      disclosure: typeof stance === "object" ? stance : { use: "unknown" }
    };
    const origin = await (find?.() ?? originInFiles(files, name));
    const { earlier, author, submission } = origin;
    const { recipe, model } = post.disclosure;
    const repository = async () => (await sigstore?.home(policy.home))?.repository;
    const recorded = origin.isUnchanged ? earlier?.manifest : void 0;
    const pin = (recorded ? recorded.skill : recipe) === void 0 ? void 0 : await Promise.resolve().then(() => require("./flows.records.recipe.js")).then(
      ({ keepPin, pinRecipe }) => recorded?.skill ? keepPin(recorded.skill, network) : pinRecipe({ recipe: recipe ?? "", model }, origin, { tree, network, repository })
    );
    const manifest = await (await Promise.resolve().then(() => require("./flows.records.draft.js"))).draftOf(post, {
      id: earlier?.manifest.article.id,
      category: categoryOf(path),
      author,
      skill: pin?.skill,
      generation: recorded?.generation
    });
    const standIns = {
      ...BY_BOT.standIns,
      ...await skillStandIns(post, policy, pin?.outcome),
      github_oauth_match: () => submission ?? moot("the bot finds out who submitted it"),
      ...!submission && { verifier_untouched: () => preview(manifest, post.disclosure, pin) },
      ...author === void 0 && { content_unique: () => moot("its author is not known") }
    };
    const carried = withPost(earlier?.files ?? only(files, () => false), name, [files, name]);
    return {
      files: withFiles(carried, /* @__PURE__ */ new Map([[MANIFEST_NAME, utf8(formatJson(manifest))]])),
      keeping: {
        ...BY_BOT,
        standIns,
        isDraft: true,
        shownAt: (entry) => [name, MANIFEST_NAME].includes(entry) ? path : void 0
      }
    };
  }
  return {
    homeOf: postOf,
    pathOf,
    postIn: baseName,
    stanceOf: (folder, files, entry) => stanceOfPost(postOf(folder), [files, entry], policy),
    isStanding: async (tree, folder) => Boolean(
      await currentRecord(postOf(folder), await openRecorded(tree, postOf(folder)), policy).catch(
        ignoreUnreadable
      )
    ),
    async complete(opened) {
      const { path: folder, files } = opened;
      if (!await currentRecord(postOf(folder), files, policy)) return drafted(opened);
      const shownAt = (entry) => entry === baseName(folder) ? postOf(folder) : void 0;
      return { files, keeping: { ...BY_BOT, shownAt } };
    }
  };
}

// src/flows/records/layout.ts
var isBotsPath = (path) => isInside(`${foldName(path)}/`, RECORDS_DIR);
var isFile = async (tree, path) => (await tree.list(parentOf(path))).get(baseName(path))?.kind === "file";
async function isFlagged(tree, post, rules, notes) {
  if (!await isFile(tree, post)) return false;
  try {
    const unread = [];
    const stance = await stanceOfPost(
      post,
      await openPost(tree, post),
      rules,
      (why) => unread.push(why)
    );
    if (!stance && unread[0]) notes?.add(unreadFlagNote(post, unread[0], rules.aiFlags));
    return typeof stance === "object";
  } catch (error) {
    if (error instanceof ExplainedError) return true;
    throw error;
  }
}
function recordedLayout(contentDir, policy) {
  const mixed = mixedLayout(contentDir, policy);
  const keeper = botsKeeper(policy, (post) => mixed.categoryOf(post));
  const notesOn = /* @__PURE__ */ new WeakMap();
  const notesFor = (tree) => {
    const notes = notesOn.get(tree) ?? /* @__PURE__ */ new Set();
    notesOn.set(tree, notes);
    return notes;
  };
  const isKept = async (tree, post) => mixed.readsStray(post) && (await articlesWith(mixed, post, tree)).length === 0 && isFlagged(tree, post, policy, notesFor(tree));
  const authorsPart = (proposal) => ({
    ...proposal,
    folders: proposal.folders.filter((folder) => !isBotsPath(folder)),
    strays: new Map([...proposal.strays].filter(([path]) => !isBotsPath(path)))
  });
  const layout = {
    ...mixed,
    minds: (path) => mixed.minds(path) || isBotsPath(path),
    keeperOf: (folder) => postOfRecord(folder) === void 0 ? mixed.keeperOf(folder) : keeper,
    categoryOf: (folder) => mixed.categoryOf(postOfRecord(folder) ?? folder),
    candidatesFor(path) {
      const record = recordHolding(path);
      if (record !== void 0) return [record];
      return [...mixed.candidatesFor(path), ...mixed.readsStray(path) ? [recordOf(path)] : []];
    },
    isArticle(tree, folder) {
      const post = postOfRecord(folder);
      return post === void 0 ? mixed.isArticle(tree, folder) : isKept(tree, post);
    },
    async open(tree, folder) {
      const post = postOfRecord(folder);
      if (post === void 0) return mixed.open(tree, folder);
      return await isKept(tree, post) ? openRecorded(tree, post) : void 0;
    },
    async outline(tree) {
      const { folders, strays, oids } = await mixed.outline(tree);
      const isCandidate = (path) => strays.get(path) === "file" && mixed.readsStray(path);
      return {
        folders: [...folders, ...[...strays.keys()].filter(isCandidate).map(recordOf)],
        strays: new Map([...strays].filter(([path]) => !isCandidate(path))),
        oids
      };
    },
    async judgePlace(subject) {
      const { path: folder, files } = subject;
      const path = postOfRecord(folder);
      if (path === void 0) return mixed.judgePlace(subject);
      const disclosure = await keeper.stanceOf(folder, files, baseName(path));
      const caveats = typeof disclosure === "object" ? await frontMatterCaveats({ path, files, disclosure }, policy) : [];
      return worstOf(caveats) ?? pass("the post is flagged, and the bot keeps its manifest");
    },
    async judgeStrays(tree, strays) {
      const { articles, notes } = await mixed.judgeStrays(tree, strays);
      return { articles, notes: [.../* @__PURE__ */ new Set([...notesFor(tree), ...notes])].sort() };
    },
    judgeStrayChanges: (proposal) => judgePostChanges(layout, authorsPart(proposal), policy),
    handoversIn: (proposal) => handoversIn(layout, authorsPart(proposal))
  };
  return layout;
}

module.exports = {
  postOf,
  currentRecord,
  isBotsPath,
  isFile,
  isFlagged,
  recordedLayout,
};
