import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { createAtomically } from '../../adapters/disk/files.js';
import { InputError } from '../../core/errors.js';
import { count, listSome, quote, shellWord } from '../../core/words.js';
import { firstManifest } from '../../flows/authoring/first-manifest.js';
import { factsOfContent, takeInventory } from '../../flows/authoring/inventory.js';
import { rehearse } from '../../flows/authoring/rehearse.js';
import { remarksOn } from '../../flows/authoring/remarks.js';
import { denialOf } from '../../flows/layouts/mixed/shape.js';
import { MANIFEST_NAME } from '../../manifest/layout.js';
import { portabilityCaveat } from '../../manifest/logins.js';
import { formatManifest } from '../../manifest/write.js';
import { stanceOf } from '../../pages/disclosure.js';
import { isPost } from '../../pages/kinds.js';
import { skillFinder, type AuthoringFlags, type SkillFinder } from '../authoring.js';
import { gitWarningsFor, homeFor, openDraft } from '../draft.js';
import { forEachPath, refuseSharing } from '../each-path.js';
import { withInputs } from '../inputs.js';
import { logAccountFor, settleExtract, tellOfMaking } from '../making.js';
import { editPage, saveEdits } from '../page-edits.js';
import { complete, type Answers } from '../questions.js';
import { existsAlready, hostOf, moveToSideCar, requireSay } from '../shared-folder.js';
import { say, warn } from '../terminal.js';

/** What the articles of one call have in common. */
interface Shared {
  skillFrom: SkillFinder;
  answers: Answers;
}

/** Resolves to the paths that are now to be signed. */
async function initOne(
  path: string,
  given: AuthoringFlags,
  { skillFrom, answers }: Shared,
): Promise<string[]> {
  const { folder, content: named } = await homeFor(path, given);
  const file = join(folder, MANIFEST_NAME);
  const typed = shellWord(path);
  if (lstatSync(file, { throwIfNoEntry: false })) throw existsAlready(file, path);
  const draft = await openDraft(folder, given);
  const host = hostOf(path, draft);
  if (draft.policy.layout === 'mixed' && !draft.place) {
    throw new InputError(
      `${path} is not below the content folder, so no check would ever see it`,
      "Name a post's file or its own folder. If posts are kept here, set `content-dir` in the config.",
    );
  }
  const inventory = await takeInventory(
    draft.files,
    given.content ?? named,
    draft.place?.layout.isBuilt,
  );
  const { content } = inventory;
  const facts = await factsOfContent(draft.files, content.path);
  // Before any question is asked, and before --label can replace the tag that says so.
  const { aiFlags } = draft.policy;
  const isRead = draft.place?.layout.isBuilt && isPost(content.path);
  if (isRead && (await stanceOf(draft.files, content.path, aiFlags)) === 'denied') {
    const { message, hint } = denialOf(content.path, aiFlags);
    throw new InputError(`nothing was written: ${message}`, hint);
  }
  warn(remarksOn(content.path, facts, given.language));
  if (draft.isCategoryFixed && given.category && given.category !== draft.category) {
    throw new InputError(
      `--category is ${quote(given.category)}, but the folder is under ${quote(draft.category ?? '')}`,
      'Move the folder, or leave out --category.',
    );
  }
  const log = await logAccountFor(given, draft, inventory);
  const found = given.skill === undefined ? await log?.recipeLoaded(given) : undefined;
  const flags = await complete(
    {
      model: log?.generation.model,
      skill: found?.skill.repo_url,
      ...facts?.declared,
      title: facts?.title,
      language: facts?.language,
      category: draft.category,
      ...given,
    },
    draft.policy,
    answers,
  );
  if (host) requireSay(host, flags.github, draft);

  const { skill, loaded } = log
    ? await log.recipeNamed(flags, found)
    : { skill: await skillFrom(flags.skill, flags), loaded: undefined };
  const outline = { ...draft, inventory, wordCount: facts?.wordCount, generation: log?.generation };
  const first = withInputs(firstManifest(outline, skill, flags), flags);
  const page = await editPage(first, draft, flags);
  const edited = await settleExtract(page, flags, log?.extractFor(skill, loaded));
  const { manifest } = edited;
  const bytes = formatManifest(manifest);
  const results = await rehearse(bytes, { ...draft, files: edited.files });
  const failure = results.find(({ status }) => status === 'fail');
  if (failure) {
    throw new InputError(
      `nothing was written, since ${failure.name} would fail in ${folder}: ${failure.message}`,
      failure.hint,
    );
  }
  const warnings = await gitWarningsFor(draft, first);
  if (host) {
    say(moveToSideCar(host));
    const { config, contentDir } = given;
    await (await import('./update.js')).updateOne(host.post, { config, contentDir }, skillFrom);
  }
  await saveEdits(draft, first, edited);
  createAtomically(file, bytes);

  warn(warnings);
  const caveat = portabilityCaveat(manifest.author.github);
  if (caveat) warn([`${caveat}.`]);
  if (!manifest.author.github)
    warn([
      `a pull request needs author.github. Add it with \`ai-audit update ${typed} --github <login>\`.`,
    ]);
  const assets = manifest.article.assets?.map((asset) => asset.path) ?? [];
  say(
    ...edited.changes,
    `Wrote ${file} for ${quote(flags.title)}, with ${count(assets.length, 'asset')} and skill commit ${skill.repo_commit.slice(0, 12)}${skill.entry_file ? ` (${quote(skill.entry_file)})` : ''}.`,
    ...(assets.length > 0
      ? [`These are listed, and so will be published with it: ${listSome(assets.map(quote), 20)}.`]
      : []),
  );
  tellOfMaking(results, edited.alerts);
  return [...(host ? [host.post] : []), path];
}

export async function initCommand(paths: string[], flags: AuthoringFlags): Promise<number> {
  refuseSharing(paths, flags);
  const shared: Shared = { skillFrom: skillFinder(), answers: new Map() };
  const unsigned: string[] = [];
  const code = await forEachPath(paths, async (path) => {
    unsigned.push(...(await initOne(path, flags, shared)));
  });
  if (unsigned.length > 0) say(`Next: ai-audit sign ${unsigned.map(shellWord).join(' ')}`);
  return code;
}
