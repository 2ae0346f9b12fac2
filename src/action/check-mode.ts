import { openDirectory } from '../adapters/disk/directory.js';
import { extendReport, reportOf, type Report } from '../core/results.js';
import { checkChange } from '../flows/change/check-change.js';
import { commentOnPullRequest } from '../flows/notices/notify.js';
import { loadRules } from '../flows/policy/load-policy.js';
import { failedStep, guardContentDir } from '../flows/publication/run-results.js';
import { verifyPublication } from '../flows/publication/verify-publication.js';
import { filesToJudge } from '../flows/publication/wanted-files.js';
import { COMMENT_BYTES, renderMarkdown } from '../report/markdown.js';
import { requireCheckout, type ActionContext } from './context.js';
import { findAuthor, findMerge, type ChangeTrigger } from './find-change.js';
import { entriesAhead } from './merge-queue.js';

/** Where there is no change to judge, the whole content folder is. */
async function checkEverything(context: ActionContext): Promise<Report> {
  const {
    inputs: { source, shard },
    checkout,
    workspace,
    network,
  } = context;
  const tree = checkout?.repository.tree('HEAD') ?? openDirectory(workspace);
  let rules;
  try {
    rules = await loadRules(tree, source);
  } catch (error) {
    return reportOf({ checks: [failedStep('config_valid', error, source.configPath)] });
  }
  const { contentDir } = rules.layout;
  await checkout?.repository.prefetch(['HEAD', filesToJudge(rules.layout, () => true)]);
  const report = await verifyPublication(
    { tree, ...rules, network, sigstore: context.sigstore },
    { shard },
  );
  if (report.articles.length > 0) return report;
  return extendReport(report, {
    checks: await guardContentDir(requireCheckout(context).repository, 'HEAD', contentDir),
  });
}

async function checkTriggeringChange(
  context: ActionContext,
  trigger: ChangeTrigger,
): Promise<Report> {
  const {
    inputs: { source, shard, comment },
    network,
    forge,
  } = context;
  const checkout = requireCheckout(context);
  const judge = (change: ChangeTrigger): Promise<Report> =>
    checkChange({
      repository: checkout.repository,
      determine: () => findMerge(checkout, change),
      author: () => findAuthor(context, change),
      source,
      network,
      sigstore: context.sigstore,
      shard,
    });
  let report = await judge(trigger);
  for (const entry of trigger.kind === 'merge-queue' ? await entriesAhead(checkout, trigger) : []) {
    const { green, articles, checks } = await judge(entry);
    if (green) continue;
    report = reportOf({
      articles: [...report.articles, ...articles],
      checks: [...report.checks, ...checks],
      notes: [
        ...report.notes,
        `Pull request ${entry.number ?? ''} is ahead in the queue, would be merged with this one, and is not green.`,
      ],
    });
  }
  if (trigger.kind !== 'pull-request' || !trigger.number || comment === 'never') return report;
  return commentOnPullRequest(
    report,
    { forge, shard, text: renderMarkdown(report, COMMENT_BYTES) },
    trigger.number,
    comment,
  );
}

export async function runCheck(context: ActionContext): Promise<Report> {
  const { trigger } = context.event;
  switch (trigger.kind) {
    case 'deleted-branch':
      return reportOf({ notes: ['The branch was deleted, so there is nothing to check.'] });
    case 'default-branch':
    case 'no-branch':
      return checkEverything(context);
    default:
      return checkTriggeringChange(context, trigger);
  }
}
