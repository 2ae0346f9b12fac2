import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { hostFolder, startBrowser } from '../harness/browser.js';
import { blocksOf } from '../harness/docs.js';
import { REPOSITORY } from '../harness/github-api.js';
import { CHROMIUM, describeWith } from '../harness/needs.js';
import { parts } from '../harness/parts.js';
import { cli, run } from '../harness/process.js';
import { ALICE, EDITOR } from '../harness/recorded.js';
import { git } from '../harness/repo.js';
import { readFiles, scratch } from '../harness/scratch.js';
import { listen } from '../harness/server.js';
import { startSigstore } from '../harness/sigstore.js';
import { CONFIG, startWorld } from '../harness/world.js';
import { GENERATORS, MODULES } from './generators.js';
import { source, textOn } from './pages.js';

const RICH = `"Bridges" hold funds -- it's 41 million.[^1]

## Sums

\`\`\`js
const total = first + second;
\`\`\`

The last paragraph.

[^1]: Counted in May.
`;

const [flag, shownStep] = blocksOf('README.md', 'yaml');
const README = {
  flag: flag.trim(),
  step: parse(shownStep.replaceAll('OWNER', 'example'))[0],
  setup: /^ai-audit (.+)$/m
    .exec(blocksOf('README.md', 'sh')[0].replaceAll('OWNER', 'example'))![1]
    .split(' '),
};

/** The other generators run in `npm run test:real`. */
const QUICK = ['Hugo', 'VitePress'];

for (const [name, site] of Object.entries(GENERATORS)) {
  if (parts.standIns && !QUICK.includes(name)) continue;
  describeWith(`${name} and Chromium`, CHROMIUM && site.found)(name, () => {
    test('from the README, word for word and with no edit to the theme, to a label that leads to a green page', async () => {
      const [world, sigstore] = [await startWorld(), await startSigstore()];
      const { repo } = world;
      repo.behaviour.private = false;
      const at = (post: string) => `${site.folder}/${site.prefix ?? ''}${post}.md`;
      const cwd = scratch({
        ...site.files,
        [at('hand')]: source('By hand', 'A person wrote this.', ''),
      });
      git(cwd, 'init', '--quiet', '--initial-branch=main');
      git(cwd, 'remote', 'add', 'origin', `https://github.com/${REPOSITORY}`);
      const publicForge = await listen(() => ({ body: '001e# service=git-upload-pack\n' }));
      const { stdout } = await cli(README.setup, {
        cwd,
        env: { GITHUB_SERVER_URL: publicForge.url },
      });
      expect(stdout).toContain(`${name} site`);
      const files = Object.entries(readFiles(cwd)).filter(([path]) => !path.startsWith('.git/'));
      world.push(EDITOR, Object.fromEntries(files));

      const kept = Object.entries(site.kept).map(([path, line], n) => [
        path,
        source(`Kept ${n}`, textOn(`secret${'x'.repeat(n)}`), `ai: true\n${line}`),
      ]);
      // A post that is marked as a draft, and that the generator publishes, needs its page named.
      const pages = site.published ? `\npages: { ${at('one')}: ${site.pageOf('one')} }\n` : '';
      const push = world.push(ALICE, {
        [CONFIG]: String(repo.read(CONFIG)) + pages,
        [at('one')]: source('On bridges', RICH, `${README.flag}\n${site.published ?? ''}`),
        [at('two')]: source('跨链桥', '跨链桥的风险在于托管。', 'ai: assisted'),
        ...Object.fromEntries(kept),
      });
      expect((await world.action(push, sigstore.job())).code).toBe(0);

      // The workflow's own steps, less those that install something.
      const clone = repo.clone();
      if (MODULES) symlinkSync(MODULES, join(clone, 'node_modules'));
      const { steps } = parse(String(repo.read('.github/workflows/site.yml'))).jobs.build;
      const output = steps.at(-2).with['site-dir'];
      expect(steps.at(-2)).toEqual({ ...README.step, with: { 'site-dir': output } });
      const blog = await hostFolder(join(clone, steps.at(-1).with.path), '/blog/');
      const env = {
        SITE_URL: blog.url,
        SITE_ORIGIN: new URL(blog.url).origin,
        BASE_PATH: '/blog',
        HOME: scratch(),
        LANG: 'C.UTF-8',
        ASTRO_TELEMETRY_DISABLED: '1',
        npm_config_offline: 'true',
        npm_config_update_notifier: 'false',
      };
      const build = await run('bash', ['-ec', site.build ?? steps.at(-3).run], { cwd: clone, env });
      expect(build.code === 0 || build.stdout + build.stderr).toBe(true);
      const labelling = await cli(
        ['site', '--into', output, ...world.networkFlags, '--trusted-root', sigstore.rootFile],
        { cwd: clone, env: world.env },
      );
      expect(labelling.stdout).toContain('Labelled 2 pages');
      const built = readFiles(join(clone, output));
      expect(JSON.parse(String(built['audit/articles.json'])).map(({ title }) => title)).toEqual([
        'On bridges',
        '跨链桥',
      ]);
      expect(Object.entries(readFiles(join(clone, output, 'audit'))).join()).not.toMatch(
        /Kept \d|secretx* there|hunter2/,
      );
      if (site.madeByScript) expect(Object.keys(built)).toContain(site.madeByScript);
      if (site.feed) expect(String(built[site.feed])).toContain('/blog/audit/verify/');

      const page = await (await startBrowser()).newPage();
      const complaints: string[] = [];
      page.on(
        'console',
        (message) => /hydrat/i.test(message.text()) && complaints.push(message.text()),
      );
      const labels = page.locator('.ai-label');
      await page.goto(blog.url + site.pageOf('two'));
      expect(await labels.innerText()).toMatch(/^AI 辅助生成。责任人：@author-a。/);
      await page.goto(blog.url + site.pageOf('hand'));
      expect(await labels.count()).toBe(0);
      if (site.navigates) {
        await page.waitForFunction("'__vue_app__' in document.getElementById('app')");
        await page.evaluate('window.isSamePage = true');
        await page.click('text=To one');
        await page.waitForSelector('main .ai-label');
        await page.click('text=To hand');
        await page.waitForSelector('text=A person wrote this.');
        expect([
          await labels.count(),
          await page.locator('[type="application/ld+json"]').count(),
          await page.evaluate('window.isSamePage'),
        ]).toEqual([0, 0, true]);
      }
      await page.goto(blog.url + site.pageOf('one'));
      if (site.navigates)
        await page.waitForFunction(
          "'__vue_app__' in document.getElementById('app') && document.querySelector('main .ai-label')",
        );
      expect(await page.innerText('body')).toMatch(
        /AI-generated. @author-a answers for it. Check this article\s+.Bridges. hold[^]*The last paragraph/,
      );
      expect([await labels.count(), complaints]).toEqual([1, []]);
      await page.click('.ai-label a');
      expect(await page.getAttribute('[data-check=page_match]', 'data-status')).toBe('pass');
      expect(await page.getAttribute('[data-verdict]', 'data-verdict')).toBe('PASS');
    });
  });
}
