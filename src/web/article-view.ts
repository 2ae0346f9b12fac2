import { isAuthorsWord, type Account } from '../core/account.js';
import { encodePath } from '../core/paths.js';
import { PAGE_MATCH, type CheckResult } from '../core/results.js';
import { readArticle, type Reading, type ReadingRequest } from '../flows/reader/read-article.js';
import { policyOfSite, type SiteSettings } from '../flows/reader/site-data.js';
import { resultIn, resultsOf } from '../flows/reader/witnesses.js';
import { contentPathOf } from '../manifest/layout.js';
import { answersView } from './answers-view.js';
import { bannerView } from './banner-view.js';
import { h, section, siteUrl, time, type Content } from './dom.js';
import { t } from './language.js';
import { browserOutside } from './outside.js';
import { loadWordsFor } from './result-words.js';
import { allChecks, checkList } from './results-view.js';
import { articleEvents, timelineView } from './timeline-view.js';

function aboutSource(reading: Reading): string {
  if (resultIn(reading, 'content_hash_match')?.status === 'fail')
    return t(
      'This is the text that was found. It is not the one that the manifest describes.',
      '这是实际取得的文本，它与来源清单所描述的不一致。',
    );
  const page = resultIn(reading, PAGE_MATCH);
  if (page?.fact === 'unshown') return t('The checks cover this text.', '查验针对的是这份文本。');
  return page && !page.unchecked
    ? t(
        'Your browser has compared this text with the published page. That covers its words, and not pictures, where links lead, or any text that the page adds.',
        '你的浏览器已将这份文本与已发布的页面作了比对。比对只针对文字，不包括图片、链接的去向以及页面上多出的文字。',
      )
    : t(
        'The checks cover this text. No page that was built from it has been compared with it here.',
        '查验只针对这份文本，这里没有将它与由它生成的页面作比对。',
      );
}

const sourceView = (source: string, reading: Reading): HTMLElement =>
  section(
    t('The source that was checked', '所查验的源文件'),
    h('p', {}, aboutSource(reading)),
    h('pre', { class: 'source', tabindex: '0', dir: 'auto' }, source),
  );

function aboutReceipt({ receipted, undecided }: Account): string {
  if (receipted)
    return t(
      'A browser cannot repeat these. They are the publication’s word, as of its receipt.',
      '浏览器无法重做这些检查，这是刊物出具回执时的说法。',
    );
  return undecided
    ? t(
        'A browser cannot check these. A file could not be read, so the receipt’s word for them is not used.',
        '浏览器无法进行这些检查。由于有文件无法读取，这里没有采用回执的说法。',
      )
    : t(
        'A browser cannot check these, and no receipt is tied to these files.',
        '浏览器无法进行这些检查，也没有与这些文件对应的回执。',
      );
}

/** Keeps apart who vouches for what. */
function checksView(reading: Reading, builtAt: string, isServed: boolean): HTMLElement {
  const { checked, fromReceipt, fromBuild } = reading;
  const group = (source: string, heading: string, about: Content, checks: CheckResult[]): Content =>
    checks.length > 0 &&
    h(
      'section',
      { 'data-source': source },
      h('h3', {}, heading),
      h('p', { class: 'quiet' }, about),
      checkList(checks),
    );
  const built = time(builtAt);
  return allChecks(
    resultsOf(reading),
    group(
      'browser',
      t('Checked in your browser just now', '你的浏览器刚刚完成的检查'),
      isServed
        ? t('On the files as they are served at this moment.', '针对网站此刻提供的文件。')
        : t('On the files that you gave it.', '针对你提供的文件。'),
      checked,
    ),
    group(
      'receipt',
      t('What only the publication can say', '只有刊物才能说明的事项'),
      aboutReceipt(reading.account),
      fromReceipt,
    ),
    group(
      'build',
      t('Checked when this site was built', '生成本站时完成的检查'),
      t(
        ['The publication’s word, as of ', built, '.'],
        ['这是刊物一方的说法，时间为 ', built, '。'],
      ),
      fromBuild,
    ),
  );
}

/** Most articles say nothing of their making, and their readers do not download its view. */
async function makingSection({ manifest, making, checked }: Reading): Promise<Content> {
  const { user_inputs: inputs = [], prompt_template_sha256: template } = manifest?.generation ?? {};
  if (!manifest || !(making ?? template ?? inputs[0])) return undefined;
  const { makingView } = await import('./making-view.js');
  const fits = checked.some(({ name, status }) => name === 'transcript_match' && status === 'pass');
  return makingView(manifest, making, fits);
}

type Request = Pick<ReadingRequest, 'path' | 'files' | 'served' | 'index'>;

/** All that a reader is told of an article. `base` is where it is served, if it is. */
export async function readingView(
  reading: Reading,
  { path, served }: Pick<Request, 'path' | 'served'>,
  settings: SiteSettings,
  base?: URL,
): Promise<Content> {
  await loadWordsFor(resultsOf(reading));
  const { account, manifest, aicpm, source } = reading;
  const { title = path, language: lang } = manifest?.article ?? reading.original?.row ?? {};
  const subtitle = manifest?.article.subtitle;
  const [built] = served?.record.pages ?? [];
  const text = resultIn(reading, 'content_hash_match');
  const isPage = manifest && source === undefined && text?.fact === undefined;
  const ownUrl =
    base && isPage ? new URL(encodePath(contentPathOf(manifest)), base).href : undefined;
  const notes = [...new Set([reading.note, manifest?.generation.reproducibility_note])].filter(
    Boolean,
  );
  // A folder from anywhere does not get this site to point at whom it likes.
  const mayLinkAuthor = served !== undefined || account.author?.confirmed;

  return [
    h(base ? 'h1' : 'h2', { class: 'title', lang, dir: 'auto' }, title),
    subtitle && h('p', { class: 'subtitle', lang, dir: 'auto' }, subtitle),
    await bannerView(reading),
    manifest &&
      answersView(manifest, reading, {
        articleUrl: built === undefined ? ownUrl : new URL(built, siteUrl('')).href,
        editor: settings.editor,
        accountsUrl: mayLinkAuthor ? (settings.accountsUrl ?? 'https://github.com') : undefined,
      }),
    await makingSection(reading),
    notes.length > 0 &&
      section(
        isAuthorsWord(account)
          ? t('The author’s note on how it was made', '作者对生成过程的说明')
          : t('Its own note on how it was made', '文章自附的生成说明'),
        notes.map((note) => h('blockquote', { dir: 'auto' }, note)),
      ),
    source !== undefined && sourceView(source, reading),
    aicpm && (await import('./aicpm-view.js')).aicpmView(aicpm),
    checksView(reading, settings.builtAt, base !== undefined),
    manifest && timelineView(articleEvents(manifest, reading)),
  ];
}

export const readInBrowser = (request: Request, settings: SiteSettings): Promise<Reading> =>
  readArticle({ ...request, policy: policyOfSite(settings), ...browserOutside(settings) });
