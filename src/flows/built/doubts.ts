import { routeOf } from './addresses.js';
import type { Sighting } from './choose-pages.js';
import type { Post } from './post.js';

/** Why a page that shows a post may not have been built from it, as it is now. */
export type Doubt = 'left over' | 'unproven';

/** FNV-1a, since it has only to notice an edit, in each post of a large site. */
export function revisionOf(source: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < source.length; at++)
    hash = Math.imul(hash ^ source.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16);
}

/**
 * If a post has changed since its page was built, that may be how it was taken back, in one of the many ways
 * that we do not know. Our label says which source a page was labelled for. Without one, only the files' times
 * can show a change that is not in the text, as to the prompt. They only ever keep a post back.
 *
 * Some generators publish a post that is marked to be kept back. But its text is also on the page from
 * before it was taken back, and on the one that it is a rewrite of, so it takes more to believe that.
 */
export function doubtOn(
  { page, plan, isExact, agreement }: Sighting,
  { path, revision, mayBeDraft, isBrief, tokens }: Post,
  { isPinned, isOlder }: { isPinned: boolean; isOlder: () => boolean },
): Doubt | undefined {
  const { earlierRevision } = plan;
  if (earlierRevision === undefined ? isOlder() : earlierRevision !== revision) return 'left over';
  if (!mayBeDraft || isPinned) return undefined;
  const needed = isBrief || /(^|\/)_?drafts\//.test(path) ? 2 : Number(routeOf(page) === '');
  return isExact && !tokens && agreement >= needed ? undefined : 'unproven';
}
