import { readFile, type Folder } from '../../core/folder.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { SITE_RECORD, type CheckResult, type Verdict } from '../../core/results.js';
import { manifestHash } from '../../manifest/forms.js';
import { contentPathOf, MANIFEST_NAME } from '../../manifest/layout.js';
import { readManifest } from '../../manifest/parse.js';
import { receiptedHash } from '../../manifest/receipt.js';
import type { Manifest } from '../../manifest/types.js';
import type { Grounds } from './account.js';
import type { IndexRow } from './site-data.js';
import { HASH_CHECKS } from './withheld.js';

// A folder that a reader drops in can come from anywhere, and anyone can write its receipt.

/** What the site has under the id of a dropped folder. */
export interface Original {
  row: IndexRow;
  /** The copy has the site's very manifest, whatever its receipt. */
  isSame: boolean;
  /** It has the site's very text, and the bot's record of another version, as a repository has after an edit. */
  isEdited: boolean;
}

export async function originalOf(
  files: Folder,
  index: readonly IndexRow[],
): Promise<Original | undefined> {
  // `schema_valid` says what is wrong with a manifest that cannot be read.
  const document = await readFile(files, MANIFEST_NAME, SIZE_LIMITS.manifest)
    .then(readManifest)
    .catch(() => undefined);
  const row = document && index.find(({ id }) => id === document.manifest.article.id);
  if (!row) return undefined;
  const { manifest } = document;
  const isEdited =
    row.textHash !== undefined &&
    row.textHash !== manifest.article.content_sha256 &&
    row.textHash === (await files.digest(contentPathOf(manifest)).catch(() => undefined))?.sha256;
  return { row, isSame: row.manifestHash === manifestHash(manifest), isEdited };
}

/** All that there is to say of an edited post: its record is not about this text. */
export const editedSince = ({ verdict }: IndexRow): CheckResult => ({
  name: SITE_RECORD,
  ...(verdict === 'FAIL'
    ? { status: 'fail', fact: 'refused' }
    : { status: 'warn', fact: 'edited' }),
  message: "the site has this very text, and the copy's record is of another version",
});

type Comparison = [status: CheckResult['status'], fact: string | undefined, message: string];

const BY_VERDICT: Record<Verdict, Comparison> = {
  PASS: ['pass', undefined, 'the site has this very manifest'],
  PASS_WITH_CAVEATS: ['warn', 'caveats', 'the site has this very manifest, with caveats'],
  INCONCLUSIVE: ['warn', 'unsettled', 'the site has this very manifest, and could not check it'],
  FAIL: ['fail', 'failing', 'the site has this very manifest, and its check failed'],
};

function compare(original: Original | undefined, isSigned: boolean): Comparison {
  if (!original)
    return isSigned
      ? [
          'warn',
          'unlisted',
          'the site has no article with this id, and the publication signed this one',
        ]
      : ['warn', 'absent', 'the site has no article with this id'];
  const { row, isSame } = original;
  if (!isSame)
    return isSigned
      ? ['warn', 'superseded', 'the site has another version, and the publication signed this one']
      : ['fail', 'other', 'the site has another manifest under this id'];
  return !row.receipted && row.verdict !== 'FAIL'
    ? ['warn', 'unreceipted', 'the site has this very manifest, and no receipt tied to it']
    : BY_VERDICT[row.verdict];
}

export interface JudgedCopy extends Pick<Grounds, 'vouched'> {
  /** With the comparison, and with no pass that rests on the copy's own word. */
  checked: CheckResult[];
  /** Whether the publication is known to have written the manifest's `verifier` block. */
  isReceiptGenuine: boolean;
  /** The same of its statement, which names the submitter and the reviewers. */
  isStatementGenuine: boolean;
}

export function judgeCopy(
  manifest: Manifest,
  results: readonly CheckResult[],
  original: Original | undefined,
): JudgedCopy {
  const passed = (check: string): boolean =>
    results.some(({ name, status }) => name === check && status === 'pass');
  const own = original?.isSame ? original.row : undefined;
  const isStatementGenuine = passed('attestation_valid');
  // A ledger covers the manifest with its receipt, and passes only under a key that the site lists.
  const isSigned = isStatementGenuine || passed('ledger_valid');
  const isReceiptGenuine =
    isSigned ||
    (own?.receiptMark !== undefined && receiptedHash(manifest).startsWith(own.receiptMark));

  // A signature is on the manifest, and says nothing for files that are not the manifest's.
  const isAltered = results.some(
    ({ name, status }) => HASH_CHECKS.includes(name) && status === 'fail',
  );
  const [status, fact, message] = compare(original, isSigned && !isAltered);
  const isInDoubt =
    manifest.verifier !== undefined &&
    !isReceiptGenuine &&
    !results.some(({ name, status }) => name === 'verifier_untouched' && status === 'fail');
  const doubt: CheckResult = {
    name: 'verifier_untouched',
    status: 'warn',
    fact: 'unvouched',
    message: "the receipt is not the site's, and no signature of the publication's confirms it",
  };
  const listsAuthor = Boolean(manifest.verifier?.checks_passed.includes('github_oauth_match'));
  return {
    checked: [
      { name: SITE_RECORD, status, fact, message },
      ...(isInDoubt ? [...results.filter(({ name }) => name !== doubt.name), doubt] : results),
    ],
    isReceiptGenuine,
    isStatementGenuine,
    vouched: own?.receipted
      ? { confirmed: own.confirmed, by: 'site' }
      : isSigned
        ? { confirmed: listsAuthor, by: 'signature' }
        : undefined,
  };
}
