import { findingsOf, type CheckResult, type Status, type Verdict } from '../core/results.js';
import { VERDICT_LABELS } from '../flows/reader/site-data.js';
import { scopeOf } from '../report/text.js';
import { h, type Content } from './dom.js';

/** A shape and a word each, so that nothing rests on colour. */
const STATUSES: Record<Status, [mark: string, word: string]> = {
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

const PLAIN_NAMES: Record<string, string> = {
  schema_valid: 'Manifest',
  manifest_unchanged: 'Same manifest as published',
  content_hash_match: 'Article text',
  assets_hash_match: 'Images and other files',
  skill_repo_public: 'Recipe is public',
  skill_commit_exists: 'Recipe version exists',
  skill_md_hash_match: 'Recipe text',
  signature_valid: "Author's signature",
  github_oauth_match: 'Submitted by the author',
  wallet_sig_valid: 'Wallet signature',
  agreement_hash_pinned: 'Publishing agreement',
  license_valid: 'Licence',
  layout_valid: 'Category',
  files_listed: 'No unlisted files',
  id_unique: 'Unique id',
  content_unique: "Not another author's copy",
  verifier_untouched: 'Receipt is for this version',
  key_registered: "Key is the author's",
  anchor_valid: 'Bitcoin timestamp',
  aicpm_valid: 'Provider-signed passages',
  provider_receipts_valid: "Model provider's receipt",
  skill_chain_valid: "Recipe's provenance chain",
  ledger_valid: "Publisher's ledger",
};

const plainName = (name: string): string =>
  PLAIN_NAMES[name] ?? name.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase());

const mark = (status: Status): HTMLElement =>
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
