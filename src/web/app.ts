import { download } from '../adapters/browser/downloads.js';
import { messageOf } from '../core/errors.js';
import type { BuildRecord, IndexEntry, SiteSettings } from '../flows/reader/site-data.js';
import { fill, h, siteUrl, technical, type Content } from './dom.js';
import { dressFrame } from './frame.js';
import { t } from './language.js';
import { verdictBanner } from './verdict-view.js';
import { showWait } from './waiting.js';

const load = async <T>(name: string): Promise<T> =>
  JSON.parse(await (await download(siteUrl(name), name, 'no-cache')).text()) as T;

async function view(): Promise<Content> {
  const settings = load<SiteSettings>('site.json');
  const record = document.getElementById('record')?.textContent;
  if (!record) {
    const entries = load<IndexEntry[]>('articles.json');
    const [{ indexPage }] = await Promise.all([import('./index-page.js'), entries, settings]);
    return indexPage(await entries, await settings);
  }
  const [{ verifyPage }] = await Promise.all([import('./verify-page.js'), settings]);
  return verifyPage(JSON.parse(record) as BuildRecord, await settings);
}

const failure = (error: unknown): Content =>
  verdictBanner(
    { verdict: 'INCONCLUSIVE' },
    h(
      'p',
      {},
      t(
        'A part of this page could not be loaded. Reload it, or try again later.',
        '本页有一部分未能加载。请刷新，或稍后再试。',
      ),
    ),
    technical(messageOf(error)),
  );

// From a file nothing can be fetched, which unstarted.ts has told the reader.
if (location.protocol !== 'file:') {
  dressFrame(document.getElementById('record') !== null);
  const main = document.querySelector('main') ?? document.body;
  void showWait(main, view().catch(failure)).then((content) => fill(main, content));
}
