import { percent, type AicpmResult, type Origin } from '../evidence/aicpm/result.js';
import type { BundleResult } from '../evidence/ledger/bundle.js';
import type { Reading } from '../flows/reader/read-article.js';
import type { Manifest } from '../manifest/types.js';
import { fill, h, section, time, type Content } from './dom.js';

const ORIGINS: Record<Origin, string> = {
  verified: 'Verified AI',
  edited: 'AI, then edited',
  human: 'Human or unmarked',
};

export function aicpmView(result: AicpmResult): HTMLElement {
  const shares = (Object.keys(ORIGINS) as Origin[]).map((origin) => ({
    origin,
    share: result[`${origin}_share`],
  }));
  const segments = shares
    .filter(({ share }) => share > 0)
    .map(({ origin, share }) => {
      const segment = h('span', { class: origin });
      segment.style.flexGrow = String(share * 100);
      return segment;
    });
  // Text only: the article's own markup is never put on this page.
  const text = h('div', { class: 'passages', tabindex: '0' });
  const passages = result.passages.flatMap(({ origin, text: words }, index): Content[] => {
    if (origin === 'human') return [words, ' '];
    const isFirst = result.passages[index - 1]?.origin !== origin;
    return [h('mark', { class: origin }, isFirst && h('small', {}, ORIGINS[origin]), words), ' '];
  });
  return section(
    'Who wrote the text',
    h('div', { class: 'bar', 'aria-hidden': 'true' }, segments),
    h(
      'ul',
      { class: 'legend' },
      shares.map(({ origin, share }) =>
        h(
          'li',
          {},
          h('span', { class: origin }),
          h('b', {}, percent(share)),
          ` ${ORIGINS[origin]}`,
        ),
      ),
    ),
    h(
      'details',
      { open: '' },
      h('summary', {}, 'The text, with signed passages marked'),
      fill(text, passages),
    ),
  );
}

type Event = [timestamp: string | undefined, what: string];

const LEDGER_EVENTS = {
  POLICY_LOADED: 'The publisher signed these files',
  MEASUREMENT_OK: 'Checked: all as signed',
  DRIFT_DETECTED: 'Checked: no longer verified',
  ENFORCED: 'A rule was enforced',
  BUNDLE_EXPORTED: 'Exported as a bundle',
};

export const ledgerEvents = (receipts: BundleResult['events'], label = 'Ledger'): Event[] =>
  receipts.map(({ timestamp, event_type, decision }) => [
    timestamp,
    `${label}: ${LEDGER_EVENTS[event_type]}${decision.details && ` (${decision.details})`}`,
  ]);

export function articleEvents(
  { generation, agreement, article, verifier }: Manifest,
  { checked, ledger }: Reading,
): Event[] {
  const anchor = checked.find(({ name, status }) => name === 'anchor_valid' && status === 'pass');
  const [, height, confirmedAt] = /block (\d+) at (\S+)$/.exec(anchor?.message ?? '') ?? [];
  return [
    [generation.finished_at, 'Written, by the author’s account'],
    [agreement?.accepted_at, 'Agreement accepted, by the author’s account'],
    [article.published_at, 'Published, by the author’s account'],
    [verifier?.verified_at, 'Receipt given'],
    [verifier?.timestamp_anchor?.anchored_at, 'Sent to be timestamped'],
    [confirmedAt, `In Bitcoin block ${height ?? ''}: the manifest existed by then`],
    ...ledger.flatMap((run, index) =>
      ledgerEvents(run.receipts, ledger.length > 1 ? `Ledger, run ${index + 1}` : 'Ledger'),
    ),
  ];
}

export function timelineView(events: Event[]): Content {
  const dated = events.flatMap(([timestamp, what]) => (timestamp ? { timestamp, what } : []));
  dated.sort((a, b) => Date.parse(a.timestamp) - Date.parse(b.timestamp));
  return (
    dated.length > 0 &&
    section(
      'Timeline',
      h(
        'ol',
        { class: 'timeline' },
        dated.map(({ timestamp, what }) => h('li', {}, time(timestamp), h('span', {}, what))),
      ),
    )
  );
}
