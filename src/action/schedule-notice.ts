import { SIZE_LIMITS } from '../core/limits.js';
import { extendReport, type Report } from '../core/results.js';
import { looseText } from '../manifest/claims.js';
import type { ActionContext, Outside } from './context.js';

/** Few run `setup` a second time, so the bot says it too when its workflow is one that GitHub may disable. */
export async function withScheduleNotice(
  report: Report,
  { inputs, event: { workflow, isPrivate }, checkout }: ActionContext,
  notify: Outside['notify'],
): Promise<Report> {
  // With `mode: receipt` this is a step in the user's own workflow, whose schedule is not ours.
  if (workflow === undefined || isPrivate || inputs.mode === 'receipt') return report;
  const bytes = await checkout?.repository
    .tree('HEAD')
    .read(workflow, SIZE_LIMITS.config)
    .catch(() => undefined);
  const text = bytes ? looseText(bytes) : '';
  if (!text.includes('schedule:')) return report;
  const { readWorkflow, sharesSchedule } = await import('../flows/setup/workflow-file.js');
  const file = readWorkflow(text);
  if (!file || !sharesSchedule(file)) return report;
  const notice = `${workflow} has a schedule beside its other triggers. In a public repository, GitHub disables the whole file after 60 days without activity, and pushes and pull requests then start nothing of it. Give the schedule a file of its own: \`ai-audit setup --edit\` does that.`;
  notify(notice, workflow);
  return extendReport(report, { notes: [notice] });
}
