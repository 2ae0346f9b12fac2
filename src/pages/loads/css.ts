import { matchAt } from './tags.js';

export interface Load {
  url: string;
  /** What it is read as, where that may load more. */
  as?: 'style' | 'page';
  /** The browser holds it against a hash. */
  hasIntegrity?: boolean;
}

const ESCAPE = String.raw`\\(?:[\da-f]{1,6}[\t\n ]?|[^])`;
const quoted = (mark: string): string =>
  String.raw`${mark}([^${mark}\\\n]*(?:${ESCAPE}[^${mark}\\\n]*)*)${mark}?`;
const TOKEN = new RegExp(
  String.raw`/\*[^]*?(?:\*/|$)|${quoted('"')}|${quoted("'")}|([@#]?(?:[\w\x80-\uffff-]+|${ESCAPE})+\(?)|[();{}]`,
  'gi',
);
const BARE_URL = new RegExp(String.raw`(?![\t\n ]*["'])([^)\\]*(?:${ESCAPE}[^)\\]*)*)\)?`, 'iy');

const unescaped = (text: string): string =>
  text.replace(
    /\\(?:([\da-f]{1,6})[\t\n ]?|\n|([^]))/gi,
    (_, hex: string | undefined, char: string | undefined) =>
      hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : (char ?? ''),
  );

/** In these, a string is an address. */
const TAKES_ADDRESS = /^(url|src|image|(-webkit-)?image-set)\($/;

/** What a style sheet, or a `style` attribute, loads. */
export function loadsOfCss(source: string): Load[] {
  if (!source.includes('\\') && !/url\(|src\(|image\(|-set\(|@import/i.test(source)) return [];
  const css = source.replace(/\r\n?|\f/g, '\n');
  const loads: Load[] = [];
  const open: string[] = [];
  let rule = '';
  const add = (url: string): void => {
    if (rule !== '@namespace')
      loads.push({ url: unescaped(url), as: rule === '@import' ? 'style' : undefined });
  };
  for (let at = 0, found; (found = matchAt(TOKEN, css, at));) {
    const [token, double, single, word] = found;
    at = found.index + token.length;
    const text = double ?? single;
    const name = word === undefined ? token : unescaped(word).toLowerCase();
    const bare = name === 'url(' ? matchAt(BARE_URL, css, at) : null;
    const isInAddress = TAKES_ADDRESS.test(open.at(-1) ?? '');
    if (text !== undefined) {
      if (isInAddress || (rule === '@import' && open.length === 0)) add(text);
    } else if (bare) {
      add(bare[1]?.trim() ?? '');
      at += bare[0].length;
    } else if (name.endsWith('(') && !token.startsWith('/*')) {
      if (isInAddress && /^(var|attr|if)\($/.test(name)) loads.push({ url: `css:${name})` });
      open.push(name);
    } else if (name === ')') open.pop();
    else if (name.startsWith('@')) rule = name;
    else if (/^[;{}]$/.test(name)) rule = '';
  }
  return loads;
}
