import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { sha256, SKILL_TEXT, WITH_KEY } from '../harness/articles.js';
import { propose } from '../harness/gate.js';
import { ALICE, BOB, configWith, EDITOR, post, startBlog } from '../harness/recorded.js';
import { checkIn, namesWith, said } from '../harness/reports.js';

const ESSAY = 'prompts/essay.md';
const naming = (recipe: string, more = '') =>
  post('bridges', `\n  model: gpt-5.2\n  recipe: ${recipe}`, more);

const fits = (schema: string, value: unknown) =>
  addFormats(new Ajv()).validate(
    JSON.parse(readFileSync(`schemas/${schema}.schema.json`, 'utf8')),
    value,
  );

describe("a file of the site's own repository", () => {
  test('is pinned at the commit that first named it, whatever is edited later', async () => {
    const blog = await startBlog();
    const { sha } = blog.push(ALICE, { ...naming(ESSAY), [ESSAY]: 'First.' });
    blog.push(ALICE, { [ESSAY]: 'Second.' }, naming(ESSAY, ' Edited before the run.'));
    expect((await blog.reverify()).report.verdict).toBe('PASS');
    const skill = {
      name: ESSAY,
      repo_url: blog.repo.url,
      repo_commit: sha,
      entry_file: ESSAY,
      skill_md_sha256: sha256('First.'),
    };
    expect([blog.record('bridges').skill, fits('manifest', blog.record('bridges'))]).toEqual([
      skill,
      true,
    ]);

    const change = { [ESSAY]: null, ...naming(ESSAY, ' Edited after it.') };
    expect((await propose(blog, BOB, change)).report.verdict).toBe('PASS');
    await blog.publish(BOB, change);
    expect(blog.record('bridges').skill).toEqual(skill);
  });

  test('another recipe gets a pin of its own, and a folder stands for its SKILL.md', async () => {
    const blog = await startBlog();
    await blog.publish(ALICE, { ...naming(ESSAY), [ESSAY]: 'First.' });
    const event = blog.push(ALICE, {
      ...naming('./skills/brief/'),
      'skills/brief/SKILL.md': '---\nname: brief\n---',
    });
    await blog.action(event, { inputs: WITH_KEY });
    expect(blog.record('bridges').skill).toMatchObject({
      name: 'brief',
      repo_commit: event.sha,
      entry_file: 'skills/brief/SKILL.md',
    });
  });

  test('a model that is named later leaves the pin at the time of the recipe', async () => {
    const blog = await startBlog();
    const event = blog.push(ALICE, { ...post('bridges', `{recipe: ${ESSAY}}`), [ESSAY]: 'First.' });
    const { report } = await blog.action(event);
    expect([report.verdict, checkIn(report, 'skill_repo_public').message]).toEqual([
      'PASS_WITH_CAVEATS',
      expect.stringContaining('names no `model`'),
    ]);
    await blog.publish(ALICE, { ...naming(ESSAY), [ESSAY]: 'Second.' });
    expect(blog.record('bridges').skill.repo_commit).toBe(event.sha);
  });

  test('that came only after the post is not taken for the one that was used', async () => {
    const blog = await startBlog();
    blog.push(ALICE, naming(ESSAY));
    const { report } = await blog.publish(ALICE, { [ESSAY]: 'Written afterwards.' });
    expect([report.verdict, blog.record('bridges').skill]).toEqual(['PASS', undefined]);
  });

  test('in a private repository leaves a declaration that says nothing of it', async () => {
    const blog = await startBlog();
    blog.repo.behaviour.private = true;
    const { report } = await blog.publish(ALICE, { ...naming(ESSAY), [ESSAY]: 'Secret.' });
    const record = blog.record('bridges');
    expect([report.verdict, fits('declaration', record), fits('manifest', record)]).toEqual([
      'PASS_WITH_CAVEATS',
      true,
      false,
    ]);
    expect(said(checkIn(report, 'skill_repo_public'))).toMatch(/^warn: .*repository is private/);
    expect(Object.values(blog.repo.filesOf('.ai-audit')).join()).not.toMatch(/essay|Secret/);
  });

  test('that is mistyped gets the name that was meant', async () => {
    const blog = await startBlog();
    const { report } = await propose(blog, ALICE, { ...naming('prompts/esay.md'), [ESSAY]: '' });
    expect(checkIn(report, 'skill_repo_public').hint).toBe(`Write "${ESSAY}".`);
  });
});

describe("a skill's address", () => {
  test('is pinned at the commit of the time, or at the one that it names', async () => {
    const blog = await startBlog();
    blog.push(ALICE, naming(blog.skill.url));
    const later = blog.skill.commitAs(
      blog.skill.commit({ 'SKILL.md': 'Later.' }),
      blog.skillCommit,
      'Later',
    );
    blog.skill.setRef('refs/heads/main', later);
    await blog.reverify();
    expect(blog.record('bridges').skill).toMatchObject({
      repo_commit: blog.skillCommit,
      skill_md_sha256: sha256(SKILL_TEXT),
    });
    blog.push(ALICE, naming(`${blog.skill.url}/blob/${later}/SKILL.md`));
    await blog.reverify();
    expect(blog.record('bridges').skill.repo_commit).toBe(later);
  });

  test('whose branch is younger than the post gives no pin', async () => {
    const blog = await startBlog();
    const young = blog.forge.host('https://github.com/example/young');
    // Each commit there is a second later than the one before.
    for (let commits = 0; commits < 9; commits++)
      young.commit({ 'SKILL.md': 'New.' }, { from: null });
    const { report } = await blog.publish(ALICE, naming(young.url));
    expect([report.verdict, blog.record('bridges').skill]).toEqual(['PASS', undefined]);
  });

  test.each([
    'https://github.com/example/secret',
    'https://notes.example/secret',
    'git@work:secret.git',
  ])('%s, which is not public, is a caveat that does not repeat it', async (address) => {
    const blog = await startBlog();
    const { report } = await blog.publish(ALICE, naming(address));
    expect(said(checkIn(report, 'skill_repo_public'))).toMatch(
      /^warn: the recipe is not in a public repository/,
    );
    expect([
      blog.record('bridges').skill,
      Object.values(blog.repo.filesOf('.ai-audit')).join().includes('secret'),
    ]).toEqual([undefined, false]);
  });

  test('that goes is drift, and an edit then drops the pin', async () => {
    const blog = await startBlog();
    blog.push(ALICE, naming(blog.skill.url));
    await blog.reverify();
    blog.skill.behaviour.private = true;
    await blog.reverify();
    expect(blog.api.issues()).toMatchObject([{ state: 'open' }]);
    blog.push(BOB, naming(blog.skill.url, ' Edited.'));
    await blog.reverify();
    expect([blog.record('bridges').skill, blog.api.issues()[0].state]).toEqual([
      undefined,
      'closed',
    ]);
  });
});

test('`require` can insist on a recipe, a licence and what the page loads', async () => {
  const blog = await startBlog({
    require: ['skill_repo_public', 'license_valid', 'resources_pinned'],
  });
  const bare = await propose(
    blog,
    ALICE,
    post('bridges', 'true', ' ![](https://cdn.example/a.png)'),
  );
  expect(namesWith('fail', bare.report)).toEqual([
    'skill_repo_public',
    'license_valid',
    'resources_pinned',
  ]);
  const whole = {
    ...post('bridges', `{model: m, recipe: ${ESSAY}}\nlicense: CC-BY-4.0`),
    [ESSAY]: 'Write.',
  };
  expect((await propose(blog, ALICE, whole)).report.verdict).toBe('PASS');
  expect((await blog.publish(ALICE, whole)).report.verdict).toBe('PASS');
  await blog.publish(EDITOR, configWith({ require: ['signature_valid'] }));
  expect(said(checkIn((await blog.reverify()).report, 'signature_valid'))).toMatch(
    /^fail: .*ai-audit init/,
  );
});
