import { baseName, joinPath, parentOf } from '../../core/paths.js';
import { compareText } from '../../core/words.js';
import { isIndex, isPost } from '../../pages/kinds.js';
import { phrasesOf } from '../layouts/mixed/likeness.js';
import { openPost } from '../layouts/mixed/posts.js';
import type { Tree } from '../ports.js';
import { isFile } from './layout.js';

// Posts from one template share much of their text. Only the rest says which post a text is.

/** A post as one commit has it. */
export interface PostAt {
  tree: Tree;
  post: string;
}

/** On each side, by name. To read every post would make one rename as slow as the whole site. */
const NEIGHBOURS = 3;

/** The file of a single post, or the folder of a bundle. */
export const homeOf = (post: string): string => (isIndex(baseName(post)) ? parentOf(post) : post);

async function neighboursOf({ tree, post }: PostAt): Promise<string[]> {
  const [folder, own] = [parentOf(homeOf(post)), baseName(homeOf(post))];
  const index = `index${/\.\w+$/.exec(post)?.[0] ?? ''}`;
  const names = [...(await tree.list(folder))]
    .filter(([name, { kind }]) => (kind === 'file' ? isPost(name) : !name.includes('.')))
    .map(([name]) => name)
    .sort(compareText);
  const at = names.indexOf(own);
  const found: string[] = [];
  for (const name of names.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1)) {
    const path = isPost(name) ? joinPath(folder, name) : joinPath(folder, name, index);
    if (path !== post && (await isFile(tree, path))) found.push(path);
  }
  return found;
}

export const phrasesAt = async ({ tree, post }: PostAt): Promise<Set<string>> =>
  phrasesOf(...(await openPost(tree, post)));

/** Those of a post's phrases that none of the posts beside it has. */
export async function ownPhrasesAt(at: PostAt): Promise<Set<string>> {
  const phrases = await phrasesAt(at);
  for (const post of await neighboursOf(at))
    for (const phrase of await phrasesAt({ tree: at.tree, post })) phrases.delete(phrase);
  return phrases;
}

const isMostlyIn = (part: ReadonlySet<string>, whole: ReadonlySet<string>): boolean =>
  2 * [...part].filter((phrase) => whole.has(phrase)).length > part.size;

/** Whether one version has most of another's text: of the whole, and of what is that post's own. */
export async function keepsTextOf(version: PostAt, other: PostAt): Promise<boolean> {
  const [has, had] = [await phrasesAt(version), await phrasesAt(other)];
  if ([...had].every((phrase) => has.has(phrase))) return true;
  if (!isMostlyIn(had, has)) return false;
  const own = await ownPhrasesAt(other);
  return own.size === 0 || isMostlyIn(own, has);
}

/** An edit may add much, or cut much. Anything else is a new text. */
export const isEditOf = async (later: PostAt, earlier: PostAt): Promise<boolean> =>
  (await keepsTextOf(later, earlier)) || keepsTextOf(earlier, later);
