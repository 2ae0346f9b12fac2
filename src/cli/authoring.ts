import { basename, dirname, resolve } from 'node:path';
import { openFolder } from '../adapters/disk/directory.js';
import { locateArticle } from '../adapters/disk/locate.js';
import { gitWarnings } from '../adapters/git/author-checkout.js';
import { openNetwork } from '../adapters/network/open-network.js';
import { pinSkill } from '../adapters/skills/pin.js';
import type { Policy } from '../checks/engine/policy.js';
import type { Folder } from '../core/folder.js';
import type { Details } from '../flows/authoring/details.js';
import type { Inventory } from '../flows/authoring/inventory.js';
import { networkOptionsOf } from '../library/connect.js';
import { contentDirOf, policyAt } from '../library/workspace.js';
import { DEFAULT_ENTRY_FILE, type Manifest } from '../manifest/types.js';
import { correctRepoUrl } from '../manifest/repo-url.js';
import { warn } from './terminal.js';

/** The flags that `init` and `update` share. */
export interface AuthoringFlags extends Details {
  skill?: string;
  skillCommit?: string;
  skillName?: string;
  entryFile?: string;
  content?: string;
  mirror?: string[];
  config?: string;
  contentDir?: string;
}

export interface Draft {
  files: Folder;
  policy: Policy;
  /** The folder above, if the article is in a publication or that folder is named like a category. */
  category?: string;
  /** Whether it is in a publication, whose check holds the category against the folder. */
  isPlaced: boolean;
  gitWarnings: (inventory: Inventory) => Promise<string[]>;
}

export async function openDraft(path: string, flags: AuthoringFlags): Promise<Draft> {
  const directory = resolve(path);
  const target = locateArticle(directory, contentDirOf(flags.contentDir));
  const policy = await policyAt(target, flags.config);
  const parent = basename(dirname(directory));
  const contentDir = target.kind === 'publication' ? target.contentDir : undefined;
  return {
    files: openFolder(directory),
    policy,
    category: contentDir !== undefined || policy.categories.includes(parent) ? parent : undefined,
    isPlaced: contentDir !== undefined,
    gitWarnings: ({ content, assets }) =>
      gitWarnings(
        directory,
        [content, ...assets].map((file) => file.path),
        contentDir,
      ),
  };
}

/** What tells one skill from another, whatever its commit. */
export const identityOf = (skill: Manifest['skill']) => ({
  url: correctRepoUrl(skill.repo_url) ?? skill.repo_url,
  entryFile: skill.entry_file ?? DEFAULT_ENTRY_FILE,
});

export async function skillFrom(
  source: string,
  flags: AuthoringFlags,
  previous?: Manifest['skill'],
): Promise<Manifest['skill']> {
  const network = openNetwork(networkOptionsOf({ mirrors: flags.mirror }));
  try {
    const { skill, warnings } = await pinSkill(
      {
        source,
        revision: flags.skillCommit,
        entryFile: flags.entryFile,
        previous: previous && identityOf(previous),
      },
      network.skills,
    );
    warn(warnings);
    return { ...skill, name: flags.skillName ?? skill.name };
  } finally {
    await network.close();
  }
}
