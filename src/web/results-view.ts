import { findingsOf, PAGE_MATCH, type CheckResult } from '../core/results.js';
import { scopeOf } from '../report/rule-texts.js';
import { fold, h, technical, type Content } from './dom.js';
import { t } from './language.js';
import { isOpen, sentenceOf, titleOf } from './result-words.js';
import { mark, STATUSES } from './verdict-view.js';

const messagesOf = (check: CheckResult): string[] =>
  findingsOf(check).map(({ message }) => message);

/** Why the verdict is not simply green, in the banner itself. */
export function reasons(checks: readonly CheckResult[]): Content {
  const status = (['fail', 'error', 'warn'] as const).find((worst) =>
    checks.some((check) => check.status === worst),
  );
  const worst = checks.filter((check) => check.status === status);
  const open = [...new Set(worst.filter(isOpen).map(({ name }) => `“${titleOf(name)}”`))];
  const sentences = [
    ...new Set(worst.filter((check) => !isOpen(check)).map(sentenceOf)),
    ...(open.length > 0
      ? [
          t(
            `Could not be checked, so nothing is known either way: ${open.join(', ')}.`,
            `以下项目未能检查，因此没有结论：${open.join('、')}。`,
          ),
        ]
      : []),
  ];
  return (
    worst.length > 0 && [
      h(
        'ul',
        {},
        sentences.map((sentence) => h('li', {}, sentence)),
      ),
      // These are the article's own words, and the very thing that a reader has to weigh.
      worst.map(
        ({ name, message, unchecked, fact }) =>
          name === PAGE_MATCH &&
          !unchecked &&
          !fact &&
          h('blockquote', { dir: 'auto' }, message.slice(Math.max(0, message.indexOf('“')))),
      ),
      technical(...worst.flatMap(messagesOf)),
    ]
  );
}

export function checkList(checks: readonly CheckResult[]): HTMLElement {
  const item = (check: CheckResult): HTMLElement =>
    h(
      'li',
      { class: check.status, 'data-check': check.name, 'data-status': check.status },
      mark(check.status),
      h(
        'div',
        {},
        h('b', {}, titleOf(check.name)),
        ' ',
        h('span', { class: 'word' }, STATUSES[isOpen(check) ? 'error' : check.status][1]),
        h('p', {}, sentenceOf(check)),
        technical(...messagesOf(check), ...[scopeOf(check) ?? []].flat()),
      ),
    );
  const passedLast = checks.toSorted(
    (a, b) => Number(a.status === 'pass') - Number(b.status === 'pass'),
  );
  return h('ul', { class: 'checks' }, passedLast.map(item));
}

/** Every result, out of the way of a reader who does not ask. */
export function allChecks(checks: readonly CheckResult[], ...lists: Content[]): HTMLElement {
  const passed = checks.filter(({ status }) => status === 'pass').length;
  return fold(
    t(
      `${checks.length === 1 ? '1 check' : `All ${checks.length} checks`} (${passed} passed)`,
      `${checks.length === 1 ? '' : '全部 '}${checks.length} 项检查（${passed} 项通过）`,
    ),
    lists,
  );
}
