import { memoize, once } from '../../core/async.js';
import { Outage } from '../../core/errors.js';
import { recordOf } from '../../manifest/layout.js';
import type { History, Repository, Tree } from '../ports.js';
import type { Defaults } from './declared.js';
import { isFile, isFlagged } from './layout.js';
import { findMoves } from './moves.js';
import { keepsTextOf } from './own-text.js';
import type { Sender } from './senders.js';

/** A post as it stood at some time. */
export interface Version {
  post: string;
  /** The last that shows it so. */
  tree: Tree;
  /** The commit that brought it. */
  landing: () => Promise<Landing>;
}

interface Landing {
  commit: string;
  /** The tip of the line of first parents that it is on. */
  line: string;
}

interface Sources {
  repository: Pick<Repository, 'tree' | 'describe' | 'changes'>;
  /** The one that has this file's changes. */
  historyOf: (path: string) => Pick<History, 'lastChangeOf' | 'sourceOf'>;
  senderOf: (commit: string) => Promise<Sender>;
}

const RESTORES = /\b(revert|restore|undo|undelete)/i;

/** The past of flagged posts. Each step back is taken only when it is asked for, since it may fetch history. */
export function openVersions({ repository, historyOf, senderOf }: Sources, rules: Defaults) {
  // A few, since the posts of one commit ask together, and a tree keeps all that it has listed.
  let recent = new Map<string, Tree>();
  function treeAt(commit: string): Tree {
    if (recent.size > 16) recent = new Map();
    const tree = recent.get(commit) ?? repository.tree(commit);
    recent.set(commit, tree);
    return tree;
  }
  const movesIn = memoize(async (commit: string, parent: string) =>
    findMoves(treeAt(parent), treeAt(commit), await repository.changes(parent, commit), rules),
  );

  async function changeOf(post: string, line: string, before?: string): Promise<Landing> {
    const commit = await historyOf(post).lastChangeOf(recordOf(post), line, before);
    if (commit) return { commit, line };
    throw new Outage("the post's commit is not in the branch's history");
  }

  /** `git pull` makes the branch as it was a second parent, and whoever brought the post is then to be found there. */
  async function traced(post: string, landing: Landing): Promise<Landing> {
    const source = await historyOf(post).sourceOf(recordOf(post), landing.commit);
    if (source === undefined) return landing;
    const { pull, isAwaited } = await senderOf(landing.commit);
    return pull || isAwaited ? landing : traced(post, await changeOf(post, source));
  }

  const versionAt = (commit: string, post: string, find: () => Promise<Landing>): Version => ({
    post,
    tree: treeAt(commit),
    landing: once(find),
  });

  async function before(post: string, { commit, line }: Landing): Promise<Version | undefined> {
    const {
      parents: [parent],
      subject,
    } = await repository.describe(commit);
    if (parent === undefined) return undefined;
    const { sources } = await movesIn(commit, parent);
    const earlier = sources.get(post) ?? post;
    if (earlier === post && [...sources.values()].includes(post)) return undefined;
    if (await isFlagged(treeAt(parent), earlier, rules))
      return versionAt(parent, earlier, () => changeOf(earlier, line, commit));

    // To ask this of every new post would fetch the whole history each time.
    const mayBeBack = RESTORES.test(subject) || (await isFile(treeAt(parent), post));
    return mayBeBack ? lastFlagged(post, { commit, line }) : undefined;
  }

  /** The same text as it was before it lost its flag, or was deleted. */
  async function lastFlagged(
    post: string,
    { commit, line }: Landing,
  ): Promise<Version | undefined> {
    for (
      let change: string | undefined = commit;
      (change = await historyOf(post).lastChangeOf(recordOf(post), line, change));
    ) {
      const [loss, [last]] = [change, (await repository.describe(change)).parents];
      if (last === undefined || !(await isFile(treeAt(last), post))) break;
      if (!(await isFlagged(treeAt(last), post, rules))) continue;
      const isBack = await keepsTextOf(
        { tree: treeAt(commit), post },
        { tree: treeAt(last), post },
      );
      return isBack ? versionAt(last, post, () => changeOf(post, line, loss)) : undefined;
    }
    return undefined;
  }

  /** Newest first, through renames, back to the first that had its flag. */
  return async function* versionsOf(post: string, tip: string): AsyncGenerator<Version> {
    let version: Version | undefined = versionAt(tip, post, async () =>
      traced(post, await changeOf(post, tip)),
    );
    while (version) {
      yield version;
      const { post: path, tree }: Version = version;
      const landing: Landing = await version.landing();
      version = await before(path, landing);
      const source: Landing = version ? landing : await traced(path, landing);
      if (source !== landing)
        version = { post: path, tree, landing: () => Promise.resolve(source) };
    }
  };
}
