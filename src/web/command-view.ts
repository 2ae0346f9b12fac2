import { DEFAULT_POLICY } from '../checks/engine/policy.js';
import type { Folder } from '../core/folder.js';
import type { CheckResult } from '../core/results.js';
import { shellWord } from '../core/words.js';
import { hasLedger } from '../evidence/ledger/location.js';
import type { BuildRecord, SiteSettings } from '../flows/reader/site-data.js';
import { isAttestation } from '../manifest/layout.js';
import { fold, h } from './dom.js';
import { t } from './language.js';

/** Where the page takes the publisher's word on this article, and the program does not. */
function differences(
  record: BuildRecord,
  settings: SiteSettings,
  files: Folder,
  results: readonly CheckResult[],
): string[] {
  const isSigned = record.isSigned ?? [...files.entries.keys()].some(isAttestation);
  return [
    results.some(({ required, waived }) => required && !waived) &&
      t(
        'This publication requires a check that did not pass here. The program does not require it, and so can pass the article.',
        '本刊要求的某项检查在这里没有通过。程序没有这项要求，因此可能判为通过。',
      ),
    settings.waivers.some(({ article }) => article === record.id) &&
      t(
        'The publisher has waived a check of this article. The program knows no waivers, and fails what this page shows as a caveat.',
        '出版方豁免了本文的某项检查。程序不认豁免，本页显示为保留的那一项会判为未通过。',
      ),
    record.verifiedAt !== undefined &&
      !isSigned &&
      t(
        'The receipt is not signed through Sigstore. The program makes that a caveat.',
        '回执没有通过 Sigstore 签名，程序会将此列为保留。',
      ),
    ((settings.publisherKeys.length > 0 && hasLedger(files)) || settings.providers.length > 0) &&
      t(
        'This page trusts the keys that the site lists. The program has only those that you give it with --config. Without them, a ledger or a model’s signature is a caveat, and no key counts as revoked.',
        '本页信任本站列出的密钥，程序只认你用 --config 提供的密钥。没有这些密钥时，台账或模型的签名会列为保留，也不会有密钥被视为已吊销。',
      ),
    settings.agreements.some(([name, hash]) => DEFAULT_POLICY.agreements.get(name) !== hash) &&
      t(
        'The site has a publishing agreement of its own, which the program cannot confirm.',
        '本站有自己的发布协议，程序无法确认。',
      ),
    record.checks.some(
      ({ status, waived, unchecked, required }) =>
        status !== 'pass' && !waived && !unchecked && !required,
    ) &&
      t(
        'The build of this site found something that the served files may not show.',
        '生成本站时发现的问题，单凭网站提供的文件未必看得出来。',
      ),
  ].filter((line) => line !== false);
}

export function commandView(
  record: BuildRecord,
  settings: SiteSettings,
  files: Folder,
  results: readonly CheckResult[],
): HTMLElement {
  const { repository, branch } = settings.home ?? {};
  const home = repository && (branch ? `${repository}@${branch}` : repository);
  const words = [
    shellWord(new URL('.', location.href).href),
    // Windows' own shell knows no single quotes, and an `@` needs none.
    home && `--repository ${/^[\w./@-]+$/.test(home) ? home : shellWord(home)}`,
  ];
  const lines = differences(record, settings, files, results);
  return fold(
    t('Check it without this page', '不借助本页自行查验'),
    h(
      'p',
      {},
      t(
        'This page comes from the publisher. With the ai-audit program, your own machine checks the files that the site serves:',
        '本页由出版方提供。安装 ai-audit 后，可以在你自己的电脑上查验网站提供的文件：',
      ),
    ),
    h('pre', { class: 'command' }, `ai-audit verify ${words.filter(Boolean).join(' ')}`),
    home &&
      h(
        'p',
        {},
        t(
          'The repository’s name is this site’s word. Compare it with one that you trust.',
          '仓库名称是本站自己给出的，请与你信任的来源核对。',
        ),
      ),
    h(
      'p',
      {},
      t(
        'The program asks services that a browser cannot. It skips what takes the whole publication, such as whether the id is unique. It uses none of this site’s own rules, such as the checks that it requires or its copy of Sigstore’s keys.',
        '程序能查询浏览器查不到的服务，但会跳过需要整个刊物才能完成的检查，例如编号是否唯一。它也不采用本站自己的规则，例如本站要求必须通过的检查和本站所存的 Sigstore 密钥。',
      ),
      lines.length > 0 &&
        t(' For this article, its verdict can differ:', '就本文而言，它的结论可能不同：'),
    ),
    lines.length > 0 &&
      h(
        'ul',
        { class: 'differences' },
        lines.map((line) => h('li', {}, line)),
      ),
  );
}
