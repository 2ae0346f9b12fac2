import { splitHeader } from '../header.js';
import { BOXES, dedented } from '../indents.js';
import { renderMarkdown } from '../markdown.js';
import type { Load } from './css.js';
import { withDialectsAsHtml } from './dialect-loads.js';
import { renderLoosely } from './loose-markdown.js';
import { readTemplates } from './templates.js';

const CODE_TAGS =
  /\{\{[<%]\s*highlight\b[^]*?(?:\/highlight\s*[>%]\}\}|$)|\{%-?\s*highlight\b[^]*?(?:endhighlight\s*-?%\}|$)|(?<![^\n])\{%\s*codeblock\b[^]*?(?:endcodeblock\s*%\}|$)/g;
const EMBED =
  /(?:\{\{(?:&lt;|<|%)?|\{%-?|::)\s{0,9}(youtube|vimeo|gist|tweet|twitter|x|instagram)(?:(?<!\{\{ ?\w+|::\w+)\s|[({[])/g;

const OPENINGS = new RegExp(String.raw`${BOXES.source}|^ {0,3}[:~][ \t]+(?=\S)`);
/** Where the indent that code would need is not known: in a component, or a box inside a quotation or a list. */
const ANY_INDENT =
  /^(?:<[A-Z]|:::|[ \t]{0,40}(?:>|[-*+] |\d+\. )[ \t>]{0,40}(?:\[\^[^\]\n]{1,99}\]:|!!! |\?\?\?|=== |: ))/m;
/** Looked for in what is rendered, where a sample of it is text. */
const MARKDOWN_ATTRIBUTE = /<\w[^<>]{0,500}\smarkdown(?![\w-])/;

/**
 * Which generator will read a post is not known, so `pages` are what each kind would make of it.
 * `loads` are those that no page shows.
 */
export function readMarkdown(text: string, isMdx = false): { pages: string[]; loads: Load[] } {
  const { body: source, shortcodes } = readTemplates(splitHeader(text).body.replace(CODE_TAGS, ''));
  // A footnote is text, though it looks like the definition of a link.
  const body = dedented(
    withDialectsAsHtml(source),
    (opening) => opening.replace(':', ' ').trimStart(),
    OPENINGS,
  ).replace(/(\[\^[^\]\n]{1,99}\]):/g, '$1');
  const strict = isMdx ? '' : renderMarkdown(body);
  const indentsAreCode = !isMdx && !ANY_INDENT.test(source) && !MARKDOWN_ATTRIBUTE.test(strict);
  const mayDiffer = !indentsAreCode || /<|\]:/.test(body) || strict.includes('![');
  const pages = [strict, mayDiffer ? renderLoosely(body, { isMdx, indentsAreCode }) : ''];
  if (!isMdx && shortcodes.length > 0)
    pages.push(renderMarkdown(withDialectsAsHtml(shortcodes.join('\n\n'))));
  const embeds = pages.flatMap((html) => [
    ...html.replace(/<code\b[^<]*<\/code>|<!--[^]*?(?:-->|$)/g, '').matchAll(EMBED),
  ]);
  return { pages, loads: embeds.map(([, service = '']) => ({ url: `embed:${service}` })) };
}
