import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { InputError } from '../../src/core/errors.js';
import { readArchive } from '../../src/evidence/ledger/archive.js';
import { verifyBundle } from '../../src/evidence/ledger/bundle.js';
import { under } from '../harness/scratch.js';
import { asFinder, withBackslashes, zipOf } from '../harness/zips.js';

const stored = readFileSync('fixtures/formats/1/bundle.zip');
const bundle = unzipSync(stored);
const plain = (archive: Uint8Array) =>
  Object.fromEntries([...readArchive(archive)].map(([path, bytes]) => [path, Buffer.from(bytes)]));

test('an archive gives back its files, however it was written', () => {
  const file = fc.oneof(
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
    // An archive among the files, as a .docx is, has the marks of an entry in its data.
    fc.constant(zipOf({ inner: 'text' }, { flags: 8 })),
  );
  fc.assert(
    fc.property(
      fc.dictionary(fc.stringMatching(/^([a-z]\/)?[a-z图é ]{1,8}\.x$/), file),
      fc.constantFrom(0, 8),
      fc.constantFrom(0, 8, 1 << 11),
      (files, method, flags) => {
        expect(plain(zipOf(files, { method, flags, comment: 'PK' }))).toEqual({ ...files });
        expect(plain(zipSync(files))).toEqual({ ...files });
      },
    ),
  );
});

test('damage gives a refusal or the same contents, and never other bytes', () => {
  const text = 'The same words. '.repeat(20);
  for (const method of [0, 8]) {
    const archive = zipOf({ 'a.txt': text, 'b.txt': text }, { method });
    fc.assert(
      fc.property(fc.nat(archive.length - 1), fc.nat(255), (at, byte) => {
        let files;
        try {
          files = plain(archive.with(at, byte));
        } catch (error) {
          return error instanceof InputError;
        }
        return Object.values(files).every((bytes) => String(bytes) === text);
      }),
      { numRuns: 500 },
    );
  }
});

const declaring = (size: number) => {
  const archive = zipOf({ zeros: Buffer.alloc(4 * 2 ** 20) });
  archive.writeUInt32LE(size, archive.indexOf('PK\x01\x02') + 24);
  return archive;
};

function sharingData() {
  const archive = zipOf({ a: 'x'.repeat(1000), b: '' }, { method: 0 });
  const [first, second] = [archive.indexOf('PK\x01\x02'), archive.lastIndexOf('PK\x01\x02')];
  archive.copy(archive, second, first, first + 46);
  return archive;
}

test.each([
  ['unpacks to more than it declares', () => declaring(10), /does not unpack to the size/],
  ['declares more than the limit', () => declaring(2 ** 30), /256 MiB limit/],
  ['uses the same data twice', sharingData, /list of files cannot be read/],
  ['has a password', () => zipOf({ a: 'x' }, { flags: 1, method: 0 }), /locked with a password/],
  ['is in Deflate64', () => zipOf({ a: 'x' }, { method: 9 }), /another method/],
  ['has one name under two slashes', () => zipOf({ 'a/b': '', 'a\\b': '' }), /repeats the name/],
])('an archive that %s is refused', (_name, make, message) => {
  expect(() => readArchive(make())).toThrow(message);
});

test('a bundle that was unpacked and zipped again is the same bundle', async () => {
  const sound = await verifyBundle(stored);
  expect(sound).toMatchObject({
    verdict: 'PASS',
    subject_name: expect.stringMatching(/^[\w-]{36}$/),
  });
  expect(await verifyBundle(withBackslashes(under('a', bundle)))).toEqual(sound);
  expect(await verifyBundle(asFinder(under('a', bundle)))).toEqual({
    ...sound,
    verdict: 'PASS_WITH_CAVEATS',
    caveats: [expect.stringContaining('.DS_Store')],
  });
});

test.each(['a/._page.html', 'a/__MACOSX/page.html', 'page.html'])(
  'but not with %s added',
  async (path) => {
    const { verdict } = await verifyBundle(zipOf({ ...under('a', bundle), [path]: '<script>' }));
    expect(verdict).toBe('FAIL');
  },
);
