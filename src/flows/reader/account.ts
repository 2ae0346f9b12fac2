import type { Account, Declared } from '../../core/account.js';
import { stringAt, valueAt } from '../../core/json.js';
import { SAME_MANIFEST, verdictOf, type CheckResult, type Verdict } from '../../core/results.js';
import { quote } from '../../core/words.js';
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
  /** The publication is known to have given this manifest a receipt, where no statement can be believed. */
  vouched?: { confirmed: boolean; by: 'site' | 'signature' };
  /** Known from the site, for a post that may have no receipt to say so. */
  keptByBot?: boolean;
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
const HASHES = ['content_hash_match', 'assets_hash_match'];

/** A receipt speaks for the bytes that it was given for, and under no signature but the publication's. */
function tiesOf({
  manifest,
  results = [],
  statement,
  vouched,
}: Grounds): Pick<Grounds, 'vouched'> & { receipt?: Receipt } & Pick<Account, 'undecided'> {
  const statusOf = (check: string): string =>
    results.find(({ name }) => name === check)?.status ?? '';
  const isIntact = HASHES.every((check) => /^(pass|warn)$/.test(statusOf(check)));
  const isRefuted = results.some(
    ({ name, status, required }) =>
      status === 'fail' &&
      !required &&
      ['verifier_untouched', 'attestation_valid', SAME_MANIFEST].includes(name),
  );
  const links = results.filter(({ name }) => [...HASHES, 'verifier_untouched'].includes(name));
  const isUnread = ({ status, fact }: CheckResult): boolean =>
    status === 'error' || (status === 'fail' && (fact === 'missing' || fact === 'unreadable'));
  const isWrong = isRefuted || links.some((link) => link.status === 'fail' && !isUnread(link));
  if (isWrong) return {};
  if (links.some(isUnread) && !(isIntact && vouched))
    return valueAt(manifest, 'verifier') === undefined ? {} : { undecided: true };
  if (!isIntact) return {};
  return {
    receipt: statusOf('verifier_untouched') === 'pass' ? statement?.predicate : undefined,
    vouched,
  };
}

export const UNDECIDED =
  'not checked, since a file that ties the receipt to this version could not be read';

const passed = (message: string, fact?: string): CheckResult => ({
  name: SUBMITTED,
  status: 'pass',
  message,
  ...(fact && { fact }),
});
const caveat = (message: string): CheckResult => ({ name: SUBMITTED, status: 'warn', message });

/** `undefined` where the receipt does not know. */
function senderIn({ pull_request, pushed_by }: Receipt): string | undefined {
  const sender = pull_request?.author ?? pushed_by;
  return sender === DELETED_ACCOUNT ? undefined : sender;
}

function submission(receipt: Receipt, login: string | undefined): CheckResult {
  const { verifier, pull_request, manifest_by } = receipt;
  const sender = senderIn(receipt);
  const isByAnother = sender !== undefined && !sameLogin(sender, login);
  // The author of a post that the bot keeps stays, whoever edits it.
  const isAuthors =
    login !== undefined &&
    (manifest_by === 'bot' || sameLogin(pull_request?.author ?? login, login));
  if (isAuthors && verifier.checks_passed.includes(SUBMITTED)) {
    const listed = `listed as passed on ${verifier.verified_at}`;
    if (isByAnother)
      return passed(
        `${listed}: the author stays, and ${quote(sender)} submitted this version`,
        'edited',
      );
    // The config can name the author of a post whose submitter cannot be told.
    return passed(listed, manifest_by === 'bot' && sender === undefined ? 'vouched' : undefined);
  }
  const recorded =
    caveatsIn(verifier).find(({ name }) => name === SUBMITTED) ??
    caveat('the receipt does not confirm who submitted this version');
  if (login === undefined) return { ...recorded, fact: 'nobody' };
  return isByAnother ? { ...recorded, fact: 'other' } : recorded;
}

function submissionWithoutReceipt(
  login: string | undefined,
  vouched: Grounds['vouched'],
  undecided: Account['undecided'],
): CheckResult {
  if (login === undefined) return { ...caveat('the manifest names no account'), fact: 'nobody' };
  if (undecided) return { ...caveat(UNDECIDED), unchecked: true };
  if (!vouched?.confirmed) return caveat('no receipt confirms who submitted this version');
  return vouched.by === 'site'
    ? passed("the publication's own record confirms the author", 'vouched')
    : passed('a receipt that the publication signed confirms the author', 'signed');
}

/** A statement of an earlier release lists whoever approved, strangers too, and so names no reviewer. */
function review(
  receipt: Receipt | undefined,
  declared: Declared | undefined,
): Pick<Account, 'reviewers' | 'reviewed' | 'unattended'> {
  const { author = '', approved_by, reviewed_by } = receipt?.pull_request ?? {};
  const reviewers = reviewed_by ?? [];
  if (reviewers.length > 0) return { reviewers, reviewed: true };
  const claimed = receipt?.review_outdated && declared?.reviewed ? undefined : declared?.reviewed;
  const isUnattended =
    isBot(receipt?.pushed_by ?? '') ||
    (isBot(author) && (reviewed_by ?? approved_by)?.length === 0);
  return claimed === undefined && isUnattended
    ? { reviewers, reviewed: false, unattended: true }
    : { reviewers, reviewed: claimed };
}

/** The one account of an article. It claims no more than the bot found, whatever the manifest says. */
export function accountOf(grounds: Grounds): Accounting {
  const { manifest, declared } = grounds;
  const results = grounds.results?.filter(({ status }) => status !== 'skip') ?? [];
  const { receipt, vouched, undecided } = tiesOf(grounds);
  const [login, name] = ['github', 'display_name'].map((key) => stringAt(manifest, 'author', key));
  const submitted = receipt
    ? submission(receipt, login)
    : submissionWithoutReceipt(login, vouched, undecided);
  // A failure that was waived for the receipt stands until a check has come out otherwise.
  const isUnsettled = (check: string): boolean =>
    check !== SUBMITTED && results.every((result) => result.name !== check || result.unchecked);
  const standing = (receipt ? caveatsIn(receipt.verifier) : []).filter(
    ({ name, waived }) => waived && isUnsettled(name),
  );
  const fromReceipt = [submitted, ...standing];
  const all = [...results, ...fromReceipt];
  const submitter = receipt && senderIn(receipt);
  const confirmed = submitted.status === 'pass';
  const waivers = new Map(all.flatMap(({ name, waived }) => (waived ? [[name, waived]] : [])));
  const open = all.filter(({ status, unchecked }) => unchecked ?? status === 'error');
  return {
    account: {
      use: declared?.use,
      receipted: (receipt ?? vouched) !== undefined,
      undecided,
      keptByBot: (grounds.keptByBot ?? receipt?.manifest_by === 'bot') || undefined,
      author: login || name ? { login, name, confirmed } : undefined,
      submitter: sameLogin(submitter, login) ? undefined : submitter,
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
