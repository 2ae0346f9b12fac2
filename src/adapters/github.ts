import { Octokit } from '@octokit/core';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { once } from '../core/async.js';
import { messageOf, Outage } from '../core/errors.js';
import { stringAt, valueAt } from '../core/json.js';
import { clip } from '../core/words.js';
import { NotPermitted, type Forge, type Post } from '../flows/ports.js';

export interface GitHubOptions {
  apiUrl: string;
  /** `owner/name`. */
  repository: string;
  token?: string;
  timeoutSeconds: number;
}

const PAGE_SIZE = 100;
const MAX_PAGES = 50;
const MAX_WAIT_SECONDS = 30;

function createClient({ apiUrl, token, timeoutSeconds }: GitHubOptions): Octokit {
  const waitOnce = (
    seconds: number,
    _request: unknown,
    _client: unknown,
    retries: number,
  ): boolean => seconds <= MAX_WAIT_SECONDS && retries === 0;
  const quiet = (): void => undefined;
  return new (Octokit.plugin(retry, throttling))({
    auth: token,
    baseUrl: apiUrl,
    userAgent: 'ai-audit',
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    request: {
      fetch: (url: string, init: RequestInit) =>
        fetch(url, { ...init, signal: AbortSignal.timeout(timeoutSeconds * 1000) }),
    },
    retry: {
      retries: 2,
      retryAfterBaseValue: 200,
      doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451],
    },
    throttle: { onRateLimit: waitOnce, onSecondaryRateLimit: waitOnce },
  });
}

function explain(error: unknown, permission: string): Outage {
  const status = valueAt(error, 'status');
  const message = clip(messageOf(error), 200);
  if (/not permitted to create or approve/i.test(message)) {
    return new NotPermitted(
      'GitHub does not let this token open pull requests',
      'Turn on "Allow GitHub Actions to create and approve pull requests" in the repository\'s Actions settings.',
    );
  }
  if ([401, 403, 404, 410].includes(Number(status)) && !/rate limit/i.test(message)) {
    return new NotPermitted(
      `GitHub answered ${String(status)}: the token needs \`${permission}\``,
      `Add \`${permission}\` to the job's permissions. A pull request from a fork only ever gets to read.`,
    );
  }
  return new Outage(`GitHub's API failed: ${message}`);
}

export function openGitHub(options: GitHubOptions): Forge {
  const client = createClient(options);
  const [owner = '', repo = ''] = options.repository.split('/');

  async function call(
    permission: string,
    method: string,
    path: string,
    parameters: object = {},
  ): Promise<unknown> {
    // A POST whose answer was lost may have worked, and would then be made twice.
    const request = method === 'POST' ? { request: { retries: 0 } } : {};
    try {
      const response = await client.request(`${method} /repos/{owner}/{repo}${path}`, {
        owner,
        repo,
        ...parameters,
        ...request,
      });
      return response.data as unknown;
    } catch (error) {
      throw explain(error, permission);
    }
  }

  async function list(permission: string, path: string, parameters: object): Promise<unknown[]> {
    const items = await call(permission, 'GET', path, { per_page: PAGE_SIZE, ...parameters });
    if (!Array.isArray(items))
      throw new Outage("GitHub's API answered with something other than a list");
    return items as unknown[];
  }

  // Only a personal token can ask who it is. The others write as a bot.
  const ownLogin = once(() =>
    client.request('GET /user').then(
      ({ data }) => data.login,
      () => undefined,
    ),
  );

  /** Anyone can paste our marker, and could then edit our words. */
  async function findOwn(
    permission: string,
    path: string,
    parameters: object,
    marker: string,
    key: string,
  ): Promise<Post | undefined> {
    for (let page = 1; page <= MAX_PAGES; page++) {
      const items = await list(permission, path, { ...parameters, page });
      for (const item of items) {
        const [body, login] = [stringAt(item, 'body'), stringAt(item, 'user', 'login')];
        if (!body?.startsWith(marker) || !login || valueAt(item, 'pull_request')) continue;
        if (login.endsWith('[bot]') || login === (await ownLogin()))
          return { number: Number(valueAt(item, key)), body };
      }
      if (items.length < PAGE_SIZE) break;
    }
    return undefined;
  }

  const numberOf = (item: unknown): number => Number(valueAt(item, 'number'));
  const [READ_PULLS, PULLS, ISSUES] = [
    'pull-requests: read',
    'pull-requests: write',
    'issues: write',
  ];

  return {
    async authorOfPullRequest(number) {
      const login = stringAt(await call(READ_PULLS, 'GET', `/pulls/${number}`), 'user', 'login');
      if (!login) throw new Outage(`GitHub names no author for pull request ${number}`);
      return login;
    },
    async mergedPullRequest(commit, branch) {
      const merged = (await list(READ_PULLS, `/commits/${commit}/pulls`, {})).filter(
        (pull) =>
          valueAt(pull, 'merged_at') && (stringAt(pull, 'base', 'ref') ?? branch) === branch,
      );
      const pull =
        merged.find((pull) => stringAt(pull, 'merge_commit_sha') === commit) ?? merged[0];
      if (pull === undefined) return undefined;
      const login = stringAt(pull, 'user', 'login') ?? 'ghost';
      return { number: numberOf(pull), login, head: stringAt(pull, 'head', 'sha') };
    },
    async approversOf(number, commit) {
      // Reviews come oldest first, and a comment leaves its writer's verdict standing.
      const verdicts = new Map<string, boolean>();
      for (let page = 1; page <= MAX_PAGES; page++) {
        const reviews = await list(READ_PULLS, `/pulls/${number}/reviews`, { page });
        for (const review of reviews) {
          const [login, state] = [stringAt(review, 'user', 'login'), stringAt(review, 'state')];
          const isPerson =
            login &&
            login !== 'ghost' &&
            !login.endsWith('[bot]') &&
            stringAt(review, 'user', 'type') !== 'Bot';
          if (isPerson && state !== 'COMMENTED' && state !== 'PENDING')
            verdicts.set(login, state === 'APPROVED' && stringAt(review, 'commit_id') === commit);
        }
        if (reviews.length < PAGE_SIZE) break;
      }
      return [...verdicts].flatMap(([login, approves]) => (approves ? login : []));
    },
    findComment: (number, marker) => findOwn(PULLS, `/issues/${number}/comments`, {}, marker, 'id'),
    async addComment(number, body) {
      await call(PULLS, 'POST', `/issues/${number}/comments`, { body });
    },
    async editComment(id, body) {
      await call(PULLS, 'PATCH', `/issues/comments/${id}`, { body });
    },
    findOpenIssue: (marker) => findOwn(ISSUES, '/issues', { state: 'open' }, marker, 'number'),
    openIssue: async (title, body) =>
      numberOf(await call(ISSUES, 'POST', '/issues', { title, body })),
    async editIssue(number, body, state) {
      await call(ISSUES, 'PATCH', `/issues/${number}`, { body, state });
    },
    async findPullRequest(head) {
      const [open] = await list(PULLS, '/pulls', { state: 'open', head: `${owner}:${head}` });
      return open === undefined ? undefined : numberOf(open);
    },
    openPullRequest: async (request) => numberOf(await call(PULLS, 'POST', '/pulls', request)),
    async closePullRequest(number) {
      await call(PULLS, 'PATCH', `/pulls/${number}`, { state: 'closed' });
    },
  };
}
