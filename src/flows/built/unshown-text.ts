import { decodeHTML } from 'entities';
import { GAP } from '../../pages/text/dialects.js';
import { comparePassages } from '../../pages/text/differences.js';
import { outlineOf } from '../../pages/text/outline.js';
import { readPost, type PostText } from '../../pages/text/post.js';
import { wordsOf } from '../../pages/text/words.js';

/** The first words of some text that the page lacks. */
function firstUnshown(post: PostText, html: string): string[] | undefined {
  const outline = outlineOf(html);
  // What a theme folds away, or hands to a script, is published all the same.
  const anywhere = new Set([
    ...outline.blocks.flatMap(({ text }) => wordsOf(text)),
    ...wordsOf(decodeHTML(html)),
  ]);
  const lacking = post.passages
    .flatMap(({ text }) => text.split(GAP).flatMap(wordsOf))
    .find((word) => !anywhere.has(word));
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
