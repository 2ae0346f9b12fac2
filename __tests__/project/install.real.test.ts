import { cpSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { article, keyOf } from '../harness/articles.js';
import { describeWith } from '../harness/needs.js';
import { CLI, ROOT, run } from '../harness/process.js';
import { git } from '../harness/repo.js';
import { hostSample, SAMPLE, SAMPLE_ARTICLE } from '../harness/sample.js';
import { readFiles, scratch } from '../harness/scratch.js';
import { startWorld } from '../harness/world.js';

const { version, files: shipped } = JSON.parse(readFileSync('package.json', 'utf8'));
const npm = (cwd: string, ...args: string[]) =>
  run('npm', [...args, '--offline', '--no-audit', '--no-update-notifier'], {
    cwd,
    env: { HOME: scratch() },
  });

function copyOf(...paths: string[]) {
  const folder = scratch();
  for (const path of paths) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  return folder;
}

const PROGRAM = `
import { createBundle, InputError, startLedgerRun, verify, verifyBundle, VERSION, type Report } from 'ai-audit';
const report: Report = await verify('.', { offline: true });
const signing = { seed: new Uint8Array(32), now: new Date() };
const ledger = startLedgerRun('a', [{ type: 'FILE_DIGEST', path: 'a' }], signing);
const bundle = await verifyBundle(await createBundle(ledger, signing));
const refused = await verify('missing').catch((error) => error instanceof InputError);
// @ts-expect-error The types are real: a verdict is not a number.
const wrong: number = report.verdict;
console.log(VERSION, report.articles.map(({ verdict }) => verdict).join(), bundle.verdict, refused);
`;

describe.each([
  [
    "npm pack's tarball",
    async () => {
      const folder = scratch();
      return join(
        folder,
        (await npm(ROOT, 'pack', '--silent', '--pack-destination', folder)).stdout.trim(),
      );
    },
  ],
  [
    'a git URL',
    async () => {
      const folder = copyOf('package.json', 'package-lock.json', ...shipped);
      for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Release']])
        git(folder, ...args);
      return `git+file://${folder}`;
    },
  ],
])('installed from %s', (_name, source) => {
  test('the CLI verifies a publication, and the library imports with its types', async () => {
    const cwd = scratch({
      ...SAMPLE.files,
      'package.json': '{"type": "module"}',
      'main.ts': PROGRAM,
    });
    expect(await npm(cwd, 'install', '--allow-git=all', await source())).toMatchObject({
      code: 0,
    });
    const verified = await run('node_modules/.bin/ai-audit', ['verify', '--offline'], { cwd });
    expect([verified.code, verified.stdout]).toEqual([
      1,
      expect.stringContaining('2 articles: 1 failed, 1 passed'),
    ]);

    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    const flags = [
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      '--skipDefaultLibCheck',
    ];
    expect(await run(process.execPath, [tsc, ...flags, 'main.ts'], { cwd })).toMatchObject({
      code: 0,
      stdout: '',
    });
    expect((await run(process.execPath, ['main.js'], { cwd })).stdout).toBe(
      `${version} FAIL,PASS_WITH_CAVEATS PASS true\n`,
    );
  });
});

const NPM_12 = process.env.AI_AUDIT_NPM12;
/** One of those that refuse `--allow-git=root`. */
const NPM_11 = process.env.AI_AUDIT_NPM11;
const NODE_24 = process.env.AI_AUDIT_NODE24;

const documented = (page: string, start: string) =>
  new RegExp(`${start} .*github:OWNER.*`).exec(readFileSync(page, 'utf8'))![0];

async function runDocumentedCommands(...folders: string[]) {
  const PATH = [...folders, process.env.PATH].join(delimiter);
  const folder = copyOf('package.json', 'package-lock.json', ...shipped);
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Release'], ['tag', 'v1']])
    git(folder, ...args);
  const [cwd, prefix] = [scratch(article('finance/a').files), scratch()];
  const env = {
    PATH,
    HOME: scratch(),
    npm_config_prefix: prefix,
    npm_config_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
  const shell = (command: string) =>
    run('sh', ['-c', command.replace('github:OWNER/ai-audit', `git+file://${folder}`)], {
      cwd,
      env,
    });

  expect(documented('README.md', 'npm install')).toBe(documented('docs/cli.md', 'npm install'));
  expect(await shell(documented('docs/cli.md', 'npm install'))).toMatchObject({ code: 0 });
  expect((await shell(`${prefix}/bin/ai-audit --version`)).stdout).toBe(`${version}\n`);
  expect(
    (await shell(`${documented('docs/deploy.md', '(?<=run: )npx')} --offline`)).stdout,
  ).toContain('Wrote the site');
}

test('the documented commands work on the npm that is here', () => runDocumentedCommands());
describeWith('npm 11.12 in AI_AUDIT_NPM11', NPM_11)('on npm 11.12', () => {
  test('so do they', () => runDocumentedCommands(NPM_11!));
});
describeWith('npm 12 in AI_AUDIT_NPM12, and Node 24', NPM_12 && NODE_24)('on npm 12', () => {
  test('so do they', () => runDocumentedCommands(NPM_12!, dirname(NODE_24!)));
});

async function runFromBareCopy(node: string) {
  const world = await startWorld();
  hostSample(world);
  const options = { node, actionDir: copyOf('action.yml', 'dist') };
  const checked = await world.check(world.openPullRequest('example-author', SAMPLE.files), options);
  expect([
    checked.code,
    checked.outputs.verified,
    checked.stderr,
    world.api.comments.length,
  ]).toEqual([1, '1', '', 1]);
  world.land('example-author', SAMPLE.filesOf(SAMPLE_ARTICLE));
  const inputs = { 'signing-key': keyOf('publisher').seed.toString('base64') };
  expect(await world.receipt({ ...options, inputs })).toMatchObject({ code: 0, stderr: '' });
  world.bitcoin.mine();
  expect((await world.reverify({ ...options, inputs })).outputs.verdict).toBe('PASS');
}

test('the Action runs from a copy with no node_modules', () => runFromBareCopy(process.execPath));
describeWith('AI_AUDIT_NODE24', NODE_24)('on Node 24', () => {
  test('so does it', async () => {
    expect((await run(NODE_24!, ['--version'])).stdout).toMatch(/^v24\./);
    await runFromBareCopy(NODE_24!);
  });
});

test('a plain run loads no code for GitHub, wallets, timestamps, HTML or YAML', async () => {
  const MARKERS = [
    /octokit/i,
    /viem@/,
    /OpenTimestamps\\0/,
    /abrupt-closing-of-empty-comment/,
    /YAMLParseError/,
  ];
  const loadedBy = async (files) => {
    const [cwd, NODE_V8_COVERAGE] = [scratch(files), scratch()];
    await run(process.execPath, [CLI, 'verify', '--offline'], { cwd, env: { NODE_V8_COVERAGE } });
    const urls = Object.values(readFiles(NODE_V8_COVERAGE)).flatMap((text) =>
      JSON.parse(String(text)).result.map(({ url }) => url),
    );
    const code = urls
      .filter((url) => url.includes('/dist/'))
      .map((url) => readFileSync(new URL(url), 'utf8'))
      .join('');
    return MARKERS.map((marker) => marker.test(code));
  };
  expect(await loadedBy(article('finance/a').files)).toEqual([false, false, false, false, false]);
  const wallet = article('web3/a', {
    edit: (m) =>
      Object.assign(m.author, {
        wallet: `0x${'1'.repeat(40)}`,
        wallet_sig: `0x${'1'.repeat(130)}`,
      }),
  });
  expect(
    await loadedBy({ ...readFiles('fixtures/formats/1/publication'), ...wallet.files }),
  ).toEqual([false, true, true, true, true]);
});
