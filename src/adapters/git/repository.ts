import { mapConcurrently } from '../../core/async.js';
import { concat, utf8 } from '../../core/bytes.js';
import type { EntryKind } from '../../core/folder.js';
import type { CommitFacts, FileWrites, Repository, Tree, Wanted } from '../../flows/ports.js';
import { listTree, parseRawChange, RAW_DIFF } from './listing.js';
import { ObjectReader } from './objects.js';
import { openPartialClone } from './partial-clone.js';
import { splitOnNul, type Git } from './process.js';
import { openTreeObjects } from './tree-objects.js';
import { openGitTree } from './tree.js';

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

export class GitRepository implements Repository {
  readonly objects: ObjectReader;

  readonly partial: ReturnType<typeof openPartialClone>;

  constructor(readonly git: Git) {
    this.partial = openPartialClone(git);
    this.objects = new ObjectReader(git);
  }

  prefetch(...wanted: Wanted[]): Promise<void> {
    return this.partial.prefetch(...wanted);
  }

  tree(revision: string): Tree {
    return openGitTree(this.git, this.objects, revision);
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
  async describe(commit: string): Promise<CommitFacts> {
    const [headers = '', message = ''] = (await this.git.run(['cat-file', 'commit', commit])).split(
      '\n\n',
      2,
    );
    const [, committer = '', seconds] = /^committer (.*) (\d+) \S+$/m.exec(headers) ?? [];
    return {
      parents: [...headers.matchAll(/^parent ([0-9a-f]+)$/gm)].map(([, parent = '']) => parent),
      time: Number(seconds) * 1000,
      byGitHub: /^GitHub( Enterprise)? <noreply@/.test(committer),
      subject: message.split('\n', 1)[0] ?? '',
    };
  }

  async parentsOf(commit: string): Promise<string[]> {
    return (await this.describe(commit)).parents;
  }

  async commit(parent: string, files: FileWrites, message: string): Promise<string> {
    const { entryAt } = openTreeObjects(this.objects, parent);
    const writes = await mapConcurrently([...files], 512, async ([path, bytes]) => {
      const mode = (await entryAt(path))?.mode === '100755' ? 100755 : 100644;
      return [utf8(`M ${mode} inline ${quotePath(path)}\n`), ...data(bytes)];
    });
    const input = concat([
      utf8(
        `commit ${DRAFT_REF}\nmark :1\ncommitter ${COMMITTER} ${Math.floor(Date.now() / 1000)} +0000\n`,
      ),
      ...data(utf8(message)),
      utf8(`from ${parent}\n`),
      ...writes.flat(),
      utf8('\nget-mark :1\ndone\n'),
    ]);
    // --force is about the local draft ref, which each attempt starts afresh.
    return (await this.git.run(['fast-import', '--quiet', '--force', '--done'], { input })).trim();
  }

  close(): void {
    this.objects.close();
  }
}
