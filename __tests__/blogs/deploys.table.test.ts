import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { cli } from '../harness/process.js';
import { readFiles, scratch } from '../harness/scratch.js';

const DEPLOY = '.github/workflows/pages.yml';
const FLAGS = [
  'setup',
  '--action',
  'example/ai-audit@v1',
  '--maintainer',
  'editor',
  '--manifests',
  'bot',
];
const OURS = (folder: string) => ({ uses: 'example/ai-audit@v1', with: { 'site-dir': folder } });

const workflow = (
  steps: string,
  on = 'on:\n    # every push\n    push:\n        branches: [ main ]',
) => `# Ours.
name:   Pages
${on}
permissions: { contents: read }

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
    - uses: actions/checkout@v4   # the posts
    - run: ./make-site

    # Out it goes.
${steps.replace(/^/gm, '    ')}
`;

async function setUp(text: string, flags = ['--edit'], files = {}) {
  const cwd = scratch({ 'writing/a.md': '', [DEPLOY]: text, ...files });
  const { stdout } = await cli([...FLAGS, ...flags], { cwd });
  return { cwd, stdout, after: String(readFiles(cwd)[DEPLOY]) };
}

test.each([
  ['- uses: actions/upload-pages-artifact@v3', '_site'],
  [
    '- name: Upload\n  uses: actions/upload-pages-artifact@v3\n  with: { path: ./docs/.vitepress/dist/ }',
    'docs/.vitepress/dist',
  ],
  [
    '- uses: actions/upload-pages-artifact@v3\n  with:\n    path: ${{ env.BUILD_PATH }}/dist',
    '${{ env.BUILD_PATH }}/dist',
  ],
  ['- uses: peaceiris/actions-gh-pages@v4', 'public'],
  ['- uses: JamesIves/github-pages-deploy-action@v4\n  with:\n    FOLDER: build', 'build'],
  [
    '- uses: cloudflare/wrangler-action@v3\n  with:\n    command: pages deploy out --project-name=x',
    'out',
  ],
  ['- run: npx netlify deploy --prod --dir=dist\n  working-directory: site', 'site/dist'],
  ['- run: rsync -az --delete -e "ssh -p 22" public/ me@host:www', 'public'],
  ['- run: aws s3 sync _site s3://bucket', '_site'],
  ['- run: npx vercel deploy --prebuilt --prod', '.vercel/output/static'],
])(
  '--edit puts one step before %j, knowing no generator, and keeps every line',
  async (step, folder) => {
    for (const text of [workflow(step), `\ufeff${workflow(step).replaceAll('\n', '\r\n')}`]) {
      const { cwd, after, stdout } = await setUp(text);
      const { on, jobs } = parse(after);
      expect([jobs.build.steps.at(-2), on.workflow_run]).toEqual([OURS(folder), undefined]);
      const added =
        /^ {2}ai-audit-record:[^]*?never\r?\n|^ {4}needs: .*\r?\n|^ {4}- (run: git pull|uses: example)[^]*?\n\r?\n/gm;
      expect(after.replace(added, '')).toBe(text);
      expect(stdout).toMatch(/posts in any folder[^]*edited +.github.workflows.pages.yml/);
      expect((await cli([...FLAGS, '--edit'], { cwd })).stdout).not.toMatch(
        /edited|wrote|--edit does/,
      );
    }
  },
);

const UPLOAD = '- uses: actions/upload-pages-artifact@v3';

test.each([[[]], [['--edit', '--dry-run']]])('with %j the deploy stays as it is', async (flags) => {
  const { after, stdout } = await setUp(workflow(UPLOAD), flags);
  expect(after).toBe(workflow(UPLOAD));
  expect(stdout).toMatch(
    flags.length > 0
      ? /would edit/
      : /before the step at line 17, add.*\n +- uses: example.*\n +with:\n +site-dir: _site/,
  );
});

test.each([
  ['on: push # always', true],
  ['on: [push, pull_request]', true],
  ['on: workflow_dispatch', false],
  ['on:\n  push:\n    tags: [v*]', false],
  ['on:\n  push:\n    branches: [release]', false],
])('only a deploy that follows the branch comes to wait for the bot: %j', async (on, waits) => {
  const { after } = await setUp(workflow(UPLOAD, on));
  expect([after.includes(`${on}\n`), after.includes('ai-audit-record')]).toEqual([true, waits]);
});

test("after GitHub's Jekyll container, the output is made the runner's first", async () => {
  const { steps } = parse(
    (await setUp(workflow(`- uses: actions/jekyll-build-pages@v1\n${UPLOAD}`))).after,
  ).jobs.build;
  expect(steps.slice(-3, -1)).toEqual([{ run: 'sudo chown -R "$(id -u)" _site' }, OURS('_site')]);
});

test('where another job publishes, the step goes into the one that builds', async () => {
  const text = `${workflow('- uses: actions/upload-artifact@v4\n  with: { path: out }')}  send:
    needs: build
    steps:
      - uses: actions/download-artifact@v4
      - run: npx wrangler pages deploy artifact
`;
  const { jobs } = parse((await setUp(text)).after);
  expect([jobs.build.steps.at(-2), jobs.send.steps.length]).toEqual([OURS('out'), 2]);
});

test('our step is skipped with the upload, since the build may have been', async () => {
  const condition = "steps.new.outputs.found == 'true'";
  const { steps } = parse((await setUp(workflow(`${UPLOAD}\n  if: ${condition}`))).after).jobs
    .build;
  expect(steps.at(-2)).toEqual({ ...OURS('_site'), if: condition });
});

const sync = (bucket: string, condition?: string) =>
  `- run: aws s3 sync public s3://${bucket}${condition ? `\n  if: ${condition}` : ''}`;
const labelsIn = (text: string) =>
  parse(text).jobs.build.steps.flatMap((step) => (step.with?.['site-dir'] ? [step.if] : []));

test.each([
  [
    [sync('staging', 'env.A'), sync('www', 'env.B')],
    ['env.A', 'env.B'],
  ],
  [
    [sync('staging', 'env.A'), sync('www')],
    ['env.A', undefined],
  ],
  [
    [sync('staging'), '- run: hugo -b /', sync('www')],
    [undefined, undefined],
  ],
  [[sync('www'), sync('mirror', 'env.A')], [undefined]],
])('each upload of %j is labelled', async (steps, conditions) => {
  const { after, cwd } = await setUp(workflow(steps.join('\n')));
  expect(labelsIn(after)).toEqual(conditions);
  expect((await cli([...FLAGS, '--edit'], { cwd })).stdout).not.toMatch(/edited|ours has not/);
});

test('an upload that our step does not cover is named', async () => {
  const label = '- uses: example/ai-audit@v1\n  if: env.A\n  with: { site-dir: public }';
  const steps = [label, sync('staging', 'env.A'), sync('www', 'env.B')];
  const { after, stdout } = await setUp(workflow(steps.join('\n')));
  expect(labelsIn(after)).toEqual(['env.A']);
  expect(stdout).toMatch(/line 22 may run when ours has not.*\n.*\n +if: env.B/);
});

test.each([
  ['- run: mkdocs gh-deploy', { 'mkdocs.yml': 'site_dir: out' }, /force out`[^]*site-dir: out/],
  ['- run: mkdocs gh-deploy -f b.yml', { 'mkdocs.yml': '' }, /site-dir: THE-BUILT-FOLDER/],
  ['- uses: withastro/action@v3', { 'www/astro.config.js': '' }, /site-dir: www\/dist/],
])('%j is told its folder, where that is known', async (step, files, folder) =>
  expect((await setUp(workflow(step), ['--edit'], files)).stdout).toMatch(folder),
);

const RELEASE = `name: Release
on: { push: { branches: [main] } }
jobs:
  build:
    steps:
      - uses: actions/checkout@v4
      - run: python -m build
      - uses: actions/upload-artifact@v4
        with: { name: wheels, path: dist }
  deploy:
    needs: build
    steps:
      - uses: actions/download-artifact@v4
        with: { name: wheels, path: dist }
      - uses: pypa/gh-action-pypi-publish@release/v1
`;
const MKDOCS = { 'mkdocs.yml': '', 'docs/a.md': '' };

test.each([
  ['a release to PyPI', RELEASE],
  [
    'a release that also copies its wheels',
    `${RELEASE}      - run: aws s3 sync dist s3://wheels\n`,
  ],
  ['a copy of some folder', workflow('- run: scp -r dist me@host:releases')],
])('%s is not taken for the deploy, nor named', async (_name, text) => {
  for (const files of [MKDOCS, {}]) {
    const { after, stdout, cwd } = await setUp(text, ['--edit'], files);
    expect([after, readFiles(cwd)['.github/workflows/site.yml']]).toEqual([text, undefined]);
    expect(stdout).toContain('nothing shows whether that is the site');
    expect(stdout).not.toMatch(/pages\.yml|workflow_run/);
  }
});

test("a release's wheels are not the site that a later job builds", async () => {
  const docs = `  docs:
    needs: build
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
      - run: mkdocs gh-deploy --force
`;
  const { after, stdout } = await setUp(RELEASE + docs, ['--edit'], MKDOCS);
  expect([after, stdout]).toEqual([RELEASE + docs, expect.stringContaining('ghp-import')]);
});

test('a report on Pages is left alone, until a person says that it is the site', async () => {
  const report = `${UPLOAD}\n  with: { path: htmlcov }`;
  const unsure = await setUp(workflow(report), ['--edit'], MKDOCS);
  expect([unsure.after, unsure.stdout]).toEqual([
    workflow(report),
    expect.stringMatching(/nothing shows whether the step at line 17 publishes your site/),
  ]);
  const told = workflow(`- uses: example/ai-audit@v1\n  with: { site-dir: htmlcov }\n${report}`);
  expect((await setUp(told, ['--edit'], MKDOCS)).after).toContain('needs: ai-audit-record');
});

test.each([
  ['- run: mkdocs gh-deploy --force', 'ghp-import'],
  ['- uses: withastro/action@v3', 'its `build` script'],
  ['- run: |\n    npm run build\n    npx gh-pages -d dist', 'Make two steps'],
  ['- run: ./deploy.sh', 'nothing shows whether that is the site'],
  ['- run: netlify: [', 'in a way that is not known'],
])('%j is left to a person, who is told how', async (step, advice) => {
  const { after, stdout } = await setUp(workflow(step));
  expect([after.includes('site-dir'), stdout]).toEqual([false, expect.stringContaining(advice)]);
});

test('what is copied on the way to the build is not taken for the site', async () => {
  const steps = [
    'rsync -a assets/ static/',
    'aws s3 sync uploads s3://media',
    'hugo --minify',
    'rsync -a public/ backup/',
    'rsync -az ./public/* me@host:/var/www/',
  ];
  const { after } = await setUp(workflow(steps.map((step) => `- run: ${step}`).join('\n')));
  expect(parse(after).jobs.build.steps.at(-2)).toEqual(OURS('public'));
});

test('netlify deploy is told not to build again', async () => {
  const told = async (flag: string) =>
    (await setUp(workflow(`- run: netlify deploy --dir dist${flag}`))).stdout.includes(
      '--no-build',
    );
  expect([await told(''), await told(' --no-build')]).toEqual([true, false]);
});
