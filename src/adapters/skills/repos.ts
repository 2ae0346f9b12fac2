import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import pLimit from 'p-limit';
import type { SkillRepos } from '../../checks/engine/ports.js';
import { memoize, once, sleep } from '../../core/async.js';
import { Outage, PROXY_HINT, unlessInvalid } from '../../core/errors.js';
import { parseJson, valueAt } from '../../core/json.js';
import { throughMirrors } from '../../manifest/mirrors.js';
import type { RepoAddress } from '../../manifest/repo-url.js';
import { boundedTransfer, openAnonymousGit, TransferStopped } from '../git/anonymous.js';
import { authorizationHeader, complaintOf, type Git, type GitResult } from '../git/process.js';
import type { Http } from '../http/client.js';
import { PUBLIC_GITHUB, type NetworkOptions } from '../network/options.js';
import { SkillClone } from './clone.js';

const TRANSFERS_PER_HOST = 8;
const CLONE_ATTEMPTS = 3;

const isRefusal = ({ stderr }: GitResult): boolean =>
  /could not read Username|Authentication failed|returned error: (40[134]|410|429|451)|HTTP 429|limiting some unauthenticated|repository '.*' not found|does not exist|not appear to be a git/i.test(
    stderr,
  );

/** Private and missing repos get the same challenge from git, as public ones do at times. The page settles it. */
async function pageIsPublic(http: Http, url: string): Promise<boolean> {
  for (let hops = 0, page = new URL(url); hops < 4; hops++) {
    const { status, headers } = await http(page.href, { redirect: 'manual', discardBody: true });
    if (status === 200) return true;
    if ([401, 404, 410, 451].includes(status)) return false;
    const location = headers.get('location');
    const next = location ? new URL(location, page) : undefined;
    // GitLab and Bitbucket send strangers to a sign-in page, which itself answers 200.
    if (next && /^\/(users\/sign_in|user\/login|login|account\/signin)\/?$/.test(next.pathname))
      return false;
    if (next?.origin !== page.origin)
      throw new Outage(`git was refused, and the repository's page answered ${status}`);
    page = next;
  }
  throw new Outage("git was refused, and the repository's page redirects in circles");
}

export interface SkillHosts extends SkillRepos {
  /** `undefined` if it is not public. */
  clone(repo: RepoAddress): Promise<SkillClone | undefined>;
  /** For a repo that most people do not have: one refusal is enough to go and ask its page. */
  cloneIfThere(repo: RepoAddress): Promise<SkillClone | undefined>;
  close(): Promise<void>;
}

export function openSkillHosts(options: NetworkOptions, http: Http, api: Http): SkillHosts {
  const anonymous = openAnonymousGit(options.timeoutSeconds);
  const turnOf = memoize((_host: string) => pLimit(TRANSFERS_PER_HOST));
  let clones = 0;

  /** Only for GitHub itself, never a mirror, and with no redirect that could carry it elsewhere. */
  function withToken(git: Git, repo: RepoAddress, url: string): Git | undefined {
    const { token, serverUrl } = options.github ?? {};
    if (
      !token ||
      !serverUrl ||
      repo.host !== 'github.com' ||
      !url.startsWith(`${new URL(serverUrl).origin}/`)
    )
      return undefined;
    return git.with([
      [`http.${url}.extraHeader`, authorizationHeader(token)],
      ['http.followRedirects', 'false'],
    ]);
  }

  /** What throttles git throttles the page too. The token can read private repos, so only a plain "public" counts. */
  async function apiSaysPublic({ path }: RepoAddress): Promise<boolean> {
    const { apiUrl = PUBLIC_GITHUB.apiUrl, token = '' } = options.github ?? {};
    const answer = await api(`${apiUrl}/repos/${path}`, {
      headers: { authorization: `Bearer ${token}` },
    }).catch(() => undefined);
    return (
      answer?.status === 200 &&
      valueAt(
        unlessInvalid(() => parseJson(answer.body)),
        'private',
      ) === false
    );
  }

  /** The anonymous clone starts with the same ref advertisement as `ls-remote`, so it settles both questions. */
  async function clone(
    repo: RepoAddress,
    patience: number,
  ): Promise<SkillClone | TransferStopped | undefined> {
    const page = throughMirrors(repo.url, options.mirrors);
    const url = `${page}.git`;
    const plain = await anonymous.git();
    const directory = join(plain.directory, String(++clones));
    const inTurn = turnOf(repo.host);
    const isPublic = once(() =>
      pageIsPublic(http, page).catch(async (error: unknown) => {
        if (withToken(plain, repo, url) && (await apiSaysPublic(repo))) return true;
        throw error;
      }),
    );
    const afterChallenge = async (result: GitResult): Promise<Git | undefined> =>
      isRefusal(result) && (await isPublic()) ? withToken(plain, repo, url) : undefined;
    const args = [
      'clone',
      '--quiet',
      '--bare',
      '--template=',
      '--filter=tree:0',
      '--',
      url,
      directory,
    ];

    for (let attempt = 1, git = plain; ; attempt++) {
      let result;
      try {
        result = await inTurn(() => boundedTransfer(git, args, directory));
      } catch (error) {
        await rm(directory, { recursive: true, force: true, maxRetries: 3 });
        if (error instanceof TransferStopped) return error;
        throw error;
      }
      if (result.ok) return new SkillClone(directory, { git, afterChallenge, inTurn });
      if (isRefusal(result) && attempt >= patience) {
        if (!(await isPublic())) return undefined;
        git = withToken(plain, repo, url) ?? plain;
      }
      if (attempt === CLONE_ATTEMPTS || /too slow|timed out/i.test(result.stderr)) {
        const context = isRefusal(result)
          ? 'is public, yet git was refused'
          : 'could not be reached';
        const hint = /proxy|CONNECT|: 407/.test(result.stderr) ? PROXY_HINT : undefined;
        throw new Outage(`${repo.url} ${context}: ${complaintOf(result)}`, hint);
      }
      await sleep(200 * attempt);
    }
  }

  const cloneOnce = memoize(clone, (repo, patience) => `${patience} ${repo.url.toLowerCase()}`);
  async function cloned(repo: RepoAddress, patience = 2): Promise<SkillClone | undefined> {
    const found = await cloneOnce(repo, patience);
    if (found instanceof TransferStopped)
      throw new Outage(`${repo.url}: ${found.message}`, found.hint);
    return found;
  }

  return {
    isPublic: async (repo) => (await cloned(repo)) !== undefined,
    findCommits: async (repo, prefix) => (await cloned(repo))?.findCommits(prefix) ?? [],
    readFile: async (repo, commit, path) => (await cloned(repo))?.readFile(commit, path),
    findTag: async (repo, prefix) => (await cloned(repo))?.findTag(prefix),
    listFiles: async (repo, commit) => [
      ...((await (await cloned(repo))?.snapshot(commit))?.entries.keys() ?? []),
    ],
    clone: (repo) => cloned(repo),
    cloneIfThere: (repo) => cloned(repo, 1),
    close: () => anonymous.close(),
  };
}
