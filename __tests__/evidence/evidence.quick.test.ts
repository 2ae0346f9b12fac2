import { beforeAll, describe, expect, test } from '@jest/globals';
import { article, json, keyOf, sha256, type ArticleOptions } from '../harness/articles.js';
import { chainOf, keySet, marked, PROVIDER, receiptFor } from '../harness/evidence.js';
import { nudged } from '../harness/mutations.js';
import { verifyInMemory } from '../harness/in-memory.js';
import { checkIn, said } from '../harness/reports.js';
import { CONFIG } from '../harness/world.js';

const PAGE = 'The output';
const pageOf = ({ script, elements }) => script + elements.join('');
const signedPage = pageOf(marked(['Signed text']));
const withReceipt = (receipt, options = {}): ArticleOptions => ({
  page: PAGE,
  assets: { 'run.receipt.json': json(receipt) },
  ...options,
});
const withChain = (chain): ArticleOptions => ({ assets: { 'skill.provenance.json': json(chain) } });

const CASES: [check: string, name: string, options: ArticleOptions, result: RegExp][] = [
  ['aicpm_valid', 'verified', { page: signedPage }, /^pass: 100% of the text is verified/],
  [
    'aicpm_valid',
    'edited',
    { page: signedPage.replace('Signed text', 'Edited text') },
    /^pass: .*100% edited/,
  ],
  ['aicpm_valid', 'in UTF-16', { page: Buffer.from(`\ufeff${signedPage}`, 'utf16le') }, /^pass/],
  [
    'aicpm_valid',
    'invalid',
    { page: signedPage.replace('model-1', 'model-2') },
    /^fail: .*signature does not verify/,
  ],
  [
    'aicpm_valid',
    'conflicting',
    { page: signedPage + marked(['a']).script },
    /^fail: .*conflicting/,
  ],
  [
    'aicpm_valid',
    'unpinned',
    { page: pageOf(marked(['a'], { providerId: 'other' })) },
    /^warn: .*only the page itself vouches.*from the provider itself, never from the article/,
  ],
  [
    'aicpm_valid',
    'unlisted',
    { page: '<p data-aicpm-chunk="a">a' },
    /^warn: .*no manifest lists it/,
  ],
  [
    'provider_receipts_valid',
    'for the content',
    withReceipt(receiptFor(PAGE)),
    /^pass: .*for "index.html"/,
  ],
  [
    'provider_receipts_valid',
    'for the transcript',
    withReceipt(receiptFor('Log'), {
      edit: (m) => (m.generation.transcript_sha256 = sha256('Log')),
    }),
    /^warn: .*transcript, which is not in the folder/,
  ],
  [
    'provider_receipts_valid',
    "in another provider's namespace",
    withReceipt(receiptFor(PAGE, { modelId: 'rival.example/model-1' })),
    /^warn: .*model_id names another provider, "rival.example"/,
  ],
  [
    'provider_receipts_valid',
    'from the future',
    withReceipt(receiptFor(PAGE, { issuedAt: new Date('2090-01-01') })),
    /^warn: .*is in the future/,
  ],
  [
    'aicpm_valid',
    'by another model',
    { page: signedPage, edit: (m) => (m.generation.model = 'model-2') },
    /^warn: .*chunks by model "model-1", and generation.model is "model-2"/,
  ],
  [
    'aicpm_valid',
    "under a key of the page's own for a pinned provider",
    { page: pageOf(marked(['a'], { keyId: 'k2', seed: keyOf('forger').seed })) },
    /^warn: 0% .* 100% unverified and 0% human.*not among the pinned keys/,
  ],
  [
    'skill_chain_valid',
    'for an archive of this version',
    {
      ...withChain(chainOf(undefined, { package_version: 'v1.0', package_sha256: sha256('') })),
      skill: { version: '1.0' },
    },
    /^pass: .*bound by name and version, not by content/,
  ],
  [
    'skill_chain_valid',
    'for another version',
    { ...withChain(chainOf(undefined, { package_version: '2.0' })), skill: { version: '1.0' } },
    /^warn: .*it is for version "2.0", not "1.0"/,
  ],
  [
    'provider_receipts_valid',
    'for other bytes',
    withReceipt(receiptFor('Other')),
    /^warn: .*not bound/,
  ],
  [
    'provider_receipts_valid',
    'for another model',
    withReceipt(receiptFor(PAGE, { modelId: `${PROVIDER}/model-2` })),
    /^warn: .*not bound/,
  ],
  [
    'provider_receipts_valid',
    'unknown key',
    withReceipt(receiptFor(PAGE, { keyId: 'k9' })),
    /^warn: .*unknown_key/,
  ],
  [
    'provider_receipts_valid',
    'revoked',
    withReceipt(receiptFor(PAGE, { keyId: 'old' })),
    /^fail: .*revoked/,
  ],
  [
    'provider_receipts_valid',
    'tampered',
    withReceipt(nudged(receiptFor(PAGE), ['receipt_id'])),
    /^fail: .*tampered/,
  ],
  ['provider_receipts_valid', 'not a receipt', withReceipt({}), /^fail: .*not a provider receipt/],
  [
    'skill_chain_valid',
    'bound',
    withChain(chainOf()),
    /^pass: .*no identity is verified.*bound by name and the hash of the entry file/,
  ],
  [
    'skill_chain_valid',
    'for another package',
    withChain(chainOf(undefined, { package: 'Other' })),
    /^warn: .*not bound/,
  ],
  [
    'skill_chain_valid',
    'for other bytes',
    withChain(chainOf(undefined, { package_sha256: sha256('') })),
    /^warn: .*not bound/,
  ],
  [
    'skill_chain_valid',
    'broken',
    withChain(nudged(chainOf(), ['steps', '0', 'signature'])),
    /^fail: .*broken/,
  ],
];

describe('in an article', () => {
  let report;
  beforeAll(async () => {
    const keys = [...keySet().keys, ...keySet({ key_id: 'old', status: 'revoked' }).keys];
    const articles = CASES.map(
      ([, , options], index) => article(`finance/${index}`, options).files,
    );
    ({ report } = await verifyInMemory(
      Object.assign({ [CONFIG]: json({ providers: { [PROVIDER]: { keys } } }) }, ...articles),
    ));
  });

  test.each(CASES.map((row, index) => [...row, index]))(
    '%s: %s',
    (check, _name, _options, result, index) => {
      expect(said(checkIn(report, check, `content/finance/${index}`))).toMatch(result);
    },
  );
});
