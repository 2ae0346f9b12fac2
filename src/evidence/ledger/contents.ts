import { startsWith } from '../../core/bytes.js';
import { baseName, isInside, joinPath, parentOf } from '../../core/paths.js';
import { isLitter, MANIFEST_NAME } from '../../manifest/layout.js';
import { POLICY_PATH } from './location.js';

// What an archive, or a folder that a reader hands over, turns out to hold.

export const INDEX_PATH = 'bundle_manifest.json';

/** Whether a file that starts with `opening` is a ZIP archive, an empty one included. */
export const isZip = (opening: Uint8Array): boolean =>
  startsWith(opening, [0x50, 0x4b, 3, 4]) || startsWith(opening, [0x50, 0x4b, 5, 6]);

/** By its name alone. `isSystemFile` settles it. */
export const mayBeSystemFile = (path: string): boolean =>
  baseName(path).startsWith('._') || (isLitter(path) && baseName(path) !== '.gitkeep');

/** What macOS and Windows add when they show or pack a folder. `._x.html` could be a page, so content decides. */
export const isSystemFile = (path: string, opening: Uint8Array): boolean =>
  mayBeSystemFile(path) &&
  (!baseName(path).startsWith('._') || startsWith(opening, [0x00, 0x05, 0x16, 0x07]));

/** The folder that holds all of `paths` and is laid out as a bundle. The top is `''`. */
export function bundleFolderIn(paths: readonly string[]): string | undefined {
  const all = new Set(paths);
  const steps = parentOf(paths[0] ?? '').split('/');
  for (let depth = 0; depth <= steps.length; depth++) {
    const folder = joinPath(...steps.slice(0, depth));
    if (folder && !paths.every((path) => isInside(path, folder))) break;
    const [hasIndex, hasPolicy, hasManifest] = [INDEX_PATH, POLICY_PATH, MANIFEST_NAME].map(
      (path) => all.has(joinPath(folder, path)),
    );
    if (hasIndex && hasPolicy) return folder;
    if (hasManifest) break;
    if (hasIndex || hasPolicy) return folder;
  }
  return undefined;
}

/** The folders that have a manifest, in order. One inside another is only a file of that other. */
export function articleFoldersIn(paths: readonly string[]): string[] {
  const folders = new Set(paths.filter((path) => baseName(path) === MANIFEST_NAME).map(parentOf));
  const isNested = (folder: string): boolean =>
    folder !== '' && (folders.has(parentOf(folder)) || isNested(parentOf(folder)));
  return [...folders].filter((folder) => !isNested(folder)).sort();
}
