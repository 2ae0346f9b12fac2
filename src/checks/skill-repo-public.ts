import type { Folder } from '../core/folder.js';
import { sameLogin } from '../manifest/layout.js';
import { parseRepoUrl, type RepoAddress } from '../manifest/repo-url.js';
import type { Manifest } from '../manifest/types.js';
import type { Declaration } from './engine/declaration.js';
import { attempt, fail, found, OFFLINE, pass, waivable, warn } from './engine/outcome.js';
import { NO_RECIPE } from './support/no-recipe.js';
import { statementGivenFor } from './support/receipt-state.js';

const field = ['skill', 'repo_url'];

/** The bot records posts in a private repository too, so one that has become private is at no fault. */
async function isOwnRepository(
  repo: RepoAddress,
  manifest: Manifest,
  files: Folder,
): Promise<boolean> {
  const { manifest_by, repository } = (await statementGivenFor(manifest, files))?.predicate ?? {};
  return manifest_by === 'bot' && repo.host === 'github.com' && sameLogin(repo.path, repository);
}

export const skillRepoPublic: Declaration = {
  name: 'skill_repo_public',
  title: 'Recipe is public',
  meaning: "When this was last checked, anyone could read the recipe's repository.",
  caveat: "When this was last checked, the recipe's repository was not open to the public.",
  failure: 'The recipe that the post names could not be found.',
  zh: {
    title: '生成方案公开',
    meaning: '上次检查时，任何人都能查看生成方案所在的仓库。',
    caveat: '上次检查时，生成方案所在的仓库没有公开。',
    failure: '找不到文中注明的生成方案。',
  },
  inBrowser: false,
  waivable: true,
  run: ({ manifest, files, network }) =>
    attempt(
      async () => {
        if (!manifest.skill) return NO_RECIPE;
        const repo = parseRepoUrl(manifest.skill.repo_url);
        if (!network) return OFFLINE;
        if (await network.skills.isPublic(repo)) return pass(`${repo.url} can be read by anyone`);
        if (await isOwnRepository(repo, manifest, files))
          return warn(`the recipe is a file of ${repo.url}, which is no longer public`, {
            field,
            hint: 'Make the repository public again. Otherwise the next edit of the post is recorded with no recipe.',
          });
        return waivable(
          found(
            'missing',
            fail(`${repo.url} is private, or does not exist`, {
              field,
              hint: 'Make the repository public, or correct skill.repo_url. For a published article, a maintainer can add a waiver to the config.',
            }),
          ),
        );
      },
      { field },
    ),
};
