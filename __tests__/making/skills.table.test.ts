import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { sha256 } from '../harness/articles.js';
import { claudeLog } from '../harness/logs.js';
import { git } from '../harness/repo.js';
import { writeFiles } from '../harness/scratch.js';
import { POST, startDesk, TEXT } from './desk.js';

const URL = 'https://github.com/example/kit';
const ENTRY = 'skills/essay/SKILL.md';
const BODY =
  '# Essay\n\nWrite on $ARGUMENTS, with the tools in ${CLAUDE_SKILL_DIR}.\n\nBe brief.\n';
const PUBLIC = `---\nname: essay\n---\n${BODY}`;
const PLUGIN = '.claude/plugins/cache/market/kit/1.0.0';

/** The author ran the second of three versions, with its blanks filled in. */
async function startWith(folder: string, files: object, body = BODY) {
  const desk = await startDesk();
  const repo = desk.world.forge.host(URL);
  const [, commit] = [`${PUBLIC}Old.`, PUBLIC, `${PUBLIC}New.`].map((text) =>
    repo.commit({ [ENTRY]: text, 'skills/other/SKILL.md': text.toUpperCase() }),
  );
  const texts = Object.entries(files).map(([path, value]) => [
    path,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  writeFiles(desk.home, Object.fromEntries(texts));
  const loaded = body
    .replace('$ARGUMENTS', 'a PRIVATE matter')
    .replace('${CLAUDE_SKILL_DIR}', '/PRIVATE');
  desk.keep(claudeLog(desk.cwd).prompt().skill(join(desk.home, folder), loaded).write(POST, TEXT));
  const pinned = {
    repo_url: URL,
    repo_commit: commit,
    entry_file: ENTRY,
    skill_md_sha256: sha256(PUBLIC),
  };
  return { desk, repo, pinned };
}

test.each([
  [
    "a project's lock file",
    'work/.agents/skills/essay',
    {
      'work/skills-lock.json': {
        skills: { essay: { source: 'example/kit', sourceType: 'github', skillPath: ENTRY } },
      },
    },
  ],
  [
    "the user's lock file, which has no path",
    '.claude/skills/essay',
    { '.agents/.skill-lock.json': { skills: { essay: { sourceUrl: `${URL}.git`, ref: 'gone' } } } },
  ],
  [
    'the front matter that `gh skill` writes',
    '.claude/skills/mine',
    {
      '.claude/skills/mine/SKILL.md': `---\nmetadata:\n  github-repo: ${URL}\n  github-path: skills/essay\n  github-ref: refs/heads/main\n---\n${BODY}`,
    },
  ],
  [
    "a plugin's own file",
    `${PLUGIN}/skills/essay`,
    { [`${PLUGIN}/.claude-plugin/plugin.json`]: { repository: URL } },
  ],
  [
    "a plugin's marketplace",
    `${PLUGIN}/skills/essay`,
    {
      '.claude/plugins/marketplaces/market/.claude-plugin/marketplace.json': {
        plugins: [{ name: 'kit', source: { source: 'url', url: `${URL}.git` } }],
      },
    },
  ],
  [
    'the marketplace that holds the plugin',
    `${PLUGIN}/skills/essay`,
    { '.claude/plugins/known_marketplaces.json': { market: { source: { repo: 'example/kit' } } } },
  ],
])('the repository comes from %s, and the commit from the text', async (_name, folder, files) => {
  const { desk, pinned } = await startWith(folder, files);
  expect((await desk.init()).stderr).toBe('');
  expect(desk.manifest().skill).toEqual({ name: 'essay', ...pinned });
  expect([await desk.verdict(), desk.extract().includes('PRIVATE')]).toEqual([
    expect.stringMatching(/^pass: .*recipe that is pinned/),
    false,
  ]);
});

test('or from the clone that the skill is in', async () => {
  const { desk, pinned } = await startWith('kit/skills/essay', { [`kit/${ENTRY}`]: PUBLIC });
  for (const args of ['init --quiet', `remote add origin ${URL}`, 'add .', 'commit -m Add'])
    git(join(desk.home, 'kit'), ...args.split(' '));
  await desk.init();
  expect(desk.manifest().skill).toMatchObject(pinned);
});

test.each([URL, `${URL}/tree/main/skills/essay`])(
  'where nothing says, it asks for --skill, and finds the commit in %s',
  async (address) => {
    const { desk, pinned } = await startWith('skills/essay', {});
    expect(await desk.init()).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/"essay", and nothing on this machine says[^]*needs --skill/),
    });
    expect((await desk.init('--skill', address)).stderr).toBe('');
    expect(desk.manifest().skill).toMatchObject(pinned);
  },
);

const LOCK = { 'skills-lock.json': { skills: { essay: { source: 'example/kit' } } } };

test('a skill that the author changed is pinned to no commit by itself, and is a caveat if named', async () => {
  const { desk } = await startWith('skills/essay', LOCK, BODY.replace('brief', 'PRIVATE'));
  expect((await desk.init()).stderr).toContain(`no public commit of ${URL} has the text`);
  await desk.init('--skill', `${URL}/tree/main/skills/essay`);
  expect(await desk.verdict()).toMatch(/^warn: .*does not show that to be the one that is pinned/);
  expect(desk.extract()).toContain('{"type":"recipe"}');
});

test.each([
  [['--model', 'another'], /^warn: .*names "another", and not "claude-x/],
  [['--skill-commit', 'main'], /^warn: .*does not show that to be the one that is pinned/],
])('the flags %j win over the log, as a caveat that the fix mends', async (flags, caveat) => {
  const { desk, pinned } = await startWith('skills/essay', LOCK);
  expect((await desk.init(...flags)).stderr).toContain('transcript_match will be a caveat');
  expect(await desk.verdict()).toMatch(caveat);
  await desk.update('--transcript', 'auto');
  expect([await desk.verdict(), desk.manifest().skill]).toEqual([
    expect.stringMatching(/^pass/),
    expect.objectContaining(pinned),
  ]);
});
