import { servedFolder } from '../adapters/browser/folders.js';
import { encodePath } from '../core/paths.js';
import type { BuildRecord, SiteSettings } from '../flows/reader/site-data.js';
import { articleView } from './article-view.js';
import { h, section, type Content } from './dom.js';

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
  return section(
    'Badge',
    h('p', {}, h('img', { src: image, alt: 'The badge of this article', height: '20' })),
    h(
      'label',
      { for: 'embed', class: 'quiet' },
      'It shows the result of the last build, with its date. To embed it:',
    ),
    snippet,
  );
}

export async function verifyPage(
  record: BuildRecord,
  settings: SiteSettings,
  root: URL,
): Promise<Content> {
  const isSnapshot = settings.articlesUrl === undefined;
  const base = new URL(`${encodePath(record.path)}/`, settings.articlesUrl ?? root);
  const files = await servedFolder(base, record, !isSnapshot);
  return [
    await articleView({ path: record.path, files, served: { record, isSnapshot } }, settings, base),
    badgeView(),
  ];
}
