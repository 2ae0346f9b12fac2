import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parse } from 'yaml';
import { collectLabels } from '../../src/flows/labels/collect-labels.js';
import { parseSiteUrl } from '../../src/flows/labels/site-url.js';
import { findElements, parseHtml, textOf } from '../../src/pages/html.js';
import { labelIn, withLabel } from '../../src/pages/label-in-page.js';
import { factsOfManifest, labelOf } from '../../src/pages/label.js';
import { article, json, RECEIPT, statementFor } from '../harness/articles.js';
import { publicationInMemory, verifyInMemory } from '../harness/in-memory.js';
import { checkIn } from '../harness/reports.js';
import { CONFIG } from '../harness/world.js';

const RULES = 'layout: mixed\neditor: {name: The desk, contact: desk@example.org}\n';
const labelsOf = async (files) =>
  (
    await collectLabels(
      await publicationInMemory({ [CONFIG]: RULES, ...files }),
      '/audit/',
      () => undefined,
    )
  ).labels;
const textIn = ({ label }) => labelIn(label)!.text;

function reviewed(name: string, options = {}) {
  const [[path, text]] = Object.entries(statementFor(article(name, options).manifest, RECEIPT));
  const statement = JSON.parse(text);
  statement.predicate.pull_request = {
    number: 1,
    author: 'author-a',
    head_commit: '1'.repeat(40),
    approved_by: ['editor'],
  };
  return article(name, {
    ...options,
    tamper: (m) => (m.verifier = RECEIPT),
    files: { [path]: json(statement) },
  });
}

test('a label is one line in the language of its article, with a link', async () => {
  const english = article('posts/a.md', { edit: (m) => (m.author.display_name = 'Author A') });
  const chinese = article('posts/b', {
    content: 'index.md',
    page: '---\nai: assisted\n---',
    edit: (m) => (m.article.language = 'zh-CN'),
  });
  const labels = await labelsOf({
    ...english.files,
    ...chinese.files,
    'content/hand.md': 'By hand',
  });
  expect(Object.entries(labels).map(([path, label]) => [path, textIn(label)])).toEqual([
    [
      'content/posts/a.md',
      'AI-generated, with model-1. Author A (@author-a) answers for it. Check this article',
    ],
    ['content/posts/b/index.md', '本文由 AI 辅助生成，模型为 model-1。责任人：@author-a。查验本文'],
  ]);
  expect(labelIn(labels['content/posts/a.md'].label)!.links).toEqual([
    `/audit/verify/${english.manifest.article.id}/`,
  ]);
  expect(labels['content/posts/a.md'].head).toMatch(
    /content="ai-generated".*schema.org\/TrainedAlgorithmicMediaDigitalSource/,
  );
  expect(labels['content/posts/b/index.md'].head).toMatch(
    /content="ai-assisted".*CompositeWithTrained/,
  );
});

test('reviewers and the editor are named only for the bytes that were approved', async () => {
  const { files } = reviewed('posts/a.md');
  expect(textIn((await labelsOf(files))['content/posts/a.md'])).toContain(
    'Reviewed by @editor. Editor: The desk (desk@example.org).',
  );
  const revised = article('posts/a.md', {
    page: 'Other',
    tamper: (m) => (m.verifier = RECEIPT),
  }).files;
  for (const change of [{ 'content/posts/a.md': 'Other' }, revised])
    expect(textIn((await labelsOf({ ...files, ...change }))['content/posts/a.md'])).not.toMatch(
      /Reviewed|Editor/,
    );
});

test('what fails is labelled too: a changed post, a broken manifest, and none', async () => {
  const labels = await labelsOf({
    ...article('posts/a.md', { files: { '../a.md': 'Changed' } }).files,
    ...article('posts/b', { files: { 'ai-audit.json': '{,' } }).files,
    'content/c.md': '---\nai: true\nlang: zh\n---',
  });
  expect(Object.values(labels).map(textIn)).toEqual([
    '本文由 AI 生成。查验本文',
    expect.stringContaining('model-1'),
    'AI-generated. Check this article',
  ]);
});

test("an author's words stay text in HTML, in a template and in a YAML reader", () => {
  const words = fc
    .array(
      fc.constantFrom(
        '<',
        '</script>',
        '<!--',
        '"',
        "'",
        '&',
        '{{',
        '{%',
        '\n',
        '\u0085',
        '\u202e',
        '\uffff',
        '跨',
        'a',
      ),
      { minLength: 1 },
    )
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(words, (text) => {
      const made = labelOf({
        disclosure: 'ai-generated',
        siteUrl: '/',
        title: text,
        model: text,
        displayName: text,
      });
      const page = parseHtml(made.head + made.label);
      expect(JSON.parse(textOf(findElements(page, 'script')[0])).headline).toBe(text);
      expect(made.label.replace(/<\/?(p|a|bdi)\b[^<>]*>/g, '')).not.toMatch(/[<>\n\u202e]/);
      expect(made.head + made.label).not.toMatch(/\{[{%]|[\u0085\uffff]/);
      expect(parse(JSON.stringify(made))).toEqual(made);
    }),
  );
});

const { manifest } = article('finance/a');
const LABEL = labelOf({
  ...factsOfManifest(manifest),
  language: 'zh',
  disclosure: 'ai-generated',
  siteUrl: '/',
});

test.each([
  [
    'a whole page',
    Buffer.from(
      '<!doctype html><html><head><meta charset="utf-8"></head>\r\n<body class=a><p>é</body></html>',
    ),
  ],
  ['one with no head or body tag', Buffer.from('<title>T</title><p>Text')],
  ['an empty one', Buffer.from('')],
  ['one that names <body> in a script', Buffer.from('<script>"</head><body>"</script><h1>Text')],
  ['GBK', Buffer.concat([Buffer.from('<meta charset=gbk><p>'), Buffer.from('bfe7c1b4', 'hex')])],
  ['UTF-16', Buffer.from('\ufeff<p>跨链', 'utf16le')],
])('a label goes once into %s, and changes nothing else', (_name, page) => {
  const labelled = withLabel(page, LABEL);
  const [head] = findElements(parseHtml(labelled), 'head');
  expect([labelIn(labelled)!.text, findElements(head, 'meta').at(-1)!.attrs[0].value]).toEqual([
    textIn(LABEL),
    'ai-disclosure',
  ]);
  expect(Buffer.from(withLabel(labelled, LABEL))).toEqual(Buffer.from(labelled));
  expect(Buffer.from(withLabel(labelled, { label: '', head: '' }))).toEqual(page);
});

test.each([
  ['<p>None', 'skip', 'fail'],
  [LABEL.label, 'pass', 'pass'],
  [`<!-- ${LABEL.label} -->`, 'skip', 'fail'],
  [`<template>${LABEL.label}</template>`, 'skip', 'fail'],
  [`<div hidden>${LABEL.label}</div>`, 'warn', 'fail'],
  [`<div style="display: none">${LABEL.label}</div>`, 'warn', 'fail'],
  [LABEL.label.replace('model-1', 'model-2'), 'warn', 'fail'],
  [LABEL.label.replace('@author-a', '@author-b'), 'warn', 'fail'],
  [LABEL.label.replace('verify/', 'verify/0'), 'warn', 'fail'],
])('label_present on %s is %s, and %s when required', async (page, plain, required) => {
  const { files } = article('finance/a', { page });
  const statusWith = async (config) =>
    checkIn((await verifyInMemory({ ...files, [CONFIG]: config })).report, 'label_present').status;
  expect([await statusWith(''), await statusWith('require: [label_present]')]).toEqual([
    plain,
    required,
  ]);
});

test('a required label does not block a source that a generator labels', async () => {
  const { files } = article('finance/a', { content: 'index.md' });
  const statusIn = async (layout) =>
    checkIn(
      (await verifyInMemory({ ...files, [CONFIG]: `layout: ${layout}\nrequire: [label_present]` }))
        .report,
      'label_present',
    ).status;
  expect([await statusIn('mixed'), await statusIn('strict')]).toEqual(['skip', 'fail']);
});

test("a site's address gets its slash, and is never a script or a secret", () => {
  expect(['https://a.example', 'https://a.example/b c', '/audit'].map(parseSiteUrl)).toEqual([
    'https://a.example/',
    'https://a.example/b%20c/',
    '/audit/',
  ]);
  for (const typed of ['javascript:a', '//a.example', 'https://u:p@a.example/', 'a.example', ''])
    expect(() => parseSiteUrl(typed)).toThrow('--site-url');
});
