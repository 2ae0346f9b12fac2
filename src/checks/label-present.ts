import { ignoreInvalid, messageOf } from '../core/errors.js';
import type { Folder } from '../core/folder.js';
import { looseText } from '../manifest/claims.js';
import { contentPathOf } from '../manifest/layout.js';
import { isSource } from '../pages/header.js';
import { isHtml } from '../pages/kinds.js';
import type { Declaration } from './engine/declaration.js';
import { absent, found, moot, pass, warn, type Outcome } from './engine/outcome.js';
import type { Placement, Subject } from './engine/subject.js';
import { contentSkimOf, readPage } from './support/page-skim.js';

type Labelled = Pick<Subject, 'manifest' | 'files'> & { placement?: Pick<Placement, 'isBuilt'> };

const hint = 'Run `ai-audit update <folder> --label`, and sign again.';

async function isSourceFile(files: Folder, path: string): Promise<boolean> {
  const page = isHtml(path) && (await readPage(files, path));
  return isSource(path, page ? looseText(page) : '');
}

async function judge(subject: Labelled): Promise<Outcome> {
  const file = contentPathOf(subject.manifest);
  if (subject.files.entries.get(file) !== 'file') return moot('the content cannot be read');
  const skim = await contentSkimOf(subject);
  // A page that is out of reach is not one without a label.
  if (!skim && isHtml(file)) await subject.files.digest(file);
  const page = skim?.mayHaveLabel && (await readPage(subject.files, file));
  const label = page && (await import('../pages/label-in-page.js')).labelIn(page);
  if (label) {
    const fault = (await import('./support/label-fault.js')).faultOfLabel(label, subject.manifest);
    return fault
      ? warn(`the page's label ${fault}`, { file, hint })
      : pass('the page has a label that agrees with the manifest');
  }
  if (subject.placement?.isBuilt && (await isSourceFile(subject.files, file)))
    return moot(
      "the site's generator adds the label to this source, and its output is not seen here",
    );
  return {
    ...absent('the page has no label'),
    file,
    hint: isHtml(file) ? hint : `Publish it as an HTML page, then add the label. ${hint}`,
  };
}

export const labelPresent: Declaration<Labelled> = {
  name: 'label_present',
  title: 'AI label',
  meaning:
    'The page tells its readers that AI wrote it, with which model, and who is named as its author.',
  caveat: "The page's AI label is hidden, or does not agree with the manifest.",
  zh: {
    title: 'AI 标识',
    meaning: '页面向读者说明了它由 AI 生成、所用的模型和署名作者。',
    caveat: '页面的 AI 标识被隐藏，或与来源清单不一致。',
  },
  inBrowser: true,
  waivable: true,
  run: (subject) =>
    // A page past the parser's limits was green before there was this check.
    judge(subject).catch((error: unknown) => {
      ignoreInvalid(error);
      return found('unreadable', warn(`the label could not be read: ${messageOf(error)}`));
    }),
};
