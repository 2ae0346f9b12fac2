import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { keyOf, SKILL_TEXT, WITH_KEY } from '../harness/articles.js';
import { deploy } from '../harness/blog.js';
import { ALICE, post, startBlog } from '../harness/recorded.js';
import { hostFolder, startBrowser } from '../harness/browser.js';
import { REPOSITORY } from '../harness/github-api.js';
import { CHROMIUM, describeWith } from '../harness/needs.js';
import { cli } from '../harness/process.js';
import { scratch } from '../harness/scratch.js';
import { startSigstore, type Sigstore } from '../harness/sigstore.js';
import { CONFIG, startWorld, type World } from '../harness/world.js';

describeWith('Chromium', CHROMIUM)('the command that a verify page shows', () => {
  let browser, raw, world: World, sigstore: Sigstore;
  const HOME = `repository: ${REPOSITORY}@main\n`;

  /** Builds the site as the repository stands, reads the page, and runs its command word for word. */
  async function compare({ manifest }, ...flags: string[]) {
    const out = join(scratch(), 'site');
    const trust = ['--trusted-root', sigstore.rootFile];
    const mirror = ['--mirror', `https://raw.githubusercontent.com/=${raw.url}`];
    await cli(['site', '--out', out, ...world.networkFlags, ...mirror, ...trust, ...flags], {
      cwd: world.repo.clone(),
      env: world.env,
    });
    return compareAt(`${(await hostFolder(out)).url}verify/${manifest.article.id}/`, world);
  }

  async function compareAt(address: string, { verify }: Pick<World, 'verify'>) {
    const page = await browser.newPage();
    await page.goto(address);
    const shown = await page.getAttribute('[data-verdict]', 'data-verdict');
    const [program, command, ...words] = (await page.textContent('.command')).split(' ');
    expect([program, command]).toEqual(['ai-audit', 'verify']);
    // All that is added leads to the fakes of GitHub and Sigstore.
    const { report } = await verify({}, [...words, '--trusted-root', sigstore.rootFile]);
    const said = await page.locator('.differences li').allTextContents();
    await page.close();
    return [shown, report.verdict, said];
  }

  async function publish(name: string, job = sigstore.job()) {
    const article = world.article(name);
    world.land('author-a', article.files);
    await world.receipt(job);
    return article;
  }

  beforeAll(async () => {
    [world, browser, sigstore] = await Promise.all([startWorld(), startBrowser(), startSigstore()]);
    raw = await hostFolder(
      scratch({ [`example/survey-skill/${world.skillCommit}/SKILL.md`]: SKILL_TEXT }),
    );
    world.repo.commit({ [CONFIG]: HOME });
  });

  test("gives the page's verdict, green or red", async () => {
    const article = await publish('finance/signed');
    expect(await compare(article)).toEqual(['PASS', 'PASS', []]);
    for (const other of ['stranger/journal@main', `${REPOSITORY}@trunk`])
      expect((await compare(article, '--repository', other)).slice(0, 2)).toEqual(['FAIL', 'FAIL']);
  });

  test('also for a post that the bot has recorded', async () => {
    const blog = await startBlog();
    await blog.action(blog.push(ALICE, post('bridges', 'true')), sigstore.job());
    const { url, out } = await deploy(blog, sigstore, ['--repository', `${REPOSITORY}@main`]);
    const [id] = readdirSync(join(out, 'audit/verify'));
    expect(await compareAt(`${url}audit/verify/${id}/`, blog)).toEqual(['PASS', 'PASS', []]);
  });

  test('or the page says why not: a receipt that is not signed', async () => {
    expect(await compare(await publish('finance/unsigned', {}))).toEqual([
      'PASS',
      'PASS_WITH_CAVEATS',
      [expect.stringContaining('not signed through Sigstore')],
    ]);
  });

  test("the site's keys", async () => {
    world.repo.commit({ [CONFIG]: `${HOME}publisher-keys: [${keyOf('publisher').publicKey}]` });
    expect(await compare(await publish('finance/ledger', sigstore.job(WITH_KEY)))).toEqual([
      'PASS',
      'PASS_WITH_CAVEATS',
      [expect.stringContaining('the keys that the site lists')],
    ]);
  });

  test('a requirement', async () => {
    const article = await publish('finance/required');
    world.repo.commit({ [CONFIG]: `${HOME}require: [transcript_match]` });
    const [shown, given, said] = await compare(article);
    world.repo.commit({ [CONFIG]: HOME });
    expect([shown, given, said]).toEqual([
      'FAIL',
      expect.stringMatching(/^PASS/),
      expect.arrayContaining([expect.stringContaining('The program does not require it')]),
    ]);
    expect(String(said)).not.toContain('The build of this site found');
  });

  test('a waiver', async () => {
    const article = await publish('finance/waived');
    const waiver = {
      article: article.manifest.article.id,
      checks: ['skill_repo_public'],
      reason: 'Taken down',
    };
    world.repo.commit({ [CONFIG]: `${HOME}waivers: ${JSON.stringify([waiver])}` });
    world.skill.behaviour.private = true;
    expect(await compare(article)).toEqual([
      'PASS_WITH_CAVEATS',
      'FAIL',
      [expect.stringContaining('knows no waivers')],
    ]);
  });
});
