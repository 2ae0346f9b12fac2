import {
  APPEND,
  FILE_HASHES,
  MAX_MESSAGE_SIZE,
  PREPEND,
  SHA256,
  follow,
  stampOf
} from "./evidence.timestamp.proof.shared.js";
import {
  SIZE_LIMITS,
  concat,
  enforceLimit,
  equalBytes,
  startsWith,
  utf8
} from "./web.article.js";
import "./web.trust-root.js";
import {
  InputError
} from "./web.frame.js";

// src/evidence/timestamp/codec.ts
var MAGIC = concat([
  utf8("\0OpenTimestamps\0\0Proof\0"),
  Uint8Array.of(191, 137, 226, 232, 132, 232, 146, 148)
]);
var FORMAT_VERSION = 1;
var PENDING_TAG = Uint8Array.of(131, 223, 227, 13, 46, 249, 12, 142);
var BITCOIN_TAG = Uint8Array.of(5, 136, 150, 13, 115, 215, 25, 1);
var [ATTESTATION, FORK] = [0, 255];
var [MAX_DEPTH, MAX_PAYLOAD_SIZE, MAX_URL_SIZE] = [256, 8192, 1e3];
var MAX_STEPS = 1e4;
var Reader = class {
  constructor(source) {
    this.source = source;
  }
  source;
  offset = 0;
  steps = 0;
  bytes(length) {
    if (this.offset + length > this.source.length) throw new InputError("it is cut short");
    return this.source.subarray(this.offset, this.offset += length);
  }
  byte() {
    return this.bytes(1)[0] ?? 0;
  }
  number() {
    for (let value = 0, scale = 1; scale < 2 ** 42; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    throw new InputError("it holds an oversized number");
  }
  sized(least, most) {
    const length = this.number();
    if (length < least || length > most) throw new InputError("a field has an impossible length");
    return this.bytes(length);
  }
  countStep() {
    if (++this.steps > MAX_STEPS)
      throw new InputError(`it is past the limit of ${MAX_STEPS} steps`);
  }
  end() {
    if (this.offset < this.source.length) throw new InputError("it has bytes after its end");
  }
};
function readAttestation(reader) {
  const [tag, payload] = [reader.bytes(8), reader.sized(0, MAX_PAYLOAD_SIZE)];
  const inner = new Reader(payload);
  if (equalBytes(tag, BITCOIN_TAG)) {
    const height = inner.number();
    inner.end();
    return { kind: "bitcoin", height };
  }
  if (!equalBytes(tag, PENDING_TAG)) return { kind: "unknown", tag, payload };
  const calendar = String.fromCharCode(...inner.sized(0, MAX_URL_SIZE));
  inner.end();
  if (!/^[\w./:-]*$/.test(calendar)) throw new InputError("it names a malformed calendar");
  return { kind: "pending", calendar };
}
function readInto(stamp, reader, depth) {
  if (depth >= MAX_DEPTH) throw new InputError(`it is nested past the limit of ${MAX_DEPTH} steps`);
  for (let more = true; more; ) {
    reader.countStep();
    let tag = reader.byte();
    more = tag === FORK;
    if (more) tag = reader.byte();
    if (tag === ATTESTATION) {
      stamp.attestations.push(readAttestation(reader));
    } else {
      const argument = tag === APPEND || tag === PREPEND ? reader.sized(1, MAX_MESSAGE_SIZE) : void 0;
      readInto(follow(stamp, { tag, argument }), reader, depth + 1);
    }
  }
}
function readStamp(bytes, message) {
  const [stamp, reader] = [stampOf(message), new Reader(bytes)];
  readInto(stamp, reader, 0);
  reader.end();
  return stamp;
}
function readProofOfAnyHash(bytes) {
  enforceLimit("it", bytes.length, SIZE_LIMITS.proof);
  if (!startsWith(bytes, MAGIC)) throw new InputError("it is not an OpenTimestamps file");
  const reader = new Reader(bytes.subarray(MAGIC.length));
  if (reader.byte() !== FORMAT_VERSION) throw new InputError("it has an unknown format version");
  const tag = reader.byte();
  const hash = FILE_HASHES.get(tag);
  if (!hash) throw new InputError("it names an unknown hash");
  const digest = reader.bytes(hash.of(new Uint8Array()).length);
  const proof = readStamp(bytes.subarray(MAGIC.length + 2 + digest.length), digest);
  return { proof, hash, isSha256: tag === SHA256 };
}
function readProof(bytes) {
  const { proof, hash, isSha256 } = readProofOfAnyHash(bytes);
  if (!isSha256) throw new InputError(`it is a proof of a ${hash.name} digest, not of SHA-256`);
  return proof;
}
var numberBytes = (value) => value < 128 ? [value] : [value % 128 | 128, ...numberBytes(Math.floor(value / 128))];
var sized = (bytes) => [
  ...numberBytes(bytes.length),
  ...Array.from(bytes)
];
function attestationBytes(attestation) {
  switch (attestation.kind) {
    case "pending":
      return [...PENDING_TAG, ...sized(sized(utf8(attestation.calendar)))];
    case "bitcoin":
      return [...BITCOIN_TAG, ...sized(numberBytes(attestation.height))];
    case "unknown":
      return [...attestation.tag, ...sized(attestation.payload)];
  }
}
function writeStamp({ attestations, branches }) {
  const items = [
    ...attestations.map((attestation) => [
      Uint8Array.of(ATTESTATION, ...attestationBytes(attestation))
    ]),
    ...branches.map(({ operation: { tag, argument }, stamp }) => [
      Uint8Array.of(tag, ...argument ? sized(argument) : []),
      writeStamp(stamp)
    ])
  ];
  return concat(
    items.flatMap(
      (item, index) => index < items.length - 1 ? [Uint8Array.of(FORK), ...item] : item
    )
  );
}
var writeProof = (proof) => concat([MAGIC, Uint8Array.of(FORMAT_VERSION, SHA256), proof.message, writeStamp(proof)]);
export {
  readProof,
  readProofOfAnyHash,
  readStamp,
  writeProof,
  writeStamp
};
