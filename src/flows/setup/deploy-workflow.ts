import { stringAt, valueAt } from '../../core/json.js';
import { baseName, joinPath } from '../../core/paths.js';
import {
  changesToFollow,
  records,
  type Caller,
  type FollowSettings,
  type Place,
} from './follow-bot.js';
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
type Deploy = Place & Handover & { isSure: boolean };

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

/** The steps of a job that hand the site over, or else the likeliest. `output` is where its generator builds, if that is known. */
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
  const sure = found.filter(found.some(isOutput) ? isOutput : isSite);
  const best = sure.length > 0 ? sure : found.filter(({ isToHost }) => isToHost).slice(0, 1);
  return best.map((deploy) => ({ ...deploy, isSure: sure.length > 0 }));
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
  const all = [...direct, ...fed].sort((a, b) => a.index - b.index);
  return all.some(({ isSure }) => isSure) ? all.filter(({ isSure }) => isSure) : all;
}

const conditionAt = ({ job, index }: Place): string | undefined =>
  stringAt(job.steps[index], 'if')?.trim();

/** Whether the step at `earlier` has run whenever the one at `place` does. */
const leadsTo = (earlier: Place, place: Place): boolean =>
  earlier.job === place.job &&
  earlier.index < place.index &&
  [undefined, conditionAt(place)].includes(conditionAt(earlier));

/** Each upload gets a step, since the site may be built again between two, unless it comes straight after one of the same folder. */
const isRepeat = (deploy: Deploy, deploys: Deploy[]): boolean =>
  deploys.some(
    (other) =>
      leadsTo(other, deploy) && other.index === deploy.index - 1 && other.folder === deploy.folder,
  );

interface DeploySettings extends FollowSettings {
  /** The site's generator, by name, and where that builds. */
  generator?: string;
  output?: string;
  followsBot: boolean;
}

function labelChanges(file: WorkflowFile, deploy: Deploy, settings: DeploySettings): Change[] {
  const { job, index, remark, isSure } = deploy;
  const { action, generator, output } = settings;
  const built =
    output !== undefined && generator === deploy.generator
      ? joinPath(stringAt(checkoutOf(job), 'with', 'path') ?? '', output)
      : UNKNOWN_FOLDER;
  const folder = deploy.folder ?? built;
  const advice = deploy.advice?.replace(UNKNOWN_FOLDER, () => folder);
  // Where that step is skipped, there may be no site to label.
  const condition = conditionAt(deploy);
  const keys = condition === undefined ? undefined : { if: scalar(condition) };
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
export function identityChanges(
  { jobs }: WorkflowFile,
  callers: Caller[],
  building: readonly Job[] = [],
): Change[] {
  const maySign = (job: Job): boolean =>
    job.permissions === undefined
      ? callers.some((caller) => grants(caller.job, 'id-token'))
      : grants(job, 'id-token');
  const runsCode = (job: Job): boolean =>
    building.includes(job) || (records(job) && job.steps.some((step) => valueAt(step, 'run')));
  return jobs
    .filter((job) => runsCode(job) && maySign(job))
    .map(({ name, permissions }) => ({
      where: `the job \`${name}\` has \`id-token: write\`${permissions === undefined ? ' from the workflow that calls it' : ''}, so any package that it runs could sign a receipt in your name. Give that permission only to a job that builds nothing, such as one for actions/deploy-pages alone`,
      lines: [],
    }));
}

/** Where a person has placed our step, they may have meant to leave an upload out. */
function unlabelledChanges(file: WorkflowFile, deploy: Deploy, settings: DeploySettings): Change[] {
  const { line } = addSteps(file, deploy.job, ['before', deploy.index], []);
  return labelChanges(file, deploy, settings)
    .slice(0, 1)
    .map(({ lines }) => ({
      where: `the step at line ${line} may run when ours has not. If it publishes the site, add before it`,
      lines,
    }));
}

function conditionChanges(deploys: Deploy[]): Change[] {
  const isAlways = deploys.some((deploy) => conditionAt(deploy) === undefined);
  const where =
    'our step runs only under the `if` of the upload that follows it. If some other step publishes the site too, put a copy before that one';
  return deploys.length === 0 || isAlways ? [] : [{ where, lines: [] }];
}

const firstInEachJob = (places: Place[]): Place[] =>
  places.filter((place) => places.find(({ job }) => job === place.job) === place);

/** `undefined` unless this workflow publishes something in a way that we know. `building` has the jobs where that is surely the site. */
export function changesToDeploy(
  file: WorkflowFile,
  settings: DeploySettings,
): { changes: Change[]; building: Job[] } | undefined {
  const labelled = file.jobs.flatMap((job) =>
    job.steps.flatMap((step, index) => (isLabelStep(step) ? [{ job, index }] : [])),
  );
  const found = deploysIn(file, settings.output);
  const uploads = found.filter((deploy) => !isRepeat(deploy, found));
  const deploys = labelled.length > 0 ? [] : uploads;
  if (labelled.length + deploys.length === 0) return undefined;
  const unlabelled = uploads.filter(
    (upload) =>
      labelled.length > 0 && upload.isSure && !labelled.some((label) => leadsTo(label, upload)),
  );
  const sure = [...labelled, ...deploys.filter(({ isSure }) => isSure)];
  // What follows the bot has to be placed by our step, so it waits for that.
  const fitting = deploys.filter(({ isSure, advice }) => isSure && !advice);
  const ready = firstInEachJob([...labelled, ...fitting]);
  return {
    building: sure.map(({ job }) => job),
    changes: [
      ...(settings.followsBot && ready.length > 0 ? changesToFollow(file, ready, settings) : []),
      ...deploys.flatMap((deploy) => labelChanges(file, deploy, settings)),
      ...conditionChanges(fitting),
      ...unlabelled.flatMap((upload) => unlabelledChanges(file, upload, settings)),
    ],
  };
}
