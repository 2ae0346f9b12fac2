/** How much AI wrote. `unknown` says only that it was used. */
export const AI_USES = ['generated', 'assisted', 'translated', 'unknown'] as const;
export type AiUse = (typeof AI_USES)[number];

/** What a post says of its own making. */
export interface Declared {
  use: AiUse;
  /** Whether a person read it before it was published. */
  reviewed?: boolean;
  note?: string;
}

/** All that readers may be told of who stands behind an article. Fronts put it into words, and add nothing. */
export interface Account {
  /** Absent where the post's flag is not known. */
  use?: AiUse;
  /** A receipt is tied to these very bytes. */
  receipted: boolean;
  /** It has a receipt, and a file that would show whether that is so could not be read. */
  undecided?: true;
  /** The bot wrote the manifest, and it covers the post's text alone. */
  keptByBot?: true;
  /** Whom the manifest names. They answer for the article only if that is `confirmed`. */
  author?: { login?: string; name?: string; confirmed: boolean };
  /** Who submitted this version, if the receipt knows that it was someone else. */
  submitter?: string;
  /** The people with write access who approved these bytes. */
  reviewers: string[];
  /** Whether a person read it, by an approval or by the post's own word. Absent if that is not known. */
  reviewed?: boolean;
  /** `reviewed` is false only because a bot submitted it and nobody approved. */
  unattended?: true;
  waived: { check: string; reason: string; until?: string }[];
  /** The checks that nothing here bears out, or refutes. */
  unconfirmed: string[];
}

/** Whether what the article says of its making is known to come from the person who answers for it. */
export const isAuthorsWord = ({ author, submitter, keptByBot }: Account): boolean =>
  Boolean(author?.confirmed) && submitter === undefined && !keptByBot;
