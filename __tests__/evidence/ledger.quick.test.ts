import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { packBundle, verifyBundle } from '../../src/evidence/ledger/bundle.js';
import {
  appendLedgerReceipt,
  recordState,
  startLedgerRun,
} from '../../src/evidence/ledger/records.js';
import { canonicalWithout, json, keyOf, sha256 } from '../harness/articles.js';
import { NOW } from '../harness/evidence.js';
import { leavesIn, nudged } from '../harness/mutations.js';
import { namesWith, said } from '../harness/reports.js';

const signing = { seed: keyOf('publisher').seed, now: NOW };
const started = startLedgerRun(
  'a',
  [{ type: 'FILE_DIGEST', path: 'index.html', sha256: sha256('a') }],
  signing,
);
const drifting = recordState(started, 'content_hash_match', signing);
const recovered = recordState(drifting, undefined, signing);
const bundle = packBundle(recovered, signing, '// The verifier');
const files = unzipSync(bundle);
const read = (path: string) => JSON.parse(Buffer.from(files[path]).toString());

/** Repacked by someone who also repairs the checksums, which nothing signs. */
function repacked(changes: Record<string, unknown>) {
  const changed = Object.entries({ ...files, 'bundle_manifest.json': undefined, ...changes })
    .filter(([, value]) => value !== undefined)
    .map(
      ([path, value]) =>
        [path, ArrayBuffer.isView(value) ? value : Buffer.from(json(value))] as const,
    );
  const listed = changed.map(([path, bytes]) => ({
    path,
    sha256: sha256(bytes),
    size_bytes: bytes.length,
  }));
  const index = Buffer.from(json({ ...read('bundle_manifest.json'), files: listed }));
  return zipSync({ ...Object.fromEntries(changed), 'bundle_manifest.json': index });
}

test('a sound bundle passes all seven checks', async () => {
  const result = await verifyBundle(bundle);
  expect([result.verdict, namesWith('pass', result).length, result.signers]).toEqual([
    'PASS',
    7,
    [keyOf('publisher').publicKey],
  ]);
  expect((await verifyBundle(repacked({}))).verdict).toBe('PASS');
});

test('a receipt is hashed as the format says', () => {
  const { chain, signer, ...rest } = read('receipts/0002.json');
  const unlinked = {
    ...rest,
    chain: { prev_receipt_hash: chain.prev_receipt_hash },
    signer: { ...signer, signature: undefined },
  };
  expect([rest.receipt_id, chain.this_receipt_hash]).toEqual([
    sha256(canonicalWithout(unlinked, 'receipt_id')),
    sha256(canonicalWithout(unlinked)),
  ]);
});

test('only a change of state is appended', () => {
  expect(recordState(started, undefined, signing)).toBe(started);
  expect(recordState(drifting, 'again', signing)).toBe(drifting);
  expect(recovered.receipts).toHaveLength(4);
});

test('standing drift and an unlisted signer are caveats', async () => {
  expect((await verifyBundle(packBundle(drifting, signing, ''))).verdict).toBe('PASS_WITH_CAVEATS');
  expect((await verifyBundle(bundle, [keyOf('other').publicKey])).verdict).toBe(
    'PASS_WITH_CAVEATS',
  );
});

describe('each check fails for its own reason', () => {
  const signature = (path: string, field: string) =>
    repacked({ [path]: nudged(read(path), [field, 'signature']) });
  const pack = (ledger) => packBundle(ledger, signing, '');
  const otherPolicy = startLedgerRun('b', recovered.policy.measurement_set, signing).policy;

  test.each([
    [
      'bundle_integrity',
      () => zipSync({ ...files, 'verifier/verify.js': Buffer.from('// Another') }),
    ],
    ['bundle_integrity', () => zipSync({ ...files, extra: Buffer.from('') })],
    ['policy_validity', () => signature('policy/policy_artifact.json', 'issuer')],
    ['receipt_signatures', () => signature('receipts/0002.json', 'signer')],
    [
      'receipt_hashes',
      () => repacked({ 'receipts/0002.json': nudged(read('receipts/0002.json'), ['receipt_id']) }),
    ],
    [
      'chain_continuity',
      () =>
        repacked({
          'receipts/chain_head.json': nudged(read('receipts/chain_head.json'), ['head_counter']),
        }),
    ],
    [
      'policy_consistency',
      () =>
        pack({
          ...appendLedgerReceipt(
            { ...started, policy: otherPolicy },
            { event_type: 'ENFORCED' },
            signing,
          ),
          policy: started.policy,
        }),
    ],
    ['required_events', () => pack({ ...started, receipts: started.receipts.slice(0, 1) })],
  ])('%s', async (check, make) => {
    expect(
      namesWith('fail', await verifyBundle(make())).filter(
        (name) => name !== 'receipt_signatures' || name === check,
      ),
    ).toEqual([check]);
  });
});

test('a change to any field of any record is noticed', async () => {
  const fields = Object.keys(files)
    .filter((path) => /^(policy|subject|receipts)\//.test(path))
    .flatMap((file) => leavesIn(read(file)).map((path) => ({ file, path })));
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...fields), fc.nat(), async ({ file, path }, position) => {
      expect(
        (await verifyBundle(repacked({ [file]: nudged(read(file), path, position) }))).verdict,
      ).toBe('FAIL');
    }),
    { numRuns: 200 },
  );
});

test('removing or reordering receipts is noticed, also with the head and the index rewritten', async () => {
  const paths = Object.keys(files).filter((path) => /^receipts\/\d/.test(path));
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(paths, { minLength: 1 }), async (kept) => {
      const head = {
        head_counter: kept.length,
        head_receipt_hash: read(kept.at(-1)!).chain.this_receipt_hash,
      };
      const receipts = Object.fromEntries(paths.map((path, index) => [path, files[kept[index]]]));
      const failed = namesWith(
        'fail',
        await verifyBundle(repacked({ ...receipts, 'receipts/chain_head.json': head })),
      );
      expect(failed.some((name) => name !== 'bundle_integrity')).toBe(
        String(kept) !== String(paths),
      );
    }),
  );
});

describe('an archive is refused', () => {
  const renamed = (from: string, to: string) =>
    Buffer.from(
      Buffer.from(zipSync({ ...files, [from]: Buffer.from('') }))
        .toString('latin1')
        .replaceAll(from, to),
      'latin1',
    );

  test.each([
    ['climbing out', renamed('aa/x', '../x'), /leads outside/],
    ['with an absolute name', renamed('axyz', '/xyz'), /leads outside/],
    ['with a backslash', renamed('..-x', '..\\x'), /leads outside/],
    ['with a repeated name', renamed('README.tx_', 'README.txt'), /repeats the name/],
    ['cut short', bundle.subarray(0, 900), /not a sound ZIP/],
  ])('%s', async (_name, archive, message) => {
    expect(said((await verifyBundle(archive)).checks[0])).toMatch(message);
  });

  test('or read, whatever the damage', async () => {
    const compressed = zipSync(files);
    await fc.assert(
      fc.asyncProperty(fc.nat(compressed.length - 1), fc.nat(255), async (at, byte) => {
        const result = await verifyBundle(compressed.with(at, byte));
        if (result.verdict !== 'FAIL') expect(result).toEqual(await verifyBundle(bundle));
      }),
      { numRuns: 200 },
    );
  });
});

describe("another producer's bundle", () => {
  const listed = read('bundle_manifest.json').files;
  const withIndex = (index: unknown) =>
    zipSync({ ...files, 'bundle_manifest.json': Buffer.from(json(index)) });
  const integrity = async (zip: Uint8Array) => said((await verifyBundle(zip)).checks[0]);

  test('needs none of our own fields', async () => {
    const plain = listed.map(({ path, sha256: hash }) => ({ path: `/${path}`, sha256: hash }));
    expect((await verifyBundle(withIndex({ files: plain }))).verdict).toBe('PASS');
    const resized = listed.map((entry) => ({ ...entry, size_bytes: 1 }));
    expect(await integrity(withIndex({ files: resized }))).toMatch(
      /matches its checksum, but not its size_bytes/,
    );
  });

  test.each([
    [
      'a map of checksums',
      () =>
        withIndex({ files: Object.fromEntries(listed.map((entry) => [entry.path, entry.sha256])) }),
    ],
    ['another chain head', () => repacked({ 'receipts/chain_head.json': { counter: 1 } })],
    [
      'its policy elsewhere',
      () => repacked({ 'policy/policy_artifact.json': undefined, 'policy.json': {} }),
    ],
  ])('with %s is in another layout, and does not pass', async (_name, make) => {
    expect(await integrity(make())).toMatch(/^fail: the bundle is in another layout/);
  });
});
