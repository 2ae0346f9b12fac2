import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { articlesUnder, rootsAbove, type Target } from '../adapters/disk/locate.js';
import { DEFAULT_POLICY, type Policy } from '../checks/engine/policy.js';
import { utf8 } from '../core/bytes.js';
import { ignoreInvalid, InputError } from '../core/errors.js';
import { DEFAULT_CONFIG_PATH } from '../flows/policy/load-policy.js';
import { postBeside, RECORDS_DIR } from '../manifest/layout.js';
import { contentDirGiven, placeFinder, type PlaceFlags } from './workspace.js';

type PublicationTarget = Extract<Target, { kind: 'publication' }>;

interface WholePublication {
  target: PublicationTarget;
  policy: Policy;
  warnings: string[];
}

async function wholeAt(path: string, flags: PlaceFlags): Promise<WholePublication> {
  const { target, policy } = await placeFinder(flags)(path);
  if (target.kind === 'publication' && target.scope === undefined)
    return { target, policy, warnings: [] };
  throw new InputError(
    `${path} is not a whole publication`,
    'Name the repository, or its content folder.',
  );
}

/** It has manifests where a journal keeps them, and nothing that only a blog has. */
function isJournal({ root, contentDir }: PublicationTarget): boolean {
  const folders = articlesUnder(join(root, contentDir));
  return folders.length > 0 && !folders.some(postBeside) && !existsSync(join(root, RECORDS_DIR));
}

async function asBlog(target: PublicationTarget): Promise<WholePublication> {
  const { parseConfig } = await import('../flows/policy/config.js');
  const rules = parseConfig(utf8('manifests: bot'));
  return {
    target,
    policy: { ...DEFAULT_POLICY, ...rules, categories: 'any', publishSources: false },
    warnings: [
      `there is no ${DEFAULT_CONFIG_PATH}, so flagged posts are labelled, but no source is published and no new post is recorded. Run \`ai-audit setup --edit --manifests bot\`, or write that file with the lines \`manifests: bot\` and \`content-dir: ${JSON.stringify(target.contentDir)}\`. If you are removing ai-audit, remove this step too.`,
    ],
  };
}

/**
 * For the commands that tell readers of a whole site. With no config, a journal's rules would make an article
 * of every folder, so they hold only where there is a journal. A config that was deleted may have kept the
 * sources back, so none goes into a built site.
 */
export async function findWholePublication(
  path: string,
  flags: PlaceFlags & { into?: string },
): Promise<WholePublication> {
  const root = resolve(path);
  if (flags.config !== undefined || rootsAbove(root).length > 0) return wholeAt(path, flags);
  const isLabelling = flags.into !== undefined;
  const contentDir = contentDirGiven(flags.contentDir)(undefined);
  const anywhere: PublicationTarget = { kind: 'publication', root, contentDir: '.' };
  if (contentDir === '.') return asBlog(anywhere);

  const found = await wholeAt(path, flags).catch((error: unknown) => {
    // Each generator has its own name for the folder of posts.
    const isFolder = statSync(root, { throwIfNoEntry: false })?.isDirectory();
    if (isLabelling && isFolder && !flags.contentDir) ignoreInvalid(error);
    else throw error;
  });
  if (!found) return asBlog(anywhere);
  if (!isJournal(found.target))
    return asBlog(found.target.contentDir === contentDir ? found.target : anywhere);
  if (!isLabelling) return found;
  return {
    ...found,
    policy: { ...found.policy, publishSources: false },
    warnings: [
      `there is no ${DEFAULT_CONFIG_PATH}, so no source is published. Write that file, with \`layout: strict\` for a journal, or \`layout: mixed\` where people write too.`,
    ],
  };
}
