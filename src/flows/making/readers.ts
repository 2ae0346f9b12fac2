import { stringAt } from '../../core/json.js';
import { claudeCode } from './claude-code.js';
import { codex } from './codex.js';
import type { LogEvent, LogReader } from './log.js';

const READERS = [claudeCode, codex];

export const MARKS = READERS.flatMap(({ marks }) => marks);

export const isEcho = (row: unknown): boolean =>
  READERS.some(({ echoes }) => echoes.includes(stringAt(row, 'type') ?? ''));

export const readerOf = (row: unknown): LogReader | undefined =>
  READERS.find((reader) => reader.recognises(row));

/** For the rows of one file, of whichever agent. Until a row shows which, there is no answer. */
export function startReading(): (row: unknown) => LogEvent[] | undefined {
  let read: ((row: unknown) => LogEvent[]) | undefined;
  return (row) => (read ??= readerOf(row)?.start())?.(row);
}
