import { attestationValid } from '../../checks/attestation-valid.js';
import type { Check } from '../../checks/engine/declaration.js';
import { found, unchecked, warn } from '../../checks/engine/outcome.js';
import { canonicalHash } from '../../core/canonical.js';
import { NOT_BEING_SERVED, SAME_MANIFEST, type CheckResult } from '../../core/results.js';
import { manifestHash } from '../../manifest/forms.js';
import { receiptedHash } from '../../manifest/receipt.js';
import type { Statement } from '../../manifest/statement.js';
import type { Manifest } from '../../manifest/types.js';
import { orCaveat } from './or-caveat.js';
import type { BuildRecord } from './site-data.js';

// Whoever can swap or drop a served file can do the same to what vouches for it, so each is compared with the build's.

export interface Build {
  record: BuildRecord;
  /** The build wrote the served files too. Those on another host may honestly be newer or older. */
  isSnapshot: boolean;
}

export function compareManifest(manifest: Manifest, { record, isSnapshot }: Build): CheckResult {
  const result = (status: CheckResult['status'], message: string): CheckResult => ({
    name: SAME_MANIFEST,
    status,
    message,
  });
  if (manifest.article.id !== record.id)
    return result('fail', 'the manifest served there is that of another article');
  const hasSameReceipt =
    record.verifiedAt !== undefined && manifest.verifier?.verified_at === record.verifiedAt;
  if (isSnapshot || hasSameReceipt) {
    return receiptedHash(manifest) === record.receiptedHash
      ? result('pass', 'the manifest is the one that this page was built for')
      : result('fail', 'the manifest has been changed since this page was built');
  }
  return manifestHash(manifest) === record.manifestHash
    ? result('pass', 'the manifest is the one that this page was built for, apart from its receipt')
    : result('warn', 'the article has been revised since this page was built');
}

/** A signature that the build had is missing, and not one that there never was. */
export const signatureAsBuilt =
  ({ record, isSnapshot }: Build): Check =>
  async (subject) => {
    const outcome = await orCaveat(attestationValid.run)(subject);
    const wasSigned = record.isSigned && record.manifestHash === manifestHash(subject.manifest);
    if (outcome.fact !== 'absent' || !wasSigned) return outcome;
    const message = 'the build had a signature, and none is served for this receipt';
    return found('missing', (isSnapshot ? warn : unchecked)(message));
  };

/** `verifier_untouched`, for a statement that neither the build nor a signature vouches for. */
export function doubtOnStatement(
  manifest: Manifest,
  statement: Statement,
  results: readonly CheckResult[],
  { record, isSnapshot }: Build,
): CheckResult | undefined {
  const isSigned = results.some(
    ({ name, status }) => name === attestationValid.name && status === 'pass',
  );
  if (isSigned || canonicalHash(statement) === record.statementHash) return undefined;
  const hasSameReceipt = receiptedHash(manifest) === record.receiptedHash;
  // Another host may have a later receipt, or a statement that came after the build.
  const isDoubted = isSnapshot
    ? hasSameReceipt
    : record.manifestHash === manifestHash(manifest) &&
      (record.isSigned ?? (hasSameReceipt && record.statementHash !== undefined));
  if (!isDoubted) return undefined;
  return {
    name: 'verifier_untouched',
    status: isSnapshot ? 'fail' : 'warn',
    fact: 'swapped',
    message: 'the statement is not the one that the build had, and no signature confirms it',
  };
}

/** The build has held this manifest to `require`, and had more to go by than a browser has. */
export const asCaveat = (result: CheckResult): CheckResult => ({
  ...result,
  status: 'warn',
  ...(result.status === 'error' && { unchecked: true }),
});

/** An unmet `require` stands where it is the files that lack something, and not the browser. */
export function requiredAsBuilt(result: CheckResult, { isSnapshot }: Build): CheckResult {
  if (result.fact === 'absent' || result.fact === 'missing') return result;
  const isUnserved =
    ['anchor_valid', 'ledger_valid'].includes(result.name) &&
    result.message.includes(NOT_BEING_SERVED);
  return isSnapshot && isUnserved
    ? { ...result, status: 'fail', fact: 'unserved' }
    : asCaveat(result);
}
