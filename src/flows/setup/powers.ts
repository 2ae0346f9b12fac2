import { isObject, stringAt, valueAt } from '../../core/json.js';
import { publishesToBranch } from './publishing-steps.js';
import {
  actionOf,
  grants,
  namesIn,
  scriptOf,
  type Job,
  type WorkflowFile,
} from './workflow-file.js';
import { PLAIN_ORIGIN } from './workflows.js';

// What somebody's workflow could do. Its scripts cannot be judged, so this goes by what they are given.

const PAGES_SCOPES = ['pages', 'id-token', 'deployments'];

/** Any other action could run a model, or log in to a service that charges. */
const PLAIN_ACTIONS =
  /^actions\/(checkout|cache(\/\w+)?|(configure|deploy|jekyll-build)-pages|(up|down)load(-pages)?-artifact)$|\/(setup-(node|python|ruby|go|java|bun|deno|uv)|action-setup|actions-hugo|ai-audit)$|^withastro\/action$/;

const COMMITTING_ACTIONS = /git-auto-commit|add-and-commit|github-push-action|commit-and-push/;

/** Any but the run's own token. People keep keys in variables too. */
const hasSecret = (part: unknown): boolean =>
  /\$\{\{(?:(?!\}\}).)*\b(?:secrets\b(?!\.GITHUB_TOKEN\b)|vars\b)/i.test(JSON.stringify(part));

/** In the steps before `index`, or in what all of the job's steps are given. */
export const usesSecret = ({ value }: WorkflowFile, job: Job, index = job.steps.length): boolean =>
  hasSecret([
    valueAt(value, 'env'),
    { ...(isObject(job.definition) && job.definition), steps: job.steps.slice(0, index) },
  ]);

/** Whether the step is seen to push commits, other than those of a built site. */
export const pushes = (step: unknown): boolean =>
  COMMITTING_ACTIONS.test(actionOf(step)) ||
  /\bgit(?: +-[cC] +\S+)* +push\b(?!.*(?:gh-pages|--tags))/.test(scriptOf(step));

export const isWriter = ({ jobs }: WorkflowFile): boolean =>
  jobs.some(({ steps }) => steps.some(pushes));

/** Whether `origin` may be other than the plain address by the step at `index`. Only there does the bot push with its `token`. */
export function mayChangeOrigin(job: Job, index: number): boolean {
  const last = job.steps
    .slice(0, index)
    .findLast(
      (step) =>
        (step === checkoutOf(job) && valueAt(step, 'with', 'ssh-key') !== undefined) ||
        publishesToBranch(step) ||
        /\bremote +(set-url|add +origin)|remote\.origin\.|insteadof/i.test(scriptOf(step)),
    );
  return last !== undefined && scriptOf(last).trim() !== PLAIN_ORIGIN;
}

/** Why a script might push before the step at `index`, as the end of a sentence about the job. */
export function whyItMayPush(file: WorkflowFile, job: Job, index: number): string | undefined {
  if (checkoutOf(job) === undefined && valueAt(job.definition, 'uses') === undefined)
    return undefined;
  if (job.permissions === undefined) return 'has no `permissions` that limit its token';
  if (grants(job, 'contents')) return 'has `contents: write`';
  const hasKey = usesSecret(file, job, index) || valueAt(job.definition, 'secrets') !== undefined;
  return hasKey ? 'uses a secret or a variable' : undefined;
}

function powerOf(file: WorkflowFile, job: Job): string | undefined {
  const { definition, permissions, steps } = job;
  if (valueAt(definition, 'uses') !== undefined) return 'calls another workflow';
  if (steps.some(pushes)) return 'pushes commits';
  if (usesSecret(file, job)) return 'uses a secret or a variable';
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
  if (other !== undefined) return `uses ${other}`;
  return grants(job, 'id-token') && steps.some((step) => scriptOf(step) !== '')
    ? 'lets its commands log in to other services'
    : undefined;
}

/** Why a run may write or spend. `undefined` if it is given the means for neither. */
export function whyItMayWriteOrSpend(file: WorkflowFile): string | undefined {
  for (const job of file.jobs) {
    const power = powerOf(file, job);
    if (power) return `its job \`${job.name}\` ${power}`;
  }
  return undefined;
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
