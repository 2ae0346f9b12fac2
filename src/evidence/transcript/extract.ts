import { utf8 } from '../../core/bytes.js';
import { InputError } from '../../core/errors.js';
import { listAt, parseJsonText, stringAt, valueAt } from '../../core/json.js';
import { decodeText } from '../../core/text.js';

// What is published of an agent's log. Only the fields that are named here can get into it.

const FORMAT = 'urn:ai-audit:transcript:v1';

export interface Write {
  time?: string;
  model?: string;
  /** An asset. Absent for the article's content, which may be renamed. */
  file?: string;
  /** The stretches of the file that it brought. In an extract of an earlier release, its drafts too. */
  texts: string[];
  /** The model's own text that the article no longer has. */
  drafts?: string[];
  /** Its log does not hold the prompt, so text that was given there is among `texts`. */
  lacksPrompt?: boolean;
}

export interface LoadedRecipe {
  time?: string;
  /** Of the public entry file whose text was loaded. Of any other recipe nothing is told, since it may be private. */
  sha256?: string;
}

export interface Extract {
  /** Whether it may hold text that the article no longer has. */
  hasDrafts: boolean;
  recipes: LoadedRecipe[];
  writes: Write[];
}

export function formatExtract({ hasDrafts, recipes, writes }: Extract): Uint8Array {
  const rows = [
    { type: FORMAT, drafts: hasDrafts },
    ...recipes.map(({ time, sha256 }) => ({ type: 'recipe', time, sha256 })),
    ...writes.map(({ time, model, file, texts, drafts = [], lacksPrompt }) => ({
      type: 'write',
      time,
      model,
      file,
      texts,
      ...(drafts.length > 0 && { drafts }),
      ...(lacksPrompt && { prompt_seen: false }),
    })),
  ];
  return utf8(rows.map((row) => `${JSON.stringify(row)}\n`).join(''));
}

export const looksLikeExtract = (bytes: Uint8Array): boolean =>
  new TextDecoder().decode(bytes.subarray(0, 200)).includes(`"${FORMAT}"`);

const stringsAt = (row: unknown, field: string): string[] =>
  listAt(row, field).flatMap((text) => stringAt(text) ?? []);

/** Rows of a kind that a later release adds are passed over. */
export function parseExtract(bytes: Uint8Array): Extract {
  const [head, ...rows] = decodeText(bytes)
    .text.split(/[\r\n]+/)
    .filter((line) => line.trim())
    .map(parseJsonText);
  if (stringAt(head, 'type') !== FORMAT) throw new InputError('it is not the extract of a log');
  const ofType = (type: string): unknown[] => rows.filter((row) => stringAt(row, 'type') === type);
  return {
    hasDrafts: valueAt(head, 'drafts') === true,
    recipes: ofType('recipe').map((row) => ({
      time: stringAt(row, 'time'),
      sha256: stringAt(row, 'sha256'),
    })),
    writes: ofType('write').map((row) => ({
      time: stringAt(row, 'time'),
      model: stringAt(row, 'model'),
      file: stringAt(row, 'file'),
      texts: stringsAt(row, 'texts'),
      ...(listAt(row, 'drafts').length > 0 && { drafts: stringsAt(row, 'drafts') }),
      ...(valueAt(row, 'prompt_seen') === false && { lacksPrompt: true }),
    })),
  };
}

export const modelsOf = (writes: readonly Write[]): string[] => [
  ...new Set(writes.flatMap(({ model }) => model ?? [])),
];

/** Those that went to the article's content, and not to an asset. */
export const contentWritesOf = (writes: readonly Write[]): Write[] =>
  writes.filter(({ file }) => file === undefined);
