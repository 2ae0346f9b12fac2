import type { Status } from '../core/results.js';
import type { BundleResult } from '../evidence/ledger/bundle.js';
import type { Reading } from '../flows/reader/read-article.js';
import type { Manifest } from '../manifest/types.js';
import { fold, h, time, type Content } from './dom.js';
import { t } from './language.js';

type Event = [timestamp: string | undefined, what: string];

const LEDGER_EVENTS = {
  POLICY_LOADED: t('The files of that time were signed', '为当时的文件签名'),
  MEASUREMENT_OK: t('Checked: all as signed', '复查：与签名时一致'),
  DRIFT_DETECTED: t('Checked: no longer verified', '复查：不再通过'),
  ENFORCED: t('A rule was enforced', '执行了一条规则'),
  BUNDLE_EXPORTED: t('Exported as a bundle', '导出为证据包'),
};

export const ledgerEvents = (
  receipts: BundleResult['events'],
  label = t('Ledger', '台账'),
): Event[] =>
  receipts.map(({ timestamp, event_type, decision }) => [
    timestamp,
    `${label}${t(': ', '：')}${LEDGER_EVENTS[event_type]}${decision.details && ` (${decision.details})`}`,
  ]);

export function articleEvents(
  { generation, agreement, article, verifier }: Manifest,
  { checked, ledger, isReceiptTied }: Reading,
): Event[] {
  const statusOf = (check: string): Status | undefined =>
    checked.find(({ name }) => name === check)?.status;
  const isAnchorSound = isReceiptTied && ['pass', 'warn'].includes(statusOf('anchor_valid') ?? '');
  // Anyone can keep a ledger. It is history only where it is the publisher's, and of these files.
  const runs = statusOf('ledger_valid') === 'pass' ? ledger : [];
  const anchor = checked.find(({ name, status }) => name === 'anchor_valid' && status === 'pass');
  const [, height, confirmedAt] = /block (\d+) at (\S+)$/.exec(anchor?.message ?? '') ?? [];
  return [
    [generation.finished_at, t('Written, the manifest says', '写成（据来源清单）')],
    [
      agreement?.accepted_at,
      t('Agreement accepted, the manifest says', '接受发布协议（据来源清单）'),
    ],
    [article.published_at, t('Published, the manifest says', '发布（据来源清单）')],
    [
      verifier?.verified_at,
      isReceiptTied
        ? t('Receipt given', '出具回执')
        : t(
            'The date on a receipt that is not confirmed for these files',
            '回执上的日期（未确认该回执对应这些文件）',
          ),
    ],
    [
      checked.find(({ signer }) => signer)?.signer?.logged_at,
      t("The receipt's signature entered in a public log", '回执的签名记入公开日志'),
    ],
    [
      isAnchorSound ? verifier?.timestamp_anchor?.anchored_at : undefined,
      t('Sent to be timestamped, the receipt says', '提交时间戳申请（据回执）'),
    ],
    [
      confirmedAt,
      t(
        `In Bitcoin block ${height ?? ''}: the manifest existed by then`,
        `记入比特币区块 ${height ?? ''}：来源清单此时已经存在`,
      ),
    ],
    ...runs.flatMap((run, index) =>
      ledgerEvents(
        run.receipts,
        runs.length > 1 ? t(`Ledger, run ${index + 1}`, `台账第 ${index + 1} 册`) : undefined,
      ),
    ),
  ];
}

export function timelineView(events: Event[]): Content {
  const dated = events.flatMap(([timestamp, what]) => (timestamp ? { timestamp, what } : []));
  dated.sort((a, b) => Date.parse(a.timestamp) - Date.parse(b.timestamp));
  return (
    dated.length > 0 &&
    fold(
      t('Timeline', '时间线'),
      h(
        'ol',
        { class: 'timeline' },
        dated.map(({ timestamp, what }) => h('li', {}, time(timestamp), h('span', {}, what))),
      ),
    )
  );
}
