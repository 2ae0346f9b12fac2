import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { nextHop } from '../../src/adapters/http/site-files.js';
import { json, WITH_KEY } from '../harness/articles.js';
import { hostFolder } from '../harness/browser.js';
import { REPOSITORY } from '../harness/github-api.js';
import { cli } from '../harness/process.js';
import { checkIn, namesWith } from '../harness/reports.js';
import { readFiles, scratch, type Files } from '../harness/scratch.js';
import { listen } from '../harness/server.js';
import { startSigstore, type Sigstore } from '../harness/sigstore.js';
import { CONFIG, startWorld, type World } from '../harness/world.js';

let world: World;
let sigstore: Sigstore;
let [built, page, single] = [{} as Record<string, Buffer>, '', ''];
const FOLDER = 'content/finance/跨链 a';
const hosted = async (change: Files = {}) =>
  (await hostFolder(scratch({ ...built, ...change }))).url;
const verify = (url: string, ...flags: string[]) =>
  world.verify({}, [url, '--trusted-root', sigstore.rootFile, ...flags]);
const OURS = ['--repository', REPOSITORY];

beforeAll(async () => {
  [world, sigstore] = await Promise.all([startWorld(), startSigstore()]);
  const articles = [
    world.article('finance/跨链 a', { assets: { 'a#.png': 'pixels' } }),
    world.article('b.md'),
  ];
  world.repo.commit({ [CONFIG]: `layout: mixed\nrepository: ${REPOSITORY}` });
  world.land('author-a', { ...articles[0].files, ...articles[1].files });
  await world.receipt(sigstore.job());
  [page, single] = articles.map(({ manifest }) => `verify/${manifest.article.id}/`);
  const out = join(scratch(), 'site');
  await cli(['site', '--offline', '--out', out, '--trusted-root', sigstore.rootFile], {
    cwd: world.repo.clone(),
  });
  built = readFiles(out);
});

test('a verify page, a folder, a page, a manifest and a single file each get the whole check', async () => {
  const url = await hosted();
  for (const path of [
    page,
    FOLDER,
    `${FOLDER}/index.html?utm=1#top`,
    `${FOLDER}/ai-audit.json`,
    `${FOLDER}/index`,
    single,
    'content/b.md',
  ]) {
    const { code, report } = await verify(url + path, ...OURS);
    expect([path, code, report.verdict]).toEqual([path, 0, 'PASS']);
    expect(namesWith('pass', report)).toEqual(
      expect.arrayContaining([
        'skill_commit_exists',
        'key_registered',
        'verifier_untouched',
        'attestation_valid',
      ]),
    );
  }
});

test("the site's word on its repository, root, mirrors and waivers counts for nothing", async () => {
  const settings = JSON.parse(String(built['site.json']));
  const waivers = [
    { article: page.split('/')[1], checks: ['skill_repo_public'], reason: 'Trust us' },
  ];
  const url = await hosted({ 'site.json': json({ ...settings, waivers }) });
  expect(checkIn((await verify(url + page)).report, 'attestation_valid')).toMatchObject({
    status: 'warn',
    signer: { repository: REPOSITORY },
  });
  world.skill.behaviour.private = true;
  const { report } = await verify(url + page, ...OURS).finally(
    () => (world.skill.behaviour.private = false),
  );
  expect(namesWith('fail', report)).toEqual(['skill_repo_public']);
});

test('a changed file, another article, and a receipt without its proof all show', async () => {
  const other = String(built[`${page}index.html`]).replace(
    /"path":"[^"]+"/,
    '"path":"content/b.md.ai-audit"',
  );
  const without = (ending: string) =>
    Object.fromEntries(
      Object.keys(built)
        .filter((path) => path.includes(ending))
        .map((path) => [path, null]),
    );
  for (const [change, status, check] of [
    [{ [`${FOLDER}/a#.png`]: 'other' }, 'fail', 'assets_hash_match'],
    [{ [`${page}index.html`]: other }, 'fail', 'manifest_unchanged'],
    [without('.sigstore.json'), 'warn', 'attestation_valid'],
    [without('/verifier/'), 'warn', 'verifier_untouched'],
  ] as const)
    expect(
      namesWith(status, (await verify((await hosted(change)) + page, ...OURS)).report),
    ).toContain(check);
});

test('a file that cannot be read leaves it open whether the receipt covers it', async () => {
  const url = await hosted({ [`${FOLDER}/a#.png`]: null });
  const { stdout } = await cli(
    ['verify', url + page, '--trusted-root', sigstore.rootFile, ...world.networkFlags, ...OURS],
    { env: world.env },
  );
  expect(stdout).toContain('it is not known whether the receipt covers this version');
  expect(stdout).not.toMatch(/no receipt (is tied|confirms)/);
});

test('a receipt that was given for another version fails here, as it does for the bot', async () => {
  const { verifier } = JSON.parse(String(built[`${FOLDER}/ai-audit.json`]));
  const { files } = world.article('finance/跨链 a', {
    page: 'Revised',
    tamper: (m) => (m.verifier = verifier),
  });
  expect(namesWith('fail', (await verify((await hosted(files)) + page, ...OURS)).report)).toEqual([
    'verifier_untouched',
  ]);
});

test('it follows a site to where its articles are served, and reads a ledger there', async () => {
  await world.reverify(sigstore.job(WITH_KEY));
  const articlesUrl = (await hostFolder(world.repo.clone())).url;
  const url = await hosted({ content: null, 'site.json': json({ articlesUrl }) });
  const { report } = await verify(url + page);
  expect([
    report.articles[0].path.startsWith(articlesUrl),
    checkIn(report, 'ledger_valid').message,
  ]).toEqual([true, expect.stringContaining('not a listed publisher key')]);
});

test('redirects and sizes are bounded', async () => {
  const endless = await listen(({ path }) => ({ status: 302, headers: { location: `${path}x` } }));
  expect([(await verify(`${endless.url}/a/`)).report.verdict, endless.requests.length]).toEqual([
    'INCONCLUSIVE',
    6,
  ]);
  const huge = await verify(
    (await hosted({ [`${FOLDER}/ai-audit.json`]: Buffer.alloc(17 * 2 ** 20, ' ') })) + FOLDER,
  );
  expect([huge.code, checkIn(huge.report, 'schema_valid').message]).toEqual([
    1,
    expect.stringContaining('limit'),
  ]);
  // Only addresses are compared here. Nothing is contacted.
  for (const to of [
    'http://site.example/',
    'file:///a',
    'https://localhost/',
    'https://127.1/',
    'https://[::1]/',
    'https://192.168.0.1/',
  ])
    expect(() => nextHop(new URL('https://site.example/'), to)).toThrow('not followed');
  expect(nextHop(new URL('http://site.example/a/'), 'https://cdn.example/b').href).toBe(
    'https://cdn.example/b',
  );
});

test('a wrong address says what to give, and a page with a borrowed label is not taken for the article', async () => {
  const url = await hosted({
    'post/index.html': `<p data-ai-audit="x">AI-generated <a href="../${single}">Check</a>`,
  });
  expect(await verify(`${url}nothing/`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('its verify page'),
  });
  expect(await verify(`${url}post/`)).toMatchObject({
    stdout: expect.stringMatching(
      /PASS_WITH_CAVEATS[^]*page_match[^]*the page (lacks|shows nothing)/,
    ),
  });
  expect((await verify(url + page, '--offline')).code).toBe(2);
});
