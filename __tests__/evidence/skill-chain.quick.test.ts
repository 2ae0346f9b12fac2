import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import {
  appendSkillChainStep,
  createSkillChain,
  verifySkillChain,
} from '../../src/evidence/skill-chain/chain.js';
import { sha256 } from '../harness/articles.js';
import { chainOf, stepsOf } from '../harness/evidence.js';
import { leavesIn, nudged, withValue } from '../harness/mutations.js';

const withInstalls = (amount: number) =>
  chainOf(['publish', 'retrieval', ...Array(amount).fill('install')]);
const integrityOf = (chain) => verifySkillChain(chain).chainIntegrity;

test("a clean chain gives the specification's result", () => {
  const { steps } = chainOf();
  expect(steps[1].prev_hash).toBe(
    sha256(`{"payload_sha256":"${steps[0].payload_sha256}","signature":"${steps[0].signature}"}`),
  );
  expect(verifySkillChain(chainOf())).toEqual({
    schema: 'apai.provenance-verify.v0.1',
    chainIntegrity: 'verified',
    signatures: 'stub-v0.1-no-trust-root',
    trustRoot: 'stub-v0.1-no-trust-root',
    stepsPresent: ['publish', 'retrieval', 'install'],
    stepsVerified: ['publish', 'retrieval', 'install'].flatMap((type) => [
      `${type}:chain-link`,
      `${type}:payload-hash`,
    ]),
    warnings: [],
  });
});

test('a step that is not linked in earns no marker', () => {
  expect(verifySkillChain(nudged(chainOf(), ['steps', '1', 'prev_hash']))).toMatchObject({
    chainIntegrity: 'broken',
    stepsVerified: [
      'publish:chain-link',
      'publish:payload-hash',
      'install:chain-link',
      'install:payload-hash',
    ],
    warnings: [expect.stringMatching(/^step 1 \(retrieval\): prev_hash mismatch. expected/)],
  });
});

test('a step with no payload gets a warning, and no payload marker', () => {
  const result = verifySkillChain(withValue(chainOf(), ['steps', '1', 'payload'], undefined));
  expect([result.chainIntegrity, result.stepsVerified.length, result.warnings.length]).toEqual([
    'verified',
    5,
    1,
  ]);
});

test.each([
  ['publish', 'verified'],
  ['publish install install', 'verified'],
  ['retrieval install', 'verified'],
  ['retrieval publish', 'missing'],
  ['publish publish', 'missing'],
  ['publish install retrieval', 'missing'],
  ['publish review', 'missing'],
])('%s is %s', (types, integrity) => {
  expect(integrityOf(chainOf(types.split(' ')))).toBe(integrity);
});

test('16 steps are the most', () => {
  expect(verifySkillChain(withInstalls(14)).stepsVerified).toHaveLength(32);
  const { steps, ...about } = withInstalls(14);
  expect(verifySkillChain({ ...about, steps: [...steps, steps[15]] })).toMatchObject({
    chainIntegrity: 'missing',
    warnings: [expect.stringContaining('16 steps')],
  });
});

test('an install is appended as if it had been there from the start', () => {
  const about = { chain_id: 'a', package: 'b' };
  const steps = stepsOf(['publish', 'retrieval', 'install']);
  const start = createSkillChain(about, steps.slice(0, 2));
  expect(appendSkillChainStep(start, steps[2])).toEqual(createSkillChain(about, steps));
  expect(start.steps).toHaveLength(2);
});

test('the library builds no chain that it would reject', () => {
  const [publish, install] = stepsOf(['publish', 'install']);
  expect(() => appendSkillChainStep(chainOf(), { ...install, payload: undefined })).toThrow(
    'no payload',
  );
  expect(() => withInstalls(15)).toThrow('16 steps');
  expect(() => appendSkillChainStep(withInstalls(14), install)).toThrow('16 steps');
  expect(() => appendSkillChainStep(chainOf(), publish)).toThrow('out of order');
  expect(() =>
    appendSkillChainStep(nudged(chainOf(), ['steps', '0', 'signature']), install),
  ).toThrow(/^the chain does not verify/);
});

test('a chain cannot claim a trust root for itself', () => {
  expect(verifySkillChain({ ...chainOf(), trustRoot: 'fulcio' }).trustRoot).toBe(
    'stub-v0.1-no-trust-root',
  );
});

// The format links neither actors nor times, and nothing comes after the last step to hold it.
const chain = withInstalls(3);

test('a change to any linked field is noticed', () => {
  const linked = leavesIn(chain).filter((path) =>
    /^steps,(\d,(payload|prev_hash)|[0-3],signature)/.test(String(path)),
  );
  fc.assert(
    fc.property(fc.constantFrom(...linked), fc.nat(), (path, position) => {
      expect(integrityOf(nudged(chain, path, position))).toBe('broken');
    }),
    { numRuns: 300 },
  );
});

test('removing or reordering steps is noticed, unless only the end is cut off', () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(chain.steps, { minLength: 1 }), (steps) => {
      const isPrefix = steps.every((step, index) => step === chain.steps[index]);
      expect(integrityOf({ ...chain, steps })).toBe(isPrefix ? 'verified' : 'broken');
    }),
    { numRuns: 300 },
  );
});

test('any other JSON is missing', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect([integrityOf(value), integrityOf({ ...chain, steps: [value] })]).toEqual([
        'missing',
        'missing',
      ]);
    }),
  );
});
