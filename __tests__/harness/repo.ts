import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { posix } from 'node:path';
import { BASE_ENV } from './process.js';
import { scratch, type Entry, type Files } from './scratch.js';

export const gitBytes = (cwd: string, args: string[], input?: Uint8Array, env = {}) =>
  execFileSync('git', args, {
    cwd,
    env: { ...BASE_ENV, ...env },
    input,
    stdio: 'pipe',
    maxBuffer: 2 ** 30,
  });

export const git = (cwd: string, ...args: string[]) => gitBytes(cwd, args).toString().trim();

const data = (bytes: string | Uint8Array) => [`data ${Buffer.byteLength(bytes)}\n`, bytes, '\n'];

function fileCommand(path: string, entry: Entry) {
  const quoted = `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
  if (entry === null) return [`D ${quoted}\n`];
  if (typeof entry === 'string' || ArrayBuffer.isView(entry)) {
    return [`M 100644 inline ${quoted}\n`, ...data(entry as string)];
  }
  return 'symlink' in entry
    ? [`M 120000 inline ${quoted}\n`, ...data(entry.symlink)]
    : [`M 160000 ${entry.submodule} ${quoted}\n`];
}

/** A bare repository, written without a work tree so that any name or mode can be committed. */
export class Repo {
  private readonly refs = new Set<string>();
  /** Fixed, so that the same commits get the same hashes in every run. */
  private clock = 1_780_000_000;

  /** Of merges. Long ago unless a test says otherwise, since the bot waits for news of a fresh one. */
  committedAt = 1_781_000_000_000;

  constructor(
    readonly dir: string,
    readonly objectFormat = 'sha1',
  ) {
    mkdirSync(dir, { recursive: true });
    this.git(
      'init',
      '--quiet',
      '--bare',
      '--template=',
      '--initial-branch=main',
      `--object-format=${objectFormat}`,
    );
  }

  git(...args: string[]) {
    const env = { GIT_COMMITTER_DATE: `${Math.floor(this.committedAt / 1000)} +0000` };
    return gitBytes(this.dir, args, undefined, env).toString().trim();
  }

  /** On top of `from`, else of `ref` if this has written it before. `from: null` starts a history. */
  commit(
    files: Files,
    { ref = 'refs/heads/main', from = undefined as string | null | undefined } = {},
  ) {
    const parent = from === undefined && this.refs.has(ref) ? ref : from;
    this.refs.add(ref);
    const parts = [
      `commit ${ref}\nmark :1\ncommitter Test <test@example.com> ${this.clock++} +0000\n`,
      ...data('Change'),
      parent ? `from ${parent}^0\n` : '',
      ...Object.entries(files).flatMap(([path, entry]) => fileCommand(path, entry)),
      '\nget-mark :1\n',
    ];
    const input = Buffer.concat(parts.map((part) => Buffer.from(part)));
    return gitBytes(this.dir, ['fast-import', '--quiet', '--force'], input).toString().trim();
  }

  mergeCommit(base: string, head: string) {
    const tree = this.git('merge-tree', '--write-tree', base, head);
    return this.git('commit-tree', tree, '-p', base, '-p', head, '-m', 'Merge');
  }

  /** Each commit of `head` replayed on `base`, without its merges, as GitHub's "Rebase and merge" does. */
  rebased(base: string, head: string) {
    const work = this.clone(this.tip(head));
    git(work, 'fetch', '--quiet', 'origin', base);
    git(work, 'rebase', '--quiet', '--force-rebase', base);
    git(work, 'push', '--quiet', '--force', 'origin', 'HEAD:refs/work/rebased');
    return this.git('rev-list', `${base}..refs/work/rebased`).split('\n').filter(Boolean);
  }

  tip(ref = 'main') {
    return this.git('rev-parse', ref);
  }

  read(path: string, ref = 'main') {
    return gitBytes(this.dir, ['cat-file', 'blob', `${ref}:${path}`]);
  }

  manifest(folder: string, ref = 'main') {
    return JSON.parse(this.read(`${folder}/ai-audit.json`, ref).toString());
  }

  list(folder: string, ref = 'main') {
    return this.git('ls-tree', '-r', '-z', '--name-only', `${ref}:${folder}`)
      .split('\0')
      .slice(0, -1);
  }

  filesOf(folder: string, ref = 'main'): Files {
    return Object.fromEntries(
      this.list(folder, ref).map((path) => [path, this.read(posix.join(folder, path), ref)]),
    );
  }

  /** A full clone, with `ref` checked out. */
  clone(ref = 'main') {
    const work = scratch();
    git(work, 'clone', '--quiet', this.dir, '.');
    git(work, 'fetch', '--quiet', 'origin', ref);
    git(work, 'checkout', '--quiet', '--detach', 'FETCH_HEAD');
    return work;
  }
}
