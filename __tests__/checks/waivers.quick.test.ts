import { expect, test } from '@jest/globals';
import { stringify } from 'yaml';
import { parseConfig } from '../../src/flows/policy/config.js';
import { article, json } from '../harness/articles.js';
import { keySet, PROVIDER, receiptFor } from '../harness/evidence.js';
import { verifyInMemory } from '../harness/in-memory.js';
import { checkIn, said } from '../harness/reports.js';
import { CONFIG } from '../harness/world.js';

const FOLDER = 'content/finance/a';
const ID = article('finance/a').manifest.article.id;
const REASON = 'The author deleted the repository.';
const waiving = (checks: string[], waiver = {}, rest = {}) => ({
  [CONFIG]: stringify({
    maintainers: ['editor'],
    waivers: [{ article: ID, checks, reason: REASON, ...waiver }],
    ...rest,
  }),
});

test("a provider's revoked key can be waived, but not beside a receipt that was tampered with", async () => {
  const providers = {
    [PROVIDER]: { keys: [...keySet({ status: 'revoked' }).keys, ...keySet({ key_id: 'k2' }).keys] },
  };
  const statusWith = async (assets) => {
    const files = {
      ...article('finance/a', { assets }).files,
      ...waiving(['provider_receipts_valid'], {}, { providers }),
    };
    return checkIn((await verifyInMemory(files)).report, 'provider_receipts_valid').status;
  };
  const revoked = { 'a.receipt.json': json(receiptFor('Text')) };
  const tampered = { 'b.receipt.json': json({ ...receiptFor('Text'), key_id: 'k2' }) };
  expect([await statusWith(revoked), await statusWith({ ...revoked, ...tampered })]).toEqual([
    'warn',
    'fail',
  ]);
});

test('a reason that YAML would cut short at a number is refused', () => {
  const config = (reason: string) =>
    Buffer.from(
      `waivers:\n  - article: ${ID}\n    checks: [key_registered]\n    reason: ${reason}\n`,
    );
  expect(() => parseConfig(config('Gone, see #12'))).toThrow(/ends at its #.*line 4/);
  expect(parseConfig(config('"Gone, see #12" # a remark')).waivers[0].reason).toBe('Gone, see #12');
});

test.each([
  [{ checks: ['content_hash_match'] }, /content_hash_match cannot be waived \(line 6/],
  [{ checks: ['verifier_untouched'] }, /cannot be waived/],
  [{ checks: ['skill_repo_publik'] }, /Write "skill_repo_public"/],
  [{ checks: 'skill_repo_public' }, /Write \["skill_repo_public"\]/],
  [{ checks: [] }, /checks must not have fewer than 1/],
  [{ article: FOLDER }, /must be the article.id of its manifest/],
  [{ article: `https://example.org/verify/${ID}/` }, new RegExp(`Write "${ID}"`)],
  [{ reason: ' ' }, /must be a sentence for readers/],
  [{ reason: undefined }, /reason is missing/],
  [{ until: '1/6/2027' }, /must be a day, such as 2027-06-01/],
  [{ until: '2027-02-30' }, /must be a day/],
])('a waiver with %j is refused', (fields, message) => {
  expect.assertions(1);
  try {
    parseConfig(Buffer.from(waiving(['skill_repo_public'], fields)[CONFIG]));
  } catch (error) {
    expect(said(Object(error))).toMatch(message);
  }
});
