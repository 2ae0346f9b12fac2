import { sleep } from '../../core/async.js';
import { Outage } from '../../core/errors.js';
import { extendReport, reportOf, type Report } from '../../core/results.js';
import { sortChanges } from '../change/sort-changes.js';
import type { Forge, History, Remote } from '../ports.js';
import { failedStep } from '../run-results.js';
import type { Delivery } from './delivery.js';
import { mergeAuthors } from './provenance.js';
import { survey, type Survey, type SurveyRequest } from './survey.js';

export interface ReceiptRequest extends Omit<SurveyRequest, 'authorOf' | 'proofs'> {
  remote: Remote;
  branch: string;
  delivery: Delivery;
  forge: () => Promise<Forge>;
  historyOf: (commit: string) => History;
  /** Where the branch was before the push that started this run. */
  pushedFrom?: string;
}

const MAX_ATTEMPTS = 8;

const summaryOf = ({ deeds }: Survey): string =>
  [...deeds]
    .sort()
    .map(([deed, times]) => `${deed} × ${times}`)
    .join(', ');

/** Receipts never depend on this. It only lets a push that tampers with a receipted article show at once. */
async function touchedByPush(
  { repository, remote, pushedFrom, layout }: ReceiptRequest,
  tip: string,
): Promise<Set<string>> {
  if (!pushedFrom || !(await remote.fetchCommit(pushedFrom))) return new Set();
  return new Set(
    sortChanges(await repository.changes(pushedFrom, tip), layout.contentDir).articles.keys(),
  );
}

/**
 * Works from the tip of the branch, never from the event, and writes in one commit. So a run that
 * is missed, killed or overtaken loses nothing that the next cannot make up.
 */
export async function keepReceipts(request: ReceiptRequest): Promise<Report> {
  const { remote, branch, delivery, shard } = request;
  const shared = {
    ...request,
    authorOf: mergeAuthors(request.forge, branch),
    proofs: new Map<string, Uint8Array>(),
  };
  // Every other shard may win the race once.
  const attempts = MAX_ATTEMPTS + (shard?.count ?? 0);
  let report = reportOf({});
  try {
    for (let attempt = 1; attempt <= attempts; attempt++) {
      const tip = await remote.fetchBranch(branch);
      if (!tip) throw new Outage(`the branch ${branch} no longer exists`);
      const staged = await delivery(tip);
      const found = await survey(
        shared,
        staged.commit,
        request.historyOf(staged.commit),
        await touchedByPush(request, tip),
      );
      report = found.report;
      // With an unusable config nothing was looked at, so nothing is known to be obsolete either.
      if (report.checks.some(({ name }) => name === 'config_valid')) return report;
      const notes = await staged.deliver(found.files, summaryOf(found));
      if (notes) return extendReport(report, { notes });
      await sleep(Math.random() * 100 * attempt);
    }
    throw new Outage(
      `${branch} moved on each of ${attempts} attempts, so nothing was written`,
      'The next run makes it up.',
    );
  } catch (error) {
    return extendReport(report, { checks: [failedStep('receipts_written', error)] });
  }
}
