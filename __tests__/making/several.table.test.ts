import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { SKILL_TEXT } from '../harness/articles.js';
import { actionLog, claudeLog, proseOn } from '../harness/logs.js';
import { git } from '../harness/repo.js';
import { writeFiles } from '../harness/scratch.js';
import { POST, postOf, shareIn, startDesk, TEXT } from './desk.js';

const HAND = proseOn('garden');
const BOTH = `${TEXT}\n${HAND}`;

test.each([
  ["the action's copy", (log) => [actionLog(log), log]],
  ["the action's undated copy", (log) => [actionLog(log, { isDated: false }), log]],
  [
    'an undated log that shows the text being given',
    (_log, desk) => [
      actionLog(claudeLog(desk.cwd).call('Read', {}, { content: HAND }), { isDated: false }),
      desk.conversation({ day: 2 }).write(POST, BOTH),
    ],
  ],
])('beside %s, the order of the flags changes nothing', async (_name, logsOf) => {
  const made: unknown[] = [];
  for (const isReversed of [false, true]) {
    const desk = await startDesk({ [POST]: postOf(BOTH) });
    const files = logsOf(desk.conversation().prompt(HAND).write(POST, BOTH), desk).map((log, n) =>
      desk.keep(log, `${n}.json`),
    );
    if (isReversed) files.reverse();
    await desk.init(...files.flatMap((file) => ['--transcript', file]));
    expect(await desk.verdict()).toMatch(
      /wrote 50(\.\d)?% of the article's visible text; it loaded/,
    );
    made.push([desk.extract(), desk.manifest().generation]);
  }
  expect(made[0]).toEqual(made[1]);
});

test("a later conversation's one-word edit to the model's text is the model's", async () => {
  const desk = await startDesk();
  desk.keep(desk.conversation().write(POST, TEXT));
  await desk.init();
  const [old, now] = ['number 4', 'number four'];
  desk.edit(TEXT.replace(old, now));
  const revision = claudeLog(desk.cwd, { day: 9 }).prompt().call('Read', {}, { content: TEXT });
  const log = desk.keep(revision.edit(POST, old, now));
  for (let run = 0; run < 2; run++) {
    const { stdout, stderr } = await desk.update('--transcript', log);
    expect([stderr, shareIn(stdout)]).toEqual(['', 100]);
  }
});

test('a clone that is named is pinned as it is, with no search, whatever the log loaded', async () => {
  const desk = await startDesk();
  const clone = join(desk.home, 'kit');
  const repo = desk.world.forge.host('https://github.com/example/kit');
  // A search would find this commit, which has the text that was loaded.
  repo.commit({ 'SKILL.md': SKILL_TEXT });
  writeFiles(desk.home, { 'kit/SKILL.md': '# Another recipe' });
  const origin = 'remote add origin https://github.com/example/kit';
  for (const args of ['init --quiet', origin, 'add .', 'commit -m Add'])
    git(clone, ...args.split(' '));
  desk.keep(desk.conversation().write(POST, TEXT));
  expect((await desk.init('--skill', clone)).code).toBe(0);
  expect(desk.manifest().skill.repo_commit).toBe(String(git(clone, 'rev-parse', 'HEAD')).trim());
});
