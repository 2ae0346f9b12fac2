import { canonicalHash } from '../../core/canonical.js';
import { inFile, InputError } from '../../core/errors.js';
import { readFile, requireFile, type Folder } from '../../core/folder.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { compareText } from '../../core/words.js';
import { listedFiles, MANIFEST_NAME } from '../../manifest/layout.js';
import type { Manifest } from '../../manifest/types.js';
import { checkRun } from './check-run.js';
import { isLedgerFile, LEDGER_DIR, runFolder } from './location.js';
import { startLedgerRun, type LedgerRun, type Measurement, type Signing } from './records.js';
import { filesOfRun, readRun } from './run-files.js';

// The check and the bot both ask, and a listing stands for one state of one folder.
const ledgers = new WeakMap<Folder['entries'], Promise<LedgerRun[]>>();

/** Every run of an article, oldest first. Throws an `InputError` unless all of them hold. */
export function readLedger(folder: Folder): Promise<LedgerRun[]> {
  const runs = ledgers.get(folder.entries) ?? readRuns(folder);
  ledgers.set(folder.entries, runs);
  return runs;
}

async function readRuns(folder: Folder): Promise<LedgerRun[]> {
  const stored = new Map<string, Map<string, Uint8Array>>();
  for (const path of folder.entries.keys()) {
    if (!isLedgerFile(path)) continue;
    const end = path.indexOf('/', LEDGER_DIR.length + 1);
    if (end === -1) continue;
    requireFile(folder.entries, path);
    const files = stored.get(path.slice(0, end)) ?? new Map<string, Uint8Array>();
    files.set(path.slice(end + 1), await readFile(folder, path, SIZE_LIMITS.ledgerFile));
    stored.set(path.slice(0, end), files);
  }

  const runs: LedgerRun[] = [];
  for (let serial = 1; serial <= stored.size; serial++) {
    const name = runFolder(serial);
    const files = stored.get(name);
    if (!files) throw new InputError(`${name} is missing`);
    const run = inFile(name, () => readRun(files));
    const problem = Object.values(await checkRun(run, { exported: false })).find(Boolean);
    if (problem) throw new InputError(`${name}: ${problem}`);
    runs.push(run);
  }
  return runs;
}

/** The files of run number `serial`, by their paths in the article's folder. */
export function ledgerFiles(run: LedgerRun, serial: number): [path: string, bytes: Uint8Array][] {
  return [...filesOfRun(run)].map(([path, bytes]) => [`${runFolder(serial)}/${path}`, bytes]);
}

/** For a manifest that has just been verified, so that the hashes in it are those of the files. */
export function startArticleRun(manifest: Manifest, signing: Signing): LedgerRun {
  const files = new Map(listedFiles(manifest).map(({ path, sha256 }) => [path, sha256]));
  const measurements: Measurement[] = [
    // In canonical form and whole, so the receipt is covered and a change of line ends is no drift.
    {
      type: 'CONFIG_DIGEST',
      path: MANIFEST_NAME,
      normalize: { json: 'RFC8785' },
      sha256: canonicalHash(manifest),
    },
    ...[...files]
      .sort(([a], [b]) => compareText(a, b))
      .map(([path, sha256]) => ({ type: 'FILE_DIGEST' as const, path, normalize: {}, sha256 })),
  ];
  return startLedgerRun(manifest.article.id, measurements, signing);
}

/** The paths that are no longer as `run` signed them. */
export async function driftedPaths(
  run: LedgerRun,
  manifest: unknown,
  folder: Folder,
): Promise<string[]> {
  const signed = new Map(run.policy.measurement_set.map(({ path, sha256 }) => [path, sha256]));
  const drifted =
    signed.get(MANIFEST_NAME) === canonicalHash(manifest ?? null) ? [] : [MANIFEST_NAME];
  signed.delete(MANIFEST_NAME);
  for (const [path, sha256] of signed) {
    const present = folder.entries.get(path) === 'file';
    if (!present || (await folder.digest(path)).sha256 !== sha256) drifted.push(path);
  }
  return drifted;
}
