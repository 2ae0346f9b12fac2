import type { SkillRepos } from '../../checks/engine/ports.js';
import { Outage } from '../../core/errors.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { encodePath } from '../../core/paths.js';
import { throughMirrors, type Mirror } from '../../manifest/mirrors.js';
import type { RepoAddress } from '../../manifest/repo-url.js';
import type { Http } from '../http/client.js';

type RawUrl = (repo: string, commit: string, path: string) => string;

/** Where each forge serves a file to other origins. */
const RAW_URLS: Record<RepoAddress['host'], RawUrl> = {
  'github.com': (repo, commit, path) =>
    `https://raw.githubusercontent.com/${repo}/${commit}/${encodePath(path)}`,
  'gitlab.com': (repo, commit, path) =>
    `https://gitlab.com/api/v4/projects/${encodeURIComponent(repo)}/repository/files/${encodeURIComponent(path)}/raw?ref=${commit}`,
  'codeberg.org': (repo, commit, path) =>
    `https://codeberg.org/api/v1/repos/${repo}/raw/${encodePath(path)}?ref=${commit}`,
  'bitbucket.org': (repo, commit, path) =>
    `https://api.bitbucket.org/2.0/repositories/${repo}/src/${commit}/${encodePath(path)}`,
};

export const rawFileOrigins = (mirrors: readonly Mirror[]): string[] =>
  Object.values(RAW_URLS).map(
    (urlOf) => new URL(throughMirrors(urlOf('owner/repo', 'commit', 'file'), mirrors)).origin,
  );

/** Reads one file at a commit. Whether a branch holds that commit takes git, which a browser lacks. */
export function openRawFiles(http: Http, mirrors: readonly Mirror[]): SkillRepos {
  return {
    isPublic: () => Promise.reject(new Outage('a browser cannot run git')),
    findCommits: (_repo, prefix) => Promise.resolve([prefix]),
    async readFile(repo, commit, path) {
      const url = throughMirrors(RAW_URLS[repo.host](repo.path, commit, path), mirrors);
      const { status, body } = await http(url, { limit: SIZE_LIMITS.entryFile });
      if (status === 200) return body;
      if (status === 404) return undefined;
      throw new Outage(`${repo.host} answered ${status}`);
    },
  };
}
