import { join } from 'node:path';
import { getInput, setFailed, setSecret, warning } from '@actions/core';
import { openCheckout } from '../adapters/git/checkout.js';
import { messageOf, Outage } from '../core/errors.js';
import { printable } from '../report/text.js';
import { eventOf } from './event.js';
import { readInputs } from './inputs.js';
import { publish } from './publish.js';
import { runAction } from './run.js';

async function read() {
  const inputs = readInputs(getInput);
  // The package reads the event file as it is loaded.
  const { context } = await import('./github-context.js').catch(() => {
    throw new Outage('the event file of this run cannot be read');
  });
  return { inputs, event: eventOf(context, process.env) };
}

// Red until proved green, so that no unforeseen way of ending can pass the check.
process.exitCode = 1;
runAction(read, {
  openCheckout,
  mask: setSecret,
  notify: (message, file) => {
    warning(printable(message), { title: 'ai-audit', file });
  },
  webAssets: join(__dirname, 'web'),
})
  .then((report) => {
    publish(report);
    if (report.green) process.exitCode = 0;
  })
  .catch((error: unknown) => {
    setFailed(printable(`The report could not be written: ${messageOf(error)}`));
  });
