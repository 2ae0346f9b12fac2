import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { SEED } from '../../src/adapters/sigstore/public-root.js';
import { signKeyless } from '../../src/adapters/sigstore/sign.js';
import { verifyInBrowser } from '../../src/adapters/sigstore/verify-in-browser.js';
import { verifyInNode } from '../../src/adapters/sigstore/verify-in-node.js';
import { verifyArticle } from '../../src/checks/engine/verify-article.js';
import { DEFAULT_POLICY } from '../../src/checks/engine/policy.js';
import { readSigstoreBundle } from '../../src/evidence/sigstore/bundle.js';
import { examineBundle } from '../../src/evidence/sigstore/examine.js';
import { parseTrustedRoot } from '../../src/evidence/sigstore/trusted-root.js';
import { article, json, RECEIPT, statementFor, statementPath } from '../harness/articles.js';
import { REPOSITORY } from '../harness/github-api.js';
import { folderOf } from '../harness/in-memory.js';
import { startSigstore, tokenOf, type Sigstore } from '../harness/sigstore.js';

const VERIFIERS = [async (bundle, root) => verifyInNode(bundle, root), verifyInBrowser];
const HOME = { repository: REPOSITORY, branch: 'main' };
const receipted = (name: string) =>
  article(name, {
    tamper: (m) => (m.verifier = RECEIPT),
    files: statementFor(article(name).manifest, RECEIPT),
  });
const { own, manifest } = receipted('finance/a');
const STATEMENT = statementPath(manifest);

let sigstore: Sigstore;
let sound;
const sign = async (claims = {}, statement = own[STATEMENT], { url } = sigstore) =>
  JSON.parse(
    Buffer.from(
      await signKeyless(Buffer.from(statement as string), tokenOf(claims), {
        fulcioUrl: url,
        rekorUrl: url,
        timeoutSeconds: 20,
      }),
    ).toString(),
  );

/** The result of the check, which has to be the same under both verifiers. */
async function judged(bundle, { root = sigstore.root, home = HOME, files = {} } = {}) {
  const [node, browser] = await Promise.all(
    VERIFIERS.map(async (verify) => {
      const { report } = await verifyArticle({
        path: 'a',
        policy: DEFAULT_POLICY,
        files: folderOf({
          ...own,
          [STATEMENT.replace('intoto', 'sigstore')]: json(bundle),
          ...files,
        }),
        sigstore: { verify, trustedRoot: async () => root, home: async () => home ?? undefined },
      });
      return report.checks.find(({ name }) => name === 'attestation_valid')!;
    }),
  );
  expect([browser.status, browser.signer]).toEqual([node.status, node.signer]);
  return node;
}

function edited(value, edit) {
  const copy = JSON.parse(JSON.stringify(value));
  edit(copy);
  return copy;
}

/** Flips one bit in one of the fields that a bundle's meaning rests on. */
const damaged = (bundle) =>
  fc.tuple(fc.nat(6), fc.nat(), fc.nat(7)).map(([field, at, bit]) =>
    edited(
      bundle,
      ({
        verificationMaterial: {
          certificate,
          tlogEntries: [entry],
        },
        dsseEnvelope,
      }) => {
        if (field === 6)
          return (entry.integratedTime = String(Number(entry.integratedTime) + 1 + bit));
        const [holder, key] = [
          [dsseEnvelope, 'payload'],
          [dsseEnvelope.signatures[0], 'sig'],
          [certificate, 'rawBytes'],
          [entry, 'canonicalizedBody'],
          [entry.inclusionProof, 'rootHash'],
          [entry.inclusionPromise, 'signedEntryTimestamp'],
        ][field];
        const bytes = Buffer.from(holder[key], 'base64');
        // The last 24 bytes of a signature are its value. Before them is framing, where parsers may be lenient.
        bytes[/^sig|raw/.test(key) ? bytes.length - 1 - (at % 24) : at % bytes.length] ^= 1 << bit;
        return (holder[key] = bytes.toString('base64'));
      },
    ),
  );

const kindsOf = (bundle, root) =>
  Promise.all(
    VERIFIERS.map(
      async (verify) => (await examineBundle(readSigstoreBundle(bundle), root, verify)).kind,
    ),
  );
const expectDamageFound = (bundle, root) =>
  fc.assert(
    fc.asyncProperty(
      damaged(bundle),
      async (copy) => void expect(await kindsOf(copy, root)).toEqual(['invalid', 'invalid']),
    ),
    { numRuns: 60 },
  );

beforeAll(async () => {
  sigstore = await startSigstore();
  sound = await sign();
});

test("the publication's own signature passes, and says who signed and when", async () => {
  const { status, signer } = await judged(sound, {
    files: { [STATEMENT]: String(own[STATEMENT]).replaceAll('\n', '\r\n') },
  });
  const logged = new Date(sound.verificationMaterial.tlogEntries[0].integratedTime * 1000)
    .toISOString()
    .replace('.000', '');
  expect([status, signer]).toEqual([
    'pass',
    {
      repository: REPOSITORY,
      workflow: '.github/workflows/receipts.yml',
      ref: 'refs/heads/main',
      logged_at: logged,
    },
  ]);
});

test.each([
  ['a fork', { repository: 'stranger/journal' }],
  ['a repository whose name only starts alike', { repository: `${REPOSITORY}-copy` }],
  [
    'a fork that calls our reusable workflow',
    {
      repository: 'stranger/journal',
      job_workflow_ref: `${REPOSITORY}/.github/workflows/receipts.yml@refs/heads/main`,
    },
  ],
  ['another branch', { ref: 'refs/heads/main-draft' }],
  ['a tag', { ref: 'refs/tags/main' }],
  ['a pull request', { ref: 'refs/pull/1/merge', event_name: 'pull_request' }],
  ['a pull request on the default branch', { event_name: 'pull_request_target' }],
  ['another issuer', { iss: 'https://gitlab.com' }],
])('the signature of %s does not count', async (_name, claims) =>
  expect((await judged(await sign(claims))).status).toBe('fail'),
);

test('nor does one for another article, or for a statement that was edited since', async () => {
  const other = receipted('finance/b');
  expect(
    (await judged(await sign({}, other.own[statementPath(other.manifest)]))).message,
  ).toContain('something other');
  expect(
    (
      await judged(sound, {
        files: { [STATEMENT]: String(own[STATEMENT]).replace('1111', '2222') },
      })
    ).status,
  ).toBe('fail');
});

test('what is not known of the publication is a caveat that names the signer', async () => {
  expect(await judged(sound, { home: null as never })).toMatchObject({
    status: 'warn',
    message: expect.stringContaining(REPOSITORY),
  });
  const unbranched = { home: { repository: REPOSITORY } as never };
  expect([
    (await judged(sound, unbranched)).status,
    (await judged(await sign({ ref: 'refs/heads/trunk' }), unbranched)).status,
  ]).toEqual(['pass', 'warn']);
});

test('a repository is known by its number: a new name is a caveat, and a new owner of the old name fails', async () => {
  expect(
    (await judged(sound, { home: { ...HOME, repository: 'example/renamed', id: '1001' } as never }))
      .status,
  ).toBe('warn');
  expect((await judged(sound, { home: { ...HOME, id: '2002' } as never })).status).toBe('fail');
});

test('a root that does not know a key is no forgery, and a key retired since still counts', async () => {
  const { root: other } = await startSigstore();
  for (const list of ['tlogs', 'ctlogs', 'certificateAuthorities'])
    expect(await judged(sound, { root: { ...sigstore.root, [list]: other[list] } })).toMatchObject({
      status: 'warn',
      message: expect.stringContaining('does not know'),
    });
  const retiredAt = (time: number) =>
    edited(sigstore.root, (root) => {
      for (const holder of [root.tlogs[0].publicKey, root.certificateAuthorities[0]])
        holder.validFor.end = new Date(time).toISOString();
      root.tlogs.unshift(other.tlogs[0]);
    });
  const logged = sound.verificationMaterial.tlogEntries[0].integratedTime * 1000;
  expect([
    (await judged(sound, { root: retiredAt(logged + 1) })).status,
    (await judged(sound, { root: retiredAt(logged - 1) })).status,
  ]).toEqual(['pass', 'fail']);
});

test.each([
  ['no log entry', (b) => (b.verificationMaterial.tlogEntries = [])],
  ['no signed time', (b) => delete b.verificationMaterial.tlogEntries[0].inclusionPromise],
  ['no proof', (b) => delete b.verificationMaterial.tlogEntries[0].inclusionProof],
  ['two signatures', (b) => b.dsseEnvelope.signatures.push(b.dsseEnvelope.signatures[0])],
  ['no certificate', (b) => (b.verificationMaterial.certificate.rawBytes = 'AAAA')],
  [
    'another checkpoint',
    (b) =>
      (b.verificationMaterial.tlogEntries[0].inclusionProof.checkpoint.envelope = 'a\n1\nb\n\n'),
  ],
])('a bundle with %s fails', async (_name, edit) =>
  expect((await judged(edited(sound, edit))).status).toBe('fail'),
);

test('both verifiers find any flipped bit', () => expectDamageFound(sound, sigstore.root));

const VECTORS = process.env.AI_AUDIT_VECTORS;
(VECTORS ? describe : describe.skip)('real bundles, under the public root', () => {
  test.each(['github-actions', 'a.txt'])(
    '%s verifies in both, not once damaged, and vouches for no article',
    async (name) => {
      const [bundle, root] = [
        JSON.parse(readFileSync(join(VECTORS!, `sigstore/${name}.sigstore.json`), 'utf8')),
        parseTrustedRoot(SEED.trustedRoot),
      ];
      expect(await kindsOf(bundle, root)).toEqual(['verified', 'verified']);
      expect(await examineBundle(readSigstoreBundle(bundle), root, verifyInBrowser)).toMatchObject({
        claims: {
          issuer: 'https://token.actions.githubusercontent.com',
          repositoryUrl: expect.stringMatching(/^https:\/\/github.com\/[\w-]+\/[\w-]+$/),
          ref: expect.stringMatching(/^refs\/heads\//),
        },
      });
      await expectDamageFound(bundle, root);
      expect((await judged(bundle, { root: root as never })).status).toBe('fail');
    },
  );
});
