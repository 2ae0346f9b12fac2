import { expect, test } from '@jest/globals';
import { SKILL_TEXT } from '../harness/articles.js';
import { claudeLog, proseOn } from '../harness/logs.js';
import { cli } from '../harness/process.js';
import { readFiles, under, writeFiles } from '../harness/scratch.js';
import { CONFIG } from '../harness/world.js';
import { postPage } from '../built/pages.js';
import { EXTRACT, POST, postOf, shareIn, startDesk, TEXT } from './desk.js';

const DRAFT = 'Our source at the ministry, a certain clerk, disagrees.';
const SIDE_MANIFEST = `${POST}.ai-audit/ai-audit.json`;
const published = (desk) => Object.values(desk.files()).join('');

test('nothing of a log is published but the writes to the article', async () => {
  const model = 'arn:aws:bedrock:eu-west-1:PRIVATE:inference-profile/claude-x';
  const desk = await startDesk({
    [`${POST}.ai-audit/chart.svg`]: '<svg>Three spans in a row</svg>',
  });
  desk.keep(
    claudeLog(desk.cwd, { model })
      .prompt()
      .skill('/home/PRIVATE/skills/PRIVATE', 'A PRIVATE recipe')
      .skill(desk.skill, SKILL_TEXT)
      .call('Bash', { command: 'echo PRIVATE' })
      .call('Read', { file_path: `${desk.cwd}/${POST}` })
      .write('.env', 'KEY=PRIVATE')
      .write('notes.md', `PRIVATE\n${TEXT.slice(0, 200)}`)
      .write(`${POST}.ai-audit/since-deleted.txt`, 'PRIVATE')
      .write(`${POST}.ai-audit/chart.svg`, '<svg>Three spans in a row</svg>')
      .edit(POST, 'PRIVATE words of the author', TEXT)
      .write('../other/content/posts/a.md', 'PRIVATE'),
  );
  await desk.init();
  expect(desk.extract()).toContain('"model":"claude-x","file":"chart.svg"');
  expect(published(desk)).not.toMatch(RegExp(`PRIVATE|${desk.home}|${desk.cwd}`));
});

test('an earlier draft is quoted to the author, who can leave it out then or later', async () => {
  for (const isLater of [false, true]) {
    const desk = await startDesk();
    const first = TEXT.replace('number 4', 'by Mallory').replace('\n', `\n${DRAFT}\n`);
    desk.keep(desk.conversation().write(POST, first).write(POST, TEXT, first));
    if (isLater) {
      expect((await desk.init()).stderr).toMatch(
        /no longer has.*--no-drafts[^]*certain clerk[^]*Mallory/,
      );
      expect(desk.extract()).toContain(DRAFT);
    }
    expect((await (isLater ? desk.update : desk.init)('--no-drafts')).stderr).toBe('');
    expect(published(desk)).not.toMatch(/clerk|Mallory/);
    expect(shareIn(await desk.verdict())).toBeGreaterThan(95);
  }
});

test('a later cut leaves the extract, and is a draft only if the log is read again and drafts were chosen', async () => {
  for (const flags of [[], ['--no-drafts']]) {
    const desk = await startDesk({ [POST]: postOf(`${TEXT}\n${DRAFT}`) });
    desk.keep(desk.conversation().write(POST, `${TEXT}\n${DRAFT}`));
    await desk.init(...flags);
    desk.edit(TEXT);
    expect([(await desk.update()).stderr, desk.extract().includes('clerk')]).toEqual(['', false]);
    const { stderr } = await desk.update('--transcript', 'auto');
    const isKept = flags.length === 0;
    expect([stderr.includes('clerk'), desk.extract().includes('clerk')]).toEqual([isKept, isKept]);
    expect(await desk.verdict()).toMatch(/^pass/);
  }
});

test.each([
  'See /Users/someone/notes.txt for more.',
  'Saved to C:\\Users\\someone\\notes.txt',
  'Saved to ~/notes.txt',
  `The key is ${['sk', 'ant', 'abcdefghijklmnop'].join('-')}`,
  'Use 9f86d081884c7d659a2feaa0 to log in.',
  'password: hunter',
  'Fetch https://someone:hunter@db.example/ first.',
  '-----BEGIN PRIVATE KEY-----',
])('a draft with %j keeps every draft back', async (line) => {
  const desk = await startDesk();
  desk.keep(desk.conversation().write(POST, `${DRAFT}\n${TEXT}\n${line}`));
  const { stderr } = await desk.init();
  expect(stderr).toMatch(
    /^Warning: an earlier draft has [^\n]*only text that the article still has.\n$/,
  );
  const [, ...rows] = desk
    .extract()
    .trim()
    .split('\n')
    .map((row) => JSON.parse(row));
  expect(rows.flatMap(({ texts = [] }) => texts)).toEqual([TEXT.slice(0, -1)]);
});

test("a log in the article's folder is refused, named or not, since all of it would be published", async () => {
  const desk = await startDesk();
  const [inside, log] = [`${POST}.ai-audit/log.jsonl`, desk.conversation().write(POST, TEXT)];
  desk.keep(log);
  const before = readFiles(writeFiles(desk.cwd, { [inside]: String(log) }));
  for (const typed of [inside, 'auto'])
    expect([(await desk.init('--transcript', typed)).stderr, desk.files()]).toEqual([
      expect.stringContaining('all of it would be published'),
      before,
    ]);
});

test.each([
  ['sources stay back', () => ({ [CONFIG]: 'layout: mixed\npublish-sources: false' })],
  [
    'the post was cut, with no update',
    () => ({ [POST]: postOf(TEXT), 'public/a/index.html': postPage('Bridges', TEXT) }),
  ],
  ['its manifest has gone', () => ({ [SIDE_MANIFEST]: null, 'public/a/ai-audit.json': null })],
  [
    'it was withdrawn after an earlier build',
    async (desk) => {
      writeFiles(desk.cwd, { [EXTRACT]: null });
      await desk.update();
      return { 'public/a/ai-audit.json': desk.files()[SIDE_MANIFEST] };
    },
  ],
])('no extract is served where %s, also if the generator copied it', async (_name, change) => {
  const text = `${TEXT}\n\n${DRAFT}`;
  const desk = await startDesk({ [POST]: postOf(text) });
  desk.keep(desk.conversation().write(POST, text));
  await desk.init();
  const extractsServed = async () => {
    await cli(['site', '--offline', '--into', 'public'], { cwd: desk.cwd });
    return Object.keys(readFiles(`${desk.cwd}/public`)).filter((path) => path.endsWith('.jsonl'));
  };
  const files = desk.files();
  writeFiles(
    desk.cwd,
    under('public/a', {
      'index.html': postPage('Bridges', text),
      'ai-audit.json': files[SIDE_MANIFEST],
      'transcript.extract.jsonl': files[EXTRACT],
    }),
  );
  expect(await extractsServed()).toHaveLength(2);
  writeFiles(desk.cwd, await change(desk));
  expect(await extractsServed()).toEqual([]);
});

test('where sources stay back, no file of the site has a draft', async () => {
  const desk = await startDesk();
  desk.keep(desk.conversation().write(POST, `${TEXT}\n${DRAFT}`));
  await desk.init();
  const files = desk.files();
  const cwd = writeFiles(desk.cwd, {
    [CONFIG]: 'layout: mixed\npublish-sources: false',
    ...under('public/a', {
      'index.html': postPage('Bridges', TEXT),
      'ai-audit.json': files[SIDE_MANIFEST],
      'transcript.extract.jsonl': files[EXTRACT],
    }),
  });
  const { stdout } = await cli(['site', '--offline', '--into', 'public'], { cwd });
  expect(stdout).toContain('Labelled 1');
  expect(Object.values(readFiles(`${cwd}/public`)).join()).not.toContain(DRAFT);
});

test('every draft that is published is quoted whole, and too many are left out', async () => {
  const drafts = [...'abcdefgh'].map((letter) => `${'A long aside. '.repeat(40)}End ${letter}.`);
  for (const all of [
    [...drafts, DRAFT],
    ['A long aside. '.repeat(2000), DRAFT],
  ]) {
    const desk = await startDesk();
    desk.keep(
      all.reduce((log, text) => log.write(POST, text), desk.conversation()).write(POST, TEXT),
    );
    const { stderr } = await desk.init();
    const isShown = all.length > 2;
    expect([stderr.includes(DRAFT), desk.extract().includes(DRAFT)]).toEqual([isShown, isShown]);
    expect(stderr).toMatch(isShown ? /End h/ : /too long to show you/);
  }
});

test('--no-drafts is not taken in silence where there is no extract to remember it', async () => {
  const desk = await startDesk();
  desk.keep(desk.conversation().write(POST, TEXT));
  await desk.init();
  writeFiles(desk.cwd, { [EXTRACT]: null });
  expect((await desk.update('--no-drafts')).stderr).toContain('does nothing without an extract');
});

test('drafts too long to publish are left out, and the share stays', async () => {
  const desk = await startDesk();
  const log = desk.conversation();
  for (const subject of ['canal', 'tunnel', 'harbour']) log.write(POST, proseOn(subject, 25_000));
  desk.keep(log.write(POST, TEXT));
  expect((await desk.init()).stderr).toContain('too long to be published');
  expect([desk.extract().length < 2000, shareIn(await desk.verdict())]).toEqual([true, 100]);
});

test('a description that has left an uncommitted post is named, with the flag that removes it', async () => {
  const desk = await startDesk({
    [POST]: postOf(TEXT).replace('ai:', 'description: PRIVATE\ntags: [PRIVATE]\nai:'),
  });
  desk.keep(desk.conversation().write(POST, TEXT));
  await desk.init();
  desk.edit(TEXT);
  expect((await desk.update()).stdout).toMatch(/--subtitle ""[^]*--tag ""/);
  await desk.update('--subtitle', '', '--tag', '');
  expect(published(desk)).not.toContain('PRIVATE');
});
