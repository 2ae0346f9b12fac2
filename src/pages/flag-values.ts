import type { AiUse, Declared } from '../core/account.js';
import { isObject, type JsonObject } from '../core/json.js';
import { clip, closest, quote } from '../core/words.js';

// What the value of a flag means, wherever it was written.

export interface Disclosure extends Declared {
  /** What could not be understood, with the choices. */
  doubt?: string;
  /** Each field at fault, as it was typed. `doubt` is the first one's. */
  faults?: { key: string; why: string; fix?: string }[];
  /** No word says how much AI wrote, so `use` is only what a flag means by default. */
  isUseImplied?: true;
  model?: string;
  recipe?: string;
  prompt?: string;
}

/** `denied` is a post that says that no AI wrote it. One that says nothing is `undefined`. */
export type Stance = Disclosure | 'denied' | undefined;

const YES = /^(true|yes|y|on|1|是)$/;
const NO = /^(false|no|n|off|0|none|never|no-ai|(human|hand)(-?(only|written|made))?|\[\]|否|无)$/;
/** How YAML leaves a field without a value. */
const BLANK = /^(|null|~)$/;

const USES: [RegExp, Declared][] = [
  [/^(ai-)?(generated|written)$|^full(y)?$/, { use: 'generated' }],
  [/^(ai-)?autonomous$/, { use: 'generated', reviewed: false }],
  [/^(ai-)?assisted$|^(partial(ly)?|partly|mixed)$/, { use: 'assisted' }],
  [/^(ai-)?translated$/, { use: 'translated' }],
];

/** What fields mean that do not say how much AI wrote. */
export const IMPLIED: Disclosure = { use: 'generated', isUseImplied: true };

export const FIELDS = ['use', 'model', 'recipe', 'prompt', 'reviewed', 'note'];
/** The map that Chinese providers write under GB 45438. */
const PROVIDERS_FIELDS = ['label', 'contentproducer', 'produceid'];
const MAX_NOTE = 2000;

const isScalar = (value: unknown): value is string | number | boolean =>
  ['string', 'number', 'boolean'].includes(typeof value);

const wordOf = (value: unknown): string | undefined =>
  isScalar(value) || value == null
    ? String(value ?? '')
        .normalize('NFKC')
        // Pasted text brings quotation marks, a full stop, or what cannot be seen.
        .replace(/\p{Cf}/gu, '')
        .trim()
        .replace(/^["'“”‘’]{1,2}|["'“”‘’.,;!。]{1,3}$/g, '')
        .toLowerCase()
        .replace(/[\s_]+/g, '-')
    : undefined;

const unknownUse = (what: string): Disclosure => ({
  use: 'unknown',
  doubt: `${what} is none of true, generated, assisted, translated and false, so the label says only that AI was used`,
});

function stanceOfWord(value: unknown): Stance {
  const word = wordOf(value);
  if (word === undefined) return unknownUse("the flag's value");
  if (BLANK.test(word)) return undefined;
  if (NO.test(word)) return 'denied';
  if (YES.test(word)) return { use: 'generated' };
  return USES.find(([words]) => words.test(word))?.[1] ?? unknownUse(quote(String(value)));
}

const fieldsOf = (written: JsonObject): Map<string, unknown> =>
  new Map(Object.entries(written).map(([key, value]) => [key.toLowerCase(), value]));

function isBlank(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isBlank);
  if (isObject(value) && !(value instanceof Date)) return Object.values(value).every(isBlank);
  return BLANK.test(wordOf(value) ?? '?');
}

/**
 * An editor's form saves its fields whether or not they were filled in, and a box that is not ticked as
 * `false`. Only `reviewed: false`, with no empty field beside it, is something that a person meant to say.
 */
function isClearedForm(fields: ReadonlyMap<string, unknown>): boolean {
  if (fields.size === 1 && fields.has('reviewed')) return isBlank(fields.get('reviewed'));
  return [...fields.values()].every((value) => isBlank(value) || NO.test(wordOf(value) ?? '?'));
}

/** A form that leaves `use` empty, and names no model, recipe or prompt. A person's post can be reviewed too. */
export function isUnansweredForm(value: unknown): boolean {
  const fields = isObject(value) ? fieldsOf(value) : undefined;
  if (!fields?.has('use') || !isBlank(fields.get('use')) || isClearedForm(fields)) return false;
  return isClearedForm(new Map([...fields].filter(([key]) => !['reviewed', 'note'].includes(key))));
}

/** Whether a field that we do not know says how much AI wrote, so that "AI-generated" could be false. */
function mayBeUse(fields: ReadonlyMap<string, unknown>, strange: readonly string[]): boolean {
  const saysPartly = (key: string): boolean =>
    USES.some(([words, { use }]) => isPartly(use) && words.test(wordOf(fields.get(key)) ?? ''));
  const isAlone = FIELDS.every((key) => isBlank(fields.get(key)));
  return strange.some(
    (key) => saysPartly(key) || (isAlone && (closest(key, FIELDS) ?? 'use') === 'use'),
  );
}

function stanceOfFields(written: JsonObject): Stance {
  const fields = fieldsOf(written);
  const isProviders = PROVIDERS_FIELDS.some((key) => fields.has(key));
  const strange = isProviders ? [] : [...fields.keys()].filter((key) => !FIELDS.includes(key));
  const stance = isBlank(fields.get('use')) ? undefined : stanceOfWord(fields.get('use'));
  if (stance === 'denied') return stance;
  if (isClearedForm(fields) || isUnansweredForm(written)) return undefined;
  const disclosure: Disclosure = {
    ...(stance ?? (mayBeUse(fields, strange) ? { use: 'unknown' } : IMPLIED)),
    ...(stance?.doubt && { faults: [{ key: 'use', why: stance.doubt }] }),
  };
  const doubt = (key: string, why: string, fix?: string): void => {
    disclosure.doubt ??= why;
    (disclosure.faults ??= []).push({ key, why, fix });
  };
  for (const key of strange) {
    const meant = closest(key, FIELDS);
    doubt(
      key,
      `the field ${quote(key)} is none of ${FIELDS.join(', ')}`,
      meant && `Write \`${meant}\` in its place.`,
    );
  }
  for (const key of ['model', 'recipe', 'prompt'] as const) {
    const given = key === 'model' ? [fields.get(key)].flat() : [fields.get(key)];
    const texts = given.filter(isScalar).map((value) => String(value).trim().toWellFormed());
    const named = texts.filter((text) => !BLANK.test(text) && !/^(false|no|none)$/i.test(text));
    if (texts.length < given.filter((value) => value != null).length)
      doubt(key, `\`${key}\` is not text, so it is left out`, 'Put quotes around it.');
    else if (named.length > 0) disclosure[key] = named.join(', ');
  }
  const [reviewed = '?', note] = [wordOf(fields.get('reviewed')), fields.get('note')];
  if (YES.test(reviewed) || /^(false|no|n|off|0|否)$/.test(reviewed))
    disclosure.reviewed = YES.test(reviewed);
  else if (!BLANK.test(reviewed))
    doubt('reviewed', '`reviewed` is neither true nor false, so no review is claimed');
  if (isScalar(note) && String(note).trim())
    disclosure.note = clip(String(note).trim().toWellFormed(), MAX_NOTE);
  return disclosure;
}

export function stanceOfValue(value: unknown): Stance {
  if (Array.isArray(value)) {
    if (value.length === 0) return 'denied';
    if (isBlank(value)) return undefined;
    return stanceOfWord(value.length === 1 ? value[0] : value);
  }
  return isObject(value) && !(value instanceof Date) ? stanceOfFields(value) : stanceOfWord(value);
}

/** To own up to AI anywhere outweighs a denial elsewhere. */
export const firstStance = (stances: readonly Stance[]): Stance =>
  stances.find((stance) => typeof stance === 'object') ?? stances.find(Boolean);

export const isPartly = (use: AiUse): boolean => use !== 'generated';
