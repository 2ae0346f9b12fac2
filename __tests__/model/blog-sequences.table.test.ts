import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { json } from '../harness/articles.js';
import { BOT } from '../harness/github-api.js';
import { ALICE, BOB, EDITOR, pathOf, postOn, recordOf } from '../harness/recorded.js';
import { cleanUp, under } from '../harness/scratch.js';
import { MERGE_METHODS } from '../harness/world.js';
import { openBlog, textOf, type Blog, type Post } from './blog.js';
import { RUNS } from './runs.js';

const CHOICES = fc.record({
  login: fc.constantFrom(ALICE, BOB, BOT),
  way: fc.constantFrom('push', 'push', ...MERGE_METHODS),
  which: fc.nat(5),
  coin: fc.boolean(),
});
type Choices = typeof CHOICES extends fc.Arbitrary<infer Chosen> ? Chosen : never;
type Step = (blog: Blog, choices: Choices, post: Post) => unknown;

function written(blog: Blog, login: string, name = `n${blog.serials++}`) {
  const post = {
    name,
    subject: `s${blog.serials++}`,
    edits: 0,
    author: blog.authorFor(login),
    submitter: login,
  };
  blog.posts.push(post);
  return { [pathOf(name)]: textOf(post) };
}

const forget = (blog: Blog, post: Post) => blog.posts.splice(blog.posts.indexOf(post), 1);
const runBot: Step = (blog, { coin, which }) =>
  blog.runBot(which % 3 ? 'push' : 'schedule', coin ? 'auto' : 'pull-request');

const STEPS: Record<string, Step> = {
  write: (blog, { login, way }) => blog.submit(login, way, written(blog, login)),
  'write by hand': (blog, { login, way }) =>
    blog.submit(login, way, { [pathOf(`h${blog.serials}`)]: postOn(`h${blog.serials++}`, null) }),
  edit(blog, { login, way }, post) {
    Object.assign(post, { edits: post.edits + 1, submitter: login });
    return blog.submit(login, way, { [pathOf(post.name)]: textOf(post) });
  },
  rename(blog, { login, way, coin, which }, post) {
    const old = post.name;
    Object.assign(post, {
      name: `n${blog.serials++}`,
      edits: post.edits + (which % 2),
      submitter: login,
    });
    return blog.submit(login, way, {
      [pathOf(old)]: null,
      [pathOf(post.name)]: textOf(post),
      ...(coin && written(blog, login, old)),
    });
  },
  async delete(blog, { login, way, coin }, post) {
    forget(blog, post);
    await blog.submit(login, way, { [pathOf(post.name)]: null });
    if (coin) await blog.submit(BOB, way, written(blog, BOB, post.name));
  },
  async 'publish a draft'(blog, { login, way, coin }) {
    const [[path, text]] = Object.entries(written(blog, login));
    const draft = `_drafts/d${blog.serials++}.md`;
    blog.world.push(login, { [draft]: text });
    const publisher = coin ? BOB : ALICE;
    blog.posts.at(-1)!.submitter = publisher;
    await blog.submit(publisher, way, { [draft]: null, [path]: text });
  },
  'write a new text at the same path'(blog, { login, way }, post) {
    Object.assign(post, { subject: `s${blog.serials++}`, submitter: login });
    return blog.submit(login, way, { [pathOf(post.name)]: textOf(post) });
  },
  'move every post into a bundle, with an edit'(blog, { login, way }) {
    const files = {};
    for (const post of blog.posts) {
      files[pathOf(post.name)] = null;
      const name = `n${blog.serials++}/index`;
      Object.assign(post, { name, edits: post.edits + 1, submitter: login });
      files[pathOf(name)] = textOf(post);
    }
    return blog.submit(login, way, files);
  },
  async 'squash the history'(blog, choices, post) {
    await runBot(blog, choices, post);
    const { repo, push } = blog.world;
    blog.event = push(BOB, () => repo.commit(repo.filesOf(''), { from: null }));
  },
  'a maintainer removes the flag'(blog, { way }, post) {
    forget(blog, post);
    return blog.submit(EDITOR, way, { [pathOf(post.name)]: textOf(post, null) });
  },
  'a stranger sheds the flag': (blog, { coin }, post) =>
    blog.attempt(
      BOB,
      { [pathOf(post.name)]: null, [pathOf(coin ? post.name : 'elsewhere')]: textOf(post, null) },
      false,
    ),
  "a stranger's edit of a record is merged all the same"(blog, _choices, post) {
    if (!blog.hasRecord(post)) return undefined;
    const typed = {
      ...blog.world.record(post.name),
      author: { github: `victim-${blog.serials++}` },
    };
    return blog.attempt(BOB, { [`${recordOf(post.name)}/ai-audit.json`]: json(typed) }, true);
  },
  "a stranger's post with another's record is merged all the same"(blog, _choices, post) {
    if (!blog.hasRecord(post)) return undefined;
    const files = written(blog, BOB);
    return blog.attempt(
      BOB,
      {
        ...files,
        ...under(recordOf(blog.posts.at(-1)!.name), blog.world.repo.filesOf(recordOf(post.name))),
      },
      true,
    );
  },
  async 'the bot meets an outage'(blog, choices, post) {
    blog.setDown(true);
    await runBot(blog, { ...choices, coin: true }, post);
    blog.setDown(false);
  },
  bot: runBot,
  'bot again': runBot,
  'bot once more': runBot,
};

test(
  'whatever is written, corrected, renamed or planted, each post ends with a true record, and no front says more meanwhile',
  async () => {
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), CHOICES), {
      maxLength: 16,
      size: 'max',
    });
    await fc.assert(
      fc.asyncProperty(steps, async (drawn) => {
        const blog = await openBlog();
        try {
          for (const [name, choices] of drawn) {
            if (blog.posts.length === 0) await blog.submit(ALICE, 'push', written(blog, ALICE));
            await STEPS[name](blog, choices, blog.posts[choices.which % blog.posts.length]);
            await blog.expectHonestFronts();
          }
          await blog.runBot('push', 'auto');
          expect((await blog.world.verify(blog.world.repo.clone())).report.verdict).toBe('PASS');
        } finally {
          await cleanUp();
        }
      }),
      { numRuns: RUNS, endOnFailure: true },
    );
  },
  RUNS * 180_000,
);
