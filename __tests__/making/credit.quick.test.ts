import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { claudeLog, codexLog } from '../harness/logs.js';
import { readingOf } from './reading.js';

const OWN =
  'The ferry was built from larch over two summers, and its builders slept in the sail loft. Traffic fell when the bridge opened, so the fares rose until nobody came.';
const HAND =
  'My uncle ran the café on the quay for twenty years, and he swore that the pilots never once paid him for their morning tea.';
const LINES = [
  'Coil every rope.',
  'Watch the tide table.',
  'Never board a moving boat.',
  'Bail before you row.',
];
const start = () => claudeLog('/w').prompt();
const shareOf = async (log, article) => (await readingOf([log], article)).share;
const draftsOf = async (log) => (await readingOf([log], OWN)).drafts;
const base64 = (text: string) => Buffer.from(text).toString('base64');
const marking = (mark: string) => HAND.replace(/quay|swore|paid/g, mark);
const document = (data: string, media_type = 'text/plain') => ({
  type: 'user',
  message: { content: [{ type: 'document', source: { type: 'base64', media_type, data } }] },
});

const FORMS: [string, string][] = [
  ['links', marking('[$&](https://example.org/a/long/way/down "Title")')],
  ['links by reference', marking('[$&][note]')],
  ['footnotes', marking('$&[^12]')],
  ['tags', marking('<a class="b c" href="/d">$&</a>')],
  ['a tag inside a word', HAND.replace('pilots', '<b>p</b>ilots')],
  ['entities', marking('&quot;$&&#34;').replace('é', '&eacute;')],
  ['decomposed letters', HAND.normalize('NFD')],
  [
    'misspellings',
    HAND.replace('uncle', 'unlce')
      .replace('twenty', 'twnty')
      .replace('never', 'nevver')
      .replace('morning', 'mourning'),
  ],
  ['another word', HAND.replace('swore', 'always said')],
];

describe.each(FORMS)("a person's text is given", (name, form) => {
  test(`where the model adds ${name}, and where it takes them out`, async () => {
    const shares = [
      await shareOf(start().prompt(HAND).write('a.md', form), form),
      await shareOf(start().prompt(form).write('a.md', HAND), HAND),
    ];
    expect(shares).toEqual([0, 0]);
  });
});

test.each([
  ['numbers', LINES.map((line, n) => `${n + 1}. ${line}`).join('\n')],
  ['sorts', LINES.toSorted().join('\n')],
  ['puts headings on', LINES.map((line) => `## Rule\n\n${line}`).join('\n\n')],
  ['makes HTML of', LINES.map((line) => `<li>${line}</li>`).join('')],
])("a person's short lines are given where the model %s them", async (_name, article) => {
  const log = start().prompt(LINES.map((line) => `- ${line}`).join('\n'));
  expect(await shareOf(log.write('a.md', article), article)).toBe(0);
});

test.each([
  ['colours', { output: marking('\x1b[1;31m$&\x1b[0m') }],
  ['colours in JSON', { output: JSON.stringify(marking('\x1b[01m\x1b[K$&\x1b[m')) }],
  ['a document', document(base64(HAND))],
  ['a long document', document(base64(`${'Other notes. '.repeat(30_000)}${HAND}`))],
  ['an address', { url: `data:text/plain;base64,${base64(HAND)}` }],
  [
    "an API's answer",
    { output: JSON.stringify({ content: base64(HAND).replace(/.{60}/g, '$&\n') }) },
  ],
])('text is given in %s', async (_name, row) =>
  expect(await shareOf(start().row(row).write('a.md', HAND), HAND)).toBe(0),
);

test('no markup between its words makes given text the model’s', async () => {
  const mark = fc.constantFrom('$&', '*$&*', '<em>$&</em>', '[$&](/a/b)', '$&&nbsp;', '$&<br>');
  const marked = fc.array(mark, { minLength: 30, maxLength: 30 }).map((marks) =>
    HAND.split(' ')
      .map((word, n) => word.replace(/.+/, marks[n]))
      .join(' '),
  );
  await fc.assert(
    fc.asyncProperty(marked, marked, async (given, article) =>
      expect(await shareOf(start().prompt(given).write('a.md', article), article)).toBe(0),
    ),
    { numRuns: 30 },
  );
});

test('addresses that the model was given take nothing from the text that it links', async () => {
  const address = 'https://example.org/reports/harbour/ferry-traffic-and-fares';
  const article = OWN.replace(/larch|builders|bridge/g, `[$&](${address})`);
  expect(await shareOf(start().prompt(address).write('a.md', article), article)).toBe(100);
});

describe("the model's small edits to its own text are its own", () => {
  const swaps = [
    ['oak', 'larch'],
    ['makers', 'builders'],
    ['road', 'bridge'],
    ['tolls', 'fares'],
  ];
  const first = swaps.reduce((text, [old, now]) => text.replace(now, old), OWN);
  test.each([
    ['by word', (log, _before, _after, old, now) => log.edit('a.md', old, now)],
    ['by writing it all again', (log, before, after) => log.write('a.md', after, before)],
  ])('%s, though each is read back', async (_name, change) => {
    const log = start().write('a.md', first);
    swaps.reduce((before, [old, now]) => {
      const after = before.replace(old, now);
      change(log, before, after, old, now).call('Read', {}, { content: after });
      return after;
    }, first);
    expect(await shareOf(log, OWN)).toBe(100);
  });

  test('in every place at once', async () => {
    const input = {
      file_path: '/w/a.md',
      old_string: 'thee',
      new_string: 'the',
      replace_all: true,
    };
    const log = start().write('a.md', OWN.replaceAll('the ', 'thee ')).call('Edit', input);
    expect(await shareOf(log, OWN)).toBe(100);
  });

  test('on a short line, in Codex', async () => {
    const lines = (text) => text.replace(/(\S+ \S+) /g, '$1\n');
    const log = codexLog('/w')
      .prompt()
      .write('a.md', lines(OWN.replace('larch', 'oak')));
    expect(await shareOf(log.edit('a.md', 'from oak', 'from larch'), lines(OWN))).toBe(100);
  });

  test("and those to a person's text bring it nothing", async () => {
    const log = start().prompt(first).write('a.md', first);
    for (const [old, now] of swaps) log.edit('a.md', old, now);
    expect(await shareOf(log, OWN)).toBe(0);
  });
});

describe('a draft', () => {
  const ASIDE = 'Gulls followed each crossing.';
  const drafting = (log, text) => log.write('a.md', `${OWN}\n${ASIDE}\n${text}`).write('a.md', OWN);

  test.each([
    ['a sentence', HAND, HAND],
    [
      'a name and a number',
      'Ask Zed Quill, 555 0100',
      'Our witness, Zed Quill (555-0100), agrees.',
    ],
    ['one word', 'Quill', 'So Quill told us.'],
    ['two words that are public apart', 'larch loft', 'Go to Larch Loft.'],
    ['an address', 'example.org/d/k7', 'See [more](https://example.org/d/k7).'],
    ['a Chinese name', '联系王五', '据王五说。'],
  ])('never holds %s that was given', async (_name, given, written) => {
    const file = start().write('a.md', `${OWN}\n${ASIDE}\n${written}`, given).write('a.md', OWN);
    for (const log of [
      drafting(start().prompt(given), written),
      drafting(start().call('Read', {}, { content: given }), written),
      drafting(start().row(document(base64(given))), written),
      file,
    ])
      expect(await draftsOf(log)).toEqual([ASIDE]);
  });

  test("stays the model's when it is read back", async () =>
    expect(await draftsOf(drafting(start(), '').prompt(ASIDE))).toEqual([ASIDE]));

  test.each([
    ['a picture', start().row(document('AAAA', 'image/png'))],
    ['a PDF', start().row(document('AAAA', 'application/pdf'))],
    ['no prompt', claudeLog('/w')],
  ])('is not taken from a log with %s', async (_name, log) =>
    expect(await draftsOf(drafting(log, ''))).toEqual([]),
  );

  test('is not taken from a write that has no result, though what the article has is', async () => {
    const text = `${OWN}\n${ASIDE}`;
    const [claude, codex] = [start(), codexLog('/w', 'custom_tool_call').prompt()].map((log) =>
      String(log.write('a.md', text)).replace(/.*\n$/, ''),
    );
    const brokenOff = String(codexLog('/w', 'custom_tool_call').prompt().write('a.md', text));
    for (const log of [claude, codex, brokenOff.replace('Success.', 'aborted')])
      expect(await readingOf([log], OWN)).toEqual({ share: 100, drafts: [] });
  });
});
