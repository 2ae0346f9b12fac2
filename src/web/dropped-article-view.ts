import type { ReadingRequest } from '../flows/reader/read-article.js';
import type { IndexEntry, SiteSettings } from '../flows/reader/site-data.js';
import { articleView } from './article-view.js';
import type { Content } from './dom.js';

export const droppedArticleView: (
  article: Pick<ReadingRequest, 'path' | 'files'>,
  settings: SiteSettings,
  entries: readonly IndexEntry[],
) => Promise<Content> = (article, settings) => articleView(article, settings);
