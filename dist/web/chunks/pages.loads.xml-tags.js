import {
  attributesAt,
  matchAt
} from "./web.article.js";
import "./web.trust-root.js";
import {
  InputError
} from "./web.frame.js";

// src/pages/loads/xml-tags.ts
var PREDEFINED = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));
var MAX_ENTITY_LENGTH = 200;
var SKIPPED = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?(?!xml-stylesheet)[^]*?(?:\?>|$)|<\/[^>]*/y;
var NAME = /<([^\s/>!]+)/y;
var DECLARATION = /<!(?:[^"'>[]+|"[^"]*"|'[^']*'){0,100}/y;
function entityIn(declaration) {
  if (!/^<!(ENTITY|ATTLIST)/.test(declaration)) return void 0;
  const [, name, , value = ""] = /^<!ENTITY\s+([\w.-]+)\s+(["'])([^<&%]*)\2\s*$/.exec(declaration) ?? [];
  if (name && value.length <= MAX_ENTITY_LENGTH) return [name, value];
  throw new InputError("it declares entities or attributes that are not followed");
}
function xmlTags(xml) {
  const entities = new Map(PREDEFINED);
  const resolved = (text) => text.replace(/&(#x?)?([\w.-]{1,40});/g, (whole, numeric, name) => {
    const code = parseInt(name, numeric === "#x" ? 16 : 10);
    return numeric ? code <= 1114111 ? String.fromCodePoint(code) : whole : entities.get(name) ?? whole;
  });
  const local = (name) => name.slice(name.lastIndexOf(":") + 1).toLowerCase();
  const tags = [];
  let reading;
  for (let at = 0, next; (next = xml.indexOf("<", at)) !== -1; ) {
    if (reading) reading.text = (reading.text ?? "") + resolved(xml.slice(at, next));
    const skipped = matchAt(SKIPPED, xml, next)?.[0];
    const [opening, name = ""] = !skipped && matchAt(NAME, xml, next) || [];
    if (skipped) {
      at = next + skipped.length;
      if (reading && skipped.startsWith("<!["))
        reading.text = (reading.text ?? "") + skipped.slice(9, -3);
      if (skipped.startsWith("</")) at++;
      if (skipped.startsWith("</") && local(skipped.slice(2).trim()) === reading?.name)
        reading = void 0;
    } else if (opening) {
      const { pairs, end } = attributesAt(xml, next + opening.length);
      const tag = { name: local(name), attributes: /* @__PURE__ */ new Map() };
      for (const [key, value] of pairs) {
        const own = local(key) === "href" && key !== "href" ? "xlink:href" : key;
        if (tag.attributes.has(own)) tags.push({ ...tag, attributes: new Map(tag.attributes) });
        tag.attributes.set(own, resolved(value));
      }
      tags.push(tag);
      at = end;
      if (["style", "script"].includes(tag.name) && xml[end - 2] !== "/") reading ??= tag;
    } else {
      const declaration = matchAt(DECLARATION, xml, next)?.[0] ?? "<";
      const entity = entityIn(declaration);
      if (entity && !entities.has(entity[0])) entities.set(...entity);
      at = next + declaration.length;
    }
  }
  return tags;
}
export {
  xmlTags
};
