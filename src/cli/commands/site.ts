import { listSome, quote } from '../../core/words.js';
import { buildSite, type SiteFlags } from '../../library/site/build-site.js';
import { tally } from '../../report/text.js';
import { say, withProgress } from '../terminal.js';

/** A failing article does not fail the build: showing it in red is the site's job. */
export const siteCommand =
  (webAssets: string) =>
  async (path: string | undefined, flags: SiteFlags): Promise<number> => {
    const { report, withheld } = await withProgress((advance) =>
      buildSite(path ?? '.', flags, webAssets, advance),
    );
    if (withheld.length > 0)
      say(`Left out, as drafts or dated ahead: ${listSome(withheld.sort().map(quote))}.`);
    say(`Wrote the site to ${flags.out} (${tally(report)}).`);
    return 0;
  };
