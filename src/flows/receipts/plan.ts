import { equalBytes, toHex } from '../../core/bytes.js';
import { ignoreInvalid, Outage } from '../../core/errors.js';
import { readFile, type Folder } from '../../core/folder.js';
import { enforceLimit, SIZE_LIMITS } from '../../core/limits.js';
import { blocks, isGreen, type ArticleReport } from '../../core/results.js';
import { timestampOf } from '../../core/time.js';
import { ledgerFiles, readLedger, startArticleRun } from '../../evidence/ledger/article-ledger.js';
import { hasLedger, LEDGER_DIR } from '../../evidence/ledger/location.js';
import { recordState, type Signing } from '../../evidence/ledger/records.js';
import { manifestHash } from '../../manifest/forms.js';
import { MANIFEST_NAME, VERIFIER_DIR } from '../../manifest/layout.js';
import type { ManifestDocument } from '../../manifest/parse.js';
import { verifierBlockOf } from '../../manifest/receipt.js';
import type { VerifierBlock } from '../../manifest/types.js';
import { withVerifierBlock } from '../../manifest/write.js';
import type { FileWrites } from '../ports.js';
import type { CheckedArticle } from '../verify-publication.js';

export type AnchorSetting = 'auto' | 'always' | 'never';

export const wantsAnchor = (setting: AnchorSetting, category: string | undefined): boolean =>
  setting === 'always' || (setting === 'auto' && category === 'web3');

export type Deed = 'receipt' | 'anchor' | 'proof upgrade' | 'ledger entry';

/** What the bot would write into one article's folder. */
export interface Upkeep {
  files: FileWrites;
  deeds: Deed[];
}

export interface PlanSettings {
  anchor: AnchorSetting;
  now: Date;
  seed?: Uint8Array;
}

/** A missing anchor or ledger that `require` asks for must not block the run that would add it. */
function isSound({ checks }: ArticleReport): boolean {
  const canCatchUp = (name: string): boolean => name === 'anchor_valid' || name === 'ledger_valid';
  return checks.every(
    (check) => !blocks(check) || (check.status === 'error' && canCatchUp(check.name)),
  );
}

/** Named after the manifest hash, so that a revision's proof never replaces an earlier one. */
const proofPathOf = (hash: string): string => `${VERIFIER_DIR}/${hash}.ots`;

/** The manifest hash that the article needs timestamped now, if any. */
export function hashToAnchor(
  { report, document, files }: CheckedArticle,
  settings: PlanSettings,
): string | undefined {
  if (!document || !wantsAnchor(settings.anchor, document.manifest.article.category))
    return undefined;
  const { verifier } = document.manifest;
  const isDue = verifier ? !verifier.timestamp_anchor && isSound(report) : isGreen(report.verdict);
  // The ledger covers the block, so the block cannot change without the key.
  return isDue && (settings.seed || !hasLedger(files))
    ? manifestHash(document.manifest)
    : undefined;
}

/** A proof that the folder already holds for this hash is the earlier one, and so the better. */
export async function hasProofOf(files: Folder, hash: string): Promise<boolean> {
  if (!files.entries.has(proofPathOf(hash))) return false;
  const { storedProof } = await import('./anchoring.js');
  const proof = await storedProof(files, proofPathOf(hash));
  return proof !== undefined && toHex(proof.message) === hash;
}

async function newRunFiles(
  files: Folder,
  document: ManifestDocument,
  verifier: VerifierBlock,
  signing: Signing,
) {
  const serial = (await readLedger(files)).length + 1;
  return ledgerFiles(startArticleRun({ ...document.manifest, verifier }, signing), serial);
}

/** Drift or recovery, on the current run. An outage is neither, and a damaged ledger is left for repair. */
async function stateChangeFiles(
  { report, files }: CheckedArticle,
  signing: Signing,
): Promise<FileWrites> {
  const writes: FileWrites = new Map();
  const failed = report.checks.filter(({ status }) => status === 'fail').map(({ name }) => name);
  if (failed.length === 0 && !isSound(report)) return writes;
  const runs = (await readLedger(files).catch(ignoreInvalid)) ?? [];
  const current = runs.at(-1);
  const next = current && recordState(current, failed.join(', ') || undefined, signing);
  if (!next || next === current) return writes;
  for (const [path, bytes] of ledgerFiles(next, runs.length)) {
    const stored = files.entries.has(path) && (await readFile(files, path, SIZE_LIMITS.ledgerFile));
    if (!stored || !equalBytes(stored, bytes)) writes.set(path, bytes);
  }
  return writes;
}

/** Decides one article's upkeep. `proofs` holds this run's new proofs, by manifest hash. */
export async function planUpkeep(
  article: CheckedArticle,
  settings: PlanSettings,
  proofs: ReadonlyMap<string, Uint8Array>,
): Promise<Upkeep> {
  const { report, document, files } = article;
  const { now, seed } = settings;
  const upkeep: Upkeep = { files: new Map(), deeds: [] };
  const add = (deed: Deed, written: Iterable<[string, Uint8Array]>): void => {
    for (const [path, bytes] of written) upkeep.files.set(path, bytes);
    upkeep.deeds.push(deed);
  };

  // An existing receipt is never written anew. It can only gain its anchor.
  const existing = document?.manifest.verifier;
  let block = existing;
  if (document && !existing) {
    if (!isGreen(report.verdict)) return upkeep;
    if (!seed && hasLedger(files)) {
      throw new Outage(
        'the revision has no receipt yet: the article has a signed ledger, and no signing key is set',
        `Set \`signing-key\`, or delete ${LEDGER_DIR} to stop keeping one.`,
      );
    }
    block = verifierBlockOf(report.checks, now);
    add('receipt', []);
  }

  const hash = hashToAnchor(article, settings);
  if (block && hash) {
    const ref = proofPathOf(hash);
    const isStored = await hasProofOf(files, hash);
    const proof = proofs.get(hash);
    if (isStored || proof) {
      block = {
        ...block,
        timestamp_anchor: { kind: 'opentimestamps', ref, anchored_at: timestampOf(now) },
      };
      add('anchor', proof && !isStored ? [[ref, proof]] : []);
    }
  }
  if (document && block && block !== existing) {
    const manifest = withVerifierBlock(document, block);
    enforceLimit('the manifest with its receipt', manifest.length, SIZE_LIMITS.manifest);
    upkeep.files.set(MANIFEST_NAME, manifest);
  }

  if (!seed) return upkeep;
  if (document && block && (block !== existing || (!hasLedger(files) && isSound(report)))) {
    add('ledger entry', await newRunFiles(files, document, block, { seed, now }));
  } else if (hasLedger(files)) {
    const written = await stateChangeFiles(article, { seed, now });
    if (written.size > 0) add('ledger entry', written);
  }
  return upkeep;
}
