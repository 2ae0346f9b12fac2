import { statSync } from 'node:fs';
import { writeAtomically } from '../../adapters/disk/files.js';
import { blockingImporter } from '../../adapters/keys/node-ed25519.js';
import { importKeysWith } from '../../core/ed25519.js';
import { InputError } from '../../core/errors.js';
import { formatJson } from '../../core/json.js';
import { isGreen } from '../../core/results.js';
import { hasLedger } from '../../evidence/ledger/location.js';
import { DEFAULT_CONFIG_PATH } from '../../flows/policy/load-policy.js';
import type { VerifyOptions } from '../../library/options.js';
import type { DiskArticle } from '../../library/verify-disk.js';
import { isAddress, verifyObserved } from '../../library/verify-observed.js';
import { manifestHash } from '../../manifest/forms.js';
import { statementPathOf } from '../../manifest/layout.js';
import { verifierBlockOf } from '../../manifest/receipt.js';
import { withVerifierBlock } from '../../manifest/write.js';
import { jsonChunks, legacyKeysOf } from '../../report/json.js';
import { sarifOf } from '../../report/sarif.js';
import { terminalLines } from '../../report/terminal.js';
import { remark, startProgress, wantsColor, writeOut } from '../terminal.js';

interface Flags extends VerifyOptions {
  mirror?: string[];
  emitVerifier?: boolean;
  json?: boolean;
  sarif?: string;
  verbose?: boolean;
}

function emitVerifier({ report, document, files, manifestFile }: DiskArticle): void {
  if (!document || !isGreen(report.verdict)) return;
  const { verifier } = document.manifest;
  const hasStatement = files.entries.has(statementPathOf(manifestHash(document.manifest)));
  if (hasStatement || (verifier && (verifier.timestamp_anchor ?? hasLedger(files)))) {
    remark(
      verifier
        ? `Kept the verifier block of ${report.path}: a statement, a timestamp or a ledger depends on it.`
        : `Wrote no verifier block for ${report.path}: it would not fit its statement. The bot writes both anew.`,
    );
    return;
  }
  writeAtomically(
    manifestFile,
    withVerifierBlock(document, verifierBlockOf(report.checks, new Date())),
  );
  remark(`Wrote the verifier block of ${report.path}.`);
}

export async function verifyCommand(paths: string[], flags: Flags): Promise<number> {
  if (flags.emitVerifier && paths.some(isAddress))
    throw new InputError(
      '--emit-verifier writes into a manifest on disk',
      'Leave it out for an address.',
    );
  importKeysWith(blockingImporter);
  const progress = startProgress();
  const toEmit: DiskArticle[] = [];
  const onArticle = (total: number, article?: DiskArticle): void => {
    progress.advance(total);
    if (flags.emitVerifier && article) toEmit.push(article);
  };
  const report = await verifyObserved(
    paths,
    { ...flags, mirrors: flags.mirror },
    { onArticle },
  ).finally(progress.stop);

  if (flags.json) {
    const isOneManifest =
      paths.length === 1 &&
      !paths.some(isAddress) &&
      statSync(paths[0] ?? '', { throwIfNoEntry: false })?.isFile();
    await writeOut(jsonChunks(isOneManifest ? { ...report, ...legacyKeysOf(report) } : report));
  } else {
    await writeOut(terminalLines(report, { color: wantsColor(), verbose: flags.verbose }), '\n');
  }
  toEmit.forEach(emitVerifier);
  if (flags.sarif) writeAtomically(flags.sarif, formatJson(sarifOf(report, DEFAULT_CONFIG_PATH)));
  return report.green ? 0 : 1;
}
