import { existsSync, lstatSync, realpathSync, rmSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  isUnfinished,
  listBuilt,
  readBuilt,
  replaceBuiltFile,
} from '../../adapters/disk/built-files.js';
import { listedOnce } from '../../adapters/disk/directory.js';
import { onDisk } from '../../adapters/disk/errors.js';
import { isWithin, posixRelative } from '../../adapters/disk/locate.js';
import { removeAbandoned } from '../../adapters/disk/replace-directory.js';
import { equalBytes } from '../../core/bytes.js';
import { InputError } from '../../core/errors.js';
import { SIZE_LIMITS, type SizeLimit } from '../../core/limits.js';
import { baseName, isInside, parentOf } from '../../core/paths.js';
import { AUDIT_DIR, wayUpFrom } from '../../flows/built/addresses.js';
import type { BuiltSite, Tree } from '../../flows/ports.js';
import { editableText } from '../../pages/editable.js';
import { isHtml } from '../../pages/kinds.js';

/** A generator's output on disk. Links in it are not followed, and the readers' site is no part of it. */
export interface BuiltFolder extends BuiltSite {
  directory: string;
  files: readonly string[];
  /** Empty for a file that is too large to be a page. */
  bytes(file: string, limit?: SizeLimit): Uint8Array;
}

export async function replaceIfChanged(
  { directory }: BuiltFolder,
  file: string,
  before: Uint8Array,
  after: Uint8Array,
): Promise<void> {
  if (!equalBytes(before, after)) await replaceBuiltFile(join(directory, file), [after]);
}

/** A file from an archive or another machine can be dated ahead, and would be newer than any build. */
function timeOf(path: string): number {
  const { mtimeMs, ctimeMs } = onDisk(path, () => statSync(path));
  return mtimeMs > Date.now() ? ctimeMs : mtimeMs;
}

async function openBuilt(directory: string, out: string, root: string): Promise<BuiltFolder> {
  const ours = posixRelative(directory, out);
  removeAbandoned(out);
  const all = existsSync(directory) ? await listBuilt(directory, ours) : [];
  for (const file of all.filter(isUnfinished))
    onDisk(join(directory, file), () => {
      rmSync(join(directory, file));
    });
  const files = all.filter((file) => !isUnfinished(file));
  const bytes = (file: string, limit: SizeLimit = SIZE_LIMITS.page): Uint8Array =>
    readBuilt(`${directory}/${file}`, limit);
  return {
    directory,
    files,
    pages: files.filter(isHtml),
    wayOut: wayUpFrom(`${ours}/`),
    has: (path) => existsSync(join(directory, path)),
    bytes,
    text: (page) => Promise.resolve(editableText(bytes(page)).source),
    // A generator that copies a finished page may give the copy its time, to the second.
    isOlderThan: (page, source) =>
      timeOf(join(directory, page)) < timeOf(join(root, source)) &&
      !equalBytes(bytes(page), readBuilt(join(root, source), SIZE_LIMITS.page)),
  };
}

const TEMPLATE =
  /^\s*(?:---|\{[{%])|\{\{-? *(?:\.[A-Z]|(?:partial|block|range|content)\b)|\{%-? *(?:include|block|extends)\b/;

/** The folder that `--into` names. `content` is the folder of the posts, which is `root` itself if they are anywhere. */
export async function builtAt(typed: string, root: string, content: string): Promise<BuiltFolder> {
  const hint =
    'Name the folder that your generator writes, such as public or _site, and build the site first.';
  if (!statSync(typed, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`${typed} is not a folder`, hint);
  const [directory, posts] = [typed, existsSync(content) ? content : root].map((path) =>
    onDisk(path, () => realpathSync(path)),
  ) as [string, string];
  const overlap = new InputError(`${typed} overlaps the content folder`, hint);
  if (isWithin(posts, directory)) throw overlap;
  const out = join(directory, AUDIT_DIR);
  if (lstatSync(out, { throwIfNoEntry: false })?.isSymbolicLink())
    throw new InputError(
      `${join(typed, AUDIT_DIR)} is a link`,
      'Remove it: the verify pages go there.',
    );
  const built = await openBuilt(directory, out, root);
  if (built.files.length === 0) throw new InputError(`${typed} is empty`, hint);
  // Some generators build into a folder among the posts. One with no page is a folder of posts.
  if (built.pages.length === 0 && posts !== realpathSync(root) && isWithin(directory, posts))
    throw overlap;
  const sample = await Promise.all(built.pages.slice(0, 20).map((page) => built.text(page)));
  if (sample.length > 0 && sample.every((html) => TEMPLATE.test(html)))
    throw new InputError(`${typed} holds templates, and no built page`, hint);
  return built;
}

/** The built site that `out` is a folder of, if it is. `root` is the repository. */
export async function builtAround(
  out: string,
  root: string,
  content: string,
): Promise<BuiltFolder | undefined> {
  const isSite = (folder: string): boolean => existsSync(join(folder, 'index.html'));
  let directory = dirname(resolve(out));
  if (
    isWithin(root, directory) ||
    isWithin(content, directory) ||
    !(isWithin(directory, root) || isSite(directory))
  )
    return undefined;
  for (
    let above = dirname(directory);
    isWithin(above, root) && !isWithin(content, above);
    above = dirname(above)
  )
    if (isSite(above)) directory = above;
  const built = await openBuilt(directory, resolve(out), root);
  // A site whose every post is a draft may have no page, and still has its feed or its map.
  return built.files.some((file) => /\.(x?html?|xml)$|\.ai-audit\//i.test(file))
    ? built
    : undefined;
}

/** Where posts may be anywhere, the pages that were built from them must not be taken for more posts. */
export function withoutFolder(tree: Tree, folder: string): Tree {
  const isHidden = (path: string): boolean => path === folder || isInside(path, folder);
  return listedOnce({
    ...tree,
    async list(path) {
      const listing = await tree.list(path);
      return path === parentOf(folder)
        ? new Map([...listing].filter(([name]) => name !== baseName(folder)))
        : listing;
    },
    walk: async (path) => new Map([...(await tree.walk(path))].filter(([file]) => !isHidden(file))),
  });
}
