import { inBatches, memoize, once, sleep } from '../../core/async.js';
import { InputError, Outage } from '../../core/errors.js';
import { KIND_NAMES } from '../../core/folder.js';
import { enforceLimit, SIZE_LIMITS } from '../../core/limits.js';
import { quote } from '../../core/words.js';
import type { RefKind } from '../../manifest/forge-address.js';
import { boundedTransfer } from '../git/anonymous.js';
import { listTree } from '../git/listing.js';
import { complaintOf, type Git, type GitResult } from '../git/process.js';
import type { Snapshot } from './source.js';

const FETCH_ATTEMPTS = 3;
const FETCH_OBJECTS = [
  'fetch',
  '--quiet',
  '--no-tags',
  '--no-auto-gc',
  '--no-write-fetch-head',
  '--filter=blob:none',
  '--stdin',
  'origin',
];

export interface CloneAccess {
  /** Git in the scratch folder. */
  git: Git;
  /** Another way to ask, after the forge has demanded credentials for a repo that it says is public. */
  afterChallenge: (result: GitResult) => Promise<Git | undefined>;
  /** Runs a download within the bound for its host. */
  inTurn: <T>(transfer: () => Promise<T>) => Promise<T>;
}

export interface Revision {
  /** The whole name of a ref, or a hash. */
  name: string;
  commit: string;
}

/** A bare clone with the commits of all branches and tags. Trees and files are fetched as they are asked for. */
export class SkillClone {
  constructor(
    private readonly directory: string,
    private readonly access: CloneAccess,
  ) {}

  private git(git = this.access.git): Git {
    return git.inBare(this.directory);
  }

  /** One hash a line. Searching the text takes less memory than a set would, for a long history. */
  private readonly history = once(
    async () => `\n${await this.git().run(['rev-list', '--branches', '--tags'])}`,
  );

  readonly findCommits = memoize(async (prefix: string): Promise<string[]> => {
    const history = await this.history();
    const first = history.indexOf(`\n${prefix}`);
    const starts = first === -1 ? [] : [first, history.indexOf(`\n${prefix}`, first + 1)];
    return starts
      .filter((start) => start !== -1)
      .map((start) => history.slice(start + 1, history.indexOf('\n', start + 1)));
  });

  /** Ref → object, with `ref^{}` → commit for an annotated tag. */
  private readonly refs = once(async () => {
    const listing = (await this.git().ask(['show-ref', '--head', '--dereference'])) ?? '';
    const lines = [...listing.matchAll(/^(\w+) (.+)$/gm)];
    return new Map(lines.map(([, oid = '', ref = '']) => [ref, oid]));
  });

  /** The annotated tag whose own hash starts with `prefix`. */
  async findTag(prefix: string): Promise<Revision | undefined> {
    const refs = await this.refs();
    for (const [name, oid] of refs) {
      const commit = oid.startsWith(prefix) && refs.get(`${name}^{}`);
      if (commit) return { name, commit };
    }
    return undefined;
  }

  /** What `name` can stand for: HEAD, a branch, a tag or a hash. */
  async revisionsNamed(name: string, kind?: RefKind): Promise<Revision[]> {
    const hash = name.toLowerCase();
    if (/^[0-9a-f]{7,64}$/.test(hash) && (kind ?? 'commit') === 'commit') {
      const commits = await this.findCommits(hash);
      if (commits.length > 0) return commits.map((commit) => ({ name: commit, commit }));
      const tag = await this.findTag(hash);
      if (tag) return [tag];
    }
    const refs = await this.refs();
    const inFull = (kind ? [kind] : ['heads', 'tags']).map((group) => `refs/${group}/${name}`);
    return (refs.has(name) ? [name] : inFull).flatMap((ref) => {
      const commit = refs.get(`${ref}^{}`) ?? refs.get(ref);
      return commit ? { name: ref, commit } : [];
    });
  }

  async isAncestor(commit: string, of: string): Promise<boolean> {
    return (await this.git().attempt(['merge-base', '--is-ancestor', commit, of])).ok;
  }

  /** Batched, so that articles on many commits of one repo still share their requests. */
  private readonly fetchObject = inBatches(async (oids: string[]) => {
    const input = `${[...new Set(oids)].join('\n')}\n`;
    let git = this.git();
    for (let attempt = 1; ; attempt++) {
      const result = await this.access.inTurn(() =>
        boundedTransfer(git, FETCH_OBJECTS, this.directory, input),
      );
      if (result.ok) return;
      if (attempt === FETCH_ATTEMPTS)
        throw new Outage(`the file could not be fetched: ${complaintOf(result)}`);
      git = this.git(await this.access.afterChallenge(result));
      await sleep(200 * attempt);
    }
  });

  private async fetchTree(commit: string): Promise<string> {
    const tree = (
      await this.git().run(['rev-list', '-1', '--no-commit-header', '--format=%T', commit])
    ).trim();
    await this.fetchObject(tree);
    return tree;
  }

  private async readBlob(oid: string, path: string): Promise<Uint8Array> {
    await this.fetchObject(oid);
    const size = Number(await this.git().run(['cat-file', '-s', oid]));
    enforceLimit(quote(path), size, SIZE_LIMITS.entryFile);
    const blob = await this.git().attempt(['cat-file', 'blob', oid]);
    if (!blob.ok) throw new Outage(`the file could not be read: ${complaintOf(blob)}`);
    return blob.stdout;
  }

  readonly snapshot = memoize(async (commit: string): Promise<Snapshot> => {
    const entries = await listTree(this.git(), await this.fetchTree(commit), [], true);
    return { entries, read: (path) => this.readBlob(entries.get(path)?.oid ?? '', path) };
  });

  readonly readFile = memoize(
    async (commit: string, path: string): Promise<Uint8Array | undefined> => {
      const tree = await this.fetchTree(commit);
      const entry = (await listTree(this.git(), tree, [path], false)).get(path);
      if (!entry) return undefined;
      if (entry.kind !== 'file') {
        throw new InputError(
          `${quote(path)} in the skill repository is ${KIND_NAMES[entry.kind]}`,
          'Name the file itself in skill.entry_file.',
        );
      }
      return this.readBlob(entry.oid, path);
    },
    (commit, path) => `${commit}:${path}`,
  );
}
