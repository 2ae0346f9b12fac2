import type { FileWrites } from '../ports.js';

export interface Staged {
  /** The commit to verify and build on. */
  commit: string;
  /** Resolves to what happened, in words, or to `undefined` if the branch moved and nothing was written. */
  deliver(files: FileWrites, summary: string): Promise<string[] | undefined>;
}

/** One way for the bot's files to reach the branch, starting from its tip. */
export type Delivery = (tip: string) => Promise<Staged>;

/** It holds counts only, so that no title or path reaches a commit message. */
export const commitMessage = (summary: string): string =>
  `Record ai-audit results\n\nWrites ${summary}.\n`;

export const noDelivery: Delivery = (tip) =>
  Promise.resolve({
    commit: tip,
    deliver: (files, summary) =>
      Promise.resolve(
        files.size > 0 ? [`Nothing was written (commit: none). Due: ${summary}.`] : [],
      ),
  });
