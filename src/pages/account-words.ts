import type { Account, AiUse } from '../core/account.js';
import { clip } from '../core/words.js';

// An account in sentences, the same on the label, on the verify page and in a terminal.

export type Language = 'en' | 'zh';

/** Our words, and between them the names that others chose, which a front has to keep as text. */
export type Sentence = (string | { name: string })[];

const sentence = (words: TemplateStringsArray, ...names: string[]): Sentence =>
  words.flatMap((part, index) => {
    const name = names[index];
    return name === undefined ? [part] : [part, { name }];
  });

/** Each opens with "AI", as the EU's code asks. China's GB 45438 wants "生成" as well. */
export const USE_WORDS: Record<Language, Record<AiUse, string>> = {
  en: {
    generated: 'AI-generated',
    assisted: 'AI-assisted',
    translated: 'AI-translated',
    unknown: 'AI was used',
  },
  zh: {
    generated: 'AI 生成',
    assisted: 'AI 辅助生成',
    translated: 'AI 翻译生成',
    unknown: 'AI 参与生成',
  },
};

const WORDINGS = {
  en: {
    comma: ', ',
    answers: (who: string) => sentence`${who} answers for it.`,
    claimed: (who: string) => sentence`Its author is said to be ${who}, which is not confirmed.`,
    named: (who: string) => sentence`Its author is said to be ${who}.`,
    submitted: (who: string) => sentence`This version was submitted by ${who}.`,
    reviewed: (who: string) => sentence`Reviewed by ${who}.`,
    editor: (name: string, contact: string) => sentence`Editor: ${name} (${contact}).`,
    saysReviewed: sentence`It says that a person reviewed it.`,
    unreviewed: sentence`No person reviewed it.`,
    unattended: sentence`No review by a person is recorded.`,
  },
  zh: {
    comma: '、',
    answers: (who: string) => sentence`责任人：${who}。`,
    claimed: (who: string) => sentence`据称作者为 ${who}，尚未确认。`,
    named: (who: string) => sentence`据称作者为 ${who}。`,
    submitted: (who: string) => sentence`当前版本由 ${who} 提交。`,
    reviewed: (who: string) => sentence`审阅人：${who}。`,
    editor: (name: string, contact: string) => sentence`责任编辑：${name}（${contact}）。`,
    saysReviewed: sentence`文中声明已经人工审阅。`,
    unreviewed: sentence`未经人工审阅。`,
    unattended: sentence`没有人工审阅的记录。`,
  },
};

/** `isLasting` is for words that are fixed before any receipt, and have to stay true after one. */
export function authorSentences(
  { author, submitter }: Account,
  language: Language,
  isLasting = false,
): Sentence[] {
  const words = WORDINGS[language];
  const login = author?.login && `@${author.login}`;
  const who = author?.name && login ? `${clip(author.name, 80)} (${login})` : author?.name || login;
  const unconfirmed = isLasting ? words.named : words.claimed;
  return [
    ...(who ? [(author?.confirmed ? words.answers : unconfirmed)(who)] : []),
    ...(submitter ? [words.submitted(`@${submitter}`)] : []),
  ];
}

export function reviewSentences(
  { reviewers, reviewed, unattended }: Account,
  language: Language,
  editor?: { name: string; contact: string },
): Sentence[] {
  const words = WORDINGS[language];
  if (unattended) return [words.unattended];
  if (reviewers.length === 0)
    return reviewed === undefined ? [] : [reviewed ? words.saysReviewed : words.unreviewed];
  return [
    words.reviewed(reviewers.map((login) => `@${login}`).join(words.comma)),
    ...(editor ? [words.editor(editor.name, editor.contact)] : []),
  ];
}

/** A name on one short line, that cannot reorder what stands around it. */
export const shownName = (text: string): string =>
  clip(
    text
      .toWellFormed()
      .replace(/[\p{Cc}\s\u202a-\u202e\u2066-\u2069]+/gu, ' ')
      .trim(),
    254,
  );
