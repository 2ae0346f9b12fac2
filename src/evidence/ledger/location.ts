import type { Folder } from '../../core/folder.js';
import { VERIFIER_DIR } from '../../manifest/layout.js';

// Where a ledger's files are. This stands apart so that asking loads none of the ledger's code.

/** Holds one numbered folder a run. Inside, a run is laid out as it is in a bundle. */
export const LEDGER_DIR = `${VERIFIER_DIR}/ledger`;
export const POLICY_PATH = 'policy/policy_artifact.json';
export const SUBJECT_PATH = 'subject/subject_manifest.json';
export const HEAD_PATH = 'receipts/chain_head.json';

const serialName = (serial: number): string => String(serial).padStart(4, '0');

export const runFolder = (serial: number): string => `${LEDGER_DIR}/${serialName(serial)}`;

export const receiptPath = (counter: number): string => `receipts/${serialName(counter)}.json`;

export const runPaths = (receipts: number): string[] => [
  POLICY_PATH,
  SUBJECT_PATH,
  HEAD_PATH,
  ...Array.from({ length: receipts }, (_, index) => receiptPath(index + 1)),
];

export const isLedgerFile = (path: string): boolean => path.startsWith(`${LEDGER_DIR}/`);

export function hasLedger({ entries }: Pick<Folder, 'entries'>): boolean {
  for (const path of entries.keys()) if (isLedgerFile(path)) return true;
  return false;
}
