import { mimes } from 'mrmime';
import { isLitterFile } from '../../checks/files-listed.js';
import {
  ATTRIBUTES_HINT,
  conversionBy,
  isAttributesFile,
} from '../../checks/support/git-attributes.js';
import { digestOfRealFile } from '../../checks/support/compare-file.js';
import { fileMeantBy, resolveListedPath } from '../../checks/support/resolve-path.js';
import { ignoreInvalid, InputError, unlessInvalid } from '../../core/errors.js';
import { readFile, requireFile, type Folder } from '../../core/folder.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { decodeText } from '../../core/text.js';
import { compareText, listSome, quote } from '../../core/words.js';
import { isBotFile, MANIFEST_NAME } from '../../manifest/layout.js';
import type { Asset } from '../../manifest/types.js';
import { pageFactsOf, type PageFacts } from './page-facts.js';

/** An article's files as they are now. */
export interface Inventory {
  content: Asset;
  assets: Asset[];
}

/** The table is a plain object, where a file named "constructor" would find a function. */
function mediaTypeOf(path: string): string {
  const extension = /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
  return (Object.hasOwn(mimes, extension) && mimes[extension]) || 'application/octet-stream';
}

function findContent(paths: readonly string[], files: Folder, named: string | undefined): string {
  if (named !== undefined)
    return resolveListedPath(
      files.entries.has(named) ? named : (fileMeantBy(named, files.entries) ?? named),
      files.entries,
    );
  const pages = paths.filter((path) => /^[^/]+\.html?$/i.test(path));
  const content =
    pages.find((page) => page.toLowerCase() === 'index.html') ??
    (pages.length === 1 ? pages[0] : undefined) ??
    (pages.length === 0 ? paths.find((path) => path === 'index.md') : undefined);
  if (content) return content;
  throw new InputError(
    pages.length > 0
      ? `the folder has several pages: ${listSome(pages.map(quote))}`
      : 'the folder has no index.html',
    'Save the article as index.html, or name its file with --content.',
  );
}

export async function takeInventory(files: Folder, contentPath?: string): Promise<Inventory> {
  const paths: string[] = [];
  for (const path of [...files.entries.keys()].sort(compareText)) {
    requireFile(files.entries, path);
    if (path === MANIFEST_NAME || isBotFile(path) || (await isLitterFile(files, path))) continue;
    const conversion = isAttributesFile(path) && (await conversionBy(files, path));
    if (conversion) throw new InputError(conversion, ATTRIBUTES_HINT);
    paths.push(resolveListedPath(path, files.entries));
  }
  const hashed = async (path: string): Promise<Asset> => ({
    path,
    sha256: (await digestOfRealFile(files, path)).sha256,
    media_type: mediaTypeOf(path),
  });
  const content = findContent(paths, files, contentPath);
  return {
    content: await hashed(content),
    assets: await Promise.all(paths.filter((path) => path !== content).map(hashed)),
  };
}

/** `undefined` for content that is not text, or too large or too tangled to parse. */
export async function factsOfContent(
  files: Folder,
  { path, media_type = '' }: Asset,
): Promise<PageFacts | undefined> {
  if (!/^text\/|xhtml/.test(media_type)) return undefined;
  return readFile(files, path, SIZE_LIMITS.aicpmPage)
    .then(async (bytes) => {
      if (media_type.includes('html')) return pageFactsOf(bytes);
      const text = unlessInvalid(() => decodeText(bytes).text);
      if (text === undefined) return { isUndecodable: true };
      return (await import('./markdown.js')).markdownFactsOf(text);
    })
    .catch(ignoreInvalid);
}
