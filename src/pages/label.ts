import { stringAt } from '../core/json.js';
import { escapeHtml, jsonForScript } from '../core/markup.js';
import { clip } from '../core/words.js';
import { wellFormedIdOf } from '../manifest/claims.js';
import { isPartly, type Disclosure } from './disclosure.js';

/** On each element of ours. The notice has the article's id in it. */
export const LABEL_MARK = 'data-ai-audit';

export interface LabelFacts {
  disclosure: Disclosure;
  id?: string;
  title?: string;
  language?: string;
  model?: string;
  login?: string;
  displayName?: string;
  /** Where `verify/` is, with a slash at the end. */
  siteUrl: string;
  reviewers?: readonly string[];
  editor?: { name: string; contact: string };
}

export interface Label {
  /** The visible notice. */
  label: string;
  /** For the page's head. */
  head: string;
}

// China's GB 45438 asks for both "AI" and "生成" in a text label.
const WORDINGS = {
  en: {
    whole: 'AI-generated',
    partly: 'AI-assisted',
    made: (kind: string, model?: string) => `${kind}${model ? `, with ${model}` : ''}. `,
    answers: (who: string) => `${who} answers for it. `,
    reviewed: (who: string[]) => `Reviewed by ${who.join(', ')}. `,
    editor: (name: string, contact: string) => `Editor: ${name} (${contact}). `,
    check: 'Check this article',
  },
  zh: {
    whole: '本文由 AI 生成',
    partly: '本文由 AI 辅助生成',
    made: (kind: string, model?: string) => `${kind}${model ? `，模型为 ${model}` : ''}。`,
    answers: (who: string) => `责任人：${who}。`,
    reviewed: (who: string[]) => `审阅人：${who.join('、')}。`,
    editor: (name: string, contact: string) => `责任编辑：${name}（${contact}）。`,
    check: '查验本文',
  },
};

export const LABEL_OPENINGS = Object.values(WORDINGS).flatMap(({ whole, partly }) => [
  whole,
  partly,
]);

/** An author's words as a label shows them: one short line, that cannot reorder what stands around it. */
export const shownInLabel = (text: string): string =>
  clip(
    text
      .toWellFormed()
      .replace(/[\p{Cc}\s\u202a-\u202e\u2066-\u2069]+/gu, ' ')
      .trim(),
    254,
  );

const isolated = (text: string): string => `<bdi>${escapeHtml(shownInLabel(text))}</bdi>`;

export const verifyPathOf = (id: string): string => `verify/${id}/`;

function noticeOf(facts: LabelFacts): string {
  const { id, model, login, displayName, reviewers = [], editor } = facts;
  const language = /^zh\b/i.test(facts.language ?? '') ? 'zh' : 'en';
  const words = WORDINGS[language];
  const account = login && `@${login}`;
  const who =
    displayName && account ? `${clip(displayName, 80)} (${account})` : displayName || account;
  const isReviewed = reviewers.length > 0;
  const link = facts.siteUrl + (id ? verifyPathOf(id) : '');
  return [
    `<p class="ai-label" lang="${language}" role="note" ${LABEL_MARK}="${escapeHtml(id ?? '')}">`,
    words.made(isPartly(facts.disclosure) ? words.partly : words.whole, model && isolated(model)),
    who && words.answers(isolated(who)),
    isReviewed && words.reviewed(reviewers.map((reviewer) => isolated(`@${reviewer}`))),
    isReviewed && editor && words.editor(isolated(editor.name), isolated(editor.contact)),
    `<a href="${escapeHtml(link)}">${words.check}</a></p>`,
  ]
    .filter(Boolean)
    .join('');
}

export function labelOf(facts: LabelFacts): Label {
  const { disclosure, title, language } = facts;
  const kind = `${isPartly(disclosure) ? 'CompositeWith' : ''}TrainedAlgorithmicMediaDigitalSource`;
  const data = {
    '@context': 'https://schema.org',
    '@type': 'Article',
    headline: title,
    inLanguage: language,
    digitalSourceType: `https://schema.org/${kind}`,
  };
  return {
    label: noticeOf(facts),
    head:
      `<meta name="ai-disclosure" content="${disclosure}" ${LABEL_MARK}>` +
      `<script type="application/ld+json" ${LABEL_MARK}>${jsonForScript(data)}</script>`,
  };
}

/** Lenient, since an article whose manifest is faulty is still labelled. */
export function factsOfManifest(manifest: unknown): Omit<LabelFacts, 'disclosure' | 'siteUrl'> {
  return {
    id: wellFormedIdOf(manifest),
    title: stringAt(manifest, 'article', 'title'),
    language: stringAt(manifest, 'article', 'language'),
    model: stringAt(manifest, 'generation', 'model'),
    login: stringAt(manifest, 'author', 'github'),
    displayName: stringAt(manifest, 'author', 'display_name'),
  };
}
