import type { Circumstances, Submitter } from '../../checks/engine/subject.js';
import { memoize } from '../../core/async.js';
import { Outage } from '../../core/errors.js';
import type { Occasion } from '../../manifest/statement.js';
import type { Manifest } from '../../manifest/types.js';
import type { History } from '../ports.js';
import type { CheckedArticle } from '../publication/verify-publication.js';
import type { Merges } from './merges.js';
import { receiptOrigins } from './older-receipts.js';
import type { SurveyedArticle } from './plan.js';

/** What the branch's history says of an article: who merged it, or what an older receipt was given for. */
export function openProvenance(history: History, merges: Merges, repository: string) {
  /** `git pull` makes the branch as it was a second parent, and the pull request is then to be found there. */
  const trace = async (path: string, from?: string): Promise<Submitter> => {
    const commit = await history.lastChangeOf(path, from);
    if (!commit) throw new Outage("the article's commit is not in the branch's history");
    const submitter = await merges.submitterOf(commit);
    const source = submitter.kind === 'merged' ? undefined : await history.sourceOf(path, commit);
    const earlier = source === undefined ? undefined : await trace(path, source);
    return earlier && earlier.kind !== 'untraced' ? earlier : submitter;
  };
  const submitterOf = memoize((path: string) => trace(path));
  /** A merge can bring in edits that the approved commit did not have, and those nobody approved. */
  async function pullRequestOf(path: string): Promise<Occasion['pull_request']> {
    const found = await merges.pullRequestOf(await submitterOf(path));
    if (!found?.head_commit || !found.approved_by?.length) return found;
    return (await history.isSameIn(path, found.head_commit))
      ? found
      : { ...found, approved_by: [] };
  }
  const originOf = receiptOrigins(history);
  const receiptCommits = new Map<string, string | undefined>();

  return {
    circumstances(path: string, receipted: boolean): Partial<Circumstances> {
      if (!receipted) return { submitter: () => submitterOf(path) };
      return {
        async receiptOrigin(manifest: Manifest) {
          const origin = await originOf(manifest);
          receiptCommits.set(path, origin?.commit);
          return origin;
        },
      };
    },
    /** A receipt is written once, and would lack its submitter for ever. */
    mustWait: async ({ report, statusOf }: CheckedArticle): Promise<boolean> =>
      statusOf('github_oauth_match') === 'warn' &&
      (await submitterOf(report.path)).kind === 'awaited',
    surveyed: (article: CheckedArticle): SurveyedArticle => ({
      ...article,
      async occasion() {
        const { path } = article.report;
        if (!article.document?.manifest.verifier)
          return { repository, pull_request: await pullRequestOf(path) };
        const receipt_commit = receiptCommits.get(path);
        return receipt_commit === undefined ? undefined : { repository, receipt_commit };
      },
    }),
  };
}
