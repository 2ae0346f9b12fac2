import { expect, test } from '@jest/globals';
import { SKILL_TEXT, SKILL_URL } from '../harness/articles.js';
import { actionLog, claudeLog, proseOn, zstandard } from '../harness/logs.js';
import { writeFiles } from '../harness/scratch.js';
import { EXTRACT, POST, postOf, shareIn, startDesk, TEXT } from './desk.js';

const FILE = 'claude-execution-output.json';
const [HAND, MORE] = [proseOn('garden'), proseOn('tunnel')];
const initWith = (desk, log, ...flags) => desk.init('--transcript', desk.keep(log, FILE), ...flags);

test("claude-code-action's log gives the making, and readers learn that it lacks the prompt", async () => {
  const desk = await startDesk({ [POST]: postOf(`${TEXT}\n${HAND}`) });
  const log = desk
    .conversation()
    .row({
      type: 'user',
      parent_tool_use_id: 'toolu_0',
      message: { content: [{ text: 'PRIVATE' }] },
    })
    .call('Write', { file_path: POST, content: 'PRIVATE'.repeat(9000) }, { is_error: true })
    .call('Write', { file_path: POST, content: `${TEXT}\n${HAND}` }, {}, { originalFile: HAND });
  expect(await initWith(desk, actionLog(log))).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^Warning: 49\.\d% of the text came to the model.*\n$/),
  });
  expect(desk.manifest().generation).toMatchObject({
    model: 'claude-x-20260101',
    harness: 'claude-agent-sdk',
    api_request_id: 'req_8',
    finished_at: '2026-12-01T10:08:00.000Z',
  });
  expect(await desk.verdict()).toMatch(
    /^pass: .*wrote 50(\.\d)?% .*prompt was found.*recipe that is pinned/,
  );
  expect(Object.values(desk.files()).join()).not.toMatch(RegExp(`PRIVATE|${desk.cwd}`));
  await desk.update();
  expect(await desk.verdict()).toContain('prompt was found');
});

test.each([
  ['on one line', (text) => JSON.stringify(JSON.parse(text))],
  [
    'as lines',
    (text) =>
      JSON.parse(text)
        .map((row) => JSON.stringify(row))
        .join('\n'),
  ],
  [
    'as objects that span lines',
    (text) =>
      JSON.parse(text)
        .map((row) => JSON.stringify(row, null, 2))
        .join('\n'),
  ],
  [
    'as PowerShell saves it',
    (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  ],
  ['with a byte-order mark', (text) => `\ufeff${text}`],
  ['packed', zstandard],
  ['cut short', (text) => text.slice(0, -30)],
  ['with a row past the limit', (text) => `[{"a":"${'}'.repeat(9 * 2 ** 20)}"},${text.slice(1)}`],
])('it reads the same %s', async (_name, change) => {
  const desk = await startDesk();
  const log = actionLog(desk.conversation().write(POST, postOf(TEXT)));
  await initWith(desk, log);
  const before = desk.files();
  writeFiles(desk.cwd, { [EXTRACT]: null });
  await desk.update('--transcript', desk.keep(change(log), FILE));
  expect(desk.files()).toEqual(before);
});

test.each([
  [{ isReplay: true }, false],
  [{ isReplay: true, isSynthetic: true }, true],
  [{}, true],
])('a user message with %j leaves the prompt unseen: %s', async (marks, isUnseen) => {
  const desk = await startDesk();
  const [first, ...rest] = JSON.parse(actionLog(desk.conversation().write(POST, TEXT)));
  const message = { ...first, type: 'user', message: { content: 'PRIVATE' }, ...marks };
  await initWith(desk, JSON.stringify([first, message, ...rest]));
  expect(desk.extract().includes('"prompt_seen":false')).toBe(isUnseen);
});

test('without times, a recipe counts only if it comes before the text', async () => {
  const desk = await startDesk();
  const log = claudeLog(desk.cwd).write(POST, TEXT).skill(desk.skill, SKILL_TEXT);
  await initWith(desk, actionLog(log, { isDated: false }), '--skill', SKILL_URL);
  expect(await desk.verdict()).toMatch(/wrote 100% .*no recipe being loaded/);
});

test('without times, a revision adds to the extract, and does so once', async () => {
  const desk = await startDesk();
  await initWith(desk, actionLog(desk.conversation().write(POST, TEXT), { isDated: false }));
  desk.edit(`${TEXT}\n${MORE}`);
  const revision = actionLog(desk.conversation().edit(POST, '', MORE), { isDated: false });
  await desk.update('--transcript', desk.keep(revision, FILE));
  const once = desk.files();
  await desk.update('--transcript', desk.keep(revision, FILE));
  expect([shareIn(await desk.verdict()), desk.files()]).toEqual([100, once]);
});

test("it is refused in the article's folder, where all of it would be published", async () => {
  const desk = await startDesk();
  const log = actionLog(desk.conversation().write(POST, TEXT));
  writeFiles(desk.cwd, { [`${POST}.ai-audit/${FILE}`]: log });
  expect((await initWith(desk, log)).stderr).toContain('all of it would be published');
});

test('reading a log again takes back what an earlier extract credited wrongly', async () => {
  const desk = await startDesk({ [POST]: postOf(`${TEXT}\n${HAND}`) });
  const logWith = (prompt) =>
    desk
      .conversation()
      .write(POST, TEXT)
      .row({ type: 'attachment', attachment: { prompt } })
      .edit(POST, '', HAND);
  desk.keep(logWith(''));
  await desk.init();
  desk.keep(logWith(HAND));
  const { stdout, stderr } = await desk.update('--transcript', 'auto');
  expect([stderr, shareIn(stdout)]).toEqual([
    expect.stringMatching(/49\.\d% of the text came to/),
    50.2,
  ]);
});
