import { anchorValid } from '../../checks/anchor-valid.js';
import { attestationValid } from '../../checks/attestation-valid.js';
import type { Check } from '../../checks/engine/declaration.js';
import { CHECKS } from '../../checks/engine/order.js';
import { found, moot, unchecked, waivable } from '../../checks/engine/outcome.js';
import { underWaiver } from '../../checks/engine/waivers.js';
import { filesListed } from '../../checks/files-listed.js';
import { labelPresent } from '../../checks/label-present.js';
import { ledgerValid } from '../../checks/ledger-valid.js';
import { skillMdHashMatch } from '../../checks/skill-md-hash-match.js';
import { isAsReceipted } from '../../checks/support/receipt-state.js';
import { walletSigValid } from '../../checks/wallet-sig-valid.js';
import { orCaveat } from './or-caveat.js';

/** A forge gives a stranger the same answer for a private repository as for one that has gone. */
const entryFileMatch: Check = async (subject) => {
  const outcome = await skillMdHashMatch.run({ ...subject, statusOf: () => 'pass' });
  if (outcome.fact !== 'missing') return outcome;
  const hidden = found(
    'hidden',
    unchecked(`${outcome.message} that a stranger can read: it is private, or gone`),
  );
  const judged = await underWaiver(
    ['skill_repo_public', 'skill_commit_exists'],
    waivable(hidden),
    subject,
  );
  return judged.waived ? { ...judged, because: 'moot' } : hidden;
};

/** A contract wallet's signature can look like a plain one that does not fit. Only the chain tells them apart. */
const walletMatch: Check = async (subject) => {
  const outcome = await walletSigValid.run(subject);
  const wasAccepted =
    outcome.status === 'fail' &&
    outcome.fact === undefined &&
    subject.manifest.verifier?.checks_passed.includes('wallet_sig_valid') &&
    (await isAsReceipted(subject));
  return wasAccepted
    ? unchecked('the receipt lists the signature as good, and a browser cannot ask the wallet')
    : outcome;
};

/** The checks that a browser cannot run as they are. */
export function browserChecks(isServed: boolean): Record<string, Check> {
  // A web server does not list its folders.
  const unavailable = CHECKS.filter(
    (check) => !check.inBrowser || (isServed && check === filesListed),
  );
  return {
    ...Object.fromEntries(unavailable.map(({ name }) => [name, () => moot('beyond a browser')])),
    [skillMdHashMatch.name]: orCaveat(entryFileMatch),
    [walletSigValid.name]: orCaveat(walletMatch),
    [anchorValid.name]: orCaveat(anchorValid.run),
    [attestationValid.name]: orCaveat(attestationValid.run),
    [ledgerValid.name]: orCaveat(ledgerValid.run),
    [labelPresent.name]: (subject) =>
      labelPresent.run({ ...subject, placement: { isBuilt: subject.policy.layout === 'mixed' } }),
  };
}
