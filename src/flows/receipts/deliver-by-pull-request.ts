import { SIZE_LIMITS } from '../../core/limits.js';
import { joinPath } from '../../core/paths.js';
import { isReceiptOnly } from '../change/receipt-only.js';
import { sortChanges } from '../change/sort-changes.js';
import type { FileWrites, Forge, Remote, Repository } from '../ports.js';
import type { Shard } from '../shard.js';
import { commitMessage, type Delivery } from './delivery.js';

export interface PullRequestDelivery {
  repository: Repository;
  remote: Remote;
  forge: () => Promise<Forge>;
  branch: string;
  contentDir: string;
  shard?: Shard;
}

const TITLE = 'Record ai-audit results';
const BODY =
  'This changes only `verifier` blocks and `verifier/` folders. Later runs keep it up to date until it is merged.';

/**
 * What the bot's branch already holds for articles that have not changed since. Keeping it spares
 * new times and new timestamps, so that a run with nothing to add pushes nothing.
 */
async function stillPending(
  { repository, remote, contentDir }: PullRequestDelivery,
  head: string,
  tip: string,
): Promise<FileWrites> {
  const kept: FileWrites = new Map();
  // Our commits, like GitHub's "Update branch", have the base branch as their last parent.
  const base = (await repository.parentsOf(head)).at(-1);
  if (!base || !(await remote.fetchCommit(base))) return kept;
  const proposed = sortChanges(await repository.changes(base, head), contentDir).articles;
  const movedOn = sortChanges(await repository.changes(base, tip), contentDir).articles;
  const [before, after] = [
    repository.tree(base, [...proposed.keys()]),
    repository.tree(head, [...proposed.keys()]),
  ];
  for (const [folder, files] of proposed) {
    if (movedOn.has(folder) || !(await isReceiptOnly(folder, files, before, after))) continue;
    for (const path of files.map((file) => joinPath(folder, file))) {
      const bytes = await after.read(path, SIZE_LIMITS.ledgerFile);
      if (bytes) kept.set(path, bytes);
    }
  }
  return kept;
}

export function deliverByPullRequest(request: PullRequestDelivery): Delivery {
  const { repository, remote, branch, shard } = request;
  const botBranch = `ai-audit/receipts${shard ? `-${shard.index}-of-${shard.count}` : ''}`;

  return async (tip) => {
    const head = await remote.fetchBranch(botBranch);
    const kept = head ? await stillPending(request, head, tip) : new Map<string, Uint8Array>();
    const build = (parents: string[], files: FileWrites, summary: string): Promise<string> =>
      repository.commit({ base: tip, parents, files, message: commitMessage(summary) });

    return {
      commit: kept.size > 0 ? await build([tip], kept, 'pending results') : tip,
      async deliver(added, summary) {
        const files = new Map([...kept, ...added]);
        if (files.size === 0 && !head) return ['Nothing to commit.'];
        const forge = await request.forge();
        const open = await forge.findPullRequest(botBranch);
        if (files.size === 0) {
          if (!open) return ['Nothing to commit.'];
          await forge.closePullRequest(open);
          return [`Closed pull request ${open}: nothing in it applies any more.`];
        }

        // The old head stays a parent, so the branch only ever moves forward.
        const commit = await build(
          head && head !== tip ? [head, tip] : [tip],
          files,
          summary || 'pending results',
        );
        const isCurrent = head !== undefined && (await repository.changes(head, commit)).size === 0;
        if (!isCurrent && (await remote.push(commit, botBranch, head)) === 'moved')
          return undefined;
        const number =
          open ??
          (await forge.openPullRequest({
            head: botBranch,
            base: branch,
            title: TITLE,
            body: BODY,
          }));
        const what = isCurrent
          ? 'is up to date'
          : `has ${summary || 'its pending results on the new tip'}`;
        return [`Pull request ${number} ${what}. They count once it is merged.`];
      },
    };
  };
}
