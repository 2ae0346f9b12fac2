import { unlessInvalid } from '../core/errors.js';
import { baseName } from '../core/paths.js';
import { oneLine, readFrontMatter, type FrontMatter } from './front-matter.js';
import { splitHeader } from './header.js';

/** A date with no zone can have come this much sooner somewhere. */
const EARLIEST_ZONE_MS = 14 * 3_600_000;

export const isWithheld = (path: string, text: string, now: Date): boolean =>
  asksToBeWithheld(path, readFrontMatter(unlessInvalid(() => splitHeader(text).header)), now);

/** Whether most generators would keep a post back: as a draft, with no page, behind a password, or by a date. */
export function asksToBeWithheld(path: string, matter: FrontMatter, now: Date): boolean {
  const says = (name: string, words: RegExp): boolean =>
    matter.valuesOf(name).some((value) => words.test(String(value)));
  const [date = /^\d{4}-\d\d-\d\d/.exec(baseName(path))?.[0]] = [
    ...matter.valuesOf('publishDate'),
    ...matter.valuesOf('date'),
  ];
  const timeOf = (value: unknown): number =>
    value instanceof Date ? value.getTime() : Date.parse(oneLine(value) ?? '');
  return (
    /(^|\/)_drafts\//.test(path) ||
    says('draft', /^(true|yes|on)$/i) ||
    says('published', /^(false|no|off)$/i) ||
    ['build', '_build'].some((name) => says(`${name}.render`, /^(never|link|false)$/i)) ||
    says('headless', /^true$/i) ||
    says('permalink', /^false$/i) ||
    says('password', /./) ||
    timeOf(date) > now.getTime() + EARLIEST_ZONE_MS ||
    timeOf(matter.valuesOf('expiryDate')[0]) < now.getTime()
  );
}
