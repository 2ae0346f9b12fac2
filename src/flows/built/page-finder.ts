import { isInside } from '../../core/paths.js';
import { isSource } from '../../pages/header.js';
import { outlineOf } from '../../pages/text/outline.js';
import { readPost } from '../../pages/text/post.js';
import { hashesOf } from '../../pages/text/words.js';
import type { BuiltSite } from '../ports.js';
import { agreementOf, Routes, stepsOfPage, stepsOfPost } from './addresses.js';
import { choosePages, compareClaims, type Claim, type Whereabouts } from './choose-pages.js';
import { revisionOf } from './doubts.js';
import { planFor } from './label-page.js';
import type { ReadPage } from './label-spot.js';
import { isBrief, likenessOf, wordsOfPost, type PostWords } from './likeness.js';
import type { Post } from './post.js';
import { contestOf, givesWay, settle, type Contest } from './rivals.js';
import { RunIndex } from './run-index.js';
import { RunSet } from './runs.js';
import { hasOwnParagraph, signsOn } from './signs.js';
import { skimText } from './skim-text.js';
import { Traces } from './traces.js';

const MOST_WORDS_HELD = 8_000_000;
const NO_TEXT = { isShown: true, score: 0, isExact: true };

function joined(parts: readonly number[][]): Int32Array {
  const all = new Int32Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}

/** Finds posts' pages by their text, with no knowledge of the generator or of its addresses. */
export class PageFinder {
  readonly routes: Routes;
  readonly traces = new Traces();
  private readonly posts = new Map<string, Post>();
  private readonly index = new RunIndex<Post>();
  private readonly byName = new Map<string, Post[]>();
  private readonly titles = new Set<string>();
  private wordsHeld = 0;

  constructor(
    private readonly site: BuiltSite,
    private readonly contentDir: string,
    private readonly sourceOf: (path: string) => Promise<string>,
    /** Post → page, where the config settles it. */
    private readonly pinned: ReadonlyMap<string, string>,
  ) {
    this.routes = new Routes(site.pages);
  }

  private async wordsOf({ words, path }: Post): Promise<PostWords> {
    return words ?? wordsOfPost(readPost(path, await this.sourceOf(path)).passages);
  }

  /** `manifestHash` is of one that the post's author keeps, who can change it without the post. */
  async add(path: string, id?: string, manifestHash = ''): Promise<Post> {
    const source = await this.sourceOf(path);
    return this.enter(source, { path, id, revision: revisionOf(path + manifestHash + source) });
  }

  private enter(
    source: string,
    known: Pick<Post, 'path' | 'id' | 'revision' | 'isRival' | 'isBystander'>,
  ): Post {
    const { path } = known;
    const { title, slug, hasPassword, mayBeDraft, body, passages } = readPost(path, source);
    const words = wordsOfPost(passages);
    const isPlaced = this.contentDir !== '.' && isInside(path, this.contentDir);
    const post: Post = {
      ...known,
      // A slice of the source would keep all of it in memory.
      title: title && structuredClone(title),
      hasPassword,
      mayBeDraft,
      isEmpty: body.trim() === '',
      isBrief: isBrief(words),
      hasUnsearchedParts:
        /\{[{%]|<[A-Z][a-z]/.test(body) ||
        passages.some(({ kind, text }) => kind === 'title' && text !== title),
      steps: stepsOfPost(isPlaced ? path.slice(this.contentDir.length + 1) : path, slug),
      words: (this.wordsHeld += words.words.length) < MOST_WORDS_HELD ? words : undefined,
      sightings: [],
    };
    if (!words.words.some(Boolean))
      post.tokens = body.match(/[\w-]{6,}/g)?.filter((name) => /[\d_-]/.test(name)) ?? [];
    this.index.add(post, words.words, hashesOf(title ?? ''));
    const name = post.steps.at(-1) ?? '';
    if (!this.byName.has(name)) this.byName.set(name, []);
    this.byName.get(name)?.push(post);
    if (title) this.titles.add(hashesOf(title).join());
    this.posts.set(path, post);
    return post;
  }

  /** A post that is not ours, and much like one that is, must be able to claim its own page. */
  async addIfRival(path: string, isBystander = false): Promise<void> {
    if (this.posts.has(path)) return;
    const source = await this.sourceOf(path);
    // It would be the very page, from another build.
    if (isBystander && !isSource(path, source)) return;
    // Skimmed, since most files are no rival, and parsing them all is slow.
    const [, title] = /^\s*"?title"?\s*[:=](.*)/im.exec(source.slice(0, 2000)) ?? [];
    const isNamesake =
      this.byName.has(stepsOfPost(path).at(-1) ?? '/') ||
      (title !== undefined && this.titles.has(hashesOf(title).join()));
    if (isNamesake || this.index.candidatesIn(hashesOf(source)).length > 0)
      this.enter(source, { path, revision: '', isRival: true, isBystander });
  }

  private async claimsOn(
    page: string,
    html: string,
    { outline, blockWords }: ReadPage,
    candidates: Iterable<Post>,
  ) {
    const [runs, steps] = [new RunSet(joined(blockWords)), stepsOfPage(page)];
    const pageTitle = structuredClone(outline.title);
    const claims: [Post, Claim][] = [];
    for (const post of candidates) {
      const likeness = post.tokens ? NO_TEXT : likenessOf(await this.wordsOf(post), runs);
      if (!likeness.isShown) continue;
      const signs = signsOn(page, outline, post, this.routes);
      const agreement = agreementOf(post.steps, steps);
      const isVague = post.isBrief && !post.tokens && !post.isRival && this.pinOf(post) !== page;
      if (isVague) {
        const own = { title: post.title, words: (await this.wordsOf(post)).words };
        if (!hasOwnParagraph(page, { outline, blockWords }, own, this.routes)) {
          if (signs.isNamed && !signs.isList && !post.mayBeDraft) post.nearMiss ??= page;
          continue;
        }
      }
      const isUntitled = post.title === undefined && agreement > 0;
      const isUnnamed = post.tokens && !signs.isNamed && this.pinOf(post) !== page;
      if (isUnnamed && !isUntitled) continue;
      // A tag's page can have the same title and name.
      const isContested =
        post.tokens &&
        (agreement < 2 || isUnnamed || (post.isEmpty && !post.isRival)) &&
        !post.tokens.some((name) => html.includes(name));
      // Of two titles that are both in the page's, the longer is its own.
      const score = likeness.score + (signs.isNamed ? hashesOf(post.title ?? '').length : 0);
      claims.push([
        post,
        {
          ...likeness,
          ...signs,
          score,
          textScore: likeness.score,
          page,
          pageTitle,
          agreement,
          isContested,
        },
      ]);
    }
    return claims.sort(([, a], [, b]) => compareClaims(b, a));
  }

  /** Whether the page has this post's text only because it shows another post that is much the same. */
  private async isEcho(post: Post, own: Claim, all: [Post, Claim][]): Promise<boolean> {
    for (const [other, { textScore }] of post.tokens ? [] : all) {
      const isBetter =
        textScore > own.textScore || (post.mayBeDraft && textScore === own.textScore);
      if (other === post || !isBetter || (own.isExact && !post.mayBeDraft)) continue;
      const runs = new RunSet((await this.wordsOf(other)).words);
      if (likenessOf(await this.wordsOf(post), runs).isShown) return true;
    }
    return false;
  }

  /** The claims that no other betters. */
  private async bestOf(all: [Post, Claim][]): Promise<[Post, Claim][]> {
    const open = all.filter((claimed) => !claimed[0].isBystander && !givesWay(claimed, all));
    const claims: [Post, Claim][] = [];
    for (const [post, claim] of open)
      if (!this.pinned.has(post.path) && !claim.isList && !(await this.isEcho(post, claim, open)))
        claims.push([post, claim]);
    return claims.filter(([, claim]) => compareClaims(claims[0]?.[1] ?? claim, claim) === 0);
  }

  private pinOf({ path }: Post): string | undefined {
    const typed = this.pinned.get(path);
    return typed === undefined ? undefined : this.routes.named(typed);
  }

  /** Reads each page once. Only those that may show a post are parsed. */
  async search(): Promise<void> {
    const pins = new Map(
      [...this.pinned.keys()].flatMap((path) => {
        const post = this.posts.get(path);
        return post && !post.isBystander ? [[this.pinOf(post), post] as const] : [];
      }),
    );
    const contests: Contest[] = [];
    for (const page of this.site.pages) {
      const html = await this.site.text(page);
      this.traces.note(page, html);
      if (this.posts.size === 0) continue;
      const steps = stepsOfPage(page);
      const namesakes = this.byName.get(steps.at(-1) ?? '') ?? [];
      const pinned = pins.get(page);
      const named = [
        ...namesakes.filter((post) => namesakes.length < 50 || agreementOf(post.steps, steps) > 1),
        ...(pinned ? [pinned] : []),
      ];
      // A page that has to be parsed anyway is not skimmed first.
      const skimmed =
        named.length > 0 ? undefined : this.index.candidatesIn(hashesOf(skimText(html)));
      if (skimmed?.length === 0) continue;
      const outline = outlineOf(html);
      const read = { outline, blockWords: outline.blocks.map(({ text }) => hashesOf(text)) };
      const shown =
        skimmed ?? this.index.candidatesIn(joined([hashesOf(outline.title), ...read.blockWords]));
      const candidates = new Set([...shown, ...named]);
      const all = await this.claimsOn(page, html, read, candidates);
      const own = all.filter(([post]) => post === pinned);
      const best = own.length > 0 ? own : await this.bestOf(all);
      for (const [post, claim] of best) {
        const plan = planFor(page, html, read, { ...post, words: await this.wordsOf(post) });
        const sighting = { ...claim, plan, isContested: best.length > 1 || claim.isContested };
        post.sightings.push(sighting);
        if (all.length > 1 && own.length === 0) contests.push(contestOf(post, sighting, all));
      }
    }
    settle(contests, (post) => this.whereIs(post));
  }

  whereIs(post: Post): Whereabouts {
    if (!this.pinned.has(post.path)) {
      const found = choosePages(post.sightings, post.title !== undefined);
      if (found.kind === 'absent' && post.nearMiss)
        return { kind: 'unsure', pages: [post.nearMiss] };
      // To be told how to name a draft's page is to be told how to publish it.
      return found.kind === 'unsure' && post.mayBeDraft ? { kind: 'absent' } : found;
    }
    const [only] = post.sightings;
    return only ? { kind: 'found', pages: [only.page], main: only } : { kind: 'absent' };
  }
}
