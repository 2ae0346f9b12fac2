import { isObject, stringAt, valueAt } from '../../core/json.js';
import { looseJson } from '../../manifest/claims.js';
import { loadsOfCss, type Load } from './css.js';
import { skimTags, type Tag } from './tags.js';

const REFERENCES = ['href', 'xlink:href'];

/** Tag → the attributes that name what it loads. A link that a reader has to follow is none. */
const ADDRESSES = new Map<string, string[]>([
  ...['img', 'source', 'audio', 'track', 'input', 'embed', 'iframe', 'frame'].map(
    (name): [string, string[]] => [name, ['src']],
  ),
  ['video', ['src', 'poster']],
  ['object', ['data']],
  ['image', ['src', ...REFERENCES]],
  ['script', REFERENCES],
  ['use', REFERENCES],
  ['feimage', REFERENCES],
]);
const FRAMES = ['iframe', 'frame', 'object', 'embed'];
const STYLED = /^(style|fill|stroke|filter|mask|clip-path|cursor|marker(-\w+)?|to|from|values)$/;

/** A browser ignores a value that names no hash it knows, and then loads anything. */
const isIntegrity = (value = ''): boolean =>
  /(?:^|[\t\n\f\r ])sha(?:256|384|512)-[\w+/-]{43,}={0,2}(?:$|[\t\n\f\r ?])/.test(value);

/** An address may hold commas, and ends at white space. */
const candidatesIn = (srcset: string): string[] =>
  Array.from(
    srcset.matchAll(/[^\t\n\f\r ,][^\t\n\f\r ]*(?:(?<!,)[\t\n\f\r ](?:[^,(]+|\([^)]*\)?)*)?/g),
    ([candidate]) => candidate.split(/[\t\n\f\r ]/, 1)[0]?.replace(/,{1,99}$/, '') ?? '',
  );

/** The imports of a module that name a place. Other names take an import map. */
export const importsIn = (script: string): string[] =>
  Array.from(
    script
      .replace(/^[ \t]*\/\/.*/gm, '')
      .matchAll(
        /\b(?:import\s{0,9}\(?|from)\s{0,99}["']((?:\.{0,2}\/|https?:)[^"'\n]{0,2000})["']/gi,
      ),
    ([, url = '']) => url,
  );

function mappedIn(importMap: string): Load[] {
  const map = looseJson(importMap);
  const valuesOf = (table: unknown): unknown[] => Object.values(isObject(table) ? table : {});
  return [valueAt(map, 'imports'), ...valuesOf(valueAt(map, 'scopes'))]
    .flatMap(valuesOf)
    .flatMap((url) =>
      typeof url === 'string'
        ? { url, hasIntegrity: isIntegrity(stringAt(map, 'integrity', url)) }
        : [],
    );
}

function ownLoadsOf({ name, attributes, text = '' }: Tag): Load[] {
  const value = (attribute: string): string => attributes.get(attribute) ?? '';
  const word = (attribute: string): string => value(attribute).trim().toLowerCase();
  switch (name) {
    case 'style':
      return loadsOfCss(text);
    case 'script':
      if (attributes.has('src'))
        return [{ url: value('src'), hasIntegrity: isIntegrity(value('integrity')) }];
      if (word('type') === 'importmap') return mappedIn(text);
      return word('type') === 'module' ? importsIn(text).map((url) => ({ url })) : [];
    case 'link': {
      const rel = word('rel');
      if (!/stylesheet|icon|preload|prefetch|manifest/.test(rel.replace('dns-prefetch', '')))
        return [];
      const hasIntegrity = !/icon|manifest/.test(rel) && isIntegrity(value('integrity'));
      return [
        { url: value('href'), as: rel.includes('stylesheet') ? 'style' : undefined, hasIntegrity },
      ];
    }
    case '?xml-stylesheet':
      return [{ url: value('href'), as: 'style' }];
    case 'iframe':
      return attributes.has('srcdoc')
        ? [
            {
              url: `data:text/html,${encodeURIComponent(value('srcdoc').toWellFormed())}`,
              as: 'page',
            },
          ]
        : [];
    case 'meta': {
      // It puts another page in the article's place.
      const target = /^[\d.\s]*[;,\s]\s*(?:url\s*=\s*)?["']?([^"']+)/i.exec(
        value('content').slice(0, 4000),
      )?.[1];
      return word('http-equiv') === 'refresh' && target ? [{ url: target, as: 'page' }] : [];
    }
    case 'set':
    case 'animate':
      if (!word('attributename').endsWith('href')) return [];
      return ['to', 'from', 'values']
        .flatMap((key) => value(key).split(';'))
        .map((url) => ({ url }));
    default:
      return [];
  }
}

export function loadsOfTag(tag: Tag): Load[] {
  const { name, attributes } = tag;
  let loads = ownLoadsOf(tag);
  for (const [attribute, value] of attributes) {
    if (attribute === 'background' || ADDRESSES.get(name)?.includes(attribute))
      loads.push({ url: value, as: FRAMES.includes(name) ? 'page' : undefined });
    else if (attribute === 'srcset' || attribute === 'imagesrcset')
      loads = loads.concat(candidatesIn(value).map((url) => ({ url })));
    else if (STYLED.test(attribute)) loads = loads.concat(loadsOfCss(value));
  }
  return loads.filter(({ url }) => url !== '');
}

export interface Loads {
  loads: Load[];
  /** What `<base>` names. */
  bases: string[];
}

export const loadsOfTags = (tags: Tag[]): Loads => ({
  loads: tags.flatMap(loadsOfTag),
  bases: tags.flatMap(({ name, attributes }) =>
    name === 'base' ? (attributes.get('href') ?? []) : [],
  ),
});

/** `undefined` where it takes the parser. */
export function skimLoads(markup: string): Loads | undefined {
  try {
    const tags = skimTags(markup);
    return tags && loadsOfTags(tags);
  } catch (error) {
    // A pattern's limit, met by megabytes of one token.
    if (!(error instanceof RangeError)) throw error;
    return undefined;
  }
}
