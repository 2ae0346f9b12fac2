import {
  MAIN_WORKFLOW,
  RECEIPTS_WORKFLOW,
  SCHEDULE_WORKFLOW,
  SITE_WORKFLOW,
  type Choices,
  type Part,
  type Premises,
} from './premises.js';
import { splitSchedule } from './split-schedule.js';
import { readWorkflow, sharesSchedule } from './workflow-file.js';
import {
  botWorkflow,
  checkWorkflow,
  receiptsWorkflow,
  SCHEDULE_NAME,
  scheduleWorkflow,
  siteWorkflow,
  type Build,
} from './workflows.js';

type Files = Required<Part>['files'];

/** A new file, or the schedule that an earlier release put into the workflow at `path`. */
function schedulePart({ has, text }: Premises, choices: Choices, path: string): Part {
  const file = text(path).includes('ai-audit') ? readWorkflow(text(path)) : undefined;
  if (!file || !sharesSchedule(file))
    return { files: [[SCHEDULE_WORKFLOW, scheduleWorkflow(choices, choices.manifests)]] };

  const danger = `${path} has a schedule. In a public repository, GitHub disables such a file after 60 days without activity, with all else that it does.`;
  const split = splitSchedule(file, choices.branch);
  const files: Files = split ? [[SCHEDULE_WORKFLOW, split.schedule]] : [];
  if (split?.site !== undefined) files.push([SITE_WORKFLOW, split.site]);
  if (!split || files.some(([made]) => has(made)))
    return {
      steps: [
        [
          `${danger} Take \`schedule\` out of it, and keep that in ${SCHEDULE_WORKFLOW}, with \`name: ${SCHEDULE_NAME}\` and a copy of the job that runs ai-audit. A deploy needs a file of its own, which follows both with \`workflow_run\`.`,
        ],
      ],
    };
  if (choices.isEditing) return { files, edits: [[path, split.rest]] };
  const moved = `the schedule to ${SCHEDULE_WORKFLOW}${split.site === undefined ? '' : `, and the deploy to ${SITE_WORKFLOW}`}`;
  return { steps: [[`${danger} Run this again with --edit, which moves ${moved}.`]] };
}

/** The check, the bot, its schedule, and with `build` the deploy. */
export function ownWorkflowsPart(premises: Premises, choices: Choices, build?: Build): Part {
  const { text } = premises;
  const { manifests } = choices;
  const first: Files =
    manifests === 'bot'
      ? [[MAIN_WORKFLOW, botWorkflow(choices)]]
      : [
          [MAIN_WORKFLOW, checkWorkflow(choices)],
          [RECEIPTS_WORKFLOW, receiptsWorkflow(choices)],
        ];
  const isFromAuthors =
    manifests === 'bot' &&
    text(RECEIPTS_WORKFLOW).includes('ai-audit') &&
    premises.has(MAIN_WORKFLOW) &&
    !text(MAIN_WORKFLOW).includes('commit: auto');
  if (isFromAuthors) {
    const earlier = [MAIN_WORKFLOW, RECEIPTS_WORKFLOW, SCHEDULE_WORKFLOW].filter((path) =>
      text(path).includes('ai-audit'),
    );
    if (hasOwnDeploy(premises)) earlier.push(SITE_WORKFLOW);
    const step = `These were written for authors' manifests: ${earlier.join(', ')}. Delete those, and run this again.`;
    return { files: first, steps: [[step]] };
  }
  const { files = [], ...schedule } = schedulePart(
    premises,
    choices,
    manifests === 'bot' ? MAIN_WORKFLOW : RECEIPTS_WORKFLOW,
  );
  const site: Files = build ? [[SITE_WORKFLOW, siteWorkflow(choices, choices.names, build)]] : [];
  return { files: [...first, ...files, ...site], ...schedule };
}

/** One that setup wrote. */
export const hasOwnDeploy = ({ text }: Premises): boolean =>
  /^name: site\s[^]*ai-audit[^]*deploy-pages/m.test(text(SITE_WORKFLOW));
