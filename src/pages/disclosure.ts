import { readOpening, type Folder } from '../core/folder.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { looseText } from '../manifest/claims.js';
import { splitHeader, type Header } from './header.js';
import { isHtml } from './kinds.js';

/** The values of the `ai-disclosure` meta tag that own up to AI. */
const DISCLOSURES = ['ai-generated', 'ai-assisted', 'ai-autonomous', 'mixed'] as const;
export type Disclosure = (typeof DISCLOSURES)[number];

export const DEFAULT_AI_FLAG = 'ai';

export const isPartly = (disclosure: Disclosure): boolean =>
  disclosure === 'ai-assisted' || disclosure === 'mixed';

function meaningOf(value: unknown): Disclosure | undefined {
  if (value === null || value === false) return undefined;
  const word = typeof value === 'string' ? value.trim().toLowerCase() : 'true';
  // The last three are how YAML leaves a field without a value.
  if (['false', 'none', '', 'null', '~'].includes(word)) return undefined;
  if (/^(assisted|partial(ly)?|partly)$/.test(word)) return 'ai-assisted';
  return DISCLOSURES.find((known) => known === word) ?? 'ai-generated';
}

async function flagsIn(header: Header, flag: string): Promise<unknown[]> {
  const key = flag.slice(flag.lastIndexOf('.') + 1);
  // Most posts never name the key, and are spared the parser. An escape could spell it.
  if (!new RegExp(String.raw`\b${key}["']?\s*[:=.\]\n]|\\[xuU\n]|\*`, 'i').test(header.text))
    return [];
  const matter = (await import('./front-matter.js')).readFrontMatter(header);
  if (!matter.problem) return matter.valuesOf(flag);
  // A generator's parser may get further than ours, so a fault must not hide the flag.
  const written = new RegExp(
    String.raw`(?:^|[{,])[ \t]{0,40}["']?${key}["']?[ \t]*[:=][ \t]*["']?([^\s"',}#]*)`,
    'gim',
  );
  return [
    ...matter.valuesOf(flag),
    ...Array.from(header.text.matchAll(written), ([, value]) => value),
  ];
}

async function metaTagsIn(path: string, body: string): Promise<unknown[]> {
  if (!/<meta/i.test(body) || !/disclosure|&#/i.test(body)) return [];
  const { attributeOf, findElements, parseHtml } = await import('./html.js');
  const page = isHtml(path) ? body : (await import('./markdown.js')).renderMarkdown(body);
  return findElements(parseHtml(page), 'meta')
    .filter((meta) => attributeOf(meta, 'name')?.trim().toLowerCase() === 'ai-disclosure')
    .map((meta) => attributeOf(meta, 'content') ?? null);
}

/** Whether a post says that AI wrote it: under `flag` in its front matter, or in a meta tag. */
export async function disclosureOf(
  files: Folder,
  path: string,
  flag: string,
): Promise<Disclosure | undefined> {
  const text = looseText(await readOpening(files, path, SIZE_LIMITS.aicpmPage.bytes));
  const { header, body } = splitHeader(text);
  const first = (values: unknown[]): Disclosure | undefined => values.map(meaningOf).find(Boolean);
  // Org has keywords in place of front matter, and Hugo reads them as such.
  const keywords = /\.org$/i.test(path)
    ? text.matchAll(new RegExp(String.raw`^#\+${flag}:(.*)`, 'gim'))
    : [];
  return (
    first(Array.from(keywords, ([, value]) => value)) ??
    first(header ? await flagsIn(header, flag) : []) ??
    first(await metaTagsIn(path, body))
  );
}
