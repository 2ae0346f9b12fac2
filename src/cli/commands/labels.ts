import { writeAtomically } from '../../adapters/disk/files.js';
import { formatJson } from '../../core/json.js';
import { count } from '../../core/words.js';
import { collectLabels } from '../../flows/labels/collect-labels.js';
import { parseSiteUrl } from '../../flows/labels/site-url.js';
import { connected } from '../../library/connect.js';
import type { ConnectOptions } from '../../library/options.js';
import { findWholePublication } from '../../library/whole-publication.js';
import { publicationAt, type PlaceFlags } from '../../library/workspace.js';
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
  const { target, policy, warnings: onRules } = await findWholePublication(path ?? '.', flags);
  const { report, labels, warnings } = await withProgress((advance) =>
    connected({ ...flags, mirrors: flags.mirror }, async (connection) =>
      collectLabels(await publicationAt(target, policy, connection), siteUrl, advance),
    ),
  );
  writeAtomically(flags.out, formatJson(labels));
  warn([...onRules, ...warnings]);
  say(`Wrote ${count(Object.keys(labels).length, 'label')} to ${flags.out} (${tally(report)}).`);
  return 0;
}
