import { concat, utf8 } from '../../core/bytes.js';
import type { EntryKind } from '../../core/folder.js';
import type { FileWrites, Repository, Tree } from '../../flows/ports.js';
import { listTree, parseRawChange, RAW_DIFF } from './listing.js';
import { ObjectReader } from './objects.js';
import { splitOnNul, type Git } from './process.js';
import { blobFacts, openGitTree, type ObjectStore } from './tree.js';

const COMMITTER = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';
const DRAFT_REF = 'refs/ai-audit/draft';

/** fast-import's quoting, so that no name can end its line and start a command. */
const quotePath = (path: string): string =>
  `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;

const data = (bytes: Uint8Array): Uint8Array[] => [
  utf8(`data ${bytes.length}\n`),
  bytes,
  utf8('\n'),
];

export class GitRepository implements Repository, ObjectStore {
  readonly objects: ObjectReader;
  readonly factsOf: ObjectStore['factsOf'];

  constructor(readonly git: Git) {
    this.objects = new ObjectReader(git);
    this.factsOf = blobFacts(this.objects);
  }

  tree(revision: string, scope: readonly string[]): Tree {
    return openGitTree(this, revision, scope);
  }

  /** The commit that `name` stands for, if it is here. */
  resolve(name: string): Promise<string | undefined> {
    return this.git.ask([
      'rev-parse',
      '--verify',
      '--quiet',
      '--end-of-options',
      `${name}^{commit}`,
    ]);
  }

  async isShallow(): Promise<boolean> {
    return (await this.git.ask(['rev-parse', '--is-shallow-repository'])) === 'true';
  }

  async changes(from: string, to: string): Promise<Map<string, EntryKind | 'deleted'>> {
    const fields = splitOnNul(await this.git.run(['diff-tree', '-r', ...RAW_DIFF, from, to, '--']));
    const changes = new Map<string, EntryKind | 'deleted'>();
    for (let index = 0; index < fields.length; index += 2) {
      const { path, kind } = parseRawChange(fields[index] ?? '', fields[index + 1] ?? '');
      if (kind !== 'deleted' || !changes.has(path)) changes.set(path, kind);
    }
    return changes;
  }

  async hasFolder(revision: string, path: string): Promise<boolean> {
    return (await this.git.ask(['cat-file', '-t', `${revision}:${path}`])) === 'tree';
  }

  async paths(revision: string): Promise<string[]> {
    return [...(await listTree(this.git, revision, [], true)).keys()];
  }

  /** From the object itself: in a shallow clone, git's history commands hide the parents. */
  async parentsOf(commit: string): Promise<string[]> {
    const [headers = ''] = (await this.git.run(['cat-file', 'commit', commit])).split('\n\n', 1);
    return [...headers.matchAll(/^parent ([0-9a-f]+)$/gm)].map(([, parent = '']) => parent);
  }

  async commit({
    base,
    parents,
    files,
    message,
  }: {
    base: string;
    parents: string[];
    files: FileWrites;
    message: string;
  }): Promise<string> {
    const tree = (await this.git.run(['rev-parse', `${base}^{tree}`])).trim();
    const executables = await this.git.run([
      'ls-tree',
      '-r',
      '-z',
      '--format=%(objectmode)%(path)',
      base,
    ]);
    const modes = new Set(splitOnNul(executables).filter((line) => line.startsWith('100755')));
    const input = concat([
      utf8(
        `commit ${DRAFT_REF}\nmark :1\ncommitter ${COMMITTER} ${Math.floor(Date.now() / 1000)} +0000\n`,
      ),
      ...data(utf8(message)),
      utf8(
        parents.map((parent, index) => `${index === 0 ? 'from' : 'merge'} ${parent}\n`).join(''),
      ),
      utf8(`M 040000 ${tree} ""\n`),
      ...[...files].flatMap(([path, bytes]) => [
        utf8(`M ${modes.has(`100755${path}`) ? 100755 : 100644} inline ${quotePath(path)}\n`),
        ...data(bytes),
      ]),
      utf8('\nget-mark :1\ndone\n'),
    ]);
    // --force is about the local draft ref, which each attempt starts afresh.
    return (await this.git.run(['fast-import', '--quiet', '--force', '--done'], { input })).trim();
  }

  close(): void {
    this.objects.close();
  }
}
