import {
  hintOf,
  InputError,
  messageOf,
  Outage,
  type FieldPath,
  type TextPosition,
} from '../../core/errors.js';
import type { CheckResult, Status } from '../../core/results.js';

export interface Problem {
  message: string;
  hint?: string;
  /** Where in the manifest. */
  field?: FieldPath;
  position?: TextPosition;
  /** Or in which other file of the article. */
  file?: string;
}

export interface Outcome
  extends Problem, Pick<CheckResult, 'waived' | 'signer' | 'fact' | 'required'> {
  status: Status;
  more?: Problem[];
  /**
   * Tells `require` what to make of a result other than `pass`: `unchecked` may yet be true, and
   * `moot` has no meaning in this run, so no author could satisfy it.
   */
  because?: 'unchecked' | 'moot';
  /** The world outside the article brought this failure about, so a waiver may cover it. */
  waivable?: boolean;
}

type Details = Omit<Problem, 'message'>;

export const pass = (message: string): Outcome => ({ status: 'pass', message });
export const warn = (message: string, details?: Details): Outcome => ({
  status: 'warn',
  message,
  ...details,
});
export const fail = (message: string, details: Details): Outcome => ({
  status: 'fail',
  message,
  ...details,
});
export const waivable = (failure: Outcome): Outcome => ({ ...failure, waivable: true });
/**
 * Says which finding an outcome is, so that readers get the sentence for that. Three mean the same
 * in every check: `absent` for a part that the article never had, `missing` for one that it names
 * and that is not there, and `unreadable` for one that is there and cannot be made out.
 */
export const found = (fact: string, outcome: Outcome): Outcome => ({ ...outcome, fact });
export const absent = (message: string): Outcome => ({ status: 'skip', message, fact: 'absent' });
/** For a part that an article may lack. The hint is for where `require` makes a failure of that. */
export const lacking = (isUnasked: boolean, message: string, hint: string): Outcome => ({
  status: isUnasked ? 'skip' : 'warn',
  message,
  hint,
  fact: 'absent',
});
export const moot = (message: string): Outcome => ({ status: 'skip', message, because: 'moot' });
export const unchecked = (message: string, hint?: string): Outcome => ({
  status: 'warn',
  message,
  hint,
  because: 'unchecked',
});

export const OFFLINE = unchecked('not checked (--offline)');

const MAX_PROBLEMS_SHOWN = 20;
const SEVERITY: readonly Status[] = ['fail', 'error', 'warn', 'pass'];

/** One result for several findings: the worst status, with the other findings of that status. */
export function worstOf(outcomes: readonly Outcome[]): Outcome | undefined {
  const status = SEVERITY.find((candidate) =>
    outcomes.some((outcome) => outcome.status === candidate),
  );
  const [first, ...more] = outcomes.filter((outcome) => outcome.status === status);
  if (!first || more.length === 0) return first;
  const message = `${first.message} (and ${more.length} more)`;
  const waivable = [first, ...more].every((outcome) => outcome.waivable);
  // A missing file must not hide one that is wrong.
  const { fact } = [first, ...more].find((outcome) => outcome.fact !== 'missing') ?? first;
  return { ...first, message, fact, waivable, more: more.slice(0, MAX_PROBLEMS_SHOWN) };
}

/** Only wrong input is a `fail`. Whatever else goes wrong leaves the question open. */
export function outcomeOfError(error: unknown, details?: Details): Outcome {
  const hint = hintOf(error) ?? details?.hint;
  if (error instanceof InputError)
    return found('unreadable', fail(error.message, { ...details, hint }));
  const advice =
    error instanceof Outage
      ? 'This says nothing against the article. Run the check again later.'
      : 'This is a fault in ai-audit or on this machine, not in the article. Please report it.';
  return { ...details, status: 'error', message: messageOf(error), hint: hintOf(error) ?? advice };
}

/** Runs one part of a check, so that its failure hides no other part. It waits only if the part does. */
export function attempt(
  part: () => Outcome | Promise<Outcome>,
  details?: Details,
): Outcome | Promise<Outcome> {
  try {
    const outcome = part();
    if ('status' in outcome) return outcome;
    return outcome.catch((error: unknown) => outcomeOfError(error, details));
  } catch (error) {
    return outcomeOfError(error, details);
  }
}

/** For a check that builds on `earlier`: its result, if `earlier` left nothing to build on. */
export function blockedBy(
  earlier: string,
  { statusOf }: { statusOf: (check: string) => Status | undefined },
): Outcome | undefined {
  const status = statusOf(earlier);
  if (status === 'error') return { status, message: `not checked, since ${earlier} could not be` };
  return status === 'fail' || status === 'skip' ? moot(`${earlier} did not pass`) : undefined;
}
