import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { openDirectory } from '../adapters/disk/directory.js';
import { readUserFile } from '../adapters/disk/files.js';
import { ruleFilesOf } from '../adapters/disk/locate.js';
import { localGit } from '../adapters/git/process.js';
import { DEFAULT_POLICY } from '../checks/engine/policy.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { mixedLayout } from '../flows/layouts/mixed/mixed.js';
import { filesReached } from '../flows/layouts/mixed/reach.js';
import { strictLayout } from '../flows/layouts/strict.js';
import { DEFAULT_CONFIG_PATH, loadPolicy } from '../flows/policy/load-policy.js';
import type { Premises } from '../flows/setup/premises.js';
import { looseText } from '../manifest/claims.js';
import { manifestPathOf } from '../manifest/layout.js';
import { isPost } from '../pages/kinds.js';

const PATIENCE_SECONDS = 1;
const SCRIPT_BYTES = 256 * 1024;

/** What git knows. Without git or a clone, the current folder is taken. */
export async function askGit() {
  const git = localGit(process.cwd());
  const ask = (...args: string[]): Promise<string | undefined> =>
    git.ask(args).catch(() => undefined);
  const [top, remoteHead, refs, current, user, origin] = await Promise.all([
    ask('rev-parse', '--show-toplevel'),
    ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD'),
    ask('for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/remotes/origin'),
    ask('symbolic-ref', '--short', 'HEAD'),
    ask('config', 'github.user'),
    ask('config', 'remote.origin.url'),
  ]);
  const repository = /github\.com[:/]([\w-]+\/[\w.-]+?)(\.git)?\/?$/.exec(origin ?? '')?.[1];
  const branches = [...(refs?.split('\n') ?? []), current ?? '']
    .map((ref) => ref.replace(/^refs\/(heads|remotes\/origin)\//, ''))
    .filter((name) => name !== '' && name !== 'HEAD');
  return {
    repository,
    isOffGitHub: Boolean(origin) && repository === undefined,
    root: resolve(top || '.'),
    defaultBranch: remoteHead?.replace(/^origin\//, '') || undefined,
    branches: [...new Set(branches)],
    owner: /^[\w-]+$/.exec(user ?? '')?.[0] ?? repository?.split('/')[0],
  };
}

/** Git's own first request, with no credentials. */
async function isPublic(repository: string | undefined): Promise<boolean> {
  if (repository === undefined) return false;
  const server = process.env.GITHUB_SERVER_URL || 'https://github.com';
  const { openSiteFiles } = await import('../adapters/http/site-files.js');
  const { bytes } = await openSiteFiles(PATIENCE_SECONDS)
    .find(`${server}/${repository}.git/info/refs?service=git-upload-pack`, SIZE_LIMITS.response)
    .catch(() => ({ bytes: undefined }));
  return bytes !== undefined && looseText(bytes).includes('# service=git-upload-pack');
}

export async function premisesAt(
  root: string,
  { repository, isOffGitHub }: Pick<Premises, 'repository' | 'isOffGitHub'>,
): Promise<Premises> {
  const tree = openDirectory(root);
  const statOf = (path: string) =>
    existsSync(join(root, path)) ? statSync(join(root, path)) : undefined;
  const has = (path: string): boolean => existsSync(join(root, path));
  const text = (path: string): string =>
    statOf(path)?.isFile() ? looseText(readUserFile(join(root, path), SIZE_LIMITS.entryFile)) : '';
  return {
    repository,
    isOffGitHub,
    isPublic: () => isPublic(repository),
    hasPosts: async () =>
      [...(await filesReached(tree, '.')).keys()].some(
        (path) => isPost(path) && path.includes('/'),
      ),
    hasFlagsOutside: async (contentDir) =>
      (await mixedLayout(contentDir, DEFAULT_POLICY).flaggedElsewhere(tree)).length > 0,
    has,
    text,
    glance(path) {
      const stat = statOf(path);
      return stat?.isFile() && stat.size <= SCRIPT_BYTES ? text(path) : undefined;
    },
    list: (path) => (statOf(path)?.isDirectory() ? readdirSync(join(root, path)).sort() : []),
    policy: has(DEFAULT_CONFIG_PATH) ? await loadPolicy(tree, ruleFilesOf(undefined)) : undefined,
    async isStrictTree(contentDir) {
      const { folders, strays } = await strictLayout(contentDir, DEFAULT_POLICY).outline(tree);
      const articles = folders.filter((folder) => has(manifestPathOf(folder)));
      return articles.length > 0
        ? 2 * articles.length > folders.length
        : folders.length === 0 && ![...strays.keys()].some(isPost);
    },
  };
}
