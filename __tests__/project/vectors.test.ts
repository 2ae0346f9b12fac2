import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { canonicalize } from '../../src/core/canonical.js';
import { verify } from '../../src/core/ed25519.js';
import { parseJson } from '../../src/core/json.js';
import { keyIdOf } from '../../src/evidence/ledger/records.js';
import { confirmInBitcoin } from '../../src/evidence/timestamp/bitcoin.js';
import { readProof, writeProof } from '../../src/evidence/timestamp/codec.js';
import { bitcoinClaimsIn, pendingIn } from '../../src/evidence/timestamp/proof.js';
import { portabilityCaveat } from '../../src/manifest/logins.js';
import { manifestProblems } from '../../src/manifest/parse.js';
import { sha256 } from '../harness/articles.js';
import { FULL_MANIFEST, pathsIn, withValue } from '../harness/mutations.js';
import { cli } from '../harness/process.js';
import { articleIn, namesWith, verifyOffline } from '../harness/reports.js';
import { scratch } from '../harness/scratch.js';
import { startWorld } from '../harness/world.js';

// Other people's data, which is not ours to commit.
const VECTORS = process.env.AI_AUDIT_VECTORS;
const at = (path: string) => resolve(VECTORS!, path);
const read = (path: string) => readFileSync(at(path));

(VECTORS ? describe : describe.skip)('outside test data (needs AI_AUDIT_VECTORS)', () => {
  function publishedSchema() {
    const ajv = new Ajv({ strict: false });
    addFormats(ajv);
    return ajv.compile(JSON.parse(read('ai-audit/v1.json').toString()));
  }

  test('our schema accepts and rejects what the published one does', () => {
    const published = publishedSchema();
    const paths = pathsIn(FULL_MANIFEST);
    const seen = { true: 0, false: 0 };
    const compare = (manifest) => {
      const accepted = published(manifest);
      seen[String(accepted)]++;
      // We take more logins, and say of just those that the published schema does not.
      if (
        (manifestProblems(manifest).length === 0 && !portabilityCaveat(manifest.author.github)) !==
        accepted
      )
        throw new Error(`They differ on ${JSON.stringify(manifest)}`);
    };
    const leaves = paths.map((path) => path.reduce((value, key) => value[key], FULL_MANIFEST));
    const texts = leaves.filter((value) => typeof value === 'string');
    const lengths = [0, 6, 7, 39, 40, 41, 63, 64, 65, 80, 81, 300, 301, 500, 501, 2000, 2001];
    const values = [
      ...[
        undefined,
        null,
        true,
        0,
        -1,
        1.5,
        {},
        [],
        Array(12).fill('a'),
        Array(13).fill('a'),
        [{}],
      ],
      ...new Set(
        texts.flatMap((text) => [text, text.toUpperCase(), `${text}\n`, ` ${text}`, text.slice(1)]),
      ),
      ...lengths.flatMap((length) => ['a'.repeat(length), '🌉'.repeat(length)]),
      ...[242, 243].map((length) => `${'a'.repeat(length)}@example.com`),
      ...[
        '2026-02-30T00:00:00Z',
        '2026-05-14T09:30:00',
        '2026-05-14 09:30:00+08:00',
        'a--b',
        'a-',
        'zh-Hans',
        'a_b.eth',
      ],
      ...[
        'web3',
        'ARR',
        'CC0-1.0',
        'CC-BY-NC-4.0',
        'ipfs',
        'arweave',
        'ethereum',
        'layout_valid',
        'license_valid',
      ],
      ...['gitlab.com', 'codeberg.org', 'bitbucket.org', 'githubxcom'].flatMap((host) => [
        `https://${host}/a`,
        `https://${host}/`,
        `https://${host}/a b`,
      ]),
    ];
    for (const path of paths) {
      for (const value of values) compare(withValue(FULL_MANIFEST, path, value));
      compare(withValue(FULL_MANIFEST, [...path.slice(0, -1), 'extra'], 'a'));
    }
    fc.assert(
      fc.property(fc.constantFrom(...paths), fc.oneof(fc.jsonValue(), fc.string()), (path, value) =>
        compare(withValue(FULL_MANIFEST, path, value)),
      ),
      { numRuns: 3000 },
    );
    expect(published(FULL_MANIFEST)).toBe(true);
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(3000);
  });

  test('what init and the bot write is valid under the published schema', async () => {
    const world = await startWorld();
    const cwd = scratch({
      'content/web3/a/index.html': '<title>A</title>',
      'content/web3/a/a.png': '',
    });
    const flags = [
      '--skill',
      world.skill.url,
      '--model',
      'm',
      '--github',
      'author-a',
      '--accept-agreement',
      'v3',
    ];
    await cli(['init', 'content/web3/a', ...flags, ...world.mirrorFlags], { cwd, env: world.env });
    const paths = readdirSync(join(cwd, 'content/web3/a')).map((name) => `content/web3/a/${name}`);
    world.land(
      'author-a',
      Object.fromEntries(paths.map((path) => [path, readFileSync(join(cwd, path))])),
    );
    await world.receipt();
    const manifest = world.repo.manifest('content/web3/a');
    expect([publishedSchema()(manifest), manifest.verifier.timestamp_anchor.kind]).toEqual([
      true,
      'opentimestamps',
    ]);
  });

  test('articles made by other programs verify', async () => {
    const { report } = await verifyOffline(at('ai-audit/articles'));
    expect(report.articles.map(({ verdict }) => verdict)).toEqual([
      'PASS_WITH_CAVEATS',
      'PASS_WITH_CAVEATS',
    ]);
    expect(namesWith('pass', articleIn(report))).toEqual(
      expect.arrayContaining(['schema_valid', 'content_hash_match', 'assets_hash_match']),
    );
    expect(namesWith('pass', report.articles[1])).toEqual(
      expect.arrayContaining([
        'signature_valid',
        'wallet_sig_valid',
        'agreement_hash_pinned',
        'license_valid',
      ]),
    );
  });

  test.each(['arrays', 'french', 'structures', 'unicode', 'values', 'weird'])(
    'RFC 8785: %s',
    (name) => {
      expect(Buffer.from(canonicalize(parseJson(read(`jcs/input/${name}.json`))))).toEqual(
        read(`jcs/output/${name}.json`),
      );
    },
  );

  describe('OpenTimestamps', () => {
    const proofOf = (name: string) => readProof(read(`opentimestamps/${name}.txt.ots`));
    const blocks = {
      blockAt: async (height: number) => {
        expect(height).toBe(358391);
        const header = Buffer.from(
          read('opentimestamps/header-358391.hex').toString().trim(),
          'hex',
        );
        return { hash: '000000000000000003e892881a8cdcdc117c06d444057c98b6f04a9ee75a2319', header };
      },
    };

    test('hello-world is confirmed, and bad-stamp is not', async () => {
      expect(await confirmInBitcoin(proofOf('hello-world'), blocks)).toMatchObject({
        height: 358391,
        time: '2015-05-28T15:41:18Z',
      });
      expect(bitcoinClaimsIn(proofOf('bad-stamp'))).toHaveLength(1);
      expect(await confirmInBitcoin(proofOf('bad-stamp'), blocks)).toBeUndefined();
    });

    test.each(['incomplete', 'two-calendars', 'known-and-unknown-notary'])(
      '%s is pending, and is written back as read',
      (name) => {
        const proof = proofOf(name);
        expect(Buffer.from(proof.message).toString('hex')).toBe(
          sha256(read(`opentimestamps/${name}.txt`)),
        );
        expect([pendingIn(proof).length > 0, bitcoinClaimsIn(proof)]).toEqual([true, []]);
        expect(Buffer.from(writeProof(proof))).toEqual(read(`opentimestamps/${name}.txt.ots`));
      },
    );
  });

  test.each(['valid', 'tampered', 'revoked', 'unknown_key'])(
    'the provider receipt that is %s',
    async (status) => {
      const { code, stdout } = await cli(
        ['evidence', `${status}.receipt.json`, '--keys', 'keys.json', '--json'],
        { cwd: at('provider-receipts') },
      );
      expect([code, JSON.parse(stdout).status]).toEqual([status === 'valid' ? 0 : 1, status]);
    },
  );

  test("Attested AI's signature and key id", async () => {
    const vector = JSON.parse(read('attested-ai/signature.json').toString());
    const [key, signature] = [vector.public_key_base64url, vector.signature_base64url].map((text) =>
      Buffer.from(text, 'base64url'),
    );
    expect(keyIdOf(key)).toBe(vector.key_id);
    expect(await verify(signature, canonicalize(JSON.parse(vector.canonical_json)), key)).toBe(
      true,
    );
  });
});
