import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { unzipSync } from 'fflate';
import { article, json, sha256 } from '../harness/articles.js';
import { hostFolder, startBrowser } from '../harness/browser.js';
import { CHROMIUM, describeWith } from '../harness/needs.js';
import { cli } from '../harness/process.js';
import { SAMPLE_ARTICLE } from '../harness/sample.js';
import { readFiles, scratch, under, type Files } from '../harness/scratch.js';
import { listen, NEVER } from '../harness/server.js';
import { asExplorer, asFinder, asGitHub, withBackslashes, zipOf } from '../harness/zips.js';

const STORED = resolve('fixtures/formats');
const JOURNAL = join(STORED, '2/publication');
const BUNDLE = readFileSync(join(STORED, '1/bundle.zip'));
const SAMPLE = JSON.parse(readFileSync(join(JOURNAL, SAMPLE_ARTICLE, 'ai-audit.json'), 'utf8'));
const VERIFY_PAGE = `verify/${SAMPLE.article.id}/`;

describeWith('Chromium', CHROMIUM)('the drop zone', () => {
  let browser, journal: Awaited<ReturnType<typeof build>>;

  async function build(cwd: string, ...flags: string[]) {
    const out = join(scratch(), 'site');
    await cli(['site', '--offline', '--out', out, ...flags], { cwd });
    return { out, ...(await hostFolder(out)) };
  }
  const changed = (change: Files) => hostFolder(scratch({ ...readFiles(journal.out), ...change }));

  /** The index, with the network turned off as soon as it offers to check something. */
  async function offline({ url }: { url: string } = journal) {
    const page = await browser.newPage();
    await page.goto(url);
    await page.waitForSelector('.drop');
    await page.context().setOffline(true);
    return page;
  }

  async function resultOn(page) {
    await page.waitForSelector('.dropped :is([data-verdict], .notice, .chooser)');
    return {
      verdict: await page.evaluate('document.querySelector("[data-verdict]")?.dataset.verdict'),
      text: await page.innerText('.dropped'),
      checks: await page.$$eval('[data-check]', (items) =>
        Object.fromEntries(items.map(({ dataset }) => [dataset.check, dataset.status])),
      ),
    };
  }
  async function give(page, bytes: Uint8Array, name = 'a.zip') {
    const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) };
    await page.setInputFiles('[accept]', file);
    return resultOn(page);
  }
  async function giveFolder(page, folder: string) {
    await page.evaluate('document.querySelector(".dropped").replaceChildren()');
    await page.setInputFiles('[webkitdirectory]', folder);
    return resultOn(page);
  }

  beforeAll(async () => {
    [browser, journal] = await Promise.all([startBrowser(), build(JOURNAL)]);
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

  describe('with the network off', () => {
    test('the index has loaded every script, and drew its list without waiting for them', async () => {
      const site = await changed({});
      await offline(site);
      const asked = site.requests.map(({ path }) => path.replace('/journal/', ''));
      const scripts = Object.keys(readFiles(journal.out)).filter(
        (path) => /^assets\/.*\.js$/.test(path) && path !== 'assets/label.js',
      );
      expect(scripts.length).toBeGreaterThan(50);
      expect(scripts.filter((path) => !asked.includes(path))).toEqual([]);

      const page = await browser.newPage();
      await page.route(/every-script|web\.article|schemas/, () => NEVER);
      await page.goto(site.url);
      await page.waitForSelector('.articles li');
      expect(await page.locator('.drop').count()).toBe(0);
    });

    test('a folder with each kind of evidence is checked', async () => {
      const { checks } = await giveFolder(await offline(), join(JOURNAL, SAMPLE_ARTICLE));
      expect(checks).toMatchObject({
        content_hash_match: 'pass',
        signature_valid: 'pass',
        aicpm_valid: 'pass',
        provider_receipts_valid: 'pass',
        skill_chain_valid: 'pass',
        ledger_valid: 'pass',
      });
    });

    test('so is a post with a log and a signed receipt, under the trust root of the site', async () => {
      const blog = join(STORED, '4/blog');
      const site = await build(blog, '--trusted-root', join(blog, 'trusted-root.json'));
      const { checks } = await giveFolder(await offline(site), join(blog, 'content/posts'));
      expect(checks).toMatchObject({ attestation_valid: 'pass', transcript_match: 'pass' });
    });

    test("and one of the bot's records, whose post lies elsewhere in the repository", async () => {
      const page = await offline();
      const record = '.ai-audit/_posts/2026-06-01-canals.md';
      const alone = await giveFolder(page, join(STORED, '3/blog', record));
      expect([alone.verdict, alone.text]).toEqual([undefined, expect.stringContaining('outside')]);
      const blog = join(STORED, '3/blog');
      const own = await offline(
        await build(blog, '--trusted-root', join(blog, 'trusted-root.json')),
      );
      await giveFolder(own, blog);
      await own.selectOption('.chooser select', `blog/${record}`);
      await own.click('.chooser button');
      expect((await resultOn(own)).checks).toMatchObject({ content_hash_match: 'pass' });
    });

    test('where the checks never came, it says to reload', async () => {
      const page = await browser.newPage();
      await page.route(/dropped-view/, (route) => route.abort());
      await page.goto(journal.url);
      await page.getByText('Some of the checks have not loaded').waitFor();
      expect(await give(page, BUNDLE)).toMatchObject({
        verdict: undefined,
        text: expect.stringContaining('Reload it with the network on'),
      });
    });
  });

  describe('a ZIP of a folder', () => {
    const assets = { 'café.png': 'one', '图.png': 'two', 'in/乗.png': 'three' };
    const { own, files, folder } = article('finance/zipped', { assets });
    const wrapped = under('zipped', own);

    test('is checked as that folder, whatever made it', async () => {
      const page = await offline();
      // Chromium reads other letters from a disk only under some locales, so this one has plain names.
      const plain = article('finance/zipped', { assets: { 'a.png': 'one' } });
      const { verdict, checks } = await giveFolder(page, scratch(plain.own));
      expect(checks).toMatchObject({ assets_hash_match: 'pass', files_listed: 'pass' });
      const altered = { ...wrapped, 'zipped/图.png': 'other' };
      for (const pack of [asFinder, asExplorer, withBackslashes, asGitHub, zipOf]) {
        const [sound, other] = [await give(page, pack(wrapped)), await give(page, pack(altered))];
        expect([pack.name, sound.verdict, sound.checks]).toEqual([pack.name, verdict, checks]);
        expect([pack.name, other.verdict]).toEqual([pack.name, 'FAIL']);
      }
      expect((await give(page, zipOf(under('.', own)), 'no-ending')).checks).toEqual(checks);
      const hidden = asFinder({ ...wrapped, 'zipped/._page.html': '<script>' });
      expect((await give(page, hidden)).checks.files_listed).toBe('fail');
    });

    test('may be of a post and its side-car, named in another code page', async () => {
      const post = article('finance/图é.md');
      const page = await offline();
      for (const pack of [asFinder, asExplorer]) {
        expect((await give(page, pack(post.files))).checks).toMatchObject({
          schema_valid: 'pass',
          content_hash_match: 'pass',
          files_listed: 'pass',
        });
      }
    });

    test('or of a whole repository, where the reader chooses', async () => {
      const page = await offline();
      const repository = asGitHub({ ...readFiles(JOURNAL), ...files });
      expect(await give(page, repository)).toMatchObject({
        verdict: undefined,
        text: expect.stringContaining('3 articles'),
      });
      await page.selectOption('.chooser select', `journal-main/${folder}`);
      await page.click('.chooser button');
      expect(await resultOn(page)).toMatchObject({
        text: expect.stringMatching(/On finance\/zipped[^]*none of the other files/),
        checks: { content_hash_match: 'pass' },
      });
    });

    test('and what cannot be checked gets a reason, and no verdict', async () => {
      const page = await offline();
      const sideCar = Object.entries(article('b.md').files).filter(([path]) => /json$/.test(path));
      const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${sha256('two')}\nsize 3\n`;
      for (const [bytes, name, reason] of [
        [zipOf({ 'photos/a.jpg': 'pixels' }), 'a.zip', /neither an evidence bundle nor/],
        [zipOf({}), 'a.zip', /neither an evidence bundle nor/],
        [Buffer.from('%PDF'), 'a.pdf', /neither an evidence bundle nor/],
        [Buffer.from(own['ai-audit.json']), 'ai-audit.json', /manifest without its files/],
        [zipOf(Object.fromEntries(sideCar)), 'a.zip', /lies outside this folder/],
        [asGitHub({ ...own, '图.png': pointer }), 'a.zip', /only Git LFS pointers[^]*图.png/],
        [zipOf(wrapped).subarray(0, 300), 'a.zip', /could not be opened[^]*cut short/],
        [zipOf(wrapped, { flags: 1 }), 'a.zip', /could not be opened[^]*password/],
        [zipOf({ 'bundle_manifest.json': '{}' }), 'a.zip', /laid out in a way/],
      ] as const) {
        const { verdict, text } = await give(page, bytes, name);
        expect([verdict, text]).toEqual([undefined, expect.stringMatching(reason)]);
        expect(text).not.toMatch(/damaged|altered/);
      }
    });
  });

  describe('a bundle', () => {
    const files = unzipSync(BUNDLE);
    const underKeys = async (keys: (listed: string) => unknown[]) => {
      const settings = JSON.parse(String(readFiles(journal.out)['site.json']));
      const publisherKeys = keys(settings.publisherKeys[0]);
      return offline(await changed({ 'site.json': json({ ...settings, publisherKeys }) }));
    };

    test('names its article, also once a browser has unpacked it', async () => {
      const page = await offline();
      for (const result of [await give(page, BUNDLE), await giveFolder(page, scratch(files))]) {
        expect(result).toMatchObject({
          verdict: 'PASS',
          text: expect.stringContaining(`It names the article ${SAMPLE.article.title}`),
        });
      }
      expect(await page.getAttribute('.subject a', 'href')).toBe(VERIFY_PAGE);
      const elsewhere = await offline(await changed({ 'articles.json': '[]' }));
      expect((await give(elsewhere, BUNDLE)).text).toContain(`not have: ${SAMPLE.article.id}`);
    });

    test('says how the site lists that article, and that no text was checked', async () => {
      const rows = JSON.parse(String(readFiles(journal.out)['articles.json']));
      const failing = json(rows.map((row) => ({ ...row, verdict: 'FAIL' })));
      const page = await offline(await changed({ 'articles.json': failing }));
      expect((await give(page, BUNDLE)).verdict).toBe('PASS_WITH_CAVEATS');
      expect(await page.innerText('[data-verdict]')).toMatch(
        /no article’s text was checked[^]*lists the article itself as “Does not verify”/,
      );
    });

    test('gives its reason with nothing to unfold', async () => {
      expect(await give(await offline(), zipOf({ ...files, 'README.txt': '' }))).toMatchObject({
        verdict: 'FAIL',
        text: expect.stringContaining('"README.txt" does not match its checksum'),
      });
      const strangers = (await give(await underKeys(() => []), BUNDLE)).text;
      expect(strangers).toMatch(/Not confirmed[^]*Anyone can make such a bundle/);
      expect(strangers).not.toContain('Verified');
      const revoking = await underKeys((public_key) => [{ public_key, status: 'revoked' }]);
      expect(await give(revoking, BUNDLE)).toMatchObject({
        verdict: 'FAIL',
        text: expect.stringContaining('a key that this site has revoked'),
      });
    });
  });

  test('of several things that are dropped at once, none is passed over in silence', async () => {
    const { own } = article('finance/a', { assets: { 'data.zip': zipOf({ a: 'b' }) } });
    const unpacked = unzipSync(BUNDLE);
    const root = scratch({
      ...under('a', own),
      ...under('other/a', article('finance/b').own),
      ...under('bundle', unpacked),
      'a.zip': zipOf(own),
      'b.zip': BUNDLE,
      'other/b.zip': BUNDLE,
    });
    const page = await offline();
    const session = await page.context().newCDPSession(page);
    const drop = async (names: readonly string[]) => {
      await page.evaluate('document.querySelector(".dropped").replaceChildren()');
      const data = {
        items: [],
        files: names.map((name) => join(root, name)),
        dragOperationsMask: 1,
      };
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await session.send('Input.dispatchDragEvent', { type, x: 50, y: 50, data });
      return resultOn(page);
    };
    const loose = Object.keys(own).map((name) => `a/${name}`);
    for (const [names, words] of [
      [['a.zip', 'b.zip'], /more than one thing/],
      [['b.zip', 'other/b.zip'], /more than one thing/],
      [['a', 'b.zip'], /more than one thing/],
      [['a', 'bundle'], /more than one thing/],
      [[...loose, 'b.zip'], /more than one thing/],
      [['a', 'other/a'], /holds 2 articles/],
    ] as const)
      expect(await drop(names)).toMatchObject({
        verdict: undefined,
        text: expect.stringMatching(words),
      });
    expect((await drop(loose)).checks).toMatchObject({ assets_hash_match: 'pass' });
  });

  test('the index says why a labelled post may not be on it', async () => {
    expect(await (await offline()).innerText('main')).toContain('AI label and not be listed here');
  });

  describe('a page that cannot run says why', () => {
    const shown = async (page, text: RegExp) => {
      await page.getByText(text).waitFor();
      expect(await page.innerText('main')).not.toMatch(/Loading|Checking/);
    };

    test.each(['', VERIFY_PAGE])('at /%s', async (path) => {
      const page = await browser.newPage();
      await page.goto(pathToFileURL(join(journal.out, path, 'index.html')).href);
      await shown(page, /opened from a file/);
      const chinese = await browser.newPage();
      await chinese.goto(`${page.url()}?lang=zh`);
      await chinese.getByText('本地文件').waitFor();
      expect(await chinese.innerText('body')).not.toMatch(/[a-z]+ [a-z]+ [a-z]+|All articles/i);

      await page.route(/web\.frame\.js/, (route) => route.abort());
      await page.goto(journal.url + path);
      await shown(page, /scripts of this page could not be loaded/);

      const off = await browser.newPage({ javaScriptEnabled: false });
      await off.goto(journal.url + path);
      expect(await off.innerText('main')).toMatch(/^The checks run .* JavaScript is turned off/);
    });

    test('when no script at all arrives', async () => {
      const page = await browser.newPage();
      await page.route(/\.js$/, (route) => route.abort());
      await page.goto(journal.url);
      await page.evaluate('document.getAnimations().forEach((wait) => wait.finish())');
      expect(await page.innerText('main')).toContain('have not started');
    });
  });

  describe("a download, by a clock of the test's own", () => {
    const ASSET = readFileSync(join(JOURNAL, SAMPLE_ARTICLE, 'designs.svg'));

    /** A verify page whose picture has been asked for, and is the test's to send. */
    async function awaitingAsset() {
      let asked;
      const answer = new Promise<import('node:http').ServerResponse>((done) => (asked = done));
      const files = readFiles(JOURNAL);
      const articles = await listen(({ path }, response) => {
        response.setHeader('access-control-allow-origin', '*');
        if (!path.endsWith('.svg')) return files[path.slice(1)] && { body: files[path.slice(1)] };
        asked(response);
        return NEVER;
      });
      const site = await build(JOURNAL, '--articles-url', articles.url);
      const page = await browser.newPage();
      await page.clock.install();
      await page.goto(site.url + VERIFY_PAGE);
      return { page, response: await answer };
    }

    test('that hangs is named, and ends in no verdict either way', async () => {
      const { page } = await awaitingAsset();
      await page.clock.runFor(2000);
      expect(await page.innerText('main')).toMatch(/Waiting for .*designs\.svg/);
      await page.clock.runFor(20_000);
      expect(await page.getAttribute('[data-verdict]', 'data-verdict')).toBe('INCONCLUSIVE');
      expect(await page.textContent('main')).toContain('sent nothing of "designs.svg" for 15 s');
    });

    test('of many files that all hang is not waited for file by file', async () => {
      const assets = Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`${n}.png`, `${n}`]));
      const { files, manifest } = article('finance/pictures', { assets });
      const site = await build(scratch(files));
      const page = await browser.newPage();
      await page.clock.install();
      let asked = 0;
      await page.route(/\.png$/, () => asked++);
      await page.goto(`${site.url}verify/${manifest.article.id}/`);
      while ((await page.locator('[data-verdict]').count()) === 0) await page.clock.runFor(2000);
      expect(await page.getAttribute('[data-check=assets_hash_match]', 'data-status')).toBe(
        'error',
      );
      expect(asked).toBeLessThan(12);
    });

    test('that keeps arriving is not cut off', async () => {
      const { page, response } = await awaitingAsset();
      response.writeHead(200, { 'content-type': 'image/svg+xml' });
      for (let sent = 0; sent < 12; sent++) {
        response.write(ASSET.subarray(sent, sent + 1));
        // A round trip, so that the byte is there before the clock moves.
        await page.evaluate('fetch("badge.svg").then(() => undefined)');
        await page.clock.runFor(4000);
      }
      expect(await page.innerText('main')).toContain('designs.svg (1 kB)');
      response.end(ASSET.subarray(12));
      expect(await page.getAttribute('[data-check=assets_hash_match]', 'data-status')).toBe('pass');
    });

    test('of a script that hangs is owned up to, and still counts if it comes', async () => {
      const page = await browser.newPage();
      await page.clock.install();
      let hold;
      const held = new Promise<{ continue(): Promise<void> }>((done) => (hold = done));
      await page.route(/web\.verify-page/, hold);
      await page.goto(journal.url + VERIFY_PAGE);
      const route = await held;
      while (!(await page.innerText('main')).includes('still waiting for a part of itself'))
        await page.clock.runFor(5000);
      await route.continue();
      expect(await page.getAttribute('[data-check=assets_hash_match]', 'data-status')).toBe('pass');
    });
  });
});
