import { expect, test } from '@jest/globals';
import { readMarkdown } from '../../src/pages/loads/markdown-loads.js';

const X = 'https://cdn.example.net/x.png';
const [IMAGE, FIGURE] = [`![a](${X})`, `{{< figure src="${X}" >}}`];
const fenced = (text: string) => `\`\`\`md\n${text}\n\`\`\``;
const isLoaded = (text: string) => {
  const { pages, loads } = readMarkdown(text);
  return (
    loads.length > 0 ||
    pages.some((page) => page.replace(/<!--.*?-->/g, '').includes(`<img src="${X}"`))
  );
};

test.each([
  fenced('{{< youtube abc >}}'),
  fenced(FIGURE),
  fenced(`<!-- ${FIGURE} -->`),
  `Type \`${FIGURE}\` there.`,
  `Type:\n\n    ${FIGURE}`,
  `\`\`\`\n${FIGURE}`,
  `{% raw %}\n${IMAGE}\n{% endraw %}`,
  `{% raw %}{% comment %}{% endraw %} ${IMAGE} {% raw %}{% endcomment %}{% endraw %}`,
  `\`{% comment %}\` ${IMAGE} \`{% endcomment %}\``,
  `{% comment %} a {% endcomment %} ${IMAGE} {% comment %} b {% endcomment %}`,
  `{% comment %}\n\n${IMAGE}`,
])('%j loads', (text) => expect(isLoaded(text)).toBe(true));

test.each([
  fenced('{{</* youtube abc */>}}'),
  fenced(`{{% figure src="${X}" %}}`),
  fenced(`{% include figure.html src="${X}" %}`),
  fenced(`{% raw %}${FIGURE}{% endraw %}`),
  `{% raw %}\n${fenced(FIGURE)}\n{% endraw %}`,
  `{% raw %}{% include figure.html src="${X}" %} {% youtube abc %}{% endraw %}`,
  `<!-- ${FIGURE} -->`,
  `{% comment %}\n${IMAGE}\n\n${FIGURE}\n{% endcomment %}`,
  `{%- comment -%}<img src="${X}">{%- endcomment -%}`,
])('%j loads nothing', (text) => expect(isLoaded(text)).toBe(false));
