import type { context } from '@actions/github';
import { PUBLIC_GITHUB } from '../adapters/network/options.js';
import { stringAt, valueAt } from '../core/json.js';
import type { BranchMove } from '../flows/ports.js';
import { loginOf } from '../manifest/logins.js';

type Context = Pick<typeof context, 'payload' | 'eventName' | 'sha' | 'ref' | 'actor' | 'apiUrl'>;
type Environment = Record<string, string | undefined>;

/** What started the run, reduced to what decides how a change is found. */
export type Trigger =
  | {
      kind: 'pull-request';
      number?: number;
      author?: string;
      head?: string;
      base?: string;
      baseBranch?: string;
      mergeCommit?: string;
    }
  | { kind: 'merge-queue'; branch?: string; number?: number; base?: string; head?: string }
  | { kind: 'other-branch'; branch: string; head?: string; author?: string; defaultBranch?: string }
  | { kind: 'default-branch'; branch: string }
  | { kind: 'deleted-branch' }
  /** A tag, or no event at all. */
  | { kind: 'no-branch' };

export interface RunEvent {
  name: string;
  trigger: Trigger;
  push?: BranchMove;
  /** As `owner/name`. */
  repository: string;
  repositoryId?: string;
  defaultBranch?: string;
  isPrivate: boolean;
  /** The file that this run is of, from the repository's root. */
  workflow?: string;
  apiUrl: string;
  workspace: string;
  /** Where a job with `id-token: write` asks who it is. */
  identity: { address?: string; secret?: string };
}

/** Anything else is dropped here, so that it cannot reach git as an argument. */
const asCommit = (value: string | undefined): string | undefined =>
  value && /^[0-9a-f]{40,64}$/.test(value) ? value : undefined;

/** The name of an entry's branch gives its pull request, and the commit that it was built on. */
export function queueEntryOf(
  ref: string,
  head?: string,
): Extract<Trigger, { kind: 'merge-queue' }> | undefined {
  const [, branch, number, base] = /gh-readonly-queue\/(.+)\/pr-(\d+)-([0-9a-f]+)$/.exec(ref) ?? [];
  return number === undefined
    ? undefined
    : { kind: 'merge-queue', branch, number: Number(number), base: asCommit(base), head };
}

function triggerOf(name: string, run: Context, env: Environment): Trigger {
  const { payload } = run;
  const text = (...keys: string[]): string | undefined => stringAt(payload, ...keys);
  const account = (...keys: string[]): string | undefined => {
    const login = text(...keys, 'login');
    return login && loginOf({ login, type: text(...keys, 'type') });
  };
  const sha = asCommit(run.sha);
  const ref = run.ref || text('ref') || '';

  if (name.startsWith('pull_request')) {
    return {
      kind: 'pull-request',
      number: Number(payload.pull_request?.number ?? payload.number) || undefined,
      author: account('pull_request', 'user'),
      head: asCommit(text('pull_request', 'head', 'sha')),
      base: asCommit(text('pull_request', 'base', 'sha')),
      baseBranch: text('pull_request', 'base', 'ref') ?? env.GITHUB_BASE_REF,
      // Under pull_request_target this is the default branch, which shows nothing of the change.
      // After an edit of the base it can still be the merge into the branch before.
      mergeCommit: name === 'pull_request_target' || payload.action === 'edited' ? undefined : sha,
    };
  }
  if (valueAt(payload, 'deleted') === true) return { kind: 'deleted-branch' };
  const head = asCommit(text('merge_group', 'head_sha')) ?? sha;
  const queued = queueEntryOf(text('merge_group', 'head_ref') ?? ref, head);
  if (name === 'merge_group')
    return {
      ...queued,
      kind: 'merge-queue',
      head,
      base: asCommit(text('merge_group', 'base_sha')),
    };
  if (queued) return queued;
  if (!ref.startsWith('refs/heads/')) return { kind: 'no-branch' };

  const branch = ref.slice('refs/heads/'.length);
  // Schedules run only on the default branch, and their payload may not name it.
  const defaultBranch =
    text('repository', 'default_branch') ?? (name === 'schedule' ? branch : undefined);
  if (branch === defaultBranch) return { kind: 'default-branch', branch };
  return {
    kind: 'other-branch',
    branch,
    defaultBranch,
    head: sha ?? asCommit(text('after')),
    author: account('sender') ?? run.actor,
  };
}

function pushOf({ payload, sha }: Context): BranchMove | undefined {
  const [before, after] = [stringAt(payload, 'before'), stringAt(payload, 'after') ?? sha].map(
    asCommit,
  );
  const [login, type] = ['login', 'type'].map((key) => stringAt(payload, 'sender', key));
  return before && after
    ? { before, after, login: login && loginOf({ login, type }), isPush: true }
    : undefined;
}

export function eventOf(run: Context, env: Environment): RunEvent {
  const name = run.eventName || '';
  const trigger = triggerOf(name, run, env);
  return {
    name,
    trigger,
    defaultBranch:
      trigger.kind === 'default-branch'
        ? trigger.branch
        : stringAt(run.payload, 'repository', 'default_branch'),
    push: pushOf(run),
    repository: env.GITHUB_REPOSITORY ?? '',
    repositoryId: env.GITHUB_REPOSITORY_ID || undefined,
    isPrivate: valueAt(run.payload, 'repository', 'private') === true,
    workflow: /\/(\.github\/workflows\/[^/]+?\.ya?ml)@/.exec(env.GITHUB_WORKFLOW_REF ?? '')?.[1],
    workspace: env.GITHUB_WORKSPACE || '.',
    identity: {
      address: env.ACTIONS_ID_TOKEN_REQUEST_URL,
      secret: env.ACTIONS_ID_TOKEN_REQUEST_TOKEN,
    },
    apiUrl: run.apiUrl || PUBLIC_GITHUB.apiUrl,
  };
}
