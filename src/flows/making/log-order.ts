import { stringAt } from '../../core/json.js';
import { compareText } from '../../core/words.js';
import { timeOf } from './log.js';
import { startReading } from './readers.js';

/** Enough of a log to place it among others. */
export class Outline {
  start?: string;
  hasPrompt = false;
  readonly writeIds = new Set<string>();
  private readonly read = startReading();

  constructor(readonly log: string) {}

  take(row: unknown): void {
    this.start ??= timeOf(stringAt(row, 'timestamp'));
    for (const event of this.read(row) ?? []) {
      if (event.kind === 'prompt') this.hasPrompt = true;
      if (event.kind === 'write') this.writeIds.add(event.id);
    }
  }
}

/** The oldest first, however they were named. A copy that lacks the prompt gives way to the conversation's whole log. */
export function logsToRead(outlines: readonly Outline[]): string[] {
  const isInWholeLog = (id: string): boolean =>
    outlines.some(({ hasPrompt, writeIds }) => hasPrompt && writeIds.has(id));
  const keyOf = ({ start = 'undated', log }: Outline): string => `${start} ${log}`;
  return outlines
    .filter(
      ({ hasPrompt, writeIds }) =>
        hasPrompt || writeIds.size === 0 || ![...writeIds].every(isInWholeLog),
    )
    .sort((a, b) => compareText(keyOf(a), keyOf(b)))
    .map(({ log }) => log);
}
