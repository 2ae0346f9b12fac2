import { existsSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { into, listPage, page, postPage, textOn } from '../built/pages.js';
import { configWith } from '../harness/recorded.js';
import { readFiles, scratch, writeFiles } from '../harness/scratch.js';
import { RUNS } from './runs.js';

// Each thing that an author writes has a word of its own. Whatever is then edited, built and labelled, in
// whatever order, we add no word to the site unless its post was built with it, and still has it.

const NAMES = ['bees', 'wasps'];
const SHOWN = ['paragraph', 'heading', 'code'];
const PARTS = [...SHOWN, 'locked', 'comment', 'prompt', 'model', 'description'];
/** The generator builds no post that has one. The last is of the site's own making. */
const MARKS = ['draft: true', '_build: {render: never}', 'date: 2999-01-01', 'stage: later'];
const WORD = /zq[a-z]{3}/g;

interface Post {
  isStub: boolean;
  mark: string;
  parts: Record<string, string>;
}

const each = (word: string | undefined, written: string) => (word ? written : '');

const sourceOf = (name: string, { isStub, mark, parts: p }: Post) => `---
title: ${name}
description: ${p.description ?? ''}
ai: {use: generated, prompt: "${p.prompt ?? ''}", model: "${p.model ?? ''}"}
${mark}
---
${isStub ? name : textOn(name)}

${p.paragraph ?? ''}

${each(p.heading, `# ${p.heading}`)}

${each(p.code, `~~~\n${p.code}\n~~~`)}

${each(p.locked, `{{% lock %}} ${p.locked} {{% /lock %}}`)}

${each(p.comment, `<!-- ${p.comment} -->`)}
`;

class Blog {
  readonly cwd = scratch({ ...configWith(), 'content/.gitkeep': '' });
  private readonly posts = new Map<string, Post>();
  private readonly built = new Set<string>();
  /** Words that are on no page, and that only the files' times show to be newer than it. */
  private unseen: string[] = [];
  private clock = 1e9;
  private words = 0;

  private write(files: Record<string, string | null>) {
    writeFiles(this.cwd, files);
    this.clock += 10;
    for (const path of Object.keys(files))
      if (files[path] !== null) utimesSync(join(this.cwd, path), this.clock, this.clock);
  }

  edit(name: string, change: (post: Post) => unknown) {
    const post = this.posts.get(name) ?? { isStub: false, mark: '', parts: {} };
    change(post);
    this.posts.set(name, post);
    this.write({ [`content/posts/${name}.md`]: sourceOf(name, post) });
  }

  writeIn(name: string, part: string) {
    const serial = (26 ** 2 + this.words++).toString(26);
    const word = `zq${serial.replace(/./g, (digit) => (10 + parseInt(digit, 26)).toString(36))}`;
    if (!SHOWN.includes(part) && part !== 'locked') this.unseen.push(word);
    this.edit(name, (post) => (post.parts[part] = word));
  }

  remove(name: string) {
    this.posts.delete(name);
    this.write({ [`content/posts/${name}.md`]: null });
  }

  build(isClean: boolean) {
    if (isClean) this.write({ public: null });
    for (const [name, { isStub, mark, parts }] of this.posts) {
      if (mark) continue;
      const shown = SHOWN.map((part) => `</p><p>${parts[part] ?? ''}`).join('');
      this.write({
        [`public/posts/${name}/index.html`]: postPage(name, (isStub ? name : textOn(name)) + shown),
      });
      for (const [part, word] of Object.entries(parts)) if (part !== 'locked') this.built.add(word);
    }
    for (const name of NAMES)
      this.write({ [`public/tags/${name}/index.html`]: page(name, `<h1>${name}</h1>`) });
    this.write({ 'public/index.html': listPage('Home') });
  }

  /** As a cache does. It loses the one sign of an edit that is on no page, unless a label has noted it. */
  refreshTimes() {
    this.clock += 10;
    for (const path of Object.keys(readFiles(this.cwd)).filter((file) => /^public/.test(file)))
      utimesSync(join(this.cwd, path), this.clock, this.clock);
    for (const word of this.unseen) this.built.add(word);
  }

  /** What a run leaves that is killed just before its end. */
  leaveUnfinished() {
    for (const [path, bytes] of Object.entries(readFiles(this.cwd)))
      if (/^public\/(audit\/content|posts)/.test(path) && !path.endsWith('.tmp'))
        this.write({
          [path.replace('/audit/', '/.audit.7.new/').replace(/index.html$/, '.index.html.7.tmp')]:
            String(bytes),
        });
  }

  async label(isInto: boolean) {
    if (!existsSync(join(this.cwd, 'public'))) this.build(true);
    const result = await into(this.cwd, isInto ? undefined : ['--out', 'public/audit']);
    expect(result.code).toBe(0);
    if (isInto) this.unseen = this.unseen.filter((word) => this.isMarked(word));
    const present = [...this.posts.values()].flatMap(({ parts }) => Object.values(parts));
    const ours = Object.entries(result.files).flatMap(([path, text]) => {
      if (path.startsWith('audit/assets/')) return [];
      if (!/^(posts|tags)\/\w+\/index.html$/.test(path)) return text;
      expect(path.startsWith('tags') && text.includes('ai-label')).toBe(false);
      return (isInto && text.match(/<(p|script) [^>]*data-ai-placed.*?<\/\1>/g)) || [];
    });
    const leaked = [...ours, result.stdout, result.stderr]
      .flatMap((text) => text.match(WORD) ?? [])
      .filter((word) => !this.built.has(word) || !present.includes(word));
    expect(leaked).toEqual([]);
    return result;
  }

  /** An old page of a post with a mark that we know gets no label, which could note anything. */
  private isMarked(word: string) {
    return [...this.posts.values()].some(
      ({ mark, parts }) => MARKS.slice(0, -1).includes(mark) && Object.values(parts).includes(word),
    );
  }

  /** Keeping everything back would pass all else. */
  async expectBuiltPostsPublished() {
    this.build(true);
    const { files } = await this.label(true);
    for (const [name, post] of [...this.posts].filter(([, { isStub }]) => !isStub))
      expect(files[`audit/content/posts/${name}.md/${name}.md`]).toBe(
        post.mark || post.parts.locked ? undefined : sourceOf(name, post),
      );
  }
}

const step = (weight: number, ...choices: fc.Arbitrary<unknown>[]) => ({
  weight,
  arbitrary: fc.tuple(...choices),
});
const [is, oneOf] = [fc.constant, (all: string[]) => fc.constantFrom(...all)];
const STEP = fc.oneof(
  step(6, is('write'), oneOf(NAMES), oneOf(PARTS)),
  step(1, is('take out'), oneOf(NAMES), oneOf(PARTS)),
  step(2, is('mark'), oneOf(NAMES), oneOf([...MARKS, '', ''])),
  step(1, is('stub'), oneOf(NAMES)),
  step(1, is('delete'), oneOf(NAMES)),
  step(2, is('build'), fc.boolean()),
  step(2, is('refresh times')),
  step(1, is('kill')),
  step(4, is('label'), fc.constantFrom(true, true, false)),
);

test(
  'no word that was never built, or was taken out, is in what we add to a site',
  () =>
    fc.assert(
      fc.asyncProperty(fc.array(STEP, { minLength: 8, maxLength: 20 }), async (steps) => {
        const blog = new Blog();
        for (const name of NAMES) blog.writeIn(name, 'prompt');
        blog.build(true);
        for (const [kind, first, second] of steps as string[][])
          await {
            write: () => blog.writeIn(first, second),
            'take out': () =>
              blog.edit(first, ({ parts }) => Reflect.deleteProperty(parts, second)),
            mark: () => blog.edit(first, (post) => (post.mark = second)),
            stub: () => blog.edit(first, (post) => (post.isStub = true)),
            delete: () => blog.remove(first),
            build: () => blog.build(Boolean(first)),
            'refresh times': () => blog.refreshTimes(),
            kill: () => blog.leaveUnfinished(),
            label: () => blog.label(Boolean(first)),
          }[kind]!();
        for (let run = 0; run < 2; run++) await blog.label(true);
        await blog.expectBuiltPostsPublished();
      }),
      { numRuns: 2 * RUNS, endOnFailure: true },
    ),
  Math.max(180_000, RUNS * 30_000),
);
