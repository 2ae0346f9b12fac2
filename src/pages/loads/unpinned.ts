import { decodeLeniently, utf8 } from '../../core/bytes.js';
import { ExplainedError, InputError } from '../../core/errors.js';
import { readFile, type Folder } from '../../core/folder.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { baseName, decodePath, encodePath, pathIn } from '../../core/paths.js';
import { looseText } from '../../manifest/claims.js';
import { sideCarOf } from '../../manifest/layout.js';
import { isHtml, isMarkdown } from '../kinds.js';
import { skimPage } from '../skim.js';
import { loadsOfCss } from './css.js';
import { loadsOfTags, skimLoads, type Loads } from './tag-loads.js';

export interface Unpinned {
  url: string;
  /** The article's file that loads it. */
  file: string;
  place: 'remote' | 'outside' | 'unlisted';
}

export interface LoadSurvey {
  unpinned: Unpinned[];
  /** Files that could not be searched, and why. */
  unread: [file: string, reason: string][];
}

type Syntax = 'html' | 'xml' | 'css' | 'markdown' | 'mdx';

export function syntaxOf(path: string): Syntax | undefined {
  if (/\.(svg|xhtml|xml)$/i.test(path)) return 'xml';
  if (/\.css$/i.test(path)) return 'css';
  if (/\.mdx$/i.test(path)) return 'mdx';
  return isHtml(path) ? 'html' : isMarkdown(path) ? 'markdown' : undefined;
}

const parsedLoads = async (page: Uint8Array | string): Promise<Loads> =>
  loadsOfTags((await import('./parsed-tags.js')).parsedTags(page));

async function loadsIn(syntax: Syntax, bytes: Uint8Array): Promise<Loads> {
  if (syntax === 'html') return skimPage(bytes).loads ?? parsedLoads(bytes);
  const text = looseText(bytes);
  if (syntax === 'css') return { loads: loadsOfCss(text), bases: [] };
  if (syntax === 'xml') return loadsOfTags((await import('./xml-tags.js')).xmlTags(text));
  if (!/!\[|[<{]|^import /m.test(text)) return { loads: [], bases: [] };
  const { pages, loads } = (await import('./markdown-loads.js')).readMarkdown(
    text,
    syntax === 'mdx',
  );
  const rendered = await Promise.all(
    pages.map(async (html) => skimLoads(html) ?? parsedLoads(html)),
  );
  return {
    loads: rendered.flatMap((page) => page.loads).concat(loads),
    bases: [...new Set(rendered.flatMap((page) => page.bases))],
  };
}

function dataOf(url: string): Uint8Array {
  const [, type = '', data = ''] = /^([^,]*),([^#]*)/.exec(url) ?? [];
  const binary = Array.from(utf8(data), (byte) => String.fromCharCode(byte))
    .join('')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  if (/;\s*base64\s*$/i.test(type)) return decodeLeniently(binary) ?? new Uint8Array();
  return Uint8Array.from(binary, (char) => char.charCodeAt(0));
}

/** As the URL parser first cleans it. */
export const cleaned = (url: string): string => url.replace(/^[\0- ]+|[\t\n\r]/g, '');

const isRemote = (url: string): boolean => /^([a-z][a-z\d+.-]*:|[/\\]{2})/i.test(url);

/** From the folder that the page is served in. `undefined` if it leads out of that. */
function pathOf(url: string, from: string, base = ''): string | undefined {
  // Two made-up folders, since a path could leave one and come back by its name.
  const [path, again] = ['a', 'b'].map((top) => {
    const { pathname } = new URL(
      url,
      new URL(base, `https://site.invalid/${top}/${encodePath(from)}`),
    );
    return pathname.startsWith(`/${top}/`) ? pathname.slice(3) : undefined;
  });
  if (path === undefined || path !== again) return undefined;
  return decodePath(path.replace(/(^|\/)$/, '$1index.html'));
}

const MAX_NESTING = 4;
const MAX_BASES = 4;

/** Where each of an article's files is served, from the folder of its page. */
export const servedNameOf = (entry: string, content: string): string =>
  content.startsWith('../') ? pathIn(sideCarOf(baseName(content)), entry) : entry;

/** Follows what the content, and the article's other pages, styles and drawings, load. `listed` starts with the content, whose loads may be `skimmed` already. */
export async function surveyLoads(
  files: Folder,
  listed: readonly string[],
  skimmed?: Loads,
): Promise<LoadSurvey> {
  const [content = '', ...assets] = listed;
  const byServedName = new Map(listed.map((entry) => [servedNameOf(entry, content), entry]));
  const survey: LoadSurvey = { unpinned: [], unread: [] };
  // It grows while it is walked.
  const due = new Map<string, [file: string, syntax: Syntax]>();
  const enqueue = (file: string, syntax: Syntax | undefined): void => {
    if (syntax && !due.has(`${syntax} ${file}`)) due.set(`${syntax} ${file}`, [file, syntax]);
  };
  enqueue(content, syntaxOf(content));
  for (const asset of assets)
    if (!isMarkdown(asset) && !/\.xml$/i.test(asset)) enqueue(asset, syntaxOf(asset));

  async function follow(file: string, { loads, bases }: Loads, depth: number): Promise<void> {
    if (depth > MAX_NESTING || bases.length > MAX_BASES)
      throw new InputError('it nests too deep, or has too many base addresses');
    for (const { url: written, as, hasIntegrity } of loads) {
      const url = cleaned(written);
      if (/^data:/i.test(url) && as) {
        const syntax = as === 'style' ? 'css' : /^data:[^,;]*xml/i.test(url) ? 'xml' : 'html';
        const inner = await loadsIn(syntax, dataOf(url));
        await follow(file, { ...inner, bases: [...bases, ...inner.bases] }, depth + 1);
      }
      if (/^(#|data:|about:|blob:|javascript:)/i.test(url)) continue;
      // Which <base> is in force depends on the tree, so it has to hold under each, and under none.
      for (const base of ['', ...bases.map(cleaned)]) {
        const path =
          isRemote(url) || isRemote(base)
            ? undefined
            : pathOf(url, servedNameOf(file, content), base);
        const entry = path === undefined ? undefined : byServedName.get(path);
        if (entry !== undefined) {
          if (as) enqueue(entry, as === 'style' ? 'css' : syntaxOf(entry));
          continue;
        }
        const place =
          isRemote(url) || isRemote(base)
            ? 'remote'
            : path === undefined || content.startsWith('../')
              ? 'outside'
              : 'unlisted';
        if (!hasIntegrity)
          survey.unpinned.push({ url: isRemote(base) ? `${url} under ${base}` : url, file, place });
        break;
      }
    }
  }

  for (const [file, syntax] of due.values()) {
    try {
      const known = file === content && syntax === 'html' ? skimmed : undefined;
      await follow(
        file,
        known ?? (await loadsIn(syntax, await readFile(files, file, SIZE_LIMITS.page))),
        0,
      );
    } catch (error) {
      // A RangeError is a pattern's limit, met by megabytes of one token.
      if (!(error instanceof ExplainedError || error instanceof RangeError)) throw error;
      survey.unread.push([file, error.message]);
    }
  }
  return survey;
}
