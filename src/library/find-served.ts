import { nextHop } from '../adapters/http/site-files.js';
import { InputError, Outage, unlessInvalid } from '../core/errors.js';
import { stringAt } from '../core/json.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { baseName, decodePath, encodePath, parentOf } from '../core/paths.js';
import type { SiteReader } from '../flows/ports.js';
import type { Leads } from '../flows/reader/doubter.js';
import { recordIn } from '../flows/served/served-record.js';
import { looseJson, looseText } from '../manifest/claims.js';
import { listedFiles, MANIFEST_NAME, sideCarOf } from '../manifest/layout.js';
import { withoutCredentials } from '../manifest/mirrors.js';
import { readManifest } from '../manifest/parse.js';
import { isHtml, isPost, looksLikeHtml } from '../pages/kinds.js';
import { KEPT_BACK_MARK } from '../pages/label-marks.js';

export interface Whereabouts extends Leads {
  /** The article's folder. */
  base: URL;
  /** Those that a verify page lists. One of another version can show a receipt to be misplaced. */
  statements?: string[];
}

const VERIFY_PAGE = /\/verify\/([0-9a-f-]{36})(\/(index\.html)?)?$/;

/** A verify page is asked where the files are, and for nothing else. */
async function behindVerifyPage(site: SiteReader, address: URL): Promise<Whereabouts | undefined> {
  const id = VERIFY_PAGE.exec(address.pathname)?.[1];
  if (!id) return undefined;
  const { url, bytes } = await site.find(address.href, SIZE_LIMITS.response);
  const root = new URL(url.pathname.replace(/verify\/[^/]+(\/[^/]*)?$/, ''), url.origin);
  const record = bytes && recordIn(bytes, root);
  if (!record && bytes && looseText(bytes).includes(KEPT_BACK_MARK))
    throw new Outage(
      'the site publishes neither the source nor the manifest of this article',
      'Ask its publisher for them, or run `ai-audit verify` in its repository.',
    );
  if (!record) return undefined;
  const settings = await site.get(new URL('site.json', root).href, SIZE_LIMITS.ledgerFile);
  const elsewhere =
    settings && !record.keptByBot && stringAt(looseJson(looseText(settings)), 'articlesUrl');
  return {
    ...record,
    id,
    base: new URL(`${encodePath(record.path)}/`, elsewhere ? nextHop(url, elsewhere) : root),
  };
}

/** A blog's page is built from the article, and its label leads to that. The page itself is then compared. */
async function behindLabel(site: SiteReader, address: URL): Promise<Whereabouts | undefined> {
  const { url, bytes } = await site.find(address.href, SIZE_LIMITS.page);
  const { labelIn, baseIn } = await import('../pages/label-in-page.js');
  const link = bytes && labelIn(bytes)?.links.at(-1);
  if (!link) return undefined;
  const found = await behindVerifyPage(site, nextHop(nextHop(url, baseIn(bytes) ?? ''), link));
  return found && { ...found, pages: [url.href] };
}

/** The folder that the address names, or that holds the file that it names. */
async function servedWhole(
  site: SiteReader,
  url: URL,
): Promise<(Whereabouts & { isFinished: boolean }) | undefined> {
  const { pathname } = url;
  const isFile = isPost(pathname) || pathname.endsWith(`/${MANIFEST_NAME}`);
  const listedAt = async (base: URL): Promise<string[] | undefined> => {
    const { bytes } = await site.find(base.href + MANIFEST_NAME, SIZE_LIMITS.manifest);
    if (!bytes || looksLikeHtml(bytes)) return undefined;
    return (
      unlessInvalid(() => listedFiles(readManifest(bytes).manifest).map(({ path }) => path)) ?? []
    );
  };
  const folders = isFile
    ? [...(isPost(pathname) ? [sideCarOf(pathname), pathname] : []), parentOf(pathname)]
    : [pathname.replace(/\/$/, '')];
  for (const folder of folders) {
    const base = new URL(url);
    Object.assign(base, { pathname: `${folder}/`, search: '', hash: '' });
    const listed = await listedAt(base);
    if (listed)
      return { base, isFinished: isHtml(listed[0] ?? '.html') || (isFile && !isHtml(pathname)) };
  }
  // Some hosts show a page without its ending.
  const above = new URL('.', url);
  const listed = !isFile && !pathname.endsWith('/') && (await listedAt(above));
  return listed && listed.includes(`${decodePath(baseName(pathname))}.html`)
    ? { base: above, isFinished: true }
    : undefined;
}

async function articleAt(site: SiteReader, url: URL): Promise<Whereabouts | undefined> {
  if (VERIFY_PAGE.test(url.pathname)) return behindVerifyPage(site, url);
  const whole = await servedWhole(site, url);
  // A generator may have copied a manifest beside the page that it built.
  if (whole?.isFinished) return whole;
  return whole
    ? ((await behindLabel(site, url).catch(() => undefined)) ?? whole)
    : behindLabel(site, url);
}

export async function findServed(site: SiteReader, address: string): Promise<Whereabouts> {
  const found = URL.canParse(address) && (await articleAt(site, new URL(address)));
  if (found) return found;
  throw new InputError(
    `${withoutCredentials(address)}: there is no article here`,
    'Give the address of a post that has a label, of its verify page, or of the folder that has its ai-audit.json.',
  );
}
