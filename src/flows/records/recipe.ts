import { absent, fail, found, moot, warn, type Outcome } from '../../checks/engine/outcome.js';
import type { Network } from '../../checks/engine/ports.js';
import { ignoreInvalid, InputError } from '../../core/errors.js';
import { baseName, containedPath, encodePath, isInside, parentOf } from '../../core/paths.js';
import { closest, quote } from '../../core/words.js';
import { sameLogin } from '../../manifest/layout.js';
import { DEFAULT_ENTRY_FILE, type Skill } from '../../manifest/types.js';
import { correctRepoUrl, parseRepoUrl, tryRepoUrl } from '../../manifest/repo-url.js';
import type { Origin } from '../layouts/keeper.js';
import type { Tree } from '../ports.js';

/** A recipe's commit, or else what the checks of the skill should say in its place. */
export type Pin = { skill: Skill; outcome?: undefined } | { skill?: undefined; outcome: Outcome };

interface Sources {
  tree: Tree;
  network?: Network;
  /** The publication's own, as `owner/name`. */
  repository: () => Promise<string | undefined>;
}

const unpinned = (why: string): Pin => ({
  outcome: absent(`no recipe was published, since ${why}`),
});
/** The author can mend it, and so is told. */
const leftOut = (why: string, hint: string): Pin => ({
  outcome: found('absent', warn(`no recipe was published, since ${why}`, { hint })),
});
const TO_COME: Pin = { outcome: moot('the bot pins the recipe when it records this version') };

const isAddress = (recipe: string): boolean =>
  correctRepoUrl(recipe) !== undefined || /^([a-z+]+:\/\/|git@|www\.)/i.test(recipe);

const fileOf = (recipe: string): string | undefined =>
  containedPath(recipe.replaceAll('\\', '/').replace(/^\/+/, ''));

/** The config may have come to name another recipe for the same post. */
function isPinOf({ repo_url, entry_file = '' }: Skill, recipe: string): boolean {
  if (isAddress(recipe)) return correctRepoUrl(recipe)?.toLowerCase() === repo_url.toLowerCase();
  return isInside(`${entry_file}/`, fileOf(recipe) ?? '');
}

/** Its messages name nothing of a private repository, since a receipt repeats them. */
async function pinAddress(recipe: string, origin: Origin, network?: Network): Promise<Pin> {
  const url = correctRepoUrl(recipe);
  if (url && !network?.pinSkill) return TO_COME;
  if (!url || !(await network?.skills.isPublic(parseRepoUrl(url)))) {
    const hint =
      'Give the address of a public repository on GitHub, GitLab, Codeberg or Bitbucket, or the path of a file in this one. Or remove `recipe`.';
    return {
      outcome: warn('the recipe is not in a public repository, so the record names none', { hint }),
    };
  }
  const [first] = (await origin.namingsOf?.(recipe)) ?? [];
  try {
    const skill = await network?.pinSkill?.(recipe, first?.time);
    if (!skill) return unpinned('its version at the time cannot be told');
    if (skill.skill_md_sha256) return { skill };
    throw new InputError(`it has no ${DEFAULT_ENTRY_FILE}`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      outcome: fail(
        `the recipe ${quote(recipe)} cannot be pinned: ${error.message.replace('--skill', 'the address')}`,
        {
          hint: "Open the recipe's file in a browser, at the version that you used, and copy that address.",
        },
      ),
    };
  }
}

async function faultOfFile(tree: Tree, recipe: string): Promise<Outcome | undefined> {
  const file = fileOf(recipe) ?? '';
  const beside = await tree.list(parentOf(file));
  const kind = beside.get(baseName(file))?.kind;
  if (kind === 'file') return undefined;
  if (kind === 'folder' && (await tree.list(file)).has(DEFAULT_ENTRY_FILE)) return undefined;
  const meant = kind ? undefined : closest(baseName(file), [...beside.keys()]);
  return fail(`the recipe ${quote(recipe)} is no file of this repository, and no address`, {
    hint: meant
      ? `Write ${quote(file.slice(0, -baseName(file).length) + meant)}.`
      : "Write its path from the repository's root, and commit the file together with a change to the post. The words that you typed to the model go under `prompt`.",
  });
}

async function pinFile(recipe: string, origin: Origin, sources: Sources): Promise<Pin> {
  const { tree, network } = sources;
  const [file, fault] = [fileOf(recipe), await faultOfFile(tree, recipe)];
  const home = tryRepoUrl(`https://github.com/${(await sources.repository()) ?? ''}`);
  const unlessFaulty = (pin: Pin): Pin => (fault ? { outcome: fault } : pin);
  if (!file || !home || !network?.pinSkill) return unlessFaulty(TO_COME);
  if (!(await network.skills.isPublic(home)))
    return unlessFaulty(
      leftOut(
        'this repository is private',
        'Readers could not open it. Give the address of a copy in a public repository, or remove `recipe`.',
      ),
    );
  if (!origin.namingsOf) return unlessFaulty(TO_COME);
  for (const { commit } of await origin.namingsOf(recipe)) {
    const address = `${home.url}/blob/${commit}/${encodePath(file)}`;
    const skill = await network.pinSkill(address).catch(ignoreInvalid);
    if (!skill) continue;
    // A file that does not name itself would be called after the whole site.
    return { skill: skill.name === baseName(home.url) ? { ...skill, name: file } : skill };
  }
  return unlessFaulty(unpinned('its file was not in the repository when the post named it'));
}

async function withoutModel(recipe: string, tree: Tree): Promise<Pin> {
  const fault = isAddress(recipe) ? undefined : await faultOfFile(tree, recipe);
  return leftOut(
    `the post names no \`model\` to go with it${fault ? ', and its `recipe` is no file of this repository' : ''}`,
    `Add \`model\` beside \`recipe\`. ${fault?.hint ?? ''}`.trim(),
  );
}

/** The pin of an earlier version, unless its repository has gone. */
export const keepPin = async (skill: Skill, network?: Network): Promise<Pin> =>
  (await network?.skills.isPublic(parseRepoUrl(skill.repo_url))) === false
    ? unpinned('it is no longer there')
    : { skill };

/** Whether the recipe is the pinned file of this repository, under a new name. */
async function isRenamed(skill: Skill, recipe: string, origin: Origin, sources: Sources) {
  const isOwn = sameLogin(
    skill.repo_url,
    `https://github.com/${(await sources.repository()) ?? ''}`,
  );
  if (!isOwn || isAddress(recipe) || isPinOf(skill, recipe)) return false;
  const entry_file = await origin.presentNameOf?.(skill.entry_file ?? DEFAULT_ENTRY_FILE);
  return entry_file !== undefined && isPinOf({ ...skill, entry_file }, recipe);
}

/** A pin stays through later edits and renames, of the post and of the recipe. A new text gets a new one. */
export async function pinRecipe(
  { recipe, model }: { recipe: string; model?: string },
  origin: Origin,
  sources: Sources,
): Promise<Pin> {
  if (model === undefined) return withoutModel(recipe, sources.tree);
  const isEdit = origin.earlier !== undefined && (await origin.isEdit());
  const isAsBefore = isEdit && (await origin.wasRecordedWith(recipe));
  const skill = isEdit ? origin.earlier?.manifest.skill : undefined;
  if (
    skill &&
    ((isAsBefore && isPinOf(skill, recipe)) || (await isRenamed(skill, recipe, origin, sources)))
  ) {
    const kept = await keepPin(skill, sources.network);
    if (kept.skill) return kept;
  }
  const pin = await (isAddress(recipe)
    ? pinAddress(recipe, origin, sources.network)
    : pinFile(recipe, origin, sources));
  // Whoever corrects a word is not held up by a recipe that has gone since.
  return isAsBefore && pin.outcome?.status === 'fail' ? unpinned('it is no longer there') : pin;
}
