import { memoize } from '../../core/async.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import type { History } from '../../flows/ports.js';
import { articleFolderOf, isBotFile, MANIFEST_NAME } from '../../manifest/layout.js';
import { parseRawChange, RAW_DIFF } from './listing.js';
import { readObject } from './objects.js';
import { DEEPENING_STEPS, type GitRemote } from './remote.js';
import type { GitRepository } from './repository.js';

interface Log {
  lastChanges: Map<string, string>;
  /** Manifest path → its versions, newest first. */
  versions: Map<string, { commit: string; oid: string }[]>;
}

function parseLog(output: string, contentDir: string): Log {
  const log: Log = { lastChanges: new Map(), versions: new Map() };
  const fields = output.split('\0');
  let commit = '';
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index]?.trim() ?? '';
    if (!field.startsWith(':')) {
      commit = field;
      continue;
    }
    const { path, kind, oid } = parseRawChange(field, fields[++index] ?? '');
    const folder = articleFolderOf(path, contentDir);
    const file = path.slice((folder?.length ?? 0) + 1);
    if (!folder || isBotFile(file)) continue;
    if (!log.lastChanges.has(folder)) log.lastChanges.set(folder, commit);
    if (file === MANIFEST_NAME && kind === 'file')
      log.versions.set(path, [...(log.versions.get(path) ?? []), { commit, oid }]);
  }
  return log;
}

export function openHistory(
  {
    repository,
    remote,
    branch,
    contentDir,
  }: { repository: GitRepository; remote: GitRemote; branch: string; contentDir: string },
  tip: string,
): History {
  const logAfter = memoize(async (deepening: number): Promise<Log> => {
    if (deepening > 0) await remote.deepen([`refs/heads/${branch}`], deepening);
    // The oldest commit of a shallow clone seems to add every file, so it proves nothing.
    const roots =
      deepening === Infinity || !(await repository.isShallow()) ? '--root' : '--min-parents=1';
    const args = [
      'log',
      '--first-parent',
      '--diff-merges=first-parent',
      '--no-show-signature',
      '--no-follow',
      '--format=%H',
      roots,
    ];
    return parseLog(
      await repository.git.run([...args, ...RAW_DIFF, tip, '--', contentDir]),
      contentDir,
    );
  });

  return {
    async lastChangeOf(folder) {
      for (const deepening of DEEPENING_STEPS) {
        const commit = (await logAfter(deepening)).lastChanges.get(folder);
        if (commit) return commit;
      }
      return undefined;
    },
    async versionsOf(file) {
      const versions = (await logAfter(Infinity)).versions.get(file) ?? [];
      return versions.map(({ commit, oid }) => ({
        commit,
        read: () => readObject(repository.objects, oid, file, SIZE_LIMITS.manifest),
      }));
    },
  };
}
