import { transcriptMatch } from '../checks/transcript-match.js';
import { omit } from '../core/canonical.js';
import type { CheckResult } from '../core/results.js';
import type { Inventory } from '../flows/authoring/inventory.js';
import type { Edited } from '../flows/authoring/page-edits.js';
import { EXTRACT_NAME } from '../manifest/layout.js';
import type { Manifest } from '../manifest/types.js';
import { withHint } from '../report/text.js';
import type { AuthoringFlags } from './authoring.js';
import type { Draft } from './draft.js';
import type { LogAccount } from './making/account.js';
import type { FreshExtract } from './making/extract.js';
import { alert, say, warn } from './terminal.js';

// The readers of logs are loaded only for an article that has one.

export const logAccountFor = async (
  { transcript }: Pick<AuthoringFlags, 'transcript'>,
  draft: Draft,
  inventory: Inventory,
  before?: Manifest,
): Promise<LogAccount | undefined> =>
  transcript &&
  (await import('./making/account.js')).readLogs(transcript, draft, inventory, before);

/** Last, so that it is what the author reads. */
export function tellOfMaking(results: readonly CheckResult[], alerts: readonly string[]): void {
  const result = results.find(({ name }) => name === transcriptMatch.name);
  if (result?.status === 'pass') say(`${result.name} passes: ${result.message}.`);
  if (result?.status === 'warn') warn([`${result.name} will be a caveat: ${withHint(result)}`]);
  alert(alerts);
}

/** Brings the extract and the manifest's mention of it in line with the article. `fresh` is one that a log has just given. */
export async function settleExtract(
  edited: Edited,
  { drafts }: Pick<AuthoringFlags, 'drafts'>,
  fresh?: FreshExtract,
): Promise<Edited & { alerts: string[] }> {
  const { manifest, files } = edited;
  if (fresh || files.entries.has(EXTRACT_NAME)) {
    const { extractIn, withExtract } = await import('./making/extract.js');
    const extract = fresh ?? (await extractIn(files));
    if (extract) return withExtract(edited, extract, drafts !== false);
  }
  const alerts =
    drafts === false
      ? ['--no-drafts does nothing without an extract. Give it again with --transcript.']
      : [];
  if (manifest.generation.transcript_storage !== EXTRACT_NAME) return { ...edited, alerts };
  const generation = omit(manifest.generation, 'transcript_sha256', 'transcript_storage');
  return { ...edited, manifest: { ...manifest, generation }, alerts };
}
