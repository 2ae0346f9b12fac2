import { listSome, quote } from '../../core/words.js';
import { fail, warn, type Outcome, type Problem } from '../engine/outcome.js';
import type { Rival, Subject } from '../engine/subject.js';

/** An article with a receipt was there first: a latecomer fails, and does not take it down too. */
export function judgeRivalry(
  { manifest }: Subject,
  rivals: Rival[],
  claim: string,
  details: Omit<Problem, 'message'>,
): Outcome {
  const message = `${claim} ${listSome(
    rivals.map(({ path }) => quote(path)),
    3,
  )}`;
  return manifest.verifier && rivals.every((rival) => !rival.receipted)
    ? { ...warn(`${message}, which has no receipt`), because: 'moot' }
    : fail(message, details);
}
