import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { stringify as toToml } from 'smol-toml';
import { stringify as toYaml } from 'yaml';
import { InputError } from '../../src/core/errors.js';
import { factsOfContent } from '../../src/flows/authoring/inventory.js';
import { disclosureOf } from '../../src/pages/disclosure.js';
import { folderOf } from '../harness/in-memory.js';

const flagOf = (post, name = 'a.md', key = 'ai') =>
  disclosureOf(folderOf({ [name]: post }), name, key);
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

describe('the flag', () => {
  test.each([
    ['---\nai: true\n---', 'ai-generated'],
    ['---\nai: no\n---', 'ai-generated'],
    ['---\nAI: Assisted\n---', 'ai-assisted'],
    ['---\nai:\n  model: x\n---', 'ai-generated'],
    ['---\n"\\x61i": true\n---', 'ai-generated'],
    ['---\n{ai: true}\n---', 'ai-generated'],
    ['---\nx: &x {ai: true}\n<<: *x\n---', 'ai-generated'],
    ['---\n? ai\n: true\n---', 'ai-generated'],
    ['---\ntitle: a: b: "c\nai: true\n---', 'ai-generated'],
    ['---\nai: true\n', 'ai-generated'],
    ['+++\n[params]\nai = "partial"\n+++', 'ai-assisted'],
    ['+++\nai.model = "x"\n+++', 'ai-generated'],
    ['+++\ntitle = oops\nai = true\n+++', 'ai-generated'],
    ['---js\n{ title: f(), ai: true }\n---', 'ai-generated'],
    ['{"title": "}", "ai": 1}', 'ai-generated'],
    ['<meta name="ai-disclosure" content="ai-autonomous">', 'ai-autonomous'],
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
    ['<META NAME=ai&#45;disclosure CONTENT=ai-assisted>', 'ai-assisted'],
    ['<meta name="ai-disclosure" content="none">', undefined],
    ['<!-- <meta name="ai-disclosure" content="mixed"> -->', undefined],
  ])('in HTML, %j is %s', async (page, expected) =>
    expect(await flagOf(page, 'a.html')).toBe(expected),
  );

  test('may have another key', async () => {
    const post = '---\nai: true\nmade:\n  by-ai: partial\n---';
    expect([
      await flagOf(post, 'a.md', 'made.by-ai'),
      await flagOf(post, 'a.md', 'automated'),
    ]).toEqual(['ai-assisted', undefined]);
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
        expect(await flagOf(post)).toBe('ai-assisted');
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
  expect(await flagOf(header({ ai: true }) + filler)).toBe('ai-generated');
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
