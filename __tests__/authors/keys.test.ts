import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readPrivateKey } from '../../src/adapters/keys/key-file.js';
import { InputError } from '../../src/core/errors.js';
import { article, keyOf } from '../harness/articles.js';
import { FOLDER, manifestAt } from '../harness/authoring.js';
import { describeWith } from '../harness/needs.js';
import { BASE_ENV, cli, onPath } from '../harness/process.js';
import { checkIn, namesWith, verifyOffline } from '../harness/reports.js';
import { onCleanUp, scratch, writeFiles } from '../harness/scratch.js';
import { startWorld } from '../harness/world.js';

describe('keys', () => {
  const key = keyOf('author-a');
  const pkcs8 = (options) => key.privateKey.export({ type: 'pkcs8', format: 'pem', ...options });
  const half = Buffer.from(key.privateKey.export({ format: 'jwk' }).x!, 'base64url');
  const withHalf = (publicKey: Buffer) =>
    Buffer.from(
      `3051020101300506032b657004220420${key.seed.toString('hex')}812100${publicKey.toString('hex')}`,
      'hex',
    );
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
    ['hex', key.seed.toString('hex')],
    ["libsodium's 64 bytes", Buffer.concat([key.seed, half])],
    ['a JWK', JSON.stringify(key.privateKey.export({ format: 'jwk' }))],
    ['PKCS#8 with the public half', withHalf(half)],
    [
      'the same as PEM',
      `-----BEGIN PRIVATE KEY-----\n${withHalf(half).toString('base64')}\n-----END PRIVATE KEY-----`,
    ],
    ['encrypted DER', pkcs8({ format: 'der', cipher: 'aes-256-cbc', passphrase: 'open' })],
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
    [withHalf(Buffer.alloc(32, 1)).toString('base64'), /damaged/],
    ['sk-ssh-ed25519@openssh.com AAAAGnNr', /hardware key/],
    [
      `-----BEGIN OPENSSH PRIVATE KEY-----\n${btoa('openssh-key-v1\0\0\0\0\x04none\0\0\0\x04none\0\0\0\0\0\0\0\x01\0\0\0\x1e\0\0\0\x1ask-ssh-ed25519@openssh.com')}\n-----END`,
      /hardware key/,
    ],
    [`${key.ssh}\n${keyOf('author-b').ssh}`, /several keys/],
    [`0x${key.seed.toString('hex')}`, /wallet's private key/],
    ['ssh-rsa AAAAB3Nz', /of type rsa/],
    ['PuTTY-User-Key-File-3: ssh-ed25519', /puttygen/],
    ['a secret that is no key', /not a private key that ai-audit can read/],
    [pkcs8({ cipher: 'aes-256-cbc', passphrase: 'open' }), /protected by a passphrase/],
  ])('a key file that cannot be used is explained, and not shown (%#)', async (bytes, message) => {
    const { code, stderr } = await sign(scratch({ ...unsigned(), key: bytes }));
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(stderr).not.toContain(bytes);
  });

  describeWith('ssh-keygen', onPath('ssh-keygen'))('from ssh-keygen', () => {
    const withKey = (type: string, passphrase: string, ...flags: string[]) => {
      const cwd = scratch(article('finance/a', { author: 'author-c' }).files);
      execFileSync(
        'ssh-keygen',
        ['-q', '-t', type, '-N', passphrase, '-a', '2', '-f', 'key', ...flags],
        {
          cwd,
        },
      );
      return cwd;
    };

    test.each(['', 'open sesame'])(
      'the key on a GitHub account just works (passphrase %j)',
      async (passphrase) => {
        const [cwd, world] = [withKey('ed25519', passphrase), await startWorld()];
        world.forge.sshKeys.set('author-c', [readFileSync(join(cwd, 'key.pub'), 'utf8')]);
        await sign(cwd, { AI_AUDIT_PASSPHRASE: passphrase });
        expect(checkIn((await world.verify(cwd)).report, 'key_registered').status).toBe('pass');
      },
    );

    const lineOf = (cwd: string) =>
      readFileSync(join(cwd, 'key.pub'), 'utf8').split(' ', 2).join(' ');

    test('every cipher that OpenSSH offers is read', async () => {
      const ciphers = execFileSync('ssh', ['-Q', 'cipher']).toString().trim().split('\n');
      expect(ciphers).toContain('aes256-gcm@openssh.com');
      for (const cipher of ciphers) {
        const cwd = withKey('ed25519', 'öffne', '-Z', cipher);
        const { stdout } = await sign(cwd, { AI_AUDIT_PASSPHRASE: 'öffne' });
        expect([cipher, stdout]).toEqual([cipher, expect.stringContaining(lineOf(cwd))]);
      }
    });

    test('a damaged key gives its own seed or an explanation, and never another seed', async () => {
      const cwd = withKey('ed25519', '');
      const read = () => readPrivateKey(join(cwd, 'key'), async () => 'open');
      const [text, seed] = [readFileSync(join(cwd, 'key'), 'utf8'), await read()];
      await fc.assert(
        fc.asyncProperty(
          fc.nat(text.length),
          fc.nat(5),
          fc.stringMatching(/^[A-Za-z]{0,4}$/),
          async (at, cut, added) => {
            writeFiles(cwd, { key: text.slice(0, at) + added + text.slice(at + cut) });
            expect(
              await read().catch((error) => (error instanceof InputError ? seed : error)),
            ).toEqual(seed);
          },
        ),
      );
    });

    describeWith('ssh-agent', onPath('ssh-agent'))('in an agent', () => {
      async function startAgent() {
        const env = { SSH_AUTH_SOCK: join(scratch(), 's') };
        const agent = spawn('ssh-agent', ['-D', '-a', env.SSH_AUTH_SOCK], {
          env: { ...BASE_ENV, SSH_ASKPASS: 'false', SSH_ASKPASS_REQUIRE: 'force' },
        });
        onCleanUp(() => agent.kill());
        await once(agent.stdout, 'data');
        /** The folder of an article, with the .pub file of a key that only the agent has. */
        const add = (type: string, ...flags: string[]) => {
          const cwd = withKey(type, '');
          execFileSync('ssh-add', ['-q', ...flags, 'key'], { cwd, env: { ...BASE_ENV, ...env } });
          rmSync(join(cwd, 'key'));
          return cwd;
        };
        return {
          add,
          sign: (cwd: string, ...flags: string[]) => cli(['sign', FOLDER, ...flags], { cwd, env }),
        };
      }

      test('signs with its only Ed25519 key, or with the one that is named', async () => {
        const agent = await startAgent();
        expect((await agent.sign(agent.add('ecdsa'))).stderr).toMatch(/holds only .*ecdsa/);
        const first = agent.add('ed25519');
        expect((await agent.sign(first)).stdout).toContain(lineOf(first));
        const second = agent.add('ed25519');
        expect((await agent.sign(second)).stderr).toMatch(/several Ed25519 keys[^]*--key/);
        expect((await agent.sign(second, '--key', 'key.pub')).stdout).toContain(lineOf(second));
        for (const cwd of [first, second]) {
          expect(lineOf(cwd)).toContain(
            Buffer.concat([
              Buffer.from('\x20'),
              Buffer.from(manifestAt(cwd).signature.public_key, 'base64'),
            ]).toString('base64'),
          );
          expect(checkIn((await verifyOffline(cwd)).report, 'signature_valid').status).toBe('pass');
        }
      });

      test('never signs with another key than the one named, and says when it is refused', async () => {
        const agent = await startAgent();
        const [needsApproval, absent] = [agent.add('ed25519', '-c'), withKey('ed25519', '')];
        const before = manifestAt(absent);
        expect((await agent.sign(absent, '--key', 'key.pub')).stderr).toMatch(
          /public key, and the SSH agent holds only/,
        );
        expect((await agent.sign(needsApproval)).stderr).toMatch(/refused to sign/);
        const gone = await cli(['sign', FOLDER], {
          cwd: absent,
          env: { SSH_AUTH_SOCK: join(absent, 'gone') },
        });
        expect(gone.stderr).toMatch(/SSH agent at .* cannot be reached/);
        expect([manifestAt(absent), manifestAt(needsApproval)]).toEqual([before, before]);
      });
    });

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
