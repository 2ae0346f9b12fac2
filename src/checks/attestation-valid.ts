import { ignoreInvalid } from '../core/errors.js';
import { readFile, requireFile } from '../core/folder.js';
import { parseJson } from '../core/json.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { manifestHash } from '../manifest/forms.js';
import {
  attestationPathOf,
  isAttestation,
  statementHashOf,
  statementPathOf,
} from '../manifest/layout.js';
import type { Declaration } from './engine/declaration.js';
import { absent, attempt, moot, unchecked, type Outcome } from './engine/outcome.js';
import type { Sigstore } from './engine/ports.js';
import type { Subject } from './engine/subject.js';

const UNSIGNED: Outcome = {
  ...absent('the receipt is not signed through Sigstore'),
  because: 'unchecked',
  hint: 'The scheduled run signs it, if its job has `id-token: write`. It checks before it signs, so the run after that one passes.',
};

async function judge(
  { manifest, files, policy }: Subject,
  sigstore: Sigstore,
  own: string,
): Promise<Outcome> {
  const { judgeAttestation, readAttestation } = await import('./support/attestation.js');
  const { otherFormOf, signsStatement } = await import('../evidence/sigstore/bundle.js');
  const { holdsBlock, readStatement } = await import('../manifest/statement.js');
  requireFile(files.entries, attestationPathOf(own));
  const bytes = await readFile(files, attestationPathOf(own), SIZE_LIMITS.evidence);
  const form = otherFormOf(parseJson(bytes));
  if (form)
    return unchecked(
      `the signature was not checked, since this release does not read Sigstore bundles of ${form}`,
      'Update ai-audit. Or have a maintainer delete the bundle, and the scheduled run signs anew.',
    );
  const bundle = readAttestation(bytes);
  const statement = await readStatement(files, own);
  if (!manifest.verifier || !holdsBlock(statement, manifest.verifier))
    return moot('the statement does not hold this receipt');
  if (!signsStatement(bundle, statement)) {
    // The manifest has had a second receipt, whose signature is still to come.
    for (const path of files.entries.keys()) {
      const earlier =
        statementHashOf(path) === statementHashOf(own) &&
        (await readStatement(files, path).catch(ignoreInvalid));
      if (earlier && signsStatement(bundle, earlier)) return UNSIGNED;
    }
  }
  return judgeAttestation(bundle, statement, sigstore, policy);
}

export const attestationValid: Declaration & { proves: string } = {
  name: 'attestation_valid',
  title: 'Signed receipt',
  meaning: "The publication's own workflow signed the receipt, and a public log recorded that.",
  proves:
    'A signed receipt proves which workflow signed it, and when; not that whoever controls that workflow is honest.',
  failure: 'The signature on the receipt does not verify, or is for another receipt.',
  zh: {
    title: '回执签名',
    meaning: '回执由刊物自己的工作流签名，并已记入公开日志。',
    failure: '回执上的签名无效，或对应的是另一份回执。',
  },
  inBrowser: true,
  waivable: true,
  run: (subject) => {
    const { manifest, files, sigstore } = subject;
    if (!manifest.verifier) return moot('there is no receipt yet');
    if (![...files.entries.keys()].some(isAttestation)) return UNSIGNED;
    const own = statementPathOf(manifestHash(manifest));
    if (!files.entries.has(attestationPathOf(own))) return UNSIGNED;
    if (!sigstore) return moot('signatures are not looked at here');
    return attempt(() => judge(subject, sigstore, own), {
      file: attestationPathOf(own),
      hint: 'Restore it from git history, or have a maintainer delete it. The scheduled run then signs anew.',
    });
  },
};
