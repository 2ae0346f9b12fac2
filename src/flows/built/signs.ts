import { LABEL_MARK, PLACED_MARK } from '../../pages/label-marks.js';
import type { Block, Outline } from '../../pages/text/outline.js';
import { foldText, forEachWord, hashesOf, wordsOf } from '../../pages/text/words.js';
import type { Routes } from './addresses.js';

// Whether a page that shows a post is that post's own, or a list.

/** Whether `title` is the whole of `text`, or a part that a dash, a bar or the like sets off from the site's name. */
function isPartOf(title: readonly string[], text: string): boolean {
  const folded = foldText(text);
  const spans: [start: number, end: number][] = [];
  forEachWord(folded, (_, start, end) => spans.push([start, end]));
  const isBreak = (at: number): boolean =>
    at === 0 ||
    at === spans.length ||
    /[^\s,'’]/.test(folded.slice(spans[at - 1]?.[1], spans[at]?.[0]));
  return spans.some(
    (_, at) =>
      title.every(
        (word, n) => at + n < spans.length && folded.slice(...(spans[at + n] ?? [])) === word,
      ) &&
      isBreak(at) &&
      isBreak(at + title.length),
  );
}

export const headingsWith = ({ blocks }: Outline, title: readonly string[]): Block[] =>
  title.length === 0
    ? []
    : blocks.filter(({ heading, text }) => heading && wordsOf(text).join(' ') === title.join(' '));

/**
 * Whether a brief post stands on the page as a text of its own. A tag's page of the same name may have those
 * few words too: in its heading, in a link to another page, or inside another post's summary.
 */
export function hasOwnParagraph(
  page: string,
  { outline, blockWords }: { outline: Outline; blockWords: number[][] },
  { title = '', words }: { title?: string; words: Int32Array },
  routes: Routes,
): boolean {
  const [own, inTitle] = [new Set(words), new Set(hashesOf(title))];
  return outline.blocks.some(({ heading, link = '', hasPlainText }, index) => {
    const all = blockWords[index] ?? [];
    const shared = all.filter((word) => own.has(word));
    return (
      !heading &&
      3 * shared.length >= 2 * all.length &&
      shared.some((word) => !inTitle.has(word)) &&
      (hasPlainText || (routes.resolve(link, page)?.page ?? page) === page)
    );
  });
}

export interface Signs {
  /** The page's title is the post's, or the theme has put the post's label there and no other. */
  isNamed: boolean;
  /** Its one main heading is the post's title. */
  isHeaded: boolean;
  /** The post's title is a link to another page of the site. */
  isList: boolean;
  /** The page that it says it is a copy of. */
  canonical?: string;
}

export function signsOn(
  page: string,
  outline: Outline,
  { title = '', id }: { title?: string; id?: string },
  routes: Routes,
): Signs {
  const { notable, blocks } = outline;
  const words = wordsOf(title);
  const titles = [
    outline.title,
    ...notable.flatMap(
      ({ attributes }) => (attributes.property === 'og:title' && attributes.content) || [],
    ),
  ];
  const labels = notable.flatMap(
    ({ attributes }) => (!(PLACED_MARK in attributes) && attributes[LABEL_MARK]) || [],
  );
  const leadsTo = (address?: string): string | undefined =>
    address === undefined ? undefined : routes.resolve(address, page)?.page;
  const headings = headingsWith(outline, words);
  const main = blocks.filter(
    (block) => block.heading?.name === 'h1' && (!block.link || headings.includes(block)),
  );
  return {
    isNamed:
      (title !== '' &&
        titles.some((text) =>
          words.length > 0 ? isPartOf(words, text) : text.startsWith(title),
        )) ||
      (labels.length > 0 && labels.every((label) => label === id)),
    isHeaded: main.length > 0 && main.every((block) => headings.includes(block)),
    isList: headings.length > 0 && headings.every(({ link }) => (leadsTo(link) ?? page) !== page),
    canonical: leadsTo(
      notable.find(({ attributes }) => attributes.rel === 'canonical')?.attributes.href,
    ),
  };
}
