"use strict";
const {
  matchAt,
  skimTags,
} = require("./pages.loads.tags.js");
const {
  isHtml,
  isMarkdown,
  splitHeader,
} = require("./pages.header.js");
const {
  looseJson,
  looseText,
} = require("./manifest.claims.js");
const {
  sideCarOf,
} = require("./manifest.layout.js");
const {
  baseName,
  decodePath,
  encodePath,
  pathIn,
} = require("./core.paths.js");
const {
  readFile,
} = require("./core.folder.js");
const {
  isObject,
  stringAt,
  valueAt,
} = require("./core.json.js");
const {
  markupOf,
} = require("./core.text.js");
const {
  SIZE_LIMITS,
} = require("./core.limits.js");
const {
  ExplainedError,
  InputError,
} = require("./core.errors.js");
const {
  decodeLeniently,
  utf8,
} = require("./core.bytes.js");

// src/pages/loads/css.ts
var ESCAPE = String.raw`\\(?:[\da-f]{1,6}[\t\n ]?|[^])`;
var quoted = (mark) => String.raw`${mark}([^${mark}\\\n]*(?:${ESCAPE}[^${mark}\\\n]*)*)${mark}?`;
var TOKEN = new RegExp(
  String.raw`/\*[^]*?(?:\*/|$)|${quoted('"')}|${quoted("'")}|([@#]?(?:[\w\x80-\uffff-]+|${ESCAPE})+\(?)|[();{}]`,
  "gi"
);
var BARE_URL = new RegExp(String.raw`(?![\t\n ]*["'])([^)\\]*(?:${ESCAPE}[^)\\]*)*)\)?`, "iy");
var unescaped = (text) => text.replace(
  /\\(?:([\da-f]{1,6})[\t\n ]?|\n|([^]))/gi,
  (_, hex, char) => hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 1114111)) : char ?? ""
);
var TAKES_ADDRESS = /^(url|src|image|(-webkit-)?image-set)\($/;
function loadsOfCss(source) {
  if (!/(?:url|src|image|-set)\(|@import|\\/i.test(source)) return [];
  const css = source.replace(/\r\n?|\f/g, "\n");
  const loads = [];
  const open = [];
  let rule = "";
  const add = (url) => {
    if (rule !== "@namespace")
      loads.push({ url: unescaped(url), as: rule === "@import" ? "style" : void 0 });
  };
  for (let at = 0, found; found = matchAt(TOKEN, css, at); ) {
    const [token, double, single, word] = found;
    at = found.index + token.length;
    const text = double ?? single;
    const name = word === void 0 ? token : unescaped(word).toLowerCase();
    const bare = name === "url(" ? matchAt(BARE_URL, css, at) : null;
    const isInAddress = TAKES_ADDRESS.test(open.at(-1) ?? "");
    if (text !== void 0) {
      if (isInAddress || rule === "@import" && open.length === 0) add(text);
    } else if (bare) {
      add(bare[1]?.trim() ?? "");
      at += bare[0].length;
    } else if (name.endsWith("(") && !token.startsWith("/*")) {
      if (isInAddress && /^(var|attr|if)\($/.test(name)) loads.push({ url: `css:${name})` });
      open.push(name);
    } else if (name === ")") open.pop();
    else if (name.startsWith("@")) rule = name;
    else if (/^[;{}]$/.test(name)) rule = "";
  }
  return loads;
}

// src/pages/loads/tag-loads.ts
var REFERENCES = ["href", "xlink:href"];
var ADDRESSES = new Map([
  ...["img", "source", "audio", "track", "input", "embed", "iframe", "frame"].map(
    (name) => [name, ["src"]]
  ),
  ["video", ["src", "poster"]],
  ["object", ["data"]],
  ["image", ["src", ...REFERENCES]],
  ["script", REFERENCES],
  ["use", REFERENCES],
  ["feimage", REFERENCES]
]);
var FRAMES = ["iframe", "frame", "object", "embed"];
var STYLED = /^(style|fill|stroke|filter|mask|clip-path|cursor|marker(-\w+)?|to|from|values)$/;
var isIntegrity = (value = "") => /(?:^|[\t\n\f\r ])sha(?:256|384|512)-[\w+/-]{43,}={0,2}(?:$|[\t\n\f\r ?])/.test(value);
var candidatesIn = (srcset) => Array.from(
  srcset.matchAll(/[^\t\n\f\r ,][^\t\n\f\r ]*(?:(?<!,)[\t\n\f\r ](?:[^,(]+|\([^)]*\)?)*)?/g),
  ([candidate]) => candidate.split(/[\t\n\f\r ]/, 1)[0]?.replace(/,{1,99}$/, "") ?? ""
);
var importsIn = (script) => Array.from(
  script.matchAll(/\b(?:import|from)\s{0,99}["']((?:\.{0,2}\/|https?:)[^"'\n]{0,2000})["']/gi),
  ([, url = ""]) => url
);
function mappedIn(importMap) {
  const map = looseJson(importMap);
  const valuesOf = (table) => Object.values(isObject(table) ? table : {});
  return [valueAt(map, "imports"), ...valuesOf(valueAt(map, "scopes"))].flatMap(valuesOf).flatMap(
    (url) => typeof url === "string" ? { url, hasIntegrity: isIntegrity(stringAt(map, "integrity", url)) } : []
  );
}
function ownLoadsOf({ name, attributes, text = "" }) {
  const value = (attribute) => attributes.get(attribute) ?? "";
  const word = (attribute) => value(attribute).trim().toLowerCase();
  switch (name) {
    case "style":
      return loadsOfCss(text);
    case "script":
      if (attributes.has("src"))
        return [{ url: value("src"), hasIntegrity: isIntegrity(value("integrity")) }];
      if (word("type") === "importmap") return mappedIn(text);
      return word("type") === "module" ? importsIn(text).map((url) => ({ url })) : [];
    case "link": {
      const rel = word("rel");
      if (!/stylesheet|icon|preload|prefetch|manifest/.test(rel.replace("dns-prefetch", "")))
        return [];
      const hasIntegrity = !/icon|manifest/.test(rel) && isIntegrity(value("integrity"));
      return [
        { url: value("href"), as: rel.includes("stylesheet") ? "style" : void 0, hasIntegrity }
      ];
    }
    case "?xml-stylesheet":
      return [{ url: value("href"), as: "style" }];
    case "iframe":
      return attributes.has("srcdoc") ? [
        {
          url: `data:text/html,${encodeURIComponent(value("srcdoc").toWellFormed())}`,
          as: "page"
        }
      ] : [];
    case "meta": {
      const target = /^[\d.\s]*[;,\s]\s*(?:url\s*=\s*)?["']?([^"']+)/i.exec(
        value("content").slice(0, 4e3)
      )?.[1];
      return word("http-equiv") === "refresh" && target ? [{ url: target, as: "page" }] : [];
    }
    case "set":
    case "animate":
      if (!word("attributename").endsWith("href")) return [];
      return ["to", "from", "values"].flatMap((key) => value(key).split(";")).map((url) => ({ url }));
    default:
      return [];
  }
}
function loadsOfTag(tag) {
  const { name, attributes } = tag;
  let loads = ownLoadsOf(tag);
  for (const [attribute, value] of attributes) {
    if (attribute === "background" || ADDRESSES.get(name)?.includes(attribute))
      loads.push({ url: value, as: FRAMES.includes(name) ? "page" : void 0 });
    else if (attribute === "srcset" || attribute === "imagesrcset")
      loads = loads.concat(candidatesIn(value).map((url) => ({ url })));
    else if (STYLED.test(attribute)) loads = loads.concat(loadsOfCss(value));
  }
  return loads.filter(({ url }) => url !== "");
}

// src/pages/loads/unpinned.ts
function syntaxOf(path) {
  if (/\.(svg|xhtml|xml)$/i.test(path)) return "xml";
  if (/\.css$/i.test(path)) return "css";
  return isHtml(path) ? "html" : isMarkdown(path) ? "markdown" : void 0;
}
var loadsOfTags = (tags) => ({
  loads: tags.flatMap(loadsOfTag),
  bases: tags.flatMap(
    ({ name, attributes }) => name === "base" ? attributes.get("href") ?? [] : []
  )
});
async function loadsOfHtml(page, markup) {
  const skimmed = skimTags(markup);
  const found = skimmed && loadsOfTags(skimmed);
  if (found && (page === markup || found.loads.every(({ url }) => !/[^\t-~]/.test(url))))
    return found;
  return loadsOfTags((await Promise.resolve().then(() => require("./pages.loads.parsed-tags.js"))).parsedTags(page));
}
async function loadsIn(syntax, bytes, markup) {
  if (syntax === "html") return loadsOfHtml(bytes, markup ?? markupOf(bytes));
  const text = looseText(bytes);
  if (syntax === "css") return { loads: loadsOfCss(text), bases: [] };
  if (syntax === "xml") return loadsOfTags((await Promise.resolve().then(() => require("./pages.loads.xml-tags.js"))).xmlTags(text));
  if (!/!\[|</.test(text)) return { loads: [], bases: [] };
  const body = splitHeader(text).body.replace(
    /\{\{[<%]\s*figure\b([^{}]{0,2000}?)[>%]\}\}/g,
    "<img$1>"
  );
  const html = (await Promise.resolve().then(() => require("./pages.markdown.js"))).renderMarkdown(body);
  return loadsOfHtml(html, html);
}
function dataOf(url) {
  const [, type = "", data = ""] = /^([^,]*),([^#]*)/.exec(url) ?? [];
  const binary = Array.from(utf8(data), (byte) => String.fromCharCode(byte)).join("").replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  if (/;\s*base64\s*$/i.test(type)) return decodeLeniently(binary) ?? new Uint8Array();
  return Uint8Array.from(binary, (char) => char.charCodeAt(0));
}
var cleaned = (url) => url.replace(/^[\0- ]+|[\t\n\r]/g, "");
var isRemote = (url) => /^([a-z][a-z\d+.-]*:|[/\\]{2})/i.test(url);
function pathOf(url, from, base = "") {
  const [path, again] = ["a", "b"].map((top) => {
    const { pathname } = new URL(
      url,
      new URL(base, `https://site.invalid/${top}/${encodePath(from)}`)
    );
    return pathname.startsWith(`/${top}/`) ? pathname.slice(3) : void 0;
  });
  if (path === void 0 || path !== again) return void 0;
  return decodePath(path.replace(/(^|\/)$/, "$1index.html"));
}
var MAX_NESTING = 4;
var MAX_BASES = 4;
var servedNameOf = (entry, content) => content.startsWith("../") ? pathIn(sideCarOf(baseName(content)), entry) : entry;
async function surveyLoads(files, listed, page) {
  const [content = "", ...assets] = listed;
  const byServedName = new Map(listed.map((entry) => [servedNameOf(entry, content), entry]));
  const survey = { unpinned: [], unread: [] };
  const due = /* @__PURE__ */ new Map();
  const enqueue = (file, syntax) => {
    if (syntax && !due.has(`${syntax} ${file}`)) due.set(`${syntax} ${file}`, [file, syntax]);
  };
  enqueue(content, syntaxOf(content));
  for (const asset of assets)
    if (!isMarkdown(asset) && !/\.xml$/i.test(asset)) enqueue(asset, syntaxOf(asset));
  async function follow(file, { loads, bases }, depth) {
    if (depth > MAX_NESTING || bases.length > MAX_BASES)
      throw new InputError("it nests too deep, or has too many base addresses");
    for (const { url: written, as, hasIntegrity } of loads) {
      const url = cleaned(written);
      if (/^data:/i.test(url) && as) {
        const syntax = as === "style" ? "css" : /^data:[^,;]*xml/i.test(url) ? "xml" : "html";
        const inner = await loadsIn(syntax, dataOf(url));
        await follow(file, { ...inner, bases: [...bases, ...inner.bases] }, depth + 1);
      }
      if (/^(#|data:|about:|blob:|javascript:)/i.test(url)) continue;
      for (const base of ["", ...bases.map(cleaned)]) {
        const path = isRemote(url) || isRemote(base) ? void 0 : pathOf(url, servedNameOf(file, content), base);
        const entry = path === void 0 ? void 0 : byServedName.get(path);
        if (entry !== void 0) {
          if (as) enqueue(entry, as === "style" ? "css" : syntaxOf(entry));
          continue;
        }
        const place = isRemote(url) || isRemote(base) ? "remote" : path === void 0 || content.startsWith("../") ? "outside" : "unlisted";
        if (!hasIntegrity)
          survey.unpinned.push({ url: isRemote(base) ? `${url} under ${base}` : url, file, place });
        break;
      }
    }
  }
  for (const [file, syntax] of due.values()) {
    try {
      const own = file === content ? page : void 0;
      const bytes = own?.bytes ?? await readFile(files, file, SIZE_LIMITS.page);
      await follow(file, await loadsIn(syntax, bytes, own?.markup), 0);
    } catch (error) {
      if (!(error instanceof ExplainedError || error instanceof RangeError)) throw error;
      survey.unread.push([file, error.message]);
    }
  }
  return survey;
}

module.exports = {
  importsIn,
  syntaxOf,
  cleaned,
  servedNameOf,
  surveyLoads,
};
