import { writeFile } from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { rawFileOrigins } from '../../adapters/browser/raw-files.js';
import { FILES_AT_ONCE } from '../../adapters/disk/built-files.js';
import { mapConcurrently } from '../../core/async.js';
import { indexRowOf, standingOf, type SiteSettings } from '../../flows/reader/site-data.js';
import type { Survey } from '../../flows/reader/survey-alone.js';
import { keptBackPage } from '../../report/kept-back-page.js';
import { badge, indexPage, verifyPage } from '../../report/site-pages.js';

// Lighter than the promise API's own, which makes a file handle for each.
const write = promisify(writeFile);

export async function writeSite(
  draft: string,
  root: string,
  { articles, keptBack }: Pick<Survey, 'articles' | 'keptBack'>,
  settings: SiteSettings,
): Promise<void> {
  const made = new Set<string>();
  const place = async (path: string): Promise<string> => {
    const file = join(draft, path);
    if (!made.has(dirname(file))) await mkdir(dirname(file), { recursive: true });
    made.add(dirname(file));
    return file;
  };
  const services = [settings.esploraUrl, settings.articlesUrl ?? []]
    .flat()
    .map((url) => new URL(url).origin);
  const origins = [...services, ...rawFileOrigins(settings.mirrors)];

  await write(await place('.nojekyll'), '');
  await write(await place('index.html'), indexPage(origins));
  // A waiver's reason speaks of its article, which may be a draft or have been deleted.
  const ids = new Set(articles.map(({ entry }) => entry.id));
  const waivers = settings.waivers.filter(({ article }) => ids.has(article));
  await write(await place('site.json'), JSON.stringify({ ...settings, waivers }));
  for (const [id, language] of keptBack)
    if (!ids.has(id)) await write(await place(`verify/${id}/index.html`), keptBackPage(language));
  await write(await place('articles.json'), JSON.stringify(articles.map(indexRowOf)));
  await mapConcurrently(articles, FILES_AT_ONCE, async ({ entry, record, files }) => {
    for (const [to, from] of settings.articlesUrl && !record?.keptByBot ? [] : files) {
      if (typeof from === 'string') await copyFile(join(root, from), await place(to));
      else await write(await place(to), from.text);
    }
    if (!record) return;
    await write(
      await place(`verify/${record.id}/index.html`),
      verifyPage(entry.title, record, origins),
    );
    await write(
      await place(`verify/${record.id}/badge.svg`),
      badge(standingOf(entry.verdict, entry.receipted), settings.builtAt),
    );
  });
}
