import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { inBatches, once } from '../../core/async.js';
import { makeScratch } from '../disk/scratch.js';
import { splitOnNul, type Git } from './process.js';

export interface LfsStore {
  /** Whether a checkout of this revision would swap the pointer at `path` for its object. */
  isTracked(path: string): Promise<boolean>;
  /** The object's file, if it has been downloaded. */
  fileOf(sha256: string): Promise<string | undefined>;
}

/** Reads the revision's own attributes through a throwaway index: the work tree may be another revision. */
async function trackedAmong(git: Git, revision: string, paths: string[]): Promise<Set<string>> {
  const scratch = makeScratch();
  try {
    const env = { GIT_INDEX_FILE: join(scratch.path, 'index') };
    const plain = git.with([
      ['core.attributesFile', '/dev/null'],
      ['core.sparseCheckout', 'false'],
    ]);
    await plain.run(['read-tree', revision], { env });
    const input = paths.map((path) => `${path}\0`).join('');
    const fields = splitOnNul(
      await plain.run(['check-attr', '--cached', '-z', '--stdin', 'filter'], { env, input }),
    );
    return new Set(fields.filter((_, index) => index % 3 === 0 && fields[index + 2] === 'lfs'));
  } finally {
    scratch.remove();
  }
}

/** Downloads nothing: a pull request's .lfsconfig could point anywhere. */
export function openLfsStore(git: Git, revision: string): LfsStore {
  const tracked = inBatches((paths: string[]) => trackedAmong(git, revision, paths));
  const gitDir = once(async () =>
    resolve(git.directory, (await git.run(['rev-parse', '--git-common-dir'])).trim()),
  );
  return {
    isTracked: async (path) => (await tracked(path)).has(path),
    async fileOf(sha256) {
      const file = join(
        await gitDir(),
        'lfs',
        'objects',
        sha256.slice(0, 2),
        sha256.slice(2, 4),
        sha256,
      );
      return existsSync(file) ? file : undefined;
    },
  };
}
