import { valueAt } from '../../core/json.js';
import { isWriter, whyItMayWriteOrSpend } from './powers.js';
import {
  addNames,
  namesIn,
  replaceEntry,
  type Change,
  type WorkflowFile,
} from './workflow-file.js';
import { BOT_NAMES, listed, type BotNames } from './workflows.js';

// Workflows that run after the bot's already, whoever made them so.

const FOLLOWED = ['on', 'workflow_run', 'workflows'];

const followedBy = ({ value }: WorkflowFile): string[] => namesIn(valueAt(value, ...FOLLOWED));

const oursIn = (file: WorkflowFile, { bot, schedule }: BotNames): string[] =>
  followedBy(file).filter((name) => [...Object.values(BOT_NAMES), bot, schedule].includes(name));

/** Or is meant to, under a name that the bot no longer has. */
export const followsBot = (file: WorkflowFile, names: BotNames): boolean =>
  oursIn(file, names).length > 0;

/** GitHub says nothing of a name that no workflow has. `existing` has the names of all but the bot's. */
export function lostNameChanges(file: WorkflowFile, names: BotNames, existing: string[]): Change[] {
  const [followed, ours] = [followedBy(file), [names.bot, names.schedule]];
  const lost = followed.filter((name) => ![...existing, ...ours].includes(name));
  const missing = ours.filter((name) => !followed.includes(name));
  if (missing.length === 0 || !file.text.includes('ai-audit')) return [];
  return lost
    .filter((name) => !/[*?+[!]/.test(name))
    .map((name) => ({
      where: `\`workflow_run\` follows "${name}", and no workflow here has that name, so that starts no run. If it meant the bot, which has been renamed, its list needs`,
      lines: missing.map(listed),
    }));
}

export function changesToFollower(file: WorkflowFile, names: BotNames): Change[] {
  const followed = followedBy(file);
  const ours = oursIn(file, names);
  if (ours.length === 0) return [];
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
  const lines = followed.includes(names.schedule) ? [] : [listed(names.schedule)];
  const doubt = whyItMayWriteOrSpend(file);
  if (doubt !== undefined)
    return [
      {
        where: `\`workflow_run\` starts a run after each of the bot's, and ${doubt}. If a run commits posts or costs money, take ${ours.join(' and ')} out of it, and run this again${lines.length > 0 ? '. If not, add to its `workflows`' : ''}`,
        lines,
      },
    ];
  // It ran after the schedule before, too, when that was part of the bot's workflow.
  const where = 'under `workflow_run`, add to the `workflows`';
  return lines.length > 0 ? [{ where, lines, edit: addNames(file, FOLLOWED, lines) }] : [];
}
