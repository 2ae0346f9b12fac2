import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { filesOfLog, findLogs } from '../../adapters/logs/places.js';
import { readRows } from '../../adapters/logs/rows.js';
import { ExplainedError, InputError } from '../../core/errors.js';
import { pathIn } from '../../core/paths.js';
import { quote } from '../../core/words.js';
import type { Write } from '../../evidence/transcript/extract.js';
import { chooseLog, type Candidate } from '../../flows/making/choose-log.js';
import { Gatherer, type Found, type Quarry } from '../../flows/making/gather.js';
import { pathFrom } from '../../flows/making/log.js';
import { logsToRead, Outline } from '../../flows/making/log-order.js';
import { Origins, type Provenance } from '../../flows/making/origins.js';
import { readerOf } from '../../flows/making/readers.js';
import type { Wording } from '../../flows/making/wording.js';
import type { Draft } from '../draft.js';

/** Boilerplate that many posts share must not lead a search to another post's log. */
const LEAST_IN_A_SEARCH = 0.5;

/** A side-car may not exist yet. */
const realOf = (path: string): string =>
  existsSync(path) ? realpathSync(path) : join(realOf(dirname(path)), basename(path));

/** `entries` start with the content. */
export function quarryOf(
  { directory, place }: Pick<Draft, 'directory' | 'place'>,
  entries: readonly string[],
  wording: Wording,
): Quarry {
  const files = entries.map((entry, index) => ({
    file: index === 0 ? undefined : entry,
    // The agent may have worked in another copy of the repository, or on another machine.
    ending: `/${pathIn(place?.folder ?? basename(directory), entry)}`,
    paths: [directory, realOf(directory)].map((folder) => pathFrom(folder, entry)),
  }));
  return {
    wording,
    placeOf(path) {
      const here = files.find(({ paths }) => paths.includes(path));
      const found = here ?? files.find(({ ending }) => path.endsWith(ending));
      return (
        found && {
          file: found.file,
          root: path.slice(0, -found.ending.length),
          isHere: found === here,
        }
      );
    },
  };
}

/** Whatever is in the folder gets listed, and published as it is. */
export async function refuseWholeLogs(directory: string, assets: readonly string[]): Promise<void> {
  for (const asset of assets.filter((name) => /\.(jsonl?|ndjson|log|txt|zst)$/i.test(name))) {
    const readers = new Set<unknown>();
    await readRows(join(directory, asset), (row) => readers.add(readerOf(row)));
    if ([...readers].some(Boolean))
      throw new InputError(
        `${quote(asset)} is an agent's log in the article's folder, where all of it would be published`,
        'Move it out of the repository, and give --transcript its new place. Only an extract is published.',
      );
  }
}

async function readInto(gatherer: Gatherer, log: string): Promise<void> {
  for (const file of filesOfLog(log)) await readRows(file, gatherer.startFile());
}

async function search(quarry: Quarry, known: readonly Write[]): Promise<Candidate> {
  const { logs, places } = findLogs();
  const [candidates, near]: [Candidate[], Candidate[]] = [[], []];
  for (const log of logs) {
    const gatherer = new Gatherer(quarry);
    try {
      await readInto(gatherer, log);
    } catch (error) {
      // An agent that is running may delete or pack one meanwhile.
      if (!(error instanceof ExplainedError)) throw error;
    }
    const findings = gatherer.finish(LEAST_IN_A_SEARCH);
    if (findings.writes.length > 0) {
      candidates.push({ ...findings, log });
      continue;
    }
    const { writes, ...slight } = gatherer.finish();
    if (writes.length > 0) near.push({ ...slight, writes: writes.slice(-1), log });
  }
  return chooseLog(candidates, known, { logs: logs.length, places, near });
}

async function inTheirOrder(typed: readonly string[]): Promise<readonly string[]> {
  if (typed.includes('auto'))
    throw new InputError('--transcript auto is given beside a file', 'Give one or the other.');
  if (typed.length === 1) return typed;
  const outlines = typed.map((log) => new Outline(log));
  for (const outline of outlines) await readRows(outline.log, outline.take.bind(outline), 'text');
  return logsToRead(outlines);
}

async function readNamed(typed: readonly string[], quarry: Quarry): Promise<Candidate> {
  const gatherer = new Gatherer(quarry);
  for (const log of typed) {
    gatherer.isLog = false;
    await readInto(gatherer, log);
    if (!(gatherer.isLog as boolean))
      throw new InputError(
        `${log} is not a log of Claude Code or Codex, and nothing was written`,
        "Name a conversation's .jsonl file, from under ~/.claude/projects or ~/.codex/sessions, where `--transcript auto` looks, or the execution file of claude-code-action.",
      );
  }
  const findings = { ...gatherer.finish(), log: typed.join(' and ') };
  if (findings.writes.some(({ file }) => file === undefined)) return findings;
  throw new InputError(
    `${findings.log} has no write to this article, and nothing was written`,
    'Try `--transcript auto`. Text that came through a shell command or the clipboard is in no write: leave out --transcript, and give --model and --skill.',
  );
}

/** What the logs that `--transcript` names did to the article. `known` are in its extract already. */
export async function findingsIn(
  typed: readonly string[],
  quarry: Quarry,
  known: readonly Write[],
): Promise<Candidate & { logs: readonly string[] }> {
  const named = typed.every((log) => log === 'auto') ? undefined : await inTheirOrder(typed);
  const found = await (named ? readNamed(named, quarry) : search(quarry, known));
  return { ...found, logs: named ?? [found.log] };
}

/** A second reading, since this one is too slow to give every log of a search. */
export async function provenanceIn(
  logs: readonly string[],
  wording: Wording,
  writes: readonly Found[],
): Promise<Provenance> {
  const origins = new Origins(wording, writes);
  for (const log of logs) {
    origins.startLog();
    for (const file of filesOfLog(log)) await readRows(file, origins.startFile(), 'text');
  }
  return origins.finish();
}
