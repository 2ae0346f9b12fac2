import { expect, test } from '@jest/globals';
import { deploy } from '../harness/blog.js';
import { startBrowser } from '../harness/browser.js';
import { REPOSITORY } from '../harness/github-api.js';
import { CHROMIUM, describeWith, testOnRealParts } from '../harness/needs.js';
import { ALICE, pathOf, post, startBlog } from '../harness/recorded.js';
import { checkIn, said } from '../harness/reports.js';
import { readFiles, writeFiles } from '../harness/scratch.js';
import { startSigstore } from '../harness/sigstore.js';
import { postPage, textOn } from './pages.js';

const PAGE = `${pathOf('bridges')}.html`;

async function published(rules = {}) {
  const [blog, sigstore] = [await startBlog(rules), await startSigstore()];
  await blog.action(
    blog.push(ALICE, post('bridges', 'true', '\n\nIt cost 41 million.')),
    sigstore.job(),
  );
  const { url, out } = await deploy(blog, sigstore);
  const trust = ['--trusted-root', sigstore.rootFile, '--repository', `${REPOSITORY}@main`];
  const browser = await (await startBrowser()).newPage();
  return {
    blog,
    out,
    browser,
    alter: () => writeFiles(out, { [PAGE]: String(readFiles(out)[PAGE]).replace('41 m', '14 m') }),
    /** What the verify page, `verify URL` and the scheduled watch say. */
    async fronts() {
      await browser.goto(url + PAGE);
      await browser.click('.ai-label a');
      const verdict = await browser.getAttribute('[data-verdict]', 'data-verdict');
      const byPost = (await blog.verify({}, [url + PAGE, ...trust])).report;
      const byVerifyPage = (await blog.verify({}, [browser.url(), ...trust])).report;
      const watched = (await blog.reverify(sigstore.job({ 'published-url': `${url}audit/` })))
        .report;
      const reports = [byPost, byVerifyPage, watched];
      return {
        verdicts: [verdict, ...reports.map((report) => report.verdict)],
        words: [
          await browser.innerText('[data-verdict]'),
          ...reports.map((report) => said(checkIn(report, 'page_match'))),
        ],
      };
    },
  };
}

const CAVEATS = 'PASS_WITH_CAVEATS';

describeWith('Chromium', CHROMIUM)('page_match', () => {
  test('a page that is altered after the build is a caveat on every front, which quotes the source', async () => {
    const { fronts, alter, browser, blog } = await published();
    expect((await fronts()).verdicts).toEqual(Array(4).fill('PASS'));
    expect(await browser.getAttribute('text=Read the article', 'href')).toContain(PAGE);
    alter();
    expect(await fronts()).toEqual({
      verdicts: Array(4).fill(CAVEATS),
      words: Array(4).fill(expect.stringContaining('“It cost 41 million.”')),
    });
    expect(blog.api.issues()).toEqual([]);
  });

  test('with no source published, readers are told what was not checked, and the watch still compares', async () => {
    const { fronts, alter, browser } = await published({ 'publish-sources': false });
    const { verdicts, words } = await fronts();
    expect(verdicts).toEqual([CAVEATS, CAVEATS, CAVEATS, 'PASS']);
    expect(words[0]).toMatch(/does not publish the source[^]*“The page that you read”/);
    expect(await browser.innerText('main')).toContain('@author-a answers for it');
    alter();
    expect((await fronts()).words[3]).toContain('“It cost 41 million.”');
  });
});

testOnRealParts(
  'the Action labels a deploy that runs before the bot, and the next one names the author',
  async () => {
    const blog = await startBlog();
    const deployed = async (event, inputs = {}) => {
      const before = (workspace) =>
        writeFiles(workspace, { 'public/b.html': postPage('On bridges', textOn('bridges')) });
      const run = await blog.action(event, { inputs: { 'site-dir': 'public', ...inputs }, before });
      return { ...run, page: String(readFiles(run.workspace)['public/b.html']) };
    };
    const push = blog.push(ALICE, { ...post('bridges'), ...post('tunnels') });
    const early = await deployed(push);
    expect([early.code, blog.recorded()]).toEqual([0, []]);
    expect(early.page).toMatch(/AI-generated(?!.*answers for it)/);
    expect(early.stdout).toMatch(/No page shows.*tunnels[^]*Labelled 1 page/);

    await blog.action(push);
    const later = await deployed({ ...blog.pushEvent(), name: 'workflow_run' });
    expect(later.page).toContain('@author-a</bdi> answers for it');
    for (const inputs of [{ 'site-dir': 'nowhere' }, { mode: 'check' }])
      expect((await deployed(push, inputs)).code).toBe(1);
  },
);
