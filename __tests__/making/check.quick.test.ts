import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { percent } from '../../src/evidence/percent.js';
import { formatExtract, parseExtract } from '../../src/evidence/transcript/extract.js';
import { trimmed } from '../../src/flows/making/drafts.js';
import { Gatherer } from '../../src/flows/making/gather.js';
import { Wording } from '../../src/flows/making/wording.js';
import { article, sha256, SKILL_TEXT } from '../harness/articles.js';
import { verifyInMemory } from '../harness/in-memory.js';
import { claudeLog, codexLog, jsonl, proseOn } from '../harness/logs.js';
import { checkIn, said } from '../harness/reports.js';
import { CONFIG } from '../harness/world.js';

const NAME = 'transcript.extract.jsonl';
const TEXT = proseOn('bridge');
const HEAD = { type: 'urn:ai-audit:transcript:v1' };
const RECIPE = { type: 'recipe', sha256: sha256(SKILL_TEXT) };
const write = (more = {}) => ({ type: 'write', model: 'model-1', texts: [TEXT], ...more });

async function judged(extract: string, generation = {}, name = NAME, config = '') {
  const { files } = article('web3/a', {
    page: `<title>T</title><p class="ai-label" data-ai-audit="">AI-generated, says a label</p><p>${TEXT}`,
    assets: { [name]: extract },
    edit: (manifest) =>
      Object.assign(manifest.generation, {
        transcript_sha256: sha256(extract),
        transcript_storage: name,
        ...generation,
      }),
  });
  return said(
    checkIn((await verifyInMemory({ ...files, [CONFIG]: config })).report, 'transcript_match'),
  );
}

test.each([
  [[RECIPE, write()], /^pass: .*"model-1" wrote 100% .*recipe that is pinned/],
  [[RECIPE, { type: 'later' }, write({ model: 'model-1-20260101' })], /^pass/],
  [[write()], /^pass: .*shows no recipe being loaded/],
  [[RECIPE, write({ model: 'model-10' })], /^warn: .*, and not "model-10"/],
  [[RECIPE, write(), write({ model: 'model-2' })], /^warn: .*, and not "model-2"/],
  [[RECIPE, write({ model: undefined })], /^warn: .*an unnamed model/],
  [[{ type: 'recipe', sha256: sha256('') }, write()], /^warn: .*another recipe/],
  [[{ type: 'recipe' }, write()], /^warn: .*a recipe, and the extract does not show that to be/],
  [[RECIPE, write({ model: undefined }), write({ file: 'a.svg' })], /log, an unnamed model wrote/],
  [[RECIPE, write({ model: undefined }), write()], /"model-1" and an unnamed model wrote/],
  [[RECIPE, write({ prompt_seen: false })], /^pass: .*100% .*prompt was found/],
  [[RECIPE, write({ texts: [proseOn('garden')] })], /^warn: .*wrote 0% /],
  [[RECIPE, write({ texts: [TEXT.slice(17, 56)] })], /^warn: .*next to none/],
  [[RECIPE, write({ file: 'notes.txt' })], /^warn: in the log, the model wrote 0% /],
  [[RECIPE, write({ texts: TEXT })], /^warn/],
  [[RECIPE], /^warn/],
])('an extract with %j', async (rows, expected) =>
  expect(await judged(jsonl([HEAD, ...rows]))).toMatch(expected),
);

test('what cannot be compared is a caveat or skipped, and red only where it is required', async () => {
  const sound = jsonl([HEAD, RECIPE, write()]);
  expect([
    await judged(`${sound}{"cut`),
    await judged(sound, { transcript_sha256: sha256('another') }),
    await judged('A log of some other tool', {}, 'log.txt'),
    await judged(sound, { transcript_sha256: sha256('a'), transcript_storage: 'ipfs://a' }),
    await judged(sound, { transcript_sha256: undefined }, NAME, 'require: [transcript_match]'),
  ]).toEqual(
    [
      /^warn: .*could not be compared/,
      /^warn: .*not the file that/,
      /^skip/,
      /^skip/,
      /^fail.*--transcript auto/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('only all is 100%, and only none is 0%', () =>
  expect([1, 0.99999, 0.996, 0.11, 0.0005, 0.00001, 0].map(percent).join(' ')).toBe(
    '100% 99.9% 99.6% 11% 0.1% <0.1% 0%',
  ));

test('an extract reads as it was written, whatever its texts', () => {
  const text = fc.string({ unit: 'binary' });
  const writes = fc.array(
    fc.record({ time: text, model: text, file: text, texts: fc.array(text) }),
  );
  fc.assert(
    fc.property(fc.boolean(), writes, (hasDrafts, all) => {
      const extract = { hasDrafts, recipes: [], writes: all };
      expect(parseExtract(formatExtract(extract))).toEqual(extract);
    }),
  );
});

test('without drafts, every text is a piece of the article', () => {
  const words = fc.array(
    fc.constantFrom('abutment ', 'bearings, ', 'cantilever\n', 'Deck/', '桥', 'x1 '),
    {
      size: 'medium',
    },
  );
  fc.assert(
    fc.property(words, words, words, (shared, gone, added) => {
      const now = [...shared, ...added].join('');
      const texts = [[...gone, 'PRIVATE ', ...shared].join('')];
      const writes = trimmed(
        [{ texts }, { file: 'gone', texts }],
        new Map([[undefined, new Wording(now)]]),
        false,
      );
      expect(writes.flatMap((one) => one.texts).filter((text) => !now.includes(text))).toEqual([]);
    }),
  );
});

test('no value in any place of a row makes a reader throw, or gets into an extract as its model or time', () => {
  const logs = [
    claudeLog('/w').prompt().skill('/s', 'a').write('a.md', TEXT).edit('a.md', 'a', 'b'),
    ...(['patch_apply_end', 'item_completed', 'custom_tool_call'] as const).map((form) =>
      codexLog('/w', form).prompt().skill('/s', 'a').write('a.md', TEXT).edit('a.md', 'a', 'b'),
    ),
  ].map((log) => String(log).trim().split('\n'));
  const quarry = { wording: new Wording(TEXT), placeOf: () => ({ root: '', isHere: true }) };
  const value = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constant('my secret is this'));
  fc.assert(
    fc.property(fc.constantFrom(...logs), fc.nat(150), value, (lines, place, odd) => {
      const gatherer = new Gatherer(quarry);
      const [read, count] = [gatherer.startFile(), { seen: 0 }];
      for (const line of lines)
        read(JSON.parse(line, (_, own) => (count.seen++ === place ? odd : own)));
      const fields = gatherer.finish().writes.map(({ model, time }) => [model, time]);
      expect(String(fields)).not.toContain('secret');
    }),
    { numRuns: 1000 },
  );
});
