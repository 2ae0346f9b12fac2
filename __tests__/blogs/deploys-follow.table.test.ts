import { validateWorkflow } from '@action-validator/core';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { blocksOf } from '../harness/docs.js';
import { cli } from '../harness/process.js';
import { readFiles, scratch, under, type Files } from '../harness/scratch.js';

// How a deploy comes to have the bot's records, and what setup must never do to get them there.

const WORKFLOWS = '.github/workflows';
const DEPLOY = `${WORKFLOWS}/pages.yml`;
const FLAGS = ['setup', '--action', 'example/ai-audit@v1', '--maintainer', 'editor'];
const BY_BOT = ['--manifests', 'bot', '--edit'];

const CHECKOUT = { uses: 'actions/checkout@v4' };
const [BUILD, UPLOAD] = [
  { run: 'hugo' },
  { uses: 'actions/upload-pages-artifact@v3', with: { path: 'public' } },
];
const LABEL = { uses: 'example/ai-audit@v1', with: { 'site-dir': 'public' } };
const WRITE = { run: 'python write.py', env: { KEY: '${{ secrets.MODEL_KEY }}' } };
const PUSH = { run: 'git add .\ngit commit -m Post\ngit push\n' };
const [RECEIPT, PULL] = parse(
  blocksOf('docs/records.md', 'yaml').at(-1)!.replace('OWNER', 'example'),
);
const ON_PUSH = { push: { branches: ['main'] } };
const DAILY = { schedule: [{ cron: '0 6 * * *' }] };
const MAY_WRITE = { permissions: { contents: 'write' } };

const deploy = (top = {}, job = {}, steps: object[] = []) => ({
  name: 'pages',
  on: ON_PUSH,
  permissions: { contents: 'read', pages: 'write' },
  ...top,
  jobs: {
    build: { 'runs-on': 'ubuntu-latest', ...job, steps: [CHECKOUT, ...steps, BUILD, UPLOAD] },
  },
});

async function setUp(files: Files, flags = BY_BOT) {
  const cwd = scratch({ 'content/.keep': '', ...files });
  const { stdout } = await cli([...FLAGS, ...flags], { cwd });
  const written = readFiles(cwd);
  await cli([...FLAGS, ...flags], { cwd });
  expect(readFiles(cwd)).toEqual(written);
  const textOf = (name: string) => String(written[`${WORKFLOWS}/${name}.yml`] ?? '');
  return { stdout, textOf, read: (name: string) => parse(textOf(name)) };
}

async function edited(workflow: object | string, files = {}) {
  const text = typeof workflow === 'string' ? workflow : stringify(workflow);
  const { stdout, read, textOf } = await setUp({ 'hugo.toml': '', [DEPLOY]: text, ...files });
  return { stdout, text: textOf('pages'), ...read('pages') };
}

test('a workflow that calls a model and pushes gets the steps of the manual, and no trigger or permission', async () => {
  const before = deploy({ on: { ...ON_PUSH, ...DAILY }, ...MAY_WRITE }, {}, [WRITE, PUSH]);
  const { on, permissions, jobs } = await edited(before);
  expect({ on, permissions }).toEqual({ on: before.on, ...MAY_WRITE });
  expect(jobs).toEqual({
    build: {
      ...before.jobs.build,
      steps: [CHECKOUT, WRITE, PUSH, RECEIPT, PULL, BUILD, LABEL, UPLOAD],
    },
  });
});

test.each<[string, object]>([
  ['may write', deploy(MAY_WRITE)],
  ['may do anything', deploy({ permissions: 'write-all' })],
  ['has only a schedule, and may write', deploy({ on: DAILY, ...MAY_WRITE })],
])('one that %s records before it labels', async (_name, before) => {
  const { on, jobs } = await edited(before);
  expect([on.workflow_run, Object.keys(jobs)]).toEqual([undefined, ['build']]);
  expect(jobs.build.steps.slice(-4)).toEqual([RECEIPT, PULL, LABEL, UPLOAD]);
});

test.each<[string, object]>([
  ['runs on every push', deploy()],
  ['runs a model of its own', deploy({}, {}, [{ run: 'ollama run llama3 > content/a.md' }])],
  ['has only a schedule', deploy({ on: DAILY })],
  ['follows another workflow', deploy({ on: { workflow_run: { workflows: ['write'] } } })],
  ['may call a model', deploy({ permissions: { contents: 'read', models: 'read' } })],
  ['deploys only some changes', deploy({ on: { push: { paths: ['VERSION'] } } })],
  ['holds pushes back', deploy({}, { if: "!contains(github.event.head_commit.message, 'wip')" })],
])('one that %s waits for a job of ours, and gains nothing itself', async (_name, before) => {
  const { on, permissions, jobs, text } = await edited(before);
  const {
    on: was,
    permissions: had,
    jobs: { build },
  } = Object(before);
  expect([on, permissions]).toEqual([was, had]);
  expect(jobs).toEqual({
    'ai-audit-record': {
      'runs-on': 'ubuntu-latest',
      permissions: { contents: 'write', 'pull-requests': 'read' },
      steps: [expect.anything(), RECEIPT],
    },
    build: {
      ...build,
      needs: 'ai-audit-record',
      steps: [...build.steps.slice(0, -1), PULL, LABEL, UPLOAD],
    },
  });
  expect(
    validateWorkflow(text.replace(/ +(models: read|paths:\s+- VERSION)\n/, '')).errors,
  ).toEqual([]);
});

test("one that pushes with an app's token never lends it to the bot", async () => {
  const before = deploy({ on: DAILY }, {}, [WRITE, PUSH]);
  const { on, text, stdout } = await edited(before);
  expect([on, text.includes('receipt')]).toEqual([DAILY, false]);
  expect(stdout).toMatch(/is not given `contents: write`[^]*mode: receipt/);
});

const withJob = (workflow: { jobs: object }, job: object) => ({
  ...workflow,
  jobs: { ...workflow.jobs, later: { needs: 'build', steps: [CHECKOUT, { run: './x' }], ...job } },
});
const overSsh = (...steps: object[]) => {
  const workflow = deploy(MAY_WRITE, {}, steps);
  workflow.jobs.build.steps[0] = { ...CHECKOUT, with: { 'ssh-key': '${{ secrets.KEY }}' } };
  return workflow;
};
const SET_URL = { run: 'git remote set-url origin "https://x:$PAT@github.com/a/b"' };
const OWN_KEY = /key or token of its own.*\n +- run: git remote set-url origin/;

test.each<[string, object, RegExp]>([
  ['pushes with a deploy key', overSsh(WRITE, PUSH), OWN_KEY],
  ['gives origin a token', deploy(MAY_WRITE, {}, [SET_URL, PUSH]), OWN_KEY],
  ['may do so in a script', deploy(MAY_WRITE, {}, [WRITE]), OWN_KEY],
  ['has no permissions', deploy({ permissions: undefined }), /`build` has no `permissions`/],
  ['pushes, and has none', deploy({ permissions: undefined }, {}, [PUSH]), /is not given/],
  ['has a secret for all jobs', deploy({ env: WRITE.env }), /`build` uses a secret/],
  ['has a key in a variable', deploy({}, { env: { K: '${{ vars.K }}' } }), /or a variable/],
  ['has a later job that may write', withJob(deploy(), MAY_WRITE), /`later` has `contents/],
  ['has a later job with a secret', withJob(deploy(), { env: WRITE.env }), /`later` uses a/],
  ['pushes before such a job', withJob(deploy(MAY_WRITE, {}, [PUSH]), {}), /`later` has/],
  [
    'counts its needs',
    deploy({}, { needs: 'lint', if: "always() && contains(needs.*.result, 'success')" }),
    /reads all of its `needs`[^]*needs: \[lint, ai-audit-record\]/,
  ],
])('one that %s gets only the label, and is told the rest', async (_name, before, reason) => {
  const { text, stdout } = await edited(before);
  const expected = parse(stringify(before));
  expected.jobs.build.steps.splice(-1, 0, LABEL);
  expect(parse(text)).toEqual(expected);
  expect(stdout).toMatch(reason);
  expect(stdout).toContain('mode: receipt');
});

test('a receipt step that would push with a deploy key is named, until origin is put back', async () => {
  const plain = { run: 'git remote set-url origin "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"' };
  expect((await edited(overSsh(PUSH, RECEIPT))).stdout).toMatch(OWN_KEY);
  expect((await edited(overSsh(PUSH, plain, RECEIPT))).stdout).not.toContain('key or token');
});

test("a job that builds an earlier job's commit is told to pull, until it does", async () => {
  const stdoutOf = async (ref: string, ...steps: object[]) => {
    const { jobs, ...top } = deploy({ on: DAILY }, { needs: 'write' }, steps);
    jobs.build.steps[0] = { ...CHECKOUT, with: { ref } };
    const write = { ...MAY_WRITE, steps: [CHECKOUT, PUSH] };
    return (await edited({ ...top, jobs: { write, ...jobs } })).stdout;
  };
  const sha = '${{ needs.write.outputs.sha }}';
  expect(await stdoutOf(sha)).toMatch(/from before the bot's.*\n +- run: git pull/);
  expect((await stdoutOf(sha, PULL)) + (await stdoutOf('main'))).not.toContain('next deploy');
});

test.each([{ workflow_call: null }, { workflow_call: null, ...ON_PUSH }])(
  "a deploy on %j leaves the bot's job to its caller, and is named for what it inherits",
  async (on) => {
    const site = { permissions: { 'id-token': 'write' }, uses: `./${DEPLOY}` };
    const { text, stdout } = await edited(deploy({ on, permissions: undefined }), {
      [`${WORKFLOWS}/push.yml`]: stringify({ on: ON_PUSH, jobs: { site } }),
    });
    expect(text).not.toContain('receipt');
    expect(stdout.match(/^.*\n +ai-audit-record:/gm)).toEqual([
      expect.stringMatching(/push.yml calls it.*`site` in that file/),
    ]);
    expect(stdout).toContain('`build` has `id-token: write` from the workflow that calls it');
  },
);

test("the trigger that is offered is the manual's, and a secret that comes later is named", async () => {
  const [offered] = /workflow_run: .*/.exec((await edited(deploy())).stdout)!;
  expect(blocksOf('docs/deploy.md', 'yaml')[0]).toContain(offered);
  const on = { ...ON_PUSH, ...parse(offered) };
  expect((await edited(deploy({ on }))).stdout).not.toContain('workflow_run');
  expect((await edited(deploy({ on }, {}, [WRITE]))).stdout).toMatch(
    /uses a secret.*take ai-audit and ai-audit-schedule out/,
  );
});

test("once the bot's workflow is renamed, a new deploy follows that name, and an old one is told to", async () => {
  const { textOf } = await setUp({ 'hugo.toml': '' });
  const renamed = {
    'hugo.toml': '',
    [`${WORKFLOWS}/ai-audit.yml`]: textOf('ai-audit').replace(/^name: .*/, 'name: Check, sign'),
  };
  const fresh = await setUp(renamed);
  expect(fresh.read('site').on.workflow_run.workflows).toEqual([
    'Check, sign',
    'ai-audit-schedule',
  ]);
  const old = await setUp({ ...renamed, [`${WORKFLOWS}/site.yml`]: textOf('site') });
  expect(old.stdout).toMatch(/follows "ai-audit", and no workflow.*\n +"Check, sign"/);
  expect(old.textOf('site')).toBe(textOf('site'));
});

test('a job that builds and may sign is named, and keeps what it has', async () => {
  const permissions = { contents: 'write', 'id-token': 'write' };
  const after = await edited(deploy({ permissions }, {}, [PUSH]));
  expect([after.permissions, after.jobs.build.steps[2].with.attest]).toEqual([
    permissions,
    'never',
  ]);
  expect(after.stdout).toContain('the job `build` has `id-token: write`');
});

test('a clone in a folder is pulled there, and one of another branch is not pulled', async () => {
  const stepsWith = async (inputs: object) => {
    const before = deploy({ on: DAILY, ...MAY_WRITE });
    before.jobs.build.steps[0] = { ...CHECKOUT, with: inputs };
    return (await edited(before)).jobs.build.steps.slice(2, -2);
  };
  expect(await stepsWith({ path: 'blog' })).toEqual([
    RECEIPT,
    { ...PULL, 'working-directory': 'blog' },
  ]);
  expect(await stepsWith({ ref: 'release' })).toEqual([]);
});

test('a workflow that pushes and deploys nothing is only told', async () => {
  const text = stringify({ on: DAILY, jobs: { write: { steps: [CHECKOUT, WRITE, PUSH] } } });
  const after = await edited(text);
  expect([after.text, after.stdout]).toEqual([
    text,
    expect.stringMatching(/These push: .*pages.yml/),
  ]);
});

test('however a workflow is laid out, it gets the same changes and keeps each line', async () => {
  const layouts = fc.record({
    indent: fc.integer({ min: 2, max: 4 }),
    indentSeq: fc.boolean(),
    needs: fc.constantFrom(undefined, 'lint', ['lint']),
    pushesLast: fc.boolean(),
    newline: fc.constantFrom('\n', '\r\n', '\n\n'),
    isCut: fc.boolean(),
  });
  const check = async ({ needs, pushesLast, newline, isCut, ...style }) => {
    const before = deploy(pushesLast ? MAY_WRITE : { on: DAILY }, { needs });
    if (pushesLast) before.jobs.build.steps.push({ run: 'git push' });
    const laidOut = stringify(before, style).replaceAll('\n', newline);
    const text = isCut ? laidOut.trimEnd() : laidOut;
    const [plain, after] = [await edited(before), await edited(text)];
    expect([after.jobs, plain.text.includes('mode: receipt')]).toEqual([plain.jobs, true]);
    const lines = after.text.split(/\r?\n/);
    expect(
      text.split(/\r?\n/).filter((line) => !lines.includes(line) && !/needs/.test(line)),
    ).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(layouts, check), { numRuns: 12 });
});

const earlier = (kind: string) => under(WORKFLOWS, readFiles(`fixtures/setup-1.1.0/${kind}`));
const FOLLOWS_1_1 = { workflow_run: { workflows: ['ai-audit'], types: ['completed'] } };

test('a blog of 1.1.0 is told of its schedule, and with --edit gets three files that keep its additions', async () => {
  const path = `${WORKFLOWS}/ai-audit.yml`;
  const text = String(earlier('blog')[path]).replace(
    'commit: auto',
    '$&\n          anchor: always',
  );
  const files = { 'hugo.toml': '', [path]: text };
  const told = await setUp(files, ['--manifests', 'bot']);
  expect(told.stdout).toMatch(/has a schedule.*60 days.*--edit, which moves/);
  expect(['ai-audit', 'ai-audit-schedule', 'site'].map(told.textOf)).toEqual([text, '', '']);

  const { read, stdout } = await setUp(files);
  const { jobs } = parse(text);
  expect(stdout).not.toContain('60 days');
  expect(Object.keys(read('ai-audit').on)).not.toContain('schedule');
  expect(Object.keys(read('ai-audit-schedule').on)).toEqual(['schedule', 'workflow_dispatch']);
  for (const name of ['ai-audit', 'ai-audit-schedule'])
    expect([read(name).name, read(name).jobs]).toEqual([name, { 'ai-audit': jobs['ai-audit'] }]);
  expect(read('site').jobs).toEqual({
    build: { ...jobs.build, needs: undefined },
    deploy: jobs.deploy,
  });
  expect(read('site').on.workflow_run.workflows).toEqual(['ai-audit', 'ai-audit-schedule']);
});

test.each<[Files, string]>([
  [{ 'hugo.toml': 'baseURL = "https://a.pages.dev/"' }, 'a.pages.dev/'],
  [{ 'hugo.toml': '', 'package.json': '{"scripts": {"build": "hugo && x"}}' }, 'for building'],
])('the deploy that 1.1.0 wrote for %j is put to a person', async (files, reason) =>
  expect((await setUp({ ...earlier('blog'), ...files })).stdout).toContain(
    `${reason}, so the deploy to GitHub Pages that an earlier release wrote may not fit`,
  ),
);

test('with a job of its own in that file, a person is told how', async () => {
  const text = `${earlier('blog')[`${WORKFLOWS}/ai-audit.yml`]}  announce:\n    needs: deploy\n`;
  const { stdout, textOf } = await setUp({ 'hugo.toml': '', [`${WORKFLOWS}/ai-audit.yml`]: text });
  expect([textOf('ai-audit'), stdout]).toEqual([
    text,
    expect.stringContaining('Take `schedule` out'),
  ]);
});

test('a journal of 1.1.0 gets its schedule moved, and a command that every npm takes', async () => {
  const follows = { on: { workflow_run: { workflows: ['receipts'] } }, permissions: {}, jobs: {} };
  const { read, textOf } = await setUp({ ...earlier('journal'), [DEPLOY]: stringify(follows) }, [
    '--manifests',
    'author',
    '--edit',
  ]);
  expect([read('receipts').on.schedule, read('ai-audit-schedule').on.push]).toEqual([
    undefined,
    undefined,
  ]);
  expect(read('ai-audit-schedule').jobs).toEqual(read('receipts').jobs);
  expect(textOf('site')).toContain('--allow-git=all');
  expect(read('pages').on.workflow_run.workflows).toEqual(['receipts', 'ai-audit-schedule']);
});

test('the trigger of 1.1.0 leaves a workflow that pushes, is put to a person where unsure, and else gains the schedule', async () => {
  const after = (top: object, steps: object[]) => {
    const before = deploy({ on: { ...FOLLOWS_1_1, ...ON_PUSH }, ...top }, {}, steps);
    before.jobs.build.steps.splice(-1, 0, LABEL);
    return edited(before);
  };
  const writer = await after(MAY_WRITE, [WRITE, PUSH]);
  expect([writer.on, writer.jobs.build.steps[3]]).toEqual([ON_PUSH, RECEIPT]);
  const unsure = await after({}, [WRITE]);
  expect(unsure.on.workflow_run).toEqual(FOLLOWS_1_1.workflow_run);
  expect(unsure.stdout).toMatch(
    /uses a secret or a variable. If a run commits posts or costs money, take ai-audit out/,
  );
  expect((await after({}, [])).on.workflow_run.workflows).toEqual([
    'ai-audit',
    'ai-audit-schedule',
  ]);
});
