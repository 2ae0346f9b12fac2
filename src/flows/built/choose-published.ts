import { isPost } from '../../pages/kinds.js';
import type { BuiltSite } from '../ports.js';
import { markUnshown, withhold, type SiteArticle } from '../reader/site-article.js';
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

/** Post → where it has text that its page lacks, or `closed` if it has no page that is open to readers. */
type Secrets = Map<string, { page: string; line?: number } | 'closed'>;

async function secretsOf({ listed }: SiteArticle, { shownAt, sourceOf, site }: Findings) {
  const secrets: Secrets = new Map();
  for (const [, path] of listed.filter(([, file]) => isPost(file))) {
    const shown = shownAt(path);
    if (!shown || shown.isKeptBack || shown.hasPassword) secrets.set(path, 'closed');
    else if (shown.mayHaveMore) {
      const [page = ''] = shown.pages;
      const unshown = unshownTextIn(path, await sourceOf(path), await site.text(page));
      if (unshown) secrets.set(path, { page, ...unshown });
    }
  }
  return secrets;
}

async function withholdSecrets(
  article: SiteArticle,
  page: string,
  secrets: Secrets,
  { isBuilt, site, sourceOf, remarks }: Findings,
) {
  for (const [path, found] of secrets) {
    if (found === 'closed') remarks.onWithheld(path);
    else remarks.onUnshown(path, found.page, found.line);
  }
  const secret = article.listed.filter(([, path]) => secrets.has(path));
  if (secret[0] === article.listed[0]) {
    withhold(article);
    return;
  }
  const uncopied = isBuilt ? await uncopiedAssets(article, page, site.has, sourceOf) : [];
  remarks.onUncopied(uncopied.map(([, path]) => path));
  withhold(article, [...secret, ...uncopied]);
}

interface Published extends Pick<Survey, 'articles' | 'keptBack'> {
  /** The ids of the articles that the site lacks. */
  unpublished: Set<string>;
  /** The articles that have text which their pages lack. */
  partlyShown: SiteArticle[];
}

/** Settles what the readers' site holds of each article. */
export async function choosePublished(
  described: readonly SiteArticle[],
  findings: Findings,
): Promise<Published> {
  const articles: SiteArticle[] = [];
  const partlyShown: SiteArticle[] = [];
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
    const secrets = await secretsOf(article, findings);
    if (findings.keepsSourceBack(article)) withhold(article);
    else await withholdSecrets(article, shown.pages[0] ?? '', secrets, findings);
    if ([...secrets.values()].some((found) => found !== 'closed')) {
      markUnshown(article);
      partlyShown.push(article);
    }
    articles.push(article);
  }
  for (const { entry } of articles) unpublished.delete(entry.id ?? '');
  return { articles, keptBack, unpublished, partlyShown };
}
