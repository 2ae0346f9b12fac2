import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readMarkdown } from '../../src/pages/loads/markdown-loads.js';
import { article } from '../harness/articles.js';
import { verifyInMemory } from '../harness/in-memory.js';
import { checkIn, said } from '../harness/reports.js';
import { CONFIG } from '../harness/world.js';

const X = 'https://cdn.example/x';
const FENCE = '```';

async function judged(text: string, content = 'index.md') {
  const page = `${text}\n\n[b]: ${X}\n`;
  const { files } = article('finance/a', { page, content, assets: { 'a_1.png': '' } });
  const { report } = await verifyInMemory({ ...files, [CONFIG]: 'layout: mixed' });
  return said(checkIn(report, 'resources_pinned'));
}
const NAMED = expect.stringMatching(/^warn: .*cdn\.example/);
const PASSED = expect.stringMatching(/^pass/);

// Jekyll, MkDocs, Hugo or MDX reads the Markdown in each of these.
describe.each([
  '<div markdown="1">\n@\n</div>',
  '<p markdown="span">@</p>',
  '<details>\n<summary>More</summary>\n@\n</details>',
  '<table><tr><td markdown="1">\n@\n</td></tr></table>',
  '<div>a</div>\n@',
  '<!-- a --> @',
  '<Note>\n@\n</Note>',
  '<div>\n{{< markdown >}}\n@\n{{< /markdown >}}\n</div>',
  '> - <div markdown="1">@</div>',
])('in %j', (around) => {
  test.each(['index.md', 'index.mdx'])(
    'of %s, an image loads and a sample does not',
    async (name) => {
      for (const image of [
        '![a][b]',
        '![b]',
        `![a [c] d](${X})`,
        `![a\nc](<${X}>)`,
        `![a](${X} y.png)`,
      ])
        expect([image, await judged(around.replace('@', image), name)]).toEqual([image, NAMED]);
      for (const text of ['`![a][b]`', `\`![a](${X})\``, `\\![a](${X})`, '[a][b] ![a](<a_1.png>)'])
        expect([text, await judged(around.replace('@', text), name)]).toEqual([text, PASSED]);
    },
  );
});

test.each([
  `<div markdown="1">\n![a][c]\n[c]: ${X}\n</div>`,
  `<div>\n  <div markdown="1">\n\n    ![a][b]\n\n  </div>\n</div>`,
  `<div markdown="1">\n${FENCE}\na\n\nb\n${FENCE}\n</div>\n\n![a][b]`,
  `<div markdown="1">\n\`<pre>\` and \`<!--\` ![a][b] \`-->\`\n</div>`,
  `<div markdown="1">\n<pre>a</pre> ![a][b]\n</div>`,
  `![a][c]\n\n[c]: a_1.png\n[c]: ${X}`,
  `<Card body="![a](${X})" />`,
  // CommonMark does not read the fence, and so loads what is in it.
  `<div>\n${FENCE}\n<img src="${X}">\n${FENCE}\n</div>`,
])('%j loads', async (text) => expect(await judged(text)).toEqual(NAMED));

test('a definition may hold a template', async () =>
  expect(await judged('![a][c]\n\n[c]: {{ site.url }}/a.png')).toMatch(/^warn: .*site\.url/));

test.each([
  `<div markdown="1">\n${FENCE}\n![a](${X})\n${FENCE}\n</div>`,
  `<details>\n<summary>More</summary>\n\n${FENCE}html\n<img src="${X}">\n\n![a][b]\n${FENCE}\n</details>`,
  `<pre><code><b>Try</b>\n\n![a](${X})\n</code></pre>`,
  `<div><pre>![a](${X})</pre> <code>![a][b]</code></div>`,
  `<textarea>\n\n![a](${X})\n</textarea>`,
  `<div><style>p { background: url("a_1.png") }</style></div>`,
  `<!--\n\n![a][b]\n\n-->`,
  `<div title="![a](${X})">a</div>`,
  `<div>a</div>\n\n    ![a][b]\n\n${FENCE}\n<div markdown="1">\n${FENCE}`,
  `<div>\n![a][c] ![a](a_1.png =20x)\n</div>\n\n[c]: a\\_1.png "A"\n\n${FENCE}\n[c]: ${X}\n${FENCE}`,
  `{% codeblock lang:html %}\n<img src="${X}">\n{% endcodeblock %}`,
])('%j loads nothing', async (text) => expect(await judged(text)).toEqual(PASSED));

test.each([
  ['<pre>\n![a][b]\n</pre>', NAMED],
  [`<iframe {...size}\n\n  src="${X}" />`, NAMED],
  [`${FENCE}\n[b]: a_1.png\n${FENCE}\n\n![a][b]`, NAMED],
  [`<Tabs>\n    ${FENCE}\n    a\n    ${FENCE}\n    ![a][b]\n</Tabs>`, NAMED],
  [`<Tab>\n${FENCE}html\n<img src="${X}">\n${FENCE}\n</Tab>`, PASSED],
  [
    `<Tabs>\n  <Tab>\n    ${FENCE}html\n    <p>\n\n    <img src="${X}">\n    ${FENCE}\n  </Tab>\n</Tabs>`,
    PASSED,
  ],
])('in MDX, %j', async (text, outcome) => expect(await judged(text, 'index.mdx')).toEqual(outcome));

test('no mix of markup hides an image that stands before it, or throws', () => {
  const piece = fc.constantFrom(
    ...'<div>|</div>|<pre>|</pre>|<code>|<a |>|<!--|-->|```|`|\n|\n\n|    |- |> |[|](|)|![|[c]: |\\'.split(
      '|',
    ),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20, size: 'max' }), fc.boolean(), (pieces, isMdx) => {
      const text = `<div markdown="1">\n![a][b]\n</div>\n\n[b]: ${X}\n\n${pieces.join('')}`;
      expect(readMarkdown(text, isMdx).pages.join()).toContain(`<img src="${X}"`);
    }),
    { numRuns: 1000 },
  );
});
