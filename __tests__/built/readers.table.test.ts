import { beforeAll, expect, test } from '@jest/globals';
import { deploy } from '../harness/blog.js';
import { startBrowser } from '../harness/browser.js';
import { REPOSITORY } from '../harness/github-api.js';
import { CHROMIUM, describeWith, testOnRealParts } from '../harness/needs.js';
import { ALICE, BOB, pathOf, post, startBlog } from '../harness/recorded.js';
import { checkIn, namesWith, said } from '../harness/reports.js';
import { cli } from '../harness/process.js';
import { readFiles, writeFiles } from '../harness/scratch.js';
import { startSigstore, type Sigstore } from '../harness/sigstore.js';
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
    url,
    trust,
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

  test.each([{}, { 'publish-sources': false }])(
    'one that is altered before it is labelled is a caveat from the build, which quotes nothing: %j',
    async (rules) => {
      const { alter, blog, browser, out, url, trust } = await published(rules);
      alter();
      const { stdout, stderr } = await cli(['site', '--offline', '--into', out, ...trust], {
        cwd: blog.repo.clone(),
      });
      expect(stdout + stderr).toContain('1 article: 1 passed with caveats');
      const built = readFiles(out);
      const [{ id, verdict }] = JSON.parse(String(built['audit/articles.json']));
      expect(verdict).toBe(CAVEATS);
      expect(String(built[`audit/verify/${id}/badge.svg`])).toContain('with caveats');
      expect(Object.values(built).filter((bytes) => bytes.includes('41 million'))).toEqual([]);
      await browser.goto(`${url}audit/verify/${id}/`);
      expect(await browser.innerText('[data-verdict]')).toContain(
        'the source had text that the published page did not show',
      );
    },
  );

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

describeWith('Chromium', CHROMIUM)("a bot's record, on the page and by its address", () => {
  let blog: Awaited<ReturnType<typeof startBlog>>, sigstore: Sigstore, browser;
  const RECIPE = '{model: m, recipe: essay.txt}';

  async function read(name: string, change = {}) {
    const { url, out } = await deploy(blog, sigstore);
    writeFiles(out, change);
    await browser.goto(`${url}${pathOf(name)}.html`);
    await browser.click('.ai-label a');
    const verdict = await browser.getAttribute('[data-verdict]', 'data-verdict');
    const trust = ['--trusted-root', sigstore.rootFile, '--repository', `${REPOSITORY}@main`];
    const { report } = await blog.verify({}, [browser.url(), ...trust]);
    return { verdicts: [verdict, report.verdict], text: await browser.textContent('main'), report };
  }

  beforeAll(async () => {
    [blog, sigstore] = [await startBlog(), await startSigstore()];
    browser = await (await startBrowser()).newPage();
    const first = { ...post('bridges'), ...post('tunnels', RECIPE), 'essay.txt': 'Write.' };
    await blog.action(blog.push(ALICE, first), sigstore.job());
    await blog.action(blog.push(BOB, post('bridges', 'true', ' Edited.')), sigstore.job());
    blog.push(ALICE, post('roads'));
  });

  test("another's edit is never said to be the author's", async () => {
    const { verdicts, text, report } = await read('bridges');
    expect(verdicts).toEqual(['PASS', 'PASS']);
    expect(text).toMatch(/submitted by @author-b[^]*another account submitted this version/);
    expect(text).not.toContain('is the one that submitted it');
    expect(said(checkIn(report, 'github_oauth_match'))).toContain('"author-b" submitted');
  });

  test('a source that is not served is missing, and nothing else is blamed', async () => {
    const source = `audit/${pathOf('bridges')}/bridges.md`;
    const { verdicts, text, report } = await read('bridges', { [source]: null });
    expect([verdicts, namesWith('fail', report)]).toEqual([
      ['FAIL', 'FAIL'],
      ['content_hash_match'],
    ]);
    expect(text).toContain('The text that the manifest describes is missing.');
    expect(text).not.toMatch(/passage|Do not rely/);
    expect(checkIn(report, 'content_hash_match').hint).toContain('does not serve it');
  });

  test('one that is not yet recorded is not asked for a signature', async () => {
    const { text, report } = await read('roads');
    expect(text).not.toMatch(/signature/i);
    expect(namesWith('warn', report)).toEqual(['github_oauth_match', 'verifier_untouched']);
  });

  test('a repository that is made private is a caveat, also once the site is built again', async () => {
    expect(blog.record('tunnels').skill.entry_file).toBe('essay.txt');
    blog.repo.behaviour.private = true;
    const { verdicts, text } = await read('tunnels');
    expect([...verdicts, (await blog.reverify(sigstore.job())).report.verdict]).toEqual(
      Array(3).fill(CAVEATS),
    );
    expect(text).toMatch(/a browser cannot tell which[^]*@author-a answers for it/);
    expect(text).not.toContain('anyone could read');
    expect(blog.api.issues()).toEqual([]);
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
