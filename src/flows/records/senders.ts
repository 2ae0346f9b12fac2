import { memoize, once, sleep } from '../../core/async.js';
import { DELETED_ACCOUNT } from '../../manifest/logins.js';
import type { BranchMove, Forge, MergedPullRequest, Repository } from '../ports.js';
import { budgetOf, isFresh, looksMerged, unlessPermitted } from '../receipts/merges.js';
import type { MoveFinder } from './branch-moves.js';

/** A post takes up to two, and a request for its reviews. GITHUB_TOKEN has 1,000 an hour. */
const MAX_LOOKUPS = 450;

/** Who put a commit on the branch. */
export interface Sender {
  /** Absent if that cannot be told. */
  login?: string;
  pull?: MergedPullRequest;
  /** Where the branch was before the push that brought it, if GitHub lists that. */
  pushedOver?: string;
  /** It is too fresh for GitHub to say. */
  isAwaited?: boolean;
}

export interface SenderLookup {
  forge: () => Promise<Pick<Forge, 'mergedPullRequest' | 'movesOf'>>;
  branch: string;
  /** The push that started this run. Whoever merges a pull request sends such an event too. */
  event?: BranchMove;
  patienceSeconds: number;
}

const named = (login: string | undefined): Sender => (login === DELETED_ACCOUNT ? {} : { login });

export function openSenders(
  { forge, branch, event, patienceSeconds }: SenderLookup,
  repository: Pick<Repository, 'describe'>,
  findMove: MoveFinder,
): (commit: string) => Promise<Sender> {
  const spend = budgetOf(MAX_LOOKUPS, 'commits');
  const deadline = once(() => Date.now() + patienceSeconds * 1000);
  const events = event ? [event] : [];
  const movesOf = memoize(
    async (which: 'latest' | 'all', _round: number) =>
      (await forge()).movesOf(branch, which).catch(unlessPermitted),
    (which, round) => `${which} ${round}`,
  );

  async function listedMoveOf(commit: string, round: number): Promise<BranchMove | undefined> {
    const latest = await movesOf('latest', round);
    const single = latest && (await findMove(commit, latest, false));
    return single ?? (latest && findMove(commit, (await movesOf('all', round)) ?? [], true));
  }

  return memoize(async (commit: string): Promise<Sender> => {
    spend();
    const facts = await repository.describe(commit);
    for (let round = 0; ; round++) {
      // `null` where the token may not ask.
      const pull = await (
        await forge()
      )
        .mergedPullRequest(commit, branch)
        .catch((error: unknown) => {
          unlessPermitted(error);
          return null;
        });
      if (pull) return { ...named(pull.login), pull };
      const isPlain = !looksMerged(facts);
      const own = isPlain ? await findMove(commit, events, false) : undefined;
      const listed = own ?? (await listedMoveOf(commit, round));
      if (listed?.isPush) return { ...named(listed.login), pushedOver: listed.before };

      const sent = await findMove(commit, events, true);
      // A listed move that is no push is a merge, or made the branch.
      if (sent && isPlain && (!listed || /^0+$/.test(listed.before))) return named(sent.login);
      if (!isFresh(facts) || pull === null)
        return named(listed || pull === null ? undefined : sent?.login);
      if (Date.now() < deadline()) {
        await sleep(Math.min(1000 * 2 ** round, 8000, deadline() - Date.now()));
        continue;
      }
      // With no list of moves, an edit in GitHub's own editor would look like a merge for ever.
      const isEdit =
        !(await movesOf('latest', round)) && !looksMerged({ ...facts, byGitHub: false });
      return isPlain || isEdit ? named(listed ? undefined : sent?.login) : { isAwaited: true };
    }
  });
}
