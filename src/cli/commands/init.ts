import { lstatSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { onDisk } from '../../adapters/disk/errors.js';
import { createAtomically } from '../../adapters/disk/files.js';
import { InputError } from '../../core/errors.js';

import { count, quote } from '../../core/words.js';
import { factsOfContent, takeInventory } from '../../flows/authoring/inventory.js';
import { firstManifest } from '../../flows/authoring/first-manifest.js';
import { MANIFEST_NAME } from '../../manifest/layout.js';
import { portabilityCaveat } from '../../manifest/logins.js';
import { openDraft, skillFrom, type AuthoringFlags } from '../authoring.js';
import { complete } from '../questions.js';
import { say, warn } from '../terminal.js';

export async function initCommand(folder: string, given: AuthoringFlags): Promise<number> {
  if (!onDisk(folder, () => statSync(folder)).isDirectory())
    throw new InputError(`${folder} is not a folder`, "Name the article's folder.");
  const file = join(folder, MANIFEST_NAME);
  if (lstatSync(file, { throwIfNoEntry: false })) {
    throw new InputError(
      `${file} exists already, and was left alone`,
      `After an edit, run \`ai-audit update ${folder}\`.`,
    );
  }
  const draft = await openDraft(folder, given);
  const inventory = await takeInventory(draft.files, given.content);
  const { content, assets } = inventory;
  const facts = await factsOfContent(draft.files, content);
  if (facts?.isUndecodable) {
    warn([
      `${quote(content.path)} is not UTF-8, and its text cannot be read with certainty, so it gives no title or word count. Readers may see it garbled too: save it as UTF-8.`,
    ]);
  }
  if (draft.isPlaced && given.category && given.category !== draft.category) {
    throw new InputError(
      `--category is ${quote(given.category)}, but the folder is under ${quote(draft.category ?? '')}`,
      'Move the folder, or leave out --category.',
    );
  }
  const flags = await complete(
    { title: facts?.title, language: facts?.language, category: draft.category, ...given },
    draft.policy,
  );

  const skill = await skillFrom(flags.skill, flags);
  const { manifest, bytes } = await firstManifest(
    { ...draft, folder, inventory, wordCount: facts?.wordCount },
    skill,
    flags,
  );
  const warnings = await draft.gitWarnings(inventory);
  createAtomically(file, bytes);

  warn(warnings);
  const caveat = portabilityCaveat(manifest.author.github);
  if (caveat) warn([`${caveat}.`]);
  if (!manifest.author.github)
    warn([
      `a pull request needs author.github. Add it with \`ai-audit update ${folder} --github <login>\`.`,
    ]);
  say(
    `Wrote ${file} for ${quote(flags.title)}, with ${count(assets.length, 'asset')} and skill commit ${skill.repo_commit.slice(0, 12)}${skill.entry_file ? ` (${quote(skill.entry_file)})` : ''}.`,
    `Next: ai-audit sign ${folder}`,
  );
  return 0;
}
