import { statSync } from 'node:fs';
import { posix, win32 } from 'node:path';

const isFile = (path: string): boolean => {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
};

/**
 * A program by its whole path. Left to find it, Windows would first try the working folder, where a
 * pull request can have put a git.exe. A relative entry of PATH does the same anywhere.
 */
export function findProgram(
  name: string,
  searchPath = process.env.PATH ?? '',
  platform: string = process.platform,
  exists = isFile,
): string | undefined {
  const [paths, file] = platform === 'win32' ? [win32, `${name}.exe`] : [posix, name];
  return searchPath
    .split(paths.delimiter)
    .map((folder) => folder.replace(/^"(.*)"$/, '$1'))
    .filter((folder) => paths.isAbsolute(folder))
    .map((folder) => paths.join(folder, file))
    .find(exists);
}
