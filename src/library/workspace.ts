import { openDirectory } from '../adapters/disk/directory.js';
import { layoutOf, type Target } from '../adapters/disk/locate.js';
import type { Policy } from '../checks/engine/policy.js';
import { InputError } from '../core/errors.js';
import { containedPath } from '../core/paths.js';
import { quote } from '../core/words.js';
import { loadPolicy } from '../flows/policy/load-policy.js';
import { DEFAULT_CONTENT_DIR } from '../manifest/layout.js';

export function pathInRepository(name: string, typed: string): string {
  const path = containedPath(typed);
  if (path) return path;
  throw new InputError(
    `${name} ${quote(typed)} is not a path inside the repository`,
    'Write it from the root, with forward slashes.',
  );
}

export const contentDirOf = (typed: string | undefined): string =>
  pathInRepository('content-dir', typed || DEFAULT_CONTENT_DIR);

/** The rules of the publication that `target` lies in. */
export const policyAt = (target: Target, configFile?: string): Promise<Policy> =>
  loadPolicy(openDirectory(target.root), layoutOf(target, configFile));
