import type { Policy } from '../../../checks/engine/policy.js';
import type { Handover, PublishedArticle } from '../../../checks/engine/subject.js';
import { isAttributesFile } from '../../../checks/support/git-attributes.js';
import { mapConcurrently, memoize } from '../../../core/async.js';
import { utf8 } from '../../../core/bytes.js';
import { ignoreInvalid } from '../../../core/errors.js';
import { readFile, type EntryKind, type Folder } from '../../../core/folder.js';
import { sha256Hex } from '../../../core/hash.js';
import { stringAt } from '../../../core/json.js';
import { SIZE_LIMITS } from '../../../core/limits.js';
import {
  baseName,
  containedPath,
  foldName,
  isInside,
  joinPath,
  parentOf,
  pathIn,
} from '../../../core/paths.js';
import type { ArticleReport, CheckResult, Report } from '../../../core/results.js';
import { quote } from '../../../core/words.js';
import { looseText } from '../../../manifest/claims.js';
import { postBeside } from '../../../manifest/layout.js';
import { splitHeader } from '../../../pages/header.js';
import { isPost } from '../../../pages/kinds.js';
import type { Tree } from '../../ports.js';
import { indexBy } from '../../publication/catalogue.js';
import { strayReport } from '../../publication/run-results.js';
import {
  articlesWith,
  type FolderState,
  type Layout,
  type Proposal,
  type Strays,
} from '../layout.js';
import { judgeReserved } from '../reserved.js';
import { openPost } from './posts.js';

/** The files that a dropped manifest leaves behind, and that no other article has. */
async function leftoversOf(
  layout: Layout,
  folder: string,
  merged: Tree,
): Promise<[string, EntryKind][]> {
  if (await layout.isArticle(merged, folder)) return [];
  const left: [string, EntryKind][] = [];
  for (const [entry, kind] of (await merged.folder(folder, postBeside(folder))).entries) {
    const path = pathIn(folder, entry);
    if ((await articlesWith(layout, path, merged)).length === 0) left.push([path, kind]);
  }
  return left;
}

/** Everything outside the merged articles that the change writes or sets free. */
async function straysAfter(layout: Layout, { folders, strays, merged }: Proposal): Promise<Strays> {
  const left = await mapConcurrently(folders, 64, (folder) => leftoversOf(layout, folder, merged));
  const written = [...strays].filter(
    (stray): stray is [string, EntryKind] => stray[1] !== 'deleted',
  );
  return new Map([...written, ...left.flat()]);
}

/** Finds the article that a path would overwrite on macOS or Windows. */
function twinFinder(layout: Layout, tree: Tree): (path: string) => Promise<string | undefined> {
  const namesIn = memoize(async (folder: string) =>
    indexBy([...(await tree.list(folder)).keys()], (name) => [foldName(name)]),
  );
  const spellingsOf: (path: string) => Promise<string[]> = memoize(async (path: string) => {
    if (path === '') return [''];
    const found: string[] = [];
    for (const parent of await spellingsOf(parentOf(path))) {
      for (const name of (await namesIn(parent)).get(foldName(baseName(path))) ?? [])
        found.push(joinPath(parent, name));
    }
    return found;
  });
  const { contentDir } = layout;
  return async (path) => {
    const plain = joinPath(contentDir, ...path.split('/').slice(contentDir.split('/').length));
    for (const candidate of layout.candidatesFor(plain)) {
      for (const folder of await spellingsOf(candidate))
        if (isInside(folder, contentDir) && (await layout.isArticle(tree, folder))) return folder;
    }
    return undefined;
  };
}

export async function judgePostChanges(
  layout: Layout,
  proposal: Proposal,
  { aiFlag, maintainers }: Policy,
): Promise<Pick<Report, 'articles' | 'checks'>> {
  const { merged } = proposal;
  const attributes = await judgeReserved(
    {
      ...proposal,
      strays: new Map([...proposal.strays].filter(([path]) => isAttributesFile(path))),
    },
    {
      maintainers,
      misplacement: () => undefined,
      hint: 'It can change the bytes of the articles below it, so it is for a login under `maintainers` in the config.',
    },
  );
  const strays = new Map(await straysAfter(layout, proposal));
  const twinOf = twinFinder(layout, merged);
  const twins: ArticleReport[] = [];
  for (const path of strays.keys()) {
    const twin = await twinOf(path);
    if (twin === undefined) continue;
    strays.delete(path);
    twins.push(
      strayReport(path, {
        message: `${quote(path)} differs from a path of the article ${quote(twin)} only in letter case or Unicode form`,
        hint: 'Choose another name: on macOS and Windows one would overwrite the other.',
      }),
    );
  }
  const { articles, notes } = await layout.judgeStrays(merged, strays);
  const unread = notes.map((note): CheckResult => ({
    name: 'layout_valid',
    status: 'warn',
    message: note.replace(/\.$/, ''),
  }));
  return {
    articles: [...attributes.articles, ...twins, ...articles],
    checks: [...attributes.checks, ...unread],
  };
}

/** A post's text without its front matter or its spacing, which a copy that sheds its flag still has. */
async function wordsOf(files: Folder, entry: string): Promise<string | undefined> {
  const read = async (): Promise<string> =>
    splitHeader(looseText(await readFile(files, entry, SIZE_LIMITS.aicpmPage))).body;
  return (await read().catch(ignoreInvalid))?.replace(/\s+/g, '') || undefined;
}

const postsByWords = new WeakMap<Proposal, Promise<Map<string | undefined, string>>>();

async function indexPosts(
  layout: Layout,
  proposal: Proposal,
): Promise<Map<string | undefined, string>> {
  const index = new Map<string | undefined, string>();
  for (const path of (await straysAfter(layout, proposal)).keys()) {
    const words = isPost(path) && (await wordsOf(...(await openPost(proposal.merged, path))));
    if (words) index.set(sha256Hex(utf8(words)), path);
  }
  return index;
}

async function releasedFrom(
  layout: Layout,
  before: PublishedArticle,
  proposal: Proposal,
): Promise<string | undefined> {
  const named = stringAt(before.manifest, 'article', 'content_path') ?? '';
  const content = postBeside(before.path) ?? containedPath(named) ?? named;
  const left = (await leftoversOf(layout, before.path, proposal.merged)).map(([path]) => path);
  const staying = left.find((path) => isPost(path) || path === pathIn(before.path, content));
  if (staying !== undefined) return staying;
  const words = await wordsOf(before.files, content);
  if (words === undefined) return undefined;
  if (!postsByWords.has(proposal)) postsByWords.set(proposal, indexPosts(layout, proposal));
  return (await postsByWords.get(proposal))?.get(sha256Hex(utf8(words)));
}

async function adoptedBy(
  layout: Layout,
  { path, files, manifest }: PublishedArticle,
  base: Tree,
): Promise<Handover> {
  const published: string[] = [];
  for (const entry of (await base.folder(path, postBeside(path))).entries.keys()) {
    const isTaken = isPost(entry) && files.entries.has(entry);
    if (isTaken && (await articlesWith(layout, pathIn(path, entry), base)).length === 0)
      published.push(entry);
  }
  const named = stringAt(manifest, 'article', 'content_path') ?? '';
  const content = containedPath(named) ?? named;
  return {
    adoptsContent: published.includes(content),
    swallowed: published.filter((entry) => entry !== content),
  };
}

export async function handoverOf(
  layout: Layout,
  { before, after }: FolderState,
  proposal: Proposal,
): Promise<Handover> {
  if (before) return after ? {} : { released: await releasedFrom(layout, before, proposal) };
  return after ? adoptedBy(layout, after, proposal.base) : {};
}
