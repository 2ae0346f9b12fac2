import { unlessInvalid } from '../../core/errors.js';
import { looseText } from '../../manifest/claims.js';
import { splitHeader } from '../../pages/header.js';
import type { Found } from './gather.js';
import { isBefore, type Loaded, type Moment } from './log.js';

/** An installer may rewrite the front matter, and an agent may drop it. */
const bodyOf = (text: string): string =>
  (unlessInvalid(() => splitHeader(text).body) ?? text).trim();

/** What an agent fills in as it loads a skill. */
const BLANK = /\$ARGUMENTS(?:\[\d+\])?|\$\d+|\$\{CLAUDE_\w+\}|!`[^`\n]+`/;

/** Whether `loaded` is the text of this entry file, as an agent is given it. */
export function isTextOf(entryFile: Uint8Array, { text }: Pick<Loaded, 'text'>): boolean {
  const [first = '', ...rest] = bodyOf(looseText(entryFile)).split(BLANK);
  const last = rest.pop();
  // What the author asked for comes last, and may quote anything.
  const tails = Array.from(text.matchAll(/\s*\nARGUMENTS:/g), ({ index }) => index).slice(0, 9);
  return [text.length, ...tails].some((end) => {
    const body = bodyOf(text.slice(0, end));
    if (last === undefined) return body === first && body !== '';
    let at = body.startsWith(first) ? first.length : -1;
    for (const part of rest)
      at = at === -1 || !body.includes(part, at) ? -1 : body.indexOf(part, at) + part.length;
    const fixed = [first, ...rest, last].join('').trim();
    return fixed !== '' && at !== -1 && `${body} `.slice(at).trimEnd().endsWith(last);
  });
}

export const mainOf = (writes: readonly Found[]): Found | undefined =>
  writes.toSorted((a, b) => b.words - a.words)[0];

/** Those that were loaded in time to shape the article, the likeliest first: the last one before most of its text. */
export function recipesBehind(
  writes: readonly Found[],
  recipes: readonly (Loaded & Moment)[],
): Loaded[] {
  const upTo = (write?: Found): Loaded[] =>
    recipes.filter((recipe) => !write || isBefore(recipe, write)).reverse();
  const likely = [...upTo(mainOf(writes)), ...upTo(writes.at(-1))];
  return likely.filter(
    (recipe, at) =>
      likely.findIndex(({ folder, text }) => folder === recipe.folder && text === recipe.text) ===
      at,
  );
}
