"use strict";
const {
  BOXES,
  dedented,
} = require("./pages.indents.js");
const {
  escapeHtml,
} = require("./core.markup.js");
const {
  matchAt,
  splitHeader,
} = require("./checks.js");
require("./manifest.js");
require("./core.js");
const {
  renderMarkdown,
} = require("./pages.markdown.shared.js");

// src/pages/loads/dialect-loads.ts
var imagesOf = (urls) => urls.map((url) => `i<img src="${escapeHtml(url)}">`).join("");
var TAG = /\{\{[<%][^]{0,2000}?[>%]\}\}|\{%[^]{0,2000}?%\}|\{\{\s{0,9}\w+\([^]{0,2000}?\}\}|<(?:[A-Z][\w.]*\s|[a-z]+\s(?=[^<>]{0,500}=\{))[^<>]{0,2000}>|(?<!\w):{1,3}[a-z][\w-]{0,40}(?:\[[^\]\n]{0,500}\])?\{[^{}\n]{0,2000}\}|\{:? ?[.#\w][^{}\n]{0,2000}\}/g;
var MEDIA_TAG = /^[{<%:\s-]*(?:include\s+["']?)?[\w/-]{0,40}?(?:img|image|figure|picture|photo|video|audio|iframe|embed|script)(?![\w-]*(?:link|url|path))/i;
var LINK_TAG = /^[{<%:\s-]*[\w-]{0,40}?(?:link|ref|button|download)\b/i;
var ARGUMENT = /(?:([\w-]{1,40})\s{0,3}[=:](?!\/\/)[\s{[]{0,5}(?![\w-]{1,40}:\s))?(?:"([^"\n]{0,2000})"|'([^'\n]{0,2000})'|`([^`]{0,2000})`|([^\s"'`<>{}[\](),=]{1,2000}(?:=[^\s"'<>{}(),]{0,999})*))/g;
var SOURCE = /^(?:(?:data-)?src|img|image|photo|video|poster|cover|thumb(?:nail)?|(?:data-)?background)(?:[-_]?(?:image|url|src|path))?s?$/i;
var MEDIA_FILE = /\.(?:a?png|jpe?g|gif|webp|avif|svg|mp[34]|webm|og[gv]|wav|m4a)(?:[?#]|$)/i;
function addressesIn(tag) {
  if (/^\{\{[<%]\/\*/.test(tag)) return [];
  const [isMedia, isLink] = [MEDIA_TAG.test(tag), LINK_TAG.test(tag)];
  return Array.from(tag.matchAll(ARGUMENT)).flatMap(([, name, double, single, raw, bare]) => {
    const value = (double ?? single ?? raw ?? bare ?? "").trim();
    const styled = /\burl\(\s*["']?([^"')]+)/.exec(value)?.[1];
    if (styled !== void 0) return styled;
    const pictured = /!\[[^\]]{0,500}\]\(\s*<?([^\s)>]+)/.exec(value)?.[1];
    if (pictured !== void 0) return pictured;
    const isRemote = /^(?:https?:)?\/\//i.test(value);
    const isAddress = isRemote || MEDIA_FILE.test(value) || value.startsWith("/");
    if (name !== void 0 && SOURCE.test(name)) return isAddress ? value : [];
    if (isLink || value.includes(" ") || /href|link|^to$/i.test(name ?? "")) return [];
    if (isRemote && MEDIA_FILE.test(value)) return value;
    const isTarget = name === void 0 || /^(url|path|file)$/i.test(name);
    return isMedia && isTarget && (isRemote || MEDIA_FILE.test(value)) ? value : [];
  });
}
var FENCED_DIRECTIVE = /^( {0,3})(`{3,20}|~{3,20}|:{3,20}) ?(?:\{|ad-)(=html|raw|image|figure|iframe|video|note|tip|hint|important|warning|caution|attention|danger|seealso|admonition|dropdown|margin|sidebar|card|grid[\w-]*|tab-\w+|(?<=ad-)\w+)\}?(.*)\n([^]*?)(?:^\1\2|$(?![^]))/gm;
var MAX_NESTING = 3;
function unfenced(body, depth = 0) {
  return body.replace(
    FENCED_DIRECTIVE,
    (...[, , , name = "", argument = "", inner = ""]) => {
      const urls = /^(image|figure|iframe|video)$/.test(name) ? [argument.trim()] : [];
      return `${imagesOf(urls)}

${depth < MAX_NESTING ? unfenced(inner, depth + 1) : inner}
`;
    }
  );
}
var withDialectsAsHtml = (body) => unfenced(body).replace(TAG, (tag) => tag + imagesOf(addressesIn(tag))).replace(
  /^import\s[^"';]{0,500}["'](https?:[^"'\n]{1,2000})["']/gm,
  (_, url) => imagesOf([url])
).replace(/(\s(?:src|srcset|poster)=)\{\s{0,3}["'`]([^"'`\n]{1,2000})["'`]\s{0,3}\}/gi, '$1"$2"').replace(/!\[\[([^\]|#\n]{1,500})[^\]\n]{0,200}\]\]/g, (_, url) => imagesOf([url])).replace(
  /^[ \t]{0,40}-+8<-+ +["'](https?:[^"'\n]{1,2000})["']/gm,
  (_, url) => imagesOf([url])
).replace(/`([^`\n]{1,2000})`\{=html\}/g, "$1");

// src/pages/loads/loose-markdown.ts
const {
  default: MarkdownIt,
} = require("../vendor/markdown-it.js");
var VERBATIM = /<(?:(script|style|textarea|pre|code)(?![\w-])|!--)/iy;
var TAG2 = /<[a-z][\w.-]{0,99}(?:\s[^<>]{0,2000})?>/iy;
var OPEN_TAG = /^<[a-z][\w.-]{0,99}(?:\s[^<>]*)?$/i;
var FENCE = /^(?:(`{3,})[^`]*$|(~{3,}))/;
var IMAGE = /!\[[^\]\n]{0,500}\]\(\s{0,9}([^)\n]{1,2000})\)/y;
var DEFINITION = /^[ \t]{0,99}\[([^\]\n]{1,999})\]:\s{0,99}(\S.{0,2000})/gm;
function addressIn(written, reader) {
  if (written.startsWith("{")) return `/${written}`;
  const address = /^<([^>]*)>/.exec(written)?.[1] ?? written.replace(/\s["'({=].*/, "");
  return reader.normalizeLink(reader.utils.unescapeAll(address.trim()));
}
function closingAt(text, at, { isMdx }) {
  const [opening, name] = matchAt(VERBATIM, text, at) ?? [];
  if (!opening || isMdx && /^(pre|code)$/i.test(name ?? "")) return void 0;
  return new RegExp(name ? `</${name}\\s*>` : "--!?>", "gi");
}
var lineOf = ({ src, bMarks, tShift, eMarks }, line) => src.slice((bMarks[line] ?? 0) + (tShift[line] ?? 0), eMarks[line]);
function lineAfter(state, from, end, isLast) {
  for (let line = from; line < end; line++) {
    if (!state.isEmpty(line) && (state.sCount[line] ?? 0) < state.blkIndent) return line;
    if (isLast(lineOf(state, line))) return line + 1;
  }
  return end;
}
var WHOLE = "whole_markup";
var wholeMarkup = (dialect) => (state, start, end, isSilent) => {
  const first = lineOf(state, start);
  if (/^<code/i.test(first)) return false;
  const closing = closingAt(first, 0, dialect) ?? (OPEN_TAG.test(first) ? />/ : void 0);
  if (!closing || first.search(closing) !== -1) return false;
  if (isSilent) return true;
  state.line = lineAfter(state, start + 1, end, (text) => text.search(closing) !== -1);
  const token = state.push("inline", "", 0);
  token.content = state.getLines(start, state.line, state.blkIndent, false);
  token.info = WHOLE;
  token.children = [];
  return true;
};
function indentedFence(state, start, end) {
  const [, backticks, fence = backticks] = FENCE.exec(lineOf(state, start)) ?? [];
  if (!fence) return false;
  const isLast = (text) => text.startsWith(fence) && /^[`~]+\s*$/.test(text);
  state.line = lineAfter(state, start + 1, end, isLast);
  return true;
}
function emit(state, end, html, isSilent) {
  if (!isSilent) state.push("html_inline", "", 0).content = html;
  state.pos = end;
  return true;
}
var markup = (dialect) => (state, isSilent) => {
  const { src, pos, posMax } = state;
  if (src[pos] !== "<") return false;
  const closing = closingAt(src, pos, dialect);
  const found = matchAt(closing ?? TAG2, src, pos);
  if (!found && !closing) return false;
  const end = Math.min(found ? found.index + found[0].length : posMax, posMax);
  return emit(state, end, src.slice(pos, end), isSilent);
};
function looseImage(state, isSilent) {
  const [whole, address = ""] = matchAt(IMAGE, state.src, state.pos) ?? [];
  if (!whole || state.pos + whole.length > state.posMax) return false;
  const html = `<img src="${escapeHtml(addressIn(address, state.md))}">`;
  return emit(state, state.pos + whole.length, html, isSilent);
}
var definitions = ({ isMdx }) => ({ tokens, env, md }) => {
  const all = tokens.filter(({ type, info }) => type === "inline" && info !== WHOLE).flatMap(({ content }) => [...content.matchAll(DEFINITION)]).map(
    ([, label = "", address = ""]) => [
      md.utils.normalizeReference(label),
      { href: addressIn(address, md), title: "" }
    ]
  );
  env.references = Object.fromEntries(isMdx ? all.reverse() : all);
};
function readerFor(dialect) {
  const reader = new MarkdownIt({ html: true }).disable(["html_block", "reference"]);
  reader.core.ruler.after("block", "definitions", definitions(dialect));
  reader.block.ruler.after("code", WHOLE, wholeMarkup(dialect), {
    alt: ["paragraph", "blockquote"]
  });
  reader.inline.ruler.before("html_inline", "markup", markup(dialect));
  reader.inline.ruler.after("image", "loose_image", looseImage);
  if (!dialect.indentsAreCode)
    reader.disable("code").block.ruler.after("fence", "indented_fence", indentedFence);
  return reader;
}
var readers = /* @__PURE__ */ new Map();
function renderLoosely(body, dialect) {
  const key = JSON.stringify(dialect);
  const reader = readers.get(key) ?? readerFor(dialect);
  readers.set(key, reader);
  const text = dialect.indentsAreCode ? body : body.replace(/^(?=[ \t]{1,99}(?:```|~~~))/gm, "\n");
  return reader.render(text);
}

// src/pages/loads/templates.ts
var CODE = /^[ \t>]{0,40}(`{3,20}|~{3,20})[^`\n]{0,200}\n[^]*?(?:^[ \t>]{0,40}\1|$(?![^]))|(`{1,3})[^`\n]{1,2000}\2/;
var liquid = (name) => String.raw`\{%-?\s{0,9}${name}\s{0,9}-?%\}`;
var block = (name) => String.raw`${liquid(name)}(?:(?!${liquid(name)})[^])*?${liquid(`end${name}`)}`;
var REGION = new RegExp(
  [
    CODE.source,
    `(?<raw>${block("raw")})`,
    `(?<comment>${block("comment")})`,
    "(?<hidden><!--(?:(?!<!--)[^])*?-->)"
  ].join("|"),
  "gm"
);
var RAW = new RegExp(block("raw"), "g");
var SHORTCODE = /\{\{<(?!\s{0,9}\/\*)[^]{0,2000}?>\}\}/g;
function readTemplates(source) {
  if (!source.includes("{")) return { body: source, shortcodes: [] };
  const rewritten = (change) => source.replace(REGION, (found, ...rest) => change(found, rest.at(-1)));
  const live = rewritten(
    (found, { raw, comment, hidden }) => raw ?? comment ?? hidden ? "" : found.replace(RAW, "")
  );
  return {
    body: rewritten(
      (found, { raw, comment }) => comment ? "" : raw ? raw.replace(/\{(?=[{%])/g, "{⁠") : found
    ),
    shortcodes: live.match(SHORTCODE) ?? []
  };
}

// src/pages/loads/markdown-loads.ts
var CODE_TAGS = /\{\{[<%]\s*highlight\b[^]*?(?:\/highlight\s*[>%]\}\}|$)|\{%-?\s*highlight\b[^]*?(?:endhighlight\s*-?%\}|$)|(?<![^\n])\{%\s*codeblock\b[^]*?(?:endcodeblock\s*%\}|$)/g;
var EMBED = /(?:\{\{(?:&lt;|<|%)?|\{%-?|::)\s{0,9}(youtube|vimeo|gist|tweet|twitter|x|instagram)(?:(?<!\{\{ ?\w+|::\w+)\s|[({[])/g;
var OPENINGS = new RegExp(String.raw`${BOXES.source}|^ {0,3}[:~][ \t]+(?=\S)`);
var ANY_INDENT = /^(?:<[A-Z]|:::|[ \t]{0,40}(?:>|[-*+] |\d+\. )[ \t>]{0,40}(?:\[\^[^\]\n]{1,99}\]:|!!! |\?\?\?|=== |: ))/m;
var MARKDOWN_ATTRIBUTE = /<\w[^<>]{0,500}\smarkdown(?![\w-])/;
function readMarkdown(text, isMdx = false) {
  const { body: source, shortcodes } = readTemplates(splitHeader(text).body.replace(CODE_TAGS, ""));
  const body = dedented(
    withDialectsAsHtml(source),
    (opening) => opening.replace(":", " ").trimStart(),
    OPENINGS
  ).replace(/(\[\^[^\]\n]{1,99}\]):/g, "$1");
  const strict = isMdx ? "" : renderMarkdown(body);
  const indentsAreCode = !isMdx && !ANY_INDENT.test(source) && !MARKDOWN_ATTRIBUTE.test(strict);
  const mayDiffer = !indentsAreCode || /<|\]:/.test(body) || strict.includes("![");
  const pages = [strict, mayDiffer ? renderLoosely(body, { isMdx, indentsAreCode }) : ""];
  if (!isMdx && shortcodes.length > 0)
    pages.push(renderMarkdown(withDialectsAsHtml(shortcodes.join("\n\n"))));
  const embeds = pages.flatMap((html) => [
    ...html.replace(/<code\b[^<]*<\/code>|<!--[^]*?(?:-->|$)/g, "").matchAll(EMBED)
  ]);
  return { pages, loads: embeds.map(([, service = ""]) => ({ url: `embed:${service}` })) };
}
module.exports = {
  readMarkdown,
};
