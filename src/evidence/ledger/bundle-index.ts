import { InputError } from '../../core/errors.js';
import { sha256Hex } from '../../core/hash.js';
import { listAt, stringAt, valueAt } from '../../core/json.js';
import { compareText, listSome, quote } from '../../core/words.js';
import { INDEX_PATH, isSystemFile } from './contents.js';
import type { LedgerRun } from './records.js';
import { jsonFile, readJsonFile, readRun, type FileMap, type StoredRun } from './run-files.js';

const SUPPORT_FILES = ['README.txt', 'verifier/VERSION.txt', 'verifier/verify.js'];

const summaryOf = ({ policy, receipts }: LedgerRun) => ({
  bundle_v: '1',
  policy_id: policy.policy_id,
  run_id: receipts[0]?.run_id,
  receipt_count: receipts.length,
  chain_head_hash: receipts.at(-1)?.chain.this_receipt_hash,
});

export const indexOf = (files: FileMap, run: LedgerRun): Uint8Array =>
  jsonFile({
    ...summaryOf(run),
    files: [...files]
      .sort(([a], [b]) => compareText(a, b))
      .map(([path, bytes]) => ({ path, sha256: sha256Hex(bytes), size_bytes: bytes.length })),
  });

/** The format leaves much of a bundle open, so what we cannot read need not be damaged. */
export class OtherLayout extends InputError {}

const otherLayout = (difference: string): OtherLayout =>
  new OtherLayout(
    `the bundle is in another layout than ai-audit reads, so nothing in it is verified: ${difference}`,
  );

function readIndex(files: FileMap) {
  if (!files.has(INDEX_PATH)) throw otherLayout(`it has no ${INDEX_PATH}`);
  const index = readJsonFile(files, INDEX_PATH);
  const entries = listAt(index, 'files').map((entry) => ({
    path: stringAt(entry, 'path')?.replace(/^\.?\//, '') ?? '',
    sha256: stringAt(entry, 'sha256')?.toLowerCase() ?? '',
    size: valueAt(entry, 'size_bytes'),
  }));
  if (entries.length === 0 || entries.some(({ path, sha256 }) => !path || sha256.length !== 64))
    throw otherLayout(`${INDEX_PATH} has no list "files" of {"path", "sha256"}, in hex`);
  return { index, entries };
}

function checksumProblem(
  files: FileMap,
  entries: ReturnType<typeof readIndex>['entries'],
): string | undefined {
  const unlisted = new Set(files.keys());
  unlisted.delete(INDEX_PATH);
  for (const { path, sha256, size } of entries) {
    const bytes = files.get(path);
    if (!bytes || !unlisted.delete(path)) return `${quote(path)} is missing, or listed twice`;
    if (sha256Hex(bytes) !== sha256) return `${quote(path)} does not match its checksum`;
    if (size !== undefined && size !== bytes.length)
      return `${quote(path)} matches its checksum, but not its size_bytes`;
  }
  return unlisted.size > 0 ? `no checksum covers ${listSome([...unlisted].map(quote))}` : undefined;
}

function readLaidOutRun(files: FileMap): StoredRun {
  let run;
  try {
    run = readRun(files);
  } catch (error) {
    throw error instanceof InputError ? otherLayout(error.message) : error;
  }
  if (['head_counter', 'head_receipt_hash'].every((key) => valueAt(run.head, key) === undefined))
    throw otherLayout('chain_head.json has no head_counter and head_receipt_hash');
  return run;
}

interface Reading {
  run: StoredRun;
  problem?: string;
}

function readListed(files: FileMap, { index, entries }: ReturnType<typeof readIndex>): Reading {
  const damage = checksumProblem(files, entries);
  if (damage) return { run: readRun(files), problem: damage };

  const run = readLaidOutRun(files);
  const absent = SUPPORT_FILES.find((path) => !files.has(path));
  // These fields are ours and not the format's, so another producer's bundle need not have them.
  const [wrong] =
    Object.entries(summaryOf(run)).find(
      ([key, value]) => (valueAt(index, key) ?? value) !== value,
    ) ?? [];
  if (wrong === 'bundle_v') throw otherLayout('its bundle_v is not "1"');
  if (absent) return { run, problem: `${absent} is missing` };
  return { run, problem: wrong && `${wrong} in ${INDEX_PATH} does not match the bundle` };
}

/** The run in a bundle, and what fails its `bundle_integrity`. Throws an `InputError` if there is no run to check. */
export function readBundle(all: FileMap): Reading & { hasSystemFiles: boolean } {
  const listing = readIndex(all);
  const listed = new Set(listing.entries.map(({ path }) => path));
  const files = new Map(
    [...all].filter(([path, bytes]) => listed.has(path) || !isSystemFile(path, bytes)),
  );
  return { ...readListed(files, listing), hasSystemFiles: files.size < all.size };
}
