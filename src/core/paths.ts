export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const joinPath = (...parts: string[]): string =>
  parts.filter((part) => part !== '' && part !== '.').join('/');

export const isInside = (path: string, folder: string): boolean => path.startsWith(`${folder}/`);

/** For a URL, with each step escaped. */
export const encodePath = (path: string): string =>
  path.toWellFormed().split('/').map(encodeURIComponent).join('/');

/** Names that fold alike are one file on macOS and Windows. */
export const foldName = (path: string): string => path.normalize('NFC').toLowerCase();

/**
 * A relative POSIX path without its `.` steps, or `undefined` if it is empty or could lead out of
 * its folder on any system.
 */
export function containedPath(path: string): string | undefined {
  const steps = path.split('/');
  const plain = joinPath(...steps);
  const escapes = path.startsWith('/') || steps.includes('..') || /^[a-z]:|[\\\0]/i.test(plain);
  return escapes ? undefined : plain || undefined;
}
