import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '../harness/scratch.js';
import { blogWith, into, postPage, published, source, textOn } from './pages.js';

const TEXT = textOn('bees');
const FLAG = 'ai: {use: translated, model: PRIVATE}\nlang: zh';
const feedOf = (...items: string[]) =>
  `<rss><channel>${items.map((item) => `<item>${item}<description>Text</description></item>`).join('')}</channel></rss>`;
const BUILT = {
  'a.html': postPage('Bees', TEXT),
  'feed.xml': feedOf('<title>Bees</title><link>/a.html</link>'),
};

test.each([
  ['deleted', { 'content/a.md': null }, []],
  [
    'deleted, and a person writes another under its name',
    { 'content/a.md': source('Bees', textOn('wasps'), 'ai: false') },
    [],
  ],
  [
    'rewritten and taken back',
    { 'content/a.md': source('Bees', textOn('wasps'), 'ai: true\ndraft: true') },
    [],
  ],
  ['taken back and unflagged', { 'content/a.md': source('Bees', TEXT, 'draft: true') }, []],
  [
    'moved to another address',
    {
      'content/a.md': null,
      'content/b.md': source('Bees', TEXT),
      'public/b.html': postPage('Bees', TEXT),
    },
    ['b.html ← b.md'],
  ],
])('the old page of a post that is %s keeps a bare label', async (_, change, others) => {
  const cwd = blogWith({ 'a.md': source('Bees', TEXT, FLAG) }, BUILT);
  expect((await into(cwd)).files['a.html']).toContain('PRIVATE');
  writeFiles(cwd, change);
  const { labelled, files, stderr, entries } = await into(cwd);
  expect([labelled, entries.length]).toEqual([['a.html ← ', ...others], others.length]);
  expect(stderr).toMatch(/left from an earlier build.*"a.html".*delete the built folder/);
  for (const name of Object.keys(BUILT)) {
    expect(files[name].match(/lang="zh"[^>]*data-ai-use="translated"/g)).toHaveLength(1);
    expect(files[name]).not.toMatch(/PRIVATE|verify\//);
  }
  expect((await into(cwd)).files).toMatchObject({ 'a.html': files['a.html'] });
});

test('a page that is built anew, or is no longer flagged, is not taken for a left-over', async () => {
  for (const change of [
    { 'content/a.md': source('Bees', TEXT, 'ai: false') },
    { 'content/a.md': null, 'content/b.md': source('Bees', TEXT, '') },
    { 'content/a.md': null, 'public/a.html': BUILT['a.html'] },
  ]) {
    const cwd = blogWith({ 'a.md': source('Bees', TEXT) }, { 'a.html': BUILT['a.html'] });
    await into(cwd);
    writeFiles(cwd, change);
    const { files, stderr } = await into(cwd);
    expect([files['a.html'], stderr]).toEqual([BUILT['a.html'], '']);
  }
});

test.each([
  ['has no address', '<title>Bees</title>', true],
  ['has only an id that is none', '<title>Bees</title><guid>urn:uuid:7</guid>', true],
  ['links to another site', '<title>Bees</title><link>https://else.example/x</link>', true],
  ['is another page of the site', '<title>Bees</title><link>/re.html</link>', false],
  ["links to a person's page", '<title>Bees</title><link>/wasps.html</link>', true],
  ['has another title', '<title>Bees again</title>', false],
  ['has no title', '', false],
])(
  "a feed's item that %s gets no label, and is named if it may be the post",
  async (_, item, is) => {
    const built = {
      ...BUILT,
      're.html': postPage('Bees', 'No.'),
      'wasps.html': postPage('Wasps', 'No.'),
      'feed.xml': feedOf(item),
    };
    const { files, stderr } = await into(blogWith({ 'a.md': source('Bees', TEXT) }, built));
    expect(files['feed.xml']).toBe(built['feed.xml']);
    expect(stderr).toEqual(is ? expect.stringMatching(/"feed.xml".*"content\/a.md".*id or/) : '');
  },
);

test.each([
  ['a line', 'a.md', source('Bees', `${TEXT}\n\nPRIVATE: we sue.`)],
  ['a model', 'a.md', source('Bees', TEXT, 'ai: {model: PRIVATE}\npermalink: false')],
  ['a prompt and a new place', 'later/a.md', source('Bees', TEXT, 'ai: {prompt: PRIVATE}')],
])(
  '%s stays back when a post is taken back in a way that we do not know',
  async (_, path, text) => {
    const cwd = blogWith({ 'a.md': source('Bees', TEXT) }, BUILT);
    await into(cwd);
    writeFiles(cwd, { 'content/a.md': null, [`content/${path}`]: text });
    for (const time of [1e9, 4e9]) {
      utimesSync(join(cwd, 'public/a.html'), time, time);
      const { labelled, files, stdout, stderr } = await into(cwd);
      expect([labelled, stderr]).toEqual([['a.html ← '], expect.stringContaining('earlier build')]);
      expect(stdout).toContain('wrote 0 verify pages');
      expect(published({ files }) + stderr).not.toContain('PRIVATE');
    }
    writeFiles(cwd, {
      'content/later/a.md': null,
      'content/a.md': source('Bees', TEXT),
      'public/a.html': BUILT['a.html'],
    });
    expect(await into(cwd)).toMatchObject({ labelled: ['a.html ← a.md'], stderr: '' });
  },
);

test.each([
  ['its text', source('About', TEXT, `${FLAG}\npublished: false`)],
  ['some of its text', source('About', textOn('bees', 8), `${FLAG}\ndate: 2999-01-01`)],
  ['other words, and no mark that we know', source('About', `${TEXT} Nobody knows yet.`, FLAG)],
])(
  "a draft with %s does not take a person's page from outside the content folder",
  async (_, draft) => {
    const cwd = blogWith({ 'about.md': draft }, { 'about/index.html': postPage('About', TEXT) });
    writeFiles(cwd, { 'about.md': source('About', TEXT, '') });
    const { labelled, files } = await into(cwd);
    expect(labelled).toEqual([]);
    expect(published({ files })).not.toContain('PRIVATE');
  },
);

test('a copy of a post, or of its page, outside the content folder does not cost it its label', async () => {
  const post = source('Bees', `${TEXT} {{< hive >}} They do sting.`);
  const built = postPage('Bees', `${TEXT} They may sting.`);
  const cwd = blogWith({ 'a.md': post }, { 'a.html': built });
  writeFiles(cwd, {
    'a.md': source('Bees', `${TEXT} {{< hive >}} They do sting.`, ''),
    'build/a.html': built,
  });
  expect((await into(cwd)).labelled).toEqual(['a.html ← a.md']);
});

test('the run names a second page of a post that it does not label', async () => {
  const { stdout, stderr, labelled } = await into(
    blogWith(
      { 'a.md': source('Bees', TEXT) },
      { 'a.html': BUILT['a.html'], 'old.html': BUILT['a.html'] },
    ),
  );
  expect([labelled, stderr]).toEqual([['a.html ← a.md'], '']);
  expect(stdout).toMatch(/no label.*"old.html"/);
});

test('a page that the config gives a draft may be absent', async () => {
  const draft = { '_drafts/a.md': source('Bees', TEXT) };
  const pages = { 'content/_drafts/a.md': 'a/' };
  expect((await into(blogWith(draft, { 'b.html': postPage('B', 'No.') }, { pages }))).stderr).toBe(
    '',
  );
});

test.each([
  [
    'is deleted with its page',
    { 'content/a.md': null, 'public/a.html': null, 'public/b.html': 'B' },
  ],
  [
    'is written anew by a person',
    { 'content/a.md': source('Bees', 'No.', ''), 'public/a.html': postPage('Bees', 'No.') },
  ],
])('a feed that was not built anew keeps the label of a post that %s', async (_, change) => {
  const feeds = {
    'feed.xml': BUILT['feed.xml'],
    'feed.json': JSON.stringify({
      version: 'https://jsonfeed.org/version/1.1',
      items: [{ url: '/a.html', content_html: 'On bees', summary: 'Bees' }],
    }),
  };
  const cwd = blogWith({ 'a.md': source('Bees', TEXT) }, { ...BUILT, ...feeds });
  const before = await into(cwd);
  writeFiles(cwd, change);
  for (let run = 0; run < 2; run++) {
    const { files, stderr } = await into(cwd);
    expect(stderr).toMatch(/earlier build.*"feed.json".*"feed.xml".*delete the built folder/);
    for (const name of Object.keys(feeds))
      expect(files[name]).toBe(
        before.files[name].replaceAll(`verify/${before.entries[0].id}/`, ''),
      );
  }
});
