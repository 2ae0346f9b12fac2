import { readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { article } from '../harness/articles.js';
import { hostFolder } from '../harness/browser.js';
import { testOnRealParts } from '../harness/needs.js';
import { cli } from '../harness/process.js';
import { configWith } from '../harness/recorded.js';
import { readFiles, scratch, under, writeFiles } from '../harness/scratch.js';
import { blogWith, into, listPage, page, postPage, published, source, textOn } from './pages.js';

const TEXT = textOn('bees');
const BUILT = { 'a.html': postPage('Bees', TEXT) };
const setTime = (cwd: string, seconds: number) =>
  utimesSync(join(cwd, 'public/a.html'), seconds, seconds);

test.each([
  ['a paragraph', 'PRIVATE: we sue.'],
  ['a sentence of words that the page has', 'There is bees to point.'],
  ['a main heading', '# PRIVATE'],
  ['a line of code', '```\nPRIVATE\n```'],
  ['raw HTML', '<div>PRIVATE</div>'],
  ['a part that a shortcode locks', '{{% lock %}} PRIVATE {{% /lock %}}'],
  ['a locked address', '{{< lock >}}\nhttps://files.example/PRIVATE/a.pdf\n{{< /lock >}}'],
  ['a locked picture', '{% if site.members %}![](/PRIVATE.png){% endif %}'],
  ['a locked link', '<Members><a href="../PRIVATE/"><img></a></Members>'],
  ["a sentence in a shortcode's argument", '{{< lock text="The code is PRIVATE" >}}'],
])('a source with %s that its page lacks stays back, however new the page', async (_, more) => {
  const cwd = blogWith({ 'a.md': source('Bees', `${TEXT}\n\n${more}`) }, BUILT);
  for (let run = 0; run < 2; run++) {
    setTime(cwd, 4e9);
    const result = await into(cwd);
    expect(result.labelled).toEqual(['a.html ← a.md']);
    expect(result.stderr).toMatch(/"content\/a.md" is not published.* at line [78],/);
    expect(published(result) + result.stderr).not.toMatch(/PRIVATE|is bees to/);
  }
});

test("pictures and links in a shortcode may be renamed, and a shortcode's other arguments dropped", async () => {
  const gallery =
    '{{< gallery kind="PLAIN" title="Hives in May" >}}![](img/hive%20one.jpg) [](../wasps.md){{< /gallery >}}';
  const shown =
    '<img title="Hives in May" src="/i/hive%20one_hu12_300x0.webp"><a href="/wasps/"></a>';
  const { files, stderr } = await into(
    blogWith(
      { 'a.md': source('Bees', `${TEXT}\n\n${gallery}`) },
      { 'a.html': postPage('Bees', TEXT + shown) },
    ),
  );
  expect([files['audit/content/a.md/a.md'], stderr]).toEqual([expect.any(String), '']);
});

test('text that a theme hands to a script is on the page, and keeps no source back', async () => {
  const { files, stderr } = await into(
    blogWith(
      { 'a.md': source('Bees', `${TEXT}\n\n{{< chart >}}hives rise sharply{{< /chart >}}`) },
      { 'a.html': postPage('Bees', `${TEXT}<canvas data-chart="hives rise sharply"></canvas>`) },
    ),
  );
  expect([files['audit/content/a.md/a.md'], stderr]).toEqual([expect.any(String), '']);
});

test.each([
  ['a comment', source('Bees', `${TEXT}\n\n<!-- PRIVATE -->`)],
  ['a prompt', source('Bees', TEXT, 'ai: {prompt: PRIVATE, model: PRIVATE}')],
  ['a paragraph', source('Bees', `${TEXT}\n\nPRIVATE`, 'ai: {prompt: PRIVATE}')],
])('%s that is newer than the page stays back in every later run', async (_, text) => {
  const cwd = blogWith({ 'a.md': text }, BUILT);
  setTime(cwd, 1e9);
  for (const time of [undefined, undefined, 4e9]) {
    if (time) setTime(cwd, time);
    const result = await into(cwd);
    expect([result.labelled, result.stderr]).toEqual([
      ['a.html ← '],
      expect.stringContaining('earlier build'),
    ]);
    expect(published(result)).not.toContain('PRIVATE');
  }
});

test('labelling makes no page look newer, nor older than its post', async () => {
  const cwd = blogWith({ 'a.md': source('Bees', TEXT) }, BUILT);
  const timeOf = () => statSync(join(cwd, 'public/a.html')).mtimeMs;
  const before = timeOf();
  expect((await into(cwd)).labelled).toEqual(['a.html ← a.md']);
  expect(timeOf()).toBeGreaterThanOrEqual(before);
  expect(timeOf()).toBeCloseTo(before, 1);
});

test.each([
  ['was labelled for this very source', source('Bees', TEXT), 'a.md', true],
  [
    'is a copy of a finished page',
    postPage('Bees', TEXT, '<meta name="ai-disclosure" content="ai-autonomous">'),
    'a.html',
    false,
  ],
])('a page that %s may be older than its post', async (_, text, name, isLabelled) => {
  const cwd = blogWith({ [name]: text }, isLabelled ? BUILT : { 'a.html': text });
  if (isLabelled) await into(cwd);
  setTime(cwd, 1e9);
  const { entries, stderr } = await into(cwd);
  expect([entries.length, stderr]).toEqual([1, expect.not.stringContaining('earlier build')]);
});

test.each([
  'draft: true',
  'date: 2099-01-01',
  '_build: {render: never}',
  'build: {render: link}',
  'headless: true',
  'permalink: false',
  'password: PRIVATE',
])('with `%s`, a post that has a page is labelled, and the config publishes it', async (mark) => {
  const posts = { 'a.md': source('Bees', TEXT, `ai: {prompt: PRIVATE, model: PRIVATE}\n${mark}`) };
  const result = await into(blogWith(posts, BUILT));
  const link = /href="(audit\/verify\/[^"]+)"/.exec(result.files['a.html'])![1];
  expect(result.files[`${link}index.html`]).toContain('were not published');
  expect(published(result) + result.stderr).not.toContain('PRIVATE');

  const pages = JSON.parse(/as in pages: (.*)/.exec(result.stderr)![1]);
  const { files, labelled } = await into(blogWith(posts, BUILT, { pages }));
  expect([labelled, files['audit/content/a.md/ai-audit.json']]).toEqual([
    ['a.html ← a.md'],
    expect.stringContaining('PRIVATE'),
  ]);
  expect('audit/content/a.md/a.md' in files).toBe(!mark.startsWith('password'));
});

test('`verify URL` has no answer for a post that is kept back, and says why', async () => {
  const cwd = blogWith({ 'a.md': source('Bees', TEXT, 'ai: true\ndraft: true') }, BUILT);
  await into(cwd);
  const { url } = await hostFolder(join(cwd, 'public'));
  const { stdout } = await cli(['verify', '--json', `${url}a.html`], { cwd });
  expect([JSON.parse(stdout).verdict, stdout]).toEqual([
    'INCONCLUSIVE',
    expect.stringContaining('publishes neither the source nor the manifest'),
  ]);
});

const TAG_PAGE = listPage('Bees', ['Notes on bees', `Coming soon. ${TEXT}`, '/hive/']).replace(
  '</nav>',
  '</nav><h1>Bees</h1><ol><li>Bees</li></ol><p><a href="/hive/">Read more</a></p>',
);

test.each(['Bees', 'Bees.\n\n## Bees', 'Notes on bees', 'Coming soon.', 'Read more', ''])(
  "a stub that says %j does not take its tag's page",
  async (stub) => {
    for (const mark of ['draft: true', 'stage: not yet']) {
      const result = await into(
        blogWith(
          {
            'posts/bees.md': source('Bees', stub, `ai: {prompt: PRIVATE}\n${mark}`),
            'hive.md': source('Notes on bees', `Coming soon. ${TEXT}`, ''),
          },
          { 'tags/bees/index.html': TAG_PAGE, 'hive/index.html': postPage('Notes on bees', TEXT) },
        ),
      );
      expect([result.labelled, published(result).includes('PRIVATE')]).toEqual([[], false]);
    }
  },
);

test("a draft with no text does not take a section's page", async () => {
  const { labelled } = await into(
    blogWith(
      { 'posts/_index.md': source('Posts', '', 'ai: true\ndraft: true') },
      { 'posts/index.html': page('Posts', '<h1>Posts</h1>') },
    ),
  );
  expect(labelled).toEqual([]);
});

test("a brief post gets its own page, and not its tag's", async () => {
  const { labelled } = await into(
    blogWith(
      { 'posts/bees.md': source('Bees', 'Coming [soon](/hive/).') },
      {
        'tags/bees/index.html': TAG_PAGE,
        'hive/index.html': page('Hive', ''),
        '7.html': postPage('Bees', 'Coming <a href="/hive/">soon</a>.'),
      },
    ),
  );
  expect(labelled).toEqual(['7.html ← posts/bees.md']);
});

test.each(['', 'Rust'])(
  "a stub that says %j does not take a tag's page at its own path",
  async (stub) => {
    const result = await into(
      blogWith(
        { 'rust.md': source('Rust', stub, 'ai: {prompt: PRIVATE}') },
        { 'rust/index.html': page('Rust', '<h1>Rust</h1><a href="/a/">A post</a>') },
      ),
    );
    expect([result.labelled, result.stderr]).toEqual([[], expect.stringContaining('pages:')]);
    expect(published(result)).not.toContain('PRIVATE');
  },
);

test("the line for a translation that is still a copy names its own language's page", async () => {
  const { stderr } = await into(
    blogWith(
      { 'b.md': source('Bees', TEXT, ''), 'b.zh.md': source('Bees', TEXT) },
      { 'b/index.html': BUILT['a.html'], 'zh/b/index.html': BUILT['a.html'] },
    ),
  );
  expect(stderr).toMatch(/pages: \{ "content\/b.zh.md": "zh\/b" \}/);
});

const authored = (name: string, options = {}) =>
  article(`posts/${name}`, { page: source('Bees', TEXT), ...options }).files;
const authorsBlog = (files, built) =>
  scratch({ ...configWith({ manifests: 'author' }), ...files, ...under('public', built) });

test.each([
  ['is moved', () => ({ 'content/posts': null, ...authored('PRIVATE.md') })],
  [
    'gets a note in its manifest',
    () => authored('a.md', { edit: (m) => (m.generation.reproducibility_note = 'PRIVATE') }),
  ],
])('nothing new is published of a post that %s behind its labelled page', async (_, change) => {
  const cwd = authorsBlog(authored('a.md'), BUILT);
  expect((await into(cwd)).entries).toHaveLength(1);
  writeFiles(cwd, change());
  setTime(cwd, 4e9);
  expect(published(await into(cwd))).not.toContain('PRIVATE');
});

test('a page gets no title from a manifest that is out of date', async () => {
  const stale = authored('a.md', { edit: (m) => (m.article.title = 'PRIVATE') });
  expect((await into(authorsBlog(stale, BUILT))).files['a.html']).toContain('"headline":"Bees"');
});

test('a post that is dated ahead on disk is no newer than the build that followed it', async () => {
  const cwd = blogWith({ 'a.md': source('Bees', TEXT) }, {});
  utimesSync(join(cwd, 'content/a.md'), 4e9, 4e9);
  expect((await into(writeFiles(cwd, under('public', BUILT)))).entries).toHaveLength(1);
});

test.each([
  ['copies another', '', { 'bees/a.csv': '1' }, ['a.csv']],
  ['copies the manifest', '', { 'bees/ai-audit.json': '{}' }, []],
  ['is told to copy none', '_build: {publishResources: false}', {}, []],
  ['copies none unasked', '', {}, ['a.csv', 'outline.txt']],
])("of a bundle's files, where the generator %s", async (_, matter, copied, served) => {
  const bundle = authored('bees', {
    page: source('Bees', TEXT, `ai: true\n${matter}`),
    content: 'index.md',
    assets: { 'a.csv': '1', 'outline.txt': '2' },
  });
  const { files } = await into(
    authorsBlog(bundle, { 'bees/index.html': BUILT['a.html'], ...copied }),
  );
  const names = Object.keys(files).flatMap((path) => /^audit.*bees\/(.*)/.exec(path)?.[1] ?? []);
  expect(names.sort()).toEqual([...served, 'ai-audit.json', 'index.md'].sort());
});

test('a build that shows the manifest of a draft as a post is refused', async () => {
  const draft = authored('a.md', { page: source('Bees', TEXT, 'ai: true\npublished: false') });
  const shown = page('Home', `<p>${draft['content/posts/a.md.ai-audit/ai-audit.json']}</p>`);
  const { code, stderr } = await into(authorsBlog(draft, { 'index.html': shown }));
  expect([code, stderr]).toEqual([2, expect.stringMatching(/"index.html"[^]*skip_render/)]);
});

test("a theme's label from before a post lost its flag is named", async () => {
  const cwd = blogWith({ 'a.md': source('Bees', TEXT) }, {});
  await cli(['labels', '--offline', '--out', 'labels.json', '--site-url', '/audit/'], { cwd });
  const { label } = JSON.parse(String(readFiles(cwd)['labels.json']))['content/a.md'];
  writeFiles(cwd, {
    'content/a.md': source('Bees', TEXT, 'ai: false'),
    'public/a.html': page('Bees', `${label}<p>${TEXT}</p>`),
  });
  expect((await into(cwd)).stderr).toMatch(/"a.html".*ai-audit labels/);
});

test.each([
  [['--into', 'public'], 'public/.audit'],
  [['--out', 'public/audit'], 'public/.audit'],
  [['--out', 'public'], '.public'],
])('site %j removes what a killed run has left', async (flags, prefix) => {
  const isAlone = prefix === '.public';
  const cwd = blogWith({ 'a.md': source('Bees', TEXT) }, isAlone ? {} : BUILT);
  writeFiles(cwd, {
    [`${prefix}.7.new/content/b.html`]: postPage('Bees', `${TEXT} hunter2`),
    [`${prefix}.${process.pid}.old/content/b.md`]: 'hunter2',
    [`${prefix}.notes/mine`]: '',
    ...(!isAlone && { 'public/x/.index.html.7.tmp': 'hunter2', 'public/.mine.tmp': '' }),
  });
  const result = await into(cwd, flags);
  expect(result.stdout).toContain('(1 article');
  expect(JSON.stringify(result.files)).not.toContain('hunter2');
  const hidden = readdirSync(join(cwd, prefix, '..')).filter((name) => /^\.[amp]/.test(name));
  expect(hidden).toEqual(isAlone ? ['.public.notes'] : ['.audit.notes', '.mine.tmp']);
});

testOnRealParts('nothing stays of a run that is killed while it writes', async () => {
  const names = Array.from({ length: 200 }, (_, n) => `kind${n}`);
  const cwd = blogWith(
    Object.fromEntries(names.map((name) => [`${name}.md`, source(name, textOn(name))])),
    Object.fromEntries(names.map((name) => [`${name}.html`, postPage(name, textOn(name))])),
  );
  const leftOver = () => readdirSync(join(cwd, 'public')).filter((name) => name.startsWith('.'));
  await cli(['site', '--offline', '--into', 'public'], {
    cwd,
    onStart(child) {
      const watch = setInterval(() => {
        if (leftOver().some((name) => name.endsWith('.new'))) child.kill('SIGKILL');
      }, 1);
      child.on('exit', () => clearInterval(watch));
    },
  });
  expect(leftOver()).not.toEqual([]);
  expect([(await into(cwd)).entries.length, leftOver()]).toEqual([200, []]);
});
