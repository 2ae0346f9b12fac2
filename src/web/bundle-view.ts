import { ledgerValid } from '../checks/ledger-valid.js';
import type { CheckResult } from '../core/results.js';
import { BUNDLE_CAVEATS, REVOKED, type BundleResult } from '../evidence/ledger/bundle.js';
import type { BundleCheckName } from '../evidence/ledger/check-run.js';
import { standingOf, type IndexEntry } from '../flows/reader/site-data.js';
import { fold, h, notice, type Content } from './dom.js';
import { t } from './language.js';
import { ledgerEvents, timelineView } from './timeline-view.js';
import { mark, STANDING_NAMES, STATUSES, verdictBanner } from './verdict-view.js';

const CHECK_WORDS: Record<BundleCheckName, [title: string, failure: string]> = {
  bundle_integrity: t(
    ['Files', 'The bundle’s files are not as its own list of them says.'],
    ['文件', '证据包中的文件与它自己的文件清单不符。'],
  ),
  policy_validity: t(
    ['Signed list of hashes', 'The list of the article’s hashes is not as it was signed.'],
    ['已签名的哈希清单', '文章的哈希清单与签名时不一致。'],
  ),
  receipt_signatures: t(
    ['Signatures of the records', 'A record’s signature does not hold.'],
    ['记录的签名', '有一条记录的签名无效。'],
  ),
  receipt_hashes: t(
    ['Hashes of the records', 'A record does not match its own hash.'],
    ['记录的哈希', '有一条记录与它自己的哈希不符。'],
  ),
  chain_continuity: t(
    ['Order of the records', 'The records do not form one unbroken chain.'],
    ['记录的顺序', '各条记录没有连成一条完整的链。'],
  ),
  policy_consistency: t(
    ['One list for all records', 'A record is about another list of hashes.'],
    ['记录针对同一份清单', '有一条记录针对的是另一份哈希清单。'],
  ),
  required_events: t(
    ['Required records', 'A record that every bundle has is missing.'],
    ['必备的记录', '缺少一条证据包必备的记录。'],
  ),
};

const CAVEAT_WORDS = new Map([
  [
    BUNDLE_CAVEATS.drift,
    t(
      'Its last record says that the article no longer verified.',
      '最后一条记录表明，文章当时已不再通过查验。',
    ),
  ],
  [
    BUNDLE_CAVEATS.expired,
    t(
      'Its signed list of hashes had expired by its last record.',
      '写入最后一条记录时，已签名的哈希清单已经过期。',
    ),
  ],
  [
    BUNDLE_CAVEATS.systemFiles,
    t(
      'It has been unpacked, and a system has added files such as .DS_Store. Those were left out.',
      '它曾被解压，系统在其中添加了 .DS_Store 之类的文件。这些文件已略去。',
    ),
  ],
]);

const BY_REVOKED_KEY = t(
  'It is signed with a key that this site has revoked.',
  '它的签名密钥已被本站吊销。',
);

const BY_UNLISTED_KEY = t(
  'It is signed with a key that this site does not list as its own. Anyone can make such a bundle, and put any article’s id in it.',
  '它的签名密钥不在本站公布的密钥之列。任何人都能制作这样的证据包，并写上任意文章的编号。',
);

const OTHER_LAYOUT = t(
  'That looks like an evidence bundle, but is laid out in a way that this page cannot read. Nothing in it was checked.',
  '这看起来是证据包，但本页无法读取它的结构，因此没有查验其中的任何内容。',
);

const wordsOf = ({ name }: CheckResult) => CHECK_WORDS[name as BundleCheckName];

const detail = (message: string): HTMLElement => h('p', { class: 'quiet', lang: 'en' }, message);

const failureOf = (check: CheckResult): Content => [
  check.message.endsWith(REVOKED) ? BY_REVOKED_KEY : wordsOf(check)[1],
  detail(check.message),
];

/** Which article the bundle is about is its own word, and the banner says what that is worth. */
function heading(fileName: string, subject: string | undefined, entry: IndexEntry | undefined) {
  const named: Content = entry
    ? [
        t('It names the article ', '它所指的文章是 '),
        h(
          'a',
          { href: `verify/${subject ?? ''}/`, lang: entry.language },
          h('bdi', {}, entry.title),
        ),
      ]
    : subject === undefined
      ? t('No article’s id could be read from it.', '未能从中读出文章的编号。')
      : [
          t('It names an article that this site does not have: ', '它所指的文章不在本站：'),
          h('code', {}, subject),
        ];
  return [
    h('h2', { class: 'title' }, t('Evidence bundle: ', '证据包：'), h('bdi', {}, fileName)),
    h('p', { class: 'subject' }, named),
  ];
}

const checkList = (checks: readonly CheckResult[]): HTMLElement =>
  h(
    'ul',
    { class: 'checks' },
    checks.map((check) =>
      h(
        'li',
        { class: check.status, 'data-check': check.name, 'data-status': check.status },
        mark(check.status),
        h(
          'div',
          {},
          h('b', {}, wordsOf(check)[0]),
          ' ',
          h('span', { class: 'word' }, STATUSES[check.status][1]),
        ),
      ),
    ),
  );

export function bundleView(
  fileName: string,
  result: BundleResult,
  entries: readonly IndexEntry[],
): Content {
  const { verdict, checks, caveats, signers } = result;
  const failed = checks.filter(({ status }) => status === 'fail');
  if (result.unread) return notice(OTHER_LAYOUT, ...failed.map(({ message }) => message));
  // Each caveat that has no words of its own names a signer.
  const isOwn = caveats.every((caveat) => CAVEAT_WORDS.has(caveat));
  const reasons =
    verdict === 'FAIL'
      ? failed.map(failureOf)
      : [...new Set(caveats.map((caveat) => CAVEAT_WORDS.get(caveat) ?? BY_UNLISTED_KEY))];
  const subject = result.subject_name;
  const entry = subject === undefined ? undefined : entries.find(({ id }) => id === subject);
  const standing = entry ? standingOf(entry.verdict, entry.receipted) : undefined;
  // Neither's green may be taken for a verdict on the other.
  const isAmiss = standing !== undefined && !standing.startsWith('PASS');
  const isSound = verdict === 'PASS';
  return [
    heading(fileName, subject, entry),
    verdictBanner(
      { verdict: isSound && isAmiss ? 'PASS_WITH_CAVEATS' : verdict, receipted: isOwn },
      verdict !== 'FAIL' &&
        h(
          'p',
          {},
          isOwn
            ? t(
                'The bundle is intact, and is signed with this site’s key.',
                '证据包完好，并由本站的密钥签名。',
              )
            : t('The bundle is intact.', '证据包完好。'),
        ),
      reasons.length > 0 &&
        h(
          'ul',
          {},
          reasons.map((reason) => h('li', {}, reason)),
        ),
      h(
        'p',
        {},
        t(
          'This result is for the bundle alone. It holds hashes and no text, so no article’s text was checked, and it may be of an earlier version.',
          '这个结论只针对证据包。证据包只含哈希，不含正文，因此没有查验任何文章的正文；它针对的也可能是较早的版本。',
        ),
      ),
      standing &&
        (isSound || isAmiss) &&
        h(
          'p',
          {},
          t(
            `This site lists the article itself as “${STANDING_NAMES[standing]}”.`,
            `本站将文章本身列为“${STANDING_NAMES[standing]}”。`,
          ),
        ),
    ),
    verdict !== 'FAIL' && [
      h(
        'p',
        {},
        t(
          ledgerValid.proves,
          '完好的台账证明签名者见过这些文件和这份回执，但不能证明文章属实，也不能证明之后的记录未被删去。',
        ),
      ),
      signers.map((signer) => h('p', {}, t('Signed by ', '签名者：'), h('code', {}, signer))),
      timelineView(ledgerEvents(result.events)),
    ],
    fold(t(`All ${checks.length} checks`, `全部 ${checks.length} 项检查`), checkList(checks)),
  ];
}
