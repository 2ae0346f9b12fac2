import { type Validator } from '../../core/schema.js';
import type { LedgerRun } from './records.js';
export type FileMap = ReadonlyMap<string, Uint8Array>;
export declare const jsonFile: (value: unknown) => Uint8Array;
export declare function filesOfRun({ policy, subject, receipts }: LedgerRun): Map<string, Uint8Array>;
export declare function readJsonFile(files: FileMap, path: string, validate?: Validator): unknown;
export interface StoredRun extends LedgerRun {
    head: unknown;
}
/** Checks shapes only. Whether the records hold is for `checkRun`. */
export declare function readRun(files: FileMap): StoredRun;
