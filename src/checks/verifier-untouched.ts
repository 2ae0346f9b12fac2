import { Outage } from '../core/errors.js';
import { receiptedHash } from '../manifest/receipt.js';
import type { Declaration } from './engine/declaration.js';
import { attempt, fail, moot, pass, warn, type Outcome } from './engine/outcome.js';
import type { Subject } from './engine/subject.js';
import { bindingOf, type Binding } from './support/receipt-state.js';

const field = ['verifier'];
const REVISE =
  'If the change is meant, run `ai-audit update <folder>`, which removes the block, and submit that as a revision.';
const AS_GIVEN = pass('the manifest is the one that the receipt was given for');

function judgeBinding(binding: Binding): Outcome | undefined {
  switch (binding.kind) {
    case 'given':
      return AS_GIVEN;
    case 'misplaced': {
      const commit = binding.statement.predicate.commit.slice(0, 12);
      return fail(
        `the manifest has changed since its receipt, which was given for the version in commit ${commit}`,
        { field, hint: `Restore that version. ${REVISE}` },
      );
    }
    case 'altered':
      return fail('the verifier block is not the one that was given for this manifest', {
        field,
        hint: 'Restore the block from git history, or remove it with `ai-audit update <folder>` to get a new one.',
      });
    case 'older':
      return undefined;
  }
}

async function judgeOlderReceipt({ manifest, receiptOrigin }: Subject): Promise<Outcome> {
  if (!receiptOrigin) return moot('the receipt has no statement yet, and no history is read here');
  const origin = await receiptOrigin(manifest);
  if (!origin) throw new Outage("the commit of the receipt is not in the branch's history");
  const commit = origin.commit.slice(0, 12);
  if (receiptedHash(origin.manifest) !== receiptedHash(manifest)) {
    return fail(`the manifest has changed since its receipt was committed in ${commit}`, {
      field,
      hint: `Restore it from that commit. ${REVISE}`,
    });
  }
  if (!origin.betterFit) return AS_GIVEN;
  return warn(
    `the receipt was committed in ${commit}, but fits the earlier version in ${origin.betterFit.slice(0, 12)} better`,
    { field, hint: 'Remove the verifier block in a pull request, and the bot writes a new one.' },
  );
}

async function judge(subject: Subject): Promise<Outcome> {
  const { manifest, files, change } = subject;
  const binding = await bindingOf(manifest, files);
  const standing = judgeBinding(binding);
  if (!change) return standing ?? judgeOlderReceipt(subject);
  const { judgeReceiptChange } = await import('./support/receipt-change.js');
  const changed = await judgeReceiptChange(subject, change, binding);
  return changed.status !== 'fail' && standing?.status === 'fail' ? standing : changed;
}

export const verifierUntouched: Declaration = {
  name: 'verifier_untouched',
  title: 'Receipt is for this version',
  meaning: 'The receipt was given for this very manifest, and only the bot wrote it.',
  caveat: 'It is not certain that the receipt was given for this version.',
  failure: "The publication's receipt was not given for this version of the article.",
  zh: {
    title: '回执对应当前版本',
    meaning: '回执正是为当前版本出具的。',
    caveat: '无法确定回执是为当前版本出具的。',
    failure: '刊物的回执不是为当前版本出具的。',
  },
  inBrowser: true,
  waivable: false,
  run: (subject) =>
    subject.change || subject.manifest.verifier
      ? attempt(() => judge(subject), {
          field,
          hint: 'Restore the statement from git history, or remove the verifier block to get a new receipt.',
        })
      : moot('there is no receipt yet'),
};
