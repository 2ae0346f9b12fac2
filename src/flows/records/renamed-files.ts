import { recordOf } from '../../manifest/layout.js';
import { holdersAmong, phrasesOf } from '../layouts/mixed/likeness.js';
import { openPost } from '../layouts/mixed/posts.js';
import type { History, Repository } from '../ports.js';
import { isFile } from './layout.js';

const MOST_RENAMES = 10;

interface Sources {
  repository: Pick<Repository, 'tree' | 'describe' | 'changes'>;
  historyOf: (path: string) => Pick<History, 'lastChangeOf'>;
}

/** What the commit that deleted a file added in its place, with most of its text. */
async function successorOf(file: string, tip: string, { repository, historyOf }: Sources) {
  const commit = await historyOf(file).lastChangeOf(recordOf(file), tip);
  const [parent] = commit === undefined ? [] : (await repository.describe(commit)).parents;
  if (commit === undefined || parent === undefined) return undefined;
  const before = repository.tree(parent);
  const added: string[] = [];
  for (const [path, kind] of await repository.changes(parent, commit))
    if (kind === 'file' && !(await isFile(before, path))) added.push(path);
  const holdersOf = holdersAmong(repository.tree(commit), () => Promise.resolve(added));
  return (await holdersOf(async () => phrasesOf(...(await openPost(before, file)))))[0]?.[0];
}

/** Where a file of the repository is at `tip`, after any renames. `undefined` if it was deleted. */
export async function presentNameOf(
  file: string,
  tip: string,
  sources: Sources,
): Promise<string | undefined> {
  const tree = sources.repository.tree(tip);
  let name: string | undefined = file;
  for (let renames = 0; name !== undefined && renames <= MOST_RENAMES; renames++) {
    if (await isFile(tree, name)) return name;
    name = await successorOf(name, tip, sources);
  }
  return undefined;
}
