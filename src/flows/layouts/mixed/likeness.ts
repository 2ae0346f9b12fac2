import { once } from '../../../core/async.js';
import { ignoreInvalid } from '../../../core/errors.js';
import { readOpening, type Folder } from '../../../core/folder.js';
import { SIZE_LIMITS } from '../../../core/limits.js';
import { looseText } from '../../../manifest/claims.js';
import { splitHeader } from '../../../pages/header.js';
import { isPost } from '../../../pages/kinds.js';
import type { Tree } from '../../ports.js';
import { openPost } from './posts.js';

const RUN = 5;
const ENOUGH = 200_000;

/** Every run of a few words in a post's text. Front matter, markup and spacing leave them as they are. */
export async function phrasesOf(files: Folder, entry: string): Promise<Set<string>> {
  const read = async (): Promise<string> =>
    splitHeader(looseText(await readOpening(files, entry, SIZE_LIMITS.page.bytes))).body;
  const text =
    (await read().catch(ignoreInvalid))
      ?.replace(/<(script|style)\b[^<]*|<[^<>]*>/gi, ' ')
      .slice(0, ENOUGH) ?? '';
  const words = text.toLowerCase().match(/\p{Script=Han}|[^\P{L}\p{Script=Han}]+|\p{N}+/gu) ?? [];
  const starts = words.length === 0 ? 0 : Math.max(1, words.length - RUN + 1);
  return new Set(
    Array.from({ length: starts }, (_, start) => words.slice(start, start + RUN).join(' ')),
  );
}

/** A phrase that more files have than this tells none of them apart, and would make the search quadratic. */
const MOST_HOLDERS = 64;

/** For some phrases, which of `paths` have over half of them, and what share. The closest comes first. */
export function holdersAmong(
  tree: Tree,
  paths: () => Promise<string[]>,
): (phrases: () => Promise<ReadonlySet<string>>) => Promise<[path: string, share: number][]> {
  const index = once(async () => {
    const holders = new Map<string, string[]>();
    for (const path of await paths()) {
      for (const phrase of await phrasesOf(...(await openPost(tree, path)))) {
        const known = holders.get(phrase);
        if (!known) holders.set(phrase, [path]);
        else if (known.length < MOST_HOLDERS) known.push(path);
      }
    }
    return holders;
  });
  return async (read) => {
    const holders = await index();
    const phrases = holders.size > 0 ? await read() : new Set<string>();
    const counts = new Map<string, number>();
    for (const phrase of phrases)
      for (const path of holders.get(phrase) ?? []) counts.set(path, (counts.get(path) ?? 0) + 1);
    return [...counts]
      .filter(([, count]) => 2 * count > phrases.size)
      .map(([path, count]): [string, number] => [path, count / phrases.size])
      .sort(([, a], [, b]) => b - a);
  };
}

/** Finds which of `posts` has most of another post's text, so that neither a new name nor a small edit hides it. */
export function likenessAmong(
  tree: Tree,
  posts: () => Promise<string[]>,
): (files: Folder, entry: string) => Promise<string | undefined> {
  const holdersOf = holdersAmong(tree, async () => (await posts()).filter(isPost));
  return async (files, entry) => (await holdersOf(() => phrasesOf(files, entry)))[0]?.[0];
}
