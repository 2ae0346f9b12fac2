import { unlessInvalid } from '../core/errors.js';
import { readFile, type Folder } from '../core/folder.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { decodeText } from '../core/text.js';
import { splitHeader } from '../pages/header.js';
import { attributeOf, findElements, parseHtml, shownText } from '../pages/html.js';
import { isHtml, isPost } from '../pages/kinds.js';
import { LABEL_MARK } from '../pages/label-marks.js';
import { overlapWith } from './overlap.js';

/** Below this, a title or a stock phrase could account for all of it. */
export const NEXT_TO_NONE = 0.05;

export const COMPARED_LIMIT = { ...SIZE_LIMITS.aicpmPage, subject: 'a text that is compared' };

/** The letters and digits that Markdown does not show: the targets of links, and the numbers of a list. */
export const UNSHOWN_MARKDOWN = [
  /(?<=\])\((?:[^()\n]|\([^()\n]{0,200}\)){0,2000}\)/g,
  /^[ \t]{0,12}\d{1,9}[.)][ \t]/gm,
];

const withoutMarkup = (markdown: string): string =>
  UNSHOWN_MARKDOWN.reduce((text, markup) => text.replace(markup, ''), markdown);

async function visibleText(files: Folder, path: string): Promise<string> {
  if (!isPost(path) && !/\.txt$/i.test(path)) return '';
  const bytes = await readFile(files, path, COMPARED_LIMIT);
  const source = unlessInvalid(() => splitHeader(decodeText(bytes).text));
  const page = parseHtml(source?.header ? source.body : bytes);
  // Neither front matter nor our own label is the article's text.
  for (const notice of findElements(page, 'p'))
    if (attributeOf(notice, LABEL_MARK) !== undefined) notice.childNodes = [];
  return isHtml(path) ? shownText(page) : withoutMarkup(shownText(page));
}

/** The share of the content's visible text that a model's `outputs` contain. `undefined` if it has none that can be read. */
export async function coverageOf(
  files: Folder,
  content: string,
  outputs: Iterable<string> | AsyncIterable<string>,
): Promise<number | undefined> {
  const overlap = overlapWith(await visibleText(files, content));
  if (!overlap) return undefined;
  for await (const written of outputs) {
    // The model may have written the page's markup, Markdown, or text that only looks like either.
    const rendered = unlessInvalid(() => shownText(parseHtml(written))) ?? '';
    for (const text of [written, withoutMarkup(rendered)]) overlap.add(text);
  }
  return overlap.share();
}
