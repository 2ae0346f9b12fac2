import { sha256Hex } from '../core/hash.js';
import { isLfsPointer, parseLfsPointer } from '../core/lfs.js';
import { containedPath, foldName } from '../core/paths.js';
import { quote } from '../core/words.js';
import { parseRepoUrl, tryRepoUrl } from '../manifest/repo-url.js';
import { DEFAULT_ENTRY_FILE, type Skill } from '../manifest/types.js';
import type { Declaration } from './engine/declaration.js';
import {
  attempt,
  blockedBy,
  fail,
  found,
  moot,
  OFFLINE,
  pass,
  warn,
  type Outcome,
} from './engine/outcome.js';
import type { SkillRepos } from './engine/ports.js';
import { NO_RECIPE } from './support/no-recipe.js';

const hashField = ['skill', 'skill_md_sha256'];
const fileField = ['skill', 'entry_file'];

const advice = (actual: string): string =>
  `If that commit is the one you ran, write "${actual}". Otherwise correct skill.repo_commit.`;

/** The same entry file serves many articles. */
const hashes = new WeakMap<Uint8Array, string>();

/** The commit holds the hash of the text, which pins it as well as the text itself would. */
function compareThroughPointer(
  bytes: Uint8Array,
  where: string,
  expected: string,
  pointerHash: string,
): Outcome {
  const named = parseLfsPointer(bytes)?.sha256;
  if (named === expected) return pass(`${where} is in Git LFS, and its pointer names that hash`);
  const failure = fail(
    named
      ? `${where} is in Git LFS, and its pointer names another file: it is ${named}, and the manifest says ${expected}`
      : `${where} is in Git LFS, behind an extension, so its pointer does not give the hash of its text`,
    { field: hashField, hint: advice(named ?? pointerHash) },
  );
  return named ? failure : found('unreadable', failure);
}

async function compare(
  skill: Skill,
  skills: SkillRepos,
  path: string,
  expected: string,
): Promise<Outcome> {
  const repo = parseRepoUrl(skill.repo_url);
  const [commit = skill.repo_commit] = await skills.findCommits(repo, skill.repo_commit);
  const where = `${quote(path)} at commit ${commit.slice(0, 12)}`;
  const bytes = await skills.readFile(repo, commit, path);
  if (!bytes) {
    const files = await skills.listFiles?.(repo, commit).catch(() => []);
    const meant = files?.find((file) => foldName(file) === foldName(path));
    if (meant) {
      return found(
        'missing',
        fail(`there is no ${where}, but there is ${quote(meant)}, and letter case counts`, {
          field: fileField,
          hint: `Set skill.entry_file to ${quote(meant)}.`,
        }),
      );
    }
    const hint =
      'Set skill.entry_file to its path from the root of the repository; letter case counts.';
    return found('missing', fail(`there is no ${where}`, { field: fileField, hint }));
  }
  const actual = hashes.get(bytes) ?? sha256Hex(bytes);
  hashes.set(bytes, actual);
  if (actual === expected) return pass(`${where} matches its hash`);
  if (isLfsPointer(bytes)) return compareThroughPointer(bytes, where, expected, actual);

  const difference = (await import('./support/near-miss.js')).describeNearMiss(bytes, expected);
  return fail(
    difference
      ? `${where} would match its hash but for ${difference}`
      : `${where} is not the file that was hashed: it is ${actual}, and the manifest says ${expected}`,
    {
      field: hashField,
      hint: advice(actual),
    },
  );
}

export const skillMdHashMatch: Declaration = {
  name: 'skill_md_hash_match',
  title: 'Recipe text',
  meaning: "The recipe's text at that version is the one that the manifest describes.",
  caveat: 'The manifest names the recipe, but has no fingerprint of its text.',
  failure: "The recipe's text at that version is not the one that the manifest describes.",
  zh: {
    title: '方案文本',
    meaning: '该版本的方案文本与来源清单所描述的一致。',
    caveat: '来源清单注明了生成方案，但没有记录其文本的指纹。',
    failure: '该版本的方案文本与来源清单所描述的不一致。',
  },
  inBrowser: true,
  waivable: true,
  run: (subject) => {
    const {
      network,
      manifest: { skill },
    } = subject;
    if (!skill) return NO_RECIPE;
    const { skill_md_sha256: expected, entry_file: typed, repo_url } = skill;
    if (!expected) {
      return warn('skill.skill_md_sha256 is absent, so the entry file is not pinned', {
        hint: 'Pin it with `ai-audit update <folder> --skill <url>`.',
      });
    }
    const path = containedPath(typed || DEFAULT_ENTRY_FILE);
    if (!path) {
      const hint = 'Name it from the root of the repository, with forward slashes.';
      return found(
        'unreadable',
        fail(`skill.entry_file ${quote(typed ?? '')} is not a path inside the repository`, {
          field: fileField,
          hint,
        }),
      );
    }
    if (!tryRepoUrl(repo_url)) return moot('skill_repo_public did not pass');
    if (!network) return OFFLINE;
    return (
      blockedBy('skill_commit_exists', subject) ??
      attempt(() => compare(skill, network.skills, path, expected), { field: fileField })
    );
  },
};
