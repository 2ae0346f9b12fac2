import { ignoreInvalid, messageOf } from '../core/errors.js';
import type { Folder } from '../core/folder.js';
import { quote } from '../core/words.js';
import { looseText } from '../manifest/claims.js';
import { contentPathOf } from '../manifest/layout.js';
import type { Manifest } from '../manifest/types.js';
import { isSource } from '../pages/header.js';
import { isHtml } from '../pages/kinds.js';
import type { FoundLabel } from '../pages/label-in-page.js';
import { LABEL_OPENINGS, shownInLabel, verifyPathOf } from '../pages/label.js';
import type { Declaration } from './engine/declaration.js';
import { absent, moot, pass, warn, type Outcome } from './engine/outcome.js';
import type { Subject } from './engine/subject.js';
import { contentSkimOf, readPage } from './support/page-skim.js';

type Labelled = Pick<Subject, 'manifest' | 'files' | 'placement'>;

const hint = 'Run `ai-audit update <folder> --label`, and sign again.';

function faultOf(
  { text, links }: FoundLabel,
  { article, author, generation }: Manifest,
): string | undefined {
  const says = (words: string): boolean => text.includes(shownInLabel(words));
  if (text === '') return 'is hidden';
  if (!LABEL_OPENINGS.some((opening) => text.startsWith(opening)))
    return 'does not open by saying that AI wrote it';
  if (!says(generation.model)) return `does not name the model ${quote(generation.model)}`;
  const who = author.github ? `@${author.github}` : author.display_name;
  if (who && !says(who)) return `does not name ${quote(who)}`;
  if (!links.some((link) => link.endsWith(verifyPathOf(article.id))))
    return "does not link to this article's verify page";
  return undefined;
}

async function isSourceFile(files: Folder, path: string): Promise<boolean> {
  const page = isHtml(path) && (await readPage(files, path));
  return isSource(path, page ? looseText(page) : '');
}

async function judge(subject: Labelled): Promise<Outcome> {
  const file = contentPathOf(subject.manifest);
  const page =
    (await contentSkimOf(subject))?.mayHaveLabel && (await readPage(subject.files, file));
  const label = page && (await import('../pages/label-in-page.js')).labelIn(page);
  if (label) {
    const fault = faultOf(label, subject.manifest);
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
  meaning: 'The page tells its readers that AI wrote it, with which model, and who answers for it.',
  caveat: "The page's AI label is hidden, or does not agree with the article's record.",
  failure: 'The page lacks the AI label that this publication requires.',
  zh: {
    title: 'AI 标识',
    meaning: '页面向读者说明了它由 AI 生成、所用的模型和责任人。',
    caveat: '页面的 AI 标识被隐藏，或与来源清单不一致。',
    failure: '页面缺少本刊要求的 AI 标识。',
  },
  inBrowser: true,
  waivable: true,
  run: (subject) =>
    // A page past the parser's limits was green before there was this check.
    judge(subject).catch((error: unknown) => {
      ignoreInvalid(error);
      return warn(`the label could not be read: ${messageOf(error)}`);
    }),
};
