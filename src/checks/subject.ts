import type { Folder } from '../core/folder.js';
import type { Status } from '../core/results.js';
import type { Claims } from '../manifest/claims.js';
import type { Manifest } from '../manifest/types.js';
import type { Policy } from './policy.js';
import type { Network } from './ports.js';

export interface Rival extends Claims {
  path: string;
}

/** The rest of the publication. Each look-up leaves out the article that asks. */
export interface Neighbours {
  withId(id: string): Rival[];
  withContent(sha256: string): Rival[];
  withAsset(sha256: string): Rival[];
  /** A folder that macOS and Windows cannot tell from this one. */
  lookalike?: string;
}

export interface Placement {
  contentDir: string;
  neighbours(): Promise<Neighbours>;
}

export type Submitter =
  | { kind: 'open' | 'merged'; login: string }
  /** The article is on the branch, and no pull request can be tied to it. */
  | { kind: 'untraced'; reason: string };

/** What a pull request does to an article. */
export interface Change {
  /** Who proposes it. */
  author(): Promise<string>;
  /** The published article that it revises, moves or deletes. */
  before?: { files: Folder; manifest: unknown; claims: Claims };
  /** Nothing but the `verifier` block and `verifier/` differ. */
  receiptOnly: boolean;
}

/** Everything that a check may know, apart from the manifest. What is absent does not apply. */
export interface Circumstances {
  /** The article's folder, as reports name it. */
  path: string;
  files: Folder;
  policy: Policy;
  network?: Network;
  placement?: Placement;
  submitter?: () => Promise<Submitter>;
  change?: Change;
  /** The manifest as it was committed with the receipt that it has now. */
  asReceipted?: () => Promise<{ commit: string; manifest: Manifest }>;
}

export interface Subject extends Circumstances {
  manifest: Manifest;
  /** How an earlier check came out. */
  statusOf: (check: string) => Status | undefined;
}
