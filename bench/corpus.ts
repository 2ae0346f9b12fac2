import { randomBytes } from 'node:crypto';
import { linkSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { article, type ArticleOptions } from '../__tests__/harness/articles.js';
import { scratch, writeFiles } from '../__tests__/harness/scratch.js';

const [PAGE_BYTES, IMAGE_BYTES] = [50_000, 550_000];
export const AUTHORS = 50;
const WORDS =
  'the margin of a company rose and capital came back 营业收入 同比增长 自由现金流'.split(' ');
const words = (length: number) =>
  Array.from(randomBytes(length), (byte) => WORDS[byte % WORDS.length]).join(' ');
const times = (length: number, make: (n: number) => string) =>
  Array.from({ length }, (_, n) => make(n)).join('\n');

const HEAD = `<meta charset="utf-8"><meta name="viewport" content="width=device-width">
${times(3, (n) => `<script src="https://cdn.example/npm/charts-${n}@4.4.0/dist/index.min.js"></script>`)}
<style>${times(90, (n) => `.c${n} { margin: 0 ${n}px; color: var(--ink); border: 1px solid rgba(0, 0, 0, 0.${n}); }`)}</style>`;
const row = (n: number) =>
  `<tr><th>${words(2)}</th>${times(4, (cell) => `<td class="c${n}"${cell === 0 ? ' style="text-align: right; color: var(--up)"' : ''}>${n * 37 + cell}.5%</td>`)}</tr>`;
const SECTIONS = Array.from(
  { length: 64 },
  (
    _,
    n,
  ) => `<div class="c${n}" style="padding: 8px 0"><h2>${words(4)}</h2>${times(4, () => `<p>${words(70)} <strong>${words(3)}</strong> ${words(70)}</p>`)}
<table><tbody>${times(4, row)}</tbody></table><ul>${times(4, () => `<li><span>${words(20)}</span></li>`)}</ul></div>`,
);
const CHARTS = `<script>${times(60, (n) => `for (let i = 0; i < ${n}; i++) draw("#chart-${n}", data[i] * 2);`)}</script>`;

/** Markup of the kind that a report has: styles, tables, charts and three remote scripts. */
function pageNumber(n: number, images: string[]) {
  let page = `<!doctype html><html lang="zh-CN"><head><title>Article ${n}</title>${HEAD}</head><body>${images.map((name) => `<img src="${name}" alt="">`).join('')}`;
  for (let section = n; Buffer.byteLength(page) + CHARTS.length < PAGE_BYTES - 3000; section++)
    page += SECTIONS[section % SECTIONS.length];
  return `${page}${CHARTS}</body></html>`;
}

const nameOf = (n: number) => `${n % 2 ? 'web3' : 'finance'}/article-${n}`;
const imageNames = (n: number) =>
  n % 10 === 0 ? [1, 2, 3, 4, 5, 6].map((image) => `assets/${image}.png`) : [];

/** A signed 50 kB page. One in ten also has six images. */
export function articleNumber(n: number, options: ArticleOptions = {}, imageBytes = IMAGE_BYTES) {
  const page = pageNumber(n, imageNames(n));
  const assets = Object.fromEntries(imageNames(n).map((name) => [name, randomBytes(imageBytes)]));
  return article(nameOf(n), { author: `author-${n % AUTHORS}`, page, assets, ...options });
}

const DISTINCT = 2000;

/** Past 2,000 articles, images are hard links to earlier ones. That saves disk, and no hashing. */
export function writeCorpus(articles: number) {
  const root = scratch();
  const images = new Map<number, Record<string, Uint8Array>>();
  for (let n = 0; n < articles; n++) {
    const { folder, files, own } = articleNumber(
      n,
      n < DISTINCT ? {} : { assets: images.get(n % DISTINCT) },
      n < DISTINCT ? IMAGE_BYTES : 0,
    );
    if (n < DISTINCT) {
      images.set(
        n,
        Object.fromEntries(imageNames(n).map((name) => [name, own[name] as Uint8Array])),
      );
      writeFiles(root, files);
      continue;
    }
    writeFiles(root, {
      ...files,
      ...Object.fromEntries(imageNames(n).map((name) => [`${folder}/${name}`, null])),
    });
    for (const name of imageNames(n))
      linkSync(join(root, 'content', nameOf(n % DISTINCT), name), join(root, folder, name));
  }
  return root;
}

export function filesIn(root: string) {
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((path) =>
    statSync(join(root, path)).isFile(),
  );
  return {
    paths,
    megabytes: paths.reduce((sum, path) => sum + statSync(join(root, path)).size, 0) / 1e6,
  };
}
