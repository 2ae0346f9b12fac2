import type { Status, Verdict } from '../core/results.js';
import { VERDICT_LABELS } from '../flows/reader/site-data.js';
import { h, type Content } from './dom.js';

/** A shape and a word each, so that nothing rests on colour. */
export const STATUSES: Record<Status, [mark: string, word: string]> = {
  pass: ['✓', 'Passed'],
  warn: ['!', 'Caveat'],
  skip: ['–', 'Not checked'],
  fail: ['✕', 'Failed'],
  error: ['?', 'Could not check'],
};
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
    VERDICT_LABELS[verdict],
  );

export function verdictBanner(verdict: Verdict, ...explanation: Content[]): HTMLElement {
  const status = VERDICT_STATUS[verdict];
  return h(
    'div',
    { class: `verdict ${status}`, 'data-verdict': verdict, role: 'status' },
    mark(status),
    h('div', {}, h('strong', {}, VERDICT_LABELS[verdict]), explanation),
  );
}
