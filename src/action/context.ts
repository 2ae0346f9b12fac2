import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { isWithin, posixRelative } from '../adapters/disk/locate.js';
import type { Access } from '../adapters/git/checkout.js';
import { openNetwork, type OpenNetwork } from '../adapters/network/open-network.js';
import { openSigstore, readTrustedRoot } from '../adapters/sigstore/open-sigstore.js';
import type { Sigstore } from '../checks/engine/ports.js';
import { once } from '../core/async.js';
import { hintOf, inFile, messageOf, Outage } from '../core/errors.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { extendReport, type Report } from '../core/results.js';
import { quote } from '../core/words.js';
import { parseTrustedRoot, type TrustedRoot } from '../evidence/sigstore/trusted-root.js';
import type { Checkout, Forge } from '../flows/ports.js';
import type { RunEvent } from './event.js';
import type { Inputs } from './inputs.js';

/** What the runner provides. */
export interface Outside {
  openCheckout: (workspace: string, name: string, access: Access) => Promise<Checkout | undefined>;
  /** Keeps a secret out of the log. */
  mask: (secret: string) => void;
  /** Shows on the run's page, and has no part in the verdict. */
  notify: (message: string, file: string) => void;
  /** The folder of the verify page's scripts. */
  webAssets: string;
}

export interface ActionContext extends Pick<Outside, 'mask' | 'webAssets'> {
  inputs: Inputs;
  event: RunEvent;
  workspace: string;
  /** Absent if the workspace holds no git clone. */
  checkout?: Checkout;
  network: OpenNetwork;
  sigstore: Sigstore;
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

/** One in the repository is a rule like any other, so a change is judged by the default branch's. */
async function trustedRootOf(
  path: string,
  workspace: string,
  { trigger, defaultBranch }: RunEvent,
  checkout?: Checkout,
): Promise<TrustedRoot> {
  const file = resolve(workspace, path);
  const top = checkout?.directory;
  const isChange = trigger.kind !== 'default-branch' && defaultBranch !== undefined;
  if (!checkout || !top || !isChange || !isWithin(file, top)) return readTrustedRoot(file);
  const [inRepository, { repository, remote }] = [posixRelative(top, file), checkout];
  const tip = await remote.fetchBranch(defaultBranch, 1);
  const bytes = tip && (await repository.tree(tip).read(inRepository, SIZE_LIMITS.config));
  if (bytes) return inFile(path, () => parseTrustedRoot(bytes));
  if (!(await repository.tree('HEAD').read(inRepository, SIZE_LIMITS.config)))
    return readTrustedRoot(file);
  throw new Outage(
    `the trusted root ${quote(path)} is not on the default branch`,
    'Merge it in a change of its own first.',
  );
}

export async function withContext(
  inputs: Inputs,
  event: RunEvent,
  { openCheckout, mask, webAssets }: Outside,
  use: (context: ActionContext) => Promise<Report>,
): Promise<Report> {
  const workspace = realpathSync.native(event.workspace);
  const checkout = await openCheckout(workspace, event.repository, {
    token: inputs.token,
    serverUrl: inputs.network.github?.serverUrl,
    timeoutSeconds: inputs.network.timeoutSeconds,
  });
  const network = openNetwork(inputs.network);
  const forge = once(async () =>
    (await import('../adapters/github/api.js')).openGitHub({
      apiUrl: event.apiUrl,
      repository: event.repository,
      token: inputs.token,
      http: network.api,
    }),
  );
  const { trustedRoot } = inputs;
  const home = {
    repository: event.repository,
    id: event.repositoryId,
    branch: event.defaultBranch,
  };
  // A root that cannot be used says nothing against an article.
  const ownRoot = (path: string) => (): Promise<TrustedRoot> =>
    trustedRootOf(path, workspace, event, checkout).catch((error: unknown) => {
      throw new Outage(messageOf(error), hintOf(error));
    });
  const sigstore = openSigstore(
    { home, trustedRoot: trustedRoot === undefined ? undefined : ownRoot(trustedRoot) },
    network,
  );
  try {
    const report = await use({
      inputs,
      event,
      workspace,
      checkout,
      network,
      sigstore,
      forge,
      mask,
      webAssets,
    });
    return extendReport(report, { notes: [...network.notes(), ...sigstore.notes] });
  } finally {
    checkout?.close();
    await network.close();
  }
}
