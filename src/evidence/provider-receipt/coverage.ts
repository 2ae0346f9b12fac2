import { unlessInvalid } from '../../core/errors.js';
import { readFile, type Folder } from '../../core/folder.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { decodeText } from '../../core/text.js';
import { parseHtml, shownText } from '../../pages/html.js';
import { overlapWith } from './overlap.js';
import { responseText } from './response-text.js';

const RESPONSE_LIMIT = {
  ...SIZE_LIMITS.aicpmPage,
  subject: 'a text that a receipt is compared with',
};

/** The letters and digits that Markdown does not show: the targets of links, and the numbers of a list. */
const withoutMarkup = (markdown: string): string =>
  markdown
    .replace(/\]\((?:[^()\n]|\([^()\n]{0,200}\)){0,2000}\)/g, ']')
    .replace(/^[ \t]{0,12}\d{1,9}[.)][ \t]/gm, '');

async function visibleText(files: Folder, path: string): Promise<string> {
  if (!/\.(x?html?|mdx?|markdown|txt)$/i.test(path)) return '';
  const bytes = await readFile(files, path, RESPONSE_LIMIT);
  const text = shownText(parseHtml(bytes));
  return /html?$/i.test(path) ? text : withoutMarkup(text);
}

/** The share of the content's visible text that `responses` contain. `undefined` if it has none that can be read. */
export async function coverageOf(
  files: Folder,
  content: string,
  responses: Iterable<string>,
): Promise<number | undefined> {
  const overlap = overlapWith(await visibleText(files, content));
  if (!overlap) return undefined;
  for (const path of responses) {
    const bytes = await readFile(files, path, RESPONSE_LIMIT);
    const written = responseText(unlessInvalid(() => decodeText(bytes).text) ?? '');
    // The model may have written the page's markup, Markdown, or text that only looks like either.
    const rendered = unlessInvalid(() => shownText(parseHtml(written))) ?? '';
    for (const text of [written, withoutMarkup(rendered)]) overlap.add(text);
  }
  return overlap.share();
}
