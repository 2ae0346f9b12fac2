import { stringAt, valueAt } from '../../core/json.js';
import { followsBot } from './followers.js';
import {
  checkoutOf,
  isWriter,
  mayChangeOrigin,
  pushes,
  runsOnPushTo,
  usesSecret,
  whyItMayPush,
} from './powers.js';
import {
  addEntries,
  addNames,
  addSteps,
  grants,
  namesIn,
  scriptOf,
  type Change,
  type Job,
  type WorkflowFile,
} from './workflow-file.js';
import {
  followTrigger,
  linesOf,
  plainOriginStep,
  pullStep,
  receiptStep,
  RECORD_JOB,
  recordJob,
  type BotNames,
  type WorkflowSettings,
} from './workflows.js';

// A label names its author once the bot has committed the post's record, and that push starts no
// workflow. So a deploy has the records made in its own run. Only its owner can know that a second
// run of it is harmless, so a trigger is offered, and never added.

/** In a job, before the step at `index`. */
export interface Place {
  job: Job;
  index: number;
}

/** A job of another workflow, which calls this one. */
export interface Caller {
  path: string;
  file: WorkflowFile;
  job: Job;
}

export interface FollowSettings extends WorkflowSettings {
  names: BotNames;
  callers: Caller[];
}

const isReceiptStep = (step: unknown): boolean => stringAt(step, 'with', 'mode') === 'receipt';

export const records = ({ steps }: Job): boolean => steps.some(isReceiptStep);

const LATE = 'so a label may name its author only from the next deploy on';

/** Why an edit is left to a person, and what has to hold for them to make it. */
type Doubt = [reason: string, condition: string];

const inWords = (doubts: Doubt[]): string =>
  `${doubts.map(([reason]) => reason).join(' ')} If ${doubts.map(([, condition]) => condition).join(', and ')}`;

/** Of the job's own clone. */
const folderOf = (job: Job): string | undefined =>
  stringAt(checkoutOf(job), 'with', 'path') ?? (job.directory && '.');

const pullLines = (job: Job, branch: string): string[] => linesOf(pullStep(branch, folderOf(job)));

const refOf = (job: Job): string | undefined =>
  stringAt(checkoutOf(job), 'with', 'ref')?.replace('refs/heads/', '');

/** Whether the job has the branch, and not a tag or some other branch that a pull would move. */
function hasBranch(job: Job, branch: string): boolean {
  const ref = refOf(job) ?? branch;
  return checkoutOf(job) !== undefined && (ref === branch || /\$\{\{ *github\./.test(ref));
}

/** The jobs that end before `job` starts. */
function jobsBefore({ jobs }: WorkflowFile, job: Job): Job[] {
  const reached = new Set([job]);
  for (const { definition } of reached)
    for (const other of jobs)
      if (namesIn(valueAt(definition, 'needs')).includes(other.name)) reached.add(other);
  return [...reached].slice(1);
}

/** The bot's commit moves the branch, after which a push from an older checkout is refused. */
function whyNotMoveBranch(file: WorkflowFile, stale: Place[]): Doubt | undefined {
  for (const { job, index } of stale) {
    const reason = whyItMayPush(file, job, index);
    if (reason)
      return [
        `The job \`${job.name}\` ${reason}, so it may push, and the bot's commit would make that fail.`,
        'that job pushes nothing to this branch',
      ];
  }
  return undefined;
}

const countingOf = ({ name }: Job): Doubt => [
  `The job \`${name}\` reads all of its \`needs\` at once, so one more could change what it does.`,
  'you first have it name them one by one',
];

const wholeOf = (job: Job): Place => ({ job, index: job.steps.length });

/** A job that runs the site's code gets no new permission. One that cannot write waits for a job that runs only the bot. */
function jobChanges(file: WorkflowFile, labellings: Place[], settings: WorkflowSettings): Change[] {
  const counting = labellings.find(({ job }) =>
    /\bneeds *(\.\*|\[|\))/.test(JSON.stringify(job.definition)),
  );
  const moving = whyNotMoveBranch(
    file,
    file.jobs.map((job) => labellings.find((place) => place.job === job) ?? wholeOf(job)),
  );
  const doubts = [...(counting ? [countingOf(counting.job)] : []), ...(moving ? [moving] : [])];
  const lines = recordJob(settings);
  const changes = [
    {
      where:
        doubts.length > 0
          ? `no job was added for the records, ${LATE}. ${inWords(doubts)}, add under \`jobs:\``
          : 'so that a label names its author, add under `jobs:`',
      lines,
      edit: addEntries(file, ['jobs'], lines),
    },
    ...labellings.flatMap(({ job, index }) => {
      const needs = namesIn(valueAt(job.definition, 'needs'));
      const line = `needs: ${needs.length > 0 ? `[${[...needs, RECORD_JOB].join(', ')}]` : RECORD_JOB}`;
      return [
        {
          where: `have the job \`${job.name}\` wait for that one, with`,
          lines: [line],
          edit:
            valueAt(job.definition, 'needs') === undefined
              ? addEntries(file, ['jobs', job.name], [line])
              : addNames(file, ['jobs', job.name, 'needs'], [RECORD_JOB]),
        },
        addSteps(file, job, ['before', index], pullLines(job, settings.branch)),
      ];
    }),
  ];
  const isWhole = doubts.length === 0 && changes.every(({ edit }) => edit);
  return isWhole ? changes : changes.map(({ where, lines }) => ({ where, lines }));
}

const ownKeyOf = ({ name }: Job): Doubt => [
  `The job \`${name}\` may reach \`origin\` with a key or token of its own. The bot would push with that, which can start this workflow again without end.`,
  'no later step needs that key',
];

const lacksWriteOf = ({ name }: Job): Doubt => [
  `The job \`${name}\` is not given \`contents: write\`, which the bot needs.`,
  'you add that to its `permissions`',
];

/** The bot's step, in a job that runs the site's code. */
function stepChange(
  file: WorkflowFile,
  { job, index }: Place,
  side: 'before' | 'after',
  settings: WorkflowSettings,
): Change {
  // Where no push is seen, a script with a secret may have set `origin` up for its own.
  const hasOwnKey =
    mayChangeOrigin(job, index) || (side === 'before' && usesSecret(file, job, index));
  const lines = [
    ...(hasOwnKey ? linesOf(plainOriginStep(folderOf(job))) : []),
    ...linesOf(receiptStep(settings)),
    ...pullLines(job, settings.branch),
  ];
  const { where, edit } = addSteps(file, job, [side, side === 'after' ? index - 1 : index], lines);
  const done = [job, ...jobsBefore(file, job)];
  const moving = whyNotMoveBranch(
    file,
    file.jobs.filter((other) => !done.includes(other)).map(wholeOf),
  );
  const doubts = [
    ...(hasOwnKey ? [ownKeyOf(job)] : []),
    ...(grants(job, 'contents') ? [] : [lacksWriteOf(job)]),
    ...(moving ? [moving] : []),
  ];
  return doubts.length === 0
    ? { where: `so that its posts are recorded at once, ${where}`, lines, edit }
    : { where: `no step was added for the records, ${LATE}. ${inWords(doubts)}, ${where}`, lines };
}

/** After the last push, since one that followed the bot's would be refused. */
function afterLastPush(jobs: Job[], branch: string): Place | undefined {
  const job = jobs.findLast((job) => job.steps.some(pushes) && hasBranch(job, branch));
  return job && { job, index: job.steps.findLastIndex(pushes) + 1 };
}

/** For a job that starts once the records are on the branch. */
function pullChanges(file: WorkflowFile, { job, index }: Place, branch: string): Change[] {
  const pulls = job.steps.slice(0, index).some((step) => /\bgit pull\b/.test(scriptOf(step)));
  if (pulls || refOf(job) === branch) return [];
  const { where, lines } = addSteps(file, job, ['before', index], pullLines(job, branch));
  return [
    {
      where: `the job \`${job.name}\` checks out a commit from before the bot's, ${LATE}. If that is a commit of ${branch}, ${where}`,
      lines,
    },
  ];
}

/** What keeps the records that are made at `recordings` from the labels. */
function gapChanges(
  file: WorkflowFile,
  labelling: Place,
  recordings: Place[],
  branch: string,
): Change[] {
  const { job, index } = labelling;
  if (recordings.some((place) => place.job === job && place.index <= index)) return [];
  const earlier = jobsBefore(file, job);
  if (recordings.some((place) => earlier.includes(place.job)))
    return pullChanges(file, labelling, branch);
  const cause = hasBranch(job, branch)
    ? `labels the site before the records are made, ${LATE}`
    : `is not seen to check out ${branch}, so a label names its author only once the bot's commit has reached what it does check out`;
  return [{ where: `the job \`${job.name}\` ${cause}`, lines: [] }];
}

const runsByItself = (file: WorkflowFile, branch: string): boolean =>
  runsOnPushTo(branch, file) || 'schedule' in file.triggers || 'workflow_run' in file.triggers;

/** A workflow that is called may not ask for more than its caller has, so the bot's job goes into the caller. */
function calledChanges(
  file: WorkflowFile,
  labellings: Place[],
  settings: FollowSettings,
): Change[] {
  const { branch, names } = settings;
  const callers = settings.callers.filter(
    (caller) => runsByItself(caller.file, branch) && !followsBot(caller.file, names),
  );
  const alone = `no job was added for the records, since a workflow that can be called may not ask for more than its caller grants. Its own runs go without them, ${LATE}`;
  return [
    ...(runsByItself(file, branch) ? [{ where: alone, lines: [] }] : []),
    ...callers
      .filter((caller) => !caller.file.jobs.some(records))
      .map(({ path, job }) => ({
        where: `nothing makes the records when ${path} calls it, ${LATE}. If no job of either file pushes to this branch, add ${RECORD_JOB} to the \`needs\` of \`${job.name}\` in that file, and under its \`jobs:\``,
        lines: recordJob(settings),
      })),
    ...(callers.length > 0 ? labellings.flatMap((place) => pullChanges(file, place, branch)) : []),
  ];
}

function recordChanges(file: WorkflowFile, all: Place[], settings: FollowSettings): Change[] {
  const { branch } = settings;
  const gaps = (recordings: Place[], among = all): Change[] =>
    among.flatMap((labelling) => gapChanges(file, labelling, recordings, branch));
  const present = file.jobs
    .filter(records)
    .map((job) => ({ job, index: job.steps.findIndex(isReceiptStep) }));
  if (present.length > 0) return gaps(present);

  const labellings = all.filter(({ job }) => hasBranch(job, branch));
  const building = labellings.map(({ job }) => job);
  const pushed = afterLastPush(building, branch) ?? afterLastPush(file.jobs, branch);
  if (pushed) return [stepChange(file, pushed, 'after', settings), ...gaps([pushed])];
  if (building.every((job) => grants(job, 'contents')))
    return [
      ...labellings.map((place) => stepChange(file, place, 'before', settings)),
      ...gaps(labellings),
    ];
  if ('workflow_call' in file.triggers) return calledChanges(file, all, settings);
  const others = all.filter((place) => !labellings.includes(place));
  return [...jobChanges(file, labellings, settings), ...gaps([], others)];
}

/** What a deploy needs, so that its labels name their authors. `labellings` has each job's first. */
export function changesToFollow(
  file: WorkflowFile,
  labellings: Place[],
  settings: FollowSettings,
): Change[] {
  const { branch, names, callers } = settings;
  if (followsBot(file, names) && !isWriter(file)) return [];
  // One that deploys only by hand or for a release finds the records there.
  const starts = [file, ...callers.map((caller) => caller.file)];
  if (!isWriter(file) && !starts.some((start) => runsByItself(start, branch))) return [];
  const isOffered =
    runsOnPushTo(branch, file) &&
    !('workflow_run' in file.triggers) &&
    !isWriter(file) &&
    !file.jobs.some(records);
  const offer = {
    where:
      "a post's signature reaches readers with the deploy after its own. To have it at once, let this workflow run again after each run of the bot, whatever its `paths` say. Only if that calls no model, commits nothing and costs nothing, add under `on:`",
    lines: [followTrigger(names, branch)],
  };
  return [...recordChanges(file, labellings, settings), ...(isOffered ? [offer] : [])];
}

/** For a receipt step that is there already, in a workflow that the bot's own push could start. */
export const loopChanges = (file: WorkflowFile, branch: string): Change[] =>
  file.jobs.flatMap((job) => {
    const index = job.steps.findIndex(isReceiptStep);
    if (index === -1 || !runsOnPushTo(branch, file) || !mayChangeOrigin(job, index)) return [];
    const first = linesOf(plainOriginStep(folderOf(job)));
    const { where, lines } = addSteps(file, job, ['before', index], first);
    return [
      { where: `the receipt step needs a look. ${inWords([ownKeyOf(job)])}, ${where}`, lines },
    ];
  });
