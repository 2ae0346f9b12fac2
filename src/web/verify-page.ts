import { downloadInBrowser, servedFolder } from '../adapters/browser/folders.js';
import { encodePath } from '../core/paths.js';
import type { BuildRecord, SiteSettings } from '../flows/reader/site-data.js';
import { resultsOf } from '../flows/reader/witnesses.js';
import { readInBrowser, readingView } from './article-view.js';
import { commandView } from './command-view.js';
import { fold, h, siteUrl, type Content } from './dom.js';
import { t } from './language.js';
import { reportView } from './report-view.js';

function badgeView(): HTMLElement {
  const [page, image] = [
    new URL('.', location.href).href,
    new URL('badge.svg', location.href).href,
  ];
  const snippet = h(
    'textarea',
    { readonly: '', rows: '3', id: 'embed' },
    `<a href="${page}"><img src="${image}" alt="ai-audit result"></a>`,
  );
  return fold(
    t('Badge', '徽章'),
    h(
      'p',
      {},
      h('img', {
        src: image,
        alt: t('The badge of this article', '本文的徽章'),
        height: '20',
        loading: 'lazy',
      }),
    ),
    h(
      'label',
      { for: 'embed', class: 'quiet' },
      t(
        'It shows the result of the last build, with its date. To embed it:',
        '徽章显示上次生成本站时的结果和日期。嵌入代码：',
      ),
    ),
    snippet,
  );
}

export async function verifyPage(record: BuildRecord, settings: SiteSettings): Promise<Content> {
  const elsewhere = record.keptByBot ? undefined : settings.articlesUrl;
  const isSnapshot = elsewhere === undefined;
  const base = new URL(`${encodePath(record.path)}/`, elsewhere ?? siteUrl(''));
  const files = await servedFolder((path) => downloadInBrowser(base, path), record, !isSnapshot);
  const fetchPage = async (address: string): Promise<Uint8Array> =>
    new Uint8Array(
      await (await downloadInBrowser(new URL(address, siteUrl('')), '')).arrayBuffer(),
    );
  const request = { path: record.path, files, served: { record, isSnapshot, fetchPage } };
  const reading = await readInBrowser(request, settings);
  return [
    await readingView(reading, request, settings, base),
    reportView(record.id, settings, record.repository),
    commandView(record, settings, files, resultsOf(reading)),
    badgeView(),
  ];
}
