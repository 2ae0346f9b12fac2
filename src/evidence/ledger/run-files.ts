import validatePolicy from '../../../schemas/ledger-policy.schema.json';
import validateReceipt from '../../../schemas/ledger-receipt.schema.json';
import { utf8 } from '../../core/bytes.js';
import { inFile, InputError } from '../../core/errors.js';
import { formatJson, parseJson } from '../../core/json.js';
import { enforceLimit, SIZE_LIMITS } from '../../core/limits.js';
import { schemaProblems, type Validator } from '../../core/schema.js';
import { HEAD_PATH, POLICY_PATH, receiptPath, SUBJECT_PATH } from './location.js';
import type { LedgerReceipt, LedgerRun, PolicyArtifact } from './records.js';

export type FileMap = ReadonlyMap<string, Uint8Array>;

export const jsonFile = (value: unknown): Uint8Array => utf8(formatJson(value));

export function filesOfRun({ policy, subject, receipts }: LedgerRun): Map<string, Uint8Array> {
  const head = {
    head_counter: receipts.length,
    head_receipt_hash: receipts.at(-1)?.chain.this_receipt_hash,
  };
  return new Map([
    [POLICY_PATH, jsonFile(policy)],
    [SUBJECT_PATH, jsonFile(subject)],
    ...receipts.map((receipt) => [receiptPath(receipt.counter), jsonFile(receipt)] as const),
    [HEAD_PATH, jsonFile(head)],
  ]);
}

export function readJsonFile(files: FileMap, path: string, validate?: Validator): unknown {
  const bytes = files.get(path);
  if (!bytes) throw new InputError(`${path} is missing`);
  enforceLimit(path, bytes.length, SIZE_LIMITS.ledgerFile);
  const value = inFile(path, () => parseJson(bytes));
  const [problem] = validate ? schemaProblems(validate, value) : [];
  if (problem) throw new InputError(`${path}: ${problem.message}`);
  return value;
}

export interface StoredRun extends LedgerRun {
  head: unknown;
}

/** Checks shapes only. Whether the records hold is for `checkRun`. */
export function readRun(files: FileMap): StoredRun {
  const receiptPaths = [...files.keys()]
    .filter((path) => path.startsWith('receipts/') && path !== HEAD_PATH)
    .sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  return {
    policy: readJsonFile(files, POLICY_PATH, validatePolicy) as PolicyArtifact,
    subject: readJsonFile(files, SUBJECT_PATH),
    receipts: receiptPaths.map(
      (path) => readJsonFile(files, path, validateReceipt) as LedgerReceipt,
    ),
    head: readJsonFile(files, HEAD_PATH),
  };
}
