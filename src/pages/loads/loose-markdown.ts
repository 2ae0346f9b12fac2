import MarkdownIt, { type StateBlock, type StateCore, type StateInline } from 'markdown-it';
import { escapeHtml } from '../../core/markup.js';
import { matchAt } from './tags.js';

// CommonMark leaves a block of HTML as it is. Kramdown, Python-Markdown, MDX and many shortcodes go
// on reading Markdown inside one, and are less strict about addresses. This reads as they do.

export interface Dialect {
  /** There, even `<pre>` holds Markdown. */
  isMdx: boolean;
  indentsAreCode: boolean;
}

type Reader = InstanceType<typeof MarkdownIt>;

/** These hold no Markdown, up to their end tag. */
const VERBATIM = /<(?:(script|style|textarea|pre|code)(?![\w-])|!--)/iy;
/** Also with what CommonMark refuses in one, such as JSX's braces. */
const TAG = /<[a-z][\w.-]{0,99}(?:\s[^<>]{0,2000})?>/iy;
const OPEN_TAG = /^<[a-z][\w.-]{0,99}(?:\s[^<>]*)?$/i;
const FENCE = /^(?:(`{3,})[^`]*$|(~{3,}))/;
/** With a template or a space in its address. */
const IMAGE = /!\[[^\]\n]{0,500}\]\(\s{0,9}([^)\n]{1,2000})\)/y;
const DEFINITION = /^[ \t]{0,99}\[([^\]\n]{1,999})\]:\s{0,99}(\S.{0,2000})/gm;

/** Without its title or size. What a template makes up is taken for an address of the site. */
function addressIn(written: string, reader: Reader): string {
  if (written.startsWith('{')) return `/${written}`;
  const address = /^<([^>]*)>/.exec(written)?.[1] ?? written.replace(/\s["'({=].*/, '');
  return reader.normalizeLink(reader.utils.unescapeAll(address.trim()));
}

/** What ends the verbatim element or comment that starts here, if one does. */
function closingAt(text: string, at: number, { isMdx }: Dialect): RegExp | undefined {
  const [opening, name] = matchAt(VERBATIM, text, at) ?? [];
  if (!opening || (isMdx && /^(pre|code)$/i.test(name ?? ''))) return undefined;
  return new RegExp(name ? `</${name}\\s*>` : '--!?>', 'gi');
}

const lineOf = ({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string =>
  src.slice((bMarks[line] ?? 0) + (tShift[line] ?? 0), eMarks[line]);

/** The line after the first that `isLast`, or the end of the list item or quotation. */
function lineAfter(
  state: StateBlock,
  from: number,
  end: number,
  isLast: (text: string) => boolean,
): number {
  for (let line = from; line < end; line++) {
    if (!state.isEmpty(line) && (state.sCount[line] ?? 0) < state.blkIndent) return line;
    if (isLast(lineOf(state, line))) return line + 1;
  }
  return end;
}

const WHOLE = 'whole_markup';

/** Keeps a verbatim element, a comment or a long tag in one piece, whatever blank lines it has. */
const wholeMarkup =
  (dialect: Dialect) =>
  (state: StateBlock, start: number, end: number, isSilent: boolean): boolean => {
    const first = lineOf(state, start);
    if (/^<code/i.test(first)) return false;
    const closing = closingAt(first, 0, dialect) ?? (OPEN_TAG.test(first) ? />/ : undefined);
    if (!closing || first.search(closing) !== -1) return false;
    if (isSilent) return true;
    state.line = lineAfter(state, start + 1, end, (text) => text.search(closing) !== -1);
    const token = state.push('inline', '', 0);
    token.content = state.getLines(start, state.line, state.blkIndent, false);
    token.info = WHOLE;
    token.children = [];
    return true;
  };

/** Where an indent makes no code, a fence may have any. */
function indentedFence(state: StateBlock, start: number, end: number): boolean {
  const [, backticks, fence = backticks] = FENCE.exec(lineOf(state, start)) ?? [];
  if (!fence) return false;
  const isLast = (text: string): boolean => text.startsWith(fence) && /^[`~]+\s*$/.test(text);
  state.line = lineAfter(state, start + 1, end, isLast);
  return true;
}

function emit(state: StateInline, end: number, html: string, isSilent: boolean): true {
  if (!isSilent) state.push('html_inline', '', 0).content = html;
  state.pos = end;
  return true;
}

const markup =
  (dialect: Dialect) =>
  (state: StateInline, isSilent: boolean): boolean => {
    const { src, pos, posMax } = state;
    if (src[pos] !== '<') return false;
    const closing = closingAt(src, pos, dialect);
    const found = matchAt(closing ?? TAG, src, pos);
    if (!found && !closing) return false;
    const end = Math.min(found ? found.index + found[0].length : posMax, posMax);
    return emit(state, end, src.slice(pos, end), isSilent);
  };

function looseImage(state: StateInline, isSilent: boolean): boolean {
  const [whole, address = ''] = matchAt(IMAGE, state.src, state.pos) ?? [];
  if (!whole || state.pos + whole.length > state.posMax) return false;
  const html = `<img src="${escapeHtml(addressIn(address, state.md))}">`;
  return emit(state, state.pos + whole.length, html, isSilent);
}

/** A link's definition counts on any line of prose. Of two with one name, MDX takes the first, and the others the last. */
const definitions =
  ({ isMdx }: Dialect) =>
  ({ tokens, env, md }: StateCore): void => {
    const all = tokens
      .filter(({ type, info }) => type === 'inline' && info !== WHOLE)
      .flatMap(({ content }) => [...content.matchAll(DEFINITION)])
      .map(
        ([, label = '', address = '']) =>
          [
            md.utils.normalizeReference(label),
            { href: addressIn(address, md), title: '' },
          ] as const,
      );
    env.references = Object.fromEntries(isMdx ? all.reverse() : all);
  };

function readerFor(dialect: Dialect): Reader {
  const reader = new MarkdownIt({ html: true }).disable(['html_block', 'reference']);
  reader.core.ruler.after('block', 'definitions', definitions(dialect));
  reader.block.ruler.after('code', WHOLE, wholeMarkup(dialect), {
    alt: ['paragraph', 'blockquote'],
  });
  reader.inline.ruler.before('html_inline', 'markup', markup(dialect));
  reader.inline.ruler.after('image', 'loose_image', looseImage);
  if (!dialect.indentsAreCode)
    reader.disable('code').block.ruler.after('fence', 'indented_fence', indentedFence);
  return reader;
}

const readers = new Map<string, Reader>();

export function renderLoosely(body: string, dialect: Dialect): string {
  const key = JSON.stringify(dialect);
  const reader = readers.get(key) ?? readerFor(dialect);
  readers.set(key, reader);
  // An indented fence would not end the paragraph above it.
  const text = dialect.indentsAreCode ? body : body.replace(/^(?=[ \t]{1,99}(?:```|~~~))/gm, '\n');
  return reader.render(text);
}
