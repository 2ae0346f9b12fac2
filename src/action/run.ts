import { InputError } from '../core/errors.js';
import { reportOf, type Report } from '../core/results.js';
import { failedStep } from '../flows/publication/run-results.js';
import { runCheck } from './check-mode.js';
import { withContext, type Outside } from './context.js';
import type { RunEvent } from './event.js';
import type { Inputs } from './inputs.js';

function modeFor({ name, trigger }: RunEvent): Exclude<Inputs['mode'], 'auto'> {
  if (trigger.kind !== 'default-branch') return 'check';
  if (name === 'push') return 'receipt';
  if (['schedule', 'workflow_dispatch', 'repository_dispatch'].includes(name)) return 'reverify';
  // A comment or a review may concern a pull request, of which this checkout shows nothing.
  throw new InputError(
    `mode auto has no meaning for the event ${name}`,
    'Set `mode` to check, receipt or reverify.',
  );
}

/** One run of the Action. It never rejects: a wrong input too becomes a report. */
export async function runAction(
  read: () => Promise<{ inputs: Inputs; event: RunEvent }>,
  outside: Outside,
): Promise<Report> {
  try {
    const { inputs, event } = await read();
    const { site } = inputs;
    if (site)
      return await withContext(inputs, event, outside, async (context) =>
        (await import('./site-mode.js')).runSite(context, site),
      );
    const mode = inputs.mode === 'auto' ? modeFor(event) : inputs.mode;
    return await withContext(inputs, event, outside, async (context) => {
      if (mode === 'check') return runCheck(context);
      const { runBot } = await import('./bot-mode.js');
      const { withScheduleNotice } = await import('./schedule-notice.js');
      return withScheduleNotice(await runBot(context, mode), context, outside.notify);
    });
  } catch (error) {
    return reportOf({ checks: [{ ...failedStep('run_completed', error), status: 'error' }] });
  }
}
