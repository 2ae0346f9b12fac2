import { fileMeantBy } from '../../checks/files/resolve.js';
import { signatureValid } from '../../checks/signature-valid.js';
import { walletSigValid } from '../../checks/wallet-sig-valid.js';
import { canonicalHash, omit } from '../../core/canonical.js';
import type { Folder } from '../../core/folder.js';
import { containedPath } from '../../core/paths.js';
import { quote } from '../../core/words.js';
import type { Asset, Manifest } from '../../manifest/types.js';
import { factsOfContent, type Inventory } from './inventory.js';

export interface Revision {
  manifest: Manifest;
  /** What was done, for the author to read. */
  changes: string[];
}

/** Brings the hashes and the list of assets in line with the folder. Assets keep their order and their types. */
export async function rehash(
  manifest: Manifest,
  files: Folder,
  { content, assets }: Inventory,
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
  if (page.sha256 !== article.content_sha256 && article.word_count !== undefined) {
    article.word_count = (await factsOfContent(files, content))?.wordCount ?? article.word_count;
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

/**
 * Removes the signatures and the receipt that no longer fit `revised`. `original` is the manifest
 * as it was read, and `receipted` as it was when it got its receipt, where that is known.
 */
export async function dropStale(
  revised: Manifest,
  original: Manifest,
  receipted: Manifest = original,
): Promise<Revision> {
  let manifest = revised;
  const changes: string[] = [];
  const authored = (version: Manifest): string => canonicalHash(omit(version, 'verifier'));
  const unsigned = (version: Manifest): string =>
    authored({ ...omit(version, 'signature'), author: omit(version.author, 'wallet_sig') });

  // One that was attached just now has been checked, on chain if need be.
  if (
    manifest.author.wallet_sig !== undefined &&
    manifest.author.wallet_sig === original.author.wallet_sig
  ) {
    const { status } = await walletSigValid({ manifest });
    // Offline, a name's or a contract's signature can only be judged by whether its text changed.
    const isOutdated = unsigned(manifest) !== unsigned(original);
    if (status === 'fail' || (status !== 'pass' && isOutdated)) {
      manifest = { ...manifest, author: omit(manifest.author, 'wallet_sig') };
      changes.push('Removed the stale wallet signature. Sign again with `ai-audit wallet`.');
    }
  }
  if ((await signatureValid({ manifest })).status === 'fail') {
    manifest = omit(manifest, 'signature');
    changes.push('Removed the stale Ed25519 signature. Sign again with `ai-audit sign`.');
  }
  if (manifest.verifier && authored(manifest) !== authored(receipted)) {
    manifest = omit(manifest, 'verifier');
    changes.push(
      'Removed the stale receipt (the verifier block). The bot writes a new one after the merge.',
    );
  }
  return { manifest, changes };
}
