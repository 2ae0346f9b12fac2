import type { ReadingRequest } from '../flows/reader/read-article.js';
import type { IndexRow, SiteSettings } from '../flows/reader/site-data.js';
import { readInBrowser, readingView } from './article-view.js';
import type { Content } from './dom.js';

/** A folder that the reader gave, held against the site's rules and its own articles. */
export const droppedArticleView = async (
  article: Pick<ReadingRequest, 'path' | 'files'>,
  settings: SiteSettings,
  index: readonly IndexRow[],
): Promise<Content> =>
  readingView(await readInBrowser({ ...article, index }, settings), article, settings);
