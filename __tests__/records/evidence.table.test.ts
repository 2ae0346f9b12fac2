import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { hashOf, json, keyOf, statementPath, WITH_KEY } from '../harness/articles.js';
import { deploy } from '../harness/blog.js';
import { startBrowser } from '../harness/browser.js';
import { BOT, REPOSITORY } from '../harness/github-api.js';
import { CHROMIUM, describeWith, testOnRealParts } from '../harness/needs.js';
import { cli } from '../harness/process.js';
import {
  ALICE,
  BOB,
  configWith,
  EDITOR,
  pathOf,
  post,
  postOn,
  recordOf,
  startBlog,
} from '../harness/recorded.js';
import { checkIn, namesWith, verifyOffline } from '../harness/reports.js';
import { readFiles, scratch, under, writeFiles } from '../harness/scratch.js';
import { startSigstore } from '../harness/sigstore.js';

const signed = (blog, name: string) =>
  blog.repo.list(recordOf(name)).some((path) => path.endsWith('.sigstore.json'));

testOnRealParts(
  'a record gets its signature, its timestamp and its ledger, and makes a bundle',
  async () => {
    const [blog, sigstore] = [await startBlog(), await startSigstore()];
    const bot = sigstore.job({ ...WITH_KEY, anchor: 'always' });
    await blog.action(blog.push(ALICE, post('bridges')), bot);
    blog.bitcoin.mine();
    const { report } = await blog.reverify(bot);
    expect([report.verdict, namesWith('pass', report)]).toEqual([
      'PASS',
      expect.arrayContaining(['anchor_valid', 'ledger_valid', 'attestation_valid']),
    ]);

    const [cwd, keys] = [blog.repo.clone(), scratch({ key: keyOf('publisher').seed })];
    const bundle = [
      'bundle',
      pathOf('bridges'),
      '--key',
      join(keys, 'key'),
      '--out',
      join(keys, 'a.zip'),
    ];
    await cli(bundle, { cwd });
    expect((await cli(['evidence', join(keys, 'a.zip')], { cwd })).code).toBe(0);
    writeFiles(cwd, post('bridges', 'true', ' Edited.'));
    expect((await cli(bundle, { cwd })).stderr).toMatch(/has changed since the bot recorded it/);
  },
);

test('side by side, a post and its record are an ordinary article folder', async () => {
  const blog = await startBlog();
  await blog.publish(ALICE, { ...post('bridges', '{model: m, recipe: r.md}'), 'r.md': 'Write.' });
  const folder = {
    ...blog.repo.filesOf(recordOf('bridges')),
    'bridges.md': blog.repo.read(pathOf('bridges')),
  };
  const config = join(scratch(configWith()), '.github/ai-audit.yml');
  expect((await blog.verify(folder, ['--config', config])).report.verdict).toBe('PASS');
  expect(
    namesWith(
      'fail',
      (await blog.verify({ ...folder, 'bridges.md': 'Other' }, ['--config', config])).report,
    ),
  ).toContain('content_hash_match');
});

describe('a signature that follows', () => {
  test('is given to what a push, a pull request, an edit and a rename brought', async () => {
    const [blog, sigstore] = [await startBlog(), await startSigstore()];
    await blog.publish(ALICE, {
      ...post('bridges'),
      ...post('canals', '{model: m, recipe: r.md}'),
      ...post('docks'),
      'r.md': '',
    });
    blog.land(BOB, {
      ...post('bridges', 'true', ' Edited.'),
      ...post('locks'),
      [pathOf('docks')]: null,
      [pathOf('quays')]: postOn('docks'),
    });
    await blog.receipt({ inputs: WITH_KEY });
    const { report } = await blog.reverify(sigstore.job(WITH_KEY));
    expect([report.checks, blog.recorded().filter((name) => signed(blog, name))]).toEqual([
      [],
      ['bridges', 'canals', 'locks', 'quays'],
    ]);
  });

  test.each([
    ['another author', { author: { github: BOB } }, {}],
    ['another model', { generation: { model: 'other' } }, {}],
    ['another pusher', {}, { pushed_by: BOB }],
    ['nothing else', {}, {}],
  ])(
    'is withheld from one that was typed, with %s',
    async (_what, manifestChange, statementChange) => {
      const [blog, sigstore] = [await startBlog(), await startSigstore()];
      const event = blog.push(ALICE, post('bridges'));
      await blog.action(event);
      const [manifest, statement] = [
        { ...blog.record('bridges'), ...manifestChange },
        JSON.parse(
          String(blog.repo.read(`${recordOf('bridges')}/${statementPath(blog.record('bridges'))}`)),
        ),
      ];
      statement.subject[0].digest.sha256 = hashOf(manifest);
      Object.assign(statement.predicate, statementChange);
      blog.reset(event.sha);
      blog.push(
        BOB,
        under(recordOf('bridges'), {
          'ai-audit.json': json(manifest),
          [statementPath(manifest)]: json(statement),
        }),
      );
      const { report } = await blog.reverify(sigstore.job());
      expect([sigstore.signatures(), report.checks[0].message]).toEqual([
        0,
        expect.stringMatching(/could not confirm it/),
      ]);
    },
  );
});

test('shards record each post once, and a rename may cross them', async () => {
  const blog = await startBlog();
  const names = [...'abcdefgh'];
  const inShards = async () => {
    for (const shard of ['1/2', '2/2'])
      expect((await blog.reverify({ inputs: { shard } })).code).toBe(0);
  };
  blog.push(ALICE, Object.assign({}, ...names.map((name) => post(name))));
  await inShards();
  const ids = names.map((name) => blog.record(name).article.id);
  blog.push(
    BOB,
    Object.fromEntries(
      names.flatMap((name) => [
        [pathOf(name), null],
        [pathOf(`${name}2`), postOn(name)],
      ]),
    ),
  );
  await inShards();
  expect(blog.recorded().map((name) => blog.record(name).article.id)).toEqual(ids);
});

test('with `content-dir: .`, a post anywhere is gated and recorded', async () => {
  const blog = await startBlog({ 'content-dir': '.' });
  const pull = blog.openPullRequest(ALICE, {
    'a.md': postOn('a'),
    'news/_posts/b.md': postOn('b'),
  });
  expect((await blog.check(pull)).report).toMatchObject({ verdict: 'PASS', articles: [{}, {}] });
  blog.merge(pull);
  await blog.receipt();
  const cwd = blog.repo.clone();
  expect((await blog.verify(cwd)).report).toMatchObject({ verdict: 'PASS', articles: [{}, {}] });
  expect((await cli(['site', '--offline', '--out', 'docs'], { cwd })).stderr).toMatch(/overlaps/);
  const elsewhere = ['--articles-url', 'https://files.example/'];
  await cli(['site', '--offline', '--out', '_site/audit', ...elsewhere], { cwd });
  expect(Object.keys(readFiles(join(cwd, '_site/audit/content')))).toContain(
    'news/_posts/b.md/b.md',
  );
});

test('with no built site at hand, a post is kept back by its own word alone', async () => {
  const flagged = (subject: string, line = '') => postOn(subject, `true\n${line}`);
  const cwd = scratch({
    ...configWith({ 'content-dir': '.' }),
    '_posts/2026-01-01-built.md': flagged('built'),
    '_drafts/early.md': flagged('early'),
    'expired.md': flagged('expired', 'expiryDate: 2020-01-01'),
    'locked.md': flagged('locked', 'password: hunter2'),
    'unfinished.md': flagged('unfinished', 'draft: yes'),
  });
  const { stdout } = await cli(['site', '--offline', '--out', 'dist'], { cwd });
  expect(JSON.parse(String(readFiles(cwd)['dist/articles.json']))).toMatchObject([
    { title: 'On built' },
  ]);
  expect(stdout).toContain('site --into');
});

testOnRealParts('a sparse checkout is enough', async () => {
  const blog = await startBlog();
  await blog.action(blog.push(ALICE, post('bridges')), { sparse: true });
  const pull = blog.openPullRequest(BOB, {
    [pathOf('bridges')]: null,
    [pathOf('spans')]: postOn('bridges'),
  });
  expect((await blog.check(pull, { sparse: true })).report.verdict).toBe('PASS');
  blog.merge(pull);
  await blog.receipt({ sparse: true });
  expect([blog.recorded(), blog.record('spans').author]).toEqual([['spans'], { github: ALICE }]);
});

test('an author sees what the bot will record, and no command writes into its folder', async () => {
  const blog = await startBlog();
  await blog.publish(ALICE, post('bridges'));
  const cwd = blog.repo.clone();
  writeFiles(cwd, post('canals', '{use: assisted, model: m}'));
  const before = readFiles(cwd);
  expect((await cli(['verify', pathOf('canals')], { cwd })).stdout).toContain(
    'has yet to record this version, as: AI-assisted, model "m", no recipe',
  );
  for (const path of [
    pathOf('bridges'),
    recordOf('bridges'),
    `${recordOf('bridges')}/ai-audit.json`,
  ]) {
    expect((await verifyOffline(cwd, path, '--emit-verifier')).report).toMatchObject({
      verdict: 'PASS',
      articles: [{ path: recordOf('bridges') }],
    });
    expect((await cli(['update', path], { cwd })).stderr).toMatch(/the bot keeps the manifest/);
  }
  await verifyOffline(cwd, '--emit-verifier');
  expect(readFiles(cwd)).toEqual(before);
});

test('the watch on what is served knows a deploy that is behind from one that was changed', async () => {
  const [blog, sigstore] = [await startBlog(), await startSigstore()];
  const event = blog.push(ALICE, post('bridges'));
  const { url, out } = await deploy(blog, sigstore);
  await blog.action(event);
  const watch = async () =>
    checkIn(
      (await blog.reverify({ inputs: { 'published-url': `${url}audit/` } })).report,
      'served_match',
    ).status;
  expect(await watch()).toBe('warn');
  writeFiles(out, under('audit/content/posts/bridges.md', blog.repo.filesOf(recordOf('bridges'))));
  expect(await watch()).toBe('pass');
  writeFiles(out, { 'audit/content/posts/bridges.md/bridges.md': 'Other' });
  expect(await watch()).toBe('fail');
});

describeWith('Chromium', CHROMIUM)('what readers are told', () => {
  test('of a sound post, a corrected one, a digest, one that waits, a draft and one that was changed', async () => {
    const blog = await startBlog({
      defaults: [{ path: '**/digest.md', author: EDITOR, ai: { model: 'gpt-5.2' } }],
    });
    const [sigstore, page] = [await startSigstore(), await (await startBrowser()).newPage()];
    blog.push(ALICE, {
      ...post('bridges'),
      ...post('canals', '{model: m, prompt: <b>Compare</b>}'),
      ...post('kept-back', 'true\ndraft: true'),
    });
    blog.land(BOB, post('canals', '{model: m, prompt: <b>Compare</b>}', ' Corrected.'));
    blog.push(BOT, post('digest', null));
    await blog.reverify(sigstore.job());
    blog.push(ALICE, post('waiting'));
    const { url, out } = await deploy(blog, sigstore);
    const read = async (name: string) => {
      await page.goto(`${url}${pathOf(name)}.html`);
      const label = await page.getByRole('note').innerText();
      await page.click('.ai-label a');
      await page.waitForSelector('[data-verdict]');
      const flags = ['--trusted-root', sigstore.rootFile, '--repository', `${REPOSITORY}@main`];
      const { report } = await blog.verify({}, [page.url(), ...flags]);
      return {
        label,
        text: await page.innerText('main'),
        verdicts: [await page.getAttribute('[data-verdict]', 'data-verdict'), report.verdict],
      };
    };

    const sound = await read('bridges');
    expect([sound.label, sound.verdicts]).toEqual([
      'AI-generated. @author-a answers for it. Check this article',
      ['PASS', 'PASS'],
    ]);
    expect(sound.text).toMatch(/covers its text[^]*No model is named. No recipe was published./);
    expect(await read('canals')).toEqual({
      label: expect.stringContaining(
        '@author-a answers for it. This version was submitted by @author-b.',
      ),
      text: expect.stringContaining('<b>Compare</b>'),
      verdicts: ['PASS', 'PASS'],
    });
    expect((await read('digest')).label).toMatch(
      /with gpt-5.2. @editor answers for it.*No review by a person is recorded/,
    );
    expect(String(readFiles(out)[`${pathOf('digest')}.html`])).toContain('content="ai-autonomous"');
    expect(await read('waiting')).toEqual({
      label: 'AI-generated. Check this article',
      text: expect.stringContaining('Not confirmed'),
      verdicts: ['PASS_WITH_CAVEATS', 'PASS_WITH_CAVEATS'],
    });
    expect(Object.entries(readFiles(join(out, 'audit'))).join()).not.toContain('kept-back');
    writeFiles(out, {
      'audit/content/posts/bridges.md/bridges.md': postOn('bridges', 'true', ' Slipped in.'),
    });
    expect((await read('bridges')).verdicts).toEqual(['FAIL', 'FAIL']);
  });
});
