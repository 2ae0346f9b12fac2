import { ripemd160, sha1 } from '@noble/hashes/legacy.js';
import { keccak_256 } from '@noble/hashes/sha3.js';
import { concat, equalBytes, toHex, utf8 } from '../../core/bytes.js';
import { InputError } from '../../core/errors.js';
import { sha256 } from '../../core/hash.js';

/** An OpenTimestamps proof is a tree: operations lead from a digest to what notaries attest. */
export interface Stamp {
  message: Uint8Array;
  attestations: Attestation[];
  branches: { operation: Operation; stamp: Stamp }[];
}

export interface Operation {
  tag: number;
  argument?: Uint8Array;
}

export type Attestation =
  | { kind: 'pending'; calendar: string }
  | { kind: 'bitcoin'; height: number }
  | { kind: 'unknown'; tag: Uint8Array; payload: Uint8Array };

export const [APPEND, PREPEND, SHA256] = [0xf0, 0xf1, 0x08];
export const MAX_MESSAGE_SIZE = 4096;

/** The hashes that a proof may start from, by their tags. */
export const FILE_HASHES = new Map<number, { name: string; of: (file: Uint8Array) => Uint8Array }>([
  [0x02, { name: 'SHA-1', of: sha1 }],
  [0x03, { name: 'RIPEMD-160', of: ripemd160 }],
  [SHA256, { name: 'SHA-256', of: sha256 }],
  [0x67, { name: 'Keccak-256', of: keccak_256 }],
]);

const UNARY = new Map<number, (message: Uint8Array) => Uint8Array>([
  ...[...FILE_HASHES].map(([tag, { of }]) => [tag, of] as const),
  [0xf2, (message) => message.toReversed()],
  [0xf3, (message) => utf8(toHex(message))],
]);

export const stampOf = (message: Uint8Array): Stamp => ({
  message,
  attestations: [],
  branches: [],
});

function apply({ tag, argument }: Operation, message: Uint8Array): Uint8Array {
  const result = argument
    ? concat(tag === APPEND ? [message, argument] : [argument, message])
    : UNARY.get(tag)?.(message);
  if (!result) throw new InputError(`it uses an unknown operation, 0x${tag.toString(16)}`);
  if (result.length > MAX_MESSAGE_SIZE)
    throw new InputError('an operation gives too long a result');
  return result;
}

const NO_BYTES = new Uint8Array();

/** The stamp that `operation` leads to from `stamp`, added if it is not there yet. */
export function follow(stamp: Stamp, operation: Operation): Stamp {
  const known = stamp.branches.find(
    ({ operation: { tag, argument = NO_BYTES } }) =>
      tag === operation.tag && equalBytes(argument, operation.argument ?? NO_BYTES),
  );
  if (known) return known.stamp;
  const next = stampOf(apply(operation, stamp.message));
  stamp.branches.push({ operation, stamp: next });
  return next;
}

/** Adds to `stamp` what `other` knows about the same message. */
export function merge(stamp: Stamp, other: Stamp): void {
  const known = new Set(stamp.attestations.map((attestation) => JSON.stringify(attestation)));
  stamp.attestations.push(
    ...other.attestations.filter((added) => !known.has(JSON.stringify(added))),
  );
  for (const branch of other.branches) merge(follow(stamp, branch.operation), branch.stamp);
}

function allStamps(stamp: Stamp): Stamp[] {
  return [stamp, ...stamp.branches.flatMap((branch) => allStamps(branch.stamp))];
}

export function pendingIn(proof: Stamp): { calendar: string; stamp: Stamp }[] {
  return allStamps(proof).flatMap((stamp) =>
    stamp.attestations.flatMap((found) =>
      found.kind === 'pending' ? { calendar: found.calendar, stamp } : [],
    ),
  );
}

/** Earliest block first. */
export function bitcoinClaimsIn(proof: Stamp): { height: number; merkleRoot: Uint8Array }[] {
  return allStamps(proof)
    .flatMap(({ message, attestations }) =>
      attestations.flatMap((found) =>
        found.kind === 'bitcoin' ? { height: found.height, merkleRoot: message } : [],
      ),
    )
    .sort((a, b) => a.height - b.height);
}

/** Joins `leaves` pairwise into one Merkle tree. What is merged into its root reaches every leaf. */
export function joinInMerkleTree(leaves: readonly Stamp[]): Stamp {
  const [first] = leaves;
  if (!first) throw new TypeError('A Merkle tree needs a leaf');
  if (leaves.length === 1) return first;
  const half = Math.ceil(leaves.length / 2);
  const [left, right] = [
    joinInMerkleTree(leaves.slice(0, half)),
    joinInMerkleTree(leaves.slice(half)),
  ];
  const pair = follow(left, { tag: APPEND, argument: right.message });
  right.branches.push({ operation: { tag: PREPEND, argument: left.message }, stamp: pair });
  return follow(pair, { tag: SHA256 });
}
