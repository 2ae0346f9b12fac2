import { InputError } from '../../core/errors.js';
import { count, listSome, shellWord } from '../../core/words.js';
import { NEXT_TO_NONE } from '../../evidence/coverage.js';
import { percent } from '../../evidence/percent.js';
import type { Write } from '../../evidence/transcript/extract.js';
import type { Findings } from './gather.js';

export interface Candidate extends Findings {
  log: string;
}

/** A resumed conversation can be a second file, which repeats the first. */
const holds = (whole: Candidate, part: Candidate): boolean =>
  part.writes.every(({ id }) => whole.writes.some((write) => write.id === id));

const described = ({ log, share, writes }: Candidate): string =>
  `${shellWord(log)} (${share < NEXT_TO_NONE ? 'next to none' : `about ${percent(share)}`} of the words, ${writes.at(-1)?.time?.slice(0, 16).replace('T', ' ') ?? 'undated'})`;

/** The one log that wrote the article, or that revised it since `known` were extracted. */
export function chooseLog(
  candidates: readonly Candidate[],
  known: readonly Write[],
  /** `near` wrote too little of it, under another name, to be taken unasked. */
  searched: { logs: number; places: string[]; near: Candidate[] },
): Candidate {
  const isNew = ({ time }: Write): boolean => !known.some((write) => write.time === time);
  const revising = candidates.filter(
    ({ writes }) => known.length > 0 && writes.some((write) => write.words > 0 && isNew(write)),
  );
  const writing = candidates.filter(({ share }) => share >= NEXT_TO_NONE);
  const tier = [
    revising.filter(({ elsewhere }) => !elsewhere),
    writing.filter(({ elsewhere }) => !elsewhere),
    writing,
  ].find(({ length }) => length > 0);
  const fitting = (tier ?? []).filter(
    (one, index, all) =>
      !all.some((other, at) => holds(other, one) && (at < index || !holds(one, other))),
  );
  const [only, second] = fitting;
  // With nothing new to add, any log that the extract came from gives the same.
  if (only && (!second || fitting.every(({ writes }) => !writes.some(isNew)))) return only;
  if (only)
    throw new InputError(
      `${fitting.length} logs wrote this article, and nothing was written: ${listSome(fitting.map(described))}`,
      'Give --transcript the one that you mean. If the article took several, give it once for each.',
    );
  const slight = [...searched.near, ...candidates].map(described);
  throw new InputError(
    `no log wrote this article, among ${count(searched.logs, 'log')} in ${searched.places.join(' and ')}${slight.length > 0 ? `; only touched by ${listSome(slight, 3)}` : ''}`,
    'If you know the log, give --transcript its file. Text that came through a shell command or the clipboard is in no write: leave out --transcript, and give --model and --skill.',
  );
}
