import { expect, test } from '@jest/globals';
import { article } from '../harness/articles.js';
import { cli } from '../harness/process.js';
import { readFiles, scratch, under } from '../harness/scratch.js';
import { CONFIG } from '../harness/world.js';
import { blogWith, into, postPage, published, source, textOn } from './pages.js';

const FLAGS = {
  'human/index.md': '',
  'denied/index.md': 'ai: false',
  'cleared/index.md': 'ai: {use: "", model: ""}',
  'one.md': 'ai: true\ntodo: PRIVATE',
  'two/index.md': 'ai: assisted',
};
const nameOf = (path: string) => /^\w+/.exec(path)![0];

const siteWith = (folder: string, more = {}) =>
  scratch({
    ...more,
    ...under(
      folder,
      Object.fromEntries(
        Object.entries(FLAGS).map(([path, flag]) => [
          path,
          source(nameOf(path), textOn(nameOf(path)), flag),
        ]),
      ),
    ),
    ...Object.fromEntries(
      Object.keys(FLAGS)
        .map(nameOf)
        .map((name) => [`public/posts/${name}/index.html`, postPage(name, textOn(name))]),
    ),
  });

const saidIn = ({ files }) =>
  Object.entries<string>(files).flatMap(([path, html]) => {
    const words = /^posts/.test(path) && /class="ai-label".*?<strong>(.*?)</.exec(html)?.[1];
    return words ? `${path.split('/')[1]}: ${words}` : [];
  });
const FLAGGED = ['one: AI-generated', 'two: AI-assisted'];

test.each(['content/posts', '_posts', 'src/content/blog'])(
  'with no config, the flagged posts of %s are labelled, and the config that it asks for is enough',
  async (folder) => {
    const result = await into(siteWith(folder));
    expect([result.code, saidIn(result).sort(), result.entries.length]).toEqual([0, FLAGGED, 2]);
    expect(published(result)).not.toContain('PRIVATE');

    const lines = /with the lines `(.*?)` and `(.*?)`/.exec(result.stderr)!.slice(1);
    const told = await into(siteWith(folder, { [CONFIG]: lines.join('\n') }));
    expect([saidIn(told).sort(), told.stderr]).toEqual([FLAGGED, '']);
    expect(published(told)).toContain('todo: PRIVATE');
  },
);

test.each([
  ['no config, beside an article of a journal', article('finance/survey').files],
  ['a config that names no layout', { [CONFIG]: 'maintainers: [editor]' }],
  ["authors' manifests", { [CONFIG]: 'layout: mixed' }],
])('with %s, a post with neither flag nor manifest gets no label', async (_, more) => {
  const cwd = siteWith('content/posts', more);
  const result = await into(cwd);
  expect([saidIn(result).sort(), result.entries]).toEqual([FLAGGED, expect.any(Array)]);
  expect(JSON.stringify(result.entries)).not.toMatch(/human|denied|cleared/);
  expect(result.stderr).toContain('"content/posts/one.md"');

  await cli(['labels', '--offline', '--out', 'labels.json', '--site-url', '/audit/'], { cwd });
  const labels = Object.keys(JSON.parse(String(readFiles(cwd)['labels.json'])));
  expect(labels.filter((path) => path.includes('posts/'))).toEqual([
    'content/posts/one.md',
    'content/posts/two/index.md',
  ]);
});

test("with no config, a site of its own lists no person's post", async () => {
  const { entries, stderr } = await into(siteWith('content/posts'), ['--out', 'public/audit']);
  expect(entries.map(({ title }) => title)).toEqual(['one', 'two']);
  expect(stderr).toContain('manifests: bot');
});

test('a journal with no config keeps its own rules', async () => {
  const { files } = article('no-such-category/survey');
  const cwd = scratch(files);
  const { stdout, stderr } = await cli(['site', '--offline', '--out', 'out'], { cwd });
  expect([stdout, stderr]).toEqual([expect.stringContaining('1 failed'), '']);
});

test('a post whose flag cannot be read is named, and gets no label', async () => {
  const { labelled, entries, stderr } = await into(
    blogWith(
      { 'a.md': source('Bees', textOn('bees'), `data: ${'x'.repeat(2 ** 21)}`) },
      { 'a.html': postPage('Bees', textOn('bees')) },
    ),
  );
  expect([labelled, entries, stderr]).toEqual([[], [], expect.stringContaining('a.md')]);
});

test("a form that is only ticked as reviewed is a person's, and `verify` says so", async () => {
  const cwd = blogWith(
    { 'a.md': source('Bees', textOn('bees'), 'ai: {use: "", reviewed: true}') },
    {},
  );
  const { stdout } = await cli(['verify', '--offline'], { cwd });
  expect(stdout).toMatch(/a.md.*taken for a person's: its `use` is empty/);
});

test('an unknown field changes no label', async () => {
  const { files } = await into(
    blogWith(
      { 'a.md': source('Bees', textOn('bees'), 'ai: {model: m, tool: t}') },
      { 'a.html': postPage('Bees', textOn('bees')) },
    ),
  );
  expect(files['a.html']).toContain('<strong>AI-generated</strong>');
});
