import type { FactsByPost } from '../labels/label-facts.js';
import type { BuiltSite } from '../ports.js';
import type { Whereabouts } from './choose-pages.js';
import { doubtOn } from './doubts.js';
import type { Post } from './post.js';
import { bare, type Placement } from './placement.js';
import type { Remarks } from './remarks.js';

interface Search {
  site: Pick<BuiltSite, 'isOlderThan'>;
  /** Post → page, where the config settles it. */
  pins: ReadonlyMap<string, string>;
  remarks: Remarks;
  whereIs: (post: Post) => Whereabouts;
}

/** A post that has a page. */
export interface Shown {
  pages: string[];
  /** It is marked to be kept back, and only we have guessed that the page is its own. */
  isKeptBack: boolean;
  hasPassword: boolean;
  /** Its source may have text that the page lacks. */
  mayHaveMore: boolean;
}

/** Settles which posts have a page, by their paths, and which label each page gets. */
export function placePosts(
  posts: Iterable<Post>,
  labels: FactsByPost,
  { site, pins, remarks, whereIs }: Search,
): { shown: Map<string, Shown>; placements: Map<string, Placement> } {
  const [shown, placements] = [new Map<string, Shown>(), new Map<string, Placement>()];
  for (const post of posts) {
    const { path, title, mayBeDraft, hasPassword, revision, sightings } = post;
    const [whole, found] = [labels.get(path), whereIs(post)];
    const isMeantToLack = mayBeDraft && found.kind === 'absent';
    if (whole) remarks.onPost(path, found, isMeantToLack ? undefined : pins.get(path));
    if (found.kind !== 'found') continue;
    const { pages, main } = found;
    const isOlder = (): boolean => site.isOlderThan(main.page, path);
    const doubt = doubtOn(main, post, { isPinned: pins.has(path), isOlder });
    const isKeptBack = mayBeDraft && !pins.has(path);
    const mayHaveMore = !main.isExact || post.hasUnsearchedParts;
    if (!doubt) shown.set(path, { pages, isKeptBack, hasPassword, mayHaveMore });
    if (!whole) continue;
    if (doubt) remarks.onDoubt(path, main.page, doubt);
    else if (isKeptBack) remarks.onKeptBack(path, main.page);
    const least = bare(whole.account.use, whole.language);
    // A manifest that was not brought up to date has a title that its author may have taken back.
    const open = { ...whole, title: whole.title && (title ?? whole.title) };
    const facts = doubt ? least : { ...(isKeptBack ? least : open), id: whole.id, revision };
    for (const { page, plan, isNamed, isExact, isContested } of sightings) {
      if (!pages.includes(page)) {
        // One that has had a label is a left-over, and keeps it.
        const isTwin = isNamed && isExact && !isContested && plan.earlierRevision === undefined;
        if (isTwin && !doubt) remarks.onTwin(page);
      } else if (!doubt || !isKeptBack || plan.earlierRevision !== undefined)
        placements.set(page, { post: path, facts, title, plan });
    }
  }
  return { shown, placements };
}
