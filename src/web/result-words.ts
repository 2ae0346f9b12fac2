import type { Description, Wording } from '../checks/engine/declaration.js';
import { checkNamed } from '../checks/engine/order.js';
import { PAGE_MATCH, SAME_MANIFEST, SITE_RECORD, type CheckResult } from '../core/results.js';
import type { FactWords } from './fact-words.js';
import { t } from './language.js';

type Words = Wording & Pick<Description, 'zh'>;

/** The results that only a reader gets, and that no check declares. */
export const READERS_RESULTS: Readonly<Partial<Record<string, Words>>> = {
  [SAME_MANIFEST]: {
    title: 'Same manifest as published',
    meaning: 'The manifest is the one that this page was made for.',
    caveat: 'The manifest has been revised since this page was made.',
    failure: 'The manifest is not the one that this page was made for.',
    zh: {
      title: '来源清单与发布时一致',
      meaning: '来源清单正是生成本页时的那一份。',
      caveat: '本页生成之后，来源清单有过修订。',
      failure: '来源清单不是生成本页时的那一份。',
    },
  },
  [PAGE_MATCH]: {
    title: 'The page that you read',
    meaning:
      'The published page shows the text of the source. Whatever else it shows was not checked.',
    caveat: 'The published page does not show all of the text of the source, word for word.',
    zh: {
      title: '你读到的页面',
      meaning: '已发布的页面显示了源文件中的文字，页面上的其他内容则未作检查。',
      caveat: '已发布的页面没有逐字显示源文件中的全部文字。',
    },
  },
  [SITE_RECORD]: {
    title: "This site's own record",
    meaning: 'This site has the very same manifest, and lists its article as verified.',
    zh: { title: '本站的记录', meaning: '本站有完全相同的来源清单，并将该文章列为查验通过。' },
  },
};

/** A receipt of a later release may name a check that this one lacks. */
function unknownWords(name: string): Words {
  const words = { title: name, meaning: '' };
  return { ...words, zh: words };
}

const wordsOf = (name: string): Words =>
  checkNamed(name) ?? READERS_RESULTS[name] ?? unknownWords(name);

const wordingOf = (name: string): Wording => t<Wording>(wordsOf(name), wordsOf(name).zh);

export const titleOf = (name: string): string => wordingOf(name).title;

let factWords: FactWords = {};

/** To be awaited before `sentenceOf`. Most readers get no result that names a fact, and are spared those sentences. */
export async function loadWordsFor(results: readonly CheckResult[]): Promise<void> {
  if (results.some(({ fact }) => fact)) factWords = (await import('./fact-words.js')).FACT_WORDS;
}

/** Nothing was found out. It has no sentence but that. */
export const isOpen = ({ status, unchecked, fact, waived }: CheckResult): boolean =>
  (status === 'error' || Boolean(unchecked)) && !fact && !waived;

function findingOf(result: CheckResult): string {
  const { name, status, fact, waived, required, unchecked } = result;
  const { title, meaning, caveat, failure } = wordingOf(name);
  const unexplained = t(`${title}: this did not pass.`, `${title}：未通过。`);
  if (isOpen(result)) return t(`${title}: this could not be checked.`, `${title}：未能检查。`);
  if (fact) {
    const phrase = factWords[name]?.[fact];
    return phrase ? t(...phrase) : unexplained;
  }
  if (status === 'pass') return meaning;
  // A receipt keeps the reason for a waiver, and not what was found.
  if (waived && (!required || unchecked)) return unexplained;
  return (status === 'fail' && !required ? failure : caveat) ?? unexplained;
}

/** The one thing that was found, and then what the publication makes of it. */
export function sentenceOf(result: CheckResult): string {
  const { waived, required } = result;
  const finding = findingOf(result);
  if (waived)
    return t(
      `${finding} The publisher knows, and says: “${waived.reason}”`,
      `${finding}出版方已知情，并说明：“${waived.reason}”`,
    );
  return required
    ? t(
        `${finding} This publication requires this check to pass.`,
        `${finding}本刊要求这项检查必须通过。`,
      )
    : finding;
}
