import { BY_BOT } from '../../checks/engine/keeping.js';
import { moot, warn, type Outcome } from '../../checks/engine/outcome.js';
import type { Policy } from '../../checks/engine/policy.js';
import type { Keeping } from '../../checks/engine/subject.js';
import { utf8 } from '../../core/bytes.js';
import { ignoreUnreadable } from '../../core/errors.js';
import { withFiles, type Folder } from '../../core/folder.js';
import { formatJson } from '../../core/json.js';
import { baseName, joinPath } from '../../core/paths.js';
import { quote } from '../../core/words.js';
import { MANIFEST_NAME, postOfRecord } from '../../manifest/layout.js';
import type { Manifest } from '../../manifest/types.js';
import { USE_WORDS } from '../../pages/account-words.js';
import type { Disclosure } from '../../pages/flag-values.js';
import type { Keeper, Opened, Origin } from '../layouts/keeper.js';
import {
  defaultAuthorOf,
  placeOfField,
  stanceOfPost,
  type Defaults,
  type FlaggedPost,
} from './declared.js';
import type { Pin } from './recipe.js';
import { only, openRecorded, readRecord, withPost } from './stored.js';

export const postOf = (folder: string): string => postOfRecord(folder) ?? folder;

/** Its record, if that is for the post as it stands. One that names nobody gives way once the config does. */
export async function currentRecord(post: string, files: Folder, rules: Defaults) {
  const record = await readRecord(files);
  if (!record) return undefined;
  const { article, author } = record.manifest;
  const isCurrent =
    article.content_path === baseName(post) &&
    article.content_sha256 === (await files.digest(baseName(post))).sha256 &&
    (author.github !== undefined || defaultAuthorOf(post, rules) === undefined);
  return isCurrent ? record : undefined;
}

/** All that can be known with no history. */
async function originInFiles(files: Folder, name: string): Promise<Origin> {
  const stored = await readRecord(files);
  const earlier = stored?.manifest.article.content_path === name ? stored : undefined;
  return {
    earlier,
    author: earlier?.manifest.author.github,
    isEdit: () => Promise.resolve(true),
    wasRecordedWith: () => Promise.resolve(true),
  };
}

function preview(
  { generation: { model }, skill }: Manifest,
  { use, recipe }: Disclosure,
  pin?: Pin,
): Outcome {
  const said = [
    USE_WORDS.en[use],
    // With a recipe, the reason why it is not published names the missing model.
    ...(model === undefined ? (recipe ? [] : ['no model']) : [`model ${quote(model)}`]),
    skill || pin?.outcome?.because === 'moot'
      ? `recipe ${quote(recipe ?? '')}`
      : (pin?.outcome?.status === 'skip' && pin.outcome.message) || 'no recipe',
  ];
  return {
    ...warn(`the bot has yet to record this version, as: ${said.join(', ')}`),
    because: 'moot',
  };
}

/** Where there is no skill for them to check, these say why. */
async function skillStandIns(
  post: FlaggedPost,
  rules: Defaults,
  outcome?: Outcome,
): Promise<Keeping['standIns']> {
  if (!outcome) return {};
  const placed = { ...outcome, ...(await placeOfField(post, rules, 'recipe')) };
  const rest = outcome.status === 'skip' ? outcome : moot('skill_repo_public did not pass');
  return {
    skill_repo_public: () => placed,
    skill_commit_exists: () => rest,
    skill_md_hash_match: () => rest,
  };
}

/** The bot's own. It gives the stored record where that is current, and otherwise the one that it would write. */
export function botsKeeper(policy: Policy, categoryOf: (post: string) => string): Keeper {
  const pathOf = (folder: string, entry: string): string =>
    entry === baseName(folder) ? postOf(folder) : joinPath(folder, entry);

  async function drafted({ tree, path: folder, files, network, sigstore, origin: find }: Opened) {
    const [path, name] = [postOf(folder), baseName(folder)];
    const stance = await stanceOfPost(path, [files, name], policy);
    const post = {
      path,
      files,
      disclosure: typeof stance === 'object' ? stance : { use: 'unknown' as const },
    };
    const origin = await (find?.() ?? originInFiles(files, name));
    const { earlier, author, submission } = origin;
    const { recipe, model } = post.disclosure;
    const repository = async () => (await sigstore?.home(policy.home))?.repository;
    // `defaults` may have changed, or be others at its new place.
    const recorded = origin.isUnchanged ? earlier?.manifest : undefined;
    const pin =
      (recorded ? recorded.skill : recipe) === undefined
        ? undefined
        : await import('./recipe.js').then(({ keepPin, pinRecipe }) =>
            recorded?.skill
              ? keepPin(recorded.skill, network)
              : pinRecipe({ recipe: recipe ?? '', model }, origin, { tree, network, repository }),
          );
    const manifest = await (
      await import('./draft.js')
    ).draftOf(post, {
      id: earlier?.manifest.article.id,
      category: categoryOf(path),
      author,
      skill: pin?.skill,
      generation: recorded?.generation,
    });

    const standIns: Keeping['standIns'] = {
      ...BY_BOT.standIns,
      ...(await skillStandIns(post, policy, pin?.outcome)),
      github_oauth_match: () => submission ?? moot('the bot finds out who submitted it'),
      ...(!submission && { verifier_untouched: () => preview(manifest, post.disclosure, pin) }),
      ...(author === undefined && { content_unique: () => moot('its author is not known') }),
    };
    const carried = withPost(earlier?.files ?? only(files, () => false), name, [files, name]);
    return {
      files: withFiles(carried, new Map([[MANIFEST_NAME, utf8(formatJson(manifest))]])),
      keeping: {
        ...BY_BOT,
        standIns,
        isDraft: true,
        shownAt: (entry: string) => ([name, MANIFEST_NAME].includes(entry) ? path : undefined),
      },
    };
  }

  return {
    homeOf: postOf,
    pathOf,
    postIn: baseName,
    stanceOf: (folder, files, entry) => stanceOfPost(postOf(folder), [files, entry], policy),
    isStanding: async (tree, folder) =>
      Boolean(
        await currentRecord(postOf(folder), await openRecorded(tree, postOf(folder)), policy).catch(
          ignoreUnreadable,
        ),
      ),
    async complete(opened) {
      const { path: folder, files } = opened;
      if (!(await currentRecord(postOf(folder), files, policy))) return drafted(opened);
      const shownAt = (entry: string) => (entry === baseName(folder) ? postOf(folder) : undefined);
      return { files, keeping: { ...BY_BOT, shownAt } };
    },
  };
}
