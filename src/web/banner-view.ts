import { PAGE_MATCH, SITE_RECORD } from '../core/results.js';
import type { Reading } from '../flows/reader/read-article.js';
import { standingOf, type Standing } from '../flows/reader/site-data.js';
import { resultIn, resultsOf, stateOfFiles } from '../flows/reader/witnesses.js';
import { h, siteUrl, type Content } from './dom.js';
import { t } from './language.js';
import { sentenceOf } from './result-words.js';
import { reasons } from './results-view.js';
import { verdictBanner } from './verdict-view.js';

function aboutPass({ checked, account }: Reading): string {
  if (checked.some(({ fact }) => fact === 'extras'))
    return t(
      'The files that the manifest lists are exactly those that the publication accepted. Nothing vouches for the notes beside them.',
      '来源清单列出的文件与刊物接受的完全一致，随附的说明文件则无人担保。',
    );
  return account.keptByBot
    ? t(
        'The source file is exactly the one that the publication recorded.',
        '源文件与刊物记录的完全一致。',
      )
    : t(
        'The files are exactly those that the author put their name to.',
        '这些文件与作者署名担保的完全一致。',
      );
}

async function troubleView(
  reading: Reading,
  standing: Exclude<Standing, 'PASS'>,
): Promise<Content> {
  const { leadOf, OVER_HTTP } = await import('./trouble-words.js');
  const results = resultsOf(reading);
  const lead = leadOf(standing, results, {
    hasReceipt: reading.manifest?.verifier !== undefined,
    areFilesIntact: stateOfFiles(reading) === 'intact',
  });
  const isOverHttp =
    !isSecureContext &&
    results.some(({ name, unchecked, fact }) => name === 'attestation_valid' && unchecked && !fact);
  return [
    h('p', {}, lead),
    comparisonView(reading),
    reasons(results.filter(({ name }) => name !== SITE_RECORD)),
    isOverHttp && h('p', {}, OVER_HTTP),
  ];
}

/** For a dropped folder this is the first question, whatever else was found. */
function comparisonView(reading: Reading): Content {
  const [compared, id] = [resultIn(reading, SITE_RECORD), reading.original?.row.id];
  const words = t('See this site’s page for that article.', '查看本站上这篇文章的查验页面。');
  return (
    compared &&
    h(
      'p',
      {},
      sentenceOf(compared),
      id && [t(' ', ''), h('a', { href: siteUrl(`verify/${id}/`).href }, words)],
    )
  );
}

/** The verdict on an article, what it comes to, and why. */
export async function bannerView(reading: Reading): Promise<Content> {
  const { verdict, account } = reading;
  const standing = standingOf(verdict, account.receipted);
  const page = resultIn(reading, PAGE_MATCH);
  return verdictBanner(
    { verdict, receipted: account.receipted },
    standing === 'PASS'
      ? [
          h('p', {}, aboutPass(reading)),
          page && h('p', {}, sentenceOf(page)),
          comparisonView(reading),
        ]
      : await troubleView(reading, standing),
  );
}
