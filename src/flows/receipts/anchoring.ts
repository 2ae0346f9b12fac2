import { fromHex, toHex } from '../../core/bytes.js';
import {
  ExplainedError,
  ignoreInvalid,
  InputError,
  messageOf,
  unlessInvalid,
} from '../../core/errors.js';
import { readFile, type Folder } from '../../core/folder.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import {
  confirmInBitcoin,
  otherHeaderThan,
  type BlockSource,
} from '../../evidence/timestamp/bitcoin.js';
import { readProof, readStamp, writeProof } from '../../evidence/timestamp/codec.js';
import {
  bitcoinClaimsIn,
  joinInMerkleTree,
  merge,
  pendingIn,
  stampOf,
  type Stamp,
} from '../../evidence/timestamp/proof.js';
import { confirmByStoredHeader, headerFile } from '../../evidence/timestamp/stored-header.js';
import { headerPathOf, isBotFile } from '../../manifest/layout.js';
import type { Calendars } from '../ports.js';
import type { Deed, Upkeep } from './deeds.js';

export interface Stamping {
  /** Manifest hash → proof file. Empty if no calendar took the root. */
  proofs: Map<string, Uint8Array>;
  refusals: string[];
}

/** Leaves room for the Merkle path before a calendar's answer, and for the upgrade after it. */
const MAX_PROMISE_SIZE = 1024;

const isPending = (stamp: Stamp): boolean =>
  pendingIn(stamp).length > 0 && bitcoinClaimsIn(stamp).length === 0;

async function promiseFrom(calendars: Calendars, url: string, root: Uint8Array): Promise<Stamp> {
  const answer = await calendars.submit(url, root);
  const stamp =
    answer.length <= MAX_PROMISE_SIZE ? unlessInvalid(() => readStamp(answer, root)) : undefined;
  // No block can hold a digest sent a moment ago. Storing such a claim would later read as drift.
  if (stamp && isPending(stamp)) return stamp;
  throw new InputError(
    `${new URL(url).origin} answered with something other than a pending timestamp`,
  );
}

/** One Merkle root for all `hashes` goes to every calendar at once. */
export async function stampTogether(
  hashes: readonly string[],
  calendars: Calendars,
): Promise<Stamping> {
  const leaves = new Map(hashes.map((hash) => [hash, stampOf(fromHex(hash) ?? new Uint8Array())]));
  const root = joinInMerkleTree([...leaves.values()]);
  const refusals: string[] = [];
  for (const answer of await Promise.allSettled(
    calendars.urls.map((url) => promiseFrom(calendars, url, root.message)),
  )) {
    if (answer.status === 'fulfilled') merge(root, answer.value);
    else refusals.push(messageOf(answer.reason));
  }
  const stamped = refusals.length < calendars.urls.length ? [...leaves] : [];
  return { proofs: new Map(stamped.map(([hash, leaf]) => [hash, writeProof(leaf)])), refusals };
}

export async function storedProof(files: Folder, path: string): Promise<Stamp | undefined> {
  if (files.entries.get(path) !== 'file') return undefined;
  return readFile(files, path, SIZE_LIMITS.proof).then(readProof).catch(ignoreInvalid);
}

export function isPendingProofOf(bytes: Uint8Array, hash: string): boolean {
  const proof = unlessInvalid(() => readProof(bytes));
  return proof !== undefined && toHex(proof.message) === hash && isPending(proof);
}

const MAX_CALENDARS_ASKED = 16;

/** Only what the block header bears out is kept, so a calendar cannot turn a good proof into a bad one. */
async function upgrade(
  proof: Stamp,
  calendars: Calendars,
  bitcoin: BlockSource,
): Promise<Uint8Array | undefined> {
  if (bitcoinClaimsIn(proof).length > 0) return undefined;
  const found = await Promise.all(
    pendingIn(proof)
      .slice(0, MAX_CALENDARS_ASKED)
      .map(async ({ calendar, stamp }) => {
        try {
          const answer = await calendars.lookUp(calendar, stamp.message);
          const completion = answer && readStamp(answer, stamp.message);
          return (
            completion && (await confirmInBitcoin(completion, bitcoin)) && { stamp, completion }
          );
        } catch (error) {
          if (error instanceof ExplainedError) return undefined;
          throw error;
        }
      }),
  );
  for (const upgraded of found) if (upgraded) merge(upgraded.stamp, upgraded.completion);
  const bytes = writeProof(proof);
  const reread = unlessInvalid(() => readProof(bytes));
  return reread && bitcoinClaimsIn(reread).length > 0 ? bytes : undefined;
}

/** The header to store beside a confirmed proof: one that it lacks, or the chain's where the stored one turns out not to be. */
async function headerFor(
  files: Folder,
  path: string,
  proof: Stamp,
  bitcoin: BlockSource,
): Promise<[Deed, Uint8Array] | undefined> {
  const stored = await confirmByStoredHeader(files, path, proof);
  try {
    if (!stored) {
      const block = await confirmInBitcoin(proof, bitcoin);
      return block && ['block header', headerFile(block.height, block.header)];
    }
    const header = await otherHeaderThan(stored, bitcoin);
    return header && ['false block header replaced', headerFile(stored.height, header)];
  } catch (error) {
    if (error instanceof ExplainedError) return undefined;
    throw error;
  }
}

/** The proofs of an article, those of earlier revisions too, that Bitcoin has confirmed since, and their headers. */
export async function upgradeProofs(
  files: Folder,
  calendars: Calendars,
  bitcoin: BlockSource,
): Promise<Upkeep> {
  const upkeep: Upkeep = { files: new Map(), deeds: [] };
  const add = (deed: Deed, path: string, bytes: Uint8Array | undefined): void => {
    if (!bytes) return;
    upkeep.files.set(path, bytes);
    upkeep.deeds.push(deed);
  };
  for (const path of files.entries.keys()) {
    const proof = isBotFile(path) && path.endsWith('.ots') && (await storedProof(files, path));
    if (!proof) continue;
    const upgraded = await upgrade(proof, calendars, bitcoin);
    add('proof upgrade', path, upgraded);
    const header = await headerFor(files, path, proof, bitcoin);
    if (header) add(header[0], headerPathOf(path), header[1]);
  }
  return upkeep;
}
