import { checkNamed } from '../checks/engine/order.js';
import { findingsOf, type CheckResult } from '../core/results.js';
import { scopeOf } from '../report/rule-texts.js';
import { h, type Content } from './dom.js';
import { mark, STATUSES } from './verdict-view.js';

const OWN_RESULTS: Partial<Record<string, string>> = {
  manifest_unchanged: 'Same manifest as published',
};

const plainName = (name: string): string =>
  checkNamed(name)?.title ??
  OWN_RESULTS[name] ??
  name.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase());

/** The lists further down have them whole. */
const withShortHashes = (message: string): string =>
  message.replace(/\b([0-9a-f]{8})[0-9a-f]{32,}\b/g, '$1…');

/** Why the verdict is not simply green, in the banner itself. */
export function reasons(checks: readonly CheckResult[]): Content {
  const status = (['fail', 'error', 'warn'] as const).find((worst) =>
    checks.some((check) => check.status === worst),
  );
  const worst = checks.filter((check) => check.status === status);
  return (
    worst.length > 0 &&
    h(
      'ul',
      {},
      worst.map(({ name, message }) =>
        h('li', {}, h('b', {}, `${plainName(name)}: `), withShortHashes(message)),
      ),
    )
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
        h('b', {}, plainName(check.name)),
        ' ',
        h('span', { class: 'word' }, STATUSES[check.status][1]),
        findingsOf(check).map(({ message }) => h('p', {}, message)),
        scopeOf(check) && h('p', { class: 'scope' }, scopeOf(check)),
      ),
    );
  return h('ul', { class: 'checks' }, checks.map(item));
}
