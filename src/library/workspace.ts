import { join, resolve } from 'node:path';
import { listedOnce, openDirectory } from '../adapters/disk/directory.js';
import {
  isWithin,
  LOCATORS,
  rootsAbove,
  ruleFilesOf,
  type Target,
} from '../adapters/disk/locate.js';
import { DEFAULT_POLICY, type Policy } from '../checks/engine/policy.js';
import { memoize, once } from '../core/async.js';
import { ignoreInvalid } from '../core/errors.js';
import { folderInRepository } from '../core/paths.js';
import { layoutFor } from '../flows/layouts/choose.js';
import { loadPolicy, type RuleSource } from '../flows/policy/load-policy.js';
import type { Publication } from '../flows/publication/verify-publication.js';
import { DEFAULT_CONTENT_DIR } from '../manifest/layout.js';
import type { Connection } from './connect.js';

/** A flag or an input wins over the config. */
export function contentDirGiven(typed: string | undefined): RuleSource['contentDirFor'] {
  const given = typed ? folderInRepository('content-dir', typed) : undefined;
  return (configured) => given ?? configured ?? DEFAULT_CONTENT_DIR;
}

export interface PlaceFlags {
  config?: string;
  contentDir?: string;
}

/** Where a path on the command line lies, and the rules there. */
export interface Place {
  target: Target;
  policy: Policy;
}

/** Reads each config once, however many paths a run is given. */
export function placeFinder({ config, contentDir }: PlaceFlags) {
  const contentDirFor = contentDirGiven(contentDir);
  const files = once(() => ruleFilesOf(config));
  const policyAt = memoize((root: string) => loadPolicy(openDirectory(root), files()));

  /** The outermost that claims the path, so that a config among an article's own files has no say. */
  async function rulesOver(path: string): Promise<{ root?: string; policy: Policy }> {
    const roots = rootsAbove(path);
    for (const root of roots.slice(0, -1)) {
      const policy = await policyAt(root).catch(ignoreInvalid);
      if (policy && isWithin(path, join(root, contentDirFor(policy.contentDir))))
        return { root, policy };
    }
    const root = roots.at(-1);
    if (root !== undefined) return { root, policy: await policyAt(root) };
    return { policy: config === undefined ? DEFAULT_POLICY : await policyAt(path) };
  }

  /** With `isArticle`, the path is an article's folder, which need not exist yet. */
  return async (path: string, isArticle = false): Promise<Place> => {
    const absolute = resolve(path);
    const { root, policy } = await rulesOver(absolute);
    const content = contentDirFor(policy.contentDir);
    const target = LOCATORS[policy.layout]({ path, contentDir: content, root, isArticle });
    return { target, policy: await policyAt(target.root) };
  };
}

export async function publicationAt(
  { root, contentDir }: Extract<Target, { kind: 'publication' }>,
  policy: Policy,
  { network, sigstore }: Partial<Connection> = {},
): Promise<Publication> {
  return {
    tree: listedOnce(openDirectory(root)),
    layout: await layoutFor(contentDir, policy),
    policy,
    network,
    sigstore,
  };
}
