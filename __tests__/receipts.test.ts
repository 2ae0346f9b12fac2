import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from '@jest/globals';
import { json, keyOf } from './harness/articles.js';
import { BOT } from './harness/github-api.js';
import { checkIn, namesWith, said } from './harness/reports.js';
import { NEVER } from './harness/server.js';
import { CONFIG, startWorld, type World } from './harness/world.js';

let world: World;
beforeEach(async () => {
  world = await startWorld();
});

const land = (name: string, options = {}) =>
  world.land('author-a', world.article(name, options).files);
const receiptOf = (name: string, ref?: string) =>
  world.repo.manifest(`content/${name}`, ref).verifier;
const isPush = ({ path, query }) => `${path}${query}`.includes('receive-pack');

/** Runs `act` when the bot first turns to the remote to push. */
function beforePush(act: () => unknown) {
  world.repo.behaviour.intercept = (request) => {
    if (!isPush(request)) return undefined;
    world.repo.behaviour.intercept = undefined;
    return act() === NEVER ? NEVER : undefined;
  };
}

function protectMain() {
  world.repo.git('config', 'core.hooksPath', world.repo.dir);
  const hook =
    '#!/bin/sh\n[ "$1" != refs/heads/main ] || { echo "error: GH013: Repository rule violations found" >&2; exit 1; }\n';
  writeFileSync(join(world.repo.dir, 'update'), hook, { mode: 0o755 });
}

test('green articles get their receipts in one commit, a failing one none, and a second run commits nothing', async () => {
  land('finance/missed-by-an-earlier-run');
  land('finance/bad', { files: { 'index.html': 'Other' } });
  land('finance/good');
  const before = world.repo.tip();

  const first = await world.receipt();
  expect([first.code, first.outputs.verified, first.outputs.failed]).toEqual([1, '2', '1']);
  expect(
    world.repo.git('log', '--format=%an', '--name-only', `${before}..main`).split(/\n+/),
  ).toEqual([
    BOT,
    'content/finance/good/ai-audit.json',
    'content/finance/missed-by-an-earlier-run/ai-audit.json',
  ]);
  expect(receiptOf('finance/good')).toEqual({
    verified_at: expect.stringMatching(/^\d{4}-.*:\d\dZ$/),
    verifier_version: expect.any(String),
    checks_passed: expect.arrayContaining([
      'skill_commit_exists',
      'signature_valid',
      'github_oauth_match',
    ]),
    checks_warned: [],
  });
  expect(receiptOf('finance/good').checks_passed).not.toContain('wallet_sig_valid');

  const after = world.repo.tip();
  await world.receipt();
  expect(world.repo.tip()).toBe(after);
  expect((await world.verify(world.repo.clone(), ['content/finance/good'])).report.verdict).toBe(
    'PASS',
  );
});

test('the diff is the block alone, whatever the style of the file', async () => {
  const { manifest } = world.article('finance/a');
  const text = `\ufeff${JSON.stringify(manifest, null, '\t').replaceAll('\n', '\r\n')}`;
  land('finance/a', { files: { 'ai-audit.json': text } });
  await world.receipt();
  const written = world.repo.read('content/finance/a/ai-audit.json').toString();
  expect(written.replace(/,\r\n\t"verifier": \{\r\n\t\t"[^]*\r\n\t\}/, '')).toBe(text);
  expect(written).not.toMatch(/[^\r]\n/);
});

describe('github_oauth_match is listed only when it was looked up and matched', () => {
  const expectUnlisted = (why: RegExp) => {
    expect(receiptOf('finance/a').checks_passed).not.toContain('github_oauth_match');
    expect(receiptOf('finance/a').checks_warned).toEqual([expect.stringMatching(why)]);
  };

  test('not after a direct push', async () => {
    world.repo.commit(world.article('finance/a').files);
    await world.receipt();
    expectUnlisted(/^github_oauth_match: .*no merged pull request/);
  });

  test('not when a direct push replaced what the pull request brought', async () => {
    land('finance/a');
    world.repo.commit(world.article('finance/a', { page: 'Other' }).files);
    await world.receipt();
    expectUnlisted(/no merged pull request/);
  });

  test('not without the permission', async () => {
    land('finance/a');
    world.api.intercept = () => ({
      status: 403,
      body: { message: 'Resource not accessible by integration' },
    });
    await world.receipt();
    expectUnlisted(/pull-requests: read/);
  });

  test("someone else's merge gets no receipt, nor does one made in an outage", async () => {
    world.land('author-b', world.article('finance/a').files);
    expect(namesWith('fail', (await world.receipt()).report)).toEqual(['github_oauth_match']);
    world.api.intercept = () => ({ status: 502 });
    expect((await world.receipt()).outputs.verdict).toBe('INCONCLUSIVE');
    expect(receiptOf('finance/a')).toBeUndefined();
  });

  test('a merge far back in a shallow history is found, with one request for all its articles', async () => {
    world.land('author-a', {
      ...world.article('finance/a').files,
      ...world.article('finance/b').files,
    });
    for (let commits = 0; commits < 30; commits++) world.repo.commit({ 'README.md': `${commits}` });
    await world.receipt();
    expect(receiptOf('finance/b').checks_passed).toContain('github_oauth_match');
    expect(world.api.requests).toHaveLength(1);
  });
});

test('a receipt is never refreshed to cover changed content', async () => {
  land('finance/a');
  await world.receipt();
  const verifier = receiptOf('finance/a');
  const tip = world.repo.commit(
    world.article('finance/a', { page: 'Other', tamper: (m) => (m.verifier = verifier) }).files,
  );
  for (const { report } of [await world.receipt(), await world.reverify()]) {
    expect(said(checkIn(report, 'verifier_untouched'))).toMatch(
      /^fail: the manifest has changed since its receipt/,
    );
  }
  expect(world.repo.tip()).toBe(tip);
});

test('when the branch moves, it starts again from the new tip and verifies anew', async () => {
  land('web3/kept');
  land('finance/spoilt');
  let overtaking;
  beforePush(() => {
    land('finance/late');
    overtaking = world.repo.commit({ 'content/finance/spoilt/index.html': 'Other' });
  });
  const { report } = await world.receipt();
  expect(world.repo.tip('main^')).toBe(overtaking);
  expect(
    ['web3/kept', 'finance/late', 'finance/spoilt'].map((name) => Boolean(receiptOf(name))),
  ).toEqual([true, true, false]);
  expect(namesWith('fail', report)).toEqual(['content_hash_match']);
  expect(world.bitcoin.calendars[0].requests).toHaveLength(1);
});

test('a push that branch protection refuses names the fixes, and claims no write', async () => {
  land('finance/a');
  protectMain();
  const { code, stdout } = await world.receipt();
  expect([code, receiptOf('finance/a')]).toEqual([1, undefined]);
  expect(stdout).toMatch(/refused by branch protection.*GH013[^]*commit: pull-request.*GitHub App/);
  expect(stdout).not.toContain('Pushed');
});

test('a push without the permission names it', async () => {
  land('finance/a');
  world.repo.behaviour.intercept = (request) => (isPush(request) ? { status: 403 } : undefined);
  expect((await world.receipt()).stdout).toContain('contents: write');
});

test('a run killed before its push lands leaves the branch as it was, and the next makes it up', async () => {
  land('web3/a');
  const tip = world.repo.tip();
  const killed = await world.receipt({
    onStart: (child) => beforePush(() => process.kill(-child.pid!, 'SIGKILL') && NEVER),
  });
  expect([killed.code, killed.outputs, world.repo.tip()]).toEqual([null, {}, tip]);
  expect((await world.receipt()).code).toBe(0);
  expect(receiptOf('web3/a').timestamp_anchor.kind).toBe('opentimestamps');
});

test('commit: none writes nothing, anywhere', async () => {
  land('web3/a');
  const tip = world.repo.tip();
  const { code, stdout } = await world.receipt({ inputs: { commit: 'none' } });
  expect([code, world.repo.tip(), world.bitcoin.calendars[0].requests]).toEqual([0, tip, []]);
  expect(stdout).toContain('Nothing was written');
});

test('a broken config stops the bot', async () => {
  land('finance/a');
  const tip = world.repo.commit({ [CONFIG]: 'require: signature_valid' });
  const { report } = await world.receipt();
  expect([namesWith('fail', report), world.repo.tip()]).toEqual([['config_valid'], tip]);
});

test('a path reaches the commit as a path, and its message not at all', async () => {
  const name = 'finance/a"\nD README.md\n\\ @editor 图';
  land(name);
  await world.receipt();
  expect(receiptOf(name)).toBeDefined();
  expect(world.repo.read('README.md').toString()).toBe('A journal.\n');
  expect(world.repo.git('log', '-1', '--format=%B')).not.toContain('editor');
});

describe('commit: pull-request', () => {
  const BRANCH = 'ai-audit/receipts';
  const inputs = {
    commit: 'pull-request',
    'signing-key': keyOf('publisher').seed.toString('base64'),
  };
  const botPulls = () => world.api.pulls().filter(({ user }) => user.login === BOT);

  test('keeps one pull request up to date without forcing, and our own check admits it', async () => {
    protectMain();
    land('web3/first');
    expect((await world.receipt({ inputs })).code).toBe(0);
    const [first, receipt] = [world.repo.tip(BRANCH), receiptOf('web3/first', BRANCH)];
    await world.receipt({ inputs });
    expect(world.repo.tip(BRANCH)).toBe(first);

    land('finance/second');
    await world.receipt({ inputs });
    expect(world.repo.git('merge-base', first, BRANCH)).toBe(first);
    expect(receiptOf('web3/first', BRANCH)).toEqual(receipt);
    expect(botPulls()).toHaveLength(1);

    const checked = await world.check(botPulls()[0]);
    expect([checked.code, checked.outputs.verified]).toEqual([0, '2']);
    world.merge(botPulls()[0]);
    expect((await world.receipt({ inputs })).stdout).toContain('Nothing to commit');
    expect((await world.reverify({ inputs })).code).toBe(0);
    expect(botPulls()).toHaveLength(1);
  });

  test('follows a revision made while it waits, and closes when nothing applies', async () => {
    land('web3/a');
    await world.receipt({ inputs });
    land('web3/a', { page: 'Revised' });
    await world.receipt({ inputs });
    expect((await world.check(botPulls()[0])).code).toBe(0);
    expect(world.repo.read('content/web3/a/index.html', BRANCH).toString()).toBe('Revised');

    world.land('author-a', { 'content/web3/a': null });
    await world.receipt({ inputs });
    expect(botPulls()).toMatchObject([{ state: 'closed' }]);
  });

  test('takes nothing but receipts from its own branch', async () => {
    land('finance/a');
    await world.receipt({ inputs });
    const forged = {
      ...world.repo.manifest('content/finance/a', BRANCH),
      generation: { model: 'other' },
    };
    world.repo.commit(
      { 'content/finance/a/ai-audit.json': json(forged), extra: '' },
      { ref: `refs/heads/${BRANCH}`, from: BRANCH },
    );
    await world.receipt({ inputs });
    expect(world.repo.manifest('content/finance/a', BRANCH).generation.model).toBe('model-1');
    expect(world.repo.list('', BRANCH)).not.toContain('extra');
  });
});
