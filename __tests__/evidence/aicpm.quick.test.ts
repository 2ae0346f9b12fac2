import { verify } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { verifyAicpm } from '../../src/evidence/aicpm/verify.js';
import { canonicalWithout, keyOf, sha256 } from '../harness/articles.js';
import { keySet, marked, PROVIDER } from '../harness/evidence.js';
import { leavesIn, nudged } from '../harness/mutations.js';

const scriptOf = (manifest) =>
  `<script type="application/aicpm+json">${JSON.stringify(manifest)}</script>`;
const states = (result) => result.chunks.map(({ state }) => state).join(' ');
const shares = (result) => [result.verified_share, result.edited_share, result.human_share];
const { manifest, script, elements } = marked(['aaa🌉', 'bbbb']);
const [first, second] = elements;

test('a chunk is signed and hashed as the format says', () => {
  const [chunk] = manifest.chunks;
  const signed = Buffer.from(canonicalWithout(chunk, 'sig_b64u'));
  expect(
    verify(null, signed, keyOf('provider').privateKey, Buffer.from(chunk.sig_b64u, 'base64url')),
  ).toBe(true);
  expect([Buffer.from(chunk.chunk_hash_b64u, 'base64url').toString('hex'), chunk.text_len]).toEqual(
    [sha256('aaa🌉'), 4],
  );
});

test('an edited chunk keeps its attribution, and shares count code points', async () => {
  const result = await verifyAicpm(
    `${script}\n${first}\n${second.replace('bbbb', 'edit')}\n<p>by hand!</p>`,
  );
  expect(result).toMatchObject({
    verified_chunks: 1,
    edited_chunks: 1,
    invalid_chunks: 0,
    unverifiable_chunks: 0,
  });
  expect([shares(result), result!.chunks[1].model_id]).toEqual([[0.25, 0.25, 0.5], 'model-1']);
});

test('any text survives being marked', async () => {
  const text = fc.string({ unit: 'binary', minLength: 1 }).filter((value) => !value.includes('\0'));
  await fc.assert(
    fc.asyncProperty(text, async (value) => {
      const page = marked([value]);
      expect(states(await verifyAicpm(Buffer.from(page.script + page.elements[0])))).toBe(
        'verified',
      );
    }),
    { numRuns: 50 },
  );
});

test('a change to any signed field is noticed', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...leavesIn(manifest.chunks[0])),
      fc.nat(),
      async (path, position) => {
        const result = await verifyAicpm(
          scriptOf(nudged(manifest, ['chunks', '0', ...path], position)) + first,
        );
        expect(result!.chunks[0].state).toMatch(/invalid|unverifiable/);
        expect(result!.verified_share).toBe(0);
      },
    ),
  );
});

test.each([
  [
    'markup and references in the text',
    '<div data-aicpm-chunk=c2><b>b</b>&#98;<!-- x -->bb</div>',
    'verified',
  ],
  ['a space added', '<p data-aicpm-chunk="c2">bbbb </p>', 'edited'],
  ['an element in a comment', `<!-- ${second} -->`, 'unverifiable'],
  ['an element in a text area', `<textarea>${second}</textarea>`, 'unverifiable'],
])('%s', async (_name, html, state) => {
  expect((await verifyAicpm(script + html))!.chunks[1].state).toBe(state);
});

test.each([
  ['gbk', '中文', '\xd6\xd0\xce\xc4'],
  ['windows-1252', '€é', '\x80\xe9'],
])("the page's charset %s is honoured", async (charset, text, raw) => {
  const page = `<meta charset="${charset}">${marked([text]).script}<p data-aicpm-chunk="c1">${raw}</p>`;
  expect(states(await verifyAicpm(Buffer.from(page, 'latin1')))).toBe('verified');
});

test.each([
  ['a repeated element', script + first + first, 0.5],
  [
    'a repeated entry',
    scriptOf({ ...manifest, chunks: [...manifest.chunks, ...manifest.chunks] }) + first + 'hand',
    0.5,
  ],
  ['a repeated manifest', script + script + first + 'hand', 0.5],
  ['an element nested in itself', `${script}<div data-aicpm-chunk="c1">${first}</div>hand`, 0.5],
  [
    'text smuggled in around a chunk',
    `${script}<div data-aicpm-chunk="c2">${first}hand</div>`,
    0.5,
  ],
  ['a hidden chunk', `${script}<div hidden>${first}</div>hand`, 0],
])('%s cannot inflate the verified share', async (_name, page, share) => {
  expect((await verifyAicpm(page))!.verified_share).toBe(share);
});

test('conflicting manifests are refused, and a page with none is not AICPM', async () => {
  await expect(verifyAicpm(script + marked(['other']).script)).rejects.toThrow(/conflicting/);
  expect(await verifyAicpm('<p>An essay on AICPM.</p>')).toBeUndefined();
});

test("a pinned key wins over the page's own", async () => {
  const forged = marked(['forged'], { seed: keyOf('forger').seed });
  const pinned = (changes?) => new Map([[PROVIDER, keySet(changes)]]);
  expect(states(await verifyAicpm(forged.script + forged.elements[0], pinned()))).toBe('invalid');
  expect(states(await verifyAicpm(script + first + second, pinned({ status: 'revoked' })))).toBe(
    'invalid invalid',
  );
});

test('the passages read as the page does', async () => {
  const { passages } = await verifyAicpm(
    `${script}<h1>A</h1>${first}<p>H<b>i</b> <i>there</i></p>`,
  );
  expect(passages.map(({ gap, text }) => gap + text).join('')).toBe('\nA\naaa🌉\nHi there');
});

describe('a page cannot get round a pin', () => {
  const pins = new Map([[PROVIDER, keySet({ status: 'revoked' })]]);
  const under = async (signer) => {
    const page = marked(['text'], signer);
    return verifyAicpm(page.script + page.elements[0], pins);
  };

  test.each([
    [
      'a key of its own under another id',
      { keyId: 'k2', seed: keyOf('forger').seed },
      'unverifiable',
    ],
    ['another id for the revoked key', { keyId: 'k2' }, 'unverifiable'],
    [
      "another spelling of the provider's name",
      { providerId: 'Provider.Example.', keyId: 'k2' },
      'unverifiable',
    ],
    ['another provider for the revoked key', { providerId: 'other' }, 'invalid'],
  ])('with %s', async (_name, signer, state) => {
    const result = await under(signer);
    expect([states(result), result!.unverified_share, result!.human_share]).toEqual([state, 1, 0]);
  });
});

test('an edited chunk is credited with no more than its signed length', async () => {
  const result = await verifyAicpm(
    `${script}<p data-aicpm-chunk="c1">🌉<b>🌉🌉🌉🌉</b>${'x'.repeat(95)}</p>`,
  );
  expect([result!.edited_share, result!.unverified_share, result!.human_share]).toEqual([
    0.04, 0.96, 0,
  ]);
  expect(result!.passages.map(({ text }) => text).join('')).toBe('🌉'.repeat(5) + 'x'.repeat(95));
});

test('the four shares add up to 1, and only unmarked text is human', async () => {
  const part = fc.constantFrom(
    first,
    second,
    'hand',
    '<i data-aicpm-chunk="c2">a longer edit</i>',
    '<i data-aicpm-chunk="c9">b</i>',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(part, { minLength: 1 }), async (parts) => {
      const result = await verifyAicpm(script + parts.join(''));
      expect(shares(result).reduce((a, b) => a + b) + result!.unverified_share).toBeCloseTo(1);
      const human = result!.passages.filter(({ origin }) => origin === 'human');
      expect(human.map(({ text }) => text).join('')).toBe(
        parts.filter((text) => text === 'hand').join(''),
      );
    }),
  );
});

test.each([
  [{ timestamp: 'yesterday' }, 'timestamp is not an ISO 8601 time'],
  [{ text_len: -5 }, 'text_len is not a whole number'],
  [{ session_id: undefined }, 'session_id is missing'],
  [{ model_id: 1 }, 'model_id is not a string'],
  [{ chunk_hash_b64u: 'AA' }, 'chunk_hash_b64u is not 32 bytes'],
])('an entry with %j is told that %s', async (changes, reason) => {
  const page = scriptOf({ ...manifest, chunks: [{ ...manifest.chunks[0], ...changes }] }) + first;
  expect((await verifyAicpm(page))!.chunks[0]).toMatchObject({
    state: 'unverifiable',
    reason: expect.stringContaining(reason),
  });
});
