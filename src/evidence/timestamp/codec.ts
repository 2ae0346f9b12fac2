import { concat, equalBytes, startsWith, utf8 } from '../../core/bytes.js';
import { InputError } from '../../core/errors.js';
import { enforceLimit, SIZE_LIMITS } from '../../core/limits.js';
import {
  APPEND,
  FILE_HASHES,
  follow,
  MAX_MESSAGE_SIZE,
  PREPEND,
  SHA256,
  stampOf,
  type Attestation,
  type Stamp,
} from './proof.js';

const MAGIC = concat([
  utf8('\0OpenTimestamps\0\0Proof\0'),
  Uint8Array.of(0xbf, 0x89, 0xe2, 0xe8, 0x84, 0xe8, 0x92, 0x94),
]);
const FORMAT_VERSION = 1;
const PENDING_TAG = Uint8Array.of(0x83, 0xdf, 0xe3, 0x0d, 0x2e, 0xf9, 0x0c, 0x8e);
const BITCOIN_TAG = Uint8Array.of(0x05, 0x88, 0x96, 0x0d, 0x73, 0xd7, 0x19, 0x01);
const [ATTESTATION, FORK] = [0x00, 0xff];

// The reference client's limits, so that it can read whatever we accept. Steps bound our memory.
const [MAX_DEPTH, MAX_PAYLOAD_SIZE, MAX_URL_SIZE] = [256, 8192, 1000];
const MAX_STEPS = 10_000;

class Reader {
  private offset = 0;
  private steps = 0;

  constructor(private readonly source: Uint8Array) {}

  bytes(length: number): Uint8Array {
    if (this.offset + length > this.source.length) throw new InputError('it is cut short');
    return this.source.subarray(this.offset, (this.offset += length));
  }

  byte(): number {
    return this.bytes(1)[0] ?? 0;
  }

  number(): number {
    for (let value = 0, scale = 1; scale < 2 ** 42; scale *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    throw new InputError('it holds an oversized number');
  }

  sized(least: number, most: number): Uint8Array {
    const length = this.number();
    if (length < least || length > most) throw new InputError('a field has an impossible length');
    return this.bytes(length);
  }

  countStep(): void {
    if (++this.steps > MAX_STEPS)
      throw new InputError(`it is past the limit of ${MAX_STEPS} steps`);
  }

  end(): void {
    if (this.offset < this.source.length) throw new InputError('it has bytes after its end');
  }
}

function readAttestation(reader: Reader): Attestation {
  const [tag, payload] = [reader.bytes(8), reader.sized(0, MAX_PAYLOAD_SIZE)];
  const inner = new Reader(payload);
  if (equalBytes(tag, BITCOIN_TAG)) {
    const height = inner.number();
    inner.end();
    return { kind: 'bitcoin', height };
  }
  if (!equalBytes(tag, PENDING_TAG)) return { kind: 'unknown', tag, payload };
  const calendar = String.fromCharCode(...inner.sized(0, MAX_URL_SIZE));
  inner.end();
  if (!/^[\w./:-]*$/.test(calendar)) throw new InputError('it names a malformed calendar');
  return { kind: 'pending', calendar };
}

function readInto(stamp: Stamp, reader: Reader, depth: number): void {
  if (depth >= MAX_DEPTH) throw new InputError(`it is nested past the limit of ${MAX_DEPTH} steps`);
  for (let more = true; more;) {
    reader.countStep();
    let tag = reader.byte();
    more = tag === FORK;
    if (more) tag = reader.byte();
    if (tag === ATTESTATION) {
      stamp.attestations.push(readAttestation(reader));
    } else {
      const argument =
        tag === APPEND || tag === PREPEND ? reader.sized(1, MAX_MESSAGE_SIZE) : undefined;
      readInto(follow(stamp, { tag, argument }), reader, depth + 1);
    }
  }
}

/** A bare timestamp of `message`, as calendars send it. */
export function readStamp(bytes: Uint8Array, message: Uint8Array): Stamp {
  const [stamp, reader] = [stampOf(message), new Reader(bytes)];
  readInto(stamp, reader, 0);
  reader.end();
  return stamp;
}

/** A detached `.ots` file. The stamp's message is the digest, by `hash`, that it is a proof of. */
export function readProofOfAnyHash(bytes: Uint8Array) {
  enforceLimit('it', bytes.length, SIZE_LIMITS.proof);
  if (!startsWith(bytes, MAGIC)) throw new InputError('it is not an OpenTimestamps file');
  const reader = new Reader(bytes.subarray(MAGIC.length));
  if (reader.byte() !== FORMAT_VERSION) throw new InputError('it has an unknown format version');
  const tag = reader.byte();
  const hash = FILE_HASHES.get(tag);
  if (!hash) throw new InputError('it names an unknown hash');
  const digest = reader.bytes(hash.of(new Uint8Array()).length);
  const proof = readStamp(bytes.subarray(MAGIC.length + 2 + digest.length), digest);
  return { proof, hash, isSha256: tag === SHA256 };
}

/** A proof of a SHA-256 digest, which is the only kind that we make, upgrade or rely on. */
export function readProof(bytes: Uint8Array): Stamp {
  const { proof, hash, isSha256 } = readProofOfAnyHash(bytes);
  if (!isSha256) throw new InputError(`it is a proof of a ${hash.name} digest, not of SHA-256`);
  return proof;
}

const numberBytes = (value: number): number[] =>
  value < 0x80 ? [value] : [(value % 128) | 0x80, ...numberBytes(Math.floor(value / 128))];

const sized = (bytes: ArrayLike<number>): number[] => [
  ...numberBytes(bytes.length),
  ...Array.from(bytes),
];

function attestationBytes(attestation: Attestation): number[] {
  switch (attestation.kind) {
    case 'pending':
      return [...PENDING_TAG, ...sized(sized(utf8(attestation.calendar)))];
    case 'bitcoin':
      return [...BITCOIN_TAG, ...sized(numberBytes(attestation.height))];
    case 'unknown':
      return [...attestation.tag, ...sized(attestation.payload)];
  }
}

export function writeStamp({ attestations, branches }: Stamp): Uint8Array {
  const items = [
    ...attestations.map((attestation) => [
      Uint8Array.of(ATTESTATION, ...attestationBytes(attestation)),
    ]),
    ...branches.map(({ operation: { tag, argument }, stamp }) => [
      Uint8Array.of(tag, ...(argument ? sized(argument) : [])),
      writeStamp(stamp),
    ]),
  ];
  return concat(
    items.flatMap((item, index) =>
      index < items.length - 1 ? [Uint8Array.of(FORK), ...item] : item,
    ),
  );
}

export const writeProof = (proof: Stamp): Uint8Array =>
  concat([MAGIC, Uint8Array.of(FORMAT_VERSION, SHA256), proof.message, writeStamp(proof)]);
