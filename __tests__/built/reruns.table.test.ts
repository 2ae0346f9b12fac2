import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { testOnRealParts } from '../harness/needs.js';
import { cli } from '../harness/process.js';
import { readFiles, writeFiles } from '../harness/scratch.js';
import { blogWith, into, listPage, page, postPage, published, source, textOn } from './pages.js';

const TEXT = textOn('bees');
const DRAFT = 'ai: true\ndraft: true';
const HIVE = { 'hive.md': source('Hive', TEXT, 'tags: [beekeeping]') };

test.each([
  ['with more text', source('Beekeeping', `${TEXT}\n\nPRIVATE: ask first.`, DRAFT)],
  [
    'that is kept back in a way that we do not know',
    source('Beekeeping', `${TEXT}\n\nPRIVATE: ask first.`),
  ],
  ['with the same text', source('Beekeeping', TEXT, `${DRAFT}\ndescription: PRIVATE`)],
  ['with no text', source('Beekeeping', '', `${DRAFT}\ndescription: PRIVATE`)],
])("a draft %s, named like a tag, does not take the tag's page", async (_name, draft) => {
  for (const list of [
    listPage('Beekeeping', ['Hive', TEXT, '/hive/']),
    page('Beekeeping', `<p>${TEXT}</p>`),
  ]) {
    const result = await into(
      blogWith(
        { ...HIVE, 'posts/beekeeping.md': draft },
        { 'hive/index.html': postPage('Hive', TEXT), 'tags/beekeeping/index.html': list },
      ),
    );
    expect([result.labelled, result.stderr]).toEqual([[], '']);
    expect(published(result)).not.toContain('PRIVATE');
  }
});

test.each([
  ['more text', source('Bees', `${TEXT}\n\nPRIVATE: we sue.`, DRAFT)],
  ['a comment', source('Bees', `${TEXT}\n\n<!-- PRIVATE -->`, DRAFT)],
  ['a description', source('Bees', TEXT, `${DRAFT}\ndescription: PRIVATE`)],
  ['a model', source('Bees', TEXT, 'ai: {model: PRIVATE}\npublished: false')],
])(
  '%s, written as a post is taken back, stays back though its old page is there',
  async (_, draft) => {
    // A folder that comes out of a cache is new again, and only its label tells.
    for (const [wasLabelled, time] of [
      [true, 1e9],
      [true, 4e9],
      [false, 1e9],
    ] as const) {
      const cwd = blogWith({ 'a.md': source('Bees', TEXT) }, { 'a.html': postPage('Bees', TEXT) });
      if (wasLabelled) await into(cwd);
      utimesSync(join(cwd, 'public/a.html'), time, time);
      writeFiles(cwd, { 'content/a.md': draft });
      for (const flags of [['--out', 'public/audit'], undefined, undefined]) {
        const result = await into(cwd, flags);
        expect([result.entries, result.stderr]).toEqual([
          [],
          expect.stringContaining('but seems to be left from an earlier build'),
        ]);
        if (!flags) expect(result.labelled).toEqual(wasLabelled ? ['a.html ← '] : []);
        expect(published(result) + result.stderr).not.toContain('PRIVATE');
      }
    }
  },
);

test.each([
  ['the front page', 'next.md', TEXT, 'index.html'],
  [
    'a page of its name, from a folder of drafts',
    'drafts/bees.md',
    TEXT,
    'products/bees/index.html',
  ],
  ['a page of its name that lacks some of it', 'bees.md', `${TEXT} They sting.`, 'bees.html'],
])('a draft takes %s only once the config says so', async (_, path, text, at) => {
  const posts = { [path]: source('Bees', text, `${DRAFT}\ndescription: PRIVATE`) };
  const built = { [at]: postPage('Bees', TEXT) };
  const result = await into(blogWith(posts, built));
  expect([result.labelled, result.entries]).toEqual([[], []]);
  expect(published(result)).not.toContain('PRIVATE');
  const pages = JSON.parse(/as in pages: (.*)/.exec(result.stderr)![1]);
  expect((await into(blogWith(posts, built, { pages }))).labelled).toEqual([`${at} ← ${path}`]);
});

test('a draft that the generator did publish keeps its label on a second run', async () => {
  const cwd = blogWith(
    { 'a.md': source('Bees', TEXT, DRAFT) },
    { 'a.html': postPage('Bees', TEXT) },
  );
  const { files } = await into(cwd);
  expect(files['a.html']).toContain('audit/verify/');
  expect((await into(cwd)).files['a.html']).toBe(files['a.html']);
});

test('a label goes when its flag does, from the page and from the feeds', async () => {
  const built = {
    'a.html': postPage('Bees', TEXT),
    'feed.xml': `<rss><channel><item><title>Bees</title><link>https://blog.example/a.html</link><description>On bees</description></item></channel></rss>`,
    'feed.json': JSON.stringify({
      version: 'https://jsonfeed.org/version/1.1',
      items: [{ url: 'https://blog.example/a.html', content_html: 'On bees', summary: 'Bees' }],
    }),
  };
  const cwd = blogWith({ 'a.md': source('Bees', TEXT) }, built);
  const { files } = await into(cwd);
  expect(Object.keys(built).filter((name) => files[name].includes('AI-generated'))).toHaveLength(3);
  writeFiles(cwd, { 'content/a.md': source('Bees', TEXT, 'ai: false') });
  expect((await into(cwd)).files).toMatchObject(built);
});

test("in a feed, a person's reply that links to a post under its title gets no label", async () => {
  const item = (link: string, own: string) =>
    `<item><title>Bees</title><link>/${link}.html</link><guid>/${own}.html</guid><description>${own}</description></item>`;
  const { files } = await into(
    blogWith(
      { 'a.md': source('Bees', TEXT) },
      {
        'a.html': postPage('Bees', TEXT),
        're.html': postPage('Bees', 'I disagree.'),
        'feed.xml': `<rss><channel>${item('a', 're')}${item('re', 'a')}${item('a', 'gone')}</channel></rss>`,
        'feed.json': JSON.stringify({
          items: [
            { url: '/a.html', id: '/re.html', content_html: 'x'.repeat(9000) },
            { url: '/a.html', id: '7', content_html: 'x' },
          ],
          // Last, as where a generator sorts the keys.
          version: 'https://jsonfeed.org/version/1.1',
        }),
      },
    ),
  );
  const hasLabel = (text: string) => text.includes('AI-generated');
  expect(files['feed.xml'].split('<item>').slice(1).map(hasLabel)).toEqual([false, true, true]);
  expect(JSON.parse(files['feed.json']).items.map((own) => hasLabel(own.content_html))).toEqual([
    false,
    true,
  ]);
});

test('a slip in `pages` is named, and costs no other post its label', async () => {
  const result = await into(
    blogWith(
      { 'a.md': source('Bees', TEXT), 'b.md': source('Wasps', textOn('wasps')) },
      { 'a.html': postPage('Bees', TEXT) },
      { pages: { 'content/b.md': 'a.html', 'content/typo.md': 'a/' } },
    ),
  );
  expect(result.labelled).toEqual(['a.html ← a.md']);
  expect(result.stderr).toMatch(/b.md" gets no label[^]*"content\/typo.md", which is no flagged/);
});

test("a folder of templates, and the site's own page at /audit/, are left alone", async () => {
  const cwd = blogWith({ 'a.md': source('Bees', TEXT) }, { 'a.html': postPage('Bees', TEXT) });
  await into(cwd);
  writeFiles(cwd, {
    'layouts/single.html': '<html><h1>{{ .Title }}</h1></html>',
    'layouts/list.html': '{{ define "main" }}{{ end }}',
    'public/audit/index.html': page('Our audit', ''),
  });
  const before = readFiles(cwd);
  expect((await into(cwd, ['--into', 'layouts'])).stderr).toContain('holds templates');
  expect((await into(cwd)).stderr).toContain('was left alone');
  expect(readFiles(cwd)).toEqual(before);
});

test('an address without its scheme is told so', async () =>
  expect((await cli(['verify', 'localhost:9/a/'], { cwd: blogWith({}, {}) })).stderr).toContain(
    'with its https://',
  ));

testOnRealParts('runs at the same time take turns', async () => {
  const names = Array.from({ length: 40 }, (_, n) => `kind${'abcdefgh'[n % 8]}${'vwxyz'[n % 5]}`);
  const fresh = () =>
    blogWith(
      Object.fromEntries(names.map((name) => [`${name}.md`, source(name, textOn(name))])),
      Object.fromEntries(names.map((name) => [`${name}.html`, postPage(name, textOn(name))])),
    );
  const [alone, crowded] = [fresh(), fresh()];
  const pagesIn = (cwd: string) => {
    const files = readFiles(join(cwd, 'public'));
    return names.map((name) => String(files[`${name}.html`]));
  };
  const run = (cwd: string) => cli(['site', '--offline', '--into', 'public'], { cwd });
  const results = await Promise.all([alone, crowded, crowded, crowded].map(run));
  expect([results.map(({ code }) => code), pagesIn(crowded)]).toEqual([
    [0, 0, 0, 0],
    pagesIn(alone),
  ]);
});
