import { signatureValid } from '../../checks/signature-valid.js';
import { bindingOf, hasLaterReceipt } from '../../checks/support/receipt-state.js';
import { fileMeantBy } from '../../checks/support/resolve-path.js';
import { walletSigValid } from '../../checks/wallet-sig-valid.js';
import { omit } from '../../core/canonical.js';
import { ignoreInvalid, unlessInvalid } from '../../core/errors.js';
import type { Folder } from '../../core/folder.js';
import { sha256Hex } from '../../core/hash.js';
import { valueAt } from '../../core/json.js';
import { containedPath } from '../../core/paths.js';
import { quote } from '../../core/words.js';
import { hasLedger } from '../../evidence/ledger/location.js';
import { canonicalForm } from '../../manifest/forms.js';
import { MANIFEST_NAME } from '../../manifest/layout.js';
import { receiptedHash } from '../../manifest/receipt.js';
import type { Asset, Manifest } from '../../manifest/types.js';
import { isPost } from '../../pages/kinds.js';
import { factsOfContent, type Inventory } from './inventory.js';

export interface Revision {
  manifest: Manifest;
  /** What was done, for the author to read. */
  changes: string[];
}

/** The fields that came from the front matter of the version that was hashed. One that a flag gave is not among them. `undefined` if that version is lost. */
async function fieldsTaken(
  { article }: Manifest,
  path: string,
  earlier?: () => Promise<Uint8Array | undefined>,
): Promise<('subtitle' | 'tags' | 'language')[] | undefined> {
  const present = (['subtitle', 'tags', 'language'] as const).filter((field) => article[field]);
  const bytes = present.length > 0 && isPost(path) ? await earlier?.() : undefined;
  if (!bytes || sha256Hex(bytes) !== article.content_sha256) return undefined;
  const { sourceFactsOf } = await import('../../pages/source-facts.js');
  const { tag: tags, ...declared } =
    unlessInvalid(() => sourceFactsOf(path, bytes))?.declared ?? {};
  return present.filter(
    (field) => JSON.stringify({ ...declared, tags }[field]) === JSON.stringify(article[field]),
  );
}

/** Brings the hashes and the list of assets in line with the folder. Assets keep their order and their types. `earlier` may give the content that was hashed. */
export async function rehash(
  manifest: Manifest,
  files: Folder,
  { content, assets }: Inventory,
  earlier?: () => Promise<Uint8Array | undefined>,
): Promise<Revision> {
  const changes: string[] = [];
  const refreshed = (listed: Asset, found: Asset): Asset => {
    const path = containedPath(listed.path) === found.path ? listed.path : found.path;
    if (path !== listed.path)
      changes.push(`Now naming ${quote(path)} in place of ${quote(listed.path)}.`);
    if (listed.sha256 !== found.sha256) changes.push(`Hashed ${quote(path)} anew.`);
    return { ...listed, path, sha256: found.sha256 };
  };

  const article = { ...manifest.article };
  const page = refreshed({ path: article.content_path, sha256: article.content_sha256 }, content);
  if (page.sha256 !== article.content_sha256) {
    const facts = await factsOfContent(files, content.path);
    if (article.word_count !== undefined)
      article.word_count = facts?.wordCount ?? article.word_count;
    const { tag: tags, ...declared } = facts?.declared ?? {};
    for (const [field, value] of Object.entries({ ...declared, tags })) {
      if (value === undefined || JSON.stringify(value) === JSON.stringify(valueAt(article, field)))
        continue;
      Object.assign(article, { [field]: value });
      changes.push(`Took article.${field} from the front matter.`);
    }
    const taken = facts?.declared ? await fieldsTaken(manifest, content.path, earlier) : [];
    for (const [field, flag] of [
      ['subtitle', 'subtitle'],
      ['tags', 'tag'],
    ] as const)
      if (!taken && article[field] && { ...declared, tags }[field] === undefined)
        changes.push(
          `Kept article.${field}, which the front matter does not have, and which is published. To remove it, run this again with --${flag} "".`,
        );
    for (const field of taken ?? []) {
      if ({ ...declared, tags }[field] !== undefined) continue;
      article[field] = undefined;
      changes.push(`Dropped article.${field}, which the front matter no longer has.`);
    }
  }
  [article.content_path, article.content_sha256] = [page.path, page.sha256];

  const unlisted = new Map(assets.map((asset) => [asset.path, asset]));
  const kept = (article.assets ?? []).flatMap((listed) => {
    const found =
      unlisted.get(listed.path) ?? unlisted.get(fileMeantBy(listed.path, files.entries) ?? '');
    if (!found) changes.push(`Dropped ${quote(listed.path)} from the assets.`);
    return found && unlisted.delete(found.path) ? refreshed(listed, found) : [];
  });
  changes.push(...[...unlisted.keys()].map((path) => `Added ${quote(path)} to the assets.`));
  if (article.assets ?? unlisted.size > 0) article.assets = [...kept, ...unlisted.values()];
  return { manifest: { ...manifest, article }, changes };
}

/** What can say which manifest a receipt was given for. */
export interface ReceiptRecords {
  files: Folder;
  /** The manifest was taken from an earlier commit, and the branch has had another since. */
  isRolledBack: boolean;
  /** For a receipt that has no statement. */
  committedWith: (manifest: Manifest) => Promise<Manifest | undefined>;
}

/** An earlier version needs a new receipt however well its old one fits: that says who brought it back. */
async function isSuperseded(manifest: Manifest, files: Folder): Promise<boolean> {
  if (!hasLedger(files)) return hasLaterReceipt(manifest, files);
  const { driftedPaths, readLedger } = await import('../../evidence/ledger/article-ledger.js');
  const latest = (await readLedger(files).catch(ignoreInvalid))?.at(-1);
  return (
    latest !== undefined && (await driftedPaths(latest, manifest, files)).includes(MANIFEST_NAME)
  );
}

async function receiptFits(
  manifest: Manifest,
  original: Manifest,
  records?: ReceiptRecords,
): Promise<boolean> {
  if (records && (records.isRolledBack || (await isSuperseded(manifest, records.files))))
    return false;
  const binding = records && (await bindingOf(manifest, records.files).catch(ignoreInvalid));
  if (records && binding?.kind !== 'older') return binding?.kind === 'given';
  return (
    receiptedHash((await records?.committedWith(original)) ?? original) === receiptedHash(manifest)
  );
}

/** Removes the signatures and the receipt that no longer fit `revised`. `original` is the manifest as it was read. */
export async function dropStale(
  revised: Manifest,
  original: Manifest,
  records?: ReceiptRecords,
): Promise<Revision> {
  let manifest = revised;
  const changes: string[] = [];
  const unsigned = (version: Manifest): string => sha256Hex(canonicalForm(version, 'wallet'));

  // One that was attached just now has been checked, on chain if need be.
  if (
    manifest.author.wallet_sig !== undefined &&
    manifest.author.wallet_sig === original.author.wallet_sig
  ) {
    const { status } = await walletSigValid.run({ manifest });
    // Offline, a name's or a contract's signature can only be judged by whether its text changed.
    const isOutdated = unsigned(manifest) !== unsigned(original);
    if (status === 'fail' || (status !== 'pass' && isOutdated)) {
      manifest = { ...manifest, author: omit(manifest.author, 'wallet_sig') };
      changes.push('Removed the stale wallet signature. Sign again with `ai-audit wallet`.');
    }
  }
  if ((await signatureValid.run({ manifest })).status === 'fail') {
    manifest = omit(manifest, 'signature');
    changes.push('Removed the stale Ed25519 signature. Sign again with `ai-audit sign`.');
  }
  if (manifest.verifier && !(await receiptFits(manifest, original, records))) {
    manifest = omit(manifest, 'verifier');
    changes.push(
      'Removed the stale receipt (the verifier block). The bot writes a new one after the merge.',
    );
  }
  return { manifest, changes };
}
