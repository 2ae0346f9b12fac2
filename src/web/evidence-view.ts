import { percent, type AicpmResult, type Origin, type Passage } from '../evidence/aicpm/result.js';
import type { BundleResult } from '../evidence/ledger/bundle.js';
import type { Reading } from '../flows/reader/read-article.js';
import type { Manifest } from '../manifest/types.js';
import { h, section, time, type Content } from './dom.js';

const ORIGINS: Record<Origin, string> = {
  verified: 'Verified AI',
  edited: 'AI, then edited',
  unverified: 'Marked as AI, unverified',
  human: 'Human or unmarked',
};

/** Text only: the article's own markup is never put on this page. */
function paragraphsOf(passages: readonly Passage[]): HTMLElement[] {
  const paragraphs: Content[][] = [];
  for (const [index, { origin, text, gap }] of passages.entries()) {
    if (index === 0 || gap === '\n') paragraphs.push([]);
    const isFirst = passages[index - 1]?.origin !== origin;
    const label = isFirst && h('small', {}, ORIGINS[origin]);
    paragraphs
      .at(-1)
      ?.push(gap, origin === 'human' ? text : h('mark', { class: origin }, label, text));
  }
  return paragraphs.map((content) => h('p', {}, content));
}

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
      h('div', { class: 'passages', tabindex: '0' }, paragraphsOf(result.passages)),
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
    [generation.finished_at, 'Written, the author says'],
    [agreement?.accepted_at, 'Agreement accepted, the author says'],
    [article.published_at, 'Published, the author says'],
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
