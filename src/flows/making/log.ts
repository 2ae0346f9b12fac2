// An agent's log, as far as the making of an article goes.

export interface Written {
  kind: 'write';
  /** Of the tool call. A resumed conversation repeats it. */
  id: string;
  /** Absolute, on the machine that the agent ran on. */
  path: string;
  texts: string[];
  /** The text that it took the place of. */
  before?: string;
  /** Of an edit: what each of `texts` took the place of. */
  replaced?: { text: string; isEverywhere?: boolean }[];
  time?: string;
  model?: string;
  requestId?: string;
  harness: string;
}

export interface Loaded {
  kind: 'recipe';
  /** Where the skill was installed. */
  folder: string;
  /** With or without its front matter. */
  text: string;
  time?: string;
}

/** Compared with the article, to tell who had its words first. Nothing of it is kept. */
export interface Said {
  kind: 'said';
  /** Any part of a row. */
  part: unknown;
  /** It came to the model, from a person or a tool, and not from it. */
  isGiven: boolean;
}

export type LogEvent =
  | Written
  | Loaded
  | Said
  | { kind: 'prompt'; time?: string }
  | { kind: 'result'; id: string; isFailure: boolean; before?: string; time?: string };

export const byModel = (part: unknown): Said => ({ kind: 'said', part, isGiven: false });
/** All of a row counts as given after its events. This is for a part that has to count before them. */
export const given = (part: unknown): Said => ({ kind: 'said', part, isGiven: true });

export interface LogReader {
  /** Whether a row could only be this agent's. */
  recognises(row: unknown): boolean;
  /** A long row that has none of these shows no write and no recipe. */
  marks: readonly string[];
  /** Types of row that the model is never shown, and that may stand before the text that they repeat. */
  echoes: readonly string[];
  /** For the rows of one file, in their order. Text is the model's only where an event says so. */
  start(): (row: unknown) => LogEvent[];
}

/** A place in a conversation. */
export interface Moment {
  time?: string;
  /** Counts up through the rows, for a log that has no times. */
  step: number;
}

export const isBefore = (one: Moment, other: Moment): boolean =>
  one.time && other.time && one.time !== other.time ? one.time < other.time : one.step < other.step;

/** Rewritten, so that nothing else can pass for one. */
export function timeOf(typed: string | undefined): string | undefined {
  const time = /^\d{4}-\d\d-\d\dT/.test(typed ?? '') ? Date.parse(typed ?? '') : NaN;
  return Number.isNaN(time) ? undefined : new Date(time).toISOString();
}

/** A cloud's name for a model holds the account, and a local one's holds a path. */
export function modelOf(typed: string | undefined): string | undefined {
  const isPlaced = /^(arn:|projects\/|[/~\\]|\w:[/\\])/.test(typed ?? '');
  const name = isPlaced ? typed?.split(/[/\\]/).at(-1) : typed;
  return /^\w[\w.:/@[\]-]{0,99}$/.test(name ?? '') ? name : undefined;
}

export function pathFrom(folder: string | undefined, typed: string): string {
  const isAbsolute = /^([/\\]|\w:)/.test(typed);
  const steps: string[] = [];
  for (const step of (isAbsolute ? typed : `${folder ?? ''}/${typed}`).split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.' && (step !== '' || steps.length === 0)) steps.push(step);
  }
  return steps.join('/');
}
