import { decodeHTML } from 'entities';
import { baseName, decodePath } from '../../core/paths.js';
import { END_MAYBE, GAP, maskSource, MAYBE } from '../../pages/text/dialects.js';
import { comparePassages } from '../../pages/text/differences.js';
import { outlineOf } from '../../pages/text/outline.js';
import { readPost, type PostText } from '../../pages/text/post.js';
import { foldText, wordsOf } from '../../pages/text/words.js';

const ADDRESS = /https?:\/\/[^\s"'<>)\]]+|(?<=\]\(\s*<?|\b(?:href|src)=["'])[^\s"'<>)]+/g;
const SHORTCODE = /\{\{[<%](?!\/\*)[^]{0,2000}?[>%]\}\}|\{%-? *include\b[^]{0,2000}?%\}/g;
const UNRENDERED = /<!--[^]*?-->|\{%-? *comment\b[^]*?endcomment *-?%\}/g;

/** What stands between a template's or a component's two tags, which may show it to members alone. */
function enclosedIn(body: string): string {
  let depth = 0;
  return maskSource(body)
    .split(/([\ue001\ue002])/)
    .filter((part) => {
      if (part === MAYBE || part === END_MAYBE)
        depth = Math.max(0, depth + (part === MAYBE ? 1 : -1));
      return depth > 0;
    })
    .join(' ')
    .replace(/[\ue000-\ue002]/g, ' ');
}

/** A generator may rewrite the folders and the ending of the site's own addresses, and add to the name. */
function partsOfAddress(address: string): string[] {
  const path = decodePath(decodeHTML(address));
  const name = baseName(path.replace(/\/?([?#].*)?$/, '')).replace(/(^_?index)?\.\w+$/, '');
  return wordsOf(/^https?:/.test(path) ? path : name);
}

/** The comparison of passages cannot see these, since a generator may make anything of them. */
function firstUnshownInTags(body: string, html: string): string | undefined {
  const rendered = body.replace(UNRENDERED, '');
  const sentences = (rendered.match(SHORTCODE) ?? [])
    .flatMap((tag) => tag.match(/"[^"]*"/g) ?? [])
    .filter((text) => /\S\s+\S+\s+\S|\p{sc=Han}{4}/u.test(text));
  const addresses = enclosedIn(rendered).match(ADDRESS) ?? [];
  const words = [...addresses.flatMap(partsOfAddress), ...sentences.flatMap(wordsOf)];
  if (words.length === 0) return undefined;
  const page = foldText(decodeHTML(html).replace(/(?:%[\da-f]{2})+/gi, decodePath));
  return words.find((word) => !page.includes(word));
}

/** The first words of some text that the page lacks. */
function firstUnshown(post: PostText, html: string): string[] | undefined {
  const outline = outlineOf(html);
  // What a theme folds away, or hands to a script, is published all the same.
  const anywhere = new Set([
    ...outline.blocks.flatMap(({ text }) => wordsOf(text)),
    ...wordsOf(decodeHTML(html)),
  ]);
  const lacking =
    post.passages
      .flatMap(({ text }) => text.split(GAP).flatMap(wordsOf))
      .find((word) => !anywhere.has(word)) ?? firstUnshownInTags(post.body, html);
  if (lacking !== undefined) return [lacking];
  const [altered] = comparePassages(post.passages, outline).differing;
  return altered === undefined ? undefined : wordsOf(altered).slice(0, 3);
}

/**
 * Where a source has text that its page lacks, if it has any. That may be an edit since the build, or something
 * that the generator keeps from readers. Only the line is given, since a log may be public.
 */
export function unshownTextIn(
  path: string,
  source: string,
  html: string,
): { line?: number } | undefined {
  const post = readPost(path, source);
  const words = firstUnshown(post, html);
  if (!words) return undefined;
  const lines = source.split(/\r\n?|\n/);
  const opening = lines.length - post.body.split('\n').length;
  const index = lines.findIndex(
    (line, at) => at >= opening && ` ${wordsOf(line).join(' ')} `.includes(` ${words.join(' ')} `),
  );
  return { line: index === -1 ? undefined : index + 1 };
}
