import type { Account } from '../core/account.js';
import { authorSentences, reviewSentences, shownName, USE_WORDS } from '../pages/account-words.js';
import { printable } from './text.js';

/** What the label and the verify page say, for a terminal. */
export function accountLines(account: Account): string[] {
  const sentences = [...authorSentences(account, 'en'), ...reviewSentences(account, 'en')].map(
    (parts) =>
      parts.map((part) => (typeof part === 'string' ? part : shownName(part.name))).join(''),
  );
  const untied = account.undecided
    ? 'a file could not be read, so it is not known whether the receipt covers this version'
    : 'no receipt is tied to this version';
  return [
    ...(account.use ? [`${USE_WORDS.en[account.use]}.`] : []),
    ...(account.receipted ? [] : [`Not confirmed: ${untied}.`]),
    ...sentences,
  ].map((line) => `  note  ${printable(line)}`);
}
