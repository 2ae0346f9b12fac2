// The start tags that can load something, found without building a tree.

export interface Tag {
  name: string;
  attributes: Map<string, string>;
  /** Of a style or a script. */
  text?: string;
}

const SPACE = String.raw`\t\n\f\r `;
/** What these hold is text, and no markup. */
const RAW = [
  'script',
  'style',
  'title',
  'textarea',
  'xmp',
  'iframe',
  'noembed',
  'noframes',
  'noscript',
];
/** Inside or after these, that depends on the tree. */
const UNSETTLING = ['math', 'foreignobject', 'desc', 'select', 'frameset', 'col'];
const LOADING =
  'link img image source video audio track input frame embed object use feimage base meta set animate'.split(
    ' ',
  );

const NOTABLE = [...RAW, ...UNSETTLING, ...LOADING, 'svg'].join('|');
const HARMLESS = String.raw`[^"(&\\]*(?:\((?<=(?:var|rgba?|hsla?|calc)\()[^"(&\\]*){0,16}`;
/** Text, and tags that plainly load nothing. Nearly all of a page goes by in this one pattern. */
const PLAIN = new RegExp(
  String.raw`(?:[^<]+|</(?!svg)[a-z][a-z\d]*>|<(?!(?:${NOTABLE})[${SPACE}/>])[a-z][a-z\d]*(?: (?!background)[\w-]+="${HARMLESS}"){0,16}>){0,512}`,
  'iy',
);
const NAME = new RegExp(`</?([a-z][^${SPACE}/>]*)`, 'iy');
const ATTRIBUTE = new RegExp(
  `[${SPACE}/]*(?:([^${SPACE}/>][^${SPACE}/>=]*)(?:[${SPACE}]*=[${SPACE}]*(?:"([^"]*)"?|'([^']*)'?|([^${SPACE}>]*)))?|>|$)`,
  'y',
);
const COMMENT = /<!--(?:-?>|[^]*?(?:--!?>|$))|<[!?/][^>]*>?|</y;
const CLOSINGS = new Map(RAW.map((name) => [name, new RegExp(`</${name}[${SPACE}/>]`, 'gi')]));

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** In the order written, with repeats. `end` is past the tag. */
export function attributesAt(
  text: string,
  offset: number,
): { pairs: [string, string][]; end: number } {
  const pairs: [string, string][] = [];
  for (let end = offset; ;) {
    const [found = '', name, double, single, bare] = matchAt(ATTRIBUTE, text, end) ?? [];
    end += found.length;
    if (name === undefined) return { pairs, end };
    pairs.push([name.toLowerCase(), double ?? single ?? bare ?? '']);
  }
}

/** `&amp;`, and the `&` between the fields of a query, are all that is read here. */
const hasReference = (value: string): boolean =>
  value.includes('&') && /&(?!amp;|\w+=|\s)/.test(value);

/** Words for people, which load nothing however they are spelt. */
const isProse = (tag: string, attribute: string): boolean =>
  attribute === 'alt' ||
  attribute === 'title' ||
  attribute.startsWith('data-') ||
  (tag === 'a' && attribute === 'href');

/** `undefined` for the rare page whose reading depends on its tree, or on the table of character references. */
export function skimTags(html: string): Tag[] | undefined {
  // ISO-2022-JP can spell markup with escapes in it.
  if (html.includes('\x1b') || html.includes('\0')) return undefined;
  const tags: Tag[] = [];
  let [openSvgs, isUnsettled] = [0, false];
  for (let at = 0; at < html.length;) {
    PLAIN.lastIndex = at;
    PLAIN.test(html);
    if (PLAIN.lastIndex > at) {
      at = PLAIN.lastIndex;
      continue;
    }
    const isInDoubt = isUnsettled || openSvgs > 0;
    const [opening, written = ''] = matchAt(NAME, html, at) ?? [];
    if (!opening) {
      if (isInDoubt && html.startsWith('<![CDATA[', at)) return undefined;
      at += matchAt(COMMENT, html, at)?.[0].length ?? 1;
      continue;
    }
    const name = written.toLowerCase();
    const { pairs, end } = attributesAt(html, at + opening.length);
    at = end;
    if (opening[1] === '/') {
      if (name === 'svg' && openSvgs > 0) openSvgs--;
      continue;
    }
    const tag: Tag = { name, attributes: new Map() };
    for (const [attribute, value] of pairs) {
      if (tag.attributes.has(attribute) || isProse(name, attribute)) continue;
      if (hasReference(value)) return undefined;
      tag.attributes.set(attribute, value.replaceAll('&amp;', '&'));
    }
    tags.push(tag);
    if (name === 'svg') openSvgs++;
    isUnsettled ||= UNSETTLING.includes(name);

    const closing = CLOSINGS.get(name);
    if (!closing) continue;
    const text = html.slice(at, matchAt(closing, html, at)?.index);
    at += text.length;
    const mayBeMarkup =
      (isInDoubt || name === 'noscript') &&
      (name === 'style' ? /<[a-z!/?]|&/i : /<[a-z!/?]/i).test(text);
    // In a script, `<!--` can put off its end.
    if (mayBeMarkup || (name === 'script' && text.includes('<!--'))) return undefined;
    tag.text = text;
  }
  return tags;
}
