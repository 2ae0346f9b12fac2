import { canonicalHash } from '../core/canonical.js';
import type { Folder } from '../core/folder.js';
import { valueAt } from '../core/json.js';
import { listSome, quote } from '../core/words.js';
import { isBotFile } from '../manifest/layout.js';
import { fail, moot, pass, worstOf, type Check, type Outcome } from './outcome.js';
import { isListed } from './policy.js';
import { isAsReceipted } from './receipt-state.js';
import type { Change, Subject } from './subject.js';

const field = ['verifier'];

async function changedBotFiles(now: Folder, before: Folder | undefined): Promise<string[]> {
  const stateOf = async (folder: Folder | undefined, path: string): Promise<string | undefined> => {
    const kind = folder?.entries.get(path);
    return folder && kind === 'file' ? (await folder.digest(path)).sha256 : kind;
  };
  const changed: string[] = [];
  for (const path of new Set([...now.entries.keys(), ...(before?.entries.keys() ?? [])])) {
    if (isBotFile(path) && (await stateOf(now, path)) !== (await stateOf(before, path)))
      changed.push(path);
  }
  return changed;
}

function judgeBlock({ manifest }: Subject, { before }: Change): Outcome[] {
  if (!manifest.verifier) return [];
  const published = valueAt(before?.manifest, 'verifier');
  if (published === undefined || canonicalHash(published) !== canonicalHash(manifest.verifier)) {
    const hint = 'Remove the block. The bot writes it after the merge.';
    return [
      fail(`the change ${published === undefined ? 'adds a' : 'alters the'} verifier block`, {
        field,
        hint,
      }),
    ];
  }
  if (canonicalHash(before?.manifest) === canonicalHash(manifest)) return [];
  const hint =
    'Bring your branch up to date, then run `ai-audit update <folder>`, which removes the block. The bot writes a new one after the merge.';
  return [fail('the revision keeps the verifier block of the version before it', { field, hint })];
}

async function judgeChange(subject: Subject, change: Change): Promise<Outcome> {
  const outcomes = judgeBlock(subject, change);
  const changed = await changedBotFiles(subject.files, change.before?.files);
  if (changed.length > 0) {
    outcomes.push(
      fail(`the change touches the bot's files: ${listSome(changed.map(quote), 5)}`, {
        file: changed[0],
        hint: 'Leave verifier/ as it is on the base branch. A moved article takes it along unchanged.',
      }),
    );
  }
  const failure = worstOf(outcomes);
  if (!failure) return pass("the verifier block and verifier/ are not the author's doing");
  const byBot = change.receiptOnly && isListed(subject.policy.bots, await change.author());
  return byBot ? pass('a bot changes the receipt, and nothing else') : failure;
}

export const verifierUntouched: Check = async (subject) => {
  if (subject.change) return judgeChange(subject, subject.change);
  if (!subject.asReceipted || !subject.manifest.verifier) return moot('no change is being judged');
  if (await isAsReceipted(subject))
    return pass('the manifest is the one that the receipt was given for');
  const { commit } = await subject.asReceipted();
  return fail(
    `the manifest has changed since its receipt was committed in ${commit.slice(0, 12)}`,
    {
      field,
      hint: 'Restore it from that commit. If the change is meant, submit it as a revision, without the verifier block.',
    },
  );
};
