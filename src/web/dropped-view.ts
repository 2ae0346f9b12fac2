import { enforceLimit, SIZE_LIMITS } from '../core/limits.js';
import { count, digitsOf, listSome } from '../core/words.js';
import { verifyUnpacked } from '../evidence/ledger/bundle.js';
import { articleFoldersIn, bundleFolderIn } from '../evidence/ledger/contents.js';
import type { IndexEntry, SiteSettings } from '../flows/reader/site-data.js';
import { MANIFEST_NAME } from '../manifest/layout.js';
import { bundleView } from './bundle-view.js';
import { h, notice, type Content } from './dom.js';
import { droppedArticleView } from './dropped-article-view.js';
import {
  articleIn,
  bytesOf,
  contentsOf,
  entriesOf,
  separateThings,
  systemFilesIn,
  type Contents,
} from './dropped-contents.js';
import type { DroppedFiles } from './dropped-files.js';
import { t } from './language.js';

export interface DropSite {
  settings: SiteSettings;
  entries: readonly IndexEntry[];
  /** Puts a later result in the place of this one. */
  show: (view: () => Promise<Content>) => void;
}

const NEITHER = t(
  `That is neither an evidence bundle nor an article’s folder, which has a file named ${MANIFEST_NAME}. Nothing was checked.`,
  `这既不是证据包，也不是文章的文件夹（其中应有 ${MANIFEST_NAME}），因此没有查验。`,
);

const SEVERAL = t(
  'That is more than one thing, so nothing was checked. Drop one folder, ZIP or bundle at a time.',
  '拖入的不止一项，因此没有查验。请每次只拖入一个文件夹、压缩包或证据包。',
);

const ONLY_MANIFEST = t(
  'That is an article’s manifest without its files, so nothing was checked. Drop its whole folder, and the post too if that lies outside it.',
  '这只是文章的来源清单，没有文章的文件，因此没有查验。请拖入整个文件夹；如果正文在文件夹之外，请一并拖入。',
);

const NO_POST = t(
  'The text of this article lies outside this folder, so nothing was checked. Drop the folder that holds both, or the whole repository.',
  '本文的正文不在这个文件夹中，因此没有查验。请拖入同时包含两者的文件夹，或整个仓库。',
);

const IN_LFS = t(
  'In place of these files, this copy has only Git LFS pointers, so nothing was checked. Clone the repository with Git LFS to get the files themselves.',
  '这份副本中，下列文件只有 Git LFS 指针，因此没有查验。请用 Git LFS 克隆仓库，取得文件本身。',
);

async function unpacked(contents: Contents): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  let size = 0;
  for (const [path, open] of contents) {
    enforceLimit('the bundle', (size += open().size), SIZE_LIMITS.bundle);
    files.set(path, await bytesOf(open()));
  }
  return files;
}

/** A verdict on one folder could be taken for one on all that was dropped, so the reader picks it. */
function chooser(folders: readonly string[], choose: (folder: string) => void): HTMLElement {
  const select = h(
    'select',
    {},
    h('option', { value: '', disabled: '', selected: '' }, t('Choose one', '请选择')),
    folders.map((folder) => h('option', { value: folder }, folder)),
  );
  const button = h('button', { type: 'button' }, t('Check it', '查验'));
  button.addEventListener('click', () => {
    if (select.value) choose(select.value);
    else select.focus();
  });
  const label = t(
    `That holds ${count(folders.length, 'article')} among other files. Choose what to check.`,
    `这不是单篇文章的文件夹，其中有 ${digitsOf(folders.length)} 篇文章。要查验哪一篇？`,
  );
  return h('div', { class: 'chooser' }, h('label', {}, label, select), button);
}

export async function droppedView(
  files: DroppedFiles,
  { settings, entries, show }: DropSite,
): Promise<Content> {
  const things = await separateThings(files);
  if (things) return notice(SEVERAL, listSome(things));
  const contents = await contentsOf(files);
  const systemFiles = await systemFilesIn(contents);
  const paths = [...contents.keys()].filter((path) => !systemFiles.has(path));
  if (bundleFolderIn(paths) !== undefined) {
    const [name = ''] = [...files.keys()][0]?.split('/') ?? [];
    const result = await verifyUnpacked(await unpacked(contents), settings.publisherKeys);
    return bundleView(name, result, entries);
  }

  const view = async (folder: string): Promise<Content> => {
    const { lacksPost, pointers, leftOut, ...article } = await articleIn(
      contents,
      folder,
      systemFiles,
    );
    if (lacksPost) return notice(NO_POST);
    if (pointers.length > 0) return notice(IN_LFS, listSome(pointers));
    return [
      await droppedArticleView(article, settings, entries),
      leftOut.length > 0 &&
        h(
          'p',
          { class: 'quiet' },
          t('Left out, as files that a system adds to a folder: ', '已略去系统自动添加的文件：'),
          listSome(leftOut),
        ),
    ];
  };
  const folders = articleFoldersIn(paths);
  const [first] = folders;
  if (first === undefined) return notice(NEITHER);
  if (files.size === 1 && files.has(MANIFEST_NAME)) return notice(ONLY_MANIFEST);
  if (entriesOf(first, paths).size === paths.length) return view(first);

  const choice = chooser(folders, (folder) => {
    show(async () => [
      await view(folder),
      h(
        'p',
        { class: 'quiet' },
        t(
          `Only the article in ${folder} was checked, and none of the other files.`,
          `只查验了 ${folder} 中的文章，其他文件均未查验。`,
        ),
      ),
      choice,
    ]);
  });
  return choice;
}
