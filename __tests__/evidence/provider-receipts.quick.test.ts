import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { verifyProviderReceipt } from '../../src/evidence/provider-receipt/receipt.js';
import { sha256 } from '../harness/articles.js';
import { keySet, receiptFor } from '../harness/evidence.js';
import { leavesIn, nudged, withValue } from '../harness/mutations.js';

const receipt = receiptFor('Output', { weightHash: sha256('weights') });
const statusOf = async (value, keys = keySet(), content = {}) =>
  (await verifyProviderReceipt(value, keys, content)).status;
const revoked = (rotated_at) => keySet({ status: 'revoked', rotated_at });

test('the result has the three fields of the specification', async () => {
  expect(await verifyProviderReceipt(receipt, keySet())).toEqual({
    status: 'valid',
    key_id: 'k1',
    issued_at: '2026-05-14T09:30:00Z',
  });
});

test('an unknown key comes before revocation, and revocation before tampering', async () => {
  const tampered = nudged(receipt, ['output_hash']);
  expect(await statusOf(tampered, keySet({ key_id: 'k2', status: 'revoked' }))).toBe('unknown_key');
  expect(await statusOf(tampered, revoked('2026-01-01T00:00:00Z'))).toBe('revoked');
  expect(await statusOf(tampered)).toBe('tampered');
});

test.each([
  ['2026-05-14T09:30:01Z', 'valid'],
  ['2026-05-14T09:30:00Z', 'revoked'],
  ['2026-05-14T17:29:59+08:00', 'revoked'],
  [null, 'revoked'],
])('under a key revoked at %s it is %s', async (time, status) => {
  expect(await statusOf(receipt, revoked(time))).toBe(status);
});

test('content that is given is hashed anew', async () => {
  expect(
    await statusOf(receipt, keySet(), { prompt: 'Write', output: Buffer.from('Output') }),
  ).toBe('valid');
  expect(await statusOf(receipt, keySet(), { prompt: 'Write\n' })).toBe('tampered');
  expect(await statusOf(receipt, keySet(), { output: '' })).toBe('tampered');
});

test('junk in the signature, or a field added, is tampering', async () => {
  const { signature } = receipt;
  for (const junk of [
    `${signature}\n`,
    `!${signature}`,
    signature.replaceAll('=', ''),
    `${signature}AAAA`,
  ]) {
    expect(await statusOf({ ...receipt, signature: junk })).toBe('tampered');
  }
  expect(await statusOf({ ...receipt, extra: 'a' })).toBe('tampered');
});

test('changing or removing any field is noticed', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...leavesIn(receipt)),
      fc.option(fc.nat()),
      async (path, position) => {
        const changed =
          position === null ? withValue(receipt, path, undefined) : nudged(receipt, path, position);
        expect(await statusOf(changed)).toBe(path[0] === 'key_id' ? 'unknown_key' : 'tampered');
      },
    ),
    { numRuns: 300 },
  );
});

test('any JSON gets a status', async () => {
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...leavesIn(receipt)), fc.jsonValue(), async (path, value) => {
      expect(await statusOf(value)).toBe('unknown_key');
      expect(await statusOf(withValue(receipt, path, value))).not.toBe('valid');
    }),
  );
});

test('a JSON prompt is the same request however it is laid out', async () => {
  const signed = receiptFor('Output', { prompt: '{"a":1,"b":["é"]}' });
  expect(
    await statusOf(signed, keySet(), { prompt: '{\r\n  "b": ["\\u00e9"],\r\n  "a": 1\r\n}\r\n' }),
  ).toBe('valid');
  expect(await statusOf(signed, keySet(), { prompt: '{"a":2,"b":["é"]}' })).toBe('tampered');
});

test.each([
  [{ receipt_id: 'other' }, {}, /^its signature does not verify/],
  [{ output_hash: receipt.output_hash.toUpperCase() }, {}, /^its output_hash is not 64 lower-case/],
  [{ nonce: undefined }, {}, /^it has no nonce/],
  [
    {},
    { prompt: 'Other', output: 'Output' },
    /signature holds, but the prompt is not[^,]*, as it is or as canonical JSON$/,
  ],
  [{}, { output: 'Other' }, /signature holds, but the output is not/],
  [
    {
      nonce: undefined,
      prompt_hash: `sha256:${receipt.prompt_hash}`,
      signature: Buffer.from(receipt.signature, 'base64').toString('base64url'),
    },
    {},
    /older 0.1 encoding \(sha256: prefixes, no nonce, a base64url signature\)/,
  ],
])('tampered says what failed: %j %j', async (changes, content, reason) => {
  const changed = JSON.parse(JSON.stringify({ ...receipt, ...changes }));
  expect(await verifyProviderReceipt(changed, keySet(), content)).toMatchObject({
    status: 'tampered',
    reason: expect.stringMatching(reason),
  });
});
