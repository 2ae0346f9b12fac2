import type { Outcome } from './outcome.js';
import type { Subject } from './subject.js';

export type Check<Needs = Subject> = (subject: Needs) => Outcome | Promise<Outcome>;

/**
 * A result in plain words, for readers. Each sentence has to be true of every outcome that gets it.
 * An outcome that names a fact gets its sentence from `web/fact-words.ts`.
 */
export interface Wording {
  /** A few words. */
  title: string;
  /** What holds when it passes, in a sentence. */
  meaning: string;
  /** For a caveat that names no fact, unless it only says that something was left unchecked. */
  caveat?: string;
  /** For a failure that names no fact. */
  failure?: string;
}

/** All that reports, the config and the readers' page know of a check. */
export interface Description extends Wording {
  /** In results, in `require` and in waivers. */
  name: string;
  /** The same in Chinese. */
  zh: Wording;
  /** For evidence that an article carries: what it proves, and what it does not. */
  proves?: string;
  /** A browser has no git, no pull request and no view of the other articles. */
  inBrowser: boolean;
  /** False where nothing outside the publication can break it, and it has no caveat for `require` to harden. */
  waivable: boolean;
}

/** `Needs` narrows a check to what it reads, for those that authors' commands run on their own. */
export interface Declaration<Needs = Subject> extends Description {
  run: Check<Needs>;
}
