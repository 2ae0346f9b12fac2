import { expect } from '@jest/globals';
import { sha256, WITH_KEY } from '../harness/articles.js';
import { BOT } from '../harness/github-api.js';
import { EDITOR, pathOf, postOn, recordOf, startBlog } from '../harness/recorded.js';
import type { Files } from '../harness/scratch.js';
import { readFronts } from './fronts.js';

// A blog whose manifests the bot keeps, and what is true of it: noted as it happens, and not read back from git.

export interface Post {
  name: string;
  subject: string;
  edits: number;
  author: string;
  submitter: string;
  /** Once the bot has given one. */
  id?: string;
}

export const textOf = ({ subject, edits }: Post, flag: string | null = 'true') =>
  postOn(subject, flag, ` Edit ${edits}.`);

const NETWORK = { skills: {}, keys: {}, bitcoin: {} };

export async function openBlog() {
  const world = await startBlog({ defaults: [{ author: EDITOR }] });
  const { repo } = world;
  const hasRecord = ({ name }: Post) => repo.list(recordOf(name)).includes('ai-audit.json');

  const recorded = () =>
    repo
      .list('.ai-audit')
      .flatMap((path) => /posts\/(.+)\.md\/ai-audit\.json$/.exec(path)?.[1] ?? []);

  const blog = {
    world,
    posts: [] as Post[],
    serials: 0,
    isDown: false,
    /** Of the last push, whose run may be the only one that is not cancelled. */
    event: undefined as ReturnType<typeof world.push> | undefined,
    hasRecord,

    /** An honest change, which the gate has to admit. */
    async submit(login: string, way: string, files: Files) {
      if (way === 'push') return void (blog.event = world.push(login, files));
      const [from, pull] = [repo.tip(), world.openPullRequest(login, files)];
      const { report } = await world.check(pull, { inputs: { comment: 'never' } });
      expect(report.articles.filter(({ verdict }) => verdict !== 'PASS')).toEqual([]);
      world.merge(pull, way as never);
      blog.event = world.pushEvent(undefined, EDITOR, from);
    },

    /** A dishonest one, which it has to refuse. */
    async attempt(login: string, files: Files, isMerged: boolean) {
      const [from, pull] = [repo.tip(), world.openPullRequest(login, files)];
      expect((await world.check(pull, { inputs: { comment: 'never' } })).report.verdict).toBe(
        'FAIL',
      );
      if (!isMerged) return;
      world.merge(pull);
      blog.event = world.pushEvent(undefined, EDITOR, from);
    },

    setDown(isDown: boolean) {
      blog.isDown = isDown;
      world.api.intercept = isDown ? () => ({ status: 503 }) : undefined;
    },

    async runBot(mode: string, commit: string) {
      const tip = repo.tip();
      const event = (mode === 'push' && blog.event) || world.scheduleEvent();
      const { report } = await world.action(event, { inputs: { ...WITH_KEY, commit } });
      if (blog.isDown) return;
      const pull = commit === 'pull-request' && world.botPull();
      if (pull) {
        expect((await world.check(pull)).report.verdict).toBe('PASS');
        world.merge(pull, 'squash');
      }
      expect([report.verdict, world.api.issues()]).toEqual(['PASS', []]);
      expect(repo.changes(tip).filter(([, path]) => !path.startsWith('.ai-audit/'))).toEqual([]);
      expect(recorded().sort()).toEqual(blog.posts.map(({ name }) => name).sort());
      for (const post of blog.posts) {
        const { article, author } = world.record(post.name);
        const { pull_request, pushed_by } = world.statementOf(post.name);
        post.id ??= article.id;
        expect([
          post.name,
          article.id,
          article.content_sha256,
          author.github,
          pull_request?.author ?? pushed_by,
        ]).toEqual([post.name, post.id, sha256(textOf(post)), post.author, post.submitter]);
      }
      expect(new Set(blog.posts.map(({ id }) => id)).size).toBe(blog.posts.length);
    },

    /** At any moment, every flagged post has a label, none is red, and none names anyone wrongly. */
    async expectHonestFronts() {
      const told = await readFronts(repo.filesOf(''), NETWORK);
      for (const post of blog.posts) {
        const isRecorded =
          hasRecord(post) &&
          String(repo.read(`${recordOf(post.name)}/ai-audit.json`)).includes(sha256(textOf(post)));
        const tellings = told.filter(({ folder }) => folder === pathOf(post.name));
        expect(tellings.map(({ front }) => front)).toEqual([
          'index and badge',
          'label',
          'page',
          'verify URL',
        ]);
        for (const telling of tellings) {
          const excesses = [
            !isRecorded &&
              (telling.answers || telling.isVerified) &&
              'vouches for a version that has no record',
            telling.answers &&
              telling.author !== undefined &&
              telling.author !== post.author &&
              'names another author',
            telling.submitter && telling.submitter !== post.submitter && 'names another submitter',
            telling.verdict === 'FAIL' && 'is red',
          ];
          expect([telling, excesses.filter(Boolean)]).toEqual([telling, []]);
        }
      }
    },
    authorFor: (login: string) => (login === BOT ? EDITOR : login),
  };
  return blog;
}

export type Blog = Awaited<ReturnType<typeof openBlog>>;
