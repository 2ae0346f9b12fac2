import { describe, expect, test } from '@jest/globals';
import { json, sha256, statementFor, WITH_KEY } from '../harness/articles.js';
import { propose } from '../harness/gate.js';
import { REPOSITORY } from '../harness/github-api.js';
import {
  ALICE,
  BOB,
  configWith,
  EDITOR,
  pathOf,
  post,
  postOn,
  recordOf,
  startBlog,
  type Blog,
} from '../harness/recorded.js';
import { checkIn, said } from '../harness/reports.js';
import { cli } from '../harness/process.js';
import { readFiles, under } from '../harness/scratch.js';

const whoAndWhich = (blog: Blog, name: string) => {
  const { author, article } = blog.record(name);
  return [author.github, article.id];
};

const BOILERPLATE = postOn('our house style').split('---\n')[2];
const fromTemplate = (subject: string, title = subject, flag = 'true') =>
  `---\ntitle: ${title}\nai: ${flag}\n---\n${BOILERPLATE}\nNow ${subject} came, ${subject} stayed, and then ${subject} went away for ${subject}.\n`;
const threeOf = (fileOf: (subject: string) => object) =>
  Object.assign({}, ...['ants', 'bees', 'cows'].map(fileOf));

describe('a post that comes from outside the content folder', () => {
  const DRAFT = '_drafts/bridges.md';
  const published = { [DRAFT]: null, ...post('bridges') };

  test.each([ALICE, BOB])("and is published by %s is its first submitter's", async (login) => {
    const blog = await startBlog();
    await blog.publish(ALICE, { [DRAFT]: postOn('bridges', 'true', ' To do.') });
    await blog.publish(BOB, { [DRAFT]: postOn('bridges') });
    expect((await propose(blog, login, published)).report.verdict).toBe('PASS');
    expect((await blog.publish(login, published)).report.verdict).toBe('PASS');
    expect([blog.record('bridges').author.github, blog.statementOf('bridges').pushed_by]).toEqual([
      ALICE,
      login,
    ]);
  });

  test('where it was put for a while has its id and its author again', async () => {
    const blog = await startBlog();
    await blog.publish(ALICE, post('bridges'));
    const before = whoAndWhich(blog, 'bridges');
    await blog.publish(EDITOR, { [pathOf('bridges')]: null, [DRAFT]: postOn('bridges') });
    await blog.publish(EDITOR, published);
    expect(whoAndWhich(blog, 'bridges')).toEqual(before);
  });
});

describe('posts from one template', () => {
  test.each([
    ['a bundle', (subject) => ({ [pathOf(`${subject}/index`)]: fromTemplate(subject) }), '/index'],
    [
      'a post of the same title',
      (subject) => ({ [pathOf(subject)]: fromTemplate(subject, 'News') }),
      '',
    ],
  ])('%s that takes the place of another is no rename', async (_, fileOf, ending) => {
    const blog = await startBlog();
    await blog.publish(ALICE, threeOf(fileOf));
    const [, id] = whoAndWhich(blog, `bees${ending}`);
    await blog.publish(BOB, { [pathOf(`bees${ending}`)]: null, ...fileOf('deer') });
    expect(whoAndWhich(blog, `deer${ending}`)).toEqual([BOB, expect.not.stringContaining(id)]);
  });

  test('nor is the only bundle of a site the same post as the next', async () => {
    const blog = await startBlog();
    await blog.publish(ALICE, { [pathOf('ants/index')]: fromTemplate('ants') });
    await blog.publish(BOB, {
      [pathOf('ants/index')]: null,
      [pathOf('bees/index')]: fromTemplate('bees'),
    });
    expect(blog.record('bees/index').author.github).toBe(BOB);
  });

  test.each([
    ['a text of their own', (subject) => subject],
    ['the very same text', () => 'it'],
  ])('with %s keep their ids when all move into bundles', async (_, textOf) => {
    const blog = await startBlog();
    await blog.publish(
      ALICE,
      threeOf((name) => ({ [pathOf(name)]: fromTemplate(textOf(name), name) })),
    );
    const before = threeOf((name) => ({ [name]: whoAndWhich(blog, name) }));
    await blog.publish(
      BOB,
      threeOf((name) => ({
        [pathOf(name)]: null,
        [pathOf(`${name}/index`)]: fromTemplate(textOf(name), name, 'true\nlayout: bundle'),
      })),
    );
    expect(threeOf((name) => ({ [name]: whoAndWhich(blog, `${name}/index`) }))).toEqual(before);
  });

  test("parts of a post's text in other files do not hide that it loses its flag", async () => {
    const blog = await startBlog();
    await blog.publish(ALICE, post('bridges'));
    const words = postOn('bridges').split('---\n')[2].split(' ');
    const thirds = [0, 1, 2].map((n) => [
      pathOf(`z${n}`),
      words.slice(32 * n, 32 * n + 36).join(' '),
    ]);
    const { report } = await propose(blog, BOB, {
      [pathOf('bridges')]: null,
      [pathOf('a')]: postOn('bridges', null),
      ...Object.fromEntries(thirds),
    });
    expect(said(checkIn(report, 'owner_match'))).toMatch(/^fail: .*takes its AI flag away/);
  });
});

describe('whose record counts', () => {
  test.each(['the whole history', 'its later part'])(
    'after %s is squashed and pushed over, an edit leaves the post to its author',
    async (part) => {
      const blog = await startBlog();
      const start = blog.repo.tip();
      await blog.publish(ALICE, post('bridges'));
      const before = whoAndWhich(blog, 'bridges');
      await blog.publish(BOB, () =>
        blog.repo.commit(blog.repo.filesOf(''), { from: part === 'its later part' ? start : null }),
      );
      await blog.publish(BOB, post('bridges', 'true', ' Edited.'));
      expect(whoAndWhich(blog, 'bridges')).toEqual(before);
    },
  );

  test.each(['land', 'push'] as const)(
    'a record that is forged whole, and comes by a %s, lends the next version no name',
    async (way) => {
      const blog = await startBlog();
      await blog.publish(ALICE, post('canals'));
      const real = blog.record('canals');
      const forged = {
        ...real,
        article: {
          ...real.article,
          id: real.article.id.replace(/^.{8}/, '00000000'),
          content_path: 'bridges.md',
          content_sha256: sha256(postOn('bridges')),
        },
        author: { github: 'victim' },
      };
      const occasion = { manifest_by: 'bot', repository: REPOSITORY };
      blog[way](BOB, {
        ...post('bridges'),
        ...under(recordOf('bridges'), {
          'ai-audit.json': json(forged),
          ...statementFor(forged, forged.verifier, occasion),
        }),
      });
      await blog.publish(BOB, post('bridges', 'true', ' Edited.'));
      expect(blog.record('bridges').author.github).toBe(BOB);
    },
  );
});

describe('how a post was made', () => {
  const [ESSAY, MOVED] = ['prompts/essay.md', 'recipes/essay.txt'];
  const PROMPT = postOn('what to write', null);
  const naming = (recipe: string) => `{model: m, recipe: ${recipe}}`;

  test.each([
    ['is renamed', { [pathOf('bridges')]: null, [pathOf('spans')]: postOn('bridges') }, 'spans'],
    ['gets its author', {}, 'bridges'],
  ])('stays as recorded when it %s after `defaults` have changed', async (_, change, name) => {
    const blog = await startBlog({ defaults: [{ ai: { model: 'first', recipe: ESSAY } }] });
    await blog.publish(null, { ...post('bridges'), [ESSAY]: PROMPT });
    const { generation, skill } = blog.record('bridges');
    const defaults = [{ author: EDITOR, ai: { model: 'second', recipe: MOVED } }];
    await blog.publish(BOB, { ...configWith({ defaults }), [MOVED]: 'Another.', ...change });
    expect(blog.record(name)).toMatchObject({ generation, skill, author: { github: EDITOR } });
  });

  test('stays when the recipe is edited and renamed, once and again', async () => {
    const blog = await startBlog();
    await blog.publish(ALICE, { ...post('bridges', naming(ESSAY)), [ESSAY]: PROMPT });
    const { skill } = blog.record('bridges');
    const later = postOn('what else to write', null);
    await blog.publish(BOB, { [ESSAY]: later });
    for (const [from, to] of [
      [ESSAY, MOVED],
      [MOVED, 'third.md'],
    ]) {
      await blog.publish(BOB, { [from]: null, [to]: later, ...post('bridges', naming(to)) });
      await blog.publish(BOB, post('bridges', naming(to), ' Edited.'));
      expect(blog.record('bridges').skill).toEqual(skill);
    }
  });

  test('a recipe that takes the place of a deleted one gets a pin of its own', async () => {
    const blog = await startBlog();
    await blog.publish(ALICE, { ...post('bridges', naming(ESSAY)), [ESSAY]: PROMPT });
    await blog.publish(ALICE, {
      [ESSAY]: null,
      [MOVED]: 'Other.',
      ...post('bridges', naming(MOVED)),
    });
    expect(blog.record('bridges').skill.entry_file).toBe(MOVED);
  });

  test.each([
    ['with a run between', true, (subject) => postOn(subject, naming(ESSAY))],
    ['with no run between', false, (subject) => postOn(subject, naming(ESSAY))],
    ['from a template', true, (subject) => fromTemplate(subject, 'News', naming(ESSAY))],
  ])('a new text at the same path, %s, pins the recipe as it is then', async (_, isRun, textOn) => {
    const blog = await startBlog();
    const first = blog.push(ALICE, {
      ...threeOf((name) => ({ [pathOf(name)]: textOn(name) })),
      [ESSAY]: 'First.',
    });
    if (isRun) await blog.action(first, { inputs: WITH_KEY });
    blog.push(ALICE, { [ESSAY]: 'Second.' }, { [pathOf('bees')]: textOn('deer') });
    await blog.publish(ALICE, { [ESSAY]: 'Third.', [pathOf('bees')]: `${textOn('deer')} Edited.` });
    expect(['ants', 'bees'].map((name) => blog.record(name).skill.skill_md_sha256)).toEqual([
      sha256('First.'),
      sha256('Second.'),
    ]);
  });

  test('a recipe with no model, whose file is missing too, is recorded with a caveat that says both', async () => {
    const blog = await startBlog();
    const change = { ...post('bridges', '{recipe: prompts/esay.md}'), [ESSAY]: '' };
    const { report } = await blog.publish(ALICE, change);
    expect([blog.recorded(), said(checkIn(report, 'skill_repo_public'))]).toEqual([
      ['bridges'],
      expect.stringMatching(/^warn: .*names no `model`.*is no file.*Write "prompts\/essay.md"/),
    ]);
  });
});

describe('`reviewed: true`', () => {
  const on = (subject: string, flag = '{reviewed: true}', more = '') => ({
    [pathOf('a')]: postOn(subject, flag, more),
  });
  const [REPLACED, EDITED] = [on('wasps'), on('wasps', undefined, ' Edited.')];

  test.each([
    ["stays through another's edit", [[BOB, on('bees', undefined, ' Edited.')]], true],
    ["stays through its author's new text", [[ALICE, REPLACED]], true],
    ["goes with another's new text", [[BOB, REPLACED]], undefined],
    [
      'stays gone through an edit',
      [
        [BOB, REPLACED],
        [EDITOR, EDITED],
      ],
      undefined,
    ],
    [
      'comes back with a version from its author',
      [
        [BOB, REPLACED],
        [ALICE, EDITED],
      ],
      true,
    ],
    [
      'comes back when it is written anew',
      [
        [BOB, on('wasps', 'true')],
        [BOB, REPLACED],
      ],
      true,
    ],
  ] as const)('%s, whether or not the bot saw each step', async (_, steps, reviewed) => {
    for (const isSeen of [true, false]) {
      const blog = await startBlog();
      for (const [login, files] of [[ALICE, on('bees')] as const, ...steps]) {
        const event = blog.push(login, files);
        if (isSeen) await blog.action(event);
      }
      await blog.reverify();
      const cwd = blog.repo.clone();
      await cli(['labels', '--offline', '--out', 'labels.json', '--site-url', '/'], { cwd });
      const { label, head } = JSON.parse(String(readFiles(cwd)['labels.json']))[pathOf('a')];
      expect([label.includes('reviewed it'), head.includes('ai-disclosure')]).toEqual([
        reviewed === true,
        reviewed === true,
      ]);
    }
  });
});
