import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { shellWord } from '../../core/words.js';
import { FORGES, splitAddress } from '../../manifest/forge-address.js';
import { correctRepoUrl } from '../../manifest/repo-url.js';
import { localGit, type Git } from '../git/process.js';

const SSH_SECONDS = 5;

/** `ssh -G` prints its settings and connects to nothing. As an alias, it runs in git's own shell, as git's ssh does. */
async function hostsBehind(alias: string, git: Git): Promise<string[]> {
  const { GIT_SSH_COMMAND, GIT_SSH } = process.env;
  const command =
    GIT_SSH_COMMAND ??
    (await git.ask(['config', 'core.sshCommand'])) ??
    shellWord(GIT_SSH ?? 'ssh');
  // ssh looks in the account's home folder, which need not be $HOME.
  const config = join(homedir(), '.ssh', 'config');
  const answers = [[], ...(existsSync(config) ? [['-F', config]] : [])].map((flags) =>
    git
      .with([['alias.ai-audit-ssh', `!${command} -G`]])
      .attempt(['ai-audit-ssh', ...flags, alias], {
        signal: AbortSignal.timeout(SSH_SECONDS * 1000),
      })
      .then(({ stdout }) => /^hostname (\S+)/m.exec(stdout.toString())?.[1] ?? [])
      .catch(() => []),
  );
  return (await Promise.all(answers)).flat();
}

export interface RemoteAddress {
  url: string;
  warning?: string;
}

/** The repository that git, run in `directory`, would reach at `typed`: after `insteadOf`, and through ssh's aliases. */
export async function followAddress(
  typed: string,
  directory: string,
): Promise<RemoteAddress | undefined> {
  const git = localGit(directory);
  const rewritten = (await git.ask(['ls-remote', '--get-url', '--', typed])) ?? typed;
  // A rewrite may lead to a mirror, while readers need the forge.
  const url = correctRepoUrl(rewritten) ?? correctRepoUrl(typed);
  if (url) return { url };

  const isSsh = /^(?:(?:git\+)?ssh:\/\/|[^/]+:(?!\/\/))/.test(rewritten);
  const { host: alias = '', path = '' } = splitAddress(rewritten) ?? {};
  if (!isSsh || !/^\w[\w.-]+$/.test(alias)) return undefined;
  const hosts = await hostsBehind(alias, git);
  const real = hosts.map((host) => correctRepoUrl(`${host}/${path}`)).find(Boolean);
  if (real) return { url: real };

  const isUnknown = hosts.every((host) => host === alias.toLowerCase());
  const forge = FORGES.find(
    (name) => alias.startsWith(name) && /^[-_][\w-]+$/.test(alias.slice(name.length)),
  );
  const guess = isUnknown && forge && correctRepoUrl(`${forge}/${path}`);
  return guess
    ? { url: guess, warning: `ssh does not know the host ${alias}, so it was taken for ${forge}.` }
    : undefined;
}
