import { realpathSync } from 'node:fs';
import { openNetwork, type OpenNetwork } from '../adapters/network/open-network.js';
import { once } from '../core/async.js';
import { Outage } from '../core/errors.js';
import { extendReport, type Report } from '../core/results.js';
import type { Forge } from '../flows/ports.js';
import { openCheckout, type Checkout } from './checkout.js';
import type { RunEvent } from './event.js';
import type { Inputs } from './inputs.js';

export interface ActionContext {
  inputs: Inputs;
  event: RunEvent;
  workspace: string;
  /** Absent if the workspace holds no git clone. */
  checkout?: Checkout;
  network: OpenNetwork;
  /** Octokit is loaded on the first call. */
  forge: () => Promise<Forge>;
}

export function requireCheckout({ checkout, event }: ActionContext): Checkout {
  if (checkout) return checkout;
  throw new Outage(
    `the workspace holds no git clone of ${event.repository}`,
    'Run actions/checkout before this step, on a runner that has git, with a `path` of at most three folders.',
  );
}

export async function withContext(
  inputs: Inputs,
  event: RunEvent,
  use: (context: ActionContext) => Promise<Report>,
): Promise<Report> {
  const workspace = realpathSync.native(process.env.GITHUB_WORKSPACE || '.');
  const checkout = await openCheckout(workspace, event.repository, inputs);
  const network = openNetwork(inputs.network);
  const forge = once(async () =>
    (await import('../adapters/github/api.js')).openGitHub({
      apiUrl: event.apiUrl,
      repository: event.repository,
      token: inputs.token,
      http: network.api,
    }),
  );
  try {
    const report = await use({ inputs, event, workspace, checkout, network, forge });
    return extendReport(report, { notes: network.notes() });
  } finally {
    checkout?.repository.close();
    await network.close();
  }
}
