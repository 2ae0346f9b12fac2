import { InputError, type FieldPath } from '../../core/errors.js';
import { readFile, type Digest, type Folder } from '../../core/folder.js';
import { MAX_POINTER_SIZE, parseLfsPointer } from '../../core/lfs.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { containedPath } from '../../core/paths.js';
import { quote } from '../../core/words.js';
import { DEFAULT_CONTENT_DIR, type ListedFile } from '../../manifest/layout.js';
import { fail, found, outcomeOfError, pass, unchecked, type Outcome } from '../engine/outcome.js';
import type { Subject } from '../engine/subject.js';
import { resolveListedPath } from './resolve-path.js';

export const keepBytesLine = (contentDir = DEFAULT_CONTENT_DIR): string =>
  contentDir === '.'
    ? '* -text'
    : `${contentDir.replace(/[*?[\\#!]/g, '\\$&').replaceAll(' ', '[[:space:]]')}/** -text`;

/** Refuses a pointer even where the manifest has its hash: readers would never get those bytes. */
export async function digestOfRealFile(files: Folder, path: string): Promise<Digest> {
  const digest = await files.digest(path);
  if (digest.fromPointer || digest.size >= MAX_POINTER_SIZE) return digest;
  if (!parseLfsPointer(await readFile(files, path, SIZE_LIMITS.file))) return digest;
  throw new InputError(
    `${quote(path)} is a Git LFS pointer, not the file itself`,
    'Run `git lfs pull`, and commit a .gitattributes that tracks the file with LFS.',
  );
}

export type FileSubject = Pick<Subject, 'manifest' | 'files' | 'placement'>;

export interface FileClaim extends ListedFile {
  pathField: FieldPath;
  hashField: FieldPath;
}

async function explainMismatch(
  { files, placement }: FileSubject,
  path: string,
  claim: FileClaim,
  actual: Digest,
  diagnose: boolean,
): Promise<Outcome> {
  const field = claim.hashField;
  const { describeNearMiss, MAX_DIAGNOSED_SIZE } = await import('./near-miss.js');
  const small = diagnose && !actual.fromPointer && actual.size <= MAX_DIAGNOSED_SIZE;
  const difference =
    small && describeNearMiss(await readFile(files, path, SIZE_LIMITS.file), claim.sha256);
  if (difference) {
    return fail(`${quote(path)} would match its hash but for ${difference}`, {
      field,
      hint:
        `Add the line \`${keepBytesLine(placement?.contentDir)}\` to .gitattributes, so that git keeps bytes as they are. ` +
        'Then run `ai-audit update` on the folder, `git add --renormalize .`, and commit.',
    });
  }
  return fail(
    `${quote(path)} has changed since it was hashed: it is ${actual.sha256}, and the manifest says ${claim.sha256}`,
    {
      field,
      hint: 'If the change is yours, run `ai-audit update` on the folder and sign again. Otherwise restore the file.',
    },
  );
}

export async function compareFile(
  subject: FileSubject,
  claim: FileClaim,
  diagnose = true,
): Promise<Outcome> {
  try {
    const path = resolveListedPath(claim.path, subject.files.entries);
    const actual = await digestOfRealFile(subject.files, path);
    if (actual.sha256 !== claim.sha256)
      return await explainMismatch(subject, path, claim, actual, diagnose);
    if (!actual.fromPointer) return pass(`${quote(path)} matches its hash`);
    return unchecked(
      `${quote(path)} is in Git LFS: its pointer names the right hash, but the object was not at hand`,
      'To have the bytes hashed, set `lfs: true` on actions/checkout, or run `git lfs fetch`.',
    );
  } catch (error) {
    const outcome = outcomeOfError(error, { field: claim.pathField });
    const isThere = subject.files.entries.has(containedPath(claim.path) ?? claim.path);
    return isThere ? outcome : found('missing', outcome);
  }
}
