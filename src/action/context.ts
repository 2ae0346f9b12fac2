import { realpathSync } from 'node:fs';
import { localGit } from '../adapters/git/process.js';
import { authenticate, GitRemote } from '../adapters/git/remote.js';
import { GitRepository } from '../adapters/git/repository.js';
import { openNetwork, type OpenNetwork } from '../adapters/network.js';
import { once } from '../core/async.js';
import { Outage } from '../core/errors.js';
import type { Forge } from '../flows/ports.js';
import type { RunEvent } from './event.js';
import type { Inputs } from './inputs.js';

export interface Checkout {
  repository: GitRepository;
  remote: GitRemote;
}

export interface ActionContext {
  inputs: Inputs;
  event: RunEvent;
  workspace: string;
  /** Absent if the workspace is not a git clone. */
  checkout?: Checkout;
  network: OpenNetwork;
  /** Octokit is loaded on the first call. */
  forge: () => Promise<Forge>;
}

export function requireCheckout({ checkout }: ActionContext): Checkout {
  if (checkout) return checkout;
  throw new Outage(
    'the workspace is not a git clone',
    'Run actions/checkout before this step, on a runner that has git.',
  );
}

async function openCheckout(
  workspace: string,
  { token, network }: Inputs,
): Promise<Checkout | undefined> {
  // In a container job the workspace belongs to another user, which git would refuse.
  const git = localGit(workspace)
    .withoutIndex()
    .with([['safe.directory', workspace]]);
  const [prefix, authenticated] = await Promise.all([
    git.ask(['rev-parse', '--show-prefix']),
    authenticate(git, network.github?.serverUrl ?? 'https://github.com', token),
  ]);
  if (prefix !== '') return undefined;
  const repository = new GitRepository(authenticated);
  return { repository, remote: new GitRemote(repository, network.timeoutSeconds) };
}

export async function withContext<T>(
  inputs: Inputs,
  event: RunEvent,
  use: (context: ActionContext) => Promise<T>,
): Promise<T> {
  const { env } = process;
  const workspace = realpathSync(env.GITHUB_WORKSPACE || '.');
  const checkout = await openCheckout(workspace, inputs);
  const network = openNetwork(inputs.network);
  const forge = once(async () =>
    (await import('../adapters/github.js')).openGitHub({
      apiUrl: env.GITHUB_API_URL || 'https://api.github.com',
      repository: env.GITHUB_REPOSITORY ?? '',
      token: inputs.token,
      timeoutSeconds: inputs.network.timeoutSeconds,
    }),
  );
  try {
    return await use({ inputs, event, workspace, checkout, network, forge });
  } finally {
    checkout?.repository.close();
    await network.close();
  }
}
