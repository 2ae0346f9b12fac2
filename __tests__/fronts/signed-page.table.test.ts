import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { signKeyless } from '../../src/adapters/sigstore/sign.js';
import { SKILL_TEXT, statementPath } from '../harness/articles.js';
import { hostFolder, startBrowser } from '../harness/browser.js';
import { REPOSITORY } from '../harness/github-api.js';
import { CHROMIUM, describeWith } from '../harness/needs.js';
import { cli } from '../harness/process.js';
import { readFiles, scratch, type Files } from '../harness/scratch.js';
import { startSigstore, tokenOf, type Sigstore } from '../harness/sigstore.js';
import { CONFIG, startWorld } from '../harness/world.js';

describeWith('Chromium', CHROMIUM)('the page, for readers', () => {
  let browser, built, signed, loose, sigstore: Sigstore;

  async function visit({ manifest }, { change = {} as Files, locale = 'en-GB' } = {}) {
    const site = await hostFolder(scratch({ ...built, ...change }));
    const page = await browser.newPage({ locale, viewport: { width: 360, height: 740 } });
    await page.goto(`${site.url}verify/${manifest.article.id}/`);
    return { page, site, verdict: await page.getAttribute('[data-verdict]', 'data-verdict') };
  }

  beforeAll(async () => {
    const world = await startWorld();
    [browser, sigstore] = await Promise.all([startBrowser(), startSigstore()]);
    signed = world.article('finance/signed');
    loose = world.article('finance/loose', {
      page: '<script src="https://cdn.example/chart.js"></script>',
      skill: { skill_md_sha256: undefined },
    });
    world.repo.commit({ [CONFIG]: `repository: ${REPOSITORY}@main` });
    world.land('author-a', signed.files);
    await world.receipt(sigstore.job());
    world.land('author-a', loose.files);
    await world.receipt();
    const raw = await hostFolder(
      scratch({ [`example/survey-skill/${world.skillCommit}/SKILL.md`]: SKILL_TEXT }),
    );
    const out = join(scratch(), 'site');
    const flags = [
      ...world.networkFlags,
      '--mirror',
      `https://raw.githubusercontent.com/=${raw.url}`,
      '--trusted-root',
      sigstore.rootFile,
    ];
    await cli(['site', '--out', out, ...flags], { cwd: world.repo.clone(), env: world.env });
    built = readFiles(out);
  });

  test('a signed receipt names the repository, the workflow and the time, and only it loads Sigstore', async () => {
    const [first, second] = [await visit(signed), await visit(loose)];
    expect([first.verdict, await first.page.innerText('.card:last-child')]).toEqual([
      'PASS',
      expect.stringMatching(
        /workflow receipts.yml of example\/journal signed the receipt, and a public log recorded that on 20\d\d-\d\d-\d\d \d\d:\d\d UTC/,
      ),
    ]);
    expect(
      [first, second].map(({ site }) =>
        site.requests.some(({ path }) => /sigstore-browser|trusted-root.json/.test(path)),
      ),
    ).toEqual([true, false]);
  });

  test("a fork's signature, or one with another time, is red and names no signer", async () => {
    const statement = `${signed.folder}/${statementPath(signed.manifest)}`;
    const path = statement.replace('intoto', 'sigstore');
    const forks = await signKeyless(built[statement], tokenOf({ repository: 'stranger/journal' }), {
      fulcioUrl: sigstore.url,
      rekorUrl: sigstore.url,
      timeoutSeconds: 20,
    });
    const backdated = String(built[path]).replace(/(?<="integratedTime": ")\d+/, (time) =>
      String(Number(time) + 1),
    );
    for (const [forged, words] of [
      [forks, "not the publication's own"],
      [backdated, 'does not verify'],
    ] as const) {
      const { page, verdict } = await visit(signed, { change: { [path]: forged } });
      expect([verdict, await page.innerText('[data-verdict] li')]).toEqual([
        'FAIL',
        expect.stringContaining(words),
      ]);
      expect(await page.innerText('.answers')).not.toContain('signed the receipt');
    }
    const unsigned = await visit(signed, { change: { [path]: null } });
    expect([unsigned.verdict, await unsigned.page.innerText('.answers')]).toEqual([
      'PASS_WITH_CAVEATS',
      expect.stringContaining('The receipt says'),
    ]);
    expect((await visit(signed, { change: { 'trusted-root.json': null } })).verdict).toBe(
      'PASS_WITH_CAVEATS',
    );
  });

  test('it says each caveat in a plain sentence, and folds the rest away', async () => {
    const { page } = await visit(loose);
    expect(await page.locator('[data-verdict] li').allInnerTexts()).toEqual([
      expect.stringContaining('no fingerprint'),
      expect.stringContaining('scripts, images or other files that no fingerprint covers'),
    ]);
    expect(await page.innerText('body')).not.toMatch(/sha256|cdn\.example|Passed/);
    await page.click('[data-verdict] summary');
    await page.getByText(/^All \d+ checks/).click();
    expect(await page.innerText('body')).toMatch(/skill_md_sha256[^]*cdn\.example[^]*Passed/);
  });

  test("it is in Chinese by the browser's language, and the switch is remembered", async () => {
    const { page, site } = await visit(loose, { locale: 'zh-CN' });
    for (const summary of await page.locator('.fold > summary').all()) await summary.click();
    const shown = (await page.innerText('body')).replace(
      /On finance\/loose|ai-audit verify \S+/g,
      '',
    );
    expect([
      await page.getAttribute('html', 'lang'),
      shown.match(/[a-z]+ [a-z]+ [a-z]+/gi),
    ]).toEqual(['zh-CN', null]);
    expect([shown, await page.evaluate('document.documentElement.scrollWidth')]).toEqual([
      expect.stringMatching(/查验通过，但有保留[^]*谁查验过/),
      360,
    ]);
    await page.getByRole('link', { name: 'English' }).click();
    expect(await page.innerText('[data-verdict] strong')).toBe('Verified, with caveats');
    await page.goto(site.url);
    expect(await page.innerText('h1')).toBe('Check an article');
    await page.getByRole('link', { name: '中文' }).click();
    await page.getByRole('heading', { name: '查验文章' }).waitFor();
  });
});
