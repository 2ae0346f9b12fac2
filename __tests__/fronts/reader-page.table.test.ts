import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterEach, beforeAll, expect, test } from '@jest/globals';
import { unzipSync, zipSync } from 'fflate';
import { privateKeyToAccount } from 'viem/accounts';
import {
  json,
  RECEIPT,
  receipted,
  sha256,
  SKILL_TEXT,
  statementFor,
  walletText,
} from '../harness/articles.js';
import { hostFolder, startBrowser } from '../harness/browser.js';
import { CHROMIUM, describeWith } from '../harness/needs.js';
import { cli } from '../harness/process.js';
import { hostSample, SAMPLE_ARTICLE } from '../harness/sample.js';
import { readFiles, scratch, under, writeFiles } from '../harness/scratch.js';
import { CONFIG, startWorld, type World } from '../harness/world.js';

const STORED = resolve('fixtures/formats/1');
const WITH_STATEMENT = resolve('fixtures/formats/2/publication');
const TRAP = '</title></script><img src=x onerror="window.ran=1"><script>window.ran=1</script>';

describeWith('Chromium', CHROMIUM)("the reader's page", () => {
  let world: World;
  let browser, raw, articles, publication: string;
  let site: Awaited<ReturnType<typeof build>>;
  let complaints: string[] = [];

  async function build(...flags: string[]) {
    const out = join(scratch(), 'site');
    const mirror = ['--mirror', `https://raw.githubusercontent.com/=${raw.url}`];
    const { code } = await cli(['site', '--out', out, ...world.networkFlags, ...mirror, ...flags], {
      cwd: publication,
      env: world.env,
    });
    expect(code).toBe(0);
    return { out, ...(await hostFolder(out)) };
  }

  async function open(url: string, options = {}) {
    const page = await browser.newPage(options);
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on(
      'console',
      (message) =>
        /Content Security|Trusted/.test(message.text()) && complaints.push(message.text()),
    );
    await page.goto(url);
    return page;
  }

  const visit = (name: string, from = site, options = {}) =>
    open(`${from.url}verify/${articles[name].manifest.article.id}/`, options);
  const verdictOn = (page) => page.getAttribute('[data-verdict]', 'data-verdict');
  const statusOn = (page, source: string, check: string) =>
    page.getAttribute(`[data-source=${source}] [data-check=${check}]`, 'data-status');

  /** An article with a receipt that was given for the version that `options` describe. */
  const withStatement = (name: string, options) =>
    world.article(name, {
      tamper: (m) => (m.verifier = RECEIPT),
      files: statementFor(world.article(name, options).manifest, RECEIPT),
    });
  const confirmed = (name: string, options = {}) =>
    receipted(name, { ...options, skill: { repo_commit: world.skillCommit } });

  beforeAll(async () => {
    [world, browser] = await Promise.all([startWorld(), startBrowser()]);
    const stored = {
      ...readFiles(join(STORED, 'publication')),
      ...under(SAMPLE_ARTICLE, readFiles(join(WITH_STATEMENT, SAMPLE_ARTICLE))),
    };
    const sample = JSON.parse(String(stored[`${SAMPLE_ARTICLE}/ai-audit.json`]));
    hostSample(world);
    world.bitcoin.headers.set(
      900_000,
      Buffer.from(readFileSync(join(STORED, 'block-900000.hex'), 'utf8').trim(), 'hex'),
    );
    raw = await hostFolder(
      scratch({
        [`example/survey-skill/${world.skillCommit}/SKILL.md`]: SKILL_TEXT,
        [`example/field-survey/${sample.skill.repo_commit}/SKILL.md`]:
          readFileSync('fixtures/skill/SKILL.md'),
      }),
    );

    const account = privateKeyToAccount(`0x${sha256('owner')}`);
    const named = world.article('web3/wallet', {
      edit: (m) => (m.author.wallet = account.address),
    });
    const wallet_sig = await account.signMessage({ message: walletText(named.manifest) });
    articles = {
      sample: { manifest: sample, files: stored },
      plain: confirmed('finance/跨链 桥#1', {
        assets: { 'a b%.png': 'pixels' },
        edit: (m) => (m.article.title = '跨链桥的风险'.repeat(12)),
      }),
      unlicensed: world.article('finance/unlicensed', { edit: (m) => delete m.article.license }),
      wallet: world.article('web3/wallet', {
        edit: (m) => Object.assign(m.author, { wallet: account.address, wallet_sig }),
      }),
      invented: world.article('finance/invented', {
        skill: { repo_commit: 'f'.repeat(40), skill_md_sha256: undefined },
      }),
      stated: confirmed('finance/stated'),
      misplaced: withStatement('finance/misplaced', { page: 'Earlier' }),
      waived: world.article('finance/waived', {
        skill: { repo_url: 'https://github.com/example/gone' },
      }),
      trap: world.article('finance/trap', {
        page: `${TRAP}<p data-aicpm-chunk="a">Unsigned${TRAP}`,
        edit(m) {
          Object.assign(m.article, { title: TRAP, subtitle: TRAP });
          Object.assign(m.generation, {
            model: TRAP,
            reproducibility_note: TRAP,
            transcript_storage: 'javascript:ran=1',
          });
          m.skill.name = TRAP;
        },
      }),
    };
    publication = scratch(
      Object.assign({}, ...Object.values<{ files }>(articles).map(({ files }) => files)),
    );
    const waiver = {
      article: articles.waived.manifest.article.id,
      checks: ['skill_repo_public'],
      reason: `Deleted. ${TRAP}`,
    };
    writeFiles(publication, {
      [CONFIG]: `${stored[CONFIG]}waivers: ${JSON.stringify([waiver])}\n`,
    });
    site = await build();
  });

  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const found = complaints;
    complaints = [];
    expect(found).toEqual([]);
  });

  test('green: it answers the four questions, and keeps apart who vouches for what', async () => {
    const page = await visit('sample');
    expect(await verdictOn(page)).toBe('PASS');
    for (const check of [
      'content_hash_match',
      'signature_valid',
      'skill_md_hash_match',
      'anchor_valid',
      'aicpm_valid',
      'ledger_valid',
    ]) {
      expect(await statusOn(page, 'browser', check)).toBe('pass');
    }
    expect(await statusOn(page, 'receipt', 'github_oauth_match')).toBe('pass');
    expect(
      await page.locator('[data-source=browser] [data-check=skill_commit_exists]').count(),
    ).toBe(0);
    expect(await page.locator('.answers h2').count()).toBe(4);
    expect(await page.textContent('blockquote')).toContain('One run.');
    expect(await page.textContent('.timeline')).toMatch(
      /Receipt given.*Ledger: .*In Bitcoin block 900000/,
    );
    expect([
      await page.locator('mark.verified').count(),
      await page.locator('mark.edited').count(),
    ]).toEqual([2, 1]);
  });

  test('yellow: a caveat, or a forge out of reach', async () => {
    expect(await verdictOn(await visit('unlicensed'))).toBe('PASS_WITH_CAVEATS');
    const page = await visit('plain');
    expect(await verdictOn(page)).toBe('PASS');
    await page.route(`${raw.url}**`, (route) => route.abort());
    await page.reload();
    expect([await verdictOn(page), await statusOn(page, 'browser', 'skill_md_hash_match')]).toEqual(
      ['PASS_WITH_CAVEATS', 'warn'],
    );
  });

  test('the browser itself finds which manifest a receipt was given for', async () => {
    const [stated, misplaced] = [await visit('stated'), await visit('misplaced')];
    expect([
      await verdictOn(stated),
      await statusOn(stated, 'browser', 'verifier_untouched'),
    ]).toEqual(['PASS', 'pass']);
    expect([
      await verdictOn(misplaced),
      await statusOn(misplaced, 'browser', 'verifier_untouched'),
    ]).toEqual(['FAIL', 'fail']);
  });

  test('yellow: a waiver gives readers its reason, also on a site that was built offline', async () => {
    for (const from of [site, await build('--offline')]) {
      const page = await visit('waived', from);
      expect(await verdictOn(page)).toBe('PASS_WITH_CAVEATS');
      expect(await page.textContent('[data-verdict]')).toContain('Deleted. </title>');
    }
  });

  test('red: what only the build could find out', async () => {
    const page = await visit('invented');
    expect([await verdictOn(page), await statusOn(page, 'build', 'skill_commit_exists')]).toEqual([
      'FAIL',
      'fail',
    ]);
  });

  test('red: a file swapped after the build, also along with its manifest', async () => {
    const copy = await build('--offline');
    writeFiles(copy.out, {
      [`${articles.plain.folder}/a b%.png`]: 'other',
      ...world.article('finance/unlicensed', { page: 'Other' }).files,
    });
    const swapped = await visit('plain', copy);
    expect([
      await verdictOn(swapped),
      await statusOn(swapped, 'browser', 'assets_hash_match'),
    ]).toEqual(['FAIL', 'fail']);
    const resigned = await visit('unlicensed', copy);
    expect([
      await verdictOn(resigned),
      await statusOn(resigned, 'browser', 'manifest_unchanged'),
    ]).toEqual(['FAIL', 'fail']);
  });

  test('articles served from elsewhere are checked there, and not copied', async () => {
    const served = scratch(articles.plain.files);
    const remote = await build('--articles-url', (await hostFolder(served)).url);
    expect(Object.keys(readFiles(remote.out)).filter((path) => path.startsWith('content'))).toEqual(
      [],
    );
    expect(await verdictOn(await visit('plain', remote))).toBe('PASS');
    writeFiles(served, { [`${articles.plain.folder}/index.html`]: 'Other' });
    expect(await verdictOn(await visit('plain', remote))).toBe('FAIL');
  });

  test('markup in a title, a note or the article stays text', async () => {
    for (const page of [await visit('trap'), await open(site.url)]) {
      await page.waitForSelector('h1');
      expect(await page.textContent('main')).toContain(TRAP);
      expect(
        await page.evaluate('[window.ran, document.querySelectorAll("img[src=x], iframe").length]'),
      ).toEqual([undefined, 0]);
      expect(
        await page.evaluate(
          '[...document.links].filter((a) => !/^https?:$/.test(a.protocol)).length',
        ),
      ).toBe(0);
    }
  });

  test('marked text that no signature bears out is shown as unverified, not as human', async () => {
    const page = await visit('trap');
    expect(await page.textContent('mark.unverified')).toContain('unverified');
    expect(await page.textContent('.legend')).toMatch(/[1-9][\d.]*% Marked as AI, unverified/);
  });

  test('first load is within 100 kB of gzipped script, and wallet code comes only on need', async () => {
    const scriptSize = async (name: string) => {
      const earlier = site.requests.length;
      await verdictOn(await visit(name));
      const scripts = site.requests.slice(earlier).filter(({ path }) => path.endsWith('.js'));
      return scripts.reduce(
        (size, { path }) =>
          size + gzipSync(readFileSync(join(site.out, path.slice('/journal/'.length)))).length,
        0,
      );
    };
    const plain = await scriptSize('plain');
    expect(plain).toBeGreaterThan(10_000);
    expect(plain).toBeLessThan(100_000);
    expect(await scriptSize('wallet')).toBeGreaterThan(plain + 10_000);
    expect(await statusOn(await visit('wallet'), 'browser', 'wallet_sig_valid')).toBe('pass');
  });

  test('nothing runs off the side of a phone, with a long Chinese title', async () => {
    for (const name of ['plain', 'sample', 'invented']) {
      const page = await visit(name, site, {
        viewport: { width: 320, height: 640 },
        colorScheme: 'dark',
      });
      await verdictOn(page);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
    }
  });

  test('the index is searched, filtered and followed by keyboard', async () => {
    const page = await open(site.url);
    const titles = () => page.locator('.articles a').allTextContents();
    await page.getByLabel('Result').selectOption('FAIL');
    expect(await titles()).toEqual(['On finance/invented', 'On finance/misplaced']);
    await page.getByLabel('Result').selectOption('');
    await page.getByLabel('Category').selectOption('web3');
    expect(await titles()).toHaveLength(2);
    await page.getByLabel('Search').fill('BRIDGE example-author');
    for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    expect(await verdictOn(page)).toBe('PASS');
  });

  test('an index of 10,000 articles draws one page of them', async () => {
    const entries = Array.from({ length: 10_000 }, (_, n) => ({
      id: `${n}`,
      path: '',
      title: `第${n}篇`,
      category: 'finance',
      author: '',
      verdict: 'PASS',
    }));
    const page = await open(
      (await hostFolder(scratch({ ...readFiles(site.out), 'articles.json': json(entries) }))).url,
    );
    await page.getByText('10,000 articles').waitFor();
    expect(await page.locator('.articles li').count()).toBe(50);
    await page.getByLabel('Search').fill('第9999篇');
    expect(await page.locator('.articles li').count()).toBe(1);
  });

  test('a dropped bundle is checked locally', async () => {
    const bundle = readFileSync(join(STORED, 'bundle.zip'));
    const drop = async (bytes: Uint8Array) => {
      const page = await open(site.url);
      await page.waitForSelector('.drop');
      const dataTransfer = await page.evaluateHandle((base64) => {
        const transfer = new DataTransfer();
        transfer.items.add(
          new File([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))], 'a.zip'),
        );
        return transfer;
      }, Buffer.from(bytes).toString('base64'));
      await page.dispatchEvent('.drop', 'drop', { dataTransfer });
      return verdictOn(page);
    };
    expect(await drop(bundle)).toBe('PASS');
    expect(await drop(zipSync({ ...unzipSync(bundle), 'README.txt': Buffer.from('') }))).toBe(
      'FAIL',
    );
    expect(site.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
  });

  test('so is a chosen folder', async () => {
    const choose = async (folder: string) => {
      const page = await open(site.url);
      await page.setInputFiles('[webkitdirectory]', folder);
      return verdictOn(page);
    };
    expect(await choose(join(WITH_STATEMENT, SAMPLE_ARTICLE))).toBe('PASS');
    // It has no statement, and needs none: the site has this very manifest, with this receipt.
    expect(await choose(join(STORED, 'publication', SAMPLE_ARTICLE))).toBe('PASS');
    expect(await choose(scratch({ ...articles.plain.own, 'extra.js': '' }))).toBe('FAIL');
  });

  test("a folder is held against the site's own record of its id", async () => {
    const choose = async ({ own }) => {
      const page = await open(site.url);
      await page.setInputFiles('[webkitdirectory]', scratch(own));
      return [await page.innerText('[data-verdict] strong'), await page.innerText('.dropped')];
    };
    const nobody = expect.not.stringMatching(/answers for it\.|verifier checked it/);
    expect(await choose(articles.stated)).toEqual([
      'Verified',
      expect.stringMatching(/page for that article[^]*@author-a answers for it\./),
    ]);
    expect(await choose(confirmed('finance/elsewhere'))).toEqual(['Not confirmed', nobody]);
    expect(await choose(confirmed('finance/stated', { page: 'Other' }))).toEqual([
      'Does not verify',
      nobody,
    ]);
  });
});
