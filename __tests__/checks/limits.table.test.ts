import { randomBytes } from 'node:crypto';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, jest, test } from '@jest/globals';
import { zipSync } from 'fflate';
import { boundedTransfer, openAnonymousGit } from '../../src/adapters/git/anonymous.js';
import { article, json, RECEIPT, sha256, type ArticleOptions } from '../harness/articles.js';
import { describeOnRealParts, describeWith, testOnRealParts } from '../harness/needs.js';
import { CLI, onPath, requireNoCrash, run } from '../harness/process.js';
import { checkIn, said } from '../harness/reports.js';
import { onCleanUp, scratch, type Files } from '../harness/scratch.js';
import { listen, NEVER } from '../harness/server.js';
import { startWorld } from '../harness/world.js';

const MiB = 2 ** 20;
const FOLDER = 'content/finance/a';
const TIME = process.platform === 'linux' && onPath('time');

/** Under a cap on processor time, which a busy machine does not use up, and with its peak memory measured. */
async function capped(args: string[], cwd: string, { megabytes = 200, env = {} } = {}) {
  const peakFile = join(scratch(), 'peak');
  const command = [
    TIME as string,
    '--quiet',
    '--format=%M',
    `--output=${peakFile}`,
    process.execPath,
    '--max-old-space-size=256',
    CLI,
    ...args,
  ];
  const result = await run('bash', ['-c', 'ulimit -t 30; exec "$@"', 'bash', ...command], {
    cwd,
    env,
  });
  requireNoCrash(result);
  expect(Number(readFileSync(peakFile, 'utf8')) / 1000).toBeLessThan(megabytes);
  return result;
}

/** Grown with a hole, so that it takes no room on disk. */
function withSize(files: Files, path: string, bytes: number) {
  const cwd = scratch(files);
  truncateSync(join(cwd, path), bytes);
  return cwd;
}

const filesOf = (options: ArticleOptions = {}) => article('finance/a', options).files;
const anchored = (proof) =>
  filesOf({
    tamper: (m) =>
      (m.verifier = {
        ...RECEIPT,
        timestamp_anchor: { kind: 'opentimestamps', ref: 'verifier/a.ots' },
      }),
    files: { 'verifier/a.ots': proof },
  });
const PROOF_HEAD = readFileSync('fixtures/formats/1/pending.ots').subarray(0, 65);
const CHUNK = '<p data-aicpm-chunk="a">';

describeWith('GNU time', TIME)('past a limit comes a refusal that names it', () => {
  test.each([
    [
      'schema_valid',
      '1 MiB limit for a manifest',
      () => withSize(filesOf(), `${FOLDER}/ai-audit.json`, MiB + 1),
    ],
    [
      'schema_valid',
      '1 MiB limit for a manifest',
      () => withSize(filesOf(), `${FOLDER}/ai-audit.json`, 4096 * MiB),
    ],
    [
      'schema_valid',
      'limit of 64 levels',
      () => scratch(filesOf({ files: { 'ai-audit.json': '['.repeat(MiB) } })),
    ],
    [
      'schema_valid',
      'limit of 10,000 assets',
      () => {
        const { manifest } = article('finance/a', {
          edit: (m) => (m.article.assets = Array(10_001).fill({ path: 'a', sha256: sha256('') })),
        });
        return scratch(filesOf({ files: { 'ai-audit.json': JSON.stringify(manifest) } }));
      },
    ],
    [
      'assets_hash_match',
      '2 GiB limit for one file',
      () => withSize(filesOf({ assets: { a: '' } }), `${FOLDER}/a`, 2048 * MiB + 1),
    ],
    [
      'aicpm_valid',
      '32 MiB limit for an AICPM page',
      () => withSize(filesOf({ page: CHUNK }), `${FOLDER}/index.html`, 32 * MiB + 1),
    ],
    [
      'aicpm_valid',
      'limit of 512 nested elements',
      () => scratch(filesOf({ page: CHUNK + '<div>'.repeat(MiB) })),
    ],
    [
      'anchor_valid',
      '1 MiB limit for a timestamp proof',
      () => withSize(anchored(''), `${FOLDER}/verifier/a.ots`, MiB + 1),
    ],
    [
      'anchor_valid',
      'limit of 256 steps',
      () => scratch(anchored(Buffer.concat([PROOF_HEAD, Buffer.alloc(100_000, 8)]))),
    ],
    [
      'skill_chain_valid',
      '1 MiB limit for a JSON evidence file',
      () => scratch(filesOf({ assets: { 'a.provenance.json': json('a'.repeat(MiB)) } })),
    ],
  ])('%s: %s (%#)', async (check, limit, make) => {
    const { stdout } = await capped(['verify', '--offline', '--json'], make());
    expect(checkIn(JSON.parse(stdout), check)).toMatchObject({
      status: 'fail',
      message: expect.stringContaining(limit),
    });
  });

  testOnRealParts('a bundle, whether or not it owns up to its size', async () => {
    const honest = Buffer.from(zipSync({ a: new Uint8Array(256 * MiB + 1) }, { level: 1 }));
    const lying = Buffer.from(honest);
    for (const at of [22, lying.lastIndexOf('PK\x01\x02') + 24]) lying.writeUInt32LE(10, at);
    const cwd = scratch({ honest, lying });
    expect((await capped(['evidence', 'honest'], cwd)).stdout).toContain(
      '256 MiB limit for an unpacked bundle',
    );
    expect((await capped(['evidence', 'lying'], cwd)).stdout).toContain(
      'does not unpack to the size and checksum that it declares',
    );
  });

  testOnRealParts('a skill entry file', async () => {
    const world = await startWorld();
    const repo_commit = world.skill.commit({ 'SKILL.md': Buffer.alloc(10 * MiB + 1) });
    const { stdout } = await capped(
      ['verify', '--json', ...world.networkFlags],
      scratch(filesOf({ skill: { repo_commit } })),
      { env: world.env },
    );
    expect(said(checkIn(JSON.parse(stdout), 'skill_md_hash_match'))).toMatch(
      /^fail: .*10 MiB limit for a skill entry file/,
    );
  });

  testOnRealParts('a skill history of more than 512 MiB', async () => {
    const world = await startWorld();
    world.skill.behaviour.noFilter = true;
    for (const key of ['core.compression', 'pack.window']) world.skill.git('config', key, '0');
    world.skill.git('config', 'fastimport.unpackLimit', '1');
    const noise = randomBytes(65 * MiB);
    for (let part = 0; part < 8; part++)
      world.skill.commit({ [`part-${part}`]: noise.subarray(part) });
    const cwd = scratch(world.article('finance/a').files);
    const { stdout } = await capped(['verify', '--json', ...world.networkFlags], cwd, {
      env: world.env,
      megabytes: 300,
    });
    expect(said(checkIn(JSON.parse(stdout), 'skill_commit_exists'))).toMatch(/^error/);
    expect(stdout).toContain('512 MiB limit for a skill history');
  });

  testOnRealParts('while a 1 GiB asset is only streamed', async () => {
    const GIB_OF_ZEROS = '49bc20df15e412a64472421e13fe86ff1c5165e18b2afccf160d4dc19fe68a14';
    const files = filesOf({
      assets: { a: '' },
      edit: (m) => (m.article.assets[0].sha256 = GIB_OF_ZEROS),
    });
    expect(
      (
        await capped(['verify', '--offline'], withSize(files, `${FOLDER}/a`, 1024 * MiB), {
          megabytes: 150,
        })
      ).code,
    ).toBe(0);
  });
});

describeOnRealParts('on a clock that the test moves', () => {
  test('a skill history is stopped after 120 s', async () => {
    const anonymous = openAnonymousGit(3600);
    onCleanUp(anonymous.close);
    const git = await anonymous.git();
    const { url } = await listen(() => jest.advanceTimersByTime(120_000) ?? NEVER);
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] });
    try {
      await expect(boundedTransfer(git, ['clone', url, 'a'], git.directory)).rejects.toThrow(
        '120 s limit for a skill history',
      );
    } finally {
      jest.useRealTimers();
    }
  });
});
