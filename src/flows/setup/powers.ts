import { isObject, stringAt, valueAt } from '../../core/json.js';
import {
  actionOf,
  grants,
  namesIn,
  scriptOf,
  type Job,
  type WorkflowFile,
} from './workflow-file.js';

// What one more run of somebody's workflow could do. Its scripts cannot be judged, so this goes by what they are given.

const PAGES_SCOPES = ['pages', 'id-token', 'deployments'];

/** With `id-token: write`, any other action could log in to a service that charges. */
const PLAIN_ACTIONS =
  /^actions\/(checkout|cache(\/\w+)?|(configure|deploy|jekyll-build)-pages|(up|down)load(-pages)?-artifact)$|\/(setup-[\w-]+|action-setup|actions-hugo|ai-audit)$|^withastro\/action$/;

const COMMITTING_ACTIONS = /git-auto-commit|add-and-commit|github-push-action|commit-and-push/;

/** Any but the run's own token. */
export const usesSecret = (part: unknown): boolean =>
  /\$\{\{(?:(?!\}\}).)*\bsecrets\b(?!\.GITHUB_TOKEN\b)/i.test(JSON.stringify(part ?? ''));

/** Whether the step is seen to push commits, other than those of a built site. */
export const pushes = (step: unknown): boolean =>
  COMMITTING_ACTIONS.test(actionOf(step)) ||
  /\bgit(?: +-[cC] +\S+)* +push\b(?!.*(?:gh-pages|--tags))/.test(scriptOf(step));

export const isWriter = ({ jobs }: WorkflowFile): boolean =>
  jobs.some(({ steps }) => steps.some(pushes));

function powerOf(job: Job): string | undefined {
  const { definition, permissions, steps } = job;
  if (valueAt(definition, 'uses') !== undefined) return 'calls another workflow';
  if (steps.some(pushes)) return 'pushes commits';
  if (usesSecret(definition)) return 'uses a secret';
  if (permissions === undefined) return 'has no `permissions`, so its token may be able to write';
  if (!isObject(permissions)) return 'has every permission, which includes calling a model';
  const scope = Object.keys(permissions).find((name) =>
    name === 'models'
      ? permissions[name] !== 'none'
      : grants(job, name) && !PAGES_SCOPES.includes(name),
  );
  if (scope !== undefined) return `has the permission \`${scope}: ${String(permissions[scope])}\``;
  if (
    !/^(ubuntu|windows|macos)-(latest|slim|[\d.]+)(-arm)?$/.test(
      namesIn(valueAt(definition, 'runs-on')).join(),
    )
  )
    return "does not run on one of GitHub's standard runners";
  const other = steps.map(actionOf).find((action) => action && !PLAIN_ACTIONS.test(action));
  return other !== undefined && grants(job, 'id-token')
    ? `lets ${other} log in to other services`
    : undefined;
}

/** Why a run may write or spend. `undefined` if it is known to do neither. */
export function whyItMayWriteOrSpend({ value, jobs }: WorkflowFile): string | undefined {
  for (const job of jobs) {
    const power = powerOf(job);
    if (power) return `its job \`${job.name}\` ${power}`;
  }
  return usesSecret(valueAt(value, 'env')) ? 'it uses a secret' : undefined;
}

/** Whether a run after the bot might publish what a push would not, or cancel a deploy and make none. */
export function needsThePush({ value, triggers }: WorkflowFile): boolean {
  const asked = JSON.stringify(value).replace(
    /github\.event_name *[!=]= *'pull_request'|github\.event\.(pull_request|number|repository)\b/g,
    '',
  );
  return (
    ['paths', 'paths-ignore'].some((key) => valueAt(triggers, 'push', key) !== undefined) ||
    /github\.(event|actor|triggering_actor)|GITHUB_(EVENT|ACTOR)/.test(asked)
  );
}

export function runsOnPushTo(branch: string, { triggers }: WorkflowFile): boolean {
  const [branches, ignored, tags] = ['branches', 'branches-ignore', 'tags'].map((key) =>
    valueAt(triggers, 'push', key),
  );
  const isAmong = (listed: unknown): boolean =>
    namesIn(listed).some((name) => [branch, '*', '**'].includes(name));
  return (
    'push' in triggers &&
    (branches === undefined ? tags === undefined && !isAmong(ignored) : isAmong(branches))
  );
}

/** The step that checks this repository out. */
export const checkoutOf = ({ steps }: Job): unknown =>
  steps.find(
    (step) =>
      actionOf(step) === 'actions/checkout' &&
      /^$|github\.repository/.test(stringAt(step, 'with', 'repository') ?? ''),
  );
