import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes } from 'parse5';
import { InputError } from '../core/errors.js';
import { encodingByBom } from '../core/text.js';
import { count } from '../core/words.js';

export type HtmlNode = DefaultTreeAdapterTypes.Node;
export type HtmlElement = DefaultTreeAdapterTypes.Element;

// Parsing costs depth × length, and a tree costs far more memory than its source.
const MAX_DEPTH = 512;
const MAX_ELEMENTS = 500_000;

export const isElement = (node: HtmlNode): node is HtmlElement => 'tagName' in node;

export const attributeOf = (element: HtmlElement, name: string): string | undefined =>
  element.attrs.find((attribute) => attribute.name === name)?.value;

export const childrenOf = (node: HtmlNode): HtmlNode[] =>
  'childNodes' in node ? node.childNodes : [];

export const ownTextOf = (node: HtmlNode): string => ('value' in node ? node.value : '');

/** The DOM's `textContent`. */
export const textOf = (node: HtmlNode): string =>
  ownTextOf(node) + childrenOf(node).map(textOf).join('');

export function findElements(root: HtmlNode, tagName: string): HtmlElement[] {
  const found: HtmlElement[] = [];
  const visit = (node: HtmlNode): void => {
    if (isElement(node) && node.tagName === tagName) found.push(node);
    childrenOf(node).forEach(visit);
  };
  visit(root);
  return found;
}

const UNSHOWN = new Set([
  'head',
  'title',
  'script',
  'style',
  'noscript',
  'iframe',
  'noembed',
  'noframes',
  'datalist',
  // What these hold is for a browser that lacks them.
  'video',
  'audio',
  'canvas',
  // In SVG.
  'desc',
  'metadata',
]);

/** Whether markup alone keeps an element's text from the reader. What CSS hides cannot be told. */
export const isUnshown = (element: HtmlElement): boolean =>
  UNSHOWN.has(element.tagName) ||
  (element.tagName === 'dialog' && attributeOf(element, 'open') === undefined) ||
  attributeOf(element, 'hidden') !== undefined;

const INLINE = new Set(
  'a abbr b bdi bdo cite code del dfn em i ins kbd mark q s samp small span strong sub sup time u var wbr'.split(
    ' ',
  ),
);

/** Whether it parts the text before it from the text after it. */
export const isBlock = (node: HtmlNode): boolean => isElement(node) && !INLINE.has(node.tagName);

export function shownText(node: HtmlNode): string {
  if (isElement(node) && isUnshown(node)) return '';
  const text = ownTextOf(node) + childrenOf(node).map(shownText).join('');
  return isBlock(node) ? ` ${text} ` : text;
}

export const parseWithOffsets = (source: string): HtmlNode =>
  parseBounded(source, { sourceCodeLocationInfo: true });

interface ParseOptions {
  sourceCodeLocationInfo?: boolean;
  scriptingEnabled?: boolean;
}

function parseBounded(source: string, options: ParseOptions): HtmlNode {
  let [depth, elements] = [0, 0];
  const refuse = (limit: string): never => {
    throw new InputError(`the page is past the limit of ${limit}`, 'Simplify its markup.');
  };
  return parse(source, {
    ...options,
    treeAdapter: {
      ...defaultTreeAdapter,
      createElement(...args) {
        if (++elements > MAX_ELEMENTS) refuse(count(MAX_ELEMENTS, 'element'));
        return defaultTreeAdapter.createElement(...args);
      },
      onItemPush() {
        if (++depth > MAX_DEPTH) refuse(`${MAX_DEPTH} nested elements`);
      },
      onItemPop() {
        depth--;
      },
    },
  });
}

function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Streaming avoids a shortcut in some Node releases that reads windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function declaredEncoding(document: HtmlNode): string | undefined {
  for (const meta of findElements(document, 'meta')) {
    const isHeader = attributeOf(meta, 'http-equiv')?.toLowerCase() === 'content-type';
    const content = (isHeader && attributeOf(meta, 'content')) || '';
    const label =
      attributeOf(meta, 'charset') ?? /charset\s*=\s*["']?([^\s"';]+)/i.exec(content)?.[1];
    if (!label) continue;
    try {
      const { encoding } = new TextDecoder(label);
      // A page that could be read far enough to find this label is not UTF-16, whatever it says.
      return encoding.startsWith('utf-16') ? 'utf-8' : encoding;
    } catch {
      continue;
    }
  }
  return undefined;
}

/** Decodes as a browser does: by BOM, else by `<meta>`, else UTF-8 if it is, else windows-1252. */
export function parseHtml(page: Uint8Array | string, options: ParseOptions = {}): HtmlNode {
  if (typeof page === 'string') return parseBounded(page, options);
  const marked = encodingByBom(page);
  if (marked) return parseBounded(decode(page, marked), options);
  const asUtf8 = decode(page, 'utf-8');
  const document = parseBounded(asUtf8, options);
  const encoding = declaredEncoding(document) ?? (isUtf8(page) ? 'utf-8' : 'windows-1252');
  return encoding === 'utf-8' ? document : parseBounded(decode(page, encoding), options);
}

/** Whether `document` came from bytes that are not UTF-8 and name no other encoding. */
export const isMisdecoded = (page: Uint8Array, document: HtmlNode): boolean =>
  (encodingByBom(page) ?? declaredEncoding(document) ?? 'utf-8') === 'utf-8' && !isUtf8(page);

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
