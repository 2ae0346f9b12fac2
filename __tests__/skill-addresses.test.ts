import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { splitFrontMatter } from '../src/flows/authoring/front-matter.js';
import { parseForgeAddress } from '../src/manifest/forge-address.js';
import { correctRepoUrl } from '../src/manifest/repo-url.js';
import { sha256 } from './harness/articles.js';
import { draft, FOLDER, hasManifest, initIn, manifestAt } from './harness/authoring.js';
import { describeWith } from './harness/needs.js';
import { cli, onPath } from './harness/process.js';
import { git } from './harness/repo.js';
import { checkIn, said, verifyOffline } from './harness/reports.js';
import { scratch } from './harness/scratch.js';
import { startWorld, type World } from './harness/world.js';

const KIT = 'https://github.com/lab/kit';

describe('the parser', () => {
  const spot = { refAndPath: 'main/a b' };
  const FORMS: Record<string, [string, object][]> = {
    [KIT]: [
      ['https://github.com/lab/kit/?tab=readme-ov-file#readme', {}],
      ['<http://www.GitHub.com/lab/kit>', {}],
      ['git clone git@github.com:lab/kit.git', {}],
      ['gh repo clone lab/kit', {}],
      ['git clone --depth 1 -b a/b git@github.com:lab/kit.git folder', { ref: 'a/b' }],
      ['gh repo clone lab/kit -- --branch=v1', { ref: 'v1' }],
      ['org-123@github.com:lab/kit.git', {}],
      ['ssh://git@ssh.github.com:443/lab/kit.git', {}],
      ['git+https://github.com/lab/kit.git#v1', { ref: 'v1' }],
      ['github.com/lab/kit/tree/main/a%20b/', spot],
      ...['blob', 'raw', 'blame', 'edit', 'commits'].map((view): [string, object] => [
        `${KIT}/${view}/main/a%20b?plain=1#L3`,
        spot,
      ]),
      ['https://raw.githubusercontent.com/lab/kit/main/a%20b', spot],
      [`${KIT}/commit/abcdef1`, { ref: 'abcdef1', refKind: 'commit' }],
      [`${KIT}/releases/tag/v1%2Bx`, { ref: 'v1+x', refKind: 'tags' }],
      [`${KIT}/archive/refs/tags/v1.0.tar.gz`, { ref: 'refs/tags/v1.0' }],
      ['https://codeload.github.com/lab/kit/zip/refs/heads/a/b', { ref: 'refs/heads/a/b' }],
    ],
    'https://github.com/123/kit': [['git@github.com:123/kit.git', {}]],
    'https://gitlab.com/lab/sub/kit': [
      ['git@gitlab.com:lab/sub/kit.git', {}],
      ['ssh://git@altssh.gitlab.com:443/lab/sub/kit.git', {}],
      ['gitlab.com/lab/sub/kit/-/tree/main/a%20b?ref_type=heads', { ...spot, refKind: 'heads' }],
      ['gitlab.com/lab/sub/kit/-/raw/main/a%20b?inline=false', spot],
      ['gitlab.com/lab/sub/kit/blob/main/a%20b', spot],
      ['gitlab.com/lab/sub/kit/-/tags/v1', { ref: 'v1', refKind: 'tags' }],
      ['gitlab.com/lab/sub/kit/-/archive/a/b/kit-a-b.zip?path=one', { ref: 'a/b', path: 'one' }],
    ],
    'https://codeberg.org/lab/kit': [
      ['ssh://git@codeberg.org/lab/kit.git', {}],
      ['codeberg.org/lab/kit/src/branch/main/a%20b', { ...spot, refKind: 'heads' }],
      ['codeberg.org/lab/kit/raw/tag/main/a%20b', { ...spot, refKind: 'tags' }],
      ['codeberg.org/lab/kit/media/commit/main/a%20b', { ...spot, refKind: 'commit' }],
      ['codeberg.org/lab/kit/src/main/a%20b', spot],
      ['codeberg.org/lab/kit/archive/v1.zip', { ref: 'v1' }],
    ],
    'https://bitbucket.org/lab/kit': [
      ['git clone https://someone@bitbucket.org/lab/kit.git', {}],
      ['ssh://git@altssh.bitbucket.org:443/lab/kit.git', {}],
      ['bitbucket.org/lab/kit/src/main/a%20b/?at=other', spot],
      ['bitbucket.org/lab/kit/src?at=a%2Fb', { ref: 'a/b' }],
      ['bitbucket.org/lab/kit/branch/a/b', { ref: 'a/b', refKind: 'heads' }],
      ['bitbucket.org/lab/kit/commits/tag/v1', { ref: 'v1', refKind: 'tags' }],
      ['bitbucket.org/lab/kit/commits/abcdef1', { ref: 'abcdef1', refKind: 'commit' }],
      ['bitbucket.org/lab/kit/get/v1.tar.gz', { ref: 'v1' }],
    ],
  };
  test.each(
    Object.entries(FORMS).flatMap(([url, forms]) => forms.map((form) => [...form, url] as const)),
  )('reads %s', (typed, place, url) => {
    expect([correctRepoUrl(typed), parseForgeAddress(typed)?.place]).toEqual([url, place]);
  });

  test.each([
    'https://github.com.example/lab/kit',
    'https://github.com@example.com/lab/kit',
    'github.com/lab',
    'any words git@github.com:lab/kit',
    'git clone --revision=a git@github.com:lab/kit',
    'github.com/lab/..',
  ])('finds no repository in %s', (typed) => expect(correctRepoUrl(typed)).toBeUndefined());

  test('gives back any ref and path, however a browser escapes them', () => {
    const step = fc.string({ unit: 'grapheme', minLength: 1 }).filter((s) => !s.includes('/'));
    fc.assert(
      fc.property(fc.array(step, { minLength: 1 }), (steps) => {
        const typed = `${KIT}/tree/${steps.map(encodeURIComponent).join('/')}`;
        expect(parseForgeAddress(typed)?.place?.refAndPath).toBe(steps.join('/'));
      }),
    );
  });
});

test.each([
  ['name: noted # short', 'noted'],
  ['name: >-\n  two\n  lines', 'two lines'],
  ['name: "It\'s #1"', "It's #1"],
  ['name: 1.10', '1.10'],
  ['meta:\n  name: inner', undefined],
  ['name: kept\ndescription: Use when: asked', 'kept'],
  ['- a list', undefined],
])('front matter %j names %j', (yaml, name) => {
  for (const newline of ['\n', '\r\n'])
    expect(
      splitFrontMatter(`---\n${yaml}\n---\nText`.replaceAll('\n', newline)).field('name'),
    ).toBe(name);
});

describe('pinning', () => {
  let world: World;
  let kit, first: string, main: string, next: string;
  const named = (name: string) => `---\nname: ${name}\n---\n`;
  const FILES = {
    'SKILL.md': named('root'),
    'one/SKILL.md': named('one'),
    'one/other.md': named('other'),
    'two/SKILL.md': named('two'),
    '技 能/SKILL.md': named('wide'),
    'lower/skill.md': named('lower'),
    'empty/README.md': '',
    'linked/SKILL.md': { symlink: '../one/SKILL.md' },
    alias: { symlink: 'two' },
    'outside/SKILL.md': { symlink: '../../SKILL.md' },
    'dangling/SKILL.md': { symlink: 'gone.md' },
    'loop/SKILL.md': { symlink: 'SKILL.md' },
    module: { submodule: 'a'.repeat(40) },
  };
  beforeAll(async () => {
    world = await startWorld();
    kit = world.forge.host(KIT);
    world.forge.host('https://codeberg.org/lab/kit').commit(FILES);
    first = kit.commit(FILES);
    main = kit.commit({ 'README.md': '' });
    next = kit.commit({ 'NEXT.md': '' }, { ref: 'refs/heads/draft/next', from: main });
    kit.git('tag', '-a', '-m', 'First', 'v1+a', first);
    kit.git('branch', 'twin', main);
    kit.git('tag', 'twin', first);
  });

  const pin = async (flags: string[], env = {}) => {
    const cwd = draft();
    const { code, stderr } = await initIn(world, cwd, ['--skill', ...flags], { env });
    return { cwd, code, stderr, skill: hasManifest(cwd) ? manifestAt(cwd).skill : undefined };
  };

  test.each([
    [['https://codeberg.org/lab/kit/src/branch/main/one'], 'one/SKILL.md', () => first],
    [['github.com/lab/kit/tree/main/one'], 'one/SKILL.md', () => main],
    [[`${KIT}/tree/draft/next/one`], 'one/SKILL.md', () => next],
    [[`${KIT}/tree/v1%2Ba/%E6%8A%80%20%E8%83%BD`], '技 能/SKILL.md', () => first],
    [[`${KIT}/blob/refs/tags/twin/one/other.md`], 'one/other.md', () => first],
    [
      [`${KIT}/tree/main/one`, '--skill-commit', 'v1+a', '--entry-file', 'other.md'],
      'one/other.md',
      () => first,
    ],
    [[`${KIT}/tree/main/lower`], 'lower/skill.md', () => main],
    [[`${KIT}/tree/main/linked`], 'one/SKILL.md', () => main],
    [[`${KIT}/tree/main/alias`], 'two/SKILL.md', () => main],
  ])('%j pins %s, which verify accepts', async (flags, entry_file, commit) => {
    const { cwd, skill } = await pin(flags);
    expect(skill).toMatchObject({
      entry_file,
      repo_commit: commit(),
      skill_md_sha256: sha256(FILES[entry_file]),
    });
    expect(checkIn((await world.verify(cwd)).report, 'skill_md_hash_match').status).toBe('pass');
  });

  test.each([
    [[`${KIT}#draft/next`], /may be a place on the page or mean "refs\/heads\/draft\/next"/],
    [[`${KIT}/pull/3/files`], /shows no one version/],
    [[`${KIT}/tree/nowhere/one`], /no branch, tag or commit that "nowhere\/one" starts with/],
    [[`${KIT}/tree/twin/one`], /can mean "refs\/heads\/twin" or "refs\/tags\/twin"/],
    [[`${KIT}/tree/main/empty`], /has no "empty\/SKILL.md"[^]*it has "SKILL.md"/],
    [[`${KIT}/tree/main/three`], /has no "three"/],
    [[`${KIT}/tree/main/one`, '--entry-file', 'two/SKILL.md'], /is not there/],
    [[`${KIT}/tree/main/one`, '--skill-commit', 'draft/next'], /a commit that is not on it/],
    [[`${KIT}/tree/v1+a`, '--skill-commit', 'main'], /names another commit/],
    [[`${KIT}/tree/main/outside`], /symbolic link to "..\/..\/SKILL.md"/],
    [[`${KIT}/tree/main/loop`], /symbolic link/],
    [[`${KIT}/tree/main/dangling`], /no "dangling\/gone.md", where "dangling\/SKILL.md" leads/],
    [[`${KIT}/tree/main/module`], /submodule/],
  ])('%j is refused with its cause', async (flags, cause) => {
    expect(await pin(flags)).toMatchObject({
      code: 2,
      skill: undefined,
      stderr: expect.stringMatching(cause),
    });
  });

  test('update follows the address to another skill, and keeps the skill when only its commit moves', async () => {
    const { cwd } = await pin([`${KIT}/tree/v1+a/one`, '--skill-name', 'Mine']);
    const update = async (...flags: string[]) => {
      await cli(['update', FOLDER, ...world.mirrorFlags, ...flags], { cwd, env: world.env });
      const { name, entry_file, repo_commit } = manifestAt(cwd).skill;
      return [name, entry_file, repo_commit];
    };
    expect(await update('--skill', KIT)).toEqual(['Mine', 'one/SKILL.md', main]);
    expect(await update('--skill', `${KIT}/tree/main/two`)).toEqual(['two', 'two/SKILL.md', main]);
    expect(await update('--skill-commit', first)).toEqual(['two', 'two/SKILL.md', first]);
    expect(await update('--skill', world.skill.url)).toEqual([
      'Survey',
      'SKILL.md',
      world.skillCommit,
    ]);
  });

  const cloneWith = (remote: string) => {
    const clone = kit.clone();
    git(clone, 'remote', 'set-url', 'origin', remote);
    return clone;
  };

  test.each(['one', 'one/SKILL.md', 'linked'])('%s in a clone is that skill', async (path) => {
    const { skill } = await pin([join(cloneWith(KIT), path)]);
    expect(skill).toMatchObject({ name: 'one', entry_file: 'one/SKILL.md', repo_url: KIT });
  });

  test('a remote is followed through insteadOf, and the one that has the commit is preferred', async () => {
    const clone = cloneWith('gh:lab/kit');
    git(clone, 'config', 'url.https://github.com/.insteadOf', 'gh:');
    git(clone, 'remote', 'rename', 'origin', 'mine');
    git(clone, 'remote', 'add', 'origin', 'https://github.com/other/kit');
    expect(await pin([clone])).toMatchObject({ stderr: '', skill: { repo_url: KIT } });
  });

  describeWith('ssh', onPath('ssh'))('behind an SSH alias', () => {
    const config =
      'Host desk github.com-desk\nHostName github.com\nHost github.com-lab\nHostName git.example.com\n';
    const env = () => ({ GIT_SSH_COMMAND: `ssh -F ${join(scratch({ config }), 'config')}` });

    test.each([
      ['git@github.com-desk:lab/kit.git', KIT, /^$/],
      ['desk:lab/kit', KIT, /^$/],
      ['git@github.com-unknown:lab/kit.git', KIT, /was taken for github.com/],
      [
        'git@github.com-lab:lab/kit.git',
        undefined,
        /no remote on GitHub.*only "git@github.com-lab/,
      ],
    ])('the remote %s is %s', async (remote, url, remark) => {
      const { skill, stderr } = await pin([cloneWith(remote)], env());
      expect([skill?.repo_url, stderr]).toEqual([url, expect.stringMatching(remark)]);
    });

    test('so is an address', async () => {
      expect((await pin(['git@desk:lab/kit.git'], env())).skill.repo_url).toBe(KIT);
    });
  });

  const verifyWith = async (skill, check: string) => {
    const { files } = world.article('finance/a', {
      skill: { repo_url: KIT, repo_commit: main, ...skill },
    });
    return said(checkIn((await world.verify(scratch(files))).report, check));
  };

  test("an annotated tag's hash is followed by init, and named by verify", async () => {
    const tag = kit.tip('v1+a');
    expect((await pin([KIT, '--skill-commit', tag])).skill.repo_commit).toBe(first);
    expect(await verifyWith({ repo_commit: tag }, 'skill_commit_exists')).toMatch(
      new RegExp(`^fail: .*annotated tag "v1\\+a".*${first}`),
    );
  });

  test('verify names an entry file in another letter case', async () => {
    expect(await verifyWith({ entry_file: 'lower/SKILL.md' }, 'skill_md_hash_match')).toMatch(
      /^fail: .*there is "lower\/skill.md"/,
    );
  });

  test('a SHA-256 repository is pinned by as many digits as the schema has room for', async () => {
    const repo = world.forge.host('https://codeberg.org/lab/long', { objectFormat: 'sha256' });
    const commit = repo.commit({ 'SKILL.md': 'Long' });
    const { cwd, skill, stderr } = await pin([`${repo.url}/src/commit/${commit}`]);
    expect([skill.repo_commit, stderr]).toEqual([
      commit.slice(0, 40),
      expect.stringContaining('SHA-256'),
    ]);
    expect(checkIn((await world.verify(cwd)).report, 'skill_md_hash_match').status).toBe('pass');

    const { files } = world.article('finance/a', { skill: { repo_commit: commit } });
    expect(said(checkIn((await verifyOffline(scratch(files))).report, 'schema_valid'))).toMatch(
      new RegExp(`SHA-256 repository.*"${commit.slice(0, 40)}"`),
    );
  });
});
