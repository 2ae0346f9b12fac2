import { lstatSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { onDisk } from '../adapters/disk/errors.js';
import { createAtomically } from '../adapters/disk/files.js';
import type { Policy } from '../checks/policy.js';
import { InputError } from '../core/errors.js';

import { count, quote } from '../core/words.js';
import { requireValid, withDetails } from '../flows/authoring/details.js';
import { factsOfContent, takeInventory } from '../flows/authoring/inventory.js';
import { failuresWith } from '../flows/authoring/rehearse.js';
import { MANIFEST_NAME } from '../manifest/layout.js';
import { portabilityCaveat } from '../manifest/logins.js';
import { LICENSES, SCHEMA_URL, type Manifest } from '../manifest/types.js';
import { formatManifest } from '../manifest/write.js';
import { openDraft, skillFrom, type AuthoringFlags } from './authoring.js';
import { ask, isInteractive } from './prompt.js';
import { remark, say, warn } from './terminal.js';

const REQUIRED = ['title', 'category', 'skill', 'model'] as const;

interface Question {
  flag: (typeof REQUIRED)[number] | 'github' | 'license' | 'note' | 'acceptAgreement';
  text: string;
  choices?: readonly string[];
}

const questionsFor = ({ categories, agreements }: Policy): Question[] => [
  { flag: 'title', text: 'Title' },
  { flag: 'category', text: 'Category', choices: categories },
  { flag: 'skill', text: "The skill's repository (URL or local clone)" },
  { flag: 'model', text: 'The model that wrote it' },
  { flag: 'github', text: 'Your GitHub login' },
  { flag: 'license', text: 'Licence', choices: LICENSES },
  { flag: 'note', text: 'What did you edit by hand, or retry' },
  {
    flag: 'acceptAgreement',
    text: 'If you have read and accept a publishing agreement, its version',
    choices: [...agreements.keys()],
  },
];

async function answerTo({ flag, text, choices }: Question): Promise<string | undefined> {
  const isRequired = REQUIRED.some((name) => name === flag);
  for (;;) {
    const answer = await ask(
      `${text}${choices ? ` (${choices.join(', ')})` : ''}${isRequired ? '' : ' [Enter skips]'}`,
    );
    const chosen = choices
      ? choices.find((choice) => choice.toLowerCase() === answer.toLowerCase())
      : answer;
    if (chosen) return chosen;
    if (!answer && !isRequired) return undefined;
    remark(choices ? 'Please type one of those.' : 'This one is needed.');
  }
}

async function complete(known: AuthoringFlags, policy: Policy) {
  const flags = { ...known };
  for (const question of isInteractive() ? questionsFor(policy) : [])
    flags[question.flag] ??= await answerTo(question);
  const { title, category, skill, model } = flags;
  if (title && category && skill && model) return { ...flags, title, category, skill, model };
  const missing = REQUIRED.filter((name) => !flags[name]).map((name) => `--${name}`);
  throw new InputError(
    `the manifest needs ${missing.join(', ')}`,
    'Pass the flags, or run this on a terminal to be asked.',
  );
}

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

  const outline: Manifest = {
    schema: SCHEMA_URL,
    schema_version: '1.0',
    article: {
      id: crypto.randomUUID(),
      title: flags.title,
      category: flags.category,
      // Placeholders fix the order of the keys. JSON leaves out those that stay undefined.
      subtitle: undefined,
      language: undefined,
      license: undefined,
      word_count: facts?.wordCount,
      content_path: content.path,
      content_sha256: content.sha256,
      assets,
    },
    skill: await skillFrom(flags.skill, flags),
    generation: { model: flags.model },
    author: {},
  };
  const manifest = requireValid(
    withDetails(outline, flags, draft.policy, new Date()),
    draft.policy,
  );
  const bytes = formatManifest(manifest);
  const [failure] = await failuresWith(bytes, draft.files, draft.policy);
  if (failure) {
    throw new InputError(
      `nothing was written, since ${failure.name} would fail in ${folder}: ${failure.message}`,
      failure.hint,
    );
  }
  const warnings = await draft.gitWarnings(inventory);
  createAtomically(file, bytes);

  warn(warnings);
  const caveat = portabilityCaveat(manifest.author.github);
  if (caveat) warn([`${caveat}.`]);
  if (!manifest.author.github)
    warn([
      `a pull request needs author.github. Add it with \`ai-audit update ${folder} --github <login>\`.`,
    ]);
  const { skill } = manifest;
  say(
    `Wrote ${file} for ${quote(flags.title)}, with ${count(assets.length, 'asset')} and skill commit ${skill.repo_commit.slice(0, 12)}${skill.entry_file ? ` (${quote(skill.entry_file)})` : ''}.`,
    `Next: ai-audit sign ${folder}`,
  );
  return 0;
}
