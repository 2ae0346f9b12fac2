import { randomBytes } from 'node:crypto';
import { linkSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { article, type ArticleOptions } from '../__tests__/harness/articles.js';
import { scratch, writeFiles } from '../__tests__/harness/scratch.js';

const [PAGE_BYTES, IMAGE_BYTES] = [50_000, 550_000];
export const AUTHORS = 50;
const WORDS =
  'the margin of a company in its market rose and capital came back to compounding'.split(' ');
const PROSE = Array.from(randomBytes(40_000), (byte) =>
  byte < 4 ? '</p>\n<p>' : WORDS[byte % WORDS.length],
).join(' ');

const nameOf = (n: number) => `${n % 2 ? 'web3' : 'finance'}/article-${n}`;
const imageNames = (n: number) =>
  n % 10 === 0 ? [1, 2, 3, 4, 5, 6].map((image) => `assets/${image}.png`) : [];

/** A signed 50 kB page. One in ten also has six images. */
export function articleNumber(n: number, options: ArticleOptions = {}, imageBytes = IMAGE_BYTES) {
  const page = `<!doctype html><title>Article ${n}</title><p>${PROSE.slice(n % 9973)}`.slice(
    0,
    PAGE_BYTES,
  );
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
