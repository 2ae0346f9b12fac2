import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { splitterFor } from '../../src/adapters/logs/splitters.js';

test('an array gives the same rows however it is laid out, and wherever its chunks end', () => {
  const text = fc.string({ unit: fc.constantFrom(...'{}[]",\\\n桥a') });
  const rows = fc.array(
    fc.dictionary(text, fc.oneof(text, fc.dictionary(text, text), fc.array(text))),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(
      rows,
      fc.constantFrom(0, 2, '\t'),
      fc.integer({ min: 1, max: 40 }),
      (all, indent, size) => {
        const bytes = Buffer.from(JSON.stringify(all, null, indent));
        const [found, held]: [unknown[], Buffer[]] = [[], []];
        const split = splitterFor(bytes.subarray(0, size), {
          add: (part) => held.push(part),
          end: () => found.push(JSON.parse(String(Buffer.concat(held.splice(0))))),
        });
        for (let at = 0; at < bytes.length; at += size) split(bytes.subarray(at, at + size));
        expect(found).toEqual(all);
      },
    ),
  );
});
