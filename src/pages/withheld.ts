import { unlessInvalid } from '../core/errors.js';
import { baseName } from '../core/paths.js';
import { oneLine, readFrontMatter } from './front-matter.js';
import { splitHeader } from './header.js';

/** A date with no zone can have come this much sooner somewhere. */
const EARLIEST_ZONE_MS = 14 * 3_600_000;

/** Whether a generator keeps a post back: as a draft, or until a later date. */
export function isWithheld(path: string, text: string, now: Date): boolean {
  const matter = readFrontMatter(unlessInvalid(() => splitHeader(text).header));
  const says = (name: string, word: string): boolean =>
    matter.valuesOf(name).some((value) => String(value).toLowerCase() === word);
  const [date = /^\d{4}-\d\d-\d\d/.exec(baseName(path))?.[0]] = [
    ...matter.valuesOf('publishDate'),
    ...matter.valuesOf('date'),
  ];
  const time = date instanceof Date ? date.getTime() : Date.parse(oneLine(date) ?? '');
  return (
    says('draft', 'true') || says('published', 'false') || time > now.getTime() + EARLIEST_ZONE_MS
  );
}
