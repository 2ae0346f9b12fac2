import { readPage } from '../../checks/support/page-skim.js';
import { ignoreInvalid, messageOf } from '../../core/errors.js';
import type { Folder } from '../../core/folder.js';
import { PAGE_MATCH, type CheckResult } from '../../core/results.js';
import { looseText } from '../../manifest/claims.js';

/** A page and its copies, as under other languages. */
const MOST_PAGES = 5;

const notCompared = (why: string): CheckResult => ({
  name: PAGE_MATCH,
  status: 'warn',
  message: `the page was not compared with the source: ${why}`,
  unchecked: true,
});

const NOT_SERVED: CheckResult = { ...notCompared('it is not being served'), fact: 'missing' };

export async function sourceIn(files: Folder, entry: string): Promise<string | undefined> {
  const bytes = await readPage(files, entry);
  return bytes && looseText(bytes);
}

/** `page_match`, for the pages at these addresses. `undefined` if there are none. It is a caveat at worst. */
export async function matchBuiltPages(
  { path, source }: { path: string; source?: string },
  addresses: readonly string[],
  fetchPage: (address: string) => Promise<Uint8Array | undefined>,
): Promise<CheckResult | undefined> {
  if (addresses.length === 0) return undefined;
  if (source === undefined) return notCompared('that is not to be had');
  const results = await Promise.all(
    addresses.slice(0, MOST_PAGES).map(async (address): Promise<CheckResult> => {
      try {
        const [bytes, { matchPage }] = await Promise.all([
          fetchPage(address).catch(ignoreInvalid),
          import('./page-match.js'),
        ]);
        return bytes ? matchPage({ path, source }, looseText(bytes)) : NOT_SERVED;
      } catch (error) {
        return notCompared(messageOf(error));
      }
    }),
  );
  return (
    results.find(({ status, unchecked }) => status === 'warn' && !unchecked) ??
    results.find(({ status }) => status === 'warn') ??
    results[0]
  );
}
