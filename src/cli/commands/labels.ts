import { writeAtomically } from '../../adapters/disk/files.js';
import { formatJson } from '../../core/json.js';
import { count, listSome, quote } from '../../core/words.js';
import { collectLabels } from '../../flows/labels/collect-labels.js';
import { parseSiteUrl } from '../../flows/labels/site-url.js';
import { withNetwork } from '../../library/connect.js';
import type { ConnectOptions } from '../../library/options.js';
import { findWholePublication, publicationAt, type PlaceFlags } from '../../library/workspace.js';
import { tally } from '../../report/text.js';
import { say, warn, withProgress } from '../terminal.js';

interface Flags extends ConnectOptions, PlaceFlags {
  out: string;
  siteUrl: string;
  mirror?: string[];
}

/** A failing article does not fail the command: a site that stopped here would go out with no labels, or not at all. */
export async function labelsCommand(path: string | undefined, flags: Flags): Promise<number> {
  const siteUrl = parseSiteUrl(flags.siteUrl);
  const { target, policy } = await findWholePublication(path ?? '.', flags);
  const { report, labels } = await withProgress((advance) =>
    withNetwork({ ...flags, mirrors: flags.mirror }, async (network) =>
      collectLabels(await publicationAt(target, policy, network), siteUrl, advance),
    ),
  );
  writeAtomically(flags.out, formatJson(labels));
  const failing = report.articles
    .filter(({ verdict }) => verdict === 'FAIL')
    .map((article) => quote(article.path));
  if (failing.length > 0)
    warn([`these do not verify, and \`ai-audit verify\` says why: ${listSome(failing)}`]);
  say(`Wrote ${count(Object.keys(labels).length, 'label')} to ${flags.out} (${tally(report)}).`);
  return 0;
}
