import { count, digitsOf } from '../core/words.js';
import { standingOf, type IndexEntry, type SiteSettings } from '../flows/reader/site-data.js';
import { fill, h, time, type Content } from './dom.js';
import { dropZone } from './drop-zone.js';
import { t } from './language.js';
import { STANDING_NAMES, standingChip } from './verdict-view.js';

/** Only this many rows exist at a time, which is what keeps 10,000 articles quick. */
const PAGE_SIZE = 50;

const searchable = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

function row(entry: IndexEntry): HTMLElement {
  const { id, title, category, author, language, confirmed } = entry;
  const who = confirmed || !author ? author : t(`said to be by ${author}`, `据称作者为 ${author}`);
  const name = h(
    id ? 'a' : 'span',
    { href: id && `verify/${id}/`, lang: language, dir: 'auto' },
    title,
  );
  return h(
    'li',
    {},
    h('div', {}, name, h('p', { class: 'quiet' }, [category, who].filter(Boolean).join(' · '))),
    standingChip(standingOf(entry.verdict, entry.receipted)),
  );
}

const choice = (options: [value: string, label: string][]): HTMLSelectElement =>
  h(
    'select',
    {},
    [['', t('All', '全部')], ...options].map(([value, label]) => h('option', { value }, label)),
  );

export function indexPage(entries: IndexEntry[], settings: SiteSettings): Content {
  const haystacks = entries.map(({ title, author, path, id = '' }) =>
    searchable(`${title} ${author} ${path} ${id}`),
  );
  const search = h('input', {
    type: 'search',
    placeholder: t('Title, author or id', '标题、作者或编号'),
  });
  const category = choice(
    [...new Set(entries.map((entry) => entry.category))].map((name) => [name, name]),
  );
  const verdict = choice(Object.entries(STANDING_NAMES));
  const [status, list] = [
    h('p', { class: 'quiet', role: 'status' }),
    h('ul', { class: 'articles' }),
  ];
  const more = h('button', { type: 'button' }, t('Show more', '显示更多'));
  let matches: IndexEntry[] = [];

  const showMore = (): HTMLElement | undefined => {
    const rows = matches.slice(list.childElementCount, list.childElementCount + PAGE_SIZE).map(row);
    list.append(...rows);
    more.hidden = list.childElementCount >= matches.length;
    return rows[0];
  };
  const filter = (): void => {
    const words = searchable(search.value).split(/\s+/);
    matches = entries.filter(
      (entry, index) =>
        [entry.category, ''].includes(category.value) &&
        [standingOf(entry.verdict, entry.receipted), ''].includes(verdict.value) &&
        words.every((word) => haystacks[index]?.includes(word)),
    );
    fill(
      status,
      t(
        `${count(matches.length, 'article')}, with results as of `,
        `共 ${digitsOf(matches.length)} 篇，结果截至 `,
      ),
      time(settings.builtAt),
      t('. Open one to check it afresh.', '。打开任意一篇即可重新查验。'),
    );
    fill(list);
    showMore();
  };
  more.addEventListener('click', () => showMore()?.querySelector('a')?.focus());
  const filters = h(
    'div',
    { class: 'filters', role: 'search' },
    h('label', {}, t('Search', '搜索'), search),
    h('label', {}, t('Category', '栏目'), category),
    h('label', {}, t('Result', '结果'), verdict),
  );
  filters.addEventListener('input', filter);
  filter();

  return [
    h('h1', {}, t('Check an article', '查验文章')),
    h(
      'p',
      { class: 'subtitle' },
      t(
        'Each article here has a record of how AI was used for it. Open one to see what the record says, and how much of that is confirmed.',
        '这里的每篇文章都有一份 AI 使用情况的记录。打开文章可以看到记录的内容，以及其中哪些已经确认。',
      ),
    ),
    filters,
    status,
    list,
    more,
    h(
      'p',
      { class: 'quiet' },
      t(
        'A post can have an AI label and not be listed here, as when it has no manifest, its manifest is kept back, or its page is left from an earlier build. Nothing about such a post can be checked from this list.',
        '带有 AI 标识的文章也可能不在此列，例如它没有来源清单、来源清单未予公开，或者页面是以前生成时留下的。这类文章无法通过本列表查验。',
      ),
    ),
    dropZone(settings, entries),
  ];
}
