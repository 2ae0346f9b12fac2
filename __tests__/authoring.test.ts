import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { pageFactsOf } from '../src/flows/authoring/page-facts.js';
import {
  article,
  json,
  keyOf,
  RECEIPT,
  sha256,
  SKILL_TEXT,
  SKILL_URL,
} from './harness/articles.js';
import { describeWith } from './harness/needs.js';
import { cli, onPath } from './harness/process.js';
import { git } from './harness/repo.js';
import { checkIn, namesWith, verifyOffline } from './harness/reports.js';
import { scratch, under, writeFiles, type Files } from './harness/scratch.js';
import { HAS_SCRIPT, onTerminal } from './harness/terminal.js';
import { startWorld, type World } from './harness/world.js';

const FOLDER = 'content/finance/a';
const PAGE =
  '<html lang="en-gb"><title> Acme &amp; Co </title><p>One two <b>th</b>ree<script>no()</script>';
const textAt = (cwd: string) => readFileSync(join(cwd, FOLDER, 'ai-audit.json'), 'utf8');
const manifestAt = (cwd: string) => JSON.parse(textAt(cwd));
const draft = (files: Files = {}) => scratch(under(FOLDER, { 'index.html': PAGE, ...files }));

let world: World;
beforeAll(async () => {
  world = await startWorld();
});

const authoring = (command: string, cwd: string, ...flags: string[]) =>
  cli([command, FOLDER, ...world.mirrorFlags, ...flags], { cwd, env: world.env });
const init = (cwd: string, ...flags: string[]) =>
  authoring(
    'init',
    cwd,
    '--skill',
    SKILL_URL,
    '--model',
    'model-1',
    '--github',
    '@author-a',
    ...flags,
  );

describe('init', () => {
  test('works out everything that the folder and the skill can tell', async () => {
    const cwd = draft({ 'img/图.png': 'pixels', 'data.bin9': 'data', '.DS_Store': '' });
    expect((await init(cwd)).code).toBe(0);
    expect(manifestAt(cwd)).toMatchObject({
      article: {
        title: 'Acme & Co',
        category: 'finance',
        language: 'en-GB',
        word_count: 3,
        content_sha256: sha256(PAGE),
        assets: [
          { path: 'data.bin9', media_type: 'application/octet-stream' },
          { path: 'img/图.png', sha256: sha256('pixels'), media_type: 'image/png' },
        ],
      },
      skill: {
        name: 'Survey',
        repo_commit: world.skillCommit,
        skill_md_sha256: sha256(SKILL_TEXT),
      },
      author: { github: 'author-a' },
    });
    expect(manifestAt(cwd).agreement).toBeUndefined();
    expect((await world.verify(cwd, ['--pr-author', 'author-a'])).code).toBe(0);
  });

  test.each([
    [
      '<title>跨链桥</title><p>跨链桥的风险，since 2021。',
      { title: '跨链桥', language: 'zh', wordCount: 8 },
    ],
    ['<h1>はじめに</h1>', { title: 'はじめに', language: 'ja', wordCount: 4 }],
    [
      '<html lang="zh-Hans-CN"><svg><title>Chart</title></svg>',
      { language: 'zh-CN', wordCount: 0 },
    ],
    ['<p>안녕 하세요</p><p>둘</p>', { language: 'ko', wordCount: 3 }],
  ])('reads %s', (page, facts) => {
    expect(pageFactsOf(Buffer.from(page))).toEqual(facts);
  });

  test('reads a page in its own charset', () => {
    const page = Buffer.from('<meta charset="gbk"><title>\xd6\xd0\xce\xc4</title>', 'latin1');
    expect(pageFactsOf(page).title).toBe('中文');
  });

  test('takes the commit from a local clone, and warns if it is not pushed', async () => {
    const clone = world.skill.clone();
    git(clone, 'remote', 'set-url', 'origin', 'git@github.com:example/survey-skill.git');
    expect((await init(draft(), '--skill', clone)).stderr).toBe('');
    git(writeFiles(clone, { 'SKILL.md': 'Edited' }), 'commit', '--all', '--message', 'Edit');

    const cwd = draft();
    expect((await init(cwd, '--skill', clone)).stderr).toMatch(/is not pushed/);
    expect(manifestAt(cwd).skill).toMatchObject({
      repo_url: SKILL_URL,
      repo_commit: git(clone, 'rev-parse', 'HEAD'),
      skill_md_sha256: sha256('Edited'),
    });
  });

  test("takes the branch and the folder from a page's address", async () => {
    const commit = world.skill.commit(
      { 'skills/a/SKILL.md': 'A' },
      { ref: 'refs/heads/next', from: 'main' },
    );
    const cwd = draft();
    await init(cwd, '--skill', `${SKILL_URL}/tree/next/skills/a`);
    expect(manifestAt(cwd).skill).toMatchObject({
      repo_commit: commit,
      entry_file: 'skills/a/SKILL.md',
    });
  });

  test.each([
    [{ 'ai-audit.json': 'mine' }, [], /exists already, and was left alone/],
    [{ 'index.html': null }, [], /has no index.html/],
    [{ link: { symlink: '/' } }, [], /symbolic link/],
    [{}, ['--model', ''], /needs --model/],
    [{}, ['--license', 'MIT'], /nothing was written, since article.license/],
    [{}, ['--accept-agreement', 'v9'], /known versions are v1, v2, v3/],
    [{}, ['--skill', 'https://github.com/example/missing'], /private, or does not exist/],
  ])('refuses %j %j, and writes nothing', async (files, flags, message) => {
    const cwd = draft(files);
    expect(await init(cwd, ...flags)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
    const file = join(cwd, FOLDER, 'ai-audit.json');
    expect(existsSync(file) ? textAt(cwd) : undefined).toBe(files['ai-audit.json']);
  });

  test('warns beforehand if git will convert or ignore a file, as update does', async () => {
    const cwd = writeFiles(draft({ 'index.html': '<title>A</title>\r\n', 'a.log': '' }), {
      '.gitignore': '*.log',
    });
    git(cwd, 'init', '--quiet');
    git(cwd, 'config', 'core.autocrlf', 'true');
    const warnings =
      /convert the line endings.*"index.html".*content\/\*\* -text[^]*git ignores "a.log"/;
    expect((await init(cwd)).stderr).toMatch(warnings);
    expect((await authoring('update', cwd)).stderr).toMatch(warnings);
    writeFiles(cwd, { '.gitattributes': 'content/** -text\n', '.gitignore': null });
    expect((await authoring('update', cwd)).stderr).toBe('');
  });
});

describeWith('script', HAS_SCRIPT)('on a terminal', () => {
  test('init asks for the rest, and Enter accepts no agreement', async () => {
    const cwd = draft();
    const answers = [SKILL_URL, '', 'model-1', 'author-a', 'mit', 'cc0-1.0', 'Two retries', ''];
    const { code } = await onTerminal(
      ['init', FOLDER, ...world.mirrorFlags],
      { cwd, env: world.env },
      answers,
    );
    expect([code, manifestAt(cwd).agreement]).toEqual([0, undefined]);
    expect(manifestAt(cwd)).toMatchObject({
      article: { license: 'CC0-1.0' },
      generation: { model: 'model-1', reproducibility_note: 'Two retries' },
    });
  });
});

describe('update', () => {
  test("re-hashes, keeps the author's fields, drops what is stale, and says so", async () => {
    const { files, manifest } = world.article('finance/a', {
      assets: { 'kept.png': '1', 'dropped.png': '2' },
      edit: (m) =>
        Object.assign(m.author, { wallet: 'a.eth', wallet_sig: '0x00', display_name: 'A' }),
      tamper: (m) => (m.verifier = RECEIPT),
      files: { 'index.html': PAGE, 'dropped.png': null, 'added.png': '3', 'verifier/a.ots': '' },
    });
    const cwd = scratch(files);
    expect((await authoring('update', cwd)).stdout).toMatch(
      /Hashed "index.html"[^]*Dropped "dropped.png"[^]*Added "added.png"[^]*stale wallet[^]*stale Ed25519[^]*stale receipt/,
    );
    const updated = manifestAt(cwd);
    expect(updated.article.assets.map(({ path }) => path)).toEqual(['kept.png', 'added.png']);
    expect([updated.article.id, updated.author, updated.signature, updated.verifier]).toEqual([
      manifest.article.id,
      { github: 'author-a', wallet: 'a.eth', display_name: 'A' },
      undefined,
      undefined,
    ]);
    expect((await verifyOffline(cwd)).code).toBe(0);
  });

  test('leaves an unchanged article byte for byte', async () => {
    const { files, manifest } = world.article('finance/a', {
      tamper: (m) => (m.verifier = RECEIPT),
    });
    const cwd = scratch(files);
    expect((await authoring('update', cwd)).stdout).toContain('up to date');
    expect(textAt(cwd)).toBe(json(manifest));
  });

  test('drops the receipt of a manifest that was edited by hand since it was committed', async () => {
    const { files } = world.article('finance/a', {
      tamper: (m) => Object.assign(m, { verifier: RECEIPT, signature: undefined }),
    });
    const cwd = scratch(files);
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Publish']]) git(cwd, ...args);
    writeFiles(cwd, {
      [`${FOLDER}/ai-audit.json`]: textAt(cwd).replace('On finance', 'About finance'),
    });
    expect((await authoring('update', cwd)).stdout).toContain('stale receipt');
  });

  test('repairs mistyped hashes and paths, and sets what it is given', async () => {
    const { files, manifest } = world.article('finance/a', {
      assets: { 'img/a.png': '1' },
      edit: (m) => Object.assign(m.article.assets[0], { path: 'IMG\\a.png', sha256: 'ABC' }),
    });
    const cwd = scratch(files);
    await authoring(
      'update',
      cwd,
      '--new-id',
      '--license',
      'arr',
      '--tag',
      'x',
      '--skill',
      SKILL_URL,
    );
    expect(manifestAt(cwd).article).toMatchObject({
      license: 'ARR',
      tags: ['x'],
      assets: [{ path: 'img/a.png' }],
    });
    expect(manifestAt(cwd).article.id).not.toBe(manifest.article.id);
    expect((await world.verify(cwd)).code).toBe(0);
  });
});

describe('keys', () => {
  const key = keyOf('author-a');
  const pkcs8 = (options) => key.privateKey.export({ type: 'pkcs8', format: 'pem', ...options });
  const unsigned = () => article('finance/a', { tamper: (m) => delete m.signature }).files;
  const sign = (cwd: string, env = {}) => cli(['sign', FOLDER, '--key', 'key'], { cwd, env });

  test('keygen writes a private seed, and never overwrites it', async () => {
    const HOME = scratch();
    const file = join(HOME, '.pai/ed25519.key');
    const { stdout } = await cli(['keygen'], { env: { HOME } });
    const seed = readFileSync(file);
    expect([seed.length, statSync(file).mode & 0o777]).toEqual([32, 0o600]);
    expect(stdout).not.toContain(seed.toString('base64'));
    expect((await cli(['keygen'], { env: { HOME } })).code).toBe(2);
    expect(readFileSync(file)).toEqual(seed);
  });

  test.each([
    ['a raw seed', key.seed],
    ['base64', `${key.seed.toString('base64')}\n`],
    ['PKCS#8 with carriage returns', String(pkcs8({})).replaceAll('\n', '\r')],
    ['base64 from PowerShell', Buffer.from(`\ufeff${key.seed.toString('base64')}\r\n`, 'utf16le')],
    ['PKCS#8 PEM', pkcs8({})],
    ['PKCS#8 DER', pkcs8({ format: 'der' })],
    ['encrypted PKCS#8', pkcs8({ cipher: 'aes-256-cbc', passphrase: 'open' })],
  ])("%s gives OpenSSL's signature", async (_name, bytes) => {
    const cwd = scratch({ ...unsigned(), key: bytes });
    await sign(cwd, { AI_AUDIT_PASSPHRASE: 'open' });
    expect(manifestAt(cwd)).toEqual(article('finance/a').manifest);
  });

  test.each([
    [key.ssh, /this is a public key/],
    ['a secret that is no key', /not a private key that ai-audit can read/],
    [pkcs8({ cipher: 'aes-256-cbc', passphrase: 'open' }), /protected by a passphrase/],
  ])('a key file that cannot be used is explained, and not shown (%#)', async (bytes, message) => {
    const { code, stderr } = await sign(scratch({ ...unsigned(), key: bytes }));
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(stderr).not.toContain(bytes);
  });

  describeWith('ssh-keygen', onPath('ssh-keygen'))('from ssh-keygen', () => {
    const withKey = (type: string, passphrase: string) => {
      const cwd = scratch(world.article('finance/a', { author: 'author-c' }).files);
      execFileSync('ssh-keygen', ['-q', '-t', type, '-N', passphrase, '-a', '2', '-f', 'key'], {
        cwd,
      });
      return cwd;
    };

    test.each(['', 'open sesame'])(
      'the key on a GitHub account just works (passphrase %j)',
      async (passphrase) => {
        const cwd = withKey('ed25519', passphrase);
        world.forge.sshKeys.set('author-c', [readFileSync(join(cwd, 'key.pub'), 'utf8')]);
        await sign(cwd, { AI_AUDIT_PASSPHRASE: passphrase });
        expect(checkIn((await world.verify(cwd)).report, 'key_registered').status).toBe('pass');
      },
    );

    test('a wrong passphrase and a wrong type are told apart', async () => {
      expect(
        (await sign(withKey('ed25519', 'open'), { AI_AUDIT_PASSPHRASE: 'shut' })).stderr,
      ).toMatch(/does not open/);
      expect((await sign(withKey('ecdsa', ''))).stderr).toMatch(/of type ecdsa/);
    });
  });

  test("sign takes pai's order of arguments, and warns of a file that no longer matches", async () => {
    const cwd = scratch({ ...unsigned(), key: key.seed, [`${FOLDER}/index.html`]: 'Edited' });
    expect((await cli(['sign', 'key', `${FOLDER}/ai-audit.json`], { cwd })).stderr).toContain(
      'ai-audit update',
    );
    expect(namesWith('fail', (await verifyOffline(cwd)).report)).toEqual(['content_hash_match']);
  });
});
