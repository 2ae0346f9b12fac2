import { escapeHtml } from '../../core/markup.js';

// What generators load that CommonMark takes for text. Each gets an <img> beside it, which is text too wherever it is code.

/** After a word, since a tag at the start of a line would turn the lines below it into raw HTML. */
const imagesOf = (urls: readonly string[]): string =>
  urls.map((url) => `i<img src="${escapeHtml(url)}">`).join('');

/** A shortcode, a template's tag or call, a component, a directive, or a list of attributes. */
const TAG =
  /\{\{[<%][^]{0,2000}?[>%]\}\}|\{%[^]{0,2000}?%\}|\{\{\s{0,9}\w+\([^]{0,2000}?\}\}|<(?:[A-Z][\w.]*\s|[a-z]+\s(?=[^<>]{0,500}=\{))[^<>]{0,2000}>|(?<!\w):{1,3}[a-z][\w-]{0,40}(?:\[[^\]\n]{0,500}\])?\{[^{}\n]{0,2000}\}|\{:? ?[.#\w][^{}\n]{0,2000}\}/g;
const MEDIA_TAG =
  /^[{<%:\s-]*(?:include\s+["']?)?[\w/-]{0,40}?(?:img|image|figure|picture|photo|video|audio|iframe|embed|script)(?![\w-]*(?:link|url|path))/i;
const LINK_TAG = /^[{<%:\s-]*[\w-]{0,40}?(?:link|ref|button|download)\b/i;
const ARGUMENT =
  /(?:([\w-]{1,40})\s{0,3}[=:](?!\/\/)[\s{[]{0,5}(?![\w-]{1,40}:\s))?(?:"([^"\n]{0,2000})"|'([^'\n]{0,2000})'|`([^`]{0,2000})`|([^\s"'`<>{}[\](),=]{1,2000}(?:=[^\s"'<>{}(),]{0,999})*))/g;
const SOURCE =
  /^(?:(?:data-)?src|img|image|photo|video|poster|cover|thumb(?:nail)?|(?:data-)?background)(?:[-_]?(?:image|url|src|path))?s?$/i;
const MEDIA_FILE = /\.(?:a?png|jpe?g|gif|webp|avif|svg|mp[34]|webm|og[gv]|wav|m4a)(?:[?#]|$)/i;

function addressesIn(tag: string): string[] {
  // Hugo prints a shortcode that is commented out.
  if (/^\{\{[<%]\/\*/.test(tag)) return [];
  const [isMedia, isLink] = [MEDIA_TAG.test(tag), LINK_TAG.test(tag)];
  return Array.from(tag.matchAll(ARGUMENT)).flatMap(([, name, double, single, raw, bare]) => {
    const value = (double ?? single ?? raw ?? bare ?? '').trim();
    const styled = /\burl\(\s*["']?([^"')]+)/.exec(value)?.[1];
    if (styled !== undefined) return styled;
    // A component may render an argument as Markdown.
    const pictured = /!\[[^\]]{0,500}\]\(\s*<?([^\s)>]+)/.exec(value)?.[1];
    if (pictured !== undefined) return pictured;
    const isRemote = /^(?:https?:)?\/\//i.test(value);
    const isAddress = isRemote || MEDIA_FILE.test(value) || value.startsWith('/');
    if (name !== undefined && SOURCE.test(name)) return isAddress ? value : [];
    if (isLink || value.includes(' ') || /href|link|^to$/i.test(name ?? '')) return [];
    if (isRemote && MEDIA_FILE.test(value)) return value;
    const isTarget = name === undefined || /^(url|path|file)$/i.test(name);
    return isMedia && isTarget && (isRemote || MEDIA_FILE.test(value)) ? value : [];
  });
}

/** MyST's and Pandoc's, which hold an image, markup or prose, and no code. */
const FENCED_DIRECTIVE =
  /^( {0,3})(`{3,20}|~{3,20}|:{3,20}) ?(?:\{|ad-)(=html|raw|image|figure|iframe|video|note|tip|hint|important|warning|caution|attention|danger|seealso|admonition|dropdown|margin|sidebar|card|grid[\w-]*|tab-\w+|(?<=ad-)\w+)\}?(.*)\n([^]*?)(?:^\1\2|$(?![^]))/gm;
const MAX_NESTING = 3;

function unfenced(body: string, depth = 0): string {
  return body.replace(
    FENCED_DIRECTIVE,
    (...[, , , name = '', argument = '', inner = '']: string[]) => {
      const urls = /^(image|figure|iframe|video)$/.test(name) ? [argument.trim()] : [];
      return `${imagesOf(urls)}\n\n${depth < MAX_NESTING ? unfenced(inner, depth + 1) : inner}\n`;
    },
  );
}

export const withDialectsAsHtml = (body: string): string =>
  unfenced(body)
    .replace(TAG, (tag) => tag + imagesOf(addressesIn(tag)))
    .replace(/^import\s[^"';]{0,500}["'](https?:[^"'\n]{1,2000})["']/gm, (_, url: string) =>
      imagesOf([url]),
    )
    // JSX gives an attribute its text in braces.
    .replace(/(\s(?:src|srcset|poster)=)\{\s{0,3}["'`]([^"'`\n]{1,2000})["'`]\s{0,3}\}/gi, '$1"$2"')
    .replace(/!\[\[([^\]|#\n]{1,500})[^\]\n]{0,200}\]\]/g, (_, url: string) => imagesOf([url]))
    .replace(/^[ \t]{0,40}-+8<-+ +["'](https?:[^"'\n]{1,2000})["']/gm, (_, url: string) =>
      imagesOf([url]),
    )
    // Pandoc's raw markup, inside a line.
    .replace(/`([^`\n]{1,2000})`\{=html\}/g, '$1');
