import { Outage } from '../core/errors.js';
import type { EntryKind, Folder } from '../core/folder.js';
import type { SizeLimit } from '../core/limits.js';

/** Name → what it is. */
export type Listing = ReadonlyMap<string, { kind: EntryKind | 'folder'; oid?: string }>;

/** A publication's files, in a directory or in a commit. Paths start at its root. */
export interface Tree {
  /** As in git, where a folder with no file in it reaches no checkout. */
  omitsEmptyFolders?: boolean;
  /** One folder. Empty if there is none. */
  list(path: string): Promise<Listing>;
  /** Everything but directories below `path`, by whole path. Files with the same `oid` have the same bytes. */
  walk(path: string): Promise<ReadonlyMap<string, { kind: EntryKind; oid?: string }>>;
  /** It has no entries if there is no such folder. `beside` adds a file next to it, named as `../post.md`. */
  folder(path: string, beside?: string): Promise<Folder>;
  /** `undefined` if nothing is there. Anything but a regular file is an `InputError`. */
  read(path: string, limit: SizeLimit): Promise<Uint8Array | undefined>;
  /** A quicker `read` of a folder's manifest, for what it claims. It may take a link's text for the file. */
  peekManifest?(folder: string): Promise<Uint8Array | undefined>;
}

/** Path → new contents. */
export type FileWrites = Map<string, Uint8Array>;

/** The same, with `null` for a file that goes. */
export type FileChanges = Map<string, Uint8Array | null>;

/** Some files of a revision. */
export type Wanted = [revision: string, isWanted: (path: string) => boolean];

export interface CommitFacts {
  parents: string[];
  /** When it was committed. */
  time: number;
  byGitHub: boolean;
  /** Under the name that the bot commits with. */
  byBot: boolean;
  subject: string;
  body: string;
}

export interface Repository {
  /** In a partial clone, fetches in one batch what is about to be read. */
  prefetch(...wanted: Wanted[]): Promise<void>;
  /** The commit that a hash or the whole name of a ref stands for, if it is here. */
  resolve(name: string): Promise<string | undefined>;
  describe(commit: string): Promise<CommitFacts>;
  tree(revision: string): Tree;
  /** Each path that differs, with what it is afterwards. A rename shows as two paths. */
  changes(from: string, to: string): Promise<Map<string, EntryKind | 'deleted'>>;
  hasFolder(revision: string, path: string): Promise<boolean>;
  paths(revision: string): Promise<string[]>;
  parentsOf(commit: string): Promise<string[]>;
  /** Builds a commit on `parent`. No branch, index or work tree is touched. */
  commit(parent: string, files: FileChanges, message: string): Promise<string>;
}

export interface Remote {
  /** `undefined` if there is no such branch. With a `depth`, a shallow clone gets only that many commits. */
  fetchBranch(branch: string, depth?: number): Promise<string | undefined>;
  /** The same for the whole name of any ref. */
  fetchRef(ref: string): Promise<string | undefined>;
  /** Ref → commit, for the branches that fit `patterns`. */
  listRefs(patterns: readonly string[]): Promise<Map<string, string>>;
  /** Whether the commit is here now. */
  fetchCommit(commit: string): Promise<boolean>;
  /** Succeeds only while the branch is at exactly `expectedTip`, and answers `moved` otherwise. */
  push(
    commit: string,
    branch: string,
    expectedTip: string | undefined,
  ): Promise<'pushed' | 'moved'>;
}

/** What one commit did to one manifest or statement, by the ids of its blobs. */
export interface ManifestEdit {
  commit: string;
  path: string;
  time: number;
  /** One for each parent that had the file. */
  before: string[];
  after?: string;
}

export interface ManifestHistory {
  /** Of every manifest, on every line of history. Oldest first. */
  edits(): Promise<ManifestEdit[]>;
  read(blob: string): Promise<Uint8Array>;
}

export interface History extends ManifestHistory {
  /** As `edits`, of every statement. */
  statementEdits(): Promise<ManifestEdit[]>;
  /** Whether the tip descends from `commit`. */
  includes(commit: string): Promise<boolean>;
  /**
   * The newest commit that changed the author's part of an article, among the first parents of
   * `from` or of the tip. With `before`, which is one such commit, the next older one.
   */
  lastChangeOf(folder: string, from?: string, before?: string): Promise<string | undefined>;
  /** Whether the author's part of an article is in `commit` as it is in `other`, or at the tip. It may fetch the commit. */
  isSameIn(folder: string, commit: string, other?: string): Promise<boolean>;
  /** The parent from which a merge took the article as it is. */
  sourceOf(folder: string, merge: string): Promise<string | undefined>;
}

/** The base branch as it is, and as it would be with the change merged. */
export interface Merge {
  base: string;
  merged: string;
  /** The paths that git could not merge. */
  conflicts?: string[];
}

/** Where articles are, as far as history needs to know. */
export interface ArticlePlaces {
  contentDir: string;
  /** The folders that `path` would belong to, were they articles. It reads nothing. */
  candidatesFor(path: string): string[];
}

/** A job's clone of the publication. */
export interface Checkout {
  directory: string;
  repository: Repository;
  remote: Remote;
  /** In the object store alone. It fetches the history that this takes. */
  merge(base: string, head: string): Promise<Merge>;
  historyOf(branch: string, tip: string, places: ArticlePlaces): History;
  close(): void;
}

export interface Calendars {
  urls: readonly string[];
  submit(calendar: string, digest: Uint8Array): Promise<Uint8Array>;
  /** `undefined` while the commitment is pending, or if `calendar` is not one that we follow. */
  lookUp(calendar: string, commitment: Uint8Array): Promise<Uint8Array | undefined>;
}

/** A web site. Whatever is neither a file nor a 404 is an `Outage`. */
export interface SiteReader {
  /** Where the address led, and what is there, cut a little past the limit. */
  find(address: string, limit: SizeLimit): Promise<{ url: URL; bytes?: Uint8Array }>;
  /** The whole file. */
  get(address: string, limit: SizeLimit): Promise<Uint8Array | undefined>;
}

/** A generator's output. Paths are from its root. */
export interface BuiltSite {
  /** Its HTML files. */
  pages: readonly string[];
  /** From the readers' site, which is a folder in it, to its root. */
  wayOut: string;
  /** Of any file. */
  has: (path: string) => boolean;
  /** As an edit of it counts offsets. */
  text(page: string): Promise<string>;
  /** Whether the page was written before that file of the publication last changed. */
  isOlderThan(page: string, source: string): boolean;
}

/** Signs statements through Sigstore. */
export interface Attester {
  /** False where this run is not meant to sign. */
  isOn(): Promise<boolean>;
  /** Resolves to the bundle. */
  sign(statement: Uint8Array): Promise<Uint8Array>;
  /** Keeps a copy at GitHub. */
  store(bundle: Uint8Array): Promise<void>;
}

/** The token may not do this. Unlike other outages, waiting will not help. */
export class NotPermitted extends Outage {}

/** A rule of the branch lets nobody push, and a pull request may get through. */
export class BranchProtected extends Outage {}

export class IssuesOff extends NotPermitted {}

export interface Post {
  number: number;
  body: string;
}

export interface MergedPullRequest {
  number: number;
  login: string;
  head?: string;
  /** The branch that it came from, if that is in this repository. */
  ownBranch?: string;
}

/** One move of a branch. */
export interface BranchMove {
  before: string;
  after: string;
  /** Absent if that is not known. */
  login?: string;
  /** Someone pushed it. Otherwise GitHub merged a pull request, or the branch was made. */
  isPush: boolean;
}

/** The publication's repository on GitHub. `find…` only finds what a bot, or the token's owner, wrote. */
export interface Forge {
  authorOfPullRequest(number: number): Promise<string>;
  mergedPullRequest(commit: string, branch: string): Promise<MergedPullRequest | undefined>;
  /** The people whose last word on a pull request was to approve `commit`. Those whom GitHub calls insiders come first. */
  approversOf(pullRequest: number, commit: string): Promise<string[]>;
  mayWrite(login: string): Promise<boolean>;
  /** Newest first. */
  movesOf(branch: string, which: 'latest' | 'all'): Promise<BranchMove[]>;
  findComment(pullRequest: number, marker: string): Promise<Post | undefined>;
  addComment(pullRequest: number, body: string): Promise<void>;
  editComment(id: number, body: string): Promise<void>;
  findOpenIssue(marker: string): Promise<Post | undefined>;
  openIssue(title: string, body: string): Promise<number>;
  editIssue(number: number, body: string, state: 'open' | 'closed'): Promise<void>;
  findPullRequest(head: string): Promise<number | undefined>;
  openPullRequest(request: {
    head: string;
    base: string;
    title: string;
    body: string;
  }): Promise<number>;
  closePullRequest(number: number): Promise<void>;
  storeAttestation(bundle: unknown): Promise<void>;
}
