import { describe, expect, test } from '@jest/globals';
import { sha256, SKILL_TEXT, SKILL_URL } from '../harness/articles.js';
import { claudeLog, codexLog, jsonl, proseOn, zstandard } from '../harness/logs.js';
import { writeFiles } from '../harness/scratch.js';
import { EXTRACT, LOG, POST, postOf, shareIn, startDesk, TEXT } from './desk.js';

const ROLLOUT = '.codex/sessions/2026/12/01/rollout-a.jsonl';
const [HAND, MORE] = [proseOn('garden'), proseOn('tunnel')];

test('the log is all that init needs to know of the making', async () => {
  const desk = await startDesk();
  desk.keep(
    claudeLog(desk.cwd, { day: 2 }).prompt().write('content/posts/b.md', HAND),
    `${LOG}2.jsonl`,
  );
  desk.keep(desk.conversation().write(POST, postOf(TEXT)).prompt().write('notes.md', 'PRIVATE'));
  const { code, stdout, stderr } = await desk.init();
  expect([code, stderr, stdout]).toEqual([0, '', expect.stringContaining('will be public')]);
  const { generation, skill, article } = desk.manifest();
  expect(generation).toEqual({
    model: 'claude-x-20260101',
    harness: 'claude-code-cli',
    api_request_id: 'req_5',
    started_at: '2026-12-01T10:00:00.000Z',
    finished_at: '2026-12-01T10:05:00.000Z',
    transcript_sha256: sha256(desk.extract()),
    transcript_storage: 'transcript.extract.jsonl',
  });
  expect(skill).toMatchObject({ repo_url: SKILL_URL, repo_commit: desk.world.skillCommit });
  expect(article.assets.map(({ path }) => path)).toEqual([generation.transcript_storage]);
  expect(await desk.verdict()).toMatch(/^pass: .*wrote 100% .*loaded the recipe that is pinned/);

  const before = desk.files();
  for (const flags of [[], ['--transcript', 'auto']])
    expect([(await desk.update(...flags)).code, desk.files()]).toEqual([0, before]);
});

test.each(['patch_apply_end', 'item_completed', 'custom_tool_call'] as const)(
  "so is Codex's, with its writes as %s, packed or not",
  async (form) => {
    for (const isPacked of [false, true]) {
      const desk = await startDesk({ [POST]: postOf(`${TEXT}\n${MORE}`) });
      const log = codexLog(desk.cwd, form)
        .prompt()
        .skill(desk.skill, SKILL_TEXT)
        .write(POST, 'A PRIVATE text that was declined', false)
        .write(POST, postOf(TEXT))
        .edit(POST, 'A PRIVATE line of the author', MORE);
      desk.keep(isPacked ? zstandard(String(log)) : log, ROLLOUT + (isPacked ? '.zst' : ''));
      expect((await desk.init()).stderr).toBe('');
      expect(desk.manifest().generation).toMatchObject({ model: 'gpt-x', harness: 'codex-cli' });
      expect([desk.extract().includes('PRIVATE'), await desk.verdict()]).toEqual([
        false,
        expect.stringMatching(/^pass: .*wrote 100% .*recipe that is pinned/),
      ]);
    }
  },
);

describe('the share', () => {
  const typo = HAND.replaceAll('closer', 'closre');
  test.each([
    ['a half that a person added', (log) => log.write(POST, postOf(TEXT))],
    ["a person's half that an edit quotes", (log) => log.edit(POST, HAND, `${TEXT}\n${HAND}`)],
    [
      "a person's half that is written out again",
      (log) => log.write(POST, postOf(`${TEXT}\n${HAND}`), HAND),
    ],
    [
      "a person's half whose spelling is mended",
      (log) => log.write(POST, TEXT).edit(POST, typo, HAND),
    ],
    [
      "a person's half that was read from another file",
      (log) =>
        log
          .call('Read', {}, { content: HAND.replace(/^/gm, '    12→') })
          .write(POST, `${TEXT}\n${HAND}`),
    ],
    [
      "a person's half that was pasted into a prompt",
      (log) => log.prompt(`Add this: ${HAND}`).write(POST, `${TEXT}\n${HAND}`),
    ],
    [
      "a person's half that is moved by two edits",
      (log) => log.edit(POST, HAND, TEXT).edit(POST, 'End', `${HAND}\nEnd`),
    ],
    [
      "a person's half that Codex was shown",
      (_log, cwd, skill) =>
        codexLog(cwd).skill(skill, SKILL_TEXT).output(HAND).write(POST, `${TEXT}\n${HAND}`),
    ],
    [
      'a half whose write was refused',
      (log, cwd) =>
        log
          .write(POST, TEXT)
          .call('Write', { file_path: `${cwd}/${POST}`, content: HAND }, { is_error: true }),
    ],
  ])('leaves out %s', async (_name, act) => {
    const desk = await startDesk({ [POST]: postOf(`${TEXT}\n${HAND}`) });
    desk.keep(act(desk.conversation(), desk.cwd, desk.skill));
    await desk.init();
    expect(Math.abs(shareIn(await desk.verdict()) - 50)).toBeLessThan(8);
  });

  test.each([
    [
      'reads its own text back',
      (log) => log.write('a.txt', TEXT).call('Read', {}, { content: TEXT }),
    ],
    ['is given a title', (log) => log.prompt(TEXT.slice(0, 30))],
    [
      'is handed it by a subagent',
      (log) => log.call('Task', {}, { content: TEXT }, { totalToolUseCount: 0 }),
    ],
  ])('is whole where the model %s', async (_name, act) => {
    const desk = await startDesk();
    desk.keep(act(desk.conversation()).write(POST, postOf(TEXT)));
    await desk.init();
    expect(shareIn(await desk.verdict())).toBe(100);
  });

  test('is whole for Chinese, and after a formatter has been over the text', async () => {
    const chinese = '跨链桥的风险主要在于托管，而不在于合约本身。我们比较了三种设计的得失。';
    const desk = await startDesk({
      [POST]: postOf(
        `${TEXT.replaceAll('\n', ' ').replaceAll('fact', '*fact*')}\r\n\r\n${chinese}`,
      ),
    });
    desk.keep(desk.conversation().write(POST, TEXT).edit(POST, 'x', chinese));
    await desk.init('--no-drafts');
    expect(shareIn(await desk.verdict())).toBe(100);
  });

  test("counts a subagent's writes, wherever they are kept, and names its model", async () => {
    const desk = await startDesk({ [POST]: postOf(`${TEXT}\n${MORE}`) });
    const helper = (day, text) => claudeLog(desk.cwd, { model: 'small', day }).edit(POST, '', text);
    const inline = helper(2, TEXT).rows.map((message) => ({ type: 'progress', data: { message } }));
    const review = claudeLog(desk.cwd, { day: 4 }).call('Read', {}, { content: MORE });
    desk.keep(String(desk.conversation()) + jsonl(inline) + String(review));
    desk.keep(helper(3, MORE), LOG.replace('.jsonl', '/subagents/agent-a.jsonl'));
    await desk.init();
    expect(await desk.verdict()).toMatch(/^pass: in the log, "small" wrote 100%/);
  });
});

describe('what is ordinary in a log', () => {
  test.each([
    ['a last line that is cut short', (text) => `${text}{"type":"assistant","message":{"con`],
    [
      'rows of unknown kinds',
      (text) =>
        `{"type":"new"}\n[1]\nnull\n\n${text}{"type":"user","message":{"content":[null,7]}}`,
    ],
    ['a row past the limit', (text) => `{"a":"${'x'.repeat(9 * 2 ** 20)}"}\n${text}`],
    ['a conversation that repeats itself', (text) => text + text],
    [
      'Windows line ends and UTF-16',
      (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    ],
  ])('%s changes nothing', async (_name, change) => {
    const desk = await startDesk();
    const log = String(desk.conversation().write(POST, postOf(TEXT)));
    await desk.init('--transcript', desk.keep(log));
    const before = desk.files();
    writeFiles(desk.cwd, { [`${POST}.ai-audit/transcript.extract.jsonl`]: null });
    await desk.update('--transcript', desk.keep(change(log)));
    expect(desk.files()).toEqual(before);
  });

  test('a resumed conversation in a second file is no rival', async () => {
    const desk = await startDesk({ [POST]: postOf(`${TEXT}\n${MORE}`) });
    const log = desk.conversation().write(POST, TEXT);
    desk.keep(log);
    const resumed = desk.keep(log.prompt().edit(POST, '', MORE), `${LOG}2.jsonl`);
    expect((await desk.init()).stdout).toContain(`Read the log ${resumed}.`);
    expect(shareIn(await desk.verdict())).toBe(100);
  });

  test.each([
    ['on another machine', 'C:\\Users\\PRIVATE\\blog', POST, ''],
    ['under an earlier name', '/home/PRIVATE', 'draft.md', 'taken for an earlier name'],
  ])('a post that was written %s is found', async (_name, cwd, path, warning) => {
    const desk = await startDesk();
    const text = path === POST ? TEXT : `${TEXT}\nPRIVATE notes`;
    desk.keep(claudeLog(cwd).prompt().skill(desk.skill, SKILL_TEXT).write(path, text));
    expect((await desk.init()).stderr).toContain(warning);
    expect([shareIn(await desk.verdict()), desk.extract().includes('PRIVATE')]).toEqual([
      100,
      false,
    ]);
  });
});

describe('it does not guess', () => {
  test('between two logs, and takes both if it is told to', async () => {
    const desk = await startDesk({ [POST]: postOf(`${TEXT}\n${MORE}`) });
    const logs = [
      desk.keep(desk.conversation().write(POST, TEXT)),
      desk.keep(codexLog(desk.cwd).write(POST, MORE), ROLLOUT),
    ];
    const before = desk.files();
    const { code, stderr } = await desk.init();
    expect([code, desk.files(), logs.filter((log) => stderr.includes(log))]).toEqual([
      2,
      before,
      logs,
    ]);
    await desk.init(...logs.flatMap((log) => ['--transcript', log]));
    expect([desk.manifest().generation.model, shareIn(await desk.verdict())]).toEqual([
      'gpt-x, claude-x-20260101',
      100,
    ]);
  });

  test.each([
    ['no log', () => '', 'auto', 'no log wrote this article'],
    [
      "another site's post of that name",
      () => claudeLog('/srv').write(POST, HAND),
      'auto',
      'no log wrote',
    ],
    [
      'a log that only mended a word',
      (log) => log.edit(POST, 'fatc', 'fact'),
      'auto',
      'only touched by',
    ],
    [
      'a log that wrote a small part under another name',
      (log) => log.write('draft.md', TEXT.slice(0, 250)),
      'auto',
      /only touched by .*one.jsonl/,
    ],
    [
      "a log that only copied a person's text",
      (log) => log.call('Read', {}, { content: postOf(TEXT) }).write(POST, postOf(TEXT)),
      'auto',
      'only repeats text that it was given',
    ],
    [
      "another post's log",
      (log) => log.write('b.md', HAND),
      'file',
      'has no write to this article',
    ],
    ['a text', () => TEXT, 'file', 'is not a log of Claude Code or Codex'],
    ['other JSON', () => '{"type":"user"}\n', 'file', 'is not a log'],
    ['an empty file', () => '', 'file', 'is not a log'],
    ['a picture', () => Buffer.from([0x89, 0x50, 0, 0xff, 10, 0x7b]), 'file', 'is not a log'],
    [
      'a damaged archive',
      () => Buffer.from('28b52ffd0058ffffffffffffffffffffffffffffff', 'hex'),
      'file',
      /damaged|not a log/,
    ],
    ['a folder', () => '', '.github', 'it is a folder'],
    ['no file', () => '', 'gone.jsonl', 'there is no such file'],
  ])('at %s, and writes nothing', async (_name, logOf, typed, cause) => {
    const desk = await startDesk();
    const [file, before] = [desk.keep(logOf(desk.conversation())), desk.files()];
    const { code, stderr } = await desk.init('--transcript', typed === 'file' ? file : typed);
    expect([code, stderr, desk.files()]).toEqual([2, expect.stringMatching(cause), before]);
  });
});

test('a later conversation adds to the extract, though the first log has gone', async () => {
  const desk = await startDesk();
  desk.keep(desk.conversation().write(POST, TEXT));
  await desk.init();
  const { skill, generation } = desk.manifest();
  const added = proseOn('tunnel', 3);
  desk.edit(`${TEXT}\n${added}`);
  const revision = claudeLog(desk.cwd, { model: 'newer', day: 9 })
    .prompt()
    .skill('/a', 'Proofread.');
  desk.keep(revision.edit(POST, '', added));
  expect((await desk.update('--transcript', 'auto')).stderr).toBe('');
  expect(desk.manifest()).toMatchObject({
    skill,
    generation: { model: 'claude-x-20260101, newer', started_at: generation.started_at },
  });
  expect(await desk.verdict()).toMatch(/^pass: .*wrote 100% .*recipe that is pinned/);

  writeFiles(desk.cwd, { [EXTRACT]: null });
  await desk.update();
  expect(Object.keys(desk.manifest().generation).join()).not.toContain('transcript');
  expect(await desk.verdict()).toMatch(/^skip/);
});
