import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from '@jest/globals';
import {
  json,
  keyOf,
  RECEIPT,
  statementFor,
  statementPath,
  WITH_KEY,
} from '../harness/articles.js';
import { describeOnRealParts } from '../harness/needs.js';
import { cli, run } from '../harness/process.js';
import { git } from '../harness/repo.js';
import { checkIn, namesWith, said, verifyOffline } from '../harness/reports.js';
import { scratch, under, writeFiles, type Files } from '../harness/scratch.js';
import { CONFIG, startWorld, type World } from '../harness/world.js';

let world: World;
beforeEach(async () => {
  world = await startWorld();
  world.repo.commit({ [CONFIG]: 'maintainers: [editor]\nrequire: [github_oauth_match]\n' });
});

const FOLDER = 'content/web3/a';
const MANIFEST = `${FOLDER}/ai-audit.json`;
const bot = { inputs: WITH_KEY };
const check = (login: string, files: Files, from?: string) =>
  world.check(world.openPullRequest(login, files, from), { inputs: { comment: 'never' } });
const withComma = () => ({
  [MANIFEST]: String(world.repo.read(MANIFEST)).replace(/\n}\n$/, ',\n}\n'),
});

async function publish(kind = 'with its statement') {
  if (kind === 'with its statement') {
    world.land('author-a', world.article('web3/a').files);
    await world.receipt(bot);
  } else
    world.repo.commit(world.article('web3/a', { tamper: (m) => (m.verifier = RECEIPT) }).files);
}

/** The pull request is green, and so is the publication once it is merged. */
async function expectRepair(login: string, files: Files, from?: string) {
  const { report } = await check(login, files, from);
  expect([...namesWith('fail', report), ...namesWith('error', report)]).toEqual([]);
  world.merge(world.api.pulls().at(-1)!);
  expect([(await world.receipt(bot)).code, (await world.reverify(bot)).code]).toEqual([0, 0]);
  return report;
}

const KINDS = ['with its statement', 'from before statements'];

test.each(KINDS)('a maintainer removes a stray comma, and keeps a receipt %s', async (kind) => {
  await publish(kind);
  const sound = { [MANIFEST]: world.repo.read(MANIFEST) };
  const { verifier } = world.repo.manifest(FOLDER);
  world.repo.commit(withComma());
  expect(said(checkIn((await check('author-a', sound)).report, 'owner_match'))).toMatch(
    /^fail: .*cannot be read.*a maintainer may repair it/,
  );
  expect(namesWith('warn', await expectRepair('editor', sound))).toEqual(
    expect.arrayContaining(['github_oauth_match', 'verifier_untouched']),
  );
  expect(world.repo.manifest(FOLDER).verifier).toMatchObject(verifier);
});

test.each([
  ['a stray comma', withComma, 'author-a'],
  ['a renamed login', () => ({}), 'author-b'],
])(
  'the new receipt after %s says that a maintainer submitted it',
  async (_name, damage, author) => {
    await publish();
    world.repo.commit(damage());
    await expectRepair('editor', world.article('web3/a', { author }).files);
    const { checks_passed, checks_warned } = world.repo.manifest(FOLDER).verifier;
    expect(checks_passed).not.toContain('github_oauth_match');
    expect(checks_warned).toContain(
      `github_oauth_match: maintainer "editor" submitted this version, and its author "${author}" did not`,
    );
    expect(
      (await check(author, world.article('web3/a', { author, page: 'Mine again' }).files)).code,
    ).toBe(0);
  },
);

test('an author restores the version that the receipt was given for', async () => {
  await publish();
  const sound = { [MANIFEST]: world.repo.read(MANIFEST) };
  world.repo.commit({ [MANIFEST]: json({ ...world.repo.manifest(FOLDER), signature: undefined }) });
  await expectRepair('author-a', sound);
});

test.each(['.intoto.json', '.ots', '0002.json'])(
  'a maintainer, and nobody else, restores a damaged %s',
  async (ending) => {
    await publish();
    const path = `${FOLDER}/${world.repo.list(FOLDER).find((name) => name.endsWith(ending))}`;
    const sound = { [path]: world.repo.read(path) };
    expect(
      namesWith('fail', (await check('editor', { [path]: `${sound[path]} ` })).report),
    ).toContain('verifier_untouched');
    world.repo.commit({ [path]: 'Damaged' });
    expect(namesWith('fail', (await check('author-a', sound)).report)).toEqual([
      'verifier_untouched',
    ]);
    expect(said(checkIn(await expectRepair('editor', sound), 'verifier_untouched'))).toMatch(
      /^warn: a maintainer repairs/,
    );
  },
);

test('an author gets past a damaged statement by dropping the block', async () => {
  await publish();
  world.repo.commit({ [`${FOLDER}/${statementPath(world.repo.manifest(FOLDER))}`]: 'Damaged' });
  await expectRepair('author-a', world.article('web3/a').files);
});

test('a maintainer stops keeping a ledger', async () => {
  await publish();
  expect((await check('editor', { [`${FOLDER}/verifier/ledger`]: null })).code).toBe(0);
});

test('an earlier version with its old receipt is refused, from a maintainer too, and update mends that', async () => {
  const earlier = {};
  for (const [year, page] of [
    [2020, 'First'],
    [2021, 'Second'],
  ] as const) {
    const verifier = { ...RECEIPT, verified_at: `${year}-01-01T00:00:00Z` };
    const { files, manifest } = world.article('web3/a', {
      page,
      tamper: (m) => (m.verifier = verifier),
    });
    world.repo.commit({ ...files, ...under(FOLDER, statementFor(manifest)) });
    if (year === 2020) Object.assign(earlier, files);
  }
  for (const login of ['author-a', 'editor'])
    expect(namesWith('fail', (await check(login, earlier)).report)).toEqual(['verifier_untouched']);
  const cwd = writeFiles(world.repo.clone(), earlier);
  expect((await cli(['update', FOLDER], { cwd })).stdout).toContain('Removed the stale receipt');
  await expectRepair('author-a', { ...earlier, [MANIFEST]: readFileSync(join(cwd, MANIFEST)) });
});

/** Runs `steps` in a clone of `from`, and offers the result as the branch `work`. */
async function inClone(from: string, steps: (cwd: string) => unknown) {
  const cwd = world.repo.clone(from);
  await steps(cwd);
  git(cwd, 'commit', '--all', '--allow-empty', '--message', 'Work');
  git(cwd, 'push', '--force', 'origin', 'HEAD:refs/heads/work');
}

describeOnRealParts("in an author's clone", () => {
  test('a revision is taken back by following the hint', async () => {
    await publish();
    const first = world.repo.tip();
    world.land('author-a', world.article('web3/a', { page: 'Regretted' }).files);
    await world.receipt(bot);
    await inClone('main', (cwd) => git(cwd, 'checkout', first, '--', FOLDER));
    expect(said(checkIn((await check('editor', {}, 'work')).report, 'ledger_valid'))).toMatch(
      /^fail: this is an earlier version.*ai-audit update/,
    );
    await inClone('work', (cwd) => cli(['update', FOLDER], { cwd }));
    await expectRepair('author-a', {}, 'work');
  });

  test('a move that was made before the receipt landed is mended by following the hint', async () => {
    await publish();
    const moved = 'content/web3/b';
    const files = Object.entries(world.repo.filesOf(FOLDER)).filter(
      ([path]) => !path.startsWith('verifier/'),
    );
    const move = Object.fromEntries(
      files.flatMap(([path, bytes]) => [
        [`${FOLDER}/${path}`, null],
        [`${moved}/${path}`, bytes],
      ]),
    );
    const { message, hint } = checkIn(
      (await check('author-a', move)).report,
      'verifier_untouched',
      moved,
    );
    expect(message).toContain("leaves the bot's files behind");
    await inClone(world.api.pulls().at(-1)!.head!.ref, async (cwd) => {
      for (const [, command] of hint.matchAll(/`(.+?)`/g))
        expect((await run('sh', ['-c', command], { cwd })).code).toBe(0);
    });
    await expectRepair('author-a', {}, 'work');
  });

  describe.each(KINDS)('an article with a receipt %s, moved to another category', (kind) => {
    test.each(['update', 'hand'])('is put right by %s, then update and sign', async (how) => {
      await publish(kind);
      const moved = 'content/finance/a';
      const cwd = writeFiles(world.repo.clone(), {
        '.git/key': keyOf('author-a').seed,
        'content/finance/.gitkeep': '',
      });
      git(cwd, 'mv', FOLDER, moved);
      if (how === 'hand') {
        const text = readFileSync(join(cwd, moved, 'ai-audit.json'), 'utf8');
        const manifest = {
          ...JSON.parse(text.replace('"web3"', '"finance"')),
          signature: undefined,
        };
        writeFiles(cwd, { [`${moved}/ai-audit.json`]: json(manifest) });
      }
      git(cwd, 'commit', '--all', '--message', 'Move');
      expect((await cli(['update', moved], { cwd })).stdout).toMatch(
        /Removed the stale receipt[^]*is updated/,
      );
      await cli(['sign', moved, '--key', '.git/key'], { cwd });
      git(cwd, 'commit', '--all', '--message', 'Update');
      git(cwd, 'push', 'origin', 'HEAD:refs/heads/move');
      await expectRepair('author-a', {}, 'move');
    });
  });
});

test('a published .gitattributes that converts is a caveat, and init refuses one', async () => {
  const { files } = world.article('web3/a', {
    assets: { '.gitattributes': 'index.html ident eol=crlf\n' },
  });
  expect(said(checkIn((await verifyOffline(files)).report, 'files_listed'))).toMatch(
    /^warn: ".gitattributes" sets "ident"/,
  );
  const { code, stderr } = await cli(['init', FOLDER], {
    cwd: scratch({ ...files, [MANIFEST]: null }),
  });
  expect([code, stderr]).toEqual([2, expect.stringMatching(/sets "ident"[^]*Delete the file/)]);
});

test("a maintainer's repair of a receipt does not excuse an article that was tampered with", async () => {
  await publish();
  const path = `${FOLDER}/${world.repo.list(FOLDER).find((name) => name.endsWith('.ots'))}`;
  const sound = { [path]: world.repo.read(path) };
  world.repo.commit({ [path]: 'Damaged', [`${FOLDER}/index.html`]: 'Tampered' });
  expect(namesWith('fail', (await check('editor', sound)).report)).toContain('content_hash_match');
});
