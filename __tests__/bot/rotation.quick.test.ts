import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { SERVED_BUDGET, sharesOf, turnOf } from '../../src/flows/served/rotation.js';

const dayNumber = (day: number) => new Date(day * 86_400_000);

test('every article is in one share, and no share of several passes the budget', () => {
  const article = fc
    .tuple(fc.integer({ min: 1, max: 700 }), fc.nat(2 ** 20))
    .map(([length, size]) => ({ files: Array.from({ length }, () => ({ size })) }));
  fc.assert(
    fc.property(fc.array(article, { maxLength: 12 }), (articles) => {
      const shares = sharesOf(articles);
      expect(
        shares.flat().every((found, index) => found === articles[index]) && shares.flat().length,
      ).toBe(articles.length);
      for (const files of shares
        .filter((share) => share.length > 1)
        .map((share) => share.flatMap(({ files }) => files)))
        expect([
          files.length <= SERVED_BUDGET.files,
          files.reduce((sum, { size }) => sum + size, 0) <= SERVED_BUDGET.bytes,
        ]).toEqual([true, true]);
    }),
  );
});

test('each cycle of days has every share, and a weekly schedule meets all seven of seven', () => {
  const turns = (shares: number, dayOf) =>
    new Set(Array.from({ length: shares }, (_, n) => turnOf(dayNumber(dayOf(n)), shares))).size;
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 60 }),
      fc.nat(500),
      (shares, cycle) => turns(shares, (n) => cycle * shares + n) === shares,
    ),
  );
  expect(turns(7, (week) => 20_000 + 7 * week)).toBe(7);
});
