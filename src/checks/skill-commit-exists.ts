import { quote } from '../core/words.js';
import { parseRepoUrl, tryRepoUrl } from '../manifest/repo-url.js';
import { MAX_COMMIT_DIGITS, type Skill } from '../manifest/types.js';
import type { Declaration } from './engine/declaration.js';
import {
  attempt,
  blockedBy,
  fail,
  found,
  moot,
  OFFLINE,
  pass,
  waivable,
  type Outcome,
} from './engine/outcome.js';
import type { SkillRepos } from './engine/ports.js';
import { NO_RECIPE } from './support/no-recipe.js';

const field = ['skill', 'repo_commit'];

async function lookUp(skill: Skill, skills: SkillRepos): Promise<Outcome> {
  const repo = parseRepoUrl(skill.repo_url);
  const [commit, another] = await skills.findCommits(repo, skill.repo_commit);
  if (another) {
    const hint = 'Write all 40 digits of the hash.';
    return waivable(
      fail(`${skill.repo_commit} is the start of several commits in ${repo.url}`, { field, hint }),
    );
  }
  if (commit) return pass(`${commit} is in the history of a branch or tag`);
  const tag = await skills.findTag?.(repo, skill.repo_commit);
  if (tag) {
    const name = quote(tag.name.replace('refs/tags/', ''));
    return waivable(
      fail(`${skill.repo_commit} is the hash of the annotated tag ${name}, not of a commit`, {
        field,
        hint: `Write the commit that it points to: "${tag.commit.slice(0, MAX_COMMIT_DIGITS)}".`,
      }),
    );
  }
  return waivable(
    found(
      'missing',
      fail(`commit ${skill.repo_commit} is on no branch or tag of ${repo.url}`, {
        field,
        hint: 'Push it to a branch or tag there. A commit that is only in a fork or a pull request, or was force-pushed away, does not count.',
      }),
    ),
  );
}

export const skillCommitExists: Declaration = {
  name: 'skill_commit_exists',
  title: 'Recipe version exists',
  meaning: 'When this was last checked, the named version of the recipe was on a branch or tag.',
  failure: "What the manifest gives as the recipe's version does not name one commit.",
  zh: {
    title: '方案版本存在',
    meaning: '上次检查时，所注明的方案版本在其仓库的分支或标签中。',
    failure: '来源清单所写的方案版本不能对应到唯一的提交。',
  },
  inBrowser: false,
  waivable: true,
  run: (subject) => {
    const {
      network,
      manifest: { skill },
    } = subject;
    if (!skill) return NO_RECIPE;
    if (!tryRepoUrl(skill.repo_url)) return moot('skill_repo_public did not pass');
    if (!network) return OFFLINE;
    if (subject.statusOf('skill_repo_public') === 'warn')
      return moot('skill_repo_public did not pass');
    return (
      blockedBy('skill_repo_public', subject) ??
      attempt(() => lookUp(skill, network.skills), { field })
    );
  },
};
