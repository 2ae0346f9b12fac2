import { messageOf } from '../core/errors.js';
import type { BuildRecord, IndexEntry, SiteSettings } from '../flows/reader/site-data.js';
import { fill, h, type Content } from './dom.js';
import { indexPage } from './index-page.js';
import { verdictBanner } from './verdict-view.js';

const root = new URL('..', import.meta.url);

async function load<T>(name: string): Promise<T> {
  const response = await fetch(new URL(name, root), {
    cache: 'no-cache',
    signal: AbortSignal.timeout(60_000),
  });
  if (!response.ok) throw new Error(`${name} is not being served`);
  return (await response.json()) as T;
}

async function view(): Promise<Content> {
  const settings = load<SiteSettings>('site.json');
  const record = document.getElementById('record')?.textContent;
  if (!record)
    return indexPage(...(await Promise.all([load<IndexEntry[]>('articles.json'), settings])));
  const { verifyPage } = await import('./verify-page.js');
  return verifyPage(JSON.parse(record) as BuildRecord, await settings, root);
}

const main = document.querySelector('main') ?? document.body;
void view()
  .catch((error: unknown) =>
    verdictBanner(
      'INCONCLUSIVE',
      h('p', {}, `This page could not load: ${messageOf(error)}. Try again later.`),
    ),
  )
  .then((content) => fill(main, content));
