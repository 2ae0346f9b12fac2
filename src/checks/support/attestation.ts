import { parseJson } from '../../core/json.js';
import type { WorkflowSigner } from '../../core/results.js';
import { quote } from '../../core/words.js';
import {
  readSigstoreBundle,
  signsStatement,
  type SigstoreBundle,
} from '../../evidence/sigstore/bundle.js';
import { examineBundle, type SignerClaims } from '../../evidence/sigstore/examine.js';
import { sameLogin } from '../../manifest/layout.js';
import { fail, found, pass, unchecked, waivable, type Outcome } from '../engine/outcome.js';
import type { Policy } from '../engine/policy.js';
import type { Home, Sigstore } from '../engine/ports.js';

/** An enterprise may have an issuer of its own, under its name. */
const GITHUB_ACTIONS = /^https:\/\/token\.actions\.githubusercontent\.com(\/[\w-]+)?$/;
const GITHUB = 'https://github.com/';

const REMOVE_HINT =
  'A maintainer can delete the bundle in a pull request. The scheduled run then signs the statement anew.';

function judgeSigner(claims: SignerClaims, home: Home | undefined): Outcome {
  const {
    issuer = '',
    repositoryUrl = '',
    repositoryId,
    ref = '',
    trigger = '',
    workflowUrl = '',
    loggedAt,
  } = claims;
  if (!GITHUB_ACTIONS.test(issuer) || !repositoryUrl.startsWith(GITHUB))
    return found(
      'stranger',
      fail('the signer is not a workflow on GitHub Actions', { hint: REMOVE_HINT }),
    );
  const repository = repositoryUrl.slice(GITHUB.length);
  const workflow = /\.github\/workflows\/[^@]+/.exec(workflowUrl)?.[0] ?? workflowUrl;
  const signer: WorkflowSigner = { repository, workflow, ref, logged_at: loggedAt };
  const signed = `signed by ${quote(workflow)} of ${quote(repository)} on ${quote(ref)}, and logged at ${loggedAt}`;
  const refusal = (why: string): Outcome =>
    found('stranger', fail(`${signed}, which does not count: ${why}`, { hint: REMOVE_HINT }));

  // Under pull_request_target the ref is the default branch, and the code may still be a stranger's.
  if (!ref.startsWith('refs/heads/') || /^(pull_request|merge_group|$)/.test(trigger))
    return refusal('that run was for a pull request or a tag');
  if (!home) {
    const hint =
      'If that is the publication, name it with `repository` in the config, or with --repository.';
    return {
      ...found(
        'unplaced',
        unchecked(`${signed}; whether that is the publication's repository is not known`, hint),
      ),
      signer,
    };
  }
  const isSameId =
    home.id === undefined || repositoryId === undefined ? undefined : home.id === repositoryId;
  const isSameName = sameLogin(repository, home.repository);
  // A rename of either is the outside world's doing.
  if (!(isSameId ?? isSameName)) return waivable(refusal(`it is not ${quote(home.repository)}`));
  if (ref !== `refs/heads/${home.branch ?? 'main'}`) {
    if (home.branch !== undefined)
      return waivable(refusal(`the default branch is ${quote(home.branch)}`));
    const hint = 'If it is, name the repository as OWNER/NAME@BRANCH.';
    return {
      ...found(
        'unplaced',
        unchecked(`${signed}; whether that is its default branch is not known`, hint),
      ),
      signer,
    };
  }
  if (isSameName) return { ...pass(signed), signer };
  return {
    ...found(
      'unplaced',
      unchecked(
        `${signed}, which is ${quote(home.repository)} under a former or a later name`,
        'Once `repository` in the config has the present name, the scheduled run signs it anew.',
      ),
    ),
    signer,
  };
}

export const readAttestation = (bytes: Uint8Array): SigstoreBundle =>
  readSigstoreBundle(parseJson(bytes));

/** Whether `bundle` is the publication's own signature of `statement`. */
export async function judgeAttestation(
  bundle: SigstoreBundle,
  statement: unknown,
  sigstore: Sigstore,
  policy: Policy,
): Promise<Outcome> {
  if (!signsStatement(bundle, statement))
    return fail("the bundle signs something other than this article's statement", {
      hint: REMOVE_HINT,
    });
  const examined = await examineBundle(bundle, await sigstore.trustedRoot(), (...both) =>
    sigstore.verify(...both),
  );
  switch (examined.kind) {
    case 'invalid':
      return fail(`the signature does not verify: ${examined.reason}`, { hint: REMOVE_HINT });
    case 'unknown-key':
      return unchecked(
        `the signature was not checked, since the trust root does not know the key of its ${examined.of}`,
        'The root may be older than the signature. Run this online, update ai-audit, or give a newer one as the trusted root.',
      );
    case 'verified': {
      const home = await sigstore.home(policy.home);
      const isNamed = sameLogin(examined.claims.repositoryUrl, GITHUB + (home?.repository ?? ''));
      // Only its number tells a renamed repository from a fork.
      return judgeSigner(examined.claims, isNamed ? home : await sigstore.home(policy.home, true));
    }
  }
}
