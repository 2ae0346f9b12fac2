import { join } from 'node:path';
import { validateWorkflow } from '@action-validator/core';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { article } from '../harness/articles.js';
import { describeWith } from '../harness/needs.js';
import { cli } from '../harness/process.js';
import { git } from '../harness/repo.js';
import { readFiles, scratch, writeFiles } from '../harness/scratch.js';
import { listen } from '../harness/server.js';
import { HAS_SCRIPT, onTerminal } from '../harness/terminal.js';
import { CONFIG } from '../harness/world.js';

const FLAGS = ['--action', 'example/ai-audit@v1', '--maintainer', '@editor'];
const HUGO = { 'hugo.toml': '', 'content/posts/a.md': '---\nai: true\n---' };
const setup = (cwd: string, flags = FLAGS) => cli(['setup', ...flags], { cwd });

test.each([
  ['a Hugo site', HUGO, 'mixed', 'content'],
  [
    'a Hugo site in site/',
    { 'site/config.yaml': 'baseURL: /', 'site/content/a.md': '' },
    'mixed',
    'site/content',
  ],
  [
    'a Hugo site in 我的 blog/',
    { '我的 blog/hugo.toml': 'contentDir = "articles"' },
    'mixed',
    '我的 blog/articles',
  ],
  ['a Jekyll site', { '_config.yml': '' }, 'mixed', '_posts'],
  ['an Astro site', { 'astro.config.mjs': '' }, 'mixed', 'src/content'],
  ['an Eleventy site', { 'eleventy.config.js': 'dir: { input: "./src" }' }, 'mixed', 'src'],
  [
    'a Hexo site',
    { '_config.yml': '', 'package.json': '{"dependencies": {"hexo": "8"}}' },
    'mixed',
    'source',
  ],
  ['an Eleventy site', { '.eleventy.js': '', 'writing/a.md': '' }, 'mixed', '.'],
  ['an MkDocs site', { 'mkdocs.yml': '' }, 'mixed', 'docs'],
  [
    'a Jekyll site',
    { '_config.yml': '', 'news/_posts/a.md': '', Gemfile: 'gem "jekyll"' },
    'mixed',
    '.',
  ],
  ['a Hugo site', { ...HUGO, 'notes/b.md': '---\nai: true\n---' }, 'mixed', '.'],
  ['a publication of articles', article('finance/a').files, 'strict', 'content'],
])(
  'it recognises %s, writes valid files, and is safe to run twice',
  async (kind, files, layout, contentDir) => {
    const cwd = scratch(files);
    const before = readFiles(cwd);
    expect((await setup(cwd, [...FLAGS, '--dry-run'])).stdout).toMatch(
      /would write .github\/CODEOWNERS/,
    );
    expect(readFiles(cwd)).toEqual(before);

    expect((await setup(cwd)).stdout).toMatch(
      new RegExp(`^Found ${kind},[^]*Import a ruleset.*\n$`),
    );
    const after = readFiles(cwd);
    expect(parse(String(after[CONFIG]))).toEqual({
      layout,
      'content-dir': contentDir,
      maintainers: ['editor'],
      ...(layout === 'mixed' && { 'publish-sources': false }),
    });
    // The validator's schema is older than that permission.
    const known = (text) => String(text).replace(/^ +attestations: write.*\n/m, '');
    for (const name of ['ai-audit', 'receipts', 'ai-audit-schedule', 'site'])
      expect(validateWorkflow(known(after[`.github/workflows/${name}.yml`])).errors).toEqual([]);
    expect((await setup(cwd)).stdout).not.toMatch(/wrote|left alone|Put this/);
    expect(readFiles(cwd)).toEqual(after);
  },
);

test('it overwrites and shadows nothing, and says what each file lacks', async () => {
  const own = {
    CODEOWNERS: '/docs/ @someone\n',
    '.gitattributes': '*.png binary',
    [CONFIG]: 'maintainers: [editor]',
    'netlify.toml': '',
    'hugo.toml': 'dataDir = "d"',
  };
  const cwd = scratch({ ...HUGO, ...own });
  const { stdout } = await setup(cwd);
  const after = readFiles(cwd);
  expect(Object.keys(own).map((path) => String(after[path]))).toEqual(Object.values(own));
  expect([after['.github/CODEOWNERS'], after['.github/workflows/site.yml']]).toEqual([
    undefined,
    undefined,
  ]);
  for (const lack of [
    'layout: mixed',
    '/.github/ @editor',
    'content/** -text',
    'labels --out d/ai_labels.json',
    'content/posts/a.md',
  ])
    expect(stdout).toContain(lack);
});

test('with no flags it goes by git, from any folder, and names no account that somebody could own', async () => {
  const cwd = scratch(HUGO);
  git(cwd, 'init', '--quiet', '--initial-branch=trunk');
  git(cwd, 'remote', 'add', 'origin', 'git@github.com:author-a/blog.git');
  const forge = await listen(() => ({ status: 401 }));
  const env = { GITHUB_SERVER_URL: forge.url };
  expect((await cli(['setup'], { cwd: join(cwd, 'content'), env })).stdout).toContain(
    'Replace REPLACE--ME',
  );
  const after = readFiles(cwd);
  expect(parse(String(after['.github/workflows/receipts.yml'])).on.push.branches).toEqual([
    'trunk',
  ]);
  expect(parse(String(after[CONFIG]))).toMatchObject({
    maintainers: ['author-a'],
    repository: 'author-a/blog@trunk',
    'publish-sources': false,
  });
});

test.each([
  [HUGO, ['--action', 'a/b@v1\n  - run: x'], '--action'],
  [HUGO, ['--maintainer', 'a, b'], '--maintainer'],
  [HUGO, ['--content-dir', 'nowhere'], 'no folder "nowhere"'],
  [HUGO, ['--branch', 'a b'], '--branch'],
  [HUGO, ['--edit'], '--action OWNER'],
  [{ 'README.md': '' }, [], '--content-dir'],
])('it refuses what it cannot use, and writes nothing', async (files, flags, cause) => {
  const cwd = scratch(files);
  const { code, stderr } = await setup(cwd, flags);
  expect([code, stderr, Object.keys(readFiles(cwd)).length]).toEqual([
    2,
    expect.stringContaining(cause),
    Object.keys(files).length,
  ]);
});

test.each<[string[], object, string?]>([
  [['main', 'topic'], {}, 'main'],
  [['trunk', 'topic'], {}],
  [['master', 'source'], { '.github/workflows/a.yml': 'on: { push: { branches: [source] } }' }],
])('of the branches %j it takes none on a guess', async ([first, second], files, taken = '') => {
  const cwd = scratch({ ...HUGO, ...files });
  git(cwd, 'init', '--quiet', `--initial-branch=${first}`);
  git(cwd, 'commit', '--quiet', '--allow-empty', '-m', 'Start');
  git(cwd, 'checkout', '--quiet', '-b', second);
  const { stdout, stderr } = await setup(cwd);
  expect(stdout + stderr).toContain(taken ? `published from ${taken}.` : 'Name it with --branch');
  expect(WORKFLOW in readFiles(cwd)).toBe(Boolean(taken));
  await setup(cwd, [...FLAGS, '--branch', first]);
  expect((await setup(cwd)).stdout).toContain(`published from ${first}.`);
});

const BY_BOT = [...FLAGS, '--manifests', 'bot'];
const WORKFLOW = '.github/workflows/ai-audit.yml';
const [SCHEDULE, SITE] = ['ai-audit-schedule', 'site'].map(
  (name) => `.github/workflows/${name}.yml`,
);
const writtenIn = (cwd: string) =>
  Object.keys(readFiles(cwd))
    .filter((path) => !(path in HUGO))
    .sort();

test('for the bot it writes a file for each job, after which a flagged post passes as it is', async () => {
  const cwd = scratch(HUGO);
  const { stdout } = await setup(cwd, BY_BOT);
  expect(writtenIn(cwd)).toEqual([
    CONFIG,
    SCHEDULE,
    WORKFLOW,
    SITE,
    'layouts/partials/ai-label.html',
  ]);
  expect(stdout).toMatch(
    /first run records them: content.posts.a.md[^]*--gate. It ends direct pushes.*paid plan/,
  );
  const workflow = String(readFiles(cwd)[WORKFLOW]);
  expect(validateWorkflow(workflow.replace(/^ +attestations: write.*\n/m, '')).errors).toEqual([]);
  expect(parse(workflow).jobs).toMatchObject({
    'ai-audit': { steps: [{}, { with: { commit: 'auto' } }] },
  });
  const triggersOf = (path: string) => Object.keys(parse(String(readFiles(cwd)[path])).on);
  expect([WORKFLOW, SCHEDULE, SITE].map(triggersOf)).toEqual([
    ['push', 'pull_request', 'merge_group'],
    ['schedule', 'workflow_dispatch'],
    ['workflow_run', 'workflow_dispatch'],
  ]);
  expect((await cli(['verify', '--offline'], { cwd })).code).toBe(0);
  expect((await setup(cwd)).stdout).not.toMatch(/wrote|left alone|Put this/);

  expect((await setup(cwd, [...BY_BOT, '--gate'])).stdout).toMatch(
    /Import a ruleset.*ends direct pushes/,
  );
  expect(writtenIn(cwd)).toEqual(
    expect.arrayContaining(['.github/CODEOWNERS', '.github/ai-audit-ruleset.json']),
  );
});

test('a site that was set up for authors gets the steps to the bot, and they lead there', async () => {
  const cwd = scratch(HUGO);
  await setup(cwd);
  const { stdout } = await setup(cwd, BY_BOT);
  const [, workflows] = /manifests: (.+)\. Delete those/.exec(stdout)!;
  const [, lines] = /Put this into .*\n((?: {7}.*\n)+)/.exec(stdout)!;
  writeFiles(cwd, {
    ...Object.fromEntries(workflows.split(', ').map((path) => [path, null])),
    [CONFIG]: readFiles(cwd)[CONFIG] + lines.replace(/^ {7}/gm, ''),
  });
  expect((await setup(cwd, BY_BOT)).stdout).not.toMatch(/Put this|Delete those/);
  expect(writtenIn(cwd).filter((path) => path.includes('workflows'))).toEqual([
    SCHEDULE,
    WORKFLOW,
    SITE,
  ]);
});

test('beside a deploy of its own it writes no second', async () => {
  const cwd = scratch({ ...HUGO, '.github/workflows/pages.yml': 'uses: actions/deploy-pages' });
  expect((await setup(cwd, BY_BOT)).stdout).toContain('pages.yml may publish the site');
  expect(writtenIn(cwd)).not.toContain(SITE);
});

describeWith('script', HAS_SCRIPT)('on a terminal', () => {
  test.each([
    [['', ''], 5],
    [['y', 'y'], 7],
    [['n'], 9],
  ])('the answers %j give %i files', async (answers, files) => {
    const cwd = scratch(HUGO);
    await onTerminal(['setup', ...FLAGS], { cwd }, answers);
    expect(writtenIn(cwd)).toHaveLength(files);
  });
});

test("the manual's OWNER, pasted as it stands, is named until it has been replaced", async () => {
  const cwd = scratch(HUGO);
  for (const owner of ['OWNER', 'example'])
    expect((await setup(cwd, ['--action', `${owner}/ai-audit@v1`])).stdout).toMatch(
      /1\. Replace OWNER with .* in .github\/workflows\/ai-audit.yml/,
    );
});

test('whoever moves to the bot is told that an imported ruleset still holds', async () => {
  const cwd = scratch(HUGO);
  await setup(cwd);
  writeFiles(cwd, { '.github/workflows': null, [CONFIG]: 'manifests: bot' });
  const { stdout } = await setup(cwd, [...FLAGS, '--manifests', 'bot']);
  expect(stdout).toMatch(/If you imported .*ruleset.json, it still holds/);
  expect(stdout).not.toContain('Nothing else');
});
