import { join } from 'node:path';
import { onPath } from '../harness/process.js';

// The least that each generator builds, with the two lines that setup asks for in the layout.

const MODULES = process.env.AI_AUDIT_GENERATORS;
const page = (head: string, label: string, title: string, text: string) =>
  `<!doctype html><html><head><meta charset="utf-8"><title>${title}</title>${head}</head>` +
  `<body style="font-family: Georgia, serif; max-width: 40rem; margin: auto"><h1>${title}</h1>${label}${text}</body></html>`;

export const BIN = MODULES && join(MODULES, '.bin');

export const SITES = {
  Hugo: {
    found: onPath('hugo'),
    files: { 'hugo.toml': 'title = "Blog"\n' },
    layout: (head, label) => ({
      'layouts/_default/single.html': page(head, label, '{{ .Title }}', '{{ .Content }}'),
    }),
    posts: {
      single: 'content/posts/one.md',
      bundle: 'content/posts/two/index.md',
      human: 'content/posts/hand.md',
    },
    urls: { single: 'posts/one/', bundle: 'posts/two/', human: 'posts/hand/' },
  },
  Jekyll: {
    found: onPath('jekyll'),
    files: {
      '_config.yml':
        'permalink: /:title/\ndefaults: [{scope: {path: ""}, values: {layout: post}}]\n',
    },
    layout: (head, label) => ({
      '_layouts/post.html': page(head, label, '{{ page.title }}', '{{ content }}'),
    }),
    posts: {
      single: '_posts/2026-01-01-one.md',
      bundle: '_posts/zh/2026-01-02-two.markdown',
      human: '_posts/2026-01-03-hand.md',
    },
    urls: { single: 'one/', bundle: 'two/', human: 'hand/' },
  },
  Astro: {
    found: MODULES,
    files: {
      'package.json': '{"type": "module"}',
      'astro.config.mjs':
        'export default { cacheDir: ".cache", vite: { cacheDir: ".cache/vite" } };',
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
export const collections = { blog: defineCollection({ loader: glob({ base: './src/content/blog', pattern: '**/*.md' }) }) };`,
    },
    layout: (head, label) => ({
      'src/pages/[...id].astro': `---
import { getCollection, render } from 'astro:content';
import AiLabel from '../components/AiLabel.astro';
export const getStaticPaths = async () => (await getCollection('blog')).map((post) => ({ params: { id: post.id }, props: { post } }));
const { post } = Astro.props;
const { Content } = await render(post);
---
${page(head, label, '{post.data.title}', '<Content />')}`,
    }),
    posts: {
      single: 'src/content/blog/one.md',
      bundle: 'src/content/blog/two/index.md',
      human: 'src/content/blog/hand.md',
    },
    urls: { single: 'one/', bundle: 'two/', human: 'hand/' },
  },
  Eleventy: {
    found: MODULES,
    files: {
      'eleventy.config.cjs': 'module.exports = () => ({});',
      'posts/posts.json': '{"layout": "post.njk"}',
    },
    layout: (head, label) => ({
      '_includes/post.njk': page(head, label, '{{ title }}', '{{ content | safe }}'),
    }),
    posts: { single: 'posts/one.md', bundle: 'posts/two/index.md', human: 'posts/hand.md' },
    urls: { single: 'posts/one/', bundle: 'posts/two/', human: 'posts/hand/' },
  },
};
