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
  ['may write', deploy(MAY_WRITE, {}, [WRITE])],
  ['may do anything', deploy({ permissions: 'write-all' })],
  [
    'has a secret, and whatever token the settings give',
    deploy({ permissions: undefined }, {}, [WRITE]),
  ],
  ['has only a schedule, and may write', deploy({ on: DAILY, ...MAY_WRITE })],
])('one that %s records before it labels', async (_name, before) => {
  const { on, jobs } = await edited(before);
  expect([on.workflow_run, Object.keys(jobs)]).toEqual([undefined, ['build']]);
  expect(jobs.build.steps.slice(-4)).toEqual([RECEIPT, PULL, LABEL, UPLOAD]);
});

const LOGS_IN = [{ uses: 'aws-actions/configure-aws-credentials@v4' }];
const follower = (on: object) => ({
  [`${WORKFLOWS}/announce.yml`]: stringify({
    ...deploy({ name: 'announce', on }),
    jobs: { tell: { steps: [WRITE] } },
  }),
});

test.each<[string, object, object?]>([
  ['has only a schedule', deploy({ on: DAILY })],
  ['follows another workflow', deploy({ on: { workflow_run: { workflows: ['write'] } } })],
  ['has no permissions', deploy({ permissions: undefined })],
  ['has a secret', deploy({}, {}, [WRITE])],
  ['has one for all jobs', deploy({ env: WRITE.env })],
  ['has every secret', deploy({}, { env: { ALL: '${{ toJSON(secrets) }}' } })],
  ['may call a model', deploy({ permissions: { contents: 'read', models: 'read' } })],
  ['may start workflows', deploy({ permissions: { actions: 'write' } })],
  ['logs in to a cloud', deploy({ permissions: { 'id-token': 'write' } }, {}, LOGS_IN)],
  ['has a runner of its own', deploy({}, { 'runs-on': 'self-hosted' })],
  ['deploys only some changes', deploy({ on: { push: { paths: ['VERSION'] } } })],
  ['holds pushes back', deploy({}, { if: "!contains(github.event.head_commit.message, 'wip')" })],
  ['holds a bot back', deploy({}, { if: "github.actor != 'renovate[bot]'" })],
  ['deploys only on a push', deploy({}, { if: "github.event_name == 'push'" })],
  ['starts one that spends', deploy(), follower({ workflow_run: { workflows: ['pages'] } })],
  ['starts one by deploying', deploy(), follower({ deployment_status: null })],
])(
  'one that %s waits for a job of ours, and gains nothing itself',
  async (_name, before, files = {}) => {
    const { on, permissions, jobs, text } = await edited(before, files);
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
  },
);

test("one that pushes with an app's token never lends it to the bot", async () => {
  const before = deploy({ on: DAILY }, {}, [WRITE, PUSH]);
  const { on, text, stdout } = await edited(before);
  expect([on, text.includes('receipt')]).toEqual([DAILY, false]);
  expect(stdout).toMatch(/pushes with a token of its own[^]*mode: receipt/);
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
    /uses a secret. If a run commits posts or costs money, take ai-audit out/,
  );
  expect((await after({}, [])).on.workflow_run.workflows).toEqual([
    'ai-audit',
    'ai-audit-schedule',
  ]);
});
