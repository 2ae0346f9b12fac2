import { AI_USES } from '../core/account.js';
import { readOpening, type Folder } from '../core/folder.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { clip, quote } from '../core/words.js';
import { looseText } from '../manifest/claims.js';
import {
  firstStance,
  isUnansweredForm,
  stanceOfValue,
  type Disclosure,
  type Stance,
} from './flag-values.js';
import { splitHeader, type Header } from './header.js';
import { isHtml } from './kinds.js';
import { LABEL_MARK, USE_MARK } from './label-marks.js';

/** Is told why a flag that may be there was not read. */
export type OnUnread = (why: string) => void;

const keyOf = (flag: string): string => flag.slice(flag.lastIndexOf('.') + 1);

async function flagsIn(header: Header, flag: string, onUnread?: OnUnread): Promise<unknown[]> {
  const key = keyOf(flag);
  const isScript = header.format === 'js' || header.format === 'other';
  const isNamed = (ending: string): boolean =>
    new RegExp(String.raw`\b${key}${isScript ? String.raw`\b` : ending}`, 'i').test(header.text);
  // Most posts never name the key, and are spared the parser. An escape could spell it.
  if (!isNamed(String.raw`["']?\s*[:：=.\]\n]`) && !/\\[xuU\n]|\*/.test(header.text)) return [];
  const { readFrontMatter } = await import('./front-matter.js');
  const matter = readFrontMatter(header);
  if (!matter.problem) {
    const values = matter.valuesOf(flag);
    const literals = values.filter((value) => typeof value !== 'symbol');
    if (literals.length < values.length)
      onUnread?.(`only running its front matter would give the value of \`${flag}\``);
    return literals;
  }
  if (isNamed(String.raw`["']?\s*[:：=]`))
    onUnread?.(
      `its front matter names \`${key}\`, and cannot be read: ${clip(matter.problem, 200)}`,
    );
  // A generator's parser may get further than ours, so a fault must not hide the flag.
  const written = new RegExp(
    String.raw`(?:^|[{,])[ \t]{0,40}["']?${key}["']?[ \t]*[:=][ \t]*["']?([^\s"',}#]*)`,
    'gim',
  );
  // A fault on the line above can swallow the key, and with it the fields below.
  const [block = ''] =
    new RegExp(String.raw`^${key}:.*(?:\n[ \t-].*)+`, 'im').exec(header.text) ?? [];
  return [
    ...matter.valuesOf(flag),
    ...readFrontMatter({ format: 'yaml', text: block }).valuesOf(key),
    ...Array.from(header.text.matchAll(written), ([, value]) => value),
  ];
}

/** A flag that YAML does not read as one, for what a keyboard or a paste put in place of a colon or an indent. */
async function mistypedStance(header: Header, flag: string): Promise<Stance> {
  const fields = 'use|model|recipe|prompt|reviewed|note';
  const text = header.text
    .replace(
      new RegExp(String.raw`^(${flag})(?:[ \t]*：|:[^\S\n ]|:(?=\w))[^\S\n]*`, 'gim'),
      '$1: ',
    )
    .replace(
      new RegExp(String.raw`^${flag}: *(?:\n[^\S\n]*(?:${fields})[:：].*)+`, 'gim'),
      (lines) => lines.replace(/\n[^\S\n]*(\w+)[:：][^\S\n]*/g, '\n  $1: '),
    );
  if (header.format !== 'yaml' || text === header.text) return undefined;
  const stance = firstStance((await flagsIn({ ...header, text }, flag)).map(stanceOfValue));
  const doubt = `\`${flag}\` is not written as YAML wants it, with a plain colon, and plain spaces after that and before each field under it`;
  return typeof stance === 'object' ? { doubt, ...stance } : stance;
}

/**
 * `ai-assisted` meant partly AI in the W3C group's draft, and means reviewed in its report. Nothing
 * on a page tells the two apart, unless a notice of ours is there to say how much AI wrote.
 */
async function stancesInMarkup(path: string, body: string): Promise<Stance[]> {
  if (!body.includes(USE_MARK) && (!/<meta/i.test(body) || !/disclosure|&#/i.test(body))) return [];
  const { attributeOf, findElements, parseHtml } = await import('./html.js');
  const page = parseHtml(
    isHtml(path) ? body : (await import('./markdown.js')).renderMarkdown(body),
  );
  const tags = findElements(page, 'meta').filter(
    (meta) => attributeOf(meta, 'name')?.trim().toLowerCase() === 'ai-disclosure',
  );
  const valuesOf = (isOurs: boolean): (string | undefined)[] =>
    tags
      .filter((meta) => (attributeOf(meta, LABEL_MARK) !== undefined) === isOurs)
      .map((meta) => attributeOf(meta, 'content'));
  const [ours] = valuesOf(true);
  const notices = findElements(page, 'p').flatMap(
    (notice) => AI_USES.find((use) => use === attributeOf(notice, USE_MARK)) ?? [],
  );
  // What the author has written since counts for more than a label that we put there.
  const theirs = firstStance(valuesOf(false).map(stanceOfValue));
  if (theirs) return [theirs];
  return [
    ...notices.map((use) => ({ use, ...(ours && { reviewed: ours === 'ai-assisted' }) })),
    stanceOfValue(ours),
  ];
}

const OPENING_LINES = 30;

/** A flag in metadata of a kind that we do not read: with no fence or a broken one, as an attribute, or as an export. */
function strayFlagIn(body: string, key: string, hasHeader: boolean): string | undefined {
  const value = String.raw`["']?(?:true|yes|generated|assisted|translated)\b`;
  const exported = String.raw`export\s+(?:const|let|var)\s+(?:\w+\s*=\s*\{[^{}]{0,999}?\b)?`;
  const lead = hasHeader ? exported : String.raw`(?:${exported}|(?::|\.\. )?(?:page-)?)`;
  const opening = body.slice(0, 4000).split('\n', OPENING_LINES).join('\n');
  const [prose = ''] = opening.split(/^ *(?:```|~~~)/m, 1);
  return new RegExp(String.raw`^${lead}${key}\s*[:=]\s*${value}`, 'im').exec(prose)?.[0];
}

/** What a post says of AI: under one of `flags` in its front matter, in a meta tag, or in a label. */
export async function stanceOf(
  files: Folder,
  path: string,
  flags: readonly string[],
  onUnread?: OnUnread,
): Promise<Stance> {
  const text = looseText(await readOpening(files, path, SIZE_LIMITS.aicpmPage.bytes));
  const { header, body } = splitHeader(text);
  const values: unknown[] = [];
  for (const flag of flags) {
    // Org has keywords in place of front matter, and Hugo reads them as such.
    if (/\.org$/i.test(path))
      for (const [, value] of text.matchAll(new RegExp(String.raw`^#\+${flag}:(.*)`, 'gim')))
        values.push(value);
    for (const value of header ? await flagsIn(header, flag, onUnread) : []) values.push(value);
    const stray = onUnread && strayFlagIn(body, keyOf(flag), header !== undefined);
    if (stray) onUnread(`it has ${quote(stray)} outside any front matter that is read`);
  }
  if (values.some(isUnansweredForm)) onUnread?.('its `use` is empty, and it names no model');
  let written = firstStance(values.map(stanceOfValue));
  for (const flag of flags) written ??= header && (await mistypedStance(header, flag));
  if (typeof written === 'object') return written;
  return firstStance([written, ...(await stancesInMarkup(path, body))]);
}

/** `undefined` unless the post is flagged. */
export async function disclosureOf(
  ...post: Parameters<typeof stanceOf>
): Promise<Disclosure | undefined> {
  const stance = await stanceOf(...post);
  return stance === 'denied' ? undefined : stance;
}
