import type { Status, Verdict } from '../core/results.js';
import { VERDICT_LABELS } from '../flows/reader/site-data.js';
import { h, type Content } from './dom.js';
import { t } from './language.js';

/** A shape and a word each, so that nothing rests on colour. */
export const STATUSES: Record<Status, [mark: string, word: string]> = {
  pass: ['✓', t('Passed', '通过')],
  warn: ['!', t('Caveat', '有保留')],
  skip: ['–', t('Not checked', '未检查')],
  fail: ['✕', t('Failed', '未通过')],
  error: ['?', t('Could not check', '无法检查')],
};

export const VERDICT_NAMES = t(VERDICT_LABELS, {
  PASS: '查验通过',
  PASS_WITH_CAVEATS: '查验通过，但有保留',
  INCONCLUSIVE: '暂时无法查验',
  FAIL: '查验未通过',
});
const VERDICT_STATUS: Record<Verdict, Status> = {
  PASS: 'pass',
  PASS_WITH_CAVEATS: 'warn',
  INCONCLUSIVE: 'error',
  FAIL: 'fail',
};

export const mark = (status: Status): HTMLElement =>
  h('span', { class: 'mark', 'aria-hidden': 'true' }, STATUSES[status][0]);

export const verdictChip = (verdict: Verdict): HTMLElement =>
  h(
    'span',
    { class: `chip ${VERDICT_STATUS[verdict]}` },
    mark(VERDICT_STATUS[verdict]),
    VERDICT_NAMES[verdict],
  );

export function verdictBanner(verdict: Verdict, ...explanation: Content[]): HTMLElement {
  const status = VERDICT_STATUS[verdict];
  return h(
    'div',
    { class: `verdict ${status}`, 'data-verdict': verdict, role: 'status' },
    mark(status),
    h('div', {}, h('strong', {}, VERDICT_NAMES[verdict]), explanation),
  );
}
