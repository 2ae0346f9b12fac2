import { readFileSync } from 'node:fs';
import { Outage } from '../core/errors.js';
import { stringAt, valueAt } from '../core/json.js';

/** What started the run, reduced to what decides how a change is found. */
export type Trigger =
  | {
      kind: 'pull-request';
      number?: number;
      author?: string;
      head?: string;
      baseBranch?: string;
      mergeCommit?: string;
    }
  | { kind: 'merge-queue'; number?: number; base?: string; head?: string }
  | { kind: 'other-branch'; branch: string; head?: string; author?: string; defaultBranch?: string }
  | { kind: 'default-branch'; branch: string }
  | { kind: 'deleted-branch' }
  /** A tag, or no event at all. */
  | { kind: 'no-branch' };

export interface RunEvent {
  name: string;
  trigger: Trigger;
  /** For a push, where the branch was before. */
  before?: string;
}

function readPayload(path: string | undefined): unknown {
  try {
    return path ? JSON.parse(readFileSync(path, 'utf8')) : {};
  } catch {
    throw new Outage('the event file of this run cannot be read');
  }
}

/** Anything else is dropped here, so that it cannot reach git as an argument. */
const asCommit = (value: string | undefined): string | undefined =>
  value && /^[0-9a-f]{40,64}$/.test(value) ? value : undefined;

function triggerOf(name: string, payload: unknown, env: NodeJS.ProcessEnv): Trigger {
  const text = (...keys: string[]): string | undefined => stringAt(payload, ...keys);
  const sha = asCommit(env.GITHUB_SHA);
  const ref = env.GITHUB_REF || text('ref') || '';

  if (name.startsWith('pull_request')) {
    return {
      kind: 'pull-request',
      number:
        Number(valueAt(payload, 'pull_request', 'number') ?? valueAt(payload, 'number')) ||
        undefined,
      author: text('pull_request', 'user', 'login'),
      head: asCommit(text('pull_request', 'head', 'sha')),
      baseBranch: text('pull_request', 'base', 'ref') ?? env.GITHUB_BASE_REF,
      // Under pull_request_target this is the default branch, which shows nothing of the change.
      mergeCommit: name === 'pull_request_target' ? undefined : sha,
    };
  }
  if (valueAt(payload, 'deleted') === true) return { kind: 'deleted-branch' };
  const queued = /gh-readonly-queue\/.+\/pr-(\d+)-([0-9a-f]+)$/.exec(
    text('merge_group', 'head_ref') ?? ref,
  );
  if (name === 'merge_group' || queued) {
    const base = asCommit(name === 'merge_group' ? text('merge_group', 'base_sha') : queued?.[2]);
    return {
      kind: 'merge-queue',
      number: Number(queued?.[1]) || undefined,
      base,
      head: asCommit(text('merge_group', 'head_sha')) ?? sha,
    };
  }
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
    author: text('sender', 'login') ?? env.GITHUB_ACTOR,
  };
}

export function readEvent(env: NodeJS.ProcessEnv): RunEvent {
  const name = env.GITHUB_EVENT_NAME ?? '';
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  return {
    name,
    trigger: triggerOf(name, payload, env),
    before: asCommit(stringAt(payload, 'before')),
  };
}
