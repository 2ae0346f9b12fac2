"use strict";
const {
  absent,
  fail,
  found,
  moot,
  warn,
} = require("./checks.js");
const {
  DEFAULT_ENTRY_FILE,
  correctRepoUrl,
  parseRepoUrl,
  sameLogin,
  tryRepoUrl,
} = require("./manifest.js");
const {
  InputError,
  baseName,
  closest,
  containedPath,
  encodePath,
  ignoreInvalid,
  isInside,
  parentOf,
  quote,
} = require("./core.js");

// src/flows/records/recipe.ts
var unpinned = (why) => ({
  outcome: absent(`no recipe was published, since ${why}`)
});
var leftOut = (why, hint) => ({
  outcome: found("absent", warn(`no recipe was published, since ${why}`, { hint }))
});
var TO_COME = { outcome: moot("the bot pins the recipe when it records this version") };
var isAddress = (recipe) => correctRepoUrl(recipe) !== void 0 || /^([a-z+]+:\/\/|git@|www\.)/i.test(recipe);
var fileOf = (recipe) => containedPath(recipe.replaceAll("\\", "/").replace(/^\/+/, ""));
function isPinOf({ repo_url, entry_file = "" }, recipe) {
  if (isAddress(recipe)) return correctRepoUrl(recipe)?.toLowerCase() === repo_url.toLowerCase();
  return isInside(`${entry_file}/`, fileOf(recipe) ?? "");
}
async function pinAddress(recipe, origin, network) {
  const url = correctRepoUrl(recipe);
  if (url && !network?.pinSkill) return TO_COME;
  if (!url || !await network?.skills.isPublic(parseRepoUrl(url))) {
    const hint = "Give the address of a public repository on GitHub, GitLab, Codeberg or Bitbucket, or the path of a file in this one. Or remove `recipe`.";
    return {
      outcome: warn("the recipe is not in a public repository, so the record names none", { hint })
    };
  }
  const [first] = await origin.namingsOf?.(recipe) ?? [];
  try {
    const skill = await network?.pinSkill?.(recipe, first?.time);
    if (!skill) return unpinned("its version at the time cannot be told");
    if (skill.skill_md_sha256) return { skill };
    throw new InputError(`it has no ${DEFAULT_ENTRY_FILE}`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      outcome: fail(
        `the recipe ${quote(recipe)} cannot be pinned: ${error.message.replace("--skill", "the address")}`,
        {
          hint: "Open the recipe's file in a browser, at the version that you used, and copy that address."
        }
      )
    };
  }
}
async function faultOfFile(tree, recipe) {
  const file = fileOf(recipe) ?? "";
  const beside = await tree.list(parentOf(file));
  const kind = beside.get(baseName(file))?.kind;
  if (kind === "file") return void 0;
  if (kind === "folder" && (await tree.list(file)).has(DEFAULT_ENTRY_FILE)) return void 0;
  const meant = kind ? void 0 : closest(baseName(file), [...beside.keys()]);
  return fail(`the recipe ${quote(recipe)} is no file of this repository, and no address`, {
    hint: meant ? `Write ${quote(file.slice(0, -baseName(file).length) + meant)}.` : "Write its path from the repository's root, and commit the file together with a change to the post. The words that you typed to the model go under `prompt`."
  });
}
async function pinFile(recipe, origin, sources) {
  const { tree, network } = sources;
  const [file, fault] = [fileOf(recipe), await faultOfFile(tree, recipe)];
  const home = tryRepoUrl(`https://github.com/${await sources.repository() ?? ""}`);
  const unlessFaulty = (pin) => fault ? { outcome: fault } : pin;
  if (!file || !home || !network?.pinSkill) return unlessFaulty(TO_COME);
  if (!await network.skills.isPublic(home))
    return unlessFaulty(
      leftOut(
        "this repository is private",
        "Readers could not open it. Give the address of a copy in a public repository, or remove `recipe`."
      )
    );
  if (!origin.namingsOf) return unlessFaulty(TO_COME);
  for (const { commit } of await origin.namingsOf(recipe)) {
    const address = `${home.url}/blob/${commit}/${encodePath(file)}`;
    const skill = await network.pinSkill(address).catch(ignoreInvalid);
    if (!skill) continue;
    return { skill: skill.name === baseName(home.url) ? { ...skill, name: file } : skill };
  }
  return unlessFaulty(unpinned("its file was not in the repository when the post named it"));
}
async function withoutModel(recipe, tree) {
  const fault = isAddress(recipe) ? void 0 : await faultOfFile(tree, recipe);
  return leftOut(
    `the post names no \`model\` to go with it${fault ? ", and its `recipe` is no file of this repository" : ""}`,
    `Add \`model\` beside \`recipe\`. ${fault?.hint ?? ""}`.trim()
  );
}
var keepPin = async (skill, network) => await network?.skills.isPublic(parseRepoUrl(skill.repo_url)) === false ? unpinned("it is no longer there") : { skill };
async function isRenamed(skill, recipe, origin, sources) {
  const isOwn = sameLogin(
    skill.repo_url,
    `https://github.com/${await sources.repository() ?? ""}`
  );
  if (!isOwn || isAddress(recipe) || isPinOf(skill, recipe)) return false;
  const entry_file = await origin.presentNameOf?.(skill.entry_file ?? DEFAULT_ENTRY_FILE);
  return entry_file !== void 0 && isPinOf({ ...skill, entry_file }, recipe);
}
async function pinRecipe({ recipe, model }, origin, sources) {
  if (model === void 0) return withoutModel(recipe, sources.tree);
  const isEdit = origin.earlier !== void 0 && await origin.isEdit();
  const isAsBefore = isEdit && await origin.wasRecordedWith(recipe);
  const skill = isEdit ? origin.earlier?.manifest.skill : void 0;
  if (skill && (isAsBefore && isPinOf(skill, recipe) || await isRenamed(skill, recipe, origin, sources))) {
    const kept = await keepPin(skill, sources.network);
    if (kept.skill) return kept;
  }
  const pin = await (isAddress(recipe) ? pinAddress(recipe, origin, sources.network) : pinFile(recipe, origin, sources));
  return isAsBefore && pin.outcome?.status === "fail" ? unpinned("it is no longer there") : pin;
}
module.exports = {
  keepPin,
  pinRecipe,
};
