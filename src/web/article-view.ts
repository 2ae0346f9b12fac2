import { openEsplora } from '../adapters/bitcoin/esplora.js';
import { openRawFiles } from '../adapters/browser/raw-files.js';
import { createHttp } from '../adapters/http/client.js';
import { Outage } from '../core/errors.js';
import { encodePath } from '../core/paths.js';
import type { CheckResult, Verdict } from '../core/results.js';
import { readArticle, type ReadingRequest } from '../flows/reader/read-article.js';
import { policyOfSite, type SiteSettings } from '../flows/reader/site-data.js';
import { contentPathOf } from '../manifest/layout.js';
import { answersView } from './answers-view.js';
import { h, section, time, type Content } from './dom.js';
import { aicpmView, articleEvents, timelineView } from './evidence-view.js';
import { checkList, reasons } from './results-view.js';
import { verdictBanner } from './verdict-view.js';

const TIMEOUT_SECONDS = 8;

const MEANINGS: Record<Verdict, string> = {
  PASS: 'The files are exactly those that the author put their name to.',
  PASS_WITH_CAVEATS: 'Nothing was found wrong, but not everything could be confirmed.',
  INCONCLUSIVE: 'Something could not be read, so there is no answer either way. Try again later.',
  FAIL: 'Do not rely on what this article says about its origin.',
};

/** Checks an article, and shows the result. `base` is where it is served, if it is. */
export async function articleView(
  request: Pick<ReadingRequest, 'path' | 'files' | 'served'>,
  settings: SiteSettings,
  base?: URL,
): Promise<Content> {
  const http = createHttp(TIMEOUT_SECONDS);
  const network = {
    skills: openRawFiles(http, settings.mirrors),
    bitcoin: openEsplora(settings.esploraUrl, http),
    keys: { findKey: () => Promise.reject(new Outage('GitHub does not let a browser read these')) },
  };
  const reading = await readArticle({ ...request, policy: policyOfSite(settings), network });
  const { verdict, manifest, checked, fromReceipt, fromBuild, aicpm } = reading;
  const { title = request.path, subtitle, language } = manifest?.article ?? {};
  const content =
    manifest && request.files.entries.has(contentPathOf(manifest))
      ? contentPathOf(manifest)
      : undefined;
  const note = manifest?.generation.reproducibility_note;
  const group = (source: string, heading: string, about: Content, checks: CheckResult[]): Content =>
    checks.length > 0 &&
    h(
      'section',
      { 'data-source': source },
      h('h2', {}, heading),
      h('p', { class: 'quiet' }, about),
      checkList(checks),
    );

  return [
    h(base ? 'h1' : 'h2', { class: 'title', lang: language, dir: 'auto' }, title),
    subtitle && h('p', { class: 'subtitle', lang: language, dir: 'auto' }, subtitle),
    verdictBanner(
      verdict,
      h('p', {}, MEANINGS[verdict]),
      reasons([...checked, ...fromReceipt, ...fromBuild]),
    ),
    manifest &&
      answersView(manifest, reading, {
        articleUrl:
          base && content && reading.source === undefined
            ? new URL(encodePath(content), base).href
            : undefined,
        editor: settings.editor,
        accountsUrl: settings.accountsUrl,
      }),
    manifest &&
      section(
        'The author’s note on how it was made',
        note
          ? h('blockquote', { dir: 'auto' }, note)
          : h('p', { class: 'quiet' }, 'The author left none.'),
      ),
    reading.source !== undefined &&
      section(
        'The source that was checked',
        h(
          'p',
          {},
          'The publisher built the page that you read from this text. The checks cover this text, and not what the build added or changed.',
        ),
        h('pre', { class: 'source', tabindex: '0', dir: 'auto' }, reading.source),
      ),
    aicpm && aicpmView(aicpm),
    manifest && timelineView(articleEvents(manifest, reading)),
    group(
      'browser',
      'Checked in your browser just now',
      base ? 'On the files as they are served at this moment.' : 'On the files that you gave it.',
      checked,
    ),
    group(
      'receipt',
      'What only the receipt says',
      'A browser cannot repeat these. They are the publication’s word.',
      fromReceipt,
    ),
    group(
      'build',
      'Checked when this site was built',
      ['Also the publication’s word, as of ', time(settings.builtAt), '.'],
      fromBuild,
    ),
  ];
}
