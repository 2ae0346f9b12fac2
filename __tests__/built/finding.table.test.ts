import { expect, test } from '@jest/globals';
import { blogWith, into, listPage, page, postPage, source, textOn } from './pages.js';

const [BRIDGES, TUNNELS] = [textOn('bridges'), textOn('tunnels')];
const [MAY, JUNE] = [`${BRIDGES} It cost 41 million.`, `${BRIDGES} It cost 52 million.`];

test.each([
  [
    'at an address that says nothing',
    { 'a.md': source('Bridges', BRIDGES) },
    { 'p/7f3.html': postPage('Bridges', BRIDGES) },
    ['p/7f3.html ← a.md'],
  ],
  [
    'beside lists that show it in full, one with its very title',
    { 'a.md': source('Bridges', BRIDGES) },
    {
      'index.html': listPage('Home', ['Bridges', BRIDGES, '/blog/x/']),
      'tags/a/index.html': listPage('Bridges', ['Bridges', BRIDGES, '../../x/']),
      'x/index.html': postPage('Bridges', BRIDGES),
    },
    ['x/index.html ← a.md'],
  ],
  [
    'beside a twin of the same title that differs by one number',
    { 'a.md': source('Report', MAY), 'b.md': source('Report', JUNE) },
    { '1.html': postPage('Report', JUNE), '2.html': postPage('Report', MAY) },
    ['1.html ← b.md', '2.html ← a.md'],
  ],
  [
    'beside a twin of the same text and a longer title',
    { 'a.md': source('Report', MAY), 'b.md': source('Report: again', MAY) },
    { '1.html': postPage('Report: again', MAY), '2.html': postPage('Report', MAY) },
    ['1.html ← b.md', '2.html ← a.md'],
  ],
  [
    "beside a person's post that has all of its text, and more",
    { 'a.md': source('Report', BRIDGES), 'b.md': source('Report', MAY, 'ai: false') },
    { '1.html': postPage('Report', MAY), '2.html': postPage('Report', BRIDGES) },
    ['2.html ← a.md'],
  ],
  [
    'beside its very copy, by its path',
    { 'v1/guide.md': source('Guide', MAY, ''), 'v2/guide.md': source('Guide', MAY) },
    {
      'v1/guide/index.html': postPage('Guide', MAY),
      'v2/guide/index.html': postPage('Guide', MAY),
    },
    ['v2/guide/index.html ← v2/guide.md'],
  ],
  [
    'with its copies for print and under another language',
    { 'a.md': source('Bridges', BRIDGES) },
    {
      'a/index.html': postPage('Bridges', BRIDGES),
      'fr/a/index.html': postPage('Bridges', BRIDGES),
      'de/a/index.html': postPage('Bridges', BRIDGES.replaceAll('point 1', 'Punkt 1')),
      'print/7.html': postPage(
        'Bridges',
        BRIDGES,
        '<link rel="canonical" href="https://blog.example/base/a/">',
      ),
    },
    ['a/index.html ← a.md', 'fr/a/index.html ← a.md', 'print/7.html ← a.md'],
  ],
  ...[
    'Yes.',
    'It cost 41 million.',
    '桥。',
    'สะพานนี้สร้างด้วยเหล็กกล้า',
    'الجسر مصنوع من الفولاذ',
    'पुल इस्पात से बना है',
    '다리는 강철로 만들어졌다',
  ].map((text) => [
    `whose whole text is ${text}`,
    { 'a.md': source('Note', text) },
    {
      'n/1.html': postPage('Note', text),
      'n/2.html': postPage('Note', 'Other words.'),
      'index.html': listPage('Home', ['Note', text, 'n/1.html']),
    },
    ['n/1.html ← a.md'],
  ]),
  [
    'with no title',
    { 'a.md': source(null, BRIDGES) },
    { 'n/1.html': page('', `<p>${BRIDGES}`), 'index.html': page('', `<p>${BRIDGES}`) },
    ['n/1.html ← a.md'],
  ],
  [
    'with a picture and no text',
    { 'harbour.md': source('Harbour', '![](harbour-at-dawn.jpg)') },
    {
      '2026/harbour.html': postPage('Harbour', '<img src="/i/harbour-at-dawn.jpg">'),
      'tags/harbour.html': page('Harbour', '<h1>Harbour</h1>'),
    },
    ['2026/harbour.html ← harbour.md'],
  ],
  [
    'with a picture and no title',
    { 'harbour.md': source(null, '![](harbour-at-dawn.jpg)') },
    {
      '2026/harbour.html': page('', '<img src="/i/harbour-at-dawn.jpg">'),
      'tags/harbour.html': page('Harbour', '<h1>Harbour</h1>'),
    },
    ['2026/harbour.html ← harbour.md'],
  ],
  [
    'with no word in its title or its text',
    { 'party.md': source('🎉', '🎉🎉') },
    { 'party/index.html': postPage('🎉', '🎉🎉') },
    ['party/index.html ← party.md'],
  ],
  [
    'that is mostly a comment, which opens inside a paragraph',
    {
      'a.md': source(
        'Note',
        `It holds. {% comment %}${TUNNELS}\n\n{{ x }}${BRIDGES}{% endcomment %}`,
      ),
    },
    { 'x.html': postPage('Note', 'It holds.') },
    ['x.html ← a.md'],
  ],
  [
    'whose page has been altered, beside an empty section of the same name',
    { 'cost.md': source('Cost', MAY), 'tags/cost/_index.md': source('Cost', '', '') },
    { '2026/cost.html': postPage('Cost', JUNE), 'tags/cost/index.html': page('Cost', '') },
    ['2026/cost.html ← cost.md'],
  ],
  [
    'that is the front page',
    { '_index.md': source('Welcome', BRIDGES) },
    { 'index.html': page('', `<p>${BRIDGES}`) },
    ['index.html ← _index.md'],
  ],
  [
    'whose page has been altered',
    { 'a.md': source('Cost', MAY) },
    { 'x.html': postPage('Cost', JUNE) },
    ['x.html ← a.md'],
  ],
] as [string, object, object, string[]][])(
  'it finds the page of a post %s',
  async (_, posts, built, labelled) => {
    expect((await into(blogWith(posts, built))).labelled).toEqual(labelled);
  },
);

test('200 posts from one template each get their own page', async () => {
  const all = Array.from(
    { length: 200 },
    (_, n) => [n, `${BRIDGES} The count was ${1000 + n} today.`] as const,
  );
  const { labelled } = await into(
    blogWith(
      Object.fromEntries(all.map(([n, text]) => [`d${n}.md`, source('Digest', text)])),
      Object.fromEntries(all.map(([n, text]) => [`p${n}.html`, postPage('Digest', text)])),
    ),
  );
  expect(labelled).toEqual(all.map(([n]) => `p${n}.html ← d${n}.md`).sort());
});

const SECRET = source('Merger plan', TUNNELS);

test.each([
  ['has no page', {}, {}],
  ['is only on a list', {}, { 'index.html': listPage('Home', ['Plan', TUNNELS, '']) }],
  [
    'has a page that asks for a password',
    {},
    { 'plan/index.html': postPage('Plan', 'Enter the password.') },
  ],
  [
    'has a page that hides it until then',
    {},
    { 'plan/index.html': page('Plan', `<div style="display: none"><p>${TUNNELS}</div>`) },
  ],
  [
    'has a page with its first lines only',
    {},
    { 'plan/index.html': postPage('Plan', textOn('tunnels', 1).slice(0, 12)) },
  ],
  [
    "is a draft of a person's published post",
    { 'old.md': source('Plan', TUNNELS.replace('point 3', 'point three'), '') },
    { 'x.html': postPage('Plan', TUNNELS.replace('point 3', 'point three')) },
  ],
  ...[
    ['terms.md', '', 'terms/index.html'],
    ['terms/index.md', 'Read these with care. ', 'terms/index.html'],
    ['terms.md', '', '7.html'],
  ].map(([path, lead, at]): [string, object, object] => [
    `rewrites the text that a shortcode in ${path} puts on ${at}`,
    { [path]: source('Plan', `${lead}{{< terms >}}`, '') },
    { [at]: postPage('Plan', lead + TUNNELS.replace('point 3', 'point three')) },
  ]),
])('nothing is published of a post that %s', async (_, others, built) => {
  for (const flags of [
    ['--into', 'public'],
    ['--out', 'public/audit'],
  ]) {
    const posts = {
      'plan.md': SECRET.replace('Merger plan', 'Plan').replace(
        'ai: true',
        'ai: true\ndescription: hunter2',
      ),
      ...others,
    };
    const { files, entries, labelled, stdout, stderr } = await into(
      blogWith(posts, { '404.html': page('Lost', ''), ...built }),
      flags,
    );
    expect([
      entries,
      labelled,
      Object.keys(files).filter((path) => /^audit.(content|verify)/.test(path)),
    ]).toEqual([[], [], []]);
    expect(Object.values(files).join()).not.toContain('hunter2');
    expect(stdout + stderr).toContain('"content/plan.md"');
  }
});

test("a draft does not take a person's page whose shortcode has its very text", async () => {
  const { labelled, entries } = await into(
    blogWith(
      {
        'terms.md': source('Terms', '{{< terms >}}', ''),
        'next.md': source('Terms', TUNNELS, 'ai: true\ndraft: true'),
      },
      { 'terms/index.html': postPage('Terms', TUNNELS) },
    ),
  );
  expect([labelled, entries]).toEqual([[], []]);
});

test('where it cannot tell, it says so, and the line that it offers settles it', async () => {
  const posts = { 'a.md': source('Report', MAY), 'b.md': source('Report', MAY, '') };
  const built = {
    '1/index.html': postPage('Report', MAY),
    '2/index.html': postPage('Report', MAY),
  };
  const unsure = await into(blogWith(posts, built));
  expect([unsure.labelled, unsure.entries]).toEqual([[], []]);
  const [, line] = /as in pages: (.*)/.exec(unsure.stderr)!;
  expect((await into(blogWith(posts, built, { pages: JSON.parse(line) }))).labelled).toEqual([
    '1/index.html ← a.md',
  ]);

  const wrong = await into(
    blogWith(
      posts,
      { ...built, '3.html': postPage('Other', TUNNELS) },
      { pages: { 'content/a.md': '/3.html' } },
    ),
  );
  expect([wrong.labelled, wrong.stderr]).toEqual([
    [],
    expect.stringContaining('no such page shows its text'),
  ]);
});
