import { Outage } from '../core/errors.js';
import { quote } from '../core/words.js';
import { receiptedHash } from '../manifest/receipt.js';
import type { Declaration } from './engine/declaration.js';
import { attempt, fail, moot, pass, unchecked, warn, type Outcome } from './engine/outcome.js';
import { isListed } from './engine/policy.js';
import type { Intrusion, Subject } from './engine/subject.js';
import { bindingOf, type Binding } from './support/receipt-state.js';

const field = ['verifier'];
const REVISE =
  'If the change is meant, run `ai-audit update <folder>`, which removes the block, and submit that as a revision.';
const AS_GIVEN = pass('the manifest is the one that the receipt was given for');

const RENEW = 'Remove the verifier block in a pull request, and the bot writes a new one.';

export const describeIntrusion = ({ number, login }: Intrusion): string =>
  `the receipt came with pull request ${number}, from ${quote(login)}, and not from the bot`;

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
    case 'disowned': {
      const commit = binding.statement.predicate.receipt_commit?.slice(0, 12) ?? '';
      return fail(
        `the bot has found that it never gave this receipt, which came in commit ${commit}`,
        { field, hint: RENEW },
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
  if (origin.intrusion) return warn(describeIntrusion(origin.intrusion), { field, hint: RENEW });
  if (origin.outage)
    return unchecked(
      `who brought the receipt was not found out: ${origin.outage.message}`,
      origin.outage.hint,
    );
  if (!origin.betterFit) return AS_GIVEN;
  return warn(
    `the receipt was committed in ${commit}, but fits the earlier version in ${origin.betterFit.slice(0, 12)} better`,
    { field, hint: RENEW },
  );
}

async function judge(subject: Subject): Promise<Outcome> {
  const { manifest, files, change, policy } = subject;
  const binding = await bindingOf(manifest, files);
  const standing = judgeBinding(binding);
  const intrusion = binding.kind === 'given' && (await subject.intrusionOf?.(binding.statement));
  if (intrusion)
    return (intrusion.byStranger ? fail : warn)(describeIntrusion(intrusion), {
      field,
      hint: RENEW,
    });
  if (!change) return standing ?? judgeOlderReceipt(subject);
  const { judgeReceiptChange } = await import('./support/receipt-change.js');
  const changed = await judgeReceiptChange(subject, change, binding);
  if (changed.status === 'fail' || standing?.status !== 'fail') return changed;
  // The pull request that records this finding has to be able to land.
  const isRecord =
    binding.kind === 'disowned' &&
    change.receiptOnly &&
    isListed(policy.bots, await change.author());
  return isRecord ? { ...standing, status: 'warn', because: 'moot' } : standing;
}

export const verifierUntouched: Declaration = {
  name: 'verifier_untouched',
  title: 'Receipt fits the manifest',
  meaning: 'The receipt was given for this very manifest.',
  failure: 'The publication did not give this receipt for this manifest.',
  zh: {
    title: '回执与来源清单对应',
    meaning: '回执正是为这份来源清单出具的。',
    failure: '这份回执不是刊物为这份来源清单出具的。',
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
