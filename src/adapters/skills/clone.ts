import { inBatches, memoize, once, sleep } from '../../core/async.js';
import { InputError, Outage } from '../../core/errors.js';
import { KIND_NAMES } from '../../core/folder.js';
import { enforceLimit, SIZE_LIMITS } from '../../core/limits.js';
import { quote } from '../../core/words.js';
import { boundedTransfer } from '../git/anonymous.js';
import { listTree } from '../git/listing.js';
import { complaintOf, type Git, type GitResult } from '../git/process.js';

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

  /** The commit of HEAD, a branch, a tag or a hash. */
  async resolve(name: string): Promise<string | undefined> {
    const [commit, another] = /^[0-9a-f]{7,40}$/.test(name) ? await this.findCommits(name) : [];
    if (commit && !another) return commit;
    for (const ref of name === 'HEAD' ? [name] : [`refs/heads/${name}`, `refs/tags/${name}`]) {
      const found = await this.git().ask(['rev-list', '-1', ref, '--']);
      if (found) return found;
    }
    return undefined;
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

  readonly readFile = memoize(
    async (commit: string, path: string): Promise<Uint8Array | undefined> => {
      const tree = (
        await this.git().run(['rev-list', '-1', '--no-commit-header', '--format=%T', commit])
      ).trim();
      await this.fetchObject(tree);
      const entry = (await listTree(this.git(), tree, [path], false)).get(path);
      if (!entry) return undefined;
      if (entry.kind !== 'file') {
        throw new InputError(
          `${quote(path)} in the skill repository is ${KIND_NAMES[entry.kind]}`,
          'Name the file itself in skill.entry_file.',
        );
      }
      await this.fetchObject(entry.oid);
      enforceLimit(
        quote(path),
        Number(await this.git().run(['cat-file', '-s', entry.oid])),
        SIZE_LIMITS.entryFile,
      );
      const blob = await this.git().attempt(['cat-file', 'blob', entry.oid]);
      if (!blob.ok) throw new Outage(`the file could not be read: ${complaintOf(blob)}`);
      return blob.stdout;
    },
    (commit, path) => `${commit}:${path}`,
  );
}
