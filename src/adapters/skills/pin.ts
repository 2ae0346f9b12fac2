import { existsSync, statSync } from 'node:fs';
import { InputError, unlessInvalid } from '../../core/errors.js';
import { sha256Hex } from '../../core/hash.js';
import { enforceLimit, SIZE_LIMITS } from '../../core/limits.js';
import { baseName, containedPath, joinPath } from '../../core/paths.js';
import { decodeText } from '../../core/text.js';
import { quote } from '../../core/words.js';
import { withoutCredentials } from '../../manifest/mirrors.js';
import { correctRepoUrl, parseRepoUrl } from '../../manifest/repo-url.js';
import { DEFAULT_ENTRY_FILE, type Manifest } from '../../manifest/types.js';
import { AuthorClone } from '../git/author-clone.js';
import type { SkillHosts } from './repos.js';

export interface SkillRequest {
  /** A URL or a local clone. */
  source: string;
  /** A commit, branch or tag. By default, the newest commit. */
  revision?: string;
  entryFile?: string;
}

interface Found {
  url: string;
  commit: string;
  entryFile: string;
  bytes?: Uint8Array;
  warnings: string[];
}

const noSuchRevision = (revision: string, where: string): InputError =>
  new InputError(
    `${where} has no commit ${quote(revision)}`,
    'Commit and push the skill, or correct --skill-commit.',
  );

async function fromClone({
  source,
  revision = 'HEAD',
  entryFile: named,
}: SkillRequest): Promise<Found> {
  const clone = await AuthorClone.at(source);
  if (!clone)
    throw new InputError(
      `${source} is not a git clone`,
      "Name a clone of the skill's repository, or its URL.",
    );
  const remotes = (await clone.git().getRemotes()).map(({ name }) => name);
  const remote = remotes.includes('origin') ? 'origin' : (remotes[0] ?? '');
  const url = correctRepoUrl((await clone.ask('config', '--get', `remote.${remote}.url`)) ?? '');
  if (!url) {
    throw new InputError(
      `${source} has no remote on GitHub, GitLab, Codeberg or Bitbucket`,
      'Push the skill to a public repository there first.',
    );
  }
  const commit = await clone.ask(
    'rev-parse',
    '--verify',
    '--quiet',
    '--end-of-options',
    `${revision}^{commit}`,
  );
  if (!commit) throw noSuchRevision(revision, source);

  const entryFile = named ?? joinPath(clone.prefix.slice(0, -1), DEFAULT_ENTRY_FILE);
  // From the commit, not the disk: a checkout may have other line endings.
  const bytes = (await clone
    .git()
    .binaryCatFile(['blob', `${commit}:${entryFile}`])
    .catch(() => undefined)) as Buffer | undefined;
  const isPushed = await clone.ask(
    'for-each-ref',
    '--count=1',
    '--contains',
    commit,
    `refs/remotes/${remote}`,
  );
  const isDirty =
    revision === 'HEAD' && (await clone.ask('status', '--porcelain', '--untracked-files=no'));
  const warnings = [
    !isPushed &&
      `the skill's commit ${commit.slice(0, 12)} is not pushed to ${url}. Push it, or the check will fail.`,
    Boolean(isDirty) && 'the skill has uncommitted changes, which the manifest does not describe.',
  ].filter((warning) => warning !== false);
  return { url, commit, entryFile, bytes, warnings };
}

async function fromForge(
  { source, revision: named, entryFile: namedFile }: SkillRequest,
  hosts: SkillHosts,
): Promise<Found> {
  const url = correctRepoUrl(source);
  if (!url) {
    throw new InputError(
      `--skill ${quote(withoutCredentials(source))} is neither a folder nor a repository's URL`,
      'It has to be on GitHub, GitLab, Codeberg or Bitbucket.',
    );
  }
  // The address of a page in the repository says which branch, and which folder or file, is meant.
  const [, view, ref, inner = ''] =
    /\/\/[^/]+\/.+?\/.+?\/(tree|blob|commit)\/([^/?#]+)\/?([^?#]*)/.exec(source) ?? [];
  const entryFile =
    namedFile ?? (view === 'blob' ? inner : joinPath(...inner.split('/'), DEFAULT_ENTRY_FILE));
  const revision = named ?? ref ?? 'HEAD';

  const clone = await hosts.clone(parseRepoUrl(url));
  if (!clone)
    throw new InputError(
      `${url} is private, or does not exist`,
      'Make the repository public, or correct --skill.',
    );
  const commit = await clone.resolve(revision);
  if (!commit) throw noSuchRevision(revision, url);
  return { url, commit, entryFile, bytes: await clone.readFile(commit, entryFile), warnings: [] };
}

function declaredName(entry: Uint8Array): string | undefined {
  const text = unlessInvalid(() => decodeText(entry).text) ?? '';
  const [, frontMatter = ''] = /^---\r?\n([^]*?)\n---/.exec(text) ?? [];
  return /^name:[ \t]*["']?([^"'\r\n]+)/m.exec(frontMatter)?.[1]?.trim();
}

/** The manifest's `skill` section for a skill as it stands. */
export async function pinSkill(
  request: SkillRequest,
  hosts: SkillHosts,
): Promise<{ skill: Manifest['skill']; warnings: string[] }> {
  const named = request.entryFile && containedPath(request.entryFile.replaceAll('\\', '/'));
  if (request.entryFile && !named)
    throw new InputError(
      `--entry-file ${quote(request.entryFile)} is not a path inside the repository`,
      'Write it from its root.',
    );
  const isClone = existsSync(request.source) && statSync(request.source).isDirectory();
  const wanted = { ...request, entryFile: named || undefined };
  const { url, commit, entryFile, bytes, warnings } = await (isClone
    ? fromClone(wanted)
    : fromForge(wanted, hosts));

  const skill = {
    name: (bytes && declaredName(bytes)) ?? baseName(url),
    repo_url: url,
    repo_commit: commit,
  };
  if (bytes) {
    enforceLimit(entryFile, bytes.length, SIZE_LIMITS.entryFile);
    return {
      skill: { ...skill, skill_md_sha256: sha256Hex(bytes), entry_file: entryFile },
      warnings,
    };
  }
  const absence = `the skill has no ${quote(entryFile)} at commit ${commit.slice(0, 12)}`;
  if (named)
    throw new InputError(
      absence,
      'Write --entry-file from the root of the repository, and commit the file.',
    );
  return {
    skill,
    warnings: [...warnings, `${absence}, so no entry file is pinned. Name it with --entry-file.`],
  };
}
