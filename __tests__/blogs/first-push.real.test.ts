import { cpSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { stringify } from 'yaml';
import { GENERATORS } from '../built/generators.js';
import { startBrowser } from '../harness/browser.js';
import { blocksOf } from '../harness/docs.js';
import { REPOSITORY } from '../harness/github-api.js';
import { CHROMIUM, describeWith } from '../harness/needs.js';
import { ROOT, run } from '../harness/process.js';
import { ALICE, EDITOR, post, postOn, recordOf } from '../harness/recorded.js';
import { git } from '../harness/repo.js';
import { readFiles, scratch, under, type Files } from '../harness/scratch.js';
import { startGitHub, type GitHub } from '../harness/workflows.js';

// From the manual's own commands to a reader's page, with nothing between but the workflows.

const { Hugo } = GENERATORS;
const BLOG = { ...Hugo.files, ...post('hand', null) };
const README = { commands: blocksOf('README.md', 'sh')[0], step: blocksOf('README.md', 'yaml')[1] };

/** Runs `commands` in a clone that has `files`, and pushes the result. */
async function setUp(github: GitHub, commands: string, files: Files) {
  const [release, prefix, cwd] = [scratch(), scratch(), scratch(files)];
  for (const path of ['package.json', 'action.yml', 'dist', 'schemas'])
    cpSync(join(ROOT, path), join(release, path), { recursive: true });
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Release'], ['tag', 'v1']])
    git(release, ...args);
  git(cwd, 'init', '--quiet', '--initial-branch=main');
  git(cwd, 'remote', 'add', 'origin', `https://github.com/${REPOSITORY}`);
  const script = commands
    .replace('github:OWNER/ai-audit', `git+file://${release}`)
    .replaceAll('OWNER', 'example')
    .replace('YOUR-LOGIN', EDITOR);
  const env = {
    PATH: [join(prefix, 'bin'), process.env.PATH].join(delimiter),
    HOME: scratch(),
    GITHUB_SERVER_URL: github.forge.url,
    npm_config_prefix: prefix,
    npm_config_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
  expect(await run('bash', ['-ec', script], { cwd, env })).toMatchObject({ code: 0 });
  const written = Object.entries(readFiles(cwd)).filter(([path]) => !path.startsWith('.git/'));
  return github.start(github.push(EDITOR, Object.fromEntries(written)));
}

const namesOf = (runs: GitHub['runs']) => runs.map(({ workflow }) => workflow);
const failuresOf = ({ runs }: GitHub) => runs.flatMap(({ failures }) => failures);

/** The label of a post, and the page that it leads to. */
async function read({ pages }: GitHub, name: string) {
  const page = await (await startBrowser()).newPage();
  await page.goto(pages.url + Hugo.pageOf(name));
  if ((await page.locator('.ai-label').count()) === 0) return { title: await page.innerText('h1') };
  const label = await page.innerText('.ai-label');
  await page.click('.ai-label a');
  const verdict = await page.getAttribute('[data-verdict]', 'data-verdict');
  return { label, verdict, text: await page.innerText('main') };
}

const SIGNED = expect.stringContaining('signed the receipt');
const BUILD = [{ run: 'hugo --baseURL /journal/' }];
const UPLOAD = { uses: 'actions/upload-pages-artifact@v5', with: { path: 'public' } };
const deployOf = (on: object, permissions: object, ...steps: object[]) => ({
  '.github/workflows/pages.yml': stringify({
    name: 'pages',
    on,
    permissions: { pages: 'write', 'id-token': 'write', ...permissions },
    jobs: {
      pages: {
        'runs-on': 'ubuntu-latest',
        steps: [
          { uses: 'actions/checkout@v7' },
          ...steps,
          UPLOAD,
          { uses: 'actions/deploy-pages@v5' },
        ],
      },
    },
  }),
});
const ON_PUSH = { push: { branches: ['main'] } };
const DAILY = { schedule: [{ cron: '0 6 * * *' }] };

describeWith('Hugo and Chromium', CHROMIUM && Hugo.found)('a blog', () => {
  test("set up by the README's commands, it shows a signed record, and also one that the schedule signs", async () => {
    const github = await startGitHub();
    expect(namesOf(await setUp(github, README.commands, BLOG))).toEqual(['ai-audit', 'site']);
    await github.start(github.push(ALICE, post('bridges')));
    expect(await read(github, 'hand')).toEqual({ title: 'On hand' });
    expect(await read(github, 'bridges')).toEqual({
      label: 'AI-generated. @author-a answers for it. Check this article',
      verdict: 'PASS',
      text: SIGNED,
    });

    github.sigstore.intercept = () => ({ status: 400 });
    await github.start(github.push(ALICE, post('locks')));
    expect((await read(github, 'locks')).text).not.toEqual(SIGNED);
    github.sigstore.intercept = undefined;
    const daily = await github.start(github.scheduleEvent());
    expect(namesOf(daily)).toEqual(['ai-audit-schedule', 'site']);
    expect(await read(github, 'locks')).toMatchObject({ verdict: 'PASS', text: SIGNED });
    expect(failuresOf(github)).toEqual([]);
    expect(github.runs.map(({ log }) => log).join()).not.toContain('60 days');
  });

  test("with the README's step alone, it labels the flagged posts and no other", async () => {
    const github = await startGitHub();
    const files = deployOf(ON_PUSH, { contents: 'read' }, ...BUILD, { run: 'OURS' });
    const [[path, text]] = Object.entries(files);
    const pasted = text.replace(/^( +)- run: OURS\n/m, (_, indent) =>
      README.step.replace('OWNER', 'example').replace(/^(?=.)/gm, indent),
    );
    const bundle = { 'content/posts/bundle/index.md': postOn('bundles', null) };
    await github.start(
      github.push(ALICE, { ...BLOG, ...bundle, ...post('bridges'), [path]: pasted }),
    );
    expect(failuresOf(github)).toEqual([]);
    expect(await read(github, 'bundle')).toEqual({ title: 'On bundles' });
    expect(await read(github, 'bridges')).toMatchObject({
      label: 'AI-generated. Check this article',
      text: expect.stringContaining('Not confirmed'),
    });
  });

  test('a workflow that writes a post every day runs once a day, and the schedule signs its receipt', async () => {
    const github = await startGitHub();
    const write = {
      env: { KEY: '${{ secrets.MODEL_KEY }}' },
      run: `cp digest.txt content/posts/digest.md && git add content && git commit -m Digest && git push origin main`,
    };
    const files = {
      ...BLOG,
      'digest.txt': postOn('digests'),
      ...deployOf({ workflow_dispatch: null, ...DAILY }, { contents: 'write' }, write, ...BUILD),
    };
    expect(namesOf(await setUp(github, README.commands, files))).toEqual(['ai-audit']);
    const daily = await github.start(github.scheduleEvent());
    expect(namesOf(daily)).toEqual(['ai-audit-schedule', 'pages']);
    expect(await read(github, 'digest')).toMatchObject({
      label: expect.stringContaining('@example answers for it'),
      verdict: 'PASS',
    });
    // Its job could have signed.
    expect(github.sigstore.signatures()).toBe(0);

    github.push(EDITOR, { '.github/workflows/pages.yml': null });
    await github.start(github.scheduleEvent());
    expect(github.repo.list(recordOf('digest'))).toContainEqual(expect.stringMatching(/sigstore/));
    expect([github.sigstore.signatures(), failuresOf(github)]).toEqual([1, []]);
  });

  test('a daily deploy that cannot write has the author of a post that no run has seen', async () => {
    const github = await startGitHub();
    await setUp(github, README.commands, {
      ...BLOG,
      ...deployOf(DAILY, { contents: 'read' }, ...BUILD),
    });
    github.push(ALICE, post('bridges'), { '.github/workflows/ai-audit-schedule.yml': null });
    await github.start(github.scheduleEvent());
    expect(await read(github, 'bridges')).toMatchObject({
      label: expect.stringContaining('@author-a answers for it'),
      verdict: 'PASS',
    });
    expect(failuresOf(github)).toEqual([]);
  });

  test('set up by 1.1.0, it is warned until setup has moved its schedule, and still deploys', async () => {
    const github = await startGitHub();
    const earlier = under('.github/workflows', readFiles('fixtures/setup-1.1.0/blog'));
    const [before] = await setUp(github, README.commands.replace('--edit', ''), {
      ...BLOG,
      ...earlier,
    });
    expect(before.log).toMatch(/^::warning .*file=.github\/workflows\/ai-audit.yml::.*60 days/m);
    expect(before.failures).toEqual([]);

    const after = await setUp(github, README.commands, {
      ...github.repo.filesOf(''),
      ...post('bridges'),
    });
    expect([namesOf(after), after[0].log.includes('60 days')]).toEqual([
      ['ai-audit', 'site'],
      false,
    ]);
    expect(await read(github, 'bridges')).toMatchObject({ verdict: 'PASS', text: SIGNED });
    expect(namesOf(await github.start(github.scheduleEvent()))).toEqual([
      'ai-audit-schedule',
      'site',
    ]);
    expect(failuresOf(github)).toEqual([]);
  });
});

describeWith('Chromium', CHROMIUM)('a journal', () => {
  test('set up by its page of the manual, it takes a pull request through to a signed, green page', async () => {
    const github = await startGitHub();
    const commands = [
      blocksOf('docs/cli.md', 'sh')[0],
      ...blocksOf('docs/required-check.md', 'sh'),
    ];
    const first = await setUp(github, commands.join(''), {});
    expect(namesOf(first)).toEqual(['receipts', 'site']);
    await github.start(github.scheduleEvent());
    // As the ruleset does.
    github.repo.protect('main');

    const land = async (pull) => {
      expect(namesOf(await github.start(github.pullRequestEvent(pull)))).toEqual(['ai-audit']);
      github.merge(pull);
      await github.start(github.pushEvent());
    };
    await land(github.openPullRequest(ALICE, github.article('finance/a').files));
    await land(github.botPull());
    expect(namesOf(await github.start(github.scheduleEvent()))).toEqual([
      'ai-audit-schedule',
      'site',
    ]);
    expect(failuresOf(github)).toEqual([]);

    const page = await (await startBrowser()).newPage();
    await page.goto(github.pages.url);
    await page.click('a[href*="verify/"]');
    expect(await page.getAttribute('[data-verdict]', 'data-verdict')).toBe('PASS');
    expect(await page.innerText('main')).toEqual(SIGNED);
    expect(await page.innerText('main')).toContain('@author-a');
  });
});
