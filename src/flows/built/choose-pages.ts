import { routeOf } from './addresses.js';
import type { Plan } from './label-page.js';
import type { Likeness } from './likeness.js';
import type { Signs } from './signs.js';

/** A page that shows a post. */
export interface Sighting extends Signs, Likeness {
  page: string;
  plan: Plan;
  pageTitle: string;
  /** Of the post's text alone, without its title. */
  textScore: number;
  /** How far the page's path is the post's. */
  agreement: number;
  /** Another post has as good a claim to the page, or this one has no text to go by. */
  isContested?: boolean;
}

export type Whereabouts =
  | { kind: 'found'; pages: string[]; main: Sighting }
  | { kind: 'unsure'; pages: string[] }
  | { kind: 'absent' };

export type Claim = Omit<Sighting, 'plan'>;

/** Whether the page says that it is about this post, and does not merely show it. */
const isOwn = ({ isList, isNamed, isHeaded, agreement, page }: Claim): boolean =>
  !isList && (isNamed || agreement > 0 || (isHeaded && routeOf(page) !== ''));

/** Above 0 where `a` has the better claim to a page. */
export const compareClaims = (a: Claim, b: Claim): number =>
  Number(isOwn(a)) - Number(isOwn(b)) ||
  Number(a.isNamed) - Number(b.isNamed) ||
  a.score - b.score ||
  a.agreement - b.agreement;

function bestBy(sightings: Sighting[], merit: (sighting: Sighting) => number): Sighting[] {
  const most = sightings.reduce((best, sighting) => Math.max(best, merit(sighting)), -Infinity);
  return sightings.filter((sighting) => merit(sighting) === most);
}

/** The same page again: for printing, or under a language that has no translation of it. */
const isCopy = (other: Sighting, main: Sighting): boolean =>
  other.canonical === main.page ||
  (other.isNamed &&
    (other.page.endsWith(`/${main.page}`) ||
      (other.agreement > 1 && other.pageTitle === main.pageTitle)));

/** A wrong label is worse than none, so where the signs do not settle it, no page is chosen. */
export function choosePages(sightings: readonly Sighting[], hasTitle: boolean): Whereabouts {
  const own = sightings.filter(isOwn);
  // Of a post with no title, all that can be said is that one page alone shows it.
  const plausible =
    own.length > 0 || hasTitle ? own : sightings.filter(({ page }) => routeOf(page) !== '');
  const best = [
    ({ isNamed }: Sighting) => Number(isNamed),
    ({ canonical, page }: Sighting) =>
      Number(!plausible.some((other) => other.page === canonical && canonical !== page)),
    ({ agreement }: Sighting) => agreement,
    ({ isContested }: Sighting) => Number(!isContested),
  ].reduce(bestBy, plausible);
  const [main] = best.toSorted((a, b) => a.page.length - b.page.length);
  if (!main)
    return sightings.length > 0
      ? { kind: 'unsure', pages: sightings.map(({ page }) => page) }
      : { kind: 'absent' };

  const copies = plausible.filter(
    (other) =>
      other !== main &&
      !other.isContested &&
      other.textScore >= main.textScore &&
      isCopy(other, main),
  );
  if (main.isContested || best.some((other) => other !== main && !copies.includes(other)))
    return { kind: 'unsure', pages: [...new Set([...best, ...plausible])].map(({ page }) => page) };
  return { kind: 'found', pages: [main, ...copies].map(({ page }) => page), main };
}
