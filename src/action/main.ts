import { setFailed } from '@actions/core';
import { InputError, messageOf } from '../core/errors.js';
import { reportOf, type Report } from '../core/results.js';
import { failedStep } from '../flows/publication/run-results.js';

import { printable } from '../report/text.js';
import { runCheck } from './check-mode.js';
import { withContext } from './context.js';
import { readEvent, type RunEvent } from './event.js';
import { readInputs, type Inputs } from './inputs.js';
import { publish } from './publish.js';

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

async function run(): Promise<Report> {
  const inputs = readInputs();
  const event = await readEvent();
  const mode = inputs.mode === 'auto' ? modeFor(event) : inputs.mode;
  return withContext(inputs, event, async (context) =>
    mode === 'check' ? runCheck(context) : (await import('./bot-mode.js')).runBot(context, mode),
  );
}

// Red until proved green, so that no unforeseen way of ending can pass the check.
process.exitCode = 1;
run()
  .catch((error: unknown) =>
    reportOf({ checks: [{ ...failedStep('run_completed', error), status: 'error' }] }),
  )
  .then((report) => {
    publish(report);
    if (report.green) process.exitCode = 0;
  })
  .catch((error: unknown) => {
    setFailed(printable(`The report could not be written: ${messageOf(error)}`));
  });
