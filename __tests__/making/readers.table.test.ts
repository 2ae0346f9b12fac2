import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { keyOf, SKILL_URL } from '../harness/articles.js';
import { deploy } from '../harness/blog.js';
import { startBrowser } from '../harness/browser.js';
import { REPOSITORY } from '../harness/github-api.js';
import { actionLog, claudeLog, proseOn } from '../harness/logs.js';
import { CHROMIUM, describeWith } from '../harness/needs.js';
import { cli } from '../harness/process.js';
import { checkIn } from '../harness/reports.js';
import { readFiles, under, writeFiles } from '../harness/scratch.js';
import { startSigstore } from '../harness/sigstore.js';
import { CONFIG } from '../harness/world.js';
import { POST, postOf, shareIn, startDesk, TEXT } from './desk.js';

const MARKUP = '<img src=x onerror=alert(1)> three bridges';

const HALF = (desk) => desk.conversation().write(POST, postOf(TEXT));

async function published(logOf, ...flags: string[]) {
  const desk = await startDesk({ [POST]: postOf(`${TEXT}\n\n${proseOn('garden')}`) });
  const [{ world, cwd }, sigstore] = [desk, await startSigstore()];
  const { stdout: told } = await desk.init(
    '--transcript',
    desk.keep(logOf(desk)),
    '--input',
    `topic=${MARKUP}`,
    '--input',
    'source=https://example.org/report',
    ...flags,
  );
  await cli(['sign', POST, '--key', 'key'], {
    cwd: writeFiles(cwd, { key: keyOf('author-a').seed }),
  });
  world.repo.commit({ [CONFIG]: `layout: mixed\nrepository: ${REPOSITORY}@main` });
  const pull = world.openPullRequest('author-a', under('content', readFiles(join(cwd, 'content'))));
  const gate = (await world.check(pull)).report;
  world.merge(pull);
  await world.receipt(sigstore.job());

  const { url } = await deploy(world, sigstore);
  const page = await (await startBrowser()).newPage();
  await page.goto(`${url}${POST}.html`);
  await page.click('.ai-label a');
  const verdict = await page.getAttribute('[data-verdict]', 'data-verdict');
  const trust = ['--trusted-root', sigstore.rootFile, '--repository', `${REPOSITORY}@main`];
  const doubted = (await world.verify({}, [page.url(), ...trust])).report;
  return {
    told,
    verdicts: [gate.verdict, verdict, doubted.verdict],
    messages: [gate, doubted].map((report) => checkIn(report, 'transcript_match').message),
    making: page.locator('section', { hasText: 'How it was made' }),
  };
}

describeWith('Chromium', CHROMIUM)('from a log, through a pull request and a receipt', () => {
  test('the verify page shows the making, what that proves, and the inputs as text', async () => {
    const { verdicts, messages, making, told } = await published(HALF);
    expect([verdicts, messages]).toEqual([
      Array(3).fill('PASS'),
      Array(2).fill(expect.stringContaining(`wrote ${shareIn(told)}% of`)),
    ]);
    const text = await making.innerText();
    expect(text).toContain(`claude-x-20260101 wrote ${shareIn(told)}% of this text`);
    expect(text).toMatch(/who wrote the rest[^]*was loaded[^]*at 2026-12-01 10:05[^]*no proof/);
    expect(text).toMatch(
      RegExp(`topic\\s+${MARKUP.replace(/[()]/g, '\\$&')}\\s+source\\s+https://example.org/report`),
    );
    expect(await making.locator('img, a').count()).toBe(0);
  });

  test('and says so where the log does not fit', async () => {
    const { verdicts, making } = await published(HALF, '--model', 'another');
    expect(verdicts).toEqual(Array(3).fill('PASS_WITH_CAVEATS'));
    expect(await making.innerText()).toMatch(
      /has claude-x-20260101, which the article does not name[^]*does not confirm/,
    );
  });

  test('a small share with no recipe and no prompt is told as that, and as nothing more', async () => {
    const { verdicts, making } = await published(
      (desk) => {
        desk.edit(`${TEXT}\n\n${proseOn('garden', 80)}`);
        return actionLog(claudeLog(desk.cwd).prompt().write(POST, TEXT));
      },
      '--skill',
      SKILL_URL,
    );
    const text = await making.innerText();
    expect(verdicts).toEqual(Array(3).fill('PASS'));
    expect(text).toMatch(/wrote 11(\.\d)?% [^]*prompt was found[^]*shows no recipe being loaded/);
    expect(text).not.toMatch(/consistent|fits|confirm/);
  });

  test('a few words by a person keep the figure below 100%, for the author and the reader alike', async () => {
    const { told, making } = await published((desk) => {
      const text = proseOn('bridge', 300);
      desk.edit(`${text}\n\nOr not.`);
      return desk.conversation().write(POST, text);
    });
    for (const text of [told, await making.innerText()]) expect(text).toContain('wrote 99.9% of');
  });
});
