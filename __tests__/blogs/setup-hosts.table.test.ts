import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { cli } from '../harness/process.js';
import { git } from '../harness/repo.js';
import { readFiles, scratch, type Files } from '../harness/scratch.js';
import { listen } from '../harness/server.js';

// A site that no workflow publishes yet: where it lives, and how it is built.

const FLAGS = ['setup', '--edit', '--manifests', 'bot', '--action', 'example/ai-audit@v1'];

async function setUp(files: Files, ...flags: string[]) {
  const cwd = scratch(files);
  git(cwd, 'init', '--quiet', '--initial-branch=main');
  git(cwd, 'remote', 'add', 'origin', 'https://github.com/author-a/blog');
  const env = { GITHUB_SERVER_URL: (await listen(() => ({ status: 401 }))).url };
  const { stdout } = await cli([...FLAGS, ...flags], { cwd, env });
  const steps = parse(String(readFiles(cwd)['.github/workflows/site.yml'] ?? ''))?.jobs.build.steps;
  return { stdout, steps };
}

const npm = (manifest: object) => ({ 'package.json': JSON.stringify(manifest) });
const astro = (settings = '', imports = '') => ({
  'astro.config.mjs': `${imports}\nexport default defineConfig({\n  ${settings}\n});\n`,
});
const hugo = (address: string) => ({ 'hugo.toml': `baseURL = "${address}"\n` });

test.each<[Files, string]>([
  [astro('site: "https://blog.pages.dev/",'), 'address is https://blog.pages.dev/'],
  [astro('site: SITE.website,'), 'set by code'],
  [{ 'astro.config.js': 'const site = "https://a.test"; export default {site}' }, 'set by code'],
  [astro('...shared,'), 'set by code'],
  [{ 'astro.config.js': 'import c from "./c"; export default defineConfig(c)' }, 'set by code'],
  [{ ...hugo('/'), Makefile: 'up:\n\trsync -a public/ host:www' }, 'Makefile may deploy'],
  [{ ...hugo('/'), justfile: 'deploy:\n  ./x' }, 'justfile may deploy'],
  [{ 'www/hugo.toml': '', 'www/bin/deploy': '' }, 'www/bin/deploy may deploy'],
  [{ ...hugo('/'), '.gitmodules': '[submodule "a"]\r\n\tpath = public\r\n' }, 'of its own'],
  [hugo('https://blog.test/'), 'address is https://blog.test/'],
  [hugo('https://author-a.github.io/'), 'address is https://author-a.github.io/'],
  [hugo('https://author-b.github.io/blog/'), 'address is'],
  [{ ...hugo('https://blog.test'), 'config/production/hugo.toml': 'baseURL = "/"' }, 'address is'],
  [{ 'hugo.json': '{"baseURL": "https://blog.test"}' }, 'address is'],
  [{ '_config.yml': 'author:\n  url: https://example.org\nurl: https://blog.test' }, 'blog.test'],
  [{ 'mkdocs.yml': 'site_url: https://a.readthedocs.io' }, 'address is'],
  [
    { '.eleventy.js': '', '_data/metadata.js': 'export default { url: "https://blog.test" }' },
    'address is',
  ],
  [{ ...hugo('/'), 'README.md': 'Live at https://a.netlify.app' }, 'README.md names'],
  [{ ...hugo('/'), 'deploy.sh': '' }, 'deploy.sh'],
  [{ ...hugo('/'), 'static/_headers': '' }, 'static/_headers'],
  [{ ...astro(), ...npm({ scripts: { deploy: 'surge dist' } }) }, 'a script that deploys'],
  [
    { ...npm({ dependencies: { hexo: '8' } }), '_config.yml': 'deploy:\n  type: git' },
    'where to deploy',
  ],
  [
    { 'content/.keep': '', 'mkdocs.yml': '', '.readthedocs.yaml': '' },
    '"$READTHEDOCS_OUTPUT/html"',
  ],
])('%j gets no deploy to Pages, unless --pages says so', async (files, reason) => {
  const { stdout, steps } = await setUp(files);
  expect([steps, stdout.includes('--pages'), stdout]).toEqual([
    undefined,
    true,
    expect.stringContaining(reason),
  ]);
  expect((await setUp(files, '--pages')).steps.at(-2).with).toHaveProperty('site-dir');
});

test.each<Files>([
  hugo('https://example.org/'),
  hugo('https://Author-A.github.io/blog/'),
  { ...hugo('https://blog.test/'), 'static/CNAME': 'blog.test\r\n' },
  astro('// site: "https://blog.pages.dev",\n  site: "https://author-a.github.io", base: "/blog",'),
  { ...hugo('/'), Makefile: 'serve:\n\thugo server', 'scripts/post.sh': 'hugo new "$1"' },
  { ...hugo('/'), '.gitmodules': 'path = themes/public' },
  { 'mkdocs.yml': 'plugins: [search]\nmarkdown_extensions: [footnotes, {toc: {permalink: true}}]' },
  { 'mkdocs.yml': 'theme: material\nmarkdown_extensions: [pymdownx.details]' },
  { 'mkdocs.yml': 'plugins: [mkdocstrings]', 'docs/requirements.txt': 'mkdocstrings' },
  { 'mkdocs.yml': 'theme:\n  name: material' },
  { ...hugo('/'), '.github/workflows/test.yml': '# We deploy by hand.\non: push' },
])('%j gets one', async (files) => expect((await setUp(files)).steps).toBeDefined());

const ASTRO_FLAGS = '--site "$SITE_ORIGIN" --base "$BASE_PATH/"';

test.each<[Files, string, string, boolean?]>([
  [
    { ...astro(), ...npm({ scripts: { build: 'astro check && astro build' } }) },
    `npm run build -- ${ASTRO_FLAGS}`,
    'dist',
  ],
  [
    { ...astro('outDir: "./www",'), ...npm({ scripts: { build: 'astro build && pagefind' } }) },
    'npm run build',
    'www',
    true,
  ],
  [
    { ...astro(), 'pnpm-lock.yaml': '', ...npm({ scripts: { build: 'astro build' } }) },
    `npx --yes pnpm run build ${ASTRO_FLAGS}`,
    'dist',
  ],
  [astro(), `npx astro build ${ASTRO_FLAGS}`, 'dist'],
  [
    {
      '.eleventy.js': '',
      ...npm({ scripts: { build: 'run-s build:*', 'build:html': 'eleventy --output=out' } }),
    },
    'npm run build',
    'out',
    true,
  ],
  [
    { 'hugo.toml': 'publishDir = "docs"', ...npm({ scripts: { lint: 'prettier' } }) },
    'hugo --baseURL "$SITE_URL"',
    'docs',
  ],
  [
    {
      'docs/.vitepress/config.js': '',
      ...npm({
        devDependencies: { vitepress: '1' },
        scripts: { build: 'tsc', 'docs:build': 'vitepress build docs' },
      }),
    },
    'npm run docs:build -- --base "$BASE_PATH/"',
    'docs/.vitepress/dist',
  ],
])('%j is built by %s', async (files, commands, folder, lacksAddress = false) => {
  const { steps, stdout } = await setUp(files);
  const built = steps.flatMap(({ run }) => (run && !/install/.test(run) ? run : []));
  expect([built.join('; '), steps.at(-2).with['site-dir'], steps.at(-1).with.path]).toEqual([
    commands,
    folder,
    folder,
  ]);
  expect(stdout.includes('cannot be told')).toBe(lacksAddress);
});

const inWorkspace = { 'site/astro.config.js': '', 'site/package.json': '{}' };

test.each<[Files, string]>([
  [{ ...hugo('/'), 'build.sh': './steps' }, 'build.sh may have a part'],
  [{ ...hugo('/'), Makefile: 'all:\n\t./data; hugo' }, 'Makefile may have a part'],
  [
    { '.eleventy.js': '', ...npm({ scripts: { build: 'node b.mjs' } }) },
    'not seen to run Eleventy',
  ],
  [{ ...inWorkspace, 'pnpm-workspace.yaml': '' }, 'its workspace'],
  [{ ...inWorkspace, ...npm({ workspaces: ['site'] }) }, 'its workspace'],
  [{ 'mkdocs.yml': 'markdown_extensions: [pymdownx.details]' }, 'may need packages'],
  [{ 'mkdocs.yml': 'plugins: [mkdocstrings]', 'requirements.txt': 'numpy' }, 'may need packages'],
  [{ 'mkdocs.yml': 'theme: cinder' }, 'may need packages'],
])('%j gets no deploy until --build says how', async (files, reason) => {
  const { stdout, steps } = await setUp(files, '--pages');
  expect([steps, stdout]).toEqual([undefined, expect.stringMatching(`${reason}.*\n.*--build`)]);
  const run = 'make URL="$SITE_URL"';
  const told = (await setUp(files, '--build', run)).steps.filter((step) => step.run);
  expect(told.filter((step) => !step.run.includes('snap install'))).toEqual([
    { run, env: { SITE_URL: '${{ steps.pages.outputs.base_url }}/' } },
  ]);
});

test('a repository on another forge gets no deploy to Pages', async () => {
  const cwd = scratch(hugo('/'));
  git(cwd, 'init', '--quiet', '--initial-branch=main');
  git(cwd, 'remote', 'add', 'origin', 'https://forge.test/author-a/blog');
  expect((await cli(FLAGS, { cwd })).stdout).toMatch(/on github.com, so no deploy was written/);
});

const adapter = (name: string, version = '1') => ({
  ...astro('adapter: host(),', `import host from '${name}';`),
  ...npm({ dependencies: { [name]: `^${version}.0.0` } }),
});
const NETLIFY = `[dev]
command = "hugo server"
[functions]
directory = "functions"
[build]
command = "make site"
`;

test.each<[Files, string, string?]>([
  [adapter('@astrojs/vercel'), '.vercel/output/static'],
  [
    { ...adapter('@astrojs/vercel'), 'vercel.json': '{"outputDirectory": "dist"}' },
    '.vercel/output/static',
  ],
  [adapter('@astrojs/netlify'), 'dist'],
  [adapter('@astrojs/node'), 'dist/client'],
  [adapter('@astrojs/cloudflare', '12'), 'dist'],
  [adapter('@astrojs/cloudflare', '13'), 'dist/client'],
  [adapter('astro-sst'), 'THE-BUILT-FOLDER'],
  [{ ...hugo('/'), 'netlify.toml': NETLIFY }, 'public', 'make site'],
  [{ 'site/hugo.toml': '', 'netlify.toml': `${NETLIFY}base = "site"` }, 'public', 'make site'],
  [{ 'site/hugo.toml': '', 'vercel.json': '{"buildCommand": ""}' }, 'site/public'],
  [{ 'a/b.md': '', 'netlify.toml': `${NETLIFY}publish = "out"` }, 'out', 'make site'],
  [{ ...hugo('/'), 'wrangler.jsonc': '{ "assets": { "directory": "./out" } }' }, './out'],
  [{ ...hugo('/'), 'firebase.json': '{"hosting": {"public": "www"}}' }, 'www'],
])('the host of %j labels %s', async (files, folder, command = 'YOUR-BUILD-COMMAND') => {
  const { stdout, steps } = await setUp(files);
  const line = `${command} && npx --yes --allow-git=all github:example/ai-audit#v1 site --into ${folder}\n`;
  expect([steps, stdout]).toEqual([undefined, expect.stringContaining(line)]);
});
