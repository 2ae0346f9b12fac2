import { join } from 'node:path';
import { onPath } from '../harness/process.js';

// A small site for each generator, with a theme that knows nothing of labels.

export const MODULES = process.env.AI_AUDIT_GENERATORS;
export const BIN = MODULES && join(MODULES, '.bin');

const page = (title: string, text: string) =>
  `<!doctype html><html><head><meta charset="utf-8"><title>${title} | Blog</title></head><body><h1>${title}</h1><main>${text}</main></body></html>`;
const uses = (...names: string[]) => ({
  dependencies: Object.fromEntries(names.map((name) => [name, '*'])),
});

/** `kept` holds the posts that it does not publish: their paths, and the front matter that keeps them back. */
export const GENERATORS = {
  Hugo: {
    found: onPath('hugo'),
    files: {
      'hugo.toml':
        'title = "Blog"\n[markup.highlight]\nlineNos = true\nlineNumbersInTable = false\n',
      'layouts/_default/single.html': page('{{ .Title }}', '{{ .Content }}'),
      'layouts/_default/list.html': page(
        'Posts',
        '{{ range .Site.RegularPages }}<h2><a href="{{ .Permalink }}">{{ .Title }}</a></h2>{{ .Content }}{{ end }}',
      ),
      'content/later/_index.md': '---\ncascade: {draft: true}\n---\n',
    },
    folder: 'content/posts',
    pageOf: (name) => `posts/${name}/`,
    feed: 'index.xml',
    kept: {
      'content/posts/k1.md': 'draft: yes',
      'content/posts/k2.md': 'expiryDate: 2020-01-01',
      'content/later/k3.md': '',
      'content/posts/k4.md': '_build: {render: never}',
    },
  },
  Jekyll: {
    found: onPath('jekyll'),
    files: {
      '_config.yml':
        'permalink: /:title/\nfuture: false\ndefaults: [{scope: {path: ""}, values: {layout: post}}]\n',
      '_layouts/post.html': page('{{ page.title }}', '{{ content }}'),
    },
    // The workflow builds in GitHub's container.
    build: 'jekyll build --baseurl "$BASE_PATH"',
    folder: '_posts',
    prefix: '2026-01-01-',
    published: 'draft: true',
    pageOf: (name) => `${name}/`,
    kept: {
      '_posts/2026-01-01-k1.md': 'published: no',
      '_posts/2099-1-5-k2.md': '',
      '_posts/k3.md': '',
    },
  },
  Astro: {
    found: MODULES,
    files: {
      'package.json': JSON.stringify({
        type: 'module',
        scripts: { build: 'astro build', postbuild: 'touch dist/search.json' },
      }),
      'astro.config.mjs':
        'export default { cacheDir: ".cache", vite: { cacheDir: ".cache/vite" } };',
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
export const collections = { blog: defineCollection({ loader: glob({ base: './src/content/blog', pattern: '**/[^_]*.md' }) }) };`,
      'src/pages/[...id].astro': `---
import { getCollection, render } from 'astro:content';
export const getStaticPaths = async () => (await getCollection('blog')).map((post) => ({ params: { id: post.id }, props: { post } }));
const { post } = Astro.props;
const { Content } = await render(post);
---
${page('{post.data.title}', '<Content />')}`,
    },
    madeByScript: 'search.json',
    folder: 'src/content/blog',
    pageOf: (name) => `${name}/`,
    kept: { 'src/content/blog/_k1.md': '' },
  },
  Eleventy: {
    found: MODULES,
    files: {
      'eleventy.config.cjs': 'module.exports = () => ({});',
      'posts/posts.json': '{"layout": "post.njk"}',
      '_includes/post.njk': page(
        '{{ title }}',
        '{% if password %}Enter the password.{% else %}{{ content | safe }}{% endif %}',
      ),
    },
    folder: 'posts',
    pageOf: (name) => `posts/${name}/`,
    kept: { 'posts/k1.md': 'permalink: false', 'posts/k2.md': 'password: hunter2' },
  },
  Hexo: {
    found: MODULES,
    files: {
      'package.json': JSON.stringify({
        hexo: { version: '8.1.2' },
        ...uses(
          'hexo',
          ...['marked', 'ejs', 'stylus'].map((name) => `hexo-renderer-${name}`),
          ...['index', 'archive', 'feed'].map((name) => `hexo-generator-${name}`),
        ),
      }),
      '_config.yml': 'url: https://blog.example/blog\npermalink: :title/\ntheme: landscape\n',
    },
    folder: 'source/_posts',
    pageOf: (name) => `${name}/`,
    feed: 'atom.xml',
    kept: { 'source/_drafts/k1.md': '', 'source/_posts/k2.md': 'published: false' },
  },
  MkDocs: {
    found: onPath('mkdocs'),
    files: {
      'mkdocs.yml': 'site_name: Blog\nmarkdown_extensions: [footnotes, smarty]\n',
      'docs/index.md': '# Welcome\n',
    },
    folder: 'docs',
    pageOf: (name) => `${name}/`,
    kept: { 'docs/templates/k1.md': '' },
  },
  VitePress: {
    found: MODULES,
    files: {
      'package.json': JSON.stringify({ type: 'module', ...uses('vitepress') }),
      'docs/.vitepress/config.js':
        "export default { srcExclude: ['k1.md'], themeConfig: { nav: [{ text: 'To one', link: '/one' }, { text: 'To hand', link: '/hand' }] } };",
    },
    folder: 'docs',
    pageOf: (name) => `${name}.html`,
    kept: { 'docs/k1.md': '' },
    navigates: true,
  },
};
