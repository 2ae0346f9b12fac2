import {
  findingsOf,
  VERDICTS,
  type ArticleReport,
  type CheckResult,
  type Finding,
  type Report,
  type Verdict,
} from '../core/results.js';
import { count, digitsOf } from '../core/words.js';

/** Control characters move the cursor or start a new line, and direction marks reorder one. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Untrusted text as one inert line. GitHub's runner obeys `##[…]` anywhere in a line of any log. */
export function printable(text: string): string {
  return text
    .replaceAll('\t', ' ')
    .replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replaceAll('##[', '##\\[')
    .replace(/^(\s*):(?=:)/, '$1\\:');
}

const VERDICT_WORDS: Record<Verdict, string> = {
  FAIL: 'failed',
  INCONCLUSIVE: 'could not be checked',
  PASS_WITH_CAVEATS: 'passed with caveats',
  PASS: 'passed',
};

/** Such as "3 articles: 1 failed, 2 passed". */
export function tally({ articles }: Report): string {
  const parts = VERDICTS.flatMap((verdict) => {
    const amount = articles.filter((article) => article.verdict === verdict).length;
    return amount > 0 ? `${digitsOf(amount)} ${VERDICT_WORDS[verdict]}` : [];
  });
  return count(articles.length, 'article') + (parts.length > 0 ? `: ${parts.join(', ')}` : '');
}

export const worstFirst = (articles: readonly ArticleReport[]): ArticleReport[] =>
  articles.toSorted((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict));

export interface LocatedFinding extends Finding {
  check: CheckResult;
}

/** Every finding with one of `statuses`, in that order, and those about the whole run first. */
export function* findingsWith(
  report: Report,
  ...statuses: CheckResult['status'][]
): Generator<LocatedFinding> {
  for (const status of statuses) {
    for (const { checks } of [report, ...report.articles]) {
      for (const check of checks) {
        if (check.status === status)
          yield* findingsOf(check).map((finding) => ({ ...finding, check }));
      }
    }
  }
}

export const withHint = ({ message, hint }: Finding): string =>
  hint ? `${message}. ${hint}` : message;
