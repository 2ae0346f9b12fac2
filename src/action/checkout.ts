import { existsSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { localGit, type Git } from '../adapters/git/process.js';
import { authenticate, GitRemote } from '../adapters/git/remote.js';
import { GitRepository } from '../adapters/git/repository.js';
import type { Inputs } from './inputs.js';

export interface Checkout {
  repository: GitRepository;
  remote: GitRemote;
}

const MAX_DEPTH = 3;

/** Where actions/checkout may have put a clone with its `path` input. */
function clonesBelow(folder: string, depth = 1): string[] {
  if (depth > MAX_DEPTH) return [];
  let children;
  try {
    children = readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
  return children
    .filter(
      (child) => child.isDirectory() && child.name !== '.git' && child.name !== 'node_modules',
    )
    .map(({ name }) => join(folder, name))
    .flatMap((child) => (existsSync(join(child, '.git')) ? child : clonesBelow(child, depth + 1)));
}

async function cloneAt(folder: string): Promise<{ git: Git; url?: string } | undefined> {
  // In a container job the clone belongs to another user, which git would refuse.
  const git = localGit(folder)
    .withoutIndex()
    .with([['safe.directory', folder.split(sep).join('/')]]);
  if (!existsSync(join(folder, '.git'))) return undefined;
  const [prefix, url] = await Promise.all([
    git.ask(['rev-parse', '--show-prefix']),
    git.ask(['remote', 'get-url', 'origin']),
  ]);
  return prefix === '' ? { git, url } : undefined;
}

/** The clone of the repository `name`, in the workspace or below it. Failing that, the workspace's own. */
export async function openCheckout(
  workspace: string,
  name: string,
  { token, network }: Inputs,
): Promise<Checkout | undefined> {
  const isOurs = (clone?: { url?: string }): boolean =>
    `/${clone?.url ?? ''}`
      .toLowerCase()
      .replace(/(\.git)?\/?$/, '')
      .replaceAll(':', '/')
      .endsWith(`/${name.toLowerCase()}`);
  const top = await cloneAt(workspace);
  const clone = isOurs(top)
    ? top
    : ((await Promise.all(clonesBelow(workspace).map(cloneAt))).find(isOurs) ?? top);
  if (!clone) return undefined;
  const repository = new GitRepository(
    authenticate(clone.git, clone.url, network.github?.serverUrl ?? 'https://github.com', token),
  );
  return { repository, remote: new GitRemote(repository, network.timeoutSeconds) };
}
