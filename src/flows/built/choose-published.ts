import { isPost } from '../../pages/kinds.js';
import type { BuiltSite } from '../ports.js';
import { withhold, type SiteArticle } from '../reader/site-article.js';
import type { Survey } from '../reader/survey-alone.js';
import { addressOf } from './addresses.js';
import type { Shown } from './place-posts.js';
import type { Remarks } from './remarks.js';
import { uncopiedAssets } from './uncopied-assets.js';
import { unshownTextIn } from './unshown-text.js';

interface Findings {
  shownAt: (path: string) => Shown | undefined;
  hasLabel: (path: string) => boolean;
  /** By the config. */
  keepsSourceBack: (article: SiteArticle) => boolean;
  sourceOf: (path: string) => Promise<string>;
  site: Pick<BuiltSite, 'text' | 'wayOut' | 'has'>;
  remarks: Remarks;
  /** Otherwise the articles are served as they are, by the readers' site itself. */
  isBuilt: boolean;
}

/** Whether a source gives away no text that its page keeps from readers. */
async function isOpen(path: string, { shownAt, sourceOf, site, remarks }: Findings) {
  const shown = shownAt(path);
  if (!shown || shown.isKeptBack || shown.hasPassword) {
    remarks.onWithheld(path);
    return false;
  }
  const [page = ''] = shown.pages;
  const unshown =
    shown.mayHaveMore && unshownTextIn(path, await sourceOf(path), await site.text(page));
  if (unshown) remarks.onUnshown(path, page, unshown.line);
  return !unshown;
}

async function withholdUnshown(article: SiteArticle, page: string, findings: Findings) {
  const { isBuilt, site, sourceOf, remarks } = findings;
  const secret = [];
  for (const listed of article.listed)
    if (isPost(listed[1]) && !(await isOpen(listed[1], findings))) secret.push(listed);
  if (secret[0] === article.listed[0]) {
    withhold(article);
    return;
  }
  const uncopied = isBuilt ? await uncopiedAssets(article, page, site.has, sourceOf) : [];
  remarks.onUncopied(uncopied.map(([, path]) => path));
  withhold(article, [...secret, ...uncopied]);
}

/** Settles what the readers' site holds of each article. `unpublished` has the ids of those that it lacks. */
export async function choosePublished(
  described: readonly SiteArticle[],
  findings: Findings,
): Promise<Pick<Survey, 'articles' | 'keptBack'> & { unpublished: Set<string> }> {
  const articles: SiteArticle[] = [];
  const keptBack: Survey['keptBack'] = new Map();
  const unpublished = new Set<string>();
  for (const article of described) {
    const { entry, record, listed } = article;
    const path = listed[0]?.[1] ?? '';
    const shown = findings.hasLabel(path) ? findings.shownAt(path) : undefined;
    if (!shown || shown.isKeptBack) {
      unpublished.add(entry.id ?? '');
      if (shown && record) keptBack.set(record.id, entry.language);
      continue;
    }
    if (record) record.pages = shown.pages.map((page) => findings.site.wayOut + addressOf(page));
    if (findings.keepsSourceBack(article)) withhold(article);
    else await withholdUnshown(article, shown.pages[0] ?? '', findings);
    articles.push(article);
  }
  for (const { entry } of articles) unpublished.delete(entry.id ?? '');
  return { articles, keptBack, unpublished };
}
