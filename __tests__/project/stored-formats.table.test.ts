import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { statementPath, WITH_KEY } from '../harness/articles.js';
import { cli } from '../harness/process.js';
import { checkIn, namesWith, verifyOffline } from '../harness/reports.js';
import { hostSample, SAMPLE_ARTICLE } from '../harness/sample.js';
import { readFiles, scratch } from '../harness/scratch.js';
import { startWorld } from '../harness/world.js';

async function hosting(stored) {
  const world = await startWorld();
  hostSample(world);
  world.bitcoin.headers.set(900_000, Buffer.from(String(stored['block-900000.hex']).trim(), 'hex'));
  return world;
}

test('what was stored in format version 5 claims no review of a replaced text, and says that a log lacked its prompt', async () => {
  const { report } = await verifyOffline('fixtures/formats/5/blog');
  const [record, post] = report.articles;
  expect([report.green, record.draft, namesWith('pass', record)]).toEqual([
    true,
    undefined,
    expect.arrayContaining(['verifier_untouched']),
  ]);
  expect(checkIn(report, 'transcript_match', post.path).message).toMatch(
    /wrote 100%.*prompt was found/,
  );
  const out = join(scratch(), 'labels.json');
  await cli(['labels', '--offline', '--out', out, '--site-url', '/'], {
    cwd: 'fixtures/formats/5/blog',
  });
  const { label } = JSON.parse(readFileSync(out, 'utf8'))['content/posts/b.md'];
  expect([label.includes('answers for it'), label.includes('reviewed')]).toEqual([true, false]);
});

test('the drafts in an extract of format version 5 do not change its share', async () => {
  const { report } = await verifyOffline('fixtures/formats/5/drafts');
  expect(checkIn(report, 'transcript_match').message).toMatch(/wrote 100% .*is pinned/);
});

test('the extract that was stored in format version 4 gives the share that it gave then', async () => {
  const { report } = await verifyOffline(
    'fixtures/formats/4/blog',
    '--trusted-root',
    'trusted-root.json',
  );
  expect(namesWith('pass', report)).toEqual(
    expect.arrayContaining(['signature_valid', 'attestation_valid', 'transcript_match']),
  );
  expect(checkIn(report, 'transcript_match').message).toMatch(/wrote 50(\.\d)?% .*is pinned/);
});

test("what was stored in format version 3 verifies, as the bot's current records", async () => {
  const { report } = await verifyOffline(
    'fixtures/formats/3/blog',
    '--trusted-root',
    'trusted-root.json',
  );
  expect(report.articles.map(({ path, verdict, draft }) => [path, verdict, draft])).toEqual([
    ['.ai-audit/_posts/2026-06-01-canals.md', 'PASS', undefined],
    ['.ai-audit/_posts/digests/2026-06-02-news.md', 'PASS_WITH_CAVEATS', undefined],
  ]);
  for (const article of report.articles)
    expect(namesWith('pass', article)).toEqual(
      expect.arrayContaining(['verifier_untouched', 'ledger_valid', 'attestation_valid']),
    );
});

describe('what was stored in format version 2', () => {
  const publication = readFiles('fixtures/formats/2/publication');

  test('statements, a waiver and a record of drift re-verify, with nothing to rewrite', async () => {
    const world = await hosting(readFiles('fixtures/formats/1'));
    const tip = world.repo.commit(publication);
    const { report } = await world.reverify({ inputs: WITH_KEY });
    expect([report.green, report.checks, world.repo.tip()]).toEqual([true, [], tip]);
    expect(namesWith('warn', report)).toEqual(['skill_repo_public']);
  });

  test("a blog's config, side-car and signed receipt verify", async () => {
    const { report } = await verifyOffline(
      'fixtures/formats/2/blog',
      '--trusted-root',
      'trusted-root.json',
    );
    expect([report.green, report.articles.map(({ path }) => path)]).toEqual([
      true,
      ['_posts/2026-05-01-bridges.md.ai-audit'],
    ]);
    expect(namesWith('pass', report)).toEqual(
      expect.arrayContaining(['verifier_untouched', 'attestation_valid']),
    );
  });

  test('each receipt is known to be for its manifest with no history', async () => {
    const { report } = await verifyOffline(publication);
    expect(
      report.articles.map(({ path }) => checkIn(report, 'verifier_untouched', path).status),
    ).toEqual(['pass', 'pass']);
  });
});

describe('what was stored in format version 1', () => {
  const cwd = 'fixtures/formats/1';
  const stored = readFiles(cwd);
  const publication = readFiles(join(cwd, 'publication'));
  const MANIFEST = `${SAMPLE_ARTICLE}/ai-audit.json`;

  const gained = `${SAMPLE_ARTICLE}/${statementPath(JSON.parse(String(publication[MANIFEST])))}`;

  test('a receipt, a confirmed proof, a ledger and a config re-verify, and gain only the statement and the header', async () => {
    const world = await hosting(stored);
    const tip = world.repo.commit(publication);
    const { report } = await world.reverify({ inputs: WITH_KEY });
    expect([report.verdict, world.repo.changes(tip)]).toEqual([
      'PASS',
      [
        ['A', gained.replace('intoto', 'header')],
        ['A', gained],
      ],
    ]);
    expect(namesWith('pass', report)).toEqual(
      expect.arrayContaining(['anchor_valid', 'ledger_valid']),
    );

    const migrated = world.repo.tip();
    expect([(await world.reverify({ inputs: WITH_KEY })).report.verdict, world.repo.tip()]).toEqual(
      ['PASS', migrated],
    );
  });

  test.each([
    ['page', { [`${SAMPLE_ARTICLE}/index.html`]: 'Other' }],
    [
      'manifest',
      { [MANIFEST]: String(publication[MANIFEST]).replace('"title": "', '"title": "Other ') },
    ],
  ])('an article whose %s had drifted gains none', async (_part, drift) => {
    const world = await hosting(stored);
    world.repo.commit(publication);
    world.repo.commit(drift);
    expect((await world.reverify({ inputs: WITH_KEY })).report.verdict).toBe('FAIL');
    expect(world.repo.list(SAMPLE_ARTICLE).join()).not.toContain('intoto');
  });

  test('a pending proof is read', async () => {
    const { ref } = JSON.parse(String(publication[MANIFEST])).verifier.timestamp_anchor;
    const { report } = await verifyOffline({
      ...publication,
      [`${SAMPLE_ARTICLE}/${ref}`]: stored['pending.ots'],
    });
    expect(checkIn(report, 'anchor_valid').message).toMatch(/is of this manifest, and is pending/);
  });

  test("a bundle passes under the config's keys", async () => {
    const { stdout } = await cli(
      ['evidence', 'bundle.zip', '--json', '--keys', 'publication/.github/ai-audit.yml'],
      { cwd },
    );
    expect(JSON.parse(stdout).verdict).toBe('PASS');
  });

  test('a key gives the signature that it gave then', async () => {
    const manifest = JSON.parse(String(publication[MANIFEST]));
    const copy = scratch({
      ...publication,
      [MANIFEST]: JSON.stringify({ ...manifest, signature: undefined }),
    });
    await cli(['sign', join(copy, MANIFEST), '--key', 'author.key'], { cwd });
    expect(JSON.parse(readFileSync(join(copy, MANIFEST), 'utf8')).signature).toEqual(
      manifest.signature,
    );
  });
});
