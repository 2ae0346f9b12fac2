// A generator runs its templates before it reads a post as Markdown, so they follow rules of their own.

const CODE =
  /^[ \t>]{0,40}(`{3,20}|~{3,20})[^`\n]{0,200}\n[^]*?(?:^[ \t>]{0,40}\1|$(?![^]))|(`{1,3})[^`\n]{1,2000}\2/;
const liquid = (name: string): string => String.raw`\{%-?\s{0,9}${name}\s{0,9}-?%\}`;
const block = (name: string): string =>
  String.raw`${liquid(name)}(?:(?!${liquid(name)})[^])*?${liquid(`end${name}`)}`;

/** Whichever opens first holds the others as text. */
const REGION = new RegExp(
  [
    CODE.source,
    `(?<raw>${block('raw')})`,
    `(?<comment>${block('comment')})`,
    '(?<hidden><!--(?:(?!<!--)[^])*?-->)',
  ].join('|'),
  'gm',
);
const RAW = new RegExp(block('raw'), 'g');
/** Hugo prints one that is commented out. What `{{% %}}` gives is Markdown, and so is text inside code. */
const SHORTCODE = /\{\{<(?!\s{0,9}\/\*)[^]{0,2000}?>\}\}/g;

type Regions = Partial<Record<'raw' | 'comment' | 'hidden', string>>;

/** `body` lacks Liquid's comments, and has no tag inside `raw`. `shortcodes` are those that Hugo runs, which it does inside code too. */
export function readTemplates(source: string): { body: string; shortcodes: string[] } {
  if (!source.includes('{')) return { body: source, shortcodes: [] };
  const rewritten = (change: (found: string, regions: Regions) => string): string =>
    source.replace(REGION, (found, ...rest: unknown[]) => change(found, rest.at(-1) as Regions));
  const live = rewritten((found, { raw, comment, hidden }) =>
    (raw ?? comment ?? hidden) ? '' : found.replace(RAW, ''),
  );
  return {
    body: rewritten((found, { raw, comment }) =>
      comment ? '' : raw ? raw.replace(/\{(?=[{%])/g, '{\u2060') : found,
    ),
    shortcodes: live.match(SHORTCODE) ?? [],
  };
}
