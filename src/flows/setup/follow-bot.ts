import { stringAt, valueAt } from '../../core/json.js';
import {
  checkoutOf,
  isWriter,
  needsThePush,
  pushes,
  runsOnPushTo,
  usesSecret,
  whyItMayWriteOrSpend,
} from './powers.js';
import { publishesToBranch } from './publishing-steps.js';
import {
  addEntries,
  addNames,
  addSteps,
  addTrigger,
  grants,
  namesIn,
  replaceEntry,
  type Change,
  type Job,
  type WorkflowFile,
} from './workflow-file.js';
import {
  BOT_NAMES,
  followTrigger,
  linesOf,
  pullStep,
  receiptStep,
  RECORD_JOB,
  recordJob,
  SCHEDULE_NAME,
  type WorkflowSettings,
} from './workflows.js';

// A label names its author once the bot has committed the post's record, and that push starts no
// workflow. So a deploy either runs again after the bot, or has the records made in its own run.

/** A job that builds the site, and the step before which it is labelled. */
export interface Labelling {
  job: Job;
  index: number;
}

export interface FollowSettings extends WorkflowSettings {
  /** The repository's other workflows. */
  others: WorkflowFile[];
}

const FOLLOWED = ['on', 'workflow_run', 'workflows'];

const followedBy = ({ value }: WorkflowFile): string[] => namesIn(valueAt(value, ...FOLLOWED));

export const records = ({ steps }: Job): boolean =>
  steps.some((step) => stringAt(step, 'with', 'mode') === 'receipt');

function triggerChanges(file: WorkflowFile, branch: string): Change[] {
  const names = [BOT_NAMES.bot, SCHEDULE_NAME];
  if (!('workflow_run' in file.triggers)) {
    const line = followTrigger(BOT_NAMES.bot, branch);
    const where = 'so that a label names its author once the bot has run, add under `on:`';
    return [{ where, lines: [line], edit: addTrigger(file, line) }];
  }
  return followChanges(file, names);
}

function followChanges(file: WorkflowFile, names: string[]): Change[] {
  const lines = names.filter((name) => !followedBy(file).includes(name));
  const where = 'under `workflow_run`, add to the `workflows`';
  return lines.length > 0 ? [{ where, lines, edit: addNames(file, FOLLOWED, lines) }] : [];
}

/** In the job's own clone. */
function pullLines(job: Job, branch: string): string[] {
  const folder = stringAt(checkoutOf(job), 'with', 'path') ?? (job.directory && '.');
  return linesOf(pullStep(branch, folder));
}

/** Whether the job has the branch, and not a tag or some other branch that a pull would move. */
function hasBranch(job: Job, branch: string): boolean {
  const checkout = checkoutOf(job);
  const ref = stringAt(checkout, 'with', 'ref')?.replace('refs/heads/', '') ?? branch;
  return checkout !== undefined && (ref === branch || /\$\{\{ *github\./.test(ref));
}

/** A job that runs the site's code gets no new permission. One that cannot write waits for a job that runs only the bot. */
function jobChanges(
  file: WorkflowFile,
  labellings: Labelling[],
  settings: WorkflowSettings,
): Change[] {
  const lines = recordJob(settings);
  const changes = [
    {
      where: 'so that a label names its author, add under `jobs:`',
      lines,
      edit: addEntries(file, ['jobs'], lines),
    },
    ...labellings.flatMap(({ job, index }) => [
      {
        where: `have the job \`${job.name}\` wait for that one, with`,
        lines: [`needs: ${RECORD_JOB}`],
        edit:
          valueAt(job.definition, 'needs') === undefined
            ? addEntries(file, ['jobs', job.name], [`needs: ${RECORD_JOB}`])
            : addNames(file, ['jobs', job.name, 'needs'], [RECORD_JOB]),
      },
      addSteps(file, job, ['before', index], pullLines(job, settings.branch)),
    ]),
  ];
  // One that another workflow calls may not ask for more than its caller has.
  const isWhole = changes.every(({ edit }) => edit) && !('workflow_call' in file.triggers);
  return isWhole ? changes : changes.map(({ where, lines }) => ({ where, lines }));
}

/** The bot's step, in a job that can write already. */
function stepChange(
  file: WorkflowFile,
  job: Job,
  place: ['before' | 'after', number],
  settings: WorkflowSettings,
): Change {
  const lines = [...linesOf(receiptStep(settings)), ...pullLines(job, settings.branch)];
  const { where, edit } = addSteps(file, job, place, lines);
  return job.permissions === undefined || grants(job, 'contents')
    ? { where: `so that its posts are recorded at once, ${where}`, lines, edit }
    : {
        where: `the job \`${job.name}\` pushes with a token of its own, so a label names its author from the next deploy on. To have that sooner, give the job \`contents: write\`, and ${where}`,
        lines,
      };
}

/** After the last push, since one that followed the bot's would be refused. */
function receiptAfterPush(
  file: WorkflowFile,
  settings: WorkflowSettings,
  jobs = file.jobs,
): Change | undefined {
  const job = jobs.findLast((job) => job.steps.some(pushes) && hasBranch(job, settings.branch));
  return job && stepChange(file, job, ['after', job.steps.findLastIndex(pushes)], settings);
}

/** With no `permissions`, a job whose build has a secret may well write a post and push it from a script. */
function canWrite({ value }: WorkflowFile, { job, index }: Labelling): boolean {
  if (job.permissions !== undefined) return grants(job, 'contents');
  const build = [job.steps.slice(0, index), valueAt(job.definition, 'env'), valueAt(value, 'env')];
  return job.steps.some(publishesToBranch) || usesSecret(build);
}

function receiptChanges(
  file: WorkflowFile,
  all: Labelling[],
  settings: WorkflowSettings,
): Change[] {
  if (file.jobs.some(records)) return [];
  const labellings = all.filter(({ job }) => hasBranch(job, settings.branch));
  const building = labellings.map(({ job }) => job);
  const afterPush = receiptAfterPush(file, settings, building) ?? receiptAfterPush(file, settings);
  if (afterPush) return [afterPush];
  if (!labellings.every((labelling) => canWrite(file, labelling)))
    return jobChanges(file, labellings, settings);
  return labellings.map(({ job, index }) => stepChange(file, job, ['before', index], settings));
}

/** Whether a run of `file` would start, at any remove, one that may write or spend. */
function startsMore(file: WorkflowFile, others: WorkflowFile[]): boolean {
  const name = stringAt(file.value, 'name') ?? '';
  const started = others.filter(
    (other) =>
      followedBy(other).some((followed) => followed === name || followed.includes('*')) ||
      ['deployment', 'deployment_status', 'page_build'].some((event) => event in other.triggers),
  );
  const rest = others.filter((other) => !started.includes(other));
  return started.some(
    (other) => whyItMayWriteOrSpend(other) !== undefined || startsMore(other, rest),
  );
}

/** What a deploy needs, so that its labels name their authors. */
export function changesToFollow(
  file: WorkflowFile,
  labellings: Labelling[],
  settings: FollowSettings,
): Change[] {
  const { branch, others } = settings;
  if (followedBy(file).includes(BOT_NAMES.bot) && !isWriter(file)) return [];
  const isOnPush = runsOnPushTo(branch, file);
  const mayRunAgain =
    whyItMayWriteOrSpend(file) === undefined && !needsThePush(file) && !startsMore(file, others);
  if (isOnPush && mayRunAgain) return triggerChanges(file, branch);
  // One that deploys only by hand or for a release finds the records there.
  const runsByItself = isOnPush || 'schedule' in file.triggers || 'workflow_run' in file.triggers;
  return runsByItself || isWriter(file) ? receiptChanges(file, labellings, settings) : [];
}

/** For a workflow that runs after the bot already, whoever made it so. */
export function changesToFollower(file: WorkflowFile): Change[] {
  const followed = followedBy(file);
  const ours = followed.filter((name) =>
    [...Object.values(BOT_NAMES), SCHEDULE_NAME].includes(name),
  );
  if (ours.length === 0) return [];
  const doubt = whyItMayWriteOrSpend(file);
  if (doubt === undefined) return followChanges(file, [SCHEDULE_NAME]);
  if (isWriter(file)) {
    const isAdded = ours.length === followed.length && Object.keys(file.triggers).length > 1;
    return [
      {
        where: `take ${ours.join(' and ')} out of \`workflow_run\`. Each run of the bot starts this workflow, which pushes commits, and those can start the bot again`,
        lines: [],
        edit: isAdded ? replaceEntry(file, ['on', 'workflow_run']) : undefined,
      },
    ];
  }
  if (followed.includes(SCHEDULE_NAME)) return [];
  return [
    {
      where: `\`workflow_run\` starts a run after each of the bot's, and ${doubt}. If a run commits posts or costs money, take ${ours.join(' and ')} out of it, and run this again. If not, add to its \`workflows\``,
      lines: [SCHEDULE_NAME],
    },
  ];
}
