import type { Submitter } from '../../checks/subject.js';
import { memoize } from '../../core/async.js';
import { Outage } from '../../core/errors.js';
import type { Occasion } from '../../manifest/statement.js';
import { NotPermitted, type Forge } from '../ports.js';

/** GITHUB_TOKEN has 1,000 requests an hour, and a merge takes two. Articles past this wait for the next run. */
const MAX_LOOKUPS = 300;

/** What GitHub knows of how a commit reached the branch. Each is asked once, however many articles it brought. */
export interface Merges {
  submitterOf: (commit: string) => Promise<Submitter>;
  pullRequestOf: (submitter: Submitter) => Promise<Occasion['pull_request']>;
}

export function openMerges(forge: () => Promise<Forge>, branch: string): Merges {
  let lookups = 0;
  return {
    submitterOf: memoize(async (commit: string): Promise<Submitter> => {
      if (++lookups > MAX_LOOKUPS) {
        throw new Outage(
          `this run has looked up its limit of ${MAX_LOOKUPS} merges`,
          'The next run goes on from here.',
        );
      }
      try {
        const merged = await (await forge()).mergedPullRequest(commit, branch);
        if (merged) return { kind: 'merged', ...merged };
        return {
          kind: 'untraced',
          reason: `commit ${commit.slice(0, 12)} came by no merged pull request, so its author was not compared`,
        };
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
