import { existsSync } from 'node:fs';
import { unlessInvalid } from '../../core/errors.js';
import { sha256Hex } from '../../core/hash.js';
import { baseName } from '../../core/paths.js';
import { decodeText } from '../../core/text.js';
import { MAX_COMMIT_DIGITS, type Manifest } from '../../manifest/types.js';
import { readFrontMatter } from '../../pages/front-matter.js';
import { splitHeader } from '../../pages/header.js';
import { findEntryFile } from './entry-file.js';
import { fromClone } from './from-clone.js';
import { fromForge } from './from-forge.js';
import type { SkillHosts } from './repos.js';
import type { SkillRequest } from './source.js';

/** The manifest's `skill` section for a skill as it stands. */
export async function pinSkill(
  request: SkillRequest,
  hosts: SkillHosts,
): Promise<{ skill: Manifest['skill']; warnings: string[] }> {
  const source = await (existsSync(request.source)
    ? fromClone(request)
    : fromForge(request, hosts));
  const { entryFile, warnings } = await findEntryFile(source, request);
  const bytes = entryFile === undefined ? undefined : await source.snapshot.read(entryFile);
  const text = bytes && unlessInvalid(() => decodeText(bytes).text);
  if (bytes && text === undefined)
    warnings.push(
      'the entry file is not UTF-8, so its name was not read. Give one with --skill-name.',
    );
  if (source.commit.length > MAX_COMMIT_DIGITS) {
    warnings.push(
      `the skill's repository uses SHA-256, and the manifest has room for the first ${MAX_COMMIT_DIGITS} digits of its commit. Those are enough to check it.`,
    );
  }
  return {
    skill: {
      name:
        readFrontMatter(unlessInvalid(() => splitHeader(text ?? '').header)).field('name') ??
        baseName(source.url),
      repo_url: source.url,
      repo_commit: source.commit.slice(0, MAX_COMMIT_DIGITS),
      ...(bytes && { skill_md_sha256: sha256Hex(bytes), entry_file: entryFile }),
    },
    warnings: [...source.warnings, ...warnings],
  };
}
