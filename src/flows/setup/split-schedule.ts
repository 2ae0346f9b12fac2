import { stringAt } from '../../core/json.js';
import { applied, type Edit } from '../../pages/editable.js';
import { actionOf, namesIn, replaceEntry, type Job, type WorkflowFile } from './workflow-file.js';
import { SCHEDULE_NAME, siteHeading } from './workflows.js';

export interface Split {
  rest: string;
  schedule: string;
  /** If the file held the deploy too, which has to follow both of the others. */
  site?: string;
}

const isBots = ({ steps }: Job): boolean =>
  steps.some((step) => actionOf(step).endsWith('/ai-audit') && !stringAt(step, 'with', 'site-dir'));

/** The file's own lines, dealt out, so that inputs and steps that were added to it stay. `undefined` for a shape that setup never wrote. */
export function splitSchedule(file: WorkflowFile, branch: string): Split | undefined {
  const { text, value, triggers, jobs } = file;
  const name = stringAt(value, 'name');
  const [bots, others] = [jobs.filter(isBots), jobs.filter((job) => !isBots(job))];
  const hasSite = others.map((job) => job.name).join() === 'build,deploy';
  if (name === undefined || bots.length !== 1 || (others.length > 0 && !hasSite)) return undefined;

  const made = (edits: (Edit | undefined)[]): string | undefined =>
    edits.every((edit) => edit !== undefined) ? applied(text, edits) : undefined;
  const without = (some: Job[]) => some.map((job) => replaceEntry(file, ['jobs', job.name]));
  const rest = made([replaceEntry(file, ['on', 'schedule']), ...without(others)]);
  const schedule = made([
    replaceEntry(file, ['name'], [`name: ${SCHEDULE_NAME}`]),
    ...Object.keys(triggers)
      .filter((event) => !['schedule', 'workflow_dispatch'].includes(event))
      .map((event) => replaceEntry(file, ['on', event])),
    ...without(others),
  ]);
  if (rest === undefined || schedule === undefined) return undefined;
  if (!hasSite) return { rest, schedule };

  const heading = siteHeading({ bot: name, schedule: SCHEDULE_NAME }, branch);
  const needs = namesIn(file.document.getIn(['jobs', 'build', 'needs']));
  const site = made([
    ...Object.entries(heading).map(([key, lines]) => replaceEntry(file, [key], lines)),
    ...without(bots),
    needs.length === 1 ? replaceEntry(file, ['jobs', 'build', 'needs']) : undefined,
  ]);
  // An expression that reads the bot's job would have nothing to read.
  return site === undefined || site.includes(`needs.${needs[0] ?? ''}`)
    ? undefined
    : { rest, schedule, site: site.replace(/^ +# Also when a post has a fault.*\r?\n/m, '') };
}
