import { VERDICTS } from '../core/results.js';
import { count } from '../core/words.js';
import { VERDICT_LABELS, type IndexEntry, type SiteSettings } from '../flows/reader/site-data.js';
import { fill, h, time, type Content } from './dom.js';
import { dropZone } from './drop-zone.js';
import { verdictChip } from './verdict-view.js';

/** Only this many rows exist at a time, which is what keeps 10,000 articles quick. */
const PAGE_SIZE = 50;

const searchable = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

function row({ id, title, category, author, language, verdict }: IndexEntry): HTMLElement {
  const name = h(
    id ? 'a' : 'span',
    { href: id && `verify/${id}/`, lang: language, dir: 'auto' },
    title,
  );
  return h(
    'li',
    {},
    h('div', {}, name, h('p', { class: 'quiet' }, [category, author].filter(Boolean).join(' · '))),
    verdictChip(verdict),
  );
}

const choice = (options: [value: string, label: string][]): HTMLSelectElement =>
  h(
    'select',
    {},
    [['', 'All'], ...options].map(([value, label]) => h('option', { value }, label)),
  );

export function indexPage(entries: IndexEntry[], settings: SiteSettings): Content {
  const haystacks = entries.map(({ title, author, path, id = '' }) =>
    searchable(`${title} ${author} ${path} ${id}`),
  );
  const search = h('input', { type: 'search', placeholder: 'Title, author or id' });
  const category = choice(
    [...new Set(entries.map((entry) => entry.category))].map((name) => [name, name]),
  );
  const verdict = choice(VERDICTS.toReversed().map((name) => [name, VERDICT_LABELS[name]]));
  const [status, list] = [
    h('p', { class: 'quiet', role: 'status' }),
    h('ul', { class: 'articles' }),
  ];
  const more = h('button', { type: 'button' }, 'Show more');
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
        [entry.verdict, ''].includes(verdict.value) &&
        words.every((word) => haystacks[index]?.includes(word)),
    );
    fill(
      status,
      `${count(matches.length, 'article')}, with results as of `,
      time(settings.builtAt),
      '. Open one to check it afresh.',
    );
    fill(list);
    showMore();
  };
  more.addEventListener('click', () => showMore()?.querySelector('a')?.focus());
  const filters = h(
    'div',
    { class: 'filters', role: 'search' },
    h('label', {}, 'Search', search),
    h('label', {}, 'Category', category),
    h('label', {}, 'Result', verdict),
  );
  filters.addEventListener('input', filter);
  filter();

  return [
    h('h1', {}, 'Check an article'),
    h(
      'p',
      { class: 'subtitle' },
      'Each article here says which AI wrote it, with which recipe, and who answers for it.',
    ),
    filters,
    status,
    list,
    more,
    dropZone(settings),
  ];
}
