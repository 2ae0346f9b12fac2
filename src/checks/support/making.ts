import { ignoreInvalid, InputError, messageOf } from '../../core/errors.js';
import { readFile, readOpening } from '../../core/folder.js';
import { sha256Hex } from '../../core/hash.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { listSome, quote } from '../../core/words.js';
import { NEXT_TO_NONE } from '../../evidence/coverage.js';
import { isSameModel } from '../../evidence/model-id.js';
import { percent } from '../../evidence/percent.js';
import {
  contentWritesOf,
  looksLikeExtract,
  modelsOf,
  parseExtract,
  type LoadedRecipe,
} from '../../evidence/transcript/extract.js';
import { shareWritten } from '../../evidence/transcript/share.js';
import { contentPathOf, EXTRACT_NAME } from '../../manifest/layout.js';
import { lacking, pass, warn, type Outcome } from '../engine/outcome.js';
import type { Subject } from '../engine/subject.js';
import { resolveListedPath } from './resolve-path.js';

type Article = Pick<Subject, 'manifest' | 'files'>;

/** What the extract of a log shows, held against the manifest. */
export interface Making {
  /** Of all its writes, an asset's too. */
  models: string[];
  /** Those of `models` that the manifest does not name. */
  otherModels: string[];
  /** Those of `models` that wrote to the content. */
  writers: string[];
  /** A write to the content names no model. */
  hasUnnamedWriter: boolean;
  /** `unknown` is a recipe that was loaded, where the extract or the manifest has no hash to compare. */
  recipe: 'same' | 'other' | 'unknown' | 'none';
  /** Of the article's visible text. Absent if it has none that can be read. */
  share?: number;
  /** A write to the content is from a log that does not hold the prompt. */
  lacksPrompt: boolean;
  /** The times of the first write and the last, if all are dated. */
  period?: [from: string, to: string];
}

const REDO = 'Run `ai-audit update <folder> --transcript auto`, or name the log in place of auto.';

/** A log has the snapshot of a model, where people write the name that stands for it. */
const undated = (model: string): string => model.replace(/-\d{4}-?\d\d-?\d\d$|\[\w+\]$/, '');

function recipeAmong(recipes: readonly LoadedRecipe[], pinned?: string): Making['recipe'] {
  if (recipes.length === 0) return 'none';
  if (pinned && recipes.some(({ sha256 }) => sha256 === pinned)) return 'same';
  return pinned && recipes.every(({ sha256 }) => sha256) ? 'other' : 'unknown';
}

function periodOf(writes: readonly { time?: string }[]): Making['period'] {
  const times = writes.map(({ time = '' }) => Date.parse(time)).sort((a, b) => a - b);
  const [from, to] = [times[0], times.at(-1)];
  if (from === undefined || to === undefined || times.some(Number.isNaN)) return undefined;
  return [new Date(from).toISOString(), new Date(to).toISOString()];
}

export async function readMaking({ manifest, files }: Article, path: string): Promise<Making> {
  const bytes = await readFile(files, resolveListedPath(path, files.entries), SIZE_LIMITS.extract);
  const { generation, skill } = manifest;
  if (sha256Hex(bytes) !== generation.transcript_sha256)
    throw new InputError('it is not the file that generation.transcript_sha256 names');
  const { recipes, writes } = parseExtract(bytes);
  const models = modelsOf(writes);
  const isNamed = (model: string): boolean =>
    [model, undated(model)].some((id) => isSameModel(id, generation.model ?? ''));
  const ofContent = contentWritesOf(writes);
  const content = resolveListedPath(contentPathOf(manifest), files.entries);
  return {
    models,
    otherModels: models.filter((model) => !isNamed(model)),
    writers: modelsOf(ofContent),
    hasUnnamedWriter: ofContent.some(({ model }) => model === undefined),
    recipe: recipeAmong(recipes, skill?.skill_md_sha256),
    share: await shareWritten(files, content, writes),
    lacksPrompt: ofContent.some(({ lacksPrompt }) => lacksPrompt),
    period: periodOf(writes),
  };
}

const RECIPE_WORDS: Record<Making['recipe'], string> = {
  same: 'it loaded the recipe that is pinned',
  other: 'it loaded another recipe, or another version, than the one that is pinned',
  unknown: 'it loaded a recipe, and the extract does not show that to be the one that is pinned',
  none: 'the extract shows no recipe being loaded',
};

function shareWords({ writers, hasUnnamedWriter, share }: Making): string {
  if (share === undefined) return 'the article has no text that can be compared with the log';
  const named = listSome(writers.map(quote), 5);
  const writer = [named, hasUnnamedWriter && 'an unnamed model'].filter(Boolean).join(' and ');
  const remark = share > 0 && share < NEXT_TO_NONE ? ', which is next to none' : '';
  return `in the log, ${writer || 'the model'} wrote ${percent(share)} of the article's visible text${remark}`;
}

function outcomeOf(making: Making, declared = ''): Outcome {
  const { models, otherModels, recipe, share = 0, lacksPrompt } = making;
  const others = listSome(otherModels.map(quote), 5);
  const message = [
    shareWords(making),
    lacksPrompt && 'no prompt was found in the log, so any text copied from the prompt counts too',
    others && `the manifest names ${quote(declared)}, and not ${others}`,
    RECIPE_WORDS[recipe],
  ]
    .filter(Boolean)
    .join('; ');
  const caveat = (hint: string): Outcome => warn(message, { field: ['generation'], hint });
  const withdraw = `delete ${EXTRACT_NAME}, and run \`update\`.`;
  if (making.share === undefined)
    return caveat(
      `Only HTML, Markdown and plain text are compared. To end the caveat, ${withdraw}`,
    );
  if (share < NEXT_TO_NONE)
    return caveat(
      `Give \`ai-audit update <folder> --transcript\` the log that wrote the text. Or ${withdraw}`,
    );
  if (recipe === 'other' || recipe === 'unknown')
    return caveat(
      'Run `ai-audit update <folder> --transcript auto --skill URL`, with the skill that the log shows. If that one is not public, the caveat stays.',
    );
  return others || models.length === 0
    ? caveat(`${REDO} It takes the model from the log.`)
    : pass(message);
}

/** It never fails: a log is the author's own account, and a poor one is something to weigh. */
export async function judgeMaking(article: Article, path: string): Promise<Outcome> {
  const { manifest, files } = article;
  try {
    // Earlier releases let any file be named as the transcript.
    const entry = resolveListedPath(path, files.entries);
    if (path !== EXTRACT_NAME && !looksLikeExtract(await readOpening(files, entry, 200)))
      return lacking(true, `the transcript ${quote(path)} is in no form that is read here`, REDO);
    return outcomeOf(await readMaking(article, path), manifest.generation.model);
  } catch (error) {
    ignoreInvalid(error);
    return warn(`${quote(path)} could not be compared with the article: ${messageOf(error)}`, {
      file: path,
      hint: `Delete it. ${REDO}`,
    });
  }
}
