import { stringAt, valueAt } from '../../core/json.js';
import { changesToFollow, records, type Labelling } from './follow-bot.js';
import { checkoutOf } from './powers.js';
import { artifactIn, handoverIn, runsGenerator, type Handover } from './publishing-steps.js';
import {
  actionOf,
  addSteps,
  grants,
  namesIn,
  type Change,
  type Job,
  type WorkflowFile,
} from './workflow-file.js';
import {
  labelStep,
  linesOf,
  ownOutputStep,
  UNKNOWN_FOLDER,
  type WorkflowSettings,
} from './workflows.js';

// The site's own deploy, and the lines that it lacks.

/** `isSure` where something shows that the folder is the site, and no package or report. */
type Deploy = Labelling & Handover & { isSure: boolean };

/** Folders that nothing but a site is built into. */
const SITE_FOLDERS = /(^|\/)(public|public_html|_site|site|www|htdocs)$/;

const uses = ({ steps }: Job, action: string): boolean =>
  steps.some((step) => actionOf(step) === action);

const builds = (job: Job): boolean =>
  checkoutOf(job) !== undefined && !uses(job, 'actions/download-artifact');

const isLabelStep = (step: unknown): boolean =>
  stringAt(step, 'with', 'site-dir') !== undefined ||
  /ai-audit\S* site --/.test(stringAt(step, 'run') ?? '');

/** `output` is where the site's generator builds, if that is known. */
function deployIn(job: Job, handovers: (Handover | undefined)[], output?: string): Deploy[] {
  // What is copied before the site is built is not the site.
  const built = job.steps.findIndex(runsGenerator);
  const found = handovers.flatMap((handover, index) => {
    if (!handover) return [];
    const { folder, isToHost } = handover;
    const isOutput =
      output === undefined
        ? isToHost || SITE_FOLDERS.test(folder ?? '')
        : folder === undefined ||
          folder === output ||
          (folder.includes('${{') && folder.endsWith(`/${output.split('/').at(-1) ?? ''}`));
    const isBuilt = built !== -1 && index >= built;
    const isSure = isBuilt
      ? isOutput || isToHost || SITE_FOLDERS.test(folder ?? '')
      : built === -1 && isOutput;
    return [{ ...handover, job, index, isSure, isBuilt }];
  });
  const best =
    found.find(({ isSure }) => isSure) ?? found.find(({ isBuilt }) => isBuilt) ?? found[0];
  return best ? [best] : [];
}

function deploysIn({ jobs }: WorkflowFile, output?: string): Deploy[] {
  const handoversOf = ({ steps, directory }: Job) =>
    steps.map((step) => handoverIn(step, directory));
  const direct = jobs.filter(builds).flatMap((job) => deployIn(job, handoversOf(job), output));
  if (direct.some(({ isSure }) => isSure)) return direct.filter(({ isSure }) => isSure);

  // Where one job builds and another publishes, the first hands the site on as an artifact.
  const fed = jobs
    .filter((job) => !builds(job))
    .flatMap((publisher) => {
      const handover = handoversOf(publisher).find(Boolean);
      if (!handover) return [];
      if (handover.folder === undefined && checkoutOf(publisher) !== undefined)
        return deployIn(publisher, handoversOf(publisher), output);
      const download = publisher.steps.find(
        (step) => actionOf(step) === 'actions/download-artifact',
      );
      const wanted = stringAt(download, 'with', 'name');
      const feeders = jobs.filter(
        (job) => builds(job) && namesIn(valueAt(publisher.definition, 'needs')).includes(job.name),
      );
      return feeders.flatMap((job) =>
        deployIn(
          job,
          job.steps.map((step) => {
            const isWanted = wanted !== undefined && stringAt(step, 'with', 'name') === wanted;
            const artifact = isWanted || wanted === undefined ? artifactIn(step) : undefined;
            return (
              artifact && {
                ...artifact,
                isToHost: handover.isToHost && (isWanted || feeders.length === 1),
              }
            );
          }),
          output,
        ),
      );
    });
  const sure = fed.filter(
    ({ isSure }, at) => isSure && fed.findIndex(({ job }) => job === fed[at]?.job) === at,
  );
  return sure.length > 0
    ? sure
    : [...direct, ...fed].filter(({ isToHost }) => isToHost).slice(0, 1);
}

function labelChanges(file: WorkflowFile, deploy: Deploy, action: string): Change[] {
  const { job, index, folder = UNKNOWN_FOLDER, advice, remark, isSure } = deploy;
  const lines = [
    ...(uses(job, 'actions/jekyll-build-pages') ? [ownOutputStep(folder)] : []),
    labelStep(action, folder),
  ].flatMap(linesOf);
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
  settings: WorkflowSettings & { output?: string; followsBot: boolean },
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
