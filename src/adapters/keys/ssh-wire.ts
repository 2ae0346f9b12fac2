/** Reads the numbers and strings of RFC 4251, which key files and agents share. */
export class WireReader {
  private readonly bytes: Buffer;
  private offset = 0;

  constructor(
    bytes: Uint8Array,
    private readonly cutShort: () => Error,
  ) {
    this.bytes = Buffer.from(bytes);
  }

  take(length: number): Buffer {
    if (this.offset + length > this.bytes.length) throw this.cutShort();
    return this.bytes.subarray(this.offset, (this.offset += length));
  }

  number(): number {
    return this.take(4).readUInt32BE();
  }

  string(): Buffer {
    return this.take(this.number());
  }
}

export function wireString(bytes: Uint8Array): Buffer {
  const length = Buffer.alloc(4);
  length.writeUInt32BE(bytes.length);
  return Buffer.concat([length, bytes]);
}
