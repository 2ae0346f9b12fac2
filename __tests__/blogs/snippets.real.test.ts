import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { AGREEMENT, keyOf, SKILL_TEXT } from '../harness/articles.js';
import { hostFolder, startBrowser } from '../harness/browser.js';
import { CHROMIUM, describeWith } from '../harness/needs.js';
import { cli, run } from '../harness/process.js';
import { readFiles, scratch, writeFiles } from '../harness/scratch.js';
import { startSigstore } from '../harness/sigstore.js';
import { CONFIG, startWorld } from '../harness/world.js';
import { BIN, SITES } from './sites.js';

const POSTS = {
  single: '---\ntitle: On bridges\nai: true\n---\nBridges hold <b>locked</b> funds.\n',
  bundle: '---\ntitle: 跨链桥\nai: assisted\n---\n跨链桥的风险在于托管。\n',
  human: '---\ntitle: By hand\n---\nA person wrote this.\n',
};

for (const [name, site] of Object.entries(SITES)) {
  describeWith(`${name} and Chromium`, CHROMIUM && site.found)(name, () => {
    test('from setup, through a pull request and its receipt, to a label that leads to a green page', async () => {
      const world = await startWorld();
      const { repo } = world;
      const cwd = scratch({ ...site.files, [site.posts.human]: POSTS.human });
      const { stdout } = await cli(
        ['setup', '--action', 'example/ai-audit@v1', '--maintainer', 'editor'],
        { cwd },
      );
      const [, head, label] = /in <head>: (.+)\n\s+above the text: (.+?)(, imported.*)?\n/.exec(
        stdout,
      )!;
      const [, dataFile] = /labels --out (\S+)/.exec(stdout)!;
      writeFiles(cwd, site.layout(head, label));
      writeFiles(cwd, {
        [CONFIG]: `${String(readFiles(cwd)[CONFIG]).replace(/^publish-sources.*\n/m, '')}repository: example/journal\neditor: {name: The desk, contact: desk@example.org}\n`,
      });
      const adoption = world.openPullRequest('editor', readFiles(cwd));
      repo.commit(readFiles(cwd));
      world.merge(adoption, 'squash');
      const stepsOf = (workflow: string) =>
        Object.values<{ steps }>(
          parse(String(repo.read(`.github/workflows/${workflow}.yml`))).jobs,
        )[0].steps;

      writeFiles(cwd, { [site.posts.single]: POSTS.single, [site.posts.bundle]: POSTS.bundle });
      expect(
        (await world.check(world.openPullRequest('author-a', readFiles(cwd)))).outputs.failed,
      ).toBe('2');
      const key = join(scratch({ key: keyOf('author-a').seed }), 'key');
      const details = [
        '--skill',
        world.skill.url,
        '--model',
        'model-1',
        '--github',
        'author-a',
        '--license',
        'CC0-1.0',
        '--accept-agreement',
        AGREEMENT.version,
      ];
      for (const post of [site.posts.single, site.posts.bundle]) {
        await cli(['init', post, ...details, ...world.mirrorFlags], { cwd, env: world.env });
        await cli(['sign', post, '--key', key], { cwd });
      }
      const pull = world.openPullRequest('author-a', readFiles(cwd));
      expect((await world.check(pull)).outputs).toMatchObject({ verdict: 'PASS', verified: '2' });
      pull.reviews = [
        { user: { login: 'editor' }, state: 'APPROVED', commit_id: repo.tip(pull.head!.ref) },
      ];
      world.merge(pull);

      const tip = repo.tip();
      const sigstore = await startSigstore();
      expect(String(repo.read('.github/workflows/receipts.yml'))).toContain('id-token: write');
      expect((await world.receipt(sigstore.job(stepsOf('receipts').at(-1).with))).code).toBe(0);
      expect(repo.tip()).toBe(tip);
      expect(
        (await world.check(world.botPull()!, { inputs: { 'trusted-root': sigstore.rootFile } }))
          .code,
      ).toBe(0);
      world.merge(world.botPull()!);

      // As in the released workflow: `labels`, the build, and `site --out`.
      const clone = repo.clone();
      const steps = stepsOf('site');
      const output = steps.at(-1).with.path;
      const blog = await hostFolder(join(clone, output), '/');
      const raw = await hostFolder(
        scratch({ [`example/survey-skill/${world.skillCommit}/SKILL.md`]: SKILL_TEXT }),
      );
      const flags = [
        ...world.networkFlags,
        '--mirror',
        `https://raw.githubusercontent.com/=${raw.url}`,
        '--trusted-root',
        sigstore.rootFile,
      ];
      if (BIN) symlinkSync(dirname(BIN), join(clone, 'node_modules'));
      const env = {
        ...world.env,
        SITE_URL: blog.url,
        SITE_ORIGIN: new URL(blog.url).origin,
        HOME: scratch(),
        LANG: 'C.UTF-8',
        ASTRO_TELEMETRY_DISABLED: '1',
        npm_config_offline: 'true',
        npm_config_update_notifier: 'false',
      };
      await cli(['labels', '--out', dataFile, '--site-url', `${blog.url}audit/`, ...flags], {
        cwd: clone,
        env,
      });
      const build = await run(
        'bash',
        ['-ec', name === 'Jekyll' ? 'jekyll build' : steps.at(-3).run],
        { cwd: clone, env },
      );
      expect(build.code === 0 || build.stdout + build.stderr).toBe(true);
      await cli(['site', '--out', `${output}/audit`, ...flags], { cwd: clone, env });
      expect(
        Object.keys(readFiles(join(clone, output))).filter((path) =>
          /^(?!audit).*\.ai-audit/.test(path),
        ),
      ).toEqual([]);

      const browser = await startBrowser();
      const plain = await browser.newPage({ javaScriptEnabled: false });
      await plain.goto(blog.url + site.urls.human);
      expect([await plain.textContent('h1'), await plain.locator('.ai-label').count()]).toEqual([
        'By hand',
        0,
      ]);
      await plain.goto(blog.url + site.urls.bundle);
      expect(await plain.innerText('.ai-label')).toMatch(
        /^AI 辅助生成，模型为 model-1。责任人：@author-a。审阅人：@editor。/,
      );

      const page = await browser.newPage();
      await page.goto(blog.url + site.urls.single);
      expect(await page.innerText('.ai-label')).toBe(
        'AI-generated, with model-1. @author-a answers for it. Reviewed by @editor. Editor: The desk (desk@example.org). Check this article',
      );
      expect(await page.getAttribute('head meta[name=ai-disclosure]', 'content')).toBe(
        'ai-assisted',
      );
      await page.click('.ai-label a');
      expect(await page.getAttribute('[data-verdict]', 'data-verdict')).toBe('PASS');
      expect(await page.textContent('.source')).toBe(POSTS.single);
      expect(await page.innerText('main')).toMatch(
        /signed the receipt[^]*Reviewed by @editor[^]*The desk[^]*compared this text with the published page/,
      );
    });
  });
}
