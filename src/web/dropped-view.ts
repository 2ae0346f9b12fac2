import { blobFolder } from '../adapters/browser/folders.js';
import { ledgerValid } from '../checks/ledger-valid.js';
import { InputError } from '../core/errors.js';
import { enforceLimit, SIZE_LIMITS } from '../core/limits.js';
import { baseName, parentOf, pathIn } from '../core/paths.js';
import type { CheckResult } from '../core/results.js';
import { entryOf } from '../flows/layouts/layout.js';
import type { IndexEntry, SiteSettings } from '../flows/reader/site-data.js';
import { MANIFEST_NAME, postBeside } from '../manifest/layout.js';
import { h, type Content } from './dom.js';
import { droppedArticleView } from './dropped-article-view.js';
import type { DroppedFiles } from './dropped-files.js';
import { ledgerEvents, timelineView } from './timeline-view.js';
import { t } from './language.js';
import { allChecks, checkList, reasons } from './results-view.js';
import { verdictBanner } from './verdict-view.js';

async function bundleView(file: File, { publisherKeys }: SiteSettings): Promise<Content> {
  enforceLimit(file.name, file.size, SIZE_LIMITS.bundle);
  const { verifyBundle } = await import('../evidence/ledger/bundle.js');
  const result = await verifyBundle(new Uint8Array(await file.arrayBuffer()), publisherKeys);
  const caveats = result.caveats.map((message): CheckResult => ({
    name: 'caveat',
    status: 'warn',
    message,
  }));
  return [
    h('h2', { class: 'title' }, file.name),
    verdictBanner(
      result,
      h(
        'p',
        {},
        t(
          ledgerValid.proves,
          '完好的台账证明签名者见过这些文件和这份回执，但不能证明文章属实，也不能证明之后的记录未被删去。',
        ),
      ),
      reasons([...result.checks, ...caveats]),
    ),
    result.signers.map((signer) => h('p', {}, t('Signed by ', '签名者：'), h('code', {}, signer))),
    timelineView(ledgerEvents(result.events)),
    allChecks(result.checks, checkList(result.checks)),
  ];
}

export function droppedView(
  files: DroppedFiles,
  settings: SiteSettings,
  entries: readonly IndexEntry[],
): Promise<Content> {
  const manifests = [...files.keys()].filter((path) => baseName(path) === MANIFEST_NAME);
  const [only] = files.values();
  if (only && files.size === 1 && manifests.length === 0) return bundleView(only, settings);

  const [folder = ''] = manifests.map(parentOf).sort((a, b) => a.length - b.length);
  const prefix = folder && `${folder}/`;
  const post = postBeside(folder);
  const isOwn = (path: string): boolean =>
    path.startsWith(prefix) || path === (post && pathIn(folder, post));
  if (manifests.length === 0 || ![...files.keys()].every(isOwn)) {
    throw new InputError(
      `it is neither a bundle nor one article's folder, with ${MANIFEST_NAME} at its top`,
    );
  }
  const paths = [...files.keys()].map((path) => (folder ? entryOf(folder, path) : path));
  const blobOf = (path: string): Promise<Blob> =>
    Promise.resolve(files.get(pathIn(folder, path)) ?? new Blob());
  const article = { path: folder || '.', files: blobFolder(paths, blobOf) };
  return droppedArticleView(article, settings, entries);
}
