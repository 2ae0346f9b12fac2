import { blobFolder } from '../adapters/browser/folders.js';
import { once } from '../core/async.js';
import { ignoreInvalid } from '../core/errors.js';
import { readFile, type Folder } from '../core/folder.js';
import { MAX_POINTER_SIZE, parseLfsPointer } from '../core/lfs.js';
import { enforceLimit, SIZE_LIMITS } from '../core/limits.js';
import { baseName, isInside, joinPath, parentOf } from '../core/paths.js';
import { listArchive } from '../evidence/ledger/archive.js';
import {
  bundleFolderIn,
  isSystemFile,
  isZip,
  mayBeSystemFile,
} from '../evidence/ledger/contents.js';
import { UNKNOWN_LETTER } from '../evidence/ledger/zip-entries.js';
import {
  listedFiles,
  MANIFEST_NAME,
  postBeside,
  RECORDS_DIR,
  sideCarOf,
  type ListedFile,
} from '../manifest/layout.js';
import { readManifest } from '../manifest/parse.js';
import type { DroppedFiles } from './dropped-files.js';

/** Path → file. What is in an archive is unpacked on first use, since it may hold a whole repository. */
export type Contents = Map<string, () => Blob>;

export const bytesOf = async (blob: Blob): Promise<Uint8Array> =>
  new Uint8Array(await blob.arrayBuffer());

/** The files that were dropped, or those in the one archive that was. */
export async function contentsOf(files: DroppedFiles): Promise<Contents> {
  const [only] = files.values();
  if (!only || files.size > 1 || !isZip(await bytesOf(only.slice(0, 4))))
    return new Map([...files].map(([path, file]) => [path, () => file]));
  enforceLimit(only.name, only.size, SIZE_LIMITS.bundle);
  return new Map(
    [...listArchive(await bytesOf(only))].map(([path, entry]) => [
      path,
      once(() => new Blob([entry.read() as BlobPart])),
    ]),
  );
}

/**
 * The names of what was dropped, if that is several things and one of them is an archive or a bundle.
 * Other files and folders may well be the parts of one article or repository.
 */
export async function separateThings(files: DroppedFiles): Promise<string[] | undefined> {
  const paths = [...files.keys()].filter((path) => !mayBeSystemFile(path));
  const names = [...new Set(paths.map((path) => path.split('/', 1)[0] ?? ''))];
  if (names.length < 2) return undefined;
  const listed = (await listedIn(files))?.map(({ path }) => path) ?? [];
  for (const name of names.filter((one) => !listed.includes(one))) {
    const file = files.get(name);
    const isWhole = file
      ? isZip(await bytesOf(file.slice(0, 4)))
      : bundleFolderIn(paths.filter((path) => isInside(path, name))) !== undefined;
    if (isWhole && (file ?? bundleFolderIn(paths) === undefined)) return names;
  }
  return undefined;
}

export async function systemFilesIn(contents: Contents): Promise<Set<string>> {
  const found = new Set<string>();
  for (const [path, open] of contents) {
    if (mayBeSystemFile(path) && isSystemFile(path, await bytesOf(open().slice(0, 4))))
      found.add(path);
  }
  return found;
}

/** Where the post of a side-car folder, or of one of the bot's records, would be. */
function postOf(folder: string): { path: string; entry: string } | undefined {
  const beside = postBeside(folder);
  if (beside) return { path: joinPath(parentOf(folder), baseName(beside)), entry: beside };
  const steps = folder.split('/');
  const records = steps.indexOf(RECORDS_DIR);
  return records === -1
    ? undefined
    : { path: steps.toSpliced(records, 1).join('/'), entry: baseName(folder) };
}

const folderOf = (blobs: ReadonlyMap<string, Blob>): Folder =>
  blobFolder(blobs.keys(), (entry) => Promise.resolve(blobs.get(entry) ?? new Blob()));

const listedIn = (blobs: ReadonlyMap<string, Blob>): Promise<ListedFile[] | undefined> =>
  readFile(folderOf(blobs), MANIFEST_NAME, SIZE_LIMITS.manifest)
    .then((bytes) => listedFiles(readManifest(bytes).manifest))
    .catch(ignoreInvalid);

/**
 * Gives files the names that the manifest has for them, where a system has spelt them its own way.
 * macOS splits accents from their letters. Windows zips a name in a code page that it does not
 * state, so there the file's hash tells which it is.
 */
async function respell(blobs: Map<string, Blob>, listed: readonly ListedFile[]): Promise<void> {
  const names = new Set(listed.map(({ path }) => path));
  const lacking = listed.filter(({ path }) => !blobs.has(path) && /[^ -~]/.test(path));
  if (lacking.length === 0) return;
  for (const [entry, blob] of [...blobs].filter(([name]) => !names.has(name))) {
    const digest = entry.includes(UNKNOWN_LETTER) && (await folderOf(blobs).digest(entry));
    const meant = lacking.find(
      ({ path, sha256 }) =>
        !blobs.has(path) &&
        (digest ? digest.sha256 === sha256 : path.normalize() === entry.normalize()),
    );
    if (!meant) continue;
    blobs.delete(entry);
    blobs.set(meant.path, blob);
  }
}

async function pointersAmong(
  blobs: ReadonlyMap<string, Blob>,
  listed: readonly ListedFile[],
): Promise<string[]> {
  const found = [];
  for (const { path, sha256 } of listed) {
    const blob = blobs.get(path);
    if (
      blob &&
      blob.size < MAX_POINTER_SIZE &&
      parseLfsPointer(await bytesOf(blob))?.sha256 === sha256
    )
      found.push(path);
  }
  return found;
}

interface DroppedArticle {
  path: string;
  files: Folder;
  /** Its post lies outside its folder, and was not among the files. */
  lacksPost: boolean;
  /** Files for which there is only a Git LFS pointer to the right one, as in GitHub's download. */
  pointers: string[];
  /** The names of the system's files in its folder. */
  leftOut: string[];
}

/** Path → entry, for the files of the article in `folder`. */
export function entriesOf(folder: string, paths: Iterable<string>): Map<string, string> {
  const [prefix, post] = [folder && `${folder}/`, postOf(folder)];
  const entries = new Map<string, string>();
  for (const path of paths) {
    if (path.startsWith(prefix)) entries.set(path, path.slice(prefix.length));
    else if (path === post?.path) entries.set(path, post.entry);
  }
  return entries;
}

export async function articleIn(
  contents: Contents,
  folder: string,
  systemFiles: ReadonlySet<string>,
): Promise<DroppedArticle> {
  const entries = entriesOf(folder, contents.keys());
  // All are unpacked here, so that a fault of the archive is never put down to the article.
  const blobs = new Map(
    [...entries].map(([path, entry]) => [entry, contents.get(path)?.() ?? new Blob()]),
  );
  const listed = (await listedIn(blobs)) ?? [];
  const leftOut = [...entries].flatMap(([path, entry]) =>
    systemFiles.has(path) && !listed.some((file) => file.path === entry) ? entry : [],
  );
  for (const entry of leftOut) blobs.delete(entry);
  const post = postOf(folder);
  const content = listed[0]?.path ?? '';
  const isPostApart = content.startsWith('../') || content === baseName(folder);
  const hadPost = blobs.has(post?.entry ?? '');
  await respell(blobs, listed);
  // A side-car is named after its post, so it is respelt with it.
  const isRespelt = hadPost && !blobs.has(post?.entry ?? '') && content.startsWith('../');
  return {
    path: isRespelt ? joinPath(parentOf(folder), sideCarOf(baseName(content))) : folder || '.',
    files: folderOf(blobs),
    lacksPost: isPostApart && !hadPost && !blobs.has(content),
    pointers: await pointersAmong(blobs, listed),
    leftOut,
  };
}
