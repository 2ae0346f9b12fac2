import { InputError } from '../../core/errors.js';
import { attributesAt, matchAt, type Tag } from './tags.js';

const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const MAX_ENTITY_LENGTH = 200;

const SKIPPED =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?(?!xml-stylesheet)[^]*?(?:\?>|$)|<\/[^>]*/y;
const NAME = /<([^\s/>!]+)/y;
const DECLARATION = /<!(?:[^"'>[]+|"[^"]*"|'[^']*'){0,100}/y;

/** Drawing programs declare their namespaces so. One that holds markup, or another entity, could build anything. */
function entityIn(declaration: string): [string, string] | undefined {
  if (!/^<!(ENTITY|ATTLIST)/.test(declaration)) return undefined;
  const [, name, , value = ''] =
    /^<!ENTITY\s+([\w.-]+)\s+(["'])([^<&%]*)\2\s*$/.exec(declaration) ?? [];
  if (name && value.length <= MAX_ENTITY_LENGTH) return [name, value];
  throw new InputError('it declares entities or attributes that are not followed');
}

/** Of an SVG or XHTML file. Any prefix can stand for any namespace, so names lose theirs. */
export function xmlTags(xml: string): Tag[] {
  const entities = new Map(PREDEFINED);
  const resolved = (text: string): string =>
    text.replace(/&(#x?)?([\w.-]{1,40});/g, (whole, numeric: string | undefined, name: string) => {
      const code = parseInt(name, numeric === '#x' ? 16 : 10);
      return numeric
        ? code <= 0x10ffff
          ? String.fromCodePoint(code)
          : whole
        : (entities.get(name) ?? whole);
    });
  const local = (name: string): string => name.slice(name.lastIndexOf(':') + 1).toLowerCase();
  const tags: Tag[] = [];
  let reading: Tag | undefined;
  for (let at = 0, next; (next = xml.indexOf('<', at)) !== -1;) {
    if (reading) reading.text = (reading.text ?? '') + resolved(xml.slice(at, next));
    const skipped = matchAt(SKIPPED, xml, next)?.[0];
    const [opening, name = ''] = (!skipped && matchAt(NAME, xml, next)) || [];
    if (skipped) {
      at = next + skipped.length;
      if (reading && skipped.startsWith('<!['))
        reading.text = (reading.text ?? '') + skipped.slice(9, -3);
      if (skipped.startsWith('</')) at++;
      if (skipped.startsWith('</') && local(skipped.slice(2).trim()) === reading?.name)
        reading = undefined;
    } else if (opening) {
      const { pairs, end } = attributesAt(xml, next + opening.length);
      const tag = { name: local(name), attributes: new Map<string, string>() };
      for (const [key, value] of pairs) {
        // Two that differ only in prefix or case both count.
        const own = local(key) === 'href' && key !== 'href' ? 'xlink:href' : key;
        if (tag.attributes.has(own)) tags.push({ ...tag, attributes: new Map(tag.attributes) });
        tag.attributes.set(own, resolved(value));
      }
      tags.push(tag);
      at = end;
      if (['style', 'script'].includes(tag.name) && xml[end - 2] !== '/') reading ??= tag;
    } else {
      const declaration = matchAt(DECLARATION, xml, next)?.[0] ?? '<';
      const entity = entityIn(declaration);
      if (entity && !entities.has(entity[0])) entities.set(...entity);
      at = next + declaration.length;
    }
  }
  return tags;
}
