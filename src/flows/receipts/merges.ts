import type { Submitter } from '../../checks/engine/subject.js';
import { memoize, once, sleep } from '../../core/async.js';
import { Outage } from '../../core/errors.js';
import type { Occasion } from '../../manifest/statement.js';
import { NotPermitted, type CommitFacts, type Forge, type Repository } from '../ports.js';

/** GITHUB_TOKEN has 1,000 requests an hour, and a merge takes two. Articles past this wait for the next run. */
const MAX_LOOKUPS = 300;

/** What GitHub knows of how a commit reached the branch. Each is asked once, however many articles it brought. */
export interface Merges {
  submitterOf: (commit: string) => Promise<Submitter>;
  pullRequestOf: (submitter: Submitter) => Promise<Occasion['pull_request']>;
}

const MINUTE = 60_000;

/** A queue makes its commit before the checks run, so one of GitHub's may be older when it lands. */
const isFresh = ({ time, byGitHub }: CommitFacts): boolean =>
  Math.abs(Date.now() - time) < (byGitHub ? 120 : 15) * MINUTE;

const looksMerged = ({ parents, byGitHub, subject }: CommitFacts): boolean =>
  parents.length > 1 || byGitHub || /\(#\d+\)$/.test(subject);

export interface MergeLookup {
  forge: () => Promise<Forge>;
  repository: Repository;
  branch: string;
  /** How long a run waits, in all, for GitHub to connect fresh commits with their pull requests. */
  patienceSeconds: number;
}

export function openMerges({ forge, repository, branch, patienceSeconds }: MergeLookup): Merges {
  let lookups = 0;
  const deadline = once(() => Date.now() + patienceSeconds * 1000);

  async function trace(commit: string): Promise<Submitter> {
    const ask = async () => (await forge()).mergedPullRequest(commit, branch);
    let merged = await ask();
    if (merged) return { kind: 'merged', ...merged };

    // For some seconds after a merge GitHub knows of no pull request for it, which is no answer.
    const facts = await repository.describe(commit);
    for (let pause = 1000; isFresh(facts) && Date.now() < deadline(); pause *= 2) {
      await sleep(Math.min(pause, 8000, deadline() - Date.now()));
      if ((merged = await ask())) return { kind: 'merged', ...merged };
    }
    const name = `commit ${commit.slice(0, 12)}`;
    return isFresh(facts) && looksMerged(facts)
      ? {
          kind: 'awaited',
          reason: `GitHub names no pull request for ${name} yet, so its receipt is left to the next run`,
        }
      : {
          kind: 'untraced',
          reason: `${name} came by no merged pull request, so its author was not compared`,
        };
  }
  return {
    submitterOf: memoize(async (commit: string): Promise<Submitter> => {
      if (++lookups > MAX_LOOKUPS) {
        throw new Outage(
          `this run has looked up its limit of ${MAX_LOOKUPS} merges`,
          'The next run goes on from here.',
        );
      }
      try {
        return await trace(commit);
      } catch (error) {
        if (!(error instanceof NotPermitted)) throw error;
        return { kind: 'untraced', reason: `the author was not compared: ${error.message}` };
      }
    }),

    // An outage passes through and holds the receipt back, since a statement is written only once.
    pullRequestOf: memoize(async (submitter: Submitter) => {
      if (submitter.kind !== 'merged') return undefined;
      const { number, login: author, head } = submitter;
      if (!head) return { number, author };
      const approvers = await (await forge()).approversOf(number, head).catch((error: unknown) => {
        if (!(error instanceof NotPermitted)) throw error;
        return undefined;
      });
      return { number, author, head_commit: head, approved_by: approvers };
    }),
  };
}
