import type { Account, Declared } from '../../core/account.js';
import { stringAt } from '../../core/json.js';
import { verdictOf, type CheckResult, type Verdict } from '../../core/results.js';
import { sameLogin } from '../../manifest/layout.js';
import { DELETED_ACCOUNT, isBot } from '../../manifest/logins.js';
import { caveatsIn } from '../../manifest/receipt.js';
import type { Statement } from '../../manifest/statement.js';

/** What a front knows of an article. */
export interface Grounds {
  /** It may be invalid. */
  manifest?: unknown;
  /** Of whatever checks the front could run. */
  results?: readonly CheckResult[];
  /** The one that ties the manifest's receipt to it. */
  statement?: Statement;
  declared?: Declared;
}

export interface Accounting {
  account: Account;
  /** What only the receipt can say, or what its absence does. */
  fromReceipt: CheckResult[];
  /** Of the results and `fromReceipt` together. */
  verdict: Verdict;
}

type Receipt = Statement['predicate'];

const SUBMITTED = 'github_oauth_match';

/** A receipt speaks for the bytes that it was given for, and under no signature but the publication's. */
function receiptIn({ results = [], statement }: Grounds): Receipt | undefined {
  const statusOf = (check: string): string[] =>
    results.flatMap(({ name, status }) => (name === check ? status : []));
  const holds = (check: string): boolean => /^(pass|warn)$/.test(statusOf(check)[0] ?? '');
  const isTied =
    holds('content_hash_match') &&
    holds('assets_hash_match') &&
    statusOf('verifier_untouched')[0] === 'pass' &&
    !statusOf('attestation_valid').includes('fail');
  return isTied ? statement?.predicate : undefined;
}

function submission(receipt: Receipt | undefined, login: string | undefined): CheckResult {
  const caveat = (message: string): CheckResult => ({ name: SUBMITTED, status: 'warn', message });
  if (!receipt) return caveat('no receipt confirms who submitted this version');
  const { verifier, pull_request, manifest_by } = receipt;
  // The author of a post that the bot keeps stays, whoever edits it.
  const isAuthors =
    login !== undefined &&
    (manifest_by === 'bot' || sameLogin(pull_request?.author ?? login, login));
  if (isAuthors && verifier.checks_passed.includes(SUBMITTED))
    return {
      name: SUBMITTED,
      status: 'pass',
      message: `listed as passed on ${verifier.verified_at}`,
    };
  return (
    caveatsIn(verifier).find(({ name }) => name === SUBMITTED) ??
    caveat('the receipt does not confirm who submitted this version')
  );
}

/** A statement of an earlier release lists whoever approved, strangers too, and so names no reviewer. */
function review(
  receipt: Receipt | undefined,
  declared: Declared | undefined,
): Pick<Account, 'reviewers' | 'reviewed'> {
  const { author = '', approved_by, reviewed_by } = receipt?.pull_request ?? {};
  const reviewers = reviewed_by ?? [];
  if (reviewers.length > 0) return { reviewers, reviewed: true };
  const claimed = receipt?.review_outdated && declared?.reviewed ? undefined : declared?.reviewed;
  const isUnattended =
    isBot(receipt?.pushed_by ?? '') ||
    (isBot(author) && (reviewed_by ?? approved_by)?.length === 0);
  return { reviewers, reviewed: claimed ?? (isUnattended ? false : undefined) };
}

/** The one account of an article. It claims no more than the bot found, whatever the manifest says. */
export function accountOf(grounds: Grounds): Accounting {
  const { manifest, declared } = grounds;
  const results = grounds.results?.filter(({ status }) => status !== 'skip') ?? [];
  const receipt = receiptIn(grounds);
  const [login, name] = ['github', 'display_name'].map((key) => stringAt(manifest, 'author', key));
  const submitted = submission(receipt, login);
  // A failure that was waived for the receipt stands until a check has come out otherwise.
  const isUnsettled = (check: string): boolean =>
    check !== SUBMITTED && results.every((result) => result.name !== check || result.unchecked);
  const standing = (receipt ? caveatsIn(receipt.verifier) : []).filter(
    (caveat) => caveat.waived && isUnsettled(caveat.name),
  );
  const fromReceipt = [submitted, ...standing];
  const all = [...results, ...fromReceipt];
  const submitter = receipt?.pull_request?.author ?? receipt?.pushed_by;
  const confirmed = submitted.status === 'pass';
  const waivers = new Map(all.flatMap(({ name, waived }) => (waived ? [[name, waived]] : [])));
  const open = all.filter(({ status, unchecked }) => unchecked ?? status === 'error');
  return {
    account: {
      use: declared?.use,
      receipted: receipt !== undefined,
      keptByBot: receipt?.manifest_by === 'bot' || undefined,
      author: login || name ? { login, name, confirmed } : undefined,
      submitter:
        submitter === DELETED_ACCOUNT || sameLogin(submitter, login) ? undefined : submitter,
      ...review(receipt, declared),
      waived: [...waivers].map(([check, waiver]) => ({ check, ...waiver })),
      unconfirmed: [
        ...new Set([...open, ...(confirmed ? [] : [submitted])].map(({ name }) => name)),
      ],
    },
    fromReceipt,
    verdict: verdictOf(all),
  };
}
