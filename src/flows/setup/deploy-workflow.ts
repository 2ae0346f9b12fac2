import { stringAt, valueAt } from '../../core/json.js';
import { baseName } from '../../core/paths.js';
import { changesToFollow, records, type FollowSettings, type Labelling } from './follow-bot.js';
import { checkoutOf } from './powers.js';
import {
  artifactIn,
  buildsAndPublishes,
  handoverIn,
  runsGenerator,
  type Handover,
} from './publishing-steps.js';
import {
  actionOf,
  addSteps,
  grants,
  namesIn,
  type Change,
  type Job,
  type WorkflowFile,
} from './workflow-file.js';
import { labelStep, linesOf, ownOutputStep, scalar, UNKNOWN_FOLDER } from './workflows.js';

// The site's own deploy, and the lines that it lacks.

/** `isSure` where something shows that the folder is the site, and no package or report. */
type Deploy = Labelling & Handover & { isSure: boolean };

/** Folders that nothing but a site is built into. */
const SITE_FOLDERS = /(^|\/)(public|public_html|_site|site|www|htdocs)$/;

const DOWNLOAD = 'actions/download-artifact';

const uses = ({ steps }: Job, action: string): boolean =>
  steps.some((step) => actionOf(step) === action);

/** One that takes an artifact only passes the site on, unless it runs the generator itself. */
const builds = (job: Job): boolean =>
  checkoutOf(job) !== undefined &&
  (!uses(job, DOWNLOAD) ||
    job.steps.some((step) => runsGenerator(step) || buildsAndPublishes(step)));

const isLabelStep = (step: unknown): boolean =>
  stringAt(step, 'with', 'site-dir') !== undefined ||
  /ai-audit\S* site --/.test(stringAt(step, 'run') ?? '');

/** The step of a job that is likeliest to hand the site over. `output` is where its generator builds, if that is known. */
function deployIn(job: Job, handovers: (Handover | undefined)[], output?: string): Deploy[] {
  const built = job.steps.findIndex(runsGenerator);
  // What is copied before the site is built is not the site.
  const found = handovers.flatMap((handover, index) =>
    handover && index >= built ? [{ ...handover, job, index }] : [],
  );
  const isOutput = ({ folder, isToHost }: Handover): boolean => {
    if (folder === undefined) return Boolean(isToHost);
    const last = `/${baseName(output ?? '')}`;
    return folder === output || (folder.includes('${{') && folder.endsWith(last));
  };
  // With a generator that is known, some other folder is a report or a demo, unless the job runs it.
  const isSite = ({ folder = '', isToHost }: Handover): boolean =>
    (built !== -1 || output === undefined) && (Boolean(isToHost) || SITE_FOLDERS.test(folder));
  const sure = found.find(isOutput) ?? found.find(isSite);
  const best = sure ?? found.find(({ isToHost }) => isToHost);
  return best ? [{ ...best, isSure: sure !== undefined }] : [];
}

const handoversOf = ({ steps, directory }: Job): (Handover | undefined)[] =>
  steps.map((step) => handoverIn(step, directory));

/** What `job` keeps as an artifact for another job, which publishes it. */
function artifactsOf(job: Job, all: Job[]): (Handover | undefined)[] {
  const publishers = all.filter(
    (other) =>
      !builds(other) &&
      handoversOf(other).some(Boolean) &&
      namesIn(valueAt(other.definition, 'needs')).includes(job.name),
  );
  const nameOf = (step: unknown): string | undefined => stringAt(step, 'with', 'name');
  const isOnly = all.flatMap(({ steps }) => steps.filter(artifactIn)).length === 1;
  return job.steps.map((step) => {
    const taker = publishers.find(({ steps }) =>
      steps.some(
        (download) =>
          actionOf(download) === DOWNLOAD &&
          (nameOf(download) === undefined ? isOnly : nameOf(download) === nameOf(step)),
      ),
    );
    const artifact = taker && artifactIn(step);
    return artifact && { ...artifact, isToHost: handoversOf(taker).some((it) => it?.isToHost) };
  });
}

function deploysIn({ jobs }: WorkflowFile, output?: string): Deploy[] {
  const building = jobs.filter(builds);
  const direct = building.flatMap((job) => deployIn(job, handoversOf(job), output));
  const fed = building.flatMap((job) => deployIn(job, artifactsOf(job, jobs), output));
  const sure = [direct, fed].map((deploys) => deploys.filter(({ isSure }) => isSure));
  return sure.find((deploys) => deploys.length > 0) ?? [...direct, ...fed];
}

function labelChanges(file: WorkflowFile, deploy: Deploy, action: string): Change[] {
  const { job, index, folder = UNKNOWN_FOLDER, advice, remark, isSure } = deploy;
  // Where that step is skipped, there may be no site to label.
  const condition = stringAt(job.steps[index], 'if');
  const keys = condition === undefined ? undefined : { if: scalar(condition.trim()) };
  const lines = [
    ...(uses(job, 'actions/jekyll-build-pages') ? [ownOutputStep(folder)] : []),
    labelStep(action, folder),
  ].flatMap((step) => linesOf({ ...step, keys }));
  const { line, ...change } = addSteps(file, job, ['before', index], lines);
  if (!isSure)
    return [
      {
        where: `nothing shows whether the step at line ${line} publishes your site or something else. If it is the site, add this before it, and run this again`,
        lines,
      },
    ];
  return [
    advice
      ? { where: `the step at line ${line} leaves no room for ours. ${advice} Our step is`, lines }
      : change,
    ...(remark ? [{ where: `the step at line ${line} ${remark}`, lines: [] }] : []),
  ];
}

/** The permission is the whole job's, and a signature from any job on the default branch counts. */
export function identityChanges({ jobs }: WorkflowFile, building: readonly Job[] = []): Change[] {
  const runsCode = (job: Job): boolean =>
    building.includes(job) || (records(job) && job.steps.some((step) => valueAt(step, 'run')));
  return jobs
    .filter((job) => runsCode(job) && grants(job, 'id-token'))
    .map(({ name }) => ({
      where: `the job \`${name}\` has \`id-token: write\`, so any package that it runs could sign a receipt in your name. Give that permission only to a job that builds nothing, such as one for actions/deploy-pages alone`,
      lines: [],
    }));
}

/** `undefined` unless this workflow publishes something in a way that we know. `building` has the jobs where that is surely the site. */
export function changesToDeploy(
  file: WorkflowFile,
  settings: FollowSettings & { output?: string; followsBot: boolean },
): { changes: Change[]; building: Job[] } | undefined {
  const labelled = file.jobs.flatMap((job) => {
    const index = job.steps.findIndex(isLabelStep);
    return index === -1 ? [] : [{ job, index }];
  });
  const deploys = labelled.length > 0 ? [] : deploysIn(file, settings.output);
  if (labelled.length + deploys.length === 0) return undefined;
  const sure = [...labelled, ...deploys.filter(({ isSure }) => isSure)];
  // What follows the bot has to be placed by our step, so it waits for that.
  const ready = [...labelled, ...deploys.filter(({ isSure, advice }) => isSure && !advice)];
  return {
    building: sure.map(({ job }) => job),
    changes: [
      ...(settings.followsBot && ready.length > 0 ? changesToFollow(file, ready, settings) : []),
      ...deploys.flatMap((deploy) => labelChanges(file, deploy, settings.action)),
    ],
  };
}
