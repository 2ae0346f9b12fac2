import { mapConcurrently } from '../../core/async.js';
import { ignoreUnreadable } from '../../core/errors.js';
import { baseName } from '../../core/paths.js';
import { isPost } from '../../pages/kinds.js';
import type { Changes } from '../layouts/layout.js';
import { holdersAmong } from '../layouts/mixed/likeness.js';
import { openPost } from '../layouts/mixed/posts.js';
import type { Tree } from '../ports.js';
import { indexBy } from '../publication/catalogue.js';
import { readHeader, type Defaults } from './declared.js';
import { isBotsPath, isFile, isFlagged } from './layout.js';
import { homeOf, keepsTextOf, ownPhrasesAt, phrasesAt } from './own-text.js';
import { openRecorded } from './stored.js';

export interface Moves {
  /** A flagged post's new path → its old one. */
  sources: Map<string, string>;
  /** Flagged posts whose text has left their path, for another or for good. */
  departed: string[];
}

/** With a new name and a new title, it takes this much of a post's own text to know it again. */
const NEARLY_ALL = 0.9;

async function those(
  paths: string[],
  holds: (path: string) => Promise<boolean>,
): Promise<string[]> {
  const answers = await mapConcurrently(paths, 64, holds);
  return paths.filter((_, index) => answers[index]);
}

export const hashOfPost = async (tree: Tree, post: string): Promise<string | undefined> => {
  const [files, entry] = await openPost(tree, post);
  return (await files.digest(entry).catch(ignoreUnreadable))?.sha256;
};

const titleOf = async (tree: Tree, path: string): Promise<string | undefined> =>
  (
    await readHeader({ path, files: await openRecorded(tree, path) }).catch(ignoreUnreadable)
  )?.matter.field('title');

/** What stays of a post's name when it moves into a bundle, or gets a date. */
const slugOf = (post: string): string =>
  baseName(homeOf(post)).replace(/^\d{4}-\d\d?-\d\d?[-_](?=.+\.)|\.\w+$/g, '');

/** A post that may have become another. The higher its rank, the surer that is. */
interface Candidate {
  source: string;
  path: string;
  rank: number;
}

/** Pairs each path with one source, the surest first. */
function claim(sources: Moves['sources'], candidates: Candidate[]): void {
  const taken = new Set(sources.values());
  for (const { source, path } of candidates.sort((a, b) => b.rank - a.rank)) {
    if (path === source || sources.has(path) || taken.has(source)) continue;
    sources.set(path, source);
    taken.add(source);
  }
}

async function sameBytes(before: Tree, after: Tree, departed: string[], arrived: string[]) {
  const hashes = await mapConcurrently(arrived, 64, (path) => hashOfPost(after, path));
  const byHash = indexBy([...arrived.entries()], ([index]) => [hashes[index]]);
  const candidates: Candidate[] = [];
  for (const source of departed)
    for (const [, path] of byHash.get((await hashOfPost(before, source)) ?? '') ?? [])
      candidates.push({ source, path, rank: Number(slugOf(path) === slugOf(source)) });
  return candidates;
}

async function sameText(before: Tree, after: Tree, departed: string[], arrived: string[]) {
  const holdersOf = holdersAmong(after, () => Promise.resolve(arrived));
  const candidates: Candidate[] = [];
  for (const source of arrived.length > 0 ? departed : []) {
    const at = { tree: before, post: source };
    const own = await ownPhrasesAt(at);
    const title = await titleOf(before, source);
    for (const [path, share] of await holdersOf(async () => (own.size > 0 ? own : phrasesAt(at)))) {
      const signs =
        Number(slugOf(path) === slugOf(source)) +
        Number(title !== undefined && title === (await titleOf(after, path)));
      if (signs > 0 || (own.size > 0 && share > NEARLY_ALL))
        candidates.push({ source, path, rank: signs + share });
    }
  }
  return candidates;
}

/** Which flagged posts a change renames. Git keeps no record of that, so it goes by their text. */
export async function findMoves(
  before: Tree,
  after: Tree,
  changes: Changes,
  rules: Defaults,
): Promise<Moves> {
  const posts = [...changes.keys()].filter((path) => isPost(path) && !isBotsPath(path));
  const added = await those(
    posts,
    async (path) => changes.get(path) === 'file' && !(await isFile(before, path)),
  );
  const isReplaced = async (post: string): Promise<boolean> =>
    added.length > 0 && !(await keepsTextOf({ tree: after, post }, { tree: before, post }));
  const departed = await those(
    posts,
    async (path) =>
      (await isFlagged(before, path, rules)) && (changes.get(path) !== 'file' || isReplaced(path)),
  );
  const sources = new Map<string, string>();
  if (departed.length === 0) return { sources, departed };

  const arrived = await those([...added, ...departed], (path) => isFlagged(after, path, rules));
  for (const find of [sameBytes, sameText]) {
    const moved = new Set(sources.values());
    const from = departed.filter((path) => !moved.has(path));
    claim(
      sources,
      await find(
        before,
        after,
        from,
        arrived.filter((path) => !sources.has(path)),
      ),
    );
  }
  return { sources, departed };
}
