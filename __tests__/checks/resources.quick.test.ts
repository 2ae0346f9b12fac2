import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parsedTags } from '../../src/pages/loads/parsed-tags.js';
import { loadsOfTag } from '../../src/pages/loads/tag-loads.js';
import { skimTags } from '../../src/pages/loads/tags.js';
import { article } from '../harness/articles.js';
import { verifyInMemory } from '../harness/in-memory.js';
import { checkIn } from '../harness/reports.js';
import { CONFIG } from '../harness/world.js';

const X = 'https://cdn.example/x';
const SRI = `sha384-${'A'.repeat(64)}`;
const ASSETS = { 'a.png': '', 'img/图 b.png': '', 'a.js': '' };
const judged = async (page, assets = {}, options = {}, name = 'finance/a') => {
  const { files } = article(name, { page, assets: { ...ASSETS, ...assets }, ...options });
  return checkIn(
    (await verifyInMemory({ ...files, [CONFIG]: 'layout: mixed' })).report,
    'resources_pinned',
  );
};
const expectNamed = ({ status, message }, source = 'cdn.example') =>
  expect([status, message]).toEqual(['warn', expect.stringContaining(source)]);

test.each([
  `<script src="${X}"></script>`,
  `<SCRIPT/SRC=${X}></SCRIPT>`,
  `<script a='>'src = '//cdn.example/x'></script>`,
  `<script src="\\\\cdn.example\\x"></script>`,
  `<script src=" ht\ntps://cdn.example/x"></script>`,
  `<script src="https&colon;//cdn&#46;example/x"></script>`,
  `<script src="${X}" src="a.js"></script>`,
  `<script src="${X}" integrity=""></script>`,
  `<script src="${X}" integrity="md5-${'A'.repeat(64)}"></script>`,
  `<img src="${X}" integrity="${SRI}">`,
  `<script type=module>import a from "${X}"</script>`,
  `<script type=importmap>{"imports": {"a": "${X}"}}</script>`,
  `<link rel="Alternate StyleSheet" href="${X}?a=1&b=2">`,
  `<link rel=preload as=font href=${X}>`,
  `<link rel=preload as=image imagesrcset="a.png 1x, ${X} 2x">`,
  `<img srcset="a.png, ${X} 2x">`,
  `<picture><source srcset="${X}"></picture>`,
  `<image src=${X}>`,
  `<input type=image src=${X}>`,
  `<video poster=${X}></video>`,
  `<audio><source src=${X}></audio>`,
  `<iframe src=${X}></iframe>`,
  `<iframe srcdoc="&lt;img src=${X}>"></iframe>`,
  `<iframe src="data:text/html;base64,${btoa(`<img src=${X}>`)}"></iframe>`,
  `<object data=${X}></object>`,
  `<embed src=${X}>`,
  `<td background="${X}">`,
  `<base href="${X}/"><img src=a.png>`,
  `<meta http-equiv=Refresh content="0; URL='${X}'">`,
  `<p style="background: URL( '${X}' )">`,
  `<p style="background: \\75rl(${X})">`,
  `<style>@import "${X}";</style>`,
  `<style>@\\69mport/**/url(${X})</style>`,
  `<style>@font-face { src: local("a"), url("${X}") format("woff2") }</style>`,
  `<style>p { content: "/*"; background: image-set("${X}" 1x) }</style>`,
  `<link rel=stylesheet href="data:text/css,@import '${X}';">`,
  `<svg><image xlink:href="${X}"/></svg>`,
  `<svg><script href="${X}"/></svg>`,
  `<svg><rect fill="url(${X}#a)"/></svg>`,
  `<svg><image href="a.png"><set attributeName="href" to="${X}"/></image></svg>`,
  `<svg><style><img src=${X}></style></svg>`,
  `<noscript><img src=${X}></noscript>`,
  `<!--><img src=${X}>-->`,
  `<!-- --!><img src=${X}>`,
  `<script><!--<script></script><!--</script><img src=${X}>`,
  `<textarea><!--</textarea><img src=${X}>-->`,
  Buffer.from(`\ufeff<img src=${X}>`, 'utf16le'),
])('%s is named', async (page) => expectNamed(await judged(page)));

test.each([
  ['<img src="/logo.png">', 'outside the article'],
  ['<img src="../a/a.png">', 'outside the article'],
  ['<img src="%2e%2e/b/a.png">', 'outside the article'],
  ['<img src="A.png">', 'does not hash'],
])('%s is %s', async (page, where) => expectNamed(await judged(page), where));

test.each([
  `<a href="${X}">${X}</a><form action="${X}"></form><link rel=canonical href="${X}"><link rel="preconnect dns-prefetch" href="${X}">`,
  `<script src="${X}" integrity="${SRI}" crossorigin></script><link rel=stylesheet href="${X}" integrity="${SRI}">`,
  '<meta charset=utf-8><img src="./a.png?v=2#b" srcset="img/%E5%9B%BE%20b.png 2x"><img src="img/../img/图 b.png"><script src=a.js></script>',
  '<img src="data:image/png;base64,AAAA" srcset="data:image/png;base64,AA,AA 2x"><img src=""><svg><use href="#a"/><rect fill="url(#g)"/></svg>',
  `<!-- <img src=${X}> --><textarea><img src=${X}></textarea><script>"<img src=${X}>"</script><p title="<img src=${X}>">`,
  `<style>/* url(${X}) */ @namespace svg url(${X}); p { content: "url(${X})"; color: var(--a) }</style>`,
])('%s passes', async (page) => expect((await judged(page)).status).toBe('pass'));

test.each([
  ['css/a.css', `p { background: url(../a.png) } @import url(${X});`],
  [
    'a.svg',
    `<s:svg xmlns:s="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink"><s:image l:href="${X}"/></s:svg>`,
  ],
  ['a.svg', `<?xml-stylesheet href="${X}"?><svg/>`],
  ['a.svg', `<!DOCTYPE svg [<!ENTITY e "${X}">]><svg><image href="&e;"/></svg>`],
  ['a.svg', `<svg><style><![CDATA[@im]]><!-- -->port "${X}";</style></svg>`],
  ['more.html', `<img src=${X}>`],
  ['style.txt', `@import "${X}";`],
])("in the article's own %s: %s", async (name, text) => {
  const result = await judged('<link rel=stylesheet href=style.txt>', {
    'style.txt': '',
    [name]: text,
  });
  expectNamed(result);
  expect([result.location.file, result.more]).toEqual([`content/finance/a/${name}`, undefined]);
});

test('Markdown loads its images, and not its links or its code', async () => {
  const markdown = (page: string) => judged(page, {}, { content: 'index.md' });
  for (const page of [
    `![a](${X})`,
    `![a][b]\n\n[b]: <${X}>`,
    `<iframe src="${X}"></iframe>`,
    `{{< figure src="${X}" >}}`,
  ])
    expectNamed(await markdown(page));
  expect(
    (
      await markdown(
        `![a](a.png) ![b](<img/图 b.png>) [a](${X}) \`![a](${X})\`\n\n    <img src=${X}>`,
      )
    ).status,
  ).toBe('pass');
  expectNamed(await judged('![a](a.png)', {}, {}, 'posts/b.md'), 'outside the article');
  expect((await judged('![a](b.md.ai-audit/a.png)', {}, {}, 'posts/b.md')).status).toBe('pass');
});

test.each([
  ['![a]({{ site.baseurl }}/a.png)', 'outside the article'],
  ['![a]({{ "/a.png" | relative_url }})', 'outside the article'],
  [`Text[^1]\n\n[^1]: ![a](${X})`, X],
  [`<div markdown="1">\n![a](${X})\n</div>`, X],
  [`!!! note\n\n    ![a](${X})`, X],
  [`<Tabs>\n\n    ![a](${X})\n\n</Tabs>`, X],
  [`{{< figure\n  src="${X}"\n\n  caption="a {b}" >}}`, X],
  ['{{< youtube abc >}}', 'youtube'],
  ['{% gist 123 %}', 'gist'],
  [`{{< figure\n  src=\`${X}\`\n>}}`, X],
  [`{{< gallery images="${X}" >}}`, X],
  [`{% cloudinary ${X}.png %}`, X],
  [`<Gallery images={["${X}"]} />`, X],
  [`<Gallery items={[{ src: '${X}', alt: 'a' }]} />`, X],
  [`<div style={{backgroundImage: "url(${X})"}} />`, X],
  [`import Chart from "${X}"\n\n<Chart />`, X],
  [`\`\`\`ad-info\n![a](${X})\n\`\`\``, X],
  [`Text[^1]\n\n[^1]: A note.\n\n    ![a](${X})`, X],
  [`Text[^1]\n\n[^1]:\n\tA note.\n\n\t<img src="${X}">`, X],
  [`Text[^1]\n\n[^1]: A note.\n\n    ![a][b]\n\n[b]: ${X}`, X],
  [`> [^1]: A note.\n>\n>     ![a](${X})`, X],
  [`Term\n: Its meaning.\n\n    ![a](${X})`, X],
  [`??? tip "More"\n\n    === "One"\n\n        ![a](${X})`, X],
  [`<div markdown="1">\n\n    ![a](${X})\n\n</div>`, X],
  [`{% img left ${X} 200 %}`, X],
  [`{% iframe ${X} %}`, X],
  ['{% asset_img gone.png A chart %}', 'gone.png'],
  [`{% include figure.html image_path="${X}" alt="a" %}`, X],
  [`{{< lightbox src="${X}" >}}`, X],
  [`{{< video "${X}" >}}`, X],
  [`{{ resize_image(path="${X}", width=1) }}`, X],
  ['{{ youtube(id="abc") }}', 'youtube'],
  [`<Picture src="${X}" alt="a" />`, X],
  [`<img src={"${X}"} />`, X],
  [`::img{src="${X}"}`, X],
  [`A line.\n{: style="background: url(${X})"}`, X],
  [`![[${X}|200]]`, X],
  [`\`\`\`{figure} ${X}\nA caption\n\`\`\``, X],
  [`\`\`\`\`{note}\n\`\`\`{image} ${X}\n\`\`\`\n\`\`\`\``, X],
  [`\`\`\`{=html}\n<script src="${X}"></script>\n\`\`\``, X],
  [`--8<-- "${X}"`, X],
])("a generator's own Markdown is named: %s", async (page, source) =>
  expectNamed(await judged(page, {}, { content: 'index.md' }), source),
);

test('MDX has no indented code', async () =>
  expectNamed(await judged(`Text\n\n    ![a](${X})`, {}, { content: 'index.mdx' })));

test.each([
  `Text[^1]\n\n[^1]: A note.\n\nMore.\n\n    ![a](${X})`,
  `Text[^1]\n\n[^1]: A note.\n\n        ![a](${X})`,
  `[^1]: ![a](a.png)\n\n{{< figure src="a.png" link="${X}" caption="See ${X}" >}} ![[a.png]]`,
  `{{< button href="${X}" >}} {% link ${X} %} <Card url="${X}" /> {{ x }} {{ x | upcase }}`,
  `{{</* figure src="${X}" */>}} \`{% img ${X} %}\``,
  `\`\`\`\`md\n\`\`\`{image} ${X}\n\`\`\`\n<Picture src="${X}" />\n\`\`\`\``,
  `\`\`\`{r}\nx <- "![a](${X})"\n\`\`\``,
])("in a generator's own Markdown, a link or a sample loads nothing: %s", async (page) =>
  expect((await judged(page, {}, { content: 'index.md' })).status).toBe('pass'),
);

test('code samples and comments load nothing', async () => {
  const page = `{{< highlight html >}}\n<img src=${X}>\n{{< /highlight >}}\n\n{% highlight html %}\n<img src=${X}>\n{% endhighlight %}\n\n\`{{</* youtube a */>}}\`\n\n<script type=module>\n// taken from "${X}"\n</script>`;
  expect((await judged(page, {}, { content: 'index.md' })).status).toBe('pass');
});

test('what cannot be searched is a caveat, and never red', async () => {
  expectNamed(await judged(`<noscript><b></noscript>${'<div>'.repeat(600)}`), 'was not looked at');
  expectNamed(
    await judged('', { 'a.svg': '<!DOCTYPE svg [<!ENTITY e "<image/>">]><svg>&e;</svg>' }),
    'was not looked at',
  );
});

test('without a tree, it finds every load that the standard parser does', () => {
  const names =
    'svg math style script title textarea noscript iframe select template foreignObject desc p table xmp plaintext'.split(
      ' ',
    );
  const piece = fc.oneof(
    fc.nat(99).map((n) => `<img src=${n}>`),
    fc.constantFrom(...names.flatMap((name) => [`<${name}>`, `</${name}>`, `<${name}/>`])),
    fc.constantFrom(
      '<!--',
      '-->',
      '--!>',
      '<!',
      '<?',
      '<![CDATA[',
      ']]>',
      '<',
      '</',
      '>',
      '"',
      "'",
      '=',
      ' ',
      '/',
      '\0',
      '&',
      '<a b="',
      '<a b=',
      '</a b="',
      '<img ',
      ' src=y',
      'url(z)',
      '&#117;rl(e)',
    ),
  );
  const urlsOf = (tags) => tags.flatMap(loadsOfTag).map(({ url }) => url);
  let skimmed = 0;
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), (pieces) => {
      const tags = skimTags(pieces.join(''));
      if (!tags) return;
      skimmed++;
      expect(urlsOf(tags)).toEqual(expect.arrayContaining(urlsOf(parsedTags(pieces.join('')))));
    }),
    { numRuns: 3000 },
  );
  expect(skimmed).toBeGreaterThan(1000);
});
