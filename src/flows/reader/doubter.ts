import { agreementHashPinned } from '../../checks/agreement-hash-pinned.js';
import { attestationValid } from '../../checks/attestation-valid.js';
import type { Check } from '../../checks/engine/declaration.js';
import { BY_BOT } from '../../checks/engine/keeping.js';
import { moot, unchecked } from '../../checks/engine/outcome.js';
import type { Circumstances } from '../../checks/engine/subject.js';
import { verifyArticle } from '../../checks/engine/verify-article.js';
import { filesListed } from '../../checks/files-listed.js';
import { licenseValid } from '../../checks/license-valid.js';
import { signatureValid } from '../../checks/signature-valid.js';
import { statementGivenFor } from '../../checks/support/receipt-state.js';
import { verifierUntouched } from '../../checks/verifier-untouched.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import {
  SAME_MANIFEST,
  verdictOf,
  type ArticleReport,
  type CheckResult,
} from '../../core/results.js';
import { quote } from '../../core/words.js';
import { contentPathOf } from '../../manifest/layout.js';
import { authorsKeeper } from '../layouts/keeper.js';
import type { SiteReader } from '../ports.js';
import { matchBuiltPages, sourceIn } from '../served/built-pages.js';
import { accountOf } from './account.js';
import { groundsOf } from './grounds.js';
import { withoutUnserved } from './unserved.js';
import { HASH_CHECKS, without } from './withheld.js';

const NOT_SERVED = 'The site does not serve it. Its publisher has to deploy every file.';

/** Whether a publication asks for a licence or an agreement is its own affair, and its receipt tells. */
const unlessUnasked =
  (name: string, run: Check): Check =>
  async (subject) => {
    const statement = await statementGivenFor(subject.manifest, subject.files);
    return run(
      statement?.predicate.checks[name] === 'skip'
        ? { ...subject, policy: { ...subject.policy, unasked: [name] } }
        : subject,
    );
  };

/** The checks as they stand for someone who has only the served files, and none of the publisher's rules. */
const WITHOUT_THE_PUBLISHER: Record<string, Check> = {
  [filesListed.name]: () => moot('a web server does not list its folders'),

  [licenseValid.name]: unlessUnasked(licenseValid.name, licenseValid.run),

  [agreementHashPinned.name]: unlessUnasked(agreementHashPinned.name, (subject) => {
    const version = subject.manifest.agreement?.version;
    return version === undefined || subject.policy.agreements.has(version)
      ? agreementHashPinned.run(subject)
      : unchecked(
          `agreement version ${quote(version)} is the publication's own, so its hash was not compared`,
        );
  }),

  // A site that has changed a manifest could simply withhold the statement.
  [verifierUntouched.name]: async (subject) => {
    const outcome = await verifierUntouched.run(subject);
    if (outcome.status !== 'skip') return outcome;
    return unchecked(
      subject.manifest.verifier
        ? 'the site serves no statement for this manifest, so its receipt may be of another version'
        : 'the article has no receipt, so nothing shows that the publication checked it',
    );
  },

  // Unsigned, the receipt is the site's own word.
  [attestationValid.name]: async (subject) => {
    const outcome = await attestationValid.run(subject);
    return outcome.status === 'skip' && subject.manifest.verifier
      ? unchecked(
          'the site serves no Sigstore signature for the receipt, so nothing but the site says who gave it',
        )
      : outcome;
  },
};

/**
 * Only its receipt shows a post to be the bot's. Until it has one, the site's word spares it the
 * caveats that no such post can mend, and it has a caveat for the receipt all the same.
 */
const UNTIL_RECORDED = Object.fromEntries(
  [signatureValid, licenseValid, agreementHashPinned].map(({ name, run }): [string, Check] => [
    name,
    async (subject) => {
      const isRecorded = await statementGivenFor(subject.manifest, subject.files);
      const check = isRecorded ? WITHOUT_THE_PUBLISHER[name] : BY_BOT.standIns[name];
      return (check ?? run)(subject);
    },
  ]),
);

/** The checks' own hints are for whoever has the folder on disk. */
const asServed = (check: CheckResult): CheckResult =>
  check.fact === 'missing' && ['schema_valid', ...HASH_CHECKS].includes(check.name)
    ? { ...check, hint: NOT_SERVED, more: check.more?.map((one) => ({ ...one, hint: NOT_SERVED })) }
    : check;

/** What the reader's address, and the site behind it, say of an article. */
export interface Leads {
  id?: string;
  withheld?: readonly string[];
  keptByBot?: boolean;
  /** The built pages that should show it. */
  pages?: readonly string[];
}

export async function verifyAsDoubter(
  circumstances: Circumstances,
  { id, withheld = [], pages = [], keptByBot }: Leads = {},
  site?: SiteReader,
): Promise<ArticleReport> {
  const { policy } = circumstances;
  const { files, replacing } = without(withheld, {
    files: await withoutUnserved(circumstances.files, withheld),
    replacing: { ...WITHOUT_THE_PUBLISHER, ...(keptByBot && UNTIL_RECORDED) },
  });
  const article = await verifyArticle({ ...circumstances, files }, { replacing });
  const report = { ...article.report, checks: article.report.checks.map(asServed) };
  if (!article.document) return report;
  const { account, fromReceipt } = accountOf(
    await groundsOf(article, files, authorsKeeper(policy)),
  );
  const checks = report.checks.map(
    (check) => fromReceipt.find(({ name }) => name === check.name) ?? check,
  );
  const path = contentPathOf(article.document.manifest);
  const shown =
    site &&
    pages.length > 0 &&
    (await matchBuiltPages({ path, source: await sourceIn(files, path) }, pages, (page) =>
      site.get(page, SIZE_LIMITS.page),
    ));
  if (shown) checks.push(shown);
  if (id !== undefined && report.id !== id) {
    const message = `the address is for article ${id}, and the site serves ${report.id ?? ''} in its place`;
    return {
      ...report,
      checks: [...checks, { name: SAME_MANIFEST, status: 'fail', message }],
      verdict: 'FAIL',
    };
  }
  return { ...report, checks, verdict: verdictOf(checks), account };
}
