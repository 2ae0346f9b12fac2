import { splitHeader } from '../header.js';
import { renderMarkdown } from '../markdown.js';
import type { Load } from './css.js';

const CODE_TAGS =
  /\{\{[<%]\s*highlight\b[^]*?(?:\/highlight\s*[>%]\}\}|$)|\{%-?\s*highlight\b[^]*?(?:endhighlight\s*-?%\}|$)/g;
const FIGURE = /\{\{[<%]\s*figure\b([^]{0,2000}?)[>%]\}\}/g;
const EMBED = /(?:\{\{(?:&lt;|<|%)|\{%-?)\s{0,9}(youtube|vimeo|gist|tweet|twitter|x|instagram)\s/g;
const UNRENDERED_IMAGE = /!\[[^\]\n]{0,500}\]\(\s{0,9}([^)\n]{1,2000})\)/g;

/** Generators read more than CommonMark does. `html` is what that makes of it, and `loads` what only they would see. */
export function readMarkdown(text: string): { html: string; loads: Load[] } {
  const body = splitHeader(text)
    .body.replace(CODE_TAGS, '')
    .replace(FIGURE, (_, attributes: string) => `<img${attributes.replace(/\s+/g, ' ')}>`)
    // A footnote is text, though it looks like the definition of a link.
    .replace(/^ {0,3}\[\^[^\]\n]{1,99}\]:/gm, '');
  // In MDX's components and under admonitions, an indented line is no code.
  const html = renderMarkdown(body, { indentsAreCode: !/^(<[A-Z]|!!! |:::)/m.test(body) });
  const prose = html.replace(/<code\b[^<]*<\/code>|<!--[^]*?(?:-->|$)/g, '');
  return {
    html,
    loads: [
      // Inside raw HTML, or with a template in its address.
      ...Array.from(prose.matchAll(UNRENDERED_IMAGE), ([, url = '']) => ({
        url: url.startsWith('{') ? `/${url}` : url.replace(/\s.*/, ''),
      })),
      ...Array.from(prose.matchAll(EMBED), ([, service = '']) => ({ url: `embed:${service}` })),
    ],
  };
}
