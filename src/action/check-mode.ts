import { openDirectory } from '../adapters/disk/directory.js';
import { extendReport, reportOf, type Report } from '../core/results.js';
import { checkChange } from '../flows/change/check-change.js';
import { loadPolicy } from '../flows/load-policy.js';
import { commentOnPullRequest } from '../flows/notify.js';
import { failedStep, guardContentDir } from '../flows/run-results.js';
import { verifyPublication } from '../flows/verify-publication.js';
import { COMMENT_BYTES, renderMarkdown } from '../report/markdown.js';
import { requireCheckout, type ActionContext } from './context.js';
import { findAuthor, findMerge, type ChangeTrigger } from './find-change.js';

/** Where there is no change to judge, the whole content folder is. */
async function checkEverything(context: ActionContext): Promise<Report> {
  const {
    inputs: { layout, shard },
    checkout,
    workspace,
    network,
  } = context;
  const { contentDir } = layout;
  const tree = checkout?.repository.tree('HEAD') ?? openDirectory(workspace);
  let policy;
  try {
    policy = await loadPolicy(tree, layout);
  } catch (error) {
    return reportOf({ checks: [failedStep('config_valid', error, layout.configPath)] });
  }
  const report = await verifyPublication({ tree, contentDir, policy, network }, { shard });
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
    inputs: { layout, shard, comment },
    network,
    forge,
  } = context;
  const checkout = requireCheckout(context);
  const report = await checkChange({
    repository: checkout.repository,
    determine: () => findMerge(checkout, trigger, layout),
    author: () => findAuthor(context, trigger),
    layout,
    network,
    shard,
  });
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
