import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { stringify as toToml } from 'smol-toml';
import { stringify as toYaml } from 'yaml';
import { InputError } from '../../src/core/errors.js';
import { factsOfContent } from '../../src/flows/authoring/inventory.js';
import { disclosureOf, stanceOf } from '../../src/pages/disclosure.js';
import { folderOf } from '../harness/in-memory.js';

const stanceIn = (post, name = 'a.md', keys = ['ai']) =>
  stanceOf(folderOf({ [name]: post }), name, keys);
const flagOf = async (post, name = 'a.md', keys = ['ai']) =>
  (await disclosureOf(folderOf({ [name]: post }), name, keys))?.use;
const factsOf = (post, name = 'a.md') => factsOfContent(folderOf({ [name]: post }), name);

const HEADERS = [
  (data) => `---\n${toYaml(data)}---\n`,
  (data) => `+++\n${toToml(data)}\n+++\n`,
  (data) => `${JSON.stringify(data, null, 2)}\n`,
  (data) => `---json\n${JSON.stringify(data)}\n---\n`,
];
const SAVINGS = [
  (text) => text,
  (text) => text.replaceAll('\n', '\r\n'),
  (text) => text.replaceAll('\n', '\r'),
  (text) => `\ufeff${text}`,
  (text) => `\n\n${text}`,
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
];

/** Without what only the bot's record takes from a flag, which records/declared.quick.test.ts has. */
const declaredOf = (stance) =>
  stance?.use
    ? { use: stance.use, reviewed: stance.reviewed, note: stance.note, doubt: stance.doubt }
    : stance;

describe('the flag', () => {
  test.each([
    ['---\nai: true\n---', 'generated'],
    ['---\nAI: Assisted\n---', 'assisted'],
    ['---\nai:\n  model: x\n---', 'generated'],
    ['---\n"\\x61i": true\n---', 'generated'],
    ['---\n{ai: true}\n---', 'generated'],
    ['---\nx: &x {ai: true}\n<<: *x\n---', 'generated'],
    ['---\n? ai\n: true\n---', 'generated'],
    ['---\ntitle: a: b: "c\nai: true\n---', 'generated'],
    ['---\nai: true\n', 'generated'],
    ['+++\n[params]\nai = "partial"\n+++', 'assisted'],
    ['+++\nai.model = "x"\n+++', 'generated'],
    ['+++\ntitle = oops\nai = true\n+++', 'generated'],
    ['---js\n{ title: f(), ai: true }\n---', 'generated'],
    ['{"title": "}", "ai": 1}', 'generated'],
    ['<meta name="ai-disclosure" content="ai-autonomous">', 'generated'],
    ['---\nai: false\n---', undefined],
    ['---\nai: None\n---', undefined],
    ['---\nai:\n---', undefined],
    ['---\ntags: [ai]\ntopics:\n  ai: true\nbonsai: true\n---\nai: true', undefined],
    ['---\ntitle: |\n  ai: true\n# ai: true\n---', undefined],
    ['Text\n\n---\nai: true\n---', undefined],
    ['{% raw %}{"ai": true}', undefined],
    ['`<meta name="ai-disclosure" content="ai-generated">`', undefined],
  ])('%j is %s', async (post, expected) => expect(await flagOf(post)).toBe(expected));

  test.each([
    ['<META NAME=ai&#45;disclosure CONTENT=ai-assisted>', 'assisted'],
    ['<meta name="ai-disclosure" content="none">', undefined],
    ['<!-- <meta name="ai-disclosure" content="mixed"> -->', undefined],
  ])('in HTML, %j is %s', async (page, expected) =>
    expect(await flagOf(page, 'a.html')).toBe(expected),
  );

  test.each([
    ...[
      'no',
      'off',
      'Off',
      '0',
      'human-only',
      'Human only',
      '[]',
      'false',
      '{use: no}',
      '“false”',
      'No.',
      'false,',
      'false\u200b',
    ].map((value) => `---\nai: ${value}\n---`),
    '+++\nai = 0\n+++',
    '{"ai": []}',
    '<meta name="ai-disclosure" content="human-only">',
  ])('%j says that no AI wrote it', async (post) => expect(await stanceIn(post)).toBe('denied'));

  test.each([
    ...[
      '{}',
      '[""]',
      '{use: "", model: ""}',
      '{use: " ", model: [], recipe: null, prompt: ~, note: , reviewed: false}',
      '{use: [], model: [""], images: [{file: ""}]}',
      '{use: "", model: none}',
      '{reviewed: ""}',
      '{use: "", model: "", reviewed: true}',
      '{use: "", note: No AI was used}',
      '{enable: false}',
      '{Label: "", ContentProducer: ""}',
      '\n  use:\n  model:',
    ].map((value) => `---\nai: ${value}\n---`),
    '+++\n[ai]\nuse = ""\nmodel = []\nreviewed = false\n+++',
    '{"ai": {"use": null, "model": ""}}',
  ])('%j, as a cleared form is saved, is no flag', async (post) =>
    expect(await stanceIn(post)).toBeUndefined(),
  );

  const choices = expect.stringContaining('generated, assisted, translated');
  test.each([
    ['yes', { use: 'generated' }],
    ['translated', { use: 'translated' }],
    ['ai_assisted', { use: 'assisted' }],
    ['[assisted]', { use: 'assisted' }],
    ['proofread', { use: 'unknown', doubt: choices }],
    ['[A summary., And more.]', { use: 'unknown', doubt: choices }],
    ['{model: a, tool: b}', { use: 'generated', doubt: expect.stringContaining('"tool"') }],
    ['{note: a, images: false}', { use: 'generated', note: 'a', doubt: expect.any(String) }],
    ['{use: assisted, tool: b}', { use: 'assisted', doubt: expect.stringContaining('"tool"') }],
    ['{model: a, usage: assisted}', { use: 'unknown', doubt: expect.stringContaining('"usage"') }],
    ['{use: "", level: 2}', { use: 'unknown', doubt: expect.stringContaining('"level"') }],
    ['{use: [], model: a, reviewed: false}', { use: 'generated', reviewed: false }],
    ['{use: proofread, reviewed: yes}', { use: 'unknown', reviewed: true, doubt: choices }],
    ['{Use: assisted, model: [a, b], note: " Cut. "}', { use: 'assisted', note: 'Cut.' }],
    ['{reviewed: false}', { use: 'generated', reviewed: false }],
    ['{reviewed: alice}', { use: 'generated', doubt: expect.stringContaining('neither') }],
    ['{usage: assisted}', { use: 'unknown', doubt: expect.stringContaining('"usage"') }],
    ['{Label: "1", ContentProducer: a}', { use: 'generated' }],
  ])('ai: %s declares %j', async (value, expected) =>
    expect(declaredOf(await stanceIn(`---\nai: ${value}\n---`))).toEqual(expected),
  );

  test.each([
    'ai：assisted',
    'ai:\u00a0assisted',
    'ai:\n\tuse: assisted',
    'ai:\n\u3000use： assisted',
    'ai:\nmodel: a\nuse: assisted',
  ])('%j is read, with a caveat', async (lines) =>
    expect(declaredOf(await stanceIn(`---\ntitle: A\n${lines}\n---`))).toEqual({
      use: 'assisted',
      doubt: expect.stringContaining('plain colon'),
    }),
  );

  test('a full-width colon in a text is no flag', async () =>
    expect(await stanceIn('---\ntitle: 问，AI：是\nabout: |\n  AI：你好\n---')).toBeUndefined());

  test('a denial in one place does not hide a flag in another', async () => {
    const tag = '<meta name="ai-disclosure" content="ai-generated">';
    expect([
      await flagOf(`---\nai: false\n---\n${tag}`),
      await flagOf('---\nai: no\nautomated: yes\n---', 'a.md', ['ai', 'automated']),
    ]).toEqual(['generated', 'generated']);
  });

  test('may have another key', async () => {
    const post = '---\nai: true\nmade:\n  by-ai: partial\n---';
    expect([
      await flagOf(post, 'a.md', ['other', 'made.by-ai']),
      await flagOf(post, 'a.md', ['automated']),
    ]).toEqual(['assisted', undefined]);
  });
});

test('front matter reads the same in every format, encoding and line end', async () => {
  const line = fc
    .array(
      fc.constantFrom(
        'a',
        'Z',
        '跨',
        'é',
        '😀',
        ':',
        '#',
        '"',
        "'",
        '\\',
        '---',
        '+++',
        '}',
        '1.10',
        ' b',
      ),
      { minLength: 1, maxLength: 6 },
    )
    .map((parts) => parts.join('').trim());
  await fc.assert(
    fc.asyncProperty(
      line,
      line,
      fc.uniqueArray(line, { minLength: 1, maxLength: 12 }),
      fc.constantFrom(...HEADERS),
      fc.constantFrom(...SAVINGS),
      async (title, description, tags, header, saved) => {
        const post = saved(
          `${header({ title, description, tags, lang: 'zh_cn', ai: 'assisted' })}# Heading\n`,
        );
        expect((await factsOf(post))?.declared).toEqual({
          title,
          subtitle: description,
          tag: tags,
          language: 'zh-CN',
        });
        expect(await flagOf(post)).toBe('assisted');
      },
    ),
  );
});

test('no post makes the readers throw anything but an explained error', async () => {
  const piece = fc.constantFrom(
    '---\n',
    '+++\n',
    '{"',
    '}',
    'ai',
    ': ',
    '= ',
    '"',
    '[',
    '*a',
    '&a ',
    '\n',
    '\0',
    '\ud800',
    '<meta ',
    '!!x ',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 20 }), async (pieces) => {
      for (const { reason } of (await Promise.allSettled([
        flagOf(pieces.join('')),
        factsOf(pieces.join('')),
      ])) as PromiseRejectedResult[])
        expect(reason === undefined || reason instanceof InputError).toBe(true);
    }),
    { numRuns: 300 },
  );
});

test.each(HEADERS)('front matter past 1 MiB is refused, and a long text is not', async (header) => {
  const filler = 'y'.repeat(2 ** 20);
  for (const read of [flagOf, factsOf])
    await expect(read(header({ filler }))).rejects.toThrow('the 1 MiB limit for front matter');
  expect(await flagOf(header({ ai: true }) + filler)).toBe('generated');
});

test('what a manifest cannot hold, or a parser cannot read, is named', async () => {
  const tags = Array.from({ length: 13 }, (_, n) => `t${n}`);
  expect((await factsOf(`---\ntags: ${tags.join(' ')}\n---`))?.warnings).toEqual([
    expect.stringContaining('left out: "t12"'),
  ]);
  expect((await factsOf('+++\ntitle = oops\n+++'))?.warnings).toEqual([
    expect.stringContaining('cannot be read in full'),
  ]);
  const gbk = Buffer.concat([
    Buffer.from('---\ntitle: Plain\ndescription: '),
    Buffer.from('bfe7c1b4', 'hex'),
    Buffer.from('\n---'),
  ]);
  expect(await factsOf(gbk)).toMatchObject({
    title: 'Plain',
    isUndecodable: true,
    declared: { subtitle: undefined },
  });
});
