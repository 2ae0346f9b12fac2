import { hintOf, InputError, Outage } from '../../core/errors.js';

export const codeOf = (error: unknown): string | undefined =>
  error instanceof Error && 'code' in error ? String(error.code) : undefined;

export const isAbsence = (error: unknown): boolean =>
  ['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '');

const CAUSES: Record<string, [cause: string, hint: string]> = {
  ENOENT: ['there is no such file or folder', 'Check the path.'],
  ENOTDIR: ['a part of the path is not a folder', 'Check the path.'],
  EISDIR: ['it is a folder, not a file', 'Name a file.'],
  EEXIST: ['it exists already', 'Choose another path.'],
  ELOOP: ['it is a symbolic link', 'Put the file itself there.'],
};

/** A system error in the user's words. Errors of other kinds pass through. */
export function explainDiskError(error: unknown, path: string): unknown {
  const code = codeOf(error);
  if (!code) return error;
  const known = CAUSES[code];
  if (known) return new InputError(`${path}: ${known[0]}`, known[1]);
  return new Outage(
    `${path}: the system refused (${code})`,
    hintOf(error) ?? 'Check the permissions and the free space there.',
  );
}

export function onDisk<T>(path: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    throw explainDiskError(error, path);
  }
}
